//! The messages to decode.

use std::path::Path;

use ue_nas::Direction::{self, Downlink, Uplink};
use ue_nas::message::{Message, Protocol};

use crate::life::Life;

/// A plain NAS message.
pub struct Sample {
    pub direction: Direction,
    pub octets: Vec<u8>,
}

impl Sample {
    pub fn message(&self) -> Message<'_> {
        Message::decode(&self.octets, self.direction).expect("a sample that decodes")
    }

    pub fn is_lte(&self) -> bool {
        matches!(self.message().protocol(), Protocol::Emm | Protocol::Esm)
    }
}

/// The sound messages of `$UE_NAS_DATA/messages.tsv`. With that variable unset, those that our
/// own UE and network exchange.
pub fn load() -> Vec<Sample> {
    let Some(folder) = std::env::var_os("UE_NAS_DATA") else { return Life::record().messages };
    let path = Path::new(&folder).join("messages.tsv");
    let table = std::fs::read_to_string(&path);
    let table = table.unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    table.lines().filter_map(read_row).collect()
}

fn read_row(row: &str) -> Option<Sample> {
    let [_, direction, _, _, "ok", hex, ..] = row.split('\t').collect::<Vec<_>>()[..] else {
        return None;
    };
    let direction = if direction == "ul" { Uplink } else { Downlink };
    let mut octets = hex::decode(hex).expect("hexadecimal octets");
    if let [0x17 | 0x27 | 0x37 | 0x47 | 0x57, _, _, _, _, _, ..] = octets[..] {
        octets.drain(..6);
    }
    Message::decode(&octets, direction).is_ok().then_some(Sample { direction, octets })
}
