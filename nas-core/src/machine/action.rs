//! What a machine does.

use super::Signal;
use crate::host::{Challenge, Domain, Establishment, Indication, Payload, RadioRequest, Trace};
use crate::message::Message;
use crate::security::Protection;

/// What a machine does.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[allow(clippy::large_enum_variant)] // Sinks get a reference, and there is no heap to box on.
pub enum Action<'a> {
    /// Send a message to the network.
    Send(Uplink<'a>),
    /// Session management: have EMM or GMM carry this plain message.
    Carry(&'a [u8]),
    /// EMM or GMM: give this plain message to session management, and whether it passed the
    /// integrity check.
    Deliver(&'a [u8], bool),
    /// Ask something of the radio layer.
    Radio(RadioRequest),
    /// Give the radio layer the MAC of these octets, as a [`RadioRequest::NasMac`].
    Sign(&'a Protection, [u8; 4]),
    /// Have the USIM answer a challenge.
    Authenticate(Challenge),
    /// Tell the user.
    Indicate(Indication),
    /// Give the user these octets.
    Payload(Payload, &'a [u8]),
    /// Tell the other machines.
    Signal(Signal),
    /// Explain a decision.
    Trace(Trace),
}

/// A message for the network, and how to send it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Uplink<'a> {
    /// The plain message.
    pub message: Message<'a>,
    /// The domain it goes to.
    pub domain: Domain,
    /// LTE: how to protect it.
    pub protection: Option<&'a Protection>,
    /// The connection to set up first, if there is none.
    pub establishment: Option<Establishment>,
}

/// Takes a machine's actions, in order. It cannot refuse one.
pub trait Sink {
    /// Takes the next action.
    fn emit(&mut self, action: &Action<'_>);
}

impl<F: FnMut(&Action<'_>)> Sink for F {
    fn emit(&mut self, action: &Action<'_>) {
        self(action);
    }
}
