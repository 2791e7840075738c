//! The kind of each value, and the numbers behind names.

use nas_codec::fields::ValueKind;
use nas_codec::message::{Direction, Message};

/// A periodic TRACKING AREA UPDATE REQUEST with the active flag, and a UE network capability of two
/// octets (TS 24.301 8.2.29).
const UPDATE: [u8; 19] =
    [7, 0x48, 0x1b, 11, 0xf6, 0, 0xf1, 0x10, 0x80, 1, 2, 0xc0, 0, 0, 1, 0x58, 2, 0xa0, 0x20];

#[test]
fn a_field_and_its_subfields_have_kinds() {
    let message = Message::decode(&UPDATE, Direction::Uplink).unwrap();
    let definition = |name| message.field(name).unwrap().unwrap().definition();
    assert_eq!(definition("eps-update-type").kind(), ValueKind::Code);
    assert_eq!(definition("eps-update-type").subfield_kind("active-flag"), Some(ValueKind::Flag));
    assert_eq!(definition("ue-network-capability").kind(), ValueKind::Flags);
    assert_eq!(definition("old-guti").kind(), ValueKind::Guti);
    assert_eq!(definition("old-guti").subfield_kind("m-tmsi"), Some(ValueKind::Tmsi));
    assert_eq!(definition("old-guti").subfield_kind("tac"), None);
}

#[test]
fn groups_of_bits_have_numbers() {
    let message = Message::decode(&UPDATE, Direction::Uplink).unwrap();
    let field = |name| message.field(name).unwrap().unwrap();
    assert_eq!(field("eps-update-type").number(), Some(3));
    assert_eq!(field("eps-update-type").subfield_number("active-flag"), Some(1));
    assert_eq!(field("ue-network-capability").subfield_number("uea0"), Some(0));
    assert_eq!(field("old-guti").number(), None);
}
