//! The native half of `ue_nas`. It passes text and octets; `python/ue_nas` gives them their types.

mod codec;
mod fields;
mod network;
mod ue;

use pyo3::import_exception;
use pyo3::prelude::*;

import_exception!(ue_nas, DecodeError);
import_exception!(ue_nas, EncodeError);
import_exception!(ue_nas, Failure);
import_exception!(ue_nas, Mistake);
import_exception!(ue_nas, SecurityError);

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::codec::{decode, describe, encode};
    #[pymodule_export]
    use super::fields::{accepts, field, full_path, matches, message_tables};
    #[pymodule_export]
    use super::network::{Network, k_enb, nas_keys};
    #[pymodule_export]
    use super::ue::{Driver, Simulation, setting_tables};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
