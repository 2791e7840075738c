//! The parts of a message's documentation that follow from its table.

/// A line of documentation for `messages!`. `M V 0` is a payload, which may be empty.
macro_rules! describe {
    (list_heading M V 0) => {
        " Nothing has to be set."
    };
    (list_heading M $($rest:tt)*) => {
        " These IEs are mandatory:\n"
    };
    // Mandatory IEs come first in a table.
    (list_heading $($rest:tt)*) => {
        " Nothing has to be set."
    };

    (list_item $field:ident M V 0) => {
        ""
    };
    (list_item $field:ident M $($rest:tt)*) => {
        concat!(" - [`", stringify!($field), "`](Self::", stringify!($field), ")")
    };
    (list_item $($rest:tt)*) => {
        ""
    };

    (getter M) => {
        " Mandatory."
    };
    (getter C) => {
        " Conditional: `None` if it is absent or faulty."
    };
    (getter O) => {
        " Optional: `None` if it is absent or faulty."
    };

    (setter M V 0) => {
        " Empty unless it is set."
    };
    (setter M $($rest:tt)*) => {
        " **Mandatory.**"
    };
    (setter C $($rest:tt)*) => {
        " Conditional, which `finish` does not check. `None` does nothing."
    };
    (setter O $($rest:tt)*) => {
        " Optional. `None` does nothing."
    };

    (columns, V low) => {
        " The low half of an octet."
    };
    (columns, V high) => {
        " The high half of an octet."
    };
    (columns $($iei:literal)?, $format:ident $min:tt $($max:tt)?) => {
        concat!(
            $(" IEI `", stringify!($iei), "`.",)?
            " Format `", stringify!($format), "`, length ", stringify!($min),
            $(" to ", stringify!($max),)? "."
        )
    };
}
pub(crate) use describe;
