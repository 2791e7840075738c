//! `ue-nas drive`: a UE that takes JSON commands, for a caller that plays the network.

mod commands;
mod error;
mod object;
mod status;
mod stored;
mod tables;
mod trace;

use error::CommandError;
use object::Object;
use serde_json::Value as Json;
pub use tables::setting_tables;
use trace::RecentTrace;
use ue_nas::{Cell, CmService, RequestKind};

use crate::bench::{Bench, Radio};
use crate::ladder::{Kind, Row};
use crate::text;
use crate::words::{Word, phrase};

/// How many timers may expire in one command.
const MOST_WAKES: u32 = 1_000_000;

/// The outputs that become `indication` events.
const INDICATIONS: [&str; 9] = [
    "opened",
    "closed",
    "interrupted",
    "resume",
    "data-back-off",
    "bearer-",
    "notice",
    "payload",
    "nas-mac",
];

/// The members of a JSON object, in the order they are written.
type Members = Vec<(&'static str, Json)>;

/// A UE with its radio layer and USIM.
#[derive(Clone, Debug, Default)]
pub struct Driver {
    bench: Bench,
    has_card: bool,
    /// The event lines of the command under way.
    events: String,
    trace: RecentTrace,
}

impl Driver {
    /// Goes on from where a scenario has left `bench`, after the rows of `ladder`.
    pub(crate) fn taking_over(mut bench: Bench, ladder: &[Row]) -> Self {
        let mut trace = RecentTrace::default();
        trace.note(ladder);
        trace.note(&bench.take_log());
        bench.is_holding = false;
        bench.radio.rename(|name| Json::from(name).to_string());
        Self { bench, has_card: true, events: String::new(), trace }
    }

    /// The lines that answer one command: its events, then the closing line.
    pub fn answer(&mut self, command: &str) -> String {
        let mut trial = self.clone();
        match trial.carry_out(command) {
            Ok(members) => {
                trial.collect();
                *self = trial;
                let closing = [("ok", true.into()), ("t", self.bench.now().as_millis().into())];
                std::mem::take(&mut self.events) + &line(closing.into_iter().chain(members))
            }
            Err(problem) => Self::refusal(&problem.to_string()),
        }
    }

    /// The closing line of a command that changed nothing.
    pub fn refusal(problem: &str) -> String {
        line([("error", text::printable(problem).into())])
    }

    fn carry_out(&mut self, command: &str) -> Result<Members, CommandError> {
        let json = serde_json::from_str(command)?;
        let mut fields = Object::new(json, "a command")?;
        let command =
            text::choose("command", &fields.required::<String>("cmd")?, commands::COMMANDS)?;
        self.bench.set_budget(MOST_WAKES);
        command(self, fields)
    }

    /// Turns what has happened into events, and says whether there was an uplink PDU.
    fn collect(&mut self) -> bool {
        let rows = self.bench.take_log();
        self.events.extend(rows.iter().filter_map(|row| event(row, &self.bench.radio)));
        self.trace.note(&rows);
        rows.iter().any(|row| matches!(row.kind, Kind::Message(_)))
    }
}

fn event(row: &Row, radio: &Radio) -> Option<String> {
    let (name, members): (_, Members) = match &row.kind {
        Kind::Message(uplink) => {
            let mut members = vec![("cell", cell_id(row.cell.as_deref()))];
            let establishment = uplink.establishment.filter(|_| uplink.is_first);
            members.extend(establishment.map(|cause| ("establishment", cause.name().into())));
            members.push(("hex", hex::encode(&uplink.pdu).into()));
            members.push(("area", row.cell.as_deref().and_then(|name| area(radio, name)).into()));
            ("uplink", members)
        }
        Kind::Released(domain) => ("released", vec![("domain", domain.word().into())]),
        Kind::Refused(request, reason) => {
            let request = match request {
                RequestKind::DataPending => "data".into(),
                RequestKind::Open(CmService::Call) => "call".into(),
                RequestKind::Close(CmService::Call) => "hang_up".into(),
                other => snake_case(&phrase::request(*other)),
            };
            ("refused", vec![("request", request.into()), ("reason", reason.to_string().into())])
        }
        Kind::Output(words) if INDICATIONS.iter().any(|start| words.starts_with(start)) => {
            ("indication", vec![("text", words.as_str().into())])
        }
        _ => return None,
    };
    Some(line(
        [("event", name.into()), ("t", row.time.as_millis().into())].into_iter().chain(members),
    ))
}

/// The TAI or RAI of this cell, or the one that a handover has announced on it.
fn area(radio: &Radio, name: &str) -> Option<String> {
    let cell: &Cell =
        if radio.cell_name() == Some(name) { radio.camped()? } else { &radio.site(name)?.cell };
    cell.tai().map(|tai| tai.to_string()).or(cell.rai().map(|rai| rai.to_string()))
}

fn line(members: impl IntoIterator<Item = (&'static str, Json)>) -> String {
    let members: Vec<_> =
        members.into_iter().map(|(name, value)| format!("\"{name}\":{value}")).collect();
    format!("{{{}}}\n", members.join(","))
}

fn cell_id(name: Option<&str>) -> Json {
    name.and_then(|name| name.parse().ok()).unwrap_or_default()
}

fn snake_case(words: &str) -> String {
    words.replace([' ', '-'], "_")
}
