//! How the QoS of a bearer on LTE and its QoS in 2G and 3G follow each other (TS 24.301 6.1.4).
//!
//! The rules are those of TS 23.401 annex E, and have not been checked against its text.

use nas_core::ie::{ApnAmbr, BearerRate, EpsQos, Qos, TrafficClass};

use crate::Sessions;
use crate::store::Item;
use crate::table::Place;

/// Codes of TS 24.008 10.5.6.5.
const SPEECH: u8 = 1;
const DELAY_OF_150_MS: u8 = 15;

const RATES: [BearerRate; 4] = [
    BearerRate::MaximumUplink,
    BearerRate::MaximumDownlink,
    BearerRate::GuaranteedUplink,
    BearerRate::GuaranteedDownlink,
];

fn eps_qos(qos: &Qos) -> EpsQos {
    let attributes = qos.attributes();
    let qci = match (attributes.traffic_class(), attributes.handling_priority()) {
        (TrafficClass::CONVERSATIONAL, _) if attributes.source_statistics() == SPEECH => 1,
        (TrafficClass::CONVERSATIONAL, _) if attributes.transfer_delay() >= DELAY_OF_150_MS => 2,
        (TrafficClass::CONVERSATIONAL, _) => 3,
        (TrafficClass::STREAMING, _) => 4,
        (TrafficClass::INTERACTIVE, 1) if attributes.signalling() => 5,
        (TrafficClass::INTERACTIVE, priority @ 1..) => 5 + priority,
        _ => 9,
    };
    // Only a bearer with a guaranteed bit rate has rates of its own.
    let mut mapped = EpsQos::new(qci);
    if qci <= 4 {
        for &which in &RATES {
            mapped = mapped.with_rate(which, qos.rate(which).unwrap_or_default());
        }
    }
    mapped
}

impl Sessions {
    /// A changed APN-AMBR is the maximum bit rate that each bearer of this row's connection will have
    /// as a PDP context, unless it has a guaranteed one.
    pub(crate) fn apply_new_ambr(&mut self, at: Place, ambr: Option<ApnAmbr>) {
        let default = self.table.default(at);
        let Some(ambr) = ambr.filter(|ambr| !ambr.is_reserved()) else { return };
        if self.store.value(default, Item::Ambr) == Some(ambr) {
            return;
        }
        for other in self.table.rows() {
            if self.table.is_linked(other, default)
                && let Some(qos) = self.store.value::<Qos>(other, Item::Qos)
                && let TrafficClass::INTERACTIVE | TrafficClass::BACKGROUND =
                    qos.attributes().traffic_class()
            {
                let qos = qos
                    .with_rate(BearerRate::MaximumUplink, ambr.uplink())
                    .with_rate(BearerRate::MaximumDownlink, ambr.downlink());
                // With no room for longer rates, the old ones still let the context be mapped.
                let _ = self.store.put(other, Item::Qos, qos.octets());
            }
        }
    }

    /// What LTE gave a bearer stands, unless its QoS has changed since.
    pub(crate) fn map_qos(&mut self, at: Place) -> Option<()> {
        if self.store.has(at, Item::EpsQos) {
            return None;
        }
        let Some(qos) = &self.store.value::<Qos>(at, Item::Qos) else { return None };
        self.store.put(at, Item::EpsQos, eps_qos(qos).octets())?;
        if self.table.is_dedicated(at) {
            return None;
        }
        let downlink = qos.rate(BearerRate::MaximumDownlink)?;
        let ambr = ApnAmbr::new(downlink, qos.rate(BearerRate::MaximumUplink)?);
        self.store.put_value(at, Item::Ambr, &ambr)
    }
}
