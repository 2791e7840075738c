//! The values that a test can compare with. Each is read when the file is, so that a misspelt one
//! is a mistake, and not a value that the UE happens never to have.

use std::fmt::Display;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};
use std::str::FromStr;

use nas_core::fields::FieldDefinition;
use ue_nas::identity::{Apn, Guti, Imei, Imsi, Plmn, Tmsi};
use ue_nas::ie::{ApnAmbr, BitRate, Cause, SessionCause, Tft};
use ue_nas::{Csg, Duration, Obstacle, Procedure, Timer};

use crate::error::ValueError;
use crate::settings::Value;
use crate::text;
use crate::words::{Word, phrase};

/// Gives a value as the UE shows it, or says what would have been valid.
pub type Spell = fn(&str) -> Result<String, ValueError>;

pub fn one<T: Value + Display>(text: &str) -> Result<String, ValueError> {
    T::read(text).map(|value| value.to_string())
}

/// A value or `none`.
pub fn optional<T: Value + Display>(text: &str) -> Result<String, ValueError> {
    Option::<T>::read(text).map(text::list).map_err(|problem| problem.or("none"))
}

/// A time that this kind of timer has a code for, or `none`.
pub fn coded_time<T>(text: &str) -> Result<String, ValueError>
where
    T: FromStr + Display,
    ValueError: From<T::Err>,
{
    if text == "none" {
        return Ok(text.into());
    }
    Ok(text.parse::<T>()?.to_string())
}

/// Values with commas between, or `none`.
pub fn many<T: Value + Display>(text: &str) -> Result<String, ValueError> {
    each(text, one::<T>)
}

pub fn each(text: &str, spell: Spell) -> Result<String, ValueError> {
    if text == "none" {
        return Ok(text.into());
    }
    text.split(',')
        .map(spell)
        .collect::<Result<Vec<_>, _>>()
        .map(text::list)
        .map_err(|problem| problem.or("none"))
}

pub fn word(text: &str, words: &[&str]) -> Result<String, ValueError> {
    if words.contains(&text) {
        Ok(text.into())
    } else {
        Err(ValueError::unknown("value", text, words))
    }
}

pub fn yes_or_no(text: &str) -> Result<String, ValueError> {
    word(text, &["yes", "no"])
}

/// A cause's number, with or without `#`.
pub fn cause(text: &str) -> Result<String, ValueError> {
    optional::<u8>(text.strip_prefix('#').unwrap_or(text))
}

/// An EBI or NSAPI.
pub fn bearer(text: &str) -> Result<String, ValueError> {
    match u8::read(text) {
        Ok(identity @ 1..=15) => Ok(identity.to_string()),
        _ => Err(ValueError::is_not(text, "a bearer identity from 1 to 15")),
    }
}

/// An uplink NAS COUNT or `none`.
pub fn count(text: &str) -> Result<String, ValueError> {
    match Option::<u32>::read(text) {
        Ok(count) if count < Some(1 << 24) => Ok(text::list(count)),
        _ => Err(ValueError::is_not(text, "a NAS COUNT below 2^24, or `none`")),
    }
}

pub fn timer(text: &str) -> Result<String, ValueError> {
    let names: Vec<_> = Timer::ALL.iter().map(|timer| (timer.name(), timer.name())).collect();
    text::choose("timer", text, &names).map(String::from)
}

/// A procedure and its obstacle, or `none`.
pub fn wait(text: &str) -> Result<String, ValueError> {
    if text == "none" {
        return Ok(text.into());
    }
    let Some((procedure, in_its_way)) = text.split_once(',') else {
        let wanted = "a procedure and its obstacle, such as `attach,T3411`, or `none`";
        return Err(ValueError::is_not(text, wanted));
    };
    Ok(format!("{},{}", word(procedure, Procedure::BARE)?, obstacle(in_its_way)?))
}

fn obstacle(text: &str) -> Result<String, ValueError> {
    if let Some(number) = text.strip_prefix("rejected:") {
        let number = u8::read(number.strip_prefix('#').unwrap_or(number))?;
        return Ok(phrase::obstacle(Obstacle::Rejected(Cause::new(number))));
    }
    let timers: Vec<_> = Timer::ALL.iter().copied().map(phrase::timer).collect();
    let mut choices = [Obstacle::BARE, &["rejected:CAUSE"]].concat();
    choices.extend(timers.iter().map(String::as_str));
    word(&text::folded(text), &choices)
}

/// A specification and one of its clauses, or `none`.
pub fn clause(text: &str) -> Result<String, ValueError> {
    let is_number = |text: &str| {
        text.split('.').all(|part| {
            part.starts_with(|first: char| first.is_ascii_digit())
                && part.chars().all(|letter| letter.is_ascii_alphanumeric())
        })
    };
    match text.split_once(':') {
        Some(("24.301" | "24.008", number)) if is_number(number) => Ok(text.into()),
        None if text == "none" => Ok(text.into()),
        _ => Err(ValueError::is_not(
            text,
            "a clause of 24.301 or 24.008, such as `24.301:5.3.9`, or `none`",
        )),
    }
}

pub fn csg(text: &str) -> Result<String, ValueError> {
    Csg::read(text).map(|csg| format!("{}:{}", csg.plmn, csg.id))
}

pub fn apn(text: &str) -> Result<String, ValueError> {
    one::<Apn>(text)
}

pub fn ip_address(text: &str) -> Result<String, ValueError> {
    parsed::<IpAddr>(text, "an IP address")
}

fn parsed<T: std::str::FromStr + Display>(text: &str, what: &str) -> Result<String, ValueError> {
    let value = text.parse::<T>().map_err(|_| ValueError::is_not(text, what))?;
    Ok(value.to_string())
}

pub fn pdn_address(text: &str) -> Result<String, ValueError> {
    if text == "non-ip" {
        return Ok(text.into());
    }
    each(text, ip_address).map_err(|problem| problem.or("non-ip"))
}

pub fn apn_ambr(text: &str) -> Result<String, ValueError> {
    coded::<ApnAmbr>(text)
}

/// A value with bit rates, or `none`. The codec rounds a rate that has no code, and a check must
/// not, so the text has to be the one that the UE would show.
pub fn coded<T: Value + Display>(text: &str) -> Result<String, ValueError> {
    let shown = optional::<T>(text)?;
    let in_units = T::read(text).map(|value| format!("{value:#}")).unwrap_or_default();
    let is_shown =
        |item: &String| sorted(&shown).contains(item) || sorted(&in_units).contains(item);
    if sorted(text).iter().all(is_shown) && sorted(text).len() == sorted(&shown).len() {
        return Ok(shown);
    }
    Err(ValueError::NeverShown { text: text.into(), nearest: shown })
}

/// The items of a list, in one case and one order.
pub fn sorted(list: &str) -> Vec<String> {
    let mut items: Vec<_> = list.split(',').map(text::folded).collect();
    items.sort_unstable();
    items
}

/// Reads `15s` or `30min..1h`.
pub fn time_range(text: &str) -> Result<(Duration, Duration), ValueError> {
    let (least, most) = text.split_once("..").unwrap_or((text, text));
    let (least, most) = (text::duration(least)?, text::duration(most)?);
    if least > most { Err(ValueError::Backwards(text.into())) } else { Ok((least, most)) }
}

/// Refuses a name that is one slip from a word with a meaning of its own: `absnet` is a valid APN.
pub fn no_slip_of(words: &[&str], text: &str) -> Result<(), ValueError> {
    match words.iter().find(|word| **word != text && text::is_slip(text, word)) {
        Some(word) => Err(ValueError::Misspelt { text: text.into(), word: word.to_string() }),
        None => Ok(()),
    }
}

/// The value of a subfield that the codec works out from its field, and compares only as text.
/// `None` if it is free text.
pub fn part(field: FieldDefinition, name: &str, text: &str) -> Option<Result<String, ValueError>> {
    let has = |sibling| field.subfields().any(|own| own == sibling);
    Some(match name {
        "plmn" => one::<Plmn>(text),
        "tac" | "lac" | "mme-group" | "ipv4-mtu" => one::<u16>(text),
        "rac" | "mme-code" => one::<u8>(text),
        "tmsi" | "m-tmsi" => one::<Tmsi>(text),
        "guti" => one::<Guti>(text),
        "imsi" => one::<Imsi>(text),
        "imei" => parsed::<Imei>(text, "an IMEI"),
        "ipv4" | "dns-ipv4" => parsed::<Ipv4Addr>(text, "an IPv4 address"),
        "ipv6" | "dns-ipv6" => parsed::<Ipv6Addr>(text, "an IPv6 address"),
        "mbr-ul" | "mbr-dl" | "gbr-ul" | "gbr-dl" | "ul" | "dl" => bit_rate(text),
        "type" if has("guti") => word(text, &["guti", "imsi", "imei"]),
        "type" if has("tmsi") => word(text, &["none", "imsi", "imei", "imeisv", "tmsi"]),
        "type" => word(text, &["empty", "ppp", "non-ip", "ipv4", "ipv6", "ipv4v6"]),
        "operation" => word(text, &Tft::OPERATION_NAMES),
        "meaning" => meaning(text),
        _ => return None,
    })
}

fn bit_rate(text: &str) -> Result<String, ValueError> {
    let in_unit = |(unit, kbps): (&str, u64)| {
        text::folded(text).strip_suffix(unit)?.parse::<u64>().ok()?.checked_mul(kbps)
    };
    match [("kbps", 1), ("mbps", 1000), ("gbps", 1_000_000)].into_iter().find_map(in_unit) {
        Some(kbps) => Ok(BitRate::from_kbps(kbps).to_string()),
        None => Err(ValueError::is_not(text, "a rate such as 64kbps or 1Mbps")),
    }
}

fn meaning(text: &str) -> Result<String, ValueError> {
    let of_number =
        |number| [Cause::new(number).description(), SessionCause::new(number).description()];
    let meanings: Vec<_> = (0..=255).flat_map(of_number).flatten().map(|it| (it, it)).collect();
    text::choose("meaning", text, &meanings).map(String::from)
}
