//! `ue-nas connect`.

mod settings;

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use clap::Args;
use nas_ran::{Campaign, Enodeb, Entry, Fleet, Happening};
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;

use super::Outcome;
use settings::Settings;

/// What a shell reports for a program that Ctrl-C has killed.
const INTERRUPTED: u8 = 130;
/// Signals closer together than this count as one: `timeout` sends two.
const BOUNCE: Duration = Duration::from_millis(500);

/// Register UEs with a real MME, over S1AP and SCTP.
///
/// Ctrl-C detaches them, and a second Ctrl-C ends at once. Exits with 1 if an attach or detach
/// failed, and 2 if the settings are wrong or S1 cannot be set up.
#[derive(Args)]
pub struct Arguments {
    /// A file of name=value settings, named as these flags, which override it
    file: Option<PathBuf>,
    #[command(flatten)]
    settings: Settings,
    /// Also print each message's fields, and the UE's states and timers
    #[arg(short, long)]
    verbose: bool,
    /// Print only warnings and the summary
    #[arg(short, long, conflicts_with = "verbose")]
    quiet: bool,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let plan = arguments.settings.plan(arguments.file.as_deref())?;
    let start = if plan.is_nb_iot { Enodeb::start_nb_iot } else { Enodeb::start };
    let enodeb = start(plan.mme, plan.enb_id, &[plan.area])?;
    let mut campaign = Campaign::new(Fleet::new(enodeb, plan.phones), plan.pace);
    let interrupted = Arc::new(AtomicBool::new(false));
    for signal in [SIGINT, SIGTERM] {
        flag::register(signal, interrupted.clone())?;
    }
    let mut first_signal = None;
    // If the reader goes away, the UEs still detach.
    let mut printed = Ok(());
    loop {
        let ladder = campaign.turn()?;
        printed = printed.and_then(|()| ladder.iter().try_for_each(|line| print(arguments, line)));
        if let Some(summary) = campaign.result() {
            printed?;
            write!(io::stdout(), "\n{summary}")?;
            return Ok(if summary.is_success() { ExitCode::SUCCESS } else { ExitCode::FAILURE });
        }
        if interrupted.swap(false, Ordering::Relaxed)
            && first_signal.get_or_insert_with(Instant::now).elapsed() > BOUNCE
        {
            return Ok(ExitCode::from(INTERRUPTED));
        }
        if first_signal.is_some() || printed.is_err() {
            campaign.stop();
        }
    }
}

fn print(arguments: &Arguments, entry: &Entry) -> io::Result<()> {
    match &entry.what {
        _ if arguments.verbose => writeln!(io::stdout(), "{entry:#}"),
        Happening::Warning(_) => writeln!(io::stdout(), "{entry}"),
        what if arguments.quiet || what.is_detail() => Ok(()),
        _ => writeln!(io::stdout(), "{entry}"),
    }
}
