//! The way to the network: PMM modes in Iu mode, the READY timer and the TLLI in A/Gb mode
//! (TS 24.008 4.7.1.4, 4.7.1.5, 4.7.2.1, 4.7.2.3).

use nas_core::host::{
    CallType, Domain, Establishment, EstablishmentCause, NPduNumbers, RadioRequest, Rat, Reason,
    RoutingIdentity,
};
use nas_core::identity::{Tlli, Tmsi};
use nas_core::ie::{GprsCiphering, GprsTimer};
use nas_core::machine::Context;
use nas_core::message::{EncodeError, Message};
use nas_core::registration::Connection;
use nas_timers::Timer::*;

use crate::Gmm;
use crate::identity::OldIdentity;
use crate::mobility::has_the_radio;
use crate::update::is_updated_here;

/// Room for an attach or update request with every IE we send, each at its longest.
pub(crate) const LONGEST_REQUEST: usize = 160;

/// The state of the way to the network.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Link {
    /// PMM-CONNECTED mode or the READY state, as the last step left it.
    pub active: bool,
    /// The READY timer runs, with or without an expiry.
    pub ready: bool,
    /// The last "force to standby" said so.
    pub force_to_standby: bool,
    /// Iu mode: some PDP context has a radio access bearer.
    pub bearers_up: bool,
    /// Some other has none.
    pub bearers_missing: bool,
    /// The network has rejected a request with cause #22 on this connection.
    pub congested: bool,
    /// T3340 runs for a reject, so only the release stops it.
    pub release_awaited: bool,
    /// No update has been accepted since the change from A/Gb mode (TS 24.008 9.4.14.3).
    pub entered_iu: bool,
    /// Where the MS last sent anything.
    pub last_rat: Option<Rat>,
    pub ciphering: GprsCiphering,
    /// A/Gb mode: still valid for paging, until the network uses the new one.
    pub old_p_tmsi: Option<Tmsi>,
    pub n_pdu_numbers: NPduNumbers,
    tlli: Option<Tlli>,
}

impl Link {
    pub const IDLE: Self = Self {
        active: false,
        ready: false,
        force_to_standby: false,
        bearers_up: false,
        bearers_missing: false,
        congested: false,
        release_awaited: false,
        entered_iu: false,
        last_rat: None,
        ciphering: GprsCiphering::NOT_USED,
        old_p_tmsi: None,
        n_pdu_numbers: NPduNumbers::NONE,
        tlli: None,
    };

    /// Forgets what belongs to the GMM context. A connection may outlast it.
    pub fn forget_context(&mut self) {
        *self = Self { release_awaited: self.release_awaited, ..Self::IDLE };
    }
}

pub(crate) fn is_iu(cx: &Context<'_>) -> bool {
    cx.rat() == Some(Rat::Utran)
}

fn is_gb(cx: &Context<'_>) -> bool {
    cx.rat() == Some(Rat::Geran)
}

pub(crate) fn is_suspended(cx: &Context<'_>) -> bool {
    cx.registration.is_gprs_suspended()
}

impl Gmm {
    /// Sends a message that needs no new connection.
    pub(crate) fn send(&mut self, cx: &mut Context<'_>, message: Result<Message<'_>, EncodeError>) {
        cx.send(Domain::Ps, message, None, None);
        self.frame_sent(cx);
    }

    /// Sends a message that may set one up (TS 24.008 4.7.1.8a).
    pub(crate) fn send_initial(
        &mut self,
        cx: &mut Context<'_>,
        message: Result<Message<'_>, EncodeError>,
        cause: EstablishmentCause,
    ) {
        let mut establishment = Establishment::new(cause, CallType::OriginatingSignalling);
        establishment.identity = OldIdentity::for_attach(cx).p_tmsi.map(RoutingIdentity::Tmsi);
        // TS 24.008 L.1. As in EMM, a connection that overrides low priority overrides this too.
        establishment.extended_access_barring =
            cx.registration.subscription.extended_access_barring
                && cause != EstablishmentCause::EmergencyCall
                && self.pending.paging.is_none()
                && !cx.is_high_priority()
                && !self.has_normal_priority(cx);
        cx.send(Domain::Ps, message, None, Some(establishment));
        self.frame_sent(cx);
    }

    /// A/Gb mode: has LLC send a frame with nothing of ours in it.
    pub(crate) fn send_frame(&mut self, cx: &mut Context<'_>, null: bool) {
        cx.radio(RadioRequest::llc_frame(null));
        if !null {
            self.frame_sent(cx);
        }
    }

    /// Each frame but the NULL frame starts the READY timer.
    pub(crate) fn frame_sent(&mut self, cx: &mut Context<'_>) {
        self.link.last_rat = cx.rat();
        if !is_gb(cx) || self.procedure.is_none() && !cx.registration.ps_domain.attached {
            return;
        }
        self.link.ready = true;
        self.settle_activity(cx);
        match self.granted.t3314.map(GprsTimer::duration) {
            None => cx.start(T3314),
            Some(Some(length)) if length.is_zero() => self.stop_ready_timer(cx),
            Some(Some(length)) => cx.start_for(T3314, length),
            Some(None) => _ = cx.stop(T3314),
        }
    }

    fn stop_ready_timer(&mut self, cx: &mut Context<'_>) {
        self.link.ready = false;
        cx.stop(T3314);
    }

    /// The network has answered on this connection, under integrity protection or not.
    pub(crate) fn heard_from_network(&mut self, cx: &mut Context<'_>, protected: bool) {
        if let Some(procedure) = &mut self.procedure {
            procedure.may_have_crossed_release = false;
        }
        if is_iu(cx) && cx.is_connected(Domain::Ps) {
            cx.registration.ps_domain.connection = Connection::Connected;
            cx.registration.ps_domain.integrity |= protected;
        }
    }

    /// In Iu mode the algorithm is only kept, for a change to A/Gb mode (TS 24.008 4.7.7.2).
    pub(crate) fn use_ciphering(&mut self, cx: &mut Context<'_>, algorithm: GprsCiphering) {
        self.link.ciphering = algorithm;
        if is_gb(cx) {
            cx.radio(RadioRequest::GprsCiphering(algorithm));
        }
    }

    /// Iu mode: these NSAPIs have a radio access bearer (TS 24.008 4.7.1.9 b and c, 4.7.13.3).
    pub(crate) fn bearers_changed(&mut self, cx: &mut Context<'_>, up: u16) {
        self.link.bearers_up = up != 0;
        self.link.bearers_missing = cx.registration.bearers.active & !up != 0;
        if self.link.bearers_up {
            self.keep_connection(cx);
        }
        if self.link.bearers_missing || !self.link.bearers_up {
            cx.stop(T3319);
        }
    }

    /// TS 24.008 4.7.1.9: the network has a use for the connection after all.
    pub(crate) fn keep_connection(&mut self, cx: &mut Context<'_>) {
        if !self.link.release_awaited {
            cx.stop(T3340);
        }
    }

    /// After an accept: the local TLLI, and the new READY timer (TS 24.008 4.7.2.1).
    pub(crate) fn link_accepted(&mut self, cx: &mut Context<'_>, needs_cell_update: bool) {
        self.link.entered_iu = false;
        self.use_local_tlli(cx);
        let length = self.granted.t3314.and_then(GprsTimer::duration);
        if is_iu(cx) || length.is_some_and(|length| length.is_zero()) {
            self.stop_ready_timer(cx);
        } else if needs_cell_update && !self.link.force_to_standby {
            self.send_frame(cx, false);
        } else if self.granted.t3314.is_some_and(GprsTimer::is_deactivated) {
            self.frame_sent(cx);
        }
        // If the MS is idle already, T3312 and T3324 start again with their new values.
        cx.stop(T3312);
        cx.stop_active_time();
        self.link.active = true;
    }

    /// Acts on a change between the active modes and the idle ones.
    pub(crate) fn settle_mode(&mut self, cx: &mut Context<'_>) {
        let unending = self.granted.t3314.is_some_and(GprsTimer::is_deactivated);
        // TS 24.008 4.7.2.1.1: "force to standby" acts once the exchange is over.
        let is_over = self.procedure.is_none() && !self.authentication.awaits_usim();
        if is_over && core::mem::take(&mut self.link.force_to_standby) && !unending {
            self.stop_ready_timer(cx);
        }
        if is_suspended(cx) {
            // TS 24.008 table 11.3: suspension stops T3318 and T3320.
            self.authentication.trust(cx);
        }
        if !cx.is_connected(Domain::Ps) {
            let link = &mut self.link;
            (link.bearers_up, link.congested, link.release_awaited) = (false, false, false);
            cx.stop_all(&[T3319, T3340]);
            if !is_gb(cx) {
                self.close_sms(cx, Reason::ConnectionLost);
            }
        }
        if self.procedure.is_none() && cx.registration.ps_domain.attached && is_updated_here(cx) {
            self.use_local_tlli(cx);
        }
        self.settle_activity(cx);
    }

    /// TS 24.008 4.7.2.2, 4.7.2.8: T3312 and T3324 run only while the MS is idle.
    fn settle_activity(&mut self, cx: &mut Context<'_>) {
        let connected = is_iu(cx) && cx.registration.ps_domain.connection == Connection::Connected;
        let active = connected || self.link.ready;
        if core::mem::replace(&mut self.link.active, active) == active {
            return;
        }
        if active {
            cx.stop_all(&[T3312, T3323]);
            return cx.stop_active_time();
        }
        if cx.registration.ps_domain.attached {
            self.start_periodic_timer(cx);
            if has_the_radio(cx) {
                cx.start_active_time();
            }
        }
        if is_iu(cx) {
            self.authentication.abort(cx);
        }
    }

    /// TS 24.008 4.7.1.5. Of reallocations that follow one another, the first names the old P-TMSI.
    pub(crate) fn store_p_tmsi(&mut self, cx: &mut Context<'_>, p_tmsi: Tmsi) {
        let old = cx.registration.gprs.location.ptmsi.replace(p_tmsi);
        self.link.old_p_tmsi = self.link.old_p_tmsi.or(old).filter(|_| is_gb(cx));
    }

    pub(crate) fn use_local_tlli(&mut self, cx: &mut Context<'_>) {
        if let Some(p_tmsi) = cx.registration.gprs.location.ptmsi {
            self.use_tlli(cx, Tlli::local(p_tmsi));
        }
    }

    /// The foreign TLLI, or with no P-TMSI a random one, for one whole attempt.
    pub(crate) fn use_foreign_tlli(&mut self, cx: &mut Context<'_>, old: OldIdentity) {
        if is_gb(cx) {
            let random = || Tlli::random(cx.registration.random.next_u32());
            let tlli = old.p_tmsi.map(Tlli::foreign).unwrap_or_else(random);
            self.use_tlli(cx, tlli);
        }
    }

    fn use_tlli(&mut self, cx: &mut Context<'_>, tlli: Tlli) {
        if is_gb(cx) && self.link.tlli.replace(tlli) != Some(tlli) {
            cx.radio(RadioRequest::Tlli(tlli.value()));
        }
    }
}
