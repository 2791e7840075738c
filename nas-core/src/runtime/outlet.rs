//! Where a machine's actions go.

use crate::host::{Challenge, Domain, Establishment, Indication, Payload, RadioRequest, Trace};
use crate::machine::{Action, Signal, Sink, Uplink};
use crate::message::Message;
use crate::security::Protection;

/// Takes each kind of [`Action`] by a method of its own. A whole UE passes them on as they come, so
/// none is built, and only what sends reaches the ciphers.
#[allow(missing_docs)]
pub trait Outlet {
    fn send(&mut self, message: &Message<'_>, route: &Route<'_>);
    fn carry(&mut self, octets: &[u8]);
    fn deliver(&mut self, octets: &[u8], protected: bool);
    fn radio(&mut self, request: &RadioRequest);
    fn sign(&mut self, protection: &Protection, octets: [u8; 4]);
    fn authenticate(&mut self, challenge: &Challenge);
    fn indicate(&mut self, indication: &Indication);
    fn payload(&mut self, payload: Payload, octets: &[u8]);
    fn signal(&mut self, signal: Signal);
    fn trace(&mut self, trace: &Trace);
}

/// How to send a message. The fields are those of [`Uplink`].
#[allow(missing_docs)]
pub struct Route<'a> {
    pub domain: Domain,
    pub protection: Option<&'a Protection>,
    pub establishment: Option<Establishment>,
}

/// Gives a lone machine's actions to its caller.
pub(crate) struct ToSink<'s>(pub &'s mut dyn Sink);

impl Outlet for ToSink<'_> {
    fn send(&mut self, message: &Message<'_>, route: &Route<'_>) {
        let Route { domain, protection, establishment } = *route;
        let message = *message;
        self.0.emit(&Action::Send(Uplink { message, domain, protection, establishment }));
    }

    fn carry(&mut self, octets: &[u8]) {
        self.0.emit(&Action::Carry(octets));
    }

    fn deliver(&mut self, octets: &[u8], protected: bool) {
        self.0.emit(&Action::Deliver(octets, protected));
    }

    fn radio(&mut self, request: &RadioRequest) {
        self.0.emit(&Action::Radio(*request));
    }

    fn sign(&mut self, protection: &Protection, octets: [u8; 4]) {
        self.0.emit(&Action::Sign(protection, octets));
    }

    fn authenticate(&mut self, challenge: &Challenge) {
        self.0.emit(&Action::Authenticate(*challenge));
    }

    fn indicate(&mut self, indication: &Indication) {
        self.0.emit(&Action::Indicate(*indication));
    }

    fn payload(&mut self, payload: Payload, octets: &[u8]) {
        self.0.emit(&Action::Payload(payload, octets));
    }

    fn signal(&mut self, signal: Signal) {
        self.0.emit(&Action::Signal(signal));
    }

    fn trace(&mut self, trace: &Trace) {
        self.0.emit(&Action::Trace(*trace));
    }
}
