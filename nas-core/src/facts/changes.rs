//! The revision of the facts, kept as the set of those who have not seen the latest.

use nas_timers::Part;

use super::{Facts, GSM_UMTS, LTE};

/// A set of those who follow the facts: the parts of the UE, and the copies that its host holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Changes(u16);

impl Changes {
    /// Nobody.
    pub const NONE: Self = Self(0);
    /// Every [`Part`] of the UE that is built.
    pub const PARTS: Self = Self::of(Part::Sessions)
        .and(Self::of(Part::Selector))
        .and(if LTE { Self::of(Part::Emm) } else { Self::NONE })
        .and(if GSM_UMTS { Self::of(Part::Gmm).and(Self::of(Part::Mm)) } else { Self::NONE });
    /// The lists among the radio layer's rules for cell selection.
    pub const SELECTION: Self = Self(1 << 5);
    /// The session back-offs among those rules.
    pub const SESSION_BACK_OFFS: Self = Self(1 << 6);
    /// The stored record.
    pub const RECORD: Self = Self(1 << 7);
    /// A 2G or 3G key set has ended, which a stored record may still hold.
    pub const ENDED_KEYS: Self = Self(1 << 8);
    /// The USIM's EPS location.
    pub const EPS_FILE: Self = Self(1 << 9);
    /// The USIM's GPRS location.
    pub const GPRS_FILE: Self = Self(1 << 10);
    /// The USIM's location for circuit services.
    pub const CS_FILE: Self = Self(1 << 11);
    /// The USIM's forbidden PLMNs.
    pub const FORBIDDEN_PLMNS_FILE: Self = Self(1 << 12);
    /// The USIM's allowed CSGs.
    pub const ALLOWED_CSGS_FILE: Self = Self(1 << 13);
    /// The USIM's 2G and 3G keys for packet services.
    pub const PS_KEYS_FILE: Self = Self(1 << 14);
    /// Those for circuit services.
    pub const CS_KEYS_FILE: Self = Self(1 << 15);
    /// Every file of the USIM that follows the facts.
    pub const FILES: Self = Self(0x7f << 9);
    /// Everybody.
    pub const ALL: Self = Self(u16::MAX);

    /// One part of the UE.
    #[inline]
    pub const fn of(part: Part) -> Self {
        Self(1 << part as u8)
    }

    /// Those of both sets.
    #[inline]
    pub const fn and(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// A fact has changed, which every part follows, and these `copies` hold.
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub(super) fn note(&mut self, copies: Self) {
        *self = self.and(Self::PARTS).and(copies);
    }

    /// Gives a value to a fact of which the host holds no copy.
    #[inline]
    pub(super) fn set<T: PartialEq>(&mut self, fact: &mut T, value: T) {
        self.set_in(Self::NONE, fact, value);
    }

    /// Gives a value to a fact that these `copies` hold.
    #[cfg_attr(target_os = "none", inline(never))]
    pub(super) fn set_in<T: PartialEq>(&mut self, copies: Self, fact: &mut T, value: T) {
        if *fact != value {
            *fact = value;
            self.note(copies);
        }
    }
}

impl Facts {
    /// Whether any of these has yet to see a change.
    #[inline]
    pub fn has_changes_for(&self, readers: Changes) -> bool {
        self.changes.0 & readers.0 != 0
    }

    /// Tells whether any of these had yet to see a change, and takes them for up to date.
    #[inline]
    pub fn take_changes_for(&mut self, readers: Changes) -> bool {
        let had_changes = self.has_changes_for(readers);
        self.changes.0 &= !readers.0;
        had_changes
    }

    /// The first part that has yet to see a change, which is then taken for up to date.
    #[inline]
    pub(crate) fn take_part_behind(&mut self) -> Option<Part> {
        let is_behind = |part| self.has_changes_for(Changes::of(part));
        let part = if LTE && is_behind(Part::Emm) {
            Part::Emm
        } else if GSM_UMTS && is_behind(Part::Gmm) {
            Part::Gmm
        } else if GSM_UMTS && is_behind(Part::Mm) {
            Part::Mm
        } else if is_behind(Part::Sessions) {
            Part::Sessions
        } else if is_behind(Part::Selector) {
            Part::Selector
        } else {
            return None;
        };
        self.take_changes_for(Changes::of(part));
        Some(part)
    }

    /// Has these look again, at something that a machine keeps itself.
    #[inline]
    pub fn note_changes_for(&mut self, readers: Changes) {
        self.changes = self.changes.and(readers);
    }
}
