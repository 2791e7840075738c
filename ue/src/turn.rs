//! One call of the UE: an input, and all that follows from it at that instant.

use nas_core::Direction;
use nas_core::facts::{Changes, Connection, Facts, TEST_CONTROL};
use nas_core::host::{
    Discard, Domain, Notice, PreferredPlmn, RadioEvent, Rat, Reason, Request, RequestKind,
};
use nas_core::machine::{Check, Event, Signal};
use nas_core::message::{Message, Protocol};
use nas_core::runtime::{Context, Part, Parts, come_to_rest};
use nas_core::security::Engine;
use nas_timers::Instant;

use crate::machines::Machines;
use crate::router::{Pending, Router};
use crate::selection::Selector;
use crate::sleep::remind_radio;
use crate::ue::HEADERS;
use crate::{Host, Input, Ue, test_control};

/// How many octets a request wants carried.
pub(crate) fn payload_length(request: &Request<'_>) -> usize {
    match *request {
        Request::Send(octets) | Request::SendTestControl(octets) => octets.len(),
        Request::SendData(data) => data.octets.len(),
        Request::SendGeneric { container, additional_information, .. } => {
            container.len() + additional_information.map_or(0, <[u8]>::len)
        }
        _ => 0,
    }
}

#[repr(C)] // The nearest fields take the least flash to reach.
pub(crate) struct Turn<'u, 'w, 'h> {
    pub ue: &'u mut Ue,
    selecting: Selecting,
    pub now: Instant,
    /// Where the machines build messages that carry a payload.
    pub buffer: &'w mut [u8],
    /// Where the message that they are reading is.
    inbox: &'w mut [u8],
    pub router: Router<'w, 'h>,
}

/// How far network selection has come in this turn.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Selecting {
    /// The input is yet to be taken, and may make a search needless.
    NotYet,
    NoSearch,
    Search,
}

impl Parts for Turn<'_, '_, '_> {
    fn facts(&mut self) -> &mut Facts {
        self.ue.registration.as_mut()
    }

    #[inline]
    fn deliver_mail(&mut self) -> bool {
        let Some(pending) = self.router.queue.pop_front() else { return false };
        self.give_out(pending);
        true
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    #[cfg_attr(target_os = "none", inline(never))]
    fn advance(&mut self, part: Part) {
        if part != Part::Selector {
            let (mut cx, _, machines) = self.parts();
            machines.advance(part, &mut cx);
        } else if self.selecting != Selecting::NotYet && !self.ue.has_copy_of_keys() {
            let (mut cx, selector, machines) = self.parts();
            if selector.advance(&mut cx, &machines.sessions) {
                self.selecting = Selecting::Search;
            }
        }
    }

    #[inline]
    fn expire_timer(&mut self) -> bool {
        let first = self.ue.first_deadline();
        if first > self.now || first == Instant::NEVER {
            return false;
        }
        self.expire(first);
        true
    }

    fn notify(&mut self, notice: Notice) {
        self.router.notify(notice);
    }
}

impl<'u, 'w, 'h> Turn<'u, 'w, 'h> {
    pub fn new(
        ue: &'u mut Ue,
        now: Instant,
        work: &'w mut [u8],
        engine: &'h mut dyn Engine,
        host: &'h mut dyn Host,
    ) -> Self {
        let third = work.len() / 3;
        let (buffer, rest) = work.split_at_mut_checked(third).unwrap_or_default();
        let (inbox, store) = rest.split_at_mut_checked(third).unwrap_or_default();
        let router = Router::new(host, engine, store);
        Self { ue, now, buffer, inbox, router, selecting: Selecting::NotYet }
    }

    /// Takes an input and brings the UE to rest. Tells whether to search for networks.
    pub fn run(&mut self, input: &Input<'_>) -> bool {
        let was_connected = self.ue.facts().connection(Domain::Ps) == Connection::Connected;
        if !self.ue.storage.is_resuming() {
            come_to_rest(self);
        } else if !self.may_stop_waiting(input) {
            return false;
        }
        // On a late wake a timer may have ended the connection of this PDU, and asked for another.
        let is_replaced =
            was_connected && self.ue.facts().connection(Domain::Ps) == Connection::Establishing;
        if matches!(input, Input::Downlink(_)) && is_replaced && self.is_on_lte() {
            self.discard(Discard::NoConnection);
        } else {
            self.take(input);
        }
        self.selecting = Selecting::NoSearch;
        self.facts().note_changes_for(Changes::PARTS);
        come_to_rest(self);
        self.selecting == Selecting::Search
    }

    /// Whether a resumed UE takes this input, and goes on. Its timers wait too, since what they send
    /// depends on the cell.
    #[inline(never)]
    fn may_stop_waiting(&mut self, input: &Input<'_>) -> bool {
        match *input {
            Input::Stored => {
                self.ue.storage.confirm_resume();
                false
            }
            Input::Radio(RadioEvent::Camped(_) | RadioEvent::NoCell)
                if self.ue.storage.awaits_cell() =>
            {
                self.ue.storage.end_resume();
                let (mut cx, _, machines) = self.parts();
                remind_radio(&mut cx, machines);
                true
            }
            Input::UsimRefreshed(usim) if self.ue.facts().is_same_usim(usim) => {
                self.parts().0.usim_refreshed(usim);
                false
            }
            Input::SteeringOfRoaming(plmns) => {
                self.steer(plmns);
                false
            }
            // No detach goes out: the cell is unknown, and the sleep record may still be good.
            Input::PowerOff
            | Input::UsimInserted(_)
            | Input::UsimRefreshed(_)
            | Input::UsimRemoved => {
                self.ue.storage.give_up_resume();
                self.facts().forget_cells();
                true
            }
            Input::Request(request) => {
                self.parts().0.refuse(request.kind(), Reason::Busy);
                false
            }
            _ => false,
        }
    }

    #[cfg_attr(target_os = "none", inline(never))]
    fn take(&mut self, input: &Input<'_>) {
        let event = match *input {
            Input::Restore { record, time_off } => {
                if !self.ue.restore(record, self.now, time_off) {
                    self.router.notify(Notice::StoredStateRefused);
                }
                return;
            }
            Input::Stored => return self.ue.storage.confirm(),
            Input::PowerOn => Event::PowerOn,
            Input::PowerOff => Event::PowerOff,
            Input::UsimRefreshed(usim) if self.ue.facts().is_same_usim(usim) => {
                return self.parts().0.usim_refreshed(usim);
            }
            Input::SteeringOfRoaming(plmns) => return self.steer(plmns),
            #[cfg(feature = "eps")]
            Input::EpsContextWritten(written) => return self.ue.context_file_written(written),
            #[cfg(not(feature = "eps"))]
            Input::EpsContextWritten(_) => return,
            Input::UsimInserted(usim) | Input::UsimRefreshed(usim) => {
                if self.ue.storage.is_foreign(usim.imsi, self.ue.registration.as_ref()) {
                    self.router.notify(Notice::StoredStateRefused);
                }
                Event::UsimInserted(usim)
            }
            Input::UsimRemoved => Event::UsimRemoved,
            Input::Authenticated(ref challenge, ref result) => {
                Event::Authenticated(challenge, result)
            }
            Input::Found(_) | Input::Radio(_) if self.ue.has_copy_of_keys() => return,
            Input::Found(cells) => {
                let (mut cx, selector, machines) = self.parts();
                return selector.found(&mut cx, &machines.sessions, cells);
            }
            Input::Radio(ref radio) => Event::Radio(radio),
            Input::Downlink(pdu) => return self.downlink(pdu),
            Input::Request(request) => match self.refusal(&request) {
                Some(reason) => return self.parts().0.refuse(request.kind(), reason),
                None => match request {
                    Request::SendTestControl(octets) if TEST_CONTROL && self.is_on_gsm_umts() => {
                        return test_control::send(&mut self.parts().0, octets);
                    }
                    _ => Event::Request(request),
                },
            },
            Input::Wake => return,
        };
        self.dispatch(&event);
        #[cfg(feature = "eps")]
        match event {
            Event::UsimInserted(usim) => {
                self.ue.load_context_file(usim.eps_context);
                // The radio waits as it does at switch-on, so the UE gives up the cell that it had.
                if self.ue.context_file.is_shared() {
                    self.dispatch(&Event::Radio(&RadioEvent::NoCell));
                }
            }
            Event::UsimRemoved => self.ue.load_context_file(nas_core::host::KeyFile::Absent),
            _ => {}
        }
    }

    /// Gives the timer with this deadline to its owner.
    #[inline(never)]
    fn expire(&mut self, deadline: Instant) {
        let (mut cx, selector, machines) = self.parts();
        let Some(timer) = cx.take_expired(deadline) else {
            // Session management keeps its own deadlines.
            return cx.note_changes_for(Changes::of(Part::Sessions));
        };
        match timer.owner() {
            Some(Part::Selector) => selector.expired(&mut cx, timer),
            Some(owner) => machines.expired(owner, &mut cx, timer),
            None => {}
        }
    }

    fn dispatch(&mut self, event: &Event<'_>) {
        let (mut cx, selector, machines) = self.parts();
        cx.dispatch(event, &mut |cx, event| {
            selector.handle(cx, &machines.sessions, event);
            machines.handle_in_all(cx, event);
        });
    }

    fn steer(&mut self, plmns: &[PreferredPlmn]) {
        let (mut cx, selector, _) = self.parts();
        if cx.has_usim() {
            cx.steer_roaming(plmns);
            selector.steered(&mut cx);
        }
    }

    /// The requests that no machine refuses: all of them hear it, or the one it is for is off.
    fn refusal(&self, request: &Request<'_>) -> Option<Reason> {
        let facts = self.ue.facts();
        if !facts.is_switched_on() {
            return None;
        }
        if payload_length(request) + HEADERS > self.buffer.len() {
            return Some(Reason::Invalid);
        }
        if let Request::SendTestControl(_) = request {
            if !facts.admits_test_control() {
                return Some(Reason::NotSupported);
            }
            return facts.cell().is_none().then_some(Reason::NoCell);
        }
        match request.kind() {
            RequestKind::Attach | RequestKind::Select if !facts.has_usim() => Some(Reason::NoUsim),
            RequestKind::Attach if !facts.has_valid_domain() => Some(Reason::UsimInvalid),
            RequestKind::Connect | RequestKind::DataPending if !facts.uses(Domain::Ps) => {
                Some(Reason::NotSupported)
            }
            // TS 23.122 4.4.3.1.2.
            RequestKind::Select if facts.has_emergency() => {
                let is_automatic = matches!(request, Request::SelectAutomatically);
                (!is_automatic || Selector::is_held_by_emergency(facts)).then_some(Reason::Busy)
            }
            _ => None,
        }
    }

    #[cfg_attr(target_os = "none", inline(never))]
    fn parts(&mut self) -> (Context<'_>, &mut Selector, &mut Machines) {
        let Ue { registration, selector, machines, .. } = &mut *self.ue;
        let cx = Context::new(self.now, registration.as_mut(), self.buffer, &mut self.router);
        (cx, selector, machines)
    }

    /// Gives a message or a signal to the one part that it is for.
    fn hand_to(&mut self, part: Part, event: &Event<'_>) {
        let (mut cx, selector, machines) = self.parts();
        cx.note_changes_for(Changes::of(part));
        if part == Part::Selector {
            selector.handle(&mut cx, &machines.sessions, event);
        } else if cx.is_switched_on() || matches!(event, Event::Signal(_)) {
            machines.handle(part, &mut cx, event);
        }
    }

    fn signal(&mut self, signal: Signal) {
        self.hand_to(signal.reader(self.is_on_lte()), &Event::Signal(signal));
    }

    #[inline(never)]
    fn give_out(&mut self, pending: Pending) {
        let inbox = core::mem::take(&mut self.inbox);
        match pending {
            Pending::Signal(signal) => self.signal(signal),
            Pending::Carry(length) => {
                if let Some(octets) = self.router.take(length, inbox) {
                    self.carry(octets);
                }
            }
            Pending::Deliver(length, protected) => {
                if let Some(octets) = self.router.take(length, inbox) {
                    let check = if protected { Check::PROTECTED } else { Check::PLAIN };
                    self.receive(Part::Sessions, octets, check);
                }
            }
        }
        self.inbox = inbox;
    }

    #[inline(never)]
    fn carry(&mut self, octets: &[u8]) {
        let (mut cx, _, machines) = self.parts();
        if let Ok(message) = &Message::decode(octets, Direction::Uplink) {
            machines.carry(&mut cx, message);
        }
    }

    #[inline(never)]
    fn receive(&mut self, to: Part, octets: &[u8], check: Check) {
        match &Message::decode(octets, Direction::Downlink) {
            Ok(message) => self.hand_to(to, &Event::Downlink(message, check)),
            Err(error) => self.hand_to(to, &Event::Malformed(error, check)),
        }
    }

    fn downlink(&mut self, pdu: &[u8]) {
        let rat = self.ue.facts().rat();
        let result = match rat {
            _ if pdu.len() > self.buffer.len() => Err(Discard::TooLong),
            #[cfg(feature = "eps")]
            Some(Rat::Eutran) => self.downlink_lte(pdu),
            Some(Rat::Utran | Rat::Geran) if cfg!(feature = "gsm-umts") => {
                self.downlink_gsm_umts(pdu, rat == Some(Rat::Geran))
            }
            _ => Err(Discard::NoConnection),
        };
        if let Err(why) = result {
            self.discard(why);
        }
    }

    fn discard(&mut self, why: Discard) {
        let mut cx = self.parts().0;
        cx.discard(why, cx.clause_of_discard(why));
    }

    fn is_on_lte(&self) -> bool {
        self.ue.facts().rat() == Some(Rat::Eutran)
    }

    fn is_on_gsm_umts(&self) -> bool {
        matches!(self.ue.facts().rat(), Some(Rat::Utran | Rat::Geran))
    }

    fn has_connection(&self, domain: Domain) -> bool {
        self.ue.facts().connection(domain) != Connection::Idle
    }

    #[cfg(feature = "eps")]
    fn downlink_lte(&mut self, pdu: &[u8]) -> Result<(), Discard> {
        if !self.has_connection(Domain::Ps) {
            return Err(Discard::NoConnection);
        }
        let inbox = core::mem::take(&mut self.inbox);
        let Ue { machines, registration, .. } = &mut *self.ue;
        let read =
            machines.emm.unprotect_next(registration.as_ref(), self.router.engine, pdu, inbox);
        let result = read.map(|(plain, check)| self.receive(Part::Emm, plain, check));
        self.inbox = inbox;
        result
    }

    fn downlink_gsm_umts(&mut self, pdu: &[u8], on_geran: bool) -> Result<(), Discard> {
        let protocol = Protocol::of(*pdu.first().ok_or(Discard::Malformed)?);
        let (part, domain) = match protocol.ok_or(Discard::WrongProtocol)? {
            Protocol::Gmm | Protocol::Sm => (Part::Gmm, Domain::Ps),
            Protocol::Sms if !self.has_connection(Domain::Cs) => (Part::Gmm, Domain::Ps),
            Protocol::Mm | Protocol::Cc | Protocol::Ss | Protocol::Sms => (Part::Mm, Domain::Cs),
            Protocol::Tc if self.ue.facts().admits_test_control() => {
                return test_control::receive(&mut self.parts().0, pdu);
            }
            _ => return Err(Discard::WrongProtocol),
        };
        if !(self.has_connection(domain) || on_geran && domain == Domain::Ps) {
            return Err(Discard::NoConnection);
        }
        let protected = self.ue.facts().has_integrity(domain);
        let check = if protected { Check::PROTECTED } else { Check::PLAIN };
        self.receive(part, pdu, check);
        Ok(())
    }
}
