//! Which events a story draws from, and how often.

use std::fmt::{self, Debug, Formatter};
use std::sync::Arc;

use nas_core::machine::Standalone;
use nas_timers::Instant;
use proptest::sample::select;
use proptest::strategy::{BoxedStrategy, Just, Strategy, Union};

use crate::choice::Choice;
use crate::mobility::Situation;
use crate::{Input, Kind, Mobility};

/// The weight of each kind in [`Events::all`].
const USUAL: u16 = 10;

type Own<M> = Arc<dyn Fn(&Standalone<M>) -> BoxedStrategy<Input>>;
type Filter = Arc<dyn Fn(&Input) -> bool>;

/// A mix of events: supplied kinds and your own, each with a weight.
///
/// A kind comes only where it can happen. There its chance goes by its weight, times a factor that is
/// highest for what the machine waits for: an accept is about three times as likely as a reject.
pub struct Events<M> {
    weights: Vec<(Kind, u16)>,
    own: Vec<(u16, Own<M>)>,
    filters: Vec<Filter>,
}

/// An event of a story, before its turn has come.
#[derive(Clone, Debug)]
pub enum Drawn {
    Supplied(Choice),
    Own(Input),
}

impl<M: Mobility> Events<M> {
    /// Every supplied kind, with a weight of 10.
    pub fn all() -> Self {
        Self::only(Kind::SUPPLIED)
    }

    /// Only these kinds, with a weight of 10.
    pub fn only(kinds: &[Kind]) -> Self {
        let weights = kinds.iter().map(|&kind| (kind, USUAL)).collect();
        Self { weights, own: vec![], filters: vec![] }
    }

    /// The same, with this weight for one supplied kind. Zero leaves it out.
    #[must_use]
    pub fn weight(mut self, kind: Kind, weight: u16) -> Self {
        self.weights.retain(|(known, _)| *known != kind);
        self.weights.push((kind, weight));
        self
    }

    /// The same, and events of your own, from a strategy that you choose for each state. With a weight
    /// of 10 they come about as often as the user's requests.
    #[must_use]
    pub fn with<S>(mut self, weight: u16, own: impl Fn(&Standalone<M>) -> S + 'static) -> Self
    where
        S: Strategy<Value = Input> + 'static,
    {
        self.own.push((weight, Arc::new(move |state| own(state).boxed())));
        self
    }

    /// The same, without the events for which `is_wanted` is false.
    #[must_use]
    pub fn filter(mut self, is_wanted: impl Fn(&Input) -> bool + 'static) -> Self {
        self.filters.push(Arc::new(is_wanted));
        self
    }

    /// A strategy for the next event of a machine in this state at this time. If nothing of the mix can
    /// happen there, it rejects every value.
    pub fn suiting(
        &self,
        state: &Standalone<M>,
        now: Instant,
    ) -> impl Strategy<Value = Input> + use<M> {
        let (events, before) = (self.clone(), state.clone());
        let drawn = match self.sources(state, now) {
            Some(sources) => sources
                .prop_flat_map(move |source| events.strategy(source, &before, now).prop_map(Some))
                .boxed(),
            None => Just(None).boxed(),
        };
        let (events, before) = (self.clone(), state.clone());
        drawn.prop_filter_map("no such event can happen in this state", move |drawn| {
            events.input(&drawn?, &before, now)
        })
    }

    /// The entries that can happen here, by their odds. `None` if there is none.
    pub(crate) fn sources(
        &self,
        state: &Standalone<M>,
        now: Instant,
    ) -> Option<Union<Just<Source>>> {
        let at = Situation::of(state, now);
        let supplied = self.weights.iter().filter(|(kind, _)| *kind != Kind::Own);
        let supplied = supplied.map(|&(kind, weight)| (weight, kind, Source::Supplied(kind)));
        let own = self.own.iter().enumerate();
        let own = own.map(|(index, (weight, _))| (*weight, Kind::Own, Source::Own(index)));
        let mut sources = vec![];
        for (weight, kind, source) in supplied.chain(own) {
            let odds = u32::from(weight) * kind.odds(&at);
            if odds > 0 {
                sources.push((odds, Just(source)));
            }
        }
        (!sources.is_empty()).then(|| Union::new_weighted(sources))
    }

    pub(crate) fn has(&self, kind: Kind) -> bool {
        self.weights.iter().any(|&(known, weight)| known == kind && weight > 0)
    }

    pub(crate) fn strategy(
        &self,
        source: Source,
        state: &Standalone<M>,
        now: Instant,
    ) -> BoxedStrategy<Drawn> {
        match source {
            Source::Supplied(kind) => select(Choice::all(kind, &Situation::of(state, now)))
                .prop_map(Drawn::Supplied)
                .boxed(),
            Source::Own(index) => self.own[index].1(state).prop_map(Drawn::Own).boxed(),
        }
    }

    /// The input that an event stands for here, if it can happen and passes the filters.
    pub(crate) fn input(
        &self,
        drawn: &Drawn,
        state: &Standalone<M>,
        now: Instant,
    ) -> Option<Input> {
        let input = match drawn {
            Drawn::Supplied(choice) => choice.input(&Situation::of(state, now))?,
            Drawn::Own(input) => input.clone(),
        };
        self.filters.iter().all(|is_wanted| is_wanted(&input)).then_some(input)
    }
}

/// One entry of a mix.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Source {
    Supplied(Kind),
    /// The user's strategy with this index.
    Own(usize),
}

impl<M> Clone for Events<M> {
    fn clone(&self) -> Self {
        Self { weights: self.weights.clone(), own: self.own.clone(), filters: self.filters.clone() }
    }
}

impl<M> Debug for Events<M> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let own = self.own.iter().map(|(weight, _)| (&Kind::Own, weight));
        let supplied = self.weights.iter().map(|(kind, weight)| (kind, weight));
        out.debug_map().entries(supplied).entries(own).finish()
    }
}
