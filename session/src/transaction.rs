//! The UE's own requests: waiting for a connection, retransmission and giving up.

use nas_core::clause;
use nas_core::facts::built;
use nas_core::host::{Domain, Notice, Reason, RequestKind, Trace};
use nas_core::machine::{Need, Signal};
use nas_core::persist;
use nas_core::runtime::Context;
use nas_timers::{Instant, Timer};

use crate::Sessions;
use crate::back_off::ApnKey;
use crate::data_off::Report;
use crate::store::Item;
use crate::table::{Connection, Place, State};

/// A request is sent once and repeated four times.
const TRANSMISSIONS: u8 = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Procedure {
    /// PDN connectivity, or PDP context activation.
    Connect,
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
    Waiting,
    /// For its turn in a backlog.
    Queued,
    /// Sent, with its timer running.
    Sent,
    /// Sent inside an ATTACH REQUEST, which EMM times.
    Attaching,
}

/// A procedure that the UE has begun: PROCEDURE TRANSACTION PENDING, or a pending state of SM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Task {
    pub procedure: Procedure,
    pub phase: Phase,
    /// The user's request that it serves, if it serves one.
    pub request: Option<RequestKind>,
    /// ESM's procedure transaction identity, or zero until it is sent.
    pub pti: u8,
    pub transmissions: u8,
    /// What to tell the user if the last transmission brings no result.
    pub failure: Reason,
    /// When its timer expires, or its turn in a backlog comes.
    pub deadline: Instant,
}

impl Task {
    pub const fn new(procedure: Procedure, request: Option<RequestKind>) -> Self {
        Self {
            procedure,
            phase: Phase::Waiting,
            request,
            pti: 0,
            transmissions: 0,
            failure: Reason::NoAnswer,
            deadline: Instant::ZERO,
        }
    }

    /// That report is the one modification that the UE begins by itself.
    pub fn reports_data_off(&self) -> bool {
        built::DATA_OFF && self.procedure == Procedure::Modify && self.request.is_none()
    }
}

impl Connection {
    /// TS 24.301 4.2A, TS 24.008 1.8.
    pub(crate) fn is_low_priority(&self, cx: &Context<'_>) -> bool {
        cx.is_low_priority() && !self.is_emergency() && !self.normal_priority
    }

    pub(crate) fn need(&self) -> Need {
        let mut need = Need::default();
        (need.emergency, need.normal_priority) = (self.is_emergency(), self.normal_priority);
        need
    }
}

impl Sessions {
    /// The timer of a row's request, if it is running.
    pub(crate) fn running(&self, at: Place) -> Option<(Timer, Instant)> {
        let task = self.table[at].task.as_ref().filter(|task| task.phase == Phase::Sent)?;
        let timer = match (task.procedure, self.on_lte()) {
            (Procedure::Connect, true) => Timer::T3482,
            (Procedure::Allocate, true) => Timer::T3480,
            (Procedure::Release, true) if self.table.is_default(at) => Timer::T3492,
            (Procedure::Modify | Procedure::Release, true) => Timer::T3481,
            (Procedure::Connect | Procedure::Allocate, false) => Timer::T3380,
            (Procedure::Modify, false) => Timer::T3381,
            (Procedure::Release, false) => Timer::T3390,
        };
        Some((timer, task.deadline))
    }

    /// Whether a row's request could be sent. One for a dedicated bearer needs the default one.
    pub(crate) fn is_waiting(&self, at: Place) -> bool {
        let slot = &self.table[at];
        slot.task.as_ref().is_some_and(|task| task.phase == Phase::Waiting)
            && (slot.default == at || self.table[slot.default].is_active())
    }

    /// Asks on behalf of the most urgent requests. The others get their turn after the answer.
    pub(crate) fn ask_for_connection(&mut self, cx: &mut Context<'_>) {
        let waiting = self.table.rows().filter(|&at| self.is_waiting(at));
        let needs = waiting.map(|at| self.table.connection(at).need());
        let need =
            needs.max_by_key(|need| u8::from(need.emergency) * 2 + u8::from(need.normal_priority));
        if cx.cell().is_none() {
            self.asked = None;
            self.table.rows().for_each(|at| self.take_turn(cx, at, Err(Reason::NoCell)));
        } else if core::mem::replace(&mut self.asked, need) != need
            && let Some(mut need) = need
        {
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
        let asked = self.asked.take();
        for at in self.table.rows() {
            if self.is_waiting(at) && asked == Some(self.table.connection(at).need()) {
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
        let Some(task) = self.table[at].task.filter(|_| self.is_waiting(at)) else { return };
        // What was allowed when it began may not be after an attach, a reject or a change of cell.
        // No back-off holds a change of data off (TS 24.301 6.5.4.1, TS 24.008 6.1.3.3).
        if !task.reports_data_off()
            && let Err(reason) = self.admit(cx, at, task.procedure)
        {
            return self.give_up(cx, at, reason);
        }
        if let (Err(reason), Some(_), 0) = (connection, task.request, task.transmissions) {
            // An emergency connection holds up network selection, so the user can always end it.
            if self.table.connection(at).is_emergency() {
                return self.give_up(cx, at, reason);
            }
            return self.abort(cx, at, reason);
        }
        let paused = task.request.is_none() && cx.is_paused(Domain::Ps);
        if connection.is_ok() && !paused {
            // The network can ask for a context again as often as it is given one.
            if self.table.connection(at).by_network && task.request.is_none() {
                cx.count_request(Domain::Ps);
            }
            if !self.send_request(cx, at, task.procedure) {
                return self.give_up(cx, at, Reason::Invalid);
            }
        }
        self.expect_failure(at, connection.err().unwrap_or(Reason::NoAnswer));
        self.start_timer(cx, at);
    }

    /// Tells whether the message could be built.
    fn send_request(&mut self, cx: &mut Context<'_>, at: Place, procedure: Procedure) -> bool {
        #[cfg(feature = "eps")]
        if self.on_lte() {
            return self.send_esm_request(cx, at);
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

    pub(crate) fn start_timer(&mut self, cx: &mut Context<'_>, at: Place) {
        let Some(task) = &mut self.table[at].task else { return };
        task.phase = Phase::Sent;
        task.transmissions += 1;
        if let (Some((timer, _)), Some(task)) = (self.running(at), &mut self.table[at].task) {
            let length = cx.length(timer);
            task.deadline = cx.now + length;
            cx.trace(Trace::Started(timer, length));
        }
    }

    pub(crate) fn expire_tasks(&mut self, cx: &mut Context<'_>) {
        for at in self.table.rows() {
            if let Some((timer, _)) = self.running(at).filter(|&(_, deadline)| deadline <= cx.now) {
                cx.trace(Trace::Expired(timer));
                // TS 24.301 6.5.1.5 a: an emergency is not kept waiting.
                if timer == Timer::T3482
                    && self.table.connection(at).is_emergency()
                    && let Some(task) = self.table[at].task
                {
                    self.give_up(cx, at, task.failure);
                }
                self.retransmit(cx, at);
            }
        }
    }

    /// Case a of TS 24.301 6.5.1.5, 6.5.2.5, 6.5.3.5 and 6.5.4.5, and of TS 24.008 6.1.3.1.5,
    /// 6.1.3.2.3, 6.1.3.3.4 and 6.1.3.4.3.
    pub(crate) fn retransmit(&mut self, cx: &mut Context<'_>, at: Place) {
        match &mut self.table[at].task {
            Some(task) if task.phase != Phase::Sent => {}
            Some(task) if task.transmissions < TRANSMISSIONS => task.phase = Phase::Waiting,
            &mut Some(Task { failure, .. }) => self.give_up(cx, at, failure),
            None => {}
        }
    }

    /// Like [`abort`](Self::abort), but a bearer that was to be released goes all the same.
    pub(crate) fn give_up(&mut self, cx: &mut Context<'_>, at: Place, reason: Reason) {
        if self.table[at].procedure() == Some(Procedure::Release) {
            cx.decided(match (self.on_lte(), self.table.is_default(at)) {
                (true, true) => clause!("24.301 6.5.2.5", "the release failed, so it is local"),
                (true, false) => clause!("24.301 6.5.4.5", "the release failed, so it is local"),
                (false, _) => clause!("24.008 6.1.3.4.3", "the release failed, so it is local"),
            });
            self.deactivate_unilaterally(cx, at);
        }
        self.abort(cx, at, reason);
    }

    /// Ends a row's procedure, if it has one, as failed.
    pub(crate) fn abort(&mut self, cx: &mut Context<'_>, at: Place, reason: Reason) {
        let Some(task) = self.finish(cx, at) else { return };
        if task.request == Some(RequestKind::Disconnect)
            && let Some(apn) = self.store.value(at, Item::Apn)
        {
            self.forget_disconnect(ApnKey::of(&apn));
        }
        let report = &mut self.table[at].connection.data_off;
        match (task.request, reason) {
            (Some(request), _) => cx.refuse(request, reason),
            (None, Reason::SessionRejected(cause)) => cx.notify(Notice::SessionRejected(cause)),
            (None, Reason::NoAnswer) if task.reports_data_off() => *report = Report::Missed,
            (None, _) if task.reports_data_off() => {
                *report = Report::Owed;
                cx.count_request(Domain::Ps);
            }
            _ => {}
        }
        if self.table[at].state == State::Pending {
            // Requests for dedicated bearers may be waiting for it.
            for other in self.table.rows() {
                if other != at && self.table.is_linked(other, at) {
                    self.free(other);
                }
            }
            self.free(at);
        }
    }

    /// Ends a row's procedure, if it has one, and releases what it kept for retransmission.
    pub(crate) fn finish(&mut self, cx: &mut Context<'_>, at: Place) -> Option<Task> {
        if let Some((timer, _)) = self.running(at).filter(|&(_, deadline)| deadline > cx.now) {
            cx.trace(Trace::Stopped(timer));
        }
        self.store.remove_from(at, Item::WantedQos);
        self.table[at].task.take()
    }
}

persist! {
    enum Procedure [Procedure::Connect, Procedure::Allocate, Procedure::Modify, Procedure::Release]
}
