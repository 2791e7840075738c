//! What the UE says of itself when it imitates a device.

use crate::ie::{Classmark2, DrxParameter, MsNetworkCapability, UeAdditionalSecurityCapability};
use crate::security::{EeaSet, EiaSet, GeaSet, UeNetworkOffer, UeaSet, UiaSet};

/// The algorithms, capabilities and DRX that the UE declares. What is `None` follows from the build
/// and the rest of the [`Config`](super::Config).
///
/// A whole IE is sent as it is given, and a set of algorithms replaces that IE's. Declaring a
/// feature does not turn it on. The UE accepts only the algorithms that it has offered.
///
/// ```
/// use nas_core::host::Config;
/// use nas_core::ie::DrxParameter;
/// use nas_core::security::{EeaSet, EiaSet};
///
/// let mut config = Config::new();
/// config.capabilities.eea = Some(EeaSet::new(&[2])?); // AES, and never null ciphering.
/// config.capabilities.eia = Some(EiaSet::new(&[2])?);
/// config.capabilities.drx = Some(DrxParameter::new().with_cycle_length_coefficient(8));
/// # Ok::<(), nas_core::security::OfferError>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Capabilities {
    /// The EPS ciphering algorithms. By default EEA0 and all that are built.
    pub eea: Option<EeaSet>,
    /// The EPS integrity algorithms. By default all that are built, but not EIA0.
    pub eia: Option<EiaSet>,
    /// The UMTS ciphering algorithms. By default UEA0 and UEA1, if the UE has UTRAN.
    pub uea: Option<UeaSet>,
    /// The UMTS integrity algorithms. By default UIA1, if the UE has UTRAN.
    pub uia: Option<UiaSet>,
    /// The GPRS ciphering algorithms. By default GEA3 and GEA4, if the UE has GERAN.
    /// GEA1 and GEA2 are broken.
    pub gea: Option<GeaSet>,
    /// The UE network capability (TS 24.301 9.9.3.34).
    pub ue_network_capability: Option<UeNetworkOffer>,
    /// The MS network capability (TS 24.008 10.5.5.12). While E-UTRA is disabled, the bits for ISR
    /// and for handover to it are cleared. With this or `gea`, even a UE with only LTE sends the IE.
    pub ms_network_capability: Option<MsNetworkCapability>,
    /// Mobile station classmark 2 (TS 24.008 10.5.1.6), whose first octet is classmark 1. It has the
    /// A5 algorithms. On GERAN, a power class of "irrelevant" is sent as class 4.
    pub classmark_2: Option<Classmark2>,
    /// The 5G algorithms (TS 24.301 9.9.3.53). By default the IE is not sent.
    pub ue_additional_security_capability: Option<UeAdditionalSecurityCapability>,
    /// The UE's own paging cycle (TS 24.008 10.5.5.6), which the radio layer then gets as
    /// [`RadioRequest::Drx`](super::RadioRequest::Drx). By default the cell's is used.
    pub drx: Option<DrxParameter>,
}

impl Capabilities {
    /// With nothing set.
    pub const DEFAULT: Self = Self {
        eea: None,
        eia: None,
        uea: None,
        uia: None,
        gea: None,
        ue_network_capability: None,
        ms_network_capability: None,
        classmark_2: None,
        ue_additional_security_capability: None,
        drx: None,
    };
}
