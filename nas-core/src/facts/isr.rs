//! The TIN, and what decides whether idle mode signalling reduction can go on (TS 23.401 4.3.5.6;
//! TS 24.301 5.5.3.2.4; TS 24.008 4.7.5.1.3).

use super::built::IfBuilt;
use super::{Changes, Facts, GSM_UMTS, LTE, System};
use crate::host::Rat;
use crate::persist;

pub(super) type IfBothSystems<T> = IfBuilt<T, { (LTE && GSM_UMTS) as usize }>;

/// The temporary identity used in the next update.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Tin {
    /// "GUTI".
    Guti,
    /// "P-TMSI".
    Ptmsi,
    /// "RAT-related TMSI": ISR is active.
    RatRelated,
}

impl Tin {
    /// The identity of a packet system.
    fn of(system: System) -> Self {
        if system == System::Eps { Self::Guti } else { Self::Ptmsi }
    }
}

/// What the two core nodes have missed of the UE.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Isr {
    t3412_expired: bool,
    t3312_expired: bool,
    /// The UE left PMM-CONNECTED mode for LTE with no handover, and has sent no update since.
    pmm_out_of_step: bool,
}

impl Isr {
    pub const NEW: Self =
        Self { t3412_expired: false, t3312_expired: false, pmm_out_of_step: false };
}

impl Facts {
    /// The TIN. A UE has none unless it has both LTE and 2G or 3G.
    #[inline]
    pub fn tin(&self) -> Option<Tin> {
        self.tin.get()
    }

    /// Whether ISR is active.
    #[inline]
    pub fn is_isr_active(&self) -> bool {
        self.tin() == Some(Tin::RatRelated)
    }

    /// Deactivates ISR locally, if it is active: the next update uses the identity of `keep`.
    pub fn deactivate_isr(&mut self, keep: System) {
        if self.is_isr_active() {
            self.set_tin(Some(Tin::of(keep)));
        }
    }

    /// Sets the TIN after an accept of this system, and tells whether ISR is now active. The
    /// network's `isr` counts only if the other node has had every periodic update.
    pub(crate) fn choose_tin(&mut self, system: System, isr: bool) -> bool {
        let (other, has_both) = if system == System::Eps {
            (System::Gprs, self.supports_gsm_umts())
        } else {
            (System::Eps, self.supports(Rat::Eutran))
        };
        let other_knows_ue =
            self.tin() == Some(Tin::of(other)) && !self.has_missed_periodic_update(other);
        let is_active = isr && (self.is_isr_active() || other_knows_ue);
        let tin = if is_active { Tin::RatRelated } else { Tin::of(system) };
        self.set_tin(has_both.then_some(tin));
        is_active
    }

    pub(super) fn set_tin(&mut self, tin: Option<Tin>) {
        self.changes.set_in(Changes::RECORD, &mut self.tin, IfBothSystems::new(tin));
    }

    /// Whether T3412 or T3312 has expired since the last accept of that system.
    pub fn has_missed_periodic_update(&self, system: System) -> bool {
        let isr = &self.volatile.isr;
        if system == System::Eps { isr.t3412_expired } else { isr.t3312_expired }
    }

    /// T3412 or T3312 has expired.
    pub fn miss_periodic_update(&mut self, system: System) {
        let isr = &mut self.volatile.isr;
        match system {
            System::Eps => isr.t3412_expired = true,
            System::Gprs => isr.t3312_expired = true,
            System::Cs => {}
        }
    }

    /// This system's core node has accepted a request, and so knows where the UE is.
    pub(crate) fn bring_into_step(&mut self, system: System) {
        let isr = &mut self.volatile.isr;
        match system {
            System::Eps => isr.t3412_expired = false,
            System::Gprs => isr.t3312_expired = false,
            System::Cs => return,
        }
        isr.pmm_out_of_step = false;
    }

    /// Whether the SGSN may still take the MS for PMM-CONNECTED (TS 24.008 4.7.5.1).
    pub fn is_pmm_out_of_step(&self) -> bool {
        self.volatile.isr.pmm_out_of_step
    }

    /// The UE has left PMM-CONNECTED mode for LTE with no handover.
    pub fn leave_pmm_connected_mode(&mut self) {
        self.volatile.isr.pmm_out_of_step = true;
    }

    /// A tracking area update is on its way, of which the SGSN will hear.
    pub fn resynchronise_pmm_mode(&mut self) {
        self.volatile.isr.pmm_out_of_step = false;
    }
}

persist!(enum Tin [Tin::Guti, Tin::Ptmsi, Tin::RatRelated]);
persist!(struct Isr { t3412_expired, t3312_expired, pmm_out_of_step });
