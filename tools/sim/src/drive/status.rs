//! What the `status` command reports.

use serde_json::{Map, Value as Json, json};
use ue_nas::{Obstacle, System, Wait};

use super::{Members, snake_case, stored};
use crate::bench::Bench;
use crate::words::Word;

/// Each machine, and how the names of its timers start.
const MACHINES: [(&str, System, &[&str]); 3] = [
    ("emm", System::Eps, &["T34", "T3245", "T3247", "T3324", "T3325", "T3346", "T3396"]),
    ("gmm", System::Gprs, &["T33", "T3245", "T3247"]),
    ("mm", System::Cs, &["T32"]),
];

pub fn of(bench: &Bench) -> Members {
    let ue = bench.ue();
    let machine = |(name, system, prefixes): (&'static str, System, &[&str])| {
        let status = ue.status(system);
        let value = json!({
            "state": ue.state_name(system),
            "timers": timers(bench, |name| prefixes.iter().any(|prefix| name.starts_with(prefix))),
            "status": snake_case(status.stat.word()),
            "update_status": snake_case(ue.registration().update_status(system).word()),
            "reason": status.reason.map(|reason| reason.to_string()),
            "cause": status.cause.map(|cause| cause.value()),
            "session_cause": status.session_cause.map(|cause| cause.value()),
            "next_try": status.next_try.map(|time| time.as_millis()),
            "waiting_for": ue.waiting_for(system).map(wait),
        });
        (name, value)
    };
    let bearers = ue.sessions().bearers().map(|bearer| {
        let address = bearer.address().map(|address| address.to_string());
        json!({ "id": bearer.id(), "apn": bearer.apn().to_string(), "address": address })
    });
    let rest = [
        ("timers", timers(bench, |name| name.starts_with("T3"))),
        ("cell", super::cell_id(bench.radio.cell_name())),
        ("connected", bench.radio.has_connection().into()),
        ("bearers", bearers.collect()),
        ("identities", stored::identities(ue)),
        ("lists", stored::lists(ue)),
        ("granted", stored::granted(bench)),
    ];
    MACHINES.into_iter().map(machine).chain(rest).collect()
}

fn wait(wait: Wait) -> Json {
    let (timer, cause) = match wait.obstacle {
        Obstacle::Timer(timer) => (Some(timer.name()), None),
        Obstacle::Rejected(cause) => (None, Some(cause.value())),
        _ => (None, None),
    };
    json!({
        "procedure": snake_case(wait.procedure.word()),
        "trigger": wait.trigger.number(),
        "obstacle": snake_case(wait.obstacle.word()),
        "timer": timer,
        "cause": cause,
        "clause": wait.clause.number(),
        "end": wait.end.map(|time| time.as_millis()),
    })
}

/// The milliseconds left of each. Of several that share a name, the first to expire counts.
fn timers(bench: &Bench, is_wanted: impl Fn(&str) -> bool) -> Json {
    let mut running: Vec<_> =
        bench.ue().timers().filter(|(timer, _)| is_wanted(timer.name())).collect();
    running.sort_by_key(|(_, deadline)| std::cmp::Reverse(*deadline));
    let left = running
        .iter()
        .map(|(timer, at)| (timer.name().into(), (*at - bench.now()).as_millis().into()));
    left.collect::<Map<_, _>>().into()
}
