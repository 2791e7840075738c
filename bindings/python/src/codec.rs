//! Whole PDUs, to and from JSON.

use nas_sim::ue_nas::Direction;
use nas_trace::decode::{ReadError, Reading, encode_json};
use pyo3::prelude::*;

use crate::{DecodeError, EncodeError};

pub fn direction(is_uplink: bool) -> Direction {
    if is_uplink { Direction::Uplink } else { Direction::Downlink }
}

pub fn read(pdu: &[u8], is_uplink: Option<bool>) -> PyResult<Reading<'_>> {
    Reading::new(pdu, is_uplink.map(direction)).map_err(|error| match error {
        // Its own text names an option of the command.
        ReadError::DirectionNeeded(protocol, name) => DecodeError::new_err(format!(
            "{protocol} {name} reads differently each way: the direction is needed"
        )),
        _ => DecodeError::new_err(error.to_string()),
    })
}

#[pyfunction]
pub fn decode(pdu: &[u8], is_uplink: Option<bool>) -> PyResult<String> {
    Ok(read(pdu, is_uplink)?.to_json())
}

#[pyfunction]
pub fn describe(pdu: &[u8], is_uplink: Option<bool>) -> PyResult<String> {
    Ok(read(pdu, is_uplink)?.to_string())
}

#[pyfunction]
pub fn encode(json: &str) -> PyResult<Vec<u8>> {
    encode_json(json).map_err(|error| EncodeError::new_err(error.to_string()))
}
