//! Turns the words of the table into steps of the scenario language.

use crate::table::{Column, Row, System};

/// Longer than T3402, T3302 and the T3346 of `congestion`, and shorter than the periodic timers.
const PATIENCE: &str = "15min";

/// From switch-on to the request of a row's procedure.
pub fn procedure(row: &Row) -> String {
    let steps = match row.system {
        System::Eps => include_str!("eps.nas"),
        System::Gprs => include_str!("gprs.nas"),
    };
    let common = include_str!("common.nas").replace("$both", detach_type(row.system, "both"));
    let own_request = match row.request {
        "-" => "wait 0s".into(),
        word => format!("expect {} within 1min", message(row.system, word)),
    };
    let procedure = row.procedure;
    format!("{common}\n{steps}\ndefine request\n{own_request}\nend\nuse {procedure}\nuse request\n")
}

/// The ending, and the check of what it leaves.
pub fn ending(row: &Row) -> String {
    let cause = row.cause.map(|cause| format!("cause={cause}")).unwrap_or_default();
    let (tmsi, lai) = identities(row);
    let status = match row.status {
        "U1" => "updated",
        "U2" => "not-updated",
        "U3" => "roaming-not-allowed",
        other => panic!("{row}: {other} is no update status"),
    };
    format!("use {} {cause}\ncheck cs-update-status={status} tmsi={tmsi} lai={lai}\n", row.ending)
}

/// One cell of the table: these requests follow, and no other beside them.
pub fn sequel(row: &Row, column: Column, requests: &str) -> String {
    let steps = match column {
        Column::SameCell => stay(row, requests),
        Column::Off => switch_off(row, requests),
        _ => go_to_new_cell(row, column, requests),
    };
    steps + "silence 5s\n"
}

/// The first request may come at once, or only when the connection has ended.
fn stay(row: &Row, requests: &str) -> String {
    let again = if row.option == "again" { "user attach" } else { "" };
    if requests == "-" {
        return format!("release\n{again}\nsilence {PATIENCE}\n");
    }
    let request = message(row.system, requests) + &identity_ies(row, requests);
    format!(
        "if expect {request}\nelse\nrelease\n{again}\nexpect {request} within {PATIENCE}\nend\n"
    )
}

/// A request that follows the ending at once is the business of the "same cell" column.
fn leave_unanswered(row: &Row) -> String {
    match row.next[0] {
        "-" | "." => String::new(),
        word => format!("if expect {}\nend\n", message(row.system, word)),
    }
}

fn switch_off(row: &Row, requests: &str) -> String {
    let detach = match requests {
        "-" => String::new(),
        "cs" => "expect IMSI-DETACH-INDICATION".into(),
        word => format!("expect {}", message(row.system, word)),
    };
    format!("{}power off\n{detach}\n", leave_unanswered(row))
}

fn go_to_new_cell(row: &Row, column: Column, requests: &str) -> String {
    let plmn = if row.option == "abroad" { "002-01" } else { "001-01" };
    let lac = match (row.option, row.identities) {
        ("elsewhere", _) => 9,
        (_, "new") => 2,
        _ => 1,
    };
    let (system, cell) = match column {
        Column::Lte => (System::Eps, "eutran tac=9".into()),
        Column::ModeOne => (System::Gprs, format!("utran lac={lac} rac=9 nmo=1")),
        _ => (System::Gprs, format!("utran lac={lac} rac=9 nmo=2")),
    };
    let mut text = format!("{}cell NEXT {cell} plmn={plmn}\n", leave_unanswered(row));
    text += match (row.option, row.next[0]) {
        ("again", _) => "release\ncells P=off Q=off\nuser attach\ncells NEXT=serving\n",
        ("handover", _) if system == row.system => "cells NEXT=suitable\nhandover NEXT\n",
        ("handover", _) => "cells NEXT=suitable\nhandover NEXT map-keys\n",
        (_, "-") => "together\nrelease\ncells P=off Q=off NEXT=serving\nend\n",
        // A release would let the next request out on the old cell.
        _ => "cells P=off Q=off NEXT=serving\n",
    };
    if requests == "-" {
        return text + &format!("silence {PATIENCE}\n");
    }
    // A location update changes the identities, so only the first request is checked for them.
    let mut ies = identity_ies(row, requests.split(' ').next().unwrap());
    for word in requests.split(' ') {
        text += &format!("expect {}{ies} on NEXT within {PATIENCE}\n", message(system, word));
        if matches!(word, "lu" | "imsi-attach") {
            text += "use cs-accept-update\nrelease cs\n";
        }
        ies.clear();
    }
    text
}

fn identities(row: &Row) -> (&'static str, &'static str) {
    match row.identities {
        "old" => ("TMSI-1", "LAI-1"),
        "new" => ("TMSI-2", "001-01:2"),
        "none" => ("none", "none"),
        other => panic!("{row}: {other} names no identities"),
    }
}

/// TS 24.301 5.5.1.3.2 and 5.5.3.3.2; TS 24.008 4.4.4.1, 4.7.3.2.1 and 4.7.5.2.1.
fn identity_ies(row: &Row, word: &str) -> String {
    match (word, identities(row)) {
        ("lu" | "imsi-attach", ("none", _)) => " mobile-identity=IMSI-1".into(),
        ("lu" | "imsi-attach", (tmsi, lai)) => format!(" mobile-identity={tmsi} lai={lai}"),
        ("ps-attach" | "ps-update", _) => {
            " tmsi-status=absent old-location-area-identification=absent".into()
        }
        (_, ("none", _)) => " tmsi-status=no-valid-tmsi tmsi-based-nri-container=absent \
            old-location-area-identification=absent"
            .into(),
        (_, (_, lai)) => format!(
            " tmsi-status=absent tmsi-based-nri-container=present \
            old-location-area-identification={lai}"
        ),
    }
}

fn detach_type(system: System, word: &str) -> &'static str {
    match (system, word) {
        (System::Eps, "both") => "combined-eps-imsi-detach",
        (System::Eps, "ps") => "eps-detach",
        (System::Gprs, "both") => "combined-detach",
        (System::Gprs, "ps") => "gprs-detach",
        (_, "cs") => "imsi-detach",
        _ => panic!("{word} is no type of request"),
    }
}

/// The message and the type that a word of the table stands for.
fn message(system: System, word: &str) -> String {
    const TAU: &str = "TRACKING-AREA-UPDATE-REQUEST eps-update-type";
    const RAU: &str = "ROUTING-AREA-UPDATE-REQUEST update-type";
    const LU: &str = "LOCATION-UPDATING-REQUEST location-updating-type";
    let (field, value) = match (system, word) {
        (System::Eps, "attach") => {
            ("EMM:ATTACH-REQUEST eps-attach-type", "combined-eps-imsi-attach")
        }
        (System::Eps, "ps-attach") => ("EMM:ATTACH-REQUEST eps-attach-type", "eps-attach"),
        (System::Eps, "update") => (TAU, "combined-ta-la-updating"),
        (System::Eps, "update+imsi") => (TAU, "combined-ta-la-updating-with-imsi-attach"),
        (System::Eps, "ps-update") => (TAU, "ta-updating"),
        (System::Gprs, "attach") => ("GMM:ATTACH-REQUEST attach-type", "combined-attach"),
        (System::Gprs, "ps-attach") => ("GMM:ATTACH-REQUEST attach-type", "gprs-attach"),
        (System::Gprs, "update") => (RAU, "combined-ra-la-updating"),
        (System::Gprs, "update+imsi") => (RAU, "combined-ra-la-updating-with-imsi-attach"),
        (System::Gprs, "ps-update") => (RAU, "ra-updating"),
        (_, "lu") => (LU, "normal"),
        (_, "imsi-attach") => (LU, "imsi-attach"),
        _ => ("DETACH-REQUEST detach-type", detach_type(system, word)),
    };
    format!("{field}={value}")
}
