//! Rules that take more than one machine, or the stored record, on the whole UE. Messages are
//! written in hex from the specifications' tables.

#![cfg(all(feature = "lte", feature = "gsm-umts"))]

mod card_keys;
mod fallback;
mod gmm;
mod mapped_keys;
mod phone;
mod sessions;
mod stored_keys;
mod suspension;
