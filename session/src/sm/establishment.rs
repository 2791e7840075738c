//! Why SM needs a connection in 3G (TS 24.008 table L.1.2).

use nas_core::host::EstablishmentCause::{self, *};
use nas_core::ie::{Qos, TrafficClass};

use crate::Sessions;
use crate::store::Item;

/// The most demanding first.
const CLASSES: [(TrafficClass, EstablishmentCause); 4] = [
    (TrafficClass::CONVERSATIONAL, OriginatingConversationalCall),
    (TrafficClass::STREAMING, OriginatingStreamingCall),
    (TrafficClass::INTERACTIVE, OriginatingInteractiveCall),
    (TrafficClass::BACKGROUND, OriginatingBackgroundCall),
];

impl Sessions {
    /// The cause for the requests that are waiting.
    pub(crate) fn establishment_cause(&self) -> EstablishmentCause {
        let is_activating = |at| self.is_waiting(at) && !self.table[at].is_active();
        if self.table.rows().any(|at| is_activating(at) && self.table.connection(at).is_emergency())
        {
            EmergencyCall
        } else if self.table.rows().any(is_activating) {
            self.most_demanding(&[Item::Qos, Item::WantedQos])
                .unwrap_or(OriginatingSubscribedTrafficCall)
        } else {
            OriginatingHighPrioritySignalling
        }
    }

    /// The cause for the most demanding traffic class in these items of any context.
    pub(crate) fn most_demanding(&self, items: &[Item]) -> Option<EstablishmentCause> {
        let rank = |at, item| {
            let class =
                self.store.value(at, item).map(|qos: Qos| qos.attributes().traffic_class())?;
            CLASSES.iter().position(|&(listed, _)| listed == class)
        };
        let first = self
            .table
            .rows()
            .flat_map(|at| items.iter().filter_map(move |&item| rank(at, item)))
            .min();
        CLASSES.get(first?).map(|&(_, cause)| cause)
    }
}
