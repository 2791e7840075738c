//! A simulated network, scenario runner and message decoder for ue-nas.

pub mod capture;
pub mod decode;
