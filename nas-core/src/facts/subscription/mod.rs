//! What the USIM says about the subscriber, and the network never changes.

mod card;
mod home;
mod refresh;
mod search_period;

use heapless::Vec;
use nas_timers::Duration;

use super::selection::Csgs;
use super::{GSM_UMTS, List};
use crate::capacity;
use crate::host::{AccessClasses, PreferredPlmn, UsimData, UsimList};
use crate::identity::{Imsi, Plmn};
pub(super) use card::is_used;
use search_period::Radio;

/// The default of TS 24.368 5.10c.
const SM_RETRY_WAIT_TIME: Duration = Duration::from_mins(12);

/// How many steered networks a sleep record keeps: a REFRESH has at most 255 octets, and each takes 5.
pub const STEERED_PLMNS: u8 = 51;

/// What the USIM says about the subscriber. See [`UsimData`] for the fields.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub struct Subscription {
    /// The IMSI that the registration data belongs to. It outlasts the card's removal.
    pub owner: Option<Imsi>,
    /// The owner has changed, which session management has yet to hear.
    has_new_owner: bool,
    inserted: bool,
    pub gsm_sim: bool,
    test_usim: bool,
    pub(super) has_ps_key_file: bool,
    pub(super) has_cs_key_file: bool,
    /// The PLMN of the IMSI.
    pub home: Option<Plmn>,
    pub access_classes: AccessClasses,
    pub low_priority: bool,
    pub dual_priority: bool,
    pub attach_with_imsi: bool,
    pub nmo_i_behaviour: bool,
    pub extended_access_barring: bool,
    pub exception_data_allowed: bool,
    pub sm_retry_wait_time: Duration,
    pub sm_retry_in_other_rat: bool,
    pub use_t3245: bool,
    pub eutran_disabling_allowed: bool,
    pub fast_first_search: bool,
    pub home_before_registered: bool,
    pub search_period: Duration,
    /// The same for NB-IoT and category M1.
    iot_search_period: Duration,
    /// The equivalent home PLMNs, or if there are none the home PLMN (TS 23.122 1.2).
    pub home_plmns: List<Plmn, { capacity::HOME_PLMNS }>,
    /// The user's list, then the operator's.
    pub preferred: Vec<PreferredPlmn, { capacity::PREFERRED_PLMNS }, u16>,
    /// How many of those are the user's.
    user_plmn_count: u16,
    /// How many of the operator's came from a steering of roaming, and so are not on the card.
    steered_count: u8,
    pub operator_csgs: Csgs,
    /// A bit for each [`UsimList`] of which the UE holds only a part, and `LONG_FORBIDDEN_FILE`.
    partial_lists: u8,
    /// Those of them of which the user has yet to hear.
    unreported_lists: u8,
}

impl Subscription {
    pub(super) const fn new() -> Self {
        Self {
            owner: None,
            has_new_owner: false,
            inserted: false,
            gsm_sim: false,
            test_usim: false,
            has_ps_key_file: false,
            has_cs_key_file: false,
            home: None,
            access_classes: AccessClasses::NONE,
            low_priority: false,
            dual_priority: false,
            attach_with_imsi: false,
            nmo_i_behaviour: false,
            extended_access_barring: false,
            exception_data_allowed: false,
            sm_retry_wait_time: Duration::ZERO,
            sm_retry_in_other_rat: true,
            use_t3245: false,
            eutran_disabling_allowed: false,
            fast_first_search: false,
            home_before_registered: false,
            search_period: Duration::ZERO,
            iot_search_period: Duration::ZERO,
            home_plmns: List::new(),
            preferred: Vec::new(),
            user_plmn_count: 0,
            steered_count: 0,
            operator_csgs: List::new(),
            partial_lists: 0,
            unreported_lists: 0,
        }
    }

    /// Takes all but the lists.
    fn load(&mut self, usim: &UsimData<'_>) {
        self.owner = Some(usim.imsi);
        self.inserted = true;
        self.gsm_sim = usim.gsm_sim;
        self.test_usim = usim.test_usim;
        self.home = Some(home::of_imsi(usim));
        self.access_classes = usim.access_classes;
        self.low_priority = usim.low_priority;
        self.dual_priority = usim.dual_priority;
        self.attach_with_imsi = usim.attach_with_imsi;
        self.nmo_i_behaviour = usim.nmo_i_behaviour;
        self.extended_access_barring = usim.extended_access_barring;
        self.exception_data_allowed = usim.exception_data_allowed;
        self.sm_retry_wait_time = usim.sm_retry_wait_time.unwrap_or(SM_RETRY_WAIT_TIME);
        self.sm_retry_in_other_rat = usim.sm_retry_in_other_rat;
        self.use_t3245 = usim.use_t3245;
        self.eutran_disabling_allowed = usim.eutran_disabling_allowed;
        self.fast_first_search = usim.fast_first_search;
        self.home_before_registered = usim.home_before_registered;
        self.search_period = Radio::Ordinary.period(usim);
        self.iot_search_period = Radio::Iot.period(usim);
    }

    /// Whether the UE holds every entry of this list, and so may write it to the card.
    pub fn holds_whole(&self, list: UsimList) -> bool {
        self.partial_lists & 1 << list as u8 == 0
    }

    /// Whether the card in the UE is a SIM.
    pub fn is_gsm_sim(&self) -> bool {
        GSM_UMTS && self.inserted && self.gsm_sim
    }

    /// Whether the card in the UE is a test USIM.
    pub fn is_test_usim(&self) -> bool {
        self.inserted && self.test_usim
    }

    /// Whether this is the home PLMN or an equivalent of it.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn is_home(&self, plmn: Plmn) -> bool {
        self.home_priority(plmn).is_some()
    }

    /// Its place among the home PLMNs, if it is one.
    pub fn home_priority(&self, plmn: Plmn) -> Option<usize> {
        self.home_plmns.iter().position(|&listed| home::matches(listed, plmn))
    }

    /// Whether this is the IMSI's PLMN or an equivalent home PLMN. Outside network selection the
    /// former counts even if the list of the latter leaves it out.
    pub fn is_home_for_sessions(&self, plmn: Plmn) -> bool {
        self.is_home(plmn) || self.home.is_some_and(|of_card| home::matches(of_card, plmn))
    }

    /// Whether the UE is "configured to use AC11 - 15" in this PLMN.
    pub fn is_high_priority_in(&self, plmn: Plmn) -> bool {
        self.classes_in(plmn) >> 11 != 0
    }

    /// The classes that count in this PLMN: 11 and 15 only at home, 12 to 14 only in the home
    /// country (TS 24.301 3.1).
    pub fn classes_in(&self, plmn: Plmn) -> u16 {
        const AT_HOME: u16 = 0x8800;
        const IN_HOME_COUNTRY: u16 = 0x7000;
        let held = self.access_classes.bits();
        let mut valid = 0x03ff;
        if held & AT_HOME != 0 && self.is_home(plmn) {
            valid |= AT_HOME;
        }
        if held & IN_HOME_COUNTRY != 0 && self.home.is_some_and(|home| home.same_country(plmn)) {
            valid |= IN_HOME_COUNTRY;
        }
        held & valid
    }
}
