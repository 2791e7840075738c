//! Reads `table.txt`.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum System {
    Eps,
    Gprs,
}

/// What happens to the UE once the procedure has ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Column {
    SameCell,
    Lte,
    ModeOne,
    ModeTwo,
    Off,
}

impl Column {
    pub const ALL: [Self; 5] = [Self::SameCell, Self::Lte, Self::ModeOne, Self::ModeTwo, Self::Off];
}

/// A line of the table, with one of its causes.
#[derive(Clone, Copy)]
pub struct Row {
    pub line: usize,
    pub system: System,
    pub procedure: &'static str,
    /// The type of the procedure's own request.
    pub request: &'static str,
    pub clause: &'static str,
    pub ending: &'static str,
    /// `again`, `elsewhere`, `abroad` or `handover`, or else empty.
    pub option: &'static str,
    pub cause: Option<&'static str>,
    pub status: &'static str,
    pub identities: &'static str,
    /// The requests of each [`Column`].
    pub next: [&'static str; 5],
}

impl fmt::Display for Row {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "table.txt:{}: {}, {} {}", self.line, self.clause, self.procedure, self.ending)?;
        self.cause.map_or(Ok(()), |cause| write!(f, " {cause}"))
    }
}

pub fn rows() -> Vec<Row> {
    let mut rows = vec![];
    let (mut procedure, mut request) = ("", "");
    for (line, text) in (1..).zip(include_str!("table.txt").lines()) {
        if text.is_empty() || text.starts_with('#') {
            continue;
        }
        if let Some(heading) = text.strip_prefix('[') {
            (procedure, request) = heading.split_once("] ").unwrap();
            continue;
        }
        let cells: Vec<_> = text.split('|').map(str::trim).collect();
        let (ending, causes) = cells[1].split_once(": ").unwrap_or((cells[1], ""));
        let (ending, option) = ending.split_once(' ').unwrap_or((ending, ""));
        assert!(
            matches!(option, "" | "again" | "elsewhere" | "abroad" | "handover"),
            "line {line}"
        );
        let row = Row {
            line,
            system: if procedure.starts_with("eps") { System::Eps } else { System::Gprs },
            procedure,
            request,
            clause: cells[0],
            ending,
            option,
            cause: None,
            status: cells[2],
            identities: cells[3],
            next: cells[4..].try_into().unwrap(),
        };
        if causes.is_empty() {
            rows.push(row);
        }
        rows.extend(causes.split_whitespace().map(|cause| Row { cause: Some(cause), ..row }));
    }
    rows
}
