//! Taking the security header off a downlink PDU (TS 24.301 4.4.3.3, 4.4.3.4).

use nas_core::Direction;
use nas_core::facts::Facts;
use nas_core::facts::built::EMERGENCY;
use nas_core::host::Discard;
use nas_core::machine::Registration;
use nas_core::machine::{Check, Verdict};
use nas_core::message::Message;
use nas_core::message::emm::Kind;
use nas_core::security::{
    Ciphering, Engine, HeaderType, Integrity, NasKeys, Pdu, Protection, SecurityError, kdf,
};

use super::security_mode::selected_integrity;
use super::{Security, SecurityContext};
use crate::Emm;

impl Emm {
    /// Checks and deciphers a PDU from the network, giving the plain message and the [`Check`] for
    /// its event. `out` must be as long as `pdu`.
    ///
    /// It changes nothing: a COUNT is used up only when the machine admits the message.
    pub fn unprotect<'o>(
        &self,
        registration: &Registration,
        engine: &mut dyn Engine,
        pdu: &[u8],
        out: &'o mut [u8],
    ) -> Result<(&'o [u8], Check), Discard> {
        let facts: &Facts = registration.as_ref();
        let pdu = Pdu::parse(pdu).map_err(|error| match error {
            SecurityError::TooShort => Discard::Malformed,
            _ => Discard::BadHeader,
        })?;
        let body = out.get_mut(..pdu.body().len()).ok_or(Discard::TooLong)?;
        body.iter_mut().zip(pdu.body()).for_each(|(to, from)| *to = *from);

        let header = pdu.header_type();
        let keys = match header {
            HeaderType::Plain => return Ok((body, Check::PLAIN)),
            HeaderType::Integrity | HeaderType::Ciphered => {
                let context = self.security.current(facts);
                context.map(|context| (context.keys, context.downlink))
            }
            HeaderType::IntegrityNewContext => self.security.keys_of_command(facts, body)?,
            _ => return Err(Discard::BadHeader),
        };
        let mut check = Check::PLAIN;
        (check.header, check.verdict) = (header.number(), Verdict::Failed);
        let passed = match keys {
            Some((keys, expected)) => verify(engine, &pdu, keys, expected)?,
            None => None,
        };
        if let Some(protection) = passed {
            protection.cipher(engine, body).map_err(|_| Discard::IntegrityFailed)?;
            (check.verdict, check.count) = (Verdict::Passed, Some(protection.count()));
        } else if header.is_ciphered() {
            return Err(Discard::IntegrityFailed);
        }
        Ok((body, check))
    }
}

impl Security {
    /// The integrity key that a SECURITY MODE COMMAND claims, and the COUNT expected under it.
    fn keys_of_command(
        &self,
        facts: &Facts,
        body: &[u8],
    ) -> Result<Option<(NasKeys, u32)>, Discard> {
        let Ok(message) = Message::decode(body, Direction::Downlink) else { return Ok(None) };
        let Some(Kind::SecurityModeCommand(command)) = message.emm() else {
            return Err(Discard::BadHeader);
        };
        let mut context = SecurityContext::EMPTY;
        let named = self.named_context(facts, command, &mut context);
        Ok(named.and(selected_integrity(command)).map(|integrity| {
            let key = kdf::k_nas_int(&context.k_asme, integrity);
            (NasKeys::new(Ciphering::Null, key, integrity, key), context.downlink)
        }))
    }
}

/// The protection under which `pdu` passes the integrity check, if it does.
///
/// A used COUNT could never pass, as the estimate lies ahead of it. Trying the last one with this
/// sequence number tells a replay from a forgery, so a replayed command gets no reject.
fn verify(
    engine: &mut dyn Engine,
    pdu: &Pdu<'_>,
    keys: NasKeys,
    expected: u32,
) -> Result<Option<Protection>, Discard> {
    let mut passes = |count: Option<u32>| {
        let protection = Protection::new(pdu.header_type(), Direction::Downlink, count?, keys);
        protection.verify(engine, pdu).ok().map(|()| protection)
    };
    if EMERGENCY && keys.integrity() == Integrity::Null {
        return Ok(passes(pdu.estimate_count(expected).or(pdu.estimate_count(0))));
    }
    if let Some(protection) = passes(pdu.estimate_count(expected)) {
        return Ok(Some(protection));
    }
    let used = pdu.estimate_count(expected.saturating_sub(256)).filter(|count| *count < expected);
    passes(used).map_or(Ok(None), |_| Err(Discard::Replayed))
}
