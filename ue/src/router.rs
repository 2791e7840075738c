//! Where the machines' actions go: to the host, or into a queue for the other machines.

use core::ops::Range;

use heapless::Deque;
use nas_core::host::{Indication, Notice, RadioRequest};
use nas_core::machine::{Action, Signal, Sink, Uplink};
use nas_core::security::Engine;
use zeroize::Zeroize;

use crate::{Host, Output};

/// What one machine has left for the others. A message has this many octets in the store.
#[derive(Clone, Copy)]
pub(crate) enum Pending {
    Signal(Signal),
    Carry(u16),
    Deliver(u16, bool),
}

pub(crate) struct Router<'w, 'h> {
    pub host: &'h mut dyn Host,
    pub engine: &'h mut dyn Engine,
    pub queue: Deque<Pending, 16>,
    /// The messages of the queue, in its order. Behind them an uplink is protected.
    store: &'w mut [u8],
    /// Where they are in it. The room is free again once the last is taken.
    held: Range<usize>,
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
        self.host.output(Output::Indication(Indication::Notice(notice)));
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

    fn send(&mut self, uplink: &Uplink<'_>) {
        let Uplink { domain, establishment, .. } = *uplink;
        let plain = uplink.message.octets();
        let Some(protection) = uplink.protection.filter(|_| cfg!(feature = "eps")) else {
            return self.host.output(Output::Uplink { pdu: plain, plain, domain, establishment });
        };
        let free = self.store.get_mut(self.held.end..).unwrap_or_default();
        let Ok(pdu) = protection.protect(self.engine, plain, free) else {
            return self.notify(Notice::NotSent);
        };
        self.host.output(Output::Uplink { pdu, plain, domain, establishment });
        // It may be an AUTHENTICATION RESPONSE, with its RES.
        let length = pdu.len();
        free.get_mut(..length).unwrap_or_default().zeroize();
    }
}

/// Copies octets to the start of `out`, if they fit.
fn copy<'o>(octets: &[u8], out: &'o mut [u8]) -> Option<&'o [u8]> {
    let out = out.get_mut(..octets.len())?;
    out.iter_mut().zip(octets).for_each(|(to, from)| *to = *from);
    Some(out)
}

impl Sink for Router<'_, '_> {
    fn emit(&mut self, action: &Action<'_>) {
        let output = match *action {
            Action::Send(ref uplink) => return self.send(uplink),
            Action::Signal(signal) => return self.enqueue(Some(Pending::Signal(signal))),
            Action::Carry(octets) => {
                let kept = self.keep(octets);
                return self.enqueue(kept.map(Pending::Carry));
            }
            Action::Deliver(octets, protected) => {
                let kept = self.keep(octets);
                return self.enqueue(kept.map(|length| Pending::Deliver(length, protected)));
            }
            Action::Radio(request) => Output::Radio(request),
            Action::Sign(protection, octets) if cfg!(feature = "eps") => {
                let Ok(mac) = protection.mac(self.engine, &octets) else { return };
                Output::Radio(RadioRequest::nas_mac(mac, protection.count() as u8 & 0x1f))
            }
            Action::Authenticate(challenge) => Output::Authenticate(challenge),
            Action::Indicate(indication) => Output::Indication(indication),
            Action::Payload(payload, octets) => Output::Payload(payload, octets),
            Action::Trace(trace) => Output::Trace(trace),
            _ => return,
        };
        self.host.output(output);
    }
}
