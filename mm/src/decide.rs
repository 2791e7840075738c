//! What MM is to start, why, and what holds it back. Nothing here changes anything.

use nas_core::clause;
use nas_core::facts::{Facts, OwedUpdate, System};
use nas_core::host::{self, Clause, CmService, Domain, Mode, Obstacle};
use nas_core::ie::LocationUpdatingKind;
use nas_core::persist;
use nas_core::rules::Service;
use nas_core::rules::decision::{self, Mobility, Obstacles, Outlook};
use nas_timers::Timer::{self, *};

use crate::fallback::Fallback;
use crate::mobility::{Origin, is_in_stored_area, is_updated_here};
use crate::paging::{Page, is_gmm_updating};
use crate::phase::Phase;
use crate::{Mm, State};

pub(crate) type Decision = decision::Decision<Procedure, Trigger>;

/// A procedure that the MS starts.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Procedure {
    Update(LocationUpdatingKind),
    Service(CmService),
    PagingResponse(Page),
    Reestablishment,
    Detach,
}

/// Why a procedure is due.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Trigger {
    // Update.
    NewArea,
    /// With no cell, the area cannot be known to be the same. Nothing is owed yet.
    AreaUnknown,
    NotUpdated,
    Owed(OwedUpdate),
    ManualCsg,
    ImsiAttach,
    Periodic,
    Retry,
    // The others.
    Request,
    Paging,
    FallbackPaging,
    LostConnection,
    User,
}

impl Trigger {
    pub fn clause(self) -> Clause {
        use OwedUpdate::*;
        match self {
            Self::NewArea | Self::AreaUnknown => {
                clause!("24.008 4.4.1", "the location area has changed")
            }
            Self::NotUpdated => clause!("24.008 4.2.2.2", "the MS is not updated"),
            Self::Owed(LeftToMm) => clause!("24.008 4.1.1.2", "GMM has left the update to MM"),
            Self::Owed(T3423Expired) => clause!("24.008 4.4.1", "c: T3423 has expired"),
            Self::Owed(GmmBackedOff) => clause!("24.008 4.4.1", "d, e: T3346 holds GMM back"),
            Self::Owed(LeftLte) => clause!("24.008 4.4.1", "i: the MS has left LTE"),
            Self::ManualCsg => clause!("24.008 4.4.1", "f, g: the user has chosen a CSG"),
            Self::ImsiAttach => clause!("24.008 4.4.3", "the IMSI is to be attached"),
            Self::Periodic => clause!("24.008 4.4.2", "T3212 has expired"),
            Self::Retry => clause!("24.008 4.4.4.9", "the last update failed"),
            Self::Request => clause!("24.008 4.5.1.1", "a CM entity wants a connection"),
            Self::Paging => clause!("24.008 4.5.1.3.1", "paged"),
            Self::FallbackPaging => clause!("24.008 4.5.1.3.4", "paged on LTE"),
            Self::LostConnection => clause!("24.008 4.5.1.6", "a call has lost its connection"),
            Self::User => clause!("24.008 4.3.4", "the user has asked to detach"),
        }
    }
}

/// The update that the MS owes the network, besides what the facts show.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(C)] // The nearest fields take the least flash to reach.
pub(crate) struct Owed {
    /// The type of the update that is under way, memorised, or due though the MS is updated here.
    pub update: Option<LocationUpdatingKind>,
    pub wait: Option<WaitFor>,
    pub random_access_failed: bool,
    /// GMM cannot make the update, though the network is in mode I.
    pub despite_gmm: bool,
    /// Where the last request was sent.
    pub origin: Option<Origin>,
}

/// After a failure, what ends the wait for a timer (4.2.2.2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum WaitFor {
    NewArea,
    NewCell,
    /// T3246 expires or is stopped. A new area will do too.
    EndOfBackOff,
}

impl Owed {
    pub const NOTHING: Self = Self {
        update: None,
        origin: None,
        wait: None,
        random_access_failed: false,
        despite_gmm: false,
    };

    pub fn is_periodic(&self) -> bool {
        self.update == Some(LocationUpdatingKind::PERIODIC)
    }
}

impl Mobility for Mm {
    fn outlook(&self, facts: &Facts) -> Option<Outlook> {
        if !facts.is_switched_on() {
            return None;
        }
        let Decision::Held(procedure, trigger, hold) = self.decide(facts) else { return None };
        if matches!(trigger, Trigger::AreaUnknown) && facts.is_attached(Domain::Cs) {
            return None;
        }
        let procedure = match procedure {
            Procedure::Update(_) => host::Procedure::Update,
            Procedure::Service(_) | Procedure::PagingResponse(_) | Procedure::Reestablishment => {
                host::Procedure::ServiceRequest
            }
            Procedure::Detach => host::Procedure::Detach,
        };
        Some(Outlook { procedure, trigger: trigger.clause(), hold })
    }
}

impl Mm {
    pub(crate) fn decide(&self, facts: &Facts) -> Decision {
        let update = Procedure::Update(self.owed.update.unwrap_or(LocationUpdatingKind::NORMAL));
        match self.phase {
            Phase::Updating(trigger, _) => {
                Decision::under_way(update, trigger, T3210, clause!("24.008 4.4.4.1"), facts)
            }
            Phase::UpdateRejected(trigger, rejection) => {
                let mut obstacles = Obstacles::new(facts);
                let clause = clause!("24.008 4.4.4.7", "the release comes first");
                obstacles.add(Obstacle::Rejected(rejection.cause), clause);
                Decision::of(update, trigger, &obstacles)
            }
            Phase::Detaching(_) => Decision::under_way(
                Procedure::Detach,
                Trigger::User,
                T3220,
                clause!("24.008 4.3.4.1"),
                facts,
            ),
            _ => self.decide_among_all(facts),
        }
    }

    /// The first procedure that can start, or else the first that is held back.
    fn decide_among_all(&self, facts: &Facts) -> Decision {
        const BY_PRIORITY: [fn(&Mm, &Facts) -> Decision; 7] = [
            Mm::decide_paging_response,
            Mm::decide_emergency_call,
            Mm::decide_detach,
            Mm::decide_reestablishment,
            Mm::decide_fallback_paging_response,
            Mm::decide_service,
            Mm::decide_update,
        ];
        let mut held = Decision::Nothing;
        for decide in BY_PRIORITY {
            match decide(self, facts) {
                start @ Decision::Start(..) => return start,
                decision if matches!(held, Decision::Nothing) => held = decision,
                _ => {}
            }
        }
        held
    }
}

/// Whether the cell gives normal service to this USIM, and the user wants it.
pub(crate) fn is_served(facts: &Facts) -> bool {
    facts.service(System::Cs) == Service::Normal && facts.wants_cs()
}

/// Paging (4.5.1.3).
impl Mm {
    fn decide_paging_response(&self, facts: &Facts) -> Decision {
        let Some(page) = self.paging else { return Decision::Nothing };
        let mut obstacles = Obstacles::new(facts);
        if is_gmm_updating(facts) {
            let clause = clause!("24.008 4.7.5.2.5", "the routing area update comes first");
            obstacles.add_until(Obstacle::OtherProcedure, T3330, clause);
        }
        Decision::of(Procedure::PagingResponse(page), Trigger::Paging, &obstacles)
    }

    /// An MS that is not updated here answers with its update.
    fn decide_fallback_paging_response(&self, facts: &Facts) -> Decision {
        match self.fallback {
            Fallback::Terminating(page)
                if self.phase.is_idle() && is_served(facts) && is_updated_here(facts) =>
            {
                Decision::Start(Procedure::PagingResponse(page), Trigger::FallbackPaging)
            }
            _ => Decision::Nothing,
        }
    }
}

/// MM connections (4.5.1.1; 4.5.1.2 e and h; 4.5.1.5; 4.5.1.6).
impl Mm {
    fn decide_emergency_call(&self, facts: &Facts) -> Decision {
        match self.connections.pending {
            Some(CmService::EmergencyCall) => self.decide_service(facts),
            _ => Decision::Nothing,
        }
    }

    pub(crate) fn decide_service(&self, facts: &Facts) -> Decision {
        let Some(service) = self.connections.pending else { return Decision::Nothing };
        let mut obstacles = Obstacles::new(facts);
        match self.phase {
            Phase::Idle => self.add_obstacles_to_first_connection(&mut obstacles, facts, service),
            Phase::Active | Phase::KeptForPositioning => {
                add_obstacles_to_further_connection(&mut obstacles, facts, service);
            }
            Phase::Requesting(_) => {
                obstacles.add_until(Obstacle::Answer, T3230, clause!("24.008 4.5.1.1"));
            }
            _ => {
                let clause = clause!("24.008 4.5.1.1", "the request waits for MM IDLE");
                obstacles.add(Obstacle::OtherProcedure, clause);
            }
        }
        Decision::of(Procedure::Service(service), Trigger::Request, &obstacles)
    }

    fn add_obstacles_to_first_connection(
        &self,
        obstacles: &mut Obstacles<'_>,
        facts: &Facts,
        service: CmService,
    ) {
        // 4.5.1.5: an emergency call needs a cell, and nothing else.
        if service == CmService::EmergencyCall && facts.cell_of(System::Cs).is_some() {
            if facts.is_emergency_barred(Domain::Cs) && !facts.is_connected(Domain::Cs) {
                obstacles.add(Obstacle::Barred, clause!("24.008 4.5.1.2", "e: access is barred"));
            }
            return;
        }
        self.add_service_state(obstacles, facts);
        add_access(obstacles, facts, clause!("24.008 4.5.1.2"));
        if !is_updated_here(facts) {
            obstacles.add(Obstacle::NotUpdated, clause!("24.008 4.2.2.2", "an update comes first"));
        }
    }

    /// The request goes as soon as there is a cell for it. Its area does not matter.
    fn decide_reestablishment(&self, facts: &Facts) -> Decision {
        if !self.phase.is_reestablishing() {
            return Decision::Nothing;
        }
        let clause = clause!("24.008 4.5.1.6.1");
        let is_emergency = self.connections.has_emergency_call();
        let is_barred = if is_emergency {
            facts.is_emergency_barred(Domain::Cs)
        } else {
            facts.is_barred(Domain::Cs)
        };
        let obstacle = match facts.cell_of(System::Cs) {
            _ if facts.is_connected(Domain::Cs) => Some(Obstacle::Answer),
            None => Some(Obstacle::NoCell),
            Some(cell) if !cell.suitable && !is_emergency => Some(Obstacle::LimitedService),
            Some(_) => is_barred.then_some(Obstacle::Barred),
        };
        let mut obstacles = Obstacles::new(facts);
        match obstacle {
            Some(Obstacle::Answer) => obstacles.add_until(Obstacle::Answer, T3230, clause),
            Some(obstacle) => obstacles.add(obstacle, clause),
            None => {}
        }
        Decision::of(Procedure::Reestablishment, Trigger::LostConnection, &obstacles)
    }
}

/// For a request on a radio connection that exists.
pub(crate) fn add_obstacles_to_further_connection(
    obstacles: &mut Obstacles<'_>,
    facts: &Facts,
    service: CmService,
) {
    if service == CmService::EmergencyCall {
        return;
    }
    if !facts.is_updated(System::Cs) || !facts.wants_cs() {
        obstacles.add(Obstacle::NotUpdated, clause!("24.008 4.5.1.1", "the MS is not updated"));
    }
    add_access(obstacles, facts, clause!("24.008 4.5.1.2"));
}

/// Detach (4.3.4.1; 4.3.4.4 b).
impl Mm {
    fn decide_detach(&self, facts: &Facts) -> Decision {
        if !facts.is_attached(Domain::Cs) || facts.is_wanted(Domain::Cs) {
            return Decision::Nothing;
        }
        let mut obstacles = Obstacles::new(facts);
        if self.connections.has_emergency_call() {
            let clause = clause!("24.008 4.3.4.1", "our own choice: an emergency call goes on");
            obstacles.add(Obstacle::CircuitConnection, clause);
        }
        if self.phase.is_idle() && facts.cell_of(System::Cs).is_none() {
            obstacles.add_until(Obstacle::NoCell, T3220, clause!("24.008 4.3.4.1"));
        }
        if self.phase.is_idle() && facts.is_barred(Domain::Cs) {
            obstacles.add(Obstacle::Barred, clause!("24.008 4.3.4.4", "b: access is barred"));
        }
        Decision::of(Procedure::Detach, Trigger::User, &obstacles)
    }
}

/// Location updating (4.2.2, 4.4.1 to 4.4.3, 4.4.4.9).
impl Mm {
    fn decide_update(&self, facts: &Facts) -> Decision {
        if !facts.uses(Domain::Cs) || !self.updates_itself(facts) {
            return Decision::Nothing;
        }
        let Some(trigger) = self.update_trigger(facts) else { return Decision::Nothing };
        let kind = match trigger {
            Trigger::ImsiAttach => LocationUpdatingKind::IMSI_ATTACH,
            Trigger::Periodic => LocationUpdatingKind::PERIODIC,
            _ => LocationUpdatingKind::NORMAL,
        };
        let mut obstacles = Obstacles::new(facts);
        self.add_service_state(&mut obstacles, facts);
        if !self.phase.is_idle() {
            let clause = clause!("24.008 4.4", "the update waits for MM IDLE");
            obstacles.add(Obstacle::CircuitConnection, clause);
        }
        add_access(&mut obstacles, facts, clause!("24.008 4.4.4.9"));
        obstacles.add_timer(
            CsPause,
            clause!("24.008 4.1.1.1", "our own limit on requests in quick succession"),
        );
        if self.owed.wait.is_some() {
            add_retry_timer(&mut obstacles, facts);
        }
        Decision::of(Procedure::Update(kind), trigger, &obstacles)
    }

    /// Whether the updates are MM's to make. After CS fallback they are, "regardless of network
    /// mode" (4.5.1.1 d, 4.5.1.3.4).
    pub(crate) fn updates_itself(&self, facts: &Facts) -> bool {
        !is_registered_by_gmm(facts) || self.fallback.is_pending() || self.owed.despite_gmm
    }

    pub(crate) fn update_trigger(&self, facts: &Facts) -> Option<Trigger> {
        let normal = reason_for_normal_update(facts);
        if !matches!(normal, None | Some(Trigger::AreaUnknown)) {
            return normal;
        }
        match self.owed.update {
            Some(LocationUpdatingKind::IMSI_ATTACH) => Some(Trigger::ImsiAttach),
            Some(LocationUpdatingKind::PERIODIC) => Some(Trigger::Periodic),
            Some(_) => Some(Trigger::Retry),
            None => normal,
        }
    }

    /// Whether an update is due, and no failure has put it off.
    pub(crate) fn is_update_due(&self, facts: &Facts) -> bool {
        self.owed.wait.is_none() && self.update_trigger(facts).is_some()
    }
}

pub(crate) fn is_registered_by_gmm(facts: &Facts) -> bool {
    facts.is_combined_by_gmm() || facts.expects_sms_via_gprs()
}

pub(crate) fn reason_for_normal_update(facts: &Facts) -> Option<Trigger> {
    if !facts.is_updated(System::Cs) {
        Some(Trigger::NotUpdated)
    } else if facts.cell_of(System::Cs).is_none() {
        Some(Trigger::AreaUnknown)
    } else if !is_in_stored_area(facts) {
        Some(Trigger::NewArea)
    } else if let Some(why) = facts.owed_location_update() {
        Some(Trigger::Owed(why))
    } else {
        facts.is_trying_csg().then_some(Trigger::ManualCsg)
    }
}

/// The first of these timers to expire brings the next attempt.
fn add_retry_timer(obstacles: &mut Obstacles<'_>, facts: &Facts) {
    const TIMERS: [Timer; 4] = [T3211, T3213, T3246, T3212];
    let clause = clause!("24.008 4.4.4.9", "the next attempt has to wait");
    let mut first = None;
    for timer in TIMERS {
        if facts.is_running(timer) && first.is_none_or(|first| facts.ends_before(timer, first)) {
            first = Some(timer);
        }
    }
    match first {
        Some(timer) => obstacles.add_timer(timer, clause),
        None => obstacles.add(Obstacle::AttemptsUsedUp, clause),
    }
}

/// What several procedures have in their way.
impl Mm {
    /// What the service state forbids (4.2.2).
    fn add_service_state(&self, obstacles: &mut Obstacles<'_>, facts: &Facts) {
        if facts.config().mode == Mode::Ps {
            obstacles.add(Obstacle::NotSupported, clause!("24.008 1.7.2", "the MS is in mode C"));
        }
        obstacles.add_service(facts.service(System::Cs), clause!("24.008 4.2.2"));
        if !facts.is_wanted(Domain::Cs) {
            obstacles.add(Obstacle::Detached, clause!("24.008 4.3.4"));
        }
        if self.waits_for_gmm(facts) {
            let clause = clause!("24.008 4.1.1.2.1", "a combined procedure is under way");
            obstacles.add(Obstacle::OtherProcedure, clause);
        }
        if self.waits_for_search(facts) {
            obstacles
                .add(Obstacle::PlmnSearch, clause!("24.008 4.2.2.6", "the search comes first"));
        }
    }

    pub(crate) fn waits_for_gmm(&self, facts: &Facts) -> bool {
        facts.combined_procedure().is_some() && !self.fallback.is_pending()
    }

    /// 4.2.1.2, 4.2.2.6: an update that is owed waits for the result of a search.
    pub(crate) fn waits_for_search(&self, facts: &Facts) -> bool {
        use State::{AttemptingToUpdate, LocationUpdateNeeded, PlmnSearch};
        facts.is_searching()
            && matches!(self.state, AttemptingToUpdate | LocationUpdateNeeded | PlmnSearch)
            && !self.fallback.is_pending()
    }
}

/// Why the MS may not ask for a connection now, emergencies and paging apart (4.4.4.9 a, b and j;
/// 4.5.1.2 e and h).
pub(crate) fn add_access(obstacles: &mut Obstacles<'_>, facts: &Facts, clause: Clause) {
    if !facts.is_connected(Domain::Cs) && facts.is_barred(Domain::Cs) {
        obstacles.add(Obstacle::Barred, clause);
    }
    if facts.is_backed_off(Domain::Cs, false) {
        obstacles.add_timer(T3246, clause);
    }
}

persist!(enum WaitFor [WaitFor::NewArea, WaitFor::NewCell, WaitFor::EndOfBackOff]);
persist!(struct Owed { update, origin, wait, random_access_failed, despite_gmm });
