//! The values of test control messages.

use crate::wire::code;

code! {
    /// What an LTE test loop sends back or counts (TS 36.509).
    pub struct TestLoopMode(0xff) { A = 0, B = 1, C = 2, D = 3, E = 4, F = 5, G = 6, H = 7 }

    /// A way of positioning in LTE (TS 36.509).
    pub struct PositioningTechnology(0xff) {
        AGNSS = 0,
        OTDOA = 1,
        MBS = 2,
        WLAN = 3,
        BLUETOOTH = 4,
        SENSOR = 5,
    }

    /// A way of positioning in 3G, and in 2G too (TS 34.109, TS 44.014).
    pub struct UtraPositioningTechnology(0xff) { AGPS = 0, AGNSS = 1 }
}
