//! `--junit`: the XML that CI dashboards read, within Jenkins's `junit-10.xsd`.

use super::{Report, Suite};
use crate::scenario::Verdict;
use crate::text;

impl Suite {
    /// One test case for each scenario, and one in error for each file that is not valid.
    pub fn junit(&self) -> String {
        let counts = format!(
            r#"tests="{}" failures="{}" errors="{}""#,
            self.reports.len() + self.errors.len(),
            self.count(Verdict::Fail),
            self.errors.len(),
        );
        let skipped = self.count(Verdict::Skip);
        let errors = self.errors.iter().map(|(file, problem)| {
            case(file, file, &format!(r#"<error message="{}"/>"#, escaped(problem)))
        });
        let cases: String = self.reports.iter().map(verdict).chain(errors).collect();
        format!(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {counts}>\n\
             <testsuite name=\"ue-nas\" {counts} skipped=\"{skipped}\">\n{cases}</testsuite>\n</testsuites>\n"
        )
    }
}

fn verdict(report: &Report) -> String {
    let content = match report.runs.iter().find_map(|run| run.failure.as_ref()) {
        Some(failure) => {
            let (message, details) =
                (escaped(&failure.to_string()), escaped(&report.details(false)));
            format!(r#"<failure message="{message}">{details}</failure>"#)
        }
        None if report.verdict() == Verdict::Skip => "<skipped/>".into(),
        None => String::new(),
    };
    case(&report.title, &report.file, &content)
}

fn case(name: &str, file: &str, content: &str) -> String {
    let (name, file) = (escaped(name), escaped(file));
    format!("<testcase name=\"{name}\" classname=\"{file}\">{content}</testcase>\n")
}

/// `text` as XML text, in an element or an attribute.
fn escaped(text: &str) -> String {
    let entities = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;")];
    entities
        .iter()
        .fold(text::printable(text), |text, (letter, entity)| text.replace(*letter, entity))
}
