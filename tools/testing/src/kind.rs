//! The kinds of event that the strategies draw, and when each can happen.

use crate::mobility::Situation;
use crate::network::{self, Procedure};

/// A kind of event. Each comes only where it can happen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// Time passes: up to the next deadline, for part of the way, or far past it.
    Time,
    /// The network grants the request that is under way, at times for the packet domain only.
    Accept,
    /// It rejects that request, with or without protection.
    Reject,
    /// It sends a message unasked: a detach, a new identity, one of no known type.
    Command,
    /// The network sends a challenge, or in LTE a security mode command for new keys. The USIM answers
    /// the challenge, or finds it false or stale.
    Authentication,
    /// The connection is set up, refused, secured, released or lost, or barring ends.
    Connection,
    /// The network pages the UE, by its temporary identity or its IMSI.
    Paging,
    /// The UE moves to one of the [`cells`](crate::cells), or has none.
    Cell,
    /// The user asks to attach, to detach, or for a service.
    Request,
    /// The UE is switched on or off.
    Power,
    /// The USIM is put in or taken out.
    Usim,
    /// An event of your own.
    Own,
}

impl Kind {
    /// The kinds that the strategies supply.
    pub const SUPPLIED: &'static [Self] = &[
        Self::Time,
        Self::Accept,
        Self::Reject,
        Self::Command,
        Self::Authentication,
        Self::Connection,
        Self::Paging,
        Self::Cell,
        Self::Request,
        Self::Power,
        Self::Usim,
    ];

    /// How likely it is here, before any weight: zero if it cannot happen, and most for what the
    /// machine waits for.
    pub(crate) fn odds(self, at: &Situation<'_>) -> u32 {
        const NEVER: u32 = 0;
        const SELDOM: u32 = 1;
        const OFTEN: u32 = 6;
        const AWAITED: u32 = 20;
        let only_if = |can_happen: bool, odds: u32| if can_happen { odds } else { NEVER };
        let (facts, asked) = (at.facts, network::asked(at));
        match self {
            Self::Own => OFTEN,
            Self::Usim if facts.imsi().is_none() => AWAITED,
            Self::Usim => SELDOM,
            Self::Power if facts.is_switched_on() => SELDOM,
            Self::Power => AWAITED,
            Self::Time if !facts.is_switched_on() => SELDOM,
            _ if !facts.is_switched_on() => NEVER,
            Self::Time => OFTEN,
            Self::Accept if network::has_keys_to_give(at) => OFTEN,
            Self::Accept => only_if(asked.is_some(), AWAITED),
            Self::Reject => only_if(asked.is_some_and(|it| it != Procedure::Detach), OFTEN),
            Self::Command => only_if(at.hears_network(), OFTEN / 2),
            Self::Authentication if at.awaits_usim || network::has_keys_to_give(at) => 3 * AWAITED,
            Self::Authentication => only_if(at.hears_network(), OFTEN / 3),
            Self::Connection if at.awaits_connection() => AWAITED,
            Self::Connection => {
                only_if(at.hears_network() || facts.is_access_refused(at.domain()), OFTEN)
            }
            Self::Paging => {
                only_if(at.cell().is_some() && !at.is_connected() && facts.imsi().is_some(), 2)
            }
            Self::Cell if at.cell().is_none() => AWAITED,
            Self::Cell | Self::Request => OFTEN,
        }
    }
}
