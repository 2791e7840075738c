//! Values that are flags and small numbers packed into octets.

use core::num::NonZeroU8;

use super::{Writer, copy};

/// From `MIN` to `MAX` octets. Those past the length are zero, which is how the specifications
/// tell a receiver to read capability octets that were left out.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Packed<const MIN: usize, const MAX: usize, const VARIES: usize = 1> {
    octets: [u8; MAX],
    /// Left out where it cannot vary. Never zero, so that an `Option` of the value is no larger.
    length: [NonZeroU8; VARIES],
}

impl<const MIN: usize, const MAX: usize, const VARIES: usize> Packed<MIN, MAX, VARIES> {
    pub(crate) const ZERO: Self = Self { octets: [0; MAX], length: [length_of(MIN); _] };

    const fn length(&self) -> usize {
        match self.length.first() {
            Some(length) if MIN != MAX => length.get() as usize,
            _ => MAX,
        }
    }

    pub(crate) fn decode(value: &[u8]) -> Option<Self> {
        let mut packed = Self::ZERO;
        if MIN == MAX {
            packed.octets = *value.first_chunk()?;
        } else {
            packed.length = [length_of(copy(&mut packed.octets, value)); _];
        }
        (value.len() >= MIN).then_some(packed)
    }

    pub(crate) fn encode(&self, out: &mut Writer<'_>) {
        match self.octets() {
            [octet] if MAX == 1 => out.octet(*octet),
            octets => out.octets(octets),
        }
    }

    pub(crate) fn octets(&self) -> &[u8] {
        self.octets.get(..self.length()).unwrap_or(&self.octets)
    }

    pub(crate) const fn whole(octets: [u8; MAX]) -> Self {
        Self { octets, length: [length_of(MAX); _] }
    }

    /// The octet at `offset`, which counts from 0.
    pub(crate) fn octet(&self, offset: usize) -> u8 {
        self.octets.get(offset).copied().unwrap_or(0)
    }

    /// Sets the octet at `offset`. Unless it is zero, the value grows to at least `length`.
    pub(crate) fn set_octet(&mut self, offset: usize, octet: u8, length: usize) {
        if let Some(slot) = self.octets.get_mut(offset) {
            *slot = octet;
        }
        if octet != 0 {
            self.length = [length_of(self.length().max(length)); _];
        }
    }

    /// Octets and bits count from 1, as in the specifications' figures.
    #[inline(always)]
    pub(crate) const fn get(&self, octet: usize, low: u8, high: u8) -> u8 {
        (self.octets[octet - 1] & mask(low, high)) >> (low - 1)
    }

    /// Also lengthens the value to hold that octet.
    #[inline(always)]
    pub(crate) const fn with(mut self, octet: usize, low: u8, high: u8, value: u8) -> Self {
        let mask = mask(low, high);
        self.octets[octet - 1] = self.octets[octet - 1] & !mask | (value << (low - 1)) & mask;
        if octet > MIN && octet > self.length() {
            self.length = [length_of(octet); _];
        }
        self
    }
}

#[inline(always)]
const fn length_of(octets: usize) -> NonZeroU8 {
    match NonZeroU8::new(octets as u8) {
        Some(length) => length,
        None => NonZeroU8::MIN,
    }
}

#[inline(always)]
pub(super) const fn mask(low: u8, high: u8) -> u8 {
    (0xff >> (8 - high)) & (0xff << (low - 1))
}

/// Declares a value made of bit fields, each with a getter and a `const` setter. Spare bits are
/// kept.
///
/// After the name comes the length of the value in octets, `(1)` or `(2..=13)`. A field is a
/// `bool`, a `u8` or a `code!` type, at `octet[bit]` or `octet[low..=high]`. Both count from 1,
/// and octet 1 is the first of the value. A field called `value` is the main one: a bare text
/// stands for it. `in SCALE` after a field's place lets its text be an amount, and `as SYNTAXES`
/// after the length gives the value a text for each protocol.
///
/// ```text
/// bits! {
///     /// TS 24.301 9.9.3.14.
///     pub struct EpsUpdateType(1) {
///         value, with_value: UpdateType = 1[1..=3];
///         active_flag, with_active_flag: bool = 1[4];
///     }
/// }
/// ```
macro_rules! bits {
    ($(
        $(#[$attribute:meta])*
        pub struct $type:ident($min:literal $(..= $max:literal)?) $(as $syntaxes:path)? {$(
            $(#[$field_attribute:meta])*
            $field:ident, $with:ident: $kind:ident = $octet:literal [$low:literal $(..= $high:literal)?]
                $(in $scale:path)?;
        )*}
    )*) => {$(
        $(#[$attribute])*
        #[derive(Clone, Copy, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub struct $type($crate::wire::Packed<$min, { $crate::wire::bit_field!(last $min $($max)?) }, { 0 $(+ ($max > $min) as usize)? }>);

        impl $type {
            /// The shortest value, with every bit zero.
            pub const fn new() -> Self {
                Self($crate::wire::Packed::ZERO)
            }

            /// The value as it is on the air.
            pub fn octets(&self) -> &[u8] {
                self.0.octets()
            }

            $(
                $(#[$field_attribute])*
                #[doc = concat!(
                    "Octet ", $octet, " of the value, bit ", $low, $(" to ", $high,)? "."
                )]
                #[cfg_attr(not(target_os = "none"), inline)]
                pub const fn $field(&self) -> $kind {
                    let bits = self.0.get($octet, $low, $crate::wire::bit_field!(last $low $($high)?));
                    $crate::wire::bit_field!(read $kind bits)
                }

                #[doc = concat!("Sets [`", stringify!($field), "`](Self::", stringify!($field), ").")]
                #[must_use]
                #[cfg_attr(not(target_os = "none"), inline)]
                pub const fn $with(self, value: $kind) -> Self {
                    let bits = $crate::wire::bit_field!(write $kind value);
                    Self(self.0.with($octet, $low, $crate::wire::bit_field!(last $low $($high)?), bits))
                }
            )*
        }

        impl Default for $type {
            fn default() -> Self {
                Self::new()
            }
        }

        impl core::fmt::Debug for $type {
            fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                out.debug_struct(stringify!($type))
                    $(.field(stringify!($field), &self.$field()))*
                    .finish()
            }
        }

        impl $crate::wire::Ie<'_> for $type {
            #[cfg_attr(not(target_os = "none"), inline)]
            fn decode(value: &[u8]) -> Option<Self> {
                $crate::wire::Packed::decode(value).map(Self)
            }

            fn encode(&self, out: &mut $crate::wire::Writer<'_>) {
                self.0.encode(out);
            }
        }

        impl $crate::wire::Mandatory for $type {
            const CAN_BE_FAULTY: bool = false;
            const SHORTEST: usize = $min;

            fn blank() -> Self {
                Self::new()
            }
        }

        #[cfg(feature = "fields")]
        impl $crate::wire::syntax::Text for $type {
            const SYNTAX: $crate::wire::syntax::Syntax = $crate::wire::syntax::Syntax::packed(
                $min,
                &[$(
                    $crate::wire::syntax::Bits::new(
                        $crate::wire::kebab!($field),
                        $octet,
                        $low,
                        $crate::wire::bit_field!(last $low $($high)?),
                    )
                    .named($crate::wire::bit_field!(names $kind))
                    $(.scaled(&$scale))?
                ),*],
            );
            $(
                const BY_PROTOCOL: &'static [($crate::message::Protocol, $crate::wire::syntax::Syntax)] =
                    $syntaxes;
            )?
        }
    )*};
}
pub(crate) use bits;

/// The parts of `bits!` that depend on a field's type.
macro_rules! bit_field {
    (last $only:literal) => {
        $only
    };
    (last $first:literal $last:literal) => {
        $last
    };
    (read bool $bits:ident) => {
        $bits != 0
    };
    (read u8 $bits:ident) => {
        $bits
    };
    (read $code:ident $bits:ident) => {
        $code::new($bits)
    };
    (write bool $value:ident) => {
        $value as u8
    };
    (write u8 $value:ident) => {
        $value
    };
    (write $code:ident $value:ident) => {
        $value.value()
    };
    (names bool) => {
        &[]
    };
    (names u8) => {
        &[]
    };
    (names $code:ident) => {
        $code::NAMES
    };
}
pub(crate) use bit_field;
