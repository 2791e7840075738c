//! Extended DRX written as times. Its code depends on the cell, so it is worked out as a step runs.

use nas_core::fields::DrxTimes;
use ue_nas::ie::{DrxMode, ExtendedDrx};

use super::step::Assignments;
use crate::bench::DRX_MODES;
use crate::error::ValueError;
use crate::settings::Value;
use crate::text;

/// The name of the setting.
pub const SETTING: &str = "extended-drx";

/// The last `extended-drx=` of these settings, as written.
pub fn assigned(settings: &Assignments) -> Option<&str> {
    settings.iter().rfind(|(name, _)| name == SETTING).map(|(_, text)| text.as_str())
}

/// The setting's octet for these times.
pub fn octet(times: DrxTimes, mode: DrxMode) -> Result<String, ValueError> {
    Ok(text::prefixed_hex(times.code(&[mode])?.octets()))
}

/// A value of `check`: times, an octet or `none`.
pub fn spell(text: &str) -> Result<String, ValueError> {
    Option::<ExtendedDrx>::read(text).map(|_| text.into()).map_err(|problem| problem.or("none"))
}

/// Whether `drx` is what the value of a `check` says.
pub fn is(value: &str, drx: Option<ExtendedDrx>, mode: DrxMode) -> bool {
    match DrxTimes::parse(value) {
        Some(times) => drx.is_some_and(|drx| times.matches(drx, &[mode])),
        None => Option::<ExtendedDrx>::read(value).is_ok_and(|wanted| wanted == drx),
    }
}

/// The words by which `observe` finds these times in an output. `ptw` always follows the cycle, so
/// that a window is not taken for it.
pub fn observed_words(times: DrxTimes) -> Result<Vec<String>, ValueError> {
    times.code(&DRX_MODES)?;
    let shown = times.to_string();
    let mut items = shown.split(',');
    let mut words = vec![items.next().unwrap_or_default().to_string(), "ptw".into()];
    words.extend(items.find_map(|item| item.strip_prefix("ptw:")).map(String::from));
    Ok(words)
}
