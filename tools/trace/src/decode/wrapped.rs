//! `xxd -p` breaks a PDU into lines of 30 octets, with no mark. Only what the lines hold tells such
//! a PDU from several.

use nas_core::message::DecodeErrorKind;

use super::reading::{Fit, ReadError, Reading};

pub const LINE: usize = 30;

/// How many octets a line has, if `xxd -p` could have written it.
pub fn length_of(text: &str) -> Option<usize> {
    let is_plain = text.len() <= 2 * LINE
        && text.len().is_multiple_of(2)
        && text.bytes().all(|letter| letter.is_ascii_hexdigit());
    is_plain.then_some(text.len() / 2)
}

/// Whether `next` goes on from `start`, which is whole lines. `None` if it may or may not.
pub fn goes_on(start: &[u8], next: &[u8]) -> Option<bool> {
    let joined = Fit::of(&[start, next].concat());
    // CP-DATA and FACILITY give their length in the third octet.
    let stated = start.get(2).map(|length| 3 + usize::from(*length));
    let length = start.len() + next.len();
    let is_full = next.len() == LINE;
    match (Fit::of(start), Fit::of(next)) {
        (Fit::Exact, Fit::Exact) if joined == Fit::Exact => None,
        _ if joined == Fit::Exact => Some(true),
        (_, Fit::Exact | Fit::Ciphered) => Some(false),
        // A full line may end inside an IE, which the next one completes.
        (Fit::Exact, Fit::None) => Some(is_full && !starts_a_message(next)),
        (Fit::Exact, Fit::Opaque | Fit::Loose) => Some(false),
        (Fit::Opaque, _) if stated == Some(start.len()) => Some(false),
        (Fit::Opaque, _) if stated == Some(length) || is_full && stated > Some(length) => {
            Some(true)
        }
        (Fit::Ciphered, Fit::Loose) | (Fit::Opaque, Fit::Opaque | Fit::Loose) => None,
        (Fit::Loose, Fit::Loose) if !is_full => None,
        _ => Some(true),
    }
}

fn starts_a_message(octets: &[u8]) -> bool {
    matches!(Reading::new(octets, None), Err(ReadError::Message(error)) if error.kind() == DecodeErrorKind::InvalidMandatoryInformation)
}
