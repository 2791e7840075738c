//! A simulated USIM's files and secrets.

use ue_nas::Duration;
use ue_nas::identity::Plmn;
use ue_nas::security::{Credentials, Key128, SoftUsim};
use ue_nas::*;

use super::{Settings, Slots};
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
            k: Key128::new(0x465b5ce8_b199b49f_aa5f0a2e_e238a6bc_u128.to_be_bytes()),
            opc: Some(Key128::new(0xcd63cb71_954a9f4e_48a5994e_37a02baf_u128.to_be_bytes())),
            sqn: 0,
            answer_time: Duration::ZERO,
        }
    }
}

impl Settings for Card {
    fn slots(&mut self) -> Slots<'_> {
        vec![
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
        ]
    }
}

impl Card {
    /// What no single setting's type rules out.
    pub fn validate(&self) -> Result<(), ValueError> {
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
        data
    }

    pub fn credentials(&self) -> Credentials {
        self.opc.map_or(Credentials::test(self.k), |opc| Credentials::milenage(self.k, opc))
    }

    /// Its authentication application, as set up.
    pub fn application(&self) -> SoftUsim {
        SoftUsim::new(self.credentials()).with_sqn(self.sqn)
    }

    pub fn write(&mut self, file: &UsimFile<'_>) {
        match *file {
            _ if !self.has_files => {}
            UsimFile::Eps(location) => self.eps = location,
            UsimFile::Gprs(location) => self.gprs = location,
            UsimFile::Cs(location) => self.cs = location,
            UsimFile::ForbiddenPlmns(plmns) => self.forbidden_plmns = plmns.to_vec(),
            UsimFile::AllowedCsgs(csgs) => self.allowed_csgs = csgs.to_vec(),
            _ => {}
        }
    }
}
