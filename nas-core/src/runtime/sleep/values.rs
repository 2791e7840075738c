//! The numbers, times, identities and IEs of a sleep record. Numbers are little-endian, so that their
//! zeros come last.

use nas_timers::{Coverage, Duration, Instant, Timer, TimerTable};

use super::{Fault, Persist, Tape, Value};
use crate::facts::List;
use crate::host::Keys;
use crate::identity::{CsgId, Guti, Lai, Plmn, Rai, Tai, Tlli, Tmsi};
use crate::ie::{self, Ie, Writer};
use crate::message::TransactionId;
use crate::persist;
use crate::security::{Key64, Key128, Key256};

/// Types that are so many octets.
macro_rules! octets {
    ($($type:ty: $length:literal, $to:expr, $from:expr;)*) => {$(
        impl Persist for $type {
            fn persist(&mut self, tape: &mut Tape<'_>) {
                let (to, from): (fn(Self) -> [u8; $length], fn([u8; $length]) -> Self) = ($to, $from);
                let mut octets = to(*self);
                tape.exchange(&mut octets);
                tape.put(self, Some(from(octets)));
            }
        }

        impl Value for $type {
            fn blank() -> Self {
                let from: fn([u8; $length]) -> Self = $from;
                from([0; $length])
            }
        }
    )*};
}

/// Types that are one octet.
macro_rules! octet {
    ($($type:ty: $to:ident, $from:ident;)*) => {
        octets! { $($type: 1, |value| [value.$to()], |[octet]| Self::$from(octet);)* }
    };
}

octets! {
    bool: 1, |flag| [flag.into()], |[octet]| octet != 0;
    u8: 1, Self::to_le_bytes, Self::from_le_bytes;
    u16: 2, Self::to_le_bytes, Self::from_le_bytes;
    i16: 2, Self::to_le_bytes, Self::from_le_bytes;
    u32: 4, Self::to_le_bytes, Self::from_le_bytes;
    Plmn: 3, Self::to_octets, Self::from_octets;
    Tai: 5, Self::to_octets, Self::from_octets;
    Lai: 5, Self::to_octets, Self::from_octets;
    Rai: 6, Self::to_octets, Self::from_octets;
    Tmsi: 4, Self::to_octets, Self::from_octets;
    Tlli: 4, |tlli| tlli.value().to_le_bytes(), |octets| Self::new(u32::from_le_bytes(octets));
    Guti: 10, Self::to_octets, Self::from_octets;
    CsgId: 4, |id| id.value().to_le_bytes(), |octets| Self::new(u32::from_le_bytes(octets));
    Key64: 8, |key| *key.octets(), Self::new;
    Key128: 16, |key| *key.octets(), Self::new;
    Key256: 32, |key| *key.octets(), Self::new;
    TransactionId: 2, |id| [id.value(), id.flag().into()], |[value, flag]| Self::new(value, flag != 0);
    Duration: 5, |time| forty_bits(time.as_millis()), |octets| Self::from_millis(from_forty_bits(octets));
}

octet! {
    ie::GprsTimer: to_octet, from_octet;
    ie::GprsTimer3: to_octet, from_octet;
    ie::KeySetId: bits, from_bits;
    ie::Cause: value, new;
    ie::SessionCause: value, new;
    ie::PdnType: value, new;
}

#[cfg(feature = "gsm-umts")]
octet! {
    ie::GprsCiphering: value, new;
    ie::LocationUpdatingKind: value, new;
}

/// Types that are the value of an IE, after its length.
macro_rules! ies {
    ($($type:ty),*) => {$(
        impl Persist for $type {
            fn persist(&mut self, tape: &mut Tape<'_>) {
                let mut buffer = [0; 8];
                let mut out = Writer::new(&mut buffer);
                self.encode(&mut out);
                let length = out.finish().map_or(0, |octets| octets.len());
                let length = tape.octet(length as u8);
                let octets = buffer.get_mut(..length.into()).unwrap_or_default();
                tape.exchange(octets);
                tape.put(self, Self::decode(octets));
            }
        }

        impl Value for $type {
            fn blank() -> Self {
                Self::new()
            }
        }
    )*};
}

ies!(ie::ExtendedDrx, ie::EpsNetworkFeatureSupport);
#[cfg(feature = "gsm-umts")]
ies!(ie::NetworkFeatureSupport);

/// Milliseconds in 40 bits, which hold 34 years. All ones stand for "never".
const NEVER: u64 = (1 << 40) - 1;

fn forty_bits(millis: u64) -> [u8; 5] {
    let [a, b, c, d, e, ..] = millis.min(NEVER).to_le_bytes();
    [a, b, c, d, e]
}

fn from_forty_bits([a, b, c, d, e]: [u8; 5]) -> u64 {
    u64::from_le_bytes([a, b, c, d, e, 0, 0, 0])
}

/// A deadline. One that has passed during the sleep is due at once.
impl Persist for Instant {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let left = tape.value(*self - tape.now);
        let deadline = match left.as_millis() {
            NEVER => Self::from_millis(u64::MAX),
            _ => tape.now + (left - tape.time_asleep),
        };
        tape.put(self, Some(deadline));
    }
}

impl<T: Value> Persist for Option<T> {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let value = match tape.value(self.is_some()) {
            true => Some(tape.value(self.unwrap_or_else(T::blank))),
            false => None,
        };
        tape.put(self, Some(value));
    }
}

impl<T: Value> Value for Option<T> {
    fn blank() -> Self {
        None
    }
}

impl<A: Persist, B: Persist> Persist for (A, B) {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        self.0.persist(tape);
        self.1.persist(tape);
    }
}

impl<A: Value, B: Value> Value for (A, B) {
    fn blank() -> Self {
        (A::blank(), B::blank())
    }
}

/// A group, so that a later release may make the array longer.
impl<T: Persist, const N: usize> Persist for [T; N] {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        tape.group(&mut |tape| self.iter_mut().for_each(|entry| entry.persist(tape)));
    }
}

impl<T: Value + PartialEq, const N: usize> Persist for List<T, N> {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let count = tape.count(self.len(), N);
        if tape.is_loading() {
            self.clear();
        }
        for index in 0..count {
            let entry = tape.value(self.get(index).copied().unwrap_or_else(T::blank));
            if tape.is_loading() {
                self.append(entry);
            }
        }
    }
}

persist!(struct Keys { ck, ik, kc } = Self::new(Value::blank(), Value::blank(), Value::blank()));
persist!(enum Coverage [Coverage::Normal, Coverage::Enhanced, Coverage::Narrowband]);

/// Each timer's number is its index here.
#[rustfmt::skip]
const TIMERS: &[Timer] = {
    use Timer::*;
    &[
        T3245, T3247, T3324, T3325, T3346, ForbiddenAreas, SetAside, HigherPrioritySearch,
        Search, EutranDisabled, AttachLimit, Pause, T3402, T3410, T3411, T3412, T3416, T3417,
        T3417Ext, T3417ExtMt, T3418, T3420, T3421, T3423, T3430, T3440, T3442, T3447, T3448,
        T3449, T3210, T3211, T3212, T3213, T3214, T3216, T3218, T3220, T3230, T3240, T3241,
        T3246, T3302, T3310, T3311, T3312, T3314, T3316, T3317, T3318, T3319, T3320, T3321,
        T3323, T3330, T3340, GsmUmtsVisit, CsPause, EmergencyHold, T3380, T3381, T3390, T3396,
        T3480, T3481, T3482, T3492, BackOff,
    ]
};

/// Each timer that runs or is suspended: its number and its deadline, if it has one.
impl Persist for TimerTable {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let table = self.clone();
        let mut kept = (0..)
            .zip(TIMERS)
            .filter(|&(_, &timer)| table.is_running(timer) || table.is_suspended(timer));
        let count = tape.count(kept.clone().count(), TIMERS.len());
        if tape.is_loading() {
            *self = Self::new();
        }
        for _ in 0..count {
            let own = kept.next().map(|(number, &timer)| (number, table.deadline(timer)));
            let (number, deadline): (u8, _) = tape.value(own.unwrap_or_default());
            let timer = TIMERS.get(usize::from(number));
            tape.require(timer.is_some(), Fault::Unknown);
            if let Some(&timer) = timer
                && tape.is_loading()
            {
                self.start(timer, deadline.unwrap_or(Instant::ZERO));
                if deadline.is_none() {
                    self.suspend(timer);
                }
            }
        }
    }
}

impl Value for Instant {
    fn blank() -> Self {
        Self::ZERO
    }
}

#[cfg(test)]
mod tests {
    use super::{TIMERS, Timer};

    #[test]
    fn every_timer_has_a_number() {
        assert!(Timer::ALL.iter().all(|timer| TIMERS.contains(timer)));
    }
}
