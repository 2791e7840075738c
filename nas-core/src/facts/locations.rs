//! The temporary identities, the registered areas and the update statuses.

use super::built::IfGsmUmts;
use super::{Changes, Facts, LTE, List, System};
use crate::host::{CsLocation, Domain, EpsLocation, GprsLocation, UpdateStatus};
use crate::identity::{Guti, Lai, PtmsiSignature, Rai, Tai, Tmsi};
use crate::ie::MobileIdentity;
use crate::runtime::sleep::{Persist, Tape};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Locations {
    eps: EpsLocation,
    gprs: IfGsmUmts<GprsLocation>,
    cs: CsLocation,
}

const NO_GPRS_LOCATION: GprsLocation =
    GprsLocation { ptmsi: None, signature: None, rai: None, status: UpdateStatus::NotUpdated };

impl Locations {
    pub const NONE: Self = {
        let status = UpdateStatus::NotUpdated;
        Self {
            eps: EpsLocation { guti: None, last_tai: None, status },
            gprs: IfGsmUmts::new(NO_GPRS_LOCATION),
            cs: CsLocation { tmsi: None, lai: None, status },
        }
    };
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct TaiList(List<Tai, { if LTE { 16 } else { 0 } }>);

impl TaiList {
    pub const fn new() -> Self {
        Self(List::new())
    }
}

const EPS: Changes = Changes::EPS_FILE.and(Changes::RECORD);
const GPRS: Changes = Changes::GPRS_FILE.and(Changes::RECORD);
const CS: Changes = Changes::CS_FILE.and(Changes::RECORD);

/// All three systems.
impl Facts {
    /// A system's update status.
    #[inline]
    pub fn update_status(&self, system: System) -> UpdateStatus {
        match system {
            System::Eps => self.locations.eps.status,
            System::Gprs => self.gprs_location().status,
            System::Cs => self.locations.cs.status,
        }
    }

    /// Whether that is EU1, GU1 or U1 UPDATED.
    #[inline]
    pub fn is_updated(&self, system: System) -> bool {
        self.update_status(system) == UpdateStatus::Updated
    }

    /// Sets a system's update status.
    #[inline(never)]
    pub fn set_update_status(&mut self, system: System, status: UpdateStatus) {
        let (copies, held) = match system {
            System::Eps => (EPS, &mut self.locations.eps.status),
            System::Gprs => match self.locations.gprs.as_mut() {
                Some(gprs) => (GPRS, &mut gprs.status),
                None => return,
            },
            System::Cs => (CS, &mut self.locations.cs.status),
        };
        self.changes.set_in(copies, held, status);
    }

    /// Deletes a system's temporary identity, areas and keys: what a reject deletes.
    pub fn delete_identity(&mut self, system: System) {
        let status = self.update_status(system);
        match system {
            System::Eps => self.replace_eps_location(EpsLocation { status, ..Locations::NONE.eps }),
            System::Gprs => {
                self.replace_gprs_location(GprsLocation { status, ..NO_GPRS_LOCATION });
            }
            System::Cs => self.replace_cs_location(CsLocation { status, ..Locations::NONE.cs }),
        }
    }

    /// Deletes a system's identity, and sets its status to NOT UPDATED.
    pub fn delete_registration(&mut self, system: System) {
        self.delete_identity(system);
        self.set_update_status(system, UpdateStatus::NotUpdated);
    }

    /// Before an emergency attach: what a removed USIM left behind is not valid, and must not name
    /// its subscriber (TS 24.301 5.5.1.2.2, TS 24.008 4.7.3.1.1).
    pub fn delete_identities_of_removed_usim(&mut self) {
        if !self.has_usim() {
            for system in [System::Eps, System::Gprs, System::Cs] {
                self.delete_identity(system);
            }
        }
    }
}

/// EPS.
impl Facts {
    /// The GUTI, last visited registered TAI and EPS update status.
    #[inline]
    pub fn eps_location(&self) -> &EpsLocation {
        &self.locations.eps
    }

    /// Stores a GUTI that the network has assigned.
    pub fn store_guti(&mut self, guti: Guti) {
        self.changes.set_in(EPS, &mut self.locations.eps.guti, Some(guti));
    }

    /// Stores the last visited registered TAI.
    pub fn store_last_tai(&mut self, tai: Option<Tai>) {
        self.changes.set_in(EPS, &mut self.locations.eps.last_tai, tai);
    }

    /// Takes another location, to which the TAI list and the keys do not belong.
    pub(crate) fn replace_eps_location(&mut self, location: EpsLocation) {
        self.changes.set_in(EPS, &mut self.locations.eps, location);
        self.volatile.tai_list.0.clear();
        self.delete_eps_keys();
    }

    /// The TAI list.
    #[inline]
    pub fn tai_list(&self) -> &[Tai] {
        &self.volatile.tai_list.0
    }

    /// Replaces the TAI list. Its areas are no longer forbidden, unless only an emergency got them
    /// (TS 24.301 5.3.2).
    pub fn store_tai_list(&mut self, areas: impl Iterator<Item = Tai>) {
        self.volatile.tai_list.0.clear();
        for area in areas {
            self.volatile.tai_list.0.append(area);
            if !self.is_emergency_attached() {
                self.allow_ta(area);
            }
        }
        self.changes.note(Changes::NONE);
    }

    /// Adds an area to the TAI list, in place of the first if the list is full.
    pub fn add_to_tai_list(&mut self, area: Tai) {
        self.volatile.tai_list.0.insert(area);
        self.changes.note(Changes::NONE);
    }

    pub(crate) fn remove_from_tai_list(&mut self, area: Tai) {
        self.volatile.tai_list.0.remove(&area);
        self.changes.note(Changes::NONE);
    }
}

/// GPRS.
impl Facts {
    /// The P-TMSI, its signature, the RAI and the GPRS update status.
    #[inline]
    pub fn gprs_location(&self) -> &GprsLocation {
        self.locations.gprs.as_ref().unwrap_or(&NO_GPRS_LOCATION)
    }

    /// Stores a P-TMSI that the network has assigned.
    pub fn store_p_tmsi(&mut self, p_tmsi: Tmsi) {
        self.store_gprs_location(GprsLocation { ptmsi: Some(p_tmsi), ..*self.gprs_location() });
    }

    /// Stores the P-TMSI signature, or deletes it.
    pub fn store_p_tmsi_signature(&mut self, signature: Option<PtmsiSignature>) {
        self.store_gprs_location(GprsLocation { signature, ..*self.gprs_location() });
    }

    /// Stores the routing area in which the MS is registered.
    pub fn store_rai(&mut self, rai: Rai) {
        self.store_gprs_location(GprsLocation { rai: Some(rai), ..*self.gprs_location() });
    }

    /// Takes another location, to which the keys do not belong.
    pub(crate) fn replace_gprs_location(&mut self, location: GprsLocation) {
        self.store_gprs_location(location);
        self.delete_key_set(Domain::Ps);
    }

    fn store_gprs_location(&mut self, location: GprsLocation) {
        self.changes.set_in(GPRS, &mut self.locations.gprs, IfGsmUmts::new(location));
    }
}

/// Circuit services.
impl Facts {
    /// The TMSI, the LAI and the update status.
    #[inline]
    pub fn cs_location(&self) -> &CsLocation {
        &self.locations.cs
    }

    /// Takes the mobile identity of an accept or a reallocation: a TMSI is stored, and the IMSI
    /// deletes the TMSI (TS 24.008 4.3.1.2, 4.4.4.6). Tells whether a TMSI was allocated.
    pub fn store_tmsi(&mut self, identity: Option<MobileIdentity>) -> bool {
        let tmsi = match identity {
            Some(MobileIdentity::Tmsi(tmsi)) => Some(tmsi),
            Some(MobileIdentity::Imsi(_)) => None,
            _ => return false,
        };
        self.changes.set_in(CS, &mut self.locations.cs.tmsi, tmsi);
        tmsi.is_some()
    }

    /// Stores the location area in which the MS is registered.
    pub fn store_lai(&mut self, lai: Lai) {
        self.changes.set_in(CS, &mut self.locations.cs.lai, Some(lai));
    }

    /// Takes another location, to which the keys do not belong.
    pub(crate) fn replace_cs_location(&mut self, location: CsLocation) {
        self.changes.set_in(CS, &mut self.locations.cs, location);
        self.delete_key_set(Domain::Cs);
    }
}

/// The stored record and the card have these. If they differ, the card has been in another device
/// (TS 31.102 5.1.11).
impl Persist for Locations {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let Self { eps, gprs, cs } = self;
        tape.group(&mut |tape| {
            tape.same(eps.guti.filter(|_| LTE));
            tape.same(gprs.get().ptmsi);
            tape.same(cs.tmsi);
        });
    }
}

impl Persist for TaiList {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        self.0.persist(tape);
    }
}
