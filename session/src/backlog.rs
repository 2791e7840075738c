//! New requests that have piled up while there was no connection.
//!
//! A few go out together. More go one at a time, each when the network has answered or after a
//! moment, so that they neither flood the radio layer's queue nor all time out at one instant.

use nas_core::capacity::BEARERS;
use nas_core::runtime::Context;
use nas_timers::Duration;

use crate::Sessions;
use crate::table::Place;
use crate::transaction::Phase;

/// How many may go out together.
const MOST_AT_ONCE: usize = 4;

/// Whether the table has rows for more.
const CAN_PILE_UP: bool = BEARERS > MOST_AT_ONCE;

/// How long the next waits for an answer to the last: about one round trip.
const TURN: Duration = Duration::from_millis(100);

impl Sessions {
    /// An emergency never queues, and a retransmission keeps to its timer.
    fn is_in_backlog(&self, at: Place) -> bool {
        self.is_waiting(at)
            && !self.table.connection(at).is_emergency()
            && self.table[at].task.is_some_and(|task| task.transmissions == 0)
    }

    pub(crate) fn is_queued(&self, at: Place) -> bool {
        CAN_PILE_UP && self.table.is_in(at, Phase::Queued)
    }

    /// One request has gone out. Holds back the others, if they are too many to follow it.
    pub(crate) fn queue_backlog(&mut self, cx: &Context<'_>) {
        if !CAN_PILE_UP
            || self.table.rows().filter(|&at| self.is_in_backlog(at)).count() < MOST_AT_ONCE
        {
            return;
        }
        for at in self.table.rows() {
            if self.is_in_backlog(at) {
                self.enter(at, Phase::Queued);
                self.table[at].deadline = cx.now + TURN;
            }
        }
    }

    /// Lets the queued requests ask again, once the network has spoken or their time has come.
    pub(crate) fn advance_backlog(&mut self, cx: &Context<'_>, is_answered: bool) {
        for at in self.table.rows() {
            if self.is_queued(at) && (is_answered || self.table[at].deadline <= cx.now) {
                self.enter(at, Phase::Waiting);
            }
        }
    }
}
