//! Whether the UE may use the cell: service, barring and congestion back-off.

use nas_timers::Timer;

use crate::facts::{Facts, GSM_UMTS, System};
use crate::host::{Cell, Domain, Mode, Nmo, Rat};
use crate::machine::Need;

/// The bit of access class 10, which stands for emergency calls.
const EMERGENCY_CLASS: u16 = 1 << 10;
/// The bits of access classes 11 to 15.
const SPECIAL_CLASSES: u16 = 0xf800;

/// What a system can get from the current cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Service {
    /// There is no cell on which its protocol runs.
    NoCell,
    /// Emergency calls only: the USIM is missing or invalid.
    NoImsi,
    /// Emergency calls only: the cell is only acceptable, or is forbidden.
    Limited,
    /// It may register.
    Normal,
}

pub(super) const fn back_off_timer(domain: Domain) -> Timer {
    match domain {
        Domain::Cs => Timer::T3246,
        Domain::Ps => Timer::T3346,
    }
}

fn barred_classes(cell: &Cell, domain: Domain) -> u16 {
    match domain {
        Domain::Cs => cell.barred_cs.bits(),
        Domain::Ps => cell.barred_ps.bits(),
    }
}

/// Service.
impl Facts {
    /// What a system can get from the current cell.
    pub fn service(&self, system: System) -> Service {
        let domain = system.domain();
        let Some(cell) = self.cell_of(system) else { return Service::NoCell };
        if !self.is_usim_valid(domain) {
            return Service::NoImsi;
        }
        // Selection avoids a cell that has refused the APN, but it still takes an emergency attach.
        let is_suitable = cell.suitable || system == System::Eps && self.is_apn_refused_here();
        if is_suitable && self.allows(cell, domain) { Service::Normal } else { Service::Limited }
    }

    fn is_apn_refused_here(&self) -> bool {
        !self.is_attached(Domain::Ps)
            && matches!(self.bearers().attach_back_off, Some((Timer::BackOff, _)))
    }

    /// Whether the UE has an emergency connection, and only a 2G cell in limited service: A/Gb mode
    /// has no emergency bearer services (TS 24.008 6.1.3.1).
    #[inline]
    pub fn is_emergency_stranded(&self) -> bool {
        GSM_UMTS
            && self.has_emergency_bearer()
            && self.rat() == Some(Rat::Geran)
            && self.service(System::Gprs) != Service::Normal
    }

    /// In A/Gb mode the MS is in operation mode B: a circuit connection takes the whole radio
    /// (TS 24.008 4.2.4.2.8, 4.2.5.1.2).
    #[inline]
    pub fn is_gprs_suspended(&self) -> bool {
        GSM_UMTS && self.rat() == Some(Rat::Geran) && self.is_in_circuit_transaction()
    }
}

/// The network operation mode (TS 24.008 4.1.1.2).
impl Facts {
    /// The mode that a cell has for this USIM (TS 24.008 4.1.1.4.2).
    pub fn nmo(&self, cell: &Cell) -> Nmo {
        if cell.nmo_i && self.subscription().nmo_i_behaviour { Nmo::I } else { cell.nmo }
    }

    /// Whether an MS in operation mode A or B is on a cell in network operation mode I.
    pub fn is_in_mode_one(&self) -> bool {
        self.config().mode == Mode::CsPs
            && self.cell_of(System::Gprs).is_some_and(|cell| self.nmo(cell) == Nmo::I)
    }

    /// Whether this cell takes combined procedures of GMM, even if MM has been told to act alone.
    pub fn may_combine(&self) -> bool {
        self.is_in_mode_one()
            && self.service(System::Gprs) == Service::Normal
            && self.is_barred(Domain::Ps) == self.is_barred(Domain::Cs)
    }

    /// Whether GMM, not MM, registers for circuit services on this 2G or 3G cell.
    pub fn is_combined_by_gmm(&self) -> bool {
        self.combined_procedure().is_some()
            || self.may_combine() && self.is_wanted(Domain::Ps) && !self.is_left_to_mm()
    }

    /// Whether GMM, not MM, carries short messages in 2G and 3G.
    pub fn is_sms_packet_switched(&self) -> bool {
        self.config().mode == Mode::Ps || self.expects_sms_via_gprs()
    }
}

/// Barring and priority.
impl Facts {
    /// Whether the cell bars every access class of the USIM, or the radio layer reported barring.
    pub fn is_barred(&self, domain: Domain) -> bool {
        let Some(cell) = self.cell() else { return false };
        let barred = barred_classes(cell, domain);
        self.is_access_refused(domain)
            || barred & !EMERGENCY_CLASS != 0
                && self.subscription().classes_in(cell.plmn) & !barred == 0
    }

    /// Whether the cell bars emergency calls: class 10, and any special class we hold.
    pub fn is_emergency_barred(&self, domain: Domain) -> bool {
        let Some(cell) = self.cell() else { return false };
        let special = self.subscription().classes_in(cell.plmn) & SPECIAL_CLASSES;
        (special | EMERGENCY_CLASS) & !barred_classes(cell, domain) == 0
    }

    /// The radio layer bars emergencies, and requests that override EAB, apart from other access.
    /// So its last refusal does not hold them back (TS 24.301 D.1, TS 24.008 L.1).
    pub fn retry_barred_access_for(&mut self, need: Need) {
        let subscription = self.subscription();
        let overrides_eab = need.normal_priority
            && subscription.dual_priority
            && subscription.extended_access_barring;
        if need.emergency || overrides_eab {
            self.retry_access(Domain::Ps);
        }
    }

    /// Whether the UE is "configured to use AC11 - 15 in selected PLMN".
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn is_high_priority(&self) -> bool {
        self.cell().is_some_and(|cell| self.subscription().is_high_priority_in(cell.plmn))
    }

    /// Whether requests carry the low priority indicator, emergencies and overrides apart
    /// (TS 24.301 4.2A, TS 24.008 1.8).
    #[inline]
    pub fn is_low_priority(&self) -> bool {
        self.subscription().low_priority && !self.is_high_priority()
    }
}

/// Back-offs.
impl Facts {
    /// Whether T3246 or T3346 was started in this PLMN or an equivalent one.
    pub(super) fn is_in_back_off_plmn(&self, domain: Domain) -> bool {
        match (self.plmn(), self.back_off(domain).plmn) {
            (Some(here), Some(there)) => self.are_equivalent(here, there),
            _ => true,
        }
    }

    /// Whether T3246 or T3346 holds back a request here (TS 24.301 5.3.9, TS 24.008 4.1.1.7).
    /// Emergencies and paging responses are the caller's exceptions.
    #[inline(never)]
    pub fn is_backed_off(&self, domain: Domain, normal_priority: bool) -> bool {
        let is_overridden = normal_priority && self.back_off(domain).low_priority;
        self.is_running(back_off_timer(domain))
            && self.is_in_back_off_plmn(domain)
            && !is_overridden
            && !self.is_high_priority()
    }

    /// Whether the configured limit on attaches an hour holds back another. Emergencies are the
    /// caller's exception.
    pub fn is_attach_limited(&self) -> bool {
        self.is_running(Timer::AttachLimit)
            && self.config().attaches_per_hour.is_some_and(|limit| self.attaches() >= limit)
    }
}
