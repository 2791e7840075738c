//! The work that the benchmarks time.

pub mod alone;
pub mod corpus;
pub mod getters;
pub mod life;
#[path = "../../examples/fleet/phone.rs"]
pub mod phone;
#[path = "../../examples/firmware/src/tower.rs"]
pub mod tower;
