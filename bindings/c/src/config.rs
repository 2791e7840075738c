//! What the device is and wants.

use core::ffi::c_char;
use core::mem::MaybeUninit;

use crate::capabilities::{Capabilities, value};
use crate::memory::{Octets, Text, blank, read, write};
use crate::nas::ie::{self, Ie};
use crate::numbers::{LoginTag, Mode, NbIotDrx, PdnType, Rats, StoredState};
use crate::reader::Reader;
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

    pub fn read(&self, reader: &mut Reader<'_>) -> nas::PowerSaving {
        reader.reserved(&self.reserved);
        let mut saving = nas::PowerSaving::OFF;
        saving.active_time =
            self.has_active_time.then_some(ie::GprsTimer::from_octet(self.active_time));
        saving.periodic_update =
            self.has_periodic_update.then_some(ie::GprsTimer3::from_octet(self.periodic_update));
        if self.has_extended_drx {
            saving.extended_drx = Ie::decode(&[self.extended_drx]);
        }
        saving.nb_iot_extended_drx = match self.nb_iot_extended_drx {
            NbIotDrx::Same => nas::NbIotDrx::Same,
            NbIotDrx::Off => nas::NbIotDrx::Off,
            NbIotDrx::Own => match Ie::decode(&[self.nb_iot_extended_drx_octet]) {
                Some(own) => nas::NbIotDrx::Own(own),
                None => reader.refuse(Error::BadValue, nas::NbIotDrx::Same),
            },
            _ => reader.refuse(Error::BadEnum, nas::NbIotDrx::Same),
        };
        saving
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
        let given = read(power_saving)?;
        let saving = Reader::run(|reader| given.read(reader))?.with_sleep(active_time, periodic);
        write(power_saving, PowerSaving::of(saving))
    })
}

/// A user name and password for an APN. Zero is none.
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
    #[inline(never)]
    unsafe fn read_into(&self, login: &mut nas::Login, reader: &mut Reader<'_>) {
        let (user, password) = (reader.octets(&self.user), reader.octets(&self.password));
        let given = match self.tag {
            LoginTag::None => return,
            LoginTag::Pap => nas::Login::pap(user, password),
            LoginTag::Chap => nas::Login::chap(user, password, self.challenge),
            _ => return reader.fail(Error::BadEnum),
        };
        match given {
            Some(given) => *login = given,
            None => reader.fail(Error::BadValue),
        }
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

/// Leaves `apn` as it is if the text is null.
pub unsafe fn read_apn(text: *const c_char, apn: &mut nas::Apn, reader: &mut Reader<'_>) {
    if !text.is_null() {
        match reader.string(text).parse() {
            Ok(given) => *apn = given,
            Err(_) => reader.fail(Error::BadValue),
        }
    }
}

impl Profile {
    /// Sets the defaults in a profile of zeros.
    fn init(&mut self) {
        const DEFAULT: nas::Profile = nas::Profile::new();
        self.pdn_type = PdnType(DEFAULT.pdn_type.value());
        self.emergency = DEFAULT.emergency;
        self.normal_priority = DEFAULT.normal_priority;
        self.dhcp = DEFAULT.dhcp;
        self.handover = DEFAULT.handover;
        self.reliable_data = DEFAULT.reliable_data;
        self.p_cscf = DEFAULT.p_cscf;
        self.rate_control = DEFAULT.rate_control;
    }

    /// `profile` has the defaults.
    pub unsafe fn read_into(&self, profile: &mut nas::Profile, reader: &mut Reader<'_>) {
        reader.reserved(&self.reserved);
        read_apn(self.apn, &mut profile.apn, reader);
        self.login.read_into(&mut profile.login, reader);
        let is_known = matches!(
            self.pdn_type,
            PdnType::Ipv4 | PdnType::Ipv6 | PdnType::Ipv4v6 | PdnType::NonIp | PdnType::Ethernet
        );
        reader.require(is_known, Error::BadEnum);
        profile.pdn_type = ie::PdnType::new(self.pdn_type.0);
        profile.emergency = self.emergency;
        profile.normal_priority = self.normal_priority;
        profile.dhcp = self.dhcp;
        profile.p_cscf = self.p_cscf;
        profile.rate_control = self.rate_control;
        profile.handover = self.handover;
        profile.reliable_data = self.reliable_data;
    }
}

/// The network's default APN, for IPv4 and IPv6.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_profile_init(profile: *mut Profile) -> Error {
    code(|| blank(profile).map(Profile::init))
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

/// The defaults. Its IMEISV and its choice of storage are always replaced by the host's.
const DEFAULT: nas::Config = nas::Config::for_device(nas::Imeisv::ZERO, nas::StoredState::NotKept);

impl Config {
    /// Lends the Rust form, if this build can keep to it.
    pub unsafe fn with(this: *const Self, body: impl FnOnce(nas::Config) -> Result) -> Result {
        let mut place = MaybeUninit::uninit();
        read(this)?.get(&mut place)?;
        if place.assume_init_ref().unsupported().is_some() {
            return Err(Error::NotBuilt);
        }
        body(place.assume_init())
    }

    unsafe fn get(&self, place: &mut MaybeUninit<nas::Config>) -> Result {
        let reader = &mut Reader::new(&mut []);
        reader.reserved(&self.reserved);
        reader.require(!self.imeisv.is_null(), Error::NoImeisv);
        let config =
            place.write(nas::Config::for_device(nas::Imeisv::ZERO, nas::StoredState::Kept));
        match nas::Imeisv::new(reader.string(self.imeisv)) {
            Some(imeisv) => config.imeisv = imeisv,
            None => reader.fail(Error::BadValue),
        }
        match StoredState(self.storage) {
            StoredState::NotKept => config.storage = false,
            StoredState::Kept => {}
            StoredState::NotChosen => reader.fail(Error::StorageNotChosen),
            _ => reader.fail(Error::BadEnum),
        }
        config.rats = Rats::read(self.rats, reader);
        config.mode = self.mode.read(reader);
        config.seed = self.seed;
        config.auto_attach = self.auto_attach;
        config.sms_only = self.sms_only;
        config.radio_access_capability = value(&self.radio_access_capability, 5, 50, reader);
        reader.require(!config.radio_access_capability.is_empty(), Error::BadValue);
        #[cfg_attr(not(feature = "gsm-umts"), allow(unused_variables))]
        let without_eutra = value(&self.radio_access_capability_without_eutra, 5, 50, reader);
        #[cfg(feature = "gsm-umts")]
        if !without_eutra.is_empty() {
            config.radio_access_capability_without_eutra = Some(without_eutra);
        }
        config.voice_centric = self.voice_centric;
        config.attaches_per_hour = self.has_attaches_per_hour.then_some(self.attaches_per_hour);
        self.attach_profile.read_into(&mut config.attach_profile, reader);
        config.power_saving = self.power_saving.read(reader);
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
        if let Some(capabilities) = reader.optional(self.capabilities) {
            capabilities.read_into(&mut config.capabilities, reader);
        }
        reader.result()
    }
}

/// The Cargo feature that a setting needs and this library lacks, or no text if it has all that they
/// need.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_config_unsupported(
    config: *const Config,
    feature: *mut Text,
) -> Error {
    code(|| {
        let mut place = MaybeUninit::uninit();
        read(config)?.get(&mut place)?;
        write(feature, Text::of(place.assume_init_ref().unsupported().unwrap_or_default()))
    })
}

/// The defaults: every technology, packet services only, attach at switch-on. `imeisv` and
/// `storage` have none, and must then be set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_config_init(config: *mut Config) -> Error {
    code(|| {
        // No power saving is zero.
        let c = blank(config)?;
        c.rats = Rats::All.0;
        c.mode = Mode::of(&DEFAULT.mode);
        c.seed = DEFAULT.seed;
        c.auto_attach = DEFAULT.auto_attach;
        c.sms_only = DEFAULT.sms_only;
        c.radio_access_capability = Octets::of(DEFAULT.radio_access_capability);
        c.voice_centric = DEFAULT.voice_centric;
        c.storage = StoredState::NotChosen.0;
        c.has_attaches_per_hour = DEFAULT.attaches_per_hour.is_some();
        c.attaches_per_hour = DEFAULT.attaches_per_hour.unwrap_or_default();
        c.attach_profile.init();
        c.control_plane_ciot = DEFAULT.control_plane_ciot;
        c.user_plane_ciot = DEFAULT.user_plane_ciot;
        c.s1_u_data = DEFAULT.s1_u_data;
        c.nb_iot_plain_options = DEFAULT.nb_iot_plain_options;
        c.attach_without_pdn = DEFAULT.attach_without_pdn;
        c.category_m1 = DEFAULT.category_m1;
        c.positioning = DEFAULT.positioning;
        c.extended_options = DEFAULT.extended_options;
        c.has_data_off = DEFAULT.data_off.is_some();
        c.data_off = DEFAULT.data_off.unwrap_or_default();
        c.service_gap_control = DEFAULT.service_gap_control;
        Ok(())
    })
}
