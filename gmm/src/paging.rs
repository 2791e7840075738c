//! Paging for GPRS services (TS 24.008 4.7.9.1).

use nas_core::clause;
use nas_core::host::{Domain, EstablishmentCause, Paging, PagingIdentity};
use nas_core::rules::Service;
use nas_core::runtime::Context;
use nas_timers::Timer::T3346;

use crate::Gmm;
use crate::mobility::{is_in_stored_area, is_iu, is_updated_here, service};
use crate::phase::delete_packet_registrations;

impl Gmm {
    pub(crate) fn paged(&mut self, cx: &mut Context<'_>, paging: &Paging) {
        let by_imsi = match paging.identity {
            PagingIdentity::Imsi(ref imsi) if cx.is_own_imsi(imsi) => true,
            PagingIdentity::Tmsi(p_tmsi)
                if cx.gprs_location().ptmsi == Some(p_tmsi)
                    || self.gb.old_p_tmsi == Some(p_tmsi) =>
            {
                false
            }
            _ => return,
        };
        // 4.7.9.1.2: in Iu mode, paging by IMSI aborts an attach too.
        let listens = cx.is_attached(Domain::Ps) || is_iu(cx) && self.phase.is_attaching();
        if !listens || cx.is_asleep() || service(cx) != Service::Normal || cx.is_gprs_suspended() {
            return;
        }
        if by_imsi {
            return self.paged_by_imsi(cx);
        }
        // 4.7.9.1.1: the request under way is answer enough. A P-TMSI, unlike an S-TMSI, means
        // something only in its own area (4.7.1.4).
        if self.phase.is_running() || cx.is_connected(Domain::Ps) || !is_in_stored_area(cx) {
            return;
        }
        // 4.2.5.1.4: in ATTEMPTING-TO-UPDATE, only an MS that T3346 holds back answers.
        if cx.stop(T3346) || is_updated_here(cx) {
            let cause = paging.cause.unwrap_or(EstablishmentCause::TerminatingCauseUnknown);
            self.pending.paging = Some(cause);
        }
    }

    /// 4.7.9.1.2: the network has lost the MS's context.
    fn paged_by_imsi(&mut self, cx: &mut Context<'_>) {
        cx.release(Domain::Ps);
        delete_packet_registrations(cx);
        self.detached_to_reattach(cx, clause!("24.008 4.7.9.1.2", "paged by IMSI"));
    }
}
