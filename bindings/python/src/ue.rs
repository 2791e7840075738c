//! The UE that takes the commands of `drive`, and the simulation.

use nas_sim::{ErrorKind, tool};
use pyo3::prelude::*;

use crate::network::Network;
use crate::{Failure, Mistake};

#[pyfunction]
pub fn setting_tables() -> String {
    tool::setting_tables()
}

#[pyclass(module = "ue_nas._native")]
pub struct Driver(tool::Driver);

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
pub struct Simulation(nas_sim::Simulation);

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

    fn network(&self) -> Network {
        Network((&self.0).into())
    }

    fn now_millis(&self) -> u64 {
        self.0.now().as_millis()
    }

    fn ladder(&self) -> String {
        self.0.ladder()
    }
}
