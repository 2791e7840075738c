//! Hex in the forms that people paste.

use nas_trace::decode::{HexError, HexText};

use crate::octets;

const PDU: &str = "6201c1 0109 09086162636465663031 05010a232f7b 5e0240fe";

fn read(text: impl AsRef<[u8]>) -> Vec<Result<Vec<u8>, HexError>> {
    HexText::new(text.as_ref()).map(|line| line.unwrap().octets).collect()
}

#[test]
fn every_form_gives_the_same_octets() {
    let each = |form: &dyn Fn(u8) -> String, between| {
        octets(PDU).into_iter().map(form).collect::<Vec<_>>().join(between)
    };
    let forms = [
        format!("0x{}", PDU.replace(' ', "")),
        format!("\u{feff}# a comment\r\n\r\n  {}  // another\r\n", PDU.to_uppercase()),
        each(&|octet| format!("{octet:02x}"), ":"),
        each(&|octet| format!("{octet:02X}"), "-"),
        each(&|octet| format!("{octet:02x}"), "\u{a0}"),
        each(&|octet| format!("{octet:#04x}"), ""),
        format!("[{}]", each(&|octet| format!("{octet:#x}"), ", ")),
        format!("\"{}\"", each(&|octet| format!("\\x{octet:02x}"), "")),
        format!("static const uint8_t pdu[] = {{\n{} /* end */\n}};", each(&|o| format!("{o:#04x}"), ",\n")),
        // Wireshark, with and without its column of characters.
        "0000   62 01 c1 01 09 09 08 61 62 63 64 65 66 30 31 05   b......abcdef01.\n\
         0010   01 0a 23 2f 7b 5e 02 40 fe                        ..#/{^.@."
            .into(),
        "0000  62 01 c1 01 09 09 08 61  62 63 64 65 66 30 31 05\n0010  01 0a 23 2f 7b 5e 02 40  fe".into(),
        // xxd, hexdump -C, od -Ax -tx1 and tcpdump -x.
        "00000000: 6201 c101 0909 0861 6263 6465 6630 3105  b......abcdef01.\n\
         00000010: 010a 232f 7b5e 0240 fe                   ..#/{^.@."
            .into(),
        "00000000  62 01 c1 01 09 09 08 61  62 63 64 65 66 30 31 05  |b......abcdef01.|\n\
         00000010  01 0a 23 2f 7b 5e 02 40  fe                       |..#/{^.@.|\n00000019"
            .into(),
        "000000 62 01 c1 01 09 09 08 61 62 63 64 65 66 30 31 05\n000010 01 0a 23 2f 7b 5e 02 40 fe\n000019".into(),
        "\t0x0000:  6201 c101 0909 0861 6263 6465 6630 3105\n\t0x0010:  010a 232f 7b5e 0240 fe".into(),
    ];
    for form in forms {
        assert_eq!(read(&form), [Ok(octets(PDU))], "{form}");
        let twice = format!("{form}\n{form}\n0754 a1").replace('\n', "\r");
        assert_eq!(read(twice), [PDU, PDU, "0754a1"].map(|pdu| Ok(octets(pdu))), "{form}");
    }
}

#[test]
fn utf_16_is_read_in_both_byte_orders() {
    for order in [u16::to_le_bytes, u16::to_be_bytes] {
        let file: Vec<u8> = "\u{feff}0754\r\n075501\r\n".encode_utf16().flat_map(order).collect();
        assert_eq!(read(file), [Ok(octets("0754")), Ok(octets("075501"))]);
    }
}

#[test]
fn a_column_of_characters_that_looks_like_hex_is_not_read_as_hex() {
    let dump = "0000   07 63 02 31   .c.1\n0004   61 62         ab";
    assert_eq!(read(dump), [Ok(octets("076302316162"))]);
}

#[test]
fn a_star_repeats_the_line_before() {
    let dump = "000000 07 54 00 00\n000004 00 00 00 00\n*\n000010 00\n000011";
    assert_eq!(read(dump), [Ok([&[0x07, 0x54][..], &[0; 15]].concat())]);
}

#[test]
fn a_mistake_is_never_guessed_at() {
    assert_eq!(read("07 5 01"), [Err(HexError::OddDigits(4))]);
    assert_eq!(read("07 55 O1"), [Err(HexError::NotHex('O', 7))]);
    assert_eq!(read("0000  07 55 0l"), [Err(HexError::NotHex('l', 14))]);
    assert_eq!(read("0000  07 55\n0010  01"), [Err(HexError::Offset { found: 16, expected: 2 })]);
    assert_eq!(read("000000 07\n*\nffffff  01").len(), 1);
}
