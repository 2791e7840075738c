//! Test equipment: as much of a 2G radio network as Osmocom's SGSN and MSC need. Each stand-in
//! carries one UE. See `docs/interop.md`.

mod a;
mod gb;
mod llc;

use std::io::{self, ErrorKind};

pub use a::Bsc;
pub use gb::Pcu;

/// What was read, or `None` if the socket's timeout passed first.
fn in_time<T>(read: io::Result<T>) -> io::Result<Option<T>> {
    match read {
        Err(error) if matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted) => {
            Ok(None)
        }
        other => other.map(Some),
    }
}

fn unexpected(what: &str, octets: &[u8]) -> io::Error {
    io::Error::other(format!("unexpected {what}: {octets:02x?}"))
}
