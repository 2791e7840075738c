//! What one system waits for, and which machine speaks for it.

use nas_core::clause;
use nas_core::facts::{Facts, System};
use nas_core::host::{Domain, Obstacle, Procedure, Rat, Wait};
use nas_core::rules::Service;
use nas_core::rules::decision::{Obstacles, Outlook};

use super::assess::is_configured;
use super::next_try::next_request;
use super::{acting_system, outlook};
use crate::Ue;

pub(crate) fn waiting_for(ue: &Ue, system: System) -> Option<Wait> {
    let facts = ue.facts();
    if !facts.is_switched_on() || !is_configured(system, facts.config()) {
        return None;
    }
    let outlook = match system {
        System::Cs => circuit_outlook(ue),
        // The UE has one packet registration, which is GMM's since it came to 2G or 3G.
        System::Eps if facts.last_cell().is_some_and(|cell| cell.rat != Rat::Eutran) => None,
        _ => ue.machines.outlook(system, facts),
    };
    Some(outlook?.to_wait(facts, next_request(ue, system).if_ever()))
}

fn circuit_outlook(ue: &Ue) -> Option<Outlook> {
    let facts = ue.facts();
    let own = match acting_system(facts, System::Cs) {
        System::Eps => None,
        _ => ue.machines.outlook(System::Cs, facts),
    };
    match forbidden_imsi_attach(facts) {
        // MM still ends what it has begun, and makes emergency calls.
        Some(_)
            if own.is_some_and(|it| it.awaits_answer() || it.procedure != Procedure::Update) =>
        {
            own
        }
        Some(forbidden) => Some(forbidden),
        None => outlook(ue, System::Cs).or(own),
    }
}

/// The IMSI attach that neither MM nor a combined procedure may make.
fn forbidden_imsi_attach(facts: &Facts) -> Option<Outlook> {
    if facts.is_attached(Domain::Cs) {
        return None;
    }
    let mut obstacles = Obstacles::new(facts);
    if !facts.is_usim_valid(Domain::Cs) {
        obstacles.add_service(Service::NoImsi, clause!("24.008 4.2.2.4"));
    }
    if !facts.is_wanted(Domain::Cs) {
        obstacles.add(Obstacle::Detached, clause!("24.008 4.3.4"));
    }
    let trigger = clause!("24.008 4.4.3", "the IMSI is not attached");
    Some(Outlook { procedure: Procedure::Update, trigger, hold: obstacles.hold()? })
}
