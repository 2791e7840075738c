//! The EPS QoS and APN-AMBR of a PDP context that comes to LTE (TS 24.301 6.1.4).
//!
//! The QCIs are those of TS 23.401 annex E, and have not been checked against its text.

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
    RATES.iter().filter(|_| qci <= 4).fold(EpsQos::new(qci), |mapped, &which| {
        mapped.with_rate(which, qos.rate(which).unwrap_or_default())
    })
}

impl Sessions {
    /// What LTE gave a bearer stands, unless its QoS has changed since.
    pub(crate) fn map_qos(&mut self, at: Place) -> Option<()> {
        let qos: Qos =
            self.store.value(at, Item::Qos).filter(|_| !self.store.has(at, Item::EpsQos))?;
        self.store.put_value(at, Item::EpsQos, &eps_qos(&qos))?;
        let downlink =
            qos.rate(BearerRate::MaximumDownlink).filter(|_| self.table.is_default(at))?;
        let ambr = ApnAmbr::new(downlink, qos.rate(BearerRate::MaximumUplink)?);
        self.store.put_value(at, Item::Ambr, &ambr)
    }
}
