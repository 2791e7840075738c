//! The algorithms' identifiers, and what runs them.

#[cfg(feature = "snow3g")]
use crate::snow3g;
#[cfg(feature = "zuc")]
use crate::zuc;
use crate::{Key128, aes_modes};
use nas_codec::Direction;

/// Why a message could not be protected or accepted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum SecurityError {
    /// The octets end before the security header or the message type does.
    #[error("too short for its security header")]
    TooShort,
    /// The security header type is one of the reserved values 6 to 11.
    #[error("reserved security header type")]
    ReservedHeaderType,
    /// The message is not of the kind the security header type is for.
    #[error("the message does not go with the security header type")]
    WrongMessage,
    /// The message authentication code does not verify.
    #[error("wrong message authentication code")]
    WrongMac,
    /// The output buffer cannot hold the result.
    #[error("the output buffer is too small")]
    BufferTooSmall,
    /// The engine does not have the algorithm.
    #[error("the algorithm is not built in")]
    UnsupportedAlgorithm,
    /// The engine has the algorithm, but could not run it.
    #[error("the security engine failed")]
    EngineFailure,
}

macro_rules! algorithms {
    ($(#[$doc:meta])* $name:ident, $family:literal) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        #[non_exhaustive]
        pub enum $name {
            #[doc = concat!($family, "0, which protects nothing.")]
            Null = 0,
            #[doc = concat!("128-", $family, "1.")]
            Snow3g = 1,
            #[doc = concat!("128-", $family, "2.")]
            Aes = 2,
            #[doc = concat!("128-", $family, "3.")]
            Zuc = 3,
        }

        impl $name {
            /// The algorithm with this identifier (TS 24.301 9.9.3.23), if one is defined.
            pub const fn from_number(number: u8) -> Option<Self> {
                match number {
                    0 => Some(Self::Null),
                    1 => Some(Self::Snow3g),
                    2 => Some(Self::Aes),
                    3 => Some(Self::Zuc),
                    _ => None,
                }
            }

            /// Its identifier.
            pub const fn number(self) -> u8 {
                self as u8
            }

            /// Whether [`Software`] has it: the features `snow3g` and `zuc` decide.
            pub const fn is_built(self) -> bool {
                match self {
                    Self::Null | Self::Aes => true,
                    Self::Snow3g => cfg!(feature = "snow3g"),
                    Self::Zuc => cfg!(feature = "zuc"),
                }
            }
        }
    };
}

algorithms!(
    /// An EPS encryption algorithm.
    Ciphering, "EEA"
);
algorithms!(
    /// An EPS integrity algorithm.
    Integrity, "EIA"
);

/// What every algorithm takes beside the message (TS 33.401 annex B).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Inputs<'a> {
    key: &'a Key128,
    count: u32,
    bearer: u8,
    direction: Direction,
}

impl<'a> Inputs<'a> {
    /// Only the low five bits of `bearer` count. NAS uses bearer 0.
    pub const fn new(key: &'a Key128, count: u32, bearer: u8, direction: Direction) -> Self {
        Self { key, count, bearer: bearer & 0x1f, direction }
    }

    /// KEY.
    pub const fn key(&self) -> &'a Key128 {
        self.key
    }

    /// COUNT.
    pub const fn count(&self) -> u32 {
        self.count
    }

    /// BEARER.
    pub const fn bearer(&self) -> u8 {
        self.bearer
    }

    /// DIRECTION.
    pub const fn direction(&self) -> Direction {
        self.direction
    }

    fn direction_bit(&self) -> u32 {
        u32::from(self.direction == Direction::Downlink)
    }

    /// BEARER, DIRECTION and 26 zero bits.
    pub(crate) fn channel(&self) -> u32 {
        u32::from(self.bearer) << 27 | self.direction_bit() << 26
    }

    /// The initialisation vector of EEA1 and EEA3.
    #[cfg(any(feature = "snow3g", feature = "zuc"))]
    pub(crate) fn cipher_iv(&self) -> [u8; 16] {
        crate::octets::block_of(&[self.count, self.channel(), self.count, self.channel()])
    }

    /// The initialisation vector of EIA1 and EIA3.
    #[cfg(any(feature = "snow3g", feature = "zuc"))]
    pub(crate) fn mac_iv(&self) -> [u8; 16] {
        let (count, bearer) = (self.count, u32::from(self.bearer) << 27);
        let direction = self.direction_bit();
        crate::octets::block_of(&[count, bearer, count ^ direction << 31, bearer ^ direction << 15])
    }
}

/// Runs the ciphering and integrity algorithms. Implement it to hand them to hardware.
///
/// The stack never asks an engine for a null algorithm. When a call fails, the message is
/// neither sent nor accepted. An engine may pass what it lacks on to [`Software`], whose
/// function for one algorithm links no other.
pub trait Engine {
    /// Ciphers `data` in place. Deciphering is the same operation.
    fn cipher(
        &mut self,
        algorithm: Ciphering,
        inputs: &Inputs<'_>,
        data: &mut [u8],
    ) -> Result<(), SecurityError>;

    /// The message authentication code of `message`.
    fn mac(
        &mut self,
        algorithm: Integrity,
        inputs: &Inputs<'_>,
        message: &[u8],
    ) -> Result<[u8; 4], SecurityError>;
}

/// The algorithms in software. It fails only for one that is not built in.
///
/// As an [`Engine`] it links every algorithm that is built. An engine of your own that calls the
/// functions of one algorithm links only that one:
///
/// ```
/// # #[cfg(feature = "snow3g")] {
/// use nas_security::{Ciphering, Engine, Inputs, Integrity, SecurityError, Software};
/// # fn hardware_ctr(_: &Inputs<'_>, _: &mut [u8]) {}
/// # fn hardware_cmac(_: &Inputs<'_>, _: &[u8]) -> [u8; 4] { [0; 4] }
///
/// struct AesInHardware;
///
/// impl Engine for AesInHardware {
///     fn cipher(&mut self, algorithm: Ciphering, inputs: &Inputs<'_>, data: &mut [u8])
///     -> Result<(), SecurityError> {
///         match algorithm {
///             Ciphering::Aes => hardware_ctr(inputs, data),
///             Ciphering::Snow3g => Software::snow3g_cipher(inputs, data),
///             _ => return Err(SecurityError::UnsupportedAlgorithm),
///         }
///         Ok(())
///     }
///
///     fn mac(&mut self, algorithm: Integrity, inputs: &Inputs<'_>, message: &[u8])
///     -> Result<[u8; 4], SecurityError> {
///         match algorithm {
///             Integrity::Aes => Ok(hardware_cmac(inputs, message)),
///             Integrity::Snow3g => Ok(Software::snow3g_mac(inputs, message)),
///             _ => Err(SecurityError::UnsupportedAlgorithm),
///         }
///     }
/// }
/// # }
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Software;

impl Software {
    /// Ciphers or deciphers `data` in place with 128-EEA1.
    #[cfg(feature = "snow3g")]
    pub fn snow3g_cipher(inputs: &Inputs<'_>, data: &mut [u8]) {
        snow3g::cipher(inputs.key, &inputs.cipher_iv(), data);
    }

    /// The 128-EIA1 code of `message`.
    #[cfg(feature = "snow3g")]
    pub fn snow3g_mac(inputs: &Inputs<'_>, message: &[u8]) -> [u8; 4] {
        snow3g::mac(inputs, message, 0).to_be_bytes()
    }

    /// Ciphers or deciphers `data` in place with 128-EEA2.
    pub fn aes_cipher(inputs: &Inputs<'_>, data: &mut [u8]) {
        aes_modes::cipher(inputs, data);
    }

    /// The 128-EIA2 code of `message`.
    pub fn aes_mac(inputs: &Inputs<'_>, message: &[u8]) -> [u8; 4] {
        aes_modes::mac(inputs, message, 0).to_be_bytes()
    }

    /// Ciphers or deciphers `data` in place with 128-EEA3.
    #[cfg(feature = "zuc")]
    pub fn zuc_cipher(inputs: &Inputs<'_>, data: &mut [u8]) {
        zuc::cipher(inputs.key, &inputs.cipher_iv(), data);
    }

    /// The 128-EIA3 code of `message`.
    #[cfg(feature = "zuc")]
    pub fn zuc_mac(inputs: &Inputs<'_>, message: &[u8]) -> [u8; 4] {
        zuc::mac(inputs, message, 0).to_be_bytes()
    }
}

impl Engine for Software {
    fn cipher(
        &mut self,
        algorithm: Ciphering,
        inputs: &Inputs<'_>,
        data: &mut [u8],
    ) -> Result<(), SecurityError> {
        match algorithm {
            Ciphering::Null => {}
            #[cfg(feature = "snow3g")]
            Ciphering::Snow3g => Self::snow3g_cipher(inputs, data),
            Ciphering::Aes => Self::aes_cipher(inputs, data),
            #[cfg(feature = "zuc")]
            Ciphering::Zuc => Self::zuc_cipher(inputs, data),
            #[cfg(not(all(feature = "snow3g", feature = "zuc")))]
            _ => return Err(SecurityError::UnsupportedAlgorithm),
        }
        Ok(())
    }

    fn mac(
        &mut self,
        algorithm: Integrity,
        inputs: &Inputs<'_>,
        message: &[u8],
    ) -> Result<[u8; 4], SecurityError> {
        match algorithm {
            Integrity::Null => Ok([0; 4]),
            #[cfg(feature = "snow3g")]
            Integrity::Snow3g => Ok(Self::snow3g_mac(inputs, message)),
            Integrity::Aes => Ok(Self::aes_mac(inputs, message)),
            #[cfg(feature = "zuc")]
            Integrity::Zuc => Ok(Self::zuc_mac(inputs, message)),
            #[cfg(not(all(feature = "snow3g", feature = "zuc")))]
            _ => Err(SecurityError::UnsupportedAlgorithm),
        }
    }
}

/// The MAC of `message` without its last `spare` bits, which are zeros and fewer than 8.
/// NAS has whole octets only, but most of 3GPP's test sets do not.
#[cfg(test)]
pub(crate) fn mac_of_bits(
    algorithm: Integrity,
    inputs: &Inputs<'_>,
    message: &[u8],
    spare: u8,
) -> Result<u32, SecurityError> {
    match algorithm {
        Integrity::Null => Ok(0),
        #[cfg(feature = "snow3g")]
        Integrity::Snow3g => Ok(snow3g::mac(inputs, message, spare)),
        Integrity::Aes => Ok(aes_modes::mac(inputs, message, spare)),
        #[cfg(feature = "zuc")]
        Integrity::Zuc => Ok(zuc::mac(inputs, message, spare)),
        #[cfg(not(all(feature = "snow3g", feature = "zuc")))]
        _ => Err(SecurityError::UnsupportedAlgorithm),
    }
}
