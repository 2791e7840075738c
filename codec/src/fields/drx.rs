//! Extended DRX parameters written as times (TS 24.008 10.5.5.32).

use core::fmt;

use super::error::{FieldError, Problem};
use crate::ie::{DrxMode, ExtendedDrx};
use crate::message::Protocol;
use crate::wire::syntax::{Syntax, Text, same_name};
use crate::wire::units::{Nearest, Unit, parse_millis};
use crate::wire::{Ie, Writer};

const MODE_NAMES: [(DrxMode, &str); 4] = [
    (DrxMode::WbS1, "wb-s1"),
    (DrxMode::NbS1, "nb-s1"),
    (DrxMode::Iu, "iu"),
    (DrxMode::AGb, "a-gb"),
];

const S1_MODES: &[DrxMode] = &[DrxMode::WbS1, DrxMode::NbS1];
const GPRS_MODES: &[DrxMode] = &[DrxMode::Iu, DrxMode::AGb];

/// The text of the IE in the messages of a protocol with these modes.
macro_rules! syntax {
    ($modes:ident) => {
        Syntax {
            form: "a cycle such as 81.92s, with any window and mode as in 81.92s,ptw:2.56s,nb-s1",
            parse: |text, out| parse(text, $modes, out),
            nearest: |text| DrxTimes::parse(text)?.coded($modes).err(),
            means: |text, value| {
                Some(DrxTimes::parse(text)?.matches(ExtendedDrx::decode(value)?, $modes))
            },
            ..ExtendedDrx::SYNTAX
        }
    };
}

pub(crate) const SYNTAXES: &[(Protocol, Syntax)] =
    &[(Protocol::Emm, syntax!(S1_MODES)), (Protocol::Gmm, syntax!(GPRS_MODES))];

fn parse(text: &str, modes: &[DrxMode], out: &mut Writer<'_>) -> Option<()> {
    DrxTimes::parse(text)?.coded(modes).ok().map(|drx| drx.encode(out))
}

/// An eDRX cycle, with or without its paging time window and its mode: `81.92s`,
/// `81.92s,ptw:2.56s` or `81.92s,ptw:2.56s,nb-s1`.
///
/// The modes are `wb-s1`, `nb-s1`, `iu` and `a-gb`, and each has codes of its own. A method that is
/// given modes uses the one in the text if there is one, and else the first that has these times.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DrxTimes {
    cycle: u64,
    window: Option<u64>,
    mode: Option<DrxMode>,
}

impl DrxTimes {
    /// `None` if the text does not have this form.
    pub fn parse(text: &str) -> Option<Self> {
        let mut items = text.split(',');
        let mut times = Self { cycle: parse_millis(items.next()?)?, window: None, mode: None };
        for item in items {
            let is_repeated = match item.split_once(':') {
                Some((name, time)) if same_name(name, "ptw") => {
                    times.window.replace(parse_millis(time)?).is_some()
                }
                _ => {
                    let (mode, _) = MODE_NAMES.iter().find(|(_, name)| same_name(name, item))?;
                    times.mode.replace(*mode).is_some()
                }
            };
            if is_repeated {
                return None;
            }
        }
        Some(times)
    }

    /// What a mobile reads `drx` as in this mode. `None` if it reads it as absent.
    pub fn of(drx: ExtendedDrx, mode: DrxMode) -> Option<Self> {
        let window = Some(drx.window(mode).as_millis());
        Some(Self { cycle: cycle(drx, mode)?, window, mode: None })
    }

    /// The cycle alone.
    #[must_use]
    pub const fn without_window(self) -> Self {
        Self { window: None, ..self }
    }

    /// The IE for these times. A window that is left out has code 0.
    pub fn code(self, modes: &[DrxMode]) -> Result<ExtendedDrx, FieldError> {
        Ok(self.coded(modes).map_err(|nearest| Problem::NoCode("eDRX", nearest))?)
    }

    /// Whether a mobile reads `drx` as these times. A window that is left out may be any.
    pub fn matches(self, drx: ExtendedDrx, modes: &[DrxMode]) -> bool {
        let mode = self.modes(modes).find(|mode| self.code_in(*mode).is_some());
        mode.is_some_and(|mode| self.is_meaning_of(drx, mode))
    }

    fn modes(self, given: &[DrxMode]) -> impl Iterator<Item = DrxMode> + Clone {
        let given = if self.mode.is_some() { &[] } else { given };
        self.mode.into_iter().chain(given.iter().copied())
    }

    fn is_meaning_of(self, drx: ExtendedDrx, mode: DrxMode) -> bool {
        cycle(drx, mode) == Some(self.cycle)
            && self.window.is_none_or(|window| window == drx.window(mode).as_millis())
    }

    fn code_in(self, mode: DrxMode) -> Option<ExtendedDrx> {
        codes(mode).find(|drx| self.is_meaning_of(*drx, mode))
    }

    fn coded(self, given: &[DrxMode]) -> Result<ExtendedDrx, Nearest> {
        let modes = self.modes(given);
        if let Some(drx) = modes.clone().find_map(|mode| self.code_in(mode)) {
            return Ok(drx);
        }
        let has_cycle = |mode: &DrxMode| self.without_window().code_in(*mode).is_some();
        Err(match (modes.clone().find(has_cycle), self.window) {
            (Some(mode), Some(wanted)) => {
                let windows = codes(mode).map(|drx| drx.window(mode).as_millis());
                Nearest::to(wanted, windows, Unit::Seconds).of(window_of(mode))
            }
            _ => {
                let cycles = |mode| codes(mode).filter_map(move |drx| cycle(drx, mode));
                Nearest::to(self.cycle, modes.flat_map(cycles), Unit::Seconds).of("the cycle")
            }
        })
    }
}

/// Every value that the mode reads as it stands, shortest window first.
fn codes(mode: DrxMode) -> impl Iterator<Item = ExtendedDrx> + Clone {
    let all = (0..=u8::MAX).filter_map(|octet| ExtendedDrx::decode(&[octet]));
    all.filter(move |drx| drx.in_mode(mode) == Some(*drx))
}

/// In milliseconds, cut to a hundredth of a second as the table of A/Gb mode is.
fn cycle(drx: ExtendedDrx, mode: DrxMode) -> Option<u64> {
    Some(drx.cycle(mode)?.as_millis() / 10 * 10)
}

const fn window_of(mode: DrxMode) -> &'static str {
    match mode {
        DrxMode::WbS1 => "the window in WB-S1 mode",
        DrxMode::NbS1 => "the window in NB-S1 mode",
        DrxMode::Iu => "the window in Iu mode",
        DrxMode::AGb => "the window in A/Gb mode",
    }
}

impl fmt::Display for DrxTimes {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Unit::Seconds.show(self.cycle).fmt(out)?;
        if let Some(window) = self.window {
            write!(out, ",ptw:{}", Unit::Seconds.show(window))?;
        }
        match MODE_NAMES.iter().find(|(mode, _)| Some(*mode) == self.mode) {
            Some((_, name)) => write!(out, ",{name}"),
            None => Ok(()),
        }
    }
}
