//! EPS security contexts, and which of them are kept (TS 24.301 4.4.2, 4.4.3).

use nas_core::Direction;
use nas_core::facts::built::EMERGENCY;
use nas_core::facts::{Facts, GSM_UMTS};
use nas_core::ie::KeySetId;
use nas_core::runtime::sleep::{Fault, Persist, Tape, Value};
use nas_core::security::{
    Ciphering, HeaderType, Integrity, Key128, Key256, MAX_COUNT, NasKeys, Protection, kdf, wipe,
};
use zeroize::Zeroize;

use crate::Emm;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(C)] // The nearest fields take the least flash to reach.
pub(crate) struct SecurityContext {
    /// "No key is available" once the context has ended.
    pub id: KeySetId,
    /// Both algorithms are null while it is partial: no security mode command has taken it into use.
    pub ciphering: Ciphering,
    pub integrity: Integrity,
    /// The COUNT of the next uplink message.
    pub uplink: u32,
    /// The lowest downlink COUNT that has not been accepted.
    pub downlink: u32,
    pub k_asme: Key256,
}

impl Zeroize for SecurityContext {
    fn zeroize(&mut self) {
        self.k_asme.zeroize();
    }
}

impl SecurityContext {
    pub const EMPTY: Self = Self::partial(KeySetId::NONE, Key256::new([0; 32]));

    pub const fn partial(id: KeySetId, k_asme: Key256) -> Self {
        let (ciphering, integrity) = (Ciphering::Null, Integrity::Null);
        Self { id, ciphering, integrity, uplink: 0, downlink: 0, k_asme }
    }

    /// Whether it has an integrity algorithm: it is neither partial nor under EIA0.
    pub fn has_integrity(&self) -> bool {
        self.integrity != Integrity::Null
    }

    /// Of a context in use: whether it is under EIA0, which anyone may set up for an emergency.
    #[inline]
    pub fn is_null(&self) -> bool {
        EMERGENCY && !self.has_integrity()
    }

    /// Whether its eKSI and K_ASME are deleted, so that only its NAS keys are left.
    pub fn has_ended(&self) -> bool {
        self.id.is_none()
    }

    /// Whether keys for 2G and 3G may be derived from it.
    pub fn can_be_mapped(&self) -> bool {
        !self.is_null() && !self.has_ended()
    }

    pub fn is_full_native(&self) -> bool {
        !self.id.is_mapped() && self.has_integrity() && !self.has_ended()
    }

    pub fn is_exhausted(&self) -> bool {
        self.uplink > MAX_COUNT
    }

    /// Takes the next uplink COUNT. Only under EIA0 does it wrap around (4.4.3.5).
    pub fn take_count(&mut self) -> Option<u32> {
        if self.is_exhausted() {
            return None;
        }
        let count = self.uplink;
        self.uplink = if self.is_null() { (count + 1) & MAX_COUNT } else { count + 1 };
        Some(count)
    }

    /// Whether a downlink COUNT is still unused (4.4.3.2). An unknown one is taken on trust.
    pub fn is_fresh(&self, count: Option<u32>) -> bool {
        self.is_null() || count.is_none_or(|count| count >= self.downlink)
    }

    /// Records the COUNT of a message that has passed the integrity check (4.4.3.3).
    pub fn accept(&mut self, count: Option<u32>) {
        if let Some(count) = count {
            let next = count.saturating_add(1);
            self.downlink = if self.is_null() { next & MAX_COUNT } else { next };
        }
    }
}

/// The two contexts a UE holds. The current one is never partial, and the other is always native.
/// Empty a slot with `wipe`, never by assignment or `take`, and change the current one only by the
/// verbs below.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Contexts {
    pub current: Option<SecurityContext>,
    pub non_current: Option<SecurityContext>,
    /// The NAS keys of the current one.
    keys: Option<NasKeys>,
    /// The integrity key that has just verified a SECURITY MODE COMMAND, until that is handled.
    pub verified_key: Option<Key128>,
}

impl Drop for Contexts {
    fn drop(&mut self) {
        self.delete_both();
    }
}

impl Contexts {
    /// Whether any context has not ended.
    pub fn has_keys(&self) -> bool {
        self.non_current.is_some() || self.current.as_ref().is_some_and(|it| !it.has_ended())
    }

    pub const NONE: Self =
        Self { current: None, non_current: None, keys: None, verified_key: None };

    pub fn keys(&self) -> Option<&NasKeys> {
        self.keys.as_ref()
    }

    /// The protection of the next uplink message, which takes its COUNT.
    pub fn protect_next(&mut self, header: HeaderType) -> Option<Protection> {
        let count = self.current.as_mut()?.take_count()?;
        Some(Protection::new(header, Direction::Uplink, count, self.keys?))
    }

    /// A context takes the place of the current one.
    pub fn make_current(&mut self, context: &SecurityContext) {
        self.current = Some(*context);
        self.derive_keys();
    }

    fn derive_keys(&mut self) {
        if let Some(it) = &self.current {
            let k_nas_enc = kdf::k_nas_enc(&it.k_asme, it.ciphering);
            let k_nas_int =
                self.verified_key.unwrap_or_else(|| kdf::k_nas_int(&it.k_asme, it.integrity));
            self.keys = Some(NasKeys::new(it.ciphering, k_nas_enc, it.integrity, k_nas_int));
        }
    }

    /// A new mapped context becomes current, and a native one that was steps back.
    pub fn use_mapped(&mut self, mapped: &SecurityContext) {
        if self.current.as_ref().is_some_and(SecurityContext::is_full_native) {
            self.non_current = self.current;
        }
        self.make_current(mapped);
    }

    pub fn delete_current(&mut self) {
        wipe(&mut self.current);
        wipe(&mut self.keys);
    }

    fn delete_both(&mut self) {
        self.delete_current();
        wipe(&mut self.non_current);
    }

    /// The full native context that a mapped one has displaced.
    #[inline]
    pub fn displaced(&self) -> Option<&SecurityContext> {
        self.non_current.as_ref().filter(|context| GSM_UMTS && context.is_full_native())
    }

    /// Deletes the eKSI and K_ASME of the current context. Its NAS keys last until `drop_ended`,
    /// for what is still to be sent on a secure connection.
    pub fn end_current(&mut self) {
        if let Some(context) = &mut self.current {
            context.id = KeySetId::NONE;
            context.k_asme.zeroize();
        }
    }

    /// Wipes what is left of a context that has ended.
    pub fn drop_ended(&mut self) {
        if self.current.as_ref().is_some_and(SecurityContext::has_ended) {
            self.return_to_native();
        }
    }

    /// Deletes the current context. A full native one that had stepped back takes its place.
    pub fn return_to_native(&mut self) {
        self.delete_current();
        if self.displaced().is_some() {
            // A command's key is not this context's.
            wipe(&mut self.verified_key);
            self.current = self.non_current;
            wipe(&mut self.non_current);
            self.derive_keys();
        }
    }

    /// On deregistration only a full native context is kept, and it becomes the current one.
    pub fn keep_native(&mut self) {
        let is_native = self.current.as_ref().is_some_and(SecurityContext::is_full_native);
        if is_native || self.displaced().is_none() {
            wipe(&mut self.non_current);
        }
        if self.current.is_none() {
            self.return_to_native();
        } else if !is_native {
            self.end_current();
        }
    }

    fn full_native(&self) -> Option<&SecurityContext> {
        self.current.as_ref().filter(|context| context.is_full_native()).or(self.displaced())
    }
}

/// The full native context, as it is kept over switch-off (TS 24.301 annex C).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct StoredContext {
    /// The eKSI.
    pub id: KeySetId,
    /// K_ASME.
    pub k_asme: Key256,
    /// The ciphering algorithm.
    pub ciphering: Ciphering,
    /// The integrity algorithm.
    pub integrity: Integrity,
    /// The COUNT of the next uplink message.
    pub uplink_count: u32,
    /// One above the highest downlink COUNT accepted.
    pub downlink_count: u32,
}

impl Emm {
    /// The full native context, current or not.
    // Out of line, the copy of the key links `memmove` into firmware, at 1.5 KiB.
    #[inline(always)]
    pub fn stored_context(&self) -> Option<StoredContext> {
        let context = self.security.contexts.full_native()?;
        Some(StoredContext {
            id: context.id,
            k_asme: context.k_asme,
            ciphering: context.ciphering,
            integrity: context.integrity,
            uplink_count: context.uplink,
            downlink_count: context.downlink,
        })
    }

    /// NH from the current K_ASME (TS 33.401 A.4).
    pub fn next_hop(&self, previous: &Key256) -> Option<Key256> {
        let context = self.security.contexts.current.as_ref()?;
        (!context.has_ended()).then(|| kdf::next_hop(&context.k_asme, previous))
    }

    /// How many keys the contexts hold: K_ASME is one, and the pair of NAS keys another.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn held_keys(&self) -> u8 {
        let Contexts { current, non_current, .. } = &self.security.contexts;
        let keys = |context: &SecurityContext| if context.has_ended() { 1 } else { 2 };
        current.as_ref().map_or(0, keys) + non_current.as_ref().map_or(0, keys)
    }

    /// Deletes both contexts at once. There must be no connection that they protect.
    pub fn delete_contexts(&mut self, facts: &mut Facts) {
        self.security.contexts.delete_both();
        facts.delete_eps_keys();
    }

    /// Makes a stored context the only one, unless it is not one that could have been stored.
    pub fn restore_context(&mut self, facts: &mut Facts, stored: StoredContext) {
        let context = SecurityContext {
            id: stored.id,
            k_asme: stored.k_asme,
            ciphering: stored.ciphering,
            integrity: stored.integrity,
            uplink: stored.uplink_count,
            downlink: stored.downlink_count,
        };
        let contexts = &mut self.security.contexts;
        contexts.delete_both();
        if context.is_full_native() && !context.is_exhausted() {
            contexts.make_current(&context);
            facts.store_eps_keys();
        }
    }
}

/// The NAS keys are derived again.
impl Persist for Contexts {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        tape.group(&mut |tape| {
            self.current.persist(tape);
            self.non_current.persist(tape);
        });
        if tape.is_loading() {
            wipe(&mut self.keys);
            self.derive_keys();
        }
    }
}

impl Persist for SecurityContext {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let Self { id, ciphering, integrity, uplink, downlink, k_asme } = self;
        tape.group(&mut |tape| {
            id.persist(tape);
            let eea =
                Ciphering::from_number(tape.octet(ciphering.number())).filter(|it| it.is_built());
            let eia =
                Integrity::from_number(tape.octet(integrity.number())).filter(|it| it.is_built());
            k_asme.persist(tape);
            uplink.persist(tape);
            downlink.persist(tape);
            tape.require(eea.is_some() && eia.is_some(), Fault::Mismatch);
            tape.put(ciphering, eea);
            tape.put(integrity, eia);
        });
    }
}

impl Value for SecurityContext {
    fn blank() -> Self {
        Self::EMPTY
    }
}
