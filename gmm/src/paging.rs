//! Paging for GPRS services (TS 24.008 4.7.9.1).

use nas_core::clause;
use nas_core::host::{Domain, EstablishmentCause, Paging, PagingIdentity};
use nas_core::machine::Context;
use nas_core::rules::Service;
use nas_timers::Timer::T3346;

use crate::Gmm;
use crate::advance::service;
use crate::attach::forget_packet_identities;
use crate::link::is_suspended;
use crate::update::{is_in_stored_area, is_updated_here};

impl Gmm {
    pub(crate) fn paged(&mut self, cx: &mut Context<'_>, paging: &Paging) {
        let registration = &*cx.registration;
        if !registration.ps_domain.attached
            || registration.power.asleep
            || service(cx) != Service::Normal
            || is_suspended(cx)
        {
            return;
        }
        match paging.identity {
            PagingIdentity::Imsi(imsi) if registration.imsi() == Some(imsi) => {
                forget_packet_identities(cx);
                self.detach_to_reattach(cx, clause!("24.008 4.7.9.1.2", "paged by IMSI"));
            }
            PagingIdentity::Tmsi(p_tmsi)
                if [registration.gprs.location.ptmsi, self.link.old_p_tmsi]
                    .contains(&Some(p_tmsi)) =>
            {
                self.paged_by_p_tmsi(cx, paging);
            }
            _ => {}
        }
    }

    /// TS 24.008 4.7.9.1.1. In ATTEMPTING-TO-UPDATE, only an MS that T3346 holds back answers
    /// (4.2.5.1.4).
    fn paged_by_p_tmsi(&mut self, cx: &mut Context<'_>, paging: &Paging) {
        if self.procedure.is_some() || cx.is_connected(Domain::Ps) || !is_in_stored_area(cx) {
            return;
        }
        if cx.stop(T3346) || is_updated_here(cx) {
            let cause = paging.cause.unwrap_or(EstablishmentCause::TerminatingCauseUnknown);
            self.pending.paging = Some(cause);
        }
    }
}
