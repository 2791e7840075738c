//! The three registrations.

use crate::host::{Domain, Rat};

/// One of the three registrations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum System {
    /// For EPS, by EMM.
    Eps,
    /// For GPRS, by GMM.
    Gprs,
    /// For circuit services, by MM or by a combined procedure.
    Cs,
}

impl System {
    /// Its domain.
    #[inline]
    pub const fn domain(self) -> Domain {
        match self {
            Self::Eps | Self::Gprs => Domain::Ps,
            Self::Cs => Domain::Cs,
        }
    }

    /// Whether its own protocol runs on this technology.
    #[inline]
    pub(crate) const fn runs_on(self, rat: Rat) -> bool {
        matches!(self, Self::Eps) == matches!(rat, Rat::Eutran)
    }
}
