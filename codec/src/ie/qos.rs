//! The quality of service of a PDP context (TS 24.008 10.5.6.5).

use super::bit_rate;
use super::{BearerRate, BitRate};
use crate::wire::{Ie, Mandatory, Packed, Writer, bits, code};

code! {
    /// The kind of traffic that a [`Qos`] is for.
    pub struct TrafficClass(0x07) {
        SUBSCRIBED = 0, CONVERSATIONAL = 1, STREAMING = 2, INTERACTIVE = 3, BACKGROUND = 4,
    }
}

bits! {
    /// All of a [`Qos`] but its bit rates, as codes. From a mobile, zero means "as subscribed".
    pub struct QosAttributes(3..=12) {
        delay_class, with_delay_class: u8 = 1[4..=6];
        reliability_class, with_reliability_class: u8 = 1[1..=3];
        peak_throughput, with_peak_throughput: u8 = 2[5..=8];
        precedence_class, with_precedence_class: u8 = 2[1..=3];
        mean_throughput, with_mean_throughput: u8 = 3[1..=5];
        traffic_class, with_traffic_class: TrafficClass = 4[6..=8];
        delivery_order, with_delivery_order: u8 = 4[4..=5];
        erroneous_sdus, with_erroneous_sdus: u8 = 4[1..=3];
        maximum_sdu_size, with_maximum_sdu_size: u8 = 5[1..=8] in text::SDU_SIZE;
        residual_ber, with_residual_ber: u8 = 8[5..=8];
        sdu_error_ratio, with_sdu_error_ratio: u8 = 8[1..=4];
        transfer_delay, with_transfer_delay: u8 = 9[3..=8] in text::TRANSFER_DELAY;
        handling_priority, with_handling_priority: u8 = 9[1..=2];
        signalling, with_signalling: bool = 12[5];
        source_statistics, with_source_statistics: u8 = 12[1..=4];
    }
}

/// The quality of service of a PDP context.
///
/// Older peers send 3 or 11 octets. One that is built here has at least the 12 of Release 5.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Qos(Packed<3, 20>);

/// Where a rate's octet and its two extensions are, from zero. Extensions come in pairs.
const fn places(rate: BearerRate) -> [u8; 3] {
    match rate {
        BearerRate::MaximumUplink => [5, 14, 18],
        BearerRate::MaximumDownlink => [6, 12, 16],
        BearerRate::GuaranteedUplink => [9, 15, 19],
        BearerRate::GuaranteedDownlink => [10, 13, 17],
    }
}

impl Qos {
    const BASE_OCTETS: usize = 12;

    /// Asks for what the subscription gives.
    pub const SUBSCRIBED: Self = Self(Packed::ZERO.with(Self::BASE_OCTETS, 1, 8, 0));

    /// With these attributes.
    pub fn new(attributes: QosAttributes) -> Self {
        let mut qos = Self::SUBSCRIBED;
        for (at, octet) in attributes.octets().iter().enumerate() {
            qos.0.set_octet(at, *octet, Self::BASE_OCTETS);
        }
        qos
    }

    /// All but the bit rates.
    pub fn attributes(&self) -> QosAttributes {
        QosAttributes::decode(self.0.octets()).unwrap_or_default()
    }

    /// As a mobile must read it: each unassigned code of the Release 97 attributes is replaced by
    /// the one that table 10.5.156 gives for it.
    #[must_use]
    pub fn as_received(mut self) -> Self {
        let mut read = self.attributes();
        if matches!(read.delay_class(), 5 | 6) {
            read = read.with_delay_class(4);
        }
        match read.reliability_class() {
            1 => read = read.with_reliability_class(2),
            6 => read = read.with_reliability_class(3),
            _ => {}
        }
        if matches!(read.peak_throughput(), 10..=14) {
            read = read.with_peak_throughput(1);
        }
        if matches!(read.precedence_class(), 4..=6) {
            read = read.with_precedence_class(2);
        }
        if matches!(read.mean_throughput(), 19..=29) {
            read = read.with_mean_throughput(31);
        }
        for (at, octet) in read.octets().iter().enumerate().take(3) {
            self.0.set_octet(at, *octet, 3);
        }
        self
    }

    /// A bit rate. `None` if it was left out or, from a mobile, is to be the subscribed one.
    pub fn rate(&self, which: BearerRate) -> Option<BitRate> {
        let [first, second, third] = places(which);
        let code = |at: u8| self.0.octet(at.into());
        bit_rate::decode([code(first), code(second), code(third)])
    }

    /// Sets a bit rate, rounded down to one that can be coded, up to 10 Gbit/s.
    #[must_use]
    pub fn with_rate(mut self, which: BearerRate, rate: BitRate) -> Self {
        let (places, codes) = (places(which), bit_rate::encode(rate));
        for scale in 0..3 {
            let at = usize::from(places[scale]);
            self.0.set_octet(at, codes[scale], ((at | 1) + 1).max(Self::BASE_OCTETS));
        }
        self
    }

    /// The value as it is on the air.
    pub fn octets(&self) -> &[u8] {
        self.0.octets()
    }
}

impl Default for Qos {
    fn default() -> Self {
        Self::SUBSCRIBED
    }
}

impl core::fmt::Debug for Qos {
    fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(out, "Qos({:02x?})", self.octets())
    }
}

impl Ie<'_> for Qos {
    fn decode(value: &[u8]) -> Option<Self> {
        Packed::decode(value).map(Self)
    }

    fn encode(&self, out: &mut Writer<'_>) {
        self.0.encode(out);
    }
}

impl Mandatory for Qos {
    const CAN_BE_FAULTY: bool = false;

    fn blank() -> Self {
        Self::SUBSCRIBED
    }
}

#[cfg(feature = "fields")]
mod text {
    use core::fmt;

    use super::*;
    use crate::ie::eps_qos::BEARER_RATES;
    use crate::wire::syntax::{Syntax, Text, same_name};
    use crate::wire::text;
    use crate::wire::units::{Scale, Unit};

    pub(super) const SDU_SIZE: Scale = Scale {
        unit: Unit::Octets,
        amount: |code| match u64::from(code) {
            code @ 1..=150 => Some(10 * code),
            151 => Some(1502),
            152 => Some(1510),
            153 => Some(1520),
            _ => None,
        },
    };

    pub(super) const TRANSFER_DELAY: Scale = Scale {
        unit: Unit::Millis,
        amount: |code| match u64::from(code) {
            code @ 1..=15 => Some(10 * code),
            code @ 16..=31 => Some(200 + 50 * (code - 16)),
            code @ 32..=62 => Some(1000 + 100 * (code - 32)),
            _ => None,
        },
    };

    const ATTRIBUTES: Syntax = QosAttributes::SYNTAX;

    /// The attributes that are not zero, then the rates: `traffic-class:interactive,mbr-ul:64kbps`.
    impl fmt::Display for Qos {
        fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
            if ATTRIBUTES.bits.iter().all(|bits| bits.get(self.octets()) == 0) {
                out.write_str("subscribed")?;
            } else {
                ATTRIBUTES.write_text(self.octets(), out)?;
            }
            BEARER_RATES.iter().try_for_each(|(which, name)| match self.rate(*which) {
                Some(rate) => write!(out, ",{name}:{rate}"),
                None => Ok(()),
            })
        }
    }

    fn parse(text: &str, out: &mut Writer<'_>) -> Option<()> {
        Qos::SUBSCRIBED.encode(out);
        for item in text.split(',').filter(|item| !same_name(item, "subscribed")) {
            let (name, value) = item.split_once(':').unwrap_or((item, "1"));
            if let Some(bits) = ATTRIBUTES.bits.iter().find(|bits| same_name(bits.name, name)) {
                bits.set(bits.parse(value)?, out);
                continue;
            }
            let (which, _) = BEARER_RATES.iter().find(|(_, known)| same_name(known, name))?;
            let rate = BitRate::parse(value)?;
            let qos = Qos::decode(out.written())?.with_rate(*which, rate);
            out.truncate(0);
            (qos.rate(*which) == Some(rate)).then(|| qos.encode(out))?;
        }
        Some(())
    }

    text!(
        Qos,
        "subscribed, or attributes and exact rates such as traffic-class:interactive,mbr-ul:64kbps",
        parse: parse,
        bits: ATTRIBUTES.bits,
        parts: {
            "mbr-ul" => |qos| qos.rate(BearerRate::MaximumUplink),
            "mbr-dl" => |qos| qos.rate(BearerRate::MaximumDownlink),
            "gbr-ul" => |qos| qos.rate(BearerRate::GuaranteedUplink),
            "gbr-dl" => |qos| qos.rate(BearerRate::GuaranteedDownlink),
        },
    );
}
