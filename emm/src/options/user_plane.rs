//! User plane CIoT EPS optimization: suspend and resume of the connection (TS 24.301 5.3.1.3).

use nas_core::clause;
use nas_core::facts::Facts;
use nas_core::host::{Discard, Domain, RadioRequest, Reason, Release, ReleaseCause};
use nas_core::runtime::Context;

use crate::Emm;
use crate::link::has_wait_time;
use crate::pending::Purpose;
use crate::phase::Phase;

/// The suspend indication of EMM-IDLE mode.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Suspension {
    #[default]
    None,
    Suspended,
    /// A resume has failed and left the connection suspended, and the procedure is to start again.
    StillSuspended,
    /// The radio layer is resuming the connection. The request is built when it answers, since that
    /// decides whether it is sent and how it is protected.
    Resuming,
    /// The second resume for a procedure. Its request too is built when the radio layer answers.
    ResumingAgain,
    /// The radio layer is resuming the connection, and holds a message that could not wait.
    ResumingWithMessage,
}

impl Suspension {
    pub fn is_suspended(self) -> bool {
        matches!(self, Self::Suspended | Self::StillSuspended)
    }

    pub fn is_resuming(self) -> bool {
        matches!(self, Self::Resuming | Self::ResumingAgain | Self::ResumingWithMessage)
    }
}

fn give_up_suspended(cx: &mut Context<'_>) {
    cx.decided(clause!("24.301 5.3.1.3", "the suspended connection is given up"));
    cx.radio(RadioRequest::Release(Domain::Ps));
}

/// The suspension.
impl Emm {
    /// The connection has ended, and the radio layer keeps it. It `was_in_use` by EMM.
    pub(crate) fn suspended(&mut self, cx: &mut Context<'_>, was_in_use: bool) {
        if was_in_use && self.may_resume(cx) {
            self.link.suspension.set(Suspension::Suspended);
            cx.decided(clause!("24.301 5.3.1.3", "EMM-IDLE mode with suspend indication"));
        } else {
            give_up_suspended(cx);
        }
    }

    /// A suspended connection is of use only with the registration and the keys that it was made for.
    fn may_resume(&self, facts: &Facts) -> bool {
        facts.uses_user_plane_ciot()
            && self.phase.has_context()
            && self.position.is_in_s1_mode()
            && self.security.current(facts).is_some()
    }

    /// Gives up a connection that can no longer be resumed.
    pub(crate) fn follow_suspension(&mut self, cx: &mut Context<'_>) {
        if self.link.suspension.get().is_suspended() && !self.may_resume(cx) {
            self.end_suspension(cx);
        }
    }

    /// Enters EMM-IDLE mode without suspend indication, and has the radio layer discard what it keeps.
    pub(crate) fn end_suspension(&mut self, cx: &mut Context<'_>) {
        if self.link.suspension.get().is_resuming() {
            self.release(cx);
        } else {
            self.discard_suspended(cx);
        }
    }

    /// Gives up a connection that is suspended, and that nobody is resuming.
    pub(crate) fn discard_suspended(&mut self, cx: &mut Context<'_>) {
        if self.link.suspension.get().is_suspended() {
            self.link.suspension.set(Suspension::None);
            give_up_suspended(cx);
        }
    }

    /// The radio layer has discarded the connection.
    pub(crate) fn suspension_ended(&mut self) {
        if self.link.suspension.get().is_suspended() {
            self.link.suspension.set(Suspension::None);
        }
    }
}

/// The resume.
impl Emm {
    /// Tells whether a request waits for the connection to be resumed, which it asks for if need be.
    pub(crate) fn waits_for_resume(&mut self, cx: &mut Context<'_>, purpose: Purpose) -> bool {
        let resuming = match self.link.suspension.get() {
            Suspension::Suspended => Suspension::Resuming,
            Suspension::StillSuspended => Suspension::ResumingAgain,
            other => return other.is_resuming(),
        };
        self.link.suspension.set(resuming);
        cx.resume_connection(self.establishment(cx, purpose));
        true
    }

    /// Before a message that cannot be built later: one with a payload, or the last before switch-off.
    pub(crate) fn resume_with_message(&mut self, cx: &mut Context<'_>) {
        if self.link.suspension.get().is_resuming() {
            // The radio layer takes such a message only with the request for its connection.
            self.release(cx);
        } else if self.link.suspension.get().is_suspended() {
            self.link.suspension.set(Suspension::ResumingWithMessage);
        }
    }

    /// The secure exchange has not ended (4.4.2.3), so nothing may get in as on a new connection.
    pub(crate) fn discard_before_resume(&mut self, cx: &mut Context<'_>) {
        self.security.keep_count();
        cx.discard(Discard::NoConnection, clause!("24.301 5.3.1.3", "not resumed yet"));
    }

    /// The connection is resumed, with its radio bearers. A request that asks for no more is not sent.
    pub(crate) fn resumed(&mut self, cx: &mut Context<'_>) {
        if !self.link.suspension.get().is_resuming() {
            return;
        }
        cx.confirm_connection(Domain::Ps);
        self.security.resumed();
        self.link.suspension.set(Suspension::None);
        self.connection_established(cx);
        self.link.bearers_up = true;
        match self.phase {
            Phase::Requesting { request, has_payload: false } if !request.purpose.is_fallback() => {
                cx.decided(clause!("24.301 5.3.1.3", "resumed, so the request is not sent"));
                self.service_completed(cx);
            }
            Phase::Registered => self.link.accept(),
            _ => self.send_waiting_request(cx),
        }
    }

    /// The fallback: the network has set up a new connection instead.
    pub(crate) fn fell_back(&mut self, cx: &mut Context<'_>) {
        let has_sent = self.link.suspension.get() == Suspension::ResumingWithMessage;
        cx.decided(clause!("24.301 5.3.1.3", "fallback to a new connection"));
        self.link.suspension.set(Suspension::None);
        if !has_sent && !self.phase.is_running() {
            // The procedure has ended meanwhile, so there is no initial message.
            return self.release(cx);
        }
        self.security.fell_back(cx, has_sent);
        self.connection_established(cx);
        self.send_waiting_request(cx);
    }

    fn send_waiting_request(&mut self, cx: &mut Context<'_>) {
        match self.phase {
            Phase::Updating { .. } => self.send_update_request(cx),
            Phase::Requesting { has_payload: false, .. } => self.send_service_request(cx, None),
            Phase::Detaching { kind, .. } => self.send_detach_request(cx, kind, false),
            _ => {}
        }
    }

    /// Tells whether the `failed` resume restarts the procedure, with nothing counted. Barring and
    /// wait times are abnormal cases of the procedure. By our own choice so is a second failure that
    /// leaves the connection suspended, which could otherwise be tried for ever.
    pub(crate) fn restarts_after_resume(
        &mut self,
        cx: &mut Context<'_>,
        failed: Suspension,
        release: &Release,
    ) -> bool {
        let is_plain = matches!(release.cause, ReleaseCause::Normal | ReleaseCause::Failure)
            && !has_wait_time(release);
        if !is_plain || !self.phase.is_running() || cx.cell().is_none() {
            return false;
        }
        if self.link.suspension.get().is_suspended() {
            match failed {
                Suspension::ResumingAgain => return false,
                Suspension::Resuming => self.link.suspension.set(Suspension::StillSuspended),
                // Only the user sends such a message again.
                _ => {}
            }
        }
        self.refuse_payload(cx, Reason::ConnectionLost);
        self.abort(cx, clause!("24.301 5.3.1.3", "the resume has failed"));
        true
    }
}
