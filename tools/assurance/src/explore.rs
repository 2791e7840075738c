//! Breadth-first exploration with `stateright`.

use std::collections::BTreeSet;
use std::hash::{Hash, Hasher};
use std::sync::Mutex;

use stateright::{Checker, Property};

use crate::invariants::{Verdict, Violation};
use crate::lone::Lone;
use crate::models::{Model, Subject};
use crate::moves::Move;
use crate::rig::{Rig, Whole};
use crate::walk::Counterexample;
use crate::world::{Transition, World};

/// A lone machine's exploration that takes more transitions than this has not closed.
const MOST_TRANSITIONS: usize = 300_000;
const PROPERTY: &str = "every invariant holds";

pub struct Exploration {
    pub states: usize,
    /// The most moves that it took to reach one of them.
    pub depth: usize,
    /// Whether every successor of every state was among them.
    pub is_closed: bool,
    pub transitions: BTreeSet<Transition>,
}

#[derive(Clone)]
struct State<R> {
    fingerprint: u64,
    world: World<R>,
    verdict: Verdict,
    moves: usize,
}

impl<R> Hash for State<R> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (self.fingerprint, self.verdict.is_ok()).hash(hasher);
    }
}

impl<R> PartialEq for State<R> {
    fn eq(&self, other: &Self) -> bool {
        (self.fingerprint, &self.verdict) == (other.fingerprint, &other.verdict)
    }
}

struct Space<R> {
    model: Model,
    first: World<R>,
    transitions: Mutex<BTreeSet<Transition>>,
}

impl<R: Rig> Space<R> {
    fn state(&self, mut world: World<R>, verdict: Verdict, moves: usize) -> State<R> {
        self.transitions.lock().expect("there is one thread").extend(world.transitions.drain(..));
        State { fingerprint: world.fingerprint(), world, verdict, moves }
    }
}

impl<R: Rig> stateright::Model for Space<R> {
    type State = State<R>;
    type Action = Move;

    fn init_states(&self) -> Vec<State<R>> {
        let mut world = self.first.clone();
        let verdict = world.switch_on();
        vec![self.state(world, verdict, 0)]
    }

    fn actions(&self, state: &State<R>, actions: &mut Vec<Move>) {
        if self.model.subject != Subject::Ue(state.moves) {
            actions.extend(self.model.alphabet);
        }
    }

    fn next_state(&self, state: &State<R>, next: Move) -> Option<State<R>> {
        let mut world = state.world.clone();
        let verdict = state.verdict.clone().and_then(|()| world.play(next));
        Some(self.state(world, verdict, state.moves + 1))
    }

    fn properties(&self) -> Vec<Property<Self>> {
        vec![Property::always(PROPERTY, |_, state: &State<R>| {
            state.verdict.is_ok() && state.world.clone().recover().is_ok()
        })]
    }
}

#[doc(hidden)]
pub fn explore(model: &Model) -> Result<Exploration, Counterexample> {
    match model.subject {
        Subject::Emm => run::<Lone<nas_emm::Emm>>(model),
        #[cfg(feature = "gsm-umts")]
        Subject::Gmm => run::<Lone<nas_gmm::Gmm>>(model),
        #[cfg(feature = "gsm-umts")]
        Subject::Mm => run::<Lone<nas_mm::Mm>>(model),
        #[cfg(not(feature = "gsm-umts"))]
        Subject::Gmm | Subject::Mm => unreachable!("their models start in 2G or 3G"),
        Subject::Ue(_) => run::<Whole>(model),
    }
}

fn run<R: Rig>(model: &Model) -> Result<Exploration, Counterexample> {
    let first = World::<R>::new(model.start, false);
    let space = Space { model: *model, first, transitions: Mutex::default() };
    let checker =
        stateright::Model::checker(space).target_state_count(MOST_TRANSITIONS).spawn_bfs().join();
    if let Some(path) = checker.discovery(PROPERTY) {
        let mut world = World::<R>::new(model.start, true);
        let violation = replay(&mut world, &path.into_actions());
        return Err(Counterexample { violation, ladder: world.ladder() });
    }
    let depth = checker.max_depth() - 1;
    Ok(Exploration {
        states: checker.unique_state_count(),
        depth,
        is_closed: checker.state_count() < MOST_TRANSITIONS && model.subject != Subject::Ue(depth),
        transitions: checker.model().transitions.lock().expect("there is one thread").clone(),
    })
}

fn replay<R: Rig>(world: &mut World<R>, moves: &[Move]) -> Violation {
    world
        .switch_on()
        .and_then(|()| moves.iter().try_for_each(|next| world.play(*next)))
        .and_then(|()| world.recover())
        .expect_err("the same moves do the same again")
}
