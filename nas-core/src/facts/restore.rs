//! What comes back from the host's storage, before anything else has happened.

use super::{BackOff, Facts, System, Tin};
use crate::host::{Csg, Domain, UpdateStatus};
use crate::identity::{Imsi, Plmn};

/// A stored fact that no verb of the protocols can set.
#[derive(Clone, Copy, Debug)]
pub enum Stored {
    /// The IMSI that the rest belongs to.
    Owner(Option<Imsi>),
    /// The update statuses of EPS, GPRS and circuit services, and the TIN.
    Statuses([UpdateStatus; 3], Option<Tin>),
    /// The PLMN that the user chose.
    ManualPlmn(Option<Plmn>),
    /// The next of the equivalent PLMNs.
    EquivalentPlmn(Plmn),
    /// The next of the forbidden PLMNs.
    ForbiddenPlmn(Plmn),
    /// The next of the allowed CSGs.
    AllowedCsg(Csg),
    /// How T3246 or T3346 was started.
    BackOff(Domain, BackOff),
    /// The attaches counted towards the hourly limit.
    Attaches(u8),
}

impl Facts {
    /// Takes one stored fact.
    #[inline(always)] // Each caller gives one kind, so nothing is left of the match.
    pub fn restore(&mut self, fact: Stored) {
        match fact {
            Stored::Owner(imsi) => self.subscription.owner = imsi,
            Stored::Statuses([eps, gprs, cs], tin) => {
                self.set_update_status(System::Eps, eps);
                self.set_update_status(System::Gprs, gprs);
                self.set_update_status(System::Cs, cs);
                self.set_tin(tin);
            }
            Stored::ManualPlmn(plmn) => self.restore_manual_plmn(plmn),
            Stored::EquivalentPlmn(plmn) => self.add_equivalent_plmn(plmn),
            Stored::ForbiddenPlmn(plmn) => _ = self.add_forbidden_plmn(plmn, false),
            Stored::AllowedCsg(csg) => _ = self.add_allowed_csg(csg),
            Stored::BackOff(domain, back_off) => self.store_back_off(domain, back_off),
            Stored::Attaches(attaches) => self.store_attaches(attaches),
        }
    }
}
