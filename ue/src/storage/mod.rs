//! When the stored state is written, and what may happen meanwhile.
//!
//! The EPS security context is in the record only while the UE is switched off, and at switch-on
//! the radio waits until a record without it is safely written. So no NAS COUNT is used twice,
//! whenever the power fails, and no message needs a write.
//!
//! The host writes two slots in turn, so a record that leaves keys out is followed by another, which
//! overwrites the one that had them.

pub(crate) mod frame;
mod items;

use frame::{Frame, Kind, Writer};
pub use frame::{MAX_RECORD, newest_record};
use nas_core::facts::{Changes, Facts};
use nas_core::identity::Imsi;
use nas_timers::{Duration, Instant};
use zeroize::Zeroize;

use crate::{Host, Output, Ue};

/// Room for any record of this build. Filling up may add one octet to the longest.
const RECORD: usize = frame::FRAMING + items::LONGEST + 1;
const _: () = assert!(RECORD <= MAX_RECORD);

/// What the slot that is written next may hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum OlderSlot {
    NoEndedKeys,
    EndedKeys,
    /// After a restart: the power may have failed before ended keys were overwritten.
    Unknown,
}

/// How far the UE is with a start from its records.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Start {
    /// The registration came from a record, and no USIM has been seen since.
    Restored,
    /// That USIM is in, and nothing has been written, so a sleep record of this generation fits.
    MayResume,
    /// A sleep record has been loaded, and would fit again until the next write is confirmed.
    Resuming,
    /// That is confirmed, and the radio layer has yet to say where the UE is.
    AwaitingCell,
    Over,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Storage {
    generation: u32,

    /// A write is unconfirmed, and whether its record has the security context.
    writing: Option<bool>,
    /// A record that could still be restored has the security context.
    holds_keys: bool,
    start: Start,
    older_slot: OlderSlot,
}

impl Storage {
    pub const fn new() -> Self {
        Self {
            generation: 0,

            writing: None,
            holds_keys: false,
            start: Start::Over,
            older_slot: OlderSlot::NoEndedKeys,
        }
    }

    pub fn holds_keys(&self) -> bool {
        self.holds_keys
    }

    pub fn confirm(&mut self) {
        self.holds_keys = self.writing.take().unwrap_or(self.holds_keys);
    }

    /// Whether the record that was restored belongs to another subscriber than this one.
    pub fn is_foreign(&mut self, imsi: Imsi, facts: &Facts) -> bool {
        let was_restored = self.start == Start::Restored;
        let is_owner = facts.subscription().owner == Some(imsi);
        self.start = if was_restored && is_owner { Start::MayResume } else { Start::Over };
        was_restored && !is_owner
    }
}

/// Deep sleep.
impl Storage {
    pub fn generation(&self) -> u32 {
        self.generation
    }

    /// Whether the last record is safely written, and no slot has keys that could come back.
    pub fn is_settled(&self) -> bool {
        self.writing.is_none()
            && !self.holds_keys
            && self.start == Start::Over
            && self.older_slot == OlderSlot::NoEndedKeys
    }

    pub fn may_resume(&self, generation: u32) -> bool {
        self.start == Start::MayResume && self.generation == generation
    }

    pub fn begin_resume(&mut self) {
        self.start = Start::Resuming;
        // The UE was settled when it was suspended.
        self.older_slot = OlderSlot::NoEndedKeys;
    }

    /// Whether a resumed UE still waits, for its write or for its cell.
    pub fn is_resuming(&self) -> bool {
        matches!(self.start, Start::Resuming | Start::AwaitingCell)
    }

    pub fn awaits_cell(&self) -> bool {
        self.start == Start::AwaitingCell
    }

    pub fn confirm_resume(&mut self) {
        if self.writing.take().is_some() {
            self.start = Start::AwaitingCell;
        }
    }

    pub fn end_resume(&mut self) {
        self.start = Start::Over;
    }

    /// The keys of the sleep record stay out of use until the next write is confirmed.
    pub fn give_up_resume(&mut self) {
        self.start = Start::Over;
        self.holds_keys = true;
    }
}

impl Ue {
    #[cfg_attr(target_os = "none", inline(never))]
    pub(crate) fn restore(
        &mut self,
        record: &[u8],
        now: Instant,
        time_off: Option<Duration>,
    ) -> bool {
        let is_new = self.facts().subscription().owner.is_none() && !self.facts().is_switched_on();
        let Some(frame) = Frame::open(record) else { return false };
        // Even a record that comes too late must not outrank the next one written.
        self.storage.generation = self.storage.generation.max(frame.generation);
        self.storage.older_slot = OlderSlot::Unknown;
        #[cfg(feature = "eps")]
        self.machines.emm.start_nonces(self.storage.generation);
        if !is_new {
            return false;
        }
        for (tag, value) in frame {
            self.read_item(tag, value, now, time_off.unwrap_or_default());
        }
        self.storage.start = Start::Restored;
        self.registration.as_mut().take_changes_for(Changes::RECORD.and(Changes::ENDED_KEYS));
        self.storage.holds_keys = self.has_keys_to_store();

        true
    }

    /// Has the host write a record, if what it would hold has changed or old keys must go.
    pub(crate) fn store(&mut self, now: Instant, host: &mut dyn Host) {
        let must_withdraw_keys = self.storage.holds_keys && self.facts().is_switched_on();
        if !self.config().storage
            || self.storage.writing.is_some()
            || self.facts().subscription().owner.is_none()
            // TS 24.301 annex C: what an emergency attach brings is not stored.
            || self.facts().is_emergency_attached() && !must_withdraw_keys
        {
            return;
        }
        // A write would void a sleep record, so what a timer or the card has changed waits for switch-on.
        let could_resume = matches!(self.storage.start, Start::Restored | Start::MayResume);
        if could_resume && !self.facts().is_switched_on() {
            return;
        }
        let must_overwrite = match self.storage.older_slot {
            OlderSlot::NoEndedKeys => false,
            OlderSlot::EndedKeys => true,
            OlderSlot::Unknown => self.facts().is_switched_on(),
        };
        let has_changed = self.registration.as_mut().take_changes_for(Changes::RECORD)
            || self.has_keys_to_store() != self.storage.holds_keys;
        if has_changed || must_overwrite {
            self.write_record(now, host);
        }
    }

    /// The record is built on the stack, which is shallow once the machines have run. So no work
    /// buffer is too short for it, and none gets its keys.
    #[inline(never)]
    fn write_record(&mut self, now: Instant, host: &mut dyn Host) {
        let has_keys = self.has_keys_to_store();
        let ends_keys = self.registration.as_mut().take_changes_for(Changes::ENDED_KEYS)
            || self.storage.holds_keys && !has_keys;

        let mut buffer = [0; RECORD];
        let mut writer = Writer::new(&mut buffer);
        self.write_items(&mut writer, now);
        // A host need not erase a slot first, so the record must be long enough to cover the keys.
        // Before a resume, a torn write may have left some.
        if ends_keys || self.storage.start == Start::Resuming {
            writer.fill_up_to(frame::HEADER + items::KEYS);
        } else if self.storage.older_slot != OlderSlot::NoEndedKeys {
            writer.fill_up_to(frame::HEADER + items::LONGEST);
        }
        let storage = &mut self.storage;
        if storage.start == Start::MayResume {
            storage.start = Start::Over;
        }
        storage.generation = storage.generation.wrapping_add(1);
        match writer.finish(Kind::Stored, storage.generation) {
            Some(record) => {
                storage.writing = Some(has_keys);
                storage.holds_keys |= has_keys;

                storage.older_slot =
                    if ends_keys { OlderSlot::EndedKeys } else { OlderSlot::NoEndedKeys };
                host.output(Output::Store(record));
            }
            None => debug_assert!(false, "a record is longer than `items::LONGEST` allows"),
        }
        buffer.as_mut_slice().zeroize();
    }
}
