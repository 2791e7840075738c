//! The three arguments of `transition`, and the strategy that gives them.

use std::fmt::{self, Debug, Formatter};

use nas_core::machine::{Event, Standalone};
use nas_timers::Instant;
use proptest::strategy::{NewTree, Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use crate::shrink::StoryTree;
use crate::{Input, Mobility, Run, Stories};

/// A state, and an event that suits it: `transition(step.state(), step.now(), step.event())`.
/// `Debug` prints the ladder, which ends with that event and what it does.
#[derive(Clone)]
pub struct Step<M> {
    run: Run<M>,
    input: Input,
}

impl<M: Mobility> Step<M> {
    /// A copy of the machine before the event.
    pub fn state(&self) -> Standalone<M> {
        self.run.state().clone()
    }

    /// The time of the event.
    pub fn now(&self) -> Instant {
        self.run.now() + self.input.delay()
    }

    /// The event.
    pub fn event(&self) -> Event<'_> {
        self.input.event()
    }

    /// The event with its kind and its delay.
    pub fn input(&self) -> &Input {
        &self.input
    }

    /// The run before the event.
    pub fn run(&self) -> &Run<M> {
        &self.run
    }
}

impl<M: Mobility> Debug for Step<M> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let mut run = self.run.clone();
        run.note("the step under test");
        run.play(self.input.clone());
        run.fmt(out)
    }
}

/// A strategy that gives [`Step`]s, and shrinks as [`Stories`] does.
#[derive(Clone, Debug)]
pub struct Steps<M>(Stories<M>);

impl<M> Steps<M> {
    pub(crate) fn new(stories: Stories<M>) -> Self {
        Self(stories)
    }
}

impl<M: Mobility> Strategy for Steps<M> {
    type Tree = StepTree<M>;
    type Value = Step<M>;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        self.0.tree(runner, true).map(StepTree)
    }
}

/// A step that is being shrunk.
pub struct StepTree<M>(StoryTree<M>);

impl<M: Mobility> ValueTree for StepTree<M> {
    type Value = Step<M>;

    fn current(&self) -> Step<M> {
        let (run, input) = self.0.told();
        Step { run, input: input.expect("its story has a next event") }
    }

    fn simplify(&mut self) -> bool {
        self.0.simplify()
    }

    fn complicate(&mut self) -> bool {
        self.0.complicate()
    }
}
