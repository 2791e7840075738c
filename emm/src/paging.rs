//! The paging procedure (TS 24.301 5.6.2).

use nas_core::clause;
use nas_core::host::{Discard, Domain, Paging, PagingIdentity, Reason};
use nas_core::machine::Signal;
use nas_core::message::emm::CsServiceNotification;
use nas_core::rules::Service;
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::Emm;
use crate::mobility::service;
use crate::options::fallback::{Call, FALLS_BACK, Fallback};
use crate::phase::delete_packet_registrations;

impl Emm {
    pub(crate) fn paged(&mut self, cx: &mut Context<'_>, paging: &Paging) {
        let by_imsi = match paging.identity {
            PagingIdentity::Imsi(ref imsi) if cx.is_own_imsi(imsi) => true,
            PagingIdentity::Tmsi(tmsi)
                if cx.eps_location().guti.is_some_and(|guti| guti.m_tmsi() == tmsi) =>
            {
                false
            }
            _ => return,
        };
        if self.phase.is_deregistered() || cx.is_asleep() || service(cx) != Service::Normal {
            return;
        }
        if by_imsi && paging.domain == Domain::Ps {
            return self.paged_by_imsi(cx);
        }
        // 5.6.2.2.1.1: the request under way is answer enough.
        if self.phase.is_running() || cx.is_connected(Domain::Ps) {
            return;
        }
        if paging.domain == Domain::Ps {
            cx.stop(T3346);
            self.pending.paging = true;
        } else if FALLS_BACK {
            self.accept_call(cx, by_imsi);
        }
    }

    /// 5.6.2.2.2: the network has lost the UE's context.
    fn paged_by_imsi(&mut self, cx: &mut Context<'_>) {
        cx.stop_all(&[T3346, T3411, T3402]);
        self.refuse_payload(cx, Reason::Detached);
        self.refuse_pending(cx, Reason::NotRegistered);
        self.release(cx);
        delete_packet_registrations(cx);
        self.deregister(cx, clause!("24.301 5.6.2.2.2", "paged by IMSI"));
        cx.signal(Signal::ReattachRequired);
    }

    /// 5.6.2.3.1: a call comes in EMM-CONNECTED mode. During an update the answer waits (5.5.3.2.6 p).
    pub(crate) fn cs_service_notified(
        &mut self,
        cx: &mut Context<'_>,
        notification: CsServiceNotification<'_>,
    ) {
        let by_imsi = || notification.paging_identity() == nas_core::ie::PagingIdentity::IMSI;
        self.network_has_spoken(cx);
        // Case i names the two combined detaches. After an EPS detach no fallback could follow either.
        if self.phase.is_detaching() {
            return cx.discard(Discard::Unexpected, clause!("24.301 5.5.2.2.4", "i: a collision"));
        }
        if !FALLS_BACK || !self.accept_call(cx, by_imsi()) {
            return cx.discard(Discard::Unexpected, clause!("24.301 5.6.2.3.2"));
        }
        cx.reset_pace();
        // 5.3.1.2.1: the connection has a use again.
        cx.stop(T3440);
        if self.packet_service_request().is_some() {
            self.service_completed(cx);
        }
    }

    /// Tells whether the UE takes calls.
    fn accept_call(&mut self, cx: &mut Context<'_>, by_imsi: bool) -> bool {
        let is_attached =
            cx.is_attached(Domain::Cs) || self.phase.is_updating() && self.phase.is_combined();
        let accepts = cx.supports_gsm_umts() && is_attached && !cx.config().sms_only;
        if accepts && self.pending.fallback.get().is_none() {
            self.pending.fallback.set(Some(Fallback::new(Call::Terminating { by_imsi })));
            // TS 24.008 4.5.1.3.4: paging ends the circuit domain's back-off.
            cx.stop(T3246);
        }
        accepts
    }
}
