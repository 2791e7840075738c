//! What GMM does to MM's data, and what EMM and network selection do to GMM's.

use nas_core::facts::{AttemptCounter, Facts};
use ue_nas::identity::CsgId;
use ue_nas::*;

use crate::phone::*;

/// The documented API does not show it.
fn location_update_attempts(phone: &Phone) -> u8 {
    let facts: &Facts = phone.ue.registration().as_ref();
    facts.attempts(AttemptCounter::LocationUpdate)
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Procedure {
    Attach,
    Update,
    Periodic,
    Service,
    Detach,
}

/// All are in one location area abroad, and ask for IMSI attach and an update every six minutes.
fn csg_cell(rac: u8, nmo: Nmo) -> Cell {
    let mut cell = Cell::utran(format!("002-01:1:{rac}").parse().unwrap());
    cell.nmo = nmo;
    cell.csg = Some(CsgId::new(7));
    cell.att = true;
    cell.t3212 = Duration::from_mins(6);
    cell
}

/// GMM awaits its answer. MM has a TMSI and keys, and has failed once in a periodic update.
fn awaiting(procedure: Procedure, nmo: Nmo, imsi_attached: bool) -> Phone {
    let cell = csg_cell(1, Nmo::II);
    let (mut card, groups) = (usim(), [cell.group().unwrap()]);
    card.allowed_csgs = Some(&groups);
    let mut phone = Phone::new(config(Mode::CsPs), &card);
    phone.switch_on(cell);
    phone.authenticate(Domain::Cs, true);
    phone.send_secured(Domain::Cs, "0502 00f2100001 1705f400000001");
    phone.end(Domain::Cs, ReleaseCause::Normal);
    phone.accept_gprs_attach("49", "");
    phone.release();
    assert_eq!(phone.wait(360).types(), ["0508"]);
    phone.end(Domain::Cs, ReleaseCause::Failure);

    let mut next = csg_cell(2, nmo);
    if !imsi_attached {
        // Barring keeps MM from attaching again by itself.
        let mut barred = cell;
        barred.barred_cs = AccessClasses::from_bits(0xffff);
        if nmo == Nmo::II {
            next.barred_cs = barred.barred_cs;
        }
        phone.ask(Request::DetachFrom(Domain::Cs));
        phone.end(Domain::Cs, ReleaseCause::Normal);
        phone.camp(barred);
        phone.ask(Request::AttachTo(Domain::Cs));
    }

    let (seen, request) = match procedure {
        Procedure::Attach => {
            phone.ask(Request::DataPending);
            phone.send("080e 0a");
            (phone.camp(next), "0801")
        }
        Procedure::Update => (phone.camp(next), "0808"),
        Procedure::Periodic => {
            // T3312 of two seconds expires before MM tries again.
            phone.camp(next);
            phone.send_secured(Domain::Ps, "0809 00 01 00f210000102");
            phone.release();
            (phone.wait(2), "0808")
        }
        Procedure::Service => {
            // In idle mode, the start of integrity protection would accept the request.
            phone.ask(Request::Connect(&Profile::new()));
            phone.send_secured(Domain::Ps, &format!("8a42 03 {QOS} 01 2b0601210a000001"));
            (phone.ask(Request::DataPending), "080c")
        }
        Procedure::Detach => (phone.ask(Request::DataPending), "080c"),
    };
    assert_eq!(seen.types(), [request], "{procedure:?}");
    phone.radio(RadioEvent::SecurityStarted(Domain::Ps));
    assert_eq!(location_update_attempts(&phone), 1, "{procedure:?}");
    assert!(phone.stored(CS_KEYS).is_some());
    phone
}

/// Whether a message resets MM's attempt counter. MM's keys must go if, and only if, its TMSI does.
fn resets_attempts(phone: &Phone, message: &str) -> bool {
    let mut phone = phone.clone();
    phone.send(message);
    let has_tmsi = phone.ue.registration().cs_location().tmsi.is_some();
    assert_eq!(phone.stored(CS_KEYS).is_some(), has_tmsi, "{message}");
    location_update_attempts(&phone) == 0
}

/// The message, the causes that always reset the counter, and those that do if IMSI attached.
type Row = (Procedure, Nmo, &'static str, &'static [u8], &'static [u8]);

#[rustfmt::skip]
const RESETS: [Row; 7] = [
    // TS 24.008 4.7.3.1.4 and 4.7.3.2.4.
    (Procedure::Attach, Nmo::II, "0804 XX 3a0121", &[], &[11, 12, 13, 15]),
    (Procedure::Attach, Nmo::I, "0804 XX 3a0121", &[11, 12, 13, 15], &[25]),
    // 4.7.5.1.4 and 4.7.5.2.4.
    (Procedure::Update, Nmo::II, "080b XX 00 3a0121", &[], &[11, 12, 13, 15, 25]),
    (Procedure::Periodic, Nmo::II, "080b XX 00 3a0121", &[], &[11, 12, 13, 15, 25]),
    (Procedure::Update, Nmo::I, "080b XX 00 3a0121", &[11, 12, 13, 15], &[25]),
    // 4.7.13.4 and 4.7.4.2.2.
    (Procedure::Service, Nmo::II, "080e XX 3a0121", &[], &[12, 13, 15, 25]),
    (Procedure::Detach, Nmo::II, "0805 02 25XX", &[], &[12, 13, 15, 25]),
];

#[test]
fn what_each_cause_does_to_the_keys_and_the_attempt_counter_of_mm() {
    for (procedure, nmo, message, always, if_attached) in RESETS {
        for imsi_attached in [true, false] {
            let phone = awaiting(procedure, nmo, imsi_attached);
            for cause in 0..=255 {
                let expected =
                    always.contains(&cause) || imsi_attached && if_attached.contains(&cause);
                let found =
                    resets_attempts(&phone, &message.replace("XX", &format!("{cause:02x}")));
                assert_eq!(found, expected, "{procedure:?} {nmo:?} #{cause} {imsi_attached}");
            }
        }
    }
}

/// TS 24.008 4.7.3.2.3.2 and 4.7.5.2.3.2.
#[test]
fn an_accept_for_gprs_only_leaves_the_attempt_counter_of_mm() {
    for (procedure, accept) in
        [(Procedure::Attach, "0802 01 49 44"), (Procedure::Update, "0809 00 49")]
    {
        let phone = awaiting(procedure, Nmo::I, true);
        for cause in 0..=255 {
            let message = format!("{accept} 00f210000102 25{cause:02x}");
            assert!(!resets_attempts(&phone, &message), "{message}");
        }
    }
}

/// TS 24.008 4.7.2.2.
#[test]
fn with_isr_t3312_expiring_during_a_search_starts_t3323() {
    let mut phone = Phone::with_isr();
    phone.lose_cell(None);
    assert_eq!(phone.ue.state_name(System::Gprs), "GMM-REGISTERED.PLMN-SEARCH");
    phone.wait(54 * 60);
    assert_eq!(phone.left(Timer::T3323), Some(54 * 60));
}

/// TS 24.301 5.1.4.
#[test]
fn the_gmm_context_ends_with_a_detach_in_lte() {
    let mut phone = Phone::with_isr();
    phone.camp(lte(1));
    phone.ask(Request::Detach);
    assert!(phone.left(Timer::T3312).is_some());
    phone.send("0746");
    assert!(phone.ue.state_name(System::Gprs).starts_with("GMM-DEREGISTERED."));
    assert_eq!(phone.left(Timer::T3312), None);
}

/// The longest capability, with every optional IE beside it, fits the request's buffer.
#[test]
fn the_longest_radio_access_capability_is_sent_whole() {
    let (mut config, mut card, mut cell) = (config(Mode::CsPs), usim(), utran(1));
    let minute = Duration::from_mins(1);
    config.radio_access_capability = &[0x55; 50];
    config.sms_only = true;
    config.power_saving = PowerSaving::OFF.with_sleep(minute, Some(minute));
    card.low_priority = true;
    cell.nmo = Nmo::I;
    let mut phone = Phone::new(config, &card).attach(BEARER, "");
    phone.release();
    let seen = phone.camp(cell);
    assert_eq!(seen.types(), ["0808"]);
    assert_eq!(octets(&seen.sent[0].text)[9..60], [[50].as_slice(), &[0x55; 50]].concat());
}
