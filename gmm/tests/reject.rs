//! Every cause in every procedure, against tables written from TS 24.008.
//!
//! Each line lists every fact that holds after the reject, from this vocabulary:
//!
//! | | |
//! |---|---|
//! | `GU2`, `GU3`, `U3` | the update status, if it is no longer "updated" |
//! | `-P-TMSI`, `-TMSI` | deleted with its area, and the first with its signature and keys |
//! | `-equivalents` | the equivalent PLMNs are deleted |
//! | `!ps`, `!cs` | the USIM is invalid for that domain |
//! | `attach=0`, `update=0` | that attempt counter is reset, in an MS that had failed once before |
//! | `+plmn`, `+gprs-plmn`, `+roaming`, `+regional`, `-csg` | a list has changed |
//! | `select` | a PLMN selection is asked for |
//! | `-contexts` | session management must drop its contexts, though the MS stays attached |
//! | `T...`, `GMM-...`, `>...` | a running timer, the state, a message sent |
//!
//! `A:` and `C:` limit a fact to that operation mode, and `I:` to an MS that is IMSI attached.
//! MM's own keys and attempt counter need MM: `ue/tests/together/gmm.rs` follows those.

mod common;

use std::collections::BTreeSet;

use common::*;
use nas_core::host::*;
use nas_core::identity::CsgId;
use nas_core::machine::{Check, Signal};
use nas_gmm::Event;
use nas_timers::Timer::{self, *};

type Table = &'static [(&'static [u8], &'static str)];

/// 4.7.3.1.4.
#[rustfmt::skip]
const ATTACH: Table = &[
    (&[3, 6], "GU3 -P-TMSI !ps -equivalents I:U3 I:-TMSI I:!cs GMM-DEREGISTERED.NO-IMSI"),
    (&[7], "GU3 -P-TMSI !ps -equivalents T3340 GMM-DEREGISTERED.NO-IMSI"),
    (&[8], "GU3 -P-TMSI !ps -equivalents U3 -TMSI !cs T3340 GMM-DEREGISTERED.NO-IMSI"),
    (&[11], "GU3 -P-TMSI attach=0 -equivalents +plmn T3340 I:U3 I:-TMSI select GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[12], "GU3 -P-TMSI attach=0 +regional T3340 I:U3 I:-TMSI GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[13], "GU3 -P-TMSI attach=0 -equivalents +roaming T3340 I:U3 I:-TMSI select GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[14], "GU3 -P-TMSI attach=0 +gprs-plmn T3340 C:select GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[15], "GU3 -P-TMSI attach=0 +roaming T3340 I:U3 I:-TMSI GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[22], "GU2 attach=0 T3346 GMM-DEREGISTERED.ATTEMPTING-TO-ATTACH"),
    (&[25], "GU3 attach=0 -csg T3340 GMM-DEREGISTERED.LIMITED-SERVICE"),
];

/// 4.7.3.2.4.
#[rustfmt::skip]
const COMBINED_ATTACH: Table = &[
    (&[3, 6], "GU3 -P-TMSI U3 -TMSI !ps !cs -equivalents GMM-DEREGISTERED.NO-IMSI"),
    (&[8], "GU3 -P-TMSI U3 -TMSI !ps !cs -equivalents T3340 GMM-DEREGISTERED.NO-IMSI"),
    (&[7], "GU3 -P-TMSI !ps -equivalents T3340 GMM-DEREGISTERED.NO-IMSI"),
    (&[11], "GU3 -P-TMSI attach=0 U3 -TMSI -equivalents +plmn T3340 select GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[12], "GU3 -P-TMSI attach=0 U3 -TMSI +regional T3340 GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[13], "GU3 -P-TMSI attach=0 U3 -TMSI -equivalents +roaming T3340 select GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[14], "GU3 -P-TMSI attach=0 +gprs-plmn T3340 GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[15], "GU3 -P-TMSI attach=0 U3 -TMSI +roaming T3340 GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[22], "GU2 attach=0 T3346 GMM-DEREGISTERED.ATTEMPTING-TO-ATTACH"),
    (&[25], "GU3 attach=0 -csg T3340 I:U3 GMM-DEREGISTERED.LIMITED-SERVICE"),
];

/// 4.7.5.1.4.
#[rustfmt::skip]
const UPDATE: Table = &[
    (&[3, 6], "GU3 -P-TMSI !ps -equivalents I:U3 I:-TMSI I:!cs GMM-DEREGISTERED.NO-IMSI"),
    (&[7], "GU3 -P-TMSI !ps -equivalents T3340 GMM-DEREGISTERED.NO-IMSI"),
    (&[8], "GU3 -P-TMSI !ps -equivalents U3 -TMSI !cs T3340 GMM-DEREGISTERED.NO-IMSI"),
    (&[9], "GU2 -P-TMSI >ATTACH-REQUEST T3310 GMM-REGISTERED-INITIATED"),
    (&[10], ">ATTACH-REQUEST T3310 GMM-REGISTERED-INITIATED"),
    (&[11], "GU3 -P-TMSI update=0 -equivalents +plmn T3340 I:U3 I:-TMSI select GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[12], "GU3 -P-TMSI update=0 +regional T3340 I:U3 I:-TMSI GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[13], "GU3 -equivalents update=0 +roaming T3340 I:U3 select GMM-REGISTERED.LIMITED-SERVICE"),
    (&[14], "GU3 -P-TMSI update=0 +gprs-plmn T3340 C:select GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[15], "GU3 update=0 +roaming T3340 I:U3 GMM-REGISTERED.LIMITED-SERVICE"),
    (&[22], "GU2 update=0 T3346 GMM-REGISTERED.ATTEMPTING-TO-UPDATE"),
    (&[25], "GU3 update=0 -csg T3340 I:U3 GMM-REGISTERED.LIMITED-SERVICE"),
];

/// 4.7.5.2.4.
#[rustfmt::skip]
const COMBINED_UPDATE: Table = &[
    (&[3, 6], "GU3 U3 -P-TMSI -TMSI !ps !cs -equivalents GMM-DEREGISTERED.NO-IMSI"),
    (&[8], "GU3 U3 -P-TMSI -TMSI !ps !cs -equivalents T3340 GMM-DEREGISTERED.NO-IMSI"),
    (&[7], "GU3 -P-TMSI !ps -equivalents T3340 GMM-DEREGISTERED.NO-IMSI"),
    (&[9], "GU2 -P-TMSI >ATTACH-REQUEST T3310 GMM-REGISTERED-INITIATED"),
    (&[10], ">ATTACH-REQUEST T3310 GMM-REGISTERED-INITIATED"),
    (&[11], "GU3 U3 -P-TMSI -TMSI -equivalents update=0 +plmn T3340 select GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[12], "GU3 -P-TMSI update=0 U3 -TMSI +regional T3340 GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[13], "GU3 -equivalents update=0 U3 +roaming T3340 select GMM-REGISTERED.LIMITED-SERVICE"),
    (&[14], "GU3 -P-TMSI update=0 +gprs-plmn T3340 GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[15], "GU3 update=0 U3 +roaming T3340 GMM-REGISTERED.LIMITED-SERVICE"),
    (&[22], "GU2 update=0 T3346 GMM-REGISTERED.ATTEMPTING-TO-UPDATE"),
    (&[25], "GU3 update=0 -csg T3340 I:U3 GMM-REGISTERED.LIMITED-SERVICE"),
];

/// 4.7.13.4.
#[rustfmt::skip]
const SERVICE: Table = &[
    (&[3, 6], "GU3 -P-TMSI !ps A:U3 A:-TMSI A:!cs GMM-DEREGISTERED.NO-IMSI"),
    (&[7], "GU3 -P-TMSI !ps T3340 GMM-DEREGISTERED.NO-IMSI"),
    (&[8], "GU3 -P-TMSI U3 -TMSI !ps !cs T3340 GMM-DEREGISTERED.NO-IMSI"),
    (&[9], "GU2 -P-TMSI >ATTACH-REQUEST T3310 GMM-REGISTERED-INITIATED"),
    (&[10], ">ATTACH-REQUEST T3310 GMM-REGISTERED-INITIATED"),
    (&[11], "GU3 -P-TMSI +plmn T3340 A:U3 A:-TMSI select GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[12], "GU3 -P-TMSI +regional T3340 I:U3 I:-TMSI GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[13], "GU3 +roaming T3340 I:U3 select GMM-REGISTERED.LIMITED-SERVICE"),
    (&[15], "GU3 +roaming T3340 I:U3 GMM-REGISTERED.LIMITED-SERVICE"),
    (&[22], "T3346 GMM-REGISTERED.NORMAL-SERVICE"),
    (&[25], "GU3 -csg T3340 I:U3 GMM-REGISTERED.LIMITED-SERVICE"),
    (&[40], "-contexts GMM-REGISTERED.NORMAL-SERVICE"),
];

/// 4.7.4.2.2, "re-attach not required".
#[rustfmt::skip]
const DETACH: Table = &[
    (&[2], ">DETACH-ACCEPT U3 -TMSI !cs GMM-REGISTERED.NORMAL-SERVICE"),
    (&[3, 6], ">DETACH-ACCEPT GU3 -P-TMSI -equivalents !ps A:U3 A:-TMSI A:!cs GMM-DEREGISTERED.NO-IMSI"),
    (&[7], ">DETACH-ACCEPT GU3 -P-TMSI !ps C:-equivalents T3340 GMM-DEREGISTERED.NO-IMSI"),
    (&[8], ">DETACH-ACCEPT GU3 -P-TMSI -equivalents U3 -TMSI !ps !cs T3340 GMM-DEREGISTERED.NO-IMSI"),
    (&[11], ">DETACH-ACCEPT GU3 -P-TMSI attach=0 -equivalents +plmn T3340 A:U3 A:-TMSI select GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[12], ">DETACH-ACCEPT GU3 -P-TMSI attach=0 +regional T3340 I:U3 I:-TMSI GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[13], ">DETACH-ACCEPT GU3 -P-TMSI attach=0 -equivalents +roaming T3340 I:U3 I:-TMSI select GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[14], ">DETACH-ACCEPT GU3 -P-TMSI attach=0 +gprs-plmn T3340 C:-equivalents C:select GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[15], ">DETACH-ACCEPT GU3 -P-TMSI attach=0 +roaming T3340 I:U3 I:-TMSI GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[25], ">DETACH-ACCEPT GU3 attach=0 -csg T3340 I:U3 GMM-DEREGISTERED.LIMITED-SERVICE"),
];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Procedure {
    Attach,
    Update,
    Periodic,
    Service,
    Detach,
}

/// Operation mode A, IMSI attached or not, and operation mode C.
const VARIANTS: [(Mode, bool); 3] = [(Mode::CsPs, true), (Mode::CsPs, false), (Mode::Ps, false)];

fn group() -> Csg {
    Csg { plmn: "002-01".parse().unwrap(), id: CsgId::new(7) }
}

fn csg_cell(rac: u8, nmo: Nmo) -> Cell {
    let mut cell = utran(rac, nmo);
    cell.csg = Some(group().id);
    cell
}

/// An idle MS in routing area 1 that holds one of everything a cause can delete. A combined attach
/// makes it IMSI attached.
fn registered((mode, imsi_attached): (Mode, bool)) -> Ms {
    let (mut config, mut usim, groups) = (Config::new(), UsimData::new(IMSI), [group()]);
    config.mode = mode;
    usim.allowed_csgs = Some(&groups);
    usim.cs = Some(CsLocation {
        tmsi: "00000001".parse().ok(),
        lai: csg_cell(1, Nmo::II).lai(),
        status: UpdateStatus::Updated,
    });
    let cell = csg_cell(1, if imsi_attached { Nmo::I } else { Nmo::II });
    let mut ms = Ms::with(config, &usim);
    ms.camp(cell).authenticate().attach_on(cell);
    // 4.7.1.6: on a change to network operation mode II, MM gets 15 s to go first.
    ms.camp(csg_cell(1, Nmo::II)).wait(15);
    ms
}

/// The network has lost the MS, which attaches again with all that it holds.
fn attach_again(ms: &mut Ms, nmo: Nmo) -> &mut Ms {
    ms.request(Request::DataPending).plain(&reject(Procedure::Service, 10));
    ms.camp(csg_cell(2, nmo))
}

fn start(ms: &mut Ms, procedure: Procedure, nmo: Nmo) {
    match procedure {
        Procedure::Attach => attach_again(ms, nmo),
        Procedure::Update => ms.camp(csg_cell(2, nmo)),
        Procedure::Periodic => ms.wait(54 * 60 - 15),
        Procedure::Service => ms.request(Request::DataPending),
        Procedure::Detach => ms.request(Request::DataPending).protected("080d"),
    };
}

/// An MS in a CSG cell that awaits the answer.
fn awaiting(procedure: Procedure, nmo: Nmo, variant: (Mode, bool)) -> Ms {
    let mut ms = registered(variant);
    start(&mut ms, procedure, nmo);
    assert_eq!(ms.is_attached(Domain::Cs), variant.1, "{procedure:?}");
    ms.forget();
    ms
}

/// A counter's word, how to read it, and an MS that awaits the answer with that counter at 1.
type Counted = (&'static str, fn(&Ms) -> u8, Ms);

/// One for each counter that can be above zero in this procedure. A failure may change the update
/// status, so nothing else is read from these.
fn having_failed(procedure: Procedure, nmo: Nmo, variant: (Mode, bool)) -> Vec<Counted> {
    let second_attempt = |procedure| {
        let mut ms = awaiting(procedure, nmo, variant);
        ms.protected(&reject(procedure, 17)).release().wait(15);
        ms
    };
    let mut counted: Vec<Counted> = vec![];
    if matches!(procedure, Procedure::Attach | Procedure::Detach) {
        counted.push(("attach=0", Ms::attach_attempts, second_attempt(Procedure::Attach)));
    }
    let updating = match procedure {
        Procedure::Update | Procedure::Periodic => second_attempt(procedure),
        Procedure::Attach => {
            let mut ms = second_attempt(Procedure::Update);
            ms.plain(&reject(Procedure::Update, 10));
            ms
        }
        Procedure::Service | Procedure::Detach => {
            let mut ms = awaiting(Procedure::Periodic, nmo, variant);
            start(ms.release(), procedure, nmo);
            ms
        }
    };
    counted.push(("update=0", Ms::update_attempts, updating));
    for (word, counter, ms) in &counted {
        assert_eq!(counter(ms), 1, "before {word} in {procedure:?}");
    }
    counted
}

/// The facts after a message, with the counters that it resets.
fn after(ms: &mut Ms, counted: &[Counted], message: &str, check: Check) -> BTreeSet<String> {
    let mut words = facts(ms.receive(&octets(message), check));
    for (word, counter, ms) in counted {
        if counter(ms.clone().receive(&octets(message), check)) == 0 {
            words.insert(word.to_string());
        }
    }
    words
}

/// Whether the attach after a restart at home would name a key set (9.4.1, 10.5.1.2).
fn has_keys(ms: &Ms) -> bool {
    let mut ms = ms.clone();
    ms.event(Event::PowerOff).forget().event(Event::PowerOn);
    let request = &ms.camp(Cell::utran("001-01:1:1".parse().unwrap())).sent[0];
    request[3 + usize::from(request[2])] >> 4 != 7
}

/// With a T3346 value of one minute.
fn reject(procedure: Procedure, cause: u8) -> String {
    match procedure {
        Procedure::Attach => format!("0804 {cause:02x} 3a0121"),
        Procedure::Update | Procedure::Periodic => format!("080b {cause:02x} 00 3a0121"),
        Procedure::Service => format!("080e {cause:02x} 3a0121"),
        Procedure::Detach => format!("0805 02 25{cause:02x}"),
    }
}

/// True if every part is gone, false if none is.
fn deleted<const N: usize>(parts: [bool; N]) -> bool {
    assert!(parts.iter().all(|&gone| gone == parts[0]), "deleted in part: {parts:?}");
    parts[0]
}

fn facts(ms: &Ms) -> BTreeSet<String> {
    let data = ms.data();
    let (gprs, cs) = (data.gprs_location(), data.cs_location());
    let packet = [gprs.ptmsi.is_none(), gprs.signature.is_none(), gprs.rai.is_none()];
    let flags = [
        ("GU2", gprs.status == UpdateStatus::NotUpdated),
        ("GU3", gprs.status == UpdateStatus::RoamingNotAllowed),
        ("U2", cs.status == UpdateStatus::NotUpdated),
        ("U3", cs.status == UpdateStatus::RoamingNotAllowed),
        ("-P-TMSI", deleted([deleted(packet), !has_keys(ms)])),
        ("-TMSI", deleted([cs.tmsi.is_none(), cs.lai.is_none()])),
        ("-equivalents", data.equivalent_plmns().is_empty()),
        ("!ps", !data.is_usim_valid(Domain::Ps)),
        ("!cs", !data.is_usim_valid(Domain::Cs)),
        ("+plmn", data.forbidden_plmns() == [group().plmn]),
        ("+gprs-plmn", data.forbidden_plmns_for_gprs() == [group().plmn]),
        ("+roaming", !data.forbidden_las_for_roaming().is_empty()),
        ("+regional", !data.forbidden_las_for_regional_service().is_empty()),
        ("-csg", !data.is_member_of(group())),
        ("select", ms.signals.contains(&Signal::SelectPlmn)),
        ("-contexts", ms.signals.contains(&Signal::BearersInNetwork(0))),
        (ms.state(), true),
    ];
    let timers = [T3247, T3302, T3310, T3311, T3317, T3330, T3340, T3346];
    let running = timers.into_iter().filter(|&timer| ms.left(timer).is_some()).map(Timer::name);
    let sent = ms.names().into_iter().map(|name| format!(">{}", name.replace(' ', "-")));
    let holding = flags.into_iter().filter(|flag| flag.1).map(|flag| flag.0);
    holding.chain(running).map(String::from).chain(sent).collect()
}

fn expected(line: &str, (mode, imsi_attached): (Mode, bool)) -> BTreeSet<String> {
    let applies = |word: &str| match word.split_once(':') {
        None => Some(word.to_owned()),
        Some(("A", fact)) => (mode == Mode::CsPs).then(|| fact.to_owned()),
        Some(("C", fact)) => (mode == Mode::Ps).then(|| fact.to_owned()),
        Some((_, fact)) => imsi_attached.then(|| fact.to_owned()),
    };
    line.split(' ').filter_map(applies).collect()
}

/// Tries all 256 causes. `other` gives the line for one that has none in the table.
fn check(procedure: Procedure, nmo: Nmo, table: Table, other: fn(u8) -> &'static str) {
    for variant in VARIANTS.into_iter().filter(|variant| nmo == Nmo::II || variant.0 == Mode::CsPs)
    {
        let waiting = awaiting(procedure, nmo, variant);
        let counted = having_failed(procedure, nmo, variant);
        for cause in 0..=255 {
            let row = table.iter().find(|(causes, _)| causes.contains(&cause));
            let line = row.map_or_else(|| other(cause), |row| row.1);
            let mut ms = waiting.clone();
            let found = after(&mut ms, &counted, &reject(procedure, cause), Check::PROTECTED);
            assert_eq!(found, expected(line, variant), "#{cause}, {variant:?}");
            if line.contains("T3346") {
                assert_eq!(ms.left(T3346), Some(60));
            }
            if !line.contains('>') {
                assert_eq!(ms.release().wait(14).names(), [""; 0], "#{cause}, {variant:?}");
            }
        }
    }
}

/// Case d sets the counter to 5 for #95, #96, #97, #99 and #111, and 10.5.5.14 reads any cause
/// that it does not list as #111.
fn gives_up(cause: u8) -> bool {
    !matches!(cause, 2 | 3 | 5..=17 | 20..=23 | 25 | 28 | 40 | 48..=63 | 98 | 100 | 101)
}

#[test]
fn attach() {
    check(Procedure::Attach, Nmo::II, ATTACH, |cause| match gives_up(cause) {
        true => "GU2 -P-TMSI -equivalents T3302 GMM-DEREGISTERED.ATTEMPTING-TO-ATTACH",
        false => "-equivalents T3311 GMM-DEREGISTERED.ATTEMPTING-TO-ATTACH",
    });
}

#[test]
fn combined_attach() {
    check(Procedure::Attach, Nmo::I, COMBINED_ATTACH, |cause| match gives_up(cause) {
        true => "GU2 -P-TMSI U2 -TMSI -equivalents T3302 GMM-DEREGISTERED.ATTEMPTING-TO-ATTACH",
        false => "-equivalents T3311 GMM-DEREGISTERED.ATTEMPTING-TO-ATTACH",
    });
}

#[test]
fn normal_update() {
    check(Procedure::Update, Nmo::II, UPDATE, |cause| match gives_up(cause) {
        true => "GU2 C:-equivalents T3302 GMM-REGISTERED.ATTEMPTING-TO-UPDATE",
        false => "GU2 T3311 GMM-REGISTERED.ATTEMPTING-TO-UPDATE",
    });
}

#[test]
fn periodic_update() {
    check(Procedure::Periodic, Nmo::II, UPDATE, |cause| match gives_up(cause) {
        true => "GU2 C:-equivalents T3302 GMM-REGISTERED.ATTEMPTING-TO-UPDATE",
        false => "T3311 GMM-REGISTERED.NORMAL-SERVICE",
    });
}

#[test]
fn combined_update() {
    check(Procedure::Update, Nmo::I, COMBINED_UPDATE, |cause| match gives_up(cause) {
        true => "GU2 U2 -TMSI -equivalents T3302 GMM-REGISTERED.ATTEMPTING-TO-UPDATE",
        false => "GU2 T3311 GMM-REGISTERED.ATTEMPTING-TO-UPDATE",
    });
}

#[test]
fn service_request() {
    check(Procedure::Service, Nmo::II, SERVICE, |_| "GMM-REGISTERED.NORMAL-SERVICE");
}

#[test]
fn network_detach() {
    let other = |_| ">DETACH-ACCEPT T3302 GMM-DEREGISTERED.ATTEMPTING-TO-ATTACH";
    check(Procedure::Detach, Nmo::II, DETACH, other);
}

/// 4.7.3.2.3.2 and 4.7.5.2.3.2, and item 1 of 4.7.3.2.5 and 4.7.5.2.5.
#[test]
fn accepted_for_gprs_only() {
    let [attaching, updating] = [Procedure::Attach, Procedure::Update].map(|procedure| {
        (awaiting(procedure, Nmo::I, VARIANTS[0]), having_failed(procedure, Nmo::I, VARIANTS[0]))
    });
    for cause in (0..=255).map(Some).chain([None]) {
        let line = match cause {
            Some(2) => "update=0 U3 -TMSI !cs GMM-REGISTERED.NORMAL-SERVICE",
            Some(28) => "update=0 U3 -TMSI GMM-REGISTERED.NORMAL-SERVICE",
            Some(22) => "T3302 GMM-REGISTERED.ATTEMPTING-TO-UPDATE-MM",
            _ => "T3311 GMM-REGISTERED.ATTEMPTING-TO-UPDATE-MM",
        };
        let ies = format!(
            "19000002 {} 4a0300f220",
            cause.map_or(String::new(), |n| format!("25{n:02x}"))
        );
        for ((ms, counted), accept, more) in [
            (&attaching, format!("0802 01 49 44 00f210000102 {ies}"), " attach=0"),
            (&updating, format!("0809 00 49 00f210000102 {ies}"), ""),
        ] {
            let found = after(&mut ms.clone(), counted, &accept, Check::PROTECTED);
            assert_eq!(found, expected(&format!("{line}{more}"), VARIANTS[0]), "{accept}");
        }
    }
}

/// 4.1.1.6A: with no integrity protection these causes also start T3247.
#[test]
fn unprotected_rejects_start_t3247() {
    for (procedure, table) in
        [(Procedure::Attach, ATTACH), (Procedure::Update, UPDATE), (Procedure::Service, SERVICE)]
    {
        let counted = having_failed(procedure, Nmo::II, VARIANTS[0]);
        for (causes, line) in table {
            for &cause in causes.iter().filter(|&&cause| cause != 25) {
                let mut ms = awaiting(procedure, Nmo::II, VARIANTS[0]);
                let mut expected = expected(line, VARIANTS[0]);
                if matches!(cause, 3 | 6..=8 | 11..=15) {
                    expected.insert("T3247".into());
                }
                let found = after(&mut ms, &counted, &reject(procedure, cause), Check::PLAIN);
                assert_eq!(found, expected, "#{cause}");
                assert!(ms.left(T3247).is_none_or(|left| (1800..=3600).contains(&left)));
                assert!(ms.left(T3346).is_none_or(|left| (900..=1800).contains(&left)));
            }
        }
    }
}

/// 4.7.13.5 g: #2 is for circuit services, so a service request goes on.
#[test]
fn a_detach_with_cause_2_leaves_a_service_request_alone() {
    let mut ms = awaiting(Procedure::Service, Nmo::II, (Mode::CsPs, true));
    ms.protected(&reject(Procedure::Detach, 2));
    assert_eq!(ms.state(), "GMM-SERVICE-REQUEST-INITIATED");
}

/// 4.7.5.1.5 j allows an update on a connection, but we make none on the one that brought #22.
#[test]
fn no_update_follows_a_service_reject_for_congestion() {
    let mut ms = awaiting(Procedure::Service, Nmo::II, VARIANTS[0]);
    ms.protected(&reject(Procedure::Service, 22)).forget();
    // The change to network operation mode I calls for a combined update (4.7.1.6).
    assert_eq!(ms.camp(csg_cell(1, Nmo::I)).names(), [""; 0]);
}

/// An unprotected #25 changes nothing at all.
#[test]
fn unprotected_cause_25_is_discarded() {
    for procedure in [Procedure::Attach, Procedure::Update, Procedure::Service] {
        let mut ms = awaiting(procedure, Nmo::II, VARIANTS[0]);
        let before = ms.inner.clone();
        assert_eq!(ms.plain(&reject(procedure, 25)).inner, before);
    }
}

/// #22 with T3346 absent, zero or deactivated, and #25 outside a CSG cell, are abnormal cases.
#[test]
fn causes_22_and_25_out_of_place_are_abnormal() {
    for reject in ["080416", "080416 3a0100", "080416 3a01e1", "080419"] {
        let mut ms = Ms::new(Mode::Ps);
        ms.camp(utran(1, Nmo::II)).protected(reject);
        assert_eq!((ms.left(T3311), ms.left(T3346)), (Some(15), None), "{reject}");
    }
}
