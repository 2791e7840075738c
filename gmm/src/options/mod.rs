//! What only some MSs do.

pub(crate) mod combined;
pub(crate) mod gb;
