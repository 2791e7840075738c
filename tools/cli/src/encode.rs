//! `ue-nas encode`.

use std::io::{self, BufRead};
use std::path::{Path, PathBuf};

use clap::Args;
use nas_trace::decode::encode_json;
use nas_trace::lines::{GARBLED, Lines, is_garbled};

use super::Outcome;
use super::filter::Filter;

/// Turn the lines of `ue-nas decode --json` back into hex.
///
/// Exits with 1 if a line could not be encoded, and 2 if an input could not be read.
#[derive(Args)]
pub struct Arguments {
    /// A JSON object, a file with one a line, or - for standard input.
    #[arg(default_value = "-", value_name = "INPUT")]
    inputs: Vec<PathBuf>,
}

pub fn run(arguments: &Arguments) -> Outcome {
    Filter::run(|filter| {
        arguments.inputs.iter().try_for_each(|input| match as_object(input) {
            Some(object) => encode(filter, object, format_args!("")),
            None => filter.read(input, |name, input| encode_lines(filter, name, input)),
        })
    })
}

fn as_object(input: &Path) -> Option<&str> {
    input.to_str().filter(|text| text.trim_start().starts_with('{'))
}

fn encode_lines(filter: &Filter, name: &str, input: impl BufRead) -> io::Result<()> {
    let mut lines = Lines::new(input);
    while let Some((number, line)) = lines.next_line()? {
        let line = line.trim();
        if !line.is_empty() && !line.starts_with('#') {
            // Only a warning, as `decode` prints the same character for a broken network name.
            if is_garbled(line) {
                filter.note(&format_args!("warning: {name}:{number}: {GARBLED}"))?;
            }
            encode(filter, line, format_args!("{name}:{number}: "))?;
        }
    }
    Ok(())
}

fn encode(filter: &Filter, object: &str, origin: std::fmt::Arguments<'_>) -> io::Result<()> {
    match encode_json(object) {
        Ok(octets) => filter.print(&(hex::encode(octets) + "\n")),
        Err(error) => filter.report(&format_args!("{origin}{error}")),
    }
}
