//! The watch that each transition of a run passes, which holds it to the invariants.

use nas_core::facts::Facts;
use nas_core::host::{CmService, Indication, Notice, RadioEvent, Request, Trace};
use nas_core::identity::Plmn;
use nas_core::machine::{Action, Actions, Check, Event, Standalone, System, transition};
use nas_timers::{Instant, Timer};

use crate::invariants::{self, Verdict};
use crate::{Invariant, Mobility};

/// What the watch remembers.
#[derive(Clone)]
pub struct Watch {
    /// LTE: secure exchange has begun on this connection.
    is_secure: bool,
    /// Counted up to the limit. `None` once a reject could be trusted.
    plain_rejects: Option<u8>,
    /// This connection is for paging or a call, which the back-offs make exceptions for.
    is_excused: bool,
    /// The PLMNs that a USIM came with as forbidden.
    given_plmns: Vec<Plmn>,
}

impl Watch {
    /// Of a machine that is already on, it assumes whatever past would excuse it.
    pub fn of<M: Mobility>(state: &Standalone<M>) -> Self {
        let facts: &Facts = state.registration().as_ref();
        let is_fresh = !facts.is_switched_on() && !invariants::has_ban(facts, &[]);
        Self {
            is_secure: false,
            plain_rejects: is_fresh.then_some(0),
            is_excused: !facts.is_idle(),
            given_plmns: vec![],
        }
    }

    pub fn check<M: Mobility>(
        &mut self,
        before: &Standalone<M>,
        now: Instant,
        event: Event<'_>,
        after: &Standalone<M>,
        actions: &Actions,
    ) -> Verdict {
        let around: [&Facts; 2] = [before, after].map(|state| state.registration().as_ref());
        check_rest(after, now, actions)?;
        if self.is_secure && is_forged(event) {
            let is_ignored = after == before && actions.sent().count() == 0;
            Invariant::IgnoresForgeries
                .demands(is_ignored, || "the message had an effect".into())?;
        }
        self.note_event(event, around[0]);
        self.check_requests(around, actions)?;
        self.note_result(M::SYSTEM, event, around[1], actions);
        invariants::check_guard(around[1], M::SYSTEM, after.machine().state_name())?;
        invariants::check_counters(around[1])?;
        invariants::check_bans(around[1], now, self.plain_rejects, &self.given_plmns)
    }

    fn note_event(&mut self, event: Event<'_>, before: &Facts) {
        match event {
            Event::UsimInserted(usim) => {
                self.given_plmns.extend(usim.forbidden_plmns.unwrap_or_default());
            }
            Event::Radio(RadioEvent::Paged(_))
            | Event::Request(Request::Open(CmService::Call | CmService::EmergencyCall)) => {
                self.is_excused = true;
            }
            Event::Downlink(message, check) => {
                if let Some(rat) = before.rat() {
                    self.plain_rejects =
                        invariants::count_reject(self.plain_rejects, message, check.passed(), rat);
                }
            }
            _ => {}
        }
    }

    fn check_requests(&self, around: [&Facts; 2], actions: &Actions) -> Verdict {
        // GMM sends an unanswered request again, which starts nothing.
        let repeats =
            |action| matches!(action, Action::Trace(Trace::Expired(Timer::T3310 | Timer::T3330)));
        if actions.iter().any(repeats) {
            return Ok(());
        }
        for uplink in actions.sent() {
            let name = uplink.message.name();
            let Some(&cell) = around[1].cell().or(around[0].cell()) else {
                return Err(Invariant::KeepsOut.broken(format!("{name} with no cell")));
            };
            let sent = invariants::Sent {
                name,
                domain: uplink.domain,
                establishment: uplink.establishment.map(|establishment| establishment.cause),
                is_first: uplink.establishment.is_some(),
                cell,
                around,
                is_excused: self.is_excused,
                card_forbids: false,
            };
            sent.check_access()?;
        }
        Ok(())
    }

    fn note_result(&mut self, system: System, event: Event<'_>, after: &Facts, actions: &Actions) {
        let is_discard = |action| matches!(action, Action::Trace(Trace::Discarded(..)));
        let is_refused = actions.iter().any(is_discard)
            || actions.sent().any(|uplink| uplink.message.name() == "SECURITY MODE REJECT");
        let is_taken = matches!(event, Event::Downlink(_, Check::PROTECTED)) && !is_refused;
        // A request to register may be sent with no keys, and the network then starts afresh.
        let starts_afresh = actions.sent().any(|uplink| {
            uplink.establishment.is_some() || invariants::is_registration(uplink.message.name())
        });
        if system != System::Eps || !after.is_connected(system.domain()) || starts_afresh {
            self.is_secure = false;
        } else if is_taken {
            self.is_secure = true;
        }
        if after.is_idle() {
            self.is_excused = false;
        }
    }
}

/// TS 24.301 5.4.3.5: only a security mode command gets an answer though it fails the check.
fn is_forged(event: Event<'_>) -> bool {
    match event {
        Event::Downlink(message, check) => {
            !check.passed() && message.name() != "SECURITY MODE COMMAND"
        }
        _ => false,
    }
}

fn check_rest<M: Mobility>(after: &Standalone<M>, now: Instant, actions: &Actions) -> Verdict {
    let gives_up =
        |action| matches!(action, Action::Indicate(Indication::Notice(Notice::NotAtRest)));
    Invariant::Settles
        .demands(!actions.iter().any(gives_up), || "it says that it is not at rest".into())?;
    let (woken, more) = transition(after.clone(), now, Event::Wake);
    Invariant::Rests.demands(woken == *after && more.iter().count() == 0, || {
        format!("a wake at the same instant changes it, and gives {more:?}")
    })
}
