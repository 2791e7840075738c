//! User data that timers hold back. The UE keeps none, so it tells the user how long they run, and
//! when to send it again (TS 24.301 5.3.9A; 5.6.1.5 #22; 5.6.1.6 c, l, la, m, o and p).

use nas_core::clause;
use nas_core::facts::Facts;
use nas_core::host::{Indication, Reason, RequestKind};
use nas_core::persist;
use nas_core::rules::decision::{Hold, Obstacles};
use nas_core::runtime::Context;
use nas_timers::Timer::T3440;

use crate::Emm;
use crate::mobility::is_updated_here;
use crate::pending::Purpose;

/// The data that the user has been refused, by its purpose.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct HeldData {
    /// In this step, whose timers may not all have started yet.
    refused: Option<Purpose>,
    /// The user has been told of its back-off, and not yet of the end.
    waiting: Option<Purpose>,
}

impl HeldData {
    pub const NONE: Self = Self { refused: None, waiting: None };
}

impl Emm {
    /// Refuses user data, for the user plane or for the control plane.
    pub(crate) fn refuse_data(&mut self, cx: &mut Context<'_>, purpose: Purpose, reason: Reason) {
        let is_user_plane = purpose == Purpose::Data;
        let kind = if is_user_plane { RequestKind::DataPending } else { RequestKind::SendData };
        cx.refuse(kind, reason);
        if !matches!(reason, Reason::NotSupported | Reason::NoSuchConnection) {
            self.held_data.refused = Some(purpose);
        }
    }

    /// Tells the user of a back-off that holds refused data, and of its end.
    pub(crate) fn follow_held_data(&mut self, cx: &mut Context<'_>) {
        if let Some(purpose) = self.held_data.refused.take()
            && self.phase.has_context()
            && let Some(timer) = self.hold_on_data(cx, purpose).and_then(|hold| hold.last_timer)
            && let Some(end) = cx.end_of(timer)
        {
            self.held_data.waiting = Some(purpose);
            cx.indicate(Indication::DataBackOff(end - cx.now));
        }
        // An update or an attach goes first, unless the UE would have to wake for it.
        if let Some(purpose) = self.held_data.waiting
            && self.phase.is_registered()
            && (is_updated_here(cx) || cx.is_asleep())
            && self.hold_on_data(cx, purpose).is_none()
        {
            self.held_data.waiting = None;
            cx.indicate(Indication::DataBackOffEnded);
        }
    }

    fn hold_on_data(&self, facts: &Facts, purpose: Purpose) -> Option<Hold> {
        let mut obstacles = Obstacles::new(facts);
        obstacles.add_timer(T3440, clause!("24.301 5.3.1.2.1", "the release comes first"));
        self.add_service_gap(&mut obstacles, facts, purpose);
        // 5.3.9A: the back-offs do not keep control plane data from a connection that stays.
        if !self.link.is_accepted() || facts.is_running(T3440) || purpose == Purpose::Data {
            self.add_obstacles_to_service_request(&mut obstacles, facts, purpose);
        }
        if !is_updated_here(facts) {
            self.add_retry_wait(&mut obstacles, facts, purpose);
        }
        obstacles.hold()
    }
}

persist!(enum Purpose [Purpose::Data, Purpose::ControlPlaneData, Purpose::ExceptionData]);
persist!(struct HeldData { waiting } at_rest { refused: None });
