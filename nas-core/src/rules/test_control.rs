//! Which test control messages pass (TS 36.509, TS 34.109). The host owns the test mode and its
//! loops, and the UE keeps no state of them.

use crate::clause;
use crate::facts::{Facts, TEST_CONTROL};
use crate::host::{Discard, Indication, Payload, Reason};
use crate::message::{Direction, Message, Protocol};
use crate::runtime::Context;

impl Facts {
    /// Whether this build and this card admit test control.
    #[inline]
    pub fn admits_test_control(&self) -> bool {
        TEST_CONTROL && self.subscription().is_test_usim()
    }

    /// The host's octets as a test control message, or why they may not be sent.
    pub fn test_control_to_send<'a>(&self, octets: &'a [u8]) -> Result<Message<'a>, Reason> {
        if !self.admits_test_control() {
            return Err(Reason::NotSupported);
        }
        match Message::decode(octets, Direction::Uplink) {
            Ok(message) if message.protocol() == Protocol::Tc => Ok(message),
            _ => Err(Reason::Invalid),
        }
    }
}

impl Context<'_> {
    /// Gives the host a test control message, if it may have it. It is `protected` if it passed a
    /// check under an integrity algorithm other than the null one.
    pub fn test_control_received(&mut self, message: &Message<'_>, protected: bool) {
        if !self.admits_test_control() {
            let clause = clause!("31.102 4.2.18", "our own rule: test control needs a test USIM");
            self.discard(Discard::WrongProtocol, clause);
        } else if !protected {
            self.discard(Discard::Unprotected, self.clause_of_discard(Discard::Unprotected));
        } else if message.skip_indicator() != 0 {
            let clause = clause!("24.007 11.2.3.1.2", "the skip indicator is set");
            self.discard(Discard::Malformed, clause);
        } else {
            self.payload(Payload::TestControl, message.octets());
        }
    }

    /// The card is about to go, or to stop being a test USIM.
    pub(super) fn end_test_mode(&mut self) {
        if self.admits_test_control() {
            self.indicate(Indication::TestModeEnded);
        }
    }
}
