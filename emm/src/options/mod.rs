//! What only some UEs do.

pub(crate) mod combined;
pub(crate) mod control_plane;
pub(crate) mod fallback;
pub(crate) mod held_data;
mod test_control;
pub(crate) mod user_plane;

use nas_core::runtime::sleep::{Persist, Tape, Value};

/// State that only some builds have: those in which `BUILT` is 1. In the others it takes no room and
/// always has its default value, so that the rules which read it take no flash.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct IfBuilt<T, const BUILT: usize>([T; BUILT]);

/// State that only a build with 2G and 3G has.
pub(crate) type IfGsmUmts<T> = IfBuilt<T, { nas_core::facts::GSM_UMTS as usize }>;

impl<T: Copy + Default, const BUILT: usize> IfBuilt<T, BUILT> {
    pub const fn new(value: T) -> Self {
        Self([value; BUILT])
    }

    #[inline(always)]
    pub fn get(&self) -> T {
        match self.0.as_slice() {
            [value] => *value,
            _ => T::default(),
        }
    }

    #[inline(always)]
    pub fn set(&mut self, value: T) {
        *self = Self::new(value);
    }

    #[inline(always)]
    pub fn take(&mut self) -> T {
        let value = self.get();
        self.set(T::default());
        value
    }
}

impl<T: Value + Default, const BUILT: usize> Persist for IfBuilt<T, BUILT> {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let value = tape.value(self.get());
        tape.put(self, Some(Self::new(value)));
    }
}
