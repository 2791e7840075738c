//! What only some UEs do.

pub(crate) mod combined;
pub(crate) mod control_plane;
pub(crate) mod fallback;
mod test_control;
