//! The settings that describe a simulated USIM.

use nas_card::File;
use nas_core::capacity;
use ue_nas::identity::Plmn;
use ue_nas::ie::GprsTimer3;
use ue_nas::security::{Credentials, Key128, SoftUsim};
use ue_nas::*;

use super::{FileSetting, Pin, Settings, Slots, file_name};
use crate::error::ValueError;
use crate::names;

#[derive(Clone, Debug)]
pub struct Card {
    /// Everything but the lists and the location files.
    data: UsimData<'static>,
    equivalent_home_plmns: Vec<Plmn>,
    user_plmns: Vec<PreferredPlmn>,
    operator_plmns: Vec<PreferredPlmn>,
    operator_csgs: Vec<Csg>,
    allowed_csgs: Vec<Csg>,
    pub forbidden_plmns: Vec<Plmn>,
    pub eps: EpsLocation,
    pub gprs: GprsLocation,
    pub cs: CsLocation,
    /// Whether it has the files that a UE writes to.
    has_files: bool,
    /// Whether those include the files for keys.
    has_key_files: bool,
    /// The octets to give each of [`File::ALL`], whatever the other settings say.
    pub files: [FileSetting; File::ALL.len()],
    /// The services to turn off in EF UST.
    pub without_services: Vec<u8>,
    /// The PIN, if it is enabled. The host knows it.
    pub pin: Option<Pin>,
    k: Key128,
    /// `None` for the test algorithm.
    opc: Option<Key128>,
    /// The highest SQN it has accepted when it is set up.
    sqn: u64,
    pub answer_time: Duration,
}

impl Default for Card {
    fn default() -> Self {
        Self {
            data: UsimData::new(names::IMSI.parse().expect("a valid constant")),
            equivalent_home_plmns: vec![],
            user_plmns: vec![],
            operator_plmns: vec![],
            operator_csgs: vec![],
            allowed_csgs: vec![],
            forbidden_plmns: vec![],
            eps: EpsLocation::default(),
            gprs: GprsLocation::default(),
            cs: CsLocation::default(),
            has_files: true,
            has_key_files: false,
            files: Default::default(),
            without_services: vec![],
            pin: None,
            k: Key128::new(0x465b5ce8_b199b49f_aa5f0a2e_e238a6bc_u128.to_be_bytes()),
            opc: Some(Key128::new(0xcd63cb71_954a9f4e_48a5994e_37a02baf_u128.to_be_bytes())),
            sqn: 0,
            answer_time: Duration::ZERO,
        }
    }
}

impl Settings for Card {
    fn slots(&mut self) -> Slots<'_> {
        let mut slots: Slots<'_> = vec![
            ("imsi", &mut self.data.imsi),
            ("k", &mut self.k),
            ("opc", &mut self.opc),
            ("sqn", &mut self.sqn),
            ("answer-time", &mut self.answer_time),
            ("mnc-digits", &mut self.data.mnc_digits),
            ("access-classes", &mut self.data.access_classes),
            ("low-priority", &mut self.data.low_priority),
            ("dual-priority", &mut self.data.dual_priority),
            ("extended-access-barring", &mut self.data.extended_access_barring),
            ("exception-data-allowed", &mut self.data.exception_data_allowed),
            ("attach-with-imsi", &mut self.data.attach_with_imsi),
            ("nmo-i-behaviour", &mut self.data.nmo_i_behaviour),
            ("gsm-sim", &mut self.data.gsm_sim),
            ("test-usim", &mut self.data.test_usim),
            ("sm-retry-wait-time", &mut self.data.sm_retry_wait_time),
            ("sm-retry-in-other-rat", &mut self.data.sm_retry_in_other_rat),
            ("use-t3245", &mut self.data.use_t3245),
            ("eutran-disabling-allowed", &mut self.data.eutran_disabling_allowed),
            ("search-period", &mut self.data.search_period),
            ("search-period-octet", &mut self.data.search_period_octet),
            ("minimum-search-period", &mut self.data.minimum_search_period),
            ("fast-first-search", &mut self.data.fast_first_search),
            ("home-before-registered", &mut self.data.home_before_registered),
            ("equivalent-home-plmns", &mut self.equivalent_home_plmns),
            ("user-plmns", &mut self.user_plmns),
            ("operator-plmns", &mut self.operator_plmns),
            ("operator-csgs", &mut self.operator_csgs),
            ("files", &mut self.has_files),
            ("key-files", &mut self.has_key_files),
            ("without-services", &mut self.without_services),
            ("pin", &mut self.pin),
            ("allowed-csgs", &mut self.allowed_csgs),
            ("forbidden-plmns", &mut self.forbidden_plmns),
            ("guti", &mut self.eps.guti),
            ("last-tai", &mut self.eps.last_tai),
            ("eps-update-status", &mut self.eps.status),
            ("p-tmsi", &mut self.gprs.ptmsi),
            ("signature", &mut self.gprs.signature),
            ("rai", &mut self.gprs.rai),
            ("gprs-update-status", &mut self.gprs.status),
            ("tmsi", &mut self.cs.tmsi),
            ("lai", &mut self.cs.lai),
            ("cs-update-status", &mut self.cs.status),
        ];
        for (file, setting) in File::ALL.iter().zip(&mut self.files) {
            slots.push((file_name(*file), setting));
        }
        slots
    }
}

impl Card {
    /// What no single setting's type rules out.
    pub fn validate(&self) -> Result<(), ValueError> {
        if self.without_services.contains(&0) {
            return Err(ValueError::Rule("services count from 1"));
        }
        match self.data.mnc_digits {
            0 | 2 | 3 => Ok(()),
            digits => Err(ValueError::MncDigits(digits)),
        }
    }

    pub fn data(&self) -> UsimData<'_> {
        let mut data = self.data;
        data.equivalent_home_plmns = &self.equivalent_home_plmns;
        data.user_plmns = &self.user_plmns;
        data.operator_plmns = &self.operator_plmns;
        data.operator_csgs = &self.operator_csgs;
        if self.has_files {
            data.allowed_csgs = Some(&self.allowed_csgs);
            data.forbidden_plmns = Some(&self.forbidden_plmns);
            (data.eps, data.gprs, data.cs) = (Some(self.eps), Some(self.gprs), Some(self.cs));
        }
        if self.has_files && self.has_key_files {
            data.eps_context = KeyFile::Invalid;
            data.ps_keys = KeyFile::Invalid;
            data.cs_keys = KeyFile::Invalid;
        }
        data
    }

    /// The entries of EF FPLMN, with room for as many as the UE holds.
    pub fn forbidden_file(&self) -> Vec<Plmn> {
        let mut entries = self.forbidden_plmns.clone();
        entries.resize(entries.len().max(capacity::FORBIDDEN_PLMNS), Plmn::from_octets([0xff; 3]));
        entries
    }

    /// What was read from the files, with the settings for which they have no code.
    pub fn complete<'a>(&self, mut read: UsimData<'a>) -> UsimData<'a> {
        read.gsm_sim = self.data.gsm_sim;
        read.search_period = self.data.search_period;
        let minimum = self.data.minimum_search_period;
        if !(0..=255).any(|minutes| Duration::from_mins(minutes) == minimum) {
            read.minimum_search_period = minimum;
        }
        if let Some(wait) = self.data.sm_retry_wait_time
            && GprsTimer3::at_least(wait).ordinary_duration() != Some(wait)
        {
            read.sm_retry_wait_time = Some(wait);
        }
        read
    }

    /// Takes what was read from the files. A list that the reader has cut short stays as it is.
    pub fn adopt(&mut self, read: UsimData<'_>) {
        let read = self.complete(read);
        let data = &mut self.data;
        data.imsi = read.imsi;
        data.mnc_digits = read.mnc_digits;
        data.test_usim = read.test_usim;
        data.access_classes = read.access_classes;
        data.low_priority = read.low_priority;
        data.dual_priority = read.dual_priority;
        data.attach_with_imsi = read.attach_with_imsi;
        data.nmo_i_behaviour = read.nmo_i_behaviour;
        data.extended_access_barring = read.extended_access_barring;
        data.exception_data_allowed = read.exception_data_allowed;
        data.sm_retry_wait_time = read.sm_retry_wait_time;
        data.sm_retry_in_other_rat = read.sm_retry_in_other_rat;
        data.use_t3245 = read.use_t3245;
        data.eutran_disabling_allowed = read.eutran_disabling_allowed;
        data.search_period_octet = read.search_period_octet;
        data.minimum_search_period = read.minimum_search_period;
        data.fast_first_search = read.fast_first_search;
        data.home_before_registered = read.home_before_registered;
        self.eps = read.eps.unwrap_or(self.eps);
        self.gprs = read.gprs.unwrap_or(self.gprs);
        self.cs = read.cs.unwrap_or(self.cs);
        if read.equivalent_home_plmns.len() <= capacity::HOME_PLMNS {
            self.equivalent_home_plmns = read.equivalent_home_plmns.into();
        }
        if read.user_plmns.len() + read.operator_plmns.len() <= capacity::PREFERRED_PLMNS {
            self.user_plmns = read.user_plmns.into();
            self.operator_plmns = read.operator_plmns.into();
        }
        if read.operator_csgs.len() <= capacity::CSGS {
            self.operator_csgs = read.operator_csgs.into();
        }
        if let Some(csgs) = read.allowed_csgs
            && csgs.len() <= capacity::CSGS
        {
            self.allowed_csgs = csgs.into();
        }
    }

    pub fn credentials(&self) -> Credentials {
        self.opc.map_or(Credentials::test(self.k), |opc| Credentials::milenage(self.k, opc))
    }

    /// Its authentication application, as set up.
    pub fn application(&self) -> SoftUsim {
        SoftUsim::new(self.credentials()).with_sqn(self.sqn)
    }
}
