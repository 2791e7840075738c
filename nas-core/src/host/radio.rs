//! The primitives between NAS and the radio layer (RRC, RR and LLC).

use nas_timers::Duration;

use super::{Cell, Domain, NPduNumbers};
use crate::identity::{Guti, Imsi, Tmsi};
#[cfg(feature = "gsm-umts")]
use crate::ie::GprsCiphering;
use crate::ie::{DrxParameter, ExtendedDrx};
use crate::security::{Key64, Key128, Key256, kdf};

/// What the radio layer tells the UE.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum RadioEvent {
    /// The UE is on this cell: by selection, by handover, or because its system information or
    /// area changed. A connection carries on.
    Camped(Cell),
    /// The UE is on no cell. Any connection has failed.
    NoCell,
    /// The connection that an uplink message asked for is up. Report it before that message goes on
    /// the air: a release that comes first frees its NAS COUNT for another (TS 24.301 4.4.3.1).
    /// In answer to a resume it is the fallback: the network has set up a new connection instead.
    Established(Domain),
    /// A connection has ended, or could not be set up. In 2G the packet domain has none, but a
    /// failure of LLC or RR, or barring, is reported this way too.
    Released(Domain, Release),
    /// Access is no longer barred, after [`ReleaseCause::Barred`].
    BarringLifted(Domain),
    /// The last uplink message of this domain may not have arrived.
    DeliveryFailed(Domain),
    /// LTE: the same, because of a handover to this cell. It stands for [`Camped`](Self::Camped) too.
    DeliveryFailedAtHandover(Cell),
    /// 2G and 3G: a handover to LTE is commanded, with the value of these "NAS security parameters
    /// to E-UTRA" (TS 24.301 9.9.2.7). The UE answers with [`RadioRequest::KeNb`], or with nothing if
    /// it has no keys to map. The next cell or release tells it whether the handover succeeded.
    HandoverToEutran([u8; 6]),
    /// LTE: the same for a handover to 2G or 3G, with "NAS security parameters from E-UTRA"
    /// (TS 24.301 9.9.2.6). The answer is [`RadioRequest::Keys`].
    /// Without this, a connection that moves to 2G is taken to follow a cell change order.
    HandoverFromEutran(u8),
    /// The UE is paged, by this identity or another.
    Paged(Paging),
    /// 3G: integrity protection has started. 2G: ciphering has.
    SecurityStarted(Domain),
    /// User-plane radio bearers are up.
    BearersUp,
    /// 2G: a circuit connection has ended, and the network did not resume GPRS.
    ResumptionFailed,
    /// 2G: LLC has received its first frame with the local TLLI of a new P-TMSI. Until then the UE
    /// also answers paging with the old one (TS 24.008 4.7.1.5.1).
    NewTlliUsed,
    /// 2G: RLC/MAC needs a cell update, though the READY timer may have expired (TS 24.008 4.7.2.6).
    CellUpdateWanted,
    /// 2G and 3G: where SNDCP or PDCP stands, for the next ROUTING AREA UPDATE COMPLETE. With contexts
    /// in acknowledged mode, report it after the request, and last before the accept is passed up.
    ReceiveNPduNumbers(NPduNumbers),
    /// The user-plane radio bearers have changed, and only these EPS bearers or NSAPIs have one. Bit
    /// n stands for bearer n. Do not report the release of the whole connection this way.
    RadioBearers(u16),
    /// 2G and 3G: positioning by RRLP or over RRC has started (true) or ended on the circuit
    /// connection, which the UE then keeps for up to T3241 (TS 24.008 4.5.3.1).
    Positioning(bool),
    /// 3G: a domain's START value has reached the USIM's threshold, so the UE deletes its keys
    /// (TS 24.008 4.1.1.8). At switch-on, report it before the first cell.
    KeysExpired(Domain),
    /// LTE: to re-establish a control plane connection, the radio layer needs a MAC over these
    /// octets, its encoding of the target cell's identity. The answer is [`RadioRequest::NasMac`],
    /// or nothing if there are no keys, or an attach or update awaits its first protected answer.
    NasMacWanted([u8; 4]),
    /// LTE: the suspended connection is resumed, with its keys and radio bearers (TS 24.301 5.3.1.3).
    /// Report it before any message goes either way, and then [`RadioBearers`](Self::RadioBearers)
    /// if some bearers are missing.
    ConnectionResumed,
    /// LTE: the radio layer has discarded the suspended connection, while nobody was resuming it.
    SuspensionEnded,
}

/// How a connection ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Release {
    /// Why.
    pub cause: ReleaseCause,
    /// The "extended wait time", if the network gave one.
    pub extended_wait: Option<Duration>,
    /// NB-S1 mode: the "extended wait time CP data", if the network gave one.
    pub extended_wait_cp_data: Option<Duration>,
    /// LTE: the radio layer keeps the connection, suspended. Either the network has just suspended
    /// it, or a resume has failed and left it so (TS 24.301 5.3.1.3).
    #[cfg_attr(feature = "serde", serde(default))]
    pub suspended: bool,
}

impl Release {
    /// A release with no extended wait time.
    pub const fn new(cause: ReleaseCause) -> Self {
        Self { cause, extended_wait: None, extended_wait_cp_data: None, suspended: false }
    }
}

/// Why a connection ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum ReleaseCause {
    /// The network released it.
    Normal,
    /// It was lost.
    Failure,
    /// LTE: "load balancing TAU required".
    LoadBalancing,
    /// 3G: "directed signalling connection re-establishment".
    DirectedReestablishment,
    /// It was not set up: access is barred, or the network refused for a time.
    /// [`RadioEvent::BarringLifted`] or another cell ends that, and in NB-S1 mode so does T3411.
    Barred,
    /// LTE: it was not set up, because of barring that is specific to CS fallback. The call fails,
    /// and other requests are not held back.
    BarredForCsFallback,
    /// It was not set up: random access failed.
    RandomAccessFailed,
    /// 2G: the network released it with RR cause "abnormal release, unspecified".
    Abnormal,
}

/// A paging record.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Paging {
    /// The domain that pages.
    pub domain: Domain,
    /// Whom it pages.
    pub identity: PagingIdentity,
    /// 3G: the paging cause, which the answer repeats as its establishment cause.
    pub cause: Option<EstablishmentCause>,
}

impl Paging {
    /// A record with no cause.
    pub const fn new(domain: Domain, identity: PagingIdentity) -> Self {
        Self { domain, identity, cause: None }
    }
}

/// The identity in a paging record.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum PagingIdentity {
    /// The permanent identity.
    Imsi(Imsi),
    /// The TMSI, P-TMSI or M-TMSI.
    Tmsi(Tmsi),
}

/// What the UE asks of the radio layer, besides sending and network selection.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RadioRequest {
    /// End this domain's connection without waiting for the network, or discard a suspended one.
    /// No answer is needed.
    Release(Domain),
    /// Treat the current cell as barred: its network failed authentication.
    BarCell,
    /// LTE: the key for the next AS security mode command or key change on the fly. It replaces any
    /// that was given before, but not one that is already in use.
    KeNb(Key256),
    /// 2G and 3G: a domain's keys.
    Keys(Domain, Keys),
    /// 2G: the TLLI to use from now on.
    Tlli(u32),
    /// 2G: send an LLC frame, as a cell update or in answer to paging.
    #[non_exhaustive]
    LlcFrame {
        /// Whether it is to be the NULL frame. Otherwise any other will do.
        null: bool,
    },
    /// 2G: the algorithm that LLC ciphers with. Up to GEA3 it takes Kc, and from GEA4 on Kc128. Some
    /// messages are [never ciphered](super::is_ciphered_by_llc).
    #[cfg(feature = "gsm-umts")]
    GprsCiphering(GprsCiphering),
    /// Power saving mode begins (true) or ends.
    PowerSaving(bool),
    /// Use this extended DRX in idle mode, or none.
    ExtendedDrx(Option<ExtendedDrx>),
    /// Deliver what was sent, then switch the radio off. Try for 5 s, or 14 s with coverage
    /// enhancement and 85 s in NB-S1 mode (TS 24.301 5.5.2.2.1).
    PowerOff,
    /// LTE: the answer to [`RadioEvent::NasMacWanted`] (TS 24.301 6.6.4.4 c).
    #[non_exhaustive]
    NasMac {
        /// All 32 bits of the MAC.
        mac: [u8; 4],
        /// The five lowest bits of the uplink COUNT that it used.
        count: u8,
    },
    /// Use this DRX parameter in idle mode, or only the cell's. It comes only if
    /// [`Capabilities::drx`](super::Capabilities::drx) is set: with the value once the UE is attached,
    /// and without when it no longer is, or is in NB-S1 mode.
    Drx(Option<DrxParameter>),
    /// LTE: resume the suspended connection. Answer with [`RadioEvent::ConnectionResumed`],
    /// [`RadioEvent::Established`] or [`RadioEvent::Released`]. Any message follows the answer,
    /// on which it depends (TS 24.301 5.3.1.3).
    Resume(Establishment),
}

impl RadioRequest {
    /// A [`RadioRequest::LlcFrame`].
    pub const fn llc_frame(null: bool) -> Self {
        Self::LlcFrame { null }
    }

    /// A [`RadioRequest::NasMac`].
    pub const fn nas_mac(mac: [u8; 4], count: u8) -> Self {
        Self::NasMac { mac, count }
    }
}

/// The keys of a 2G or 3G domain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Keys {
    /// The UMTS cipher key.
    pub ck: Key128,
    /// The UMTS integrity key.
    pub ik: Key128,
    /// The GSM cipher key.
    pub kc: Key64,
}

impl Keys {
    /// A set of keys.
    pub const fn new(ck: Key128, ik: Key128, kc: Key64) -> Self {
        Self { ck, ik, kc }
    }

    /// Kc128, for A5/4 and GEA4 (TS 24.008 4.3.2.3a). The keys of a GSM challenge have none.
    pub fn kc128(&self) -> Option<Key128> {
        let is_gsm = self.ck == kdf::c4(&self.kc) && self.ik == kdf::c5(&self.kc);
        (!is_gsm).then(|| kdf::kc128(&self.ck, &self.ik))
    }
}

/// How to set up the connection that an uplink message needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Establishment {
    /// The establishment cause.
    pub cause: EstablishmentCause,
    /// LTE: the call type, for access barring.
    pub call_type: CallType,
    /// The identity by which the radio network finds our core node (TS 24.301 5.3.1.1).
    pub identity: Option<RoutingIdentity>,
    /// Whether extended access barring applies to it (TS 24.301 D.1, TS 24.008 L.1).
    pub extended_access_barring: bool,
    /// LTE: whether the UE asks for control plane CIoT EPS optimization (TS 24.301 5.3.15).
    pub control_plane_ciot: bool,
    /// LTE: whether it is for an attach with no PDN connection.
    pub attach_without_pdn: bool,
    /// LTE: whether the UE asks for user plane CIoT EPS optimization, or in NB-S1 mode for S1-U data
    /// transfer (TS 24.301 5.3.15).
    #[cfg_attr(feature = "serde", serde(default))]
    pub user_plane_ciot: bool,
    /// LTE: resume the suspended connection, and answer as to [`RadioRequest::Resume`]. Without it,
    /// discard any suspended connection.
    #[cfg_attr(feature = "serde", serde(default))]
    pub resume: bool,
}

impl Establishment {
    /// An establishment with no routing identity.
    pub const fn new(cause: EstablishmentCause, call_type: CallType) -> Self {
        Self {
            cause,
            call_type,
            identity: None,
            extended_access_barring: false,
            control_plane_ciot: false,
            attach_without_pdn: false,
            user_plane_ciot: false,
            resume: false,
        }
    }
}

/// The identity by which the radio network finds our core node.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum RoutingIdentity {
    /// The S-TMSI of this GUTI.
    STmsi(Guti),
    /// The MME that gave this GUTI.
    RegisteredMme(Guti),
    /// The MME identity in this GUTI, which was mapped from a P-TMSI.
    MappedMme(Guti),
    /// 2G and 3G: the TMSI or P-TMSI.
    Tmsi(Tmsi),
}

/// The call types of TS 24.301 annex D.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum CallType {
    /// "originating signalling".
    OriginatingSignalling,
    /// "originating calls".
    OriginatingCalls,
    /// "originating SMS".
    OriginatingSms,
    /// "terminating calls".
    TerminatingCalls,
    /// "emergency calls".
    EmergencyCalls,
    /// "mobile originating CS fallback".
    CsFallback,
}

macro_rules! establishment_causes {
    ($($cause:ident $name:literal,)*) => {
        /// The establishment causes of TS 24.301 annex D and TS 24.008 annex L.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        #[non_exhaustive]
        pub enum EstablishmentCause {
            $(#[doc = concat!("`", $name, "`.")] $cause,)*
        }

        impl EstablishmentCause {
            /// Every cause.
            pub const ALL: &'static [Self] = &[$(Self::$cause),*];

            /// Its name in the specification, in snake case.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$cause => $name,)*
                }
            }
        }
    };
}

establishment_causes! {
    MoSignalling "mo_signalling",
    MoData "mo_data",
    MoExceptionData "mo_exception_data",
    MtAccess "mt_access",
    DelayTolerant "delay_tolerant",
    HighPriorityAccess "high_priority_access",
    EmergencyCall "emergency_call",
    Registration "registration",
    Detach "detach",
    CallReestablishment "call_re_establishment",
    OriginatingConversationalCall "originating_conversational_call",
    OriginatingStreamingCall "originating_streaming_call",
    OriginatingInteractiveCall "originating_interactive_call",
    OriginatingBackgroundCall "originating_background_call",
    OriginatingSubscribedTrafficCall "originating_subscribed_traffic_call",
    OriginatingHighPrioritySignalling "originating_high_priority_signalling",
    OriginatingLowPrioritySignalling "originating_low_priority_signalling",
    TerminatingConversationalCall "terminating_conversational_call",
    TerminatingStreamingCall "terminating_streaming_call",
    TerminatingInteractiveCall "terminating_interactive_call",
    TerminatingBackgroundCall "terminating_background_call",
    TerminatingHighPrioritySignalling "terminating_high_priority_signalling",
    TerminatingLowPrioritySignalling "terminating_low_priority_signalling",
    TerminatingCauseUnknown "terminating_cause_unknown",
}
