//! The parts that a lone machine can have played for it.

#[cfg(feature = "eps")]
mod esm;

use core::cell::Cell;

use super::{Action, Event, Signal, Sink, System};
use crate::facts::{Bearers, Facts};
use crate::host::{Domain, RadioEvent};

/// A part of the UE that a lone machine can have played for it, within each step. What the machine
/// asks of that part still comes out among its actions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum StandIn {
    /// Session management, with one connection. In LTE it asks for that in the attach, and accepts
    /// its default bearer. In 2G and 3G it has PDP context 5 for as long as the MS is attached.
    Sessions,
    /// A radio layer that sets up each connection at once.
    Radio,
}

/// Which stand-ins a machine has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct StandIns(u8);

impl StandIns {
    pub fn with(self, stand_in: StandIn) -> Self {
        Self(self.0 | 1 << stand_in as u8)
    }

    pub fn has(self, stand_in: StandIn) -> bool {
        self.with(stand_in) == self
    }
}

/// The PDP context that session management has in 2G and 3G.
const CONTEXT: u16 = 1 << 5;

/// What the stand-ins have been asked in one step, and have yet to answer.
#[derive(Default)]
pub(super) struct Asked {
    connection: Cell<Option<Domain>>,
    bearers: Cell<Option<BearerNews>>,
    #[cfg(feature = "eps")]
    esm: Cell<Option<esm::Reply>>,
}

#[derive(Clone, Copy)]
enum BearerNews {
    Detached,
    AttachedInGprs,
    /// The network holds only these.
    Held(u16),
}

/// Passes a machine's actions on, and notes those that a stand-in answers.
pub(super) struct Listener<'a> {
    pub stand_ins: StandIns,
    pub asked: &'a Asked,
    pub sink: &'a mut dyn Sink,
}

impl Sink for Listener<'_> {
    fn emit(&mut self, action: &Action<'_>) {
        if self.stand_ins.has(StandIn::Radio)
            && let Action::Send(uplink) = action
            && uplink.establishment.is_some()
        {
            self.asked.connection.set(Some(uplink.domain));
        }
        if self.stand_ins.has(StandIn::Sessions) {
            self.asked.note_for_sessions(action);
        }
        self.sink.emit(action);
    }
}

impl Asked {
    fn note_for_sessions(&self, action: &Action<'_>) {
        match *action {
            Action::Signal(Signal::Deregistered(System::Eps | System::Gprs)) => {
                self.bearers.set(Some(BearerNews::Detached));
            }
            Action::Signal(Signal::Registered(System::Gprs)) => {
                self.bearers.set(Some(BearerNews::AttachedInGprs));
            }
            Action::Signal(Signal::BearersInNetwork(held)) => {
                self.bearers.set(Some(BearerNews::Held(held)));
            }
            #[cfg(feature = "eps")]
            Action::Signal(Signal::AttachWanted(need)) => {
                self.esm.set(Some(esm::Reply::Attach { emergency: need.emergency }));
            }
            #[cfg(feature = "eps")]
            Action::Deliver(octets, _) => self.esm.set(esm::Reply::to(octets)),
            _ => {}
        }
    }

    /// The next answer of session management. Its message is built in `buffer`.
    pub fn answer_of_sessions<'b>(
        &self,
        facts: &mut Facts,
        #[cfg_attr(not(feature = "eps"), allow(unused))] buffer: &'b mut [u8],
    ) -> Option<Answer<'b>> {
        if let Some(news) = self.bearers.take()
            && let Some(signal) = follow(facts, news)
        {
            return Some(Answer::Signal(signal));
        }
        #[cfg(feature = "eps")]
        if let Some(reply) = self.esm.take() {
            return reply.build(facts, buffer).ok().map(Answer::Session);
        }
        None
    }

    /// The next answer of the radio layer.
    pub fn answer_of_radio(&self) -> Option<Answer<'static>> {
        Some(Answer::Radio(RadioEvent::Established(self.connection.take()?)))
    }
}

/// What a stand-in gives the machine.
pub(super) enum Answer<'a> {
    Radio(RadioEvent),
    Signal(Signal),
    #[cfg_attr(not(feature = "eps"), allow(unused))]
    Session(crate::message::Message<'a>),
}

impl Answer<'_> {
    pub fn event(&self) -> Event<'_> {
        match self {
            Self::Radio(event) => Event::Radio(event),
            Self::Signal(signal) => Event::Signal(*signal),
            Self::Session(message) => Event::Session(message),
        }
    }
}

/// Publishes the bearers that are left, and gives the signal that their end calls for.
fn follow(facts: &mut Facts, news: BearerNews) -> Option<Signal> {
    let before = *facts.bearers();
    let (active, is_loss) = match news {
        BearerNews::Detached => (0, false),
        BearerNews::AttachedInGprs => (CONTEXT, false),
        BearerNews::Held(held) => (before.active & held, before.active & !held != 0),
    };
    facts.publish_bearers(Bearers { active, ..before });
    // TS 24.301 6.4.4.6: in LTE the UE cannot stay attached with no bearer.
    let is_on_lte = facts.cell_of(System::Eps).is_some();
    let must_detach = is_loss && active == 0 && is_on_lte && !facts.may_have_no_pdn();
    must_detach.then_some(Signal::NoBearerLeft)
}
