//! The machinery under [`message`](crate::message) and [`ie`](crate::ie).
//!
//! A message is declared once, as a table. One routine decodes from the tables, one encodes from
//! them, and the `fields` feature reads and writes the same tables as text.

// Some of this serves only the tables of one radio technology.
#![cfg_attr(not(all(feature = "lte", feature = "gsm-umts", feature = "fields")), allow(unused))]

mod bits;
pub(crate) mod builder;
mod code;
mod declare;
pub(crate) mod decode;
mod describe;
pub(crate) mod error;
pub(crate) mod header;
#[cfg(feature = "fields")]
pub(crate) mod kind;
pub(crate) mod parse;
mod pen;
#[cfg_attr(not(target_os = "none"), allow(dead_code))]
pub(crate) mod pool;
#[cfg(not(target_os = "none"))]
pub(crate) mod quick;
pub(crate) mod row;
pub(crate) mod septets;
pub(crate) mod shared;
#[cfg(feature = "fields")]
pub(crate) mod syntax;
pub(crate) mod table;
#[cfg(feature = "fields")]
pub(crate) mod units;
mod value;
pub(crate) mod walk;
mod writer;

pub(crate) use bits::{Packed, bit_field, bits};
pub(crate) use code::{code, kebab, kebab_case, write_code};
pub(crate) use declare::{accessors, header_setters, length, messages};
pub(crate) use describe::describe;
pub(crate) use pen::{Pen, Spell, display_as_spelt};
pub use value::Ie;
pub(crate) use value::{Mandatory, text};
pub use writer::Writer;
pub(crate) use writer::copy;
