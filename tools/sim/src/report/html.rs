//! `--html`: one page that holds the results as data, and draws one ladder at a time.

use std::collections::HashMap;

use serde_json::{Value, json};
use ue_nas::Trace;

use super::Suite;
use crate::ladder::{Kind, Row, Transmission};
use crate::scenario::Run;
use crate::text;
use nas_trace::decode::Reading;

const PAGE: &str = include_str!("page.html");
const STYLE: &str = include_str!("page.css");
const SCRIPT: &str = include_str!("page.js");

/// How many rows of one ladder the page holds. A longer one loses its start.
pub const MOST_ROWS: usize = 5000;

/// Each distinct text once, since most rows recur in many ladders.
#[derive(Default)]
struct Texts {
    numbers: HashMap<String, usize>,
    in_order: Vec<String>,
}

impl Texts {
    fn number(&mut self, text: &str) -> usize {
        *self.numbers.entry(text.into()).or_insert_with(|| {
            self.in_order.push(text::printable(text));
            self.in_order.len() - 1
        })
    }

    fn run(&mut self, run: &Run) -> Value {
        let (hidden, rows) = run.last_rows(MOST_ROWS);
        json!({
            "variant": run.variant,
            "verdict": run.verdict.word(),
            "failure": run.failure.as_ref().map(ToString::to_string),
            "lacks": run.lacks,
            "hidden": hidden,
            "rows": rows.map(|row| self.row(row)).collect::<Value>(),
        })
    }

    /// The time, then the numbers of the cell, the kind, the label, a note and the details.
    fn row(&mut self, row: &Row) -> Value {
        let because =
            |clause: ue_nas::Clause| format!("TS {}\n{}", clause.number(), clause.reason());
        let (label, note, details) = match &row.kind {
            Kind::Message(message) => (message.title(), message.remarks(), fields(message)),
            Kind::Trace(Trace::Entered(state, clause)) => {
                (state.to_string(), String::new(), because(*clause))
            }
            Kind::Trace(Trace::Decided(clause) | Trace::Discarded(_, clause)) => {
                (row.text(), String::new(), because(*clause))
            }
            Kind::Trace(Trace::Started(timer, _)) => {
                (row.text(), format!("+{timer}"), String::new())
            }
            Kind::Trace(Trace::Stopped(timer) | Trace::Expired(timer)) => {
                (row.text(), format!("-{timer}"), String::new())
            }
            _ => (row.text(), String::new(), String::new()),
        };
        let texts =
            [row.cell.as_deref().unwrap_or_default(), row.category(), &label, &note, &details];
        [row.time.as_millis()]
            .into_iter()
            .chain(texts.map(|text| self.number(text) as u64))
            .collect()
    }
}

fn fields(message: &Transmission) -> String {
    let tree = match Reading::new(&message.plain, Some(message.direction)) {
        Ok(reading) => reading.to_string(),
        Err(error) => format!("{error}\n"),
    };
    format!("{tree}\nOn the air:\n{}", hex::encode(&message.pdu))
}

impl Suite {
    /// The page. It loads nothing, and its script puts every text in as text.
    pub fn html(&self) -> String {
        let mut texts = Texts::default();
        let scenarios = self.reports.iter().map(|report| {
            let runs: Value = report.runs.iter().map(|run| texts.run(run)).collect();
            json!({ "title": report.title, "file": report.file, "verdict": report.verdict().word(), "runs": runs })
        });
        let errors = self.errors.iter().map(|(file, problem)| {
            let run = json!({ "variant": "", "verdict": "ERROR", "failure": problem, "hidden": 0, "rows": [] });
            json!({ "title": file, "file": file, "verdict": "ERROR", "runs": [run] })
        });
        let scenarios: Value = errors.chain(scenarios).collect();
        let data =
            json!({ "summary": self.summary(), "scenarios": scenarios, "texts": texts.in_order });
        // With no `<` in it, the data cannot end its element. It goes in last, so is not searched.
        let data = data.to_string().replace('<', "\\u003c");
        PAGE.replace("/*STYLE*/", STYLE).replace("/*SCRIPT*/", SCRIPT).replace("/*DATA*/", &data)
    }
}
