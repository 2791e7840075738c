//! Who waits for a connection. Each is served or refused as soon as no procedure is in the way.

use nas_core::facts::{Changes, Facts};
use nas_core::host::{CmService, EstablishmentCause, Indication, Obstacle, Reason, RequestKind};
use nas_core::machine::{Need, Signal};
use nas_core::rules::decision::Obstacles;
use nas_core::runtime::{Context, Part};
use nas_timers::Timer::T3340;

use crate::Gmm;
use crate::decide::Decision;
use crate::mobility::{has_the_radio, is_iu};

/// Who waits for a signalling connection, or for radio access bearers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Pending {
    /// An answer to paging, with its establishment cause.
    pub paging: Option<EstablishmentCause>,
    pub session: Option<Need>,
    pub sms: bool,
    pub data: bool,
    /// MM holds a request until the combined procedure ends.
    pub circuit: bool,
}

impl Pending {
    pub const NOTHING: Self =
        Self { paging: None, session: None, sms: false, data: false, circuit: false };

    pub fn is_any(&self) -> bool {
        self.paging.is_some() || self.session.is_some() || self.sms || self.data
    }

    /// Whether session management waits to set up an emergency connection.
    pub fn is_emergency(&self) -> bool {
        matches!(self.session, Some(Need { emergency: true, .. }))
    }
}

impl Gmm {
    pub(crate) fn connection_wanted(&mut self, cx: &mut Context<'_>, need: Need) {
        if has_the_radio(cx) {
            self.pending.session = Some(need);
            cx.retry_barred_access_for(need);
        }
    }

    /// 4.7.13: whether to ask that the connection outlast an attach or an update.
    pub(crate) fn wants_follow_on(&self, facts: &Facts) -> bool {
        is_iu(facts)
            && (self.pending.is_any() || self.pending.circuit || self.detach_due(facts).is_some())
    }

    /// Grants or refuses each one who waits, until a procedure or a release has to come first.
    pub(crate) fn serve(&mut self, cx: &mut Context<'_>) {
        if self.phase.is_running() || !self.pending.is_any() {
            return;
        }
        let mut obstacles = Obstacles::new(cx);
        self.add_obstacles_to_service(&mut obstacles, cx);
        match obstacles.hold() {
            Some(hold) if matches!(hold.obstacle, Obstacle::Timer(T3340)) => {}
            Some(hold) => self.refuse_pending(cx, hold.reason()),
            None if is_iu(cx) => self.serve_in_iu_mode(cx),
            None => self.serve_in_gb_mode(cx),
        }
    }

    fn serve_in_iu_mode(&mut self, cx: &mut Context<'_>) {
        if self.has_secure_connection(cx) {
            self.pending.paging = None;
            if self.link.has_every_bearer() {
                self.pending.data = false;
            }
            self.grant_signalling(cx);
        }
        match self.decide_service(cx) {
            Decision::Start(procedure, trigger) => self.start(cx, procedure, trigger),
            Decision::Held(_, _, hold) => self.refuse_pending(cx, hold.reason()),
            Decision::Nothing => {}
        }
    }

    /// In A/Gb mode there is no connection to set up: any frame will do (4.7.9.1.1).
    fn serve_in_gb_mode(&mut self, cx: &mut Context<'_>) {
        if self.pending.is_emergency() {
            return self.refuse_pending(cx, Reason::NotSupported);
        }
        cx.wake_up();
        if self.pending.paging.take().is_some() {
            self.send_frame(cx, false);
        }
        if self.pending.data {
            self.pending.data = false;
            self.frame_sent(cx);
        }
        self.grant_signalling(cx);
    }

    fn grant_signalling(&mut self, cx: &mut Context<'_>) {
        if self.pending.session.take().is_some() {
            cx.stop(T3340);
            cx.signal(Signal::ConnectionReady);
        }
        if self.pending.sms {
            self.pending.sms = false;
            cx.set_gprs_sms_open(true);
            cx.indicate(Indication::Opened(CmService::Sms));
        }
    }

    /// Refuses each one who waits.
    pub(crate) fn refuse_pending(&mut self, cx: &mut Context<'_>, reason: Reason) {
        let pending = core::mem::replace(&mut self.pending, Pending::NOTHING);
        if pending.is_any() {
            // What is due may have depended on them.
            cx.note_changes_for(Changes::of(Part::Gmm));
        }
        if pending.session.is_some() {
            cx.signal(Signal::ConnectionRefused(reason));
        }
        if pending.data {
            cx.refuse(RequestKind::DataPending, reason);
        }
        if pending.sms {
            cx.refuse(RequestKind::Open(CmService::Sms), reason);
        }
    }
}
