//! The identities of TS 23.003: of networks, areas, subscribers and equipment.
//!
//! Each holds its wire coding, so whatever came from the air goes back unchanged. Each prints as
//! one token with no comma or space, and parses from it.

mod apn;
mod area;
mod mapping;
mod permanent;
mod plmn;
mod temporary;

pub use apn::Apn;

pub use area::{CsgId, Lai, Rai, Tai};
pub use mapping::Tlli;
pub use permanent::{Imei, Imeisv, Imsi};
pub use plmn::Plmn;
pub use temporary::{Guti, PtmsiSignature, Tmsi};

/// Text that is not the identity asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[error("expected {0}")]
pub struct ParseIdentityError(&'static str);

impl ParseIdentityError {
    /// What the text should have been, such as `an IMSI of 6 to 15 digits`.
    pub const fn expected(self) -> &'static str {
        self.0
    }
}

/// `str::split_once` for an ASCII separator. The searchers of `core` can leave a panic path.
fn split(text: &str, separator: u8) -> Option<(&str, &str)> {
    let at = text.bytes().position(|octet| octet == separator)?;
    Some((text.get(..at)?, text.get(at + 1..)?))
}

/// A number in decimal, or in hexadecimal after `0x`.
fn number<T: TryFrom<u32>>(text: &str) -> Option<T> {
    let value = match text.strip_prefix("0x") {
        Some(digits) => digits_in(digits, 16)?,
        None => digits_in(text, 10)?,
    };
    T::try_from(value).ok()
}

/// Exactly `count` hexadecimal digits, with or without `0x`.
fn hex(text: &str, count: usize) -> Option<u32> {
    let digits = text.strip_prefix("0x").unwrap_or(text);
    digits_in(digits, 16).filter(|_| digits.len() == count)
}

/// Unlike `from_str_radix`, this takes no sign.
fn digits_in(text: &str, radix: u32) -> Option<u32> {
    u32::from_str_radix(text, radix).ok().filter(|_| !text.starts_with('+'))
}

/// Whether a name from the air would read back as something else in a field's text: as octets, or
/// as the word for a field being there or not. Its first letter is then escaped.
pub(crate) fn is_reserved(name: impl Iterator<Item = char>) -> bool {
    let mut start = [0; 8];
    for (slot, letter) in start.iter_mut().zip(name) {
        *slot = if letter.is_ascii_graphic() { letter.to_ascii_lowercase() as u8 } else { b'?' };
    }
    matches!(&start, [b'0', b'x', ..] | b"absent\0\0" | b"present\0")
}

/// One hexadecimal digit for each, many times faster than as numbers.
macro_rules! debug_as_display {
    ($($name:ident),*) => {$(
        impl core::fmt::Debug for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                write!(f, "{}({self})", stringify!($name))
            }
        }
    )*};
}

debug_as_display!(Apn, CsgId, Guti, Imei, Imeisv, Imsi, Lai, Plmn, PtmsiSignature, Rai, Tai);
debug_as_display!(Tlli, Tmsi);
