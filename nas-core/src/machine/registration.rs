//! What a program can read of the facts.

use nas_timers::TimerTable;

use super::System;
use crate::facts::Facts;
use crate::host::{
    Cell, CsLocation, Csg, Domain, EpsLocation, GprsLocation, PowerSaving, UpdateStatus,
};
use crate::identity::{Imsi, Lai, Plmn, Tai};
use crate::ie::EpsNetworkFeatureSupport;

/// What the machines share: identities, update statuses, lists and timers.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Registration(Facts);

impl Facts {
    /// The same facts, as programs read them.
    #[inline]
    pub const fn into_registration(self) -> Registration {
        Registration(self)
    }
}

impl AsRef<Facts> for Registration {
    #[inline]
    fn as_ref(&self) -> &Facts {
        &self.0
    }
}

impl AsMut<Facts> for Registration {
    #[inline]
    fn as_mut(&mut self) -> &mut Facts {
        &mut self.0
    }
}

impl Registration {
    /// The IMSI, while a USIM is inserted.
    pub fn imsi(&self) -> Option<Imsi> {
        self.0.imsi()
    }

    /// The cell the UE is on.
    pub fn cell(&self) -> Option<&Cell> {
        self.0.cell()
    }

    /// The GUTI, last visited registered TAI and EPS update status.
    pub fn eps_location(&self) -> EpsLocation {
        *self.0.eps_location()
    }

    /// The P-TMSI, its signature, the RAI and the GPRS update status.
    pub fn gprs_location(&self) -> GprsLocation {
        *self.0.gprs_location()
    }

    /// The TMSI, the LAI and the update status.
    pub fn cs_location(&self) -> CsLocation {
        *self.0.cs_location()
    }

    /// The update status of one system.
    pub fn update_status(&self, system: System) -> UpdateStatus {
        self.0.update_status(system)
    }

    /// The TAI list.
    pub fn tai_list(&self) -> &[Tai] {
        self.0.tai_list()
    }

    /// The equivalent PLMNs, with the PLMN that gave them.
    pub fn equivalent_plmns(&self) -> &[Plmn] {
        self.0.equivalent_plmns()
    }

    /// The forbidden PLMNs, oldest first.
    pub fn forbidden_plmns(&self) -> &[Plmn] {
        self.0.forbidden().plmns()
    }

    /// The PLMNs forbidden for GPRS and EPS services, oldest first.
    pub fn forbidden_plmns_for_gprs(&self) -> &[Plmn] {
        self.0.forbidden().plmns_for_gprs()
    }

    /// The tracking areas forbidden for roaming, oldest first.
    pub fn forbidden_tas_for_roaming(&self) -> &[Tai] {
        self.0.forbidden().tas_for_roaming()
    }

    /// The tracking areas forbidden for regional provision of service, oldest first.
    pub fn forbidden_tas_for_regional_service(&self) -> &[Tai] {
        self.0.forbidden().tas_for_regional_service()
    }

    /// The location areas forbidden for roaming, oldest first.
    pub fn forbidden_las_for_roaming(&self) -> &[Lai] {
        self.0.forbidden().las_for_roaming()
    }

    /// The location areas forbidden for regional provision of service, oldest first.
    pub fn forbidden_las_for_regional_service(&self) -> &[Lai] {
        self.0.forbidden().las_for_regional_service()
    }

    /// Whether the UE is a member of this closed subscriber group.
    pub fn is_member_of(&self, csg: Csg) -> bool {
        self.0.is_member_of(csg)
    }

    /// Whether a USIM is inserted and counts as valid for this domain.
    pub fn is_usim_valid(&self, domain: Domain) -> bool {
        self.0.is_usim_valid(domain)
    }

    /// The power saving that the network has granted.
    pub fn power_saving(&self) -> PowerSaving {
        if self.0.is_attached(Domain::Ps) {
            self.0.granted_power_saving()
        } else {
            PowerSaving::OFF
        }
    }

    /// Whether power saving mode is active.
    pub fn is_asleep(&self) -> bool {
        self.0.is_asleep()
    }

    /// What the LTE network said it supports, such as emergency bearers and IMS voice.
    pub fn eps_network_features(&self) -> EpsNetworkFeatureSupport {
        self.0.eps_features()
    }

    /// What the 2G or 3G network said it supports, in its last accept.
    #[cfg(feature = "gsm-umts")]
    pub fn gprs_network_features(&self) -> crate::ie::NetworkFeatureSupport {
        self.0.gprs_features()
    }

    /// Whether the radio layer may follow an unsecured redirection from LTE to GERAN: only once this
    /// PLMN has accepted the UE without forbidding it (TS 24.301 5.5.1.2.4).
    pub fn allows_unsecured_redirection(&self) -> bool {
        self.0.allows_unsecured_redirection()
    }

    /// The mobility management timers.
    pub fn timers(&self) -> &TimerTable {
        self.0.timers()
    }
}
