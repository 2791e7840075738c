//! The tracking area identity list.

use core::fmt;

use nom::Parser;

use crate::identity::Tai;
use crate::wire::parse::{array, octet};
use crate::wire::{Ie, Mandatory, Writer, text};

/// The types of partial list, in their bits of its first octet.
const TYPE: u8 = 0x60;
const ONE_PLMN: u8 = 0x00;
const CONSECUTIVE: u8 = 0x20;
const ANY_PLMN: u8 = 0x40;
/// One less than the number of TAIs in the partial list.
const COUNT: u8 = 0x1f;

/// Up to 16 TAIs, in partial lists of any of the three types (TS 24.301 9.9.3.33).
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TaiList<'a>(&'a [u8]);

impl<'a> TaiList<'a> {
    /// The most TAIs a UE stores. Any more in a received list are ignored.
    pub const MAX_TAIS: usize = 16;
    /// A buffer of this size holds any list.
    pub const MAX_OCTETS: usize = 96;

    /// Codes 1 to 16 TAIs in `buffer`, each run of one PLMN as a partial list of type 00.
    pub fn new(tais: &[Tai], buffer: &'a mut [u8]) -> Option<Self> {
        if !(1..=Self::MAX_TAIS).contains(&tais.len()) {
            return None;
        }
        let mut out = Writer::new(buffer);
        write_runs(tais, &mut out);
        out.finish().map(Self)
    }

    /// The TAIs, in the order they were sent.
    pub fn iter(self) -> impl Iterator<Item = Tai> + Clone + use<'a> {
        let (last, left_in_all) = (Tai::from_octets([0; 5]), Self::MAX_TAIS as u8);
        Tais { rest: self.0, last, kind: 0, left_in_partial: 0, left_in_all }
    }

    /// Whether `tai` is in the list.
    pub fn contains(self, tai: Tai) -> bool {
        self.iter().any(|listed| listed == tai)
    }
}

fn write_runs(mut tais: &[Tai], out: &mut Writer<'_>) {
    while let [first, rest @ ..] = tais {
        let count = rest.iter().take_while(|tai| tai.plmn() == first.plmn()).count();
        out.octet(ONE_PLMN | count as u8);
        first.encode(out);
        rest.iter().take(count).for_each(|tai| tai.tac().encode(out));
        tais = rest.get(count..).unwrap_or_default();
    }
}

/// Reads a list that has been checked.
#[derive(Clone)]
struct Tais<'a> {
    rest: &'a [u8],
    last: Tai,
    kind: u8,
    left_in_partial: u8,
    left_in_all: u8,
}

impl Iterator for Tais<'_> {
    type Item = Tai;

    fn next(&mut self) -> Option<Tai> {
        self.left_in_all = self.left_in_all.checked_sub(1)?;
        let mut whole = array.map(Tai::from_octets);
        let plmn = self.last.plmn();
        (self.rest, self.last) = match (self.left_in_partial, self.kind) {
            (0, _) => {
                let (rest, first) = octet(self.rest).ok()?;
                (self.kind, self.left_in_partial) = (first & TYPE, (first & COUNT) + 1);
                whole.parse(rest).ok()?
            }
            (_, ANY_PLMN) => whole.parse(self.rest).ok()?,
            (_, CONSECUTIVE) => (self.rest, Tai::new(plmn, self.last.tac().wrapping_add(1))),
            _ => array.map(|tac| Tai::new(plmn, u16::from_be_bytes(tac))).parse(self.rest).ok()?,
        };
        self.left_in_partial -= 1;
        Some(self.last)
    }
}

impl<'a> Ie<'a> for TaiList<'a> {
    fn decode(value: &'a [u8]) -> Option<Self> {
        let (mut rest, mut left) = (value, Self::MAX_TAIS);
        loop {
            // A count above 16 means 16, where the whole list stops anyway.
            let first = *rest.first()?;
            let count = left.min(usize::from(first & COUNT) + 1);
            let size = match first & TYPE {
                ONE_PLMN => 4 + 2 * count,
                CONSECUTIVE => 6,
                ANY_PLMN => 1 + 5 * count,
                _ => return None,
            };
            (rest, left) = (rest.get(size..)?, left - count);
            if rest.is_empty() || left == 0 {
                return Some(Self(value));
            }
        }
    }

    fn encode(&self, out: &mut Writer<'_>) {
        out.octets(self.0);
    }
}

impl Mandatory for TaiList<'_> {
    fn blank() -> Self {
        Self(&[])
    }
}

impl fmt::Display for TaiList<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::wire::Pen::write(out, |pen| pen.list(self.iter()))
    }
}

impl fmt::Debug for TaiList<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_list().entries(self.iter()).finish()
    }
}

#[cfg(feature = "fields")]
fn parse_list(text: &str, out: &mut Writer<'_>) -> Option<()> {
    let mut tais = heapless::Vec::<Tai, { TaiList::MAX_TAIS }>::new();
    for tai in text.split(',') {
        tais.push(tai.parse().ok()?).ok()?;
    }
    write_runs(&tais, out);
    Some(())
}

#[cfg(feature = "fields")]
fn is_exact(list: TaiList<'_>, octets: &[u8]) -> Option<bool> {
    let mut tais = heapless::Vec::<Tai, { TaiList::MAX_TAIS }>::new();
    list.iter().try_for_each(|tai| tais.push(tai)).ok()?;
    Some(TaiList::new(&tais, &mut [0; TaiList::MAX_OCTETS])?.0 == octets)
}

text!(TaiList<'_>, "1 to 16 TAIs such as 001-01:1,001-01:2", parse: parse_list, exact: is_exact);
