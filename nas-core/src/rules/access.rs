//! Whether the UE may use the cell: service, barring and congestion back-off.

use nas_timers::{Duration, Timer};

use crate::host::{Cell, Config, Domain, Mode, Nmo, Rat, Rats, UpdateStatus};
use crate::identity::Plmn;
use crate::machine::{Context, Need, Registration, Signal, System};
use crate::registration::{Association, Connection, Extent, GSM_UMTS};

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

const fn back_off_timer(domain: Domain) -> Timer {
    match domain {
        Domain::Cs => Timer::T3246,
        Domain::Ps => Timer::T3346,
    }
}

#[doc(hidden)]
impl Registration {
    pub fn service(&self, system: System) -> Service {
        let domain = system.domain();
        match self.cell.as_ref().filter(|cell| system.runs_on(cell.rat)) {
            None => Service::NoCell,
            Some(_) if !self.is_usim_valid(domain) => Service::NoImsi,
            Some(cell) if !self.allows(cell, domain) => Service::Limited,
            Some(cell) if cell.suitable => Service::Normal,
            // Selection avoids such a cell, but it still takes an attach for emergency services.
            Some(_) if system == System::Eps && self.is_apn_refused_here() => Service::Normal,
            Some(_) => Service::Limited,
        }
    }

    /// Whether the UE has an emergency connection, and only a 2G cell in limited service: A/Gb mode
    /// has no emergency bearer services (TS 24.008 6.1.3.1).
    pub fn is_emergency_stranded(&self) -> bool {
        self.bearers.emergency != 0
            && self.cell.as_ref().is_some_and(|cell| cell.rat == Rat::Geran)
            && self.service(System::Gprs) != Service::Normal
    }

    fn is_apn_refused_here(&self) -> bool {
        !self.ps_domain.attached
            && matches!(self.bearers.attach_back_off, Some((Timer::BackOff, _)))
    }

    /// The network operation mode that a cell has for this USIM (TS 24.008 4.1.1.4.2).
    pub fn nmo(&self, cell: &Cell) -> Nmo {
        if cell.nmo_i && self.subscription.nmo_i_behaviour { Nmo::I } else { cell.nmo }
    }

    /// Whether the cell bars every access class of the USIM, or the radio layer reported barring.
    pub fn is_barred(&self, domain: Domain) -> bool {
        let Some(cell) = &self.cell else { return false };
        let barred = if domain == Domain::Cs { cell.barred_cs } else { cell.barred_ps }.bits();
        self.domain(domain).barred
            || barred & 0xfbff != 0 && self.subscription.classes_in(cell.plmn) & !barred == 0
    }

    /// Whether neither domain has a connection, or is asking for one.
    pub fn is_idle(&self) -> bool {
        self.ps_domain.connection == Connection::Idle
            && self.cs_domain.connection == Connection::Idle
    }

    /// Whether MM has a connection, or is about to ask for one after CS fallback (TS 24.008 4.7.5.1).
    pub fn is_in_circuit_transaction(&self) -> bool {
        self.cs_domain.connection != Connection::Idle || self.cs.falling_back
    }

    /// In A/Gb mode the MS is in operation mode B: a circuit connection takes the whole radio
    /// (TS 24.008 4.2.4.2.8, 4.2.5.1.2).
    pub fn is_gprs_suspended(&self) -> bool {
        GSM_UMTS
            && self.cell.as_ref().is_some_and(|cell| cell.rat == Rat::Geran)
            && self.is_in_circuit_transaction()
    }

    /// Whether the UE is "configured to use AC11 - 15 in selected PLMN".
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn is_high_priority(&self) -> bool {
        self.cell.as_ref().is_some_and(|cell| self.subscription.is_high_priority_in(cell.plmn))
    }

    /// The effective network operation mode: whether GMM, not MM, registers for circuit services on
    /// this 2G or 3G cell (TS 24.008 4.1.1.2).
    pub fn is_combined(&self, config: &Config) -> bool {
        self.cs.combining || self.may_combine(config) && self.ps_domain.wanted && !self.cs.alone
    }

    fn may_combine(&self, config: &Config) -> bool {
        config.mode == Mode::CsPs
            && self.service(System::Gprs) == Service::Normal
            && self.cell.as_ref().is_some_and(|cell| self.nmo(cell) == Nmo::I)
            && self.is_barred(Domain::Ps) == self.is_barred(Domain::Cs)
    }

    /// Whether T3246 or T3346 was started in this PLMN or an equivalent one.
    fn is_in_back_off_plmn(&self, domain: Domain) -> bool {
        match (&self.cell, self.domain(domain).back_off_plmn) {
            (Some(cell), Some(plmn)) => self.are_equivalent(cell.plmn, plmn),
            _ => true,
        }
    }

    /// Whether T3246 or T3346 would hold back a request here (TS 24.301 5.3.9, TS 24.008 4.1.1.7).
    pub fn back_off_holds(&self, domain: Domain, normal_priority: bool) -> bool {
        let overridden = normal_priority && self.domain(domain).back_off_low_priority;
        self.timers.is_running(back_off_timer(domain))
            && self.is_in_back_off_plmn(domain)
            && !overridden
            && !self.is_high_priority()
    }

    pub fn is_attach_limited(&self, config: &Config) -> bool {
        self.timers.is_running(Timer::AttachLimit)
            && config.attaches_per_hour.is_some_and(|limit| self.attaches >= limit)
    }
}

#[doc(hidden)]
impl Context<'_> {
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn service(&self, system: System) -> Service {
        self.registration.service(system)
    }

    /// Whether the technology is built and configured, and the card gives access to it.
    pub fn supports(&self, rat: Rat) -> bool {
        self.config.rats.intersection(Rats::BUILT).contains(rat)
            && !(rat == Rat::Eutran && self.registration.subscription.is_gsm_sim())
    }

    /// Whether "A/Gb mode or Iu mode is supported by the UE".
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn supports_gsm_umts(&self) -> bool {
        crate::registration::GSM_UMTS && (self.supports(Rat::Utran) || self.supports(Rat::Geran))
    }

    /// Whether the UE is to be registered for circuit services, and may be.
    pub fn wants_cs(&self) -> bool {
        self.registration.cs_domain.wanted && self.registration.is_usim_valid(Domain::Cs)
    }

    pub fn is_combined(&self) -> bool {
        self.registration.is_combined(self.config)
    }

    /// Whether GMM, not MM, carries short messages in 2G and 3G.
    pub fn is_sms_packet_switched(&self) -> bool {
        self.config.mode == Mode::Ps || self.registration.gprs.holds_mm
    }

    /// Whether this cell takes combined procedures of GMM, even if MM has been told to act alone.
    pub fn may_combine(&self) -> bool {
        self.registration.may_combine(self.config)
    }

    pub fn is_barred(&self, domain: Domain) -> bool {
        self.registration.is_barred(domain)
    }

    /// The radio layer bars emergencies, and requests that override EAB, apart from other access.
    /// So its last refusal does not hold them back (TS 24.301 D.1, TS 24.008 L.1).
    pub fn retry_barred_access_for(&mut self, need: Need) {
        let subscription = &self.registration.subscription;
        let overrides_eab = need.normal_priority
            && subscription.dual_priority
            && subscription.extended_access_barring;
        if need.emergency || overrides_eab {
            self.registration.ps_domain.barred = false;
        }
    }

    /// Whether the configured limit on attaches an hour holds back another. Emergencies are the
    /// caller's exception.
    pub fn is_attach_limited(&self) -> bool {
        self.registration.is_attach_limited(self.config)
    }

    /// Counts an ATTACH REQUEST towards that limit.
    pub fn count_attach(&mut self) {
        if self.config.attaches_per_hour.is_some() {
            if !self.is_running(Timer::AttachLimit) {
                self.registration.attaches = 0;
                self.start(Timer::AttachLimit);
            }
            self.registration.attaches = self.registration.attaches.saturating_add(1);
        }
    }

    /// Whether the cell bars emergency calls: class 10, and any special class we hold.
    pub fn is_emergency_barred(&self, domain: Domain) -> bool {
        let Some(cell) = &self.registration.cell else { return false };
        let barred = if domain == Domain::Cs { cell.barred_cs } else { cell.barred_ps }.bits();
        let special = self.registration.subscription.classes_in(cell.plmn) & 0xf800;
        (special | 1 << 10) & !barred == 0
    }

    pub fn is_high_priority(&self) -> bool {
        self.registration.is_high_priority()
    }

    /// Whether requests carry the low priority indicator, emergencies and overrides apart
    /// (TS 24.301 4.2A, TS 24.008 1.8).
    pub fn is_low_priority(&self) -> bool {
        self.registration.subscription.low_priority && !self.is_high_priority()
    }

    /// Starts T3246 or T3346: with the network's value if it can be trusted, else a random one.
    pub fn back_off(&mut self, domain: Domain, trusted: Option<Duration>, low_priority: bool) {
        let timer = back_off_timer(domain);
        match trusted {
            Some(length) => self.start_for(timer, length),
            None => self.start(timer),
        }
        let plmn = self.registration.cell.as_ref().map(|cell| cell.plmn);
        let state = self.registration.domain_mut(domain);
        state.back_off_plmn = plmn;
        state.back_off_low_priority = low_priority;
    }

    /// Whether T3246 or T3346 holds back a request. Ask only when about to make one: in a PLMN not
    /// equivalent to the one that started it, this stops the timer (TS 24.301 5.3.9, TS 24.008
    /// 4.1.1.7). Emergencies and paging responses are the caller's exceptions.
    #[inline(never)]
    pub fn is_backed_off(&mut self, domain: Domain, normal_priority: bool) -> bool {
        if !self.registration.is_in_back_off_plmn(domain) {
            self.stop(back_off_timer(domain));
        }
        self.registration.back_off_holds(domain, normal_priority)
    }

    /// What every accepted attach or update does: sets the status, resets the counters of
    /// unprotected rejects, allows the PLMN, and tells the other machines.
    pub fn registered(&mut self, system: System) {
        let registration = &mut *self.registration;
        registration.set_status(system, UpdateStatus::Updated);
        registration.gprs.periodic_update_missed &= system != System::Gprs;
        registration.gprs.pmm_out_of_step &= system == System::Cs;
        registration.cs.after_release.take_if(|_| system == System::Cs);
        let state = registration.domain_mut(system.domain());
        state.attached = true;
        state.cause = None;
        if !registration.emergency
            && let Some(cell) = registration.cell
        {
            registration.domain_mut(system.domain()).usim_rejects.reset();
            registration.registered_plmn = Some(cell.plmn);
            // TS 23.122 3.1, 3.1A: success, after a manual choice, lifts what forbade it.
            registration.manual_override = false;
            registration.forbidden.plmns.remove(cell.plmn);
            registration.forbidden.set_aside.remove(&(cell.plmn, Extent::Whole));
            if system != System::Cs {
                registration.forbidden.packet_plmns.remove(cell.plmn);
                registration.forbidden.set_aside.remove(&(cell.plmn, Extent::Packet));
            }
            if let Some(csg) = cell.group().filter(|&csg| !registration.is_member_of(csg)) {
                self.allow_csg(csg);
            }
        }
        self.signal(Signal::Registered(system));
    }

    /// Records that a system is no longer attached, and tells the other machines if it was.
    #[inline(never)]
    pub fn deregistered(&mut self, system: System) {
        if system == System::Cs {
            self.registration.cs.association = Association::None;
        }
        if core::mem::take(&mut self.registration.domain_mut(system.domain()).attached) {
            self.signal(Signal::Deregistered(system));
        }
    }

    /// Replaces the equivalent PLMNs by those of an accept, or deletes them if it had none
    /// (TS 24.301 5.3.4, 5.5.1.2.4; TS 24.008 4.4.4.6).
    pub fn store_equivalent_plmns(&mut self, plmns: &mut dyn Iterator<Item = Plmn>) {
        let registration = &mut *self.registration;
        registration.equivalent_plmns.clear();
        for plmn in plmns {
            if let Some(cell) = &registration.cell {
                registration.equivalent_plmns.append(cell.plmn);
            }
            registration.equivalent_plmns.append(plmn);
        }
        registration.equivalents_unchecked = true;
        self.check_equivalent_plmns();
    }

    /// Takes the forbidden PLMNs off a new list, but not until any emergency is over (TS 24.301
    /// 5.5.3.2.4; TS 24.008 4.7.5.1.3). The PLMN that gave the list is first, and stays.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn check_equivalent_plmns(&mut self) {
        let in_emergency = self.registration.emergency || self.registration.bearers.emergency != 0;
        if in_emergency || !core::mem::take(&mut self.registration.equivalents_unchecked) {
            return;
        }
        let packet_matters = self.supports(Rat::Eutran) || self.config.mode == Mode::Ps;
        let registration = &mut *self.registration;
        let forbidden = &registration.forbidden;
        let is_forbidden = |plmn: &&Plmn| {
            forbidden.plmns.list.contains(plmn)
                || packet_matters && forbidden.packet_plmns.list.contains(plmn)
        };
        while let Some(&plmn) = registration.equivalent_plmns.iter().skip(1).find(is_forbidden) {
            registration.equivalent_plmns.remove(&plmn);
        }
    }
}
