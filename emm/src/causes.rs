//! What each EMM cause does, in an ATTACH REJECT (TS 24.301 5.5.1.2.5, 5.5.1.3.5), a DETACH REQUEST
//! (5.5.2.3.2), a TRACKING AREA UPDATE REJECT (5.5.3.2.5, 5.5.3.3.5) and a SERVICE REJECT (5.6.1.5).
//!
//! The first row that covers a cause applies. T3440 follows the causes of 5.3.1.2.1, and the others
//! after which the UE is to move on.

use nas_core::host::Mode;
use nas_core::ie::Cause;
use nas_core::rules::cause::{self, Effect, Forbid, Procedures, on};

/// What a cause asks of EMM alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FollowUp {
    /// A UE in CS/PS mode disables E-UTRA until switch-off.
    DisableEutra,
    /// A UE with no 2G or 3G deletes the equivalent PLMNs.
    DeleteEquivalentsUnlessGsmUmts,
    /// Any UE but one in CS/PS mode 1 deletes them.
    DeleteEquivalentsUnlessModeOne,
    /// With the extended cause "E-UTRAN not allowed", the UE may disable E-UTRA.
    HeedExtendedCause,
    /// If it was for CS fallback, a voice centric UE leaves LTE.
    LeaveForVoice,
    /// T3442 holds back the next call.
    HoldBackCalls,
}

type Row = cause::Row<FollowUp>;

const ATTACH: Procedures = Procedures::ATTACH;
const COMBINED_ATTACH: Procedures = Procedures::COMBINED_ATTACH;
const ANY_ATTACH: Procedures = ATTACH.or(COMBINED_ATTACH);
const DETACH: Procedures = Procedures::DETACH;
const UPDATE: Procedures = Procedures::UPDATE;
const PERIODIC: Procedures = Procedures::PERIODIC_UPDATE;
const COMBINED_UPDATE: Procedures = Procedures::COMBINED_UPDATE;
const ANY_UPDATE: Procedures = UPDATE.or(PERIODIC).or(COMBINED_UPDATE);
const SERVICE: Procedures = Procedures::SERVICE;

const KEPT: Effect = Effect::KEEP_STATUS;
const NOT_UPDATED: Effect = Effect::NOT_UPDATED;
/// EU3, GU3 or U3.
const NOT_ALLOWED: Effect = Effect::ROAMING_NOT_ALLOWED;
const RESET: Effect = NOT_ALLOWED.reset_attempts();
const DELETED: Effect = NOT_ALLOWED.delete_identity();
const DELETED_AND_RESET: Effect = DELETED.reset_attempts();
const INVALID: Effect = DELETED.invalidate_usim();

/// Most causes do to GPRS what they do to EPS, and end with the release of the connection.
const fn row(procedures: Procedures, causes: &[Cause], own: Effect) -> Row {
    on(procedures, causes, own).same_in_other_rat().await_release()
}

/// #3, #6 and #8.
const fn illegal(procedures: Procedures) -> Row {
    let causes =
        [Cause::ILLEGAL_UE, Cause::ILLEGAL_ME, Cause::EPS_AND_NON_EPS_SERVICES_NOT_ALLOWED];
    row(procedures, &causes, INVALID).deregister().and_cs(INVALID)
}

/// #7.
const fn eps_not_allowed(procedures: Procedures) -> Row {
    row(procedures, &[Cause::EPS_SERVICES_NOT_ALLOWED], INVALID)
        .deregister()
        .then(FollowUp::DisableEutra)
}

/// #9.
const fn identity_unknown(procedures: Procedures) -> Row {
    row(procedures, &[Cause::UE_IDENTITY_CANNOT_BE_DERIVED], NOT_UPDATED.delete_identity())
        .deregister()
}

/// #10 and #40.
const fn attach_again(procedures: Procedures, cause: Cause) -> Row {
    on(procedures, &[cause], KEPT).deregister().await_release()
}

/// #11 and #35.
const fn plmn_not_allowed(procedures: Procedures, causes: &[Cause], own: Effect) -> Row {
    row(procedures, causes, own).forbid(Forbid::Plmn).deregister().enter_plmn_search().select_plmn()
}

const PLMN_CAUSES: &[Cause] =
    &[Cause::PLMN_NOT_ALLOWED, Cause::SERVICE_OPTION_NOT_AUTHORIZED_IN_PLMN];

/// #12.
const fn area_not_allowed(procedures: Procedures, own: Effect) -> Row {
    row(procedures, &[Cause::AREA_NOT_ALLOWED], own)
        .forbid(Forbid::AreaForRegionalService)
        .deregister()
}

/// #13.
const fn no_roaming(procedures: Procedures, own: Effect) -> Row {
    row(procedures, &[Cause::ROAMING_NOT_ALLOWED_IN_AREA], own)
        .forbid(Forbid::AreaForRoaming)
        .select_plmn()
}

/// #14.
const fn no_eps_in_plmn(procedures: Procedures) -> Row {
    row(procedures, &[Cause::EPS_SERVICES_NOT_ALLOWED_IN_PLMN], DELETED_AND_RESET)
        .forbid(Forbid::PlmnForGprs)
        .deregister()
        .enter_plmn_search()
        .select_plmn()
}

/// #15.
const fn no_suitable_cells(procedures: Procedures, own: Effect) -> Row {
    row(procedures, &[Cause::NO_SUITABLE_CELLS_IN_AREA], own).forbid(Forbid::AreaForRoaming)
}

/// #22.
const fn congestion(procedures: Procedures, own: Effect) -> Row {
    on(procedures, &[Cause::CONGESTION], own).back_off()
}

/// #25.
const fn not_in_group(procedures: Procedures, own: Effect) -> Row {
    row(procedures, &[Cause::NOT_AUTHORIZED_FOR_CSG], own).forbid(Forbid::Csg)
}

/// #42.
const fn severe_failure(procedures: Procedures, own: Effect) -> Row {
    row(procedures, &[Cause::SEVERE_NETWORK_FAILURE], own)
        .delete_equivalent_plmns()
        .forbid(Forbid::PlmnAndRat)
        .deregister()
        .enter_plmn_search()
        .select_plmn()
}

#[rustfmt::skip]
pub(crate) static CAUSES: &[Row] = &[
    illegal(ANY_ATTACH.or(DETACH).or(ANY_UPDATE)).delete_equivalent_plmns(),
    illegal(SERVICE),

    eps_not_allowed(ATTACH.or(UPDATE)).delete_equivalent_plmns(),
    eps_not_allowed(COMBINED_ATTACH.or(DETACH).or(PERIODIC).or(COMBINED_UPDATE))
        .delete_equivalent_plmns()
        .and_cs_if_attached(NOT_UPDATED),
    eps_not_allowed(SERVICE).and_cs_if_attached(NOT_UPDATED),

    identity_unknown(UPDATE.or(PERIODIC)),
    identity_unknown(COMBINED_UPDATE.or(SERVICE)).and_cs_if_attached(NOT_UPDATED),

    attach_again(UPDATE, Cause::IMPLICITLY_DETACHED),
    attach_again(PERIODIC, Cause::IMPLICITLY_DETACHED).and_cs_if_attached(KEPT.imsi_detached()),
    attach_again(COMBINED_UPDATE.or(SERVICE), Cause::IMPLICITLY_DETACHED)
        .and_cs_if_attached(NOT_UPDATED.imsi_detached()),

    plmn_not_allowed(ANY_ATTACH.or(ANY_UPDATE), PLMN_CAUSES, DELETED_AND_RESET)
        .delete_equivalent_plmns()
        .and_cs(DELETED_AND_RESET),
    plmn_not_allowed(DETACH, &[Cause::PLMN_NOT_ALLOWED], DELETED_AND_RESET)
        .delete_equivalent_plmns()
        .and_cs(DELETED),
    plmn_not_allowed(SERVICE, PLMN_CAUSES, DELETED).and_cs(DELETED_AND_RESET),

    area_not_allowed(ATTACH.or(UPDATE).or(PERIODIC), DELETED_AND_RESET),
    area_not_allowed(COMBINED_ATTACH.or(COMBINED_UPDATE), DELETED_AND_RESET)
        .and_cs(DELETED_AND_RESET),
    area_not_allowed(DETACH, DELETED_AND_RESET).and_cs_if_attached(DELETED_AND_RESET),
    area_not_allowed(SERVICE, DELETED),

    no_roaming(ATTACH, DELETED_AND_RESET).delete_equivalent_plmns().deregister(),
    no_roaming(COMBINED_ATTACH, DELETED_AND_RESET)
        .delete_equivalent_plmns()
        .deregister()
        .and_cs(DELETED_AND_RESET),
    no_roaming(DETACH, DELETED_AND_RESET)
        .delete_equivalent_plmns()
        .deregister()
        .enter_plmn_search()
        .and_cs_if_attached(DELETED_AND_RESET),
    no_roaming(UPDATE.or(PERIODIC), RESET).delete_equivalent_plmns().remove_tai().enter_plmn_search(),
    no_roaming(COMBINED_UPDATE, RESET)
        .delete_equivalent_plmns()
        .remove_tai()
        .enter_plmn_search()
        .and_cs(RESET.imsi_detached()),
    no_roaming(SERVICE, NOT_ALLOWED).remove_tai().enter_plmn_search(),

    no_eps_in_plmn(ATTACH).delete_equivalent_plmns(),
    no_eps_in_plmn(PERIODIC)
        .only_in(Mode::CsPs)
        .and_cs_if_attached(NOT_UPDATED)
        .then(FollowUp::DeleteEquivalentsUnlessModeOne),
    no_eps_in_plmn(UPDATE.or(PERIODIC)).then(FollowUp::DeleteEquivalentsUnlessGsmUmts),
    no_eps_in_plmn(COMBINED_ATTACH.or(DETACH).or(COMBINED_UPDATE))
        .and_cs_if_attached(NOT_UPDATED)
        .then(FollowUp::DeleteEquivalentsUnlessModeOne),

    no_suitable_cells(ATTACH, DELETED_AND_RESET).deregister().then(FollowUp::HeedExtendedCause),
    no_suitable_cells(COMBINED_ATTACH, DELETED_AND_RESET)
        .deregister()
        .and_cs(DELETED_AND_RESET)
        .then(FollowUp::HeedExtendedCause),
    no_suitable_cells(DETACH, DELETED_AND_RESET).deregister().and_cs_if_attached(DELETED_AND_RESET),
    no_suitable_cells(UPDATE.or(PERIODIC), RESET).remove_tai().then(FollowUp::HeedExtendedCause),
    no_suitable_cells(COMBINED_UPDATE, RESET)
        .remove_tai()
        .and_cs(RESET.imsi_detached())
        .then(FollowUp::HeedExtendedCause),
    no_suitable_cells(SERVICE, NOT_ALLOWED).remove_tai(),

    // The MME says that it cannot reach the VLR.
    on(SERVICE, &[Cause::CS_DOMAIN_NOT_AVAILABLE], KEPT)
        .and_cs(NOT_UPDATED)
        .lapse_association()
        .then(FollowUp::LeaveForVoice),

    congestion(ANY_ATTACH, NOT_UPDATED.reset_attempts()).same_in_other_rat().deregister(),
    congestion(ANY_UPDATE, NOT_UPDATED.reset_attempts()).same_in_other_rat(),
    congestion(SERVICE, KEPT),

    not_in_group(ATTACH, RESET).deregister(),
    not_in_group(COMBINED_ATTACH, RESET).deregister().and_cs(RESET),
    not_in_group(DETACH, RESET).deregister().and_cs_if_attached(RESET),
    not_in_group(UPDATE.or(PERIODIC), RESET),
    // 5.5.3.3.5 asks for an IMSI attach next, and TS 24.008 4.7.5.2.4 does not.
    not_in_group(COMBINED_UPDATE, RESET).and_cs(RESET).lapse_association(),
    not_in_group(SERVICE, NOT_ALLOWED),

    on(SERVICE, &[Cause::CS_SERVICE_TEMPORARILY_NOT_AVAILABLE], KEPT).then(FollowUp::HoldBackCalls),

    attach_again(UPDATE.or(PERIODIC), Cause::NO_BEARER_CONTEXT_ACTIVATED),
    attach_again(COMBINED_UPDATE.or(SERVICE), Cause::NO_BEARER_CONTEXT_ACTIVATED)
        .and_cs_if_attached(NOT_UPDATED),

    severe_failure(ANY_ATTACH.or(ANY_UPDATE), NOT_UPDATED.delete_identity().exhaust_attempts()),
    severe_failure(SERVICE, NOT_UPDATED.delete_identity()),
];

/// Who looks for a 2G or 3G cell, when a cause has ended the request that a call was waiting for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Leaves {
    Nobody,
    /// A UE whose own user makes the call.
    Caller,
    /// A UE in CS/PS mode 1.
    VoiceCentric,
    Everybody,
}

/// 5.6.1.5, and for a cause with no row 5.6.1.6 e.
pub(crate) fn who_leaves_for_a_call(cause: Cause) -> Leaves {
    match cause {
        Cause::IMSI_UNKNOWN_IN_HSS
        | Cause::ILLEGAL_UE
        | Cause::ILLEGAL_ME
        | Cause::EPS_AND_NON_EPS_SERVICES_NOT_ALLOWED
        | Cause::PLMN_NOT_ALLOWED
        | Cause::ROAMING_NOT_ALLOWED_IN_AREA
        | Cause::NOT_AUTHORIZED_FOR_CSG
        | Cause::SERVICE_OPTION_NOT_AUTHORIZED_IN_PLMN
        | Cause::CS_SERVICE_TEMPORARILY_NOT_AVAILABLE
        | Cause::SEVERE_NETWORK_FAILURE => Leaves::Nobody,
        Cause::AREA_NOT_ALLOWED | Cause::NO_SUITABLE_CELLS_IN_AREA => Leaves::Caller,
        Cause::CS_DOMAIN_NOT_AVAILABLE | Cause::CONGESTION => Leaves::VoiceCentric,
        _ => Leaves::Everybody,
    }
}
