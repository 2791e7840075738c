//! What `decode` and `encode` share: they stream, go on after a fault, and stop at a closed pipe.

use std::cell::{Cell, RefCell};
use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Read, StdoutLock, Write};
use std::path::Path;
use std::process::ExitCode;

use super::{BAD_INPUT, Outcome, files};

const SOME_FAILED: u8 = 1;
const BUFFER: usize = 64 << 10;

pub struct Filter {
    out: RefCell<BufWriter<StdoutLock<'static>>>,
    /// Why writing failed, which ends the whole run where a fault in one input does not.
    out_failure: Cell<Option<io::ErrorKind>>,
    exit_code: Cell<u8>,
}

impl Filter {
    pub fn run(work: impl FnOnce(&Self) -> io::Result<()>) -> Outcome {
        let out = RefCell::new(BufWriter::with_capacity(BUFFER, io::stdout().lock()));
        let filter = Self { out, out_failure: Cell::new(None), exit_code: Cell::new(0) };
        match work(&filter).and_then(|()| filter.flush()) {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(format!("writing the output: {error}").into())
            }
            _ => Ok(ExitCode::from(filter.exit_code.get())),
        }
    }

    /// Opens a file, or standard input for `-`, and reports it if `work` fails on it.
    pub fn read(
        &self,
        path: &Path,
        work: impl FnOnce(&str, &mut dyn BufRead) -> io::Result<()>,
    ) -> io::Result<()> {
        let (name, opened): (String, io::Result<Box<dyn Read>>) = if path == Path::new("-") {
            let checked = files::refuse_if_stdout(Path::new("/dev/stdin"));
            ("stdin".into(), checked.map(|()| Box::new(io::stdin().lock()) as _))
        } else {
            let name = path.to_string_lossy().replace(char::is_control, "?");
            let file = files::refuse_if_stdout(path).and_then(|()| File::open(path));
            (name, file.map(|file| Box::new(file) as _))
        };
        let result = opened.and_then(|input| {
            work(&name, &mut BufReader::with_capacity(BUFFER, Flushing { input, filter: self }))
        });
        self.report_input(&name, result)
    }

    /// Reports a fault in an input as a whole. Only a fault in the output is passed on.
    pub fn report_input(&self, name: &str, result: io::Result<()>) -> io::Result<()> {
        match (result, self.out_failure.get()) {
            (_, Some(kind)) => Err(kind.into()),
            (Ok(()), None) => Ok(()),
            (Err(error), None) => {
                self.exit_code.set(BAD_INPUT);
                self.report(&format_args!("{name}: {error}"))
            }
        }
    }

    pub fn print(&self, text: &str) -> io::Result<()> {
        self.watch(self.out.borrow_mut().write_all(text.as_bytes()))
    }

    pub fn count_failure(&self) {
        self.exit_code.set(self.exit_code.get().max(SOME_FAILED));
    }

    pub fn report(&self, error: &dyn Display) -> io::Result<()> {
        self.count_failure();
        self.note(&format_args!("error: {error}"))
    }

    /// Writes a line to standard error, in its place among the output.
    pub fn note(&self, line: &dyn Display) -> io::Result<()> {
        self.flush()?;
        self.watch(io::stderr().write_all(format!("{line}\n").as_bytes()))
    }

    fn flush(&self) -> io::Result<()> {
        self.watch(self.out.borrow_mut().flush())
    }

    fn watch(&self, result: io::Result<()>) -> io::Result<()> {
        result.inspect_err(|error| self.out_failure.set(Some(error.kind())))
    }
}

/// Flushes the output before waiting for input, so that a live capture shows as it comes.
struct Flushing<'f> {
    input: Box<dyn Read>,
    filter: &'f Filter,
}

impl Read for Flushing<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.filter.flush()?;
        self.input.read(buffer)
    }
}
