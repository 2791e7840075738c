//! What only some UEs do.

pub(crate) mod combined;
pub(crate) mod control_plane;
pub(crate) mod fallback;
pub(crate) mod held_data;
mod test_control;
pub(crate) mod user_plane;
