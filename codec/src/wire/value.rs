//! What the value of an information element must be able to do.

use super::Writer;

/// The value part of an information element: no identifier and no length.
///
/// A half-octet value is passed as one octet from 0 to 15.
pub trait Ie<'a>: Sized {
    /// Reads a value, or `None` if it is syntactically incorrect. Octets beyond those the
    /// specification defines are not an error.
    fn decode(value: &'a [u8]) -> Option<Self>;

    /// Appends the value's octets.
    fn encode(&self, out: &mut Writer<'_>);
}

/// A value that some message must carry, so that its getter returns no `Option`.
pub(crate) trait Mandatory: Sized {
    /// Whether a value that is long enough can still fail to decode.
    const CAN_BE_FAULTY: bool = true;

    /// The octets that it needs, where a table may ask for fewer.
    const SHORTEST: usize = 0;

    /// Any value. Decoding the message has checked the real one, so no getter returns this: it
    /// stands where a panic would.
    fn blank() -> Self;
}

/// Gives a value type its text for the `fields` feature. Expands to nothing without it.
///
/// The type's `Display` is its canonical text: one token, with lists separated by commas. The
/// string says what is valid, for error messages.
///
/// ```text
/// text!(Tai, "a TAI such as 001-01:1");                  // read by FromStr
/// text!(TaiList<'_>, "TAIs", parse: parse_tai_list);     // fn(&str, &mut Writer) -> Option<()>
/// text!(Pco<'_>, "...", parse: f, exact: |pco, octets| None);   // see `Syntax::exact`
/// text!(Guti, "a GUTI", parts: { "plmn" => |guti| Some(guti.plmn()) });   // read-only subfields
/// text!(EpsQos, "...", parse: f, bits: &[Bits::new("qci", 1, 1, 8).main()], parts: { .. });
/// ```
macro_rules! text {
    (@parse $type:ty) => {
        |text, out| {
            $crate::wire::Ie::encode(&text.parse::<$type>().ok()?, out);
            Some(())
        }
    };
    (@parse $type:ty, $parse:expr) => { $parse };
    (@exact) => { $crate::wire::syntax::encodes_to };
    (@exact parse: $parse:expr) => { |_, _| None };
    (@exact $(parse: $parse:expr)?, $exact:expr) => { $exact };
    (
        $type:ty, $form:expr $(, parse: $parse:expr)? $(, exact: $exact:expr)? $(, nearest: $nearest:expr)?
        $(, bits: $bits:expr)?
        $(, parts: { $($part:literal => |$value:ident| $get:expr),* $(,)? })? $(,)?
    ) => {
        #[cfg(feature = "fields")]
        impl $crate::wire::syntax::Text for $type {
            const SYNTAX: $crate::wire::syntax::Syntax = $crate::wire::syntax::Syntax {
                form: $form,
                is_valid: |value| <$type as $crate::wire::Ie>::decode(value).is_some(),
                write: |value, out| match <$type as $crate::wire::Ie>::decode(value) {
                    Some(value) => core::fmt::Display::fmt(&value, out),
                    None => Ok(()),
                },
                parse: $crate::wire::text!(@parse $type $(, $parse)?),
                exact: |octets| {
                    let exact: fn($type, &[u8]) -> Option<bool> =
                        $crate::wire::text!(@exact $(parse: $parse)? $(, $exact)?);
                    exact(<$type as $crate::wire::Ie>::decode(octets)?, octets)
                },
                kind: <$type as $crate::wire::kind::HasKind>::KIND,
                $(nearest: $nearest,)?
                $(bits: $bits,)?
                $(parts: &[$($crate::wire::syntax::Part {
                    name: $part,
                    kind: $crate::wire::kind::kind_of_part::<$type, _>(|$value| $get),
                    read: |value, visit| {
                        let part = <$type as $crate::wire::Ie>::decode(value).and_then(|$value| $get);
                        part.iter().for_each(|part| visit(part));
                    },
                }),*],)?
                ..$crate::wire::syntax::Syntax::OCTETS
            };
        }
    };
}
pub(crate) use text;

/// Octets that the codec does not interpret.
impl<'a> Ie<'a> for &'a [u8] {
    fn decode(value: &'a [u8]) -> Option<Self> {
        Some(value)
    }

    fn encode(&self, out: &mut Writer<'_>) {
        out.octets(self);
    }
}

impl Mandatory for &[u8] {
    const CAN_BE_FAULTY: bool = false;

    fn blank() -> Self {
        &[]
    }
}

/// A fixed number of octets that the codec does not interpret.
impl<'a, const N: usize> Ie<'a> for &'a [u8; N] {
    fn decode(value: &'a [u8]) -> Option<Self> {
        value.first_chunk()
    }

    fn encode(&self, out: &mut Writer<'_>) {
        out.octets(*self);
    }
}

impl<const N: usize> Mandatory for &[u8; N] {
    const CAN_BE_FAULTY: bool = false;
    const SHORTEST: usize = N;

    fn blank() -> Self {
        &[0; N]
    }
}

/// An IE of format T, which says all by being there.
impl Ie<'_> for () {
    fn decode(_: &[u8]) -> Option<Self> {
        Some(())
    }

    fn encode(&self, _: &mut Writer<'_>) {}
}

/// A flag in bit 1, with the other bits spare.
impl Ie<'_> for bool {
    fn decode(value: &[u8]) -> Option<Self> {
        value.first().map(|octet| octet & 1 != 0)
    }

    fn encode(&self, out: &mut Writer<'_>) {
        out.octet(u8::from(*self));
    }
}

impl Mandatory for bool {
    const CAN_BE_FAULTY: bool = false;

    fn blank() -> Self {
        false
    }
}

macro_rules! numbers {
    ($($type:ty),*) => {$(
        /// A number, most significant octet first.
        impl Ie<'_> for $type {
            fn decode(value: &[u8]) -> Option<Self> {
                value.first_chunk().copied().map(Self::from_be_bytes)
            }

            fn encode(&self, out: &mut Writer<'_>) {
                out.octets(&self.to_be_bytes());
            }
        }

        impl Mandatory for $type {
            const CAN_BE_FAULTY: bool = false;

            fn blank() -> Self {
                0
            }
        }

        text!($type, "a number");
    )*};
}
numbers!(u8, u16, u32);
