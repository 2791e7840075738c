//! The user's requests that have had neither a result nor a refusal.

use nas_sim::bench::DOMAINS;
use nas_sim::ue_nas::*;

use crate::history::{Condition, History, Moment};
use crate::invariants::{Invariant, Verdict};
use crate::probe::Seen;
use crate::rig::{Rig, Stimulus};
use crate::world::World;

/// Longer than any timer that the UE waits for on behalf of a request.
const LONGEST_REQUEST: Duration = Duration::from_hours(2);
const MOST_ROUNDS: usize = 1000;

#[derive(Clone, Debug)]
struct Owed {
    kind: RequestKind,
    /// What it wants sent.
    octets: Vec<u8>,
    since: Moment,
}

#[derive(Clone, Default)]
pub struct Ledger {
    owed: Vec<Owed>,
    /// For each kind of request, when the first was made that no refusal has used up.
    unrefused: Vec<(RequestKind, Moment)>,
}

impl Ledger {
    pub fn len(&self) -> usize {
        self.owed.len()
    }

    pub fn note(&mut self, seen: &Seen, history: &History, now: Instant) -> Verdict {
        use RequestKind::*;
        match *seen {
            Seen::Asked(kind, ref octets) => self.open(kind, octets, history.moment(now)),
            Seen::Told(Indication::Refused(kind, reason)) => {
                return self.refuse(kind, reason, history, now);
            }
            // An indication does not say whose result it is, so it counts for each that it fits.
            Seen::Told(Indication::BearerActivated(_)) => {
                self.close(&[Connect, AllocateBearer, ModifyBearer]);
            }
            Seen::Told(Indication::BearerModified(_)) => {
                self.close(&[AllocateBearer, ModifyBearer])
            }
            Seen::Told(Indication::BearerDeactivated(..)) => {
                self.close(&[Disconnect, ReleaseBearer, ModifyBearer]);
            }
            Seen::Told(Indication::Opened(service) | Indication::Closed(service, _)) => {
                self.close(&[Open(service)]);
            }
            Seen::Sent(ref message) => {
                let is_carried = |owed: &Owed| {
                    let mut starts = (0..message.len()).map(|start| &message[start..]);
                    matches!(owed.kind, Send | SendData)
                        && starts.any(|rest| rest.starts_with(&owed.octets))
                };
                if let Some(index) = self.owed.iter().position(is_carried) {
                    self.owed.remove(index);
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn open(&mut self, kind: RequestKind, octets: &[u8], since: Moment) {
        use RequestKind::*;
        self.unrefused.push((kind, since));
        match kind {
            // A service is opened once, however often it is asked for.
            Open(_) if self.owed.iter().any(|owed| owed.kind == kind) => {}
            Close(service) => self.close(&[Open(service)]),
            Connect | Disconnect | AllocateBearer | ModifyBearer | ReleaseBearer | Open(_)
            | Send | SendData => self.owed.push(Owed { kind, octets: octets.to_vec(), since }),
            // The result of any other is the status, or a setting.
            _ => {}
        }
    }

    fn close(&mut self, kinds: &[RequestKind]) {
        for kind in kinds {
            if let Some(index) = self.owed.iter().position(|owed| owed.kind == *kind) {
                self.owed.remove(index);
            }
        }
    }

    fn refuse(
        &mut self,
        kind: RequestKind,
        why: Reason,
        history: &History,
        now: Instant,
    ) -> Verdict {
        let Some(index) = self.unrefused.iter().rposition(|(asked, _)| *asked == kind) else {
            let detail = format!("{kind:?} is refused more often than it was asked for: {why:?}");
            return Err(Invariant::Answers.broken(detail));
        };
        let (_, last) = self.unrefused.remove(index);
        let since = self.owed.iter().find(|owed| owed.kind == kind).map_or(last, |owed| owed.since);
        let is_new = |owed: &Owed| owed.kind == kind && owed.since == history.moment(now);
        match self.owed.iter().rposition(is_new) {
            Some(index) => _ = self.owed.remove(index),
            None => self.close(&[kind]),
        }
        // LTE has no cell for a circuit service.
        let needs_fallback = matches!((kind, why), (RequestKind::Open(_), Reason::NoCell))
            && history.has_held(Condition::OnLte, since);
        Invariant::Answers.demands(needs_fallback || history.bears_out(why, since), || {
            format!("{kind:?} is refused as {why:?}, which is not so")
        })
    }
}

impl<R: Rig> World<R> {
    /// With a good network from now on, every request comes to its end.
    pub fn check_requests_end(&mut self) -> Verdict {
        if self.ledger.owed.is_empty() {
            return Ok(());
        }
        self.suppose("the network answers what is open", |world| {
            world.clear_the_way()?;
            let end = world.rig.now() + LONGEST_REQUEST;
            for _ in 0..MOST_ROUNDS {
                world.serve()?;
                if world.ledger.owed.is_empty() || world.rig.now() >= end {
                    break;
                }
                match DOMAINS.into_iter().find(|domain| world.is_connected(*domain)) {
                    Some(domain) => world.release(domain)?,
                    None => world.apply(Stimulus::Tick(end))?,
                }
            }
            let Some(owed) = world.ledger.owed.first() else { return Ok(()) };
            Err(Invariant::Answers.broken(format!("{:?} has no result and no refusal", owed.kind)))
        })
    }
}
