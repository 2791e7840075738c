//! NAS security, with real PDUs. SECURITY.md names the test of each defence.

mod admission;
mod bench;
#[path = "../common/mod.rs"]
mod common;
mod contexts;
mod security_mode;
