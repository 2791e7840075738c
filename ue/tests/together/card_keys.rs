//! The 2G and 3G keys on the card (TS 24.008 4.3.2.2, 4.7.7.2; TS 31.102 4.2.3, 4.2.4, 4.4.3).

use ue_nas::security::{Key64, Key128};
use ue_nas::*;

use crate::phone::*;

const DOMAINS: [(Mode, Domain, u8); 2] =
    [(Mode::Ps, Domain::Ps, GPRS_KEYS), (Mode::Cs, Domain::Cs, CS_KEYS)];

fn card(file: KeyFile<&UsimKeys>) -> UsimData<'_> {
    let mut card = usim();
    (card.ps_keys, card.cs_keys) = (file, file);
    card
}

/// The ciphering key sequence number in an ATTACH REQUEST or a LOCATION UPDATING REQUEST.
fn sequence_number(seen: &Seen) -> u8 {
    let request = octets(&seen.sent[0].text);
    // The former has its MS network capability first, with a length.
    let at = if seen.sent[0].domain == Domain::Ps { 3 + usize::from(request[2]) } else { 2 };
    request[at] >> 4
}

#[test]
fn new_keys_go_to_the_card_and_not_to_the_record() {
    for (mode, domain, tag) in DOMAINS {
        for (cell, umts) in [(utran(1), true), (geran(), false)] {
            let mut phone = Phone::new(config(mode), &card(KeyFile::Invalid));
            assert_eq!(phone.switch_on(cell).key_files, []);
            let seen = phone.authenticate(domain, umts);
            let [RadioRequest::Keys(_, keys)] = seen.keys()[..] else { panic!("{seen:?}") };
            let written = UsimKeys { ksi: 3, keys };
            assert_eq!(seen.key_files, [(domain, Some(written))]);
            assert_eq!(written.is_umts(), umts);
            phone.give(Input::PowerOff);
            assert_eq!(phone.stored(tag), None);
        }
    }
}

#[test]
fn a_card_without_the_files_is_not_written() {
    let mut phone = Phone::new(config(Mode::Ps), &usim());
    phone.switch_on(utran(1));
    assert_eq!(phone.authenticate(Domain::Ps, true).key_files, []);
}

#[test]
fn the_keys_of_the_card_are_named_and_used_until_they_are_deleted() {
    let umts = UsimKeys::umts(5, Key128::new([1; 16]), Key128::new([2; 16]));
    let gsm = UsimKeys::gsm(5, Key64::new([3; 8]));
    for (mode, domain, _) in DOMAINS {
        for on_card in [umts, gsm] {
            let mut phone = Phone::new(config(mode), &card(KeyFile::Valid(&on_card)));
            let seen = phone.switch_on(utran(1));
            assert_eq!(sequence_number(&seen), 5);
            assert_eq!(seen.keys(), [RadioRequest::Keys(domain, on_card.keys)]);
            assert_eq!(seen.key_files, []);
            assert_eq!(phone.radio(RadioEvent::KeysExpired(domain)).key_files, [(domain, None)]);
        }
    }
}

#[test]
fn a_card_with_no_key_ends_the_keys_of_the_record() {
    for (mode, domain, tag) in DOMAINS {
        let mut phone = Phone::new(config(mode), &usim());
        phone.switch_on(utran(1));
        phone.authenticate(domain, true);
        phone.give(Input::PowerOff);
        phone.reboot(Duration::ZERO);
        assert!(phone.stored(tag).is_some());

        phone.give(Input::UsimInserted(&card(KeyFile::Invalid)));
        assert_eq!(phone.switch_on(utran(1)).keys(), []);
        assert_eq!(phone.stored(tag), None);
    }
}

#[test]
fn the_keys_leave_with_the_card_even_while_the_ue_is_off() {
    let on_card = UsimKeys::umts(5, Key128::new([1; 16]), Key128::new([2; 16]));
    let mut phone = Phone::new(config(Mode::Cs), &card(KeyFile::Valid(&on_card)));
    assert_eq!(phone.give(Input::UsimRemoved).key_files, []);
    phone.give(Input::UsimInserted(&usim()));
    assert_eq!(phone.switch_on(utran(1)).keys(), []);
    assert_eq!(phone.stored(CS_KEYS), None);
}
