//! What a program needs, beside its text, to give a field a type.

use super::definition::{FieldDefinition, Member};
use super::{Field, ValueKind};
use crate::wire::syntax::{Bits, same_name};

impl FieldDefinition {
    /// What its text stands for.
    pub fn kind(self) -> ValueKind {
        if self.syntax.packed == 0 {
            return self.syntax.kind;
        }
        match self.syntax.main() {
            Some(main) if main.names.is_empty() => ValueKind::Number,
            Some(_) => ValueKind::Code,
            None => ValueKind::Flags,
        }
    }

    /// What the text of this subfield stands for, if the field has it.
    pub fn subfield_kind(self, name: &str) -> Option<ValueKind> {
        match self.members().find(|member| same_name(member.name(), name))? {
            Member::Whole => Some(self.kind()),
            Member::Bits(bits) => Some(kind_of_bits(bits)),
            Member::Part(part) => Some(part.kind),
        }
    }
}

fn kind_of_bits(bits: &Bits) -> ValueKind {
    if bits.is_flag() {
        ValueKind::Flag
    } else if bits.names.is_empty() {
        ValueKind::Number
    } else {
        ValueKind::Code
    }
}

impl Field<'_> {
    /// The number in the main subfield, if the field has one.
    pub fn number(&self) -> Option<u8> {
        self.definition().syntax.main().map(|main| main.get(self.octets()))
    }

    /// The number in this subfield, if it is a group of bits. Those past the value's end are zero.
    pub fn subfield_number(&self, name: &str) -> Option<u8> {
        let bits = self.definition().syntax.bits.iter().find(|bits| same_name(bits.name, name))?;
        Some(bits.get(self.octets()))
    }
}
