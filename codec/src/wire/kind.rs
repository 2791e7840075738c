//! The kind of each value type. A type cannot have a text without a line here.

use core::fmt;
use core::net::{Ipv4Addr, Ipv6Addr};

use super::header::TransactionId;
use crate::identity::*;
use crate::ie::*;

/// What the text of a field or subfield stands for, so that another language can give it a type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ValueKind {
    /// A number, such as a cause.
    Number,
    /// A number whose known values have names.
    Code,
    /// One bit.
    Flag,
    /// Flags and numbers, of which none is the main one.
    Flags,
    /// A length of time, or `deactivated`.
    Timer,
    /// A bit rate with its unit.
    BitRate,
    /// An offset from universal time.
    TimeZone,
    /// Universal time, then the local time zone.
    Time,
    /// Octets that the codec does not interpret.
    Octets,
    /// A PLMN.
    Plmn,
    /// A tracking area.
    Tai,
    /// A location area.
    Lai,
    /// A routing area.
    Rai,
    /// A GUTI.
    Guti,
    /// A TMSI, P-TMSI or M-TMSI.
    Tmsi,
    /// The type of an identity, then that identity.
    MobileIdentity,
    /// An IPv4 address.
    Ipv4,
    /// An IPv6 address or interface identifier.
    Ipv6,
    /// A type of address, addresses of that type, or both.
    Addresses,
    /// A list of numbers.
    Numbers,
    /// A list of PLMNs.
    Plmns,
    /// A list of tracking areas.
    Tais,
    /// A list of texts.
    Texts,
    /// A name, digits, or a structure that has no plainer form than its text.
    Text,
}

pub(crate) trait HasKind {
    const KIND: ValueKind;
}

/// The kind of what `_read` finds in a value.
pub(crate) const fn kind_of_part<V, P: HasKind>(_read: fn(V) -> Option<P>) -> ValueKind {
    P::KIND
}

macro_rules! kinds {
    ($($(#[$cfg:meta])? $type:ty => $kind:ident,)*) => {$(
        $(#[$cfg])?
        impl HasKind for $type {
            const KIND: ValueKind = ValueKind::$kind;
        }
    )*};
}

kinds! {
    u8 => Number,
    u16 => Number,
    u32 => Number,
    EpsQos => Number,
    KeySetId => Number,
    NriContainer => Number,
    GprsTimer => Timer,
    GprsTimer3 => Timer,
    BitRate => BitRate,
    TimeZone => TimeZone,
    UniversalTime => Time,
    PtmsiSignature => Octets,
    Plmn => Plmn,
    Tai => Tai,
    Lai => Lai,
    Rai => Rai,
    Guti => Guti,
    Tmsi => Tmsi,
    MobileIdentity => MobileIdentity,
    EpsMobileIdentity => MobileIdentity,
    Ipv4Addr => Ipv4,
    Ipv6Addr => Ipv6,
    PdnAddress => Addresses,
    #[cfg(feature = "gsm-umts")]
    PdpAddress => Addresses,
    ContextStatus => Numbers,
    PlmnList<'_> => Plmns,
    TaiList<'_> => Tais,
    EmergencyNumberList<'_> => Texts,
    ExtendedEmergencyNumberList<'_> => Texts,
    Pco<'_> => Texts,
    &str => Text,
    Apn => Text,
    ApnAmbr => Text,
    ExtendedApnAmbr => Text,
    ExtendedEpsQos => Text,
    Imei => Text,
    Imeisv => Text,
    Imsi => Text,
    NetworkName<'_> => Text,
    PdnType => Text,
    #[cfg(feature = "gsm-umts")]
    PdpType => Text,
    Qos => Text,
    Tft<'_> => Text,
    TransactionId => Text,
}

impl<F> HasKind for fmt::FromFn<F> {
    const KIND: ValueKind = ValueKind::Text;
}
