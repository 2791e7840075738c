//! Answering paging (TS 24.008 4.2.2, 4.5.1.3).

use nas_core::clause;
use nas_core::facts::{Facts, System};
use nas_core::host::{
    CallType, Domain, EstablishmentCause, Paging, PagingIdentity, Rat, UpdateStatus,
};
use nas_core::message::rr::PagingResponse;
use nas_core::runtime::Context;
use nas_timers::Timer::{T3246, T3330};

use crate::decide::{Trigger, is_served};
use crate::fallback::Fallback;
use crate::identities::{identity, key_set_id};
use crate::link::{self, BUFFER};
use crate::mobility::is_in_stored_area;
use crate::{Mm, State};

/// What the answer must repeat of the paging.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Page {
    pub by_imsi: bool,
    pub cause: EstablishmentCause,
}

/// 4.7.5.2.5 item 2, and 4.7.5.1.5 l for operation mode B: the answer waits for the end of a routing
/// area update.
pub(crate) fn is_gmm_updating(facts: &Facts) -> bool {
    facts.is_running(T3330)
        && (facts.combined_procedure().is_some() || facts.rat() == Some(Rat::Geran))
}

impl Mm {
    fn may_answer_paging(&self, facts: &Facts) -> bool {
        self.phase.is_idle()
            && is_served(facts)
            && !facts.is_asleep()
            && facts.update_status(System::Cs) != UpdateStatus::RoamingNotAllowed
    }

    pub(crate) fn paged(&mut self, cx: &mut Context<'_>, paging: &Paging) {
        let (is_ours, by_imsi) = match paging.identity {
            PagingIdentity::Imsi(ref imsi) => (cx.is_own_imsi(imsi), true),
            // A TMSI means something only in its area, and while the network knows us there.
            PagingIdentity::Tmsi(tmsi) => {
                let is_known = cx.is_updated(System::Cs) || cx.is_running(T3246);
                (cx.cs_location().tmsi == Some(tmsi) && is_known && is_in_stored_area(cx), false)
            }
            _ => return,
        };
        if is_ours && self.may_answer_paging(cx) && self.state != State::PlmnSearch {
            let cause = paging.cause.unwrap_or(EstablishmentCause::TerminatingCauseUnknown);
            self.paging = Some(Page { by_imsi, cause });
        }
    }

    /// Forgets paging that has waited for GMM, and can no longer be answered.
    pub(crate) fn follow_paging(&mut self, facts: &Facts) {
        if self.paging.is_some() && !is_gmm_updating(facts) && !self.may_answer_paging(facts) {
            self.paging = None;
        }
    }

    pub(crate) fn answer_paging(&mut self, cx: &mut Context<'_>, page: Page, trigger: Trigger) {
        if let Trigger::FallbackPaging = trigger {
            self.fallback = Fallback::None;
        } else {
            self.paging = None;
        }
        cx.stop(T3246);
        // What the radio layer refused may not hold for this: EAB, T3122 or a paging permission.
        cx.retry_access(Domain::Cs);
        if cx.is_barred(Domain::Cs) {
            return cx.decided(clause!("24.008 4.1.1.5", "paged, but access is barred"));
        }
        let mut buffer = BUFFER;
        let response = PagingResponse::builder(&mut buffer)
            .ciphering_key_sequence_number(key_set_id(cx))
            .mobile_station_classmark(cx.classmark_2())
            .mobile_identity(identity(cx, !page.by_imsi))
            .finish();
        link::send_initial(cx, response, page.cause, CallType::TerminatingCalls);
        self.await_release(cx, clause!("24.008 4.5.1.3.1", "paged"));
    }
}
