//! The pcap and pcapng file formats.

use std::io::{self, Read};
use std::time::Duration;

use pcap_parser::traits::{PcapNGPacketBlock, PcapReaderIterator};
use pcap_parser::{Block, LegacyPcapReader, Linktype, PcapBlockOwned, PcapError, PcapNGReader};

use super::{CaptureError, Frame, PacketError};

/// Holds the largest block. Capture programs stop a packet at 256 KiB.
const BUFFER: usize = 4 << 20;
/// More interfaces than any capture has, to bound what a damaged one can make us keep.
const MAX_INTERFACES: usize = 1 << 16;

const PCAPNG: u32 = 0x0a0d_0d0a;
const PCAP: [u32; 3] = [0xa1b2_c3d4, 0xa1b2_3c4d, 0xa1b2_cd34];

/// Whether a file that starts with these octets is pcap or pcapng.
pub fn is_capture(start: &[u8]) -> bool {
    let magic = start.first_chunk().map(|magic| u32::from_be_bytes(*magic));
    magic.is_some_and(|m| m == PCAPNG || PCAP.contains(&m) || PCAP.contains(&m.swap_bytes()))
}

pub(super) struct Packet<'a> {
    pub link_type: Linktype,
    pub data: &'a [u8],
    /// Whether the packet was longer than what was captured of it.
    pub is_cut: bool,
}

#[derive(Clone, Copy)]
struct Interface {
    link_type: Linktype,
    ticks_a_second: u64,
    offset: i64,
}

impl Interface {
    fn time(self, ticks: u64) -> Option<Duration> {
        let seconds = ticks.checked_div(self.ticks_a_second)?.checked_add_signed(self.offset)?;
        let rest = u128::from(ticks % self.ticks_a_second);
        Some(Duration::new(
            seconds,
            (rest * 1_000_000_000 / u128::from(self.ticks_a_second)) as u32,
        ))
    }
}

pub(super) fn read(
    input: impl Read,
    mut visit: impl FnMut(Frame, Result<Packet<'_>, PacketError>) -> io::Result<()>,
) -> Result<(), CaptureError> {
    let mut reader = open(input)?;
    let mut interfaces = Vec::new();
    let mut frames = 0;
    loop {
        match reader.next() {
            Ok((size, block)) => {
                if let Some((time, packet)) = read_block(&block, &mut interfaces) {
                    frames += 1;
                    visit(Frame { number: frames, time }, packet)?;
                }
                reader.consume(size);
            }
            Err(PcapError::Incomplete(_)) => {
                if reader.data().len() >= BUFFER {
                    return Err(CaptureError::Damaged(frames));
                }
                reader.refill().map_err(|_| io::Error::other("reading the capture failed"))?;
            }
            Err(PcapError::Eof) => return Ok(()),
            Err(PcapError::UnexpectedEof) => return Err(CaptureError::CutShort(frames)),
            Err(_) => return Err(CaptureError::Damaged(frames)),
        }
    }
}

fn open<'r>(mut input: impl Read + 'r) -> Result<Box<dyn PcapReaderIterator + 'r>, CaptureError> {
    // The readers need the whole file header from their first read, which a pipe may not give.
    let mut header = Vec::new();
    input.by_ref().take(24).read_to_end(&mut header)?;
    let Some(&[a, b, c, d, e, f, g, h, byte_order, ..]) = header.first_chunk::<24>() else {
        return Err(CaptureError::CutShort(0));
    };
    let is_pcapng = u32::from_be_bytes([a, b, c, d]) == PCAPNG;
    if is_pcapng {
        let read = if byte_order == 0x1a { u32::from_be_bytes } else { u32::from_le_bytes };
        let rest = read([e, f, g, h]).min(BUFFER as u32).saturating_sub(24);
        input.by_ref().take(rest.into()).read_to_end(&mut header)?;
    }
    let input = io::Cursor::new(header).chain(input);
    let reader: Result<Box<dyn PcapReaderIterator>, _> = if is_pcapng {
        PcapNGReader::new(BUFFER, input).map(|reader| Box::new(reader) as _)
    } else {
        LegacyPcapReader::new(BUFFER, input).map(|reader| Box::new(reader) as _)
    };
    reader.map_err(|_| CaptureError::Damaged(0))
}

/// Takes note of a block that describes the file, or returns the packet that it is.
fn read_block<'a>(
    block: &'a PcapBlockOwned<'_>,
    interfaces: &mut Vec<Interface>,
) -> Option<(Option<Duration>, Result<Packet<'a>, PacketError>)> {
    let (index, ticks, data, is_cut) = match block {
        PcapBlockOwned::LegacyHeader(header) => {
            let ticks_a_second = 10_u64.pow(if header.is_nanosecond_precision() { 9 } else { 6 });
            // The high bits of the link type describe a frame check sequence.
            let link_type = Linktype(header.network.0 & 0xffff);
            interfaces.push(Interface { link_type, ticks_a_second, offset: 0 });
            return None;
        }
        PcapBlockOwned::NG(Block::SectionHeader(_)) => {
            interfaces.clear();
            return None;
        }
        PcapBlockOwned::NG(Block::InterfaceDescription(described)) => {
            let ticks_a_second = ticks_a_second(described.if_tsresol);
            let (link_type, offset) = (described.linktype, described.if_tsoffset);
            interfaces.push(Interface { link_type, ticks_a_second, offset });
            interfaces.truncate(MAX_INTERFACES);
            return None;
        }
        PcapBlockOwned::Legacy(packet) => {
            let whole = u64::from(packet.ts_sec) * interfaces.first()?.ticks_a_second;
            (
                0,
                Some(whole + u64::from(packet.ts_usec)),
                packet.data,
                packet.caplen < packet.origlen,
            )
        }
        PcapBlockOwned::NG(Block::EnhancedPacket(packet)) => {
            let ticks = u64::from(packet.ts_high) << 32 | u64::from(packet.ts_low);
            (packet.if_id, Some(ticks), packet.packet_data(), packet.caplen < packet.origlen)
        }
        PcapBlockOwned::NG(Block::SimplePacket(packet)) => {
            let data = packet.packet_data();
            (0, None, data, data.len() < packet.origlen as usize)
        }
        PcapBlockOwned::NG(_) => return None,
    };
    Some(match interfaces.get(index as usize) {
        Some(interface) => (
            ticks.and_then(|ticks| interface.time(ticks)),
            Ok(Packet { link_type: interface.link_type, data, is_cut }),
        ),
        None => (None, Err(PacketError::UnknownInterface(index))),
    })
}

/// From pcapng's `if_tsresol`: a power of ten or, with the high bit, of two. Zero if too large.
fn ticks_a_second(resolution: u8) -> u64 {
    let base: u64 = if resolution & 0x80 == 0 { 10 } else { 2 };
    base.checked_pow(u32::from(resolution & 0x7f)).unwrap_or(0)
}
