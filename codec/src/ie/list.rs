//! Lists as text.

use core::fmt;

/// The items with commas between them, or `none`.
pub(crate) fn write_list<T: fmt::Display>(
    items: impl Iterator<Item = T>,
    out: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let mut separator = "";
    for item in items {
        write!(out, "{separator}{item}")?;
        separator = ",";
    }
    if separator.is_empty() { out.write_str("none") } else { Ok(()) }
}

/// The items that [`write_list`] wrote.
#[cfg(feature = "fields")]
pub(crate) fn list_items(text: &str) -> impl Iterator<Item = &str> {
    text.split(',').filter(move |_| text != "none")
}
