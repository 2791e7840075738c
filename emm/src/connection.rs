//! The NAS signalling connection: its start, its end, and messages it failed to deliver
//! (TS 24.301 5.3.1, 5.3.5, 5.3.8, 5.3.17).

use nas_core::clause;
use nas_core::host::{
    CmService, Domain, Indication, Reason, Release, ReleaseCause, RequestKind, UpdateStatus,
};
use nas_core::machine::Context;
use nas_core::message::emm::{
    AttachComplete, DetachAcceptUplink, GutiReallocationComplete, TrackingAreaUpdateComplete,
};
use nas_timers::Timer;

use crate::access::is_in_tai_list;
use crate::machine::hasten_update;
use crate::reject::Failure;
use crate::waiting::Purpose;
use crate::{Emm, State};

/// What holds for the current connection only.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Link {
    /// The UE is in EMM-CONNECTED mode.
    pub established: bool,
    /// The network has accepted a request on it, and refused none since.
    pub served: bool,
    pub bearers_up: bool,
    /// Its release starts T3447.
    pub starts_gap: bool,
    /// It was set up within the service gap, so the network must speak before the UE may.
    pub within_gap: bool,
    /// T3440 runs only because the network asked for a pause in control plane data.
    pub lingers_for_data: bool,
    /// The last data sent on it announced that an answer would follow, and none has.
    pub awaits_data: bool,
    /// The last uplink message.
    pub last: Sent,
    /// The header of the ESM message in the ATTACH COMPLETE.
    pub esm_answer: [u8; 3],
    /// The ESM answer that waits for a procedure to end: its header, and its cause or zero.
    pub held: Option<[u8; 4]>,
}

impl Link {
    pub const IDLE: Self = Self {
        established: false,
        served: false,
        bearers_up: false,
        starts_gap: false,
        within_gap: false,
        lingers_for_data: false,
        awaits_data: false,
        last: Sent::Other,
        esm_answer: [0; 3],
        held: None,
    };
}

/// The answers that end a procedure, and can be sent again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Sent {
    AttachComplete,
    UpdateComplete,
    GutiReallocationComplete,
    DetachAccept,
    /// An ESM DATA TRANSPORT, which is not kept.
    UserData,
    Other,
}

impl Emm {
    /// On entering EMM-CONNECTED mode.
    pub(crate) fn connection_established(&mut self, cx: &mut Context<'_>) {
        let connected = self.place.in_s1_mode && cx.is_connected(Domain::Ps);
        if connected && !core::mem::replace(&mut self.link.established, true) {
            cx.stop_all(&[Timer::T3412, Timer::T3423]);
            cx.stop_active_time();
        }
    }

    pub(crate) fn bearers_up(&mut self, cx: &mut Context<'_>) {
        if !cx.is_connected(Domain::Ps) {
            return;
        }
        self.connection_established(cx);
        self.link.bearers_up = true;
        if self.link.served {
            // 5.3.1.2.1, cases b, c, g and h.
            cx.stop(Timer::T3440);
        }
        self.service_granted(cx, true);
    }

    /// Gives the network the time of T3440 to release the connection.
    #[inline(never)]
    pub(crate) fn linger(&mut self, cx: &mut Context<'_>) {
        if cx.is_connected(Domain::Ps) {
            self.link.lingers_for_data = false;
            cx.start(Timer::T3440);
        }
    }

    /// Whether signalling has to wait for T3440. In case h of 5.3.1.2.1 it does not.
    pub(crate) fn awaits_release(&self, cx: &Context<'_>) -> bool {
        cx.is_running(Timer::T3440) && !self.link.lingers_for_data
    }

    /// Case h of 5.3.1.2.1: signalling ends a pause that was meant for data.
    pub(crate) fn end_data_pause(&self, cx: &mut Context<'_>) {
        if self.link.lingers_for_data {
            cx.stop(Timer::T3440);
        }
    }

    /// Releases at once a connection that only waits for T3440.
    pub(crate) fn stop_lingering(&mut self, cx: &mut Context<'_>) {
        if cx.is_running(Timer::T3440) {
            self.release(cx);
        }
    }

    /// Releases the connection locally.
    #[inline(never)]
    pub(crate) fn release(&mut self, cx: &mut Context<'_>) {
        cx.release(Domain::Ps);
        self.connection_ended(cx);
    }

    /// On entering EMM-IDLE mode.
    pub(crate) fn connection_ended(&mut self, cx: &mut Context<'_>) {
        let link = core::mem::replace(&mut self.link, Link::IDLE);
        cx.stop_all(&[Timer::T3440, Timer::T3449]);
        if core::mem::take(&mut self.non_eps.sms_open) {
            cx.indicate(Indication::Closed(CmService::Sms, Reason::ConnectionLost));
        }
        if !link.established {
            return;
        }
        if let Some(gap) = self.lengths.t3447().filter(|_| link.starts_gap && self.place.in_s1_mode)
        {
            cx.start_for(Timer::T3447, gap);
        }
        if let Some(period) = self.periodic_update_time() {
            cx.start_for(Timer::T3412, period);
        }
        if self.state.has_context() && self.place.in_s1_mode {
            cx.start_active_time();
        }
    }

    /// The radio layer has ended the connection, or could not set it up.
    pub(crate) fn connection_released(&mut self, cx: &mut Context<'_>, release: &Release) {
        let Link { established, bearers_up, awaits_data, .. } = self.link;
        let was_idle = matches!(self.state, State::Registered(_)) && !self.state.is_detaching();
        self.connection_ended(cx);
        if release.cause == ReleaseCause::LoadBalancing && self.state.has_context() {
            // 5.5.3.2.2 e.
            self.owed.load_balancing = true;
            hasten_update(cx);
        }
        if was_idle {
            // 5.5.3.2.2 i. With no user plane, only an answer that is still to come needs it.
            let recover = release.cause == ReleaseCause::Failure
                && established
                && (bearers_up || awaits_data || !cx.uses_control_plane());
            if recover && self.waiting.first().is_none() {
                self.owed.normal = true;
                hasten_update(cx);
            }
        } else if self.state.is_detaching() {
            self.detach_released(cx, release.cause);
        } else if self.state == State::ServiceRequestInitiated
            && matches!(self.attempt.purpose, Purpose::ControlPlaneData | Purpose::ExceptionData)
            && established
            && *release == Release::new(ReleaseCause::Normal)
        {
            // 5.6.1.4.2: the release is all the answer that such data may get.
            self.service_completed(cx);
            self.link = Link::IDLE;
        } else {
            let failure = self.judge_release(cx, release);
            self.request_failed(cx, failure);
        }
    }

    /// Cases a, b and those of the extended wait times, in 5.5.1.2.6, 5.5.3.2.6 and 5.6.1.6.
    fn judge_release(&mut self, cx: &mut Context<'_>, release: &Release) -> Failure {
        if matches!(self.state, State::Null | State::Deregistered(_)) {
            return Failure::Released;
        }
        let narrowband = cx.is_narrowband();
        let serving = self.state == State::ServiceRequestInitiated;
        // 5.6.1.6 l: a SERVICE REQUEST has no indicator, so the USIM decides.
        let has_no_indicator = serving
            && !self.attempt.purpose.is_fallback()
            && !cx.uses_control_plane()
            && !cx.registration.eps.features.esr_ps();
        let low_priority = self.attempt.low_priority || has_no_indicator && cx.is_low_priority();
        let heeded = low_priority || narrowband && !cx.is_high_priority();
        let for_data = release.extended_wait_cp_data.filter(|_| narrowband);
        let attaching = self.state == State::RegisteredInitiated;
        let for_all = release.extended_wait.filter(|_| heeded).or(for_data.filter(|_| attaching));
        if let Some(wait) = for_all.filter(|wait| !wait.is_zero()) {
            cx.back_off(Domain::Ps, Some(wait), self.attempt.low_priority);
            self.note_back_off(cx);
            Failure::ToldToWait(Timer::T3346)
        } else if let Some(wait) = for_data.filter(|wait| !wait.is_zero()) {
            cx.start_for(Timer::T3448, wait);
            Failure::ToldToWait(Timer::T3448)
        } else if release.extended_wait.or(release.extended_wait_cp_data).is_some() {
            Failure::WaitIgnored
        } else if release.cause == ReleaseCause::Barred {
            Failure::Barred
        } else if release.cause == ReleaseCause::BarredForCsFallback
            && serving
            && self.attempt.purpose == Purpose::Call
        {
            // 5.6.1.6 a: the UE stays in this cell.
            self.cancel_fallback(cx, Reason::Barred);
            Failure::Barred
        } else {
            Failure::Released
        }
    }

    /// The network failed authentication, or the uplink COUNT ran out (5.4.2.7 f, 4.4.3.5).
    pub(crate) fn released_for_security(&mut self, cx: &mut Context<'_>) {
        self.connection_ended(cx);
        // The guard of a request, which runs again now, ends it.
        if !self.has_request() {
            self.refuse_waiting(cx, Reason::ConnectionLost);
        }
    }

    /// The last uplink message may be lost: run its procedure again. That is an update first, if the
    /// tracking area has changed to one outside the list.
    pub(crate) fn delivery_failed(&mut self, cx: &mut Context<'_>) {
        let listed = is_in_tai_list(cx);
        if self.link.last == Sent::UserData && !listed {
            // 6.6.4.4 b: the update keeps the connection, for the host to send its data again.
            self.waiting.session.get_or_insert_default();
        }
        match (self.state, self.link.last) {
            (_, Sent::DetachAccept) => self.resend_undelivered(cx),
            (State::Registered(_), Sent::AttachComplete) if !listed => {
                self.deregister(cx, clause!("24.301 5.5.1.2.6", "i: attach again"));
            }
            (State::Registered(_), Sent::UpdateComplete) if !listed => {
                cx.registration.eps.location.status = UpdateStatus::NotUpdated;
            }
            (State::Registered(_), Sent::UserData) => {
                self.link.last = Sent::Other;
                cx.refuse(RequestKind::SendData, Reason::ConnectionLost);
            }
            (State::Registered(_), Sent::GutiReallocationComplete) if !listed => {}
            (State::Registered(_), _) if !self.state.is_detaching() => self.resend_undelivered(cx),
            (state, _) => {
                if state == State::TrackingAreaUpdatingInitiated {
                    cx.registration.eps.location.status = UpdateStatus::NotUpdated;
                }
                self.refuse_payload(cx, Reason::ConnectionLost);
                let clause = match state {
                    State::RegisteredInitiated => {
                        clause!("24.301 5.5.1.2.6", "the request was not delivered")
                    }
                    State::TrackingAreaUpdatingInitiated => {
                        clause!("24.301 5.5.3.2.6", "the request was not delivered")
                    }
                    State::ServiceRequestInitiated => {
                        clause!("24.301 5.6.1.6", "the request was not delivered")
                    }
                    _ => clause!("24.301 5.5.2.2.4", "the request was not delivered"),
                };
                self.abort(cx, clause);
            }
        }
    }

    /// The radio layer may fail each time, so these count as requests do. The network asks again.
    fn resend_undelivered(&mut self, cx: &mut Context<'_>) {
        if self.link.last != Sent::Other && !cx.is_paused(Domain::Ps) {
            cx.count_request(Domain::Ps);
            self.resend(cx);
        }
    }

    /// Sends the last answer again, if there was one.
    pub(crate) fn resend(&mut self, cx: &mut Context<'_>) {
        self.send_answer(cx, self.link.last);
    }

    pub(crate) fn send_answer(&mut self, cx: &mut Context<'_>, answer: Sent) {
        let buffer = &mut [0; 8];
        let message = match answer {
            Sent::AttachComplete => AttachComplete::builder(buffer)
                .esm_message_container(&self.link.esm_answer)
                .finish(),
            Sent::UpdateComplete => TrackingAreaUpdateComplete::builder(buffer).finish(),
            Sent::GutiReallocationComplete => GutiReallocationComplete::builder(buffer).finish(),
            Sent::DetachAccept => DetachAcceptUplink::builder(buffer).finish(),
            Sent::UserData | Sent::Other => return,
        };
        self.send(cx, message, None);
        self.link.last = answer;
    }
}
