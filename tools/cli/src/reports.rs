//! Where the reports of `ue-nas run` go. Each is written whole or not at all, and never over an
//! input or another report.

use std::fmt::Display;
use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use nas_sim::text::printable;
use nas_sim::tool::Suite;
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};
use tempfile::NamedTempFile;

use super::files::{self, Identity};

pub type Render = fn(&Suite) -> Vec<u8>;

/// The reports that were asked for.
#[derive(Default)]
pub struct Reports(Vec<Report>);

struct Report {
    /// As the user gave it.
    path: PathBuf,
    identity: Identity,
    sink: Sink,
    render: Render,
}

enum Sink {
    /// A file, which a finished one replaces. The path has no links in it.
    File(PathBuf),
    Stdout,
    Stderr,
    /// A device, a pipe or an open descriptor, which can only be written to.
    Stream,
}

impl Reports {
    /// Finds out before the run, and with no change to any file, whether `path` will do.
    pub fn add(&mut self, path: &Path, render: Render, inputs: &[Identity]) -> Result<(), String> {
        let identity = Identity::of(path);
        if identity == Identity::of(Path::new("/dev/null")) {
            return Ok(());
        }
        if inputs.contains(&identity) {
            return Err(about(path, "a report is not written over a scenario or a preamble"));
        }
        if self.0.iter().any(|other| other.identity == identity) {
            return Err(about(path, "two reports cannot share a file"));
        }
        let sink = Sink::of(path, &identity).map_err(|error| about(path, error))?;
        self.0.push(Report { path: path.into(), identity, sink, render });
        Ok(())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn takes_stdout(&self) -> bool {
        self.0.iter().any(|report| matches!(report.sink, Sink::Stdout))
    }

    /// No file is replaced unless all could be written.
    pub fn write(&self, suite: &Suite) -> Result<(), String> {
        let contents: Vec<_> = self.0.iter().map(|report| (report.render)(suite)).collect();
        let reports = || self.0.iter().zip(&contents);
        let signals = HeldSignals::new().map_err(|error| error.to_string())?;
        let mut drafts = vec![];
        for (report, content) in reports() {
            if let Sink::File(file) = &report.sink {
                let draft = draft(file, content).map_err(|error| about(&report.path, error))?;
                drafts.push((draft, file, &report.path));
            }
        }
        for (draft, file, path) in drafts {
            draft.persist(file).map_err(|error| about(path, error.error))?;
        }
        drop(signals);
        for (report, content) in reports() {
            let written = match report.sink {
                Sink::File(_) => continue,
                Sink::Stdout => io::stdout().write_all(content).and_then(|()| io::stdout().flush()),
                Sink::Stderr => io::stderr().write_all(content),
                Sink::Stream => fs::write(&report.path, content),
            };
            written.map_err(|error| about(&report.path, error))?;
        }
        Ok(())
    }
}

impl Sink {
    fn of(path: &Path, identity: &Identity) -> io::Result<Self> {
        if *identity == Identity::of_stdout() {
            return Ok(Self::Stdout);
        }
        if *identity == Identity::of_stderr() {
            return Ok(Self::Stderr);
        }
        let is_descriptor = path.starts_with("/dev/fd") || path.starts_with("/proc");
        if path.exists() && !path.is_dir() && (is_descriptor || !path.is_file()) {
            return Ok(Self::Stream);
        }
        let file = files::resolved(path)?;
        // `--html *.nas` would otherwise overwrite the first of them.
        let is_scenario =
            |path: &Path| path.extension().is_some_and(|it| it.eq_ignore_ascii_case("nas"));
        if is_scenario(path) || is_scenario(&file) {
            return Err(io::Error::other("a report is not written to a .nas file"));
        }
        // Replacing a file does not ask whether it may be written to.
        if file.exists() {
            OpenOptions::new().write(true).open(&file)?;
        }
        draft(&file, &[])?;
        Ok(Self::File(file))
    }
}

/// A finished file beside `file`, with its permissions, which is deleted when dropped.
fn draft(file: &Path, content: &[u8]) -> io::Result<NamedTempFile> {
    let folder = file.parent().unwrap_or(file);
    let create = |path: &Path| fs::File::create_new(path);
    let mut draft = tempfile::Builder::new().prefix(".ue-nas-").make_in(folder, create)?;
    if let Ok(old) = fs::metadata(file) {
        draft.as_file().set_permissions(old.permissions())?;
    }
    draft.as_file_mut().write_all(content)?;
    draft.as_file().sync_all()?;
    Ok(draft)
}

/// While it lives, Ctrl-C waits, so that no draft is left behind.
struct HeldSignals {
    caught: Arc<AtomicUsize>,
    is_over: Arc<AtomicBool>,
}

impl HeldSignals {
    fn new() -> io::Result<Self> {
        let held = Self { caught: Arc::default(), is_over: Arc::default() };
        for signal in [SIGINT, SIGTERM] {
            flag::register_conditional_default(signal, held.is_over.clone())?;
            flag::register_usize(signal, held.caught.clone(), signal as usize)?;
        }
        // A limit on the size of files then fails the write, as a full disk does.
        #[cfg(unix)]
        flag::register(signal_hook::consts::SIGXFSZ, Arc::default())?;
        Ok(held)
    }
}

impl Drop for HeldSignals {
    fn drop(&mut self) {
        self.is_over.store(true, Ordering::SeqCst);
        let signal = self.caught.load(Ordering::SeqCst);
        if signal != 0 {
            let _ = low_level::emulate_default_handler(signal as i32);
        }
    }
}

pub fn about(path: &Path, problem: impl Display) -> String {
    printable(&format!("{}: {problem}", path.display()))
}
