//! What a USIM changes while it stays in the UE: a refresh of its files, and steering of roaming.

use super::super::{Changes, Facts};
use super::card::is_used;
use super::{STEERED_PLMNS, Subscription};
use crate::host::{Domain, PreferredPlmn, UsimData, UsimList};
use crate::runtime::sleep::{Persist, Tape, Value};

impl Facts {
    /// Whether these are the files of the card that is inserted.
    pub fn is_same_usim(&self, usim: &UsimData<'_>) -> bool {
        self.imsi() == Some(usim.imsi) && self.subscription.gsm_sim == usim.gsm_sim
    }

    /// Takes the card's lists and settings. Its locations and keys are only copies of the UE's.
    pub(crate) fn refresh_usim(&mut self, usim: &UsimData<'_>) {
        self.subscription.load(usim);
        // A file that is as it was must not lift what unprotected rejects have forbidden.
        let changed = usim.forbidden_plmns.filter(|file| {
            !file.iter().filter(|&&plmn| is_used(plmn)).eq(&*self.forbidden().lasting_plmns())
        });
        self.load_lists(usim, changed);
        self.changes.note(Changes::SELECTION);
        // The card holds the lists that it has just given.
        self.take_changes_for(Changes::FORBIDDEN_PLMNS_FILE.and(Changes::ALLOWED_CSGS_FILE));
    }

    /// TS 23.122 4.4.6 a and b: these replace the operator's networks of highest priority, and are
    /// no longer forbidden.
    pub(crate) fn steer(&mut self, plmns: &[PreferredPlmn]) {
        for (rank, &entry) in plmns.iter().filter(|entry| is_used(entry.plmn)).enumerate() {
            self.subscription.steer(rank, entry);
            self.allow_plmn(entry.plmn, Domain::Ps);
        }
    }
}

impl Subscription {
    /// Puts a network at this rank of the operator's list.
    fn steer(&mut self, rank: usize, entry: PreferredPlmn) {
        if let Some(replaced) = self.preferred.get_mut(usize::from(self.user_plmn_count) + rank) {
            *replaced = entry;
        } else if self.preferred.push(entry).is_err() {
            return self.hold_in_part(UsimList::PreferredPlmns);
        }
        if rank < STEERED_PLMNS.into() {
            self.steered_count = self.steered_count.max(rank as u8 + 1);
        }
    }
}

/// Only the steered networks, since the card gives all else again.
impl Persist for Subscription {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        tape.group(&mut |tape| {
            for rank in 0..tape.count(self.steered_count.into(), STEERED_PLMNS.into()) {
                let own = self.preferred.get(usize::from(self.user_plmn_count) + rank);
                let (plmn, rats) = tape.value(own.map_or(Value::blank(), |it| (it.plmn, it.rats)));
                if tape.is_loading() {
                    self.steer(rank, PreferredPlmn { plmn, rats });
                }
            }
            self.unreported_lists = 0;
        });
    }
}
