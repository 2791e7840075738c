//! What comes back from the host's storage, before anything else has happened.

use super::{BackOff, Facts, Tin, built};
use crate::host::{Csg, Domain, UsimList};
use crate::identity::{Imsi, Plmn};

/// The stored facts that no verb of the protocols can set.
impl Facts {
    /// The IMSI that the rest belongs to.
    pub fn restore_owner(&mut self, imsi: Option<Imsi>) {
        self.subscription.owner = imsi;
    }

    /// The TIN.
    pub fn restore_tin(&mut self, tin: Option<Tin>) {
        self.set_tin(tin);
    }

    /// The PLMN that the user chose.
    pub fn restore_manual_plmn(&mut self, plmn: Option<Plmn>) {
        self.set_manual_plmn(plmn);
    }

    /// The next of the equivalent PLMNs.
    pub fn restore_equivalent_plmn(&mut self, plmn: Plmn) {
        self.add_equivalent_plmn(plmn);
    }

    /// The next of the forbidden PLMNs.
    pub fn restore_forbidden_plmn(&mut self, plmn: Plmn) {
        self.add_forbidden_plmn(plmn, false);
    }

    /// The next of the allowed CSGs. A build without them has the host told, once the USIM is in.
    pub fn restore_allowed_csg(&mut self, csg: Csg) {
        if built::CSG {
            self.add_allowed_csg(csg);
        } else {
            self.subscription.hold_in_part(UsimList::AllowedCsgs);
        }
    }

    /// How T3246 or T3346 was started.
    pub fn restore_back_off(&mut self, domain: Domain, back_off: BackOff) {
        self.store_back_off(domain, back_off);
    }

    /// The attaches counted towards the hourly limit.
    pub fn restore_attaches(&mut self, attaches: u8) {
        self.store_attaches(attaches);
    }
}
