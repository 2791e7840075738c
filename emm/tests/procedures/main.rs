//! EMM's procedures, driven through `transition`.

// Several of these follow what a cause does to GMM's and MM's data.
#![cfg(feature = "gsm-umts")]

mod alone;
mod causes;
#[path = "../common/mod.rs"]
mod common;
mod hidden;
mod random;
mod rig;
