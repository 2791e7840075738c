//! Keeps the USIM's files in step with the registration.

#[cfg(feature = "gsm-umts")]
use nas_core::host::{CsLocation, GprsLocation};
use nas_core::host::{EpsLocation, UpdateStatus, UsimFile, UsimList};
use nas_core::machine::Registration;
use nas_core::registration::LTE;

use crate::fingerprint::Fingerprint;
use crate::{Host, Output};

/// What the card was last told.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct UsimMirror {
    eps: EpsLocation,
    #[cfg(feature = "gsm-umts")]
    gprs: GprsLocation,
    #[cfg(feature = "gsm-umts")]
    cs: CsLocation,
    forbidden_plmns: Fingerprint,
    allowed_csgs: Fingerprint,
}

impl UsimMirror {
    pub const fn new() -> Self {
        let status = UpdateStatus::NotUpdated;
        Self {
            eps: EpsLocation { guti: None, last_tai: None, status },
            #[cfg(feature = "gsm-umts")]
            gprs: GprsLocation { ptmsi: None, signature: None, rai: None, status },
            #[cfg(feature = "gsm-umts")]
            cs: CsLocation { tmsi: None, lai: None, status },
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
        if LTE && self.eps != registration.eps.location {
            self.eps = registration.eps.location;
            write(UsimFile::Eps(self.eps));
        }
        #[cfg(feature = "gsm-umts")]
        if self.gprs != registration.gprs.location {
            self.gprs = registration.gprs.location;
            write(UsimFile::Gprs(self.gprs));
        }
        #[cfg(feature = "gsm-umts")]
        if self.cs != registration.cs.location {
            self.cs = registration.cs.location;
            write(UsimFile::Cs(self.cs));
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
