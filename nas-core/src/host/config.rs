//! What the device is and wants.

use super::{Capabilities, PowerSaving, Profile, Rats};
use crate::facts::built;
use crate::identity::Imeisv;
use crate::persist;

/// The domains the UE registers with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Mode {
    /// Packet services only: PS mode in LTE, operation mode C in 2G and 3G.
    Ps,
    /// Both: CS/PS mode in LTE, operation mode A or B in 2G and 3G.
    CsPs,
    /// Circuit services only, so not on LTE.
    Cs,
}

/// Whether the host keeps the UE's stored state across a restart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum StoredState {
    /// It does not. A restart then ends every back-off, against TS 24.301 5.3.9, and loses the keys.
    NotKept,
    /// It writes each record and confirms the write, and restores the last one at start-up.
    Kept,
}

/// What the device is and wants. Start from [`Config::for_device`], or in tests and tools from
/// `Config::new`, and set what differs.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Config {
    /// The technologies to use, of those built. All by default. A device with only NB-IoT has
    /// [`Rats::NB_IOT`], and one with only LTE or LTE-M [`Rats::WIDEBAND`].
    pub rats: Rats,
    /// The domains to register with. Packet only by default.
    pub mode: Mode,
    /// The device's identity.
    pub imeisv: Imeisv,
    /// Seeds the timers that the specifications want random. With zero, the default, the IMEISV and
    /// the IMSI do, so each device has its own draws and repeats them. They only spread load, so the
    /// generator is not a secure one.
    pub seed: u32,
    /// Whether to attach at switch-on without being asked. On by default.
    pub auto_attach: bool,
    /// Whether the circuit domain is wanted for SMS alone.
    pub sms_only: bool,
    /// The value of the MS radio access capability (TS 24.008 10.5.5.12a), of 5 to 50 octets. The
    /// default is a power class 4, multislot class 10 radio for E-GSM 900 and UMTS FDD.
    /// It must not offer PS handover, since GMM takes no ciphering algorithm from one.
    pub radio_access_capability: &'static [u8],
    /// The same capability with its E-UTRA support bits clear, which GMM sends while E-UTRA is
    /// disabled or not in `rats` (TS 24.301 4.5). Give it if `radio_access_capability` offers E-UTRA.
    #[cfg(feature = "gsm-umts")]
    pub radio_access_capability_without_eutra: Option<&'static [u8]>,
    /// The usage setting: mode 1 of TS 24.301 4.3 rather than the data centric mode 2.
    pub voice_centric: bool,
    /// Whether the host handles LPP and location services messages, which the UE then offers.
    pub positioning: bool,
    /// Whether the host keeps the stored state. If so, it must confirm each write.
    pub storage: bool,
    /// The most attaches to begin in an hour, counted from the first, across restarts too.
    /// No limit by default.
    pub attaches_per_hour: Option<u8>,
    /// The connection to ask for in an LTE attach.
    pub attach_profile: Profile,
    /// The power saving to ask for, from switch-on. None by default.
    pub power_saving: PowerSaving,
    /// Whether its LTE radio is of category M1, and so searches seldom while roaming. It counts as
    /// such anyway on a cell with coverage enhancement.
    pub category_m1: bool,
    /// Whether to ask for control plane CIoT EPS optimization. NB-S1 mode always does.
    pub control_plane_ciot: bool,
    /// Whether to ask for user plane CIoT EPS optimization, by which the network suspends a
    /// connection and the UE resumes it. It needs `s1_u_data`. If `control_plane_ciot` is set too,
    /// the UE prefers that.
    pub user_plane_ciot: bool,
    /// Whether the device has a user plane on LTE, as by default. One without asks for control plane
    /// optimization on every cell, and refuses the requests that need radio bearers.
    pub s1_u_data: bool,
    /// Whether to attach with no PDN connection, and stay attached when the last one ends.
    pub attach_without_pdn: bool,
    /// Whether to offer service gap control (T3447).
    pub service_gap_control: bool,
    /// Whether to offer extended protocol configuration options, which a non-IP connection needs.
    /// Control plane optimization and a non-IP `attach_profile` always do.
    pub extended_options: bool,
    /// Whether in NB-S1 mode an IP connection asks for DNS servers and the rest in the plain protocol
    /// configuration options. TS 24.301 6.6.1.1 wants the extended ones, but some networks give no
    /// answer to those.
    pub nb_iot_plain_options: bool,
    /// Whether 3GPP PS data off is activated at switch-on, if the host supports it. By default it
    /// does not.
    pub data_off: Option<bool>,
    /// The algorithms, network capabilities and DRX to declare, where they are not the UE's own.
    pub capabilities: Capabilities,
}

impl Config {
    /// The defaults for tests and tools: an IMEISV of zeros, and no stored state. No device should
    /// ship with those by accident, so bare-metal targets have only [`Config::for_device`].
    #[cfg(not(target_os = "none"))]
    pub const fn new() -> Self {
        Self::for_device(Imeisv::ZERO, StoredState::NotKept)
    }

    /// The defaults, with the two settings that have no safe one.
    pub const fn for_device(imeisv: Imeisv, stored_state: StoredState) -> Self {
        Self {
            rats: Rats::ALL,
            mode: Mode::Ps,
            imeisv,
            seed: 0,
            auto_attach: true,
            sms_only: false,
            radio_access_capability: &[0x14, 0x53, 0x42, 0x2a, 0x80, 0x60],
            #[cfg(feature = "gsm-umts")]
            radio_access_capability_without_eutra: None,
            voice_centric: false,
            positioning: false,
            storage: matches!(stored_state, StoredState::Kept),
            attaches_per_hour: None,
            attach_profile: Profile::new(),
            power_saving: PowerSaving::OFF,
            category_m1: false,
            control_plane_ciot: false,
            user_plane_ciot: false,
            s1_u_data: true,
            attach_without_pdn: false,
            service_gap_control: false,
            extended_options: false,
            nb_iot_plain_options: false,
            data_off: None,
            capabilities: Capabilities::DEFAULT,
        }
    }

    /// The Cargo feature that a setting needs and this build lacks, if there is one. Such a setting
    /// has no effect: the UE neither claims the procedure nor runs it.
    pub const fn unsupported(&self) -> Option<&'static str> {
        if !built::CS_FALLBACK && self.voice_centric {
            Some("cs-fallback")
        } else if !built::DATA_OFF && self.data_off.is_some() {
            Some("data-off")
        } else if !built::POSITIONING && self.positioning {
            Some("positioning")
        } else if !built::USER_PLANE_CIOT && self.user_plane_ciot {
            Some("user-plane-ciot")
        } else {
            None
        }
    }
}

#[cfg(not(target_os = "none"))]
impl Default for Config {
    fn default() -> Self {
        Self::new()
    }
}

persist!(enum Mode [Mode::Ps, Mode::CsPs, Mode::Cs]);
