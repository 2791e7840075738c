//! Where the machines' actions go: to the host, or into a queue for the other machines.

use core::ops::Range;

use heapless::Deque;
use nas_core::facts::LTE;
use nas_core::host::{Challenge, Indication, Notice, Payload, RadioRequest, Trace};
use nas_core::machine::Signal;
use nas_core::message::Message;
use nas_core::runtime::{Outlet, Route};
use nas_core::security::{Engine, Protection};
use zeroize::Zeroize;

use crate::{Host, Output};

/// What one machine has left for the others. A message has this many octets in the store.
#[derive(Clone, Copy)]
pub(crate) enum Pending {
    Signal(Signal),
    Carry(u16),
    Deliver(u16, bool),
}

#[repr(C)] // The nearest fields take the least flash to reach.
pub(crate) struct Router<'w, 'h> {
    pub host: &'h mut dyn Host,
    pub engine: &'h mut dyn Engine,
    /// The messages of the queue, in its order. Behind them an uplink is protected.
    store: &'w mut [u8],
    /// Where they are in it. The room is free again once the last is taken.
    held: Range<usize>,
    pub queue: Deque<Pending, 16>,
}

impl<'w, 'h> Router<'w, 'h> {
    pub fn new(host: &'h mut dyn Host, engine: &'h mut dyn Engine, store: &'w mut [u8]) -> Self {
        Self { host, engine, queue: Deque::new(), store, held: 0..0 }
    }

    /// Moves the oldest message out of the store.
    pub fn take<'o>(&mut self, length: u16, out: &'o mut [u8]) -> Option<&'o [u8]> {
        let place = self.held.start..self.held.start + usize::from(length);
        self.held.start = place.end;
        if self.held.is_empty() {
            self.held = 0..0;
        }
        copy(self.store.get(place)?, out)
    }

    pub fn notify(&mut self, notice: Notice) {
        self.indicate(&Indication::Notice(notice));
    }

    /// Stores a message that the queue has room for, and gives its length.
    fn keep(&mut self, octets: &[u8]) -> Option<u16> {
        if self.queue.is_full() {
            return None;
        }
        let length = u16::try_from(octets.len()).ok()?;
        copy(octets, self.store.get_mut(self.held.end..)?)?;
        self.held.end += octets.len();
        Some(length)
    }

    fn enqueue(&mut self, pending: Option<Pending>) {
        if pending.is_none_or(|pending| self.queue.push_back(pending).is_err()) {
            self.notify(Notice::NotSent);
        }
    }
}

/// Copies octets to the start of `out`, if they fit.
fn copy<'o>(octets: &[u8], out: &'o mut [u8]) -> Option<&'o [u8]> {
    let out = out.get_mut(..octets.len())?;
    out.iter_mut().zip(octets).for_each(|(to, from)| *to = *from);
    Some(out)
}

impl Outlet for Router<'_, '_> {
    fn send(&mut self, message: &Message<'_>, route: &Route<'_>) {
        let Route { domain, protection, establishment } = *route;
        let plain = message.octets();
        let free = self.store.get_mut(self.held.end..).unwrap_or_default();
        let (pdu, written) = match protection {
            Some(protection) if LTE => match protection.protect(self.engine, plain, free) {
                Ok(pdu) => (pdu, pdu.len()),
                Err(_) => return self.notify(Notice::NotSent),
            },
            _ => (plain, 0),
        };
        self.host.output(Output::Uplink { pdu, plain, domain, establishment });
        // It may be an AUTHENTICATION RESPONSE, with its RES.
        free.get_mut(..written).unwrap_or_default().zeroize();
    }

    fn carry(&mut self, octets: &[u8]) {
        let kept = self.keep(octets);
        self.enqueue(kept.map(Pending::Carry));
    }

    fn deliver(&mut self, octets: &[u8], protected: bool) {
        let kept = self.keep(octets);
        self.enqueue(kept.map(|length| Pending::Deliver(length, protected)));
    }

    fn radio(&mut self, request: &RadioRequest) {
        self.host.output(Output::Radio(*request));
    }

    fn sign(&mut self, protection: &Protection, octets: [u8; 4]) {
        if LTE && let Ok(mac) = protection.mac(self.engine, &octets) {
            self.radio(&RadioRequest::nas_mac(mac, protection.count() as u8 & 0x1f));
        }
    }

    fn authenticate(&mut self, challenge: &Challenge) {
        self.host.output(Output::Authenticate(*challenge));
    }

    fn indicate(&mut self, indication: &Indication) {
        self.host.output(Output::Indication(*indication));
    }

    fn payload(&mut self, payload: Payload, octets: &[u8]) {
        self.host.output(Output::Payload(payload, octets));
    }

    fn signal(&mut self, signal: Signal) {
        self.enqueue(Some(Pending::Signal(signal)));
    }

    fn trace(&mut self, trace: &Trace) {
        self.host.output(Output::Trace(*trace));
    }
}
