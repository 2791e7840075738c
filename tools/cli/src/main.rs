//! The `ue-nas` command: one module a subcommand, each with its `Arguments` and its `run`.

mod completions;
mod connect;
mod decode;
mod drive;
mod encode;
mod files;
mod filter;
mod reports;
mod run;

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// The exit code of a subcommand, or what was wrong with its input.
type Outcome = Result<ExitCode, Box<dyn Error>>;

const BAD_INPUT: u8 = 2;

const EXAMPLES: &str = "Examples:
  ue-nas run --builtin             Run the conformance scenarios
  ue-nas run case.nas --ladder     Run your own, and see what happened
  ue-nas decode 075501             Show the fields of a message
  ue-nas drive                     Be a UE for a program on standard input and output";

/// The phone's side of the 3GPP non-access stratum, on a simulated network.
#[derive(Parser)]
#[command(name = "ue-nas", version, after_help = EXAMPLES)]
struct CommandLine {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Run(run::Arguments),
    Drive(drive::Arguments),
    Decode(decode::Arguments),
    Encode(encode::Arguments),
    Connect(Box<connect::Arguments>),
    Completions(completions::Arguments),
}

fn main() -> ExitCode {
    let outcome = match CommandLine::parse().command {
        Command::Run(arguments) => run::run(&arguments),
        Command::Drive(arguments) => drive::run(&arguments),
        Command::Decode(arguments) => decode::run(&arguments),
        Command::Encode(arguments) => encode::run(&arguments),
        Command::Connect(arguments) => connect::run(&arguments),
        Command::Completions(arguments) => completions::run(&arguments),
    };
    outcome.unwrap_or_else(|error| {
        // A reader that has seen enough, such as `head`, needs no complaint.
        let kind = error.downcast_ref::<io::Error>().map(io::Error::kind);
        if kind != Some(io::ErrorKind::BrokenPipe) {
            let _ = writeln!(io::stderr(), "error: {error}");
        }
        ExitCode::from(BAD_INPUT)
    })
}
