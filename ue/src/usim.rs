//! Keeps the USIM's files in step with the registration.

use nas_core::host::{UsimFile, UsimList};
use nas_core::machine::Registration;

use crate::fingerprint::Fingerprint;
use crate::{Host, Output};

/// What the card was last told.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct UsimMirror {
    #[cfg(feature = "lte")]
    eps: Fingerprint,
    #[cfg(feature = "gsm-umts")]
    gprs: Fingerprint,
    #[cfg(feature = "gsm-umts")]
    cs: Fingerprint,
    forbidden_plmns: Fingerprint,
    allowed_csgs: Fingerprint,
}

impl UsimMirror {
    pub const fn new() -> Self {
        Self {
            #[cfg(feature = "lte")]
            eps: Fingerprint::EMPTY,
            #[cfg(feature = "gsm-umts")]
            gprs: Fingerprint::EMPTY,
            #[cfg(feature = "gsm-umts")]
            cs: Fingerprint::EMPTY,
            forbidden_plmns: Fingerprint::EMPTY,
            allowed_csgs: Fingerprint::EMPTY,
        }
    }

    /// Takes the registration as what a newly inserted card holds.
    pub fn note(&mut self, registration: &Registration) {
        self.write_changes(registration, &mut |_: Output<'_>| {});
    }

    pub fn write_changes(&mut self, registration: &Registration, host: &mut dyn Host) {
        // TS 24.301 annex C: what an emergency attach brings is not stored.
        if !registration.subscription.inserted || registration.emergency {
            return;
        }
        let mut write = |file| host.output(Output::WriteUsim(file));
        #[cfg(feature = "lte")]
        if self.eps.update(Fingerprint::of(&registration.eps.location)) {
            write(UsimFile::Eps(registration.eps.location));
        }
        #[cfg(feature = "gsm-umts")]
        if self.gprs.update(Fingerprint::of(&registration.gprs.location)) {
            write(UsimFile::Gprs(registration.gprs.location));
        }
        #[cfg(feature = "gsm-umts")]
        if self.cs.update(Fingerprint::of(&registration.cs.location)) {
            write(UsimFile::Cs(registration.cs.location));
        }
        // Writing a list of which the UE holds only a part would erase the rest.
        let subscription = &registration.subscription;
        let plmns = registration.forbidden.plmns.lasting();
        if self.forbidden_plmns.update(Fingerprint::of(&&*plmns))
            && subscription.holds_whole(UsimList::ForbiddenPlmns)
        {
            write(UsimFile::ForbiddenPlmns(&plmns));
        }
        if self.allowed_csgs.update(Fingerprint::of(&&*registration.allowed_csgs))
            && subscription.holds_whole(UsimList::AllowedCsgs)
        {
            write(UsimFile::AllowedCsgs(&registration.allowed_csgs));
        }
    }
}
