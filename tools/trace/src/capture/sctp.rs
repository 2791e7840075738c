//! The user messages of SCTP (RFC 9260), put together from their fragments.

use super::{PacketError, Sink, Unreached, s1ap};

const DATA: u8 = 0;
const INTERLEAVED_DATA: u8 = 64;
const BEGINNING: u8 = 0x02;
const ENDING: u8 = 0x01;

const S1AP_PAYLOAD: u32 = 18;
const S1AP_PORT: u16 = 36412;

/// How many messages may be in pieces at once, and how long one may grow.
const MAX_PARTIAL: usize = 64;
const MAX_MESSAGE: usize = 256 << 10;

const INCOMPLETE: &str = "in SCTP fragments that never came whole";

/// The two ports and the verification tag, which tell one way of one association.
type Flow = [u8; 8];

struct Partial {
    flow: Flow,
    next_tsn: u32,
    message: Vec<u8>,
}

/// The messages whose last fragment is still to come, oldest first.
#[derive(Default)]
pub(super) struct Fragments(Vec<Partial>);

impl Fragments {
    pub fn abandon_all(&mut self, unreached: &mut Unreached) {
        self.0.drain(..).for_each(|_| unreached.count(INCOMPLETE));
    }

    /// Returns the message that this fragment completes. Fragments have consecutive TSNs.
    fn add(&mut self, flow: Flow, chunk: &Chunk<'_>, unreached: &mut Unreached) -> Option<Vec<u8>> {
        let awaits = |partial: &Partial| (partial.flow, partial.next_tsn) == (flow, chunk.tsn);
        let mut message = match self.0.iter().position(awaits) {
            _ if chunk.flags & BEGINNING != 0 => Vec::new(),
            Some(index) if self.0[index].message.len() < MAX_MESSAGE => {
                self.0.remove(index).message
            }
            _ => {
                unreached.count(INCOMPLETE);
                return None;
            }
        };
        message.extend_from_slice(chunk.data);
        if chunk.flags & ENDING != 0 {
            return Some(message);
        }
        if self.0.len() == MAX_PARTIAL {
            self.0.remove(0);
            unreached.count(INCOMPLETE);
        }
        self.0.push(Partial { flow, next_tsn: chunk.tsn.wrapping_add(1), message });
        None
    }
}

struct Chunk<'a> {
    flags: u8,
    tsn: u32,
    payload_protocol: u32,
    data: &'a [u8],
}

impl<'a> Chunk<'a> {
    fn read(chunk: &'a [u8]) -> Option<Self> {
        let (header, data) = chunk.split_first_chunk::<16>()?;
        let word = |index: usize| u32::from_be_bytes(header.as_chunks().0[index]);
        Some(Self { flags: header[1], tsn: word(1), payload_protocol: word(3), data })
    }
}

/// A fault in one chunk does not keep the others from being read.
pub(super) fn read(packet: &[u8], sink: &mut Sink<'_>) -> Result<(), PacketError> {
    const CUT_SHORT: PacketError = PacketError::CutShort("SCTP");
    let (&[flow @ .., _, _, _, _], mut rest) = packet.split_first_chunk::<12>().ok_or(CUT_SHORT)?;
    let is_s1ap_port = flow.as_chunks().0[..2].contains(&S1AP_PORT.to_be_bytes());
    let mut result = Ok(());
    while let Some(&[kind, _, high, low]) = rest.first_chunk() {
        let length = usize::from(u16::from_be_bytes([high, low]));
        let chunk = rest.get(..length).filter(|_| length >= 4).ok_or(CUT_SHORT)?;
        rest = rest.get(length.next_multiple_of(4)..).unwrap_or_default();
        match kind {
            DATA => {
                let chunk = Chunk::read(chunk).ok_or(CUT_SHORT)?;
                // Some stacks leave the payload protocol at zero, or in the wrong byte order.
                let protocols = [chunk.payload_protocol, chunk.payload_protocol.swap_bytes()];
                if is_s1ap_port || protocols.contains(&S1AP_PAYLOAD) {
                    result = result.and(read_data(flow, &chunk, sink));
                } else {
                    sink.unreached.count("in SCTP that is not S1AP");
                }
            }
            INTERLEAVED_DATA => sink.unreached.count("in interleaved SCTP"),
            _ => {}
        }
    }
    result
}

fn read_data(flow: Flow, chunk: &Chunk<'_>, sink: &mut Sink<'_>) -> Result<(), PacketError> {
    if chunk.flags & (BEGINNING | ENDING) == BEGINNING | ENDING {
        return s1ap::read(chunk.data, sink);
    }
    let message = sink.fragments.add(flow, chunk, sink.unreached);
    message.map_or(Ok(()), |message| s1ap::read(&message, sink))
}
