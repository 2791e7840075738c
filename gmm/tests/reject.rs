//! Every cause in every procedure, against tables written from TS 24.008.
//!
//! Each line lists every fact that holds after the reject, from this vocabulary:
//!
//! | | |
//! |---|---|
//! | `GU2`, `GU3`, `U3` | the update status, if it is no longer "updated" |
//! | `-P-TMSI`, `-TMSI` | deleted, with its area, signature and keys |
//! | `-equivalents` | the equivalent PLMNs are deleted |
//! | `!ps`, `!cs` | the USIM is invalid for that domain |
//! | `attach=0`, `update=0`, `lu=0` | that attempt counter is reset |
//! | `+plmn`, `+gprs-plmn`, `+roaming`, `+regional`, `-csg` | a list has changed |
//! | `select` | a PLMN selection is asked for |
//! | `-contexts` | session management must drop its contexts, though the MS stays attached |
//! | `T...`, `GMM-...`, `>...` | a running timer, the state, a message sent |
//!
//! `A:` and `C:` limit a fact to that operation mode, and `I:` to an MS that is IMSI attached.

mod common;

use std::collections::BTreeSet;

use common::*;
use nas_core::host::{Config, Csg, Keys, Mode, Nmo, Request, UpdateStatus, UsimData};
use nas_core::identity::CsgId;
use nas_core::ie::KeySetId;
use nas_core::machine::Signal;
use nas_core::registration::KeySet;
use nas_core::security::{Key64, Key128};
use nas_gmm::Event;
use nas_timers::Timer::{self, *};

type Table = &'static [(&'static [u8], &'static str)];

/// 4.7.3.1.4.
#[rustfmt::skip]
const ATTACH: Table = &[
    (&[3, 6], "GU3 -P-TMSI !ps -equivalents I:U3 I:-TMSI I:!cs GMM-DEREGISTERED.NO-IMSI"),
    (&[7], "GU3 -P-TMSI !ps -equivalents T3340 GMM-DEREGISTERED.NO-IMSI"),
    (&[8], "GU3 -P-TMSI !ps -equivalents U3 -TMSI !cs T3340 GMM-DEREGISTERED.NO-IMSI"),
    (&[11], "GU3 -P-TMSI attach=0 -equivalents +plmn T3340 I:U3 I:-TMSI I:lu=0 select GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[12], "GU3 -P-TMSI attach=0 +regional T3340 I:U3 I:-TMSI I:lu=0 GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[13], "GU3 -P-TMSI attach=0 -equivalents +roaming T3340 I:U3 I:-TMSI I:lu=0 select GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[14], "GU3 -P-TMSI attach=0 +gprs-plmn T3340 C:select GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[15], "GU3 -P-TMSI attach=0 +roaming T3340 I:U3 I:-TMSI I:lu=0 GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[22], "GU2 attach=0 T3346 GMM-DEREGISTERED.ATTEMPTING-TO-ATTACH"),
    (&[25], "GU3 attach=0 -csg T3340 GMM-DEREGISTERED.LIMITED-SERVICE"),
];

/// 4.7.3.2.4.
#[rustfmt::skip]
const COMBINED_ATTACH: Table = &[
    (&[3, 6], "GU3 -P-TMSI U3 -TMSI !ps !cs -equivalents GMM-DEREGISTERED.NO-IMSI"),
    (&[8], "GU3 -P-TMSI U3 -TMSI !ps !cs -equivalents T3340 GMM-DEREGISTERED.NO-IMSI"),
    (&[7], "GU3 -P-TMSI !ps -equivalents T3340 GMM-DEREGISTERED.NO-IMSI"),
    (&[11], "GU3 -P-TMSI attach=0 U3 -TMSI lu=0 -equivalents +plmn T3340 select GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[12], "GU3 -P-TMSI attach=0 U3 -TMSI lu=0 +regional T3340 GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[13], "GU3 -P-TMSI attach=0 U3 -TMSI lu=0 -equivalents +roaming T3340 select GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[14], "GU3 -P-TMSI attach=0 +gprs-plmn T3340 GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[15], "GU3 -P-TMSI attach=0 U3 -TMSI lu=0 +roaming T3340 GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[22], "GU2 attach=0 T3346 GMM-DEREGISTERED.ATTEMPTING-TO-ATTACH"),
    (&[25], "GU3 attach=0 -csg T3340 I:U3 I:lu=0 GMM-DEREGISTERED.LIMITED-SERVICE"),
];

/// 4.7.5.1.4.
#[rustfmt::skip]
const UPDATE: Table = &[
    (&[3, 6], "GU3 -P-TMSI !ps -equivalents I:U3 I:-TMSI I:!cs GMM-DEREGISTERED.NO-IMSI"),
    (&[7], "GU3 -P-TMSI !ps -equivalents T3340 GMM-DEREGISTERED.NO-IMSI"),
    (&[8], "GU3 -P-TMSI !ps -equivalents U3 -TMSI !cs T3340 GMM-DEREGISTERED.NO-IMSI"),
    (&[9], "GU2 -P-TMSI >ATTACH-REQUEST T3310 GMM-REGISTERED-INITIATED"),
    (&[10], ">ATTACH-REQUEST T3310 GMM-REGISTERED-INITIATED"),
    (&[11], "GU3 -P-TMSI update=0 -equivalents +plmn T3340 I:U3 I:-TMSI I:lu=0 select GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[12], "GU3 -P-TMSI update=0 +regional T3340 I:U3 I:-TMSI I:lu=0 GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[13], "GU3 -equivalents update=0 +roaming T3340 I:U3 I:lu=0 select GMM-REGISTERED.LIMITED-SERVICE"),
    (&[14], "GU3 -P-TMSI update=0 +gprs-plmn T3340 C:select GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[15], "GU3 update=0 +roaming T3340 I:U3 I:lu=0 GMM-REGISTERED.LIMITED-SERVICE"),
    (&[22], "GU2 update=0 T3346 GMM-REGISTERED.ATTEMPTING-TO-UPDATE"),
    (&[25], "GU3 update=0 -csg T3340 I:U3 I:lu=0 GMM-REGISTERED.LIMITED-SERVICE"),
];

/// 4.7.5.2.4.
#[rustfmt::skip]
const COMBINED_UPDATE: Table = &[
    (&[3, 6], "GU3 U3 -P-TMSI -TMSI !ps !cs -equivalents GMM-DEREGISTERED.NO-IMSI"),
    (&[8], "GU3 U3 -P-TMSI -TMSI !ps !cs -equivalents T3340 GMM-DEREGISTERED.NO-IMSI"),
    (&[7], "GU3 -P-TMSI !ps -equivalents T3340 GMM-DEREGISTERED.NO-IMSI"),
    (&[9], "GU2 -P-TMSI >ATTACH-REQUEST T3310 GMM-REGISTERED-INITIATED"),
    (&[10], ">ATTACH-REQUEST T3310 GMM-REGISTERED-INITIATED"),
    (&[11], "GU3 U3 -P-TMSI -TMSI -equivalents update=0 lu=0 +plmn T3340 select GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[12], "GU3 -P-TMSI update=0 U3 -TMSI lu=0 +regional T3340 GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[13], "GU3 -equivalents update=0 U3 lu=0 +roaming T3340 select GMM-REGISTERED.LIMITED-SERVICE"),
    (&[14], "GU3 -P-TMSI update=0 +gprs-plmn T3340 GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[15], "GU3 update=0 U3 lu=0 +roaming T3340 GMM-REGISTERED.LIMITED-SERVICE"),
    (&[22], "GU2 update=0 T3346 GMM-REGISTERED.ATTEMPTING-TO-UPDATE"),
    (&[25], "GU3 update=0 -csg T3340 I:U3 I:lu=0 GMM-REGISTERED.LIMITED-SERVICE"),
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
    (&[12], "GU3 -P-TMSI +regional T3340 I:U3 I:-TMSI I:lu=0 GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[13], "GU3 +roaming T3340 I:U3 I:lu=0 select GMM-REGISTERED.LIMITED-SERVICE"),
    (&[15], "GU3 +roaming T3340 I:U3 I:lu=0 GMM-REGISTERED.LIMITED-SERVICE"),
    (&[22], "T3346 GMM-REGISTERED.NORMAL-SERVICE"),
    (&[25], "GU3 -csg T3340 I:U3 I:lu=0 GMM-REGISTERED.LIMITED-SERVICE"),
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
    (&[12], ">DETACH-ACCEPT GU3 -P-TMSI attach=0 +regional T3340 I:U3 I:-TMSI I:lu=0 GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[13], ">DETACH-ACCEPT GU3 -P-TMSI attach=0 -equivalents +roaming T3340 I:U3 I:-TMSI I:lu=0 select GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[14], ">DETACH-ACCEPT GU3 -P-TMSI attach=0 +gprs-plmn T3340 C:-equivalents C:select GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[15], ">DETACH-ACCEPT GU3 -P-TMSI attach=0 +roaming T3340 I:U3 I:-TMSI I:lu=0 GMM-DEREGISTERED.LIMITED-SERVICE"),
    (&[25], ">DETACH-ACCEPT GU3 attach=0 -csg T3340 I:U3 I:lu=0 GMM-DEREGISTERED.LIMITED-SERVICE"),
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

/// An MS in a CSG cell that awaits the answer, and holds one of everything a cause can delete.
fn awaiting(procedure: Procedure, nmo: Nmo, (mode, imsi_attached): (Mode, bool)) -> Ms {
    let cell = |rac| {
        let mut cell = utran(rac, nmo);
        cell.csg = Some(group().id);
        cell
    };
    let (mut config, mut usim, groups) = (Config::new(), UsimData::new(IMSI), [group()]);
    (config.mode, usim.allowed_csgs) = (mode, Some(&groups[..]));
    let mut ms = Ms::with(config, &usim);
    ms.attach_on(cell(1));
    match procedure {
        Procedure::Attach => ms.event(Event::PowerOff).event(Event::PowerOn).camp(cell(1)),
        Procedure::Update => ms.camp(cell(2)),
        Procedure::Periodic => ms.wait(54 * 60),
        Procedure::Service => ms.request(Request::DataPending),
        Procedure::Detach => ms.request(Request::DataPending).protected("080d"),
    };
    let data = &mut ms.inner.registration;
    let keys = Keys::new(Key128::new([1; 16]), Key128::new([2; 16]), Key64::new([3; 8]));
    let key_set = Some(KeySet { id: KeySetId::new(1), keys, umts: true });
    (data.gprs.key_set, data.cs.key_set) = (key_set, key_set);
    data.gprs.location.signature = "000001".parse().ok();
    data.cs.location.tmsi = "00000001".parse().ok();
    data.cs.location.lai = cell(1).lai();
    data.cs.location.status = UpdateStatus::Updated;
    data.cs_domain.attached = imsi_attached;
    data.gprs.attempts.attach.count_failure();
    data.gprs.attempts.update.count_failure();
    data.cs.attempts.count_failure();
    ms.forget();
    ms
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
        ("-P-TMSI", deleted([deleted(packet), data.gprs.key_set.is_none()])),
        ("-TMSI", deleted([cs.tmsi.is_none(), cs.lai.is_none(), data.cs.key_set.is_none()])),
        ("-equivalents", data.equivalent_plmns().is_empty()),
        ("!ps", data.ps_domain.usim_invalid),
        ("!cs", data.cs_domain.usim_invalid),
        ("attach=0", data.gprs.attempts.attach.value() == 0),
        ("update=0", data.gprs.attempts.update.value() == 0),
        ("lu=0", data.cs.attempts.value() == 0),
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
        for cause in 0..=255 {
            let row = table.iter().find(|(causes, _)| causes.contains(&cause));
            let line = row.map_or_else(|| other(cause), |row| row.1);
            let mut ms = waiting.clone();
            ms.protected(&reject(procedure, cause));
            assert_eq!(facts(&ms), expected(line, variant), "#{cause}, {variant:?}");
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
        for (procedure, accept, more) in [
            (Procedure::Attach, format!("0802 01 49 44 {RAI} {ies}"), " attach=0"),
            (Procedure::Update, format!("0809 00 49 00f210000102 {ies}"), ""),
        ] {
            let mut ms = awaiting(procedure, Nmo::I, VARIANTS[0]);
            let expected = expected(&format!("{line}{more}"), VARIANTS[0]);
            assert_eq!(facts(ms.protected(&accept)), expected, "{procedure:?}, {cause:?}");
        }
    }
}

/// 4.1.1.6A: with no integrity protection these causes also start T3247.
#[test]
fn unprotected_rejects_start_t3247() {
    for (procedure, table) in
        [(Procedure::Attach, ATTACH), (Procedure::Update, UPDATE), (Procedure::Service, SERVICE)]
    {
        for (causes, line) in table {
            for &cause in causes.iter().filter(|&&cause| cause != 25) {
                let mut ms = awaiting(procedure, Nmo::II, VARIANTS[0]);
                let mut expected = expected(line, VARIANTS[0]);
                if matches!(cause, 3 | 6..=8 | 11..=15) {
                    expected.insert("T3247".into());
                }
                assert_eq!(facts(ms.plain(&reject(procedure, cause))), expected, "#{cause}");
                assert!(ms.left(T3247).is_none_or(|left| (1800..=3600).contains(&left)));
                assert!(ms.left(T3346).is_none_or(|left| (900..=1800).contains(&left)));
            }
        }
    }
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
