//! Changes to the sleep record of a registered UE, with a right checksum. A record that is refused
//! leaves the UE as it was. From any other it runs on, and takes back the record that it then makes.

#![no_main]

use std::sync::LazyLock;

use nas_sim::Simulation;
use nas_sim::ue_nas::*;

const HEADER: usize = 9;

/// A UE that has been given its stored record and its card, and the sleep record that goes with them.
static ASLEEP: LazyLock<(Ue, Vec<u8>)> = LazyLock::new(|| {
    let mut simulation = Simulation::new();
    simulation.run("ue mode=cs-ps active-time=1min\nuse registered t3324=1min t3412=1h").unwrap();
    let mut ue = simulation.ue().clone();
    // A choice of network changes the stored record, and so shows it.
    let plmn = ue.registration().cell().unwrap().plmn;
    let stored = give(&mut ue, Instant::ZERO, Input::Request(Request::SelectManually(plmn)));
    sleep(&mut ue, Instant::ZERO, &stored.unwrap()).unwrap()
});

/// Gives an input and confirms each write. The last record that was written.
fn give(ue: &mut Ue, now: Instant, input: Input<'_>) -> Option<Vec<u8>> {
    let mut written = None;
    for input in [input, Input::Stored, Input::Stored] {
        ue.handle(now, input, &mut |output: Output<'_>| {
            if let Output::Store(record) = output {
                written = Some(record.to_vec());
            }
        });
    }
    written
}

fn sleep(ue: &mut Ue, now: Instant, stored: &[u8]) -> Option<(Ue, Vec<u8>)> {
    let mut record = vec![0; MAX_SLEEP_RECORD];
    let length = ue.suspend(now, &mut record).ok()?;
    record.truncate(length);
    let card = UsimData::new("001010123456789".parse().unwrap());
    give(ue, Instant::ZERO, Input::restore(stored, None));
    give(ue, Instant::ZERO, Input::UsimInserted(&card));
    Some((ue.clone(), record))
}

/// Each three octets are a place in the body and its new value. One past the end makes it longer.
fn changed(record: &[u8], changes: &[u8]) -> Vec<u8> {
    let mut record = record[..record.len() - 4].to_vec();
    for &[high, low, value] in changes.as_chunks().0 {
        let at =
            HEADER + usize::from(u16::from_be_bytes([high, low])) % (record.len() - HEADER + 1);
        match record.get_mut(at) {
            Some(octet) => *octet = value,
            None => record.push(value),
        }
    }
    let length = record.len() as u16 + 4;
    record[3..5].copy_from_slice(&length.to_be_bytes());
    [&record[..], &crc32fast::hash(&record).to_be_bytes()].concat()
}

libfuzzer_sys::fuzz_target!(|octets: &[u8]| {
    let (fresh, record) = &*ASLEEP;
    let (mut ue, mut now) = (fresh.clone(), Instant::ZERO);
    let result = ue.resume(now, &changed(record, octets), Duration::from_secs(1));
    if result.is_err() {
        assert!(octets.len() >= 3, "the record itself is refused: {result:?}");
        return assert!(ue == *fresh, "a refusal has changed the UE");
    }
    let mut stored = give(&mut ue, now, Input::PowerOn).expect("a resume writes");
    let camped = Input::Radio(RadioEvent::Camped(Cell::eutran("001-01:1".parse().unwrap())));
    stored = give(&mut ue, now, camped).unwrap_or(stored);
    if let Some((mut next, record)) = sleep(&mut ue.clone(), now, &stored) {
        next.resume(now, &record, Duration::ZERO).expect("it takes its own record");
    }
    let data = Input::Request(Request::SendData(UserData::new(5, b"reading")));
    let released =
        Input::Radio(RadioEvent::Released(Domain::Ps, Release::new(ReleaseCause::Normal)));
    for input in
        [data, released, Input::Wake, Input::Request(Request::DataPending), Input::PowerOff]
    {
        if matches!(input, Input::Wake) {
            now = ue.next_deadline().unwrap_or(now).max(now);
        }
        give(&mut ue, now, input);
    }
});
