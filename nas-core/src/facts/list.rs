//! A bounded list that knows what to do when it is full.

use core::cell::Cell;
use core::ops::Deref;

use heapless::{Vec, VecView};

/// At most `N` different entries, oldest first.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct List<T, const N: usize>(Vec<T, N, u8>);

impl<T: Copy + PartialEq, const N: usize> List<T, N> {
    /// An empty list.
    pub const fn new() -> Self {
        Self(Vec::new())
    }

    /// Adds an entry unless it is there. A full list drops its oldest.
    pub fn insert(&mut self, entry: T) {
        if N > 0 {
            insert(self.0.as_mut_view(), entry);
        }
    }

    /// Adds an entry unless it is there or the list is full: for lists in order of priority.
    pub fn append(&mut self, entry: T) {
        if !self.is_full() {
            self.insert(entry);
        }
    }

    /// Whether the entry is there, or can be added at no cost to another.
    pub fn has_room_for(&self, entry: &T) -> bool {
        !self.is_full() || self.contains(entry)
    }

    /// Removes an entry, and tells whether it was there.
    pub fn remove(&mut self, entry: &T) -> bool {
        N > 0 && remove(self.0.as_mut_view(), entry)
    }

    /// Removes every entry.
    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// Whether another entry would push out the oldest.
    pub fn is_full(&self) -> bool {
        self.0.len() >= N
    }
}

// These take views, so that lists of one type and different sizes share their code.

fn insert<T: Copy + PartialEq>(list: &mut VecView<T, u8>, entry: T) {
    if list.contains(&entry) {
        return;
    }
    if list.is_full()
        && let Some(&oldest) = list.first()
    {
        remove(list, &oldest);
    }
    // There is room now.
    let _ = list.push(entry);
}

fn remove<T: Copy + PartialEq>(list: &mut VecView<T, u8>, entry: &T) -> bool {
    let entries = Cell::from_mut(list.as_mut_slice()).as_slice_of_cells();
    let mut kept = 0;
    for held in entries {
        if held.get() != *entry
            && let Some(place) = entries.get(kept)
        {
            place.set(held.get());
            kept += 1;
        }
    }
    let was_there = kept < entries.len();
    list.truncate(kept);
    was_there
}

impl<T: Copy + PartialEq, const N: usize> Default for List<T, N> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T, const N: usize> Deref for List<T, N> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        if N > 0 { &self.0 } else { &[] }
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::List;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn it_keeps_the_newest_forty_in_order(
            changes in prop::collection::vec((0..8u8, 0..80u8), 0..300),
        ) {
            let (mut list, mut model) = (List::<u8, 40>::new(), std::vec::Vec::new());
            for (change, entry) in changes {
                let held = model.contains(&entry);
                if change == 0 {
                    prop_assert_eq!(list.remove(&entry), held);
                    model.retain(|&other| other != entry);
                } else if change == 1 {
                    list.append(entry);
                    model.extend((!held && model.len() < 40).then_some(entry));
                } else {
                    list.insert(entry);
                    model.extend((!held).then_some(entry));
                    model.drain(..model.len().saturating_sub(40));
                }
                prop_assert_eq!(&*list, &*model);
            }
        }
    }
}
