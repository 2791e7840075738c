//! `ue-nas decode`.

use std::ffi::OsString;
use std::fmt::{self, Display, Write as _};
use std::io::{self, BufRead, Read};
use std::path::Path;

use clap::{Args, ValueEnum};
use nas_core::Direction;
use nas_core::message::DecodeErrorKind;
use nas_trace::capture::{self, CaptureError, Frame, Unreached};
use nas_trace::decode::{self, HexText, ReadError, Reading};

use super::Outcome;
use super::filter::Filter;

/// Show the NAS messages in hex, in text files or in captures.
///
/// Exits with 1 if a PDU could not be read, and 2 if an input could not.
#[derive(Args)]
pub struct Arguments {
    /// Print one JSON object a line, which `ue-nas encode` reads.
    #[arg(long)]
    json: bool,
    /// Who sent the PDUs, where the input does not say. Inferred if left out.
    #[arg(long, value_enum, ignore_case = true)]
    direction: Option<Way>,
    /// Hex, a text file or log with a PDU a line, a pcap or pcapng file, or - for standard input.
    #[arg(required = true, value_name = "INPUT")]
    inputs: Vec<OsString>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Way {
    /// From the UE.
    #[value(alias = "uplink")]
    Ul,
    /// From the network.
    #[value(alias = "downlink")]
    Dl,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let direction = arguments.direction.map(|way| match way {
        Way::Ul => Direction::Uplink,
        Way::Dl => Direction::Downlink,
    });
    let mut unreached = Unreached::default();
    Filter::run(|filter| {
        let mut printer =
            Printer { filter, json: arguments.json, direction, file: None, text: String::new() };
        for input in rejoined(&arguments.inputs) {
            match input.to_str().filter(|text| is_hex(text) && !Path::new(text).exists()) {
                Some(hex) => {
                    printer.file = None;
                    filter.report_input("the hex", printer.read_text(hex.as_bytes()))?;
                }
                None => filter.read(Path::new(&input), |name, input| {
                    printer.file =
                        Some((name.to_owned(), serde_json::Value::from(name).to_string()));
                    printer.read_file(input, &mut unreached)
                })?,
            }
        }
        if unreached.total() != 0 {
            filter.note(&unreached)?;
        }
        Ok(())
    })
}

/// The inputs, with what the shell split put together again: `07 55 01`, `13:25:30 075501`, and the
/// lines of `$(xxd -p FILE)`.
fn rejoined(arguments: &[OsString]) -> Vec<OsString> {
    let is_digits = |text: &str, count| text.len() == count && hex::decode(text).is_ok();
    let is_octet = |text: &str| is_digits(text.trim_end_matches(',').trim_start_matches("0x"), 2);
    let (mut inputs, mut before): (Vec<OsString>, Option<&str>) = (vec![], None);
    for argument in arguments {
        let text = argument.to_str().filter(|text| *text != "-" && !Path::new(text).exists());
        let joint = match before.zip(text) {
            Some((before, text)) if is_octet(before) && is_octet(text) => Some(" "),
            Some((before, text)) if is_digits(before, 60) && hex::decode(text).is_ok() => {
                Some("\n")
            }
            Some(_) if inputs.last().and_then(|it| it.to_str()).is_some_and(decode::is_lead) => {
                Some(" ")
            }
            _ => None,
        };
        match (inputs.last_mut(), joint) {
            (Some(input), Some(joint)) => input.extend([joint.as_ref(), argument.as_os_str()]),
            _ => inputs.push(argument.clone()),
        }
        before = text;
    }
    inputs
}

/// Whether an argument that names no file was meant as hex, even if it has a mistake.
fn is_hex(argument: &str) -> bool {
    let text =
        argument.trim_start_matches(|c: char| c.is_whitespace() || "\u{feff}[{\"'".contains(c));
    let starts =
        |prefix: &str| text.get(..prefix.len()).is_some_and(|s| s.eq_ignore_ascii_case(prefix));
    let has_digits = text.bytes().take(2).filter(u8::is_ascii_hexdigit).count() == 2
        && (text.starts_with(|c: char| c.is_ascii_digit())
            || !text.contains(|c| matches!(c, 'g'..='z' | 'G'..='Z')));
    let is_path = !text.contains("  ") && !text.contains('#') && text.contains(['.', '/']);
    argument.contains('\n')
        || decode::is_row(argument)
        || !is_path && (has_digits || ["0x", "\\x", "ul ", "dl "].into_iter().any(starts))
}

/// Where a PDU is in its input.
#[derive(Clone, Copy)]
enum Place {
    Line(u64),
    Frame(Frame),
}

struct Printer<'f> {
    filter: &'f Filter,
    json: bool,
    direction: Option<Direction>,
    /// The name of the file being read, and the same as a JSON string.
    file: Option<(String, String)>,
    text: String,
}

impl Printer<'_> {
    fn read_file(&mut self, mut input: impl BufRead, unreached: &mut Unreached) -> io::Result<()> {
        let mut start = Vec::new();
        input.by_ref().take(4).read_to_end(&mut start)?;
        let input = start.as_slice().chain(input);
        if !capture::is_capture(&start) {
            return self.read_text(input);
        }
        let mut count = 0_u64;
        let read = capture::read(input, unreached, |frame, found| {
            count += 1;
            match found {
                Ok((octets, direction)) => self.print_captured(frame, octets, direction),
                Err(error) => self.print_error(Place::Frame(frame), &error),
            }
        });
        match (read, &self.file) {
            (Ok(()), Some((name, _))) if count == 0 => {
                self.filter.note(&format!("{name}: no NAS found"))
            }
            (Ok(()), _) => Ok(()),
            (Err(CaptureError::Io(error)), _) => Err(error),
            (Err(error), _) => Err(io::Error::other(error)),
        }
    }

    fn read_text(&mut self, input: impl BufRead) -> io::Result<()> {
        let mut lines = HexText::new(input).peekable();
        if let (None, Some((name, _))) = (lines.peek(), &self.file) {
            return self.filter.note(&format!("{name}: no NAS found"));
        }
        for line in lines {
            let line = line?;
            let place = Place::Line(line.number);
            match &line.octets {
                Ok(octets) => {
                    self.print(
                        place,
                        octets,
                        Reading::new(octets, line.direction.or(self.direction)),
                    )?;
                }
                Err(error) => self.print_error(place, error)?,
            }
        }
        Ok(())
    }

    fn print_captured(
        &mut self,
        frame: Frame,
        octets: &[u8],
        framed: Option<Direction>,
    ) -> io::Result<()> {
        let reading = Reading::new(octets, framed.or(self.direction)).or_else(|error| {
            // Some logging tools never set the uplink flag of GSMTAP.
            let is_wrong_way = match error {
                ReadError::Message(error) => error.kind() == DecodeErrorKind::UnknownMessageType,
                other => matches!(other, ReadError::SecurityHeaderType(_)),
            };
            let retry = (is_wrong_way && framed.is_some()).then(|| Reading::new(octets, None).ok());
            retry.flatten().ok_or(error)
        });
        self.print(Place::Frame(frame), octets, reading)
    }

    fn print(
        &mut self,
        place: Place,
        octets: &[u8],
        reading: Result<Reading<'_>, ReadError>,
    ) -> io::Result<()> {
        self.text.clear();
        match (reading, self.json) {
            (Ok(reading), false) => {
                let origin = Origin(self.file.as_ref(), place);
                let _ = write!(self.text, "{origin}{reading}");
            }
            (Err(error), false) => return self.print_error(place, &error),
            (reading, true) => {
                self.text.push('{');
                match reading {
                    Ok(reading) => reading.write_json_members(&mut self.text),
                    Err(error) => {
                        self.filter.count_failure();
                        error.write_json_members(octets, &mut self.text);
                    }
                }
                self.end_object(place);
            }
        }
        self.filter.print(&self.text)
    }

    fn print_error(&mut self, place: Place, error: &dyn Display) -> io::Result<()> {
        if !self.json {
            return self
                .filter
                .report(&format_args!("{}{error}", Origin(self.file.as_ref(), place)));
        }
        self.filter.count_failure();
        self.text = format!("{{\"error\":{}", serde_json::Value::from(error.to_string()));
        self.end_object(place);
        self.filter.print(&self.text)
    }

    fn end_object(&mut self, place: Place) {
        if let Some((_, quoted)) = &self.file {
            self.text.push_str(",\"file\":");
            self.text.push_str(quoted);
            let (key, number, time) = match place {
                Place::Line(number) => (",\"line\":", number, None),
                Place::Frame(frame) => (",\"frame\":", frame.number(), frame.time()),
            };
            self.text.push_str(key);
            push_number(&mut self.text, number, 1);
            if let Some(time) = time {
                self.text.push_str(",\"time\":");
                push_number(&mut self.text, time.as_secs(), 1);
                self.text.push('.');
                push_number(&mut self.text, time.subsec_micros().into(), 6);
            }
        }
        self.text.push_str("}\n");
    }
}

/// Appends at least `digits` digits, for much less than `write!` costs.
fn push_number(text: &mut String, number: u64, digits: usize) {
    if number >= 10 || digits > 1 {
        push_number(text, number / 10, digits.saturating_sub(1));
    }
    text.push(char::from(b'0' + (number % 10) as u8));
}

/// What comes before a message or an error: nothing for hex on the command line.
struct Origin<'f>(Option<&'f (String, String)>, Place);

impl Display for Origin<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self(None, _) => Ok(()),
            Self(Some((name, _)), Place::Line(number)) => write!(out, "{name}:{number}: "),
            Self(Some((name, _)), Place::Frame(frame)) => {
                write!(out, "{name}: frame {}: ", frame.number())
            }
        }
    }
}
