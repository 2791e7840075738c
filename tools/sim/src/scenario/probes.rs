//! What `check` can read. A new probe is one line in [`PROBES`]: its name, the values it can have,
//! and how to read it.

use nas_core::machine::System;
use ue_nas::identity::{Guti, Lai, Plmn, PtmsiSignature, Rai, Tai, Tmsi};
use ue_nas::ie::{EpsQos, GprsTimer, GprsTimer3, Qos};
use ue_nas::session::Bearer;
use ue_nas::{Clause, Domain, Rat, Registration, Stat, UpdateStatus};

use super::values::{self, Spell, coded, each, many, optional, word, yes_or_no};
use crate::bench::{Bench, CardPower};
use crate::error::ValueError;
use crate::network::Security;
use crate::text::list;
use crate::words::{Word, phrase};

/// What the probes read.
pub struct View<'a> {
    pub bench: &'a Bench,
    pub security: &'a Security,
}

pub type Probe = fn(&View<'_>) -> String;

#[rustfmt::skip]
pub const PROBES: &[(&str, Spell, Probe)] = &[
    ("rat", |text| word(text, &[Rat::BARE, &["none"]].concat()), |view| list(view.bench.radio.camped().map(|cell| cell.rat.word()))),
    ("suitable", yes_or_no, |view| flag(view.bench.radio.camped().is_some_and(|cell| cell.suitable))),
    ("selected-plmn", optional::<Plmn>, |view| list(view.bench.ue().selection().plmn())),
    ("connected", yes_or_no, |view| flag(view.bench.radio.has_connection())),
    ("cs-connected", yes_or_no, |view| flag(view.bench.radio.is_connected(Domain::Cs))),
    ("ps-connected", yes_or_no, |view| flag(view.bench.radio.is_connected(Domain::Ps))),
    ("suspended", yes_or_no, |view| flag(view.bench.radio.suspended_on.is_some())),
    ("unsecured-redirection", yes_or_no, |view| flag(view.registration().allows_unsecured_redirection())),
    ("power-saving", yes_or_no, |view| flag(view.bench.radio.is_saving_power)),
    ("active-time", values::coded_time::<GprsTimer>, |view| list(view.registration().power_saving().active_time)),
    ("periodic-update", values::coded_time::<GprsTimer3>, |view| list(view.registration().power_saving().periodic_update)),
    ("timers", |text| each(text, values::timer), |view| list(view.bench.ue().timers().map(|(timer, _)| timer))),
    ("guti", optional::<Guti>, |view| list(view.registration().eps_location().guti)),
    ("last-tai", optional::<Tai>, |view| list(view.registration().eps_location().last_tai)),
    ("tai-list", many::<Tai>, |view| list(view.registration().tai_list())),
    ("p-tmsi", optional::<Tmsi>, |view| list(view.registration().gprs_location().ptmsi)),
    ("signature", optional::<PtmsiSignature>, |view| list(view.registration().gprs_location().signature)),
    ("rai", optional::<Rai>, |view| list(view.registration().gprs_location().rai)),
    ("tmsi", optional::<Tmsi>, |view| list(view.registration().cs_location().tmsi)),
    ("lai", optional::<Lai>, |view| list(view.registration().cs_location().lai)),
    ("cs-usim-valid", yes_or_no, |view| flag(view.registration().is_usim_valid(Domain::Cs))),
    ("ps-usim-valid", yes_or_no, |view| flag(view.registration().is_usim_valid(Domain::Ps))),
    ("equivalent-plmns", many::<Plmn>, |view| list(view.registration().equivalent_plmns())),
    ("forbidden-plmns", many::<Plmn>, |view| list(view.registration().forbidden_plmns())),
    ("forbidden-plmns-for-gprs", many::<Plmn>, |view| list(view.registration().forbidden_plmns_for_gprs())),
    ("forbidden-tas-for-roaming", many::<Tai>, |view| list(view.registration().forbidden_tas_for_roaming())),
    ("forbidden-tas-for-regional-service", many::<Tai>, |view| list(view.registration().forbidden_tas_for_regional_service())),
    ("forbidden-las-for-roaming", many::<Lai>, |view| list(view.registration().forbidden_las_for_roaming())),
    ("forbidden-las-for-regional-service", many::<Lai>, |view| list(view.registration().forbidden_las_for_regional_service())),
    ("csgs", |text| each(text, values::csg), |view| list(view.bench.ue().selection().csgs().map(|csg| format!("{}:{}", csg.plmn, csg.id)))),
    ("bearers", |text| each(text, values::bearer), |view| list(view.bench.ue().sessions().bearers().map(Bearer::id))),
    ("apns", |text| each(text, values::apn), |view| list(view.bench.ue().sessions().bearers().filter(|one| one.id() == one.default_id()).map(Bearer::apn))),
    ("usim.power", |text| word(text, &["on", "off", "suspended"]), card_power),
    ("usim.guti", optional::<Guti>, |view| list(view.bench.card().eps.guti)),
    ("usim.p-tmsi", optional::<Tmsi>, |view| list(view.bench.card().gprs.ptmsi)),
    ("usim.tmsi", optional::<Tmsi>, |view| list(view.bench.card().cs.tmsi)),
    ("usim.forbidden-plmns", many::<Plmn>, |view| list(&view.bench.card().forbidden_plmns)),
    #[cfg(feature = "gsm-umts")]
    ("gprs-features", |text| each(text, gprs_feature), gprs_features),
    ("tlli", optional::<Tmsi>, |view| list(view.bench.keys.tlli.map(|tlli| format!("{tlli:08x}")))),
    ("kenb-count", values::count, |view| list(view.bench.keys.k_enb.and_then(|key| view.security.count_of(&key)))),
    ("cs-keys", origin, |view| list(view.bench.keys.cs.map(|keys| view.security.origin_of(System::Cs, &keys)))),
    ("ps-keys", origin, |view| list(view.bench.keys.ps.map(|keys| view.security.origin_of(System::Gprs, &keys)))),
];

pub type SystemProbe = fn(&View<'_>, System) -> String;

/// Those that follow `eps-`, `gprs-` or `cs-`.
#[rustfmt::skip]
pub const SYSTEM_PROBES: &[(&str, Spell, SystemProbe)] = &[
    ("update-status", |text| word(text, UpdateStatus::BARE), |view, system| view.registration().update_status(system).word().into()),
    ("status", |text| word(text, Stat::BARE), |view, system| view.bench.ue().status(system).stat.word().into()),
    ("cause", values::cause, |view, system| list(view.bench.ue().status(system).cause.map(|cause| cause.value()))),
    ("session-cause", values::cause, |view, system| {
        list(view.bench.ue().status(system).session_cause.map(|cause| cause.value()))
    }),
    ("waiting", values::wait, waiting),
    ("waiting-trigger", values::clause, |view, system| list(view.bench.ue().waiting_for(system).map(|wait| clause(wait.trigger)))),
    ("waiting-clause", values::clause, |view, system| list(view.bench.ue().waiting_for(system).map(|wait| clause(wait.clause)))),
];

pub type BearerProbe = fn(Bearer<'_>) -> String;

/// Those that follow `bearer-5.`, for each identity.
#[rustfmt::skip]
pub const BEARER_PROBES: &[(&str, Spell, BearerProbe)] = &[
    ("apn", values::apn, |bearer| bearer.apn().to_string()),
    ("default", values::bearer, |bearer| bearer.default_id().to_string()),
    ("address", values::pdn_address, |bearer| list(bearer.address())),
    ("dns", |text| each(text, values::ip_address), |bearer| list(bearer.dns())),
    ("mtu", optional::<u16>, |bearer| list(bearer.mtu())),
    ("eps-qos", coded::<EpsQos>, |bearer| list(bearer.eps_qos())),
    ("qos", coded::<Qos>, |bearer| list(bearer.qos())),
    ("apn-ambr", values::apn_ambr, |bearer| list(bearer.apn_ambr())),
    ("emergency", yes_or_no, |bearer| flag(bearer.is_emergency())),
    ("control-plane-only", yes_or_no, |bearer| flag(bearer.is_control_plane_only())),
];

impl View<'_> {
    fn registration(&self) -> &Registration {
        self.bench.ue().registration()
    }
}

#[cfg(feature = "gsm-umts")]
fn gprs_features(view: &View<'_>) -> String {
    let features = view.registration().gprs_network_features();
    let named = [
        ("emergency-bearers", features.emergency_bearers()),
        ("ims-voice", features.ims_voice()),
        ("mbms", features.mbms()),
        ("lcs-molr", features.lcs_molr()),
    ];
    list(named.into_iter().filter_map(|(name, is_set)| is_set.then_some(name)))
}

fn card_power(view: &View<'_>) -> String {
    let word = match view.bench.card_power() {
        CardPower::On => "on",
        CardPower::Unused | CardPower::Off => "off",
        CardPower::Suspended(_) => "suspended",
    };
    word.into()
}

fn waiting(view: &View<'_>, system: System) -> String {
    let wait = view.bench.ue().waiting_for(system);
    list(wait.map(|wait| format!("{},{}", wait.procedure.word(), phrase::obstacle(wait.obstacle))))
}

fn clause(clause: Clause) -> String {
    clause.number().replace(' ', ":")
}

fn flag(is_set: bool) -> String {
    if is_set { "yes" } else { "no" }.into()
}

#[cfg(feature = "gsm-umts")]
fn gprs_feature(text: &str) -> Result<String, ValueError> {
    word(text, &["emergency-bearers", "ims-voice", "mbms", "lcs-molr"])
}

fn origin(text: &str) -> Result<String, ValueError> {
    word(text, &["agreed", "mapped", "handed-over", "wrong", "none"])
}
