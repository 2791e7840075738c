//! How the state of a UE at rest goes into a sleep record, and comes back.
//!
//! Each type says once, by [`persist!`](crate::persist), what becomes of each of its fields, and that
//! one list serves to save, to check and to load. A new field does not compile until it is listed.
//!
//! The lists are the record's format. A struct is a group: two octets of length, then its fields in the
//! order of its list, less any zeros at the end. A reader takes what is missing as zero, and skips what
//! it does not know. So a field may be added at the end of a list if zero suits it, and a variant at
//! the end of its own. Nothing may be moved or taken out.

mod values;

use nas_timers::{Duration, Instant};

/// What can be part of a sleep record.
pub trait Persist {
    /// Saves, checks or loads it, as the tape says.
    fn persist(&mut self, tape: &mut Tape<'_>);
}

/// What can also be made from nothing, and so can stand in an `Option` or a list.
pub trait Value: Persist + Copy {
    /// Any value, for a record to be loaded into.
    fn blank() -> Self;
}

/// The octets of a sleep record, on their way out or in.
pub struct Tape<'a> {
    octets: Octets<'a>,
    at: usize,
    /// Whether what is read is put in its place. If not, the record is only checked.
    is_loading: bool,
    fault: Option<Fault>,
    now: Instant,
    time_asleep: Duration,
}

enum Octets<'a> {
    Out(&'a mut [u8]),
    /// They end with the group that is being read.
    In(&'a [u8]),
    /// The longest record: every list is full, and every other octet is `LONGEST`.
    Longest,
}

/// As a flag it says that a value follows, and as a kind or a length it picks the longest.
const LONGEST: u8 = 3;

/// Why a tape failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// The UE is in the middle of something, which no record holds.
    NotAtRest,
    /// The record does not fit the buffer, or its lists do not fit this build.
    NoRoom,
    /// It has a value that this release does not know.
    Unknown,
    /// It is for another subscriber, registration or configuration.
    Mismatch,
}

impl<'a> Tape<'a> {
    /// One that saves into `out`. Times go in as what is left of them at `now`.
    pub fn saving(out: &'a mut [u8], now: Instant) -> Self {
        Self::new(Octets::Out(out), false, now, Duration::ZERO)
    }

    /// One that reads a record and changes nothing.
    pub fn checking(record: &'a [u8]) -> Self {
        Self::new(Octets::In(record), false, Instant::ZERO, Duration::ZERO)
    }

    /// One that loads a record which has passed that check.
    pub fn loading(record: &'a [u8], now: Instant, time_asleep: Duration) -> Self {
        Self::new(Octets::In(record), true, now, time_asleep)
    }

    /// The most octets that `persist` can save, with every list full. It changes nothing.
    pub fn longest(persist: impl FnOnce(&mut Self)) -> usize {
        let mut tape = Self::new(Octets::Longest, false, Instant::ZERO, Duration::ZERO);
        persist(&mut tape);
        tape.at
    }

    fn new(octets: Octets<'a>, is_loading: bool, now: Instant, time_asleep: Duration) -> Self {
        Self { octets, at: 0, is_loading, fault: None, now, time_asleep }
    }

    /// How many octets have passed, or the first fault.
    pub fn finish(self) -> Result<usize, Fault> {
        self.fault.map_or(Ok(self.at), Err)
    }

    /// Whether it is saving.
    pub fn is_saving(&self) -> bool {
        matches!(self.octets, Octets::Out(_))
    }

    /// Whether it is loading.
    pub fn is_loading(&self) -> bool {
        self.is_loading
    }

    /// Fails with this fault, unless the condition holds.
    pub fn require(&mut self, holds: bool, fault: Fault) {
        if !holds && self.fault.is_none() {
            self.fault = Some(fault);
        }
    }

    /// Nothing can be saved unless the condition holds.
    pub fn require_at_rest(&mut self, holds: bool) {
        self.require(holds || !self.is_saving(), Fault::NotAtRest);
    }

    /// Writes these octets, or reads over them, also when it only checks.
    #[inline(never)]
    pub fn exchange(&mut self, octets: &mut [u8]) {
        for octet in octets {
            match &mut self.octets {
                Octets::In(record) => *octet = record.get(self.at).copied().unwrap_or(0),
                Octets::Longest => *octet = LONGEST,
                Octets::Out(out) => match out.get_mut(self.at) {
                    Some(place) => *place = *octet,
                    // A zero may yet be left out.
                    None => self.require(*octet == 0, Fault::NoRoom),
                },
            }
            self.at = self.at.saturating_add(1);
        }
    }

    /// Writes this octet, and gives it back. Or gives the one that it reads.
    #[inline(never)]
    pub fn octet(&mut self, octet: u8) -> u8 {
        let mut octets = [octet];
        self.exchange(&mut octets);
        octets[0]
    }

    /// The same for any value.
    pub fn value<T: Value>(&mut self, mut value: T) -> T {
        let was_loading = self.is_loading;
        self.is_loading = !self.is_saving();
        value.persist(self);
        self.is_loading = was_loading;
        value
    }

    /// Puts what has been read in its place, if it is loading. `None` stands for an unknown value.
    pub fn put<T>(&mut self, place: &mut T, value: Option<T>) {
        self.require(value.is_some(), Fault::Unknown);
        if let Some(value) = value
            && self.is_loading
        {
            *place = value;
        }
    }

    /// A value that the UE must have already, or the record is not for it.
    pub fn same<T: Value + PartialEq>(&mut self, value: T) {
        let recorded = self.value(value);
        self.require(recorded == value, Fault::Mismatch);
    }

    /// One of these values, by its index. With any other, the UE is not at rest.
    pub fn one_of<T: Copy + PartialEq>(&mut self, place: &mut T, values: &[T]) {
        let index = values.iter().position(|value| value == place);
        self.require_at_rest(index.is_some());
        let index = self.octet(index.unwrap_or_default() as u8);
        self.put(place, values.get(usize::from(index)).copied());
    }

    /// How many entries a list has, or had. It fails if that is more than this build holds.
    pub fn count(&mut self, count: usize, capacity: usize) -> usize {
        let count = usize::from(self.value(count as u16));
        self.require(count <= capacity, Fault::NoRoom);
        if matches!(self.octets, Octets::Longest) { capacity } else { count.min(capacity) }
    }

    /// A group, of the fields that `persist` goes through.
    #[inline(never)]
    pub fn group(&mut self, persist: &mut dyn FnMut(&mut Self)) {
        let length = usize::from(self.value(0_u16));
        let start = self.at;
        if let Octets::In(outer) = self.octets {
            let end = start.saturating_add(length);
            self.octets = Octets::In(outer.get(..end).unwrap_or(outer));
            persist(self);
            self.octets = Octets::In(outer);
            self.at = end;
        } else if !self.is_saving() {
            persist(self);
        } else {
            persist(self);
            let end = self.end_of_group(start);
            self.at = start.saturating_sub(size_of::<u16>());
            self.value(end.saturating_sub(start) as u16);
            self.at = end;
        }
    }

    /// After the last octet from `start` on that is not zero.
    fn end_of_group(&self, start: usize) -> usize {
        let Octets::Out(out) = &self.octets else { return self.at };
        let written = out.get(start..self.at.min(out.len())).unwrap_or_default();
        written.iter().rposition(|&octet| octet != 0).map_or(start, |last| start + last + 1)
    }

    /// A group that not every build has. One that is missing from the record leaves `part` as it is.
    pub fn optional_part(&mut self, mut part: Option<&mut dyn Persist>) {
        self.group(&mut |tape| {
            if tape.value(part.is_some())
                && let Some(part) = &mut part
            {
                part.persist(tape);
            }
        });
    }

    /// What to add to the low half of a time before the sleep, for the same time on the new clock.
    pub fn clock_shift(&mut self) -> u32 {
        let now = self.now.as_millis() as u32;
        let then = self.value(now);
        now.wrapping_sub(then).wrapping_sub(self.time_asleep.as_millis() as u32)
    }
}

/// Implements [`Persist`] for a struct or for an enum with no data.
///
/// The fields of a struct are saved, or `fresh`, which start as in a new UE, or `at_rest`, which must
/// have the value given. With `= value` it is also a [`Value`].
#[macro_export]
macro_rules! persist {
    (
        struct $type:ident { $($saved:ident),* $(,)? }
        $(fresh { $($fresh:ident),* $(,)? })?
        $(at_rest { $($idle:ident: $value:expr),* $(,)? })?
        $(= $blank:expr)?
    ) => {
        impl $crate::runtime::sleep::Persist for $type {
            fn persist(&mut self, tape: &mut $crate::runtime::sleep::Tape<'_>) {
                let Self { $($saved,)* $($($fresh: _,)*)? $($($idle,)*)? } = self;
                $($(tape.require_at_rest(*$idle == $value);)*)?
                tape.group(&mut |tape| {
                    $($crate::runtime::sleep::Persist::persist($saved, tape);)*
                });
            }
        }

        $(impl $crate::runtime::sleep::Value for $type {
            fn blank() -> Self {
                $blank
            }
        })?
    };
    // In a variant that is left out, the UE is not at rest.
    (enum $type:ty [$first:expr $(, $variant:expr)* $(,)?]) => {
        impl $crate::runtime::sleep::Persist for $type {
            fn persist(&mut self, tape: &mut $crate::runtime::sleep::Tape<'_>) {
                tape.one_of(self, &[$first, $($variant),*]);
            }
        }

        impl $crate::runtime::sleep::Value for $type {
            fn blank() -> Self {
                $first
            }
        }
    };
}
