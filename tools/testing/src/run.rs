//! A lone machine with its clock and its story so far.

use std::fmt::{self, Debug, Formatter};

use nas_core::machine::{Actions, Event, Sink, StandIn, Standalone, transition};
use nas_timers::Instant;

use crate::watch::Watch;
use crate::{Input, Mobility, Violation, ladder};

/// A lone machine, its clock, and the events that have brought it there. `Debug` prints those as a
/// ladder, so a failed property shows its story.
///
/// Start from [`any`](Self::any), from a ready state such as [`registered`](Self::registered), or
/// from [a machine of your own](Self::new). [`check`](Self::check) holds the run to the invariants.
#[derive(Clone)]
pub struct Run<M> {
    state: Standalone<M>,
    now: Instant,
    events: usize,
    ladder: String,
    watch: Watch,
    violation: Option<Violation>,
}

impl<M: Mobility> Run<M> {
    /// A run that goes on from this state, at this time. If the machine is already on, its earlier
    /// rejects are unknown, so `DoubtsPlainRejects` is not checked.
    pub fn new(state: Standalone<M>, now: Instant) -> Self {
        let watch = Watch::of(&state);
        Self { state, now, events: 0, ladder: String::new(), watch, violation: None }
    }

    /// The machine.
    pub fn state(&self) -> &Standalone<M> {
        &self.state
    }

    /// The time of the last event.
    pub fn now(&self) -> Instant {
        self.now
    }

    /// How many events it has had.
    pub fn event_count(&self) -> usize {
        self.events
    }

    /// The events and what the machine did, one a line. The wording may change.
    pub fn ladder(&self) -> &str {
        &self.ladder
    }

    /// Gives the machine an event, as `transition` does, and records it. Time never runs back: an
    /// earlier `now` counts as that of the last event.
    pub fn step(&mut self, now: Instant, event: Event<'_>) -> Actions {
        self.now = self.now.max(now);
        self.events += 1;
        let mut actions = Actions::default();
        // A step takes the expired timers first. Each half is judged by the state that it began in.
        let is_late = self.state.next_deadline().is_some_and(|deadline| deadline <= self.now);
        if is_late && !matches!(event, Event::Wake) {
            self.take(Event::Wake, &mut actions);
        }
        self.take(event, &mut actions);
        actions
    }

    /// The same for an input, after its delay.
    pub fn play(&mut self, input: impl Into<Input>) -> Actions {
        let input = input.into();
        self.step(self.now + input.delay(), input.event())
    }

    /// The first [invariant](crate::Invariant) that the run has broken. The last one is that the
    /// machine would get back to service from here.
    pub fn check(&self) -> Result<(), Violation> {
        match &self.violation {
            Some(violation) => Err(violation.clone()),
            None => self.clone().recover(),
        }
    }

    pub(crate) fn stand_in(&mut self, stand_in: StandIn) {
        self.state = self.state.clone().with(stand_in);
    }

    pub(crate) fn note(&mut self, text: &str) {
        self.ladder += &ladder::row(self.now, "==", text);
    }

    fn take(&mut self, event: Event<'_>, all: &mut Actions) {
        let (after, actions) = transition(self.state.clone(), self.now, event);
        let (source, text) = ladder::describe_event(event);
        self.ladder += &ladder::row(self.now, source, text);
        for action in actions.iter() {
            if let Some((source, text)) = ladder::describe_action(&action) {
                self.ladder += &ladder::row(self.now, source, text);
            }
            all.emit(&action);
        }
        if self.violation.is_none()
            && let Err(violation) = self.watch.check(&self.state, self.now, event, &after, &actions)
        {
            self.note(&violation.to_string());
            self.violation = Some(violation);
        }
        self.state = after;
    }
}

impl<M> Debug for Run<M> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "a story of {} events:\n{}", self.events, self.ladder)
    }
}
