//! What every accept does, and every end of a registration.

use nas_timers::Timer;

use crate::clause;
use crate::facts::{Association, GSM_UMTS, LTE, System, built};
use crate::host::{Cell, Clause, Notice, UpdateStatus};
use crate::machine::Signal;
use crate::runtime::Context;

impl Context<'_> {
    /// An attach or update is accepted: sets the status, resets the counters of unprotected rejects,
    /// allows the PLMN, and tells those who follow it.
    pub fn registered(&mut self, system: System) {
        let domain = system.domain();
        self.set_update_status(system, UpdateStatus::Updated);
        self.bring_into_step(system);
        if system == System::Cs {
            self.take_deferred_cs_effect();
        }
        self.consider_attached(domain);
        self.store_reject_cause(domain, None);
        if !self.is_emergency_attached()
            && let Some(plmn) = self.plmn()
        {
            self.reset_usim_rejects(domain);
            self.store_registered_plmn(Some(plmn));
            // TS 23.122 3.1, 3.1A: success, after a manual choice, lifts what forbade it.
            self.end_manual_attempt();
            self.allow_plmn(plmn, domain);
            if built::CSG
                && let Some(csg) = self.cell().and_then(Cell::group)
                && !self.is_member_of(csg)
            {
                self.allow_csg(csg);
                self.report_long_lists();
            }
        }
        self.signal(Signal::PlmnAccepted);
        if GSM_UMTS && system == System::Eps {
            self.signal(Signal::RegisteredInLte);
        }
        self.signal(Signal::Registered(system));
    }

    /// Records that a system is no longer attached, and tells those who follow it if it was.
    #[inline(never)]
    pub fn deregistered(&mut self, system: System) {
        if system == System::Cs && self.association() != Association::None {
            self.end_association();
        }
        if self.is_attached(system.domain()) {
            self.consider_detached(system.domain());
            self.signal(Signal::Deregistered(system));
        }
    }

    /// Sets the TIN after an accept of this packet system, which may offer `isr` (TS 24.301 5.5.3.2.4,
    /// TS 24.008 4.7.5.1.3).
    pub fn accept_isr(&mut self, system: System, isr: bool) {
        if !self.choose_tin(system, isr) {
            self.stop_periodic_timers_beside(system);
        }
    }

    /// Session management ends ISR, since the other core node does not have its bearers as they are
    /// (TS 24.301 6.1.5, TS 24.008 6.3).
    pub fn deactivate_isr_for_bearers(&mut self, keep: System) {
        if LTE && GSM_UMTS && self.is_isr_active() {
            self.decided(if keep == System::Eps {
                clause!("24.301 6.1.5", "ISR is deactivated locally")
            } else {
                clause!("24.008 6.3", "ISR is deactivated locally")
            });
            self.deactivate_isr(keep);
            self.stop_periodic_timers_beside(keep);
        }
    }

    /// Without ISR, the other packet system has no area to keep up.
    fn stop_periodic_timers_beside(&mut self, system: System) {
        if system == System::Eps {
            self.stop_all(&[Timer::T3312, Timer::T3323]);
        } else {
            self.stop_all(&[Timer::T3412, Timer::T3423]);
        }
    }

    /// Records that a protected message broke the specification, and is followed since its meaning
    /// is plain.
    pub fn tolerate(&mut self, clause: Clause) {
        self.decided(clause);
        self.notify(Notice::SloppyMessage);
    }
}
