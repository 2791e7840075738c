//! Deep sleep on the bench. The radio layer loses its memory too.

use ue_nas::{Instant, MAX_SLEEP_RECORD};

use super::{Bench, BenchError, Driver, Outcome, RadioKeys, RecordState};
use crate::ladder::Kind;

/// A sleep record, and when it was made.
pub(super) type Sleep = (Vec<u8>, Instant);

impl<D: Driver> Bench<D> {
    /// Suspends the UE, and takes its power away.
    pub fn suspend(&mut self) -> Outcome {
        let mut record = vec![0; MAX_SLEEP_RECORD];
        let length = self.ue.suspend(self.now, &mut record).map_err(BenchError::Suspend)?;
        record.truncate(length);
        self.record(Kind::Radio(format!("deep sleep, with a record of {length} octets")));
        self.sleep = Some((record, self.now));
        self.cut_power();
        self.keys = RadioKeys::default();
        Ok(())
    }

    /// The stored record and the sleep record, as far as they have been written.
    pub fn records_mut(&mut self) -> impl Iterator<Item = &mut Vec<u8>> {
        [&mut self.record, &mut self.sleep].into_iter().flatten().map(|(octets, _)| octets)
    }

    /// Gives the power back, and offers the UE the last sleep record. If it refuses that, it starts
    /// afresh.
    pub fn resume(&mut self) -> Outcome {
        let (record, since) = self.sleep.clone().ok_or(BenchError::NoSleepRecord)?;
        if !self.is_cut {
            return Err(BenchError::HasPower);
        }
        self.boot(RecordState::Intact, true)?;
        if let Err(why) = self.ue.resume(self.now, &record, self.now - since) {
            self.record(Kind::Radio(format!("no resume: {why}")));
        }
        self.power_on(RecordState::Intact, true)
    }
}
