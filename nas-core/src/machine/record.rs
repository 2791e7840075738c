//! Actions kept as a value, for tests and tools.

use core::fmt;
use core::ops::Range;

use heapless::Vec;

use super::{Action, Sink, Uplink};
use crate::Direction;
use crate::host::{Domain, Establishment, Payload};
use crate::message::Message;
use crate::security::Protection;

#[derive(Clone)]
#[allow(clippy::large_enum_variant)] // There is no heap to box on.
enum Kept {
    Send(Domain, Option<Protection>, Option<Establishment>),
    Sign(Protection, [u8; 4]),
    Carry,
    Deliver(bool),
    Payload(Payload),
    Whole(Action<'static>),
}

/// The actions of one transition: up to 96, with 4 KiB of messages and payloads.
#[derive(Clone, Default)]
pub struct Actions {
    kept: Vec<(Kept, Range<usize>), 96>,
    octets: Vec<u8, 4096>,
    truncated: bool,
}

impl Actions {
    /// The actions, in order.
    pub fn iter(&self) -> impl Iterator<Item = Action<'_>> {
        self.kept.iter().filter_map(|(kept, range)| {
            let octets = self.octets.get(range.clone())?;
            Some(match *kept {
                Kept::Send(domain, ref protection, establishment) => Action::Send(Uplink {
                    message: Message::decode(octets, Direction::Uplink).ok()?,
                    domain,
                    protection: protection.as_ref(),
                    establishment,
                }),
                Kept::Sign(ref protection, octets) => Action::Sign(protection, octets),
                Kept::Carry => Action::Carry(octets),
                Kept::Deliver(protected) => Action::Deliver(octets, protected),
                Kept::Payload(payload) => Action::Payload(payload, octets),
                Kept::Whole(ref action) => action.clone(),
            })
        })
    }

    /// The messages sent to the network, in order.
    pub fn sent(&self) -> impl Iterator<Item = Uplink<'_>> {
        self.iter().filter_map(|action| match action {
            Action::Send(uplink) => Some(uplink),
            _ => None,
        })
    }

    /// Whether some did not fit. A [`Sink`] of your own has no limit.
    pub fn is_truncated(&self) -> bool {
        self.truncated
    }
}

impl Sink for Actions {
    fn emit(&mut self, action: &Action<'_>) {
        let whole = |action| (Kept::Whole(action), &[][..]);
        let (kept, octets) = match *action {
            Action::Send(Uplink { ref message, domain, protection, establishment }) => {
                (Kept::Send(domain, protection.copied(), establishment), message.octets())
            }
            Action::Sign(protection, octets) => (Kept::Sign(*protection, octets), &[][..]),
            Action::Carry(octets) => (Kept::Carry, octets),
            Action::Deliver(octets, protected) => (Kept::Deliver(protected), octets),
            Action::Payload(payload, octets) => (Kept::Payload(payload), octets),
            Action::Radio(request) => whole(Action::Radio(request)),
            Action::Authenticate(challenge) => whole(Action::Authenticate(challenge)),
            Action::Indicate(indication) => whole(Action::Indicate(indication)),
            Action::Signal(signal) => whole(Action::Signal(signal)),
            Action::Trace(trace) => whole(Action::Trace(trace)),
        };
        let start = self.octets.len();
        self.truncated |= self.octets.extend_from_slice(octets).is_err()
            || self.kept.push((kept, start..self.octets.len())).is_err();
    }
}

impl fmt::Debug for Actions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

#[cfg(test)]
mod tests {
    use super::{Action, Actions, Sink};

    #[test]
    fn the_record_tells_when_it_is_past_96_actions_or_4_kib() {
        for (fitting, octets) in [(96, &[0][..]), (4, &[0; 1024])] {
            let mut actions = Actions::default();
            (0..fitting).for_each(|_| actions.emit(&Action::Carry(octets)));
            assert!(!actions.is_truncated());
            actions.emit(&Action::Carry(&[0]));
            assert!(actions.is_truncated());
            assert_eq!(actions.iter().count(), fitting);
        }
    }
}
