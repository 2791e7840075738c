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
    Ciphering, Engine, HeaderType, Integrity, Key128, NasKeys, Pdu, Protection, SecurityError, kdf,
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
        self.security.unprotect(registration.as_ref(), engine, pdu, out, &mut None)
    }

    /// The same for a PDU that is the very next event. The key of a SECURITY MODE COMMAND is kept for
    /// that event, which spares deriving it again.
    pub fn unprotect_next<'o>(
        &mut self,
        facts: &Facts,
        engine: &mut dyn Engine,
        pdu: &[u8],
        out: &'o mut [u8],
    ) -> Result<(&'o [u8], Check), Discard> {
        let mut key = None;
        let plain = self.security.unprotect(facts, engine, pdu, out, &mut key)?;
        if let Some(key) = key {
            self.security.contexts.verified_key = Some(key);
        }
        Ok(plain)
    }
}

impl Security {
    /// `command_key` gets the integrity key of a SECURITY MODE COMMAND.
    fn unprotect<'o>(
        &self,
        facts: &Facts,
        engine: &mut dyn Engine,
        pdu: &[u8],
        out: &'o mut [u8],
        command_key: &mut Option<Key128>,
    ) -> Result<(&'o [u8], Check), Discard> {
        let pdu = Pdu::parse(pdu).map_err(|error| match error {
            SecurityError::TooShort => Discard::Malformed,
            _ => Discard::BadHeader,
        })?;
        let body = out.get_mut(..pdu.body().len()).ok_or(Discard::TooLong)?;
        body.iter_mut().zip(pdu.body()).for_each(|(to, from)| *to = *from);

        let header = pdu.header_type();
        let claimed;
        let keys = match header {
            HeaderType::Plain => return Ok((body, Check::PLAIN)),
            HeaderType::Integrity | HeaderType::Ciphered => {
                let expected = self.current(facts).map(|context| context.downlink);
                self.contexts.keys().zip(expected)
            }
            HeaderType::IntegrityNewContext => {
                claimed = self.keys_of_command(facts, body, command_key)?;
                claimed.as_ref().map(|(keys, expected)| (keys, *expected))
            }
            _ => return Err(Discard::BadHeader),
        };
        let mut check = Check::PLAIN;
        check.header = header.number();
        check.verdict = Verdict::Failed;
        if let Some((keys, expected)) = keys
            && let Some(count) = verify(engine, &pdu, keys, expected)?
        {
            let protection = protection(&pdu, keys, count);
            protection.cipher(engine, body).map_err(|_| Discard::IntegrityFailed)?;
            check.verdict = Verdict::Passed;
            check.count = Some(count);
        } else if header.is_ciphered() {
            return Err(Discard::IntegrityFailed);
        }
        Ok((body, check))
    }

    /// The integrity key that a SECURITY MODE COMMAND claims, and the COUNT expected under it.
    fn keys_of_command(
        &self,
        facts: &Facts,
        body: &[u8],
        command_key: &mut Option<Key128>,
    ) -> Result<Option<(NasKeys, u32)>, Discard> {
        let Ok(message) = Message::decode(body, Direction::Downlink) else { return Ok(None) };
        let Some(Kind::SecurityModeCommand(command)) = message.emm() else {
            return Err(Discard::BadHeader);
        };
        let mut context = SecurityContext::EMPTY;
        let named = self.named_context(facts, command, &mut context);
        Ok(named.and(selected_integrity(command)).map(|integrity| {
            let key = *command_key.insert(kdf::k_nas_int(&context.k_asme, integrity));
            (NasKeys::new(Ciphering::Null, key, integrity, key), context.downlink)
        }))
    }
}

fn protection(pdu: &Pdu<'_>, keys: &NasKeys, count: u32) -> Protection {
    Protection::new(pdu.header_type(), Direction::Downlink, count, *keys)
}

/// The COUNT with which `pdu` passes the integrity check, if it does.
///
/// A used COUNT could never pass, as the estimate lies ahead of it. Trying the last one with this
/// sequence number tells a replay from a forgery, so a replayed command gets no reject.
fn verify(
    engine: &mut dyn Engine,
    pdu: &Pdu<'_>,
    keys: &NasKeys,
    expected: u32,
) -> Result<Option<u32>, Discard> {
    let mut passes = |count: u32| protection(pdu, keys, count).verify(engine, pdu).is_ok();
    let next = pdu.estimate_count(expected);
    if EMERGENCY && keys.integrity() == Integrity::Null {
        // 4.4.4.1: everything passes, and the COUNT wraps around.
        return Ok(next.or(pdu.estimate_count(0)));
    }
    if next.is_some_and(&mut passes) {
        return Ok(next);
    }
    let used = pdu.estimate_count(expected.saturating_sub(256));
    if used.is_some_and(|count| count < expected && passes(count)) {
        return Err(Discard::Replayed);
    }
    Ok(None)
}
