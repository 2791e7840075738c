//! One call of the UE: an input, and all that follows from it at that instant.

use nas_core::Direction;
use nas_core::host::{Discard, Domain, Mode, Notice, Rat, Reason, Request, RequestKind};
use nas_core::machine::{Check, Context, Event, System};
use nas_core::message::{Message, Protocol};
use nas_core::registration::Connection;
use nas_core::security::Engine;
use nas_timers::Instant;

use crate::machines::{Machines, To};
use crate::router::{Pending, Router};
use crate::selection::Selector;
use crate::ue::HEADERS;
use crate::{Host, Input, Ue};

/// Bounds the work of one call. The longest exchange, a request for every bearer, takes under half.
const MOST_STEPS: u8 = 128;

/// How many octets a request wants carried.
pub(crate) fn payload_length(request: &Request<'_>) -> usize {
    match *request {
        Request::Send(octets) => octets.len(),
        Request::SendData(data) => data.octets.len(),
        Request::SendGeneric { container, additional_information, .. } => {
            container.len() + additional_information.map_or(0, <[u8]>::len)
        }
        _ => 0,
    }
}

/// What shows that one part of the UE has done something that another may have to follow.
fn outline(ue: &Ue) -> impl PartialEq + use<> {
    let registration = &ue.registration;
    let domains = [&registration.ps_domain, &registration.cs_domain];
    (
        ue.machines.states(),
        registration.timers.running(),
        domains.map(|domain| (domain.attached, domain.connection)),
        [System::Eps, System::Gprs, System::Cs].map(|system| registration.update_status(system)),
        (registration.searching, registration.manual_override, registration.emergency),
    )
}

pub(crate) struct Turn<'u, 'w, 'h> {
    pub ue: &'u mut Ue,
    pub now: Instant,
    /// Where the machines build messages that carry a payload.
    pub buffer: &'w mut [u8],
    /// Where the message that they are reading is.
    inbox: &'w mut [u8],
    pub router: Router<'w, 'h>,
    /// The machines that have not seen the shared data as it is now.
    behind: Option<To>,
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
        Self { ue, now, buffer, inbox, router, behind: Some(To::All) }
    }

    /// Takes an input and brings the UE to rest. Tells whether to search for networks.
    pub fn run(&mut self, input: &Input<'_>) -> bool {
        let was_connected = self.ue.registration.ps_domain.connection == Connection::Connected;
        self.expire_timers();
        self.behind = Some(To::All);
        // On a late wake a timer may have ended the connection of this PDU, and asked for another.
        let is_replaced =
            was_connected && self.ue.registration.ps_domain.connection == Connection::Establishing;
        let on_lte = self.ue.registration.cell().is_some_and(|cell| cell.rat == Rat::Eutran);
        if matches!(input, Input::Downlink(_)) && is_replaced && on_lte {
            let mut cx = self.parts().0;
            cx.discard(Discard::NoConnection, cx.clause_of_discard(Discard::NoConnection));
        } else {
            self.take(input);
        }
        let mut search = false;
        for _ in 0..MOST_STEPS {
            self.settle();
            // A timer may have been started with a length of zero.
            self.expire_timers();
            if self.ue.storage.holds_keys() {
                break;
            }
            let before = outline(self.ue);
            let (mut cx, selector, machines) = self.parts();
            search |= selector.advance(&mut cx, &machines.sessions);
            if outline(self.ue) == before {
                break;
            }
            self.behind = Some(To::All);
        }
        search
    }

    fn expire_timers(&mut self) {
        for _ in 0..MOST_STEPS {
            let Some(first) = self.ue.next_deadline().filter(|&first| first <= self.now) else {
                return;
            };
            match self.ue.registration.timers.take_expired(first) {
                Some(timer) => self.dispatch(To::All, &Event::Expired(timer)),
                None => self.dispatch(To::Sessions, &Event::Wake),
            }
            self.settle();
        }
    }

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
            Input::UsimInserted(usim) => {
                if self.ue.storage.is_foreign(usim.imsi, &self.ue.registration) {
                    self.router.notify(Notice::StoredStateRefused);
                }
                self.dispatch(To::All, &Event::UsimInserted(usim));
                return self.ue.usim.note(&self.ue.registration);
            }
            Input::UsimRemoved => Event::UsimRemoved,
            Input::Authenticated(ref challenge, ref result) => {
                Event::Authenticated(challenge, result)
            }
            Input::Found(_) | Input::Radio(_) if self.ue.storage.holds_keys() => return,
            Input::Found(cells) => {
                let (mut cx, selector, machines) = self.parts();
                return selector.found(&mut cx, &machines.sessions, cells);
            }
            Input::Radio(ref radio) => Event::Radio(radio),
            Input::Downlink(pdu) => return self.downlink(pdu),
            Input::Request(request) => match self.refusal(&request) {
                Some((kind, reason)) => return self.parts().0.refuse(kind, reason),
                None => Event::Request(request),
            },
            Input::Wake => return,
        };
        self.dispatch(To::All, &event);
    }

    /// The requests that no machine refuses: all of them hear it, or the one it is for is off.
    fn refusal(&self, request: &Request<'_>) -> Option<(RequestKind, Reason)> {
        let registration = &self.ue.registration;
        let reason = match request.kind() {
            _ if !registration.powered => return None,
            _ if payload_length(request) + HEADERS > self.buffer.len() => Reason::Invalid,
            RequestKind::Attach | RequestKind::Select if registration.imsi().is_none() => {
                Reason::NoUsim
            }
            RequestKind::Attach if !self.ue.config.has_valid_domain(registration) => {
                Reason::UsimInvalid
            }
            RequestKind::Connect | RequestKind::DataPending if self.ue.config.mode == Mode::Cs => {
                Reason::NotSupported
            }
            _ if matches!(request, Request::SelectAutomatically)
                && !Selector::is_held_by_emergency(registration) =>
            {
                return None;
            }
            // TS 23.122 4.4.3.1.2.
            RequestKind::Select if registration.has_emergency() => Reason::Busy,
            _ => return None,
        };
        Some((request.kind(), reason))
    }

    fn parts(&mut self) -> (Context<'_>, &mut Selector, &mut Machines) {
        let Ue { registration, config, selector, machines, .. } = &mut *self.ue;
        (
            Context::new(self.now, registration, config, self.buffer, &mut self.router),
            selector,
            machines,
        )
    }

    fn dispatch(&mut self, to: To, event: &Event<'_>) {
        let (mut cx, selector, machines) = self.parts();
        let mut behind = Some(To::All);
        cx.dispatch(event, &mut |cx, event| {
            if to == To::All {
                selector.step(cx, &machines.sessions, event);
            }
            behind = machines.step(to, cx, event);
        });
        self.behind = if cx.has_more_to_do() { Some(To::All) } else { behind };
    }

    /// Gives out what the machines have left for each other, until a look at the shared data leaves
    /// none of them anything more to do.
    fn settle(&mut self) {
        for _ in 0..MOST_STEPS {
            if let Some(pending) = self.router.queue.pop_front() {
                self.give_out(pending);
                continue;
            }
            let Some(to) = self.behind else { return };
            let before = outline(self.ue);
            self.dispatch(to, &Event::Wake);
            if outline(self.ue) == before && self.router.queue.is_empty() {
                return;
            }
        }
    }

    fn give_out(&mut self, pending: Pending) {
        let inbox = core::mem::take(&mut self.inbox);
        match pending {
            Pending::Signal(signal) => self.dispatch(To::All, &Event::Signal(signal)),
            Pending::Carry(length) => {
                if let Some(octets) = self.router.take(length, inbox) {
                    self.carry(octets);
                }
            }
            Pending::Deliver(length, protected) => {
                if let Some(octets) = self.router.take(length, inbox) {
                    let check = if protected { Check::PROTECTED } else { Check::PLAIN };
                    self.receive(To::Sessions, octets, check);
                }
            }
        }
        self.inbox = inbox;
    }

    #[inline(never)]
    fn carry(&mut self, octets: &[u8]) {
        if let Ok(message) = Message::decode(octets, Direction::Uplink) {
            let to = if message.protocol() == Protocol::Esm { To::Emm } else { To::Gmm };
            self.dispatch(to, &Event::Session(&message));
        }
    }

    #[inline(never)]
    fn receive(&mut self, to: To, octets: &[u8], check: Check) {
        match &Message::decode(octets, Direction::Downlink) {
            Ok(message) => self.dispatch(to, &Event::Downlink(message, check)),
            Err(error) => self.dispatch(to, &Event::Malformed(error, check)),
        }
    }

    fn downlink(&mut self, pdu: &[u8]) {
        let rat = self.ue.registration.cell().map(|cell| cell.rat);
        let result = match rat {
            _ if pdu.len() > self.buffer.len() => Err(Discard::TooLong),
            #[cfg(feature = "lte")]
            Some(Rat::Eutran) => self.downlink_lte(pdu),
            Some(Rat::Utran | Rat::Geran) if cfg!(feature = "gsm-umts") => {
                self.downlink_gsm_umts(pdu, rat == Some(Rat::Geran))
            }
            _ => Err(Discard::NoConnection),
        };
        if let Err(why) = result {
            let mut cx = self.parts().0;
            cx.discard(why, cx.clause_of_discard(why));
        }
    }

    fn has_connection(&self, domain: Domain) -> bool {
        self.ue.registration.domain(domain).connection != Connection::Idle
    }

    #[cfg(feature = "lte")]
    fn downlink_lte(&mut self, pdu: &[u8]) -> Result<(), Discard> {
        if !self.has_connection(Domain::Ps) {
            return Err(Discard::NoConnection);
        }
        let inbox = core::mem::take(&mut self.inbox);
        let Ue { machines, registration, .. } = &*self.ue;
        let read = machines.emm.unprotect(registration, self.router.engine, pdu, inbox);
        let result = read.map(|(plain, check)| self.receive(To::Emm, plain, check));
        self.inbox = inbox;
        result
    }

    fn downlink_gsm_umts(&mut self, pdu: &[u8], on_geran: bool) -> Result<(), Discard> {
        let protocol = Protocol::of(*pdu.first().ok_or(Discard::Malformed)?);
        let system = match protocol.ok_or(Discard::WrongProtocol)? {
            Protocol::Gmm | Protocol::Sm => System::Gprs,
            Protocol::Sms if !self.has_connection(Domain::Cs) => System::Gprs,
            Protocol::Mm | Protocol::Cc | Protocol::Ss | Protocol::Sms => System::Cs,
            _ => return Err(Discard::WrongProtocol),
        };
        if !(self.has_connection(system.domain()) || on_geran && system == System::Gprs) {
            return Err(Discard::NoConnection);
        }
        let protected = self.ue.registration.domain(system.domain()).integrity;
        let check = if protected { Check::PROTECTED } else { Check::PLAIN };
        self.receive(system.into(), pdu, check);
        Ok(())
    }
}
