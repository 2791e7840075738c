//! One machine with its own shared data, as a value.

use nas_timers::{Instant, Part};

use super::stand_in::{Asked, Listener, StandIns};
use super::{Actions, Event, Registration, Sink, StandIn};
use crate::facts::{Changes, Facts};
use crate::host::{Config, Notice};
use crate::runtime::{Context, Entity, Parts, ToSink, come_to_rest};

/// EMM, GMM, MM or session management. Only those implement it: run one in a [`Standalone`].
pub trait Machine: Entity {}

/// One machine used alone, with the shared data and configuration it needs.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Standalone<M> {
    machine: M,
    registration: Registration,
    stand_ins: StandIns,
}

impl<M: Machine + Default> Standalone<M> {
    /// A machine that is switched off and has no USIM. Its caller plays every other part.
    pub fn new(config: Config) -> Self {
        Self {
            machine: M::default(),
            registration: Facts::new(config).into_registration(),
            stand_ins: StandIns::default(),
        }
    }
}

impl<M> AsMut<Facts> for Standalone<M> {
    fn as_mut(&mut self) -> &mut Facts {
        self.registration.as_mut()
    }
}

impl<M: Machine> Standalone<M> {
    /// The same machine, with this part played for it from now on.
    #[must_use]
    pub fn with(mut self, stand_in: StandIn) -> Self {
        self.stand_ins = self.stand_ins.with(stand_in);
        self
    }

    /// Whether this part is played for it.
    pub fn has(&self, stand_in: StandIn) -> bool {
        self.stand_ins.has(stand_in)
    }

    /// The machine.
    pub fn machine(&self) -> &M {
        &self.machine
    }

    /// Its identities, lists and timers.
    pub fn registration(&self) -> &Registration {
        &self.registration
    }

    /// When it next needs [`Event::Wake`].
    pub fn next_deadline(&self) -> Option<Instant> {
        let shared = self.registration.timers().next().map(|(_, deadline)| deadline);
        shared.into_iter().chain(self.machine.next_deadline()).min()
    }

    /// Handles the timers that have expired by `now`, then the event. Messages with a payload are
    /// built in 2 KiB of stack.
    pub fn step(&mut self, now: Instant, event: Event<'_>, sink: &mut dyn Sink) {
        match event {
            // Clearing the long buffer would take much of the time of these, which need none of it.
            Event::Radio(_) | Event::Wake | Event::PowerOn | Event::UsimInserted(_) => {
                self.step_in::<512>(now, &event, sink);
            }
            _ => self.step_in::<2048>(now, &event, sink),
        }
    }

    #[inline(never)]
    fn step_in<const N: usize>(&mut self, now: Instant, event: &Event<'_>, sink: &mut dyn Sink) {
        let mut buffer = [0; N];
        let stand_ins = self.stand_ins;
        let asked = (stand_ins != StandIns::default()).then(Asked::default);
        let asked = asked.as_ref();
        let mut listener;
        let sink: &mut dyn Sink = match asked {
            Some(asked) => {
                listener = Listener { stand_ins, asked, sink };
                &mut listener
            }
            None => sink,
        };
        let mut outlet = ToSink(sink);
        let cx = Context::new(now, self.registration.as_mut(), &mut buffer, &mut outlet);
        let mut alone = Alone { machine: &mut self.machine, cx, asked };
        come_to_rest(&mut alone);
        alone.take(event);
        come_to_rest(&mut alone);
        // A lone machine has no host that holds copies.
        alone.cx.take_changes_for(Changes::ALL);
    }
}

/// One step of a lone machine. Its mail goes to the caller among its actions, and to the stand-ins.
struct Alone<'m, 'c, M> {
    machine: &'m mut M,
    cx: Context<'c>,
    asked: Option<&'c Asked>,
}

impl<M: Machine> Alone<'_, '_, M> {
    fn take(&mut self, event: &Event<'_>) {
        #[cfg(feature = "eps")]
        if M::PART == Part::Emm {
            follow_sessions(&mut self.cx, event);
        }
        self.cx.dispatch(event, &mut |cx, event| self.machine.handle(cx, event));
        self.cx.note_changes_for(Changes::of(M::PART));
    }

    /// Takes the next answer of a stand-in. Tells whether there was one.
    #[inline(never)]
    fn take_answer(&mut self, asked: &Asked) -> bool {
        let mut buffer = [0; 4];
        let answer = asked.answer_of_sessions(&mut self.cx, &mut buffer);
        let Some(answer) = answer.or_else(|| asked.answer_of_radio()) else { return false };
        self.take(&answer.event());
        true
    }
}

/// Whoever plays session management for a lone EMM has the bearers that it accepts.
#[cfg(feature = "eps")]
fn follow_sessions(facts: &mut Facts, event: &Event<'_>) {
    use crate::message::esm::Kind::ActivateDefaultEpsBearerContextAccept as Accept;
    if let Event::Session(message) = event
        && let Some(Accept(_)) = message.esm()
    {
        let mut bearers = *facts.bearers();
        bearers.active |= 1 << (message.eps_bearer_identity() & 15);
        facts.publish_bearers(bearers);
    }
}

impl<M: Machine> Parts for Alone<'_, '_, M> {
    fn facts(&mut self) -> &mut Facts {
        &mut self.cx
    }

    fn deliver_mail(&mut self) -> bool {
        self.asked.is_some_and(|asked| self.take_answer(asked))
    }

    fn advance(&mut self, part: Part) {
        if part == M::PART {
            self.machine.advance(&mut self.cx);
        }
    }

    fn expire_timer(&mut self) -> bool {
        let Some(timer) = self.cx.take_expired(self.cx.now) else {
            let is_due = self.machine.next_deadline().is_some_and(|first| first <= self.cx.now);
            if is_due {
                self.cx.note_changes_for(Changes::of(M::PART));
            }
            return is_due;
        };
        if timer.owner() == Some(M::PART) {
            self.machine.expired(&mut self.cx, timer);
        }
        true
    }

    fn notify(&mut self, notice: Notice) {
        self.cx.notify(notice);
    }
}

/// The state after an event, and what the machine did: a pure function.
pub fn transition<M: Machine>(
    state: Standalone<M>,
    now: Instant,
    event: Event<'_>,
) -> (Standalone<M>, Actions) {
    // Built where it is returned, so that neither half is copied afterwards.
    let mut result = (state, Actions::default());
    result.0.step(now, event, &mut result.1);
    result
}
