//! The radio layer's part in suspending and resuming a connection.

use ue_nas::{Cell, Domain, RadioEvent, Rat, Release};

use super::{Bench, BenchError, Driver, Outcome};

impl<D: Driver> Bench<D> {
    /// Suspends the LTE connection, with any waiting times of `release`.
    pub fn suspend_connection(&mut self, mut release: Release) -> Outcome {
        let cell = self.radio.camped().filter(|cell| cell.rat == Rat::Eutran).copied();
        let Some(cell) = cell.filter(|_| self.radio.is_connected(Domain::Ps)) else {
            return Err(BenchError::NothingToSuspend);
        };
        self.radio.suspended_on = Some(cell.technology());
        release.suspended = true;
        self.release(Some(Domain::Ps), release)
    }

    /// Discards the suspended connection.
    pub fn discard_connection(&mut self) -> Outcome {
        self.radio.suspended_on.take().ok_or(BenchError::NotSuspended)?;
        self.radio_event(RadioEvent::SuspensionEnded)
    }

    /// A suspended connection does not outlast a move to another technology.
    pub(super) fn follow_suspension(&mut self, cell: &Cell) {
        if self.radio.suspended_on.take_if(|rats| !rats.covers(cell)).is_some() {
            self.tell(RadioEvent::SuspensionEnded);
        }
    }
}
