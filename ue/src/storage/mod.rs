//! When the stored state is written, and what may happen meanwhile.
//!
//! The EPS security context is in the record only while the UE is switched off, and at switch-on
//! the radio waits until a record without it is safely written. So no NAS COUNT is used twice,
//! whenever the power fails, and no message needs a write.

mod frame;
mod items;

use frame::{Frame, Writer};
pub use frame::{MAX_RECORD, newest_record};
use nas_core::identity::Imsi;
use nas_core::machine::Registration;
use nas_timers::{Duration, Instant};

use crate::fingerprint::Fingerprint;
use crate::{Host, Output, Ue, work_buffer_size};

// A record is built in the whole work buffer.
const _: () = assert!(frame::FRAMING + items::LONGEST <= MAX_RECORD);
const _: () = assert!(MAX_RECORD <= work_buffer_size(0));

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Storage {
    generation: u32,
    /// Of the last record, with deadlines in place of the time left.
    written: Fingerprint,
    /// A write is unconfirmed, and whether its record has the security context.
    writing: Option<bool>,
    /// A record that could still be restored has the security context.
    holds_keys: bool,
    /// The registration came from a record, and no USIM has been seen since.
    restored: bool,
}

impl Storage {
    pub const fn new() -> Self {
        Self {
            generation: 0,
            written: Fingerprint::EMPTY,
            writing: None,
            holds_keys: false,
            restored: false,
        }
    }

    pub fn holds_keys(&self) -> bool {
        self.holds_keys
    }

    pub fn confirm(&mut self) {
        self.holds_keys = self.writing.take().unwrap_or(self.holds_keys);
    }

    /// Whether the record that was restored belongs to another subscriber than this one.
    pub fn is_foreign(&mut self, imsi: Imsi, registration: &Registration) -> bool {
        core::mem::take(&mut self.restored) && registration.subscription.owner != Some(imsi)
    }
}

impl Ue {
    pub(crate) fn restore(
        &mut self,
        record: &[u8],
        now: Instant,
        time_off: Option<Duration>,
    ) -> bool {
        let is_new = self.registration.subscription.owner.is_none() && !self.registration.powered;
        let Some(frame) = Frame::open(record) else { return false };
        // Even a record that comes too late must not outrank the next one written.
        self.storage.generation = self.storage.generation.max(frame.generation);
        if !is_new {
            return false;
        }
        for (tag, value) in frame {
            self.read_item(tag, value, now, time_off.unwrap_or_default());
        }
        self.storage.restored = true;
        self.storage.written = self.record_fingerprint();
        self.storage.holds_keys = self.has_keys_to_store();
        true
    }

    fn record_fingerprint(&self) -> Fingerprint {
        let mut writer = Writer::new(&mut []);
        self.write_items(&mut writer, Instant::ZERO);
        writer.fingerprint
    }

    /// Has the host write a record, if what it would hold has changed.
    pub(crate) fn store(&mut self, now: Instant, buffer: &mut [u8], host: &mut dyn Host) {
        let must_withdraw_keys = self.storage.holds_keys && self.registration.powered;
        if !self.config.storage
            || self.storage.writing.is_some()
            || self.registration.subscription.owner.is_none()
            // TS 24.301 annex C: what an emergency attach brings is not stored.
            || self.registration.emergency && !must_withdraw_keys
        {
            return;
        }
        let fingerprint = self.record_fingerprint();
        if self.storage.written == fingerprint && !must_withdraw_keys {
            return;
        }
        let mut writer = Writer::new(buffer);
        self.write_items(&mut writer, now);
        let generation = self.storage.generation.wrapping_add(1);
        if let Some(record) = writer.finish(generation) {
            (self.storage.generation, self.storage.written) = (generation, fingerprint);
            let has_keys = self.has_keys_to_store();
            self.storage.writing = Some(has_keys);
            self.storage.holds_keys |= has_keys;
            host.output(Output::Store(record));
        }
    }
}
