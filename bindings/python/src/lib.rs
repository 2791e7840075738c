//! The native half of `ue_nas`. It passes text and octets; `python/ue_nas` gives them their types.

use nas_sim::ue_nas::Direction;
use nas_sim::{ErrorKind, tool};
use nas_trace::decode::{ReadError, Reading, encode_json};
use pyo3::import_exception;
use pyo3::prelude::*;

import_exception!(ue_nas, DecodeError);
import_exception!(ue_nas, EncodeError);
import_exception!(ue_nas, Failure);
import_exception!(ue_nas, Mistake);

fn read(pdu: &[u8], is_uplink: Option<bool>) -> PyResult<Reading<'_>> {
    let direction = is_uplink.map(|up| if up { Direction::Uplink } else { Direction::Downlink });
    Reading::new(pdu, direction).map_err(|error| match error {
        // Its own text names an option of the command.
        ReadError::DirectionNeeded(protocol, name) => DecodeError::new_err(format!(
            "{protocol} {name} reads differently each way: the direction is needed"
        )),
        _ => DecodeError::new_err(error.to_string()),
    })
}

#[pyfunction]
fn decode(pdu: &[u8], is_uplink: Option<bool>) -> PyResult<String> {
    Ok(read(pdu, is_uplink)?.to_json())
}

#[pyfunction]
fn describe(pdu: &[u8], is_uplink: Option<bool>) -> PyResult<String> {
    Ok(read(pdu, is_uplink)?.to_string())
}

#[pyfunction]
fn encode(json: &str) -> PyResult<Vec<u8>> {
    encode_json(json).map_err(|error| EncodeError::new_err(error.to_string()))
}

#[pyclass(module = "ue_nas._native")]
struct Driver(tool::Driver);

#[pymethods]
impl Driver {
    #[new]
    fn new() -> Self {
        Self(tool::Driver::default())
    }

    fn copy(&self) -> Self {
        Self(self.0.clone())
    }

    fn answer(&mut self, command: &str) -> String {
        self.0.answer(command)
    }
}

#[pyclass(module = "ue_nas._native")]
struct Simulation(nas_sim::Simulation);

#[pymethods]
impl Simulation {
    #[new]
    fn new() -> Self {
        Self(nas_sim::Simulation::new())
    }

    fn copy(&self) -> Self {
        Self(self.0.clone())
    }

    fn run(&mut self, steps: &str) -> PyResult<()> {
        self.0.run(steps).map_err(|error| match error.kind() {
            ErrorKind::Failure => Failure::new_err((error.to_string(), self.ladder())),
            _ => Mistake::new_err(error.to_string()),
        })
    }

    fn driver(&self) -> Driver {
        Driver(tool::Driver::from(&self.0))
    }

    fn now_millis(&self) -> u64 {
        self.0.now().as_millis()
    }

    fn ladder(&self) -> String {
        self.0.ladder()
    }
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::{Driver, Simulation, decode, describe, encode};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
