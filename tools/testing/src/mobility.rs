//! What the strategies need to know of a machine.

use std::fmt::Debug;

use nas_core::facts::{Connection, Facts};
use nas_core::host::{Cell, Domain, Rat};
use nas_core::ie::KeySetId;
use nas_core::machine::{Machine, Standalone, System};
use nas_timers::Instant;

/// EMM, GMM or MM. A network with no memory reads from it what to say next.
pub trait Mobility: Machine + Clone + Debug + Default + Eq + 'static {
    /// The system that it registers with.
    const SYSTEM: System;

    /// The specification's name for its state and substate.
    fn state_name(&self) -> &'static str;

    /// Whether the procedure under way is for both domains.
    fn is_combined(&self) -> bool;

    /// Whether it has asked the USIM to answer a challenge, and still wants the answer.
    fn awaits_usim(&self) -> bool;

    /// How far it is with its NAS keys, which only EMM has.
    fn keying(&self) -> Keying {
        Keying::Done
    }
}

/// How far EMM is with its keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keying {
    /// It has none.
    Unauthenticated,
    /// It has new ones, which await a security mode command.
    Authenticated {
        /// Their eKSI.
        id: KeySetId,
        /// The UE security capability that the command must replay.
        offered: [u8; 5],
    },
    /// They are in use.
    Done,
}

/// Which machine it is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Entity {
    Emm,
    Gmm,
    Mm,
}

/// A machine at one instant, without its type.
pub(crate) struct Situation<'a> {
    pub system: System,
    pub entity: Entity,
    pub state: &'static str,
    pub is_combined: bool,
    pub awaits_usim: bool,
    pub keying: Keying,
    pub facts: &'a Facts,
    pub now: Instant,
    pub next_deadline: Option<Instant>,
}

impl<'a> Situation<'a> {
    pub fn of<M: Mobility>(state: &'a Standalone<M>, now: Instant) -> Self {
        Self {
            system: M::SYSTEM,
            entity: match M::SYSTEM {
                System::Eps => Entity::Emm,
                System::Gprs => Entity::Gmm,
                _ => Entity::Mm,
            },
            state: state.machine().state_name(),
            is_combined: state.machine().is_combined(),
            awaits_usim: state.machine().awaits_usim(),
            keying: state.machine().keying(),
            facts: state.registration().as_ref(),
            now,
            next_deadline: state.next_deadline(),
        }
    }

    pub fn domain(&self) -> Domain {
        self.system.domain()
    }

    /// The cell, if the machine's protocol runs on its technology.
    pub fn cell(&self) -> Option<&'a Cell> {
        self.facts.cell_of(self.system)
    }

    pub fn is_on(&self, rat: Rat) -> bool {
        self.cell().is_some_and(|cell| cell.rat == rat)
    }

    pub fn is_connected(&self) -> bool {
        self.facts.is_connected(self.domain())
    }

    /// Whether it has asked for a connection that the radio layer has yet to set up.
    pub fn awaits_connection(&self) -> bool {
        self.facts.connection(self.domain()) == Connection::Establishing
    }

    /// Whether a message of the network can arrive. GPRS in 2G needs no connection for that.
    pub fn hears_network(&self) -> bool {
        let is_connectionless = self.system == System::Gprs && self.is_on(Rat::Geran);
        is_connectionless || self.is_connected() && !self.awaits_connection()
    }
}
