//! T3312, and T3323 under ISR (TS 24.008 4.7.2.2).

use nas_core::clause;
use nas_core::ie::GprsTimer;
use nas_core::machine::{Context, System};
use nas_core::registration::Tin;
use nas_timers::Duration;
use nas_timers::Timer::{self, *};

use crate::mobility::has_the_radio;
use crate::{Gmm, Registered};

impl Gmm {
    /// On leaving PMM-CONNECTED mode, or the READY state.
    pub(crate) fn start_periodic_timer(&mut self, cx: &mut Context<'_>) {
        if self.granted.t3312 != 0 && cx.registration.tin != Some(Tin::Guti) {
            cx.start_for(T3312, Duration::from_secs(self.granted.t3312));
        }
    }

    pub(crate) fn periodic_timer_expired(&mut self, cx: &mut Context<'_>, timer: Timer) {
        match timer {
            _ if !cx.registration.ps_domain.attached => {}
            T3312 if cx.registration.emergency && has_the_radio(cx) => {
                self.deregister(cx, clause!("24.008 4.7.2.2", "attached for emergencies only"));
            }
            T3312 => self.periodic_update_due(cx),
            T3323 => self.deactivate_isr(cx),
            T3412 => self.owed.tracking_area_update = true,
            // TS 24.008 4.7.5.2.1: the MME has let the MS go, and with it the link to the VLR.
            _ => cx.registration.cs.association.lapse_for(System::Gprs),
        }
    }

    fn periodic_update_due(&mut self, cx: &mut Context<'_>) {
        self.owed.periodic = true;
        let substate = self.registered_substate(cx);
        let unreachable = matches!(
            substate,
            Registered::NoCellAvailable
                | Registered::PlmnSearch
                | Registered::UpdateNeeded
                | Registered::LimitedService
        );
        // Item a, which 4.1.1.2.1 extends to barring, and the clause's end to suspension.
        if unreachable || substate == Registered::Suspended {
            cx.registration.cs.association.lapse_for(System::Gprs);
        }
        if cx.registration.tin == Some(Tin::RatRelated) && (unreachable || cx.is_running(T3346)) {
            // Table 11.3a: with no value of its own it is as long as the plain T3312.
            let default = match self.granted.t3312_extended {
                Some(_) => cx.length(T3312),
                None => Duration::from_secs(self.granted.t3312),
            };
            match self.granted.t3323.map_or(Some(default), GprsTimer::duration) {
                Some(length) => cx.start_for(T3323, length),
                None => self.deactivate_isr(cx),
            }
        }
    }

    fn deactivate_isr(&mut self, cx: &mut Context<'_>) {
        if cx.registration.tin == Some(Tin::RatRelated) {
            cx.decided(clause!("24.008 4.7.2.2", "ISR deactivated"));
            cx.registration.tin = Some(Tin::Guti);
            self.owed.update = true;
        }
    }
}
