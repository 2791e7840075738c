//! The UE's own requests: waiting for a connection, retransmission and giving up.

use nas_core::clause;
use nas_core::facts::built;
use nas_core::host::{Domain, Notice, Reason, RequestKind, Trace};
use nas_core::ie::DeviceProperties;
use nas_core::machine::Signal;
use nas_core::runtime::Context;
use nas_timers::{Instant, Timer};

use crate::Sessions;
use crate::connection::{Flag, Urgency};
use crate::data_off::Report;
use crate::keys::ApnKey;
use crate::store::Item;
use crate::table::Place;

/// A request is sent once and repeated four times.
const TRANSMISSIONS: u8 = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Procedure {
    /// PDN connectivity, or PDP context activation.
    Connect = 1,
    /// Bearer resource allocation, or secondary PDP context activation.
    Allocate,
    /// Bearer resource modification, or PDP context modification.
    Modify,
    /// PDN disconnect, the release of all of a bearer's resources, or PDP context deactivation.
    Release,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Phase {
    /// For mobility management to give a connection.
    Waiting = 1,
    /// For its turn in a backlog.
    Queued,
    /// Sent, with its timer running.
    Sent,
    /// Sent inside an ATTACH REQUEST, which EMM times.
    Attaching,
}

/// A request of the user's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Asked {
    Connect = 1,
    Disconnect,
    AllocateBearer,
    ModifyBearer,
    ReleaseBearer,
}

impl Asked {
    pub fn refuse(self, cx: &mut Context<'_>, reason: Reason) {
        let kind = match self {
            Self::Connect => RequestKind::Connect,
            Self::Disconnect => RequestKind::Disconnect,
            Self::AllocateBearer => RequestKind::AllocateBearer,
            Self::ModifyBearer => RequestKind::ModifyBearer,
            Self::ReleaseBearer => RequestKind::ReleaseBearer,
        };
        cx.refuse(kind, reason);
    }
}

/// A procedure that the UE has begun: PROCEDURE TRANSACTION PENDING, or a pending state of SM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Task {
    pub procedure: Procedure,
    pub phase: Phase,
    /// The user's request that it serves, if it serves one.
    pub request: Option<Asked>,
    /// ESM's procedure transaction identity, or zero until it is sent.
    pub pti: u8,
    pub transmissions: u8,
    /// What to tell the user if the last transmission brings no result.
    pub failure: Reason,
}

impl Task {
    pub const fn new(procedure: Procedure, request: Option<Asked>) -> Self {
        Self {
            procedure,
            phase: Phase::Waiting,
            request,
            pti: 0,
            transmissions: 0,
            failure: Reason::NoAnswer,
        }
    }

    /// That report is the one modification that the UE begins by itself.
    pub fn reports_data_off(&self) -> bool {
        built::DATA_OFF && self.procedure == Procedure::Modify && self.request.is_none()
    }
}

impl Sessions {
    /// The timer that guards a procedure of this row.
    fn timer(&self, at: Place, procedure: Procedure) -> Timer {
        match (procedure, self.on_lte()) {
            (Procedure::Connect, true) => Timer::T3482,
            (Procedure::Allocate, true) => Timer::T3480,
            (Procedure::Release, true) if !self.table.is_dedicated(at) => Timer::T3492,
            (Procedure::Modify | Procedure::Release, true) => Timer::T3481,
            (Procedure::Connect | Procedure::Allocate, false) => Timer::T3380,
            (Procedure::Modify, false) => Timer::T3381,
            (Procedure::Release, false) => Timer::T3390,
        }
    }

    /// The timer of a row's request, if it is running.
    pub(crate) fn running(&self, at: Place) -> Option<Timer> {
        match self.table[at].task {
            Some(Task { phase: Phase::Sent, procedure, .. }) => Some(self.timer(at, procedure)),
            _ => None,
        }
    }

    pub(crate) fn enter(&mut self, at: Place, phase: Phase) {
        if let Some(task) = &mut self.table[at].task {
            task.phase = phase;
        }
    }

    /// Whether a row's request could be sent. One for a dedicated bearer needs the default one.
    pub(crate) fn is_waiting(&self, at: Place) -> bool {
        let default = self.table.default(at);
        self.table.is_in(at, Phase::Waiting) && (default == at || self.table.is_active(default))
    }

    fn urgency(&self, at: Place) -> Urgency {
        if self.is_waiting(at) { self.table.connection(at).urgency() } else { Urgency::NONE }
    }

    /// Asks on behalf of the most urgent requests. The others get their turn after the answer.
    pub(crate) fn ask_for_connection(&mut self, cx: &mut Context<'_>) {
        let mut most = Urgency::NONE;
        for at in self.table.rows() {
            if cx.cell().is_some() {
                most = most.max(self.urgency(at));
            } else if self.is_waiting(at) {
                self.take_turn(cx, at, Err(Reason::NoCell));
            }
        }
        if core::mem::replace(&mut self.asked, most) != most && most != Urgency::NONE {
            let mut need = most.need();
            #[cfg(feature = "gsm-umts")]
            if !self.on_lte() {
                need.cause = Some(self.establishment_cause());
            }
            cx.signal(Signal::ConnectionWanted(need));
        }
    }

    /// Mobility management's answer. A connection serves one request, and the next asks again, so
    /// only one message at a time needs room on its way down.
    pub(crate) fn connection_answered(&mut self, cx: &mut Context<'_>, answer: Result<(), Reason>) {
        let asked = core::mem::replace(&mut self.asked, Urgency::NONE);
        for at in self.table.rows() {
            if asked != Urgency::NONE && self.urgency(at) == asked {
                self.take_turn(cx, at, answer);
                if answer.is_ok() {
                    return self.queue_backlog(cx);
                }
            }
        }
    }

    /// Sends a waiting request. With no connection, a new one of the user's is refused, and any
    /// other counts as sent and lost, so that it still ends at its timer's fifth expiry.
    fn take_turn(&mut self, cx: &mut Context<'_>, at: Place, connection: Result<(), Reason>) {
        let Some(task) = &self.table[at].task else { return };
        let &Task { procedure, request, transmissions, .. } = task;
        // What was allowed when it began may not be after an attach, a reject or a change of cell.
        // No back-off holds a change of data off (TS 24.301 6.5.4.1, TS 24.008 6.1.3.3).
        if !task.reports_data_off()
            && let Err(reason) = self.admit(cx, at, procedure)
        {
            return self.give_up(cx, at, reason);
        }
        let is_users = request.is_some();
        match connection {
            Err(reason) if is_users && transmissions == 0 => {
                // An emergency connection holds up network selection, so the user can always end it.
                if self.table.connection(at).is_emergency() {
                    return self.give_up(cx, at, reason);
                }
                return self.abort(cx, at, reason);
            }
            Ok(()) if is_users || !cx.is_paused(Domain::Ps) => {
                // The network can ask for a context again as often as it is given one.
                if self.table.connection(at).has(Flag::ByNetwork) && !is_users {
                    cx.count_request(Domain::Ps);
                }
                if !self.send_request(cx, at, procedure) {
                    return self.give_up(cx, at, Reason::Invalid);
                }
            }
            _ => {}
        }
        self.expect_failure(at, connection.err().unwrap_or(Reason::NoAnswer));
        let timer = self.timer(at, procedure);
        let length = cx.length(timer);
        let slot = &mut self.table[at];
        slot.deadline = cx.now + length;
        if let Some(task) = &mut slot.task {
            task.phase = Phase::Sent;
            task.transmissions += 1;
        }
        cx.trace(Trace::Started(timer, length));
    }

    /// What a request of this row says of its priority (TS 24.301 4.2A, TS 24.008 1.8).
    pub(crate) fn device_properties(
        &self,
        cx: &Context<'_>,
        at: Place,
    ) -> Option<DeviceProperties> {
        cx.device_properties(self.table.connection(at).is_low_priority(cx))
    }

    /// Tells whether the message could be built.
    fn send_request(&mut self, cx: &mut Context<'_>, at: Place, procedure: Procedure) -> bool {
        #[cfg(feature = "eps")]
        if self.on_lte() {
            return self.send_esm_request(cx, at, procedure);
        }
        #[cfg(feature = "gsm-umts")]
        if !self.on_lte() {
            return self.send_sm_request(cx, at, procedure);
        }
        false
    }

    /// The user's request stays under way, but if its timer ends it, this is why.
    pub(crate) fn expect_failure(&mut self, at: Place, reason: Reason) {
        if let Some(task) = &mut self.table[at].task
            && task.request.is_some()
        {
            task.failure = reason;
        }
    }

    pub(crate) fn expire_tasks(&mut self, cx: &mut Context<'_>) {
        for at in self.table.rows() {
            let slot = &self.table[at];
            if let Some(Task { phase: Phase::Sent, procedure, failure, .. }) = slot.task
                && slot.deadline <= cx.now
            {
                cx.trace(Trace::Expired(self.timer(at, procedure)));
                // TS 24.301 6.5.1.5 a: an emergency is not kept waiting.
                if self.on_lte()
                    && procedure == Procedure::Connect
                    && slot.connection.is_emergency()
                {
                    self.give_up(cx, at, failure);
                }
                self.retransmit(cx, at);
            }
        }
    }

    /// Case a of TS 24.301 6.5.1.5, 6.5.2.5, 6.5.3.5 and 6.5.4.5, and of TS 24.008 6.1.3.1.5,
    /// 6.1.3.2.3, 6.1.3.3.4 and 6.1.3.4.3, for a request that has been sent.
    pub(crate) fn retransmit(&mut self, cx: &mut Context<'_>, at: Place) {
        match &mut self.table[at].task {
            Some(task) if task.transmissions < TRANSMISSIONS => task.phase = Phase::Waiting,
            &mut Some(Task { failure, .. }) => self.give_up(cx, at, failure),
            None => {}
        }
    }

    /// Like [`abort`](Self::abort), but a bearer that was to be released goes all the same.
    pub(crate) fn give_up(&mut self, cx: &mut Context<'_>, at: Place, reason: Reason) {
        if self.table.is_releasing(at) {
            cx.decided(match (self.on_lte(), self.table.is_default(at)) {
                (true, true) => clause!("24.301 6.5.2.5", "the release failed, so it is local"),
                (true, false) => clause!("24.301 6.5.4.5", "the release failed, so it is local"),
                (false, _) => clause!("24.008 6.1.3.4.3", "the release failed, so it is local"),
            });
            self.deactivate_unilaterally(cx, at);
        } else {
            self.abort(cx, at, reason);
        }
    }

    /// Ends a row's procedure, if it has one, as failed.
    pub(crate) fn abort(&mut self, cx: &mut Context<'_>, at: Place, reason: Reason) {
        let Some(task) = &self.table[at].task else { return };
        let (request, is_report) = (task.request, task.reports_data_off());
        self.finish(cx, at);
        if request == Some(Asked::Disconnect)
            && let Some(apn) = self.store.get(at, Item::Apn)
        {
            self.forget_disconnect(ApnKey::of(apn));
        }
        let report = &mut self.table[at].data_off;
        match (request, reason) {
            (Some(request), _) => request.refuse(cx, reason),
            (None, Reason::SessionRejected(cause)) => cx.notify(Notice::SessionRejected(cause)),
            (None, Reason::NoAnswer) if is_report => report.set(Report::Missed),
            (None, _) if is_report => {
                report.set(Report::Owed);
                cx.count_request(Domain::Ps);
            }
            _ => {}
        }
        if !self.table.is_active(at) {
            // Requests for dedicated bearers may be waiting for it.
            for other in self.table.rows() {
                if self.table.is_dedicated_of(other, at) {
                    self.free(other);
                }
            }
            self.free(at);
        }
    }

    /// Ends a row's procedure, if it has one, and releases what it kept for retransmission.
    pub(crate) fn finish(&mut self, cx: &mut Context<'_>, at: Place) {
        if let Some(timer) = self.running(at)
            && self.table[at].deadline > cx.now
        {
            cx.trace(Trace::Stopped(timer));
        }
        if built::BEARER_RESOURCES {
            self.store.remove_range(at, Item::WantedQos, Item::Detail);
        }
        let slot = &mut self.table[at];
        slot.task = None;
        slot.deadline = Instant::ZERO;
    }
}
