//! The fields of a message that are not rows of its table.

use crate::message::{Direction, Header, Message, Protocol, TransactionId};
use crate::wire::header::SERVICE_REQUEST_HEADER;
use crate::wire::syntax::{Bits, Syntax};
use crate::wire::table::{ANY_TYPE, Table};

pub(super) struct HeaderField {
    pub name: &'static str,
    pub syntax: &'static Syntax,
    pub applies: fn(&Table) -> bool,
    pub get: fn(&Message<'_>) -> u8,
    /// Whether a listing of the message's fields includes it: some matter only when odd.
    pub is_listed: fn(&Message<'_>) -> bool,
    pub set: fn(&mut Header, u8),
}

macro_rules! number {
    ($mask:literal) => {
        &Syntax::packed(1, &[Bits::masked("value", $mask)])
    };
}

pub(super) const SPARE_HALF_OCTET: &str = "spare-half-octet";

/// In the order they are set, as the extension overrides what the value implies.
pub(super) const HEADER_FIELDS: &[HeaderField] = &[
    HeaderField {
        name: "eps-bearer-identity",
        syntax: number!(0x0f),
        applies: |table| table.protocol == Protocol::Esm,
        get: |message| message.eps_bearer_identity(),
        is_listed: |_| true,
        set: |header, value| header.half = value,
    },
    HeaderField {
        name: "procedure-transaction-identity",
        syntax: number!(0xff),
        applies: |table| table.protocol == Protocol::Esm,
        get: |message| message.procedure_transaction_identity(),
        is_listed: |_| true,
        set: |header, value| header.extension = value,
    },
    HeaderField {
        name: "ti-value",
        syntax: number!(0x7f),
        applies: |table| table.protocol.has_transactions(),
        get: |message| message.transaction_id().value(),
        is_listed: |_| true,
        set: |header, value| header.set_transaction_id(TransactionId::new(value, false)),
    },
    HeaderField {
        name: "ti-flag",
        syntax: number!(0x01),
        applies: |table| table.protocol.has_transactions(),
        get: |message| message.transaction_id().flag().into(),
        is_listed: |_| true,
        set: |header, value| header.half |= value << 3,
    },
    HeaderField {
        name: "ti-extension",
        syntax: number!(0xff),
        applies: |table| table.protocol.has_transactions(),
        get: |message| message.header.extension,
        is_listed: |message| {
            message.header.has_extended_transaction() && message.header.extension < 0x87
        },
        set: |header, value| (header.half, header.extension) = (header.half | 7, value),
    },
    HeaderField {
        name: "send-sequence-number",
        syntax: number!(0x03),
        applies: |table| table.protocol.is_sequenced() && table.is_sent(Direction::Uplink),
        get: |message| message.send_sequence_number(),
        is_listed: |message| message.direction() == Direction::Uplink,
        set: |header, value| header.sequence = value,
    },
    HeaderField {
        name: "skip-indicator",
        syntax: number!(0x0f),
        applies: |table| {
            matches!(table.protocol, Protocol::Mm | Protocol::Gmm | Protocol::Rr | Protocol::Tc)
        },
        get: |message| message.skip_indicator(),
        is_listed: |message| message.skip_indicator() != 0,
        set: |header, value| header.half = value,
    },
    HeaderField {
        name: "security-header-type",
        syntax: number!(0x0f),
        applies: |table| table.protocol == Protocol::Emm && table.message_type == 0,
        get: |message| message.header.half,
        is_listed: |message| message.header.half != SERVICE_REQUEST_HEADER,
        set: |header, value| header.half = value,
    },
    HeaderField {
        name: "message-type",
        syntax: number!(0xff),
        applies: |table| table.message_type == ANY_TYPE,
        get: |message| message.message_type(),
        is_listed: |_| true,
        set: |header, value| header.message_type = value,
    },
    HeaderField {
        name: SPARE_HALF_OCTET,
        syntax: number!(0x0f),
        applies: |table| row_before_spare(table).is_some(),
        get: spare_half,
        is_listed: |message| spare_half(message) != 0,
        // It is not in the header, so building writes it afterwards.
        set: |_, _| {},
    },
];

/// The fields that a message has, a bit for each of [`HEADER_FIELDS`].
pub(super) fn applying_to(table: &Table) -> u32 {
    HEADER_FIELDS.iter().rev().fold(0, |bits, field| bits << 1 | u32::from((field.applies)(table)))
}

/// The row of a low half that has no high half.
pub(super) fn row_before_spare(table: &Table) -> Option<usize> {
    table.rows().take_while(|row| row.is_mandatory()).enumerate().position(|(number, row)| {
        let is_paired = table.row(number + 1).is_some_and(|next| next.is_high_half());
        row.is_low_half() && !is_paired
    })
}

fn spare_half(message: &Message<'_>) -> u8 {
    let offset = row_before_spare(message.table).and_then(|row| message.offsets.get(row));
    offset.and_then(|at| message.octets.get(usize::from(*at))).map_or(0, |octet| octet >> 4)
}
