//! Everything that happened in a run, in time order.

use std::fmt::{self, Display, Formatter};

use nas_core::fields::DrxTimes;
use nas_core::ie::DrxMode;
use nas_core::message::Message;
use ue_nas::{Direction, Domain, EstablishmentCause, Instant, Rat, Reason, RequestKind, Trace};
use ue_nas::{Indication, RadioRequest};

use crate::words::phrase;
use crate::{network, text};

/// The security header types of TS 24.301 9.3.1, as scenarios name them.
pub const HEADER_TYPES: [(&str, u8); 7] = [
    ("plain", 0),
    ("integrity", 1),
    ("ciphered", 2),
    ("integrity-new-context", 3),
    ("ciphered-new-context", 4),
    ("partly-ciphered", 5),
    ("service-request", 12),
];

pub fn header_name(number: u8) -> String {
    let known = HEADER_TYPES.iter().find(|(_, known)| *known == number);
    known.map_or_else(|| number.to_string(), |(name, _)| (*name).into())
}

#[derive(Clone, Debug)]
pub struct Row {
    pub time: Instant,
    /// The UE's cell.
    pub cell: Option<String>,
    pub kind: Kind,
}

#[derive(Clone, Debug)]
pub enum Kind {
    /// A line of the scenario begins: its label and its text.
    Step(Option<String>, String),
    Message(Transmission),
    /// What the radio layer told the UE.
    Radio(String),
    /// The UE ended this domain's connection itself.
    Released(Domain),
    Refused(RequestKind, Reason),
    /// Any other output of the UE, as the words that `observe` takes.
    Output(String),
    Trace(Trace),
}

/// One PDU on the air.
#[derive(Clone, Debug)]
pub struct Transmission {
    pub direction: Direction,
    pub rat: Rat,
    pub domain: Domain,
    pub pdu: Vec<u8>,
    /// The message inside the PDU.
    pub plain: Vec<u8>,
    pub establishment: Option<EstablishmentCause>,
    /// Whether it set up the RRC connection, and not just its domain's part of it.
    pub is_first: bool,
    /// Whether the scenario chose its octets, which then need not be well formed.
    pub is_raw: bool,
}

impl Transmission {
    pub fn message(&self) -> Option<Message<'_>> {
        Message::decode(&self.plain, self.direction).ok()
    }

    /// Its name, and that of any message it contains.
    pub fn title(&self) -> String {
        let Some(message) = self.message() else {
            return format!("undecodable {}", text::quoted(&hex::encode(&self.plain)));
        };
        let inner = network::container_of(message.definition())
            .and_then(|container| network::octets(&message, container))
            .and_then(|octets| Message::decode(octets, self.direction).ok());
        match inner {
            Some(inner) => format!("{} + {}", message.name(), inner.name()),
            None => message.name().into(),
        }
    }

    /// The security header type, on E-UTRAN.
    pub fn header(&self) -> Option<u8> {
        let first = self.pdu.first().filter(|_| self.rat == Rat::Eutran)?;
        Some(if first & 0x0f == 7 { first >> 4 } else { 0 })
    }

    /// Its cause, its eDRX cycle, its protection and its establishment cause, as far as it has them.
    pub fn remarks(&self) -> String {
        let message = self.message();
        let mut fields = message.iter().flat_map(Message::fields);
        let cause = fields
            .find(|field| field.name().ends_with("cause"))
            .map(|cause| format!("cause {cause}"));
        let establishment = self.establishment.map(|cause| text::folded(cause.name()));
        let cycle = self.drx_cycle().map(|cycle| format!("extended-drx {cycle}"));
        let remarks = [cause, cycle, self.header().map(header_name), establishment];
        remarks.into_iter().flatten().collect::<Vec<_>>().join(", ")
    }

    /// The eDRX cycle that it names, by the table of its technology.
    fn drx_cycle(&self) -> Option<DrxTimes> {
        let drx = network::extended_drx(&self.message()?)?;
        let mode = match self.rat {
            Rat::Geran => DrxMode::AGb,
            Rat::Utran => DrxMode::Iu,
            // One table serves both S1 modes, and its longest cycles are for NB-S1 mode alone.
            _ if drx.in_mode(DrxMode::WbS1) == Some(drx) => DrxMode::WbS1,
            _ => DrxMode::NbS1,
        };
        DrxTimes::of(drx, mode).map(DrxTimes::without_window)
    }
}

impl Row {
    /// What `observe` can match in it.
    pub fn observation(&self) -> Option<String> {
        match &self.kind {
            Kind::Released(domain) => Some(phrase::radio_request(RadioRequest::Release(*domain))),
            Kind::Refused(request, reason) => {
                Some(phrase::indication(Indication::Refused(*request, *reason)))
            }
            Kind::Output(words) => Some(words.clone()),
            _ => None,
        }
    }

    /// Whether it is housekeeping that a ladder leaves out.
    pub fn is_routine(&self) -> bool {
        const ROUTINE: [&str; 12] = [
            "establishment granted",
            "store",
            "write-usim",
            "usim read",
            "usim update",
            "usim activated",
            "usim deactivated",
            "status-changed",
            "authenticate",
            "ke-nb",
            "keys",
            "established",
        ];
        matches!(&self.kind, Kind::Output(words) | Kind::Radio(words)
            if ROUTINE.iter().any(|start| words.starts_with(start)))
    }

    /// What kind of thing happened, in one word.
    pub fn category(&self) -> &'static str {
        match &self.kind {
            Kind::Step(..) => "step",
            Kind::Message(message) if message.direction == Direction::Uplink => "uplink",
            Kind::Message(_) => "downlink",
            Kind::Radio(_) => "radio",
            Kind::Released(_) | Kind::Refused(..) | Kind::Output(_) => "output",
            Kind::Trace(Trace::Entered(..)) => "state",
            Kind::Trace(Trace::Started(..) | Trace::Stopped(_) | Trace::Expired(_)) => "timer",
            Kind::Trace(_) => "decision",
        }
    }

    /// What happened, without the time and the cell.
    pub fn text(&self) -> String {
        match &self.kind {
            Kind::Step(Some(label), text) => format!("step {label}: {text}"),
            Kind::Step(None, text) | Kind::Radio(text) => text.clone(),
            Kind::Message(message) => match message.remarks().as_str() {
                "" => message.title(),
                remarks => format!("{} ({remarks})", message.title()),
            },
            Kind::Trace(trace) => trace.to_string(),
            _ => self.observation().unwrap_or_default(),
        }
    }
}

impl Display for Row {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let mark = match self.category() {
            "step" => "==",
            "uplink" => "UE -->",
            "downlink" => "UE <--",
            "radio" => "radio",
            _ => "",
        };
        let (millis, cell) = (self.time.as_millis(), self.cell.as_deref().unwrap_or("-"));
        write!(out, "{:>7}.{:03} {cell:<3} {mark:<6} {}", millis / 1000, millis % 1000, self.text())
    }
}
