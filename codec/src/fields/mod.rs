//! Messages and their fields by name, as text. Printing, JSON and scenarios all use this.
//!
//! A field is named as its IE, in lower case with hyphens, and a subfield follows a dot. Case
//! never matters. A value is one token, with commas between the items of a list. Any field also
//! takes its value octets as `0x...`, and `absent`.
//!
//! ```
//! use nas_codec::fields::Definition;
//! use nas_codec::message::Direction;
//!
//! let accept = Definition::named("TRACKING-AREA-UPDATE-ACCEPT").next().unwrap();
//! let fields = [("eps-update-result", "ta-updated"), ("t3412-value", "6min")];
//! let mut buffer = [0; 64];
//! let message = accept.build(Direction::Downlink, &fields, &mut buffer)?;
//! assert_eq!(message.octets(), [0x07, 0x49, 0x00, 0x5a, 0x26]);
//!
//! assert!(message.matches("t3412-value", "360s")?);
//! assert!(message.matches("guti", "absent")?);
//! for field in message.fields() {
//!     println!("{}={field}", field.name());
//! }
//! # Ok::<(), nas_codec::fields::FieldError>(())
//! ```

mod build;
mod definition;
pub(crate) mod drx;
mod error;
mod field;
mod header;
mod ignored;
mod kind;
mod timer;

pub use definition::{Definition, FieldDefinition};
pub use drx::DrxTimes;
pub use error::{FieldError, FieldErrorKind};
pub use field::{Field, Subfield};
pub use ignored::{Ignored, IgnoredReason};

pub use crate::wire::kind::ValueKind;

/// The longest value that can be written as text. One given as `0x...` has no limit.
const LONGEST_VALUE: usize = 4096;

/// The texts that stand for a field being there or not, whatever its value.
const ABSENT: &str = "absent";
const PRESENT: &str = "present";
