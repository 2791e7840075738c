//! Periodic updating (TS 24.008 4.4.2).

use nas_core::facts::{Facts, System};
use nas_core::ie::{GprsTimer3, LocationUpdatingKind};
use nas_core::persist;
use nas_core::rules::Service;
use nas_core::runtime::Context;
use nas_timers::Duration;
use nas_timers::Timer::T3212;

use crate::Mm;
use crate::update::ATTEMPTS;

/// Where the length of T3212 comes from.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Periodic {
    /// The broadcast value last taken into account, in milliseconds.
    broadcast: u32,
    /// The value of the last accept, which overrides it.
    pub per_ms: Option<GprsTimer3>,
}

fn broadcast(facts: &Facts) -> u32 {
    let length = facts.cell_of(System::Cs).map_or(0, |cell| cell.t3212.as_millis());
    length.try_into().unwrap_or(u32::MAX)
}

impl Periodic {
    pub(crate) const fn new() -> Self {
        Self { broadcast: 0, per_ms: None }
    }

    /// The next period is a whole one: this cell's value counts as no change.
    pub(crate) fn start_afresh(&mut self, facts: &Facts) {
        self.broadcast = broadcast(facts);
    }

    /// Zero if there is no periodic updating.
    fn length(&self, facts: &Facts) -> Duration {
        match self.per_ms {
            Some(per_ms) => per_ms.ordinary_duration().unwrap_or(Duration::ZERO),
            None => Duration::from_millis(broadcast(facts).into()),
        }
    }

    /// Back from LTE, the period ends no later than that of T3412 would have.
    pub(crate) fn continue_from(&mut self, cx: &mut Context<'_>, t3412_left: Duration) {
        self.per_ms = None;
        self.start_afresh(cx);
        let length = self.length(cx);
        if !length.is_zero() {
            cx.start_for(T3212, length.min(t3412_left));
        }
    }
}

impl Mm {
    pub(crate) fn uses_periodic_updating(&self, facts: &Facts) -> bool {
        !self.periodic.length(facts).is_zero()
    }

    /// For NORMAL SERVICE and ATTEMPTING TO UPDATE.
    pub(crate) fn keep_t3212_running(&mut self, cx: &mut Context<'_>) {
        let (length, new) = (self.periodic.length(cx), broadcast(cx));
        let changed = core::mem::replace(&mut self.periodic.broadcast, new) != new
            && self.periodic.per_ms.is_none();
        // TS 24.008 4.7.2.9: power saving mode stops it.
        let is_off = length.is_zero() || cx.is_asleep();
        if is_off || self.is_update_due(cx) && !cx.is_running(T3212) {
            cx.stop(T3212);
            return;
        }
        let length = match (cx.timers().deadline(T3212), changed) {
            (Some(_), false) => return,
            (None, false) => length,
            (Some(deadline), true) => {
                let left = (deadline - cx.now).as_millis().try_into().unwrap_or(u32::MAX);
                Duration::from_millis(left.checked_rem(new).unwrap_or(0).into())
            }
            (None, true) => cx.draw_between(Duration::ZERO, length),
        };
        cx.start_for(T3212, length);
    }

    pub(crate) fn periodic_update_due(&mut self, cx: &mut Context<'_>) {
        // TS 24.008 4.4.4.5.
        if !cx.is_updated(System::Cs) {
            cx.reset_attempts(ATTEMPTS);
        }
        self.owed.update.get_or_insert(LocationUpdatingKind::PERIODIC);
        self.owed.wait = None;
    }

    /// Any exchange outside limited service shows the network that the MS is there.
    pub(crate) fn stop_periodic_timer(&mut self, cx: &mut Context<'_>) {
        if cx.service(System::Cs) == Service::Normal {
            cx.stop(T3212);
        }
    }
}

persist!(struct Periodic { broadcast, per_ms });
