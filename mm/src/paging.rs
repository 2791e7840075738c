//! Answering paging (TS 24.008 4.2.2, 4.5.1.3).

use nas_core::clause;
use nas_core::host::{
    CallType, Domain, EstablishmentCause, Paging, PagingIdentity, Rat, UpdateStatus,
};
use nas_core::machine::{Context, System};
use nas_core::message::rr::PagingResponse;
use nas_core::rules::Service;
use nas_timers::Timer::{T3246, T3330};

use crate::fallback::Fallback;
use crate::link::{self, BUFFER, is_in_stored_area};
use crate::{Mm, State};

fn is_served(cx: &Context<'_>) -> bool {
    cx.service(System::Cs) == Service::Normal
        && cx.wants_cs()
        && cx.registration.cs.location.status != UpdateStatus::RoamingNotAllowed
}

impl Mm {
    pub(crate) fn paged(&mut self, cx: &mut Context<'_>, paging: &Paging) {
        let location = cx.registration.cs.location;
        let (is_ours, by_tmsi) = match paging.identity {
            PagingIdentity::Imsi(imsi) => (cx.registration.imsi() == Some(imsi), false),
            // A TMSI means something only in its area, and while the network knows us there.
            PagingIdentity::Tmsi(tmsi) => {
                let is_known = location.status == UpdateStatus::Updated || cx.is_running(T3246);
                (location.tmsi == Some(tmsi) && is_known && is_in_stored_area(cx), true)
            }
            _ => return,
        };
        if is_ours && is_served(cx) && self.state.is_idle() && self.state != State::PlmnSearch {
            let cause = paging.cause.unwrap_or(EstablishmentCause::TerminatingCauseUnknown);
            self.paging = Some((by_tmsi, cause));
        }
    }

    /// TS 24.008 4.7.5.2.5 item 2, and 4.7.5.1.5 l for operation mode B: the answer waits for the end
    /// of a routing area update.
    pub(crate) fn answer_paging_if_free(&mut self, cx: &mut Context<'_>) {
        let needs_us = cx.registration.cs.combining || cx.rat() == Some(Rat::Geran);
        if !(needs_us && cx.is_running(T3330))
            && let Some((by_tmsi, cause)) = self.paging.take()
            && is_served(cx)
            && self.state.is_idle()
        {
            self.answer_paging(cx, by_tmsi, cause);
        }
    }

    pub(crate) fn answer_fallback_paging(&mut self, cx: &mut Context<'_>) {
        self.fallback = Fallback::None;
        let by_tmsi = !cx.registration.cs.paged_by_imsi;
        self.answer_paging(cx, by_tmsi, EstablishmentCause::TerminatingConversationalCall);
    }

    fn answer_paging(&mut self, cx: &mut Context<'_>, by_tmsi: bool, cause: EstablishmentCause) {
        cx.stop(T3246);
        // What the radio layer refused may not hold for this: EAB, T3122 or a paging permission.
        cx.registration.cs_domain.barred = false;
        if cx.is_barred(Domain::Cs) {
            return cx.decided(clause!("24.008 4.1.1.5", "paged, but access is barred"));
        }
        let mut buffer = BUFFER;
        let response = PagingResponse::builder(&mut buffer)
            .ciphering_key_sequence_number(link::key_set_id(cx))
            .mobile_station_classmark(cx.classmark_2())
            .mobile_identity(link::identity(cx, by_tmsi))
            .finish();
        link::initiate(cx, response, cause, CallType::TerminatingCalls);
        self.await_release(cx, clause!("24.008 4.5.1.3.1", "paged"));
    }
}
