//! Does to the UE what a step says.

use nas_card::File;
use nas_core::fields::DrxTimes;
use nas_core::message::Protocol;
use ue_nas::*;

use super::pattern::{self, Mismatch};
use super::run::Runner;
use super::step::{Assignments, CellChange, Content, Send, Stimulus};
use super::{cells, drx};
use crate::bench::{DOMAINS, Site, Uicc};
use crate::error::ValueError;
use crate::ladder::{Kind, Transmission};
use crate::settings::{Card, FileSetting, Settings};

fn assigned<T: Settings>(mut target: T, assignments: &Assignments) -> Result<T, ValueError> {
    assignments.iter().try_for_each(|(name, text)| target.set(name, text))?;
    Ok(target)
}

impl Runner {
    pub(super) fn apply(&mut self, stimulus: &Stimulus) -> Result<(), Mismatch> {
        // What the UE has sent is dealt with first, but the other domain's messages can wait.
        match stimulus {
            _ if self.bench.is_holding => {}
            Stimulus::Send(_) | Stimulus::Replay(_) => {}
            Stimulus::Release(domain, _) => self.nothing_unexpected(*domain)?,
            Stimulus::Integrity(domain) | Stimulus::Undelivered(domain) => {
                self.nothing_unexpected(domain.or(Some(self.domain)))?;
            }
            _ => self.nothing_unexpected(None)?,
        }
        if !self.bench.is_holding {
            self.observations.clear();
        }
        match stimulus {
            Stimulus::Send(send) => self.send(send),
            Stimulus::Replay(label) => {
                let mark = label.as_ref().map_or(Ok(&self.latest), |label| self.mark(label))?;
                let sent = mark
                    .downlink
                    .clone()
                    .ok_or_else(|| Mismatch::new("nothing was sent by then"))?;
                self.transmit(sent, false)
            }
            _ => self.operate(stimulus),
        }
    }

    fn operate(&mut self, stimulus: &Stimulus) -> Result<(), Mismatch> {
        let bench = &mut self.bench;
        let outcome = match *stimulus {
            Stimulus::Configure(ref settings) => {
                if let Some(text) = drx::assigned(settings) {
                    self.drx_to_code = DrxTimes::parse(text);
                }
                bench.configure(&assigned(bench.ue().config().clone(), settings)?)
            }
            Stimulus::Usim(ref settings, is_new) => {
                let card = if is_new { Card::default() } else { bench.card().clone() };
                let card = assigned(card, settings)?;
                if let FileSetting::Octets(_) = card.files[File::EpsNsc as usize]
                    && let Some(context) = Uicc::new(card.clone())?.eps_context()
                {
                    self.network.security.share(&context);
                }
                bench.replace_card(card, is_new)
            }
            Stimulus::UsimSlot(is_in) => bench.set_card_in(is_in),
            Stimulus::Refresh(ref settings) => {
                bench.refresh_card(assigned(bench.card().clone(), settings)?)
            }
            Stimulus::Pull(target, skipped, fault) => {
                bench.pull_card(target, skipped, fault);
                Ok(())
            }
            Stimulus::Steer(ref plmns) => bench.steer(plmns),
            Stimulus::CardErrors(count) => bench.fail_challenges(count),
            Stimulus::PowerOn { record, knows_time_off } => {
                if let Some(times) = self.drx_to_code.take() {
                    let mut config = bench.ue().config().clone();
                    config.set(drx::SETTING, &drx::octet(times, bench.drx_mode())?)?;
                    bench.configure(&config)?;
                }
                bench.power_on(record, knows_time_off)
            }
            Stimulus::PowerOff => bench.power_off(),
            Stimulus::Suspend => bench.suspend(),
            Stimulus::Resume => bench.resume(),
            Stimulus::PowerCut => {
                bench.cut_power();
                Ok(())
            }
            Stimulus::Cells(ref changes) => {
                for change in changes {
                    let site = self.changed(change)?;
                    self.bench.radio.put(site);
                }
                self.bench.cells_changed()
            }
            Stimulus::User(ref request, times) => {
                let mut request = request.clone();
                if let Some(times) = times {
                    request.set(drx::SETTING, &drx::octet(times, bench.drx_mode())?)?;
                }
                bench.request(&request)
            }
            Stimulus::Release(domain, release) => bench.release(domain, release),
            Stimulus::Redirect { ref target, release, is_unsecured } => {
                let site = bench.radio.site(&target.name).unwrap_or(target).clone();
                // AS security needs the keys of NAS security.
                bench.redirect(&site, release, self.network.security.is_secure && !is_unsecured)
            }
            Stimulus::Refuse(release) => {
                bench.refusal = Some(release);
                Ok(())
            }
            Stimulus::SuspendConnection(release) => bench.suspend_connection(release),
            Stimulus::DiscardConnection => bench.discard_connection(),
            Stimulus::FallBack => {
                bench.falls_back = true;
                Ok(())
            }
            Stimulus::Handover { ref change, loses_uplink, maps_keys } => {
                let site = self.changed(change)?;
                if maps_keys {
                    let security = &mut self.network.security;
                    let command = match site.cell.rat {
                        Rat::Eutran => {
                            security.map_for_handover().map(RadioEvent::HandoverToEutran)
                        }
                        _ => security.spend_count_on_handover().map(RadioEvent::HandoverFromEutran),
                    };
                    self.bench.radio_event(
                        command.ok_or_else(|| Mismatch::new("the network has no keys to map"))?,
                    )?;
                }
                let source = self.bench.radio.camped().map(|cell| cell.plmn);
                self.network.core = self.network.core.or(source).filter(|_| site.is_shared());
                self.bench.hand_over(&site, loses_uplink)
            }
            Stimulus::Page { domain, identity, cause, ref cell } => {
                let rat = bench.radio.camped().map_or(Rat::Eutran, |cell| cell.rat);
                let assigned = self.network.paging_identity(domain, rat).map(PagingIdentity::Tmsi);
                let identity = identity
                    .or(assigned)
                    .unwrap_or_else(|| PagingIdentity::Imsi(bench.card().data().imsi));
                let mut paging = Paging::new(domain, identity);
                paging.cause = cause;
                bench.page(paging, cell.as_deref())
            }
            Stimulus::Llc(report) => bench.llc(report),
            Stimulus::Integrity(domain) => {
                let domain = domain.unwrap_or(self.domain);
                bench.on_connection(domain, RadioEvent::SecurityStarted(domain))
            }
            Stimulus::Undelivered(domain) => {
                bench.radio_event(RadioEvent::DeliveryFailed(domain.unwrap_or(self.domain)))
            }
            Stimulus::Unresumed => bench.radio_event(RadioEvent::ResumptionFailed),
            Stimulus::Positioning(on) => {
                bench.on_connection(Domain::Cs, RadioEvent::Positioning(on))
            }
            Stimulus::KeysExpired(domain) => {
                bench.radio_event(RadioEvent::KeysExpired(domain.unwrap_or(self.domain)))
            }
            Stimulus::Reestablish(identity) => bench.reestablish(identity),
            Stimulus::Unbar(only) => {
                let mut domains =
                    DOMAINS.into_iter().filter(|domain| only.is_none_or(|only| only == *domain));
                domains.try_for_each(|domain| bench.radio_event(RadioEvent::BarringLifted(domain)))
            }
            Stimulus::Bearers(identities) => {
                bench.on_connection(Domain::Ps, RadioEvent::BearersUp)?;
                identities.map_or(Ok(()), |mask| bench.radio_event(RadioEvent::RadioBearers(mask)))
            }
            Stimulus::Send(_) | Stimulus::Replay(_) => Ok(()),
        };
        Ok(outcome?)
    }

    fn changed(&self, change: &CellChange) -> Result<Site, ValueError> {
        let known = self.bench.radio.site(&change.site.name).filter(|_| !change.is_new);
        let mut site = known.unwrap_or(&change.site).clone();
        change.settings.iter().try_for_each(|(name, text)| cells::set(&mut site, name, text))?;
        Ok(site)
    }

    /// The cell that the network sends on: the UE's, or its last if it is switched off.
    fn addressed_cell(&self) -> Result<Cell, Mismatch> {
        let radio = &self.bench.radio;
        let (cell, problem) = if self.bench.is_powered() {
            (radio.camped(), "the UE is on no cell")
        } else {
            (radio.last_cell(), "the UE is switched off, and has not been on any cell")
        };
        cell.copied().ok_or_else(|| Mismatch::new(problem))
    }

    fn send(&mut self, send: &Send) -> Result<(), Mismatch> {
        let cell = self.addressed_cell()?;
        let (mut plain, is_raw) = match &send.content {
            Content::Message(pattern) => {
                let draft = pattern.draft(cell.rat, self.domain, send.challenge, &self.saved);
                let credentials = self.bench.uicc().given().credentials();
                (self.network.compose(&draft, &cell, &credentials)?, pattern.has_octets())
            }
            Content::Raw(octets) | Content::Pdu(octets) => (octets.clone(), true),
        };
        plain.extend(&send.appended);
        plain.truncate(send.truncated.unwrap_or(usize::MAX));
        let pdu = match send.content {
            Content::Message(_) | Content::Raw(_) if cell.rat == Rat::Eutran => {
                self.network.protect(&plain, send.sealing)
            }
            _ => plain.clone(),
        };
        let own_domain = plain.first().and_then(|first| pattern::domain_of(Protocol::of(*first)?));
        let transmission = Transmission {
            direction: Direction::Downlink,
            rat: cell.rat,
            domain: if cell.rat == Rat::Eutran {
                Domain::Ps
            } else {
                own_domain.unwrap_or(self.domain)
            },
            pdu,
            plain,
            establishment: None,
            is_first: false,
            is_raw: is_raw || !send.appended.is_empty() || send.truncated.is_some(),
        };
        self.transmit(transmission, send.is_unconnected)
    }

    fn transmit(
        &mut self,
        transmission: Transmission,
        is_unconnected: bool,
    ) -> Result<(), Mismatch> {
        self.nothing_unexpected(Some(transmission.domain))?;
        // A UE that is off is given the message too, so that a scenario can show that it ignores it.
        let is_off = !self.bench.is_powered() && self.bench.radio.camped().is_none();
        if is_off {
            self.bench.record(Kind::Radio("the UE is switched off".into()));
        } else if !is_unconnected && !self.bench.radio.reaches(transmission.domain) {
            return Err(Mismatch::new(format!(
                "there is no connection to send {} on",
                transmission.title()
            )));
        }
        self.bench.record(Kind::Message(transmission.clone()));
        let sent = self.latest.downlink.insert(transmission);
        Ok(self.bench.downlink(&sent.pdu)?)
    }
}
