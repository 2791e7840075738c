//! The invariants for a whole UE that its user drives.

use nas_sim::bench::Driver;
use nas_sim::ue_nas::{Host, Input, Instant, MAX_PDU, Ue, work_buffer_size};

use crate::Violation;
use crate::invariants::{check_counters, check_guard};
use crate::probe::Probe;
use crate::rig::SYSTEMS;

/// A [`Ue`] whose every step is held to the invariants that need no knowledge of its network:
/// `Guarded`, `Settles`, `Counts`, `Rests`, `TellsRadio`, `NamesItsWait`, and of `WipesKeys` the work
/// buffer and the removal of the USIM.
#[derive(Clone)]
pub struct Checked {
    ue: Ue,
    probe: Probe,
}

impl Checked {
    /// Watches this UE from here on.
    pub fn new(ue: Ue) -> Self {
        Self { ue, probe: Probe::of_unknown_network(work_buffer_size(MAX_PDU)) }
    }

    /// The UE.
    pub fn ue(&self) -> &Ue {
        &self.ue
    }

    /// As [`Ue::handle`]. The step is made whatever the verdict.
    pub fn handle(
        &mut self,
        now: Instant,
        input: Input<'_>,
        host: &mut dyn Host,
    ) -> Result<(), Violation> {
        self.probe.step(&mut self.ue, now, input, host);
        self.probe.seen.clear();
        self.probe.take_verdict(false)?;
        let facts = self.ue.registration().as_ref();
        for system in SYSTEMS {
            check_guard(facts, system, self.ue.state_name(system))?;
        }
        check_counters(facts)
    }
}
