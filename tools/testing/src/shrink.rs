//! Shrinking a story: fewer events, a plainer start, plainer events, until none of those still fails.

use proptest::strategy::ValueTree;

use crate::events::Drawn;
use crate::stories::Point;
use crate::{Input, Mobility, Run, Stories};

/// One event of a story, which can shrink by itself.
pub type Entry = Box<dyn ValueTree<Value = Drawn>>;

/// A story that is being shrunk.
pub struct StoryTree<M> {
    stories: Stories<M>,
    entries: Vec<Entry>,
    /// Whether the last event is that of a step, and so is left to the test to give.
    has_next: bool,
    /// The fewest events that a shrunk story may have.
    least: usize,
    plot: Plot,
    attempt: Attempt,
    /// How to take back the last change, until the next shows that it still failed.
    undo: Option<Undo>,
    /// Whether this round of attempts has led to a change that stayed.
    has_shrunk: bool,
}

/// The start, and the entries that are left.
#[derive(Clone)]
struct Plot {
    start: usize,
    kept: Vec<usize>,
}

/// What to try next.
#[derive(Clone, Copy)]
enum Attempt {
    /// Leave out so many events, which end this far before the end of the story.
    Cut {
        size: usize,
        from_end: usize,
    },
    Start(usize),
    /// Make the event at this position plainer.
    Simplify(usize),
    Nothing,
}

enum Undo {
    Restore(Plot, Attempt),
    Complicate(usize),
}

impl<M: Mobility> StoryTree<M> {
    pub(crate) fn new(
        stories: Stories<M>,
        start: usize,
        entries: Vec<Entry>,
        has_next: bool,
    ) -> Self {
        let count = entries.len();
        Self {
            least: count.min(stories.length.start() + usize::from(has_next)),
            stories,
            entries,
            has_next,
            plot: Plot { start, kept: (0..count).collect() },
            attempt: Attempt::Cut { size: count, from_end: 0 },
            undo: None,
            has_shrunk: false,
        }
    }

    /// The run, and the event that is left to the test if there is one.
    pub(crate) fn told(&self) -> (Run<M>, Option<Input>) {
        let mut inputs = self.inputs(&self.plot).expect("a plot is kept only if it can be told");
        let next = if self.has_next { inputs.pop() } else { None };
        let mut run = self.stories.starts[self.plot.start].run.clone();
        for (_, input) in inputs {
            run.play(input);
        }
        (run, next.map(|(_, input)| input))
    }

    /// The entries that can still happen, with their inputs. `None` if they are too few.
    fn inputs(&self, plot: &Plot) -> Option<Vec<(usize, Input)>> {
        let mut point = Point::at_end_of(&self.stories.starts[plot.start].run);
        let mut inputs = vec![];
        for &index in &plot.kept {
            let is_next = self.has_next && Some(&index) == plot.kept.last();
            match self.stories.follow(&point, &self.entries[index].current(), is_next) {
                Some((input, next)) => {
                    inputs.push((index, input));
                    point = next;
                }
                None if is_next => return None,
                None => {}
            }
        }
        (inputs.len() >= self.least).then_some(inputs)
    }

    /// Takes this plot if it can be told. If the test then passes, shrinking goes on with `otherwise`.
    fn propose(&mut self, plot: Plot, otherwise: Attempt) -> bool {
        let Some(inputs) = self.inputs(&plot) else {
            self.attempt = otherwise;
            return false;
        };
        let kept = inputs.into_iter().map(|(index, _)| index).collect();
        let earlier = std::mem::replace(&mut self.plot, Plot { kept, ..plot });
        self.undo = Some(Undo::Restore(earlier, otherwise));
        true
    }

    fn cut(&mut self, size: usize, from_end: usize) -> bool {
        if size == 0 {
            self.attempt = Attempt::Start(0);
            return false;
        }
        let Some(first) = self.plot.kept.len().checked_sub(size + from_end) else {
            let size = if size <= 4 { size - 1 } else { size / 2 + 1 };
            self.attempt = Attempt::Cut { size, from_end: 0 };
            return false;
        };
        let mut plot = self.plot.clone();
        plot.kept.drain(first..first + size);
        self.propose(plot, Attempt::Cut { size, from_end: from_end + size.div_ceil(4) })
    }

    fn restart(&mut self, start: usize) -> bool {
        if start >= self.plot.start {
            self.attempt = Attempt::Simplify(0);
            return false;
        }
        self.propose(Plot { start, ..self.plot.clone() }, Attempt::Start(start + 1))
    }

    fn simplify_event(&mut self, position: usize) -> bool {
        let Some(&index) = self.plot.kept.get(position) else {
            self.attempt = match std::mem::take(&mut self.has_shrunk) {
                true => Attempt::Cut { size: self.plot.kept.len(), from_end: 0 },
                false => Attempt::Nothing,
            };
            return false;
        };
        if !self.entries[index].simplify() {
            self.attempt = Attempt::Simplify(position + 1);
            return false;
        }
        self.undo = Some(Undo::Complicate(index));
        self.complicate_until_told(index);
        true
    }

    /// The last value that failed could be told, and complicating ends there.
    fn complicate_until_told(&mut self, index: usize) {
        while self.inputs(&self.plot).is_none() && self.entries[index].complicate() {}
    }
}

impl<M: Mobility> ValueTree for StoryTree<M> {
    type Value = Run<M>;

    fn current(&self) -> Run<M> {
        self.told().0
    }

    fn simplify(&mut self) -> bool {
        self.has_shrunk |= self.undo.take().is_some();
        loop {
            let has_changed = match self.attempt {
                Attempt::Cut { size, from_end } => self.cut(size, from_end),
                Attempt::Start(start) => self.restart(start),
                Attempt::Simplify(position) => self.simplify_event(position),
                Attempt::Nothing => return false,
            };
            if has_changed {
                return true;
            }
        }
    }

    fn complicate(&mut self) -> bool {
        match self.undo.take() {
            Some(Undo::Restore(plot, attempt)) => {
                self.plot = plot;
                self.attempt = attempt;
                true
            }
            Some(Undo::Complicate(index)) => {
                if self.entries[index].complicate() {
                    self.complicate_until_told(index);
                    self.undo = Some(Undo::Complicate(index));
                }
                true
            }
            None => false,
        }
    }
}
