//! The MM connections that are open, and the one that is asked for (TS 24.008 4.5).

use nas_core::host::{CmService, Indication, Reason, RequestKind};
use nas_core::message::{Message, Protocol};
use nas_core::persist;
use nas_core::runtime::Context;

const SERVICES: [CmService; 4] =
    [CmService::Call, CmService::EmergencyCall, CmService::Sms, CmService::Supplementary];

/// Each side has seven transaction identifiers for a protocol (TS 24.007 11.2.3.1.3).
pub(crate) const MOST_OF_ONE_SERVICE: u8 = 7;

/// The types of the messages with which the network starts a transaction (TS 24.008 11.2.1).
const SETUP: u8 = 0x05;
const REGISTER: u8 = 0x3b;
const CP_DATA: u8 = 0x01;

/// The MM connections, counted by service. Which of them a message is for is the users' to tell.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Connections {
    open: [u8; SERVICES.len()],
    /// The user's request: delayed, or sent and not yet answered.
    pub pending: Option<CmService>,
    /// The user no longer wants it, but it cannot be aborted (TS 24.008 4.5.1.7).
    pub unwanted: bool,
    /// The protocol and transaction of the message that last opened one, until any is closed.
    last_opened: u8,
    /// Call control has allowed re-establishment.
    pub reestablish: bool,
}

impl Connections {
    pub const fn new() -> Self {
        Self {
            open: [0; SERVICES.len()],
            pending: None,
            unwanted: false,
            last_opened: 0,
            reestablish: false,
        }
    }

    pub fn count(&self, service: CmService) -> u8 {
        self.open.get(service as usize).copied().unwrap_or(0)
    }

    pub fn set_count(&mut self, service: CmService, count: u8) {
        if let Some(slot) = self.open.get_mut(service as usize) {
            *slot = count;
        }
        self.reestablish &= self.carries(Protocol::Cc);
        self.last_opened = 0;
    }

    pub fn any(&self) -> bool {
        self.open != [0; SERVICES.len()]
    }

    pub fn carries(&self, protocol: Protocol) -> bool {
        service_of(protocol).is_some_and(|service| self.count(service) > 0)
            || protocol == Protocol::Cc && self.count(CmService::EmergencyCall) > 0
    }

    /// Whether an emergency call is open, and nothing else.
    pub fn is_emergency_call_alone(&self) -> bool {
        self.open == [0, 1, 0, 0]
    }

    pub fn has_emergency_call(&self) -> bool {
        self.pending == Some(CmService::EmergencyCall) || self.count(CmService::EmergencyCall) > 0
    }

    pub fn add(&mut self, cx: &mut Context<'_>, service: CmService) {
        self.set_count(service, self.count(service).saturating_add(1));
        cx.indicate(Indication::Opened(service));
    }

    /// TS 24.008 4.5.2.2: opens a connection if this is the first message of its transaction.
    pub fn open_for(
        &mut self,
        cx: &mut Context<'_>,
        service: CmService,
        message: &Message<'_>,
    ) -> bool {
        let transaction = message.octets().first().copied().unwrap_or(0);
        let first_type = match service {
            CmService::Sms => CP_DATA,
            CmService::Supplementary => REGISTER,
            _ => SETUP,
        };
        let is_further = message.header().message_type() == first_type
            && transaction != self.last_opened
            && self.count(service) < 2 * MOST_OF_ONE_SERVICE;
        // A set flag marks a transaction of ours: the last words of one that is over open nothing.
        let opens =
            !message.transaction_id().flag() && (is_further || !self.carries(message.protocol()));
        if opens {
            self.add(cx, service);
            self.last_opened = transaction;
        }
        opens
    }

    /// The pending request, unless the user has given up on it.
    pub fn take_pending(&mut self) -> Option<CmService> {
        let unwanted = core::mem::take(&mut self.unwanted);
        self.pending.take().filter(|_| !unwanted)
    }

    /// Fails the pending request, if there is one.
    pub fn refuse(&mut self, cx: &mut Context<'_>, reason: Reason) {
        if let Some(service) = self.take_pending() {
            cx.refuse(RequestKind::Open(service), reason);
        }
    }

    pub fn close(&mut self, cx: &mut Context<'_>, services: &[CmService], reason: Reason) {
        for &service in services {
            (0..self.count(service)).for_each(|_| cx.indicate(Indication::Closed(service, reason)));
            self.set_count(service, 0);
        }
    }

    pub fn close_all(&mut self, cx: &mut Context<'_>, reason: Reason) {
        self.close(cx, &SERVICES, reason);
    }

    pub fn end_all(&mut self, cx: &mut Context<'_>, reason: Reason) {
        self.refuse(cx, reason);
        self.close_all(cx, reason);
    }
}

pub(crate) fn service_of(protocol: Protocol) -> Option<CmService> {
    match protocol {
        Protocol::Cc => Some(CmService::Call),
        Protocol::Sms => Some(CmService::Sms),
        Protocol::Ss => Some(CmService::Supplementary),
        _ => None,
    }
}

persist! {
    struct Connections {}
    fresh { unwanted, last_opened, reestablish }
    at_rest { open: [0; SERVICES.len()], pending: None }
}
