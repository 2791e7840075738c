//! The UE's latest reasoning, for the `trace` command.

use std::collections::VecDeque;

use serde_json::{Value as Json, json};
use ue_nas::{Instant, Trace};

use crate::ladder::{Kind, Row};

/// How many entries are kept.
const MOST_ENTRIES: usize = 1000;

#[derive(Clone, Debug, Default)]
pub struct RecentTrace(VecDeque<(Instant, Trace)>);

impl RecentTrace {
    pub fn note(&mut self, rows: &[Row]) {
        for row in rows {
            if let Kind::Trace(trace) = row.kind {
                if self.0.len() == MOST_ENTRIES {
                    self.0.pop_front();
                }
                self.0.push_back((row.time, trace));
            }
        }
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// Oldest first.
    pub fn to_json(&self) -> Json {
        self.0.iter().map(|(time, trace)| entry(*time, *trace)).collect()
    }
}

fn entry(time: Instant, trace: Trace) -> Json {
    let (kind, name, clause) = match trace {
        Trace::Entered(state, clause) => ("entered", Some(state), Some(clause)),
        Trace::Started(timer, _) => ("started", Some(timer.name()), None),
        Trace::Stopped(timer) => ("stopped", Some(timer.name()), None),
        Trace::Expired(timer) => ("expired", Some(timer.name()), None),
        Trace::Discarded(_, clause) => ("discarded", None, Some(clause)),
        Trace::Decided(clause) => ("decided", None, Some(clause)),
        _ => ("other", None, None),
    };
    json!({
        "t": time.as_millis(),
        "kind": kind,
        "name": name,
        "clause": clause.map(|clause| clause.number()),
        "text": trace.to_string(),
    })
}
