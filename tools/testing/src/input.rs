//! An event that owns what it refers to.

use std::fmt::{self, Debug, Formatter};
use std::sync::Arc;

use nas_core::Direction;
use nas_core::host::{Challenge, RadioEvent, Request};
use nas_core::machine::{Check, Event};
use nas_core::message::{DecodeError, Message};
use nas_core::security::AuthenticationResult;
use nas_timers::Duration;

use crate::{Kind, ladder};

type Decoded<'a> = Result<Message<'a>, DecodeError>;

self_cell::self_cell! {
    struct Received {
        owner: Vec<u8>,
        #[covariant]
        dependent: Decoded,
    }
}

/// An [`Event`] that owns what it refers to, so that a strategy can give it, and the time that passes
/// before it.
#[derive(Clone)]
pub struct Input {
    delay: Duration,
    kind: Kind,
    held: Held,
}

#[derive(Clone)]
enum Held {
    Event(Event<'static>),
    Radio(RadioEvent),
    Authenticated(Challenge, AuthenticationResult),
    Downlink(Arc<Received>, Check),
}

impl Input {
    fn new(held: Held) -> Self {
        Self { delay: Duration::ZERO, kind: Kind::Own, held }
    }

    /// A plain message from the network, and how it was protected. Octets that do not decode give
    /// [`Event::Malformed`].
    pub fn downlink(octets: impl Into<Vec<u8>>, check: Check) -> Self {
        let received =
            Received::new(octets.into(), |octets| Message::decode(octets, Direction::Downlink));
        Self::new(Held::Downlink(Arc::new(received), check))
    }

    /// The USIM's answer to a challenge.
    pub fn authenticated(challenge: Challenge, result: AuthenticationResult) -> Self {
        Self::new(Held::Authenticated(challenge, result))
    }

    /// The same event, once this time has passed.
    #[must_use]
    pub fn after(self, delay: Duration) -> Self {
        Self { delay, ..self }
    }

    pub(crate) fn of_kind(self, kind: Kind) -> Self {
        Self { kind, ..self }
    }

    /// The event, to match on or to give to `transition`.
    pub fn event(&self) -> Event<'_> {
        match &self.held {
            Held::Event(event) => *event,
            Held::Radio(event) => Event::Radio(event),
            Held::Authenticated(challenge, result) => Event::Authenticated(challenge, result),
            Held::Downlink(received, check) => match received.borrow_dependent() {
                Ok(message) => Event::Downlink(message, *check),
                Err(error) => Event::Malformed(error, *check),
            },
        }
    }

    /// The time that passes before it.
    pub fn delay(&self) -> Duration {
        self.delay
    }

    /// The kind that it was drawn from, or [`Kind::Own`].
    pub fn kind(&self) -> Kind {
        self.kind
    }
}

impl From<Event<'static>> for Input {
    fn from(event: Event<'static>) -> Self {
        Self::new(Held::Event(event))
    }
}

impl From<RadioEvent> for Input {
    fn from(event: RadioEvent) -> Self {
        Self::new(Held::Radio(event))
    }
}

impl From<Request<'static>> for Input {
    fn from(request: Request<'static>) -> Self {
        Event::Request(request).into()
    }
}

impl Debug for Input {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let (source, text) = ladder::describe_event(self.event());
        write!(out, "{source} {text}")?;
        if self.delay != Duration::ZERO {
            write!(out, ", after {}", self.delay)?;
        }
        Ok(())
    }
}
