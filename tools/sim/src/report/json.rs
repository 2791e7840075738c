//! `--json`.

use serde_json::{Value, json};

use super::{Report, Suite};
use crate::ladder::{Kind, Row};
use crate::scenario::{Run, Verdict};

impl Suite {
    /// One JSON document, with every run's ladder if `ladders` is set.
    pub fn json(&self, ladders: bool) -> String {
        let errors =
            self.errors.iter().map(|(file, message)| json!({ "file": file, "message": message }));
        let document = json!({
            "passed": self.count(Verdict::Pass),
            "failed": self.count(Verdict::Fail),
            "skipped": self.count(Verdict::Skip),
            "errors": errors.collect::<Value>(),
            "scenarios": self.reports.iter().map(|report| scenario(report, ladders)).collect::<Value>(),
        });
        format!("{document}\n")
    }
}

fn scenario(report: &Report, ladders: bool) -> Value {
    json!({
        "title": report.title,
        "file": report.file,
        "verdict": report.verdict().word(),
        "runs": report.runs.iter().map(|one| run(one, ladders)).collect::<Value>(),
    })
}

fn run(run: &Run, ladders: bool) -> Value {
    let failure = run.failure.as_ref().map(|failure| {
        json!({ "line": failure.line, "step": failure.step, "problem": failure.problem, "within": failure.within })
    });
    let mut value =
        json!({ "variant": run.variant, "verdict": run.verdict.word(), "failure": failure });
    if run.verdict == Verdict::Skip {
        value["lacks"] = json!(run.lacks);
    }
    if ladders {
        value["ladder"] = run.rows().map(row).collect();
    }
    value
}

fn row(row: &Row) -> Value {
    let mut value = json!({ "t": row.time.as_millis(), "cell": row.cell, "kind": row.category(), "text": row.text() });
    if let Kind::Message(message) = &row.kind {
        value["hex"] = hex::encode(&message.pdu).into();
        value["plain"] = hex::encode(&message.plain).into();
    }
    value
}
