//! The quality of service of EPS bearers and PDN connections.

use core::fmt;

use super::bit_rate::{self, BitRate};
use crate::wire::{Ie, Mandatory, Packed, Pen, Spell, Writer, display_as_spelt, text};

/// One of the four bit rates of a bearer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum BearerRate {
    /// The maximum bit rate for uplink.
    MaximumUplink,
    /// The maximum bit rate for downlink.
    MaximumDownlink,
    /// The guaranteed bit rate for uplink.
    GuaranteedUplink,
    /// The guaranteed bit rate for downlink.
    GuaranteedDownlink,
}

pub(super) const BEARER_RATES: [(BearerRate, &str); 4] = [
    (BearerRate::MaximumUplink, "mbr-ul"),
    (BearerRate::MaximumDownlink, "mbr-dl"),
    (BearerRate::GuaranteedUplink, "gbr-ul"),
    (BearerRate::GuaranteedDownlink, "gbr-dl"),
];

/// The QCI and bit rates of a bearer (TS 24.301 9.9.4.3).
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct EpsQos(Packed<1, 13>);

impl EpsQos {
    /// A QCI with no bit rates.
    pub const fn new(qci: u8) -> Self {
        Self(Packed::ZERO.with(1, 1, 8, qci))
    }

    /// The QoS class identifier.
    pub const fn qci(&self) -> u8 {
        self.0.get(1, 1, 8)
    }

    /// A bit rate. `None` if it was left out or, from the UE, is to be the subscribed one.
    pub fn rate(&self, which: BearerRate) -> Option<BitRate> {
        bit_rate::decode([1, 5, 9].map(|group| self.0.octet(group + which as usize)))
    }

    /// Whether the QCI is one that a network may not send.
    pub const fn is_reserved(&self) -> bool {
        matches!(self.qci(), 0 | 255)
    }

    /// As a UE must read it: the bit rates of a QCI that guarantees none are left out. Which QCIs
    /// those are is in TS 23.203 table 6.1.7. One that is not listed there keeps its rates.
    #[must_use]
    pub const fn as_received(self) -> Self {
        match self.qci() {
            qci @ (5..=9 | 69 | 70 | 79 | 80) => Self::new(qci),
            _ => self,
        }
    }

    /// Sets a bit rate, rounded down to one that can be coded, up to 10 Gbit/s.
    #[must_use]
    pub fn with_rate(mut self, which: BearerRate, rate: BitRate) -> Self {
        for (scale, &code) in bit_rate::encode(rate).iter().enumerate() {
            let group = 1 + 4 * scale;
            self.0.set_octet(group + which as usize, code, group + 4);
        }
        self
    }

    /// The value as it is on the air.
    pub fn octets(&self) -> &[u8] {
        self.0.octets()
    }
}

/// The bit rate shared by the non-guaranteed bearers of an APN (TS 24.301 9.9.4.2).
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ApnAmbr(Packed<2, 6>);

impl ApnAmbr {
    /// What each step of the extended-2 octet adds, in kbit/s.
    const STEP: u32 = 256_000;

    /// The rates are rounded down to ones that can be coded, up to 65,280 Mbit/s.
    pub fn new(downlink: BitRate, uplink: BitRate) -> Self {
        let mut packed = Packed::ZERO;
        for side in 0..2 {
            let rate = if side == 0 { downlink } else { uplink };
            let kbps = rate.as_kbps().min(u64::from(Self::STEP) * 255) as u32;
            let steps = kbps.saturating_sub(1) / Self::STEP;
            let rest = BitRate::from_kbps((kbps - steps * Self::STEP).into());
            let [first, extended, _] = bit_rate::encode(rest);
            for (group, &code) in [first, extended, steps as u8].iter().enumerate() {
                packed.set_octet(2 * group + side, code, 2 * group + 2);
            }
        }
        Self(packed)
    }

    /// Whether either rate has the reserved code, with no extension to replace it.
    pub fn is_reserved(&self) -> bool {
        let is_zero =
            |side| self.0.octet(side) | self.0.octet(side + 2) | self.0.octet(side + 4) == 0;
        is_zero(0) || is_zero(1)
    }

    /// The rate towards the UE. The reserved code reads as zero.
    pub fn downlink(&self) -> BitRate {
        self.rate(0)
    }

    /// The rate from the UE. The reserved code reads as zero.
    pub fn uplink(&self) -> BitRate {
        self.rate(1)
    }

    fn rate(&self, side: usize) -> BitRate {
        let code = |group| self.0.octet(group + side);
        let (first, extended, steps) = (code(0), code(2), code(4));
        let added = if steps == 0xff { 0 } else { u32::from(steps) * Self::STEP };
        let rest = bit_rate::decode([first, extended, 0]).unwrap_or_default();
        BitRate::from_kbps(rest.as_kbps() + u64::from(added))
    }
}

/// The size in kbit/s of a unit of TS 24.301 9.9.4.29 and 9.9.4.30: 200 kbit/s, then 1, 4, 16,
/// 64 and 256 of each of Mbit/s, Gbit/s, Tbit/s and Pbit/s.
fn unit_kbps(unit: u8) -> u64 {
    match unit.min(21) {
        0 => 0,
        1 => 200,
        unit => 1000_u64.pow(u32::from(unit - 2) / 5 + 1) << ((unit - 2) % 5 * 2),
    }
}

fn scaled(unit: u8, count: [u8; 2]) -> BitRate {
    BitRate::from_kbps(unit_kbps(unit) * u64::from(u16::from_be_bytes(count)))
}

/// The finest unit from `finest` up in which all of `rates` fit 16 bits, exactly if that can
/// be, and each in that unit.
fn in_units<const N: usize>(finest: u8, rates: [BitRate; N]) -> (u8, [[u8; 2]; N]) {
    let count =
        |unit, rate: BitRate| u16::try_from(rate.as_kbps().checked_div(unit_kbps(unit))?).ok();
    let fits = |unit: &u8| rates.iter().all(|rate| count(*unit, *rate).is_some());
    let is_exact =
        |unit: &u8| rates.iter().all(|rate| rate.as_kbps().is_multiple_of(unit_kbps(*unit)));
    let mut units = (finest..=21).filter(fits);
    let unit = units.clone().find(is_exact).or(units.next()).unwrap_or(21);
    (unit, rates.map(|rate| count(unit, rate).unwrap_or(u16::MAX).to_be_bytes()))
}

/// An APN-AMBR above 65,280 Mbit/s (TS 24.301 9.9.4.29). A rate that is not above is to be
/// ignored.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ExtendedApnAmbr(Packed<6, 6>);

impl ExtendedApnAmbr {
    /// The rates are rounded down to ones that can be coded.
    pub fn new(downlink: BitRate, uplink: BitRate) -> Self {
        let [(down, [[a, b]]), (up, [[c, d]])] = [downlink, uplink].map(|rate| in_units(3, [rate]));
        Self(Packed::whole([down, a, b, up, c, d]))
    }

    /// The rate towards the UE.
    pub fn downlink(&self) -> BitRate {
        self.rate(0)
    }

    /// The rate from the UE.
    pub fn uplink(&self) -> BitRate {
        self.rate(3)
    }

    /// The units below 4 Mbit/s are not used here.
    fn rate(&self, at: usize) -> BitRate {
        let unit = Some(self.0.octet(at)).filter(|unit| *unit >= 3).unwrap_or(0);
        scaled(unit, [self.0.octet(at + 1), self.0.octet(at + 2)])
    }
}

/// Bit rates of a bearer above 10 Gbit/s (TS 24.301 9.9.4.30). A rate that is not above is to be
/// ignored.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ExtendedEpsQos(Packed<10, 10>);

impl ExtendedEpsQos {
    /// The rates, in the order of [`BearerRate`], are rounded down to ones that can be coded.
    pub fn new([mbr_ul, mbr_dl, gbr_ul, gbr_dl]: [BitRate; 4]) -> Self {
        let (maximum, [[a, b], [c, d]]) = in_units(1, [mbr_ul, mbr_dl]);
        let (guaranteed, [[e, f], [g, h]]) = in_units(1, [gbr_ul, gbr_dl]);
        Self(Packed::whole([maximum, a, b, c, d, guaranteed, e, f, g, h]))
    }

    /// One of the bit rates.
    pub fn rate(&self, which: BearerRate) -> BitRate {
        let unit = which as usize / 2 * 5;
        let count = unit + 1 + which as usize % 2 * 2;
        scaled(self.0.octet(unit), [self.0.octet(count), self.0.octet(count + 1)])
    }
}

macro_rules! packed {
    ($($type:ident),*) => {$(
        impl Ie<'_> for $type {
            fn decode(value: &[u8]) -> Option<Self> {
                Packed::decode(value).map(Self)
            }

            fn encode(&self, out: &mut Writer<'_>) {
                self.0.encode(out);
            }
        }

        impl fmt::Debug for $type {
            fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, out)
            }
        }
    )*};
}
packed!(EpsQos, ApnAmbr, ExtendedApnAmbr, ExtendedEpsQos);

impl Mandatory for EpsQos {
    const CAN_BE_FAULTY: bool = false;

    fn blank() -> Self {
        Self::new(0)
    }
}

impl Spell for EpsQos {
    fn spell(&self, pen: &mut Pen<'_, '_>) {
        pen.add(self.qci());
        for (which, name) in BEARER_RATES {
            if let Some(rate) = self.rate(which) {
                pen.letter(b',').word(name).letter(b':').add(rate);
            }
        }
    }
}

display_as_spelt!(EpsQos);

impl fmt::Display for ExtendedEpsQos {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (which, name) in BEARER_RATES {
            let separator = if which == BearerRate::MaximumUplink { "" } else { "," };
            write!(out, "{separator}{name}:{}", self.rate(which))?;
        }
        Ok(())
    }
}

impl Spell for ApnAmbr {
    fn spell(&self, pen: &mut Pen<'_, '_>) {
        pen.word("dl:").add(self.downlink()).word(",ul:").add(self.uplink());
    }
}

display_as_spelt!(ApnAmbr);

impl fmt::Display for ExtendedApnAmbr {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "dl:{},ul:{}", self.downlink(), self.uplink())
    }
}

/// Reads `name:rate` items into the places of their names.
#[cfg(feature = "fields")]
fn parse_rates<'t, const N: usize>(
    items: impl Iterator<Item = &'t str>,
    names: [&str; N],
) -> Option<[Option<BitRate>; N]> {
    let mut rates = [None; N];
    for item in items {
        let (name, rate) = item.split_once(':')?;
        let place = names.iter().position(|known| known.eq_ignore_ascii_case(name))?;
        *rates.get_mut(place)? = Some(BitRate::parse(rate)?);
    }
    Some(rates)
}

text!(
    EpsQos,
    "a QCI and any bit rates, such as 9 or 1,mbr-ul:64kbps,mbr-dl:1Mbps,gbr-ul:64kbps,gbr-dl:64kbps",
    parse: |text, out| {
        let mut items = text.split(',');
        let mut qos = EpsQos::new(items.next()?.parse().ok()?);
        let rates = parse_rates(items, BEARER_RATES.map(|(_, name)| name))?;
        for ((which, _), rate) in BEARER_RATES.into_iter().zip(rates) {
            qos = rate.map_or(qos, |rate| qos.with_rate(which, rate));
        }
        qos.encode(out);
        Some(())
    },
    exact: |qos, octets| {
        let with_rate = |new: EpsQos, (which, _)| qos.rate(which).map_or(new, |rate| new.with_rate(which, rate));
        Some(BEARER_RATES.into_iter().fold(EpsQos::new(qos.qci()), with_rate).0.octets() == octets)
    },
    bits: &[crate::wire::syntax::Bits::new("qci", 1, 1, 8).main()],
    parts: {
        "mbr-ul" => |qos| qos.rate(BearerRate::MaximumUplink),
        "mbr-dl" => |qos| qos.rate(BearerRate::MaximumDownlink),
        "gbr-ul" => |qos| qos.rate(BearerRate::GuaranteedUplink),
        "gbr-dl" => |qos| qos.rate(BearerRate::GuaranteedDownlink),
    }
);

text!(
    ExtendedEpsQos,
    "bit rates such as mbr-ul:12Gbps,mbr-dl:20Gbps,gbr-ul:0kbps,gbr-dl:11Gbps",
    parse: |text, out| {
        let rates = parse_rates(text.split(','), BEARER_RATES.map(|(_, name)| name))?;
        ExtendedEpsQos::new(rates.map(Option::unwrap_or_default)).encode(out);
        Some(())
    }
);

macro_rules! aggregate_text {
    ($($type:ident),*) => {$(text!(
        $type,
        "two bit rates such as dl:100Mbps,ul:8640kbps",
        parse: |text, out| {
            let [downlink, uplink] = parse_rates(text.split(','), ["dl", "ul"])?;
            $type::new(downlink?, uplink?).encode(out);
            Some(())
        },
        exact: |ambr, octets| Some($type::new(ambr.downlink(), ambr.uplink()).0.octets() == octets),
        parts: { "dl" => |ambr| Some(ambr.downlink()), "ul" => |ambr| Some(ambr.uplink()) }
    );)*};
}
aggregate_text!(ApnAmbr, ExtendedApnAmbr);
