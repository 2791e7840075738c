//! What happens to a machine.

use super::Signal;
use crate::host::{Challenge, RadioEvent, Request, UsimData};
use crate::message::{DecodeError, Message};

use crate::security::AuthenticationResult;

/// What happens to a machine.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Event<'a> {
    /// The UE is switched on.
    PowerOn,
    /// The UE is switched off.
    PowerOff,
    /// A USIM is inserted, in place of any other.
    UsimInserted(&'a UsimData<'a>),
    /// The USIM is removed.
    UsimRemoved,
    /// The USIM has answered this challenge. If it is no longer awaited, nothing happens.
    Authenticated(&'a Challenge, &'a AuthenticationResult),
    /// News from the radio layer.
    Radio(&'a RadioEvent),
    /// A message from the network, and whether it passed the integrity check.
    Downlink(&'a Message<'a>, Check),
    /// A message from the network that could not be decoded.
    Malformed(&'a DecodeError, Check),
    /// A message that session management wants carried to the network.
    Session(&'a Message<'a>),
    /// A request from the user.
    Request(Request<'a>),
    /// A signal from another machine.
    Signal(Signal),
    /// Only time has passed.
    Wake,
}

/// The result of the integrity check.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Verdict {
    /// The message had no protection.
    Unprotected,
    /// It claimed protection, and failed the check.
    Failed,
    /// It passed.
    Passed,
}

/// How a downlink message was protected.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Check {
    /// The result of the integrity check.
    pub verdict: Verdict,
    /// LTE: the security header type, 0 to 15.
    pub header: u8,
    /// LTE: the NAS COUNT it was checked with, if it is known.
    pub count: Option<u32>,
}

impl Check {
    /// A message with no protection.
    pub const PLAIN: Self = Self { verdict: Verdict::Unprotected, header: 0, count: None };
    /// A message that passed the integrity check, and in LTE was ciphered.
    pub const PROTECTED: Self = Self { verdict: Verdict::Passed, header: 2, count: None };

    /// Whether it passed the integrity check.
    pub const fn passed(self) -> bool {
        matches!(self.verdict, Verdict::Passed)
    }
}
