//! What several machines touch lives here, once.

mod association;
mod forbidden;
mod list;
mod random;
mod standing;
mod subscription;

#[doc(hidden)]
pub use association::Association;
pub use forbidden::*;
pub use list::List;
use nas_timers::{Instant, TimerTable};
pub use random::Random;
pub use standing::*;
pub use subscription::Subscription;

use crate::capacity;
use crate::host::{
    Cell, CsLocation, Csg, Domain, EpsLocation, GprsLocation, PowerSaving, UpdateStatus,
};
use crate::identity::{Imsi, Lai, Plmn, Tai};
use crate::ie::EpsNetworkFeatureSupport;
use crate::rules::{Pace, Power};
use crate::security::wipe;

/// Whether LTE is built. Branches on these constants cost no flash.
pub const LTE: bool = cfg!(feature = "lte");
/// Whether 2G and 3G are built.
pub const GSM_UMTS: bool = cfg!(feature = "gsm-umts");

/// What the machines share: identities, update statuses, counters, lists and timers.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Registration {
    #[doc(hidden)]
    pub powered: bool,
    #[doc(hidden)]
    pub ps_domain: DomainState,
    #[doc(hidden)]
    pub cs_domain: DomainState,
    /// The cell the UE is on.
    #[doc(hidden)]
    pub cell: Option<Cell>,
    /// The cell it was last on before that one was reported, across any time without coverage.
    #[doc(hidden)]
    pub previous_cell: Option<Cell>,
    #[doc(hidden)]
    pub eps: Eps,
    #[doc(hidden)]
    pub bearers: Bearers,
    #[doc(hidden)]
    pub power: Power,
    #[doc(hidden)]
    pub tin: Option<Tin>,
    /// Attached, or attaching, for emergency bearer services only.
    #[doc(hidden)]
    pub emergency: bool,
    /// TS 24.301 4.5. Network selection acts on it, and ends it.
    #[doc(hidden)]
    pub eutran_disabled: Option<EutranDisabled>,
    /// The PLMN the user chose, in manual mode.
    #[doc(hidden)]
    pub manual_plmn: Option<Plmn>,
    /// The group the user chose, in manual CSG selection mode.
    #[doc(hidden)]
    pub manual_csg: Option<Csg>,
    /// The user has just chosen either, so it is tried once even if forbidden (TS 23.122 4.4.3.1.2).
    #[doc(hidden)]
    pub manual_override: bool,
    /// The radio layer is searching for PLMNs, and not just at the slow pace of a UE with no cell.
    #[doc(hidden)]
    pub searching: bool,
    /// New rules send the radio layer to another cell, and it has yet to say which.
    #[doc(hidden)]
    pub moving: bool,
    pub(crate) ps_pace: Pace,
    pub(crate) cs_pace: Pace,
    #[doc(hidden)]
    pub registered_plmn: Option<Plmn>,
    /// The usage setting, if the user has changed it since switch-on.
    #[doc(hidden)]
    pub voice_centric: Option<bool>,
    /// Attaches begun while `Timer::AttachLimit` has been running.
    #[doc(hidden)]
    pub attaches: u8,
    #[doc(hidden)]
    pub random: Random,
    #[doc(hidden)]
    pub gprs: Gprs,
    #[doc(hidden)]
    pub cs: Cs,
    #[doc(hidden)]
    pub timers: TimerTable,
    #[doc(hidden)]
    pub equivalent_plmns: List<Plmn, 16>,
    /// They came during an emergency, so some may be forbidden.
    pub(crate) equivalents_unchecked: bool,
    #[doc(hidden)]
    pub allowed_csgs: List<Csg, { capacity::CSGS }>,
    #[doc(hidden)]
    pub subscription: Subscription,
    #[doc(hidden)]
    pub forbidden: Forbidden,
}

/// For how long E-UTRA is disabled (TS 24.301 4.5).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum EutranDisabled {
    /// Until another PLMN is selected, or `Timer::EutranDisabled` expires.
    InThisPlmn,
    /// Until the user attaches for packet services again.
    UntilAttach,
    /// Until switch-off or removal of the USIM.
    UntilSwitchOff,
}

impl Registration {
    /// The data of a UE that is switched off and has never had a USIM.
    #[doc(hidden)]
    pub const fn new(seed: u32) -> Self {
        Self {
            powered: false,
            ps_domain: DomainState::new(),
            cs_domain: DomainState::new(),
            cell: None,
            previous_cell: None,
            eps: Eps::new(),
            bearers: Bearers {
                active: 0,
                emergency: 0,
                emergency_pending: false,
                out_of_step: false,
                traffic: None,
                control_plane_only: 0,
                normal_priority: false,
                attach_back_off: None,
            },
            power: Power::new(PowerSaving::OFF),
            tin: None,
            emergency: false,
            eutran_disabled: None,
            manual_plmn: None,
            manual_csg: None,
            manual_override: false,
            searching: false,
            moving: false,
            ps_pace: Pace::NONE,
            cs_pace: Pace::NONE,
            registered_plmn: None,
            voice_centric: None,
            attaches: 0,
            random: Random::new(seed),
            gprs: Gprs::new(),
            cs: Cs::new(),
            timers: TimerTable::new(),
            equivalent_plmns: List::new(),
            equivalents_unchecked: false,
            allowed_csgs: List::new(),
            subscription: Subscription::new(),
            forbidden: Forbidden::new(),
        }
    }

    /// The IMSI, while a USIM is inserted.
    pub fn imsi(&self) -> Option<Imsi> {
        self.subscription.owner.filter(|_| self.subscription.inserted)
    }

    /// The cell the UE is on.
    pub fn cell(&self) -> Option<&Cell> {
        self.cell.as_ref()
    }

    /// The GUTI, last visited registered TAI and EPS update status.
    pub fn eps_location(&self) -> EpsLocation {
        self.eps.location
    }

    /// The P-TMSI, its signature, the RAI and the GPRS update status.
    pub fn gprs_location(&self) -> GprsLocation {
        self.gprs.location
    }

    /// The TMSI, the LAI and the update status.
    pub fn cs_location(&self) -> CsLocation {
        self.cs.location
    }

    /// The update status of one system.
    pub fn update_status(&self, system: System) -> UpdateStatus {
        match system {
            System::Eps => self.eps.location.status,
            System::Gprs => self.gprs.location.status,
            System::Cs => self.cs.location.status,
        }
    }

    /// The TAI list.
    pub fn tai_list(&self) -> &[Tai] {
        &self.eps.tai_list
    }

    /// The equivalent PLMNs, with the PLMN that gave them.
    pub fn equivalent_plmns(&self) -> &[Plmn] {
        &self.equivalent_plmns
    }

    /// The forbidden PLMNs, oldest first.
    pub fn forbidden_plmns(&self) -> &[Plmn] {
        &self.forbidden.plmns.list
    }

    /// The PLMNs forbidden for GPRS and EPS services, oldest first.
    pub fn forbidden_plmns_for_gprs(&self) -> &[Plmn] {
        &self.forbidden.packet_plmns.list
    }

    /// The tracking areas forbidden for roaming, oldest first.
    pub fn forbidden_tas_for_roaming(&self) -> &[Tai] {
        &self.forbidden.roaming.tas
    }

    /// The tracking areas forbidden for regional provision of service, oldest first.
    pub fn forbidden_tas_for_regional_service(&self) -> &[Tai] {
        &self.forbidden.regional.tas
    }

    /// The location areas forbidden for roaming, oldest first.
    pub fn forbidden_las_for_roaming(&self) -> &[Lai] {
        &self.forbidden.roaming.las
    }

    /// The location areas forbidden for regional provision of service, oldest first.
    pub fn forbidden_las_for_regional_service(&self) -> &[Lai] {
        &self.forbidden.regional.las
    }

    /// Whether the UE is a member of this closed subscriber group.
    pub fn is_member_of(&self, csg: Csg) -> bool {
        self.allowed_csgs.contains(&csg)
            || self.subscription.operator_csgs.contains(&csg) && !self.forbidden.csgs.contains(&csg)
    }

    /// Whether a USIM is inserted and counts as valid for this domain.
    pub fn is_usim_valid(&self, domain: Domain) -> bool {
        self.subscription.inserted && !self.domain(domain).usim_invalid
    }

    /// The power saving that the network has granted.
    pub fn power_saving(&self) -> PowerSaving {
        if self.ps_domain.attached { self.power.granted } else { PowerSaving::OFF }
    }

    /// Whether power saving mode is active.
    pub fn is_asleep(&self) -> bool {
        self.power.asleep
    }

    /// What the LTE network said it supports, such as emergency bearers and IMS voice.
    pub fn eps_network_features(&self) -> EpsNetworkFeatureSupport {
        self.eps.features
    }

    /// What the 2G or 3G network said it supports, in its last accept.
    #[cfg(feature = "gsm-umts")]
    pub fn gprs_network_features(&self) -> crate::ie::NetworkFeatureSupport {
        self.gprs.features
    }

    /// Whether the radio layer may follow an unsecured redirection from LTE to GERAN: only once this
    /// PLMN has accepted the UE without forbidding it (TS 24.301 5.5.1.2.4).
    pub fn allows_unsecured_redirection(&self) -> bool {
        !self.eps.redirection_forbidden
            && self.cell.as_ref().is_some_and(|cell| Some(cell.plmn) == self.registered_plmn)
    }

    /// The mobility management timers.
    pub fn timers(&self) -> &TimerTable {
        &self.timers
    }

    /// When the first of them expires.
    #[doc(hidden)]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn next_deadline(&self) -> Option<Instant> {
        self.timers.next().map(|(_, deadline)| deadline)
    }
}

#[doc(hidden)]
impl Registration {
    pub fn domain(&self, domain: Domain) -> &DomainState {
        match domain {
            Domain::Cs => &self.cs_domain,
            Domain::Ps => &self.ps_domain,
        }
    }

    pub fn domain_mut(&mut self, domain: Domain) -> &mut DomainState {
        match domain {
            Domain::Cs => &mut self.cs_domain,
            Domain::Ps => &mut self.ps_domain,
        }
    }

    pub fn set_status(&mut self, system: System, status: UpdateStatus) {
        match system {
            System::Eps => self.eps.location.status = status,
            System::Gprs => self.gprs.location.status = status,
            System::Cs => self.cs.location.status = status,
        }
    }

    /// Deletes a system's temporary identity, areas and keys: what a reject deletes.
    pub fn delete_identity(&mut self, system: System) {
        match system {
            System::Eps => {
                self.eps.location.guti = None;
                self.eps.location.last_tai = None;
                self.eps.tai_list.clear();
                self.eps.keys_revoked = true;
            }
            System::Gprs => {
                let status = self.gprs.location.status;
                self.gprs.location = GprsLocation { status, ..GprsLocation::default() };
                wipe(&mut self.gprs.key_set);
            }
            System::Cs => {
                self.cs.location.tmsi = None;
                self.cs.location.lai = None;
                wipe(&mut self.cs.key_set);
            }
        }
    }

    /// Before an emergency attach: what a removed USIM left behind is not valid, and must not name
    /// its subscriber (TS 24.301 5.5.1.2.2, TS 24.008 4.7.3.1.1).
    pub fn delete_identities_of_removed_usim(&mut self) {
        if !self.subscription.inserted {
            for system in [System::Eps, System::Gprs, System::Cs] {
                self.delete_identity(system);
            }
        }
    }

    /// Whether two PLMNs are the same or equivalent.
    #[inline(never)]
    pub fn are_equivalent(&self, one: Plmn, other: Plmn) -> bool {
        one == other
            || self.equivalent_plmns.contains(&one) && self.equivalent_plmns.contains(&other)
    }

    /// Whether the UE has, or is setting up, an emergency attach or connection.
    pub fn has_emergency(&self) -> bool {
        self.emergency || self.bearers.emergency != 0 || self.bearers.emergency_pending
    }

    /// Whether nothing forbids registering with this domain on this cell.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn allows(&self, cell: &Cell, domain: Domain) -> bool {
        self.is_chosen(cell)
            || self.allows_camping(cell, domain) && !self.forbidden.regional.contains(cell)
    }

    /// The same, but for the areas forbidden for regional provision of service, where the UE stays.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn allows_camping(&self, cell: &Cell, domain: Domain) -> bool {
        let forbidden = &self.forbidden;
        self.is_chosen(cell)
            || !(forbidden.plmns.list.contains(&cell.plmn)
                || domain == Domain::Ps && forbidden.packet_plmns.list.contains(&cell.plmn)
                || forbidden.is_set_aside(cell, domain)
                || forbidden.roaming.contains(cell)
                || cell.group().is_some_and(|csg| !self.is_member_of(csg)))
    }

    /// Whether the UE is on a CSG that the user chose and it is no member of: reason for an update.
    /// With emergency bearers there is no manual CSG selection (TS 24.301 5.5.3.1, TS 24.008 4.7.5).
    pub fn is_trying_csg(&self) -> bool {
        if self.emergency || self.bearers.emergency != 0 {
            return false;
        }
        let here = self.cell.as_ref().and_then(Cell::group);
        here == self.manual_csg && here.is_some_and(|csg| !self.is_member_of(csg))
    }

    /// TS 23.122 4.4.3.1.2: the user's choice overrides the lists of forbidden PLMNs and areas.
    #[cfg_attr(not(target_os = "none"), inline)]
    fn is_chosen(&self, cell: &Cell) -> bool {
        self.manual_override
            && self.manual_csg == cell.group()
            && (cell.csg.is_some() || self.manual_plmn == Some(cell.plmn))
    }
}
