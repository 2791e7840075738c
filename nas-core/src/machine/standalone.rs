//! One machine with its own shared data, as a value.

use nas_timers::Instant;

use super::{Actions, Context, Event, Registration, Sink};
use crate::host::Config;

/// EMM, GMM, MM or session management. Only those implement it: run one in a [`Standalone`].
pub trait Machine {
    /// Handles one event in place. [`Context::dispatch`] must make the call, since it keeps the
    /// shared data up to date.
    #[doc(hidden)]
    fn step(&mut self, cx: &mut Context<'_>, event: &Event<'_>);

    /// The first deadline among timers that the machine keeps itself.
    #[doc(hidden)]
    fn next_deadline(&self) -> Option<Instant> {
        None
    }
}

/// One machine used alone, with the shared data and configuration it needs.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Standalone<M> {
    #[doc(hidden)]
    pub machine: M,
    #[doc(hidden)]
    pub registration: Registration,
    #[doc(hidden)]
    pub config: Config,
}

impl<M: Machine + Default> Standalone<M> {
    /// A machine that is switched off and has no USIM.
    pub fn new(config: Config) -> Self {
        Self { machine: M::default(), registration: Registration::new(config.seed), config }
    }
}

impl<M: Machine> Standalone<M> {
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
        self.registration.next_deadline().into_iter().chain(self.machine.next_deadline()).min()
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
        let Self { machine, registration, config } = self;
        let mut cx = Context::new(now, registration, config, &mut buffer, sink);
        expire_timers(machine, &mut cx);
        cx.dispatch(event, &mut |cx, event| machine.step(cx, event));
        // The event may have started a timer of zero.
        expire_timers(machine, &mut cx);
    }
}

fn expire_timers(machine: &mut impl Machine, cx: &mut Context<'_>) {
    while let Some(timer) = cx.registration.timers.take_expired(cx.now) {
        cx.dispatch(&Event::Expired(timer), &mut |cx, event| machine.step(cx, event));
    }
}

/// The state after an event, and what the machine did: a pure function.
pub fn transition<M: Machine>(
    mut state: Standalone<M>,
    now: Instant,
    event: Event<'_>,
) -> (Standalone<M>, Actions) {
    let mut actions = Actions::default();
    state.step(now, event, &mut actions);
    (state, actions)
}
