//! Keys, and the response to a challenge.

use core::fmt;

use zeroize::Zeroize;

use crate::octets::part;

/// Overwrites a secret and empties its slot.
///
/// `Option::zeroize` and `take` copy a whole `None` in, whose unused octets are whatever was on the
/// stack. For a `Copy` type, assignment writes the discriminant alone.
#[cfg_attr(target_os = "none", inline(never))]
pub fn wipe<T: Zeroize + Copy>(slot: &mut Option<T>) {
    if let Some(secret) = slot {
        secret.zeroize();
    }
    *slot = None;
}

#[cfg_attr(target_os = "none", inline(never))]
fn overwrite(secret: &mut [u8]) {
    secret.zeroize();
}

macro_rules! key {
    ($(#[$doc:meta])* $name:ident, $length:literal) => {
        $(#[$doc])*
        ///
        /// `Debug` and `defmt` never show its value. It is `Copy`, so the holder of a copy wipes it,
        /// with [`Zeroize`].
        #[derive(Clone, Copy, PartialEq, Eq, Hash)]
        pub struct $name([u8; $length]);

        impl $name {
            /// The key with these octets, most significant first.
            pub const fn new(octets: [u8; $length]) -> Self {
                Self(octets)
            }

            /// The secret itself.
            pub const fn octets(&self) -> &[u8; $length] {
                &self.0
            }
        }

        impl Zeroize for $name {
            fn zeroize(&mut self) {
                overwrite(&mut self.0);
            }
        }

        impl fmt::Debug for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(concat!(stringify!($name), "(..)"))
            }
        }

        #[cfg(feature = "defmt")]
        impl defmt::Format for $name {
            fn format(&self, f: defmt::Formatter<'_>) {
                defmt::write!(f, "Key(..)");
            }
        }
    };
}

key!(
    /// The GSM ciphering key Kc.
    Key64, 8
);
key!(
    /// A 128-bit key: K, OPc, CK, IK, Kc128 or a NAS key.
    Key128, 16
);
key!(
    /// A 256-bit key: K_ASME, K_eNB or NH.
    Key256, 32
);

/// The response to a UMTS or EPS challenge: 4 to 16 octets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Res {
    length: u8,
    padded: [u8; 16],
}

impl Res {
    /// The response with these octets, if there are 4 to 16.
    pub fn new(octets: &[u8]) -> Option<Self> {
        (4..=16).contains(&octets.len()).then(|| Self::leading(octets, 16))
    }

    /// The response made of at most the first `limit` of `octets`.
    pub(crate) fn leading(octets: &[u8], limit: u8) -> Self {
        let octets = octets.get(..limit.into()).unwrap_or(octets);
        Self { length: octets.len() as u8, padded: part(octets, 0) }
    }

    /// The octets, as they are sent.
    pub fn octets(&self) -> &[u8] {
        self.padded.get(..self.length.into()).unwrap_or_default()
    }
}

impl Zeroize for Res {
    fn zeroize(&mut self) {
        overwrite(&mut self.padded);
    }
}

/// A GSM SRES is a response of the shortest length.
impl From<[u8; 4]> for Res {
    fn from(sres: [u8; 4]) -> Self {
        Self::leading(&sres, 4)
    }
}
