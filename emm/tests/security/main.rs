//! NAS security, with real PDUs. SECURITY.md names the test of each defence.

mod admission;
mod bench;
mod contexts;
mod security_mode;
