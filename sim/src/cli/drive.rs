//! `ue-nas drive`.

use std::io::{self, BufRead, Read, Write};
use std::process::ExitCode;

use nas_sim::tool::Driver;

use super::Outcome;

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
    let (mut input, mut out) = (io::stdin().lock(), io::stdout().lock());
    let mut driver = Driver::default();
    loop {
        let mut line = vec![];
        if input.by_ref().take(LONGEST_LINE as u64 + 1).read_until(b'\n', &mut line)? == 0 {
            return Ok(ExitCode::SUCCESS);
        }
        let answer = if line.len() > LONGEST_LINE && !line.ends_with(b"\n") {
            input.skip_until(b'\n')?;
            Driver::refusal("the line is longer than the limit of 1 MiB")
        } else {
            match str::from_utf8(&line).map(|line| line.trim_start_matches('\u{feff}').trim()) {
                Ok("") => continue,
                Ok(command) => driver.answer(command),
                Err(_) => Driver::refusal("the line is not UTF-8"),
            }
        };
        out.write_all(answer.as_bytes())?;
        out.flush()?;
    }
}
