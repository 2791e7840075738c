//! The `ue-nas` command, run as a user runs it.

#[cfg(all(feature = "lte", feature = "gsm-umts"))]
mod captures;
#[cfg_attr(not(all(feature = "lte", feature = "gsm-umts")), allow(dead_code))]
mod common;
#[cfg(all(feature = "lte", feature = "gsm-umts"))]
mod decode;
#[cfg(feature = "lte")]
mod drive;
#[cfg(all(feature = "lte", feature = "gsm-umts"))]
mod encode;
#[cfg(all(feature = "lte", feature = "gsm-umts"))]
mod limits;
#[cfg(all(feature = "lte", feature = "gsm-umts"))]
mod recorded;
#[cfg(all(feature = "lte", target_os = "linux"))]
mod report_files;
#[cfg(feature = "lte")]
mod reports;
#[cfg(all(feature = "lte", feature = "gsm-umts"))]
mod run;
