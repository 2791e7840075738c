//! Reads any NAS PDU as far as can be done without keys, and prints it for people or programs.
//!
//! ```
//! use nas_trace::decode::{Reading, encode_json};
//!
//! let reading = Reading::new(&[0x07, 0x55, 0x01], None)?;
//! assert_eq!(reading.to_string(), "EMM IDENTITY REQUEST, downlink\n  identity-type: imsi\n");
//! assert_eq!(encode_json(&reading.to_json())?, [0x07, 0x55, 0x01]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod digits;
mod from_json;
mod hex_text;
mod json;
mod reading;
mod rows;
mod tree;
mod words;
mod wrapped;

pub use digits::HexError;
pub use from_json::{JsonError, encode_json};
pub use hex_text::{HexLine, HexText};
pub use reading::{ReadError, Reading};
pub use rows::{is_lead, is_row};
