//! What each EMM cause does, in an ATTACH REJECT (TS 24.301 5.5.1.2.5, 5.5.1.3.5), a DETACH REQUEST
//! (5.5.2.3.2), a TRACKING AREA UPDATE REJECT (5.5.3.2.5, 5.5.3.3.5) and a SERVICE REJECT (5.6.1.5).
//!
//! The first row that covers a cause applies. What depends on the UE's mode of operation or on other
//! IEs is in `reject.rs`.

use nas_core::ie::Cause;
use nas_core::rules::cause::Next::{Deregistered, Registered};
use nas_core::rules::cause::Substate::{
    Any, Attempting, LimitedService, NormalService, PlmnSearch,
};
use nas_core::rules::cause::{Effect, Forbid, Procedures, Row, on};

const ATTACH: Procedures = Procedures::ATTACH;
const COMBINED_ATTACH: Procedures = Procedures::COMBINED_ATTACH;
const ANY_ATTACH: Procedures = Procedures::ANY_ATTACH;
const DETACH: Procedures = Procedures::DETACH;
const UPDATE: Procedures = Procedures::UPDATE;
const PERIODIC: Procedures = Procedures::PERIODIC_UPDATE;
const COMBINED_UPDATE: Procedures = Procedures::COMBINED_UPDATE;
const ANY_UPDATE: Procedures = Procedures::ANY_UPDATE;
const SERVICE: Procedures = Procedures::SERVICE;

/// Status 3, and the temporary identity, the areas and the key set deleted.
const EXPELLED: Effect = Effect::ROAMING_NOT_ALLOWED.delete_identity();
/// The same, and the attempt counter reset.
const EXPELLED_RESET: Effect = EXPELLED.reset_attempts();
/// Status 3 and the attempt counter reset, with nothing deleted.
const BARRED_RESET: Effect = Effect::ROAMING_NOT_ALLOWED.reset_attempts();
const INVALID: Effect = EXPELLED.invalidate_usim();
const NOT_UPDATED: Effect = Effect::NOT_UPDATED;
const FORGOTTEN: Effect = NOT_UPDATED.delete_identity();
const KEPT: Effect = Effect::KEEP_STATUS;

/// #3, #6 and #8.
const fn illegal(procedures: Procedures) -> Row {
    let causes =
        [Cause::ILLEGAL_UE, Cause::ILLEGAL_ME, Cause::EPS_AND_NON_EPS_SERVICES_NOT_ALLOWED];
    on(procedures, &causes, INVALID).enter(Deregistered(Any)).same_in_other_rat().and_cs(INVALID)
}

/// #7.
const fn eps_not_allowed(procedures: Procedures) -> Row {
    on(procedures, &[Cause::EPS_SERVICES_NOT_ALLOWED], INVALID)
        .enter(Deregistered(Any))
        .same_in_other_rat()
}

/// #9.
const fn identity_unknown(procedures: Procedures) -> Row {
    on(procedures, &[Cause::UE_IDENTITY_CANNOT_BE_DERIVED], FORGOTTEN)
        .enter(Deregistered(Any))
        .same_in_other_rat()
}

/// #10 and #40.
const fn attach_again(procedures: Procedures, cause: Cause) -> Row {
    on(procedures, &[cause], KEPT).enter(Deregistered(NormalService)).same_in_other_rat()
}

/// #11, and #35.
const fn plmn_not_allowed(procedures: Procedures, causes: &[Cause], effect: Effect) -> Row {
    on(procedures, causes, effect)
        .forbid(Forbid::Plmn)
        .enter(Deregistered(PlmnSearch))
        .select_plmn()
        .same_in_other_rat()
        .and_cs(EXPELLED_RESET)
}

const PLMN_CAUSES: &[Cause] =
    &[Cause::PLMN_NOT_ALLOWED, Cause::SERVICE_OPTION_NOT_AUTHORIZED_IN_PLMN];

/// #12.
const fn area_not_allowed(procedures: Procedures, effect: Effect) -> Row {
    on(procedures, &[Cause::AREA_NOT_ALLOWED], effect)
        .forbid(Forbid::AreaForRegionalService)
        .enter(Deregistered(LimitedService))
        .same_in_other_rat()
}

/// #13.
const fn no_roaming(procedures: Procedures, effect: Effect) -> Row {
    on(procedures, &[Cause::ROAMING_NOT_ALLOWED_IN_AREA], effect)
        .forbid(Forbid::AreaForRoaming)
        .remove_tai()
        .select_plmn()
        .same_in_other_rat()
}

/// #14.
const fn no_eps_in_plmn(procedures: Procedures) -> Row {
    on(procedures, &[Cause::EPS_SERVICES_NOT_ALLOWED_IN_PLMN], EXPELLED_RESET)
        .forbid(Forbid::PlmnForGprs)
        .enter(Deregistered(PlmnSearch))
        .select_plmn()
        .same_in_other_rat()
}

/// #15.
const fn no_suitable_cells(procedures: Procedures, effect: Effect) -> Row {
    on(procedures, &[Cause::NO_SUITABLE_CELLS_IN_AREA], effect)
        .forbid(Forbid::AreaForRoaming)
        .remove_tai()
        .same_in_other_rat()
}

/// #22.
const fn congestion(procedures: Procedures, effect: Effect) -> Row {
    on(procedures, &[Cause::CONGESTION], effect).back_off().same_in_other_rat()
}

/// #25.
const fn not_in_group(procedures: Procedures, effect: Effect) -> Row {
    on(procedures, &[Cause::NOT_AUTHORIZED_FOR_CSG], effect).forbid(Forbid::Csg).same_in_other_rat()
}

/// #42.
const fn severe_failure(procedures: Procedures, effect: Effect) -> Row {
    on(procedures, &[Cause::SEVERE_NETWORK_FAILURE], effect)
        .delete_equivalent_plmns()
        .forbid(Forbid::PlmnAndRat)
        .enter(Deregistered(PlmnSearch))
        .select_plmn()
        .same_in_other_rat()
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

    plmn_not_allowed(ANY_ATTACH.or(ANY_UPDATE), PLMN_CAUSES, EXPELLED_RESET)
        .delete_equivalent_plmns(),
    plmn_not_allowed(DETACH, &[Cause::PLMN_NOT_ALLOWED], EXPELLED_RESET).delete_equivalent_plmns(),
    plmn_not_allowed(SERVICE, PLMN_CAUSES, EXPELLED),

    area_not_allowed(ATTACH.or(UPDATE).or(PERIODIC), EXPELLED_RESET),
    area_not_allowed(COMBINED_ATTACH.or(COMBINED_UPDATE), EXPELLED_RESET).and_cs(EXPELLED_RESET),
    area_not_allowed(DETACH, EXPELLED_RESET).and_cs_if_attached(EXPELLED_RESET),
    area_not_allowed(SERVICE, EXPELLED),

    no_roaming(ATTACH, EXPELLED_RESET).delete_equivalent_plmns().enter(Deregistered(LimitedService)),
    no_roaming(COMBINED_ATTACH, EXPELLED_RESET)
        .delete_equivalent_plmns()
        .enter(Deregistered(LimitedService))
        .and_cs(EXPELLED_RESET),
    no_roaming(DETACH, EXPELLED_RESET)
        .delete_equivalent_plmns()
        .enter(Deregistered(PlmnSearch))
        .and_cs_if_attached(EXPELLED_RESET),
    no_roaming(UPDATE.or(PERIODIC), BARRED_RESET)
        .delete_equivalent_plmns()
        .enter(Registered(PlmnSearch)),
    no_roaming(COMBINED_UPDATE, BARRED_RESET)
        .delete_equivalent_plmns()
        .enter(Registered(PlmnSearch))
        .and_cs(BARRED_RESET.imsi_detached()),
    no_roaming(SERVICE, Effect::ROAMING_NOT_ALLOWED).enter(Registered(PlmnSearch)),

    no_eps_in_plmn(ATTACH).delete_equivalent_plmns(),
    no_eps_in_plmn(UPDATE),
    no_eps_in_plmn(COMBINED_ATTACH.or(DETACH).or(PERIODIC).or(COMBINED_UPDATE))
        .and_cs_if_attached(NOT_UPDATED),

    no_suitable_cells(ATTACH, EXPELLED_RESET).enter(Deregistered(LimitedService)),
    no_suitable_cells(COMBINED_ATTACH, EXPELLED_RESET)
        .enter(Deregistered(LimitedService))
        .and_cs(EXPELLED_RESET),
    no_suitable_cells(DETACH, EXPELLED_RESET)
        .enter(Deregistered(LimitedService))
        .and_cs_if_attached(EXPELLED_RESET),
    no_suitable_cells(UPDATE.or(PERIODIC), BARRED_RESET).enter(Registered(LimitedService)),
    no_suitable_cells(COMBINED_UPDATE, BARRED_RESET)
        .enter(Registered(LimitedService))
        .and_cs(BARRED_RESET.imsi_detached()),
    no_suitable_cells(SERVICE, Effect::ROAMING_NOT_ALLOWED).enter(Registered(LimitedService)),

    on(SERVICE, &[Cause::CS_DOMAIN_NOT_AVAILABLE], KEPT)
        .enter(Registered(NormalService))
        .and_cs(NOT_UPDATED),

    congestion(ANY_ATTACH, NOT_UPDATED.reset_attempts()).enter(Deregistered(Attempting)),
    congestion(ANY_UPDATE, NOT_UPDATED.reset_attempts()).enter(Registered(Attempting)),
    congestion(SERVICE, KEPT).enter(Registered(Any)),

    not_in_group(ATTACH, BARRED_RESET).enter(Deregistered(LimitedService)),
    not_in_group(COMBINED_ATTACH, BARRED_RESET)
        .enter(Deregistered(LimitedService))
        .and_cs(BARRED_RESET),
    not_in_group(DETACH, BARRED_RESET)
        .enter(Deregistered(LimitedService))
        .and_cs_if_attached(BARRED_RESET),
    not_in_group(UPDATE.or(PERIODIC), BARRED_RESET).enter(Registered(LimitedService)),
    not_in_group(COMBINED_UPDATE, BARRED_RESET)
        .enter(Registered(LimitedService))
        .and_cs(BARRED_RESET),
    not_in_group(SERVICE, Effect::ROAMING_NOT_ALLOWED).enter(Registered(LimitedService)),

    on(SERVICE, &[Cause::CS_SERVICE_TEMPORARILY_NOT_AVAILABLE], KEPT)
        .enter(Registered(NormalService)),

    attach_again(UPDATE.or(PERIODIC), Cause::NO_BEARER_CONTEXT_ACTIVATED),
    attach_again(COMBINED_UPDATE.or(SERVICE), Cause::NO_BEARER_CONTEXT_ACTIVATED)
        .and_cs_if_attached(NOT_UPDATED),

    severe_failure(ANY_ATTACH.or(ANY_UPDATE), FORGOTTEN.exhaust_attempts()),
    severe_failure(SERVICE, FORGOTTEN),
];
