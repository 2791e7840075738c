//! What the UE reads from the USIM and asks of it, and a USIM in software.

use core::ffi::c_char;

use crate::identity::{Area, Csg, Guti, Plmn, Rai};
use crate::key_files::KeyFiles;
use crate::memory::*;
use crate::numbers::{AuthenticationResultTag, CredentialsTag, Rats, UpdateStatus};
use crate::{Error, Result, code, nas};

/// Where the UE last registered for EPS.
#[derive(Default)]
#[repr(C)]
pub struct EpsLocation {
    pub status: UpdateStatus,
    pub has_guti: bool,
    pub has_last_tai: bool,
    pub guti: Guti,
    pub last_tai: Area,
}

impl EpsLocation {
    pub fn of(location: nas::EpsLocation) -> Self {
        Self {
            status: UpdateStatus::of(&location.status),
            has_guti: location.guti.is_some(),
            has_last_tai: location.last_tai.is_some(),
            guti: location.guti.map(Guti::of).unwrap_or_default(),
            last_tai: location.last_tai.map(Area::of_tai).unwrap_or_default(),
        }
    }

    pub fn get(&self) -> Result<nas::EpsLocation> {
        Ok(nas::EpsLocation {
            status: self.status.get()?,
            guti: self.has_guti.then_some(self.guti.get()),
            last_tai: self.has_last_tai.then_some(self.last_tai.tai()),
        })
    }
}

/// Where the UE last registered for GPRS.
#[derive(Default)]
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
    pub fn of(location: nas::GprsLocation) -> Self {
        Self {
            status: UpdateStatus::of(&location.status),
            has_ptmsi: location.ptmsi.is_some(),
            has_signature: location.signature.is_some(),
            has_rai: location.rai.is_some(),
            ptmsi: location.ptmsi.map_or(0, nas::Tmsi::value),
            signature: location.signature.map(nas::PtmsiSignature::to_octets).unwrap_or_default(),
            rai: location.rai.map(Rai::of).unwrap_or_default(),
        }
    }

    pub fn get(&self) -> Result<nas::GprsLocation> {
        Ok(nas::GprsLocation {
            status: self.status.get()?,
            ptmsi: self.has_ptmsi.then_some(nas::Tmsi::new(self.ptmsi)),
            signature: self.has_signature.then(|| nas::PtmsiSignature::from_octets(self.signature)),
            rai: self.has_rai.then_some(self.rai.get()),
        })
    }
}

/// Where the UE last registered for circuit services.
#[derive(Default)]
#[repr(C)]
pub struct CsLocation {
    pub status: UpdateStatus,
    pub has_tmsi: bool,
    pub has_lai: bool,
    pub tmsi: u32,
    pub lai: Area,
}

impl CsLocation {
    pub fn of(location: nas::CsLocation) -> Self {
        Self {
            status: UpdateStatus::of(&location.status),
            has_tmsi: location.tmsi.is_some(),
            has_lai: location.lai.is_some(),
            tmsi: location.tmsi.map_or(0, nas::Tmsi::value),
            lai: location.lai.map(Area::of_lai).unwrap_or_default(),
        }
    }

    pub fn get(&self) -> Result<nas::CsLocation> {
        Ok(nas::CsLocation {
            status: self.status.get()?,
            tmsi: self.has_tmsi.then_some(nas::Tmsi::new(self.tmsi)),
            lai: self.has_lai.then_some(self.lai.lai()),
        })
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
    pub fn get(&self) -> Result<nas::PreferredPlmn> {
        Ok(nas::PreferredPlmn { plmn: self.plmn.get(), rats: Rats::from_bits(self.rats)? })
    }
}

/// The `search_period` of a card that gives none.
pub const UE_NAS_DEFAULT_SEARCH_PERIOD: u64 = 0xFFFF_FFFF_FFFF_FFFE;

const _: () =
    assert!(UE_NAS_DEFAULT_SEARCH_PERIOD == nas::UsimData::DEFAULT_SEARCH_PERIOD.as_millis());

/// The contents of a USIM. Start from `ue_nas_usim_data_init`. Where an optional pointer is null
/// the card has no such file, and the UE uses its own copy for this IMSI. Lists may have unused
/// entries, whose PLMN is all ones.
#[derive(Default)]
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

unsafe fn blank_card<'a>(imsi: *const c_char) -> Result<nas::UsimData<'a>> {
    nas::Imsi::new(string(imsi)?).map(nas::UsimData::new).ok_or(Error::BadValue)
}

impl UsimData {
    pub unsafe fn get<'a>(&self, arena: &mut Arena<'a>) -> Result<nas::UsimData<'a>> {
        check_reserved(&self.reserved)?;
        if !matches!(self.mnc_digits, 0 | 2 | 3) {
            return Err(Error::BadValue);
        }
        let mut usim = blank_card(self.imsi)?;
        usim.search_period = nas::Duration::from_millis(self.search_period);
        usim.search_period_octet = self.has_search_period_octet.then_some(self.search_period_octet);
        usim.minimum_search_period = nas::Duration::from_millis(self.minimum_search_period);
        usim.fast_first_search = self.fast_first_search;
        usim.home_before_registered = self.home_before_registered;
        usim.mnc_digits = self.mnc_digits;
        usim.access_classes = nas::AccessClasses::from_bits(self.access_classes);
        usim.low_priority = self.low_priority;
        usim.dual_priority = self.dual_priority;
        usim.attach_with_imsi = self.attach_with_imsi;
        usim.extended_access_barring = self.extended_access_barring;
        usim.exception_data_allowed = self.exception_data_allowed;
        usim.nmo_i_behaviour = self.nmo_i_behaviour;
        usim.gsm_sim = self.gsm_sim;
        usim.test_usim = self.test_usim;
        usim.sm_retry_in_other_rat = self.sm_retry_in_other_rat;
        usim.sm_retry_wait_time = self
            .has_sm_retry_wait_time
            .then_some(nas::Duration::from_millis(self.sm_retry_wait_time));
        usim.use_t3245 = self.use_t3245;
        usim.eutran_disabling_allowed = self.eutran_disabling_allowed;

        let mut plmns = |first, count| arena.convert(list(first, count)?, |c: &Plmn| Ok(c.get()));
        usim.equivalent_home_plmns =
            plmns(self.equivalent_home_plmns, self.equivalent_home_plmn_count)?;
        usim.forbidden_plmns = Some(plmns(self.forbidden_plmns, self.forbidden_plmn_count)?)
            .filter(|_| !self.forbidden_plmns.is_null());
        let mut preferred = |first, count| arena.convert(list(first, count)?, PreferredPlmn::get);
        usim.user_plmns = preferred(self.user_plmns, self.user_plmn_count)?;
        usim.operator_plmns = preferred(self.operator_plmns, self.operator_plmn_count)?;
        let mut csgs = |first, count| arena.convert(list(first, count)?, Csg::get);
        usim.operator_csgs = csgs(self.operator_csgs, self.operator_csg_count)?;
        usim.allowed_csgs = Some(csgs(self.allowed_csgs, self.allowed_csg_count)?)
            .filter(|_| !self.allowed_csgs.is_null());

        usim.eps = optional(self.eps)?.map(EpsLocation::get).transpose()?;
        usim.gprs = optional(self.gprs)?.map(GprsLocation::get).transpose()?;
        usim.cs = optional(self.cs)?.map(CsLocation::get).transpose()?;
        if let Some(files) = optional(self.key_files)? {
            files.add_to(&mut usim, arena)?;
        }
        Ok(usim)
    }
}

/// A card that holds this IMSI and nothing else. `usim` points to the digits, and does not copy them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_usim_data_init(usim: *mut UsimData, imsi: *const c_char) -> Error {
    code(|| {
        let blank = blank_card(imsi)?;
        let value = UsimData {
            imsi,
            search_period: blank.search_period.as_millis(),
            mnc_digits: blank.mnc_digits,
            access_classes: blank.access_classes.bits(),
            sm_retry_in_other_rat: blank.sm_retry_in_other_rat,
            ..UsimData::default()
        };
        write(usim, value)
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
    pub fn of(&nas::Challenge { rand, autn, .. }: &nas::Challenge) -> Self {
        Self { rand, has_autn: autn.is_some(), autn: autn.unwrap_or_default(), reserved: [0; _] }
    }

    pub fn get(&self) -> Result<nas::Challenge> {
        check_reserved(&self.reserved)?;
        Ok(nas::Challenge::new(self.rand, self.has_autn.then_some(self.autn)))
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

    pub fn get(&self) -> Result<nas::AuthenticationResult> {
        use AuthenticationResultTag as Tag;
        use nas::AuthenticationResult;

        check_reserved(&self.reserved)?;
        let res = self.res.get(..self.res_length.into()).and_then(nas::Res::new);
        Ok(match self.tag {
            Tag::Success => AuthenticationResult::Success {
                res: res.ok_or(Error::BadValue)?,
                ck: nas::Key128::new(self.ck),
                ik: nas::Key128::new(self.ik),
            },
            Tag::Gsm => AuthenticationResult::Gsm { sres: self.sres, kc: nas::Key64::new(self.kc) },
            Tag::MacFailure => AuthenticationResult::MacFailure,
            Tag::SynchFailure => AuthenticationResult::SynchFailure { auts: self.auts },
            Tag::CardError => AuthenticationResult::CardError,
            _ => return Err(Error::BadEnum),
        })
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
        check_reserved(&self.reserved)?;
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
        let nas::Challenge { rand, autn, .. } = read(challenge)?.get()?;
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
