//! The data of AUTHENTICATE (TS 31.102 7.1.2.1), and of the PIN commands.

use nas_core::host::Challenge;
use nas_core::security::{AuthenticationResult, Key64, Key128, Res};

use crate::Error;
use crate::tlv::{Parts, UNUSED, copy};

pub(crate) const SUCCESS: u8 = 0xdb;
pub(crate) const SYNCH_FAILURE: u8 = 0xdc;

/// The length of a PIN, with its padding, and of an unblocking key.
pub(crate) const PIN_OCTETS: usize = 8;
pub(crate) const SHORTEST_PIN: usize = 4;

/// Codes at least `shortest` digits into the start of `out` (TS 102 221 9.5.1).
pub(crate) fn encode_pin(digits: &[u8], shortest: usize, out: &mut [u8]) -> Result<(), Error> {
    if !(shortest..=PIN_OCTETS).contains(&digits.len()) || !digits.iter().all(u8::is_ascii_digit) {
        return Err(Error::BadPin);
    }
    copy(out, &[UNUSED; PIN_OCTETS]);
    copy(out, digits);
    Ok(())
}

/// RAND, and AUTN if there is one, each behind its length.
pub(crate) fn encode_challenge<'a>(challenge: &Challenge, out: &'a mut [u8; 34]) -> &'a [u8] {
    out.fill(16);
    copy(out.tail_mut(1), &challenge.rand);
    let Some(autn) = &challenge.autn else { return out.head(17) };
    copy(out.tail_mut(18), autn);
    out
}

/// The card's answer to a challenge, if it is one.
pub(crate) fn decode_answer(challenge: &Challenge, data: &[u8]) -> Option<AuthenticationResult> {
    if challenge.autn.is_none() {
        let (sres, rest) = field(data)?;
        let kc = Key64::new(field(rest)?.0.try_into().ok()?);
        return Some(AuthenticationResult::Gsm { sres: sres.try_into().ok()?, kc });
    }
    let (&tag, rest) = data.split_first()?;
    let (first, rest) = field(rest)?;
    match tag {
        // A Kc may follow. The UE derives the same one from CK and IK.
        SUCCESS => {
            let (ck, rest) = field(rest)?;
            let (ik, _) = field(rest)?;
            Some(AuthenticationResult::Success {
                res: Res::new(first)?,
                ck: Key128::new(ck.try_into().ok()?),
                ik: Key128::new(ik.try_into().ok()?),
            })
        }
        SYNCH_FAILURE => Some(AuthenticationResult::SynchFailure { auts: first.try_into().ok()? }),
        _ => None,
    }
}

/// A value behind its length, and what follows it.
pub(crate) fn field(octets: &[u8]) -> Option<(&[u8], &[u8])> {
    let (&length, rest) = octets.split_first()?;
    rest.split_at_checked(length.into())
}
