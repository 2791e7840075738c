//! The octets of a message that a receiver passes over.

use crate::message::Message;
use crate::wire::table::MAX_ROWS;
use crate::wire::walk::{Found, Walk};

/// Why octets are ignored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum IgnoredReason {
    /// The message has no IE with this identifier.
    Unknown,
    /// The IE came earlier in the message too.
    Repeated,
    /// The IE belongs before one that has come.
    OutOfSequence,
    /// The IE runs past the end of the message.
    CutShort,
    /// The IE is too short, or its value is malformed.
    Faulty,
    /// Zero octets after the last IE.
    Padding,
}

impl core::fmt::Display for IgnoredReason {
    fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        out.write_str(match self {
            Self::Unknown => "unknown",
            Self::Repeated => "repeated",
            Self::OutOfSequence => "out of sequence",
            Self::CutShort => "cut short",
            Self::Faulty => "faulty",
            Self::Padding => "padding",
        })
    }
}

/// An IE, or padding, that is in a message but in none of its fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ignored<'a> {
    reason: IgnoredReason,
    name: Option<&'static str>,
    offset: usize,
    octets: &'a [u8],
}

impl<'a> Ignored<'a> {
    /// Why it is ignored.
    pub const fn reason(&self) -> IgnoredReason {
        self.reason
    }

    /// The name of the IE, if the message's table has it.
    pub const fn name(&self) -> Option<&'static str> {
        self.name
    }

    /// Where it starts in the message.
    pub const fn offset(&self) -> usize {
        self.offset
    }

    /// All of it, with its identifier and length.
    pub const fn octets(&self) -> &'a [u8] {
        self.octets
    }
}

impl<'a> Message<'a> {
    /// What [`fields`](Self::fields) leaves out, in order.
    pub fn ignored(&self) -> impl Iterator<Item = Ignored<'a>> + use<'a> {
        let Message { table, octets, .. } = *self;
        let mut walk = Walk::new(table, octets, self.header.length());
        let steps = core::iter::from_fn(move || Some((walk.next()?, walk.at.min(octets.len()))));
        let mut has_come = [false; MAX_ROWS];
        steps.filter_map(move |(step, end)| {
            let text = table.texts().get(step.number);
            let has_come = has_come.get_mut(step.number);
            let is_repeat = match step.found {
                Found::OutOfSequence => has_come.is_some_and(|has_come| *has_come),
                _ => has_come.is_some_and(|has_come| core::mem::replace(has_come, true)),
            };
            let (reason, text) = match step.found {
                Found::InSequence if step.row.is_mandatory() => return None,
                Found::InSequence if text?.syntax.accepts(step.row.value(octets, step.at)?) => {
                    return None;
                }
                Found::InSequence | Found::TooShort => (IgnoredReason::Faulty, text),
                Found::Missing | Found::CutShort => (IgnoredReason::CutShort, text),
                Found::OutOfSequence if is_repeat => (IgnoredReason::Repeated, text),
                Found::OutOfSequence => (IgnoredReason::OutOfSequence, text),
                Found::Unknown(_) => (IgnoredReason::Unknown, None),
                Found::Padding => (IgnoredReason::Padding, None),
            };
            let (name, octets) = (text.map(|text| text.name), octets.get(step.at..end)?);
            Some(Ignored { reason, name, offset: step.at, octets })
        })
    }
}
