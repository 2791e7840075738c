//! What the UE reads from the USIM, and asks of it.

use nas_timers::Duration;

use super::{AccessClasses, Csg, Domain, Keys, Rats};
use crate::identity::{Guti, Imsi, Lai, Plmn, PtmsiSignature, Rai, Tai, Tmsi};
use crate::security::{Key64, Key128, Key256, kdf};

/// An update status: EU1 to EU3, GU1 to GU3 or U1 to U3.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum UpdateStatus {
    /// 1: the last registration succeeded.
    Updated,
    /// 2: the last one failed, or there was none.
    #[default]
    NotUpdated,
    /// 3: the last one was refused.
    RoamingNotAllowed,
}

/// Where the UE last registered for EPS. The default is a fresh card's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct EpsLocation {
    /// The temporary identity.
    pub guti: Option<Guti>,
    /// The last visited registered TAI.
    pub last_tai: Option<Tai>,
    /// The EPS update status.
    pub status: UpdateStatus,
}

/// Where the UE last registered for GPRS. The default is a fresh card's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct GprsLocation {
    /// The temporary identity.
    pub ptmsi: Option<Tmsi>,
    /// Its signature.
    pub signature: Option<PtmsiSignature>,
    /// The routing area.
    pub rai: Option<Rai>,
    /// The GPRS update status.
    pub status: UpdateStatus,
}

/// Where the UE last registered for circuit services. The default is a fresh card's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct CsLocation {
    /// The temporary identity.
    pub tmsi: Option<Tmsi>,
    /// The location area.
    pub lai: Option<Lai>,
    /// The update status.
    pub status: UpdateStatus,
}

/// What a file for keys holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum KeyFile<T> {
    /// The card has no such file, so the keys stay in the stored record.
    Absent,
    /// The file holds no key, or is marked invalid.
    Invalid,
    /// The file holds these keys.
    Valid(T),
}

/// The native EPS NAS security context, as EF EPSNSC holds it (TS 31.102 4.2.92).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct UsimContext {
    /// KSI_ASME: 0 to 6.
    pub ksi: u8,
    /// K_ASME.
    pub k_asme: Key256,
    /// The COUNT of the next uplink message (TS 24.301 4.4.3.1).
    pub uplink_count: u32,
    /// The highest downlink COUNT that passed the integrity check (TS 24.301 4.4.3.1).
    pub downlink_count: u32,
    /// The selected algorithms, as the value of the NAS security algorithms IE.
    pub algorithms: u8,
}

/// One domain's 2G and 3G keys: EF Keys and EF Kc, or EF KeysPS and EF KcGPRS.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct UsimKeys {
    /// The key set identifier, or ciphering key sequence number: 0 to 6.
    pub ksi: u8,
    /// CK, IK and Kc.
    pub keys: Keys,
}

impl UsimKeys {
    /// The keys of EF Keys or EF KeysPS. Kc follows from them (TS 33.102 6.8.1.2).
    pub fn umts(ksi: u8, ck: Key128, ik: Key128) -> Self {
        Self { ksi, keys: Keys::new(ck, ik, kdf::c3(&ck, &ik)) }
    }

    /// The key of EF Kc or EF KcGPRS, where the other file has none. CK and IK follow from it
    /// (TS 33.102 6.8.2.3).
    pub fn gsm(cksn: u8, kc: Key64) -> Self {
        Self { ksi: cksn, keys: Keys::new(kdf::c4(&kc), kdf::c5(&kc), kc) }
    }

    /// Whether they come from a UMTS challenge. Those of a GSM challenge belong in EF Kc or
    /// EF KcGPRS alone, and the other file is then marked as holding no key.
    pub fn is_umts(&self) -> bool {
        *self != Self::gsm(self.ksi, self.keys.kc)
    }
}

/// An entry of the user's or the operator's list of preferred networks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PreferredPlmn {
    /// The network.
    pub plmn: Plmn,
    /// The technologies on which it is preferred; all of them if it names none. Leave out an entry
    /// that names only technologies that the device lacks (TS 23.122 4.4.3).
    pub rats: Rats,
}

/// The contents of a USIM. Where a value is `None` the card has no such file, and the UE uses its
/// own copy for this IMSI. Lists may have unused entries, whose PLMN is all ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UsimData<'a> {
    /// The subscriber.
    pub imsi: Imsi,
    /// How many of its digits are the MNC: 2 or 3. With 0, the default, the home network is the one
    /// whose code the IMSI begins with, at either length (TS 23.122 annex A).
    pub mnc_digits: u8,
    /// Whether the card is a SIM, not a USIM. It then gets only GSM challenges, in 3G too, and the
    /// UE does not use LTE.
    pub gsm_sim: bool,
    /// Whether it is a test USIM: the UE operation mode in EF AD is one of type approval
    /// (TS 31.102 4.2.18). Only such a card admits test control.
    pub test_usim: bool,
    /// Its access classes: class 0 by default.
    pub access_classes: AccessClasses,
    /// Whether it is configured for NAS signalling low priority.
    pub low_priority: bool,
    /// Whether a request may override that, and extended access barring with it (dual priority).
    pub dual_priority: bool,
    /// Whether it is configured to attach with its IMSI in a new PLMN ("AttachWithIMSI").
    pub attach_with_imsi: bool,
    /// Whether it is configured to follow [`Cell::nmo_i`](super::Cell::nmo_i) ("NMO_I_Behaviour").
    pub nmo_i_behaviour: bool,
    /// Whether it is configured for extended access barring.
    pub extended_access_barring: bool,
    /// Whether it may report exceptional events in NB-S1 mode.
    pub exception_data_allowed: bool,
    /// "SM_RetryWaitTime": the back-off at home after a session reject that gives none. 12 minutes
    /// without it. For "deactivated", give the longest time there is.
    pub sm_retry_wait_time: Option<Duration>,
    /// "SM_RetryAtRATChange": whether such a request may be made in the other of LTE and 2G or 3G,
    /// at home and unless the network says. It may by default, which is the card's value 0.
    pub sm_retry_in_other_rat: bool,
    /// Whether it is configured to use T3245.
    pub use_t3245: bool,
    /// Whether cause #15 may disable E-UTRA.
    pub eutran_disabling_allowed: bool,
    /// How often a roaming UE looks for a better network; zero for never. With
    /// [`UsimData::DEFAULT_SEARCH_PERIOD`] that is 60 minutes, or 72 hours for NB-IoT and category
    /// M1 (TS 23.122 4.4.3.3.1).
    pub search_period: Duration,
    /// That period as the card codes it, in place of `search_period`. Its unit depends on the radio
    /// in use (TS 31.102 4.2.6).
    pub search_period_octet: Option<u8>,
    /// "MinimumPeriodicSearchTimer": a shorter period is raised to this. Zero by default.
    pub minimum_search_period: Duration,
    /// "FastFirstHigherPriorityPLMNSearch": whether the first search in each visited network comes
    /// after 2 minutes.
    pub fast_first_search: bool,
    /// Whether a home network comes before the registered one, in the search at switch-on or with
    /// no coverage (TS 31.102 4.2.86).
    pub home_before_registered: bool,
    /// The equivalent home PLMNs, highest priority first.
    pub equivalent_home_plmns: &'a [Plmn],
    /// The user's preferred networks, highest priority first.
    pub user_plmns: &'a [PreferredPlmn],
    /// The operator's preferred networks, highest priority first.
    pub operator_plmns: &'a [PreferredPlmn],
    /// The operator CSG list.
    pub operator_csgs: &'a [Csg],
    /// The allowed CSG list.
    pub allowed_csgs: Option<&'a [Csg]>,
    /// The forbidden PLMNs, oldest first. Give the unused entries too: they tell the UE how many
    /// the file can hold.
    pub forbidden_plmns: Option<&'a [Plmn]>,
    /// EPS location information.
    pub eps: Option<EpsLocation>,
    /// Packet switched location information.
    pub gprs: Option<GprsLocation>,
    /// Location information.
    pub cs: Option<CsLocation>,
    /// EF EPSNSC. A host that gives anything but `Absent` must answer each
    /// [`UsimFile::EpsContext`]. Read the file for each insertion: a copy from an earlier one would
    /// use its COUNTs again.
    pub eps_context: KeyFile<&'a UsimContext>,
    /// The 2G and 3G keys for packet services.
    pub ps_keys: KeyFile<&'a UsimKeys>,
    /// The 2G and 3G keys for circuit services.
    pub cs_keys: KeyFile<&'a UsimKeys>,
}

impl UsimData<'_> {
    /// The `search_period` of a card that gives none.
    pub const DEFAULT_SEARCH_PERIOD: Duration = Duration::from_millis(u64::MAX - 1);

    /// A card that holds an IMSI and nothing else.
    pub const fn new(imsi: Imsi) -> Self {
        Self {
            imsi,
            mnc_digits: 0,
            gsm_sim: false,
            test_usim: false,
            access_classes: AccessClasses::NONE.with(0),
            low_priority: false,
            dual_priority: false,
            attach_with_imsi: false,
            nmo_i_behaviour: false,
            extended_access_barring: false,
            exception_data_allowed: false,
            sm_retry_wait_time: None,
            sm_retry_in_other_rat: true,
            use_t3245: false,
            eutran_disabling_allowed: false,
            search_period: Self::DEFAULT_SEARCH_PERIOD,
            search_period_octet: None,
            minimum_search_period: Duration::ZERO,
            fast_first_search: false,
            home_before_registered: false,
            equivalent_home_plmns: &[],
            user_plmns: &[],
            operator_plmns: &[],
            operator_csgs: &[],
            allowed_csgs: None,
            forbidden_plmns: None,
            eps: None,
            gprs: None,
            cs: None,
            eps_context: KeyFile::Absent,
            ps_keys: KeyFile::Absent,
            cs_keys: KeyFile::Absent,
        }
    }
}

/// A list of the USIM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum UsimList {
    /// The equivalent home PLMNs.
    EquivalentHomePlmns,
    /// The user's and the operator's preferred networks, which share their room.
    PreferredPlmns,
    /// The forbidden PLMNs.
    ForbiddenPlmns,
    /// The allowed CSG list.
    AllowedCsgs,
    /// The operator CSG list.
    OperatorCsgs,
}

/// A challenge for the USIM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Challenge {
    /// RAND.
    pub rand: [u8; 16],
    /// AUTN, which a GSM challenge lacks.
    pub autn: Option<[u8; 16]>,
}

impl Challenge {
    /// The challenge with this RAND and AUTN.
    pub const fn new(rand: [u8; 16], autn: Option<[u8; 16]>) -> Self {
        Self { rand, autn }
    }
}

/// New contents for a file of the USIM. A host whose card lacks the file ignores it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum UsimFile<'a> {
    /// EPS location information.
    Eps(EpsLocation),
    /// Packet switched location information.
    Gprs(GprsLocation),
    /// Location information.
    Cs(CsLocation),
    /// The forbidden PLMNs, oldest first. Fill the rest of the file with ones; if it is too short,
    /// leave out the oldest (TS 31.102 4.2.16).
    ForbiddenPlmns(&'a [Plmn]),
    /// The allowed CSG list.
    AllowedCsgs(&'a [Csg]),
    /// EF EPSNSC: a valid context, or `None` to mark the file invalid. Answer each with
    /// `Input::EpsContextWritten`; the UE has one outstanding at a time. It comes only for a card
    /// whose [`UsimData::eps_context`] is not `Absent`.
    EpsContext(Option<&'a UsimContext>),
    /// A domain's 2G and 3G keys, or `None` for "no key is available". It comes only for a card
    /// whose [`UsimData::ps_keys`] or [`UsimData::cs_keys`] is not `Absent`.
    Keys(Domain, Option<&'a UsimKeys>),
}
