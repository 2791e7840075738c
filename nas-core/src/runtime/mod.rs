//! How a machine runs: the [`Context`] of a step, and the one loop that brings a step to rest.
//!
//! This module serves the other crates of `ue-nas`, which pin this crate's version. It may change in
//! any release.

mod context;
mod dispatch;
mod outlet;
pub mod sleep;

pub use context::Context;
pub use nas_timers::Part;
use nas_timers::{Instant, Timer};
pub(crate) use outlet::ToSink;
pub use outlet::{Outlet, Route};

use crate::facts::{Changes, Facts, GSM_UMTS};
use crate::host::Notice;
use crate::machine::Event;

/// Bounds the work of one step. The longest exchange, a request for every bearer, takes under half.
const MOST_ROUNDS: u16 = 1024;

/// A protocol entity, as the loop drives it.
pub trait Entity {
    /// Which part of the UE it is.
    const PART: Part;

    /// Records what an event means. [`Context::dispatch`] makes the call for the host's events, since
    /// it keeps the facts up to date.
    fn handle(&mut self, cx: &mut Context<'_>, event: &Event<'_>);

    /// Records what the expiry of a timer of its own means.
    fn expired(&mut self, cx: &mut Context<'_>, timer: Timer);

    /// Starts what is owed and allowed, by the facts as they are now.
    fn advance(&mut self, cx: &mut Context<'_>);

    /// The first deadline that it keeps itself. `advance` acts on it.
    fn next_deadline(&self) -> Option<Instant> {
        None
    }
}

/// The parts that run in one step: those of a whole UE, or a lone machine.
pub trait Parts {
    /// What they share.
    fn facts(&mut self) -> &mut Facts;

    /// Gives the oldest mail to its reader. Tells whether there was any.
    fn deliver_mail(&mut self) -> bool;

    /// Lets one part act on the facts.
    fn advance(&mut self, part: Part);

    /// Gives the timer that expired first to its owner. Tells whether any has expired.
    fn expire_timer(&mut self) -> bool;

    /// Tells the user.
    fn notify(&mut self, notice: Notice);
}

/// Runs the parts until there is no mail, each has seen the facts as they are, and no timer has
/// expired. Nothing recurses, so the stack stays flat.
///
/// The parts advance in the order of [`Part`], so EMM maps its keys before GMM needs them, MM never
/// races a combined procedure, and the selector sees the others at rest.
#[inline]
pub fn come_to_rest(parts: &mut impl Parts) {
    for _ in 0..MOST_ROUNDS {
        if parts.deliver_mail() {
            continue;
        }
        parts.facts().check_equivalent_plmns();
        if let Some(part) = parts.facts().take_part_behind() {
            parts.advance(part);
            // MM may take the radio, which voids a connection that GMM has just granted.
            if GSM_UMTS
                && part == Part::Gmm
                && parts.facts().take_changes_for(Changes::of(Part::Mm))
            {
                parts.advance(Part::Mm);
            }
        } else if !parts.expire_timer() {
            return;
        }
    }
    parts.notify(Notice::NotAtRest);
}
