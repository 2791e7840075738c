//! What the UE says of itself when it imitates a device.

use crate::memory::Octets;
use crate::nas::OfferError;
use crate::nas::ie::Ie;
use crate::reader::Reader;
use crate::{Error, nas};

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
    /// `given` has the defaults, which leave everything to the UE.
    #[inline(never)]
    pub unsafe fn read_into(&self, given: &mut nas::Capabilities, reader: &mut Reader<'_>) {
        reader.reserved(&self.reserved);
        if self.has_eea {
            offer(&mut given.eea, nas::EeaSet::from_bits(self.eea), reader);
        }
        if self.has_eia {
            offer(&mut given.eia, nas::EiaSet::from_bits(self.eia), reader);
        }
        if self.has_uea {
            offer(&mut given.uea, nas::UeaSet::from_bits(self.uea), reader);
        }
        if self.has_uia {
            offer(&mut given.uia, nas::UiaSet::from_bits(self.uia), reader);
        }
        if self.has_gea {
            offer(&mut given.gea, nas::GeaSet::from_bits(self.gea), reader);
        }
        if let Some(capability) = Ie::decode(value(&self.ue_network_capability, 2, 13, reader)) {
            offer(&mut given.ue_network_capability, nas::UeNetworkOffer::new(capability), reader);
        }
        decode(&mut given.ms_network_capability, value(&self.ms_network_capability, 2, 8, reader));
        decode(&mut given.classmark_2, value(&self.classmark_2, 3, 3, reader));
        decode(
            &mut given.ue_additional_security_capability,
            value(&self.ue_additional_security_capability, 4, 4, reader),
        );
        decode(&mut given.drx, value(&self.drx, 2, 2, reader));
    }
}

fn decode<'a, T: Ie<'a>>(field: &mut Option<T>, octets: &'a [u8]) {
    if let Some(value) = T::decode(octets) {
        *field = Some(value);
    }
}

fn offer<T>(field: &mut Option<T>, checked: Result<T, OfferError>, reader: &mut Reader<'_>) {
    match checked {
        Ok(offer) => *field = Some(offer),
        Err(error) => refuse(error, reader),
    }
}

#[inline(never)]
fn refuse(error: OfferError, reader: &mut Reader<'_>) {
    reader.fail(match error {
        OfferError::NoIntegrity => Error::NoIntegrity,
        OfferError::NoCiphering => Error::NoCiphering,
        _ => Error::BadValue,
    });
}

/// The octets of an optional IE. With none, it does not decode.
pub unsafe fn value<'a>(
    octets: &Octets,
    least: usize,
    most: usize,
    reader: &mut Reader<'a>,
) -> &'a [u8] {
    let value = reader.octets(octets);
    reader.require(value.is_empty() || (least..=most).contains(&value.len()), Error::BadValue);
    value
}
