//! What GMM does for circuit services, and when it leaves them to MM (TS 24.008 4.1.1.2, 4.7.3.2,
//! 4.7.5.2). The two share no calls: GMM steps first, and MM reads `Registration::cs`.

use nas_core::clause;
use nas_core::host::{Domain, Mode, Nmo, UpdateStatus};
use nas_core::ie::{Cause, MobileIdentity};
use nas_core::machine::{Context, System};
use nas_core::registration::{Association, Attempts, NonEpsGrant};
use nas_timers::Timer::{self, *};

use crate::Gmm;
use crate::accept::Accept;
use crate::advance::awaits_retry;
use crate::identity::current_rai;
use crate::procedure::Kind;
use crate::update::is_in_stored_area;

/// Whether an MS in operation mode A or B is on a cell in network operation mode I.
pub(crate) fn is_in_mode_one(cx: &Context<'_>) -> bool {
    cx.config.mode == Mode::CsPs
        && cx.cell(System::Gprs).is_some_and(|cell| cx.registration.nmo(cell) == Nmo::I)
}

/// Whether the status is U1 UPDATED in the location area of the cell.
fn is_cs_updated_here(cx: &Context<'_>) -> bool {
    let location = &cx.registration.cs.location;
    location.status == UpdateStatus::Updated && location.lai == current_rai(cx).map(|rai| rai.lai())
}

/// "Proceed with the appropriate MM specific procedure": MM acts as in mode II until a combined
/// procedure succeeds or the routing area changes, and takes the VLR off the SGSN if it is on it.
pub(crate) fn proceed_with_mm(cx: &mut Context<'_>) {
    let cs = &mut cx.registration.cs;
    cs.alone = true;
    cs.update_owed |= cs.association.exists();
}

/// TS 24.008 4.1.1.2.1: with only the packet domain barred, GMM cannot keep the VLR up to date.
pub(crate) fn timer_expired(cx: &mut Context<'_>, timer: Timer) {
    if matches!(timer, T3312 | T3311 | T3302 | T3330)
        && is_in_mode_one(cx)
        && cx.is_barred(Domain::Ps)
    {
        cx.registration.cs.update_owed |= cx.registration.cs.association.exists();
    }
}

/// TS 24.008 4.7.5.1.5 j, and 4.4.1 f and h: T3346 holds back an update. After a manual choice MM
/// makes its own.
pub(crate) fn update_backed_off(cx: &mut Context<'_>) {
    if !is_in_stored_area(cx) {
        cx.registration.set_status(System::Gprs, UpdateStatus::NotUpdated);
    }
    cx.registration.cs.alone |= cx.registration.manual_override;
}

impl Gmm {
    /// Whether an attach or update that starts now is a combined one. During a circuit transaction
    /// it is not (TS 24.008 4.7.3.2, 4.7.5.2.1). An update that goes ahead of a detach still is.
    pub(crate) fn combines(&self, cx: &Context<'_>) -> bool {
        let registration = &*cx.registration;
        let has_both =
            registration.ps_domain.attached && registration.cs.association.holds_for(System::Gprs);
        let wants_both = registration.ps_domain.wanted && cx.wants_cs();
        cx.may_combine()
            && (wants_both || has_both)
            && !cx.registration.is_in_circuit_transaction()
            && !cx.registration.emergency
    }

    /// TS 24.008 4.7.5.2.1: whether circuit services alone are reason for an update.
    pub(crate) fn is_combined_update_due(&self, cx: &Context<'_>) -> bool {
        let registration = &*cx.registration;
        let is_settled =
            registration.cs.association.holds_for(System::Gprs) && is_cs_updated_here(cx);
        // After cause #28 the MS stays as it is, until it has another reason to update.
        let has_sms = registration.cs_domain.cause == Some(Cause::SMS_PROVIDED_VIA_GPRS);
        self.combines(cx) && !is_settled && !has_sms
    }

    /// What the start of an attach or update does to the association.
    pub(crate) fn note_request(&self, cx: &mut Context<'_>, kind: Kind) {
        if kind.is_combined() {
            // TS 24.301 5.5.3.3.2 d: the VLR may turn to the SGSN, however this ends.
            cx.registration.cs.association.lapse_for(System::Eps);
        } else if is_in_mode_one(cx) && kind != Kind::PERIODIC {
            // TS 24.008 4.7.5.2.1: a normal procedure leaves the VLR with no link to the SGSN.
            cx.registration.cs.association = Association::None;
        }
    }

    /// TS 24.008 4.2.4.2.2, 4.2.5.1.4: a request for a circuit service cuts the wait short.
    pub(crate) fn circuit_service_wanted(&mut self, cx: &mut Context<'_>) {
        let is_attempting = !cx.registration.ps_domain.attached
            || cx.registration.gprs.location.status != UpdateStatus::Updated;
        if is_attempting
            && awaits_retry(cx)
            && self.combines(cx)
            && !cx.registration.cs.alone
            && !cx.is_running(T3346)
        {
            cx.registration.gprs.attempts.attach.reset();
            if cx.is_running(T3302) {
                self.long_wait_over(cx);
            }
            cx.stop_retry_timers(System::Gprs);
            self.pending.circuit = true;
        }
    }

    /// TS 24.008 4.7.1.6: the update that waited for MM's may follow.
    pub(crate) fn circuit_connection_ended(&mut self, cx: &mut Context<'_>) {
        if core::mem::take(&mut self.owed.after_mm) {
            cx.stop(T3311);
        }
    }

    /// TS 24.008 4.1.1.2.2: an MS that wants SMS only asks the SGSN before MM does anything.
    pub(crate) fn tell_mm_of_sms(&self, cx: &mut Context<'_>) {
        let asking = matches!(self.kind(), Some(Kind::Attach(_) | Kind::Update(_)));
        let granted = cx.registration.ps_domain.attached && self.granted.sms_via_gprs;
        let by_circuit = cx.registration.cs.association.exists() && is_in_mode_one(cx);
        cx.registration.gprs.holds_mm = cx.config.sms_only && (asking || granted) && !by_circuit;
    }

    /// TS 24.008 4.7.3.2.3.1, 4.7.5.2.3.1, and 4.7.5.1.3 for a periodic update. Tells whether a
    /// TMSI was allocated.
    pub(crate) fn accepted_for_cs(&mut self, cx: &mut Context<'_>, accept: &Accept<'_>) -> bool {
        let cs = &mut cx.registration.cs;
        if let Some(identity @ (MobileIdentity::Tmsi(_) | MobileIdentity::Imsi(_))) =
            accept.ms_identity
        {
            cs.location.tmsi = identity.tmsi();
        }
        if self.kind() != Some(Kind::PERIODIC) {
            cs.location.lai = Some(accept.rai.lai());
            cs.attempts.reset();
            cs.association = Association::ForGprs;
            cs.alone = false;
            cs.update_owed = false;
            cs.grant = NonEpsGrant::Full;
            cx.stop_all(&[T3211, T3212, T3213]);
            cx.registered(System::Cs);
        }
        accept.ms_identity.and_then(MobileIdentity::tmsi).is_some()
    }

    /// TS 24.008 4.7.3.2.3.2, 4.7.5.2.3.2, and item 1 of 4.7.3.2.5 and 4.7.5.2.5.
    pub(crate) fn accepted_for_gprs_only(&mut self, cx: &mut Context<'_>, accept: &Accept<'_>) {
        cx.decided(match self.kind() {
            Some(Kind::Attach(_)) => clause!("24.008 4.7.3.2.3.2", "accepted for GPRS only"),
            _ => clause!("24.008 4.7.5.2.3.2", "accepted for GPRS only"),
        });
        cx.deregistered(System::Cs);
        let registration = &mut *cx.registration;
        registration.cs_domain.cause = accept.cause.map(Cause::in_gmm);
        let counter = &mut registration.gprs.attempts.update;
        let attempts = match accept.cause {
            Some(cause @ (Cause::IMSI_UNKNOWN_IN_HSS | Cause::SMS_PROVIDED_VIA_GPRS)) => {
                counter.reset();
                registration.set_status(System::Cs, UpdateStatus::RoamingNotAllowed);
                registration.delete_identity(System::Cs);
                if cause == Cause::SMS_PROVIDED_VIA_GPRS {
                    return self.granted.sms_via_gprs = true;
                }
                // TS 24.008 4.1.1.6A lists only rejects, so even in A/Gb mode this one is final.
                return cx.invalidate_usim(Domain::Cs, false);
            }
            Some(Cause::CONGESTION) => {
                counter.exhaust();
                Attempts::Exhausted
            }
            _ => {
                let attempts = counter.count_failure();
                if attempts == Attempts::Exhausted {
                    (registration.cs.alone, registration.cs.update_owed) = (true, true);
                }
                attempts
            }
        };
        self.owed.after_gprs_only = true;
        self.wait_to_retry(cx, attempts);
    }

    /// TS 24.008 4.7.3.2.5 item 2, 4.7.5.2.5 item 3.
    pub(crate) fn combined_failed(&mut self, cx: &mut Context<'_>, attempts: Attempts) {
        let registration = &mut *cx.registration;
        let location = registration.cs.location;
        let stays_updated = attempts == Attempts::Remain
            && location.status == UpdateStatus::Updated
            && location.lai == self.place.map(|place| place.rai.lai());
        if !stays_updated {
            registration.delete_identity(System::Cs);
            registration.set_status(System::Cs, UpdateStatus::NotUpdated);
            registration.equivalent_plmns.clear();
        }
        if attempts == Attempts::Exhausted {
            proceed_with_mm(cx);
        }
    }
}
