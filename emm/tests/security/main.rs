//! NAS security, with real PDUs. Names that start `d1` or `f1` are the rules of SECURITY.md.

mod admission;
mod bench;
mod contexts;
mod security_mode;
