//! The optional procedures that this build has, each by the Cargo feature of its name.
//!
//! A branch on one of these costs no flash. Each option is behind one accessor, which says "no" for
//! a build without it, and the rules ask that accessor.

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
