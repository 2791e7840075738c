//! The words in which a machine's `decide` says what it would start, and what holds that back.

use nas_timers::{Instant, Timer};

use super::Service;
use crate::facts::Facts;
use crate::host::{Clause, Obstacle, Procedure, Reason, Wait};
use crate::runtime::Context;

/// What a machine is to do, by the facts as they are. `P` is its procedures, and `T` their triggers.
#[derive(Clone, Copy, Debug)]
pub enum Decision<P, T> {
    /// This procedure is due for this reason, and nothing is in its way.
    Start(P, T),
    /// It is due, and held back.
    Held(P, T, Hold),
    /// Nothing is due.
    Nothing,
}

impl<P, T> Decision<P, T> {
    /// For a procedure that is due, unless these are in its way.
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn of(procedure: P, trigger: T, obstacles: &Obstacles<'_>) -> Self {
        match obstacles.hold {
            Some(hold) => Self::Held(procedure, trigger, hold),
            None => Self::Start(procedure, trigger),
        }
    }

    /// For a procedure that awaits its answer for as long as `guard` runs.
    #[inline]
    pub fn under_way(
        procedure: P,
        trigger: T,
        guard: Timer,
        clause: Clause,
        facts: &Facts,
    ) -> Self {
        let obstacle = Obstacle::Answer;
        let (last_timer, lasting) =
            if facts.is_running(guard) { (Some(guard), None) } else { (None, Some(obstacle)) };
        Self::Held(procedure, trigger, Hold { obstacle, clause, last_timer, lasting })
    }

    /// Whether it starts a procedure.
    #[inline]
    pub fn starts(&self) -> bool {
        matches!(self, Self::Start(..))
    }

    /// What holds the procedure back, if anything does.
    #[inline]
    pub fn hold(&self) -> Option<Hold> {
        match *self {
            Self::Held(_, _, hold) => Some(hold),
            Self::Start(..) | Self::Nothing => None,
        }
    }
}

/// All that holds one procedure back.
#[derive(Clone, Copy, Debug)]
pub struct Hold {
    /// The first obstacle, which a refusal names.
    pub obstacle: Obstacle,
    /// Its clause.
    pub clause: Clause,
    /// Of the timers among the obstacles, the one that ends last.
    pub last_timer: Option<Timer>,
    /// The first obstacle that no timer ends, the lack of normal service apart.
    pub lasting: Option<Obstacle>,
}

impl Hold {
    /// The reason that a request gets when it is refused for this.
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn reason(&self) -> Reason {
        self.obstacle.reason()
    }
}

/// Gathers the obstacles of one procedure, in the order in which a refusal names them.
pub struct Obstacles<'f> {
    facts: &'f Facts,
    hold: Option<Hold>,
}

impl<'f> Obstacles<'f> {
    /// With none found yet.
    #[inline]
    pub fn new(facts: &'f Facts) -> Self {
        Self { facts, hold: None }
    }

    /// What they come to, if there are any.
    #[inline]
    pub fn hold(&self) -> Option<Hold> {
        self.hold
    }

    /// For a request that is refused rather than kept waiting.
    #[inline]
    pub fn refusal(&self) -> Result<(), Reason> {
        match self.hold {
            Some(hold) => Err(hold.reason()),
            None => Ok(()),
        }
    }

    /// Adds an obstacle that no timer ends.
    #[inline(never)]
    pub fn add(&mut self, obstacle: Obstacle, clause: Clause) {
        self.note(obstacle, clause).lasting.get_or_insert(obstacle);
    }

    /// Adds an obstacle that ends with this timer.
    #[inline(never)]
    pub fn add_until(&mut self, obstacle: Obstacle, timer: Timer, clause: Clause) {
        let facts = self.facts;
        if facts.end_of(timer).is_none() {
            return self.add(obstacle, clause);
        }
        let hold = self.note(obstacle, clause);
        if hold.last_timer.is_none_or(|last| !facts.ends_before(timer, last)) {
            hold.last_timer = Some(timer);
        }
    }

    /// Adds a timer, if it runs.
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn add_timer(&mut self, timer: Timer, clause: Clause) {
        if self.facts.is_running(timer) {
            self.add_until(Obstacle::Timer(timer), timer, clause);
        }
    }

    /// Adds what keeps the cell from giving normal service, if anything does.
    #[inline(never)]
    pub fn add_service(&mut self, service: Service, clause: Clause) {
        let obstacle = match service {
            Service::Normal => return,
            Service::NoCell => Obstacle::NoCell,
            Service::Limited => Obstacle::LimitedService,
            Service::NoImsi if self.facts.has_usim() => Obstacle::UsimInvalid,
            Service::NoImsi => Obstacle::NoUsim,
        };
        self.note(obstacle, clause);
    }

    fn note(&mut self, obstacle: Obstacle, clause: Clause) -> &mut Hold {
        self.hold.get_or_insert(Hold { obstacle, clause, last_timer: None, lasting: None })
    }
}

impl Facts {
    /// When a timer that holds back a procedure ends: one of the table, or the session back-off that
    /// forbids an attach.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn end_of(&self, timer: Timer) -> Option<Instant> {
        match self.bearers().attach_back_off {
            Some((back_off, end)) if back_off == timer && end != Instant::NEVER => Some(end),
            _ => self.timers().deadline(timer),
        }
    }

    /// Of two such timers that run, whether the first ends before the second.
    pub fn ends_before(&self, first: Timer, second: Timer) -> bool {
        self.end_of(first).unwrap_or_default() < self.end_of(second).unwrap_or_default()
    }
}

/// A machine's decision, in the words that the status and the host share.
#[derive(Clone, Copy, Debug)]
pub struct Outlook {
    /// The procedure that is held back, or awaits its answer.
    pub procedure: Procedure,
    /// The clause that calls for it.
    pub trigger: Clause,
    /// What is in its way.
    pub hold: Hold,
}

impl Outlook {
    /// Whether the procedure is under way.
    #[inline]
    pub fn awaits_answer(&self) -> bool {
        self.hold.obstacle == Obstacle::Answer
    }

    /// For the host. `service_returns` tells when time alone brings normal service back.
    pub fn to_wait(self, facts: &Facts, service_returns: Option<Instant>) -> Wait {
        let Hold { obstacle, clause, last_timer, lasting } = self.hold;
        let end = match obstacle {
            Obstacle::Timer(timer) => facts.end_of(timer),
            Obstacle::UsimInvalid | Obstacle::LimitedService => service_returns,
            Obstacle::Answer | Obstacle::Barred if lasting != Some(obstacle) => {
                last_timer.and_then(|timer| facts.end_of(timer))
            }
            _ => None,
        };
        Wait { procedure: self.procedure, trigger: self.trigger, obstacle, clause, end }
    }
}

/// EMM, GMM or MM, as the status sees it.
pub trait Mobility {
    /// What its `decide` holds back, if anything.
    fn outlook(&self, facts: &Facts) -> Option<Outlook>;
}

/// The obstacle that a machine last traced, so that it traces each once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TracedHold {
    #[cfg(feature = "trace")]
    obstacle: Option<Obstacle>,
}

impl TracedHold {
    /// With none traced.
    pub const NONE: Self = Self {
        #[cfg(feature = "trace")]
        obstacle: None,
    };

    /// Traces a hold that is new. The state already tells of a lack of service, or of a procedure.
    #[inline]
    #[cfg_attr(not(feature = "trace"), allow(unused_variables))]
    pub fn follow(&mut self, cx: &mut Context<'_>, hold: Option<Hold>) {
        #[cfg(feature = "trace")]
        {
            use Obstacle::*;
            let hold = hold.filter(|hold| {
                !matches!(
                    hold.obstacle,
                    NoCell | NoUsim | UsimInvalid | LimitedService | Detached | Answer
                )
            });
            let obstacle = hold.map(|hold| hold.obstacle);
            if core::mem::replace(&mut self.obstacle, obstacle) != obstacle
                && let Some(hold) = hold
            {
                cx.decided(hold.clause);
            }
        }
    }
}
