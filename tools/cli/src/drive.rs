//! `ue-nas drive`.

use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

use nas_sim::tool::Driver;
use nas_trace::lines::{Lines, is_garbled};

use super::{Outcome, files};

const LONGEST_LINE: usize = 1 << 20;

const EXAMPLE: &str = r#"Commands: config, usim, usim_slot, cells, handover, power, downlink, integrity, bearers,
release, page, user, advance, status. docs/drive.md has their fields.

Example:
  ue-nas drive <<END
  {"cmd":"usim","imsi":"001010123456789","k":"465b5ce8b199b49faa5f0a2ee238a6bc","opc":"cd63cb71954a9f4e48a5994e37a02baf"}
  {"cmd":"cells","cells":[{"id":"A","rat":"eutran","plmn":"001-01","tac":1}]}
  {"cmd":"power","on":true}
  {"cmd":"advance","ms":60000,"until_uplink":true}
  END"#;

/// Be a UE for a test tool: JSON commands in, JSON events out, one a line
#[derive(clap::Args)]
#[command(after_help = EXAMPLE)]
pub struct Arguments {}

pub fn run(_: &Arguments) -> Outcome {
    files::refuse_if_stdout(Path::new("/dev/stdin")).map_err(|error| format!("stdin: {error}"))?;
    let mut lines = Lines::with_limit(io::stdin().lock(), LONGEST_LINE);
    let (mut driver, mut out) = (Driver::default(), io::stdout().lock());
    loop {
        let answer = match lines.next_line() {
            Ok(None) => return Ok(ExitCode::SUCCESS),
            Ok(Some((_, line))) if is_garbled(line) => Driver::refusal("the line is not UTF-8"),
            Ok(Some((_, line))) if line.trim().is_empty() => continue,
            Ok(Some((_, line))) => driver.answer(line.trim()),
            Err(error) if error.kind() == io::ErrorKind::InvalidData => {
                Driver::refusal("the line is longer than the limit of 1 MiB")
            }
            Err(error) => return Err(error.into()),
        };
        out.write_all(answer.as_bytes())?;
        out.flush()?;
    }
}
