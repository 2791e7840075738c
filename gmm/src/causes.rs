//! What each GMM cause does, in an ATTACH REJECT (TS 24.008 4.7.3.1.4, 4.7.3.2.4), a DETACH REQUEST
//! (4.7.4.2.2), a ROUTING AREA UPDATE REJECT (4.7.5.1.4, 4.7.5.2.4) and a SERVICE REJECT (4.7.13.4).
//!
//! The first row that covers a cause applies. T3340 follows the causes of 4.7.1.9, and #14, after
//! which a PLMN selection may wait for the release.

use nas_core::host::Mode;
use nas_core::ie::Cause;
use nas_core::rules::cause::{self, Effect, Forbid, Procedures, on};

/// What a cause asks of GMM alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FollowUp {
    /// The cause is for circuit services, and whatever GMM is doing goes on.
    GprsGoesOn,
    /// MM registers for circuit services by itself.
    ProceedWithMm,
    /// In network operation mode I, the VLR has lost the MS too.
    ImsiDetachedInModeOne,
    /// Besides, in mode II MM ends an association that LTE has left.
    ImsiDetachedOrProceedWithMm,
    /// In mode II, MM ends an association that LTE has left.
    ProceedWithMmInModeTwo,
    /// The PDP contexts are deactivated locally.
    DeactivateContexts,
}

type Row = cause::Row<FollowUp>;

const ATTACH: Procedures = Procedures::ATTACH;
const COMBINED_ATTACH: Procedures = Procedures::COMBINED_ATTACH;
const ANY_ATTACH: Procedures = ATTACH.or(COMBINED_ATTACH);
const DETACH: Procedures = Procedures::DETACH;
/// Normal or periodic: 4.7.5.1.4 treats them alike.
const UPDATE: Procedures = Procedures::UPDATE;
const COMBINED_UPDATE: Procedures = Procedures::COMBINED_UPDATE;
const ANY_UPDATE: Procedures = UPDATE.or(COMBINED_UPDATE);
const COMBINED: Procedures = COMBINED_ATTACH.or(COMBINED_UPDATE);
const SERVICE: Procedures = Procedures::SERVICE;

/// MS operation mode C.
const MODE_C: Mode = Mode::Ps;

const KEPT: Effect = Effect::KEEP_STATUS;
const NOT_UPDATED: Effect = Effect::NOT_UPDATED;
/// GU3, EU3 or U3.
const NOT_ALLOWED: Effect = Effect::ROAMING_NOT_ALLOWED;
const RESET: Effect = NOT_ALLOWED.reset_attempts();
const DELETED: Effect = NOT_ALLOWED.delete_identity();
const DELETED_AND_RESET: Effect = DELETED.reset_attempts();
const INVALID: Effect = DELETED.invalidate_usim();

/// Most causes do to EPS what they do to GPRS.
const fn row(procedures: Procedures, causes: &[Cause], own: Effect) -> Row {
    on(procedures, causes, own).same_in_other_rat()
}

/// #3 and #6.
const fn illegal(procedures: Procedures) -> Row {
    row(procedures, &[Cause::ILLEGAL_UE, Cause::ILLEGAL_ME], INVALID).deregister()
}

/// #7.
const fn gprs_not_allowed(procedures: Procedures) -> Row {
    row(procedures, &[Cause::EPS_SERVICES_NOT_ALLOWED], INVALID).deregister().await_release()
}

/// #8.
const fn nothing_allowed(procedures: Procedures) -> Row {
    row(procedures, &[Cause::EPS_AND_NON_EPS_SERVICES_NOT_ALLOWED], INVALID)
        .deregister()
        .await_release()
        .and_cs(INVALID)
}

/// #9.
const fn identity_unknown(procedures: Procedures) -> Row {
    row(procedures, &[Cause::UE_IDENTITY_CANNOT_BE_DERIVED], NOT_UPDATED.delete_identity())
        .deregister()
}

/// #10.
const fn attach_again(procedures: Procedures) -> Row {
    on(procedures, &[Cause::IMPLICITLY_DETACHED], KEPT).deregister()
}

/// #11.
const fn plmn_not_allowed(procedures: Procedures, own: Effect) -> Row {
    row(procedures, &[Cause::PLMN_NOT_ALLOWED], own)
        .forbid(Forbid::Plmn)
        .deregister()
        .select_plmn()
        .await_release()
}

/// #12.
const fn area_not_allowed(procedures: Procedures, own: Effect) -> Row {
    row(procedures, &[Cause::AREA_NOT_ALLOWED], own)
        .forbid(Forbid::AreaForRegionalService)
        .deregister()
        .await_release()
}

/// #13.
const fn no_roaming(procedures: Procedures, own: Effect) -> Row {
    row(procedures, &[Cause::ROAMING_NOT_ALLOWED_IN_AREA], own)
        .forbid(Forbid::AreaForRoaming)
        .select_plmn()
        .await_release()
}

/// #14.
const fn no_gprs_in_plmn(procedures: Procedures) -> Row {
    row(procedures, &[Cause::EPS_SERVICES_NOT_ALLOWED_IN_PLMN], DELETED_AND_RESET)
        .forbid(Forbid::PlmnForGprs)
        .deregister()
        .await_release()
}

/// #15.
const fn no_suitable_cells(procedures: Procedures, own: Effect) -> Row {
    row(procedures, &[Cause::NO_SUITABLE_CELLS_IN_AREA], own)
        .forbid(Forbid::AreaForRoaming)
        .await_release()
}

/// #22.
const fn congestion(procedures: Procedures, own: Effect) -> Row {
    on(procedures, &[Cause::CONGESTION], own).back_off()
}

/// #25.
const fn not_in_group(procedures: Procedures, own: Effect) -> Row {
    row(procedures, &[Cause::NOT_AUTHORIZED_FOR_CSG], own).forbid(Forbid::Csg).await_release()
}

#[rustfmt::skip]
pub(crate) static CAUSES: &[Row] = &[
    on(DETACH, &[Cause::IMSI_UNKNOWN_IN_HSS], KEPT).and_cs(INVALID).then(FollowUp::GprsGoesOn),

    illegal(ATTACH.or(UPDATE)).delete_equivalent_plmns().and_cs_if_attached(INVALID),
    illegal(DETACH).only_in(MODE_C).delete_equivalent_plmns(),
    illegal(COMBINED.or(DETACH)).delete_equivalent_plmns().and_cs(INVALID),
    illegal(SERVICE).only_in(MODE_C),
    illegal(SERVICE).and_cs(INVALID),

    gprs_not_allowed(ANY_ATTACH.or(ANY_UPDATE)).delete_equivalent_plmns().then(FollowUp::ProceedWithMm),
    gprs_not_allowed(DETACH).only_in(MODE_C).delete_equivalent_plmns(),
    gprs_not_allowed(DETACH.or(SERVICE)).then(FollowUp::ProceedWithMm),

    nothing_allowed(ANY_ATTACH.or(ANY_UPDATE).or(DETACH)).delete_equivalent_plmns(),
    nothing_allowed(SERVICE),

    identity_unknown(ANY_UPDATE).then(FollowUp::ProceedWithMm),
    identity_unknown(SERVICE),

    attach_again(UPDATE).then(FollowUp::ImsiDetachedOrProceedWithMm),
    attach_again(COMBINED_UPDATE.or(SERVICE)).then(FollowUp::ImsiDetachedInModeOne),

    plmn_not_allowed(ATTACH.or(UPDATE), DELETED_AND_RESET)
        .delete_equivalent_plmns()
        .and_cs_if_attached(DELETED_AND_RESET),
    plmn_not_allowed(COMBINED, DELETED_AND_RESET).delete_equivalent_plmns().and_cs(DELETED_AND_RESET),
    plmn_not_allowed(DETACH, DELETED_AND_RESET).only_in(MODE_C).delete_equivalent_plmns(),
    plmn_not_allowed(DETACH, DELETED_AND_RESET).delete_equivalent_plmns().and_cs(DELETED),
    plmn_not_allowed(SERVICE, DELETED).only_in(MODE_C),
    plmn_not_allowed(SERVICE, DELETED).and_cs(DELETED),

    area_not_allowed(ATTACH.or(UPDATE).or(DETACH), DELETED_AND_RESET)
        .and_cs_if_attached(DELETED_AND_RESET),
    area_not_allowed(COMBINED, DELETED_AND_RESET).and_cs(DELETED_AND_RESET),
    area_not_allowed(SERVICE, DELETED).and_cs_if_attached(DELETED_AND_RESET),

    no_roaming(ATTACH.or(DETACH), DELETED_AND_RESET)
        .delete_equivalent_plmns()
        .deregister()
        .and_cs_if_attached(DELETED_AND_RESET),
    no_roaming(COMBINED_ATTACH, DELETED_AND_RESET)
        .delete_equivalent_plmns()
        .deregister()
        .and_cs(DELETED_AND_RESET),
    no_roaming(UPDATE, RESET).delete_equivalent_plmns().and_cs_if_attached(RESET),
    no_roaming(COMBINED_UPDATE, RESET).delete_equivalent_plmns().and_cs(RESET.imsi_detached()),
    no_roaming(SERVICE, NOT_ALLOWED).and_cs_if_attached(RESET),

    no_gprs_in_plmn(ATTACH.or(UPDATE)).only_in(MODE_C).select_plmn(),
    no_gprs_in_plmn(DETACH).only_in(MODE_C).delete_equivalent_plmns().select_plmn(),
    no_gprs_in_plmn(ANY_ATTACH.or(ANY_UPDATE).or(DETACH)).then(FollowUp::ProceedWithMm),

    no_suitable_cells(ATTACH.or(DETACH), DELETED_AND_RESET)
        .deregister()
        .and_cs_if_attached(DELETED_AND_RESET),
    no_suitable_cells(COMBINED_ATTACH, DELETED_AND_RESET).deregister().and_cs(DELETED_AND_RESET),
    no_suitable_cells(UPDATE, RESET).and_cs_if_attached(RESET),
    no_suitable_cells(COMBINED_UPDATE, RESET).and_cs(RESET.imsi_detached()),
    no_suitable_cells(SERVICE, NOT_ALLOWED).and_cs_if_attached(RESET),

    congestion(ANY_ATTACH, NOT_UPDATED.reset_attempts()).same_in_other_rat().deregister(),
    congestion(UPDATE, NOT_UPDATED.reset_attempts())
        .same_in_other_rat()
        .then(FollowUp::ProceedWithMmInModeTwo),
    congestion(COMBINED_UPDATE, NOT_UPDATED.reset_attempts()).same_in_other_rat(),
    congestion(SERVICE, KEPT),

    not_in_group(ATTACH, RESET).deregister(),
    not_in_group(COMBINED_ATTACH.or(DETACH), RESET).deregister().and_cs_if_attached(RESET),
    not_in_group(ANY_UPDATE, RESET).and_cs_if_attached(RESET),
    not_in_group(SERVICE, NOT_ALLOWED).and_cs_if_attached(RESET),

    on(SERVICE, &[Cause::NO_BEARER_CONTEXT_ACTIVATED], KEPT).then(FollowUp::DeactivateContexts),
];
