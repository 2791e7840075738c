//! The paging procedure (TS 24.301 5.6.2).

use nas_core::clause;
use nas_core::host::{Discard, Domain, Paging, PagingIdentity, Reason};
use nas_core::machine::{Context, Signal};
use nas_core::message::emm::CsServiceNotification;
use nas_core::rules::Service;
use nas_timers::Timer;

use crate::access::service;
use crate::attach::forget_packet_identities;
use crate::fallback::Fallback;
use crate::{Emm, State};

impl Emm {
    pub(crate) fn paged(&mut self, cx: &mut Context<'_>, paging: &Paging) {
        let registration = &*cx.registration;
        let (is_ours, by_imsi) = match paging.identity {
            PagingIdentity::Imsi(imsi) => (registration.imsi() == Some(imsi), true),
            PagingIdentity::Tmsi(tmsi) => {
                (registration.eps.location.guti.is_some_and(|guti| guti.m_tmsi() == tmsi), false)
            }
            _ => return,
        };
        let deregistered = matches!(self.state, State::Null | State::Deregistered(_));
        if !is_ours || deregistered || registration.power.asleep || service(cx) != Service::Normal {
            return;
        }
        if by_imsi && paging.domain == Domain::Ps {
            return self.paged_by_imsi(cx);
        }
        // 5.6.2.2.1.1: the request under way is answer enough.
        if self.has_request() || cx.is_connected(Domain::Ps) {
            return;
        }
        if paging.domain == Domain::Ps {
            cx.stop(Timer::T3346);
            self.waiting.paging = true;
        } else {
            self.accept_call(cx, by_imsi);
        }
    }

    /// 5.6.2.2.2: the network has lost the UE's context.
    fn paged_by_imsi(&mut self, cx: &mut Context<'_>) {
        cx.stop_all(&[Timer::T3346, Timer::T3411, Timer::T3402]);
        self.refuse_payload(cx, Reason::Detached);
        self.release(cx);
        forget_packet_identities(cx);
        self.deregister(cx, clause!("24.301 5.6.2.2.2", "paged by IMSI"));
        cx.signal(Signal::ReattachRequired);
    }

    /// 5.6.2.3.1. During an update the answer waits (5.5.3.2.6 p).
    pub(crate) fn cs_service_notified(
        &mut self,
        cx: &mut Context<'_>,
        notification: CsServiceNotification<'_>,
    ) {
        let by_imsi = notification.paging_identity() == nas_core::ie::PagingIdentity::IMSI;
        self.network_spoke(cx);
        if self.state.is_detaching() || !self.accept_call(cx, by_imsi) {
            return cx.discard(Discard::Unexpected, clause!("24.301 5.6.2.3.2"));
        }
        cx.reset_pace();
        // 5.3.1.2.1.
        cx.stop(Timer::T3440);
        if self.state == State::ServiceRequestInitiated && !self.attempt.purpose.is_fallback() {
            self.service_completed(cx);
        }
    }

    /// Tells whether the UE takes calls.
    fn accept_call(&mut self, cx: &mut Context<'_>, by_imsi: bool) -> bool {
        let attached = cx.registration.cs_domain.attached
            || self.state == State::TrackingAreaUpdatingInitiated && self.attempt.is_combined();
        let accepts = attached && cx.supports_gsm_umts() && !cx.config.sms_only;
        if accepts && self.waiting.fallback.is_none() {
            self.waiting.fallback = Some(Fallback::new(None));
            cx.registration.cs.paged_by_imsi = by_imsi;
            // TS 24.008 4.1.1.7.
            cx.stop(Timer::T3246);
        }
        accepts
    }
}
