//! Gives hostile but well-signed PDUs, of growing length, to a UE whose lists are full.
//!
//! `benches/report` runs it under callgrind, which counts each call of `measured`. It prints a
//! line for each call: the case, then the PDU's length.

use std::hint::black_box;

use nas_benches::life::CARD;
use nas_benches::phone::{HOME, Phone, World};
use nas_benches::tower::{Answer, Pdu, Tower};
use ue_nas::capacity::{
    BEARERS, CSGS, FORBIDDEN_PLMNS, FORBIDDEN_TAS, HOME_PLMNS, PREFERRED_PLMNS,
};
use ue_nas::identity::{CsgId, Plmn};
use ue_nas::security::{Ciphering, HeaderType, Integrity, NasKeys, Protection, Software};
use ue_nas::{
    Cell, Csg, Direction, Input, Instant, MAX_PDU, Output, PreferredPlmn, RadioEvent, Rats, Ue,
    work_buffer_size,
};

const SECURITY_HEADER: usize = 6;

/// A UE that awaits a downlink PDU, and how to protect one for it.
#[derive(Clone)]
struct Waiting {
    ue: Ue,
    now: Instant,
    count: u32,
}

impl Waiting {
    fn give(&mut self, keys: NasKeys, plain: &[u8], step: fn(&mut Ue, Instant, &[u8], &mut [u8])) {
        let protection =
            Protection::new(HeaderType::Ciphered, Direction::Downlink, self.count, keys);
        let mut buffer = [0; MAX_PDU];
        let pdu = protection.protect(&mut Software, plain, &mut buffer).expect("a PDU that fits");
        assert_eq!(self.ue.peek(pdu, &mut [0; MAX_PDU]), Some(plain));
        step(&mut self.ue, self.now, pdu, &mut [0; work_buffer_size(MAX_PDU)]);
        self.count += 1;
    }
}

fn unmeasured(ue: &mut Ue, now: Instant, pdu: &[u8], work: &mut [u8]) {
    let mut host = |output: Output<'_>| _ = black_box(&output);
    ue.step(now, &Input::Downlink(pdu), work, &mut Software, &mut host);
}

#[inline(never)]
#[unsafe(no_mangle)]
fn measured(ue: &mut Ue, now: Instant, pdu: &[u8], work: &mut [u8]) {
    unmeasured(black_box(ue), now, pdu, work);
}

struct Network {
    cell: Cell,
    /// The UE before each ciphered PDU.
    waiting: Vec<Waiting>,
}

impl World for Network {
    /// Forbids every area but the home cell's, half of them by each cause.
    fn answer(&mut self, tower: &mut Tower, pdu: &[u8]) -> Option<Answer> {
        if self.cell.area_code == HOME.area_code {
            return tower.answer(pdu, &HOME);
        }
        let cause = if self.cell.area_code.is_multiple_of(2) { 12 } else { 15 };
        Some(Answer { pdu: Pdu::from_array([0x07, 0x44, cause]), release: true, secure: false })
    }

    fn cell(&self) -> Cell {
        self.cell
    }

    fn watch(&mut self, ue: &Ue, now: Instant, input: &Input<'_>) {
        if let Input::Downlink(&[0x27, _, _, _, _, count, ..]) = *input {
            self.waiting.push(Waiting { ue: ue.clone(), now, count: count.into() });
        }
    }
}

/// A UE that awaits ATTACH ACCEPT, one that awaits TRACKING AREA UPDATE ACCEPT, and their keys.
fn crowded_ues(algorithms: (Ciphering, Integrity)) -> (Waiting, Waiting, NasKeys) {
    let plmns = |mcc, count| (0..count).map(move |mnc| Plmn::new(mcc, mnc as u16, 3));
    let home: Vec<_> = plmns(2, HOME_PLMNS - 1).chain([HOME.plmn]).collect();
    let forbidden: Vec<_> = plmns(3, FORBIDDEN_PLMNS).collect();
    let preferred: Vec<_> =
        plmns(4, PREFERRED_PLMNS).map(|plmn| PreferredPlmn { plmn, rats: Rats::ALL }).collect();
    let id = CsgId::new(1);
    let csgs: Vec<_> = plmns(5, CSGS).map(|plmn| Csg { plmn, id }).collect();
    let mut card = CARD;
    (card.equivalent_home_plmns, card.user_plmns) = (&home, &preferred);
    (card.forbidden_plmns, card.allowed_csgs, card.operator_csgs) =
        (Some(&forbidden[..]), Some(&csgs[..]), &csgs[..]);

    let (mut phone, mut network) = (Phone::new(1), Network { cell: HOME, waiting: Vec::new() });
    phone.tower.algorithms = algorithms;
    network.cell.area_code = 2;
    phone.give(Instant::ZERO, Input::UsimInserted(&card), &mut network);
    phone.give(Instant::ZERO, Input::PowerOn, &mut network);
    for area in (3..2 + 2 * FORBIDDEN_TAS as u16).chain([HOME.area_code]) {
        network.cell.area_code = area;
        phone.give(Instant::ZERO, Input::Radio(RadioEvent::Camped(network.cell)), &mut network);
    }
    phone.give(phone.ue.next_deadline().expect("T3412"), Input::Wake, &mut network);
    let keys = phone.tower.keys.expect("a security context");
    let [attaching, mut updating] = network.waiting.try_into().ok().expect("two accepts");
    for bearer in 6..5 + BEARERS as u8 {
        let dedicated =
            [bearer << 4 | 2, 0, 0xc5, 5, 1, 9, 6, 0x21, 0x30 | bearer, bearer, 2, 0x30, 17];
        updating.give(keys, &dedicated, unmeasured);
    }
    assert_eq!(updating.ue.sessions().bearers().count(), BEARERS);
    assert_eq!(updating.ue.registration().forbidden_tas_for_roaming().len(), FORBIDDEN_TAS);
    assert_eq!(
        updating.ue.registration().forbidden_tas_for_regional_service().len(),
        FORBIDDEN_TAS
    );
    (attaching, updating, keys)
}

/// A message: `head`, then as many of `unit` as fit. With `wrapped`, those octets come between the
/// two, after a length that covers the rest.
struct Case {
    name: &'static str,
    head: &'static [u8],
    wrapped: Option<&'static [u8]>,
    unit: &'static [u8],
}

impl Case {
    fn plain(&self, length: usize) -> Vec<u8> {
        let fixed = self.head.len() + self.wrapped.map_or(0, |start| 2 + start.len());
        let filling = self.unit.repeat((length - SECURITY_HEADER - fixed) / self.unit.len());
        let Some(start) = self.wrapped else { return [self.head, &filling].concat() };
        let inner = (start.len() + filling.len()) as u16;
        [self.head, &inner.to_be_bytes(), start, &filling].concat()
    }
}

const ATTACH: &[u8] = b"\x07\x42\x01\x26\x06\x00\x00\xf1\x10\x00\x01";
const DEFAULT_BEARER: &[u8] = b"\x52\x01\xc1\x01\x09\x04\x03iot\x05\x01\x0a\x00\x00\x02";

#[rustfmt::skip]
const CASES: [Case; 11] = [
    Case { name: "update accept of unknown IEs", head: b"\x07\x49\0", wrapped: None, unit: b"\x80" },
    Case { name: "update accept of repeated IEs", head: b"\x07\x49\0", wrapped: None, unit: b"\xb0" },
    Case { name: "update accept of padding", head: b"\x07\x49\0", wrapped: None, unit: b"\0" },
    Case { name: "update accept of emergency numbers", head: b"\x07\x49\0\x7a", wrapped: Some(b"\0"), unit: b"\x01\x11\0" },
    Case { name: "attach accept with a bearer of unknown IEs", head: ATTACH, wrapped: Some(DEFAULT_BEARER), unit: b"\x80" },
    Case { name: "bearer modification of unknown IEs", head: b"\x52\0\xc9", wrapped: None, unit: b"\x90" },
    Case { name: "bearer modification of repeated IEs", head: b"\x52\0\xc9", wrapped: None, unit: b"\x81" },
    Case { name: "bearer modification of unknown empty IEs", head: b"\x52\0\xc9", wrapped: None, unit: b"\x11\0" },
    Case { name: "bearer modification of repeated empty IEs", head: b"\x52\0\xc9", wrapped: None, unit: b"\x27\0" },
    Case { name: "bearer modification of empty options", head: b"\x52\0\xc9\x7b", wrapped: Some(b"\x80"), unit: b"\0\x0d\0" },
    Case { name: "user data", head: b"\x52\0\xeb", wrapped: Some(b""), unit: b"\x55" },
];

fn main() {
    for algorithms in [
        (Ciphering::Snow3g, Integrity::Snow3g),
        (Ciphering::Aes, Integrity::Aes),
        (Ciphering::Zuc, Integrity::Zuc),
    ] {
        let (attaching, updating, keys) = crowded_ues(algorithms);
        for case in &CASES {
            for length in [MAX_PDU / 4, MAX_PDU / 2, MAX_PDU] {
                let plain = case.plain(length);
                let waiting = if case.head == ATTACH { &attaching } else { &updating };
                waiting.clone().give(keys, &plain, measured);
                println!("{}, {:?}\t{}", case.name, algorithms.0, SECURITY_HEADER + plain.len());
            }
        }
    }
}
