//! What each reject cause does.

use nas_core::clause;
use nas_core::host::Clause;
use nas_core::ie::{Cause, GprsTimer};
use nas_core::machine::{Context, System};
use nas_core::rules::cause::{Effect, Forbid, Procedures, Reject, Row, on};

const UPDATE: Procedures = Procedures::UPDATE;
const SERVICE: Procedures = Procedures::SERVICE;
const REFUSED: Effect = Effect::ROAMING_NOT_ALLOWED.reset_attempts().imsi_detached();
const INVALID: Effect = Effect::ROAMING_NOT_ALLOWED.delete_identity().invalidate_usim();

/// The substate of MM IDLE follows from what a row leaves, so no row names one.
static CAUSES: [Row; 11] = [
    // TS 24.008 4.4.4.7.
    on(UPDATE, &[Cause::IMSI_UNKNOWN_IN_HSS, Cause::ILLEGAL_UE, Cause::ILLEGAL_ME], INVALID),
    on(UPDATE, &[Cause::PLMN_NOT_ALLOWED], REFUSED.delete_identity())
        .forbid(Forbid::Plmn)
        .select_plmn(),
    on(UPDATE, &[Cause::AREA_NOT_ALLOWED], REFUSED.delete_identity())
        .forbid(Forbid::AreaForRegionalService),
    on(UPDATE, &[Cause::ROAMING_NOT_ALLOWED_IN_AREA], REFUSED)
        .forbid(Forbid::AreaForRoaming)
        .select_plmn(),
    on(UPDATE, &[Cause::NO_SUITABLE_CELLS_IN_AREA], REFUSED).forbid(Forbid::AreaForRoaming),
    on(UPDATE, &[Cause::CONGESTION], Effect::NOT_UPDATED.reset_attempts()).back_off(),
    on(UPDATE, &[Cause::NOT_AUTHORIZED_FOR_CSG], REFUSED).forbid(Forbid::Csg),
    // TS 24.008 4.5.1.1 and 4.5.1.6.1; for #6 also 4.3.5.2.
    on(SERVICE, &[Cause::IMSI_UNKNOWN_IN_VLR], Effect::NOT_UPDATED.delete_identity()),
    on(SERVICE, &[Cause::ILLEGAL_ME], INVALID),
    on(SERVICE, &[Cause::CONGESTION], Effect::KEEP_STATUS).back_off(),
    on(SERVICE, &[Cause::NOT_AUTHORIZED_FOR_CSG], Effect::KEEP_STATUS).forbid(Forbid::Csg),
];

/// A LOCATION UPDATING REJECT, a CM SERVICE REJECT or an ABORT.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Rejection {
    pub cause: Cause,
    protected: bool,
    t3246: Option<GprsTimer>,
}

impl Rejection {
    pub fn new(cause: Cause, t3246: Option<GprsTimer>, protected: bool) -> Self {
        Self { cause: cause.in_mm(), protected, t3246 }
    }

    /// Applies it to a location update. False means an abnormal case.
    pub fn apply_to_update(self, cx: &mut Context<'_>) -> bool {
        self.apply(cx, UPDATE, clause!("24.008 4.4.4.7"))
    }

    /// Applies it to an MM connection.
    pub fn apply_to_service(self, cx: &mut Context<'_>) {
        // A refused service says nothing of the registration, unless its row does.
        let earlier = cx.registration.cs_domain.cause;
        if !self.apply(cx, SERVICE, clause!("24.008 4.5.1.1")) {
            cx.registration.cs_domain.cause = earlier;
        }
    }

    fn apply(self, cx: &mut Context<'_>, procedure: Procedures, clause: Clause) -> bool {
        let reject = Reject {
            system: System::Cs,
            procedure,
            cause: self.cause,
            protected: self.protected,
            back_off: self.t3246.and_then(GprsTimer::duration),
            low_priority: crate::link::is_low_priority(cx),
        };
        cx.apply_cause(&CAUSES, &reject, clause).is_some()
    }
}
