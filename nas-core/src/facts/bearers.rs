//! What session management tells mobility management of its bearers.

use nas_timers::{Instant, Timer};

use super::{Facts, built};
use crate::host::EstablishmentCause;

/// The bearers. In each set, bit n stands for EPS bearer or NSAPI n.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Bearers {
    /// Those that are active.
    pub active: u16,
    /// Those of them that are for emergency services.
    pub emergency: u16,
    /// Those whose data goes over the control plane only.
    pub control_plane_only: u16,
    /// An emergency connection is being set up.
    pub emergency_pending: bool,
    /// A connection overrides the USIM's low priority (TS 24.301 4.2A).
    pub normal_priority: bool,
    /// 3G: the establishment cause for their most demanding traffic class (TS 24.008 table L.1.2).
    pub traffic: Option<EstablishmentCause>,
    /// This timer forbids an LTE attach with the configured APN, emergencies apart
    /// (TS 24.301 6.5.1.4), until this instant. [`Instant::NEVER`] stands for "until switch-off".
    pub attach_back_off: Option<(Timer, Instant)>,
}

impl Bearers {
    /// No bearer.
    pub const NONE: Self = Self {
        active: 0,
        emergency: 0,
        control_plane_only: 0,
        emergency_pending: false,
        normal_priority: false,
        traffic: None,
        attach_back_off: None,
    };

    pub(super) fn forget_deadline(&mut self) {
        if let Some((_, deadline)) = &mut self.attach_back_off {
            *deadline = Instant::ZERO;
        }
    }
}

impl Facts {
    /// The bearers, as session management last published them.
    #[inline]
    pub fn bearers(&self) -> &Bearers {
        &self.bearers
    }

    /// Session management says what bearers it has.
    pub fn publish_bearers(&mut self, bearers: Bearers) {
        self.changes.set(&mut self.bearers, bearers);
    }

    /// Session management says that none of its bearers is active, before it says the rest.
    pub fn publish_no_active_bearer(&mut self) {
        self.changes.set(&mut self.bearers.active, 0);
    }

    /// Whether a bearer was deactivated, and the network has not been told.
    #[inline]
    pub fn are_bearers_out_of_step(&self) -> bool {
        self.bearers_out_of_step
    }

    /// A bearer is deactivated "locally without peer-to-peer signalling".
    pub fn deactivate_bearer_locally(&mut self) {
        self.changes.set(&mut self.bearers_out_of_step, true);
    }

    /// The network is sent the bearer status, or is to have no old bearer left.
    pub fn synchronise_bearers(&mut self) {
        self.changes.set(&mut self.bearers_out_of_step, false);
    }

    /// Whether a bearer is for emergency services.
    #[inline]
    pub fn has_emergency_bearer(&self) -> bool {
        built::EMERGENCY && self.bearers().emergency != 0
    }

    /// Whether the UE is attached for emergency bearer services, or has a PDN connection for them.
    #[inline]
    pub fn has_emergency_pdn(&self) -> bool {
        self.is_emergency_attached() || self.has_emergency_bearer()
    }

    /// Whether it has such a connection, or is establishing one.
    #[inline]
    pub fn has_emergency(&self) -> bool {
        built::EMERGENCY && (self.has_emergency_pdn() || self.bearers().emergency_pending)
    }
}
