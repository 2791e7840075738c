//! What a USIM changes while it stays in the UE: a refresh of its files, and steering of roaming.

use super::super::{Changes, Facts};
use super::card::{TooLong, is_used};
use crate::host::{Domain, PreferredPlmn, UsimData, UsimList};

impl Facts {
    /// Whether these are the files of the card that is inserted.
    pub fn is_same_usim(&self, usim: &UsimData<'_>) -> bool {
        self.imsi() == Some(usim.imsi) && self.subscription.gsm_sim == usim.gsm_sim
    }

    /// Takes the card's lists and settings. Its locations and keys are only copies of the UE's.
    pub(crate) fn refresh_usim(&mut self, usim: &UsimData<'_>, too_long: TooLong<'_>) {
        self.subscription.load(usim);
        // A file that is as it was must not lift what unprotected rejects have forbidden.
        let changed = usim.forbidden_plmns.filter(|file| {
            !file.iter().filter(|&&plmn| is_used(plmn)).eq(&*self.forbidden().lasting_plmns())
        });
        self.load_lists(usim, changed, too_long);
        self.changes.note(Changes::SELECTION);
        // The card holds the lists that it has just given.
        self.take_changes_for(Changes::FORBIDDEN_PLMNS_FILE.and(Changes::ALLOWED_CSGS_FILE));
    }

    /// TS 23.122 4.4.6 a and b: these replace the operator's networks of highest priority, and are
    /// no longer forbidden.
    pub(crate) fn steer(&mut self, plmns: &[PreferredPlmn], too_long: TooLong<'_>) {
        let first = usize::from(self.subscription.user_plmn_count);
        for (place, &entry) in (first..).zip(plmns.iter().filter(|entry| is_used(entry.plmn))) {
            if let Some(replaced) = self.subscription.preferred.get_mut(place) {
                *replaced = entry;
            } else if self.subscription.preferred.push(entry).is_err() {
                self.subscription.hold_in_part(UsimList::PreferredPlmns, too_long);
            }
            self.allow_plmn(entry.plmn, Domain::Ps);
        }
    }
}
