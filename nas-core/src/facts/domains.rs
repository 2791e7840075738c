//! Whether the UE is attached to each domain, and wants and is allowed to be.

use super::{Changes, Counter, Facts, UNPROTECTED_REJECT_LIMIT, built};
use crate::host::{Domain, Mode};
use crate::identity::Imsi;
use crate::ie::Cause;
use crate::persist;

/// What holds for a whole domain, whichever protocol serves it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Attachment {
    wanted: bool,
    attached: bool,
    usim_invalid: bool,
    /// The counter of "USIM considered invalid" events.
    usim_rejects: Counter<UNPROTECTED_REJECT_LIMIT>,
    cause: Option<Cause>,
}

impl Attachment {
    const NONE: Self = Self {
        wanted: false,
        attached: false,
        usim_invalid: false,
        usim_rejects: Counter::ZERO,
        cause: None,
    };
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Domains {
    ps: Attachment,
    cs: Attachment,
    /// The packet domain's attach is for emergency bearer services only.
    emergency: bool,
    /// NB-S1 mode: the USIM is invalid for "SMS only".
    usim_invalid_for_sms: bool,
}

impl Domains {
    pub const NEW: Self = Self {
        ps: Attachment::NONE,
        cs: Attachment::NONE,
        emergency: false,
        usim_invalid_for_sms: false,
    };

    #[inline]
    fn get(&self, domain: Domain) -> &Attachment {
        match domain {
            Domain::Cs => &self.cs,
            Domain::Ps => &self.ps,
        }
    }

    fn get_mut(&mut self, domain: Domain) -> &mut Attachment {
        match domain {
            Domain::Cs => &mut self.cs,
            Domain::Ps => &mut self.ps,
        }
    }
}

/// The attachment.
impl Facts {
    /// Whether the user wants to be registered with this domain.
    #[inline]
    pub fn is_wanted(&self, domain: Domain) -> bool {
        self.volatile.domains.get(domain).wanted
    }

    /// Whether the UE is to be registered for circuit services, and may be.
    #[inline]
    pub fn wants_cs(&self) -> bool {
        self.is_wanted(Domain::Cs) && self.is_usim_valid(Domain::Cs)
    }

    /// Whether the mode of operation has this domain.
    #[inline]
    pub fn uses(&self, domain: Domain) -> bool {
        match domain {
            Domain::Cs => self.config.mode != Mode::Ps,
            Domain::Ps => self.config.mode != Mode::Cs,
        }
    }

    pub(crate) fn want(&mut self, domain: Domain, wanted: bool) {
        let wanted = wanted && self.uses(domain);
        self.changes.set(&mut self.volatile.domains.get_mut(domain).wanted, wanted);
    }

    /// Whether the network has the UE attached, as far as the UE knows.
    #[inline]
    pub fn is_attached(&self, domain: Domain) -> bool {
        self.volatile.domains.get(domain).attached
    }

    /// Takes the UE for attached.
    pub fn consider_attached(&mut self, domain: Domain) {
        self.changes.set(&mut self.volatile.domains.get_mut(domain).attached, true);
    }

    pub(crate) fn consider_detached(&mut self, domain: Domain) {
        self.changes.set(&mut self.volatile.domains.get_mut(domain).attached, false);
    }

    /// The last reject cause, until a registration succeeds.
    #[inline]
    pub fn reject_cause(&self, domain: Domain) -> Option<Cause> {
        self.volatile.domains.get(domain).cause
    }

    /// Keeps the cause that the network has given for the domain, or that it has given none.
    pub fn store_reject_cause(&mut self, domain: Domain, cause: Option<Cause>) {
        self.changes.set(&mut self.volatile.domains.get_mut(domain).cause, cause);
    }

    /// Whether the UE is attached, or attaching, for emergency bearer services only.
    #[inline]
    pub fn is_emergency_attached(&self) -> bool {
        built::EMERGENCY && self.volatile.domains.emergency
    }

    /// "The UE shall consider itself attached for emergency bearer services only."
    pub fn consider_emergency_attached(&mut self) {
        self.changes.set(&mut self.volatile.domains.emergency, true);
    }

    /// The attach for emergency bearer services, or the attempt at one, is over.
    pub fn end_emergency_attach(&mut self) {
        if self.is_emergency_attached() {
            self.changes.set(&mut self.volatile.domains.emergency, false);
        }
    }
}

/// The validity of the USIM.
impl Facts {
    /// Whether a USIM is inserted and counts as valid for this domain.
    #[inline]
    pub fn is_usim_valid(&self, domain: Domain) -> bool {
        self.has_usim() && !self.is_usim_invalid(domain)
    }

    /// The IMSI, if the USIM counts as valid for this domain.
    pub fn valid_imsi(&self, domain: Domain) -> Option<Imsi> {
        if self.is_usim_invalid(domain) { None } else { self.imsi() }
    }

    /// Whether the USIM is valid for a domain of the mode of operation.
    #[inline]
    pub fn has_valid_domain(&self) -> bool {
        self.uses(Domain::Ps) && self.is_usim_valid(Domain::Ps)
            || self.uses(Domain::Cs) && self.is_usim_valid(Domain::Cs)
    }

    /// Whether the network has declared the USIM invalid for this domain.
    #[inline]
    pub fn is_usim_invalid(&self, domain: Domain) -> bool {
        self.volatile.domains.get(domain).usim_invalid
    }

    /// Whether T3247 would make an invalid USIM valid again (TS 24.301 5.3.7b, TS 24.008 4.1.1.6A).
    pub fn is_usim_invalidity_provisional(&self, domain: Domain) -> bool {
        !self.volatile.domains.get(domain).usim_rejects.is_exhausted()
    }

    /// A `provisional` reject is counted, and the last that the counter allows is final.
    pub(crate) fn consider_usim_invalid(&mut self, domain: Domain, provisional: bool) {
        let attachment = self.volatile.domains.get_mut(domain);
        if !provisional {
            attachment.usim_rejects.exhaust();
        } else if !attachment.usim_invalid {
            attachment.usim_rejects.count_failure();
        }
        attachment.usim_invalid = true;
        self.changes.note(Changes::NONE);
    }

    pub(crate) fn consider_usim_valid(&mut self, domain: Domain) {
        self.changes.set(&mut self.volatile.domains.get_mut(domain).usim_invalid, false);
    }

    pub(crate) fn reset_usim_rejects(&mut self, domain: Domain) {
        self.volatile.domains.get_mut(domain).usim_rejects.reset();
    }

    /// NB-S1 mode: whether the USIM is invalid for "SMS only" (TS 24.301 5.5.1.2.4A).
    pub fn is_usim_invalid_for_sms(&self) -> bool {
        self.volatile.domains.usim_invalid_for_sms
    }

    pub(crate) fn set_usim_invalid_for_sms(&mut self, invalid: bool) {
        self.changes.set(&mut self.volatile.domains.usim_invalid_for_sms, invalid);
    }
}

persist!(struct Attachment { wanted, attached, usim_invalid, usim_rejects, cause });
persist!(struct Domains { ps, cs, usim_invalid_for_sms } at_rest { emergency: false });
