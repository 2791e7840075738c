//! Deep sleep changes nothing that the host or the network can see.

use nas_sim::bench::DOMAINS;
use nas_sim::ue_nas::{MAX_SLEEP_RECORD, Ue};

use crate::invariants::{Invariant, Verdict};
use crate::rig::{Rig, SYSTEMS, Stimulus};
use crate::world::World;

impl<R: Rig> World<R> {
    /// If the UE is at rest, it is suspended, and resumed in fresh memory at the same instant.
    pub fn sleep_deeply(&mut self) -> Verdict {
        let Some(whole) = self.rig.whole() else { return Ok(()) };
        let before = whole.bench.ue().clone();
        if before.clone().suspend(self.rig.now(), &mut [0; MAX_SLEEP_RECORD]).is_err() {
            return Ok(());
        }
        // After a sleep the UE asks again for the access that the radio layer had refused.
        let was_refused = DOMAINS.iter().any(|it| self.rig.facts().is_access_refused(*it));
        let uplinks = self.uplinks;
        self.apply(Stimulus::DeepSleep)?;
        // A radio layer that starts afresh may choose another cell.
        let has_moved = before.registration().cell().copied() != self.cell();
        let Some(whole) = self.rig.whole().filter(|_| !was_refused && !has_moved) else {
            return Ok(());
        };
        Invariant::Resumes.demands(self.uplinks == uplinks, || "it sends a message".into())?;
        outline(&before).into_iter().zip(outline(whole.bench.ue())).try_for_each(
            |(before, after)| {
                Invariant::Resumes
                    .demands(before == after, || format!("{before} has become {after}"))
            },
        )
    }
}

fn outline(ue: &Ue) -> Vec<String> {
    let registration = ue.registration();
    let facts = registration.as_ref();
    vec![
        format!("{:?}", SYSTEMS.map(|system| (ue.state_name(system), ue.status(system)))),
        format!("{:?}", SYSTEMS.map(|system| ue.waiting_for(system))),
        format!("{:?}", ue.timers().collect::<Vec<_>>()),
        format!("{:?}", ue.sessions().bearers().collect::<Vec<_>>()),
        format!("{:?}", (facts.bearers(), facts.forbidden(), registration.tai_list())),
        format!("{:?}", (registration.power_saving(), registration.is_asleep())),
        format!("{:?}", (facts.eps_location(), facts.gprs_location(), facts.cs_location())),
        format!("{:?}", (registration.equivalent_plmns(), ue.selection().plmn())),
    ]
}
