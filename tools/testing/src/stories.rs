//! The strategy for runs: a start, and then events that each suit the state before them.

use std::fmt::{self, Debug, Formatter};
use std::ops::RangeInclusive;
use std::sync::Arc;

use nas_core::machine::{Action, Standalone};
use nas_timers::Instant;
use proptest::bool::weighted;
use proptest::sample::select;
use proptest::strategy::{Just, NewTree, Strategy, Union, ValueTree};
use proptest::test_runner::{Reason, TestRunner};

use crate::events::Drawn;
use crate::shrink::{Entry, StoryTree};
use crate::starts::{self, Start};
use crate::{Events, Input, Mobility, Run, Steps};

/// How often an event is drawn again that a filter or `staying` turns down, before the story ends.
const MOST_DRAWS: usize = 50;
/// The share of stories with an opening that end with it.
const ENDS_AT_OPENING: f64 = 0.2;

type Condition<M> = Arc<dyn Fn(&Standalone<M>) -> bool>;

/// A strategy that gives [`Run`]s. A failure shrinks to a story with fewer and plainer events.
#[derive(Clone)]
pub struct Stories<M> {
    pub(crate) starts: Arc<[Start<M>]>,
    events: Events<M>,
    pub(crate) length: RangeInclusive<usize>,
    condition: Option<Condition<M>>,
    /// Whether a story ends at a state drawn from those that it passes through.
    is_spread: bool,
}

/// Strategies.
impl<M: Mobility> Run<M> {
    /// Runs from switch-on, of several configurations, with up to 60 events. They are spread over the
    /// states and substates, so that the rare ones come up too.
    pub fn any() -> Stories<M> {
        Stories {
            starts: starts::all().into(),
            events: Events::all(),
            length: 0..=60,
            condition: None,
            is_spread: true,
        }
    }

    /// This run with up to 5 more events.
    pub fn stories(mut self) -> Stories<M> {
        self.note("from here on, the events are drawn");
        Stories {
            starts: [Start { run: self, opening: vec![] }].into(),
            events: Events::all(),
            length: 0..=5,
            condition: None,
            is_spread: false,
        }
    }

    /// This run with up to 5 more events, and an event to give it next: `stories().steps()`.
    pub fn steps(self) -> Steps<M> {
        self.stories().steps()
    }
}

impl<M: Mobility> Stories<M> {
    /// The same, drawn from these events.
    #[must_use]
    pub fn events(self, events: Events<M>) -> Self {
        Self { events, ..self }
    }

    /// The same, with so many events after the start. A story ends sooner if none can happen.
    #[must_use]
    pub fn length(self, length: RangeInclusive<usize>) -> Self {
        Self { length, ..self }
    }

    /// The same, with only those events after which this still holds of the machine. It must hold
    /// at the start. The next event of a [`Step`](crate::Step) is free to end it.
    #[must_use]
    pub fn staying(self, holds: impl Fn(&Standalone<M>) -> bool + 'static) -> Self {
        Self { condition: Some(Arc::new(holds)), ..self }
    }

    /// The same, each with an event to give it next.
    pub fn steps(self) -> Steps<M> {
        Steps::new(self)
    }

    /// Draws a story, and with `has_next` one more event.
    pub(crate) fn tree(
        &self,
        runner: &mut TestRunner,
        has_next: bool,
    ) -> Result<StoryTree<M>, Reason> {
        if self.length.is_empty() {
            return Err("the range of a story's length is empty".into());
        }
        let (least, most) = self.length.clone().into_inner();
        let start = pick(0..self.starts.len(), runner)?;
        if self.condition.as_ref().is_some_and(|holds| !holds(self.starts[start].run.state())) {
            return Err("the condition of `staying` does not hold where the story starts".into());
        }
        let mut draft = self.opening_of(&self.starts[start]);
        let opening = draft.entries.len();
        if !self.is_spread {
            self.extend(&mut draft, pick(least..=most, runner)?, runner)?;
        } else if opening > 0 && pick(weighted(ENDS_AT_OPENING), runner)? {
            self.extend(&mut draft, opening.max(least), runner)?;
        } else {
            self.extend(&mut draft, most, runner)?;
            let least = least.min(draft.entries.len());
            draft.entries.truncate(least + spread(&draft.points[least..], runner)?);
        }
        if has_next {
            self.add_next(&mut draft, runner)?;
        }
        Ok(StoryTree::new(self.clone(), start, draft.entries, has_next))
    }

    /// As much of the opening as the mix and the length allow.
    fn opening_of(&self, start: &Start<M>) -> Draft<M> {
        let mut draft = Draft { entries: vec![], points: vec![Point::at_end_of(&start.run)] };
        for &choice in &start.opening {
            let drawn = Drawn::Supplied(choice);
            if draft.entries.len() < *self.length.end()
                && self.events.has(choice.kind())
                && let Some((_, next)) = self.follow(draft.end(), &drawn, false)
            {
                draft.entries.push(Box::new(Just(drawn)));
                draft.points.push(next);
            }
        }
        draft
    }

    /// Draws events until there are so many, or none can happen.
    fn extend(
        &self,
        draft: &mut Draft<M>,
        length: usize,
        runner: &mut TestRunner,
    ) -> Result<(), Reason> {
        while draft.entries.len() < length
            && let Some((entry, next)) = self.draw(draft.end(), false, runner)?
        {
            draft.entries.push(entry);
            draft.points.push(next);
        }
        Ok(())
    }

    /// Draws the event of a step. Where none can happen, the story ends earlier.
    fn add_next(&self, draft: &mut Draft<M>, runner: &mut TestRunner) -> Result<(), Reason> {
        loop {
            if let Some((entry, _)) = self.draw(draft.end(), true, runner)? {
                draft.entries.push(entry);
                return Ok(());
            }
            draft.entries.pop().ok_or("none of these events can happen in the first state")?;
        }
    }

    /// An event that can happen at this point, and the point after it.
    fn draw(
        &self,
        point: &Point<M>,
        is_next: bool,
        runner: &mut TestRunner,
    ) -> Result<Option<(Entry, Point<M>)>, Reason> {
        let Some(sources) = self.events.sources(&point.state, point.now) else { return Ok(None) };
        for _ in 0..MOST_DRAWS {
            let source = pick(&sources, runner)?;
            let entry = self.events.strategy(source, &point.state, point.now).new_tree(runner)?;
            if let Some((_, next)) = self.follow(point, &entry.current(), is_next) {
                return Ok(Some((entry, next)));
            }
        }
        Ok(None)
    }

    /// What an event stands for at this point and where it leads, if it may happen there.
    pub(crate) fn follow(
        &self,
        point: &Point<M>,
        drawn: &Drawn,
        is_next: bool,
    ) -> Option<(Input, Point<M>)> {
        let input = self.events.input(drawn, &point.state, point.now)?;
        let mut next = Point { state: point.state.clone(), now: point.now + input.delay() };
        next.state.step(next.now, input.event(), &mut |_: &Action<'_>| {});
        let stays = self.condition.as_ref().is_none_or(|holds| holds(&next.state));
        (stays || is_next).then_some((input, next))
    }
}

/// A story that is being drawn. The point at each index is the one before that entry.
struct Draft<M> {
    entries: Vec<Entry>,
    points: Vec<Point<M>>,
}

impl<M> Draft<M> {
    fn end(&self) -> &Point<M> {
        &self.points[self.entries.len()]
    }
}

/// A machine and its clock, without the record that a [`Run`] keeps.
pub(crate) struct Point<M> {
    state: Standalone<M>,
    now: Instant,
}

impl<M: Mobility> Point<M> {
    pub fn at_end_of(run: &Run<M>) -> Self {
        Self { state: run.state().clone(), now: run.now() }
    }
}

fn pick<S: Strategy>(strategy: S, runner: &mut TestRunner) -> Result<S::Value, Reason> {
    Ok(strategy.new_tree(runner)?.current())
}

/// The index of one of the points. It goes by state, however short the stay. Every story begins in the
/// same few states, so one that is reached later is the more likely.
fn spread<M: Mobility>(points: &[Point<M>], runner: &mut TestRunner) -> Result<usize, Reason> {
    let names: Vec<_> = points.iter().map(|point| point.state.machine().state_name()).collect();
    let mut distinct = vec![];
    for &name in &names {
        if !distinct.contains(&name) {
            distinct.push(name);
        }
    }
    let ranked = (2..).zip(distinct).map(|(rank, name)| (rank, Just(name)));
    let name = pick(Union::new_weighted(ranked.collect()), runner)?;
    let indices: Vec<_> = (0..names.len()).filter(|&index| names[index] == name).collect();
    pick(select(indices), runner)
}

impl<M: Mobility> Strategy for Stories<M> {
    type Tree = StoryTree<M>;
    type Value = Run<M>;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        self.tree(runner, false)
    }
}

impl<M> Debug for Stories<M> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let Self { events, length, .. } = self;
        out.debug_struct("Stories").field("events", events).field("length", length).finish()
    }
}
