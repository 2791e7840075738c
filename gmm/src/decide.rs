//! What GMM is to start, why, and what holds it back. Nothing here changes anything.

use nas_core::clause;
use nas_core::facts::{Facts, System, Tin};
use nas_core::host::{self, Cell, Clause, Domain, Obstacle};
use nas_core::ie::{GprsAttachKind, GprsDetachKind, GprsServiceType, GprsUpdateKind};
use nas_core::machine::Need;
use nas_core::persist;
use nas_core::rules::Service;
use nas_core::rules::decision::{self, Mobility, Obstacles, Outlook};
use nas_timers::Timer::*;

use crate::Gmm;
use crate::identities::attaches_with_imsi;
use crate::link::Reestablishment;
use crate::machine::is_enabled;
use crate::mobility::{has_the_radio, is_in_stored_area, is_iu, is_updated_here, service};

pub(crate) type Decision = decision::Decision<Procedure, Trigger>;

/// A procedure that the MS starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Procedure {
    Attach(GprsAttachKind),
    Update(GprsUpdateKind),
    Service(GprsServiceType),
    Detach(GprsDetachKind),
    /// A detach that the cell cannot carry.
    LocalDetach(GprsDetachKind),
    /// A local detach, since only an attach can give the MS what it needs.
    DetachToAttach,
}

/// Why a procedure is due.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Trigger {
    // Attach.
    NotAttached,
    EmergencyPdn,
    // Update.
    NewArea,
    /// With no cell, the area cannot be known to be the same. Nothing is owed yet.
    AreaUnknown,
    Periodic,
    TinIsGuti,
    Resumption,
    Reestablishment,
    SystemChange,
    Selective,
    ManualCsg,
    Capability,
    UsageSetting,
    PowerSaving,
    NotUpdated,
    ImsiAttach,
    // Service request.
    Paging,
    UserData,
    Signalling,
    // Detach.
    User,
    EmergencyOver,
    EmergencyInLimitedService,
    AttachWithImsi,
}

impl Trigger {
    pub fn clause(self) -> Clause {
        match self {
            Self::NotAttached => clause!("24.008 4.2.4.2", "the MS is not attached"),
            Self::EmergencyPdn => clause!("24.008 4.7.3", "an emergency needs an attach"),
            Self::NewArea | Self::AreaUnknown => {
                clause!("24.008 4.7.5.1", "the routing area has changed")
            }
            Self::Periodic => clause!("24.008 4.7.2.2", "T3312 has expired"),
            Self::TinIsGuti => clause!("24.008 4.7.5.1", "the TIN is GUTI"),
            Self::Resumption => clause!("24.008 4.7.5.1", "GPRS is to be resumed"),
            Self::Reestablishment => clause!("24.008 4.7.2.5", "a directed re-establishment"),
            Self::SystemChange => {
                clause!("24.008 4.7.1.7", "the MS has changed system while active")
            }
            Self::Selective => {
                clause!("24.008 4.7.1.7", "the MS sends in another mode than before")
            }
            Self::ManualCsg => clause!("24.008 4.7.5.1", "the user has chosen a CSG"),
            Self::Capability => clause!("24.008 4.7.5.1", "a new capability"),
            Self::UsageSetting => clause!("24.008 4.7.5.1", "a new usage setting"),
            Self::PowerSaving => clause!("24.008 4.7.5.1", "other power saving"),
            Self::NotUpdated => clause!("24.008 4.2.5.1.4", "the MS is not updated"),
            Self::ImsiAttach => clause!("24.008 4.7.5.2.1", "the IMSI is to be attached"),
            Self::Paging => clause!("24.008 4.7.13", "c: paged"),
            Self::UserData => clause!("24.008 4.7.13", "b: user data is pending"),
            Self::Signalling => clause!("24.008 4.7.13", "a: signalling is pending"),
            Self::User => clause!("24.008 4.7.4.0", "the user has asked to detach"),
            Self::EmergencyOver => clause!("24.008 4.7.4.0", "the emergency is over"),
            Self::EmergencyInLimitedService => {
                clause!("24.008 4.2.5.1.6", "an emergency in limited service needs an attach")
            }
            Self::AttachWithImsi => clause!("24.008 4.7.5", "a new PLMN gets an attach"),
        }
    }
}

/// What the MS owes the network, besides what the facts show.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Owed {
    /// A normal or combined update.
    pub update: Option<Trigger>,
    pub last_attempt: LastAttempt,
    pub reestablishment: Reestablishment,
    /// The usage setting has changed, which the MME will hear of only without ISR.
    pub ends_isr: bool,
    /// T3311 holds the update back only until MM has made its own.
    pub after_mm: bool,
    /// A detach from GPRS that the facts do not show.
    pub detach: bool,
    /// The detach from circuit services is GMM's to make.
    pub imsi_detach: bool,
}

/// How the last attach or update ended, as far as the next one cares.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum LastAttempt {
    /// Another cell is reason enough to try again (4.2.4.2.2, 4.2.5.1.4).
    FailedInThisCell,
    /// A combined procedure succeeded for GPRS only.
    GprsOnly,
    Other,
}

impl Owed {
    pub const NOTHING: Self = Self {
        update: None,
        last_attempt: LastAttempt::Other,
        reestablishment: Reestablishment::None,
        ends_isr: false,
        after_mm: false,
        detach: false,
        imsi_detach: false,
    };

    pub fn owe_update(&mut self, trigger: Trigger) {
        self.update.get_or_insert(trigger);
    }
}

impl Mobility for Gmm {
    fn outlook(&self, facts: &Facts) -> Option<Outlook> {
        if !is_enabled(facts) {
            return None;
        }
        let decision = match (self.phase.procedure(), self.phase.request()) {
            (Some(procedure), Some(request)) => Decision::under_way(
                procedure,
                request.trigger,
                procedure.guard(),
                procedure.initiation().1,
                facts,
            ),
            _ => match self.decide(facts) {
                Decision::Nothing => self.decide_service(facts),
                decision => decision,
            },
        };
        let Decision::Held(procedure, trigger, hold) = decision else { return None };
        if trigger == Trigger::AreaUnknown {
            return None;
        }
        let procedure = match procedure {
            Procedure::Attach(_) => host::Procedure::Attach,
            Procedure::Update(_) => host::Procedure::Update,
            Procedure::Service(_) => host::Procedure::ServiceRequest,
            Procedure::Detach(_) | Procedure::LocalDetach(_) | Procedure::DetachToAttach => {
                host::Procedure::Detach
            }
        };
        Some(Outlook { procedure, trigger: trigger.clause(), hold })
    }
}

impl Gmm {
    /// The attach, update or detach that is due, unless a procedure is under way. Those who wait for
    /// a connection come after it, with [`decide_service`](Self::decide_service).
    pub(crate) fn decide(&self, facts: &Facts) -> Decision {
        if self.phase.is_running() || !has_the_radio(facts) {
            return Decision::Nothing;
        }
        if !facts.is_attached(Domain::Ps) {
            return self.decide_attach(facts);
        }
        if let Some((kind, trigger)) = self.detach_due(facts) {
            return self.decide_detach(facts, kind, trigger);
        }
        if let Some(trigger) = self.reason_to_attach_again(facts) {
            return Decision::Start(Procedure::DetachToAttach, trigger);
        }
        self.decide_update(facts)
    }
}

/// Attach (4.2.4.2, 4.7.3).
impl Gmm {
    fn decide_attach(&self, facts: &Facts) -> Decision {
        let barred = clause!("24.008 4.7.3.1.5", "a: access is barred");
        let mut obstacles = Obstacles::new(facts);
        obstacles.add_service(facts.service(System::Gprs), clause!("24.008 4.2.4.2"));
        if !facts.is_wanted(Domain::Ps) {
            obstacles.add(Obstacle::Detached, clause!("24.008 4.2.4.2.1"));
        }
        self.add_access(&mut obstacles, facts, barred);
        add_pause(&mut obstacles);
        add_retry_timers(&mut obstacles);
        if facts.is_attach_limited() {
            obstacles.add_timer(
                AttachLimit,
                clause!("24.008 4.7.3", "the host's own limit on attaches"),
            );
        }
        if self.is_backed_off(facts) {
            obstacles.add_timer(T3346, clause!("24.008 4.7.3.1.5", "j: T3346 is running"));
        }
        if self.pending.is_emergency() && is_iu(facts) && obstacles.hold().is_some() {
            let mut obstacles = Obstacles::new(facts);
            self.add_access(&mut obstacles, facts, barred);
            add_pause(&mut obstacles);
            let attach = Procedure::Attach(GprsAttachKind::EMERGENCY_ATTACH);
            return Decision::of(attach, Trigger::EmergencyPdn, &obstacles);
        }
        let kind = if self.combines(facts) {
            GprsAttachKind::COMBINED_ATTACH
        } else {
            GprsAttachKind::GPRS_ATTACH
        };
        Decision::of(Procedure::Attach(kind), Trigger::NotAttached, &obstacles)
    }

    /// Why an attached MS must detach locally and attach, if an update would not do.
    fn reason_to_attach_again(&self, facts: &Facts) -> Option<Trigger> {
        match service(facts) {
            Service::NoCell | Service::NoImsi => None,
            Service::Limited => (self.pending.is_emergency() && is_iu(facts))
                .then_some(Trigger::EmergencyInLimitedService),
            Service::Normal => {
                let is_new_plmn = self.granted.plmn != facts.plmn() && attaches_with_imsi(facts);
                (is_new_plmn && !facts.has_emergency()).then_some(Trigger::AttachWithImsi)
            }
        }
    }
}

/// Update (4.2.5.1, 4.7.5.1, 4.7.5.2.1).
impl Gmm {
    pub(crate) fn decide_update(&self, facts: &Facts) -> Decision {
        let Some(trigger) = self.update_trigger(facts) else { return Decision::Nothing };
        let kind = if trigger == Trigger::Periodic {
            GprsUpdateKind::PERIODIC_UPDATING
        } else if !self.combines(facts) {
            GprsUpdateKind::RA_UPDATING
        } else if facts.association().holds_for(System::Gprs) {
            GprsUpdateKind::COMBINED_RA_LA_UPDATING
        } else {
            GprsUpdateKind::COMBINED_RA_LA_UPDATING_WITH_IMSI_ATTACH
        };
        let mut obstacles = Obstacles::new(facts);
        self.add_obstacles_to_update(&mut obstacles, facts);
        Decision::of(Procedure::Update(kind), trigger, &obstacles)
    }

    /// The first reason for an update. T3312 is the last, since any other update settles it too.
    pub(crate) fn update_trigger(&self, facts: &Facts) -> Option<Trigger> {
        let has_cell = facts.cell_of(System::Gprs).is_some();
        if facts.tin() == Some(Tin::Guti) {
            Some(Trigger::TinIsGuti)
        } else if has_cell && !is_in_stored_area(facts) {
            Some(Trigger::NewArea)
        } else if !facts.is_updated(System::Gprs) {
            Some(Trigger::NotUpdated)
        } else if self.owed.update.is_some() {
            self.owed.update
        } else if facts.has_power_saving_changed() {
            Some(Trigger::PowerSaving)
        } else if self.is_selective_update_due(facts) {
            Some(Trigger::Selective)
        } else if is_on_foreign_csg(facts) {
            Some(Trigger::ManualCsg)
        } else if self.is_imsi_attach_due(facts) {
            Some(Trigger::ImsiAttach)
        } else if facts.has_missed_periodic_update(System::Gprs) {
            Some(Trigger::Periodic)
        } else if !has_cell {
            Some(Trigger::AreaUnknown)
        } else {
            None
        }
    }

    /// 4.7.1.7 b 2: the MS has something to send, in another mode than last time.
    fn is_selective_update_due(&self, facts: &Facts) -> bool {
        self.link.last_rat != facts.rat()
            && (self.pending.is_any() || self.detach_due(facts).is_some())
    }

    fn add_obstacles_to_update(&self, obstacles: &mut Obstacles<'_>, facts: &Facts) {
        obstacles.add_service(service(facts), clause!("24.008 4.2.5.1"));
        self.add_access(obstacles, facts, clause!("24.008 4.7.5.1.5", "a: access is barred"));
        add_pause(obstacles);
        let is_urgent = self.pending.paging.is_some() || self.pending.is_emergency();
        // Only an update that stands in a request's way is brought forward.
        let is_needed =
            if is_updated_here(facts) { self.is_selective_update_due(facts) } else { is_urgent };
        if !is_needed {
            add_retry_timers(obstacles);
        }
        // A connection on which the network has just pleaded congestion is no way round T3346.
        let is_connected = facts.is_connected(Domain::Ps) && !self.link.is_congested();
        if self.is_backed_off(facts) && !(is_urgent || is_connected || facts.has_emergency()) {
            obstacles.add_timer(T3346, clause!("24.008 4.7.5.1.5", "j: T3346 is running"));
        }
    }
}

fn is_on_foreign_csg(facts: &Facts) -> bool {
    let group = facts.cell_of(System::Gprs).and_then(Cell::group);
    group.is_some_and(|csg| !facts.is_member_of(csg)) && !facts.has_emergency()
}

/// Detach (4.7.4.1.1; 4.7.4.1.4 f and g).
impl Gmm {
    fn decide_detach(&self, facts: &Facts, kind: GprsDetachKind, trigger: Trigger) -> Decision {
        // A network that has lost sight of the MS gets an update first.
        let is_lost = !is_updated_here(facts)
            || self.is_selective_update_due(facts)
            || self.owed.reestablishment == Reestablishment::UpdateOwed;
        if is_lost && !facts.is_emergency_attached() {
            let update = self.decide_update(facts);
            if update.starts() {
                return update;
            }
        }
        // Case g leaves the choice between a wait, as in EMM and MM, and a local detach.
        if self.is_barred(facts) {
            return Decision::Start(Procedure::LocalDetach(kind), trigger);
        }
        let mut obstacles = Obstacles::new(facts);
        add_busy_link(&mut obstacles, facts);
        add_pause(&mut obstacles);
        let can_send = service(facts) == Service::Normal && is_in_stored_area(facts);
        let detach = if can_send { Procedure::Detach(kind) } else { Procedure::LocalDetach(kind) };
        Decision::of(detach, trigger, &obstacles)
    }

    /// The detach that would bring the registration in line with what the user wants.
    pub(crate) fn detach_due(&self, facts: &Facts) -> Option<(GprsDetachKind, Trigger)> {
        match (self.reason_to_leave_gprs(facts), self.owed.imsi_detach) {
            (Some(trigger), true) => Some((GprsDetachKind::COMBINED_DETACH, trigger)),
            (Some(trigger), false) => Some((GprsDetachKind::GPRS_DETACH, trigger)),
            (None, true) => Some((GprsDetachKind::IMSI_DETACH, Trigger::User)),
            (None, false) => None,
        }
    }

    /// Once its emergency is over, an MS attached for it stays only in the same area, and only while
    /// there is no normal service (4.7.4.0).
    pub(crate) fn reason_to_leave_gprs(&self, facts: &Facts) -> Option<Trigger> {
        if !facts.is_emergency_attached() {
            return (!facts.is_wanted(Domain::Ps)).then_some(Trigger::User);
        }
        if self.owed.detach {
            return Some(Trigger::User);
        }
        let is_over = facts.bearers().emergency == 0
            && !facts.bearers().emergency_pending
            && !self.pending.is_emergency()
            && !facts.is_connected(Domain::Ps);
        let has_moved_on =
            facts.service(System::Gprs) == Service::Normal || !is_in_stored_area(facts);
        (is_over && has_moved_on).then_some(Trigger::EmergencyOver)
    }
}

/// Service request (4.7.13).
impl Gmm {
    /// For those who wait for a connection that they cannot be given as it is.
    pub(crate) fn decide_service(&self, facts: &Facts) -> Decision {
        let (kind, trigger) = if self.pending.paging.is_some() {
            (GprsServiceType::PAGING_RESPONSE, Trigger::Paging)
        } else if self.pending.data {
            (GprsServiceType::DATA, Trigger::UserData)
        } else if self.pending.is_any() {
            (GprsServiceType::SIGNALLING, Trigger::Signalling)
        } else {
            return Decision::Nothing;
        };
        let mut obstacles = Obstacles::new(facts);
        self.add_obstacles_to_service(&mut obstacles, facts);
        self.add_obstacles_to_service_request(&mut obstacles, facts);
        Decision::of(Procedure::Service(kind), trigger, &obstacles)
    }

    /// What keeps the layers above from sending, with a service request or without.
    pub(crate) fn add_obstacles_to_service(&self, obstacles: &mut Obstacles<'_>, facts: &Facts) {
        obstacles.add_service(service(facts), clause!("24.008 4.2.5.1"));
        let is_attached = facts.is_attached(Domain::Ps);
        if !is_attached && !facts.is_wanted(Domain::Ps) {
            obstacles.add(Obstacle::Detached, clause!("24.008 4.2.4.2.1"));
        }
        self.add_access(obstacles, facts, clause!("24.008 4.7.13.5", "a: access is barred"));
        if !is_attached || !is_updated_here(facts) || self.is_selective_update_due(facts) {
            obstacles.add_timer(T3346, clause!("24.008 4.7.13.5", "m: T3346 is running"));
            let obstacle = if is_attached { Obstacle::NotUpdated } else { Obstacle::NotRegistered };
            obstacles.add(obstacle, clause!("24.008 4.7.13", "the MS is not updated"));
        }
    }

    /// 4.7.13.3, and 4.7.13.5 c and m.
    fn add_obstacles_to_service_request(&self, obstacles: &mut Obstacles<'_>, facts: &Facts) {
        if self.pending.data && self.has_secure_connection(facts) {
            obstacles.add_timer(T3319, clause!("24.008 4.7.13.3", "T3319 is running"));
        }
        let is_exempt = self.pending.paging.is_some() || self.has_emergency(facts);
        // Normal priority overrides T3346 only while no update waits to be tried again.
        let normal_priority = self.overrides_low_priority(facts)
            && !facts.is_running(T3302)
            && !facts.is_running(T3311);
        if !is_exempt && facts.is_backed_off(Domain::Ps, normal_priority) {
            obstacles.add_timer(T3346, clause!("24.008 4.7.13.5", "m: T3346 is running"));
        }
        if !is_exempt && !facts.is_high_priority() {
            obstacles.add_timer(T3325, clause!("24.008 4.7.13.5", "c: five went unanswered"));
        }
        add_pause(obstacles);
        if facts.gprs_location().ptmsi.is_none() {
            obstacles.add(Obstacle::NotRegistered, clause!("24.008 9.4.20", "there is no P-TMSI"));
        }
    }
}

/// What several procedures have in their way.
impl Gmm {
    /// Why the lower layers may not be asked to send now, with this procedure's clause for barring.
    pub(crate) fn add_access(&self, obstacles: &mut Obstacles<'_>, facts: &Facts, barred: Clause) {
        if self.is_barred(facts) {
            obstacles.add(Obstacle::Barred, barred);
        }
        add_busy_link(obstacles, facts);
    }

    /// Whether the connection that a request needs is barred. An answer to paging never is
    /// (4.7.5.1.5 a, 4.7.13.5 a).
    pub(crate) fn is_barred(&self, facts: &Facts) -> bool {
        if facts.is_connected(Domain::Ps) || self.pending.paging.is_some() {
            false
        } else if has_iu_emergency(facts) {
            facts.is_access_refused(Domain::Ps) || facts.is_emergency_barred(Domain::Ps)
        } else {
            facts.is_barred(Domain::Ps)
        }
    }

    fn is_backed_off(&self, facts: &Facts) -> bool {
        facts.is_backed_off(Domain::Ps, self.overrides_low_priority(facts))
    }

    /// Whether the MS has an emergency connection, is setting one up, or waits to.
    pub(crate) fn has_emergency(&self, facts: &Facts) -> bool {
        facts.has_emergency() || self.pending.is_emergency()
    }

    /// 1.8: whether a connection, made or wanted, overrides the USIM's low priority.
    pub(crate) fn overrides_low_priority(&self, facts: &Facts) -> bool {
        facts.bearers().normal_priority
            || matches!(self.pending.session, Some(Need { normal_priority: true, .. }))
    }

    /// 1.8: whether a request says "configured for NAS signalling low priority".
    pub(crate) fn is_low_priority(&self, facts: &Facts) -> bool {
        facts.is_low_priority()
            && !self.has_emergency(facts)
            && self.pending.paging.is_none()
            && !self.overrides_low_priority(facts)
    }
}

fn has_iu_emergency(facts: &Facts) -> bool {
    is_iu(facts) && facts.has_emergency()
}

fn add_busy_link(obstacles: &mut Obstacles<'_>, facts: &Facts) {
    if facts.is_gprs_suspended() {
        obstacles
            .add(Obstacle::CircuitConnection, clause!("24.008 4.2.5.1.2", "GPRS is suspended"));
    }
    if !has_iu_emergency(facts) {
        obstacles.add_timer(T3340, clause!("24.008 4.7.1.9", "the release comes first"));
    }
}

fn add_retry_timers(obstacles: &mut Obstacles<'_>) {
    obstacles.add_timer(T3311, clause!("24.008 11.2.2", "the next attempt waits for T3311"));
    obstacles.add_timer(T3302, clause!("24.008 4.7.2.7", "the next attempt waits for T3302"));
}

/// No clause calls for the pause, so it cites the one that lists the procedures.
pub(crate) fn add_pause(obstacles: &mut Obstacles<'_>) {
    obstacles.add_timer(
        Pause,
        clause!("24.008 4.1.1.1", "our own limit on requests in quick succession"),
    );
}

// Those that can be owed.
persist! {
    enum Trigger [
        Trigger::NewArea, Trigger::Periodic, Trigger::TinIsGuti, Trigger::Resumption,
        Trigger::Reestablishment, Trigger::SystemChange, Trigger::Selective, Trigger::ManualCsg,
        Trigger::Capability, Trigger::UsageSetting, Trigger::PowerSaving, Trigger::NotUpdated,
        Trigger::ImsiAttach,
    ]
}
persist! {
    enum LastAttempt [LastAttempt::Other, LastAttempt::FailedInThisCell, LastAttempt::GprsOnly]
}
persist! {
    struct Owed { update, last_attempt, reestablishment, ends_isr, after_mm, imsi_detach }
    at_rest { detach: false }
}
