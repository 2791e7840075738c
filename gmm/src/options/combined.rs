//! What GMM does for circuit services, and when it leaves them to MM (TS 24.008 4.1.1.2, 4.7.1.6,
//! 4.7.3.2, 4.7.5.2).

use nas_core::clause;
use nas_core::facts::{
    Association, AttemptCounter, Attempts, Facts, NonEpsGrant, OwedUpdate, System,
};
use nas_core::host::{Domain, Nmo, UpdateStatus};
use nas_core::identity::{Lai, Rai};
use nas_core::ie::Cause;
use nas_core::rules::Service;
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::Gmm;
use crate::decide::{LastAttempt, Procedure};
use crate::mobility::current_rai;

/// "Proceed with the appropriate MM specific procedure": MM acts as in mode II until a combined
/// procedure succeeds or the routing area changes, and takes the VLR off the SGSN if it is on it.
pub(crate) fn proceed_with_mm(facts: &mut Facts) {
    facts.leave_to_mm();
    if facts.association().exists() {
        facts.owe_location_update(OwedUpdate::LeftToMm);
    }
}

/// 4.1.1.2.1: an update is due again, but with only the packet domain barred GMM cannot keep the
/// VLR up to date.
pub(crate) fn follow_barred_retry(facts: &mut Facts) {
    if facts.is_in_mode_one() && facts.is_barred(Domain::Ps) && facts.association().exists() {
        facts.owe_location_update(OwedUpdate::LeftToMm);
    }
}

/// What the start of an attach or update does to the association.
pub(crate) fn follow_request(facts: &mut Facts, procedure: Procedure) {
    if procedure.is_combined() {
        // TS 24.301 5.5.3.3.2 d: the VLR may turn to the SGSN, however this ends.
        facts.lapse_association(System::Eps);
    } else if facts.is_in_mode_one() && procedure != Procedure::PERIODIC_UPDATE {
        // 4.7.5.2.1: a normal procedure leaves the VLR with no link to the SGSN.
        facts.end_association();
    }
}

/// 4.1.1.2.1, 4.7.4.0: whether GMM, not MM, would detach from circuit services.
pub(crate) fn detaches_for_mm(facts: &Facts) -> bool {
    facts.is_attached(Domain::Cs)
        && facts.is_in_mode_one()
        && !facts.is_left_to_mm()
        && !facts.is_connected(Domain::Cs)
        && facts.service(System::Gprs) == Service::Normal
        && !facts.is_barred(Domain::Ps)
        && !facts.is_barred(Domain::Cs)
}

/// What the MS asks for.
impl Gmm {
    /// Whether an attach or update that starts now is a combined one. During a circuit transaction
    /// it is not (4.7.3.2, 4.7.5.2.1). An update that goes ahead of a detach still is.
    pub(crate) fn combines(&self, facts: &Facts) -> bool {
        let has_both = facts.is_attached(Domain::Ps) && facts.association().holds_for(System::Gprs);
        let wants_both = facts.is_wanted(Domain::Ps) && facts.wants_cs();
        (wants_both || has_both)
            && facts.may_combine()
            && !facts.is_in_circuit_transaction()
            && !facts.is_emergency_attached()
    }

    /// 4.7.5.2.1: whether circuit services alone are reason for an update. After cause #28 the MS
    /// waits for another.
    pub(crate) fn is_imsi_attach_due(&self, facts: &Facts) -> bool {
        let is_settled = facts.association().holds_for(System::Gprs)
            && facts.is_updated(System::Cs)
            && is_cs_area(facts, current_rai(facts));
        let has_sms = facts.reject_cause(Domain::Cs) == Some(Cause::SMS_PROVIDED_VIA_GPRS);
        !is_settled && !has_sms && self.combines(facts)
    }

    /// 4.2.4.2.2, 4.2.5.1.4: a request for a circuit service cuts the wait short.
    pub(crate) fn circuit_service_wanted(&mut self, cx: &mut Context<'_>) {
        let is_attempting = !cx.is_attached(Domain::Ps) || !cx.is_updated(System::Gprs);
        if is_attempting
            && cx.awaits_retry(System::Gprs)
            && self.combines(cx)
            && !cx.is_left_to_mm()
            && !cx.is_running(T3346)
        {
            cx.reset_attempts(AttemptCounter::GprsAttach);
            if cx.is_running(T3302) {
                self.long_wait_over(cx);
            }
            cx.stop_retry_timers(System::Gprs);
            self.pending.circuit = true;
        }
    }

    /// Takes a detach from circuit services over before MM acts on the wish for it.
    pub(crate) fn follow_detach_from_cs(&mut self, cx: &mut Context<'_>) {
        let is_known = cx.is_attached(Domain::Ps) || cx.combined_procedure().is_some();
        if !cx.is_wanted(Domain::Cs) && is_known && detaches_for_mm(cx) {
            self.owed.imsi_detach = true;
            cx.take_over_imsi_detach();
        }
    }

    /// 4.1.1.2.2: an MS that wants SMS only asks the SGSN before MM does anything.
    pub(crate) fn publish_sms_via_gprs(&self, cx: &mut Context<'_>) {
        if cx.config().sms_only {
            let is_asking = self.phase.is_attaching() || self.phase.is_updating();
            let is_granted = cx.is_attached(Domain::Ps) && self.granted.sms_via_gprs;
            let is_by_circuit = cx.association().exists() && cx.is_in_mode_one();
            cx.publish_sms_via_gprs((is_asking || is_granted) && !is_by_circuit);
        }
    }
}

/// 4.7.3.2.3.1, 4.7.5.2.3.1: the network has accepted a combined procedure whole.
pub(crate) fn accepted_for_cs(cx: &mut Context<'_>, lai: Lai) {
    cx.store_lai(lai);
    cx.accept_cs_update(Association::ForGprs, NonEpsGrant::Full);
    cx.follow_operation_mode();
    cx.registered(System::Cs);
}

/// What else the network answers.
impl Gmm {
    /// 4.7.3.2.3.2, 4.7.5.2.3.2, and item 1 of 4.7.3.2.5 and 4.7.5.2.5.
    pub(crate) fn accepted_for_gprs_only(&mut self, cx: &mut Context<'_>, cause: Option<Cause>) {
        cx.decided(if self.phase.is_attaching() {
            clause!("24.008 4.7.3.2.3.2", "accepted for GPRS only")
        } else {
            clause!("24.008 4.7.5.2.3.2", "accepted for GPRS only")
        });
        cx.deregistered(System::Cs);
        cx.store_reject_cause(Domain::Cs, cause.map(Cause::in_gmm));
        match cause {
            Some(Cause::IMSI_UNKNOWN_IN_HSS) => {
                give_up_cs(cx);
                // 4.1.1.6A lists only rejects, so even in A/Gb mode this one is final.
                cx.invalidate_usim(Domain::Cs, false);
            }
            Some(Cause::SMS_PROVIDED_VIA_GPRS) => {
                give_up_cs(cx);
                self.granted.sms_via_gprs = true;
            }
            Some(Cause::CONGESTION) => {
                cx.exhaust_attempts(AttemptCounter::RoutingAreaUpdate);
                self.owed.last_attempt = LastAttempt::GprsOnly;
                self.wait_to_retry(cx, Attempts::Exhausted);
            }
            _ => {
                let attempts = cx.count_failure(AttemptCounter::RoutingAreaUpdate);
                if attempts == Attempts::Exhausted {
                    cx.leave_to_mm();
                    cx.owe_location_update(OwedUpdate::LeftToMm);
                }
                self.owed.last_attempt = LastAttempt::GprsOnly;
                self.wait_to_retry(cx, attempts);
            }
        }
    }

    /// 4.7.3.2.5 item 2, 4.7.5.2.5 item 3: the failure of a combined procedure has been counted.
    pub(crate) fn combined_failed(&self, facts: &mut Facts, attempts: Attempts) {
        let stays_updated = attempts == Attempts::Remain
            && facts.is_updated(System::Cs)
            && is_cs_area(facts, self.position.area());
        if !stays_updated {
            facts.delete_registration(System::Cs);
            facts.delete_equivalent_plmns();
        }
        if attempts == Attempts::Exhausted {
            proceed_with_mm(facts);
        }
    }
}

/// Whether the stored LAI is that of this routing area.
pub(crate) fn is_cs_area(facts: &Facts, area: Option<Rai>) -> bool {
    facts.cs_location().lai == area.map(|rai| rai.lai())
}

fn give_up_cs(facts: &mut Facts) {
    facts.reset_attempts(AttemptCounter::RoutingAreaUpdate);
    facts.set_update_status(System::Cs, UpdateStatus::RoamingNotAllowed);
    facts.delete_identity(System::Cs);
}

/// A change of the network operation mode (4.7.1.6).
impl Gmm {
    pub(crate) fn operation_mode_changed(&mut self, cx: &mut Context<'_>, nmo: Nmo) {
        // MM has nothing to add if it made the registration itself.
        let was_left_to_gmm =
            cx.association().exists() || cx.is_attached(Domain::Ps) && !cx.is_attached(Domain::Cs);
        if nmo == Nmo::II && was_left_to_gmm && cx.wants_cs() {
            cx.leave_to_mm();
            cx.owe_location_update(OwedUpdate::LeftToMm);
            self.let_mm_go_first(cx);
        }
        if nmo == Nmo::I {
            cx.end_association();
            cx.follow_operation_mode();
        }
    }

    /// Holds the update back until MM has made its own, if MM can.
    pub(crate) fn let_mm_go_first(&mut self, cx: &mut Context<'_>) {
        let mm_can_start = !cx.is_connected(Domain::Cs)
            && !cx.is_barred(Domain::Cs)
            && !cx.is_backed_off(Domain::Cs, false);
        if mm_can_start && !cx.config().sms_only && !self.phase.is_running() {
            self.owed.after_mm = true;
            cx.keep_running(T3311);
        }
    }

    /// The update that waited for MM's may follow.
    pub(crate) fn circuit_connection_ended(&mut self, cx: &mut Context<'_>) {
        if self.owed.after_mm {
            self.owed.after_mm = false;
            cx.stop(T3311);
        }
    }
}
