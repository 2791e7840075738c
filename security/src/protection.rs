//! Protecting one EPS NAS message, and the reverse (TS 24.301 4.4.3 to 4.4.5).

use zeroize::Zeroize;

use crate::header::EMM;
use crate::{
    Ciphering, Engine, HeaderType, Inputs, Integrity, Key128, Key256, Pdu, SecurityError, kdf,
};
use nas_codec::Direction;

const CONTROL_PLANE_SERVICE_REQUEST: u8 = 0x4d;
const ESM_MESSAGE_CONTAINER: u8 = 0x78;
const NAS_MESSAGE_CONTAINER: u8 = 0x67;

/// The selected NAS algorithms, each with its key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct NasKeys {
    ciphering: Ciphering,
    integrity: Integrity,
    k_nas_enc: Key128,
    k_nas_int: Key128,
}

impl NasKeys {
    /// Keys that are already derived.
    pub const fn new(
        ciphering: Ciphering,
        k_nas_enc: Key128,
        integrity: Integrity,
        k_nas_int: Key128,
    ) -> Self {
        Self { ciphering, integrity, k_nas_enc, k_nas_int }
    }

    /// Derives the keys for these algorithms.
    pub fn derive(k_asme: &Key256, ciphering: Ciphering, integrity: Integrity) -> Self {
        let k_nas_enc = kdf::k_nas_enc(k_asme, ciphering);
        Self::new(ciphering, k_nas_enc, integrity, kdf::k_nas_int(k_asme, integrity))
    }

    /// The ciphering algorithm.
    pub const fn ciphering(&self) -> Ciphering {
        self.ciphering
    }

    /// The integrity algorithm.
    pub const fn integrity(&self) -> Integrity {
        self.integrity
    }
}

impl Zeroize for NasKeys {
    fn zeroize(&mut self) {
        self.k_nas_enc.zeroize();
        self.k_nas_int.zeroize();
    }
}

/// All that is needed to protect one message, or to check and decipher it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Protection {
    header_type: HeaderType,
    direction: Direction,
    count: u32,
    keys: NasKeys,
}

impl Protection {
    /// For the message with this NAS COUNT. A sender must never use a COUNT twice with one key.
    pub const fn new(
        header_type: HeaderType,
        direction: Direction,
        count: u32,
        keys: NasKeys,
    ) -> Self {
        Self { header_type, direction, count, keys }
    }

    /// The security header type.
    pub const fn header_type(&self) -> HeaderType {
        self.header_type
    }

    /// Which way the message goes.
    pub const fn direction(&self) -> Direction {
        self.direction
    }

    /// The NAS COUNT.
    pub const fn count(&self) -> u32 {
        self.count
    }

    /// The algorithms and their keys.
    pub const fn keys(&self) -> &NasKeys {
        &self.keys
    }

    /// Writes the PDU that carries `plain` to the start of `out`, and returns it.
    ///
    /// A SERVICE REQUEST comes as its four octets with the key set identifier in place; its
    /// sequence number and short MAC are filled in.
    pub fn protect<'a>(
        &self,
        engine: &mut dyn Engine,
        plain: &[u8],
        out: &'a mut [u8],
    ) -> Result<&'a [u8], SecurityError> {
        let pdu = place(plain, self.header_type.header_length(), out)?;
        self.protect_in_place(engine, pdu)?;
        Ok(pdu)
    }

    /// As [`protect`](Self::protect), with one buffer: `pdu` is [`HeaderType::header_length`]
    /// octets of room, then the plain message to its end. After an error, do not send it.
    pub fn protect_in_place(
        &self,
        engine: &mut dyn Engine,
        pdu: &mut [u8],
    ) -> Result<(), SecurityError> {
        let first = self.header_type.number() << 4 | EMM;
        match (self.header_type, pdu) {
            (HeaderType::Plain, _) => {}
            (HeaderType::ServiceRequest, [header, second, high, low]) if *header == first => {
                *second = *second & 0xe0 | self.count as u8 & 0x1f;
                [_, _, *high, *low] = self.mac(engine, &[first, *second])?;
            }
            (HeaderType::ServiceRequest, _) => return Err(SecurityError::WrongMessage),
            (_, [header, a, b, c, d, signed @ ..]) => {
                let (sequence_number, body) =
                    signed.split_first_mut().ok_or(SecurityError::TooShort)?;
                (*header, *sequence_number) = (first, self.count as u8);
                self.cipher(engine, body)?;
                [*a, *b, *c, *d] = self.mac(engine, signed)?;
            }
            _ => return Err(SecurityError::TooShort),
        }
        Ok(())
    }

    /// Verifies `pdu`, writes its plain message to the start of `out`, and returns that.
    pub fn unprotect<'a>(
        &self,
        engine: &mut dyn Engine,
        pdu: &Pdu<'_>,
        out: &'a mut [u8],
    ) -> Result<&'a [u8], SecurityError> {
        self.verify(engine, pdu)?;
        let plain = place(pdu.body(), 0, out)?;
        self.cipher(engine, plain)?;
        Ok(plain)
    }

    /// The integrity check alone. A plain PDU never passes. Under EIA0 any other does
    /// (TS 24.301 4.4.4.1).
    pub fn verify(&self, engine: &mut dyn Engine, pdu: &Pdu<'_>) -> Result<(), SecurityError> {
        if pdu.header_type() != self.header_type || self.header_type == HeaderType::Plain {
            return Err(SecurityError::WrongMessage);
        }
        if self.keys.integrity == Integrity::Null {
            return Ok(());
        }
        // A short MAC is the end of the full one. The time taken does not tell where they differ.
        let expected = self.mac(engine, pdu.signed())?;
        let pairs = pdu.mac().iter().rev().zip(expected.iter().rev());
        match pairs.fold(0, |difference, (a, b)| difference | (a ^ b)) {
            0 => Ok(()),
            _ => Err(SecurityError::WrongMac),
        }
    }

    /// Ciphers or deciphers, in place, as much of `body` as the header type says.
    pub fn cipher(&self, engine: &mut dyn Engine, body: &mut [u8]) -> Result<(), SecurityError> {
        let secret = match self.header_type {
            HeaderType::Ciphered | HeaderType::CipheredNewContext => body,
            HeaderType::PartlyCiphered => container(body).ok_or(SecurityError::WrongMessage)?,
            _ => return Ok(()),
        };
        match self.keys.ciphering {
            Ciphering::Null => Ok(()),
            algorithm => engine.cipher(algorithm, &self.inputs(&self.keys.k_nas_enc), secret),
        }
    }

    /// The MAC of these very octets.
    pub fn mac(&self, engine: &mut dyn Engine, signed: &[u8]) -> Result<[u8; 4], SecurityError> {
        match self.keys.integrity {
            Integrity::Null => Ok([0; 4]),
            algorithm => engine.mac(algorithm, &self.inputs(&self.keys.k_nas_int), signed),
        }
    }

    fn inputs<'a>(&self, key: &'a Key128) -> Inputs<'a> {
        Inputs::new(key, self.count, 0, self.direction)
    }
}

/// Copies `octets` into `out` after `room` octets, and returns `out` up to their end.
fn place<'a>(octets: &[u8], room: usize, out: &'a mut [u8]) -> Result<&'a mut [u8], SecurityError> {
    let used = out.get_mut(..room + octets.len()).ok_or(SecurityError::BufferTooSmall)?;
    for (to, from) in used.get_mut(room..).unwrap_or_default().iter_mut().zip(octets) {
        *to = *from;
    }
    Ok(used)
}

/// The value of the container in a CONTROL PLANE SERVICE REQUEST, which is its first optional
/// IE (TS 24.301 8.2.33). One with both containers is refused: 4.4.5 ciphers one or the other,
/// and the second would go out in the clear.
fn container(message: &mut [u8]) -> Option<&mut [u8]> {
    let [EMM, CONTROL_PLANE_SERVICE_REQUEST, _, optional @ ..] = message else { return None };
    let (length, rest) = match optional {
        [ESM_MESSAGE_CONTAINER, high, low, rest @ ..] => (u16::from_be_bytes([*high, *low]), rest),
        [NAS_MESSAGE_CONTAINER, length, rest @ ..] => (u16::from(*length), rest),
        _ => return None,
    };
    match rest.split_at_mut_checked(length.into())? {
        (_, [ESM_MESSAGE_CONTAINER | NAS_MESSAGE_CONTAINER, ..]) => None,
        (value, _) => Some(value),
    }
}
