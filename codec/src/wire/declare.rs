//! The macro that turns a protocol's tables into data, views and builders.

/// Declares every message of a protocol, with the enum `Kind` and the static `CATALOGUE`.
///
/// ```text
/// messages! {
///     Emm;
///
///     /// The network refuses an attach (TS 24.301 8.2.3).
///     AttachReject, AttachRejectBuilder = 0x44 Downlink "ATTACH REJECT" {
///         /// Why the attach is refused (TS 24.301 9.9.3.9).
///         emm_cause: Cause, M V 1;
///         /// How long the UE is to stay away because of congestion (TS 24.301 9.9.3.16A).
///         0x5F t3346_value: GprsTimer, O TLV 3;
///     }
/// }
/// ```
///
/// A line has the columns of the specification's table: IEI, name, type, presence (`M`, `C`,
/// `O`), format (`V`, `LV`, `LV_E`, `T`, `TV`, `TLV`, `TLV_E`) and length. The length counts the
/// IEI and the length octets, and may end in `n`. Half an octet is `low` or `high`; a spare high
/// half gets no line. `V 0-n` is the rest of the message. The direction is `Uplink`, `Downlink`
/// or `Both`. A last message of type `0xFF` takes every type that has no table.
///
/// Every message and every line needs a doc comment. A line's serves its getter and its setter.
macro_rules! messages {
    ($protocol:ident; $(
        $(#[doc = $purpose:literal])+
        $view:ident, $builder:ident = $message_type:literal $sender:ident $name:literal {$(
            $(#[doc = $meaning:literal])+
            $($iei:literal)? $field:ident: $type:ty,
            $presence:ident $format:ident $min:tt $(- $max:tt)?;
        )*}
    )*) => {
        /// A message of this protocol, as the view that reads its IEs. A
        /// [`Message`](crate::message::Message) gives it, by the method with this module's name.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Kind<'a> {$(
            #[doc = concat!(" ", $name, ".")]
            $(#[doc = $purpose])+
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

        const ROWS: &[&[$crate::wire::row::Row]] = &[$($view::ROWS),*];

        pub(crate) static CATALOGUE: $crate::wire::table::Catalogue = {
            use $crate::wire::pool::{Pool, Rows, total};
            const POOL: Pool<{ total(ROWS) }> = Pool::new(ROWS);
            let rows = Rows { distinct: &const { POOL.distinct::<{ POOL.count }>() }, picks: &const { POOL.picks } };
            $crate::wire::table::Catalogue::new(&TABLES, rows, check)
        };

        #[allow(unused)]
        fn check(index: u8, row: usize, value: &[u8]) -> bool {
            $(if index == Index::$view as u8 {
                return $view::check(row, value);
            })*
            true
        }

        $(
            #[doc = concat!(" ", $name, ".")]
            $(#[doc = $purpose])+
            ///
            #[doc = concat!(
                " Read one from [`Kind::", stringify!($view), "`], and build one with [`",
                stringify!($builder), "`]."
            )]
            #[derive(Clone, Copy, Debug, PartialEq, Eq)]
            pub struct $view<'a>(&'a $crate::message::Message<'a>);

            #[doc = concat!(
                " Builds ", $name, ". Start with [`", stringify!($view), "::builder`]."
            )]
            ///
            /// Setters may be called in any order, and the last call for an IE wins. None of them
            /// fails: the first fault is kept for [`finish`](Self::finish).
            ///
            #[doc = $crate::wire::describe!(list_heading $($presence $format $min)*)]
            $(#[doc = $crate::wire::describe!(list_item $field $presence $format $min)])*
            #[derive(Debug)]
            pub struct $builder<'b>($crate::wire::builder::Encoder<'b>);

            // Not every message has a row, nor every type a lifetime.
            #[allow(unused, non_camel_case_types, clippy::extra_unused_lifetimes, clippy::needless_lifetimes)]
            const _: () = {
                use $crate::wire::row::{Format, Presence, Row};
                use $crate::wire::table::{MAX_ROWS, Sender, Table, well_formed};
                use $crate::message::{EncodeError, Message};
                use $crate::wire::builder::Encoder;

                enum Number { $($field),* }

                impl<'a> $view<'a> {
                    /// The message type.
                    pub const MESSAGE_TYPE: u8 = $message_type;

                    const PROTOCOL: $crate::message::Protocol = $crate::message::Protocol::$protocol;

                    const ROWS: &'static [Row] = well_formed(Self::PROTOCOL, &[$($crate::wire::accessors!(
                        row $presence $type,
                        Row::new(
                            $crate::wire::length!(0 $(, $iei)?),
                            Presence::$presence,
                            Format::$format,
                            $crate::wire::length!($min),
                            $crate::wire::length!($min $(, $max)?),
                        )
                    )),*]);

                    const TABLE: Table = Table {
                        protocol: Self::PROTOCOL,
                        message_type: $message_type,
                        sender: Sender::$sender,
                        index: Index::$view as u8,
                        span: $crate::wire::pool::Span::of(ROWS, Index::$view as usize),
                        #[cfg(not(target_os = "none"))]
                        quick: $crate::wire::quick::Quick {
                            index: $view::index,
                            rows: Self::ROWS,
                            rows_by_octet: &$crate::wire::quick::rows_by_octet(Self::ROWS),
                        },
                        #[cfg(feature = "fields")]
                        name: $name,
                    };

                    #[cfg(feature = "fields")]
                    const TEXTS: &'static [$crate::wire::table::RowText] =
                        &[$($crate::wire::table::RowText {
                            name: $crate::wire::kebab!($field),
                            syntax: $crate::wire::syntax::syntax_in::<$type>(Self::PROTOCOL),
                        }),*];

                    #[inline(always)]
                    fn check(row: usize, value: &'a [u8]) -> bool {
                        $($crate::wire::accessors!(check $presence row value $field $type);)*
                        true
                    }

                    #[cfg(not(target_os = "none"))]
                    fn index(octets: &[u8], at: usize, offsets: &mut [u16; MAX_ROWS]) -> bool {
                        let mut cursor = $crate::wire::quick::Cursor { octets, at, offsets };
                        $(
                            let number = Number::$field as usize;
                            let row = const { $view::ROWS[Number::$field as usize] };
                            let taken = cursor.take(number, row, |value| $view::check(number, value));
                            if let core::ops::ControlFlow::Break(is_done) = taken {
                                return is_done;
                            }
                        )*
                        cursor.at == octets.len()
                    }

                    /// Starts this message in `buffer`.
                    #[inline(always)]
                    pub fn builder(buffer: &mut [u8]) -> $builder<'_> {
                        $builder(Encoder::new(&TABLES[Index::$view as usize], buffer))
                    }

                    pub(crate) const NAMES: &'static [&'static str] = &[$(stringify!($field)),*];

                    /// The whole message, for its header and octets.
                    pub const fn message(self) -> &'a Message<'a> {
                        self.0
                    }

                    $($crate::wire::accessors!(
                        get $presence $field $type,
                        $(#[doc = $meaning])+
                        ///
                        #[doc = $crate::wire::describe!(getter $presence)]
                        #[doc = $crate::wire::describe!(columns $($iei)?, $format $min $($max)?)]
                    );)*
                }

                impl<'b> $builder<'b> {
                    $($crate::wire::accessors!(
                        set $presence $field $type,
                        $(#[doc = $meaning])+
                        ///
                        #[doc = $crate::wire::describe!(setter $presence $format $min)]
                        #[doc = $crate::wire::describe!(columns $($iei)?, $format $min $($max)?)]
                    );)*

                    $crate::wire::header_setters!($protocol $sender);

                    /// Sets the value octets of the IE with this identifier, as
                    /// [`Message::raw`](crate::message::Message::raw) reads them. Any length that
                    /// the format can carry is taken, so an optional IE can be made faulty.
                    #[inline]
                    pub fn raw(&mut self, iei: u8, value: &[u8]) -> &mut Self {
                        self.raw_at(self.0.row_of(iei), value)
                    }

                    /// Like [`raw`](Self::raw), by row as
                    /// [`Message::raw_at`](crate::message::Message::raw_at) counts them.
                    #[inline]
                    pub fn raw_at(&mut self, row: usize, value: &[u8]) -> &mut Self {
                        self.0.open_raw(row).octets(value);
                        self
                    }

                    /// The message, unless the buffer is full, a value has the wrong length or a
                    /// mandatory IE is missing. The builder has no buffer afterwards.
                    #[inline(always)]
                    pub fn finish(&mut self) -> Result<Message<'b>, EncodeError> {
                        self.0.finish()
                    }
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
        $crate::wire::row::UNBOUNDED
    };
    (low) => {
        $crate::wire::row::LOW_HALF
    };
    (high) => {
        $crate::wire::row::HIGH_HALF
    };
    ($number:literal) => {
        $number
    };
}
pub(crate) use length;

/// The parts of `messages!` that depend on an IE's presence.
macro_rules! accessors {
    (row M $type:ty, $row:expr) => {
        $row.checked_as::<$type>()
    };
    (row $presence:ident $type:ty, $row:expr) => {
        $row
    };
    (check M $row:ident $value:ident $field:ident $type:ty) => {
        if const { Self::ROWS[Number::$field as usize].is_checked() }
            && $row == Number::$field as usize
        {
            return <$type as $crate::wire::Ie>::decode($value).is_some();
        }
    };
    (check $presence:ident $row:ident $value:ident $field:ident $type:ty) => {};
    (get M $field:ident $type:ty, $(#[$doc:meta])*) => {
        $(#[$doc])*
        #[inline]
        pub fn $field(self) -> $type {
            self.0.mandatory(Number::$field as usize, &const { Self::ROWS[Number::$field as usize] })
        }
    };
    (get $presence:ident $field:ident $type:ty, $(#[$doc:meta])*) => {
        $(#[$doc])*
        #[inline]
        pub fn $field(self) -> Option<$type> {
            self.0.optional(Number::$field as usize, &const { Self::ROWS[Number::$field as usize] })
        }
    };
    (set M $field:ident $type:ty, $(#[$doc:meta])*) => {
        $(#[$doc])*
        #[inline]
        pub fn $field<'a>(&mut self, value: $type) -> &mut Self {
            self.0.set(Number::$field as u8, value);
            self
        }
    };
    (set $presence:ident $field:ident $type:ty, $(#[$doc:meta])*) => {
        $(#[$doc])*
        #[inline]
        pub fn $field<'a>(&mut self, value: impl Into<Option<$type>>) -> &mut Self {
            self.0.set_optional(Number::$field as u8, value.into());
            self
        }
    };
}
pub(crate) use accessors;

/// The setters for the fields of the header that a message has, by its protocol and its sender.
macro_rules! header_setters {
    ($protocol:ident Both) => {
        /// Sets which side sends it. It is uplink otherwise.
        #[inline]
        pub fn direction(&mut self, direction: $crate::Direction) -> &mut Self {
            self.0.set_direction(direction);
            self
        }

        $crate::wire::header_setters!($protocol Uplink);
    };
    (Esm $sender:ident) => {
        /// Sets the bearer that the message is about, from 0 to 15. It is 0, for none, otherwise.
        #[inline]
        pub fn eps_bearer_identity(&mut self, identity: u8) -> &mut Self {
            self.0.header.half = identity & 0x0f;
            self
        }

        /// Sets the number that ties a request of the UE to its answers. It is 0, for none, otherwise.
        #[inline]
        pub fn procedure_transaction_identity(&mut self, identity: u8) -> &mut Self {
            self.0.header.extension = identity;
            self
        }
    };
    (Mm $sender:ident) => {
        $crate::wire::header_setters!(@sequence $sender);
    };
    (Cc $sender:ident) => {
        $crate::wire::header_setters!(@transaction);
        $crate::wire::header_setters!(@sequence $sender);
    };
    (Ss $sender:ident) => {
        $crate::wire::header_setters!(Cc $sender);
    };
    (Sm $sender:ident) => {
        $crate::wire::header_setters!(@transaction);
    };
    (Sms $sender:ident) => {
        $crate::wire::header_setters!(@transaction);
    };
    ($protocol:ident $sender:ident) => {};
    (@transaction) => {
        /// Sets the transaction that the message belongs to.
        #[inline]
        pub fn transaction_id(&mut self, id: $crate::message::TransactionId) -> &mut Self {
            self.0.header.set_transaction_id(id);
            self
        }
    };
    (@sequence Uplink) => {
        /// Sets N(SD), from 0 to 3, by which the network finds an uplink message that came twice.
        #[inline]
        pub fn send_sequence_number(&mut self, number: u8) -> &mut Self {
            self.0.header.sequence = number & 3;
            self
        }
    };
    (@sequence Downlink) => {};
}
pub(crate) use header_setters;
