//! What EMM is to start, why, and what holds it back. Nothing here changes anything.

use nas_core::clause;
use nas_core::facts::{Facts, GSM_UMTS, NonEpsGrant, System, Tin};
use nas_core::host::{self, Clause, Domain, Obstacle};
use nas_core::ie::{EpsAttachType, EpsDetachKind, EpsUpdateKind};
use nas_core::machine::Need;
use nas_core::persist;
use nas_core::rules::Service;
use nas_core::rules::decision::{self, Mobility, Obstacles, Outlook};
use nas_timers::Timer::*;

use crate::Emm;
use crate::identities::has_old_guti;
use crate::mobility::{is_in_tai_list, is_on_gsm_umts, is_updated_here, service};
use crate::options::fallback::FALLS_BACK;
use crate::pending::Purpose;

pub(crate) type Decision = decision::Decision<Procedure, Trigger>;

/// A procedure that the UE starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Procedure {
    Attach(EpsAttachType),
    Update(EpsUpdateKind),
    Service(Purpose),
    Detach(EpsDetachKind),
    /// A detach that the cell cannot carry.
    LocalDetach(EpsDetachKind),
    /// A local detach, since only an attach can give the UE what it needs.
    DetachToAttach,
}

/// Why a procedure is due.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Trigger {
    // Attach.
    NotAttached,
    ReattachRequired,
    EmergencyPdn,
    // Update.
    NewArea,
    /// With no cell, the area cannot be known to be the same. Nothing is owed yet.
    AreaUnknown,
    Periodic,
    TinIsPtmsi,
    LoadBalancing,
    BearersDeactivated,
    ConnectionFailure,
    ManualCsg,
    RadioCapability,
    NetworkCapability,
    UsageSetting,
    PowerSaving,
    NotUpdated,
    NoKeys,
    ImsiAttach,
    SuspendedInGeran,
    CsNotUpdated,
    NonEpsRetry,
    // Service request.
    Paging,
    UserData,
    Signalling,
    OriginatingFallback,
    TerminatingFallback,
    // Detach.
    User,
    NoDefaultBearer,
    LastPdnConnection,
    UsimInvalid,
    EmergencyInLimitedService,
    AttachWithImsi,
    NoIdentity,
}

impl Trigger {
    pub fn clause(self) -> Clause {
        match self {
            Self::NotAttached => clause!("24.301 5.2.2.3", "the UE is not attached"),
            Self::ReattachRequired => clause!("24.301 5.5.2.3.2", "re-attach required"),
            Self::EmergencyPdn => clause!("24.301 5.5.1.1", "an emergency needs an attach"),
            Self::NewArea | Self::AreaUnknown => {
                clause!("24.301 5.5.3.2.2", "a: the area is not in the TAI list")
            }
            Self::Periodic => clause!("24.301 5.5.3.2.2", "b: T3412 has expired"),
            Self::TinIsPtmsi => clause!("24.301 5.5.3.2.2", "c, l: the TIN is P-TMSI"),
            Self::LoadBalancing => clause!("24.301 5.5.3.2.2", "e: load balancing"),
            Self::BearersDeactivated => clause!("24.301 5.5.3.2.2", "f, s: a bearer ended locally"),
            Self::ConnectionFailure => clause!("24.301 5.5.3.2.2", "i: the connection failed"),
            Self::ManualCsg => clause!("24.301 5.5.3.2.2", "k: the user has chosen a CSG"),
            Self::NetworkCapability => clause!("24.301 5.5.3.2.2", "g: a new network capability"),
            Self::RadioCapability => clause!("24.301 5.5.3.2.2", "n, za: a new radio capability"),
            Self::UsageSetting => clause!("24.301 5.5.3.2.2", "o: a new usage setting"),
            Self::PowerSaving => clause!("24.301 5.5.3.2.2", "t to w: other power saving"),
            Self::NotUpdated => clause!("24.301 5.2.3.2.2", "the UE is not updated"),
            Self::NoKeys => clause!("24.301 8.2.25", "a service request needs keys and a GUTI"),
            Self::ImsiAttach => clause!("24.301 5.5.3.3.2", "b, d, t: the IMSI is to be attached"),
            Self::SuspendedInGeran => clause!("24.301 5.5.3.3.2", "c: EPS was suspended in 2G"),
            Self::CsNotUpdated => clause!("24.301 5.5.3.3.2", "u: MM is not updated"),
            Self::NonEpsRetry => clause!("24.301 5.5.3.3.4.3", "non-EPS services are tried again"),
            Self::Paging => clause!("24.301 5.6.1.1", "a: paged"),
            Self::UserData => clause!("24.301 5.6.1.1", "b: user data is pending"),
            Self::Signalling => clause!("24.301 5.6.1.1", "c: signalling is pending"),
            Self::OriginatingFallback => clause!("24.301 5.6.1.1", "d: the user makes a call"),
            Self::TerminatingFallback => clause!("24.301 5.6.1.1", "e: paged for a call"),
            Self::User => clause!("24.301 5.5.2.1", "the user has asked to detach"),
            Self::NoDefaultBearer => clause!("24.301 5.5.1.2.6", "j: the attach left no bearer"),
            Self::LastPdnConnection => clause!("24.301 6.4.4.4", "the last connection has ended"),
            Self::UsimInvalid => clause!("24.301 5.2.2.4", "the USIM is not valid"),
            Self::EmergencyInLimitedService => {
                clause!("24.301 5.2.3.2.3", "an emergency in limited service needs an attach")
            }
            Self::AttachWithImsi => clause!("24.301 5.5.3.2.2", "a: a new PLMN gets an attach"),
            Self::NoIdentity => clause!("24.301 5.5.3.2.2", "an update needs a GUTI"),
        }
    }
}

/// What the UE owes the network, besides what the facts show.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Owed {
    /// A normal or combined update.
    pub update: Option<Trigger>,
    /// Another after the one under way, whose request is older than a setting.
    pub next_update: Option<Trigger>,
    /// The next update asks the network to forget the UE's radio capability.
    pub radio_capability: bool,
    /// A detach from EPS, although the user may still want to be attached.
    pub detach: Option<Trigger>,
}

impl Owed {
    pub const NOTHING: Self =
        Self { update: None, next_update: None, radio_capability: false, detach: None };

    /// Load balancing outranks the other reasons, since it changes how the update is routed.
    pub fn owe_update(&mut self, trigger: Trigger) {
        if self.update.is_none() || trigger == Trigger::LoadBalancing {
            self.update = Some(trigger);
        }
    }
}

impl Mobility for Emm {
    fn outlook(&self, facts: &Facts) -> Option<Outlook> {
        let decision = match (self.phase.procedure(), self.phase.request()) {
            (Some(procedure), Some(request)) => Decision::under_way(
                procedure,
                request.trigger,
                procedure.guard(),
                procedure.initiation().1,
                facts,
            ),
            _ => match (self.decide(facts), self.pending.first()) {
                (Decision::Nothing, Some(purpose)) => self.decide_service(facts, purpose),
                (decision, _) => decision,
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

impl Emm {
    /// The attach, update or detach that is due, while no procedure is under way. Those who wait for
    /// a connection come after it, each with [`decide_service`](Self::decide_service).
    pub(crate) fn decide(&self, facts: &Facts) -> Decision {
        if !self.phase.is_registered() {
            return self.decide_attach(facts);
        }
        if let Some(trigger) = self.reason_to_attach_again(facts) {
            return Decision::Start(Procedure::DetachToAttach, trigger);
        }
        let update = self.decide_update(facts);
        let Some((kind, trigger)) = self.detach_due(facts) else { return update };
        // 5.5.2.2.4 f: only a new tracking area makes a detach wait for an update.
        if is_on_gsm_umts(facts) || update.starts() && !is_in_tai_list(facts) {
            return update;
        }
        let detach = self.decide_detach(facts, kind, trigger);
        if update.starts() && !detach.starts() { update } else { detach }
    }
}

/// Attach (5.2.2.3, 5.5.1.1).
impl Emm {
    pub(crate) fn decide_attach(&self, facts: &Facts) -> Decision {
        let purpose = self.pending.purpose();
        let obstacles = self.obstacles_to_attach(facts, purpose);
        if purpose.is_emergency_pdn() && obstacles.hold().is_some() {
            let attach = Procedure::Attach(EpsAttachType::EPS_EMERGENCY_ATTACH);
            return Decision::of(
                attach,
                Trigger::EmergencyPdn,
                &obstacles_to_emergency_attach(facts),
            );
        }
        let kind = if self.combines(facts) {
            EpsAttachType::COMBINED_EPS_IMSI_ATTACH
        } else {
            EpsAttachType::EPS_ATTACH
        };
        let trigger = if self.phase.owes_reattach() {
            Trigger::ReattachRequired
        } else {
            Trigger::NotAttached
        };
        Decision::of(Procedure::Attach(kind), trigger, &obstacles)
    }

    fn obstacles_to_attach<'f>(&self, facts: &'f Facts, purpose: Purpose) -> Obstacles<'f> {
        let mut obstacles = Obstacles::new(facts);
        obstacles.add_service(facts.service(System::Eps), clause!("24.301 5.2.2.3"));
        if !facts.is_wanted(Domain::Ps) {
            obstacles.add(Obstacle::Detached, clause!("24.301 5.2.2.3.1"));
        }
        if self.pending.is_leaving_for_a_call()
            || facts.supports_gsm_umts() && facts.eutra_disabled().is_some()
        {
            obstacles.add(Obstacle::LeavingLte, clause!("24.301 4.5", "the UE is leaving LTE"));
        }
        obstacles.add_timer(T3440, clause!("24.301 5.3.1.2.1", "the release comes first"));
        self.add_retry_wait(&mut obstacles, facts, purpose);
        if let Some((timer, _)) = facts.bearers().attach_back_off {
            let clause = clause!("24.301 6.5.1.4", "the APN of the attach is backed off");
            obstacles.add_until(Obstacle::Timer(timer), timer, clause);
        }
        if facts.is_attach_limited() {
            obstacles.add_timer(
                AttachLimit,
                clause!("24.301 5.5.1.1", "the host's own limit on attaches"),
            );
        }
        // Case m: under T3346 an emergency needs an attach of its own kind.
        let ordinary = if purpose.is_emergency() { Purpose::Registration } else { purpose };
        let backed_off = clause!("24.301 5.5.1.2.6", "m: T3346 is running");
        let barred = clause!("24.301 5.5.1.2.6", "a: access is barred");
        self.add_access(&mut obstacles, facts, ordinary, [backed_off, barred]);
        if !facts.attaches_without_pdn() && !is_exempt(facts, purpose) {
            obstacles.add_timer(T3447, clause!("24.301 5.5.1.2.6", "o: T3447 is running"));
        }
        obstacles
    }

    /// Why a registered UE must detach locally and attach, if an update would not do.
    fn reason_to_attach_again(&self, facts: &Facts) -> Option<Trigger> {
        if self.owed.detach.is_some() || facts.is_asleep() {
            return None;
        }
        match service(facts) {
            Service::NoCell => None,
            Service::NoImsi => Some(Trigger::UsimInvalid),
            Service::Limited => (self.pending.is_emergency_pdn() && takes_emergency_attach(facts))
                .then_some(Trigger::EmergencyInLimitedService),
            Service::Normal => {
                if facts.subscription().attach_with_imsi
                    && facts.is_in_new_plmn()
                    && !facts.has_emergency_pdn()
                {
                    Some(Trigger::AttachWithImsi)
                } else if !has_old_guti(facts) && self.update_trigger(facts).is_some() {
                    Some(Trigger::NoIdentity)
                } else {
                    None
                }
            }
        }
    }
}

fn obstacles_to_emergency_attach(facts: &Facts) -> Obstacles<'_> {
    let mut obstacles = Obstacles::new(facts);
    if facts.cell_of(System::Eps).is_none() {
        obstacles.add_service(Service::NoCell, clause!("24.301 5.2.2.3"));
    }
    if !takes_emergency_attach(facts) {
        let clause = clause!("24.301 5.5.1.1", "the cell takes no emergency attach");
        obstacles.add(Obstacle::NotSupported, clause);
    }
    if is_barred(facts, Purpose::EmergencyPdn) {
        obstacles.add(Obstacle::Barred, clause!("24.301 5.5.1.2.6", "a: access is barred"));
    }
    add_pause(&mut obstacles);
    obstacles
}

/// 5.5.1.1: whether the cell takes an emergency attach from this UE.
fn takes_emergency_attach(facts: &Facts) -> bool {
    let takes_any = facts.cell_of(System::Eps).is_some_and(|cell| cell.ims_emergency);
    let has_user_plane = !facts.is_narrowband() && facts.config().s1_u_data;
    has_user_plane && (takes_any || facts.service(System::Eps) == Service::Normal)
}

/// Update (5.2.3.2, 5.5.3.2.2, 5.5.3.3.2).
impl Emm {
    pub(crate) fn decide_update(&self, facts: &Facts) -> Decision {
        let Some(trigger) = self.update_trigger(facts) else { return Decision::Nothing };
        let kind = if trigger == Trigger::Periodic {
            EpsUpdateKind::PERIODIC_UPDATING
        } else if !self.combines(facts) {
            EpsUpdateKind::TA_UPDATING
        } else if facts.association().holds_for(System::Eps) {
            EpsUpdateKind::COMBINED_TA_LA_UPDATING
        } else {
            EpsUpdateKind::COMBINED_TA_LA_UPDATING_WITH_IMSI_ATTACH
        };
        let mut obstacles = Obstacles::new(facts);
        if facts.is_asleep() {
            obstacles
                .add(Obstacle::Asleep, clause!("24.301 5.3.11", "the update waits for waking"));
        }
        self.add_obstacles_to_update(&mut obstacles, facts);
        if !has_old_guti(facts) {
            obstacles.add(Obstacle::NotRegistered, Trigger::NoIdentity.clause());
        }
        Decision::of(Procedure::Update(kind), trigger, &obstacles)
    }

    /// The first reason for an update. T3412 is the last, since any other update settles it too.
    pub(crate) fn update_trigger(&self, facts: &Facts) -> Option<Trigger> {
        let has_cell = facts.cell_of(System::Eps).is_some();
        if has_cell && !is_in_tai_list(facts) {
            Some(Trigger::NewArea)
        } else if GSM_UMTS && facts.tin() == Some(Tin::Ptmsi) {
            Some(Trigger::TinIsPtmsi)
        } else if !facts.is_updated(System::Eps) {
            Some(Trigger::NotUpdated)
        } else if self.owed.update.is_some() {
            self.owed.update
        } else if facts.has_power_saving_changed() || facts.needs_other_extended_drx() {
            Some(Trigger::PowerSaving)
        } else if facts.are_bearers_out_of_step() {
            Some(Trigger::BearersDeactivated)
        } else if self.is_imsi_attach_due(facts) {
            Some(Trigger::ImsiAttach)
        } else if facts.is_trying_csg() {
            Some(Trigger::ManualCsg)
        } else if self.lacks_keys_for_service_request(facts) {
            Some(Trigger::NoKeys)
        } else if facts.has_missed_periodic_update(System::Eps) {
            Some(Trigger::Periodic)
        } else if !has_cell {
            Some(Trigger::AreaUnknown)
        } else {
            None
        }
    }

    fn lacks_keys_for_service_request(&self, facts: &Facts) -> bool {
        self.pending.first().is_some()
            && !self.link.is_accepted()
            && (self.security.key_set_id(facts).is_none() || facts.eps_location().guti.is_none())
    }

    fn add_obstacles_to_update(&self, obstacles: &mut Obstacles<'_>, facts: &Facts) {
        let purpose = self.pending.purpose();
        obstacles.add_service(service(facts), clause!("24.301 5.2.3.2"));
        let is_disabled = GSM_UMTS && facts.eutra_disabled().is_some() && !facts.has_emergency();
        if is_disabled || self.pending.is_leaving_for_a_call() {
            obstacles.add(Obstacle::LeavingLte, clause!("24.301 4.5", "the UE is leaving LTE"));
        }
        self.add_retry_wait(obstacles, facts, purpose);
        // Case l: T3346 does not hold in EMM-CONNECTED mode.
        if !self.link.is_accepted() {
            let backed_off = clause!("24.301 5.5.3.2.6", "l: T3346 is running");
            let barred = clause!("24.301 5.5.3.2.6", "a: access is barred");
            self.add_access(obstacles, facts, purpose, [backed_off, barred]);
        }
    }
}

/// Detach (5.5.2.2.1).
impl Emm {
    fn decide_detach(&self, facts: &Facts, kind: EpsDetachKind, trigger: Trigger) -> Decision {
        if service(facts) != Service::Normal {
            return Decision::Start(Procedure::LocalDetach(kind), trigger);
        }
        let mut obstacles = Obstacles::new(facts);
        if !self.link.awaits_release_for_data {
            obstacles.add_timer(T3440, clause!("24.301 5.3.1.2.1", "the release comes first"));
        }
        if is_barred(facts, Purpose::Detach) {
            obstacles.add(Obstacle::Barred, clause!("24.301 5.5.2.2.4", "a: access is barred"));
        }
        add_pause(&mut obstacles);
        Decision::of(Procedure::Detach(kind), trigger, &obstacles)
    }

    /// The detach that would bring the registration in line with what the user wants.
    pub(crate) fn detach_due(&self, facts: &Facts) -> Option<(EpsDetachKind, Trigger)> {
        let is_owed = self.owed.detach.is_some();
        let from_eps = is_owed || !facts.is_wanted(Domain::Ps) && !facts.is_emergency_attached();
        let from_cs = (is_owed || !facts.is_wanted(Domain::Cs)) && self.is_imsi_attached(facts);
        let kind = match (from_eps, from_cs) {
            (true, true) => EpsDetachKind::COMBINED_EPS_IMSI_DETACH,
            (true, false) => EpsDetachKind::EPS_DETACH,
            (false, true) => EpsDetachKind::IMSI_DETACH,
            (false, false) => return None,
        };
        Some((kind, self.owed.detach.unwrap_or(Trigger::User)))
    }

    /// Whether the network has, or is about to have, the UE attached for non-EPS services.
    pub(crate) fn is_imsi_attached(&self, facts: &Facts) -> bool {
        facts.is_attached(Domain::Cs) || self.phase.is_attaching() && self.phase.is_combined()
    }
}

/// Service request (5.6.1.1).
impl Emm {
    /// For one who waits for a connection. With `Nothing`, it can go ahead.
    pub(crate) fn decide_service(&self, facts: &Facts, purpose: Purpose) -> Decision {
        let mut obstacles = Obstacles::new(facts);
        let needs_request = self.add_obstacles_to_service(&mut obstacles, facts, purpose);
        if needs_request || obstacles.hold().is_some() {
            Decision::of(Procedure::Service(purpose), purpose.trigger(), &obstacles)
        } else {
            Decision::Nothing
        }
    }

    /// Tells whether a service request is needed.
    fn add_obstacles_to_service(
        &self,
        obstacles: &mut Obstacles<'_>,
        facts: &Facts,
        purpose: Purpose,
    ) -> bool {
        if self.link.is_accepted() {
            obstacles.add_timer(T3440, clause!("24.301 5.3.1.2.1", "the release comes first"));
        }
        if !is_updated_here(facts) {
            self.add_obstacles_to_update(obstacles, facts);
            obstacles.add(Obstacle::NotUpdated, clause!("24.301 5.6.1.1", "the UE is not updated"));
            return true;
        }
        obstacles.add_service(service(facts), clause!("24.301 5.2.3.2"));
        match purpose {
            // It has only been waiting for the update.
            Purpose::ExceptionData => return false,
            Purpose::Sms if !self.has_sms(facts) => {
                let clause = clause!("24.301 5.6.3.1", "the UE is not attached for SMS");
                obstacles.add(cs_refusal(facts, Obstacle::NotRegistered), clause);
            }
            Purpose::Call | Purpose::EmergencyCall if FALLS_BACK => {
                add_obstacles_to_fallback(obstacles, facts, purpose);
            }
            Purpose::Data if facts.bearers().active == 0 => {
                obstacles.add(Obstacle::NoBearer, clause!("24.301 5.6.1.1", "there is no bearer"));
            }
            _ => {}
        }
        let needs_user_plane =
            purpose == Purpose::Data && facts.uses_control_plane() && !self.link.bearers_up;
        if self.link.is_accepted() && !needs_user_plane && !purpose.is_fallback() {
            self.add_service_gap(obstacles, facts, purpose);
            return false;
        }
        if self.phase.is_running() {
            let clause = clause!("24.301 5.1.2", "the IMSI detach comes first");
            obstacles.add(Obstacle::OtherProcedure, clause);
        }
        self.add_obstacles_to_service_request(obstacles, facts, purpose);
        // 5.6.3.1: with the control plane optimization the first short message makes the request.
        !(purpose == Purpose::Sms && facts.uses_control_plane())
    }

    /// 5.6.1.6, cases a, c, m, o and p.
    pub(crate) fn add_obstacles_to_service_request(
        &self,
        obstacles: &mut Obstacles<'_>,
        facts: &Facts,
        purpose: Purpose,
    ) {
        // 5.6.1.4.1: without the control plane optimization, radio bearers answer the request.
        let brings_bearers =
            !facts.uses_control_plane() && !purpose.is_fallback() && facts.bearers().active != 0;
        if brings_bearers && !facts.config().s1_u_data {
            let clause = clause!("24.301 5.3.15", "the UE has no S1-U data transfer");
            obstacles.add(Obstacle::NotSupported, clause);
        }
        self.add_access_for_service(obstacles, facts, purpose);
        add_pause(obstacles);
        if is_exempt(facts, purpose) {
            return;
        }
        if purpose != Purpose::ExceptionData {
            obstacles.add_timer(T3325, clause!("24.301 5.6.1.6", "c: five went unanswered"));
        }
        if !self.link.is_accepted() {
            obstacles.add_timer(T3447, clause!("24.301 5.6.1.6", "p: T3447 is running"));
        }
        if purpose == Purpose::ControlPlaneData {
            obstacles.add_timer(T3448, clause!("24.301 5.6.1.6", "o: T3448 is running"));
        }
    }

    pub(crate) fn add_access_for_service(
        &self,
        obstacles: &mut Obstacles<'_>,
        facts: &Facts,
        purpose: Purpose,
    ) {
        let backed_off = clause!("24.301 5.6.1.6", "m: T3346 is running");
        let barred = clause!("24.301 5.6.1.6", "a: access is barred");
        self.add_access(obstacles, facts, purpose, [backed_off, barred]);
    }

    /// 5.3.17, 5.6.3.4 b: on a connection made within the service gap, the network speaks first.
    pub(crate) fn add_service_gap(
        &self,
        obstacles: &mut Obstacles<'_>,
        facts: &Facts,
        purpose: Purpose,
    ) {
        if self.link.is_within_service_gap() && !is_exempt(facts, purpose) {
            obstacles.add_timer(T3447, clause!("24.301 5.3.17", "T3447 is running"));
        }
    }
}

/// 5.5.1.3.4.2; 5.6.1.5, causes #18 and #39.
fn add_obstacles_to_fallback(obstacles: &mut Obstacles<'_>, facts: &Facts, purpose: Purpose) {
    let clause = clause!("24.301 5.5.1.3.4.2", "the UE has no CS fallback");
    if !facts.is_attached(Domain::Cs) {
        obstacles.add(cs_refusal(facts, Obstacle::NotRegistered), clause);
    } else if facts.non_eps_grant() == NonEpsGrant::SmsOnly {
        obstacles.add(Obstacle::NotSupported, clause);
    } else if !facts.is_updated(System::Cs) {
        obstacles.add(cs_refusal(facts, Obstacle::NotUpdated), clause);
    } else if purpose == Purpose::Call {
        obstacles.add_timer(T3442, clause!("24.301 5.6.1.5", "#39: T3442 is running"));
    }
}

/// The cause for which the UE has no non-EPS services, if the network gave one.
fn cs_refusal(facts: &Facts, otherwise: Obstacle) -> Obstacle {
    facts.reject_cause(Domain::Cs).map_or(otherwise, Obstacle::Rejected)
}

/// What several procedures have in their way.
impl Emm {
    /// The pause, T3411 and T3402. Some requests make a UE with no service try again before the two
    /// timers expire (5.2.2.3.3, 5.2.3.2.2).
    pub(crate) fn add_retry_wait(
        &self,
        obstacles: &mut Obstacles<'_>,
        facts: &Facts,
        purpose: Purpose,
    ) {
        add_pause(obstacles);
        let is_urgent = purpose.is_response()
            || purpose.is_emergency_pdn()
            || purpose == Purpose::ExceptionData
            || purpose == Purpose::Sms && self.combines(facts);
        if is_urgent && !(self.phase.has_context() && is_updated_here(facts)) {
            return;
        }
        obstacles.add_timer(T3411, clause!("24.301 10.2", "the next attempt waits for T3411"));
        obstacles.add_timer(T3402, clause!("24.301 5.3.6", "the next attempt waits for T3402"));
    }

    /// T3346 and barring, with the clause of each for this procedure.
    fn add_access(
        &self,
        obstacles: &mut Obstacles<'_>,
        facts: &Facts,
        purpose: Purpose,
        [backed_off, barred]: [Clause; 2],
    ) {
        let is_exception = purpose == Purpose::ExceptionData && !self.exception_data.backed_off;
        if facts.is_backed_off(Domain::Ps, self.overrides_low_priority(facts))
            && !is_exempt(facts, purpose)
            && !is_exception
        {
            obstacles.add_timer(T3346, backed_off);
        }
        let is_refused = facts.is_access_refused(Domain::Ps);
        // 5.5.3.2.6 a, 5.6.1.6 a: the radio layer may let SMS through where the cell bars the rest.
        let may_try = purpose == Purpose::Sms
            && self.phase.has_context()
            && !facts.is_narrowband()
            && !is_refused;
        if may_try || !is_barred(facts, purpose) {
            return;
        }
        if facts.is_reported_barred(Domain::Ps) && facts.is_narrowband() {
            obstacles.add_until(Obstacle::Barred, T3411, barred);
        } else {
            obstacles.add(Obstacle::Barred, barred);
        }
    }

    /// 4.2A: whether a connection, made or wanted, overrides the USIM's low priority.
    pub(crate) fn overrides_low_priority(&self, facts: &Facts) -> bool {
        facts.bearers().normal_priority
            || matches!(self.pending.session, Some(Need { normal_priority: true, .. }))
    }

    /// 4.2A: whether a request says "configured for NAS signalling low priority".
    pub(crate) fn is_low_priority(&self, facts: &Facts, purpose: Purpose) -> bool {
        facts.is_low_priority() && !is_exempt(facts, purpose) && !self.overrides_low_priority(facts)
    }
}

/// No clause calls for the pause, so it cites the one that lists the procedures.
fn add_pause(obstacles: &mut Obstacles<'_>) {
    obstacles
        .add_timer(Pause, clause!("24.301 5.1.2", "our own limit on requests in quick succession"));
}

/// Whether T3346, T3325, T3447 and T3448 do not apply to a request.
pub(crate) fn is_exempt(facts: &Facts, purpose: Purpose) -> bool {
    purpose.is_response()
        || purpose.is_emergency()
        || facts.has_emergency_pdn()
        || facts.is_high_priority()
}

/// Whether the connection that a request needs is barred. An answer to paging never is, and for
/// exception data the radio layer has barring of its own.
pub(crate) fn is_barred(facts: &Facts, purpose: Purpose) -> bool {
    if facts.is_connected(Domain::Ps) || purpose.is_response() || purpose == Purpose::ExceptionData
    {
        false
    } else if purpose.is_emergency() || facts.has_emergency_pdn() {
        facts.is_access_refused(Domain::Ps) || facts.is_emergency_barred(Domain::Ps)
    } else {
        facts.is_barred(Domain::Ps)
    }
}

// Those that can be owed.
persist! {
    enum Trigger [
        Trigger::NewArea, Trigger::Periodic, Trigger::TinIsPtmsi, Trigger::LoadBalancing,
        Trigger::BearersDeactivated, Trigger::ConnectionFailure, Trigger::ManualCsg,
        Trigger::RadioCapability, Trigger::UsageSetting, Trigger::PowerSaving, Trigger::NotUpdated,
        Trigger::NoKeys, Trigger::ImsiAttach, Trigger::SuspendedInGeran, Trigger::CsNotUpdated,
        Trigger::NonEpsRetry, Trigger::NetworkCapability,
    ]
}
persist!(struct Owed { update, next_update, radio_capability } at_rest { detach: None });
