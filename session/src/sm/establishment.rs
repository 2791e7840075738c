//! Why SM needs a connection in 3G (TS 24.008 table L.1.2).

use nas_core::host::EstablishmentCause::{self, *};
use nas_core::ie::{QosAttributes, TrafficClass};

use crate::Sessions;
use crate::store::Item;

/// The cause of each traffic class, in the order of their codes: the most demanding first.
const CAUSES: [EstablishmentCause; 4] = [
    OriginatingConversationalCall,
    OriginatingStreamingCall,
    OriginatingInteractiveCall,
    OriginatingBackgroundCall,
];

impl Sessions {
    /// The cause for the requests that are waiting.
    pub(crate) fn establishment_cause(&self) -> EstablishmentCause {
        let mut is_activating = false;
        for at in self.table.rows() {
            if self.is_waiting(at) && !self.table.is_active(at) {
                if self.table.connection(at).is_emergency() {
                    return EmergencyCall;
                }
                is_activating = true;
            }
        }
        if !is_activating {
            return OriginatingHighPrioritySignalling;
        }
        self.most_demanding(&[Item::Qos, Item::WantedQos])
            .unwrap_or(OriginatingSubscribedTrafficCall)
    }

    /// The cause for the most demanding traffic class in these items of any context.
    pub(crate) fn most_demanding(&self, items: &[Item]) -> Option<EstablishmentCause> {
        let mut first = u8::MAX;
        for at in self.table.rows() {
            for &item in items {
                if let Some(qos) = self.store.value::<QosAttributes>(at, item) {
                    let class = qos.traffic_class().value();
                    first = first.min(class.wrapping_sub(TrafficClass::CONVERSATIONAL.value()));
                }
            }
        }
        CAUSES.get(usize::from(first)).copied()
    }
}
