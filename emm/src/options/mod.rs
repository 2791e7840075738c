//! What only some UEs do.

pub(crate) mod combined;
pub(crate) mod control_plane;
pub(crate) mod fallback;
pub(crate) mod held_data;
pub(crate) mod user_plane;
