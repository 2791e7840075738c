//! ESM and SM through `transition`. Messages are written in hex from the specifications' tables.

#![cfg_attr(not(all(feature = "lte", feature = "gsm-umts")), allow(unused))]

mod back_off;
mod bench;
#[cfg(feature = "lte")]
mod esm;
#[cfg(feature = "lte")]
mod esm_errors;
mod filters;
#[cfg(all(feature = "lte", feature = "gsm-umts"))]
mod inter_system;
mod properties;
#[cfg(feature = "gsm-umts")]
mod sm;
