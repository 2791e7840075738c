//! What only A/Gb mode has: the TLLI, ciphering in LLC, the READY timer and cell updates
//! (TS 24.008 4.7.1.4, 4.7.1.5, 4.7.2.1, 4.7.2.4).

use nas_core::host::{Domain, NPduNumbers, RadioRequest};
use nas_core::identity::{Tlli, Tmsi};
use nas_core::ie::{GprsCiphering, GprsTimer};
use nas_core::persist;
use nas_core::rules::Service;
use nas_core::runtime::Context;
use nas_timers::Timer::T3314;

use crate::Gmm;
use crate::identities::OldIdentity;
use crate::mobility::{is_gb, is_in_stored_area, is_iu, service};

/// What GMM holds for the logical link.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Gb {
    /// The last "force to standby" said so.
    pub force_to_standby: bool,
    pub ciphering: GprsCiphering,
    /// Still valid for paging, until the network uses the new one.
    pub old_p_tmsi: Option<Tmsi>,
    pub n_pdu_numbers: NPduNumbers,
    tlli: Option<Tlli>,
}

impl Gb {
    pub const NEW: Self = Self {
        force_to_standby: false,
        ciphering: GprsCiphering::NOT_USED,
        old_p_tmsi: None,
        n_pdu_numbers: NPduNumbers::NONE,
        tlli: None,
    };
}

/// The READY timer.
impl Gmm {
    /// Has LLC send a frame with nothing of ours in it.
    pub(crate) fn send_frame(&mut self, cx: &mut Context<'_>, null: bool) {
        cx.radio(RadioRequest::llc_frame(null));
        if !null {
            self.frame_sent(cx);
        }
    }

    /// The MS has sent something. Each frame but the NULL frame starts the READY timer.
    pub(crate) fn frame_sent(&mut self, cx: &mut Context<'_>) {
        self.link.last_rat = cx.rat();
        if !is_gb(cx) || !self.phase.is_running() && !cx.is_attached(Domain::Ps) {
            return;
        }
        cx.set_gprs_ready(true);
        self.follow_activity(cx);
        match self.granted.t3314.map(GprsTimer::seconds) {
            None => cx.start(T3314),
            Some(Some(0)) => stop_ready_timer(cx),
            Some(Some(seconds)) => _ = cx.start_unless_zero(T3314, seconds),
            Some(None) => _ = cx.stop(T3314),
        }
    }

    fn is_always_ready(&self) -> bool {
        self.granted.t3314.is_some_and(GprsTimer::is_deactivated)
    }

    /// After an accept: the new value is in force once the network has had a frame (4.7.2.1.1).
    pub(crate) fn apply_ready_timer(&mut self, cx: &mut Context<'_>, needs_cell_update: bool) {
        if is_iu(cx) || self.granted.t3314.and_then(GprsTimer::seconds) == Some(0) {
            stop_ready_timer(cx);
        } else if needs_cell_update && !self.gb.force_to_standby {
            self.send_frame(cx, false);
        } else if self.is_always_ready() {
            self.frame_sent(cx);
        }
    }

    /// 4.7.2.1.1: "force to standby" acts once the exchange is over.
    pub(crate) fn follow_force_to_standby(&mut self, cx: &mut Context<'_>) {
        if self.gb.force_to_standby
            && !self.phase.is_running()
            && !self.authentication.awaits_usim()
        {
            self.gb.force_to_standby = false;
            if !self.is_always_ready() {
                stop_ready_timer(cx);
            }
        }
    }

    /// 4.7.2.1.1, 4.7.2.6: tells a network that knows the MS of its cell.
    pub(crate) fn update_cell(&mut self, cx: &mut Context<'_>) {
        let is_known = self.phase.is_running()
            || cx.is_attached(Domain::Ps) && is_in_stored_area(cx) && self.owed.update.is_none();
        if is_gb(cx) && is_known && service(cx) == Service::Normal && !cx.is_gprs_suspended() {
            self.send_frame(cx, self.granted.cell_notification);
        }
    }
}

fn stop_ready_timer(cx: &mut Context<'_>) {
    cx.set_gprs_ready(false);
    cx.stop(T3314);
}

/// Identities and ciphering.
impl Gmm {
    /// In Iu mode the algorithm is only kept, for a change to A/Gb mode (4.7.7.2).
    pub(crate) fn use_ciphering(&mut self, cx: &mut Context<'_>, algorithm: GprsCiphering) {
        self.gb.ciphering = algorithm;
        if is_gb(cx) {
            cx.radio(RadioRequest::GprsCiphering(algorithm));
        }
    }

    /// 4.7.1.5. Of reallocations that follow one another, the first names the old P-TMSI.
    pub(crate) fn store_p_tmsi(&mut self, cx: &mut Context<'_>, p_tmsi: Tmsi) {
        self.gb.old_p_tmsi =
            if is_gb(cx) { self.gb.old_p_tmsi.or(cx.gprs_location().ptmsi) } else { None };
        cx.store_p_tmsi(p_tmsi);
    }

    pub(crate) fn use_local_tlli(&mut self, cx: &mut Context<'_>) {
        if let Some(p_tmsi) = cx.gprs_location().ptmsi {
            self.use_tlli(cx, Tlli::local(p_tmsi));
        }
    }

    /// The foreign TLLI, or with no P-TMSI a random one, for one whole attempt.
    pub(crate) fn use_foreign_tlli(&mut self, cx: &mut Context<'_>, old: &OldIdentity) {
        if is_gb(cx) {
            let tlli = match old.p_tmsi {
                Some(p_tmsi) => Tlli::foreign(p_tmsi),
                None => Tlli::random(cx.draw()),
            };
            self.use_tlli(cx, tlli);
        }
    }

    fn use_tlli(&mut self, cx: &mut Context<'_>, tlli: Tlli) {
        if is_gb(cx) && self.gb.tlli != Some(tlli) {
            self.gb.tlli = Some(tlli);
            cx.radio(RadioRequest::Tlli(tlli.value()));
        }
    }
}

impl Gmm {
    /// After a sleep: tells LLC again what it knew.
    pub fn remind_llc(&mut self, cx: &mut Context<'_>) {
        self.use_ciphering(cx, self.gb.ciphering);
        if let Some(tlli) = self.gb.tlli
            && is_gb(cx)
        {
            cx.radio(RadioRequest::Tlli(tlli.value()));
        }
    }
}

persist!(struct Gb { tlli, ciphering, force_to_standby, old_p_tmsi } fresh { n_pdu_numbers });
