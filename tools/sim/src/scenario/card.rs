//! What scenarios say of the card's octets and commands: `usim pull`, and `check usim.ef-...`.

use nas_card::File;
use nas_card::soft::{Fault, Target};

use super::arguments::Arguments;
use super::source::Mistake;
use super::step::Stimulus;
use crate::error::ValueError;
use crate::settings::Value;
use crate::text;

/// The value of a file that the card does not have.
const ABSENT: &str = "absent";
/// In a pattern: any digit, and at its end any further octets.
const ANY_DIGIT: u8 = b'x';
const ANY_MORE: &str = "...";

/// `command|authenticate|update [FILE] [skip=N] [done | torn=OCTETS]`
pub fn pull(arguments: &mut Arguments) -> Result<Stimulus, Mistake> {
    const TARGETS: [(&str, Target); 3] = [
        ("command", Target::Any),
        ("authenticate", Target::Authenticate),
        ("update", Target::AnyUpdate),
    ];
    let word = arguments.first("`command`, `authenticate` or `update` after `pull`")?;
    let mut target = word.read(|word| text::choose("command", word, &TARGETS))?;
    let mut fault = if arguments.flag("done") { Fault::StopAfter } else { Fault::StopBefore };
    if target == Target::AnyUpdate {
        if let Some(file) = arguments.bare() {
            target = Target::Update(file.read(File::read)?);
        }
        if fault == Fault::StopBefore
            && let Some(octets) = arguments.value("torn")?
        {
            fault = Fault::Torn(octets);
        }
    }
    Ok(Stimulus::Pull(target, arguments.value("skip")?.unwrap_or(0), fault))
}

/// A file as a check shows it.
pub fn shown(octets: Option<&[u8]>) -> String {
    octets.map_or(ABSENT.into(), hex::encode)
}

/// A pattern for a file, without its spaces and commas.
pub fn spell(text: &str) -> Result<String, ValueError> {
    if text == ABSENT {
        return Ok(text.into());
    }
    let pattern = text.replace([' ', ','], "").to_ascii_lowercase();
    let digits = pattern.strip_suffix(ANY_MORE).unwrap_or(&pattern);
    let is_digit = |digit: u8| digit.is_ascii_hexdigit() || digit == ANY_DIGIT;
    let is_octets =
        !digits.is_empty() && digits.len().is_multiple_of(2) && digits.bytes().all(is_digit);
    // With `x` for any digit, `0x` would silently count as an octet.
    if !is_octets || digits.starts_with("0x") {
        let wanted = "`absent`, or octets with no `0x`, where `x` is any digit and `...` any more";
        return Err(ValueError::is_not(text, wanted));
    }
    Ok(pattern)
}

/// Whether a file, as [`shown`], fits a pattern, as [`spell`] gives it.
pub fn fits(pattern: &str, file: &str) -> bool {
    if pattern == ABSENT || file == ABSENT {
        return pattern == file;
    }
    let (digits, is_long_enough) = match pattern.strip_suffix(ANY_MORE) {
        Some(start) => (start, start.len() <= file.len()),
        None => (pattern, pattern.len() == file.len()),
    };
    let mut pairs = digits.bytes().zip(file.bytes());
    is_long_enough && pairs.all(|(wanted, actual)| wanted == ANY_DIGIT || wanted == actual)
}
