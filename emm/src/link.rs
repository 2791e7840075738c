//! The NAS signalling connection: its start, its end, and messages it failed to deliver
//! (TS 24.301 5.3.1, 5.3.8, 5.3.17).

use nas_core::clause;
use nas_core::facts::built::IfBuilt;
use nas_core::facts::built::USER_PLANE_CIOT;
use nas_core::facts::{Facts, System};
use nas_core::host::{
    CmService, Domain, Indication, Reason, Release, ReleaseCause, RequestKind, UpdateStatus,
};
use nas_core::message::emm::{
    AttachComplete, DetachAcceptUplink, GutiReallocationComplete, TrackingAreaUpdateComplete,
};
use nas_core::message::{EncodeError, Message};
use nas_core::persist;
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::Emm;
use crate::decide::{Procedure, Trigger};
use crate::mobility::is_in_tai_list;
use crate::options::user_plane::Suspension;
use crate::pending::Purpose;
use crate::reject::Failure;

/// What a builder gives.
pub(crate) type Built<'a> = Result<Message<'a>, EncodeError>;

/// What holds for the current connection only.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[repr(C)] // As in `Emm`, the most used fields come first.
pub(crate) struct Link {
    mode: Mode,
    pub suspension: IfBuilt<Suspension, { USER_PLANE_CIOT as usize }>,
    service_gap: ServiceGap,
    pub bearers_up: bool,
    /// The last request was made in EMM-IDLE mode.
    pub opened_by_last_request: bool,
    /// T3440 runs only because the network asked for a pause in control plane data.
    pub awaits_release_for_data: bool,
    /// The last data sent on it announced that an answer would follow, and none has.
    pub awaits_data: bool,
    /// The user has a connection for SMS.
    pub sms_open: bool,
    /// The last uplink message.
    pub last: Sent,
    /// The ESM answer that waits for a procedure to end: its header, and its cause or zero.
    pub held: Option<[u8; 4]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Mode {
    /// EMM-IDLE mode.
    Idle,
    /// EMM-CONNECTED mode.
    Established,
    /// The network has also accepted a request on the connection, and refused none since.
    Accepted,
}

/// What service gap control has to do with the connection (5.3.17).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum ServiceGap {
    Nothing,
    /// Its release starts T3447.
    Follows,
    /// It was set up within the gap, so the network must speak before the UE may.
    Runs,
}

/// The last uplink message, as far as it matters later.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Sent {
    /// With the ESM message in it.
    AttachComplete([u8; 3]),
    UpdateComplete,
    GutiReallocationComplete,
    DetachAccept,
    /// An ESM DATA TRANSPORT, which is not kept.
    UserData,
    /// A DETACH REQUEST with "switch off".
    SwitchOff,
    Other,
}

impl Link {
    pub const IDLE: Self = Self {
        mode: Mode::Idle,
        suspension: IfBuilt::new(Suspension::None),
        service_gap: ServiceGap::Nothing,
        bearers_up: false,
        opened_by_last_request: false,
        awaits_release_for_data: false,
        awaits_data: false,
        sms_open: false,
        last: Sent::Other,
        held: None,
    };

    pub fn is_established(&self) -> bool {
        self.mode != Mode::Idle
    }

    pub fn is_accepted(&self) -> bool {
        self.mode == Mode::Accepted
    }

    /// The network has accepted a request.
    pub fn accept(&mut self) {
        if self.is_established() {
            self.mode = Mode::Accepted;
        }
    }

    /// The network has refused a request.
    pub fn refuse(&mut self) {
        if self.is_established() {
            self.mode = Mode::Established;
        }
    }

    /// Forgets what belongs to the EMM context. A connection may outlast it.
    pub fn forget_context(&mut self) {
        self.refuse();
        self.held = None;
        self.last = Sent::Other;
    }

    pub fn is_within_service_gap(&self) -> bool {
        self.service_gap == ServiceGap::Runs
    }

    /// The network has spoken, so the UE may too.
    pub fn lift_service_gap(&mut self) {
        if self.is_within_service_gap() {
            self.service_gap = ServiceGap::Nothing;
        }
    }
}

/// Its start and its end.
impl Emm {
    /// On entering EMM-CONNECTED mode.
    pub(crate) fn connection_established(&mut self, cx: &mut Context<'_>) {
        if !self.link.is_established()
            && self.position.is_in_s1_mode()
            && cx.is_connected(Domain::Ps)
        {
            self.link.mode = Mode::Established;
            cx.stop_all(&[T3412, T3423]);
            cx.stop_active_time();
        }
    }

    /// Notes whether the connection that the request opens `is_limited` by the service gap.
    pub(crate) fn follow_service_gap(&mut self, facts: &Facts, is_limited: bool) {
        if self.phase.request().is_none_or(|it| !it.from_idle || it.purpose.is_response()) {
            return;
        }
        self.link.service_gap = if is_limited {
            ServiceGap::Follows
        } else if facts.is_running(T3447) {
            ServiceGap::Runs
        } else {
            ServiceGap::Nothing
        };
    }

    pub(crate) fn bearers_up(&mut self, cx: &mut Context<'_>) {
        if !cx.is_connected(Domain::Ps) {
            return;
        }
        self.connection_established(cx);
        self.link.bearers_up = true;
        if self.link.is_accepted() {
            // 5.3.1.2.1, cases b, c, g and h: the network has a use for the connection.
            cx.stop(T3440);
        }
        self.service_granted(cx, true);
    }

    /// Gives the network the time of T3440 to release the connection.
    pub(crate) fn await_release(&mut self, cx: &mut Context<'_>) {
        if cx.is_connected(Domain::Ps) {
            self.link.awaits_release_for_data = false;
            cx.start(T3440);
        }
    }

    /// Releases at once a connection that only waits for T3440.
    pub(crate) fn stop_awaiting_release(&mut self, cx: &mut Context<'_>) {
        if cx.is_running(T3440) {
            self.release(cx);
        }
    }

    /// Releases the connection locally, also one that is suspended.
    pub(crate) fn release(&mut self, cx: &mut Context<'_>) {
        self.discard_suspended(cx);
        cx.release(Domain::Ps);
        self.connection_ended(cx);
    }

    pub(crate) fn close_sms(&mut self, cx: &mut Context<'_>, reason: Reason) {
        if core::mem::take(&mut self.link.sms_open) {
            cx.indicate(Indication::Closed(CmService::Sms, reason));
        }
    }

    /// On entering EMM-IDLE mode.
    pub(crate) fn connection_ended(&mut self, cx: &mut Context<'_>) {
        cx.stop_all(&[T3440, T3449]);
        self.close_sms(cx, Reason::ConnectionLost);
        let Link { mode, service_gap, .. } = core::mem::replace(&mut self.link, Link::IDLE);
        if mode == Mode::Idle {
            return;
        }
        if service_gap == ServiceGap::Follows && self.position.is_in_s1_mode() {
            cx.start_unless_zero(T3447, self.granted.t3447());
        }
        if self.phase.has_context() {
            // 5.3.5: unless the network has deactivated periodic updates.
            cx.start_unless_zero(T3412, self.granted.t3412());
            if self.position.is_in_s1_mode() {
                cx.start_active_time();
            }
        }
    }

    /// The radio layer has ended the connection, or could not set it up.
    pub(crate) fn released(&mut self, cx: &mut Context<'_>, release: &Release) {
        let was_established = self.link.is_established();
        // With no user plane, only an answer that is still to come needs a recovery.
        let was_in_use = self.link.bearers_up || self.link.awaits_data || !cx.uses_control_plane();
        let suspension = self.link.suspension.get();
        let was_resuming = suspension.is_resuming();
        self.connection_ended(cx);
        if release.suspended {
            self.suspended(cx, was_established || was_resuming);
        }
        if release.cause == ReleaseCause::LoadBalancing && self.phase.has_context() {
            // A resume would lead back to the same MME.
            self.end_suspension(cx);
            self.owed.owe_update(Trigger::LoadBalancing);
            self.skip_retry_wait(cx);
        }
        if was_resuming && self.restarts_after_resume(cx, suspension, release) {
            return;
        }
        let is_normal = release.cause == ReleaseCause::Normal && !has_wait_time(release);
        match self.phase.procedure() {
            None => {
                let has_failed =
                    release.cause == ReleaseCause::Failure && was_established && was_in_use;
                if has_failed && self.phase.is_registered() && self.pending.first().is_none() {
                    self.owed.owe_update(Trigger::ConnectionFailure);
                    self.skip_retry_wait(cx);
                }
            }
            // 5.3.1.3: a suspension is no release, so T3421 repeats the request.
            Some(Procedure::Detach(_))
                if was_established && self.link.suspension.get().is_suspended() => {}
            Some(Procedure::Detach(kind)) => self.detach_released(cx, kind, release.cause),
            // 5.6.1.4.2: the release is all the answer that such data may get.
            Some(Procedure::Service(Purpose::ControlPlaneData | Purpose::ExceptionData))
                if was_established && is_normal =>
            {
                self.service_completed(cx);
            }
            Some(_) => {
                let failure = self.follow_release(cx, release);
                self.fail(cx, failure);
            }
        }
    }

    /// Cases a, b and those of the extended wait times, in 5.5.1.2.6, 5.5.3.2.6 and 5.6.1.6.
    fn follow_release(&mut self, cx: &mut Context<'_>, release: &Release) -> Failure {
        let for_data =
            if cx.is_narrowband() { release.extended_wait_cp_data.as_ref() } else { None };
        let mut for_all =
            if self.heeds_extended_wait(cx) { release.extended_wait.as_ref() } else { None };
        if self.phase.is_attaching() {
            for_all = for_all.or(for_data);
        }
        if let Some(&wait) = for_all.filter(|wait| !wait.is_zero()) {
            cx.start_extended_wait(Domain::Ps, wait, self.phase.has_low_priority());
            self.backed_off(cx);
            Failure::ToldToWait(T3346)
        } else if let Some(&wait) = for_data.filter(|wait| !wait.is_zero()) {
            cx.start_for(T3448, wait);
            Failure::ToldToWait(T3448)
        } else if has_wait_time(release) {
            Failure::WaitIgnored
        } else if release.cause == ReleaseCause::Barred {
            Failure::Barred
        } else if release.cause == ReleaseCause::BarredForCsFallback
            && self.phase.is_requesting()
            && self.phase.purpose().is_call()
        {
            // 5.6.1.6 a: the UE stays in this cell.
            self.cancel_fallback(cx, Reason::Barred);
            Failure::Barred
        } else {
            Failure::Released
        }
    }

    /// The extended wait time binds a request of low priority, and in NB-S1 mode nearly any.
    fn heeds_extended_wait(&self, facts: &Facts) -> bool {
        // 5.6.1.6 l: a SERVICE REQUEST has no indicator, so the USIM decides.
        let has_no_indicator = self.packet_service_request().is_some()
            && !facts.uses_control_plane()
            && !facts.eps_features().esr_ps();
        self.phase.has_low_priority()
            || has_no_indicator && facts.is_low_priority()
            || facts.is_narrowband() && !facts.is_high_priority()
    }

    /// Leaves a false network (5.4.2.7 f), or a connection whose uplink COUNT has run out (4.4.3.5).
    pub(crate) fn released_for_security(&mut self, cx: &mut Context<'_>) {
        self.connection_ended(cx);
        // The guard of a request, which runs again now, ends it.
        if !self.phase.is_running() {
            self.refuse_pending(cx, Reason::ConnectionLost);
        }
    }
}

/// Sending on it.
impl Emm {
    /// Sends a message that needs no new connection.
    pub(crate) fn send(&mut self, cx: &mut Context<'_>, message: Built<'_>) {
        self.link.last = Sent::Other;
        self.security.send(cx, message, None);
    }

    /// Sends a request, which sets up a connection if there is none.
    pub(crate) fn send_initial(
        &mut self,
        cx: &mut Context<'_>,
        message: Built<'_>,
        purpose: Purpose,
    ) {
        self.link.last = Sent::Other;
        let establishment = self.establishment(cx, purpose);
        self.security.send(cx, message, Some(&establishment));
    }

    /// Sends an answer that ends a procedure, and keeps it to be sent again.
    pub(crate) fn send_answer(&mut self, cx: &mut Context<'_>, answer: Sent) {
        let buffer = &mut [0; 8];
        let message = match &answer {
            Sent::AttachComplete(esm) => {
                AttachComplete::builder(buffer).esm_message_container(esm).finish()
            }
            Sent::UpdateComplete => TrackingAreaUpdateComplete::builder(buffer).finish(),
            Sent::GutiReallocationComplete => GutiReallocationComplete::builder(buffer).finish(),
            Sent::DetachAccept => DetachAcceptUplink::builder(buffer).finish(),
            Sent::UserData | Sent::SwitchOff | Sent::Other => return,
        };
        self.send(cx, message);
        self.link.last = answer;
    }

    /// Sends the last answer again, if there was one.
    pub(crate) fn resend(&mut self, cx: &mut Context<'_>) {
        self.send_answer(cx, self.link.last);
    }

    /// The last uplink message may be lost: run its procedure again. That is an update first, if the
    /// tracking area has changed to one outside the list.
    pub(crate) fn delivery_failed(&mut self, cx: &mut Context<'_>) {
        let is_new_area = !is_in_tai_list(cx);
        if self.link.last == Sent::UserData && is_new_area {
            // 6.6.4.4 b: the update keeps the connection, for the host to send its data again.
            self.pending.session.get_or_insert_default();
        }
        let is_registered = self.phase.is_registered() || self.phase.is_imsi_detach();
        match self.link.last {
            Sent::DetachAccept => self.resend_undelivered(cx),
            Sent::AttachComplete(_) if is_registered && is_new_area => {
                self.deregister(cx, clause!("24.301 5.5.1.2.6", "i: attach again"));
            }
            Sent::UpdateComplete if is_registered && is_new_area => {
                cx.set_update_status(System::Eps, UpdateStatus::NotUpdated);
            }
            Sent::GutiReallocationComplete if is_registered && is_new_area => {}
            Sent::UserData if is_registered => {
                self.link.last = Sent::Other;
                cx.refuse(RequestKind::SendData, Reason::ConnectionLost);
            }
            _ => match self.phase.procedure() {
                Some(procedure) => self.request_undelivered(cx, procedure),
                None if is_registered => self.resend_undelivered(cx),
                None => {}
            },
        }
    }

    fn request_undelivered(&mut self, cx: &mut Context<'_>, procedure: Procedure) {
        let clause = match procedure {
            Procedure::Attach(_) => clause!("24.301 5.5.1.2.6", "the request was not delivered"),
            Procedure::Update(_) => {
                cx.set_update_status(System::Eps, UpdateStatus::NotUpdated);
                clause!("24.301 5.5.3.2.6", "the request was not delivered")
            }
            Procedure::Service(_) => clause!("24.301 5.6.1.6", "the request was not delivered"),
            Procedure::Detach(_) | Procedure::LocalDetach(_) | Procedure::DetachToAttach => {
                clause!("24.301 5.5.2.2.4", "the request was not delivered")
            }
        };
        self.refuse_payload(cx, Reason::ConnectionLost);
        self.abort(cx, clause);
    }

    /// The radio layer may fail each time, so these count as requests do. The network asks again.
    fn resend_undelivered(&mut self, cx: &mut Context<'_>) {
        if self.link.last != Sent::Other && !cx.is_paused(Domain::Ps) {
            cx.count_request(Domain::Ps);
            self.resend(cx);
        }
    }
}

/// Whether the release came with either kind of extended wait time.
pub(crate) fn has_wait_time(release: &Release) -> bool {
    release.extended_wait.is_some() || release.extended_wait_cp_data.is_some()
}

// The radio layer starts afresh, with no suspended connection.
persist! {
    struct Link {}
    fresh {
        suspension, service_gap, bearers_up, opened_by_last_request, awaits_release_for_data,
        awaits_data, last,
    }
    at_rest { mode: Mode::Idle, sms_open: false, held: None }
}
