//! What the device is and wants.

use core::ffi::c_char;

use crate::capabilities::Capabilities;
use crate::memory::{Octets, check, check_reserved, optional, read, string, write};
use crate::nas::ie::{self, Ie};
use crate::numbers::{LoginTag, Mode, NbIotDrx, PdnType, Rats, StoredState};
use crate::{Error, Result, code, nas};

/// The power saving that a UE asks for, or that the network has granted. Zero is none. The octets
/// are those of `+CPSMS` and `+CEDRXS`.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct PowerSaving {
    pub has_active_time: bool,
    /// T3324, as a GPRS timer 2.
    pub active_time: u8,
    pub has_periodic_update: bool,
    /// The extended T3412 or T3312, as a GPRS timer 3.
    pub periodic_update: u8,
    pub has_extended_drx: bool,
    /// TS 24.008 10.5.5.32.
    pub extended_drx: u8,
    /// The extended DRX for NB-S1 mode, where the same octet means other times.
    pub nb_iot_extended_drx: NbIotDrx,
    pub nb_iot_extended_drx_octet: u8,
    pub reserved: [u32; 2],
}

pub fn extended_drx_octet(drx: Option<ie::ExtendedDrx>) -> u8 {
    drx.and_then(|drx| drx.octets().first().copied()).unwrap_or_default()
}

impl PowerSaving {
    pub fn of(saving: nas::PowerSaving) -> Self {
        let (nb_iot_extended_drx, own) = match saving.nb_iot_extended_drx {
            nas::NbIotDrx::Same => (NbIotDrx::Same, None),
            nas::NbIotDrx::Off => (NbIotDrx::Off, None),
            nas::NbIotDrx::Own(own) => (NbIotDrx::Own, Some(own)),
        };
        Self {
            has_active_time: saving.active_time.is_some(),
            active_time: saving.active_time.map_or(0, ie::GprsTimer::to_octet),
            has_periodic_update: saving.periodic_update.is_some(),
            periodic_update: saving.periodic_update.map_or(0, ie::GprsTimer3::to_octet),
            has_extended_drx: saving.extended_drx.is_some(),
            extended_drx: extended_drx_octet(saving.extended_drx),
            nb_iot_extended_drx,
            nb_iot_extended_drx_octet: extended_drx_octet(own),
            reserved: [0; _],
        }
    }

    pub fn get(&self) -> Result<nas::PowerSaving> {
        check_reserved(&self.reserved)?;
        let mut saving = nas::PowerSaving::OFF;
        saving.active_time =
            self.has_active_time.then_some(ie::GprsTimer::from_octet(self.active_time));
        saving.periodic_update =
            self.has_periodic_update.then_some(ie::GprsTimer3::from_octet(self.periodic_update));
        saving.extended_drx =
            ie::ExtendedDrx::decode(&[self.extended_drx]).filter(|_| self.has_extended_drx);
        saving.nb_iot_extended_drx = match self.nb_iot_extended_drx {
            NbIotDrx::Same => nas::NbIotDrx::Same,
            NbIotDrx::Off => nas::NbIotDrx::Off,
            NbIotDrx::Own => {
                let own = ie::ExtendedDrx::decode(&[self.nb_iot_extended_drx_octet]);
                nas::NbIotDrx::Own(own.ok_or(Error::BadValue)?)
            }
            _ => return Err(Error::BadEnum),
        };
        Ok(saving)
    }
}

/// Adds power saving mode. Each time is rounded up to one that the air can carry. A
/// `periodic_update` of zero asks for none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_power_saving_with_sleep(
    power_saving: *mut PowerSaving,
    active_time: u64,
    periodic_update: u64,
) -> Error {
    code(|| {
        let active_time = nas::Duration::from_millis(active_time);
        let periodic = Some(nas::Duration::from_millis(periodic_update)).filter(|t| !t.is_zero());
        let saving = read(power_saving)?.get()?.with_sleep(active_time, periodic);
        write(power_saving, PowerSaving::of(saving))
    })
}

/// A user name and password for an APN. Zero is none.
#[derive(Default)]
#[repr(C)]
pub struct Login {
    pub tag: LoginTag,
    /// At most 96 octets with the password for PAP, and 64 alone for CHAP.
    pub user: Octets,
    pub password: Octets,
    /// For CHAP: random octets.
    pub challenge: [u8; 16],
}

impl Login {
    unsafe fn get(&self) -> Result<nas::Login> {
        let (user, password) = (self.user.get()?, self.password.get()?);
        let login = match self.tag {
            LoginTag::None => Some(nas::Login::NONE),
            LoginTag::Pap => nas::Login::pap(user, password),
            LoginTag::Chap => nas::Login::chap(user, password, self.challenge),
            _ => return Err(Error::BadEnum),
        };
        login.ok_or(Error::BadValue)
    }
}

/// What the user asks of a PDN connection or PDP context. Start from `ue_nas_profile_init`.
#[repr(C)]
pub struct Profile {
    /// Optional. Without one the network chooses.
    pub apn: *const c_char,
    pub login: Login,
    pub pdn_type: PdnType,
    /// Whether it is for emergency bearer services.
    pub emergency: bool,
    /// Whether to override a dual priority USIM's low priority.
    pub normal_priority: bool,
    /// Whether the host gets its IPv4 address by DHCP.
    pub dhcp: bool,
    /// Whether to ask for the addresses of the P-CSCFs.
    pub p_cscf: bool,
    /// Whether the host keeps to APN rate control.
    pub rate_control: bool,
    /// Whether the connection exists already, and is to be moved here from a WLAN.
    pub handover: bool,
    /// Whether to ask for the Reliable Data Service.
    pub reliable_data: bool,
    pub reserved: [u32; 4],
}

pub unsafe fn apn(text: *const c_char) -> Result<nas::Apn> {
    if text.is_null() {
        Ok(nas::Apn::EMPTY)
    } else {
        string(text)?.parse().or(Err(Error::BadValue))
    }
}

impl Profile {
    fn new() -> Self {
        const DEFAULT: nas::Profile = nas::Profile::new();
        Self {
            apn: core::ptr::null(),
            login: Login::default(),
            pdn_type: PdnType(DEFAULT.pdn_type.value()),
            emergency: DEFAULT.emergency,
            normal_priority: DEFAULT.normal_priority,
            dhcp: DEFAULT.dhcp,
            handover: DEFAULT.handover,
            reliable_data: DEFAULT.reliable_data,
            p_cscf: DEFAULT.p_cscf,
            rate_control: DEFAULT.rate_control,
            reserved: [0; _],
        }
    }

    pub unsafe fn get(&self) -> Result<nas::Profile> {
        check_reserved(&self.reserved)?;
        let mut profile = nas::Profile::new();
        profile.apn = apn(self.apn)?;
        profile.login = self.login.get()?;
        profile.pdn_type = match self.pdn_type {
            PdnType::Ipv4 | PdnType::Ipv6 | PdnType::Ipv4v6 => ie::PdnType::new(self.pdn_type.0),
            PdnType::NonIp => ie::PdnType::NON_IP,
            PdnType::Ethernet => ie::PdnType::ETHERNET,
            _ => return Err(Error::BadEnum),
        };
        profile.emergency = self.emergency;
        profile.normal_priority = self.normal_priority;
        profile.dhcp = self.dhcp;
        profile.p_cscf = self.p_cscf;
        profile.rate_control = self.rate_control;
        profile.handover = self.handover;
        profile.reliable_data = self.reliable_data;
        Ok(profile)
    }
}

/// The network's default APN, for IPv4 and IPv6.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_profile_init(profile: *mut Profile) -> Error {
    code(|| write(profile, Profile::new()))
}

/// What the device is and wants. Start from `ue_nas_config_init`.
#[repr(C)]
pub struct Config {
    /// The technologies to use: `UE_NAS_RATS_` bits.
    pub rats: u8,
    pub mode: Mode,
    /// 16 digits. It has no default.
    pub imeisv: *const c_char,
    /// Seeds the random timers. With zero the IMEISV and the IMSI do.
    pub seed: u32,
    /// Whether to attach at switch-on without being asked.
    pub auto_attach: bool,
    /// Whether the circuit domain is wanted for SMS alone.
    pub sms_only: bool,
    /// 5 to 50 octets (TS 24.008 10.5.5.12a). They are not copied: they must outlast the UE.
    pub radio_access_capability: Octets,
    /// The usage setting of TS 24.301 4.3.
    pub voice_centric: bool,
    /// A `UE_NAS_STORED_STATE_` value. It has no default.
    pub storage: u8,
    pub has_attaches_per_hour: bool,
    /// The most attaches to begin in an hour, across restarts too.
    pub attaches_per_hour: u8,
    /// The connection to ask for in an LTE attach.
    pub attach_profile: Profile,
    pub power_saving: PowerSaving,
    /// Whether to ask for control plane CIoT EPS optimization.
    pub control_plane_ciot: bool,
    /// Whether to attach with no PDN connection.
    pub attach_without_pdn: bool,
    /// Whether to offer service gap control (T3447).
    pub service_gap_control: bool,
    /// Whether the host handles LPP and location services messages.
    pub positioning: bool,
    /// Whether to offer extended protocol configuration options.
    pub extended_options: bool,
    /// Whether the host supports 3GPP PS data off.
    pub has_data_off: bool,
    /// Whether it is activated at switch-on.
    pub data_off: bool,
    /// Whether the LTE radio is of category M1, and so searches seldom while roaming.
    pub category_m1: bool,
    /// Optional: `radio_access_capability` with its E-UTRA support bits clear, which is sent while
    /// E-UTRA is disabled (TS 24.301 4.5). These octets too must outlast the UE.
    pub radio_access_capability_without_eutra: Octets,
    /// Optional: the algorithms, network capabilities and DRX to declare. They are copied.
    pub capabilities: *const Capabilities,
    /// Whether to ask for user plane CIoT EPS optimization. It needs `s1_u_data`.
    pub user_plane_ciot: bool,
    /// Whether the device has a user plane on LTE, as by default.
    pub s1_u_data: bool,
    /// Whether in NB-S1 mode an IP connection asks for DNS servers and the rest in the plain protocol
    /// configuration options, for networks that do not answer the extended ones.
    pub nb_iot_plain_options: bool,
    pub reserved: [u32; 1],
}

impl Config {
    pub unsafe fn get(&self) -> Result<nas::Config> {
        check_reserved(&self.reserved)?;
        if self.imeisv.is_null() {
            return Err(Error::NoImeisv);
        }
        let imeisv = nas::Imeisv::new(string(self.imeisv)?).ok_or(Error::BadValue)?;
        let stored_state = match StoredState(self.storage) {
            StoredState::NotKept => nas::StoredState::NotKept,
            StoredState::Kept => nas::StoredState::Kept,
            StoredState::NotChosen => return Err(Error::StorageNotChosen),
            _ => return Err(Error::BadEnum),
        };
        let mut config = nas::Config::for_device(imeisv, stored_state);
        config.rats = Rats::from_bits(self.rats)?;
        config.mode = self.mode.get()?;
        config.seed = self.seed;
        config.auto_attach = self.auto_attach;
        config.sms_only = self.sms_only;
        config.radio_access_capability = self.radio_access_capability.get()?;
        if !(5..=50).contains(&config.radio_access_capability.len()) {
            return Err(Error::BadValue);
        }
        let without_eutra = self.radio_access_capability_without_eutra.get()?;
        if !matches!(without_eutra.len(), 0 | 5..=50) {
            return Err(Error::BadValue);
        }
        #[cfg(feature = "gsm-umts")]
        if !without_eutra.is_empty() {
            config.radio_access_capability_without_eutra = Some(without_eutra);
        }
        config.voice_centric = self.voice_centric;
        config.attaches_per_hour = self.has_attaches_per_hour.then_some(self.attaches_per_hour);
        config.attach_profile = self.attach_profile.get()?;
        config.power_saving = self.power_saving.get()?;
        config.control_plane_ciot = self.control_plane_ciot;
        config.user_plane_ciot = self.user_plane_ciot;
        config.s1_u_data = self.s1_u_data;
        config.nb_iot_plain_options = self.nb_iot_plain_options;
        config.attach_without_pdn = self.attach_without_pdn;
        config.service_gap_control = self.service_gap_control;
        config.category_m1 = self.category_m1;
        config.positioning = self.positioning;
        config.extended_options = self.extended_options;
        config.data_off = self.has_data_off.then_some(self.data_off);
        if let Some(capabilities) = optional(self.capabilities)? {
            config.capabilities = capabilities.get()?;
        }
        Ok(config)
    }
}

/// The defaults. Its IMEISV and its choice of storage are always replaced by the host's.
pub(crate) const DEFAULT: nas::Config =
    nas::Config::for_device(nas::Imeisv::ZERO, nas::StoredState::NotKept);

/// The defaults: every technology, packet services only, attach at switch-on. `imeisv` and
/// `storage` have none, and must then be set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_config_init(config: *mut Config) -> Error {
    code(|| {
        check(config)?;
        config.write(Config {
            rats: Rats::bits_of(DEFAULT.rats),
            mode: Mode::of(&DEFAULT.mode),
            imeisv: core::ptr::null(),
            seed: DEFAULT.seed,
            auto_attach: DEFAULT.auto_attach,
            sms_only: DEFAULT.sms_only,
            radio_access_capability: Octets::of(DEFAULT.radio_access_capability),
            radio_access_capability_without_eutra: Octets::of(&[]),
            voice_centric: DEFAULT.voice_centric,
            storage: StoredState::NotChosen.0,
            has_attaches_per_hour: DEFAULT.attaches_per_hour.is_some(),
            attaches_per_hour: DEFAULT.attaches_per_hour.unwrap_or_default(),
            attach_profile: Profile::new(),
            power_saving: PowerSaving::of(DEFAULT.power_saving),
            control_plane_ciot: DEFAULT.control_plane_ciot,
            user_plane_ciot: DEFAULT.user_plane_ciot,
            s1_u_data: DEFAULT.s1_u_data,
            nb_iot_plain_options: DEFAULT.nb_iot_plain_options,
            attach_without_pdn: DEFAULT.attach_without_pdn,
            category_m1: DEFAULT.category_m1,
            positioning: DEFAULT.positioning,
            extended_options: DEFAULT.extended_options,
            has_data_off: DEFAULT.data_off.is_some(),
            data_off: DEFAULT.data_off.unwrap_or_default(),
            service_gap_control: DEFAULT.service_gap_control,
            capabilities: core::ptr::null(),
            reserved: [0; _],
        });
        Ok(())
    })
}
