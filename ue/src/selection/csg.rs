//! Manual CSG selection (TS 23.122 4.4.3.1.3).

use nas_core::clause;
use nas_core::host::{Csg, RadioEvent, Request};
use nas_core::identity::Plmn;
use nas_core::machine::{Event, Signal};
use nas_core::persist;
use nas_core::runtime::Context;
use nas_timers::Timer;

use super::{Selector, stop_searches};

/// The stay on the group that the user chose.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Visit {
    /// The registered PLMN to go back to. The PLMN selection mode is only suspended.
    former_plmn: Option<Plmn>,
    /// The UE has had a connection there.
    tried: bool,
}

impl Visit {
    pub const NONE: Self = Self { former_plmn: None, tried: false };
}

impl Selector {
    pub(super) fn select_csg(&mut self, cx: &mut Context<'_>, csg: Csg) {
        cx.decided(clause!("23.122 4.4.3.1.3", "the user selects a CSG"));
        stop_searches(cx);
        self.visit.set(Visit { former_plmn: cx.registered_plmn(), tried: false });
        cx.choose_csg(Some(csg));
        self.select(cx, csg.plmn, true);
    }

    /// The events that end manual CSG selection mode.
    #[inline]
    pub(super) fn follow_csg(&mut self, cx: &mut Context<'_>, event: &Event<'_>) {
        if cx.manual_csg().is_none() {
            return;
        }
        let ends = match *event {
            Event::Radio(RadioEvent::Camped(_) | RadioEvent::NoCell) => {
                cx.is_idle() && !is_on_chosen_csg(cx)
            }
            Event::Request(
                Request::SelectAutomatically | Request::SelectManually(_) | Request::SelectCsg(_),
            )
            | Event::PowerOff
            | Event::UsimRemoved
            | Event::Signal(Signal::PlmnRefused) => true,
            _ => false,
        };
        if ends {
            self.leave_csg(cx);
        }
    }

    /// The outcome of the one attempt. Only success in another PLMN keeps the UE there.
    pub(super) fn advance_csg(&mut self, cx: &mut Context<'_>) {
        let Some(csg) = cx.manual_csg() else { return };
        let (idle, arrived) = (cx.is_idle(), is_on_chosen_csg(cx));
        let trying = cx.is_manual_attempt();
        let Some(visit) = self.visit.as_mut() else { return };
        if arrived && !idle {
            visit.tried = true;
        }
        let succeeded = arrived && cx.is_member_of(csg);
        if succeeded && visit.former_plmn == Some(csg.plmn) || trying && idle && visit.tried {
            self.leave_csg(cx);
        } else if trying && idle {
            // Barring or a back-off may never let the attempt start.
            cx.keep_running(Timer::Search);
        } else {
            cx.stop(Timer::Search);
        }
    }

    pub(super) fn leave_csg(&mut self, cx: &mut Context<'_>) {
        if cx.manual_csg().is_none() {
            return;
        }
        cx.decided(clause!("23.122 4.4.3.1.3", "automatic CSG selection again"));
        cx.stop(Timer::Search);
        cx.choose_csg(None);
        let former_plmn = self.visit.get().former_plmn;
        cx.store_registered_plmn(former_plmn);
        match cx.manual_plmn().or(former_plmn) {
            Some(plmn) => self.select(cx, plmn, false),
            None => self.plmn = None,
        }
    }
}

fn is_on_chosen_csg(cx: &Context<'_>) -> bool {
    cx.cell().is_some_and(|cell| cell.group() == cx.manual_csg())
}

persist!(struct Visit { former_plmn, tried } = Self::NONE);
