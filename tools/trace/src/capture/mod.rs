//! Finds the NAS PDUs in a pcap or pcapng file, in one pass and bounded memory.

mod file;
mod gsmtap;
mod link;
mod s1ap;
mod sctp;

use std::collections::BTreeMap;
use std::fmt;
use std::io::{self, Read};
use std::time::Duration;

use nas_core::Direction;

pub use file::is_capture;

/// Where a packet is in its capture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Frame {
    number: u64,
    time: Option<Duration>,
}

impl Frame {
    /// The number that Wireshark shows, from 1.
    pub const fn number(self) -> u64 {
        self.number
    }

    /// When it was captured, since the Unix epoch.
    pub const fn time(self) -> Option<Duration> {
        self.time
    }
}

/// A NAS PDU, with its direction if the framing gives one.
pub type Nas<'a> = (&'a [u8], Option<Direction>);

/// Why a packet that should hold NAS could not be read. The rest of the capture still can.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PacketError {
    /// The packet ends inside this layer, as it does when captured with a small snapshot length.
    #[error("the packet is cut short inside its {0}")]
    CutShort(&'static str),
    /// The S1AP around the NAS is malformed.
    #[error("malformed S1AP: {0}")]
    S1ap(String),
    /// A pcapng packet names an interface that the file has not described.
    #[error("the packet is from interface {0}, which the file does not describe")]
    UnknownInterface(u32),
}

/// Why a capture could not be read to its end.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum CaptureError {
    /// Reading failed, or the visitor did.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// The file ends inside a block.
    #[error("the capture is cut short after frame {0}")]
    CutShort(u64),
    /// A block is malformed, so the next cannot be found.
    #[error("the capture is damaged after frame {0}, or has a block of over 4 MiB there")]
    Damaged(u64),
}

/// Packets that may hold NAS out of our reach, counted by where it would be.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Unreached(BTreeMap<&'static str, u64>);

impl Unreached {
    /// How many packets in all.
    pub fn total(&self) -> u64 {
        self.0.values().sum()
    }

    fn count(&mut self, place: &'static str) {
        *self.0.entry(place).or_default() += 1;
    }
}

impl fmt::Display for Unreached {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let total = self.total();
        let packets = if total == 1 { "packet" } else { "packets" };
        write!(out, "{total} {packets} may hold NAS that was not read")?;
        let mut separator = ':';
        for (place, count) in &self.0 {
            write!(out, "{} {count} {place}", std::mem::replace(&mut separator, ','))?;
        }
        Ok(())
    }
}

/// What the layers of one packet hand their findings to.
struct Sink<'s> {
    found: &'s mut dyn FnMut(Nas<'_>),
    unreached: &'s mut Unreached,
    fragments: &'s mut sctp::Fragments,
}

/// Calls `visit` with each NAS PDU of the capture, or with what is wrong with a packet.
///
/// It reads GSMTAP, Wireshark's exported PDUs, the user link types, and S1AP over SCTP.
/// `unreached` is kept up to date, so it holds even if the file turns out to be damaged.
pub fn read(
    input: impl Read,
    unreached: &mut Unreached,
    mut visit: impl FnMut(Frame, Result<Nas<'_>, PacketError>) -> io::Result<()>,
) -> Result<(), CaptureError> {
    let mut fragments = sctp::Fragments::default();
    let result = file::read(input, |frame, packet| {
        let mut visited = Ok(());
        let mut found = |nas: Nas<'_>| {
            if visited.is_ok() {
                visited = visit(frame, Ok(nas));
            }
        };
        let mut sink = Sink { found: &mut found, unreached, fragments: &mut fragments };
        let read = packet.and_then(|packet| link::read(packet, &mut sink));
        visited?;
        read.or_else(|error| visit(frame, Err(error)))
    });
    fragments.abandon_all(unreached);
    result
}
