//! `proptest` strategies for messages, events and the states that a UE can reach.
//!
//! ```
//! use nas_assurance::strategies::{event, reachable};
//! use proptest::prelude::*;
//!
//! proptest!(ProptestConfig::with_cases(4), |(mut state in reachable(), event in event())| {
//!     state.play(event)?;
//!     prop_assert!(state.ue().next_deadline().is_none_or(|deadline| deadline >= state.now()));
//! });
//! ```

use std::fmt::{self, Debug, Formatter};

use nas_core::fields::{Definition, FieldDefinition};
use nas_sim::ue_nas::{Direction, Instant, Ue};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::Violation;
use crate::draw::{move_from, odd_move_from};
use crate::moves::Move;
use crate::rig::{Rig, Whole};
use crate::walk::starts;
use crate::world::World;

/// Values with a structure that random octets seldom have: identities, lists, an APN, addresses,
/// protocol options, a TFT and a time.
const SAMPLES: [&str; 13] = [
    "0121",
    "f600f110800101c0000001",
    "0910101032547698",
    "3a21436587092103",
    "3321436587092103f1",
    "f4c0000001",
    "0000f1100001",
    "08696e7465726e6574",
    "010a000001",
    "01210a000001",
    "80000d0408080808",
    "213100023011",
    "42105221436580",
];

/// Something that the network, the radio, the user, an attacker or the clock does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Event(Move);

/// A UE with its network, in a state that events have brought it to. `Debug` shows its ladder.
#[derive(Clone)]
pub struct Reached(World<Whole>);

impl Reached {
    /// The UE. Clone it to drive it by hand.
    pub fn ue(&self) -> &Ue {
        self.0.rig.bench.ue()
    }

    /// The virtual time.
    pub fn now(&self) -> Instant {
        self.0.rig.now()
    }

    /// Lets an event happen, and checks the invariants. One that cannot happen here does nothing.
    pub fn play(&mut self, event: Event) -> Result<(), Violation> {
        self.0.play(event.0)
    }
}

impl Debug for Reached {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{:?}\n{}", self.0.start, self.0.ladder())
    }
}

/// Any event. It shrinks towards a network that answers well.
pub fn event() -> impl Strategy<Value = Event> {
    let everyday = any::<[u8; 3]>().prop_map(move_from);
    let odd = any::<[u8; 4]>().prop_map(odd_move_from);
    prop_oneof![4 => everyday, 1 => odd].prop_map(Event)
}

/// A UE of any mode, on any technology, after up to 30 events with real security. Most have
/// registered on the way.
pub fn reachable() -> impl Strategy<Value = Reached> {
    (select(starts()), vec(event(), 0..=30)).prop_map(|(start, events)| {
        let mut world = World::new(start, true);
        // A broken invariant ends the walk there. The state was reached all the same.
        let _ = world.switch_on().and_then(|()| events.iter().try_for_each(|e| world.play(e.0)));
        Reached(world)
    })
}

/// The octets of a well-formed plain message of any kind that goes this way, with some of its
/// optional IEs.
pub fn message(direction: Direction) -> impl Strategy<Value = Vec<u8>> {
    let all: Vec<_> = Definition::all().filter(|message| message.is_sent(direction)).collect();
    select(all)
        .prop_flat_map(|definition| {
            let ies = definition.fields().filter(|field| !field.is_in_header());
            (Just(definition), ies.map(|field| value(definition, field)).collect::<Vec<_>>())
        })
        .prop_filter_map("its IEs do not fit together", move |(definition, values)| {
            let given = values.iter().flatten().map(|(name, text)| (*name, text.as_str()));
            let mut buffer = [0; 4096];
            let message = definition.build(direction, &given.collect::<Vec<_>>(), &mut buffer);
            Some(message.ok()?.octets().to_vec())
        })
}

/// A field's name and a text that it takes, or nothing if it is left out.
fn value(
    definition: Definition,
    field: FieldDefinition,
) -> impl Strategy<Value = Option<(&'static str, String)>> {
    let (least, most) = field.lengths().into_inner();
    let octets = vec(any::<u8>(), least.max(1).min(most)..=most.min(least + 8));
    (prop::bool::weighted(0.3), octets).prop_map(move |(is_present, octets)| {
        let mask = if field.is_half_octet() { 0x0f } else { 0xff };
        let drawn = octets.iter().map(|octet| octet & mask).collect::<Vec<_>>();
        let samples = SAMPLES.iter().filter_map(|sample| hex::decode(sample).ok());
        let text = [drawn].into_iter().chain(samples).find_map(|octets| {
            let text = format!("0x{}", hex::encode(&octets));
            let fits = field.lengths().contains(&octets.len());
            (fits && definition.is_text_of(field.name(), &text, &octets)).then_some(text)
        })?;
        (is_present || field.is_mandatory()).then(|| (field.name(), text))
    })
}
