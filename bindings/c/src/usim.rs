//! What the UE reads from the USIM and asks of it, and a USIM in software.

use core::ffi::c_char;

use crate::built::{CSG, GSM_UMTS};
use crate::identity::{Area, Csg, Guti, Plmn, Rai};
use crate::key_files::KeyFiles;
use crate::memory::*;
use crate::numbers::{AuthenticationResultTag, CredentialsTag, Rats, UpdateStatus};
use crate::reader::Reader;
use crate::{Error, Result, code, nas};

/// Where the UE last registered for EPS.
#[repr(C)]
pub struct EpsLocation {
    pub status: UpdateStatus,
    pub has_guti: bool,
    pub has_last_tai: bool,
    pub guti: Guti,
    pub last_tai: Area,
}

impl EpsLocation {
    /// Fills in a struct of zeros.
    pub fn set(&mut self, location: &nas::EpsLocation) {
        self.status = UpdateStatus::of(&location.status);
        if let Some(guti) = &location.guti {
            self.has_guti = true;
            self.guti.set(guti);
        }
        if let Some(tai) = location.last_tai {
            self.has_last_tai = true;
            self.last_tai = Area::of_tai(tai);
        }
    }

    #[inline(never)]
    pub fn read(&self, reader: &mut Reader<'_>) -> nas::EpsLocation {
        let status = self.status.read(reader);
        let mut location = nas::EpsLocation { status, guti: None, last_tai: None };
        if self.has_guti {
            location.guti = Some(self.guti.get());
        }
        if self.has_last_tai {
            location.last_tai = Some(self.last_tai.tai());
        }
        location
    }
}

/// Where the UE last registered for GPRS.
#[repr(C)]
pub struct GprsLocation {
    pub status: UpdateStatus,
    pub has_ptmsi: bool,
    pub has_signature: bool,
    pub has_rai: bool,
    pub ptmsi: u32,
    pub signature: [u8; 3],
    pub rai: Rai,
}

impl GprsLocation {
    /// Fills in a struct of zeros.
    pub fn set(&mut self, location: &nas::GprsLocation) {
        self.status = UpdateStatus::of(&location.status);
        if let Some(ptmsi) = location.ptmsi {
            self.has_ptmsi = true;
            self.ptmsi = ptmsi.value();
        }
        if let Some(signature) = location.signature {
            self.has_signature = true;
            self.signature = signature.to_octets();
        }
        if let Some(rai) = location.rai {
            self.has_rai = true;
            self.rai = Rai::of(rai);
        }
    }

    pub fn read(&self, reader: &mut Reader<'_>) -> nas::GprsLocation {
        nas::GprsLocation {
            status: self.status.read(reader),
            ptmsi: self.has_ptmsi.then_some(nas::Tmsi::new(self.ptmsi)),
            signature: self.has_signature.then(|| nas::PtmsiSignature::from_octets(self.signature)),
            rai: self.has_rai.then_some(self.rai.get()),
        }
    }
}

/// Where the UE last registered for circuit services.
#[repr(C)]
pub struct CsLocation {
    pub status: UpdateStatus,
    pub has_tmsi: bool,
    pub has_lai: bool,
    pub tmsi: u32,
    pub lai: Area,
}

impl CsLocation {
    /// Fills in a struct of zeros.
    pub fn set(&mut self, location: &nas::CsLocation) {
        self.status = UpdateStatus::of(&location.status);
        if let Some(tmsi) = location.tmsi {
            self.has_tmsi = true;
            self.tmsi = tmsi.value();
        }
        if let Some(lai) = location.lai {
            self.has_lai = true;
            self.lai = Area::of_lai(lai);
        }
    }

    pub fn read(&self, reader: &mut Reader<'_>) -> nas::CsLocation {
        nas::CsLocation {
            status: self.status.read(reader),
            tmsi: self.has_tmsi.then_some(nas::Tmsi::new(self.tmsi)),
            lai: self.has_lai.then_some(self.lai.lai()),
        }
    }
}

/// An entry of the user's or the operator's list of preferred networks.
#[repr(C)]
pub struct PreferredPlmn {
    pub plmn: Plmn,
    /// `UE_NAS_RATS_` bits.
    pub rats: u8,
}

impl PreferredPlmn {
    pub unsafe fn read_list<'a>(
        first: *const Self,
        count: usize,
        reader: &mut Reader<'a>,
    ) -> &'a [nas::PreferredPlmn] {
        reader.convert(first, count, |entry, reader| nas::PreferredPlmn {
            plmn: entry.plmn.get(),
            rats: Rats::read(entry.rats, reader),
        })
    }
}

/// The `search_period` of a card that gives none.
pub const UE_NAS_DEFAULT_SEARCH_PERIOD: u64 = 0xFFFF_FFFF_FFFF_FFFE;

const _: () =
    assert!(UE_NAS_DEFAULT_SEARCH_PERIOD == nas::UsimData::DEFAULT_SEARCH_PERIOD.as_millis());

/// The contents of a USIM. Start from `ue_nas_usim_data_init`. Where an optional pointer is null
/// the card has no such file, and the UE uses its own copy for this IMSI. Lists may have unused
/// entries, whose PLMN is all ones.
#[repr(C)]
pub struct UsimData {
    /// How often a roaming UE looks for a better network; zero for never. With
    /// `UE_NAS_DEFAULT_SEARCH_PERIOD` that is 60 minutes, or 72 hours for NB-IoT and category M1.
    pub search_period: u64,
    /// Its digits.
    pub imsi: *const c_char,
    /// 2 or 3. With 0 the home network is the one whose code the IMSI begins with.
    pub mnc_digits: u8,
    /// Bit n stands for class n.
    pub access_classes: u16,
    pub low_priority: bool,
    pub dual_priority: bool,
    pub attach_with_imsi: bool,
    pub use_t3245: bool,
    pub eutran_disabling_allowed: bool,
    pub extended_access_barring: bool,
    pub exception_data_allowed: bool,
    /// Highest priority first, like the next two.
    pub equivalent_home_plmns: *const Plmn,
    pub equivalent_home_plmn_count: usize,
    pub user_plmns: *const PreferredPlmn,
    pub user_plmn_count: usize,
    pub operator_plmns: *const PreferredPlmn,
    pub operator_plmn_count: usize,
    pub operator_csgs: *const Csg,
    pub operator_csg_count: usize,
    /// Optional.
    pub allowed_csgs: *const Csg,
    pub allowed_csg_count: usize,
    /// Optional. Oldest first, and with the unused entries, which tell the size of the file.
    pub forbidden_plmns: *const Plmn,
    pub forbidden_plmn_count: usize,
    /// Optional.
    pub eps: *const EpsLocation,
    /// Optional.
    pub gprs: *const GprsLocation,
    /// Optional.
    pub cs: *const CsLocation,
    pub nmo_i_behaviour: bool,
    pub sm_retry_in_other_rat: bool,
    pub has_sm_retry_wait_time: bool,
    /// Whether the card is a SIM, not a USIM.
    pub gsm_sim: bool,
    /// The back-off at home after a session reject that gives none. `UE_NAS_NEVER` is "deactivated".
    pub sm_retry_wait_time: u64,
    /// A shorter search period is raised to this.
    pub minimum_search_period: u64,
    pub has_search_period_octet: bool,
    /// The search period as the card codes it (TS 31.102 4.2.6), in place of `search_period`.
    pub search_period_octet: u8,
    /// Whether the first search in each visited network comes after 2 minutes.
    pub fast_first_search: bool,
    /// Whether a home network comes before the registered one (TS 31.102 4.2.86).
    pub home_before_registered: bool,
    /// Whether the UE operation mode in EF AD is one of type approval. Only such a card admits test
    /// control.
    pub test_usim: bool,
    /// Optional.
    pub key_files: *const KeyFiles,
    pub reserved: [u32; 2],
}

const ANY_IMSI: nas::Imsi = nas::Imsi::new("000000").unwrap();

pub unsafe fn read_imsi(digits: *const c_char, reader: &mut Reader<'_>) -> nas::Imsi {
    nas::Imsi::new(reader.string(digits))
        .unwrap_or_else(|| reader.refuse(Error::BadValue, ANY_IMSI))
}

/// A UE ignores the files of what is not built, but a software card holds them all.
const READS_CSG_FILES: bool = CSG || cfg!(feature = "soft-card");
pub(crate) const READS_GSM_UMTS_FILES: bool = GSM_UMTS || cfg!(feature = "soft-card");

impl UsimData {
    /// The Rust form, in the work buffer.
    pub unsafe fn read<'a>(
        this: *const Self,
        reader: &mut Reader<'a>,
    ) -> Option<&'a nas::UsimData<'a>> {
        let c = reader.get(this)?;
        reader.reserved(&c.reserved);
        reader.require(matches!(c.mnc_digits, 0 | 2 | 3), Error::BadValue);
        let place = reader.place()?;
        let mut usim = nas::UsimData::new(read_imsi(c.imsi, reader));
        usim.search_period = nas::Duration::from_millis(c.search_period);
        usim.search_period_octet = c.has_search_period_octet.then_some(c.search_period_octet);
        usim.minimum_search_period = nas::Duration::from_millis(c.minimum_search_period);
        usim.fast_first_search = c.fast_first_search;
        usim.home_before_registered = c.home_before_registered;
        usim.mnc_digits = c.mnc_digits;
        usim.access_classes = nas::AccessClasses::from_bits(c.access_classes);
        usim.low_priority = c.low_priority;
        usim.dual_priority = c.dual_priority;
        usim.attach_with_imsi = c.attach_with_imsi;
        usim.extended_access_barring = c.extended_access_barring;
        usim.exception_data_allowed = c.exception_data_allowed;
        usim.nmo_i_behaviour = c.nmo_i_behaviour;
        usim.gsm_sim = c.gsm_sim;
        usim.test_usim = c.test_usim;
        usim.sm_retry_in_other_rat = c.sm_retry_in_other_rat;
        usim.sm_retry_wait_time =
            c.has_sm_retry_wait_time.then_some(nas::Duration::from_millis(c.sm_retry_wait_time));
        usim.use_t3245 = c.use_t3245;
        usim.eutran_disabling_allowed = c.eutran_disabling_allowed;
        let usim = place.write(usim);
        c.read_lists(usim, reader);
        c.read_files(usim, reader);
        Some(usim)
    }

    unsafe fn read_lists<'a>(&self, usim: &mut nas::UsimData<'a>, reader: &mut Reader<'a>) {
        let mut plmns = |first, count| reader.convert(first, count, |plmn: &Plmn, _| plmn.get());
        usim.equivalent_home_plmns =
            plmns(self.equivalent_home_plmns, self.equivalent_home_plmn_count);
        let forbidden = plmns(self.forbidden_plmns, self.forbidden_plmn_count);
        if !self.forbidden_plmns.is_null() {
            usim.forbidden_plmns = Some(forbidden);
        }
        usim.user_plmns = PreferredPlmn::read_list(self.user_plmns, self.user_plmn_count, reader);
        usim.operator_plmns =
            PreferredPlmn::read_list(self.operator_plmns, self.operator_plmn_count, reader);
        if READS_CSG_FILES {
            let mut csgs = |first, count| reader.convert(first, count, Csg::read);
            usim.operator_csgs = csgs(self.operator_csgs, self.operator_csg_count);
            let allowed = csgs(self.allowed_csgs, self.allowed_csg_count);
            if !self.allowed_csgs.is_null() {
                usim.allowed_csgs = Some(allowed);
            }
        }
    }

    unsafe fn read_files<'a>(&self, usim: &mut nas::UsimData<'a>, reader: &mut Reader<'a>) {
        if let Some(location) = reader.optional(self.eps) {
            usim.eps = Some(location.read(reader));
        }
        if READS_GSM_UMTS_FILES && let Some(location) = reader.optional(self.gprs) {
            usim.gprs = Some(location.read(reader));
        }
        if READS_GSM_UMTS_FILES && let Some(location) = reader.optional(self.cs) {
            usim.cs = Some(location.read(reader));
        }
        if let Some(files) = reader.optional(self.key_files) {
            files.read_into(usim, reader);
        }
    }
}

/// A card that holds this IMSI and nothing else. `usim` points to the digits, and does not copy them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_usim_data_init(usim: *mut UsimData, imsi: *const c_char) -> Error {
    code(|| {
        const DEFAULT: nas::UsimData<'_> = nas::UsimData::new(ANY_IMSI);
        Reader::run(|reader| read_imsi(imsi, reader))?;
        let c = blank(usim)?;
        c.imsi = imsi;
        c.search_period = DEFAULT.search_period.as_millis();
        c.mnc_digits = DEFAULT.mnc_digits;
        c.access_classes = DEFAULT.access_classes.bits();
        c.sm_retry_in_other_rat = DEFAULT.sm_retry_in_other_rat;
        Ok(())
    })
}

/// A challenge for the USIM.
#[derive(Default)]
#[repr(C)]
pub struct Challenge {
    pub rand: [u8; 16],
    /// False in a GSM challenge.
    pub has_autn: bool,
    pub autn: [u8; 16],
    pub reserved: [u32; 2],
}

impl Challenge {
    /// Fills in a struct of zeros.
    pub fn set(&mut self, challenge: &nas::Challenge) {
        self.rand = challenge.rand;
        if let Some(autn) = &challenge.autn {
            self.has_autn = true;
            self.autn = *autn;
        }
    }

    pub unsafe fn get(this: *const Self) -> Result<nas::Challenge> {
        let challenge = read(this)?;
        Reader::run(|reader| challenge.read(reader))
    }

    pub fn read(&self, reader: &mut Reader<'_>) -> nas::Challenge {
        reader.reserved(&self.reserved);
        let mut challenge = nas::Challenge::new(self.rand, None);
        if self.has_autn {
            challenge.autn = Some(self.autn);
        }
        challenge
    }
}

/// What a USIM answers to a challenge. The tag says which fields count.
#[derive(Default)]
#[repr(C)]
pub struct AuthenticationResult {
    pub tag: AuthenticationResultTag,
    /// 4 to 16.
    pub res_length: u8,
    pub res: [u8; 16],
    pub ck: [u8; 16],
    pub ik: [u8; 16],
    pub sres: [u8; 4],
    pub kc: [u8; 8],
    pub auts: [u8; 14],
    pub reserved: [u32; 2],
}

impl AuthenticationResult {
    pub fn of(result: &nas::AuthenticationResult) -> Self {
        use nas::AuthenticationResult;

        let mut c = Self { tag: AuthenticationResultTag::of(result), ..Self::default() };
        match result {
            AuthenticationResult::Success { res, ck, ik } => {
                c.res_length = res.octets().len() as u8;
                c.res = padded(res.octets().iter().copied());
                (c.ck, c.ik) = (*ck.octets(), *ik.octets());
            }
            AuthenticationResult::Gsm { sres, kc } => (c.sres, c.kc) = (*sres, *kc.octets()),
            AuthenticationResult::SynchFailure { auts } => c.auts = *auts,
            _ => {}
        }
        c
    }

    #[inline(never)]
    pub fn read(&self, reader: &mut Reader<'_>) -> nas::AuthenticationResult {
        use AuthenticationResultTag as Tag;
        use nas::AuthenticationResult;
        use nas::AuthenticationResult::CardError as StandIn;

        reader.reserved(&self.reserved);
        match self.tag {
            Tag::Success => match self.res.get(..self.res_length.into()).and_then(nas::Res::new) {
                Some(res) => AuthenticationResult::Success {
                    res,
                    ck: nas::Key128::new(self.ck),
                    ik: nas::Key128::new(self.ik),
                },
                None => reader.refuse(Error::BadValue, StandIn),
            },
            Tag::Gsm => AuthenticationResult::Gsm { sres: self.sres, kc: nas::Key64::new(self.kc) },
            Tag::MacFailure => AuthenticationResult::MacFailure,
            Tag::SynchFailure => AuthenticationResult::SynchFailure { auts: self.auts },
            Tag::CardError => AuthenticationResult::CardError,
            _ => reader.refuse(Error::BadEnum, StandIn),
        }
    }
}

/// A subscriber's key and algorithm, and the sequence number its software USIM starts from.
#[repr(C)]
pub struct Credentials {
    /// The highest SQN that the USIM has accepted.
    pub sqn: u64,
    pub tag: CredentialsTag,
    pub k: [u8; 16],
    pub op: [u8; 16],
    /// The octets of RES, or zero for all that the algorithm gives.
    pub res_length: u8,
    /// Whether to take every SQN as fresh: for replaying a recorded exchange.
    pub accepting_any_sqn: bool,
    pub reserved: [u32; 4],
}

impl Credentials {
    pub fn usim(&self) -> Result<nas::SoftUsim> {
        let usim = nas::SoftUsim::new(self.get()?).with_sqn(self.sqn);
        Ok(if self.accepting_any_sqn { usim.accepting_any_sqn() } else { usim })
    }

    fn get(&self) -> Result<nas::Credentials> {
        Reader::run(|reader| reader.reserved(&self.reserved))?;
        let (k, op) = (nas::Key128::new(self.k), nas::Key128::new(self.op));
        let credentials = match self.tag {
            CredentialsTag::Milenage => nas::Credentials::milenage(k, op),
            CredentialsTag::MilenageWithOp => nas::Credentials::milenage_with_op(k, op),
            CredentialsTag::Test => nas::Credentials::test(k),
            _ => return Err(Error::BadEnum),
        };
        match self.res_length {
            0 => Ok(credentials),
            length => credentials.with_res_length(length).ok_or(Error::BadValue),
        }
    }
}

/// A software USIM, for tools and tests.
#[repr(C)]
pub struct SoftUsim {
    opaque: [u64; 48],
}

const _: () = assert!(size_of::<Guarded<nas::SoftUsim>>() <= size_of::<SoftUsim>());

/// Makes a software USIM.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_soft_usim_init(
    usim: *mut SoftUsim,
    credentials: *const Credentials,
) -> Error {
    code(|| Guarded::init(usim.cast(), read(credentials)?.usim()?))
}

/// Answers a challenge.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_soft_usim_authenticate(
    usim: *mut SoftUsim,
    challenge: *const Challenge,
    result: *mut AuthenticationResult,
) -> Error {
    code(|| {
        let nas::Challenge { rand, autn, .. } = Challenge::get(challenge)?;
        check(result)?;
        Guarded::with(usim.cast(), |usim: &mut nas::SoftUsim| {
            write(result, AuthenticationResult::of(&usim.authenticate(&rand, autn.as_ref())))
        })
    })
}

/// The highest SQN that it has accepted.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_soft_usim_sqn(usim: *const SoftUsim, sqn: *mut u64) -> Error {
    code(|| write(sqn, Guarded::<nas::SoftUsim>::get(usim.cast())?.sqn()))
}
