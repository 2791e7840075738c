//! The extended emergency number list.

use core::fmt;

use nom::Parser;

use crate::wire::parse::length_value;
use crate::wire::{Ie, Writer, septets, text};

/// The characters of a number, by their code (TS 24.008 table 10.5.118).
const DIGITS: &[u8; 15] = b"0123456789*#abc";

/// Local emergency numbers, each with the sub-services of its URN (TS 24.301 9.9.3.37A).
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ExtendedEmergencyNumberList<'a>(&'a [u8]);

/// One entry of an [`ExtendedEmergencyNumberList`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ExtendedEmergencyNumber<'a> {
    digits: &'a [u8],
    sub_services: &'a [u8],
}

impl<'a> ExtendedEmergencyNumberList<'a> {
    /// Codes one or more pairs of a number and its sub-services, such as `("112", "police")`, in
    /// `buffer`. Sub-services may have letters, digits, `.` and `-`.
    pub fn new(
        only_in_this_plmn: bool,
        numbers: &[(&str, &str)],
        buffer: &'a mut [u8],
    ) -> Option<Self> {
        let mut out = Writer::new(buffer);
        only_in_this_plmn.encode(&mut out);
        numbers
            .iter()
            .try_for_each(|(number, services)| write_entry(number, services, &mut out))?;
        Self::decode(out.finish()?)
    }

    /// Whether the numbers hold only in the PLMN that sent them, and not in its whole country.
    pub fn is_only_in_this_plmn(self) -> bool {
        bool::decode(self.0).unwrap_or(false)
    }

    /// The entries.
    pub fn iter(self) -> impl Iterator<Item = ExtendedEmergencyNumber<'a>> + Clone {
        let mut rest = self.0.get(1..).unwrap_or_default();
        core::iter::from_fn(move || {
            let (digits, sub_services);
            (rest, (digits, sub_services)) = (length_value, length_value).parse(rest).ok()?;
            Some(ExtendedEmergencyNumber { digits, sub_services })
        })
    }
}

impl<'a> ExtendedEmergencyNumber<'a> {
    /// The number as it is dialled.
    pub fn digits(self) -> impl Iterator<Item = char> + Clone + use<'a> {
        let halves = self.digits.iter().flat_map(|octet| [octet & 0x0f, octet >> 4]);
        halves.map_while(|half| DIGITS.get(usize::from(half)).copied().map(char::from))
    }

    /// What follows `urn:service:sos.` in the URN. A character that no URN has reads as `?`.
    pub fn sub_services(self) -> impl Iterator<Item = char> + Clone + use<'a> {
        let septets = (0..).map_while(move |index| septets::get(self.sub_services, index));
        // Seven spare bits at the end are zeros or a carriage return.
        let characters = septets.take_while(|septet| !matches!(septet, 0 | b'\r'));
        characters.map(|septet| if is_in_urn(septet) { septet.into() } else { '?' })
    }
}

/// These have the same codes in ASCII and in the GSM 7 bit default alphabet.
const fn is_in_urn(character: u8) -> bool {
    character.is_ascii_alphanumeric() || matches!(character, b'.' | b'-')
}

fn write_entry(number: &str, sub_services: &str, out: &mut Writer<'_>) -> Option<()> {
    let code = |digit: &u8| DIGITS.iter().position(|known| known == digit).map(|code| code as u8);
    out.octet(number.len().div_ceil(2).try_into().ok()?);
    for pair in number.as_bytes().chunks(2) {
        out.octet(pair.get(1).map_or(Some(0x0f), code)? << 4 | code(pair.first()?)?);
    }
    out.octet((sub_services.len() * 7).div_ceil(8).try_into().ok()?);
    let mut packer = septets::Packer::new(out);
    for character in sub_services.bytes() {
        if !is_in_urn(character) {
            return None;
        }
        packer.push(character);
    }
    Some(())
}

impl<'a> Ie<'a> for ExtendedEmergencyNumberList<'a> {
    fn decode(value: &'a [u8]) -> Option<Self> {
        let sizes =
            Self(value).iter().map(|entry| 2 + entry.digits.len() + entry.sub_services.len());
        (value.len() > 1 && 1 + sizes.sum::<usize>() == value.len()).then_some(Self(value))
    }

    fn encode(&self, out: &mut Writer<'_>) {
        out.octets(self.0);
    }
}

/// Where it holds, then the numbers: `country,112,110:police`. A list with a sub-service that no URN
/// could have prints as octets.
impl fmt::Display for ExtendedEmergencyNumberList<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        use fmt::Write;
        if self.iter().flat_map(ExtendedEmergencyNumber::sub_services).any(|it| it == '?') {
            out.write_str("0x")?;
            return self.0.iter().try_for_each(|octet| write!(out, "{octet:02x}"));
        }
        out.write_str(if self.is_only_in_this_plmn() { "plmn" } else { "country" })?;
        self.iter().try_for_each(|entry| {
            let colon = entry.sub_services().next().map(|_| ':');
            let text = [','].into_iter().chain(entry.digits()).chain(colon);
            text.chain(entry.sub_services()).try_for_each(|character| out.write_char(character))
        })
    }
}

impl fmt::Debug for ExtendedEmergencyNumberList<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

text!(
    ExtendedEmergencyNumberList<'_>,
    "country or plmn, then numbers with any sub-services, such as country,112,110:police",
    parse: |text, out| {
        let (scope, entries) = text.split_once(',')?;
        let scopes = ["country", "plmn"];
        out.octet(scopes.iter().position(|known| known.eq_ignore_ascii_case(scope))? as u8);
        entries.split(',').try_for_each(|entry| {
            let (number, sub_services) = entry.split_once(':').unwrap_or((entry, ""));
            write_entry(number, sub_services, out)
        })
    }
);
