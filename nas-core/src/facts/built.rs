//! The optional procedures that this build has, each by the Cargo feature of its name.
//!
//! A branch on one of these costs no flash. Each option is behind one accessor, which says "no" for
//! a build without it, and the rules ask that accessor.

use super::GSM_UMTS;
use crate::runtime::sleep::{Persist, Tape, Value};

/// Emergency attach, connections and numbers.
pub const EMERGENCY: bool = cfg!(feature = "emergency");
/// Closed subscriber groups.
pub const CSG: bool = cfg!(feature = "csg");
/// Calls by CS fallback, and the rules for a voice centric UE.
pub const CS_FALLBACK: bool = cfg!(feature = "cs-fallback");
/// Dedicated bearers, and traffic flow templates.
pub const DEDICATED_BEARERS: bool = cfg!(feature = "dedicated-bearers");
/// The UE's own requests for bearer resources.
pub const BEARER_RESOURCES: bool = cfg!(feature = "bearer-resources");
/// 3GPP PS data off.
pub const DATA_OFF: bool = cfg!(feature = "data-off");
/// LPP and location services messages.
pub const POSITIONING: bool = cfg!(feature = "positioning");
/// User plane CIoT EPS optimization: suspend and resume.
pub const USER_PLANE_CIOT: bool = cfg!(feature = "user-plane-ciot");

/// State that only some builds have: those in which `BUILT` is 1. In the others it takes no room and
/// always has its default value, so that the rules which read it take no flash.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct IfBuilt<T, const BUILT: usize>([T; BUILT]);

/// State that only a build with 2G and 3G has.
pub type IfGsmUmts<T> = IfBuilt<T, { GSM_UMTS as usize }>;

/// State that only a build with closed subscriber groups has.
pub type IfCsg<T> = IfBuilt<T, { CSG as usize }>;

impl<T: Copy + Default, const BUILT: usize> IfBuilt<T, BUILT> {
    /// With this value, in a build that has it.
    pub const fn new(value: T) -> Self {
        Self([value; BUILT])
    }

    /// The value.
    #[inline(always)]
    pub fn get(&self) -> T {
        if let [value] = self.0.as_slice() { *value } else { T::default() }
    }

    /// The value, in a build that has it.
    #[inline(always)]
    pub fn as_ref(&self) -> Option<&T> {
        self.0.first()
    }

    /// The value to change, in a build that has it.
    #[inline(always)]
    pub fn as_mut(&mut self) -> Option<&mut T> {
        self.0.first_mut()
    }

    /// Replaces the value.
    #[inline(always)]
    pub fn set(&mut self, value: T) {
        *self = Self::new(value);
    }

    /// The value, which becomes the default.
    #[inline(always)]
    pub fn take(&mut self) -> T {
        let value = self.get();
        self.set(T::default());
        value
    }
}

impl<T: Value + Default, const BUILT: usize> Persist for IfBuilt<T, BUILT> {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let mut value = self.get();
        value.persist(tape);
        self.set(value);
    }
}
