//! Each reject cause of each procedure. The rows are written from TS 24.008, not from our table.

mod common;

use common::*;
use nas_core::host::UpdateStatus::{NotUpdated as U2, RoamingNotAllowed as U3, Updated as U1};
use nas_core::host::*;
use nas_core::ie::Cause;
use nas_core::machine::Signal;
use nas_mm::Event;
use nas_mm::State::{self, *};
use nas_timers::Timer::{self, *};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Listed {
    Nothing,
    Plmn,
    Roaming,
    Regional,
    Csg,
}

/// What the MS is left with once the connection is released.
#[derive(Clone, Debug, PartialEq)]
struct After {
    status: UpdateStatus,
    identity: bool,
    usim_valid: bool,
    equivalent_plmns: bool,
    attempts: u8,
    listed: Listed,
    selects_plmn: bool,
    state: State,
    timers: Vec<Timer>,
}

fn observe(ms: &Ms) -> After {
    let data = ms.data();
    let lists = [
        (Listed::Plmn, data.forbidden_plmns() == [lai(1).plmn()]),
        (Listed::Roaming, data.forbidden_las_for_roaming() == [lai(2)]),
        (Listed::Regional, data.forbidden_las_for_regional_service() == [lai(2)]),
        (Listed::Csg, !data.is_member_of(csg_cell(1).group().unwrap())),
    ];
    let mut listed = lists.iter().filter(|(_, holds)| *holds).map(|(list, _)| *list);
    let after = After {
        status: ms.status(),
        identity: ms.has_identity(),
        usim_valid: data.is_usim_valid(Domain::Cs),
        equivalent_plmns: !data.equivalent_plmns().is_empty(),
        attempts: ms.attempts(),
        listed: listed.next().unwrap_or(Listed::Nothing),
        selects_plmn: ms.signals.contains(&Signal::SelectPlmn),
        state: ms.state(),
        timers: ms.running().into_iter().filter(|&timer| timer != ForbiddenAreas).collect(),
    };
    assert_eq!(listed.next(), None);
    after
}

fn member_on(cell: Cell) -> Ms {
    let groups = [csg_cell(1).group().unwrap()];
    let mut card = usim();
    card.allowed_csgs = Some(&groups);
    Ms::updated_with(&card, cell)
}

/// A protected reject of a normal update into area 2, on a CSG cell.
fn update_rejected(contents: &str) -> Ms {
    let mut ms = member_on(utran(1));
    ms.camp(csg_cell(2));
    ms.expect("0508 30 *");
    ms.secure();
    ms.receive(&format!("0504 {contents}"));
    assert_eq!((ms.state(), ms.running()), (LocationUpdateRejected, vec![T3240]));
    assert_eq!((ms.status(), ms.has_identity()), (U1, true), "nothing changes before the release");
    ms.release();
    ms
}

const REFUSED: After = After {
    status: U3,
    identity: false,
    usim_valid: true,
    equivalent_plmns: false,
    attempts: 0,
    listed: Listed::Nothing,
    selects_plmn: false,
    state: LimitedService,
    timers: Vec::new(),
};

#[test]
fn location_updating_reject_causes() {
    let invalid = After { usim_valid: false, state: NoImsi, ..REFUSED };
    let kept = After { identity: true, equivalent_plmns: true, ..REFUSED };
    let rows = [
        ("02", invalid.clone()),
        ("03", invalid.clone()),
        ("06", invalid),
        ("0b", After { listed: Listed::Plmn, selects_plmn: true, ..REFUSED }),
        ("0c", After { listed: Listed::Regional, equivalent_plmns: true, ..REFUSED }),
        ("0d", After { listed: Listed::Roaming, identity: true, selects_plmn: true, ..REFUSED }),
        ("0f", After { listed: Listed::Roaming, ..kept.clone() }),
        ("19", After { listed: Listed::Csg, ..kept.clone() }),
        ("16 360122", After { status: U2, state: AttemptingToUpdate, timers: vec![T3246], ..kept }),
    ];
    for (contents, expected) in rows {
        let mut ms = update_rejected(contents);
        assert_eq!(observe(&ms), expected, "cause {contents}");
        ms.expect_silence(secs(119));
    }
}

#[test]
fn next_message_after_a_location_updating_reject() {
    let kept = format!("0508 30 {LAI_1} .. {TMSI_IE} *");
    let deleted = format!("0508 70 00f120fffe .. {IMSI_IE} *");
    let rows = [
        ("02", None),
        ("03", None),
        ("06", None),
        ("0b", None),
        ("0c", Some(&deleted)),
        ("0d", Some(&kept)),
        ("0f", Some(&kept)),
        ("19", Some(&kept)),
        ("11", Some(&deleted)),
    ];
    for (contents, request) in rows {
        let mut ms = update_rejected(contents);
        ms.camp(utran(3));
        match request {
            Some(request) => drop(ms.expect(request)),
            None => ms.expect_silence(secs(7200)),
        }
    }
    update_rejected("16 360122").expect_after(120, &kept);
}

/// T3246 does not bind an MS with access class 11 to 15 (TS 24.008 4.4.4.9 j), but we wait for it
/// after #22, or the MS would ask again at once.
#[test]
fn a_high_priority_ms_waits_after_cause_22() {
    let mut card = usim();
    card.access_classes = card.access_classes.with(12);
    let mut ms = Ms::updated_with(&card, utran(1));
    ms.camp(utran(2));
    ms.expect("0508 *");
    ms.secure();
    ms.receive("0504 16 360122");
    ms.release();
    ms.expect_after(120, "0508 *");
}

/// TS 24.008 4.4.4.9 g, for every value that 4.4.4.7 does not treat.
#[test]
fn other_location_updating_reject_causes() {
    let others = (0..=255).filter(|cause| ![2, 3, 6, 11, 12, 13, 15, 25].contains(cause));
    let others = others.map(|cause: u8| (format!("{cause:02x}"), cause));
    for (contents, cause) in others.chain([("16 360100".into(), 22), ("16 3601e0".into(), 22)]) {
        let last = [22, 95, 96, 97, 99, 111].contains(&cause);
        let expected = After {
            status: U2,
            attempts: if last { 4 } else { 1 },
            state: AttemptingToUpdate,
            timers: if last { vec![] } else { vec![T3211] },
            ..REFUSED
        };
        let mut ms = update_rejected(&contents);
        assert_eq!(observe(&ms), expected, "cause {contents}");
        // TS 24.008 4.2.2.2: only "retry upon entry into a new cell" cares for a new cell.
        let mut neighbour = utran(2);
        neighbour.id = 99;
        ms.camp(neighbour);
        assert_eq!(ms.sent.len(), usize::from((48..=63).contains(&cause)), "cause {contents}");
    }
}

#[test]
fn cause_25_outside_a_csg_cell_is_an_abnormal_case() {
    let mut ms = Ms::updated(utran(1));
    ms.camp(utran(2));
    ms.expect("0508 *");
    ms.secure();
    ms.receive("0504 19");
    ms.release();
    assert_eq!((ms.status(), ms.attempts(), ms.left(T3211)), (U2, 1, Some(secs(15))));
}

#[test]
fn the_area_forbidden_is_that_of_the_request() {
    let mut ms = Ms::updated(geran(1));
    ms.camp(geran(2));
    ms.expect("0508 *");
    ms.receive("0504 0f");
    ms.camp(geran(3));
    ms.release();
    assert_eq!(ms.data().forbidden_las_for_roaming(), [lai(2)]);
    ms.expect("0508 30 *");
}

#[test]
fn a_reject_takes_effect_at_switch_off_too() {
    let mut ms = Ms::updated(utran(1));
    ms.camp(utran(2));
    ms.expect("0508 *");
    ms.secure();
    ms.receive("0504 0b");
    ms.step(Event::PowerOff);
    assert_eq!(ms.data().forbidden_plmns(), [lai(2).plmn()]);
    assert_eq!((ms.state(), ms.sent.len()), (Null, 0));
}

const UNHARMED: After = After {
    status: U1,
    identity: true,
    equivalent_plmns: true,
    state: NormalService,
    timers: Vec::new(),
    usim_valid: true,
    attempts: 0,
    listed: Listed::Nothing,
    selects_plmn: false,
};

/// What CM SERVICE REJECT does, to a request and to a re-establishment alike, and whether it ends
/// the other connections.
fn service_rows() -> Vec<(String, After, bool)> {
    let unknown = After {
        status: U2,
        identity: false,
        state: WaitForRrConnectionLocationUpdating,
        timers: vec![T3210],
        ..UNHARMED
    };
    let invalid =
        After { status: U3, identity: false, usim_valid: false, state: NoImsi, ..UNHARMED };
    let mut rows = vec![
        ("04".into(), unknown, true),
        ("06".into(), invalid, true),
        ("16 360122".into(), After { timers: vec![T3246], ..UNHARMED }, false),
        ("16 360100".into(), UNHARMED, false),
        ("16 3601e0".into(), UNHARMED, false),
        ("19".into(), After { listed: Listed::Csg, state: LimitedService, ..UNHARMED }, true),
    ];
    let others = (0..=255).filter(|cause| ![4, 6, 25].contains(cause));
    rows.extend(others.map(|cause: u8| (format!("{cause:02x}"), UNHARMED, false)));
    rows
}

fn calling_in_csg() -> Ms {
    let mut ms = member_on(csg_cell(1));
    ms.request(Request::Open(CmService::Call));
    ms.expect("0524 *");
    ms.secure();
    ms.told.clear();
    ms
}

/// TS 24.008 4.5.1.1 and 4.5.1.2 c.
#[test]
fn cm_service_reject_causes() {
    for (contents, expected, ends_all) in service_rows() {
        let mut ms = calling_in_csg();
        ms.request(Request::Open(CmService::Sms));
        ms.expect("0564 34 *");
        ms.receive(&format!("0522 {contents}"));
        let told = ms.told();
        let Indication::Refused(RequestKind::Open(CmService::Sms), reason @ Reason::Rejected(_)) =
            told[0]
        else {
            panic!("cause {contents}: {told:?}");
        };
        if ends_all {
            assert_eq!(told[1..], [Indication::Closed(CmService::Call, reason)]);
            assert_eq!((ms.state(), ms.left(T3240)), (WaitForNetworkCommand, Some(secs(10))));
        } else {
            assert_eq!((told.len(), ms.state(), ms.left(T3230)), (1, MmConnectionActive, None));
        }
        ms.release();
        assert_eq!(observe(&ms), expected, "cause {contents}");
    }
}

/// TS 24.008 4.5.1.1: only #25 depends on the cell.
#[test]
fn cm_service_reject_outside_a_csg_cell() {
    for (contents, ends_call) in [("04", true), ("06", true), ("19", false)] {
        let mut ms = Ms::updated(utran(1));
        ms.request(Request::Open(CmService::Call));
        ms.expect("0524 *");
        ms.secure();
        ms.request(Request::Open(CmService::Sms));
        ms.expect("0564 34 *");
        ms.receive(&format!("0522 {contents}"));
        let is_closed = |told: &Indication| matches!(told, Indication::Closed(CmService::Call, _));
        assert_eq!(ms.told().iter().any(is_closed), ends_call, "cause {contents}");
    }
}

/// TS 24.008 4.5.1.1: the update follows the release, although T3211 holds back an earlier one.
#[test]
fn cause_4_overrides_the_wait_after_a_failed_update() {
    let mut ms = Ms::updated(utran(1));
    ms.camp(utran(2));
    ms.expect("0508 *");
    ms.end(ReleaseCause::Failure);
    ms.request(Request::Open(CmService::EmergencyCall));
    ms.expect("0524 *");
    ms.receive("0522 04");
    ms.release();
    ms.expect("0508 *");
}

/// TS 24.008 4.5.1.6.1 and 4.5.1.6.2 e.
#[test]
fn reestablishment_reject_causes() {
    // Cause #25 needs integrity protection, whose start would have accepted the request.
    for (contents, expected, _) in service_rows().into_iter().filter(|row| row.0 != "19") {
        let mut ms = calling_in_csg();
        ms.request(Request::AllowReestablishment(true));
        ms.end(ReleaseCause::Failure);
        ms.expect("0528 *");
        ms.receive(&format!("0522 {contents}"));
        let told = ms.told();
        assert!(
            matches!(
                told[..],
                [Indication::Interrupted, Indication::Closed(_, Reason::Rejected(_))]
            ),
            "cause {contents}: {told:?}"
        );
        assert_eq!((ms.state(), ms.left(T3240)), (WaitForNetworkCommand, Some(secs(10))));
        ms.release();
        let timers = if contents == "06" { vec![T3247] } else { expected.timers.clone() };
        assert_eq!(observe(&ms), After { timers, ..expected }, "cause {contents}");
    }
}

/// TS 24.008 4.3.5.2: only #6 has an effect beyond the connections.
#[test]
fn abort_causes() {
    for cause in 0..=255u8 {
        let mut ms = calling_in_csg();
        ms.receive(&format!("0529 {cause:02x}"));
        let reason = Reason::Rejected(Cause::new(cause).in_mm());
        assert_eq!(ms.told(), [Indication::Closed(CmService::Call, reason)]);
        assert_eq!((ms.state(), ms.running()), (WaitForNetworkCommand, vec![T3240]));
        ms.release();
        let invalid =
            After { status: U3, identity: false, usim_valid: false, state: NoImsi, ..UNHARMED };
        assert_eq!(observe(&ms), if cause == 6 { invalid } else { UNHARMED }, "cause {cause}");
    }
}

#[test]
fn a_protected_authentication_reject_is_final() {
    let mut ms = calling_in_csg();
    ms.receive("0511");
    assert_eq!(ms.told(), [Indication::Closed(CmService::Call, Reason::UsimInvalid)]);
    ms.wait(secs(10));
    assert!(ms.radio.contains(&RadioRequest::Release(Domain::Cs)));
    let invalid =
        After { status: U3, identity: false, usim_valid: false, state: NoImsi, ..UNHARMED };
    assert_eq!(observe(&ms), invalid);
    assert!(!ms.data().is_usim_valid(Domain::Ps));
    assert_eq!(ms.data().gprs_location().status, U3);
}

/// TS 24.008 4.1.1.6A and 4.3.2.5 b.
#[test]
fn unprotected_rejects_last_until_t3247_five_times() {
    for (cell, reject) in [(geran(1), "0504 03"), (utran(1), "0504 02"), (geran(1), "0511")] {
        let mut ms = Ms::with(&usim());
        ms.camp(cell);
        for _ in 0..5 {
            ms.expect("0508 70 *");
            ms.receive(reject);
            ms.release();
            let t3247 = ms.left(T3247).unwrap();
            assert!((secs(1800)..=secs(3600)).contains(&t3247));
            assert_eq!(ms.state(), NoImsi);
            ms.wait(t3247);
        }
        ms.expect_silence(secs(86_400));
    }
}

#[test]
fn an_unprotected_cause_11_at_home_forbids_only_the_area() {
    let home = Cell::geran("001-01:1:1".parse().unwrap());
    let mut ms = Ms::with(&usim());
    ms.camp(home);
    ms.expect("0508 *");
    ms.receive("0504 0b");
    ms.release();
    assert_eq!(ms.data().forbidden_plmns(), []);
    assert_eq!(ms.data().forbidden_las_for_roaming(), [home.lai().unwrap()]);
    ms.wait(ms.left(T3247).unwrap());
    ms.expect("0508 70 *");
}

/// TS 24.008 4.1.1.6.
#[test]
fn t3245_takes_the_place_of_t3247() {
    let mut card = usim();
    card.use_t3245 = true;
    for reject in ["0504 03", "0504 0b"] {
        let mut ms = Ms::with(&card);
        ms.camp(geran(1));
        ms.expect("0508 *");
        ms.receive(reject);
        ms.release();
        assert_eq!(ms.running(), [T3245]);
        ms.expect_silence(secs(12 * 3600 - 1));
        ms.wait(ms.left(T3245).unwrap());
        ms.expect("0508 70 *");
    }
}
