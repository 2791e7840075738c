//! What happened, a line at a time.

use std::fmt;

use ue_nas::identity::Imsi;
use ue_nas::{Direction, Domain, Indication, Instant, Rat, ReleaseCause, Trace};

use nas_sim::ladder::{Kind, Row, Transmission};
use nas_sim::text;
use nas_sim::words::phrase;
use nas_trace::decode::Reading;

/// One line of the ladder. With `{:#}` a message is followed by its fields.
#[derive(Clone, Debug)]
pub struct Entry {
    /// When.
    pub at: Instant,
    /// To whom, unless to the radio network.
    pub imsi: Option<Imsi>,
    /// What.
    pub what: Happening,
}

/// What an [`Entry`] tells of.
#[derive(Clone, Debug, PartialEq)]
pub enum Happening {
    /// A PDU was sent or received.
    Message(Carried),
    /// The UE's connection ended, or could not be set up.
    Released(ReleaseCause),
    /// The UE told its user something.
    Indication(Indication),
    /// The UE gave its reasoning.
    Trace(Trace),
    /// Anything else.
    Note(String),
    /// Something is wrong.
    Warning(String),
}

/// A PDU that was sent or received.
#[derive(Clone, Debug, PartialEq)]
pub struct Carried {
    /// Which way.
    pub direction: Direction,
    /// On which technology.
    pub rat: Rat,
    /// The PDU.
    pub pdu: Vec<u8>,
    /// The message inside it or, if that cannot be read, the PDU again.
    pub plain: Vec<u8>,
}

impl Happening {
    /// Whether it is too fine for the ordinary ladder.
    pub fn is_detail(&self) -> bool {
        match self {
            Self::Indication(Indication::Notice(_) | Indication::Refused(..)) => false,
            other => matches!(other, Self::Indication(_) | Self::Trace(_)),
        }
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let imsi = self.imsi.map(|imsi| imsi.to_string()).unwrap_or_default();
        write!(f, "{:8.3}  {imsi:15}  ", self.at.as_millis() as f64 / 1000.0)?;
        let text = match &self.what {
            Happening::Message(message) => return message.fmt(f),
            Happening::Released(ReleaseCause::Failure) => "connection failed".into(),
            Happening::Released(_) => "connection released".into(),
            Happening::Indication(indication) => phrase::indication(*indication),
            Happening::Trace(trace) => trace.to_string(),
            Happening::Note(text) => text.clone(),
            Happening::Warning(text) => format!("warning: {text}"),
        };
        write!(f, "    {}", text::printable(&text))
    }
}

impl fmt::Display for Carried {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { direction, rat, pdu, plain } = self.clone();
        let message = Transmission {
            direction,
            rat,
            pdu,
            plain,
            domain: Domain::Ps,
            establishment: None,
            is_first: false,
            is_raw: false,
        };
        let row = Row { time: Instant::ZERO, cell: None, kind: Kind::Message(message) };
        write!(f, "{} {}", if direction == Direction::Uplink { "-->" } else { "<--" }, row.text())?;
        if f.alternate() {
            write!(f, "\n{:33}pdu: {}", "", hex::encode(&self.pdu))?;
            let tree = Reading::new(&self.plain, Some(direction))
                .map_or_else(|error| format!("\n  {error}"), |reading| reading.to_string());
            tree.lines().skip(1).try_for_each(|line| write!(f, "\n{:31}{line}", ""))?;
        }
        Ok(())
    }
}
