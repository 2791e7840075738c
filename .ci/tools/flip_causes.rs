//! The switch that `flip_causes.py` puts into its copy of `nas-core`. No shipped crate has it.
//!
//! A row travels as words, in the order of the script's `Row`.

extern crate std;

use core::fmt::Debug;
use std::prelude::v1::*;
use std::{env, format, fs, io::Write};

use super::*;

const MODES: [Option<Mode>; 4] = [None, Some(Mode::Ps), Some(Mode::CsPs), Some(Mode::Cs)];
const STATUSES: [Option<UpdateStatus>; 3] =
    [None, Some(UpdateStatus::NotUpdated), Some(UpdateStatus::RoamingNotAllowed)];
const FORBIDS: [Option<Forbid>; 7] = [
    None,
    Some(Forbid::AreaForRoaming),
    Some(Forbid::AreaForRegionalService),
    Some(Forbid::Plmn),
    Some(Forbid::PlmnForGprs),
    Some(Forbid::Csg),
    Some(Forbid::PlmnAndRat),
];

fn word(value: Option<impl Debug>) -> String {
    value.map_or("None".into(), |value| format!("{value:?}"))
}

fn named<T: Copy + Debug>(values: &[Option<T>], name: &str) -> Option<T> {
    *values.iter().find(|value| word(**value) == name).unwrap()
}

fn write<F: Copy + Debug>(row: &Row<F>) -> String {
    let Columns { procedures, causes, mode, own, cs, forbid, flags } = row.columns;
    let causes = causes.iter().fold(0u64, |set, cause| set | 1 << cause) & !1;
    let has_cs = u8::from(cs.is_some());
    let cs = cs.unwrap_or(Effect::KEEP_STATUS);
    let numbers = format!("{} {causes} {flags} {} {has_cs} {}", procedures.0, own.flags, cs.flags);
    let names = [word(mode), word(own.status), word(cs.status), word(forbid), word(row.follow_up)];
    format!("{numbers} {}", names.join(" "))
}

fn read<F: Copy + Debug>(words: &[&str], table: &[Row<F>]) -> Row<F> {
    let number = |at: usize| words[at].parse::<u64>().unwrap();
    let cs = Effect { status: named(&STATUSES, words[8]), flags: number(5) as u8 };
    let mut causes = (1..64).filter(|cause| number(1) >> cause & 1 == 1);
    let columns = Columns {
        procedures: Procedures(number(0) as u8),
        causes: core::array::from_fn(|_| causes.next().unwrap_or(0)),
        flags: number(2) as u16,
        own: Effect { status: named(&STATUSES, words[7]), flags: number(3) as u8 },
        cs: if number(4) == 1 { Some(cs) } else { None },
        mode: named(&MODES, words[6]),
        forbid: named(&FORBIDS, words[9]),
    };
    let follow_ups: Vec<_> = table.iter().map(|row| row.follow_up).chain([None]).collect();
    Row { columns, follow_up: named(&follow_ups, words[10]) }
}

/// With CAUSE_LOG, notes the look-up in that file. With CAUSE_FLIP, gives the table with one row
/// replaced: the variable holds the table's name, the row's index and the new row.
pub fn flipped<F: Copy + Debug>(
    table: &[Row<F>],
    procedure: Procedures,
    cause: Cause,
    mode: Mode,
) -> &[Row<F>] {
    let name = match (core::any::type_name::<F>().get(4..7), table) {
        (Some(machine), _) => machine.trim_end_matches(':'),
        (None, [row]) if row.columns.cs.is_some() => "packet-authentication",
        (None, _) => "cs-authentication",
    };
    // An unprotected AUTHENTICATION REJECT has a row of its own.
    let is_unprotected = table.len() == 1 && table[0].columns.has(DELETE_EQUIVALENT_PLMNS);
    let name = format!("{}{name}", if is_unprotected { "unprotected-" } else { "" });
    if let Ok(path) = env::var("CAUSE_LOG") {
        let rows: Vec<_> = table.iter().map(write).collect();
        let line = format!("{name},{},{},{mode:?},{}\n", procedure.0, cause.value(), rows.join(","));
        fs::File::options().append(true).open(path).unwrap().write_all(line.as_bytes()).unwrap();
    }
    let flip = env::var("CAUSE_FLIP").unwrap_or_default();
    match flip.split(' ').collect::<Vec<_>>().as_slice() {
        [wanted, index, row @ ..] if *wanted == name => {
            let mut rows = table.to_vec();
            rows[index.parse::<usize>().unwrap()] = read(row, table);
            rows.leak()
        }
        _ => table,
    }
}
