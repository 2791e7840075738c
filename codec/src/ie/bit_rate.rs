//! Bit rates, and the stepped scales that code them in one to three octets.

use crate::wire::{Pen, Spell, display_as_spelt};

/// A bit rate, in whole kilobits a second.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct BitRate(u64);

impl BitRate {
    /// So many kilobits a second.
    pub const fn from_kbps(kbps: u64) -> Self {
        Self(kbps)
    }

    /// The rate in kilobits a second.
    pub const fn as_kbps(self) -> u64 {
        self.0
    }

    /// A number and a unit, as `Display` writes them.
    #[cfg(feature = "fields")]
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let (number, unit) = text.split_at_checked(text.find(|c: char| !c.is_ascii_digit())?)?;
        let (_, kbps) = UNITS.iter().find(|(name, _)| name.eq_ignore_ascii_case(unit))?;
        number.parse::<u64>().ok()?.checked_mul(*kbps).map(Self)
    }
}

const UNITS: [(&str, u64); 3] = [("Gbps", 1_000_000), ("Mbps", 1000), ("kbps", 1)];

/// In the largest unit that is exact: `64kbps`, `50Mbps`, `2Gbps`.
impl Spell for BitRate {
    fn spell(&self, pen: &mut Pen<'_, '_>) {
        let exact = UNITS.iter().find(|(_, kbps)| self.0 != 0 && self.0.is_multiple_of(*kbps));
        let (unit, kbps) = exact.unwrap_or(&UNITS[2]);
        let count = self.0.checked_div(*kbps).unwrap_or(0);
        match u32::try_from(count) {
            Ok(count) => pen.add(count),
            Err(_) => pen.any(&count),
        };
        pen.word(unit);
    }
}

display_as_spelt!(BitRate);

/// A rate that starts at `base` and rises with each code by the step of its stretch.
struct Scale {
    base: u32,
    /// The last code of each stretch, and its step in kbit/s.
    stretches: [(u8, u32); 3],
}

/// TS 24.008 10.5.6.5 and TS 24.301 9.9.4.3: the first octet, the extended and the extended-2.
static SCALES: [Scale; 3] = [
    Scale { base: 0, stretches: [(0x40, 1), (0x80, 8), (0xfe, 64)] },
    Scale { base: 8600, stretches: [(0x4a, 100), (0xba, 1000), (0xfa, 2000)] },
    Scale { base: 256_000, stretches: [(0x3d, 4000), (0xa1, 10_000), (0xf6, 100_000)] },
];

/// The first octet of a rate of zero. The code 0 is reserved, or asks for the subscribed rate.
const ZERO: u8 = 0xff;

impl Scale {
    /// Codes past the last stretch mean its top.
    fn kbps(&self, code: u8) -> u32 {
        let (mut kbps, mut done) = (self.base, 0);
        for &(last, step) in &self.stretches {
            kbps += u32::from(code.min(last).saturating_sub(done)) * step;
            done = last;
        }
        kbps
    }

    /// The highest code that is not above `rate`, or zero.
    fn code(&self, rate: BitRate) -> u8 {
        let mut left = u32::try_from(rate.0).unwrap_or(u32::MAX).saturating_sub(self.base);
        let mut code = 0;
        for &(last, step) in &self.stretches {
            let steps = left.checked_div(step).unwrap_or(0).min(u32::from(last - code));
            (code, left) = (code + steps as u8, left - steps * step);
            if code != last {
                break;
            }
        }
        code
    }
}

/// The rate in an octet and its two extensions, with zero for an octet that was left out.
pub(crate) fn decode(octets: [u8; 3]) -> Option<BitRate> {
    let kbps = match octets {
        [0, 0, 0] => return None,
        [ZERO, 0, 0] => 0,
        [code, 0, 0] => SCALES[0].kbps(code),
        [_, code, 0] => SCALES[1].kbps(code),
        [_, _, code] => SCALES[2].kbps(code),
    };
    Some(BitRate(kbps.into()))
}

/// The octet and its two extensions for the highest rate that is not above `rate`.
pub(crate) fn encode(rate: BitRate) -> [u8; 3] {
    let mut codes = [ZERO, 0, 0];
    if rate.0 != 0 {
        for (at, code) in codes.iter_mut().enumerate() {
            *code = SCALES[at].code(rate);
        }
    }
    codes
}
