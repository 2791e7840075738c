//! What EMM, GMM and MM each know of their own registration.

use super::{Association, List};
use crate::host::{
    CsLocation, Domain, EpsLocation, GprsLocation, Keys, Rat, UpdateStatus as Status,
};
use crate::identity::Tai;
use crate::ie::{Cause, EpsNetworkFeatureSupport, KeySetId};

/// One of the three registrations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum System {
    /// For EPS, by EMM.
    Eps,
    /// For GPRS, by GMM.
    Gprs,
    /// For circuit services, by MM or by a combined procedure.
    Cs,
}

impl System {
    /// Its domain.
    pub const fn domain(self) -> Domain {
        match self {
            Self::Eps | Self::Gprs => Domain::Ps,
            Self::Cs => Domain::Cs,
        }
    }

    /// Whether its own protocol runs on this technology.
    #[doc(hidden)]
    pub const fn runs_on(self, rat: Rat) -> bool {
        matches!(self, Self::Eps) == matches!(rat, Rat::Eutran)
    }
}

/// The temporary identity used in the next update (TS 23.401 4.3.5.6).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Tin {
    /// "GUTI".
    Guti,
    /// "P-TMSI".
    Ptmsi,
    /// "RAT-related TMSI": ISR is active.
    RatRelated,
}

/// Whether a procedure may be tried again soon.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attempts {
    /// After the short retry timer.
    Remain,
    /// Only after the long one.
    Exhausted,
}

/// An attempt counter that stops at `LIMIT`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Counter<const LIMIT: u8>(u8);

impl<const LIMIT: u8> Counter<LIMIT> {
    /// With no failure counted.
    pub const ZERO: Self = Self(0);

    /// Counts a failure.
    pub fn count_failure(&mut self) -> Attempts {
        self.0 = (self.0 + 1).min(LIMIT);
        if self.is_exhausted() { Attempts::Exhausted } else { Attempts::Remain }
    }

    /// Sets it to its limit.
    pub fn exhaust(&mut self) {
        self.0 = LIMIT;
    }

    /// Sets it to zero.
    pub fn reset(&mut self) {
        self.0 = 0;
    }

    /// Whether it is at its limit.
    pub fn is_exhausted(self) -> bool {
        self.0 >= LIMIT
    }

    /// The failures counted.
    pub fn value(self) -> u8 {
        self.0
    }
}

/// The attempt counters that EMM and GMM each have.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct PacketAttempts {
    /// The attach attempt counter.
    pub attach: Counter<5>,
    /// The tracking or routing area updating attempt counter.
    pub update: Counter<5>,
    /// The service request attempt counter.
    pub service: Counter<5>,
}

impl PacketAttempts {
    pub(crate) const NONE: Self =
        Self { attach: Counter(0), update: Counter(0), service: Counter(0) };
}

/// The EPS registration.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Eps {
    /// The GUTI, last visited registered TAI and update status.
    pub location: EpsLocation,
    /// The TAI list.
    pub tai_list: List<Tai, { if super::LTE { 16 } else { 0 } }>,
    /// The attempt counters.
    pub attempts: PacketAttempts,
    /// A shared rule has deleted the eKSI. EMM owns the security contexts, so it deletes them and
    /// clears this.
    pub keys_revoked: bool,
    /// The UE left LTE with EIA0 in use (TS 24.008 4.1.1.1.1).
    pub null_integrity: bool,
    /// What the network said it supports, in its last accept.
    pub features: EpsNetworkFeatureSupport,
    /// That accept forbade unsecured redirection to GERAN.
    pub redirection_forbidden: bool,
}

impl Eps {
    pub(super) const fn new() -> Self {
        Self {
            location: EpsLocation { guti: None, last_tai: None, status: Status::NotUpdated },
            tai_list: List::new(),
            attempts: PacketAttempts::NONE,
            keys_revoked: false,
            null_integrity: false,
            features: EpsNetworkFeatureSupport::new(),
            redirection_forbidden: true,
        }
    }

    /// Forgets all that does not outlast switch-off (TS 24.301 annex C).
    pub(crate) fn erase_volatile(&mut self) {
        *self = Self { location: self.location, keys_revoked: self.keys_revoked, ..Self::new() };
    }
}

/// A 2G or 3G key set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct KeySet {
    /// Its ciphering key sequence number.
    pub id: KeySetId,
    /// Its keys.
    pub keys: Keys,
    /// Whether it came from a UMTS challenge.
    pub umts: bool,
}

impl zeroize::Zeroize for KeySet {
    fn zeroize(&mut self) {
        self.keys.ck.zeroize();
        self.keys.ik.zeroize();
        self.keys.kc.zeroize();
    }
}

/// The GPRS registration.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Gprs {
    /// The P-TMSI, its signature, the RAI and the update status.
    pub location: GprsLocation,
    /// The attempt counters.
    pub attempts: PacketAttempts,
    /// The keys.
    pub key_set: Option<KeySet>,
    /// An MS that wants circuit services for SMS alone needs no MM procedure: GMM has yet to ask
    /// the network, or has heard that SMS comes via GPRS (TS 24.008 4.1.1.2.2).
    pub holds_mm: bool,
    /// GMM holds a connection for short messages.
    pub sms_open: bool,
    /// What the network said it supports, in its last accept.
    #[cfg(feature = "gsm-umts")]
    pub features: crate::ie::NetworkFeatureSupport,
    /// T3312 has expired since the last accept, so ISR cannot be activated (TS 24.301 5.5.3.2.4).
    pub periodic_update_missed: bool,
    /// GMM is in the READY state, which has no expiry if the network deactivated T3314.
    pub ready: bool,
    /// The UE left PMM-CONNECTED mode for LTE with no handover, and has sent no update since.
    pub pmm_out_of_step: bool,
    /// The last accept said that the network supports extended protocol configuration options.
    pub extended_options: bool,
}

impl Gprs {
    pub(super) const fn new() -> Self {
        let status = Status::NotUpdated;
        Self {
            location: GprsLocation { ptmsi: None, signature: None, rai: None, status },
            attempts: PacketAttempts::NONE,
            key_set: None,
            holds_mm: false,
            sms_open: false,
            #[cfg(feature = "gsm-umts")]
            features: crate::ie::NetworkFeatureSupport::new(),
            periodic_update_missed: false,
            ready: false,
            pmm_out_of_step: false,
            extended_options: false,
        }
    }

    /// Forgets all that does not outlast switch-off (TS 24.008 4.1.3.2).
    pub(crate) fn erase_volatile(&mut self) {
        *self = Self { location: self.location, key_set: self.key_set, ..Self::new() };
    }
}

/// The non-EPS services that a UE has on E-UTRAN (TS 24.301 5.5.1.3.4.2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[doc(hidden)]
pub enum NonEpsGrant {
    /// SMS and CS fallback.
    Full,
    /// Both, but the network would rather have no CS fallback.
    FallbackNotPreferred,
    /// SMS alone.
    SmsOnly,
}

/// The registration for circuit services.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Cs {
    /// The TMSI, the LAI and the update status.
    pub location: CsLocation,
    /// The location update attempt counter.
    pub attempts: Counter<4>,
    /// The keys.
    pub key_set: Option<KeySet>,
    /// GMM has told MM to act as in network operation mode II.
    pub alone: bool,
    /// GMM has a combined procedure under way, whatever `alone` says.
    pub combining: bool,
    /// What decides the type of a combined update.
    pub association: Association,
    /// GMM has told MM to "proceed with the appropriate MM specific procedure": a normal location
    /// update, even in the stored area. MM clears it as it starts one.
    pub update_owed: bool,
    /// What a GMM cause does once the circuit connection ends, unless an update succeeds first.
    pub(crate) after_release: Option<crate::rules::cause::Effect>,
    /// What the last combined accept in LTE granted.
    pub grant: NonEpsGrant,
    /// EMM sets this: the paging for CS fallback named the IMSI, so MM's answer must too.
    pub paged_by_imsi: bool,
    /// CS fallback has brought the UE here, and MM has yet to ask for the call's connection. EMM
    /// sets it and MM clears it; GMM acts as it does during a circuit transaction.
    pub falling_back: bool,
    /// The PLMN that answered a combined procedure on LTE with cause #18.
    pub unavailable_in: Option<crate::identity::Plmn>,
}

impl Cs {
    pub(super) const fn new() -> Self {
        Self {
            location: CsLocation { tmsi: None, lai: None, status: Status::NotUpdated },
            attempts: Counter(0),
            key_set: None,
            alone: false,
            combining: false,
            association: Association::None,
            update_owed: false,
            after_release: None,
            grant: NonEpsGrant::Full,
            paged_by_imsi: false,
            falling_back: false,
            unavailable_in: None,
        }
    }

    /// Forgets all that does not outlast switch-off (TS 24.008 4.1.2.2).
    pub(crate) fn erase_volatile(&mut self) {
        *self = Self { location: self.location, key_set: self.key_set, ..Self::new() };
    }
}

/// The state of a domain's signalling connection.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Connection {
    /// There is none.
    Idle,
    /// An initial message has asked for one.
    Establishing,
    /// It is up.
    Connected,
}

/// What holds for a whole domain, whichever protocol serves it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct DomainState {
    /// The user wants to be registered here.
    pub wanted: bool,
    /// The network has us attached, as far as we know.
    pub attached: bool,
    /// The USIM counts as invalid here.
    pub usim_invalid: bool,
    /// The counter of "USIM considered invalid" events.
    pub usim_rejects: Counter<{ super::UNPROTECTED_REJECT_LIMIT }>,
    /// The last reject cause, until a registration succeeds.
    pub cause: Option<Cause>,
    /// The signalling connection. GPRS in 2G has none.
    pub connection: Connection,
    /// 3G: integrity protection is on for this connection.
    pub integrity: bool,
    /// This connection began on another cell.
    pub handed_over: bool,
    /// The radio layer has reported access as barred on this cell.
    pub barred: bool,
    /// Where T3246 or T3346 was started.
    pub back_off_plmn: Option<crate::identity::Plmn>,
    /// Whether it was started for a low-priority request.
    pub back_off_low_priority: bool,
}

impl DomainState {
    pub(crate) const fn new() -> Self {
        Self {
            wanted: false,
            attached: false,
            usim_invalid: false,
            usim_rejects: Counter(0),
            cause: None,
            connection: Connection::Idle,
            integrity: false,
            handed_over: false,
            barred: false,
            back_off_plmn: None,
            back_off_low_priority: false,
        }
    }
}

/// What session management tells mobility management of its bearers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Bearers {
    /// Bit n is set while the EPS bearer or NSAPI n is active.
    pub active: u16,
    /// Those of them that are for emergency services.
    pub emergency: u16,
    /// An emergency connection is being set up.
    pub emergency_pending: bool,
    /// One was deactivated without telling the network. Mobility management clears this once it
    /// has sent the bearer status.
    pub out_of_step: bool,
    /// 3G: the establishment cause for their most demanding traffic class (TS 24.008 table L.1.2).
    pub traffic: Option<crate::host::EstablishmentCause>,
    /// Those whose data goes over the control plane only.
    pub control_plane_only: u16,
    /// A connection overrides the USIM's low priority (TS 24.301 4.2A).
    pub normal_priority: bool,
    /// This timer forbids an LTE attach with the configured APN, emergencies apart
    /// (TS 24.301 6.5.1.4), until this instant. The last there is stands for "until switch-off".
    pub attach_back_off: Option<(nas_timers::Timer, nas_timers::Instant)>,
}
