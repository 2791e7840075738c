//! The 2G and 3G key sets, and whether EMM's keys are valid.

use super::{Changes, Facts, GSM_UMTS};
use crate::host::{Domain, KeyFile, Keys, UsimKeys};
use crate::ie::KeySetId;
use crate::persist;
use crate::runtime::sleep::{Persist, Tape, Value};
use crate::security::wipe;

/// A 2G or 3G key set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct KeySet {
    /// Its ciphering key sequence number.
    pub id: KeySetId,
    /// Its keys.
    pub keys: Keys,
    /// Whether it came from a UMTS challenge.
    pub umts: bool,
}

impl zeroize::Zeroize for KeySet {
    fn zeroize(&mut self) {
        self.keys.ck.zeroize();
        self.keys.ik.zeroize();
        self.keys.kc.zeroize();
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct KeySets {
    /// The eKSI is valid. EMM holds the security contexts, and drops them when it is not.
    eps: bool,
    /// By domain, in a build with 2G and 3G.
    sets: [Option<KeySet>; DOMAINS],
}

const DOMAINS: usize = if GSM_UMTS { 2 } else { 0 };

impl KeySets {
    pub const NONE: Self = Self { eps: false, sets: [None; DOMAINS] };

    pub fn forget_key_sets(&mut self) {
        self.sets.iter_mut().for_each(wipe);
    }
}

impl Facts {
    /// The domain's 2G or 3G keys.
    #[inline]
    pub fn key_set(&self, domain: Domain) -> Option<&KeySet> {
        self.keys.sets.get(domain as usize)?.as_ref()
    }

    /// Stores the domain's 2G or 3G keys, in place of any others.
    #[inline]
    pub fn store_key_set(&mut self, domain: Domain, key_set: KeySet) {
        self.delete_key_set(domain);
        if let Some(slot) = self.keys.sets.get_mut(domain as usize) {
            *slot = Some(key_set);
            self.changes.note(self.key_file(domain).unwrap_or(Changes::RECORD));
        }
    }

    /// Deletes the domain's 2G or 3G keys and their sequence number.
    pub fn delete_key_set(&mut self, domain: Domain) {
        if let Some(slot @ Some(_)) = self.keys.sets.get_mut(domain as usize) {
            wipe(slot);
            let in_record = Changes::RECORD.and(Changes::ENDED_KEYS);
            self.changes.note(self.key_file(domain).unwrap_or(in_record));
        }
    }

    /// The card's file for the domain's keys. Without one they are in the stored record.
    pub fn key_file(&self, domain: Domain) -> Option<Changes> {
        match domain {
            Domain::Ps if GSM_UMTS && self.subscription.has_ps_key_file => {
                Some(Changes::PS_KEYS_FILE)
            }
            Domain::Cs if GSM_UMTS && self.subscription.has_cs_key_file => {
                Some(Changes::CS_KEYS_FILE)
            }
            Domain::Ps | Domain::Cs => None,
        }
    }

    /// Takes the file of a card that was just inserted; `Absent` if one was removed. Keys that are on
    /// a card come and go with it (TS 33.102 6.6.4.2).
    #[inline(never)]
    pub(super) fn load_key_file(&mut self, domain: Domain, file: KeyFile<&UsimKeys>) {
        let has_file = !matches!(file, KeyFile::Absent);
        if has_file || self.key_file(domain).is_some() {
            self.delete_key_set(domain);
        }
        match domain {
            Domain::Ps => self.subscription.has_ps_key_file = has_file,
            Domain::Cs => self.subscription.has_cs_key_file = has_file,
        }
        if let KeyFile::Valid(on_card) = file
            && on_card.ksi < KeySetId::NONE.value()
        {
            let id = KeySetId::new(on_card.ksi);
            self.store_key_set(domain, KeySet { id, keys: on_card.keys, umts: on_card.is_umts() });
        }
    }

    /// Whether the eKSI has not been deleted since EMM last got keys.
    #[inline]
    pub fn has_eps_keys(&self) -> bool {
        self.keys.eps
    }

    /// EMM has got keys.
    pub fn store_eps_keys(&mut self) {
        self.changes.set(&mut self.keys.eps, true);
    }

    /// Deletes the eKSI.
    pub fn delete_eps_keys(&mut self) {
        self.changes.set(&mut self.keys.eps, false);
    }

    /// Deletes the keys of all three systems.
    pub fn delete_keys(&mut self) {
        self.delete_eps_keys();
        self.delete_key_set(Domain::Ps);
        self.delete_key_set(Domain::Cs);
    }
}

persist! {
    struct KeySet { id, umts, keys }
    = Self { id: KeySetId::NONE, keys: Value::blank(), umts: false }
}

impl Persist for KeySets {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let Self { eps, sets } = self;
        tape.group(&mut |tape| {
            eps.persist(tape);
            for domain in [Domain::Ps, Domain::Cs] {
                if let Some(key_set) = sets.get_mut(domain as usize) {
                    key_set.persist(tape);
                }
            }
        });
    }
}
