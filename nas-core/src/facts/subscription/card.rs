//! What a USIM brings when it is inserted, and what of its lists the UE has no room for.

use super::super::{Changes, Facts, GSM_UMTS, System, built};
use super::Subscription;
use crate::capacity;
use crate::host::{Csg, Domain, KeyFile, UsimData, UsimList};
use crate::identity::{Imsi, Plmn};

/// In `partial_lists`: the file of forbidden PLMNs has more entries, used or not, than the UE has
/// room for.
const LONG_FORBIDDEN_FILE: u8 = 0x80;

/// TS 31.102 4.2.16: an unused entry is all ones, and can be anywhere in its file.
pub(in crate::facts) fn is_used(plmn: Plmn) -> bool {
    plmn.to_octets() != [0xff; 3]
}

impl Facts {
    pub(crate) fn note_new_subscriber(&mut self, is_new: bool) {
        self.subscription.has_new_owner = is_new;
    }

    /// Tells session management, once, that the card just inserted is another subscriber's.
    #[inline]
    pub fn take_new_subscriber(&mut self) -> bool {
        core::mem::take(&mut self.subscription.has_new_owner)
    }

    /// What the USIM says about the subscriber.
    #[inline]
    pub fn subscription(&self) -> &Subscription {
        &self.subscription
    }

    /// Whether a USIM is inserted.
    #[inline]
    pub fn has_usim(&self) -> bool {
        self.subscription.inserted
    }

    /// The IMSI, while a USIM is inserted.
    #[inline]
    pub fn imsi(&self) -> Option<Imsi> {
        if self.has_usim() { self.subscription.owner } else { None }
    }

    pub(crate) fn remove_usim(&mut self) {
        self.changes.set(&mut self.subscription.inserted, false);
        if GSM_UMTS {
            self.load_key_file(Domain::Ps, KeyFile::Absent);
            self.load_key_file(Domain::Cs, KeyFile::Absent);
        }
    }

    /// TS 24.301 annex C: what is stored can be used only with the IMSI it was stored for.
    pub(crate) fn forget_subscriber(&mut self) {
        for system in [System::Eps, System::Gprs, System::Cs] {
            self.delete_registration(system);
        }
        self.set_tin(None);
        self.store_registered_plmn(None);
        self.delete_equivalent_plmns();
        self.delete_allowed_csgs();
        self.load_forbidden_plmns(&[]);
        self.changes.note(Changes::RECORD);
    }

    #[inline(never)]
    pub(crate) fn insert_usim(&mut self, usim: &UsimData<'_>) {
        self.seed_with(usim.imsi.as_octets());
        self.subscription.load(usim);
        self.load_lists(usim, usim.forbidden_plmns);
        self.load_locations(usim);
        if GSM_UMTS {
            self.load_key_file(Domain::Ps, usim.ps_keys);
            self.load_key_file(Domain::Cs, usim.cs_keys);
        }
        self.changes.note(Changes::SELECTION);
        // The card holds what it has just given.
        self.take_changes_for(Changes::FILES);
    }

    /// The card's copy wins. If it is not ours, our keys are not the network's either.
    fn load_locations(&mut self, usim: &UsimData<'_>) {
        if let Some(card) = usim.eps
            && (card != *self.eps_location() || card.guti.is_none())
        {
            self.replace_eps_location(card);
            self.store_registered_plmn(card.last_tai.map(|tai| tai.plmn()));
        }
        if !GSM_UMTS {
            return;
        }
        if let Some(card) = usim.gprs
            && (card != *self.gprs_location() || card.rai.is_none())
        {
            self.replace_gprs_location(card);
        }
        if let Some(card) = usim.cs
            && (card != *self.cs_location() || card.lai.is_none())
        {
            self.replace_cs_location(card);
        }
        if self.registered_plmn().is_none() {
            let lai = self.gprs_location().rai.map(|rai| rai.lai()).or(self.cs_location().lai);
            self.store_registered_plmn(lai.map(|lai| lai.plmn()));
        }
    }

    /// With no `forbidden_plmns`, the UE keeps its own.
    pub(super) fn load_lists(&mut self, usim: &UsimData<'_>, forbidden_plmns: Option<&[Plmn]>) {
        let subscription = &mut self.subscription;
        subscription.partial_lists = 0;
        if !subscription.load_home_plmns(usim) {
            subscription.hold_in_part(UsimList::EquivalentHomePlmns);
        }
        if !subscription.load_preferred_plmns(usim) {
            subscription.hold_in_part(UsimList::PreferredPlmns);
        }
        if usim.forbidden_plmns.is_some_and(|file| file.len() > capacity::FORBIDDEN_PLMNS) {
            subscription.partial_lists |= LONG_FORBIDDEN_FILE;
        }
        if let Some(file) = forbidden_plmns
            && self.load_forbidden_plmns(file)
        {
            self.subscription.hold_in_part(UsimList::ForbiddenPlmns);
        }
        if built::CSG {
            self.load_csgs(usim);
        }
    }

    fn load_csgs(&mut self, usim: &UsimData<'_>) {
        if !self.subscription.load_operator_csgs(usim.operator_csgs) {
            self.subscription.hold_in_part(UsimList::OperatorCsgs);
        }
        if let Some(file) = usim.allowed_csgs
            && self.load_allowed_csgs(file)
        {
            self.subscription.hold_in_part(UsimList::AllowedCsgs);
        }
    }

    /// Adds to the forbidden PLMNs. A full file drops its oldest entry as the UE does, but one with
    /// more room must keep it (TS 31.102 4.2.16).
    pub(crate) fn forbid_plmn(&mut self, plmn: Plmn, provisional: bool) {
        let is_file_long = self.subscription.partial_lists & LONG_FORBIDDEN_FILE != 0;
        if self.add_forbidden_plmn(plmn, provisional) && is_file_long {
            self.subscription.hold_in_part(UsimList::ForbiddenPlmns);
        }
    }

    /// After deep sleep: adds the card's forbidden PLMNs that the sleep record lacks, or the next
    /// write would erase them. With no room for one, the file is not written.
    pub fn keep_forbidden_plmns(&mut self, on_card: &[Plmn]) {
        for &plmn in on_card {
            if !self.subscription.holds_whole(UsimList::ForbiddenPlmns) {
                return;
            }
            if self.forbidden().has_room_for_plmn(plmn) {
                self.add_forbidden_plmn(plmn, false);
            } else {
                self.subscription.partial_lists |= 1 << UsimList::ForbiddenPlmns as u8;
            }
        }
    }

    /// Tells whether the list has been found too long since it was last asked for.
    pub(crate) fn take_found_too_long(&mut self, list: UsimList) -> bool {
        let was_found = self.subscription.unreported_lists & 1 << list as u8 != 0;
        self.subscription.unreported_lists &= !(1 << list as u8);
        was_found
    }

    /// Erases the forbidden PLMNs: those on the card that the UE had no room for too.
    pub(crate) fn erase_forbidden_plmns(&mut self) {
        self.load_forbidden_plmns(&[]);
        self.subscription.partial_lists &= !(1 << UsimList::ForbiddenPlmns as u8);
    }

    pub(crate) fn allow_csg(&mut self, csg: Csg) {
        if self.add_allowed_csg(csg) {
            self.subscription.hold_in_part(UsimList::AllowedCsgs);
        }
    }
}

/// Each loader tells whether the whole list had room.
impl Subscription {
    fn load_home_plmns(&mut self, usim: &UsimData<'_>) -> bool {
        self.home_plmns.clear();
        for &plmn in usim.equivalent_home_plmns.iter().filter(|&&plmn| is_used(plmn)) {
            if !self.home_plmns.has_room_for(&plmn) {
                return false;
            }
            self.home_plmns.insert(plmn);
        }
        // TS 23.122 1.2: with no equivalent home PLMNs, the IMSI's is the only one.
        if self.home_plmns.is_empty() {
            self.home_plmns.insert(super::home::to_match(usim));
        }
        true
    }

    fn load_preferred_plmns(&mut self, usim: &UsimData<'_>) -> bool {
        self.preferred.clear();
        self.steered_count = 0;
        let of_user = usim.user_plmns.iter().filter(|entry| is_used(entry.plmn)).count();
        self.user_plmn_count = u16::try_from(of_user).unwrap_or(u16::MAX);
        for &entry in usim.user_plmns.iter().chain(usim.operator_plmns) {
            if is_used(entry.plmn) && self.preferred.push(entry).is_err() {
                return false;
            }
        }
        true
    }

    fn load_operator_csgs(&mut self, file: &[Csg]) -> bool {
        self.operator_csgs.clear();
        for &csg in file.iter().filter(|csg| is_used(csg.plmn)) {
            if !self.operator_csgs.has_room_for(&csg) {
                return false;
            }
            self.operator_csgs.insert(csg);
        }
        true
    }

    pub(crate) fn hold_in_part(&mut self, list: UsimList) {
        if self.holds_whole(list) {
            self.partial_lists |= 1 << list as u8;
            self.unreported_lists |= 1 << list as u8;
        }
    }
}
