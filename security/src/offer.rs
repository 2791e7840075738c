//! The algorithms that a UE may offer. No value here leaves it unable to secure a connection.

use nas_codec::ie::UeNetworkCapability;

use crate::{Ciphering, Integrity};

/// Why a UE cannot offer these algorithms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum OfferError {
    /// None of them is a real integrity algorithm that is built. EIA0 protects nothing.
    #[error("no real integrity algorithm is offered; add EIA2, or EIA1 or EIA3 if it is built")]
    NoIntegrity,
    /// None of them is a ciphering algorithm that is built.
    #[error("no ciphering algorithm is offered; add EEA0 or EEA2, or EEA1 or EEA3 if it is built")]
    NoCiphering,
    /// A number is above 7, or is UIA0 or GEA0, which the capabilities have no bit for.
    #[error("algorithms are numbered from 0 to 7, and UIA and GEA from 1")]
    NoSuchAlgorithm,
}

macro_rules! sets {
    ($($(#[$doc:meta])* $name:ident, checked by $check:ident;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub struct $name(u8);

        impl $name {
            /// The algorithms with these numbers.
            pub const fn new(mut numbers: &[u8]) -> Result<Self, OfferError> {
                let mut bits = 0;
                while let [number, rest @ ..] = numbers {
                    if *number > 7 {
                        return Err(OfferError::NoSuchAlgorithm);
                    }
                    bits |= 1 << *number;
                    numbers = rest;
                }
                Self::from_bits(bits)
            }

            /// The set in which bit n stands for algorithm n.
            pub const fn from_bits(bits: u8) -> Result<Self, OfferError> {
                match $check(bits.reverse_bits()) {
                    Ok(()) => Ok(Self(bits.reverse_bits())),
                    Err(error) => Err(error),
                }
            }

            /// The set as it is on the air, where the highest bit stands for algorithm 0.
            pub const fn to_octet(self) -> u8 {
                self.0
            }
        }
    )*};
}

sets! {
    /// EPS ciphering algorithms to offer. At least one is built.
    EeaSet, checked by can_cipher;

    /// EPS integrity algorithms to offer. At least one is built, and is not EIA0.
    ///
    /// ```
    /// use nas_security::{EiaSet, OfferError};
    ///
    /// assert!(EiaSet::new(&[0, 2]).is_ok());
    /// assert_eq!(EiaSet::new(&[0]), Err(OfferError::NoIntegrity));
    /// ```
    EiaSet, checked by can_protect;

    /// UMTS ciphering algorithms to offer, which the radio layer runs.
    UeaSet, checked by any;

    /// UMTS integrity algorithms to offer, which the radio layer runs. There is no UIA0.
    UiaSet, checked by lacks_zero;

    /// GPRS ciphering algorithms to offer, which LLC runs. There is no GEA0: a network may always
    /// leave ciphering off.
    GeaSet, checked by lacks_zero;
}

/// A UE network capability whose EPS algorithms would make an [`EeaSet`] and an [`EiaSet`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct UeNetworkOffer(UeNetworkCapability);

impl UeNetworkOffer {
    /// This capability, if a UE can work with its algorithms.
    pub const fn new(capability: UeNetworkCapability) -> Result<Self, OfferError> {
        match (can_protect(capability.eia()), can_cipher(capability.eea())) {
            (Ok(()), Ok(())) => Ok(Self(capability)),
            (Err(error), _) | (_, Err(error)) => Err(error),
        }
    }

    /// The capability.
    pub const fn get(self) -> UeNetworkCapability {
        self.0
    }
}

const fn has(octet: u8, number: u8) -> bool {
    octet & 0x80 >> number != 0
}

const fn can_cipher(octet: u8) -> Result<(), OfferError> {
    const fn is_usable(octet: u8, algorithm: Ciphering) -> bool {
        algorithm.is_built() && has(octet, algorithm.number())
    }
    let can = is_usable(octet, Ciphering::Null)
        || is_usable(octet, Ciphering::Snow3g)
        || is_usable(octet, Ciphering::Aes)
        || is_usable(octet, Ciphering::Zuc);
    if can { Ok(()) } else { Err(OfferError::NoCiphering) }
}

const fn can_protect(octet: u8) -> Result<(), OfferError> {
    const fn is_usable(octet: u8, algorithm: Integrity) -> bool {
        algorithm.is_built() && has(octet, algorithm.number())
    }
    let can = is_usable(octet, Integrity::Snow3g)
        || is_usable(octet, Integrity::Aes)
        || is_usable(octet, Integrity::Zuc);
    if can { Ok(()) } else { Err(OfferError::NoIntegrity) }
}

const fn lacks_zero(octet: u8) -> Result<(), OfferError> {
    if has(octet, 0) { Err(OfferError::NoSuchAlgorithm) } else { Ok(()) }
}

const fn any(_: u8) -> Result<(), OfferError> {
    Ok(())
}
