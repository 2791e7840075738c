//! ATTACH ACCEPT and ROUTING AREA UPDATE ACCEPT (TS 24.008 4.7.3.1.3, 4.7.5.1.3).

use nas_core::host::{Domain, NPduNumbers, Payload, PowerSaving, Rat};
use nas_core::identity::{Plmn, PtmsiSignature, Rai, Tmsi};
use nas_core::ie::{
    Cause, EmergencyNumberList, GprsAttachOutcome, GprsTimer, GprsTimer3, GprsUpdateOutcome,
    MobileIdentity, NetworkFeatureSupport, PlmnList,
};
use nas_core::machine::{Context, Signal, System};
use nas_core::message::gmm::{
    AttachAccept, AttachComplete, RoutingAreaUpdateAccept, RoutingAreaUpdateComplete,
};
use nas_core::registration::Tin;
use nas_timers::Timer::*;

use crate::Gmm;
use crate::identity::current_rai;
use crate::link::is_iu;
use crate::procedure::Kind;
use crate::update::Owed;

/// What the network last said in an accept. A deactivated T3302 or T3319 stands for its default.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Granted {
    /// In seconds, with zero for no periodic updating.
    pub t3312: u32,
    pub t3312_extended: Option<GprsTimer3>,
    pub t3302: GprsTimer,
    pub t3314: Option<GprsTimer>,
    pub t3319: GprsTimer,
    pub t3323: Option<GprsTimer>,
    /// The PLMN of the cell, which in a shared network may not be that of the routing area.
    pub plmn: Option<Plmn>,
    pub sms_via_gprs: bool,
    pub cell_notification: bool,
    /// An emergency attach was accepted with no integrity protection (TS 24.008 4.1.1.1.1).
    pub unprotected_emergency: bool,
}

impl Granted {
    pub const DEFAULTS: Self = Self {
        t3312: 54 * 60,
        t3312_extended: None,
        t3302: GprsTimer::DEACTIVATED,
        t3314: None,
        t3319: GprsTimer::DEACTIVATED,
        t3323: None,
        plmn: None,
        sms_via_gprs: false,
        cell_notification: false,
        unprotected_emergency: false,
    };
}

/// What the two accepts have in common.
pub(crate) struct Accept<'a> {
    pub rai: Rai,
    pub ms_identity: Option<MobileIdentity>,
    pub cause: Option<Cause>,
    /// The result covers circuit services.
    pub combined: bool,
    pub protected: bool,
    no_follow_on: bool,
    p_tmsi: Option<Tmsi>,
    signature: Option<PtmsiSignature>,
    periodic_timer: GprsTimer,
    t3302: Option<GprsTimer>,
    granted: Granted,
    features: NetworkFeatureSupport,
    power: PowerSaving,
    equivalent_plmns: Option<PlmnList<'a>>,
    emergency_numbers: Option<EmergencyNumberList<'a>>,
    asks_for_information: bool,
    extended_options: bool,
}

/// Reads either accept. Their views are of different types.
macro_rules! read {
    ($view:ident, $combined:expr, $no_follow_on:expr, $protected:ident) => {{
        let mut power = PowerSaving::OFF;
        power.active_time = $view.t3324_value();
        power.periodic_update = $view.t3312_extended_value();
        power.extended_drx = $view.extended_drx_parameters();
        let more_features = $view.additional_network_feature_support();
        Accept {
            rai: $view.routing_area_identification(),
            ms_identity: $view.ms_identity(),
            cause: $view.gmm_cause(),
            combined: $combined,
            protected: $protected,
            no_follow_on: $no_follow_on,
            p_tmsi: $view.allocated_p_tmsi(),
            signature: $view.p_tmsi_signature(),
            periodic_timer: $view.periodic_ra_update_timer(),
            t3302: $view.t3302_value(),
            granted: Granted {
                t3312_extended: power.periodic_update,
                t3314: $view.negotiated_ready_timer_value(),
                t3319: $view.t3319_value().unwrap_or(GprsTimer::DEACTIVATED),
                t3323: $view.t3323_value(),
                sms_via_gprs: more_features.is_some_and(|features| !features.no_sms_via_gprs()),
                cell_notification: $view.cell_notification().is_some(),
                ..Granted::DEFAULTS
            },
            features: $view.network_feature_support().unwrap_or_default(),
            power,
            extended_options: more_features.is_some_and(|features| features.epco()),
            equivalent_plmns: $view.equivalent_plmns(),
            emergency_numbers: $view.emergency_number_list(),
            asks_for_information: $view.requested_ms_information().is_some_and(|ie| ie.inter_rat()),
        }
    }};
}

impl Gmm {
    pub(crate) fn attach_accepted(
        &mut self,
        cx: &mut Context<'_>,
        view: AttachAccept<'_>,
        protected: bool,
    ) {
        let Some(clause) = self.kind().map(Kind::acceptance) else { return };
        let result = view.attach_result();
        let combined = result.value() == GprsAttachOutcome::COMBINED;
        let accept = read!(view, combined, result.no_follow_on_proceed(), protected);
        self.granted.unprotected_emergency = is_iu(cx) && !protected;
        // TS 24.301 5.1.4.
        cx.registration.gprs.attempts.attach.reset();
        cx.registration.eps.attempts.attach.reset();
        set_tin(cx, Tin::Ptmsi);
        if self.accepted(cx, &accept) {
            self.send(cx, AttachComplete::builder(&mut [0; 2]).finish());
        }
        self.rest(cx, clause);
    }

    pub(crate) fn update_accepted(
        &mut self,
        cx: &mut Context<'_>,
        view: RoutingAreaUpdateAccept<'_>,
        protected: bool,
    ) {
        use GprsUpdateOutcome as Outcome;
        let Some(clause) = self.kind().map(Kind::acceptance) else { return };
        let result = view.update_result();
        let (combined, isr) = match result.value() {
            Outcome::COMBINED_RA_LA_UPDATED => (true, false),
            Outcome::COMBINED_RA_LA_UPDATED_AND_ISR_ACTIVATED => (true, true),
            outcome => (false, outcome == Outcome::RA_UPDATED_AND_ISR_ACTIVATED),
        };
        let accept = read!(view, combined, result.no_follow_on_proceed(), protected);
        let keeps_lte = match cx.registration.tin {
            _ if self.owed.ends_isr => false,
            Some(Tin::Guti) => !self.owed.tracking_area_update,
            tin => tin == Some(Tin::RatRelated),
        };
        set_tin(cx, if isr && keeps_lte { Tin::RatRelated } else { Tin::Ptmsi });
        self.authentication.forget_response(cx);
        if let Some(status) = view.pdp_context_status() {
            cx.signal(Signal::BearersInNetwork(status.bits()));
        }
        let (theirs, ours) = (view.list_of_receive_n_pdu_numbers(), self.link.n_pdu_numbers);
        self.link.n_pdu_numbers = NPduNumbers::NONE;
        if let Some(numbers) = theirs {
            cx.payload(Payload::ReceiveNPduNumbers, numbers);
        }
        if self.accepted(cx, &accept) || theirs.is_some() {
            let mut buffer = [0; 21];
            let complete = RoutingAreaUpdateComplete::builder(&mut buffer)
                .list_of_receive_n_pdu_numbers(theirs.and(ours.octets()))
                .finish();
            self.send(cx, complete);
        }
        if current_rai(cx) != Some(accept.rai) {
            // Another update is due, and would get the same answer: not without a pause.
            cx.keep_running(T3311);
        }
        self.rest(cx, clause);
    }

    /// Stores what an accept says, and tells whether it asks for a COMPLETE.
    fn accepted(&mut self, cx: &mut Context<'_>, accept: &Accept<'_>) -> bool {
        let Some(procedure) = self.procedure else { return false };
        let ready_timer_changed = self.store_timers(cx, accept);
        let location = &mut cx.registration.gprs.location;
        location.rai = Some(accept.rai);
        location.signature = accept.signature;
        if let Some(p_tmsi) = accept.p_tmsi {
            self.link.old_p_tmsi = None;
            self.store_p_tmsi(cx, p_tmsi);
        }
        if !cx.registration.emergency {
            let forbidden = &mut cx.registration.forbidden;
            forbidden.allow_la(accept.rai.lai());
            forbidden.plmns.remove(accept.rai.plmn());
            forbidden.packet_plmns.remove(accept.rai.plmn());
        }
        cx.registration.gprs.features = accept.features;
        cx.registration.gprs.attempts.service.reset();
        cx.registration.gprs.extended_options = accept.extended_options;
        cx.registered(System::Gprs);
        cx.store_equivalent_plmns(
            &mut accept.equivalent_plmns.unwrap_or(PlmnList::new(&[])).iter(),
        );
        cx.grant_power_saving(accept.power);
        if let Some(list) = accept.emergency_numbers {
            cx.payload(Payload::EmergencyNumbers, list.octets());
        }
        let Owed { rerun, detach, imsi_detach, tracking_area_update, .. } = self.owed;
        self.owed = Owed { rerun, detach, imsi_detach, tracking_area_update, ..Owed::NOTHING };
        cx.stop(T3323);
        // TS 24.008 4.7.13: the update was the answer to any paging.
        self.pending.paging = None;
        self.pending.circuit = false;

        let covers_cs = procedure.kind.is_combined() || procedure.kind == Kind::PERIODIC;
        let new_tmsi = covers_cs && accept.combined && self.accepted_for_cs(cx, accept);
        if procedure.kind.is_combined() && !accept.combined {
            self.accepted_for_gprs_only(cx, accept);
        } else {
            cx.registration.gprs.attempts.update.reset();
        }
        self.end(cx);
        // TS 24.008 4.7.1.9 b.
        if accept.no_follow_on && !self.link.bearers_up && cx.is_connected(Domain::Ps) {
            cx.start(T3340);
        }
        let completes = accept.p_tmsi.is_some() || new_tmsi || accept.asks_for_information;
        self.link_accepted(cx, ready_timer_changed && !completes);
        completes
    }

    /// TS 24.008 4.7.2.2, 4.7.2.7. Tells whether the READY timer has a new value.
    fn store_timers(&mut self, cx: &Context<'_>, accept: &Accept<'_>) -> bool {
        let last = self.granted;
        let length = match accept.granted.t3312_extended {
            Some(timer) => timer.duration(accept.protected),
            None => accept.periodic_timer.duration(),
        };
        let seconds = length.map_or(0, |length| (length.as_millis() >> 3) as u32 / 125);
        // Zero, for no updates, is the longest of all.
        let is_longer = seconds.wrapping_sub(1) > last.t3312.wrapping_sub(1);
        let doubted = is_iu(cx) && !accept.protected;
        self.granted = Granted {
            t3312: if doubted && is_longer { last.t3312 } else { seconds },
            plmn: current_rai(cx).map(|rai| rai.plmn()),
            unprotected_emergency: last.unprotected_emergency,
            ..accept.granted
        };
        self.store_t3302(cx, accept.t3302, accept.protected);
        self.granted.t3314 != last.t3314
    }

    /// TS 24.008 4.7.2.7.
    pub(crate) fn store_t3302(
        &mut self,
        cx: &Context<'_>,
        value: Option<GprsTimer>,
        protected: bool,
    ) {
        let trusted = protected || !is_iu(cx) || cx.registration.emergency;
        self.granted.t3302 = value.filter(|_| trusted).unwrap_or(GprsTimer::DEACTIVATED);
    }

    /// TS 24.008 4.1.1.1.1: whether this is a periodic update that changes nothing.
    pub(crate) fn changes_nothing(
        &self,
        cx: &Context<'_>,
        view: RoutingAreaUpdateAccept<'_>,
    ) -> bool {
        let (gprs, tmsi) = (&cx.registration.gprs.location, cx.registration.cs.location.tmsi);
        self.kind() == Some(Kind::PERIODIC)
            && gprs.rai == Some(view.routing_area_identification())
            && view.allocated_p_tmsi().is_none_or(|p_tmsi| gprs.ptmsi == Some(p_tmsi))
            && view.ms_identity().is_none_or(|identity| identity.tmsi() == tmsi)
            && view.t3312_extended_value() == self.granted.t3312_extended
            && view.network_feature_support().unwrap_or_default() == cx.registration.gprs.features
            && view.extended_drx_parameters().is_none()
    }
}

/// An MS with LTE sets the TIN, and any other drops one left from when it had LTE. Without ISR
/// there is no tracking area to keep up.
fn set_tin(cx: &mut Context<'_>, tin: Tin) {
    cx.registration.tin = cx.supports(Rat::Eutran).then_some(tin);
    if tin == Tin::Ptmsi {
        cx.stop_all(&[T3412, T3423]);
    }
}
