//! Every cause of every procedure, with what TS 24.301 says of it.
//!
//! The UE is roaming, has an equivalent PLMN, supports 2G and 3G and is data centric.
//! A row lists all that must change, in these words:
//!
//! | word | meaning |
//! |---|---|
//! | `EU3`, `GU2`, `U3` | the new update status for EPS, GPRS, circuit services |
//! | `-guti` | GUTI, last visited TAI, TAI list and eKSI deleted |
//! | `-tai` | only the current TAI removed from the TAI list |
//! | `-ptmsi`, `-tmsi`, `-equivalent`, `-csg` | deleted, the first two with their area |
//! | `!eps`, `!cs` | USIM invalid for these services |
//! | `+plmn`, `+gprs`, `+roaming`, `+regional`, `+aside` | put on that forbidden list |
//! | `attempts=N` | the procedure's attempt counter, in a UE that had failed once before |
//! | `T3440` | runs. TS 24.301 asks for it after some causes; we also use it wherever the UE must leave |
//! | `select`, `no-eutra` | a PLMN selection is asked for; E-UTRA is disabled |
//!
//! After them come the next request within 20 minutes on the same cell, and the one on another PLMN.

use std::collections::BTreeSet;

use nas_core::host::*;
use nas_core::machine::{Check, Signal, System};
use nas_emm::Event;
use nas_timers::{Duration, Timer};

use crate::hidden;
use crate::rig::{Rig, cell};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Procedure {
    Attach,
    Update,
    Periodic,
    Service,
    Detach,
}

/// Causes; state; changes; the next request here; the next request elsewhere.
type Row = (&'static [u8], &'static str, &'static str, &'static str, &'static str);

const NO_IMSI: &str = "EMM-DEREGISTERED.NO-IMSI";
const SEARCH: &str = "EMM-DEREGISTERED.PLMN-SEARCH";
const LIMITED: &str = "EMM-DEREGISTERED.LIMITED-SERVICE";
const DEREGISTERED: &str = "EMM-DEREGISTERED.NORMAL-SERVICE";
const ATTEMPTING_TO_ATTACH: &str = "EMM-DEREGISTERED.ATTEMPTING-TO-ATTACH";
const NORMAL: &str = "EMM-REGISTERED.NORMAL-SERVICE";
const REGISTERED_SEARCH: &str = "EMM-REGISTERED.PLMN-SEARCH";
const REGISTERED_LIMITED: &str = "EMM-REGISTERED.LIMITED-SERVICE";
const ATTEMPTING_TO_UPDATE: &str = "EMM-REGISTERED.ATTEMPTING-TO-UPDATE";

/// 5.5.1.2.5, and 5.5.1.2.6 d.
#[rustfmt::skip]
const ATTACH: &[Row] = &[
    (&[3, 6, 8], NO_IMSI, "EU3 -guti !eps !cs -equivalent GU3 -ptmsi U3 -tmsi T3440", "", ""),
    (&[7], NO_IMSI, "EU3 -guti !eps -equivalent GU3 -ptmsi T3440", "", ""),
    (&[11, 35], SEARCH, "EU3 -guti -equivalent attempts=0 +plmn select GU3 -ptmsi U3 -tmsi T3440", "", "attach imsi"),
    (&[12], LIMITED, "EU3 -guti attempts=0 +regional GU3 -ptmsi T3440", "", "attach imsi"),
    (&[13], LIMITED, "EU3 -guti -equivalent attempts=0 +roaming select GU3 -ptmsi T3440", "", "attach imsi"),
    (&[14], SEARCH, "EU3 -guti -equivalent attempts=0 +gprs select GU3 -ptmsi T3440", "", "attach imsi"),
    (&[15], LIMITED, "EU3 -guti attempts=0 +roaming GU3 -ptmsi T3440", "", "attach imsi"),
    (&[22], ATTEMPTING_TO_ATTACH, "EU2 attempts=0 GU2 T3346", "attach guti after 120", "attach guti"),
    (&[25], LIMITED, "EU3 attempts=0 -csg GU3 T3440", "", "attach guti"),
    (&[42], SEARCH, "EU2 -guti -equivalent attempts=5 +aside select GU2 -ptmsi T3440", "", "attach imsi"),
    (&[2, 5, 9, 10, 16, 17, 18, 19, 39, 40, 98, 100, 101], ATTEMPTING_TO_ATTACH, "attempts=2 T3411", "attach guti after 10", "attach guti"),
    (&[95, 96, 97, 99, 111, 200], ATTEMPTING_TO_ATTACH, "attempts=5 EU2 -guti -equivalent GU2 -ptmsi T3402", "attach imsi after 720", "attach imsi"),
];

/// 5.5.1.3.5, and 5.5.1.3.6 item 3.
#[rustfmt::skip]
const COMBINED_ATTACH: &[Row] = &[
    (&[3, 6, 8], NO_IMSI, "EU3 -guti !eps !cs -equivalent GU3 -ptmsi U3 -tmsi T3440", "", ""),
    (&[7], NO_IMSI, "EU3 -guti !eps -equivalent GU3 -ptmsi no-eutra", "", ""),
    (&[11, 35], SEARCH, "EU3 -guti -equivalent attempts=0 +plmn select GU3 -ptmsi U3 -tmsi T3440", "", "combined attach imsi"),
    (&[12], LIMITED, "EU3 -guti attempts=0 +regional GU3 -ptmsi U3 -tmsi T3440", "", "combined attach imsi"),
    (&[13], LIMITED, "EU3 -guti -equivalent attempts=0 +roaming select GU3 -ptmsi U3 -tmsi T3440", "", "combined attach imsi"),
    (&[14], SEARCH, "EU3 -guti -equivalent attempts=0 +gprs select GU3 -ptmsi T3440", "", "combined attach imsi"),
    (&[15], LIMITED, "EU3 -guti attempts=0 +roaming GU3 -ptmsi U3 -tmsi T3440", "", "combined attach imsi"),
    (&[22], ATTEMPTING_TO_ATTACH, "EU2 attempts=0 GU2 T3346", "combined attach guti after 120", "combined attach guti"),
    (&[25], LIMITED, "EU3 attempts=0 -csg GU3 U3 T3440", "", "combined attach guti"),
    (&[42], SEARCH, "EU2 -guti -equivalent attempts=5 +aside select GU2 -ptmsi T3440", "", "combined attach imsi"),
    (&[2, 17, 19], ATTEMPTING_TO_ATTACH, "attempts=2 U2 T3411", "combined attach guti after 10", "combined attach guti"),
    (&[95, 96, 97, 99, 111], ATTEMPTING_TO_ATTACH, "attempts=5 EU2 -guti -equivalent GU2 -ptmsi U2 -tmsi T3402", "combined attach imsi after 720", "combined attach imsi"),
];

/// 5.5.3.2.5, and 5.5.3.2.6 d, for an update after a connection failure and for a periodic one.
#[rustfmt::skip]
const UPDATE: &[Row] = &[
    (&[3, 6, 8], NO_IMSI, "EU3 -guti !eps !cs -equivalent GU3 -ptmsi U3 -tmsi T3440", "", ""),
    (&[7], NO_IMSI, "EU3 -guti !eps -equivalent GU3 -ptmsi T3440", "", ""),
    (&[9], DEREGISTERED, "EU2 -guti GU2 -ptmsi T3440", "attach imsi after 0", "attach imsi"),
    (&[10, 40], DEREGISTERED, "T3440", "attach guti after 0", "attach guti"),
    (&[11, 35], SEARCH, "EU3 -guti -equivalent attempts=0 +plmn select GU3 -ptmsi U3 -tmsi T3440", "", "attach imsi"),
    (&[12], LIMITED, "EU3 -guti attempts=0 +regional GU3 -ptmsi T3440", "", "attach imsi"),
    (&[13], REGISTERED_SEARCH, "EU3 -tai -equivalent attempts=0 +roaming select GU3 T3440", "", "update"),
    (&[14], SEARCH, "EU3 -guti attempts=0 +gprs select GU3 -ptmsi T3440", "", "attach imsi"),
    (&[15], REGISTERED_LIMITED, "EU3 -tai attempts=0 +roaming GU3 T3440", "", "update"),
    (&[22], ATTEMPTING_TO_UPDATE, "EU2 attempts=0 GU2 T3346", "update after 120", "update"),
    (&[25], REGISTERED_LIMITED, "EU3 attempts=0 -csg GU3 T3440", "", "update"),
    (&[42], SEARCH, "EU2 -guti -equivalent attempts=5 +aside select GU2 -ptmsi T3440", "", "attach imsi"),
    (&[95, 96, 97, 99, 111], ATTEMPTING_TO_UPDATE, "attempts=5 EU2 -equivalent GU2 T3402", "update after 720", "update"),
];

/// 5.5.3.3.5, and 5.5.3.3.6 item 3.
#[rustfmt::skip]
const COMBINED_UPDATE: &[Row] = &[
    (&[3, 6, 8], NO_IMSI, "EU3 -guti !eps !cs -equivalent GU3 -ptmsi U3 -tmsi T3440", "", ""),
    (&[7], NO_IMSI, "EU3 -guti !eps -equivalent GU3 -ptmsi U2 no-eutra", "", ""),
    (&[9], DEREGISTERED, "EU2 -guti GU2 -ptmsi U2 T3440", "combined attach imsi after 0", "combined attach imsi"),
    (&[10, 40], DEREGISTERED, "U2 T3440", "combined attach guti after 0", "combined attach guti"),
    (&[11, 35], SEARCH, "EU3 -guti -equivalent attempts=0 +plmn select GU3 -ptmsi U3 -tmsi T3440", "", "combined attach imsi"),
    (&[12], LIMITED, "EU3 -guti attempts=0 +regional GU3 -ptmsi U3 -tmsi T3440", "", "combined attach imsi"),
    (&[13], REGISTERED_SEARCH, "EU3 -tai -equivalent attempts=0 +roaming select GU3 U3 T3440", "", "update with imsi attach"),
    (&[14], SEARCH, "EU3 -guti -equivalent attempts=0 +gprs select GU3 -ptmsi U2 T3440", "", "combined attach imsi"),
    (&[15], REGISTERED_LIMITED, "EU3 -tai attempts=0 +roaming GU3 U3 T3440", "", "update with imsi attach"),
    (&[22], ATTEMPTING_TO_UPDATE, "EU2 attempts=0 GU2 T3346", "combined update after 120", "combined update"),
    (&[25], REGISTERED_LIMITED, "EU3 attempts=0 -csg GU3 U3 T3440", "", "update with imsi attach"),
    (&[42], SEARCH, "EU2 -guti -equivalent attempts=5 +aside select GU2 -ptmsi T3440", "", "combined attach imsi"),
    (&[2, 17], NORMAL, "attempts=2 U2 T3411", "combined update after 10", "combined update"),
    (&[95, 96, 97, 99, 111], ATTEMPTING_TO_UPDATE, "attempts=5 EU2 -equivalent GU2 U2 -tmsi T3402", "update with imsi attach after 720", "update with imsi attach"),
];

/// What 5.5.3.2.5 says of a periodic update in CS/PS mode alone.
#[rustfmt::skip]
const PERIODIC_WHILE_IMSI_ATTACHED: &[Row] = &[
    (&[7], NO_IMSI, "EU3 -guti !eps -equivalent GU3 -ptmsi U2 no-eutra", "", ""),
    (&[10], DEREGISTERED, "T3440", "combined attach guti after 0", "combined attach guti"),
    (&[14], SEARCH, "EU3 -guti -equivalent attempts=0 +gprs select GU3 -ptmsi U2 T3440", "", "combined attach imsi"),
    (&[17], NORMAL, "attempts=2 T3411", "periodic update after 10", "combined update"),
];

/// 5.6.1.5 and 5.6.1.6 e, in CS/PS mode. Each reject resets the attempt counter.
#[rustfmt::skip]
const SERVICE: &[Row] = &[
    (&[3, 6, 8], NO_IMSI, "attempts=0 EU3 -guti !eps !cs GU3 -ptmsi U3 -tmsi T3440", "", ""),
    (&[7], NO_IMSI, "attempts=0 EU3 -guti !eps GU3 -ptmsi U2 no-eutra", "", ""),
    (&[9], DEREGISTERED, "attempts=0 EU2 -guti GU2 -ptmsi U2 T3440", "combined attach imsi after 0", "combined attach imsi"),
    (&[10, 40], DEREGISTERED, "attempts=0 U2 T3440", "combined attach guti after 0", "combined attach guti"),
    (&[11, 35], SEARCH, "attempts=0 EU3 -guti +plmn select GU3 -ptmsi U3 -tmsi T3440", "", "combined attach imsi"),
    (&[12], LIMITED, "attempts=0 EU3 -guti +regional GU3 -ptmsi T3440", "", "combined attach imsi"),
    (&[13], REGISTERED_SEARCH, "attempts=0 EU3 -tai +roaming select GU3 T3440", "", "combined update"),
    (&[15], REGISTERED_LIMITED, "attempts=0 EU3 -tai +roaming GU3 T3440", "", "combined update"),
    (&[18], NORMAL, "attempts=0 U2", "", "update with imsi attach"),
    (&[22], NORMAL, "attempts=0 T3346", "", "combined update"),
    (&[25], REGISTERED_LIMITED, "attempts=0 EU3 -csg GU3 T3440", "", "combined update"),
    (&[39], NORMAL, "attempts=0 T3442 T3440", "", "combined update"),
    (&[42], SEARCH, "attempts=0 EU2 -guti -equivalent +aside select GU2 -ptmsi T3440", "", "combined attach imsi"),
    (&[2, 14, 17, 95, 111], NORMAL, "attempts=0", "", "combined update"),
];

/// 5.5.2.3.2 and 5.5.2.3.4 b, in CS/PS mode, for "re-attach not required".
#[rustfmt::skip]
const DETACH: &[Row] = &[
    (&[2], NORMAL, "!cs U3 -tmsi", "", "update"),
    (&[3, 6, 8], NO_IMSI, "EU3 -guti !eps !cs -equivalent GU3 -ptmsi U3 -tmsi T3440", "", ""),
    (&[7], NO_IMSI, "EU3 -guti !eps -equivalent GU3 -ptmsi U2 no-eutra", "", ""),
    (&[11], SEARCH, "EU3 -guti -equivalent attempts=0 +plmn select GU3 -ptmsi U3 -tmsi T3440", "", "combined attach imsi"),
    (&[12], LIMITED, "EU3 -guti attempts=0 +regional GU3 -ptmsi U3 -tmsi T3440", "", "combined attach imsi"),
    (&[13], SEARCH, "EU3 -guti -equivalent attempts=0 +roaming select GU3 -ptmsi U3 -tmsi T3440", "", "combined attach imsi"),
    (&[14], SEARCH, "EU3 -guti -equivalent attempts=0 +gprs select GU3 -ptmsi U2 T3440", "", "combined attach imsi"),
    (&[15], LIMITED, "EU3 -guti attempts=0 +roaming GU3 -ptmsi U3 -tmsi T3440", "", "combined attach imsi"),
    (&[25], LIMITED, "EU3 attempts=0 -csg GU3 U3 T3440", "", "combined attach guti"),
    (&[9, 17, 22, 35, 42], ATTEMPTING_TO_ATTACH, "EU2 -guti -equivalent GU2 -ptmsi U2 T3402 T3440", "combined attach imsi after 720", "combined attach imsi"),
];

fn config(mode: Mode) -> Config {
    let mut config = Config::new();
    config.mode = mode;
    config
}

/// A UE that waits for the answer to its request, or for a detach is connected.
fn prepare(procedure: Procedure, config: Config) -> Rig {
    let mut rig = Rig::registered(config);
    match procedure {
        Procedure::Attach => {
            // An implicit detach leaves the TAI list, so a cause can be seen to delete it.
            rig.release();
            rig.wait(Duration::from_mins(54));
            rig.receive(&message(Procedure::Periodic, 10), Check::PROTECTED);
            rig.release();
        }
        Procedure::Update => {
            rig.radio(RadioEvent::Released(Domain::Ps, Release::new(ReleaseCause::Failure)));
        }
        Procedure::Periodic => {
            rig.release();
            rig.wait(Duration::from_mins(54));
        }
        Procedure::Service => {
            rig.release();
            rig.event(Event::Request(Request::DataPending));
        }
        Procedure::Detach => {}
    }
    rig.sent.clear();
    rig.signals.clear();
    rig
}

/// The same at the second attempt. The failure may have changed an update status, so only the
/// counter is read from this UE. A detach meets a counter above zero only during an attach.
fn prepare_second_attempt(procedure: Procedure, mode: Mode) -> Rig {
    let failing = if procedure == Procedure::Detach { Procedure::Attach } else { procedure };
    let mut rig = prepare(failing, config(mode));
    rig.wait(Duration::from_secs(25));
    if procedure == Procedure::Service {
        rig.event(Event::Request(Request::DataPending));
    }
    assert_eq!((rig.sent.len(), attempts(&rig, procedure)), (1, 1), "{procedure:?}");
    rig
}

fn attempts(rig: &Rig, procedure: Procedure) -> u8 {
    let [attach, update, service] = hidden::attempts(rig);
    match procedure {
        Procedure::Attach | Procedure::Detach => attach,
        Procedure::Update | Procedure::Periodic => update,
        Procedure::Service => service,
    }
}

fn attempts_after(rig: &Rig, procedure: Procedure, cause: u8, check: Check) -> u8 {
    let mut rig = rig.clone();
    rig.receive(&message(procedure, cause), check);
    attempts(&rig, procedure)
}

/// Whether the attach after a restart in another PLMN would name a key set (9.9.3.21).
fn has_keys(rig: &Rig) -> bool {
    let mut rig = rig.clone();
    rig.event(Event::PowerOff);
    rig.sent.clear();
    rig.event(Event::PowerOn);
    rig.radio(RadioEvent::Camped(cell("003-101:1")));
    !rig.sent[0].starts_with("07417")
}

/// The message, with T3346 or T3442 at two minutes where the cause needs one.
fn message(procedure: Procedure, cause: u8) -> String {
    let head = match procedure {
        Procedure::Attach => "0744",
        Procedure::Update | Procedure::Periodic => "074b",
        Procedure::Service => "074e",
        Procedure::Detach => return format!("07450253{cause:02x}"),
    };
    let timer = match cause {
        22 => "5f0122",
        39 if procedure == Procedure::Service => "5b22",
        _ => "",
    };
    format!("{head}{cause:02x}{timer}")
}

/// Whatever differs from a UE that is updated everywhere, in the words of the tables.
fn changes(rig: &Rig, attempts: u8) -> BTreeSet<String> {
    let data = rig.emm.registration();
    let (eps, gprs, cs) = (data.eps_location(), data.gprs_location(), data.cs_location());
    let has_keys = has_keys(rig);
    let held = [eps.guti.is_some(), eps.last_tai.is_some(), !data.tai_list().is_empty(), has_keys];
    assert!(held == [true; 4] || held == [false; 4], "only some were deleted: {held:?}");
    assert_eq!((gprs.ptmsi.is_some(), cs.tmsi.is_some()), (gprs.rai.is_some(), cs.lai.is_some()));
    let here = data.cell().unwrap();
    let facts = [
        ("-guti", eps.guti.is_none()),
        ("-tai", data.tai_list() == ["002-101:2".parse().unwrap()]),
        ("-ptmsi", gprs.ptmsi.is_none()),
        ("-tmsi", cs.tmsi.is_none()),
        ("-equivalent", data.equivalent_plmns().is_empty()),
        ("-csg", !data.is_member_of(here.group().unwrap())),
        ("!eps", !data.is_usim_valid(Domain::Ps)),
        ("!cs", !data.is_usim_valid(Domain::Cs)),
        ("+plmn", data.forbidden_plmns() == [here.plmn]),
        ("+gprs", data.forbidden_plmns_for_gprs() == [here.plmn]),
        ("+roaming", data.forbidden_tas_for_roaming() == [here.tai().unwrap()]),
        ("+regional", data.forbidden_tas_for_regional_service() == [here.tai().unwrap()]),
        ("+aside", data.timers().is_running(Timer::SetAside)),
        ("select", rig.signals.contains(&Signal::SelectPlmn)),
        ("no-eutra", hidden::is_eutra_disabled(rig)),
    ];
    let mut words: BTreeSet<String> =
        facts.iter().filter(|(_, holds)| *holds).map(|(word, _)| word.to_string()).collect();
    for (prefix, system) in [("EU", System::Eps), ("GU", System::Gprs), ("U", System::Cs)] {
        match data.update_status(system) {
            UpdateStatus::Updated => false,
            UpdateStatus::NotUpdated => words.insert(format!("{prefix}2")),
            UpdateStatus::RoamingNotAllowed => words.insert(format!("{prefix}3")),
            other => panic!("no cause sets {other:?}"),
        };
    }
    words.extend((attempts != 1).then(|| format!("attempts={attempts}")));
    // The lists' own timers follow from the lists.
    let timers = data.timers().iter().map(|(timer, _)| timer);
    let named = timers.filter(|timer| !matches!(timer, Timer::ForbiddenAreas | Timer::SetAside));
    words.extend(named.map(|timer| timer.to_string()));
    words
}

/// The kind of the first message sent, read from its octets (9.9.3.11, 9.9.3.12, 9.9.3.14).
fn first_request(rig: &Rig) -> String {
    let Some(octets) = rig.sent.first().map(|sent| hex::decode(sent).unwrap()) else {
        return String::new();
    };
    let identity = if octets[4] & 7 == 6 { "guti" } else { "imsi" };
    match (octets[1], octets[2] & 7) {
        (0x41, 1) => format!("attach {identity}"),
        (0x41, 2) => format!("combined attach {identity}"),
        (0x48, 0) => "update".into(),
        (0x48, 1) => "combined update".into(),
        (0x48, 2) => "update with imsi attach".into(),
        (0x48, 3) => "periodic update".into(),
        _ => hex::encode(octets),
    }
}

fn check(procedure: Procedure, mode: Mode, rows: &[Row]) {
    let prepared = prepare(procedure, config(mode));
    let failed_once = prepare_second_attempt(procedure, mode);
    for &(causes, state, expected, here, elsewhere) in rows {
        for &cause in causes {
            let case = format!("{procedure:?} in mode {mode:?}, #{cause}");
            let mut rig = prepared.clone();
            rig.receive(&message(procedure, cause), Check::PROTECTED);
            let answer: &[&str] = if procedure == Procedure::Detach { &["0746"] } else { &[] };
            assert_eq!(rig.take_types(), answer, "{case}");
            assert_eq!(rig.emm.machine().state().name(), state, "{case}");
            let expected = expected.split(' ').map(String::from).collect();
            let attempts = attempts_after(&failed_once, procedure, cause, Check::PROTECTED);
            assert_eq!(changes(&rig, attempts), expected, "{case}");

            let mut moved = rig.clone();
            moved.radio(RadioEvent::NoCell);
            moved.radio(RadioEvent::Camped(cell("003-101:1")));
            assert_eq!(first_request(&moved), elsewhere, "{case}, elsewhere");

            rig.release();
            let seconds = rig.wait(Duration::from_mins(20)).as_millis() / 1000;
            let next = match first_request(&rig) {
                none if none.is_empty() => none,
                request => format!("{request} after {seconds}"),
            };
            assert_eq!(next, here, "{case}, here");
        }
    }
}

#[test]
fn attach_reject() {
    check(Procedure::Attach, Mode::Ps, ATTACH);
}

#[test]
fn combined_attach_reject() {
    check(Procedure::Attach, Mode::CsPs, COMBINED_ATTACH);
}

#[test]
fn update_reject() {
    check(Procedure::Update, Mode::Ps, UPDATE);
    let abnormal = (&[2, 17, 18, 39][..], NORMAL, "attempts=2 T3411", "update after 10", "update");
    check(Procedure::Update, Mode::Ps, &[abnormal]);
}

#[test]
fn periodic_update_reject() {
    check(Procedure::Periodic, Mode::Ps, UPDATE);
    check(Procedure::Periodic, Mode::CsPs, PERIODIC_WHILE_IMSI_ATTACHED);
}

#[test]
fn combined_update_reject() {
    check(Procedure::Update, Mode::CsPs, COMBINED_UPDATE);
}

#[test]
fn service_reject() {
    check(Procedure::Service, Mode::CsPs, SERVICE);
}

#[test]
fn detach_by_the_network() {
    check(Procedure::Detach, Mode::CsPs, DETACH);
}

/// 5.3.7b: without integrity protection the same rows hold, and T3247 starts.
#[test]
fn unprotected_reject_starts_t3247() {
    let tables = [
        (Procedure::Attach, Mode::Ps, ATTACH),
        (Procedure::Update, Mode::Ps, UPDATE),
        (Procedure::Service, Mode::CsPs, SERVICE),
    ];
    for (procedure, mode, rows) in tables {
        let prepared = prepare(procedure, config(mode));
        let failed_once = prepare_second_attempt(procedure, mode);
        for &(causes, state, expected, ..) in rows {
            for &cause in causes.iter().filter(|&&cause| cause != 25) {
                let mut rig = prepared.clone();
                rig.receive(&message(procedure, cause), Check::PLAIN);
                let mut expected: BTreeSet<_> = expected.split(' ').map(String::from).collect();
                let listed = matches!(cause, 3 | 6..=8 | 11..=15 | 35);
                if listed && (procedure, cause) != (Procedure::Service, 14) {
                    expected.insert("T3247".into());
                }
                assert_eq!(rig.emm.machine().state().name(), state, "{procedure:?} #{cause}");
                let attempts = attempts_after(&failed_once, procedure, cause, Check::PLAIN);
                assert_eq!(changes(&rig, attempts), expected, "{procedure:?} #{cause}");
            }
        }
    }
}

/// Cause #14 keeps the equivalent PLMNs only for a UE that can use them in 2G or 3G.
#[test]
fn cause_14_and_the_equivalent_plmns() {
    for (procedure, mode, lte_only, voice_centric, kept) in [
        (Procedure::Update, Mode::Ps, true, false, false),
        (Procedure::Update, Mode::CsPs, false, true, true),
        (Procedure::Update, Mode::CsPs, true, true, false),
        (Procedure::Attach, Mode::CsPs, false, true, true),
        (Procedure::Detach, Mode::CsPs, false, true, true),
        (Procedure::Detach, Mode::Ps, false, true, false),
    ] {
        let mut config = config(mode);
        config.voice_centric = voice_centric;
        config.rats = if lte_only { Rats::only(Rat::Eutran) } else { Rats::ALL };
        let mut rig = prepare(procedure, config);
        rig.receive(&message(procedure, 14), Check::PROTECTED);
        let is_kept = !rig.emm.registration().equivalent_plmns().is_empty();
        assert_eq!(is_kept, kept, "{procedure:?} {mode:?} {lte_only} {voice_centric}");
    }
}
