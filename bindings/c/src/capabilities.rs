//! What the UE says of itself when it imitates a device.

use core::ops::RangeInclusive;

use crate::memory::{Octets, check_reserved};
use crate::nas::OfferError;
use crate::nas::ie::Ie;
use crate::{Error, Result, nas};

/// The algorithms, capabilities and DRX that the UE declares. Start from zero, which leaves them
/// all to the UE.
///
/// In a set of algorithms, bit n stands for algorithm n. A whole IE is given as its value octets,
/// and is sent so, but for the algorithms that a set replaces.
#[repr(C)]
pub struct Capabilities {
    pub has_eea: bool,
    /// The EPS ciphering algorithms. At least one must be built.
    pub eea: u8,
    pub has_eia: bool,
    /// The EPS integrity algorithms. At least one must be built, and not be EIA0.
    pub eia: u8,
    pub has_uea: bool,
    /// The UMTS ciphering algorithms.
    pub uea: u8,
    pub has_uia: bool,
    /// The UMTS integrity algorithms. There is no UIA0.
    pub uia: u8,
    pub has_gea: bool,
    /// The GPRS ciphering algorithms. There is no GEA0.
    pub gea: u8,
    /// Optional: 2 to 13 octets (TS 24.301 9.9.3.34), whose algorithms are held to the same rules.
    pub ue_network_capability: Octets,
    /// Optional: 2 to 8 octets (TS 24.008 10.5.5.12).
    pub ms_network_capability: Octets,
    /// Optional: 3 octets (TS 24.008 10.5.1.6).
    pub classmark_2: Octets,
    /// Optional: 4 octets (TS 24.301 9.9.3.53).
    pub ue_additional_security_capability: Octets,
    /// Optional: 2 octets (TS 24.008 10.5.5.6).
    pub drx: Octets,
    pub reserved: [u32; 4],
}

impl Capabilities {
    pub unsafe fn get(&self) -> Result<nas::Capabilities> {
        check_reserved(&self.reserved)?;
        let mut given = nas::Capabilities::DEFAULT;
        given.eea = offer(self.has_eea.then_some(self.eea), nas::EeaSet::from_bits)?;
        given.eia = offer(self.has_eia.then_some(self.eia), nas::EiaSet::from_bits)?;
        given.uea = offer(self.has_uea.then_some(self.uea), nas::UeaSet::from_bits)?;
        given.uia = offer(self.has_uia.then_some(self.uia), nas::UiaSet::from_bits)?;
        given.gea = offer(self.has_gea.then_some(self.gea), nas::GeaSet::from_bits)?;
        given.ue_network_capability =
            offer(ie(self.ue_network_capability, 2..=13)?, nas::UeNetworkOffer::new)?;
        given.ms_network_capability = ie(self.ms_network_capability, 2..=8)?;
        given.classmark_2 = ie(self.classmark_2, 3..=3)?;
        given.ue_additional_security_capability =
            ie(self.ue_additional_security_capability, 4..=4)?;
        given.drx = ie(self.drx, 2..=2)?;
        Ok(given)
    }
}

fn offer<V, T>(
    value: Option<V>,
    check: fn(V) -> core::result::Result<T, OfferError>,
) -> Result<Option<T>> {
    value.map(check).transpose().map_err(|error| match error {
        OfferError::NoIntegrity => Error::NoIntegrity,
        OfferError::NoCiphering => Error::NoCiphering,
        _ => Error::BadValue,
    })
}

unsafe fn ie<'a, T: Ie<'a>>(octets: Octets, lengths: RangeInclusive<usize>) -> Result<Option<T>> {
    match octets.get()? {
        [] => Ok(None),
        value if lengths.contains(&value.len()) => Ok(T::decode(value)),
        _ => Err(Error::BadValue),
    }
}
