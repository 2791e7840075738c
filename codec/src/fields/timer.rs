//! The coded timers, read from text outside any message.

use core::str::FromStr;

use super::error::{FieldError, Problem};
use crate::ie::{GprsTimer, GprsTimer3};
use crate::wire::Writer;
use crate::wire::syntax::{Syntax, Text};

fn octet(syntax: &'static Syntax, text: &str) -> Result<u8, FieldError> {
    let mut octet = [0];
    let parsed = syntax.parse_text(text, &mut Writer::new(&mut octet));
    parsed.ok_or_else(|| Problem::with_value("the timer", syntax, text))?;
    Ok(octet[0])
}

/// `deactivated`, or a length that has a code. The error names the nearest that do.
impl FromStr for GprsTimer {
    type Err = FieldError;

    fn from_str(text: &str) -> Result<Self, FieldError> {
        octet(&Self::SYNTAX, text).map(Self::from_octet)
    }
}

/// `deactivated`, or a length that has a code. The error names the nearest that do.
impl FromStr for GprsTimer3 {
    type Err = FieldError;

    fn from_str(text: &str) -> Result<Self, FieldError> {
        octet(&Self::SYNTAX, text).map(Self::from_octet)
    }
}
