//! The way to the network: sending on it, its active and idle modes, and its end (TS 24.008 4.7.1.9,
//! 4.7.2.3, 4.7.2.5).

use nas_core::clause;
use nas_core::facts::{Connection, Facts, System};
use nas_core::host::{Domain, EstablishmentCause, Rat, Reason, Release, ReleaseCause};
use nas_core::message::{EncodeError, Message};
use nas_core::persist;
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::Gmm;
use crate::decide::{Procedure, Trigger};
use crate::mobility::{has_the_radio, is_gb, is_iu, is_updated_here};
use crate::phase::Request;
use crate::reject::Failure;

/// Room for an attach or update request with every IE we send, each at its longest.
pub(crate) const LONGEST_REQUEST: usize = 160;

/// The state of the way to the network.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Link {
    /// PMM-CONNECTED mode or the READY state, as GMM last acted on it.
    pub active: bool,
    radio_bearers: RadioBearers,
    after_reject: AfterReject,
    /// No update has been accepted since the change from A/Gb mode (9.4.14.3).
    pub entered_iu: bool,
    /// Where the MS last sent anything.
    pub last_rat: Option<Rat>,
    /// How the last attach, update or detach ended.
    pub last: Sent,
}

/// The MS's last message in a procedure. Unlike in EMM, a later message does not show that it has
/// arrived, since A/Gb mode sends both in unacknowledged frames.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Sent {
    AttachComplete,
    UpdateComplete,
    /// A DETACH REQUEST with "power switched off".
    SwitchOff,
    Other,
}

/// Iu mode: which of the PDP contexts have a radio access bearer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum RadioBearers {
    None,
    Some,
    All,
}

/// What the last reject on this connection has left of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum AfterReject {
    Nothing,
    /// Its cause was #22.
    Congested,
    /// T3340 runs for it, so only the release stops that.
    ReleaseAwaited,
}

/// How far the MS is with a "directed signalling connection re-establishment" (4.7.2.5).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Reestablishment {
    None,
    UpdateOwed,
    /// What the release interrupted has yet to end, and is not started a third time.
    Rerunning,
}

impl Link {
    pub const IDLE: Self = Self {
        active: false,
        radio_bearers: RadioBearers::None,
        after_reject: AfterReject::Nothing,
        entered_iu: false,
        last_rat: None,
        last: Sent::Other,
    };

    /// Forgets what belongs to the GMM context. A connection may outlast it.
    pub fn forget_context(&mut self) {
        self.end_congestion();
        *self = Self { after_reject: self.after_reject, ..Self::IDLE };
    }

    pub fn change_system(&mut self, from_gb_to_iu: bool) {
        self.radio_bearers = RadioBearers::None;
        self.entered_iu = from_gb_to_iu;
    }

    pub fn has_bearers(&self) -> bool {
        self.radio_bearers != RadioBearers::None
    }

    pub fn has_every_bearer(&self) -> bool {
        self.radio_bearers == RadioBearers::All
    }

    pub fn is_congested(&self) -> bool {
        self.after_reject == AfterReject::Congested
    }

    pub fn begin_congestion(&mut self) {
        self.after_reject = AfterReject::Congested;
    }

    pub fn end_congestion(&mut self) {
        if self.is_congested() {
            self.after_reject = AfterReject::Nothing;
        }
    }
}

/// Sends a message, and leaves the READY timer to the caller.
pub(crate) fn send_only(cx: &mut Context<'_>, message: Result<Message<'_>, EncodeError>) {
    cx.send(Domain::Ps, &message, None, None);
}

/// Sending on it.
impl Gmm {
    /// Sends a message that needs no new connection.
    pub(crate) fn send(&mut self, cx: &mut Context<'_>, message: Result<Message<'_>, EncodeError>) {
        send_only(cx, message);
        self.frame_sent(cx);
    }

    /// Sends a message that may set one up (4.7.1.8a).
    pub(crate) fn send_initial(
        &mut self,
        cx: &mut Context<'_>,
        message: Result<Message<'_>, EncodeError>,
        cause: EstablishmentCause,
    ) {
        let establishment = self.establishment(cx, cause);
        cx.send(Domain::Ps, &message, None, Some(establishment));
        self.frame_sent(cx);
    }

    /// Sends the request under way, with the establishment cause that it was begun for.
    pub(crate) fn send_request(
        &mut self,
        cx: &mut Context<'_>,
        message: Result<Message<'_>, EncodeError>,
    ) {
        if let Some(&Request { cause, .. }) = self.phase.request() {
            self.send_initial(cx, message, cause);
        }
    }

    /// The network has answered on this connection, under integrity protection or not.
    pub(crate) fn confirm_link(&mut self, cx: &mut Context<'_>, protected: bool) {
        if let Some(request) = self.phase.request_mut() {
            request.may_have_crossed_release = false;
        }
        if is_iu(cx) {
            cx.confirm_connection(Domain::Ps);
            if protected {
                cx.start_integrity(Domain::Ps);
            }
        }
    }

    /// Whether there is an Iu mode connection that is as secure as it will be.
    pub(crate) fn has_secure_connection(&self, facts: &Facts) -> bool {
        facts.is_connected(Domain::Ps)
            && (facts.has_integrity(Domain::Ps) || self.granted.unprotected_emergency)
    }
}

/// Its modes.
impl Gmm {
    /// Iu mode: these NSAPIs have a radio access bearer (4.7.1.9 b and c, 4.7.13.3).
    pub(crate) fn bearers_changed(&mut self, cx: &mut Context<'_>, up: u16) {
        self.link.radio_bearers = if up == 0 {
            RadioBearers::None
        } else if cx.bearers().active & !up != 0 {
            RadioBearers::Some
        } else {
            RadioBearers::All
        };
        if self.link.has_bearers() {
            self.keep_connection(cx);
        }
        if !self.link.has_every_bearer() {
            cx.stop(T3319);
        }
    }

    /// After a reject: gives the network the time of T3340 to release the connection.
    pub(crate) fn await_release(&mut self, cx: &mut Context<'_>) {
        if cx.is_connected(Domain::Ps) {
            self.link.after_reject = AfterReject::ReleaseAwaited;
            cx.start(T3340);
        }
    }

    /// 4.7.1.9 b and c: gives it that time, unless radio access bearers use the connection.
    pub(crate) fn await_release_if_unused(&self, cx: &mut Context<'_>) {
        if cx.is_connected(Domain::Ps) && !self.link.has_bearers() {
            cx.start(T3340);
        }
    }

    /// 4.7.1.9: the network has a use for the connection after all.
    pub(crate) fn keep_connection(&self, cx: &mut Context<'_>) {
        if self.link.after_reject != AfterReject::ReleaseAwaited {
            cx.stop(T3340);
        }
    }

    /// Acts on the end of the connection, and on a change between the active and the idle modes.
    pub(crate) fn follow_link(&mut self, cx: &mut Context<'_>) {
        self.follow_force_to_standby(cx);
        if cx.is_gprs_suspended() {
            // Table 11.3: suspension stops T3318 and T3320.
            self.authentication.trust(cx);
        }
        if !cx.is_connected(Domain::Ps) {
            self.link.radio_bearers = RadioBearers::None;
            self.link.after_reject = AfterReject::Nothing;
            cx.stop_all(&[T3319, T3340]);
            if !is_gb(cx) {
                self.close_sms(cx, Reason::ConnectionLost);
            }
        }
        if is_gb(cx)
            && !self.phase.is_running()
            && cx.is_attached(Domain::Ps)
            && is_updated_here(cx)
        {
            self.use_local_tlli(cx);
        }
        self.follow_activity(cx);
    }

    /// 4.7.2.2, 4.7.2.8: T3312 and T3324 run only while the MS is idle.
    pub(crate) fn follow_activity(&mut self, cx: &mut Context<'_>) {
        let is_connected = is_iu(cx) && cx.connection(Domain::Ps) == Connection::Connected;
        let is_active = is_connected || cx.is_gprs_ready();
        if self.link.active == is_active {
            return;
        }
        self.link.active = is_active;
        if is_active {
            cx.stop_all(&[T3312, T3323]);
            return cx.stop_active_time();
        }
        if cx.is_attached(Domain::Ps) {
            self.start_periodic_timer(cx);
            if has_the_radio(cx) {
                cx.start_active_time();
            }
        }
        if is_iu(cx) {
            self.authentication.abort(cx);
        }
    }
}

/// Its end.
impl Gmm {
    /// The PS signalling connection has ended, or could not be set up.
    pub(crate) fn released(&mut self, cx: &mut Context<'_>, release: &Release) {
        let is_directed = release.cause == ReleaseCause::DirectedReestablishment;
        // Once only, so that a radio network cannot keep the MS going round.
        let may_rerun = is_directed
            && self.owed.reestablishment == Reestablishment::None
            && cx.is_attached(Domain::Ps);
        if is_directed && is_iu(cx) && cx.is_attached(Domain::Ps) {
            self.owed.reestablishment = Reestablishment::UpdateOwed;
            self.demand_update(cx, Trigger::Reestablishment);
        }
        // 4.7.5.1: the connection failed in LTE, and LTE is gone.
        if release.cause == ReleaseCause::Failure && cx.cell().is_none() && !has_the_radio(cx) {
            cx.deactivate_isr(System::Eps);
        }
        let (Some(procedure), Some(request)) = (self.phase.procedure(), self.phase.request())
        else {
            return;
        };
        if let Some(wait) = release.extended_wait {
            // Case i: it binds only an MS that said it has low priority, which no detach does.
            let is_detach = matches!(procedure, Procedure::Detach(_));
            if request.low_priority && !is_detach && !wait.is_zero() {
                cx.start_extended_wait(Domain::Ps, wait, true);
                self.fail(cx, Failure::ToldToWait);
            } else {
                self.fail(cx, Failure::WaitIgnored);
            }
        } else if release.cause == ReleaseCause::Barred {
            self.refuse_pending(cx, Reason::Barred);
            self.abort(cx, procedure.barring());
        } else if release.cause == ReleaseCause::Normal && request.may_have_crossed_release {
            let clause = procedure.abnormal_case([
                clause!("24.008 4.7.3.1.5", "b.1: the request crossed a release"),
                clause!("24.008 4.7.5.1.5", "b.1: the request crossed a release"),
                clause!("24.008 4.7.13.5", "b.1: the request crossed a release"),
                clause!("24.008 4.7.4.1.4", "b.1: the request crossed a release"),
            ]);
            self.abort(cx, clause);
        } else if may_rerun {
            self.abort(cx, clause!("24.008 4.7.2.5", "update first"));
        } else {
            self.fail(cx, Failure::Released);
        }
    }

    /// With no procedure under way: a re-establishment is over once nobody waits any more.
    pub(crate) fn follow_reestablishment(&mut self) {
        if self.owed.reestablishment == Reestablishment::Rerunning && !self.pending.is_any() {
            self.owed.reestablishment = Reestablishment::None;
        }
    }
}

persist! {
    enum Reestablishment [
        Reestablishment::None, Reestablishment::UpdateOwed, Reestablishment::Rerunning,
    ]
}
persist!(struct Link { active, entered_iu, last_rat } fresh { radio_bearers, after_reject, last });
