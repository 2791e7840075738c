//! LLC's unacknowledged frames (TS 44.064), unciphered, on the SAPI of GMM.

const SAPI: u8 = 1;
const UI: u8 = 0xc0;
/// The check sequence covers the whole frame.
const PROTECTED_MODE: u8 = 1;

/// The frame with this sequence number, of which nine bits count.
pub fn frame(number: u16, pdu: &[u8]) -> Vec<u8> {
    let [high, low] = (number << 2 & 0x7fc).to_be_bytes();
    let frame = [&[SAPI, UI | high, low | PROTECTED_MODE], pdu].concat();
    [&frame[..], &check_sequence(&frame)].concat()
}

/// The PDU in a frame, if it is such a frame and intact.
pub fn content(frame: &[u8]) -> Option<&[u8]> {
    let (checked, check) = frame.split_last_chunk()?;
    let [address, control, _, pdu @ ..] = checked else { return None };
    (address & 0xf == SAPI && control & 0xe0 == UI && *check == check_sequence(checked))
        .then_some(pdu)
}

fn check_sequence(octets: &[u8]) -> [u8; 3] {
    let shift = |crc: u32, _| crc >> 1 ^ if crc & 1 == 1 { 0xad_85dd } else { 0 };
    let crc = octets.iter().fold(0xff_ffff, |crc, &octet| (0..8).fold(crc ^ octet as u32, shift));
    let [check @ .., _] = (!crc).to_le_bytes();
    check
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_frame_that_osmo_sgsn_accepted() {
        let mut accepted = [0x01, 0xc0, 0x0d, 0x08, 0x03, 0x55, 0x1c, 0xea];
        assert_eq!(frame(3, &[0x08, 0x03]), accepted);
        assert_eq!(content(&accepted), Some(&[0x08, 0x03][..]));
        accepted[4] ^= 1;
        assert_eq!(content(&accepted), None);
    }
}
