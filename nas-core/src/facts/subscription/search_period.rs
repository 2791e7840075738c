//! Timer T of TS 23.122 4.4.3.3.1: how often a roaming UE looks for a network of higher priority.

use nas_timers::{Coverage, Duration};

use crate::facts::Facts;
use crate::host::{Rat, UsimData};

/// The kinds of radio for which T has its own range and default.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Radio {
    Ordinary,
    /// NB-IoT and category M1.
    Iot,
}

impl Radio {
    fn default_period(self) -> Duration {
        match self {
            Self::Ordinary => Duration::from_mins(60),
            Self::Iot => Duration::from_hours(72),
        }
    }

    /// TS 31.102 4.2.6.
    fn decode(self, octet: u8) -> Duration {
        let steps = u32::from(octet);
        match (self, octet) {
            (Self::Ordinary, ..=0x50) => Duration::from_mins(6 * steps),
            (Self::Iot, ..=0x28) => Duration::from_hours(2 * steps),
            (Self::Iot, ..=0x50) => Duration::from_hours(4 * steps - 80),
            _ => self.default_period(),
        }
    }

    /// T with this card, or zero for no periodic search.
    #[inline(never)]
    pub(super) fn period(self, usim: &UsimData<'_>) -> Duration {
        let period = match usim.search_period_octet {
            Some(octet) => self.decode(octet),
            None if usim.search_period == UsimData::DEFAULT_SEARCH_PERIOD => self.default_period(),
            None => usim.search_period,
        };
        if period.is_zero() { period } else { period.max(usim.minimum_search_period) }
    }
}

impl Facts {
    /// T for the radio in use, or zero for no periodic search.
    #[inline]
    pub fn search_period(&self) -> Duration {
        let is_iot = self.cell().is_some_and(|cell| {
            self.rat() == Some(Rat::Eutran)
                && (self.config.category_m1 || cell.coverage != Coverage::Normal)
        });
        if is_iot { self.subscription.iot_search_period } else { self.subscription.search_period }
    }
}
