//! What happens to a machine.

use nas_timers::Timer;

use super::System;
use crate::host::{Challenge, CmService, RadioEvent, Reason, Request, UsimData};
use crate::message::{DecodeError, Message};
use crate::rules::cause::Outcome;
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
    /// Time has passed, or the shared data has changed: do what is due.
    Wake,
    /// A timer has expired. Only [`Context::dispatch`](super::Context::dispatch) makes these.
    #[doc(hidden)]
    Expired(Timer),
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

/// Why session management needs a signalling connection.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Need {
    /// It is for emergency bearer services.
    pub emergency: bool,
    /// The request overrides the USIM's low priority.
    pub normal_priority: bool,
    /// 3G: the establishment cause of TS 24.008 table L.1.2, low priority and emergencies apart.
    pub cause: Option<crate::host::EstablishmentCause>,
}

/// What one machine tells the others. `Ue` gives each to every machine, the sender included.
///
/// Those listed here are for a caller that stands in for the others. Pass any other on, or drop it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Signal {
    /// An attach or an update has succeeded.
    Registered(System),
    /// The UE is no longer attached. For a packet system, its bearers are gone.
    Deregistered(System),
    /// A reject or a network detach has changed the shared data: each system it names follows.
    #[doc(hidden)]
    Rejected(Outcome),
    /// GMM has begun a combined attach or update, and MM waits.
    #[doc(hidden)]
    CombinedStarted,
    /// GMM has begun a combined or IMSI detach, and MM waits.
    #[doc(hidden)]
    CombinedDetachStarted,
    /// That procedure is over, and the shared data holds its result.
    #[doc(hidden)]
    CombinedEnded,
    /// EMM is about to attach, and waits for the ESM message to send with its request.
    AttachWanted(Need),
    /// The attach ended without its default bearer.
    AttachAborted,
    /// Session management has a request to send, and waits for one of the next two.
    ConnectionWanted(Need),
    /// It may send now.
    ConnectionReady,
    /// It may not send.
    ConnectionRefused(Reason),
    /// The network holds only these bearers: bit n stands for EPS bearer or NSAPI n.
    BearersInNetwork(u16),
    /// The network failed authentication during an emergency: end every other connection.
    #[doc(hidden)]
    EmergencyOnly,
    /// LTE: the last PDN connection has to end, so detach, then attach (TS 24.301 6.4.4.4).
    #[doc(hidden)]
    DetachAndAttach,
    /// LTE: the last PDN connection has ended with no signalling, so detach locally, then attach
    /// (TS 24.301 6.4.4.6).
    #[doc(hidden)]
    NoBearerLeft,
    /// The network wants a new attach, which also ends session back-offs.
    #[doc(hidden)]
    ReattachRequired,
    /// CS fallback has brought the UE to 2G or 3G: MM opens this service, or with none answers the
    /// paging.
    #[doc(hidden)]
    CsFallback(Option<CmService>),
    /// Select a PLMN, once the connection is released.
    SelectPlmn,
    /// Five attempts have failed here: select another PLMN if there is one.
    TryAnotherPlmn,
    /// Select a 2G or 3G cell, for circuit services.
    SelectGsmUmts,
}
