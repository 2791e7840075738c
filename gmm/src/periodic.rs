//! T3312, and T3323 under ISR (TS 24.008 4.7.2.2).

use nas_core::clause;
use nas_core::facts::{System, Tin};
use nas_core::host::Domain;
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::mobility::has_the_radio;
use crate::{Gmm, Registered};

impl Gmm {
    /// On leaving PMM-CONNECTED mode or the READY state, unless the network has deactivated periodic
    /// updates.
    pub(crate) fn start_periodic_timer(&self, cx: &mut Context<'_>) {
        if cx.tin() != Some(Tin::Guti) {
            cx.start_unless_zero(T3312, self.granted.t3312);
        }
    }

    /// T3312 has expired.
    pub(crate) fn periodic_update_due(&mut self, cx: &mut Context<'_>) {
        if !cx.is_attached(Domain::Ps) {
            return;
        }
        if cx.is_emergency_attached() && has_the_radio(cx) {
            return self.deregister(cx, clause!("24.008 4.7.2.2", "attached for emergencies only"));
        }
        cx.miss_periodic_update(System::Gprs);
        let substate = self.registered_substate(cx);
        let is_unreachable = matches!(
            substate,
            Registered::NoCellAvailable
                | Registered::PlmnSearch
                | Registered::UpdateNeeded
                | Registered::LimitedService
        );
        // Item a, which 4.1.1.2.1 extends to barring, and the clause's end to suspension.
        if is_unreachable || substate == Registered::Suspended {
            cx.lapse_association(System::Gprs);
        }
        if cx.is_isr_active()
            && (is_unreachable || cx.is_running(T3346))
            && let Some(length) = self.granted.t3323()
        {
            cx.start_for(T3323, length);
        }
    }

    /// T3323 has expired: the SGSN has let the MS go.
    pub(crate) fn isr_timer_expired(&mut self, cx: &mut Context<'_>) {
        if cx.is_attached(Domain::Ps) && cx.is_isr_active() {
            cx.decided(clause!("24.008 4.7.2.2", "ISR deactivated"));
            cx.deactivate_isr(System::Eps);
            if cx.cell_of(System::Gprs).is_none() {
                cx.lapse_association(System::Gprs);
            }
        }
    }
}
