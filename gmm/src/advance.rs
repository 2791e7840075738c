//! The end of every step: start what is due and allowed, and name the substate
//! (TS 24.008 4.2.4, 4.2.5).

use nas_core::clause;
use nas_core::host::{Clause, Domain, Reason, UpdateStatus};
use nas_core::machine::{Context, System};
use nas_core::rules::Service;
use nas_timers::Timer::*;

use crate::identity::Description;
use crate::link::{is_iu, is_suspended};
use crate::mobility::has_the_radio;
use crate::procedure::Kind;
use crate::update::is_updated_here;
use crate::{Deregistered, Gmm, Registered, State};

/// What GMM can get from the cell. An MS with an emergency bearer may use any 3G cell.
pub(crate) fn service(cx: &Context<'_>) -> Service {
    let registration = &*cx.registration;
    let in_emergency = registration.emergency || registration.bearers.emergency != 0;
    if in_emergency && is_iu(cx) { Service::Normal } else { cx.service(System::Gprs) }
}

/// Whether T3311, T3302 or the pause holds back the next attempt.
pub(crate) fn awaits_retry(cx: &Context<'_>) -> bool {
    cx.awaits_retry(System::Gprs)
}

impl Gmm {
    /// Calling this twice does no more than calling it once.
    pub(crate) fn advance(&mut self, cx: &mut Context<'_>) {
        self.follow_shared_data(cx);
        self.note_detach_from_cs(cx);
        self.settle_mode(cx);
        if self.is_detach_due(cx) {
            self.abort_for_detach(cx);
        }
        if self.procedure.is_none() && has_the_radio(cx) {
            self.start_what_is_due(cx);
        }
        self.serve(cx);
        self.settle_mode(cx);
        self.tell_mm_of_sms(cx);
        self.settle_power(cx);
        if self.procedure.is_none() {
            self.owed.rerun &= self.owed.reestablishment || self.pending.is_any();
            let clause = match cx.registration.ps_domain.attached {
                true => clause!("24.008 4.2.5.1"),
                false => clause!("24.008 4.2.4.3"),
            };
            self.rest(cx, clause);
        }
    }

    /// TS 24.301 5.1.4: EMM and GMM have one registration, and EMM or MM may have ended it.
    fn follow_shared_data(&mut self, cx: &mut Context<'_>) {
        let registration = &*cx.registration;
        let attached = registration.ps_domain.attached;
        let relies_on_it = match self.kind() {
            Some(kind) => matches!(kind, Kind::Update(_) | Kind::Service(_)),
            None => self.state.is_attached(),
        };
        let invalid = cx.service(System::Gprs) == Service::NoImsi && !registration.emergency;
        if relies_on_it && !attached || invalid && (attached || self.procedure.is_some()) {
            self.deregister(cx, clause!("24.301 5.1.4", "the registration has ended"));
        }
    }

    fn start_what_is_due(&mut self, cx: &mut Context<'_>) {
        if cx.registration.ps_domain.attached {
            self.owed.update |= self.described != Description::of(cx);
            if self.is_detach_due(cx) {
                self.detach(cx);
            } else if self.must_attach_afresh(cx) {
                self.deregister(cx, clause!("24.008 4.7.3.1.1", "local detach, to attach"));
            }
        }
        // A local detach takes no time, so something else may be due now.
        match cx.registration.ps_domain.attached {
            _ if self.procedure.is_some() => {}
            false => self.attach_if_due(cx),
            true if self.is_update_due(cx) => self.update_if_allowed(cx),
            true => {}
        }
    }

    /// Why the lower layers may not be asked to send now, if they may not.
    pub(crate) fn obstacle(&self, cx: &Context<'_>) -> Option<Reason> {
        let emergency = is_iu(cx) && cx.registration.has_emergency_bearer();
        let barred = match emergency {
            true => cx.is_emergency_barred(Domain::Ps) || cx.registration.ps_domain.barred,
            false => cx.is_barred(Domain::Ps),
        };
        // TS 24.008 4.7.5.1.5 a, 4.7.13.5 a: an answer to paging is never barred.
        if barred && !cx.is_connected(Domain::Ps) && self.pending.paging.is_none() {
            Some(Reason::Barred)
        } else if is_suspended(cx) || cx.is_running(T3340) && !emergency {
            Some(Reason::Busy)
        } else {
            None
        }
    }

    /// TS 24.008 4.7.2.9.
    fn settle_power(&mut self, cx: &mut Context<'_>) {
        if !has_the_radio(cx) {
            return;
        }
        // An update that no cell can carry must wake the MS too, or it would never look for one.
        let is_due = self.owed.periodic || cx.rat().is_some() && self.is_update_due(cx);
        let busy =
            self.procedure.is_some() || self.link.active || cx.is_connected(Domain::Cs) || is_due;
        if busy {
            cx.wake_up();
        }
        let normal = self.registered_substate(cx) == Registered::NormalService;
        cx.settle_power(normal && !busy && !awaits_retry(cx));
    }

    /// Enters GMM-REGISTERED or GMM-DEREGISTERED, in the substate that the facts give.
    pub(crate) fn rest(&mut self, cx: &mut Context<'_>, clause: Clause) {
        let state = if !cx.registration.ps_domain.attached {
            State::Deregistered(self.deregistered_substate(cx))
        } else if cx.registration.power.asleep {
            State::Registered(Registered::NoCellAvailable)
        } else {
            State::Registered(self.registered_substate(cx))
        };
        self.enter(state, clause, cx);
    }

    /// TS 24.008 4.2.4.1, 4.2.4.3.
    fn deregistered_substate(&self, cx: &Context<'_>) -> Deregistered {
        let wanted = cx.registration.ps_domain.wanted;
        let searching = self.searching && !cx.is_running(Search);
        let waits = awaits_retry(cx) || cx.is_running(T3346) || cx.is_attach_limited();
        match cx.service(System::Gprs) {
            Service::NoCell if !searching => Deregistered::NoCellAvailable,
            Service::NoCell if cx.registration.is_usim_valid(Domain::Ps) => {
                Deregistered::PlmnSearch
            }
            Service::NoCell | Service::NoImsi => Deregistered::NoImsi,
            Service::Limited => Deregistered::LimitedService,
            Service::Normal if is_suspended(cx) => Deregistered::Suspended,
            Service::Normal if wanted && waits => Deregistered::AttemptingToAttach,
            Service::Normal if wanted && cx.is_barred(Domain::Ps) => Deregistered::AttachNeeded,
            Service::Normal => Deregistered::NormalService,
        }
    }

    /// TS 24.008 4.1.3.1.3, power saving mode apart.
    pub(crate) fn registered_substate(&self, cx: &Context<'_>) -> Registered {
        let waits = awaits_retry(cx) || cx.is_running(T3346);
        let barred = self.obstacle(cx) == Some(Reason::Barred);
        match service(cx) {
            Service::NoCell | Service::Limited
                if cx.registration.searching && has_the_radio(cx) =>
            {
                Registered::PlmnSearch
            }
            Service::NoCell => Registered::NoCellAvailable,
            Service::NoImsi | Service::Limited => Registered::LimitedService,
            _ if is_suspended(cx) => Registered::Suspended,
            _ if barred && !waits && self.is_update_due(cx) => Registered::UpdateNeeded,
            _ if cx.registration.gprs.location.status != UpdateStatus::Updated => {
                Registered::AttemptingToUpdate
            }
            _ if !is_updated_here(cx) => Registered::UpdateNeeded,
            _ if self.owed.after_gprs_only && awaits_retry(cx) => Registered::AttemptingToUpdateMm,
            _ => Registered::NormalService,
        }
    }
}
