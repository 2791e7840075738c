//! One view, or one builder, for the IEs that several messages have alike.

/// Declares a view that each of these messages converts into. Each line names an IE that all have.
macro_rules! shared_view {
    (
        $(#[$doc:meta])*
        $name:ident of ($($view:ident),+) $ies:tt
    ) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name<'a> {
            message: &'a $crate::message::Message<'a>,
            rows: &'static [u8; $crate::wire::shared::rows!(count $ies)],
        }

        $(impl<'a> From<$view<'a>> for $name<'a> {
            #[inline]
            fn from(view: $view<'a>) -> Self {
                Self { message: view.message(), rows: $crate::wire::shared::rows!($view $ies) }
            }
        })+

        $crate::wire::shared::shared_view!(@getters $name $ies);
    };
    (@getters $name:ident { $($field:ident: $type:ty, $presence:ident;)* }) => {
        const _: () = {
            #[allow(non_camel_case_types)]
            enum Number { $($field),* }

            impl<'a> $name<'a> {
                $($crate::wire::shared::shared_view!(@get $presence $field $type);)*
            }
        };
    };
    (@get M $field:ident $type:ty) => {
        /// As each message's own getter of this name.
        #[inline]
        pub fn $field(self) -> $type {
            self.message.mandatory_at(self.rows[Number::$field as usize].into())
        }
    };
    (@get O $field:ident $type:ty) => {
        /// As each message's own getter of this name.
        #[inline]
        pub fn $field(self) -> Option<$type> {
            self.message.optional_at(self.rows[Number::$field as usize].into())
        }
    };
}
pub(crate) use shared_view;

/// Declares a builder that borrows that of any of these messages. Each line names an IE that all have.
macro_rules! shared_builder {
    (
        $(#[$doc:meta])*
        $name:ident of ($($view:ident $builder:ident),+) $ies:tt
    ) => {
        $(#[$doc])*
        #[derive(Debug)]
        pub struct $name<'e, 'b> {
            encoder: &'e mut $crate::wire::builder::Encoder<'b>,
            rows: &'static [u8; $crate::wire::shared::rows!(count $ies)],
        }

        $(impl<'e, 'b> From<&'e mut $builder<'b>> for $name<'e, 'b> {
            #[inline]
            fn from(builder: &'e mut $builder<'b>) -> Self {
                Self { encoder: &mut builder.0, rows: $crate::wire::shared::rows!($view $ies) }
            }
        })+

        $crate::wire::shared::shared_builder!(@setters $name $ies);
    };
    (@setters $name:ident { $($field:ident: $type:ty;)* }) => {
        #[allow(clippy::extra_unused_lifetimes)]
        const _: () = {
            #[allow(non_camel_case_types)]
            enum Number { $($field),* }

            impl $name<'_, '_> {$(
                /// As each message's own setter of this name. `None` sets nothing.
                #[inline]
                pub fn $field<'a>(&mut self, value: impl Into<Option<$type>>) -> &mut Self {
                    self.encoder.set_optional(self.rows[Number::$field as usize], value.into());
                    self
                }
            )*}
        };
    };
}
pub(crate) use shared_builder;

/// How many these IEs are, or the row of each in a message.
macro_rules! rows {
    (count { $($field:ident: $type:ty $(, $presence:ident)?;)* }) => {
        [$(stringify!($field)),*].len()
    };
    ($view:ident { $($field:ident: $type:ty $(, $presence:ident)?;)* }) => {
        &const { [$($crate::wire::shared::row_named($view::NAMES, stringify!($field))),*] }
    };
}
pub(crate) use rows;

/// For constants only: a name that no row has fails the build.
pub(crate) const fn row_named(names: &[&str], name: &str) -> u8 {
    let mut number = 0;
    while !names[number].eq_ignore_ascii_case(name) {
        number += 1;
    }
    number as u8
}
