//! How often a mobile listens for paging.

use nas_timers::Duration;

use crate::wire::bits;
#[cfg(feature = "fields")]
use crate::wire::units::{Scale, Unit};

#[cfg(feature = "fields")]
const NON_DRX_TIMER: Scale = Scale {
    unit: Unit::Seconds,
    amount: |code| match code {
        0 => Some(0),
        1..=7 => Some(500 << code),
        _ => None,
    },
};

bits! {
    /// TS 24.008 10.5.5.6.
    pub struct DrxParameter(2) {
        /// Zero means no DRX in GERAN.
        split_pg_cycle_code, with_split_pg_cycle_code: u8 = 1[1..=8];
        /// 6 to 9 ask for a cycle of 32 to 256 frames in S1 mode. Zero leaves it to the cell.
        cycle_length_coefficient, with_cycle_length_coefficient: u8 = 2[5..=8];
        split_on_ccch, with_split_on_ccch: bool = 2[4];
        non_drx_timer, with_non_drx_timer: u8 = 2[1..=3] in NON_DRX_TIMER;
    }

    /// Extended DRX parameters (TS 24.008 10.5.5.32). What the codes mean depends on the mode.
    pub struct ExtendedDrx(1) as crate::fields::drx::SYNTAXES {
        edrx_value, with_edrx_value: u8 = 1[1..=4];
        paging_time_window, with_paging_time_window: u8 = 1[5..=8];
    }
}

/// The kind of access in which an [`ExtendedDrx`] is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum DrxMode {
    /// GERAN.
    AGb,
    /// UTRAN.
    Iu,
    /// E-UTRAN other than NB-IoT.
    WbS1,
    /// NB-IoT.
    NbS1,
}

impl ExtendedDrx {
    /// With the code that a mobile must read this one as, in this mode. `None` for the two values
    /// that NB-S1 mode reads as if the IE were absent.
    pub fn in_mode(self, mode: DrxMode) -> Option<Self> {
        let value = match (mode, self.edrx_value()) {
            (DrxMode::NbS1, 0 | 1) => return None,
            (DrxMode::NbS1, 4 | 6..=8) => 2,
            (DrxMode::WbS1, 14..) => 13,
            (DrxMode::Iu, 10..) | (DrxMode::AGb, 12..) => 0,
            (_, value) => value,
        };
        Some(self.with_edrx_value(value))
    }

    /// The length of the cycle, rounded down to a millisecond. `None` for the two values that
    /// NB-S1 mode reads as if the IE were absent.
    pub fn cycle(&self, mode: DrxMode) -> Option<Duration> {
        /// In units of 5.12 s.
        const WB_S1: &[u16] = &[1, 2, 4, 8, 12, 16, 20, 24, 28, 32, 64, 128, 256, 512, 512, 512];
        const NB_S1: &[u16] = &[0, 0, 4, 8, 4, 16, 4, 4, 4, 32, 64, 128, 256, 512, 1024, 2048];
        const IU: &[u16] = &[2, 4, 8, 16, 32, 64, 128, 256, 384, 512];
        /// In 51-multiframes, of which 13 take 3.06 s.
        const A_GB: &[u16] = &[8, 16, 32, 52, 104, 208, 416, 832, 1664, 3328, 6656, 13312];
        let count = |table: &[u16]| {
            table.get(usize::from(self.edrx_value())).or(table.first()).map_or(0, |&n| u32::from(n))
        };
        let millis = match mode {
            DrxMode::AGb => count(A_GB) * 3060 / 13,
            DrxMode::Iu => count(IU) * 5120,
            DrxMode::WbS1 => count(WB_S1) * 5120,
            DrxMode::NbS1 => count(NB_S1) * 5120,
        };
        (millis != 0).then_some(Duration::from_millis(millis.into()))
    }

    /// The length of the paging time window. Zero if none is used.
    pub fn window(&self, mode: DrxMode) -> Duration {
        let code = u32::from(self.paging_time_window());
        let millis = match mode {
            DrxMode::AGb => 0,
            DrxMode::Iu => (code + code.saturating_sub(10)) * 1000,
            DrxMode::WbS1 => (code + 1) * 1280,
            DrxMode::NbS1 => (code + 1) * 2560,
        };
        Duration::from_millis(millis.into())
    }
}
