//! T3412, and T3423 under ISR (TS 24.301 5.3.5).

use nas_core::clause;
use nas_core::facts::{GSM_UMTS, OwedUpdate, System};
use nas_core::host::Domain;
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::{Emm, Registered, State};

impl Emm {
    /// T3412 has expired.
    pub(crate) fn periodic_update_due(&mut self, cx: &mut Context<'_>) {
        if !self.phase.has_context() {
            return;
        }
        if cx.is_emergency_attached() && self.position.is_in_s1_mode() {
            return self.deregister(cx, clause!("24.301 5.3.5", "attached for emergency services"));
        }
        cx.miss_periodic_update(System::Eps);
        if cx.is_asleep() {
            return;
        }
        // A request may be waiting for its connection.
        let substate = match self.state {
            State::Registered(substate) => substate,
            _ => Registered::NormalService,
        };
        if substate == Registered::NoCellAvailable {
            cx.lapse_association(System::Eps);
        }
        let can_update = matches!(
            substate,
            Registered::NormalService
                | Registered::AttemptingToUpdate
                | Registered::AttemptingToUpdateMm
        );
        if GSM_UMTS
            && cx.is_isr_active()
            && (!can_update || cx.is_running(T3346))
            && let Some(length) = self.granted.t3423()
        {
            cx.start_for(T3423, length);
        }
    }

    /// T3423 has expired: the MME has let the UE go, and with it the link to the VLR.
    pub(crate) fn isr_timer_expired(&mut self, cx: &mut Context<'_>) {
        cx.deactivate_isr(System::Gprs);
        if cx.cell_of(System::Eps).is_none() {
            cx.lapse_association(System::Eps);
        }
        // TS 24.008 4.7.5.2.1, 4.4.1 c: whoever updates for circuit services in 2G or 3G renews it.
        cx.lapse_association(System::Gprs);
        if cx.is_attached(Domain::Cs) {
            cx.owe_location_update(OwedUpdate::T3423Expired);
        }
    }
}
