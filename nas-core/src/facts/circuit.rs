//! Who registers the UE for circuit services: MM, or EMM or GMM by a combined procedure
//! (TS 24.008 4.1.1.2, TS 24.301 5.1.5).

use super::built::IfGsmUmts;
use super::{Association, AttemptCounter, Changes, Facts, System};
use crate::host::Domain;
use crate::identity::Plmn;
use crate::persist;
use crate::rules::cause::Effect;

/// The non-EPS services that a UE has on E-UTRAN (TS 24.301 5.5.1.3.4.2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum NonEpsGrant {
    /// SMS and CS fallback.
    Full,
    /// Both, but the network would rather have no CS fallback.
    FallbackNotPreferred,
    /// SMS alone.
    SmsOnly,
}

/// A procedure of GMM's that acts for circuit services too, and for which MM waits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Combined {
    /// A combined attach or routing area update.
    Update,
    /// A combined or IMSI detach.
    Detach,
}

/// Why a normal location update is owed, even in the stored area.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum OwedUpdate {
    /// GMM has told MM to "proceed with the appropriate MM specific procedure".
    LeftToMm,
    /// T3423 has expired (TS 24.008 4.4.1 c).
    T3423Expired,
    /// T3346 holds back GMM's update (4.4.1 d and e).
    GmmBackedOff,
    /// The MS has left LTE with T3412 not running (4.4.1 i).
    LeftLte,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Circuit {
    association: Association,
    combined: IfGsmUmts<Option<Combined>>,
    /// MM acts as in network operation mode II, unless a combined procedure is under way.
    left_to_mm: IfGsmUmts<bool>,
    sms_via_gprs: IfGsmUmts<bool>,
    owed_update: IfGsmUmts<Option<OwedUpdate>>,
    falling_back: IfGsmUmts<bool>,
    grant: NonEpsGrant,
    unavailable_in: Option<Plmn>,
    /// What a GMM cause does once the circuit connection ends, unless an update succeeds first.
    after_release: IfGsmUmts<Option<Effect>>,
}

impl Circuit {
    pub const NEW: Self = Self {
        association: Association::None,
        combined: IfGsmUmts::new(None),
        left_to_mm: IfGsmUmts::new(false),
        sms_via_gprs: IfGsmUmts::new(false),
        owed_update: IfGsmUmts::new(None),
        falling_back: IfGsmUmts::new(false),
        grant: NonEpsGrant::Full,
        unavailable_in: None,
        after_release: IfGsmUmts::new(None),
    };
}

/// The association.
impl Facts {
    /// The VLR's association with the MME or the SGSN.
    #[inline]
    pub fn association(&self) -> Association {
        self.volatile.circuit.association
    }

    /// Makes this system's next combined update one "with IMSI attach".
    #[inline(never)]
    pub fn lapse_association(&mut self, system: System) {
        let lapsed = self.association().lapsed_for(system);
        self.changes.set(&mut self.volatile.circuit.association, lapsed);
    }

    /// The VLR has no association any more.
    pub fn end_association(&mut self) {
        self.changes.set(&mut self.volatile.circuit.association, Association::None);
    }

    /// The network has accepted an update for circuit services: a combined one if it has made an
    /// `association`, and else MM's.
    pub fn accept_cs_update(&mut self, association: Association, grant: NonEpsGrant) {
        self.reset_attempts(AttemptCounter::LocationUpdate);
        let circuit = &mut self.volatile.circuit;
        circuit.grant = grant;
        if association.exists() {
            circuit.association = association;
            circuit.owed_update.set(None);
        }
        self.changes.note(Changes::NONE);
    }

    /// What the last combined accept in LTE granted.
    #[inline]
    pub fn non_eps_grant(&self) -> NonEpsGrant {
        self.volatile.circuit.grant
    }

    /// Whether this PLMN has answered a combined procedure on LTE with cause #18.
    pub fn is_cs_domain_unavailable_in(&self, plmn: Plmn) -> bool {
        self.volatile.circuit.unavailable_in == Some(plmn)
    }

    /// The PLMN of the cell has done so.
    pub fn note_cs_domain_unavailable(&mut self) {
        self.volatile.circuit.unavailable_in = self.plmn();
    }
}

/// What GMM does for MM, and leaves to it.
impl Facts {
    /// The combined procedure that GMM has under way.
    #[inline]
    pub fn combined_procedure(&self) -> Option<Combined> {
        self.volatile.circuit.combined.get()
    }

    /// GMM begins such a procedure, or has none.
    pub fn publish_combined_procedure(&mut self, procedure: Option<Combined>) {
        self.changes.set(&mut self.volatile.circuit.combined, IfGsmUmts::new(procedure));
    }

    /// GMM takes over the detach from circuit services. The association stays until that is over,
    /// for an update that has to go first.
    pub fn take_over_imsi_detach(&mut self) {
        self.consider_detached(Domain::Cs);
    }

    /// Whether MM has been told to act as in network operation mode II.
    #[inline]
    pub fn is_left_to_mm(&self) -> bool {
        self.volatile.circuit.left_to_mm.get()
    }

    /// MM acts as in mode II, until a combined procedure succeeds or the routing area changes.
    pub fn leave_to_mm(&mut self) {
        self.changes.set(&mut self.volatile.circuit.left_to_mm, IfGsmUmts::new(true));
    }

    /// The network operation mode says again who registers for circuit services.
    pub fn follow_operation_mode(&mut self) {
        self.changes.set(&mut self.volatile.circuit.left_to_mm, IfGsmUmts::new(false));
    }

    /// Whether an MS that wants circuit services for SMS alone needs no MM procedure: GMM has yet to
    /// ask the network, or has heard that SMS comes via GPRS (TS 24.008 4.1.1.2.2).
    #[inline]
    pub fn expects_sms_via_gprs(&self) -> bool {
        self.volatile.circuit.sms_via_gprs.get()
    }

    /// GMM says whether that is so.
    pub fn publish_sms_via_gprs(&mut self, expected: bool) {
        self.changes.set(&mut self.volatile.circuit.sms_via_gprs, IfGsmUmts::new(expected));
    }
}

/// MM's own procedures.
impl Facts {
    /// Why a normal location update is owed, if one is.
    #[inline]
    pub fn owed_location_update(&self) -> Option<OwedUpdate> {
        self.volatile.circuit.owed_update.get()
    }

    /// A normal location update is owed, until one starts or a combined one succeeds.
    pub fn owe_location_update(&mut self, why: OwedUpdate) {
        self.changes.set(&mut self.volatile.circuit.owed_update, IfGsmUmts::new(Some(why)));
    }

    /// MM starts a location update, which takes the VLR off the SGSN or the MME.
    pub fn begin_location_update(&mut self) {
        self.changes.set(&mut self.volatile.circuit.owed_update, IfGsmUmts::new(None));
        self.end_association();
    }

    /// Whether MM has a connection, or is about to ask for one after CS fallback (TS 24.008 4.7.5.1).
    #[inline]
    pub fn is_in_circuit_transaction(&self) -> bool {
        self.is_connected(Domain::Cs) || self.volatile.circuit.falling_back.get()
    }

    /// MM says whether CS fallback has brought it a call whose connection it has yet to ask for.
    pub fn publish_fallback(&mut self, falling_back: bool) {
        self.changes.set(&mut self.volatile.circuit.falling_back, IfGsmUmts::new(falling_back));
    }

    pub(crate) fn defer_cs_effect(&mut self, effect: Effect) {
        self.volatile.circuit.after_release.set(Some(effect));
    }

    pub(crate) fn take_deferred_cs_effect(&mut self) -> Option<Effect> {
        self.volatile.circuit.after_release.take()
    }
}

persist! {
    enum NonEpsGrant [NonEpsGrant::Full, NonEpsGrant::FallbackNotPreferred, NonEpsGrant::SmsOnly]
}
persist! {
    enum OwedUpdate [
        OwedUpdate::LeftToMm, OwedUpdate::T3423Expired, OwedUpdate::GmmBackedOff, OwedUpdate::LeftLte,
    ]
}
persist! {
    struct Circuit { association, grant, left_to_mm, sms_via_gprs, owed_update, unavailable_in }
    at_rest { combined: IfGsmUmts::new(None), falling_back: IfGsmUmts::new(false), after_release: IfGsmUmts::new(None) }
}
