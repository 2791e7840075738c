//! Reject causes (TS 24.008 4.7.3.1.4, 4.7.3.2.4, 4.7.4.2.2, 4.7.5.1.4, 4.7.5.2.4, 4.7.13.4).

use nas_core::clause;
use nas_core::host::{Clause, Domain, Mode, Reason};
use nas_core::ie::{Cause, GprsTimer};
use nas_core::machine::{Context, Signal, System};
use nas_core::rules::cause::{Effect, Forbid, Next, Procedures, Reject, Row, Substate, on};
use nas_core::rules::is_protocol_error;
use nas_timers::Timer::*;

use crate::Gmm;
use crate::combined::{is_in_mode_one, proceed_with_mm};
use crate::procedure::{Failure, Kind};

const ATTACH: Procedures = Procedures::ATTACH;
const ANY_ATTACH: Procedures = Procedures::ANY_ATTACH;
const UPDATE: Procedures = Procedures::UPDATE.or(Procedures::PERIODIC_UPDATE);
const COMBINED_UPDATE: Procedures = Procedures::COMBINED_UPDATE;
const ANY_UPDATE: Procedures = Procedures::ANY_UPDATE;
const COMBINED: Procedures = Procedures::COMBINED_ATTACH.or(COMBINED_UPDATE);
const SERVICE: Procedures = Procedures::SERVICE;
const DETACH: Procedures = Procedures::DETACH;

const ILLEGAL: &[Cause] = &[Cause::ILLEGAL_UE, Cause::ILLEGAL_ME];
const NO_GPRS: &[Cause] = &[Cause::EPS_SERVICES_NOT_ALLOWED];
const NO_SERVICES: &[Cause] = &[Cause::EPS_AND_NON_EPS_SERVICES_NOT_ALLOWED];
const PLMN: &[Cause] = &[Cause::PLMN_NOT_ALLOWED];
const AREA: &[Cause] = &[Cause::AREA_NOT_ALLOWED];
const ROAMING: &[Cause] = &[Cause::ROAMING_NOT_ALLOWED_IN_AREA];
const NO_GPRS_IN_PLMN: &[Cause] = &[Cause::EPS_SERVICES_NOT_ALLOWED_IN_PLMN];
const NO_CELLS: &[Cause] = &[Cause::NO_SUITABLE_CELLS_IN_AREA];
const CONGESTION: &[Cause] = &[Cause::CONGESTION];
const CSG: &[Cause] = &[Cause::NOT_AUTHORIZED_FOR_CSG];

/// GU3 or U3, and nothing more.
const REFUSED: Effect = Effect::ROAMING_NOT_ALLOWED;
/// With the attempt counter reset.
const RESET: Effect = REFUSED.reset_attempts();
/// With the identity, the area and the keys deleted.
const DELETED: Effect = REFUSED.delete_identity();
const DELETED_AND_RESET: Effect = DELETED.reset_attempts();
const INVALID: Effect = DELETED.invalidate_usim();

const DEREGISTERED: Next = Next::Deregistered(Substate::Any);
const DEREGISTERED_LIMITED: Next = Next::Deregistered(Substate::LimitedService);
const REGISTERED_LIMITED: Next = Next::Registered(Substate::LimitedService);

/// Nearly every row does to EPS what it does to GPRS.
const fn row(procedures: Procedures, causes: &[Cause], own: Effect, next: Next) -> Row {
    on(procedures, causes, own).enter(next).same_in_other_rat()
}

const fn plmn(procedures: Procedures, own: Effect) -> Row {
    row(procedures, PLMN, own, DEREGISTERED).forbid(Forbid::Plmn).select_plmn()
}

const fn area(procedures: Procedures, own: Effect) -> Row {
    row(procedures, AREA, own, DEREGISTERED_LIMITED).forbid(Forbid::AreaForRegionalService)
}

const fn roaming(procedures: Procedures, own: Effect, next: Next) -> Row {
    row(procedures, ROAMING, own, next).forbid(Forbid::AreaForRoaming).select_plmn()
}

const fn no_gprs_in_plmn(procedures: Procedures) -> Row {
    row(procedures, NO_GPRS_IN_PLMN, DELETED_AND_RESET, DEREGISTERED).forbid(Forbid::PlmnForGprs)
}

const fn no_cells(procedures: Procedures, own: Effect, next: Next) -> Row {
    row(procedures, NO_CELLS, own, next).forbid(Forbid::AreaForRoaming)
}

const fn csg(procedures: Procedures, own: Effect, next: Next) -> Row {
    row(procedures, CSG, own, next).forbid(Forbid::Csg)
}

/// How many rows at the head of the table are for operation mode C only.
const MODE_C_ROWS: usize = 7;

/// The first row that covers a cause applies.
#[rustfmt::skip]
static CAUSES: &[Row] = &[
    // Operation mode C, where it differs: #3, #6, #7, #11 and #14.
    row(DETACH, ILLEGAL, INVALID, DEREGISTERED).delete_equivalent_plmns(),
    row(SERVICE, ILLEGAL, INVALID, DEREGISTERED),
    row(DETACH, NO_GPRS, INVALID, DEREGISTERED).delete_equivalent_plmns(),
    plmn(DETACH, DELETED_AND_RESET).delete_equivalent_plmns(),
    plmn(SERVICE, DELETED),
    no_gprs_in_plmn(ATTACH.or(UPDATE)).select_plmn(),
    no_gprs_in_plmn(DETACH).delete_equivalent_plmns().select_plmn(),

    // #2
    on(DETACH, &[Cause::IMSI_UNKNOWN_IN_HSS], Effect::KEEP_STATUS).and_cs(INVALID),
    // #3 and #6
    row(ATTACH.or(UPDATE), ILLEGAL, INVALID, DEREGISTERED).delete_equivalent_plmns().and_cs_if_attached(INVALID),
    row(COMBINED.or(DETACH), ILLEGAL, INVALID, DEREGISTERED).delete_equivalent_plmns().and_cs(INVALID),
    row(SERVICE, ILLEGAL, INVALID, DEREGISTERED).and_cs(INVALID),
    // #7
    row(ANY_ATTACH.or(ANY_UPDATE), NO_GPRS, INVALID, DEREGISTERED).delete_equivalent_plmns(),
    row(DETACH.or(SERVICE), NO_GPRS, INVALID, DEREGISTERED),
    // #8
    row(ANY_ATTACH.or(ANY_UPDATE).or(DETACH), NO_SERVICES, INVALID, DEREGISTERED).delete_equivalent_plmns().and_cs(INVALID),
    row(SERVICE, NO_SERVICES, INVALID, DEREGISTERED).and_cs(INVALID),
    // #9
    row(ANY_UPDATE.or(SERVICE), &[Cause::UE_IDENTITY_CANNOT_BE_DERIVED], Effect::NOT_UPDATED.delete_identity(), DEREGISTERED),
    // #10
    row(ANY_UPDATE.or(SERVICE), &[Cause::IMPLICITLY_DETACHED], Effect::KEEP_STATUS, Next::Deregistered(Substate::NormalService)),
    // #11
    plmn(ATTACH.or(UPDATE), DELETED_AND_RESET).delete_equivalent_plmns().and_cs_if_attached(DELETED_AND_RESET),
    plmn(COMBINED, DELETED_AND_RESET).delete_equivalent_plmns().and_cs(DELETED_AND_RESET),
    plmn(DETACH, DELETED_AND_RESET).delete_equivalent_plmns().and_cs(DELETED),
    plmn(SERVICE, DELETED).and_cs(DELETED),
    // #12
    area(ATTACH.or(UPDATE).or(DETACH), DELETED_AND_RESET).and_cs_if_attached(DELETED_AND_RESET),
    area(COMBINED, DELETED_AND_RESET).and_cs(DELETED_AND_RESET),
    area(SERVICE, DELETED).and_cs_if_attached(DELETED_AND_RESET),
    // #13
    roaming(ATTACH.or(DETACH), DELETED_AND_RESET, DEREGISTERED_LIMITED).delete_equivalent_plmns().and_cs_if_attached(DELETED_AND_RESET),
    roaming(ANY_ATTACH, DELETED_AND_RESET, DEREGISTERED_LIMITED).delete_equivalent_plmns().and_cs(DELETED_AND_RESET),
    roaming(UPDATE, RESET, REGISTERED_LIMITED).delete_equivalent_plmns().and_cs_if_attached(RESET),
    roaming(COMBINED_UPDATE, RESET, REGISTERED_LIMITED).delete_equivalent_plmns().and_cs(RESET.imsi_detached()),
    roaming(SERVICE, REFUSED, REGISTERED_LIMITED).and_cs_if_attached(RESET),
    // #14
    no_gprs_in_plmn(ANY_ATTACH.or(ANY_UPDATE).or(DETACH)),
    // #15
    no_cells(ATTACH.or(DETACH), DELETED_AND_RESET, DEREGISTERED_LIMITED).and_cs_if_attached(DELETED_AND_RESET),
    no_cells(ANY_ATTACH, DELETED_AND_RESET, DEREGISTERED_LIMITED).and_cs(DELETED_AND_RESET),
    no_cells(UPDATE, RESET, REGISTERED_LIMITED).and_cs_if_attached(RESET),
    no_cells(COMBINED_UPDATE, RESET, REGISTERED_LIMITED).and_cs(RESET.imsi_detached()),
    no_cells(SERVICE, REFUSED, REGISTERED_LIMITED).and_cs_if_attached(RESET),
    // #22
    row(ANY_ATTACH, CONGESTION, Effect::NOT_UPDATED.reset_attempts(), Next::Deregistered(Substate::Attempting)).back_off(),
    row(ANY_UPDATE, CONGESTION, Effect::NOT_UPDATED.reset_attempts(), Next::Registered(Substate::Attempting)).back_off(),
    row(SERVICE, CONGESTION, Effect::KEEP_STATUS, Next::Registered(Substate::Any)).back_off(),
    // #25
    csg(ATTACH, RESET, DEREGISTERED_LIMITED),
    csg(ANY_ATTACH.or(DETACH), RESET, DEREGISTERED_LIMITED).and_cs_if_attached(RESET),
    csg(ANY_UPDATE, RESET, REGISTERED_LIMITED).and_cs_if_attached(RESET),
    csg(SERVICE, REFUSED, REGISTERED_LIMITED).and_cs_if_attached(RESET),
    // #40
    on(SERVICE, &[Cause::NO_BEARER_CONTEXT_ACTIVATED], Effect::KEEP_STATUS).enter(Next::Registered(Substate::NormalService)),
];

/// The part of a reject or a network detach that the table needs.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Refusal {
    pub cause: Cause,
    pub t3346: Option<GprsTimer>,
    pub protected: bool,
}

impl Gmm {
    /// ATTACH REJECT, ROUTING AREA UPDATE REJECT or SERVICE REJECT, for the running procedure.
    pub(crate) fn rejected(&mut self, cx: &mut Context<'_>, refusal: Refusal) {
        let Some(kind) = self.kind() else { return };
        let (procedure, clause) = match (kind, kind.is_combined()) {
            (Kind::Attach(_), false) => (ATTACH, clause!("24.008 4.7.3.1.4")),
            (Kind::Attach(_), true) => (Procedures::COMBINED_ATTACH, clause!("24.008 4.7.3.2.4")),
            (Kind::Update(_), false) => (Procedures::UPDATE, clause!("24.008 4.7.5.1.4")),
            (Kind::Update(_), true) => (COMBINED_UPDATE, clause!("24.008 4.7.5.2.4")),
            _ => (SERVICE, clause!("24.008 4.7.13.4")),
        };
        let cause = refusal.cause.in_gmm();
        if self.obey(cx, procedure, Refusal { cause, ..refusal }, clause) {
            return;
        }
        // Case d of the abnormal cases.
        let gives_up = is_protocol_error(cause) && !self.is_for_emergency();
        let registration = &mut *cx.registration;
        match kind {
            Kind::Attach(_) => {
                if !matches!(cause, Cause::CONGESTION | Cause::NOT_AUTHORIZED_FOR_CSG) {
                    registration.equivalent_plmns.clear();
                }
                if gives_up {
                    registration.gprs.attempts.attach.exhaust();
                }
            }
            Kind::Update(_) if gives_up => registration.gprs.attempts.update.exhaust(),
            _ => {}
        }
        let retry_in_new_cell = cause == Cause::RETRY_UPON_ENTRY_INTO_NEW_CELL;
        self.fail(
            cx,
            Failure { reason: Reason::Rejected(cause), retry_in_new_cell, extended_wait: None },
        );
    }

    /// Does all that the table says of a cause, if it has a row.
    pub(crate) fn obey(
        &mut self,
        cx: &mut Context<'_>,
        procedure: Procedures,
        Refusal { cause, t3346, protected }: Refusal,
        clause: Clause,
    ) -> bool {
        let reject = Reject {
            system: System::Gprs,
            procedure,
            cause,
            protected,
            back_off: t3346.and_then(GprsTimer::duration),
            low_priority: self.procedure.is_some_and(|procedure| procedure.low_priority),
        };
        let skipped = if cx.config.mode == Mode::Ps { 0 } else { MODE_C_ROWS };
        let table = CAUSES.get(skipped..).unwrap_or_default();
        let Some(outcome) = cx.apply_cause(table, &reject, clause) else { return false };
        let Some(next) = outcome.next else { return true };

        self.end(cx);
        self.refuse_pending(cx, Reason::Rejected(cause));
        if !matches!(cause, Cause::CONGESTION | Cause::NO_BEARER_CONTEXT_ACTIVATED) {
            // An earlier failure does not delay what this cause calls for.
            cx.stop_retry_timers(System::Gprs);
        }
        follow_up(cx, &reject);
        self.link.congested = cause == Cause::CONGESTION;
        if self.link.congested && procedure != SERVICE && cx.is_high_priority() {
            // T3346 does not hold access classes 11 to 15 back, so they would ask again at once.
            cx.start(T3311);
        }
        // TS 24.008 4.7.1.9 a and d. After #14 too a PLMN selection may wait for the release.
        if matches!(cause.value(), 7 | 8 | 11..=15 | 25) && cx.is_connected(Domain::Ps) {
            self.link.release_awaited = true;
            cx.start(T3340);
        }
        if let Next::Deregistered(_) = next {
            self.deregister(cx, clause);
        } else {
            if cx.registration.has_emergency_bearer() && procedure != SERVICE {
                // Neither a forbidden area nor T3346 holds such an MS back, so this must.
                cx.start(T3311);
            }
            self.rest(cx, clause);
        }
        true
    }
}

/// What the clauses say beside the table's columns, most of it about MM.
fn follow_up(cx: &mut Context<'_>, reject: &Reject) {
    match reject.cause {
        Cause::EPS_SERVICES_NOT_ALLOWED | Cause::EPS_SERVICES_NOT_ALLOWED_IN_PLMN => {
            proceed_with_mm(cx)
        }
        Cause::UE_IDENTITY_CANNOT_BE_DERIVED if reject.procedure != SERVICE => proceed_with_mm(cx),
        Cause::IMPLICITLY_DETACHED if is_in_mode_one(cx) => {
            if cx.is_connected(Domain::Cs) {
                return proceed_with_mm(cx);
            }
            cx.deregistered(System::Cs);
        }
        // In mode II, an association that is left is the one that LTE made.
        Cause::IMPLICITLY_DETACHED | Cause::CONGESTION
            if reject.procedure == Procedures::UPDATE && !is_in_mode_one(cx) =>
        {
            proceed_with_mm(cx);
        }
        Cause::NO_BEARER_CONTEXT_ACTIVATED => cx.signal(Signal::BearersInNetwork(0)),
        _ => {}
    }
}
