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

/// The keys that each row has. Sleep records hold them, so there are some to spare.
const ITEMS: u8 = 23;
const _: () = assert!((Item::Detail as u8) < ITEMS);

/// Records of a key, a length and a value. The octets after the last are zero.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Store {
    used: u16,
    octets: [u8; SIZE],
}

impl Store {
    pub const EMPTY: Self = Self { used: 0, octets: [0; SIZE] };

    pub fn get(&self, at: Place, item: Item) -> Option<&[u8]> {
        self.find(key(at, item)).map(|(_, value)| value)
    }

    pub fn has(&self, at: Place, item: Item) -> bool {
        self.get(at, item).is_some()
    }

    #[cfg_attr(target_os = "none", inline(never))]
    pub fn value<'a, T: Ie<'a>>(&'a self, at: Place, item: Item) -> Option<T> {
        T::decode(self.get(at, item)?)
    }

    /// Replaces an item. If there is no room for the new value, the old one stays.
    #[must_use]
    pub fn put(&mut self, at: Place, item: Item, value: &[u8]) -> Option<()> {
        let length = u8::try_from(value.len()).ok()?;
        let freed = self.get(at, item).map_or(0, |old| old.len() + 2);
        if usize::from(self.used) + value.len() + 2 > SIZE + freed {
            return None;
        }
        self.remove(at, item);
        let mut out = Writer::new(self.octets.get_mut(self.used.into()..)?);
        out.octets(&[key(at, item), length]);
        out.octets(value);
        self.used += u16::from(length) + 2;
        Some(())
    }

    /// Replaces an item that the machine can do without. If there is no room, it has no value.
    pub fn keep(&mut self, at: Place, item: Item, value: &[u8]) {
        if self.put(at, item, value).is_none() {
            self.remove(at, item);
        }
    }

    /// [`put`](Self::put) for a value no longer than a PDP address or a QoS.
    #[must_use]
    pub fn put_value<'a>(&mut self, at: Place, item: Item, value: &impl Ie<'a>) -> Option<()> {
        let mut buffer = [0; 24];
        let mut out = Writer::new(&mut buffer);
        value.encode(&mut out);
        self.put(at, item, out.finish()?)
    }

    pub fn remove(&mut self, at: Place, item: Item) {
        self.remove_range(at, item, item);
    }

    /// Makes an item another, which must have no value.
    pub fn rename(&mut self, (at, item): (Place, Item), (to, new): (Place, Item)) {
        let start = self.find(key(at, item)).map(|(start, _)| start);
        if let Some(found) = start.and_then(|start| self.octets.get_mut(start)) {
            *found = key(to, new);
        }
    }

    /// Removes a bearer's items from `first` on.
    pub fn remove_from(&mut self, at: Place, first: Item) {
        self.remove_range(at, first, Item::Detail);
    }

    pub fn remove_range(&mut self, at: Place, first: Item, last: Item) {
        while let Some((start, value)) = self.find_among(key(at, first), key(at, last)) {
            let size = value.len() + 2;
            for to in start..usize::from(self.used).min(SIZE) {
                self.octets[to] = self.octets.get(to + size).copied().unwrap_or(0);
            }
            self.used -= size as u16;
        }
    }

    /// Where a record starts, and its value.
    fn find(&self, key: u8) -> Option<(usize, &[u8])> {
        self.find_among(key, key)
    }

    #[inline(never)]
    fn find_among(&self, first: u8, last: u8) -> Option<(usize, &[u8])> {
        let mut start = 0;
        loop {
            let rest = self.octets.get(start..self.used.into())?;
            let (&[found, length], rest) = rest.split_first_chunk()?;
            if first <= found && found <= last {
                return Some((start, rest.get(..length.into())?));
            }
            start += usize::from(length) + 2;
        }
    }
}

/// 11 bearers of 23 items fit an octet.
#[cfg_attr(target_os = "none", inline(never))]
fn key(at: Place, item: Item) -> u8 {
    at.index() as u8 * ITEMS + item as u8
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
