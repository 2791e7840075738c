//! User data over the control plane, its back-off and exception data (TS 24.301 5.3.9A, 5.3.15,
//! 5.6.1.2.2).

use nas_core::clause;
use nas_core::host::{Reason, UserData};
use nas_core::ie::{GprsTimer, ReleaseAssistance};
use nas_core::machine::Signal;
use nas_core::message::{Message, esm};
use nas_core::persist;
use nas_core::rules::decision::Obstacles;
use nas_core::rules::seconds_of;
use nas_core::runtime::Context;
use nas_timers::Timer::{T3440, T3448};

use crate::Emm;
use crate::decide::Trigger;
use crate::link::Sent;
use crate::mobility::{is_updated_here, service};
use crate::pending::Purpose;

/// Exception data reporting in NB-S1 mode (5.6.1.6, annex D).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ExceptionData {
    /// The data that session management is about to hand down is such a report.
    is_next: bool,
    /// T3346 was started in answer to one, so it holds back the next too.
    pub backed_off: bool,
}

impl ExceptionData {
    pub const NONE: Self = Self { is_next: false, backed_off: false };
}

/// Data.
impl Emm {
    /// The user sends data, which session management hands down next. A report of an exceptional
    /// event brings forward the registration that it needs (5.5.1.2.6 a and m; 5.5.3.2.6 a, l, la).
    pub(crate) fn data_announced(&mut self, cx: &mut Context<'_>, data: &UserData<'_>) {
        let is_exception =
            data.exceptional && cx.subscription().exception_data_allowed && cx.is_narrowband();
        self.exception_data.is_next = is_exception;
        let is_registered = self.phase.has_context() && is_updated_here(cx);
        if is_exception && !is_registered && !self.phase.is_running() {
            self.pending.exception_data = true;
        }
    }

    /// An ESM DATA TRANSPORT from session management.
    pub(crate) fn send_data(
        &mut self,
        cx: &mut Context<'_>,
        message: &Message<'_>,
        data: esm::EsmDataTransport<'_>,
    ) {
        let is_exception = self.exception_data.is_next;
        let purpose = if is_exception { Purpose::ExceptionData } else { Purpose::ControlPlaneData };
        match self.transport_data(cx, purpose, message) {
            Ok(()) => {
                self.link.last = Sent::UserData;
                let release = data.release_assistance_indication();
                self.link.awaits_data = release == Some(ReleaseAssistance::SINGLE_DOWNLINK);
            }
            Err(reason) => {
                cx.signal(Signal::DataNotSent(message.header().eps_bearer_identity()));
                self.refuse_data(cx, purpose, reason);
            }
        }
    }

    fn transport_data(
        &mut self,
        cx: &mut Context<'_>,
        purpose: Purpose,
        message: &Message<'_>,
    ) -> Result<(), Reason> {
        if !cx.uses_control_plane() {
            return Err(Reason::NotSupported);
        }
        // 5.3.1.2.1: it waits for the release.
        if cx.is_running(T3440) {
            return Err(Reason::BackOff(T3440));
        }
        if !self.link.is_accepted() {
            return self.send_in_request(cx, purpose, message.octets());
        }
        if !self.phase.is_registered() && !self.phase.is_imsi_detach() {
            return Err(Reason::Busy);
        }
        let mut obstacles = Obstacles::new(cx);
        self.add_service_gap(&mut obstacles, cx, Purpose::ControlPlaneData);
        obstacles.refusal()?;
        self.send(cx, Ok(*message));
        Ok(())
    }

    /// Sends a payload inside a CONTROL PLANE SERVICE REQUEST.
    pub(crate) fn send_in_request(
        &mut self,
        cx: &mut Context<'_>,
        purpose: Purpose,
        payload: &[u8],
    ) -> Result<(), Reason> {
        let mut obstacles = Obstacles::new(cx);
        obstacles.add_service(service(cx), clause!("24.301 5.2.3.2"));
        obstacles.refusal()?;
        if !self.phase.has_context() {
            return Err(Reason::NotRegistered);
        }
        if self.phase.is_running() {
            return Err(Reason::Busy);
        }
        cx.wake_up();
        if self.security.key_set_id(cx).is_none() {
            self.owed.owe_update(Trigger::NoKeys);
            return Err(Reason::NotUpdated);
        }
        if !is_updated_here(cx) {
            return Err(Reason::NotUpdated);
        }
        let mut obstacles = Obstacles::new(cx);
        self.add_obstacles_to_service_request(&mut obstacles, cx, purpose);
        obstacles.refusal()?;
        self.request_service(cx, purpose, Some(payload));
        Ok(())
    }

    /// 5.3.1.2.1, case b: signalling keeps the connection, and data only puts off its release.
    pub(crate) fn esm_received_on_control_plane(&mut self, cx: &mut Context<'_>, octets: &[u8]) {
        let is_data = octets.get(2) == Some(&esm::EsmDataTransport::MESSAGE_TYPE);
        if is_data {
            self.link.awaits_data = false;
        }
        if cx.stop(T3440) && is_data {
            cx.start(T3440);
        }
    }
}

/// The back-off.
impl Emm {
    /// 5.3.9A: the T3448 value of any accept. With none, a request from idle mode ends the back-off.
    pub(crate) fn follow_t3448(&mut self, cx: &mut Context<'_>, value: Option<GprsTimer>) {
        if cx.offers_control_plane() && cx.start_unless_zero(T3448, seconds_of(value)) {
            self.await_release_for_data(cx);
        } else if self.link.opened_by_last_request {
            cx.stop(T3448);
        }
    }

    /// 5.3.1.2.1, case h: T3440 runs, but signalling need not wait for it.
    pub(crate) fn await_release_for_data(&mut self, cx: &mut Context<'_>) {
        self.await_release(cx);
        self.link.awaits_release_for_data = true;
    }

    /// Signalling ends that wait.
    pub(crate) fn end_data_pause(&self, cx: &mut Context<'_>) {
        if self.link.awaits_release_for_data {
            cx.stop(T3440);
        }
    }
}

persist!(struct ExceptionData { backed_off } fresh { is_next });
