//! Whether the radio layer sets up the connection that the UE asks for.

use ue_nas::{Coverage, Domain, Establishment, RadioEvent, Release, ReleaseCause};

use super::{Answer, Bench, Driver};
use crate::ladder::Kind;
use crate::words::phrase;

impl<D: Driver> Bench<D> {
    /// Sets up or resumes a connection, and tells whether that has succeeded.
    pub(super) fn connect(&mut self, domain: Domain, asked: Establishment) -> bool {
        let suspended_on = self.radio.suspended_on.take().filter(|_| asked.resume);
        let is_barred_by_cell = self.is_barred_by_cell(asked);
        let refusal = self.refuse(domain, asked);
        let verdict = if refusal.is_some() { "refused" } else { "granted" };
        let words = phrase::establishment(asked);
        self.record(Kind::Output(format!("establishment {verdict} {words}")));
        if let Some(mut release) = refusal {
            release.suspended = suspended_on.is_some() && (release.suspended || is_barred_by_cell);
            if release.suspended {
                self.radio.suspended_on = suspended_on;
            }
            self.answers.push_back(Answer::Refused(domain, release));
            return false;
        }
        self.radio.set_connected(domain, true);
        let is_resumed = suspended_on.is_some() && !std::mem::take(&mut self.falls_back);
        self.fallback_cause = (asked.resume && !is_resumed).then_some(asked.cause);
        self.answers.push_back(if is_resumed {
            Answer::Resumed
        } else {
            Answer::Established(domain)
        });
        true
    }

    /// How this request fails, if it does. One that the cell bars never reaches the network.
    fn refuse(&mut self, domain: Domain, asked: Establishment) -> Option<Release> {
        if !self.is_barred_by_cell(asked) {
            return self.refusal.take();
        }
        // In NB-S1 mode, EMM is not told that barring has ended (TS 24.301 5.5.1.2.6, note 1).
        let is_narrowband =
            self.radio.camped().is_some_and(|cell| cell.coverage == Coverage::Narrowband);
        if !is_narrowband && !self.barred_requests.iter().any(|(barred, _)| *barred == domain) {
            self.barred_requests.push((domain, asked));
        }
        Some(Release::new(ReleaseCause::Barred))
    }

    /// The end of the barring of one domain, once the UE's cell would admit what was refused.
    pub(super) fn lift_barring(&mut self) -> Option<RadioEvent> {
        self.radio.camped()?;
        let mut requests = self.barred_requests.iter();
        let index = requests.position(|(_, asked)| !self.is_barred_by_cell(*asked))?;
        let (domain, _) = self.barred_requests.remove(index);
        Some(RadioEvent::BarringLifted(domain))
    }

    fn is_barred_by_cell(&self, asked: Establishment) -> bool {
        match (self.radio.camped_site(), self.radio.camped()) {
            (Some(site), Some(cell)) if site.has_barring() => {
                site.bars(asked, &self.card().data(), cell.plmn)
            }
            _ => false,
        }
    }
}
