//! One pool of octets for every value whose length varies, so that a short APN costs little.

use core::fmt;

use nas_core::capacity::{BEARER_OCTETS, BEARERS};
use nas_core::ie::{Ie, Writer};
use nas_core::runtime::sleep::{Persist, Tape};

use crate::table::Place;

const SIZE: usize = BEARERS * BEARER_OCTETS;

/// What a bearer can keep. Each is held as the value of its IE, if it has one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Item {
    // Of a connection, kept by its default bearer.
    Apn,
    Login,
    Address,
    DnsIpv4,
    DnsIpv6,
    Ambr,
    WlanOffload,
    ServingPlmnRate,
    // Of each bearer.
    EpsQos,
    Qos,
    LlcSapi,
    RadioPriority,
    PacketFlowId,
    Filters,
    // Of a dedicated bearer that the user asked for, for asking again.
    AskedQos,
    AskedTft,
    // Of a pending request, for its retransmission.
    WantedQos,
    WantedTft,
    /// The PDP address or the linked TI that the network named, or the cause of a deactivation.
    Detail,
}

impl Item {
    pub fn is_of_connection(self) -> bool {
        (self as u8) < Self::EpsQos as u8
    }
}

/// The keys that each row has. Sleep records hold them, so there are some to spare.
const ITEMS: u8 = 23;
const _: () = assert!((Item::Detail as u8) < ITEMS);

/// The key and the length, which stand before each value.
const HEAD: usize = 2;

/// Records of a key, a length and a value. The octets after the last are zero.
#[derive(Clone, PartialEq, Eq, Hash)]
#[repr(C)]
pub(crate) struct Store {
    used: u16,
    octets: [u8; SIZE],
}

/// The value of an IE of any type.
pub(crate) trait Encode {
    fn write(&self, out: &mut Writer<'_>);
}

impl<'a, T: Ie<'a>> Encode for T {
    fn write(&self, out: &mut Writer<'_>) {
        self.encode(out);
    }
}

impl Store {
    pub const EMPTY: Self = Self { used: 0, octets: [0; SIZE] };

    pub fn get(&self, at: Place, item: Item) -> Option<&[u8]> {
        let [_, length, rest @ ..] = self.octets.get(self.find(at, item, item)?..)? else {
            return None;
        };
        rest.get(..usize::from(*length))
    }

    pub fn get_mut(&mut self, at: Place, item: Item) -> Option<&mut [u8]> {
        let start = self.find(at, item, item)?;
        let [_, length, rest @ ..] = self.octets.get_mut(start..)? else { return None };
        rest.get_mut(..usize::from(*length))
    }

    /// An item, or no octets if it has no value.
    pub fn octets(&self, at: Place, item: Item) -> &[u8] {
        self.get(at, item).unwrap_or_default()
    }

    pub fn has(&self, at: Place, item: Item) -> bool {
        self.find(at, item, item).is_some()
    }

    pub fn value<'a, T: Ie<'a>>(&'a self, at: Place, item: Item) -> Option<T> {
        T::decode(self.get(at, item)?)
    }

    /// Replaces an item. If there is no room for the new value, the old one stays.
    #[must_use]
    pub fn put(&mut self, at: Place, item: Item, value: &[u8]) -> Option<()> {
        let length = u8::try_from(value.len()).ok()?;
        let freed = self.get(at, item).map_or(0, |old| HEAD + old.len());
        if usize::from(self.used) + HEAD + value.len() > SIZE + freed {
            return None;
        }
        if freed != 0 {
            self.remove(at, item);
        }
        let (head, rest) = self.octets.get_mut(self.used.into()..)?.split_first_chunk_mut()?;
        *head = [key(at, item), length];
        copy(value, rest);
        self.used += HEAD as u16 + u16::from(length);
        Some(())
    }

    /// Replaces an item that the machine can do without. If there is no room, it has no value.
    pub fn keep(&mut self, at: Place, item: Item, value: &[u8]) {
        self.remove(at, item);
        let _ = self.put(at, item, value);
    }

    /// [`put`](Self::put) for a value no longer than a PDP address or a QoS.
    #[must_use]
    pub fn put_value(&mut self, at: Place, item: Item, value: &dyn Encode) -> Option<()> {
        let mut buffer = [0; 24];
        let mut out = Writer::new(&mut buffer);
        value.write(&mut out);
        self.put(at, item, out.finish()?)
    }

    pub fn remove(&mut self, at: Place, item: Item) {
        self.remove_range(at, item, item);
    }

    /// Makes an item another, which must have no value.
    pub fn rename(&mut self, at: Place, item: Item, new: Item) {
        if let Some(start) = self.find(at, item, item) {
            self.octets[start.min(SIZE - 1)] = key(at, new);
        }
    }

    pub fn remove_range(&mut self, at: Place, first: Item, last: Item) {
        while let Some(start) = self.find(at, first, last) {
            let size = HEAD + usize::from(self.octet(start + 1));
            for to in start..usize::from(self.used).min(SIZE) {
                self.octets[to] = self.octet(to + size);
            }
            self.used = self.used.saturating_sub(size as u16);
        }
    }

    fn octet(&self, at: usize) -> u8 {
        self.octets.get(at).copied().unwrap_or(0)
    }

    /// Where the record of one of these items starts.
    fn find(&self, at: Place, first: Item, last: Item) -> Option<usize> {
        let (first, others) = (key(at, first), last as u8 - first as u8);
        let mut start = 0;
        while start + HEAD <= usize::from(self.used).min(SIZE) {
            if self.octet(start).wrapping_sub(first) <= others {
                return Some(start);
            }
            start += HEAD + usize::from(self.octet(start + 1));
        }
        None
    }
}

/// 11 bearers of 23 items fit an octet.
fn key(at: Place, item: Item) -> u8 {
    at.index() as u8 * ITEMS + item as u8
}

/// Copies as many of the octets as fit the buffer, and gives the copy.
pub(crate) fn copy<'b>(octets: &[u8], buffer: &'b mut [u8]) -> &'b [u8] {
    for (place, &octet) in buffer.iter_mut().zip(octets) {
        *place = octet;
    }
    buffer.get(..octets.len()).unwrap_or(buffer)
}

/// The contents stay hidden, since they include passwords.
impl fmt::Debug for Store {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Store").field("used", &self.used).finish_non_exhaustive()
    }
}

/// Its octets as they are, so the order of `Item` and the form of each value are part of the format.
impl Persist for Store {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let used = tape.count(self.used.into(), SIZE);
        tape.put(&mut self.used, Some(used as u16));
        self.octets.iter_mut().take(used).for_each(|octet| octet.persist(tape));
    }
}
