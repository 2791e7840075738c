//! Finds NAS PDUs in hex, logs and captures, and shows what is in them.

#[cfg(feature = "capture")]
pub mod capture;
pub mod decode;
pub mod lines;
