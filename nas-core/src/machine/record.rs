//! Actions kept as a value, for tests and tools.

use core::fmt;

use super::{Action, Signal, Sink, Uplink};
use crate::Direction;
use crate::host::{Challenge, Domain, Establishment, Indication, Payload, RadioRequest, Trace};
use crate::message::Message;
use crate::security::Protection;

/// An action without its octets.
#[derive(Clone, Copy)]
enum Kept {
    Send(Direction, Domain, Option<Protection>, Option<Establishment>),
    Carry,
    Deliver(bool),
    Radio(RadioRequest),
    Sign(Protection, [u8; 4]),
    Authenticate(Challenge),
    Indicate(Indication),
    Payload(Payload),
    Signal(Signal),
    Trace(Trace),
}

/// The actions of one transition, in order.
///
/// An ordinary step fits in the value itself, and a longer one goes on in the heap, so none is
/// dropped. That takes the feature `heap`, which each machine's crate has by default, and an
/// operating system. Otherwise there is room for 96 actions with 4 KiB of messages and payloads:
/// use [`Standalone::step`](super::Standalone::step), which has no limit.
#[derive(Clone, Default)]
pub struct Actions(room::Room);

#[cfg(all(feature = "heap", not(target_os = "none")))]
mod room {
    use smallvec::SmallVec;

    #[derive(Clone, Default)]
    pub(super) struct Room {
        /// Each action, and how many of the octets are its own.
        pub kept: SmallVec<[(super::Kept, usize); 16]>,
        pub octets: SmallVec<[u8; 256]>,
    }

    impl Room {
        pub fn keep(&mut self, kept: super::Kept, octets: &[u8]) {
            self.octets.extend_from_slice(octets);
            self.kept.push((kept, octets.len()));
        }

        pub fn has_overflowed(&self) -> bool {
            false
        }
    }
}

#[cfg(not(all(feature = "heap", not(target_os = "none"))))]
mod room {
    use heapless::Vec;

    #[derive(Clone, Default)]
    pub(super) struct Room {
        /// Each action, and how many of the octets are its own.
        pub kept: Vec<(super::Kept, usize), 96>,
        pub octets: Vec<u8, 4096>,
        has_overflowed: bool,
    }

    impl Room {
        pub fn keep(&mut self, kept: super::Kept, octets: &[u8]) {
            if self.kept.is_full()
                || self.octets.extend_from_slice(octets).is_err()
                || self.kept.push((kept, octets.len())).is_err()
            {
                self.has_overflowed = true;
            }
        }

        pub fn has_overflowed(&self) -> bool {
            self.has_overflowed
        }
    }
}

impl Actions {
    /// The actions, in order.
    pub fn iter(&self) -> impl Iterator<Item = Action<'_>> {
        let mut rest = self.0.octets.as_slice();
        self.0.kept.iter().filter_map(move |(kept, length)| {
            let octets = rest.split_off(..*length)?;
            kept.with_octets(octets)
        })
    }

    /// The messages sent to the network, in order.
    pub fn sent(&self) -> impl Iterator<Item = Uplink<'_>> {
        self.iter().filter_map(|action| match action {
            Action::Send(uplink) => Some(uplink),
            _ => None,
        })
    }

    /// Whether some did not fit, which can happen only with no heap.
    pub fn is_truncated(&self) -> bool {
        self.0.has_overflowed()
    }
}

impl Kept {
    fn with_octets<'a>(&'a self, octets: &'a [u8]) -> Option<Action<'a>> {
        Some(match *self {
            Self::Send(direction, domain, ref protection, establishment) => Action::Send(Uplink {
                // They were a message in this direction, so they decode again.
                message: Message::decode(octets, direction).ok()?,
                domain,
                protection: protection.as_ref(),
                establishment,
            }),
            Self::Carry => Action::Carry(octets),
            Self::Deliver(protected) => Action::Deliver(octets, protected),
            Self::Radio(request) => Action::Radio(request),
            Self::Sign(ref protection, octets) => Action::Sign(protection, octets),
            Self::Authenticate(challenge) => Action::Authenticate(challenge),
            Self::Indicate(indication) => Action::Indicate(indication),
            Self::Payload(payload) => Action::Payload(payload, octets),
            Self::Signal(signal) => Action::Signal(signal),
            Self::Trace(trace) => Action::Trace(trace),
        })
    }
}

impl Sink for Actions {
    fn emit(&mut self, action: &Action<'_>) {
        let room = &mut self.0;
        match *action {
            Action::Send(Uplink { ref message, domain, protection, establishment }) => {
                let kept =
                    Kept::Send(message.direction(), domain, protection.copied(), establishment);
                room.keep(kept, message.octets());
            }
            Action::Carry(octets) => room.keep(Kept::Carry, octets),
            Action::Deliver(octets, protected) => room.keep(Kept::Deliver(protected), octets),
            Action::Radio(request) => room.keep(Kept::Radio(request), &[]),
            Action::Sign(protection, octets) => room.keep(Kept::Sign(*protection, octets), &[]),
            Action::Authenticate(challenge) => room.keep(Kept::Authenticate(challenge), &[]),
            Action::Indicate(indication) => room.keep(Kept::Indicate(indication), &[]),
            Action::Payload(payload, octets) => room.keep(Kept::Payload(payload), octets),
            Action::Signal(signal) => room.keep(Kept::Signal(signal), &[]),
            Action::Trace(trace) => room.keep(Kept::Trace(trace), &[]),
        }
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

    #[cfg(feature = "heap")]
    #[test]
    fn the_record_is_small_and_keeps_any_number_of_actions() {
        assert!(size_of::<Actions>() <= 2048, "{}", size_of::<Actions>());
        let mut actions = Actions::default();
        (0..=255).for_each(|number| actions.emit(&Action::Carry(&[number; 8188])));
        assert!(!actions.is_truncated());
        assert_eq!(actions.iter().count(), 256);
        for (action, number) in actions.iter().zip(0..=255) {
            assert!(matches!(action, Action::Carry(octets) if octets == [number; 8188]));
        }
    }

    #[cfg(not(feature = "heap"))]
    #[test]
    fn with_no_heap_the_record_tells_when_it_is_past_96_actions_or_4_kib() {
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
