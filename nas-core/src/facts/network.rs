//! What EMM and GMM each tell the rest of the UE of their network and their link to it.

use super::Facts;
use crate::ie::EpsNetworkFeatureSupport;
#[cfg(feature = "gsm-umts")]
use crate::ie::NetworkFeatureSupport;
use crate::runtime::sleep::{Persist, Tape};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Network {
    eps_features: EpsNetworkFeatureSupport,
    redirection_forbidden: bool,
    null_integrity: bool,
    #[cfg(feature = "gsm-umts")]
    gprs_features: NetworkFeatureSupport,
    gprs_extended_options: bool,
    gprs_ready: bool,
    gprs_sms_open: bool,
}

impl Network {
    pub const UNKNOWN: Self = Self {
        eps_features: EpsNetworkFeatureSupport::new(),
        redirection_forbidden: true,
        null_integrity: false,
        #[cfg(feature = "gsm-umts")]
        gprs_features: NetworkFeatureSupport::new(),
        gprs_extended_options: false,
        gprs_ready: false,
        gprs_sms_open: false,
    };
}

/// EMM writes these.
impl Facts {
    /// What the LTE network said it supports, in its last accept.
    #[inline]
    pub fn eps_features(&self) -> EpsNetworkFeatureSupport {
        self.volatile.network.eps_features
    }

    /// Whether the radio layer may follow an unsecured redirection from LTE to GERAN: only once this
    /// PLMN has accepted the UE without forbidding it (TS 24.301 5.5.1.2.4).
    pub fn allows_unsecured_redirection(&self) -> bool {
        !self.volatile.network.redirection_forbidden
            && self.cell().is_some()
            && self.plmn() == self.registered_plmn()
    }

    /// Stores what an accept says of the LTE network.
    pub fn store_eps_features(
        &mut self,
        features: EpsNetworkFeatureSupport,
        redirection_forbidden: bool,
    ) {
        self.changes.set(&mut self.volatile.network.eps_features, features);
        self.volatile.network.redirection_forbidden = redirection_forbidden;
    }

    /// Whether the UE left LTE with EIA0 in use (TS 24.008 4.1.1.1.1).
    pub fn had_null_integrity(&self) -> bool {
        self.volatile.network.null_integrity
    }

    /// Says whether EIA0 is in use, as the UE changes its cell or leaves its connection.
    pub fn publish_null_integrity(&mut self, in_use: bool) {
        self.volatile.network.null_integrity = in_use;
    }
}

/// GMM writes these.
impl Facts {
    /// What the 2G or 3G network said it supports, in its last accept.
    #[cfg(feature = "gsm-umts")]
    pub fn gprs_features(&self) -> NetworkFeatureSupport {
        self.volatile.network.gprs_features
    }

    /// Whether that accept said that it supports extended protocol configuration options.
    pub fn has_gprs_extended_options(&self) -> bool {
        self.volatile.network.gprs_extended_options
    }

    /// Stores what an accept says of the 2G or 3G network.
    #[cfg(feature = "gsm-umts")]
    pub fn store_gprs_features(&mut self, features: NetworkFeatureSupport, extended_options: bool) {
        self.volatile.network.gprs_features = features;
        self.volatile.network.gprs_extended_options = extended_options;
    }

    /// Whether GMM is in the READY state, which has no expiry if the network deactivated T3314.
    #[inline]
    pub fn is_gprs_ready(&self) -> bool {
        self.volatile.network.gprs_ready
    }

    /// GMM enters the READY state, or leaves it.
    pub fn set_gprs_ready(&mut self, ready: bool) {
        self.changes.set(&mut self.volatile.network.gprs_ready, ready);
    }

    /// Whether GMM holds a connection for short messages.
    pub fn is_gprs_sms_open(&self) -> bool {
        self.volatile.network.gprs_sms_open
    }

    /// GMM opens that connection, or closes it.
    pub fn set_gprs_sms_open(&mut self, open: bool) {
        self.volatile.network.gprs_sms_open = open;
    }
}

impl Persist for Network {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let Self {
            eps_features,
            redirection_forbidden,
            null_integrity,
            #[cfg(feature = "gsm-umts")]
            gprs_features,
            gprs_extended_options,
            gprs_ready,
            gprs_sms_open,
        } = self;
        tape.require_at_rest(!*gprs_sms_open);
        tape.group(&mut |tape| {
            eps_features.persist(tape);
            redirection_forbidden.persist(tape);
            null_integrity.persist(tape);
            gprs_extended_options.persist(tape);
            gprs_ready.persist(tape);
            #[cfg(feature = "gsm-umts")]
            tape.optional_part(Some(gprs_features));
            #[cfg(not(feature = "gsm-umts"))]
            tape.optional_part(None);
        });
    }
}
