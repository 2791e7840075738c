//! What each reject cause does.

use nas_core::ie::Cause;
use nas_core::rules::cause::{Effect, Forbid, Procedures, Row, on};

/// What only MM does for a cause.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FollowUp {
    /// Every other reject of an update deletes the equivalent PLMNs, at once.
    KeepEquivalentPlmns,
    /// Keeps them too, and waits for T3246 even where that does not bind the MS (4.2.2.2).
    WaitForT3246,
    /// Ends every MM connection.
    EndConnections,
    /// The same, and an update follows whatever failed before.
    EndConnectionsAndUpdate,
    /// The same on a CSG cell. On any other the message is discarded.
    EndConnectionsInCsg,
}

use FollowUp::*;

const UPDATE: Procedures = Procedures::UPDATE;
const SERVICE: Procedures = Procedures::SERVICE;
const RESET: Effect = Effect::ROAMING_NOT_ALLOWED.reset_attempts();
const DETACHED_AND_RESET: Effect = RESET.imsi_detached();
const DELETED_AND_RESET: Effect = RESET.delete_identity();
const INVALID: Effect = Effect::ROAMING_NOT_ALLOWED.delete_identity().invalidate_usim();

/// The substate of MM IDLE follows from what a row leaves, so no row names one. A reject of an update
/// deletes the equivalent PLMNs unless its row has a follow-up.
pub(crate) static CAUSES: [Row<FollowUp>; 11] = [
    // TS 24.008 4.4.4.7.
    on(UPDATE, &[Cause::IMSI_UNKNOWN_IN_HSS, Cause::ILLEGAL_UE, Cause::ILLEGAL_ME], INVALID),
    on(UPDATE, &[Cause::PLMN_NOT_ALLOWED], DELETED_AND_RESET).forbid(Forbid::Plmn).select_plmn(),
    on(UPDATE, &[Cause::AREA_NOT_ALLOWED], DELETED_AND_RESET)
        .forbid(Forbid::AreaForRegionalService)
        .then(KeepEquivalentPlmns),
    on(UPDATE, &[Cause::ROAMING_NOT_ALLOWED_IN_AREA], DETACHED_AND_RESET)
        .forbid(Forbid::AreaForRoaming)
        .select_plmn(),
    on(UPDATE, &[Cause::NO_SUITABLE_CELLS_IN_AREA], DETACHED_AND_RESET)
        .forbid(Forbid::AreaForRoaming)
        .then(KeepEquivalentPlmns),
    on(UPDATE, &[Cause::CONGESTION], Effect::NOT_UPDATED.reset_attempts())
        .back_off()
        .then(WaitForT3246),
    on(UPDATE, &[Cause::NOT_AUTHORIZED_FOR_CSG], DETACHED_AND_RESET)
        .forbid(Forbid::Csg)
        .then(KeepEquivalentPlmns),
    // TS 24.008 4.5.1.1 and 4.5.1.6.1; for #6 also 4.3.5.2.
    on(SERVICE, &[Cause::IMSI_UNKNOWN_IN_VLR], Effect::NOT_UPDATED.delete_identity())
        .then(EndConnectionsAndUpdate),
    on(SERVICE, &[Cause::ILLEGAL_ME], INVALID).then(EndConnections),
    on(SERVICE, &[Cause::CONGESTION], Effect::KEEP_STATUS).back_off(),
    on(SERVICE, &[Cause::NOT_AUTHORIZED_FOR_CSG], Effect::KEEP_STATUS)
        .forbid(Forbid::Csg)
        .then(EndConnectionsInCsg),
];
