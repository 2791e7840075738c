//! Values that are a number with names.

use core::fmt;

/// Declares a number of up to 8 bits whose known values are constants, usable in `match`. Other
/// values are kept. The mask leaves out the spare bits.
///
/// ```text
/// code! {
///     /// TS 24.301 9.9.3.11.
///     pub struct EpsAttachType(0x07) { EPS_ATTACH = 1, COMBINED_ATTACH = 2 }
/// }
/// ```
macro_rules! code {
    ($(
        $(#[$attribute:meta])*
        pub struct $type:ident($mask:literal) {
            $($(#[$name_attribute:meta])* $name:ident = $value:literal),* $(,)?
        }
    )*) => {$(
        $(#[$attribute])*
        #[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub struct $type(u8);

        impl $type {
            $(
                $(#[$name_attribute])*
                #[doc = concat!("Value ", stringify!($value), ".")]
                pub const $name: Self = Self($value);
            )*

            pub(crate) const NAMES: &'static [(u8, &'static str)] =
                &[$(($value, $crate::wire::kebab!($name))),*];

            /// Any value, named or not. Spare bits are dropped.
            pub const fn new(value: u8) -> Self {
                Self(value & $mask)
            }

            /// The number on the air.
            pub const fn value(self) -> u8 {
                self.0
            }
        }

        /// The value's name, or its number if it has none.
        impl core::fmt::Display for $type {
            fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                $crate::wire::write_code(Self::NAMES, self.0, out)
            }
        }

        impl core::fmt::Debug for $type {
            fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                core::fmt::Display::fmt(self, out)
            }
        }

        impl $crate::wire::Ie<'_> for $type {
            fn decode(value: &[u8]) -> Option<Self> {
                value.first().copied().map(Self::new)
            }

            fn encode(&self, out: &mut $crate::wire::Writer<'_>) {
                out.octet(self.0);
            }
        }

        impl $crate::wire::Mandatory for $type {
            const CAN_BE_FAULTY: bool = false;

            fn blank() -> Self {
                Self(0)
            }
        }

        #[cfg(feature = "fields")]
        impl $crate::wire::syntax::Text for $type {
            const SYNTAX: $crate::wire::syntax::Syntax = $crate::wire::syntax::Syntax::packed(
                1,
                &[$crate::wire::syntax::Bits::masked("value", $mask).named(Self::NAMES).main()],
            );
        }
    )*};
}
pub(crate) use code;

pub(crate) fn write_code(
    names: &[(u8, &str)],
    value: u8,
    out: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    match names.iter().find(|(known, _)| *known == value) {
        Some((_, name)) => out.write_str(name),
        None if value < 10 && out.width().is_none() && !out.sign_plus() => {
            fmt::Write::write_char(out, char::from(b'0' + value))
        }
        None => fmt::Display::fmt(&value, out),
    }
}

/// An identifier as a string in lower case with hyphens, made at compile time.
macro_rules! kebab {
    ($name:ident) => {
        const {
            const NAME: &str = stringify!($name);
            match core::str::from_utf8(&const { $crate::wire::kebab_case::<{ NAME.len() }>(NAME) })
            {
                Ok(name) => name,
                Err(_) => NAME,
            }
        }
    };
}
pub(crate) use kebab;

/// Runs only at compile time.
pub(crate) const fn kebab_case<const N: usize>(name: &str) -> [u8; N] {
    let mut kebab = [b'-'; N];
    let mut at = 0;
    while at < N {
        if name.as_bytes()[at] != b'_' {
            kebab[at] = name.as_bytes()[at].to_ascii_lowercase();
        }
        at += 1;
    }
    kebab
}
