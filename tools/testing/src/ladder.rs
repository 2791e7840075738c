//! Events and actions as the rows of a ladder.

use std::fmt::Display;

use nas_core::host::{Cell, Indication, PagingIdentity, RadioEvent, RadioRequest};
use nas_core::machine::{Action, Event, Verdict};
use nas_core::message::Message;
use nas_core::security::AuthenticationResult;
use nas_timers::Instant;

pub fn row(now: Instant, source: &str, text: impl Display) -> String {
    let millis = now.as_millis();
    format!("{:>7}.{:03} {source:<6} {text}\n", millis / 1000, millis % 1000)
}

/// Where an event comes from, and what it is.
pub fn describe_event(event: Event<'_>) -> (&'static str, String) {
    match event {
        Event::PowerOn => ("user", "power on".into()),
        Event::PowerOff => ("user", "power off".into()),
        Event::Request(request) => ("user", format!("{request:?}")),
        Event::UsimInserted(usim) => ("USIM", format!("inserted: {}", usim.imsi)),
        Event::UsimRemoved => ("USIM", "removed".into()),
        Event::Authenticated(_, result) => ("USIM", describe_result(result).into()),
        Event::Radio(event) => ("radio", describe_radio(event)),
        Event::Downlink(message, check) => {
            let protection = match check.verdict {
                Verdict::Passed => "protected",
                Verdict::Failed => "wrong MAC",
                _ => "plain",
            };
            ("UE <--", format!("{} ({protection})", describe_message(message)))
        }
        Event::Malformed(error, _) => ("UE <--", format!("malformed: {error}")),
        Event::Session(message) => ("ESM/SM", message.name().into()),
        Event::Signal(signal) => ("signal", format!("{signal:?}")),
        Event::Wake => ("clock", "wake".into()),
        other => ("", format!("{other:?}")),
    }
}

/// The same for an action, unless it is housekeeping.
pub fn describe_action(action: &Action<'_>) -> Option<(&'static str, String)> {
    Some(match action {
        Action::Send(uplink) => ("UE -->", describe_message(&uplink.message)),
        Action::Trace(trace) => ("", trace.to_string()),
        Action::Radio(RadioRequest::Release(domain)) => ("", format!("releases {domain:?}")),
        Action::Radio(RadioRequest::BarCell) => ("", "bars the cell".into()),
        Action::Indicate(Indication::Refused(request, reason)) => {
            ("", format!("refuses {request:?}: {reason}"))
        }
        _ => return None,
    })
}

/// Its name, with the fields that most often explain what follows: types, results, causes and timers.
fn describe_message(message: &Message<'_>) -> String {
    const ENDINGS: [&str; 4] = ["-type", "-result", "-cause", "-value"];
    let mut text = message.name().to_string();
    for field in message.fields() {
        if ENDINGS.iter().any(|ending| field.name().ends_with(ending)) {
            text += &format!(" {}={field}", field.name());
        }
    }
    text
}

fn describe_result(result: &AuthenticationResult) -> &'static str {
    match result {
        AuthenticationResult::MacFailure => "finds the challenge false",
        AuthenticationResult::SynchFailure { .. } => "finds the challenge stale",
        _ => "answers the challenge",
    }
}

fn describe_radio(event: &RadioEvent) -> String {
    match event {
        RadioEvent::Camped(cell) => format!("camped on {}", describe_cell(cell)),
        RadioEvent::NoCell => "no cell".into(),
        RadioEvent::Released(domain, release) => match release.extended_wait {
            Some(wait) => format!("{domain:?} released: {:?}, wait {wait}", release.cause),
            None => format!("{domain:?} released: {:?}", release.cause),
        },
        RadioEvent::Paged(paging) => match paging.identity {
            PagingIdentity::Tmsi(tmsi) => format!("{:?} paging for {tmsi}", paging.domain),
            _ => format!("{:?} paging by IMSI", paging.domain),
        },
        other => format!("{other:?}"),
    }
}

fn describe_cell(cell: &Cell) -> String {
    let mut text = match cell.rai() {
        Some(rai) => format!("{:?} {rai}, mode {:?}", cell.rat, cell.nmo),
        None => format!("{:?} {}:{}", cell.rat, cell.plmn, cell.area_code),
    };
    if cell.coverage != nas_timers::Coverage::Normal {
        text += &format!(", {:?}", cell.coverage);
    }
    if let Some(csg) = cell.csg {
        text += &format!(", CSG {csg}");
    }
    if cell.barred_cs.bits() | cell.barred_ps.bits() != 0 {
        text += ", barred";
    }
    text
}
