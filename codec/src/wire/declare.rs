//! The macro that turns a protocol's tables into data, views and builders.

/// Declares every message of a protocol, with the enum `Kind` and the static `CATALOGUE`.
///
/// ```text
/// messages! {
///     Emm;
///
///     /// TS 24.301 8.2.1.
///     AttachAccept = 0x42 Downlink "ATTACH ACCEPT" {
///         eps_attach_result: EpsAttachResult, M V low;
///         tai_list: TaiList<'a>, M LV 7-97;
///         0x50 guti: Guti, O TLV 13;
///         0xF0 additional_update_result: AdditionalUpdateResult, O TV 1;
///     }
/// }
/// ```
///
/// A line has the columns of the specification's table: IEI, name, type, presence (`M`, `C`,
/// `O`), format (`V`, `LV`, `LV_E`, `T`, `TV`, `TLV`, `TLV_E`) and length. The length counts the
/// IEI and the length octets, and may end in `n`. Half an octet is `low` or `high`; a spare high
/// half gets no line. `V 0-n` is the rest of the message. The direction is `Uplink`, `Downlink`
/// or `Both`. A last message of type `0xFF` takes every type that has no table.
macro_rules! messages {
    ($protocol:ident; $(
        $(#[$attribute:meta])*
        $view:ident = $message_type:literal $sender:ident $name:literal {$(
            $($iei:literal)? $field:ident: $type:ty,
            $presence:ident $format:ident $min:tt $(- $max:tt)?;
        )*}
    )*) => {
        /// A message of this protocol, as the view that reads its IEs.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Kind<'a> {$(
            #[doc = concat!($name, ".")]
            $view($view<'a>),
        )*}

        enum Index { $($view),* }

        impl<'a> Kind<'a> {
            #[inline]
            pub(crate) fn of(message: &'a $crate::message::Message<'a>) -> Option<Self> {
                if message.protocol() != $crate::message::Protocol::$protocol {
                    return None;
                }
                match message.table.index {
                    $(index if index == Index::$view as u8 => Some(Self::$view($view(message))),)*
                    _ => None,
                }
            }

            /// The whole message.
            pub const fn message(self) -> &'a $crate::message::Message<'a> {
                match self { $(Self::$view(view) => view.0,)* }
            }
        }

        #[allow(dead_code)]
        pub(crate) const MOST_ROWS: usize =
            $crate::wire::table::largest(&[$(<[&str]>::len(&[$(stringify!($field)),*])),*]);

        static TABLES: [$crate::wire::table::Table; [$($name),*].len()] = [$($view::TABLE),*];

        #[cfg(feature = "fields")]
        pub(crate) static TEXTS: &[&[$crate::wire::table::RowText]] = &[$($view::TEXTS),*];

        pub(crate) static CATALOGUE: $crate::wire::table::Catalogue =
            $crate::wire::table::Catalogue::new(&TABLES);

        $(
            #[doc = concat!($name, ".\n")]
            $(#[$attribute])*
            #[derive(Clone, Copy, Debug, PartialEq, Eq)]
            pub struct $view<'a>(&'a $crate::message::Message<'a>);

            // Not every message has a row, nor every type a lifetime.
            #[allow(unused, non_camel_case_types, clippy::extra_unused_lifetimes, clippy::needless_lifetimes)]
            const _: () = {
                use $crate::wire::table::{Format, Presence, Row, Sender, Table};
                use $crate::message::{Builder, Message};

                enum Number { $($field),* }

                fn check<'a>(row: usize, value: &'a [u8]) -> bool {
                    $($crate::wire::accessors!(check $presence row value $field $type);)*
                    true
                }

                impl<'a> $view<'a> {
                    /// The message type.
                    pub const MESSAGE_TYPE: u8 = $message_type;

                    const TABLE: Table = Table {
                        protocol: $crate::message::Protocol::$protocol,
                        message_type: $message_type,
                        sender: Sender::$sender,
                        index: Index::$view as u8,
                        rows: &[$(Row::new(
                            $crate::wire::length!(0 $(, $iei)?),
                            Presence::$presence,
                            Format::$format,
                            $crate::wire::length!($min),
                            $crate::wire::length!($min $(, $max)?),
                        ).checked($crate::wire::accessors!(is_checked $presence $type))),*],
                        check,
                        #[cfg(feature = "fields")]
                        name: $name,
                    };

                    #[cfg(feature = "fields")]
                    const TEXTS: &'static [$crate::wire::table::RowText] =
                        &[$($crate::wire::table::RowText {
                            name: $crate::wire::kebab!($field),
                            syntax: $crate::wire::syntax::syntax_in::<$type>(
                                $crate::message::Protocol::$protocol,
                            ),
                        }),*];

                    /// Starts this message in `buffer`.
                    #[inline(always)]
                    pub fn builder(buffer: &mut [u8]) -> Builder<'_, Self> {
                        Builder::new(&TABLES[Index::$view as usize], buffer)
                    }

                    /// The whole message, for its header and octets.
                    pub const fn message(self) -> &'a Message<'a> {
                        self.0
                    }

                    $($crate::wire::accessors!(
                        get $presence $field $type, stringify!($($iei)? $presence $format $min $(- $max)?)
                    );)*
                }

                impl Builder<'_, $view<'_>> {
                    $($crate::wire::accessors!(set $presence $field $type);)*
                }
            };
        )*
    };
}
pub(crate) use messages;

/// The last of one or two entries of the IEI or length column, as a number.
macro_rules! length {
    ($first:tt, $last:tt) => {
        $crate::wire::length!($last)
    };
    (n) => {
        $crate::wire::table::UNBOUNDED
    };
    (low) => {
        $crate::wire::table::LOW_HALF
    };
    (high) => {
        $crate::wire::table::HIGH_HALF
    };
    ($number:literal) => {
        $number
    };
}
pub(crate) use length;

/// The parts of `messages!` that depend on an IE's presence.
macro_rules! accessors {
    (is_checked M $type:ty) => {
        <$type as $crate::wire::Mandatory>::CAN_BE_FAULTY
    };
    (is_checked $presence:ident $type:ty) => {
        false
    };
    (check M $row:ident $value:ident $field:ident $type:ty) => {
        if <$type as $crate::wire::Mandatory>::CAN_BE_FAULTY && $row == Number::$field as usize {
            return <$type as $crate::wire::Ie>::decode($value).is_some();
        }
    };
    (check $presence:ident $row:ident $value:ident $field:ident $type:ty) => {};
    (get M $field:ident $type:ty, $columns:expr) => {
        #[doc = concat!("The IE `", $columns, "`.")]
        #[inline]
        pub fn $field(self) -> $type {
            self.0.mandatory(Number::$field as usize, Self::TABLE.rows)
        }
    };
    (get $presence:ident $field:ident $type:ty, $columns:expr) => {
        #[doc = concat!("The IE `", $columns, "`, unless it is absent or faulty.")]
        #[inline]
        pub fn $field(self) -> Option<$type> {
            self.0.optional(Number::$field as usize, Self::TABLE.rows)
        }
    };
    (set M $field:ident $type:ty) => {
        /// Sets this mandatory IE.
        #[inline]
        pub fn $field<'a>(&mut self, value: $type) -> &mut Self {
            $crate::wire::Ie::encode(&value, self.encoder.open(Number::$field as u8));
            self
        }
    };
    (set $presence:ident $field:ident $type:ty) => {
        /// Sets this optional IE. `None` does nothing.
        #[inline]
        pub fn $field<'a>(&mut self, value: impl Into<Option<$type>>) -> &mut Self {
            if let Some(value) = &value.into() {
                $crate::wire::Ie::encode(value, self.encoder.open(Number::$field as u8));
            }
            self
        }
    };
}
pub(crate) use accessors;
