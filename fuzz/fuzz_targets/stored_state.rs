//! Any octets as a stored record, and as the items of one with a right checksum. The UE starts from
//! it, and can restore whatever it writes in turn.

#![no_main]

use nas_sim::ue_nas::identity::Imsi;
use nas_sim::ue_nas::*;

/// The header and checksum of `docs/stored-state.md`.
fn framed(items: &[u8]) -> Vec<u8> {
    let length = (items.len() as u16).wrapping_add(13).to_be_bytes();
    let body = [b"UN\x01", &length[..], &[0, 0, 0, 1], items].concat();
    [&body[..], &crc32fast::hash(&body).to_be_bytes()].concat()
}

/// The IMSI in the item of tag 1.
fn owner(record: &[u8]) -> Option<Imsi> {
    let mut items = record.get(9..)?;
    loop {
        let (&[tag, length], rest) = items.split_first_chunk()?;
        let (value, rest) = rest.split_at_checked(length.into())?;
        if tag == 1
            && let Some(imsi) = Imsi::from_octets(value)
        {
            return Some(imsi);
        }
        items = rest;
    }
}

/// Whether the record was refused, and the last one that the UE wrote.
fn start_from(record: &[u8]) -> (bool, Option<Vec<u8>>) {
    let mut config = Config::new();
    (config.storage, config.mode, config.attaches_per_hour) = (true, Mode::CsPs, Some(5));
    let mut ue = Ue::new(config);
    let mut is_refused = false;
    let restore = Input::restore(record, Some(Duration::from_secs(1)));
    ue.handle(Instant::ZERO, restore, &mut |output: Output<'_>| {
        let refusal = Indication::Notice(Notice::StoredStateRefused);
        is_refused |= matches!(output, Output::Indication(said) if said == refusal);
    });
    // The card of the record's own subscriber, so that the rest of the record is used.
    let usim = UsimData::new(owner(record).unwrap_or("001010123456789".parse().unwrap()));
    let cells =
        [Cell::eutran("001-01:1".parse().unwrap()), Cell::utran("001-01:1:1".parse().unwrap())];
    let [lte, umts] = cells.map(|cell| Input::Radio(RadioEvent::Camped(cell)));
    let (card, found) = (Input::UsimInserted(&usim), Input::Found(&cells));
    let (mut now, mut written) = (Instant::ZERO, None);
    for input in [card, Input::PowerOn, found, lte, Input::Wake, umts, Input::PowerOff] {
        if matches!(input, Input::Wake) {
            now = ue.next_deadline().unwrap_or(now).max(now);
        }
        for input in [input, Input::Stored, Input::Stored] {
            ue.handle(now, input, &mut |output: Output<'_>| {
                if let Output::Store(record) = output {
                    written = Some(record.to_vec());
                }
            });
        }
    }
    (is_refused, written)
}

libfuzzer_sys::fuzz_target!(|octets: &[u8]| {
    start_from(octets);
    let (is_refused, written) = start_from(&framed(octets));
    assert!(!is_refused || octets.len() > MAX_RECORD, "`framed` no longer makes a whole record");
    assert!(written.is_none_or(|record| !start_from(&record).0), "it refuses its own record");
});
