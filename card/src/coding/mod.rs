//! The octets of each file, and of each command's data.

pub(crate) mod authentication;
pub(crate) mod csg;
pub(crate) mod keys;
pub(crate) mod location;
pub(crate) mod plmns;
pub(crate) mod settings;
