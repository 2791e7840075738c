//! What the network remembers of ESM and SM, to number its own messages.

use nas_core::message::{Direction, Message, Protocol, TransactionId};

use super::number;

const FIRST_BEARER: u8 = 5;

#[derive(Clone, Debug, Default)]
pub struct Sessions {
    /// The bearers that the UE has accepted, oldest first, and whether each is a default one.
    bearers: Vec<(u8, bool)>,
    /// The PTI of the UE's unanswered request, and the bearer that it names.
    request: Option<(u8, Option<u8>)>,
    /// The transaction of the last SM message, as the network writes it.
    pub transaction: Option<TransactionId>,
}

impl Sessions {
    pub fn note(&mut self, message: &Message<'_>) {
        let is_uplink = message.direction() == Direction::Uplink;
        let bearer = message.eps_bearer_identity();
        let procedure = message.procedure_transaction_identity();
        match (message.protocol(), message.name()) {
            (Protocol::Emm, "ATTACH REQUEST") => *self = Self::default(),
            (Protocol::Sm, _) if is_uplink => {
                self.transaction = Some(message.transaction_id().reply())
            }
            (Protocol::Sm, _) => self.transaction = Some(message.transaction_id()),
            (Protocol::Esm, "ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT") => {
                self.activate(bearer, true)
            }
            (Protocol::Esm, "ACTIVATE DEDICATED EPS BEARER CONTEXT ACCEPT") => {
                self.activate(bearer, false)
            }
            (Protocol::Esm, "DEACTIVATE EPS BEARER CONTEXT ACCEPT") => self.deactivate(bearer),
            (Protocol::Esm, "ESM INFORMATION REQUEST") => {}
            (Protocol::Esm, name) if is_uplink && name.ends_with("REQUEST") => {
                let named = number(message, "linked-eps-bearer-identity")
                    .or(number(message, "eps-bearer-identity-for-packet-filter"));
                self.request = Some((procedure, named));
            }
            (Protocol::Esm, _) if !is_uplink => {
                self.request.take_if(|(open, _)| *open == procedure);
            }
            _ => {}
        }
    }

    fn activate(&mut self, bearer: u8, is_default: bool) {
        self.deactivate(bearer);
        self.bearers.push((bearer, is_default));
    }

    fn deactivate(&mut self, bearer: u8) {
        self.bearers.retain(|(active, _)| *active != bearer);
    }

    pub fn procedure(&self) -> u8 {
        self.request.map_or(0, |(procedure, _)| procedure)
    }

    pub fn free_bearer(&self) -> u8 {
        let is_free = |bearer: &u8| self.bearers.iter().all(|(active, _)| active != bearer);
        (FIRST_BEARER..=15).find(is_free).unwrap_or(15)
    }

    /// The bearer that the UE's request names, or else the newest: of the default ones if so asked.
    pub fn bearer_in_question(&self, default_only: bool) -> u8 {
        let newest = self.bearers.iter().rfind(|(_, is_default)| *is_default || !default_only);
        let named = self.request.and_then(|(_, named)| named);
        named.or(newest.map(|(bearer, _)| *bearer)).unwrap_or(FIRST_BEARER)
    }
}
