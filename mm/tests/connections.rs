//! MM connections and paging (TS 24.008 4.5).

mod common;

use common::*;
use nas_core::host::CmService::*;
use nas_core::host::Indication::*;
use nas_core::host::*;
use nas_core::identity::Tmsi;
use nas_mm::Event;
use nas_mm::State::*;
use nas_timers::Timer::*;

fn refused(service: CmService, reason: Reason) -> Indication {
    Refused(RequestKind::Open(service), reason)
}

#[test]
fn each_service_has_its_type_and_establishment_cause() {
    use EstablishmentCause as Cause;
    let rows = [
        (Call, 1, Cause::OriginatingConversationalCall),
        (EmergencyCall, 2, Cause::EmergencyCall),
        (Sms, 4, Cause::OriginatingLowPrioritySignalling),
        (Supplementary, 8, Cause::OriginatingHighPrioritySignalling),
    ];
    for (service, code, cause) in rows {
        let mut ms = Ms::updated(utran(1));
        ms.request(Request::Open(service));
        assert_eq!(ms.expect(&format!("0524 3{code} 03...... {TMSI_IE}")), Some(cause));
        assert!(matches!(ms.radio[..], [RadioRequest::Keys(Domain::Cs, _)]));

        let mut card = usim();
        card.low_priority = true;
        let mut ms = Ms::updated_with(&card, utran(1));
        ms.request(Request::Open(service));
        let (flag, cause) = if code == 2 { (0, cause) } else { (1, Cause::DelayTolerant) };
        assert_eq!(ms.expect(&format!("0524 3{code} 03...... {TMSI_IE} d{flag}")), Some(cause));
    }
}

#[test]
fn mm_cc_and_ss_share_one_sequence_and_sms_has_none() {
    let mut ms = Ms::in_call();
    ms.request(Request::Send(&[0x03, 0xc5]));
    ms.expect("0345");
    ms.receive("0518 02");
    ms.expect("0599 *");
    ms.receive("0b3b 1c00");
    ms.request(Request::Send(&[0xfb, 0x88, 0x3a]));
    ms.expect("fb88fa");
    ms.receive("0901 00");
    ms.request(Request::Send(&[0x89, 0x04]));
    ms.expect("8904");
    ms.request(Request::Send(&[0x03, 0x0f]));
    ms.expect("030f");
    assert_eq!(ms.told(), [Opened(Supplementary), Opened(Sms)]);
    assert_eq!(ms.payloads, [(Payload::Cm, "0b3b1c00".into()), (Payload::Cm, "090100".into())]);
}

#[test]
fn what_cannot_be_sent_is_refused() {
    let mut ms = Ms::in_call();
    let rows: [(&[u8], _); 5] = [
        (&[], Reason::Invalid),
        (&[0x03], Reason::Invalid),
        (&[0x05, 0x23], Reason::Invalid),
        (&[0x03; 4000], Reason::Invalid),
        (&[0x09, 0x04], Reason::NoSuchConnection),
    ];
    for (octets, reason) in rows {
        ms.request(Request::Send(octets));
        assert_eq!(ms.told(), [Refused(RequestKind::Send, reason)]);
    }
    ms.request(Request::Close(Sms));
    assert_eq!(ms.told(), [Refused(RequestKind::Close(Sms), Reason::NoSuchConnection)]);
    assert_eq!(ms.sent, []);
}

#[test]
fn an_eighth_connection_of_one_service_is_refused() {
    let mut ms = Ms::in_call();
    for _ in 1..7 {
        ms.request(Request::Open(Call));
        ms.receive("0521");
    }
    assert_eq!(ms.told(), [Opened(Call); 6]);
    ms.request(Request::Open(Call));
    assert_eq!(ms.told(), [refused(Call, Reason::Full)]);
}

#[test]
fn an_unanswered_second_request_leaves_the_first_connection() {
    let mut ms = Ms::in_call();
    ms.request(Request::Open(Sms));
    ms.expect("0564 *");
    assert_eq!(ms.state(), WaitForAdditionalOutgoingMmConnection);
    ms.request(Request::Open(Supplementary));
    assert_eq!(ms.told(), [refused(Supplementary, Reason::Busy)]);
    ms.wait(secs(15));
    assert_eq!(ms.told(), [refused(Sms, Reason::NoAnswer)]);
    assert_eq!((ms.state(), ms.running()), (MmConnectionActive, vec![]));
}

#[test]
fn the_security_mode_of_a_handover_accepts_nothing() {
    let mut ms = Ms::updated(geran(1));
    ms.request(Request::Open(Call));
    ms.secure();
    ms.request(Request::Open(Sms));
    ms.camp(utran(1));
    ms.secure();
    assert_eq!(ms.told(), [Opened(Call)]);
    ms.secure();
    assert_eq!(ms.told(), [Opened(Sms)]);
}

#[test]
fn only_the_first_request_can_be_aborted() {
    let mut ms = Ms::updated(geran(1));
    ms.request(Request::Open(Call));
    ms.expect("0524 *");
    ms.request(Request::Close(Call));
    ms.expect("0563");
    assert_eq!((ms.state(), ms.running()), (WaitForNetworkCommand, vec![T3240]));

    let mut ms = Ms::in_call();
    ms.request(Request::Open(Sms));
    ms.expect("0564 *");
    ms.request(Request::Close(Sms));
    ms.receive("0521");
    assert_eq!((ms.told(), ms.sent.len(), ms.state()), (vec![], 0, MmConnectionActive));
}

#[test]
fn a_connection_that_cannot_be_set_up_is_refused() {
    for (cause, reason) in [
        (ReleaseCause::RandomAccessFailed, Reason::ConnectionLost),
        (ReleaseCause::Barred, Reason::Barred),
    ] {
        let mut ms = Ms::updated(geran(1));
        ms.request(Request::Open(Call));
        ms.end(cause);
        assert_eq!((ms.told(), ms.state()), (vec![refused(Call, reason)], NormalService));
    }
}

#[test]
fn a_request_in_attempting_to_update_follows_an_update() {
    for proceed in ["a1", ""] {
        let mut ms = Ms::with(&usim());
        ms.camp(geran(1));
        ms.expect("0508 70 *");
        ms.release();
        ms.request(Request::Open(Call));
        ms.expect("0508 78 *");
        assert_eq!(ms.attempts(), 0);
        ms.receive(&format!("0502 {LAI_1} {proceed}"));
        if proceed.is_empty() {
            ms.expect_silence(secs(1));
            ms.release();
        }
        assert_eq!(ms.expect("05.4 71 *").is_some(), proceed.is_empty());
    }
}

/// TS 24.008 10.5.1.4.
#[test]
fn an_emergency_call_names_what_the_ms_has() {
    let mut limited = utran(2);
    limited.suitable = false;
    let mut ms = Ms::updated(utran(1));
    ms.camp(limited);
    ms.request(Request::Open(Call));
    assert_eq!(ms.told(), [refused(Call, Reason::LimitedService)]);
    ms.request(Request::Open(EmergencyCall));
    ms.expect(&format!("0524 32 03...... {IMSI_IE}"));
    ms.release();

    ms.step(Event::UsimRemoved);
    ms.request(Request::Open(EmergencyCall));
    ms.expect("0524 72 03...... 083a15320400000001");
    ms.told.clear();
    ms.receive("0521");
    ms.receive("8302");
    assert_eq!((ms.told(), ms.payloads.len()), (vec![Opened(EmergencyCall)], 1));
}

#[test]
fn class_10_alone_bars_an_emergency_call() {
    for (class, sent) in [(0, 1), (10, 0)] {
        let mut ms = Ms::updated(utran(1));
        let mut cell = utran(1);
        cell.barred_cs = AccessClasses::NONE.with(class);
        ms.camp(cell);
        ms.request(Request::Open(EmergencyCall));
        assert_eq!(ms.sent.len(), sent);
    }
}

#[test]
fn paging_is_answered_with_the_identity_it_named() {
    let mut ms = Ms::updated(utran(1));
    ms.page(PagingIdentity::Tmsi(Tmsi::new(2)));
    ms.page(PagingIdentity::Imsi("001010000000001".parse().unwrap()));
    assert_eq!(ms.sent, []);
    ms.page(PagingIdentity::Imsi(IMSI.parse().unwrap()));
    ms.expect(&format!("0627 03 03...... {IMSI_IE}"));
    ms.page(PagingIdentity::Tmsi(TMSI));
    ms.expect_silence(secs(10));
    ms.page(PagingIdentity::Tmsi(TMSI));
    ms.expect(&format!("0627 03 03...... {TMSI_IE}"));
    ms.secure();
    ms.told.clear();
    ms.receive("0305");
    assert_eq!(
        (ms.told(), ms.state(), ms.running()),
        (vec![Opened(Call)], MmConnectionActive, vec![])
    );
}

#[test]
fn a_call_is_reestablished_only_if_call_control_allowed_it() {
    let mut ms = Ms::in_call();
    ms.end(ReleaseCause::Failure);
    assert_eq!((ms.told(), ms.sent.len()), (vec![Closed(Call, Reason::ConnectionLost)], 0));

    let mut ms = Ms::in_call();
    ms.receive("0901 00");
    ms.request(Request::AllowReestablishment(true));
    ms.radio_event(RadioEvent::NoCell);
    assert_eq!(ms.told(), [Opened(Sms), Closed(Sms, Reason::ConnectionLost), Interrupted]);
    ms.camp(utran(2));
    let cause = ms.expect(&format!("0528 03 03...... {TMSI_IE} 13{LAI_1}"));
    assert_eq!(cause, Some(EstablishmentCause::CallReestablishment));
    ms.secure();
    assert_eq!((ms.told(), ms.state()), (vec![Resumed], MmConnectionActive));
    ms.release();
    ms.expect("0508 30 *");
}

/// TS 24.008 4.5.1.6.2 a to d.
#[test]
fn reestablishment_is_tried_once() {
    type Ending = fn(&mut Ms);
    let rows: [(Ending, _); 4] = [
        (|ms| ms.end(ReleaseCause::RandomAccessFailed), Reason::ConnectionLost),
        (|ms| ms.end(ReleaseCause::Failure), Reason::ConnectionLost),
        (|ms| ms.step(Event::PowerOff), Reason::SwitchedOff),
        (|ms| ms.wait(secs(15)), Reason::NoAnswer),
    ];
    for (ending, reason) in rows {
        let mut ms = Ms::in_call();
        ms.request(Request::AllowReestablishment(true));
        ms.end(ReleaseCause::Failure);
        ms.expect("0528 *");
        ending(&mut ms);
        assert_eq!(ms.told(), [Interrupted, Closed(Call, reason)]);
        assert!(ms.sent.iter().all(|(message, _)| !message.starts_with("0528")));
    }
}

#[test]
fn t3230_of_a_reestablishment_counts_from_its_connection() {
    let mut ms = Ms::in_call();
    ms.request(Request::AllowReestablishment(true));
    ms.end(ReleaseCause::Failure);
    ms.wait(secs(6));
    ms.expect("0528 *");
    assert_eq!(ms.left(T3230), Some(secs(15)));
}

/// TS 24.008 4.5.1.7: CM SERVICE ABORT needs a radio connection.
#[test]
fn a_request_given_up_before_its_connection_is_up_ends_the_attempt() {
    let mut ms = Ms::updated(utran(1));
    ms.request(Request::Open(Call));
    ms.request(Request::Close(Call));
    assert!(matches!(ms.radio[..], [_, RadioRequest::Release(Domain::Cs)]));
    assert_eq!((ms.sent.len(), ms.state(), ms.running()), (1, NormalService, vec![]));
}
