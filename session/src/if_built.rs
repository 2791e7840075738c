//! State that only some builds have.

/// A `T` if `N` is 1. If it is 0, this takes no room and always reads as the default.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct IfBuilt<T, const N: usize>([T; N]);

impl<T: Copy + Default, const N: usize> IfBuilt<T, N> {
    pub const fn new(value: T) -> Self {
        Self([value; N])
    }

    #[inline(always)]
    pub fn get(&self) -> T {
        if let [value] = self.0.as_slice() { *value } else { T::default() }
    }

    #[inline(always)]
    pub fn set(&mut self, value: T) {
        self.0 = [value; N];
    }
}
