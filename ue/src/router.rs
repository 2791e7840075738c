//! Where the machines' actions go: to the host, or into a queue for the other machines.

use heapless::Deque;
use nas_core::host::{Indication, Notice, RadioRequest};
use nas_core::machine::{Action, Signal, Sink, Uplink};
use nas_core::security::Engine;

use crate::{Host, Output};

/// What one machine has left for the others.
#[derive(Clone, Copy)]
pub(crate) enum Pending<'w> {
    Signal(Signal),
    Carry(&'w [u8]),
    Deliver(&'w [u8], bool),
}

pub(crate) struct Router<'w, 'h> {
    pub host: &'h mut dyn Host,
    pub engine: &'h mut dyn Engine,
    /// What is left of the work buffer.
    pub free: &'w mut [u8],
    pub queue: Deque<Pending<'w>, 16>,
    /// The last word on power saving mode.
    pub power_saving: Option<bool>,
}

impl<'w> Router<'w, '_> {
    /// Takes part of the work buffer for the rest of the call.
    pub fn reserve(&mut self, length: usize) -> Option<&'w mut [u8]> {
        if length > self.free.len() {
            return None;
        }
        let (taken, rest) = core::mem::take(&mut self.free).split_at_mut_checked(length)?;
        self.free = rest;
        Some(taken)
    }

    pub fn notify(&mut self, notice: Notice) {
        self.host.output(Output::Indication(Indication::Notice(notice)));
    }

    fn keep(&mut self, octets: &[u8]) -> Option<&'w [u8]> {
        let copy = self.reserve(octets.len())?;
        copy.iter_mut().zip(octets).for_each(|(to, from)| *to = *from);
        Some(copy)
    }

    fn enqueue(&mut self, pending: Option<Pending<'w>>) {
        if pending.is_none_or(|pending| self.queue.push_back(pending).is_err()) {
            self.notify(Notice::NotSent);
        }
    }

    fn send(&mut self, uplink: &Uplink<'_>) {
        let Uplink { domain, establishment, .. } = *uplink;
        let plain = uplink.message.octets();
        let pdu = match uplink.protection {
            Some(protection) if cfg!(feature = "lte") => {
                protection.protect(self.engine, plain, self.free).ok()
            }
            _ => Some(plain),
        };
        match pdu {
            Some(pdu) => self.host.output(Output::Uplink { pdu, plain, domain, establishment }),
            None => self.notify(Notice::NotSent),
        }
    }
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
                return self.enqueue(kept.map(|octets| Pending::Deliver(octets, protected)));
            }
            Action::Radio(request) => {
                if let RadioRequest::PowerSaving(on) = request {
                    self.power_saving = Some(on);
                }
                Output::Radio(request)
            }
            Action::Sign(protection, octets) if cfg!(feature = "lte") => {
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
