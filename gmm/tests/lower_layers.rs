//! What GMM asks of the layers below it, and what it lets through from them.

mod common;

use common::*;
use nas_core::host::{
    Domain, Mode, NPduNumbers, Nmo, Paging, PagingIdentity, RadioEvent, RadioRequest, Release,
    ReleaseCause, Request,
};
use nas_core::identity::Tmsi;
use nas_core::ie::GprsCiphering;
use nas_timers::Timer::*;

fn tllis(ms: &Ms) -> Vec<u32> {
    let tlli = |request: &RadioRequest| match *request {
        RadioRequest::Tlli(tlli) => Some(tlli),
        _ => None,
    };
    ms.radio.iter().filter_map(tlli).collect()
}

fn page(ms: &mut Ms, p_tmsi: u32) -> &mut Ms {
    let identity = PagingIdentity::Tmsi(Tmsi::new(p_tmsi));
    ms.forget().report(RadioEvent::Paged(Paging::new(Domain::Ps, identity)))
}

fn neighbour() -> nas_core::host::Cell {
    let mut cell = geran(1, Nmo::II);
    cell.id = 99;
    cell
}

const ANY_FRAME: RadioRequest = RadioRequest::llc_frame(false);

/// 4.7.1.4.1, with the formats of TS 23.003 2.6.
#[test]
fn the_tlli_is_random_then_local_then_foreign() {
    let mut ms = Ms::new(Mode::Ps);
    ms.camp(geran(1, Nmo::II)).wait(30);
    assert_eq!(ms.sent.len(), 3);
    assert!(matches!(tllis(&ms)[..], [random] if random >> 27 == 0b01111));

    ms.forget().plain(&format!("0802 01 49 44 {RAI} 1805f4c1234567"));
    assert_eq!(tllis(&ms), [0xc123_4567]);
    assert_eq!(tllis(ms.forget().camp(geran(2, Nmo::II))), [0x8123_4567]);
    assert_eq!(tllis(ms.forget().plain("0809 00 49 00f210000102")), [0xc123_4567]);

    ms.forget().wait(44 + 54 * 60);
    assert_eq!((ms.names(), tllis(&ms)), (vec!["ROUTING AREA UPDATE REQUEST"], vec![]));
}

/// 4.7.2.1.1.
#[test]
fn a_new_cell_gets_a_cell_update_only_while_ready() {
    let mut ms = Ms::attached(Mode::Ps, geran(1, Nmo::II));
    assert_eq!(ms.wait(43).camp(neighbour()).radio, [ANY_FRAME]);
    assert_eq!((ms.left(T3314), ms.left(T3312)), (Some(44), None));
    assert_eq!(ms.forget().wait(44).camp(geran(1, Nmo::II)).radio, []);
    assert_eq!(ms.left(T3312), Some(54 * 60));
}

/// 4.7.3.1.3: the NULL frame does not restart the READY timer.
#[test]
fn cell_notification_makes_it_a_null_frame() {
    let mut ms = Ms::new(Mode::Ps);
    ms.camp(geran(1, Nmo::II)).plain(&format!("0802 01 49 44 {RAI} 1805f4c0000001 8c"));
    assert_eq!(ms.forget().wait(40).camp(neighbour()).radio, [RadioRequest::llc_frame(true)]);
    assert_eq!(ms.left(T3314), Some(4));
}

/// 4.7.3.1.5 e, 4.7.4.1.4 e and 4.7.5.1.5 f.
#[test]
fn a_procedure_goes_on_after_a_cell_update() {
    let mut attaching = Ms::new(Mode::Ps);
    attaching.camp(geran(1, Nmo::II));
    let mut detaching = Ms::attached(Mode::Ps, geran(1, Nmo::II));
    detaching.request(Request::Detach);
    let mut updating = Ms::attached(Mode::Ps, geran(1, Nmo::II));
    updating.wait(44 + 54 * 60);
    for (mut ms, state) in [
        (attaching, "GMM-REGISTERED-INITIATED"),
        (detaching, "GMM-DEREGISTERED-INITIATED"),
        (updating, "GMM-ROUTING-AREA-UPDATING-INITIATED"),
    ] {
        ms.forget().camp(neighbour());
        assert_eq!((ms.state(), &ms.radio[..], ms.sent.len()), (state, &[ANY_FRAME][..], 0));
    }
}

/// 4.7.2.1.1: a new value is applied with a cell update, unless it is zero or standby is forced.
#[test]
fn the_negotiated_ready_timer() {
    for (standby, value, frames, t3314, t3312) in [
        (0, "1705", 1, Some(10), None),
        (1, "1705", 0, None, Some(54 * 60)),
        (0, "1700", 0, None, Some(54 * 60)),
        (1, "17e0", 0, None, None),
    ] {
        let mut ms = Ms::attached(Mode::Ps, geran(1, Nmo::II));
        ms.camp(geran(2, Nmo::II)).plain(&format!("0809 0{standby} 49 00f210000102 {value}"));
        let sent = ms.radio.iter().filter(|&&request| request == ANY_FRAME).count();
        assert_eq!((sent, ms.left(T3314), ms.left(T3312)), (frames, t3314, t3312), "{value}");
    }
}

/// 4.7.1.5.1, 4.7.9.1.1.
#[test]
fn in_gb_mode_the_old_p_tmsi_is_paged_until_the_new_tlli_is_used() {
    let mut ms = Ms::attached(Mode::Ps, geran(1, Nmo::II));
    ms.plain(&format!("0810 05f4c0000002 {RAI} 00"));
    assert_eq!(tllis(&ms), [0xc000_0002]);
    assert_eq!(page(&mut ms, 0xc000_0001).radio, [ANY_FRAME]);
    assert_eq!(page(ms.plain("0821"), 0xc000_0001).radio, [ANY_FRAME]);
    ms.report(RadioEvent::NewTlliUsed);
    assert_eq!(page(&mut ms, 0xc000_0001).radio, []);
    assert_eq!(page(&mut ms, 0xc000_0002).radio, [ANY_FRAME]);
}

/// 4.7.7.2, 4.7.7.8.
#[test]
fn the_algorithm_from_iu_mode_is_used_in_gb_mode() {
    let mut ms = Ms::attached(Mode::Ps, utran(1, Nmo::II));
    ms.request(Request::DataPending).forget().plain("0812 03 50");
    assert_eq!((&ms.sent[..], &ms.radio[..]), (&[octets("0813 05")][..], &[][..]));
    ms.release().camp(geran(1, Nmo::II));
    assert!(ms.radio.contains(&RadioRequest::GprsCiphering(GprsCiphering::GEA3)));
}

/// 4.7.5.1.
#[test]
fn a_failed_resumption_is_followed_by_an_update() {
    let mut ms = Ms::attached(Mode::CsPs, geran(1, Nmo::II));
    assert_eq!(ms.report(RadioEvent::ResumptionFailed).names(), ["ROUTING AREA UPDATE REQUEST"]);
}

/// 4.7.2.5; 4.7.13.5 b.3; 4.7.4.1.4 b.3.
#[test]
fn a_directed_reestablishment_puts_an_update_first() {
    let directed =
        RadioEvent::Released(Domain::Ps, Release::new(ReleaseCause::DirectedReestablishment));
    for (request, name) in
        [(Request::DataPending, "SERVICE REQUEST"), (Request::Detach, "DETACH REQUEST")]
    {
        let mut ms = Ms::attached(Mode::Ps, utran(1, Nmo::II));
        ms.request(request).report(directed);
        let mut again = ms.clone();
        ms.protected(&format!("0809 00 49 {RAI}"));
        assert_eq!(ms.names(), [name, "ROUTING AREA UPDATE REQUEST", name]);
        assert!(!again.forget().report(directed).names().contains(&"ROUTING AREA UPDATE REQUEST"));
    }
}

/// Barring that the radio layer reports is not counted, nor retried.
#[test]
fn reported_barring_holds_the_attach_until_it_is_lifted() {
    let mut ms = Ms::new(Mode::Ps);
    ms.camp(utran(1, Nmo::II)).forget();
    ms.report(RadioEvent::Released(Domain::Ps, Release::new(ReleaseCause::Barred))).wait(3600);
    assert_eq!((ms.state(), ms.sent.len()), ("GMM-DEREGISTERED.ATTACH-NEEDED", 0));
    assert_eq!(ms.attach_attempts(), 0);
    assert_eq!(ms.report(RadioEvent::BarringLifted(Domain::Ps)).names(), ["ATTACH REQUEST"]);
}

/// Before integrity starts, none of these changes anything or gets an answer.
#[test]
fn unprotected_messages_are_dropped() {
    let mut ms = Ms::attached(Mode::Ps, utran(1, Nmo::II));
    ms.request(Request::DataPending).forget();
    let before = ms.inner.clone();
    let (reallocation, accept) =
        (format!("0810 05f4c0000002 {RAI} 00"), format!("0802 01 49 44 {RAI}"));
    for hex in
        ["080502", &reallocation, "08214680", &accept, "080d", "8a4624", "0904", "080e19", "087f"]
    {
        ms.plain(hex);
        assert_eq!((&ms.inner, ms.sent.len(), ms.delivered.len()), (&before, 0, 0), "{hex}");
    }
}

/// 4.1.1.1.1: once integrity has started, not even an identity request may lack it.
#[test]
fn after_integrity_nothing_unprotected_is_processed() {
    let mut ms = Ms::attached(Mode::Ps, utran(1, Nmo::II));
    ms.request(Request::DataPending).report(RadioEvent::SecurityStarted(Domain::Ps)).forget();
    assert_eq!(ms.plain("081501").plain("0814").names(), [""; 0]);
    assert_eq!(ms.protected("081501").names(), ["IDENTITY RESPONSE"]);
}

/// 8.4, 8.5: a faulty SM message is for session management to answer, with the same cause.
#[test]
fn a_faulty_session_message_goes_up_with_its_fault() {
    use nas_core::message::{Direction, Message};
    for (hex, cause) in [("8a46", 96), ("8a7e01", 97), ("fa8946", 96), ("8a47 0e01aa", 96)] {
        let mut ms = Ms::attached(Mode::Ps, geran(1, Nmo::II));
        ms.plain(hex);
        let header =
            |octets: &[u8]| Message::decode(octets, Direction::Downlink).map(|_| ()).unwrap_err();
        let (received, delivered) = (header(&octets(hex)), header(&ms.delivered[0]));
        assert_eq!(
            (delivered.header(), delivered.status_cause()),
            (received.header(), Some(cause))
        );
        assert_eq!(ms.sent.len(), 0);
    }
}

/// 4.7.1.2.
#[test]
fn llc_ciphers_all_but_ten_messages() {
    use nas_core::message::gmm::*;
    let mut exempt = [
        AttachRequest::MESSAGE_TYPE,
        AttachReject::MESSAGE_TYPE,
        AuthenticationAndCipheringRequest::MESSAGE_TYPE,
        AuthenticationAndCipheringResponse::MESSAGE_TYPE,
        AuthenticationAndCipheringFailure::MESSAGE_TYPE,
        AuthenticationAndCipheringReject::MESSAGE_TYPE,
        IdentityRequest::MESSAGE_TYPE,
        IdentityResponse::MESSAGE_TYPE,
        RoutingAreaUpdateRequest::MESSAGE_TYPE,
        RoutingAreaUpdateReject::MESSAGE_TYPE,
    ];
    exempt.sort_unstable();
    let unciphered = |first: u8| -> Vec<u8> {
        (0..=255).filter(|&kind| !nas_core::host::is_ciphered_by_llc(&[first, kind])).collect()
    };
    assert_eq!(unciphered(0x08), exempt);
    assert_eq!((unciphered(0x09), unciphered(0x0a)), (vec![], vec![]));
}

/// 10.5.5.11: eleven entries fill the IE, and no more are taken.
#[test]
fn the_longest_list_of_n_pdu_numbers_is_sent_whole() {
    let numbers = (0..=16).chain([5]).fold(NPduNumbers::NONE, |list, nsapi| list.with(nsapi, 0x12));
    let mut ms = Ms::attached(Mode::Ps, geran(1, Nmo::II));
    ms.camp(geran(2, Nmo::II)).report(RadioEvent::ReceiveNPduNumbers(numbers)).forget();
    ms.plain("0809 00 49 00f210000102 26025070");
    assert_eq!(ms.sent, [octets("080a 2611 512 612 712 812 912 a12 b12 c12 d12 e12 f12 0")]);
}

#[test]
fn only_gmm_sm_and_sms_messages_are_let_in_and_only_on_a_2g_or_3g_cell() {
    use nas_core::host::{Discard, Indication, Notice};
    let discarded = Indication::Notice(Notice::Discarded(Discard::WrongProtocol));
    let mut ms = Ms::attached(Mode::Ps, geran(1, Nmo::II));
    // The IDENTITY REQUEST of MM, then that of GMM.
    assert_eq!(ms.plain("051801").indications, [discarded]);
    ms.report(RadioEvent::NoCell).forget();
    assert_eq!(ms.plain("081501").indications, [discarded]);
}
