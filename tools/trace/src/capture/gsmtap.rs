//! GSMTAP version 2, the framing of modem logs and of Osmocom.

use nas_core::Direction;

use super::{PacketError, Sink, link};

const VERSION: u8 = 2;
/// In the high octet of the ARFCN.
const UPLINK: u8 = 0x40;

const UM: u8 = 1;
const ABIS: u8 = 2;
const GB_LLC: u8 = 8;
const UMTS_RLC_MAC: u8 = 11;
const UMTS_RRC: u8 = 12;
const LTE_RRC: u8 = 13;
const LTE_MAC: u8 = 14;
const LTE_MAC_FRAMED: u8 = 15;
const QUALCOMM_DIAG: u8 = 17;
const LTE_NAS: u8 = 18;

pub(super) fn read(data: &[u8], sink: &mut Sink<'_>) -> Result<(), PacketError> {
    const CUT_SHORT: PacketError = PacketError::CutShort("GSMTAP header");
    let &[version, words, kind, _, arfcn, .., channel] =
        data.first_chunk::<13>().ok_or(CUT_SHORT)?;
    if version != VERSION {
        sink.unreached.count("in another version of GSMTAP");
        return Ok(());
    }
    let payload = data.get(usize::from(words) * 4..).ok_or(CUT_SHORT)?;
    let direction = if arfcn & UPLINK == 0 { Direction::Downlink } else { Direction::Uplink };
    match (kind, channel) {
        (LTE_NAS, _) => (sink.found)((payload, Some(direction))),
        // The broadcast and common channels of GSM.
        (UM | ABIS, 1..=5) => {}
        (ABIS, _) => link::read_layer_3(payload, Some(direction), sink),
        // Only the dedicated control channels carry NAS.
        (UMTS_RRC, 0 | 1) | (LTE_RRC, 1 | 3 | 15 | 17) => sink.unreached.count("inside RRC"),
        (UM | GB_LLC | UMTS_RLC_MAC | LTE_MAC | LTE_MAC_FRAMED, _) => {
            sink.unreached.count("in frames of the link layer");
        }
        (QUALCOMM_DIAG, _) => sink.unreached.count("in diagnostic logs"),
        _ => {}
    }
    Ok(())
}
