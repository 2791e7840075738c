//! The one rule for the type of a combined update (TS 24.301 5.5.3.3.2, TS 24.008 4.7.5.2.1).

use super::System;
use crate::persist;

/// The VLR's association with the MME or the SGSN, as far as the UE knows.
///
/// A combined update is "combined updating" while the association holds for its system, and "with
/// IMSI attach" otherwise. Only a combined accept makes one, and it ends with the IMSI attachment
/// or when MM updates. The update status has no part in it, so an attempt that fails is repeated
/// with the same type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Association {
    /// There is none.
    None,
    /// There is one, but EMM and GMM both have to renew it.
    Lapsed,
    /// EMM can go on with it, and GMM has to renew it.
    ForEps,
    /// GMM can go on with it, and EMM has to renew it.
    ForGprs,
    /// Either can go on with it.
    ForBoth,
}

impl Association {
    /// Whether the VLR may still have one, which a location update would remove.
    #[inline]
    pub fn exists(self) -> bool {
        self != Self::None
    }

    /// Whether this system's combined updates do without an IMSI attach.
    #[inline]
    pub fn holds_for(self, system: System) -> bool {
        matches!(
            (self, system),
            (Self::ForBoth, _) | (Self::ForEps, System::Eps) | (Self::ForGprs, System::Gprs)
        )
    }

    /// What is left once this system has to renew it.
    pub(super) fn lapsed_for(self, system: System) -> Self {
        match (self, system) {
            (Self::ForBoth, System::Eps) => Self::ForGprs,
            (Self::ForBoth, System::Gprs) => Self::ForEps,
            (Self::ForEps, System::Eps) | (Self::ForGprs, System::Gprs) => Self::Lapsed,
            (unchanged, _) => unchanged,
        }
    }
}

persist! {
    enum Association [
        Association::None, Association::Lapsed, Association::ForEps, Association::ForGprs,
        Association::ForBoth,
    ]
}
