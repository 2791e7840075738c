//! What `status` reports of the identities, lists and timer values that the UE holds.

use std::fmt::Display;

use serde_json::{Map, Value as Json, json};
use ue_nas::ie::GprsTimer;
use ue_nas::{Duration, Timer, Ue};

use crate::bench::Bench;

/// The timers whose lengths EMM and GMM keep from an accept or a reject.
const GRANTED_TIMERS: [Timer; 9] = {
    use Timer::*;
    [T3302, T3312, T3314, T3319, T3323, T3402, T3412, T3423, T3447]
};

pub fn identities(ue: &Ue) -> Json {
    let registration = ue.registration();
    let eps = registration.eps_location();
    let gprs = registration.gprs_location();
    let cs = registration.cs_location();
    json!({
        "imsi": text(registration.imsi()),
        "imeisv": ue.config().imeisv.to_string(),
        "guti": text(eps.guti),
        "last_tai": text(eps.last_tai),
        "p_tmsi": text(gprs.ptmsi),
        "signature": text(gprs.signature),
        "rai": text(gprs.rai),
        "tmsi": text(cs.tmsi),
        "lai": text(cs.lai),
    })
}

pub fn lists(ue: &Ue) -> Json {
    let held = ue.registration();
    let csgs = ue.selection().csgs().map(|csg| format!("{}:{}", csg.plmn, csg.id));
    json!({
        "tai_list": texts(held.tai_list()),
        "equivalent_plmns": texts(held.equivalent_plmns()),
        "forbidden_plmns": texts(held.forbidden_plmns()),
        "forbidden_plmns_for_gprs": texts(held.forbidden_plmns_for_gprs()),
        "forbidden_tas_for_roaming": texts(held.forbidden_tas_for_roaming()),
        "forbidden_tas_for_regional_service": texts(held.forbidden_tas_for_regional_service()),
        "forbidden_las_for_roaming": texts(held.forbidden_las_for_roaming()),
        "forbidden_las_for_regional_service": texts(held.forbidden_las_for_regional_service()),
        "csgs": csgs.collect::<Vec<_>>(),
    })
}

pub fn granted(bench: &Bench) -> Json {
    let ue = bench.ue();
    let power_saving = ue.registration().power_saving();
    let active_time = (Timer::T3324, power_saving.active_time.and_then(GprsTimer::duration));
    let lengths = GRANTED_TIMERS.map(|timer| (timer, ue.granted_timer(timer)));
    let timers: Map<_, _> = lengths
        .into_iter()
        .chain([active_time])
        .filter_map(|(timer, length)| Some((timer.name().into(), length?.as_millis().into())))
        .collect();
    let mode = bench.drx_mode();
    let drx = power_saving.extended_drx;
    json!({
        "timers": timers,
        "edrx_cycle": drx.and_then(|drx| drx.cycle(mode)).map(Duration::as_millis),
        "paging_time_window": drx.map(|drx| drx.window(mode).as_millis()),
    })
}

fn text(value: Option<impl Display>) -> Option<String> {
    value.map(|value| value.to_string())
}

fn texts(values: &[impl Display]) -> Vec<String> {
    values.iter().map(ToString::to_string).collect()
}
