//! Deep sleep: a UE at rest goes into a record, and comes back from it once. See `docs/sleep.md`.
//!
//! The record names the generation of the stored record beside it. A resumed UE does nothing until
//! the next generation is safely written, and from then on the record fits no more. So no NAS COUNT
//! is used twice, whenever the power fails.

use core::fmt;

use nas_core::capacity::{
    BEARER_OCTETS, BEARERS, CSGS, FORBIDDEN_LAS, FORBIDDEN_PLMNS, FORBIDDEN_TAS,
};
use nas_core::facts::{Changes, Facts, GSM_UMTS, built};
use nas_core::host::{Domain, Mode, RadioRequest};
use nas_core::runtime::sleep::{Fault, Persist, Tape};
use nas_core::runtime::{Context, Part};
use nas_timers::{Duration, Instant};
use zeroize::Zeroize;

use crate::Ue;
use crate::machines::Machines;
use crate::storage::frame::{self, Frame, Kind};
use crate::ue::STACK_OF_A_STEP;

/// The longest sleep record of this build, with every list full. One with a single bearer and no
/// forbidden areas has about 340 octets.
pub const MAX_SLEEP_RECORD: usize = {
    let fixed = 2048;
    let areas = 2 * 5 * (FORBIDDEN_TAS + FORBIDDEN_LAS);
    let networks = 2 * 3 * FORBIDDEN_PLMNS + 9 * CSGS;
    let sessions = BEARERS * (BEARER_OCTETS + 64);
    fixed + areas + networks + sessions
};

/// Why a UE cannot be suspended or resumed. It is then as it was.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum SleepError {
    /// [`Config::storage`](crate::Config::storage) is off, so nothing could keep a record from being
    /// resumed twice.
    NoStorage,
    /// There is no USIM.
    NoUsim,
    /// To suspend: the UE is switched off.
    SwitchedOff,
    /// To suspend: a connection, a procedure, a search, an emergency or a write is under way.
    Busy,
    /// To suspend: the buffer is too short. To resume: the record's lists are too long for this build.
    NoRoom,
    /// To resume: the record is torn, or of a later release.
    Unreadable,
    /// To resume: the record has been used, or is not the one that goes with the stored record that
    /// this UE was just given.
    Stale,
    /// To resume: the card has been in another device, the technologies or the mode of this device
    /// have changed, or this build lacks a cipher or an option that was in use.
    Mismatch,
}

impl From<Fault> for SleepError {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::NotAtRest => Self::Busy,
            Fault::NoRoom => Self::NoRoom,
            Fault::Unknown => Self::Unreadable,
            Fault::Mismatch => Self::Mismatch,
        }
    }
}

impl fmt::Display for SleepError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NoStorage => "deep sleep needs stored state",
            Self::NoUsim => "there is no USIM",
            Self::SwitchedOff => "the UE is switched off",
            Self::Busy => "the UE is not at rest",
            Self::NoRoom => "the sleep record does not fit",
            Self::Unreadable => "the sleep record is torn, or of a later release",
            Self::Stale => "the sleep record has been used, or does not go with the stored state",
            Self::Mismatch => "the sleep record is for another card or configuration",
        })
    }
}

impl core::error::Error for SleepError {}

impl Ue {
    /// Writes all that the UE needs to go on after its memory has been cleared, and gives the length.
    /// The UE is then as new, with its keys wiped. The record holds those keys.
    ///
    /// Ask for [`next_deadline`](Self::next_deadline) first: that is when to wake.
    pub fn suspend(&mut self, now: Instant, record: &mut [u8]) -> Result<usize, SleepError> {
        self.check_storage_and_usim()?;
        if !self.facts().is_switched_on() {
            return Err(SleepError::SwitchedOff);
        }
        if !self.storage.is_settled() || self.facts().has_emergency() {
            return Err(SleepError::Busy);
        }
        #[cfg(feature = "eps")]
        if !self.context_file.is_settled() {
            return Err(SleepError::Busy);
        }
        let length = self.write_sleep_record(now, record);
        if length.is_ok() {
            self.start_anew();
        } else {
            record.zeroize();
        }
        zeroize::zeroize_stack::<STACK_OF_A_STEP>();
        length
    }

    /// Takes up where [`suspend`](Self::suspend) left off, `time_asleep` ago. Call it on a new UE, after
    /// `Input::Restore` and `Input::UsimInserted`. Then give `Input::PowerOn`, whatever the
    /// result: a UE that has not resumed starts afresh.
    ///
    /// One that has asks for an `Output::Store`, and once that is confirmed gives an `Output::Select`.
    /// Until the radio layer has answered that, it refuses requests as busy, and has no deadline.
    pub fn resume(
        &mut self,
        now: Instant,
        record: &[u8],
        time_asleep: Duration,
    ) -> Result<(), SleepError> {
        self.check_storage_and_usim()?;
        let frame = Frame::open_as(Kind::Sleep, record).ok_or(SleepError::Unreadable)?;
        if self.facts().is_switched_on() || !self.storage.may_resume(frame.generation) {
            return Err(SleepError::Stale);
        }
        // The UE had marked the card's context invalid, so another device has written this one.
        #[cfg(feature = "eps")]
        if !self.context_file.is_settled() {
            return Err(SleepError::Mismatch);
        }
        let result = self.read_sleep_record(now, frame.body(), time_asleep);
        zeroize::zeroize_stack::<STACK_OF_A_STEP>();
        result
    }

    fn check_storage_and_usim(&self) -> Result<(), SleepError> {
        if !self.config().storage {
            return Err(SleepError::NoStorage);
        }
        self.facts().imsi().map(drop).ok_or(SleepError::NoUsim)
    }

    #[inline(never)]
    fn write_sleep_record(&mut self, now: Instant, record: &mut [u8]) -> Result<usize, SleepError> {
        let mut tape = Tape::saving(record.get_mut(frame::HEADER..).unwrap_or_default(), now);
        self.persist(&mut tape);
        let writer = frame::Writer::around(tape.finish()?, record);
        let sealed = writer.finish(Kind::Sleep, self.storage.generation());
        sealed.map(<[u8]>::len).ok_or(SleepError::NoRoom)
    }

    #[inline(never)]
    fn read_sleep_record(
        &mut self,
        now: Instant,
        body: &[u8],
        time_asleep: Duration,
    ) -> Result<(), SleepError> {
        let mut check = Tape::checking(body);
        self.persist(&mut check);
        check.finish()?;
        let on_card = self.facts().forbidden().lasting_plmns();
        let declared = self.persist(&mut Tape::loading(body, now, time_asleep));
        self.storage.begin_resume();
        let facts = self.registration.as_mut();
        facts.keep_forbidden_plmns(&on_card);
        facts.note_changes_for(Changes::RECORD);
        if declared != digest_of_capabilities(facts) {
            self.machines.capabilities_changed();
        }
        Ok(())
    }

    /// Gives the digest of what the UE had declared of itself.
    fn persist(&mut self, tape: &mut Tape<'_>) -> u32 {
        let declared = tape.value(digest_of_capabilities(self.facts()));
        tape.same(self.config().mode);
        tape.same(self.config().rats);
        self.registration.as_mut().persist(tape);
        self.selector.persist(tape);
        self.machines.persist(tape);
        declared
    }

    #[inline(never)]
    fn start_anew(&mut self) {
        *self = Self::new(self.config().clone());
    }
}

/// A firmware update may change them, and the network must then be told.
fn digest_of_capabilities(facts: &Facts) -> u32 {
    let for_gprs = facts.declares_gsm_umts().then(|| facts.ms_network_capability());
    // Without CS fallback, a combined request is for "SMS only".
    let lacks_voice = !built::CS_FALLBACK && facts.config().mode == Mode::CsPs;
    frame::crc32(facts.ue_network_capability().octets())
        ^ u32::from(lacks_voice)
        ^ for_gprs.map_or(0, |capability| frame::crc32(capability.octets()))
}

/// Tells a radio layer that has started afresh what it knew. The DRX follows by itself.
pub(crate) fn remind_radio(cx: &mut Context<'_>, machines: &mut Machines) {
    // The others must see the bearers before they act.
    machines.advance(Part::Sessions, cx);
    if GSM_UMTS {
        for domain in [Domain::Ps, Domain::Cs] {
            if let Some(keys) = cx.key_set(domain).map(|key_set| key_set.keys) {
                cx.radio(RadioRequest::Keys(domain, keys));
            }
        }
    }
    #[cfg(feature = "gsm-umts")]
    machines.gmm.remind_llc(cx);
    if cx.is_asleep() {
        cx.radio(RadioRequest::PowerSaving(true));
    }
}

#[cfg(test)]
mod tests {
    use nas_core::host::Config;

    use super::{MAX_SLEEP_RECORD, Tape, Ue, frame};

    #[test]
    fn a_record_with_every_list_full_fits() {
        let mut ue = Ue::new(Config::new());
        let longest = frame::FRAMING + Tape::longest(|tape| _ = ue.persist(tape));
        assert!(longest <= MAX_SLEEP_RECORD, "{longest} of {MAX_SLEEP_RECORD}");
        // The measure must reach into the lists, which take most of the room.
        assert!(longest > MAX_SLEEP_RECORD / 2, "{longest} of {MAX_SLEEP_RECORD}");
    }
}
