//! One UE on a radio network, and the checks that every test makes of its ladder.

use std::time::Instant;

use nas_ran::{Carried, Entry, Fleet, Happening, Phone, RadioNetwork};
use ue_nas::identity::{Imeisv, Plmn};
use ue_nas::message::Message;
use ue_nas::security::{Credentials, Key128, SoftUsim};
use ue_nas::{Cell, Config, Duration, Indication, Input, Mode, Notice, Request, Timer, Ue};

use crate::cores::{K, OPC, PATIENCE};

pub const HOME: Plmn = Plmn::new(1, 1, 2);

pub fn usim(k: u128) -> SoftUsim {
    let key = |number: u128| Key128::new(number.to_be_bytes());
    SoftUsim::new(Credentials::milenage(key(k), key(OPC)))
}

pub fn phone(imsi: &str, mode: Mode, cell: Cell) -> Phone {
    let mut config = Config::new();
    (config.mode, config.storage) = (mode, true);
    config.imeisv = Imeisv::new("0010100000000101").unwrap();
    Phone::new(config, imsi.parse().unwrap(), usim(K), cell)
}

pub struct Bench<N> {
    pub fleet: Fleet<N>,
    /// What has happened and is not yet matched by `expect`.
    pending: Vec<Entry>,
    /// What the last `expect` matched.
    matched: Vec<Entry>,
}

impl<N: RadioNetwork> Bench<N> {
    pub fn switched_on(network: N, phone: Phone) -> Self {
        let mut fleet = Fleet::new(network, vec![phone]);
        fleet.switch_on(0);
        Self { fleet, pending: vec![], matched: vec![] }
    }

    pub fn ue(&self) -> &Ue {
        &self.fleet.phones[0].ue
    }

    pub fn request(&mut self, request: Request<'_>) {
        self.fleet.give(0, Input::Request(request));
    }

    /// Jumps to the expiry of a running timer.
    pub fn skip_to(&mut self, timer: Timer) {
        let deadline = self.ue().timers().find(|(running, _)| *running == timer);
        self.fleet.skip(deadline.expect("the timer is not running").1 - self.fleet.now());
        self.fleet.give(0, Input::Wake);
    }

    /// Runs until these, and no other messages, have passed in this order. `released` stands for
    /// the end of the connection. Any warning from the radio network fails the test.
    #[track_caller]
    pub fn expect(&mut self, expected: &[&str]) {
        let deadline = Instant::now() + PATIENCE;
        self.matched.clear();
        for expected in expected {
            let found = loop {
                if let Some(name) = self.next_entry().as_ref().and_then(name) {
                    break name;
                }
                assert!(Instant::now() < deadline, "there was no {expected}");
            };
            assert_eq!(found, *expected);
        }
        let rest = self.pending.iter().take_while(|entry| name(entry).is_none()).count();
        self.matched.extend(self.pending.drain(..rest));
    }

    /// Runs until the radio network makes this note, with no message before it.
    #[track_caller]
    pub fn expect_note(&mut self, text: &str) {
        let deadline = Instant::now() + PATIENCE;
        while !self.has_note(text) {
            assert_eq!(self.next_entry().as_ref().and_then(name), None);
            assert!(Instant::now() < deadline, "there was no note that {text}");
        }
    }

    /// Runs until the UE is as wanted, by whatever messages.
    #[track_caller]
    pub fn run_until(&mut self, is_wanted: impl Fn(&Ue) -> bool) {
        let deadline = Instant::now() + PATIENCE;
        while self.next_entry().is_some() || !is_wanted(self.ue()) {
            assert!(Instant::now() < deadline, "the UE never got there");
        }
    }

    fn next_entry(&mut self) -> Option<Entry> {
        if self.pending.is_empty() {
            self.pending = self.fleet.take_ladder();
            if self.pending.is_empty() {
                self.fleet.turn(Duration::from_millis(100)).unwrap();
                self.pending = self.fleet.take_ladder();
            }
            for entry in &self.pending {
                println!("{entry:#}");
                assert!(!matches!(entry.what, Happening::Warning(_)), "{entry}");
            }
            return None;
        }
        self.matched.push(self.pending.remove(0));
        self.matched.last().cloned()
    }

    /// A field of the first matched message of this name.
    #[track_caller]
    pub fn field(&self, message: &str, field: &str) -> String {
        let mut messages = self.matched.iter().filter_map(decoded);
        let found = messages.find(|found| found.name() == message).expect("no such message");
        found.text(field).unwrap().to_string()
    }

    /// The PDU and the plain text of the same.
    pub fn octets(&self, message: &str) -> (&[u8], &[u8]) {
        match self.matched.iter().find(|entry| name(entry) == Some(message)) {
            Some(Entry { what: Happening::Message(Carried { pdu, plain, .. }), .. }) => {
                (pdu, plain)
            }
            _ => panic!("there was no {message}"),
        }
    }

    pub fn notices(&self) -> Vec<Notice> {
        let notice = |entry: &Entry| match entry.what {
            Happening::Indication(Indication::Notice(notice)) => Some(notice),
            _ => None,
        };
        self.matched.iter().filter_map(notice).collect()
    }

    pub fn has_note(&self, text: &str) -> bool {
        let says =
            |entry: &Entry| matches!(&entry.what, Happening::Note(note) if note.contains(text));
        self.matched.iter().any(says)
    }

    /// The IPv4 address of the one bearer.
    pub fn address(&self) -> String {
        let bearers: Vec<_> = self.ue().sessions().bearers().collect();
        assert_eq!(bearers.len(), 1);
        bearers[0].address().and_then(|address| address.ipv4()).expect("no address").to_string()
    }
}

fn decoded(entry: &Entry) -> Option<Message<'_>> {
    let Happening::Message(Carried { direction, plain, .. }) = &entry.what else { return None };
    Message::decode(plain, *direction).ok()
}

fn name(entry: &Entry) -> Option<&'static str> {
    match entry.what {
        Happening::Message(_) => Some(decoded(entry).map_or("unreadable", |found| found.name())),
        Happening::Released(_) => Some("released"),
        _ => None,
    }
}
