//! EPS security contexts, and which of them are kept (TS 24.301 4.4.2, 4.4.3).

use nas_core::Direction;
use nas_core::ie::KeySetId;
use nas_core::security::{
    Ciphering, HeaderType, Integrity, Key256, MAX_COUNT, NasKeys, Protection,
};

use crate::Emm;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct SecurityContext {
    pub id: KeySetId,
    pub k_asme: Key256,
    /// `None` while it is partial: no security mode command has taken it into use.
    pub keys: Option<NasKeys>,
    /// The COUNT of the next uplink message.
    pub uplink: u32,
    /// The lowest downlink COUNT that has not been accepted.
    pub downlink: u32,
}

impl SecurityContext {
    pub const fn partial(id: KeySetId, k_asme: Key256) -> Self {
        Self { id, k_asme, keys: None, uplink: 0, downlink: 0 }
    }

    /// Whether it uses EIA0, so that anyone may have set it up.
    pub fn is_null(&self) -> bool {
        self.keys.as_ref().is_some_and(|keys| keys.integrity() == Integrity::Null)
    }

    pub fn is_full_native(&self) -> bool {
        self.keys.is_some() && !self.id.is_mapped() && !self.is_null()
    }

    pub fn is_exhausted(&self) -> bool {
        self.uplink > MAX_COUNT
    }

    /// Takes the next uplink COUNT. Only under EIA0 does it wrap around (4.4.3.5).
    pub fn take_count(&mut self) -> Option<u32> {
        let count = Some(self.uplink).filter(|_| !self.is_exhausted())?;
        self.uplink = if self.is_null() { (count + 1) & MAX_COUNT } else { count + 1 };
        Some(count)
    }

    pub fn protect_next(&mut self, header: HeaderType) -> Option<Protection> {
        Some(Protection::new(header, Direction::Uplink, self.take_count()?, self.keys?))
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
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Contexts {
    pub current: Option<SecurityContext>,
    pub non_current: Option<SecurityContext>,
}

impl Contexts {
    pub const NONE: Self = Self { current: None, non_current: None };

    /// A new mapped context becomes current, and a native one that was steps back.
    pub fn use_mapped(&mut self, mapped: SecurityContext) {
        if let Some(native) = self.current.replace(mapped).filter(SecurityContext::is_full_native) {
            self.non_current = Some(native);
        }
    }

    /// On deregistration only a full native context is kept, and it is the current one.
    pub fn keep_native(&mut self) {
        self.current = self.full_native().cloned();
        self.non_current = None;
    }

    fn full_native(&self) -> Option<&SecurityContext> {
        let native = |context: &&SecurityContext| context.is_full_native();
        self.current.as_ref().filter(native).or(self.non_current.as_ref().filter(native))
    }
}

/// The full native context, as it is kept over switch-off (TS 24.301 annex C).
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct StoredContext {
    pub id: KeySetId,
    pub k_asme: Key256,
    pub ciphering: Ciphering,
    pub integrity: Integrity,
    /// The COUNT of the next uplink message.
    pub uplink_count: u32,
    /// One above the highest downlink COUNT accepted.
    pub downlink_count: u32,
}

#[doc(hidden)]
impl Emm {
    /// The full native context, current or not.
    // Out of line, the copy of the key links `memmove` into firmware, at 1.5 KiB.
    #[inline(always)]
    pub fn stored_context(&self) -> Option<StoredContext> {
        let context = self.security.contexts.full_native()?;
        let keys = context.keys.as_ref()?;
        Some(StoredContext {
            id: context.id,
            k_asme: context.k_asme,
            ciphering: keys.ciphering(),
            integrity: keys.integrity(),
            uplink_count: context.uplink,
            downlink_count: context.downlink,
        })
    }

    /// Makes a stored context the only one, unless it is not one that could have been stored.
    pub fn restore_context(&mut self, stored: StoredContext) {
        let context = SecurityContext {
            id: stored.id,
            k_asme: stored.k_asme,
            keys: Some(NasKeys::derive(&stored.k_asme, stored.ciphering, stored.integrity)),
            uplink: stored.uplink_count,
            downlink: stored.downlink_count,
        };
        let usable = context.is_full_native() && !context.id.is_none() && !context.is_exhausted();
        self.security.contexts = Contexts { current: usable.then_some(context), non_current: None };
    }
}
