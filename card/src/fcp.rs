//! What the card says of a file that is selected (TS 102 221 11.1.1.3).

use crate::tlv::{Objects, find};

pub(crate) const TEMPLATE: u8 = 0x62;
pub(crate) const FILE_SIZE: u8 = 0x80;
pub(crate) const DESCRIPTOR: u8 = 0x82;
pub(crate) const PIN_STATUS: u8 = 0xc6;
const ENABLED_PINS: u8 = 0x90;
const USAGE_QUALIFIER: u8 = 0x95;
const KEY_REFERENCE: u8 = 0x83;
const USE_FOR_VERIFICATION: u8 = 0x08;

/// Key references (TS 102 221 9.5.1).
pub(crate) const FIRST_PIN: u8 = 0x01;
const LAST_PIN: u8 = 0x08;
const UNIVERSAL_PIN: u8 = 0x11;

/// An offset has 15 bits (TS 102 221 11.1.3.2).
const MAX_SIZE: u16 = 0x7fff;

/// The structure and size of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Shape {
    Transparent { size: u16 },
    Records { length: u8, count: u8 },
}

impl Shape {
    pub(crate) fn decode(response: &[u8]) -> Option<Self> {
        let template = find(response, TEMPLATE)?;
        match *find(template, DESCRIPTOR)? {
            [kind, _, 0, length, count] if kind & 0x07 == 0x02 => {
                Some(Self::Records { length, count })
            }
            [kind, ..] if kind & 0x07 == 0x01 => {
                let mut size = 0u16;
                for &octet in find(template, FILE_SIZE)? {
                    size = size.saturating_mul(256).saturating_add(octet.into());
                }
                Some(Self::Transparent { size: size.min(MAX_SIZE) })
            }
            _ => None,
        }
    }
}

/// The key reference of the PIN that guards an application, or `None` if that is disabled
/// (TS 102 221 9.5.2). A card that does not say is taken to need its first PIN.
pub(crate) fn enabled_pin(response: &[u8]) -> Option<u8> {
    let template = find(response, TEMPLATE).and_then(|template| find(template, PIN_STATUS));
    let template = template.unwrap_or_default();
    let Some(enabled) = find(template, ENABLED_PINS) else { return Some(FIRST_PIN) };
    let mut universal = None;
    let mut is_used = true;
    let mut index = 0;
    for object in Objects(template) {
        match object {
            (USAGE_QUALIFIER, [usage]) => is_used = usage & USE_FOR_VERIFICATION != 0,
            (KEY_REFERENCE, &[reference]) => {
                let bits = enabled.get(index / 8).unwrap_or(&0);
                if is_used && bits & 0x80 >> (index % 8) != 0 {
                    match reference {
                        FIRST_PIN..=LAST_PIN => return Some(reference),
                        UNIVERSAL_PIN => universal = Some(reference),
                        _ => {}
                    }
                }
                is_used = true;
                index += 1;
            }
            _ => {}
        }
    }
    universal
}
