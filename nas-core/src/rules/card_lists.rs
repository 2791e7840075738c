//! Reads the USIM's lists, and keeps what the UE has no room for from being lost to the card.

use crate::capacity;
use crate::host::{Csg, Notice, UsimData, UsimList};
use crate::identity::Plmn;
use crate::machine::Context;

/// TS 31.102 4.2.16: an unused entry is all ones, and can be anywhere in its file.
fn is_used(plmn: Plmn) -> bool {
    plmn.to_octets() != [0xff; 3]
}

impl Context<'_> {
    #[inline(never)]
    pub(crate) fn load_lists(&mut self, usim: &UsimData<'_>) {
        self.registration.subscription.partial_lists = 0;
        self.load_home_plmns(usim);
        self.load_preferred_plmns(usim);
        self.load_operator_csgs(usim.operator_csgs);
        self.load_forbidden_plmns(usim.forbidden_plmns);
        if let Some(file) = usim.allowed_csgs {
            self.registration.allowed_csgs.clear();
            for &csg in file.iter().filter(|csg| is_used(csg.plmn)) {
                self.allow_csg(csg);
            }
        }
    }

    fn load_home_plmns(&mut self, usim: &UsimData<'_>) {
        self.registration.subscription.home_plmns.clear();
        for &plmn in usim.equivalent_home_plmns.iter().filter(|&&plmn| is_used(plmn)) {
            let list = &mut self.registration.subscription.home_plmns;
            if !list.has_room_for(&plmn) {
                return self.list_too_long(UsimList::EquivalentHomePlmns);
            }
            list.insert(plmn);
        }
        self.registration.subscription.default_home_plmns(usim);
    }

    fn load_preferred_plmns(&mut self, usim: &UsimData<'_>) {
        self.registration.subscription.preferred.clear();
        for &entry in usim.user_plmns.iter().chain(usim.operator_plmns) {
            if is_used(entry.plmn) && self.registration.subscription.preferred.push(entry).is_err()
            {
                return self.list_too_long(UsimList::PreferredPlmns);
            }
        }
    }

    fn load_operator_csgs(&mut self, file: &[Csg]) {
        self.registration.subscription.operator_csgs.clear();
        for &csg in file.iter().filter(|csg| is_used(csg.plmn)) {
            let list = &mut self.registration.subscription.operator_csgs;
            if !list.has_room_for(&csg) {
                return self.list_too_long(UsimList::OperatorCsgs);
            }
            list.insert(csg);
        }
    }

    fn load_forbidden_plmns(&mut self, file: Option<&[Plmn]>) {
        self.registration.subscription.has_long_forbidden_file =
            file.is_some_and(|file| file.len() > capacity::FORBIDDEN_PLMNS);
        let Some(file) = file else { return };
        self.registration.forbidden.plmns.clear();
        for &plmn in file.iter().filter(|&&plmn| is_used(plmn)) {
            self.forbid_plmn(plmn, true);
        }
    }

    /// Adds to the forbidden PLMNs. A full file drops its oldest entry as the UE does, but one with
    /// more room must keep it (TS 31.102 4.2.16).
    pub(crate) fn forbid_plmn(&mut self, plmn: Plmn, trusted: bool) {
        let dropped_oldest = self.registration.forbidden.plmns.insert(plmn, trusted);
        if dropped_oldest && self.registration.subscription.has_long_forbidden_file {
            self.list_too_long(UsimList::ForbiddenPlmns);
        }
    }

    /// Erases the forbidden PLMNs: those on the card that the UE had no room for too.
    pub(crate) fn erase_forbidden_plmns(&mut self) {
        self.registration.forbidden.plmns.clear();
        self.registration.subscription.partial_lists &= !(1 << UsimList::ForbiddenPlmns as u8);
    }

    pub(crate) fn allow_csg(&mut self, csg: Csg) {
        if !self.registration.allowed_csgs.has_room_for(&csg) {
            self.list_too_long(UsimList::AllowedCsgs);
        }
        self.registration.allowed_csgs.insert(csg);
    }

    fn list_too_long(&mut self, list: UsimList) {
        if self.registration.subscription.holds_whole(list) {
            self.registration.subscription.partial_lists |= 1 << list as u8;
            self.notify(Notice::ListTooLong(list));
        }
    }
}
