//! What the bench does with each output of the UE.

use nas_core::fields::DrxTimes;
use ue_nas::security::Key256;
use ue_nas::*;

use super::{Answer, Bench, Driver, test_control};
use crate::ladder::{Kind, Transmission};
use crate::text;
use crate::words::{UNNAMED, Word, phrase};

/// The last keys and TLLI that the UE gave to its radio layer.
#[derive(Clone, Debug, Default)]
pub struct RadioKeys {
    pub k_enb: Option<Key256>,
    pub cs: Option<Keys>,
    pub ps: Option<Keys>,
    pub tlli: Option<u32>,
}

/// A PDU, its plain form, its domain and its connection request.
pub type EarlyUplink = (Vec<u8>, Vec<u8>, Domain, Option<Establishment>);

impl<D: Driver> Bench<D> {
    /// Gives the UE one input. What it asks for in return is only queued.
    pub(super) fn handle(&mut self, input: Input<'_>) {
        // The UE steps out of the bench, so that its outputs can act on the rest.
        let mut ue = Ue::clone(&self.ue);
        let mut driver = std::mem::take(&mut self.driver);
        driver.step(&mut ue, self.now, input, &mut |output: Output<'_>| self.take(output));
        *self.ue = ue;
        self.driver = driver;
    }

    fn take(&mut self, output: Output<'_>) {
        let said = match output {
            Output::Uplink { pdu, plain, domain, establishment, .. } => {
                self.wake_card();
                return self.uplink(pdu, plain, domain, establishment);
            }
            Output::Radio(request) => return self.radio_request(request),
            Output::Trace(trace) => return self.record(Kind::Trace(trace)),
            Output::Indication(Indication::Refused(request, reason)) => {
                return self.record(Kind::Refused(request, reason));
            }
            Output::Indication(indication) => phrase::indication(indication),
            Output::Payload(kind, octets) => {
                if kind == Payload::TestControl {
                    self.answers.extend(test_control::answer_to(octets).map(Answer::TestControl));
                }
                format!("payload {} {}", phrase::payload(kind), text::prefixed_hex(octets))
            }
            Output::Search => {
                self.answers.push_back(Answer::Found);
                "search".into()
            }
            Output::Select(selection) => {
                self.radio.select();
                format!("select {}", text::list(selection.plmn()))
            }
            Output::Authenticate(challenge) => {
                let due = self.now + self.uicc.given().answer_time;
                self.challenges.push_back((due, challenge));
                "authenticate".into()
            }
            Output::WriteUsim(file) => {
                self.record(Kind::Output(format!("write-usim {}", file.word())));
                return self.write_card(&file);
            }
            Output::Store(record) => {
                self.record = Some((record.to_vec(), self.now));
                self.answers.push_back(Answer::Stored);
                "store".into()
            }
            _ => UNNAMED.into(),
        };
        self.record(Kind::Output(said));
    }

    /// Tells the UE where it now is, then sends what it asked for before and has not withdrawn.
    pub(super) fn send_early_uplinks(&mut self) {
        let old_rat = self.radio.camped().map(|cell| cell.rat);
        if let Some(early) = &mut self.early_uplinks
            && let Some(event) = self.radio.reselect(&self.ue.selection())
        {
            // A connection that was asked for on one technology is not set up on another.
            if !early.is_empty() && self.radio.camped().map(|cell| cell.rat) != old_rat {
                early.clear();
                self.tell(RadioEvent::NoCell);
            }
            self.tell(event);
        }
        for (pdu, plain, domain, establishment) in self.early_uplinks.take().unwrap_or_default() {
            self.uplink(&pdu, &plain, domain, establishment);
        }
    }

    fn uplink(
        &mut self,
        pdu: &[u8],
        plain: &[u8],
        domain: Domain,
        establishment: Option<Establishment>,
    ) {
        if let Some(early) = &mut self.early_uplinks {
            return early.push((pdu.to_vec(), plain.to_vec(), domain, establishment));
        }
        let is_new = establishment.is_some_and(|asked| !asked.resume);
        let is_first = is_new && !self.radio.has_connection();
        if let Some(asked) = establishment {
            if asked.resume {
                self.record(Kind::Output(phrase::radio_request(RadioRequest::Resume(asked))));
            }
            if !self.connect(domain, asked) {
                return;
            }
        }
        let fallback_cause = self.fallback_cause.take();
        let Some(cell) = self.radio.camped().filter(|_| self.radio.reaches(domain)) else {
            return self
                .record(Kind::Radio("an uplink message is lost: there is no connection".into()));
        };
        self.record(Kind::Message(Transmission {
            direction: Direction::Uplink,
            rat: cell.rat,
            domain,
            pdu: pdu.to_vec(),
            plain: plain.to_vec(),
            establishment: establishment.map(|asked| asked.cause).or(fallback_cause),
            is_first: is_first || fallback_cause.is_some(),
            is_raw: false,
        }));
    }

    fn radio_request(&mut self, request: RadioRequest) {
        if let (Some(early), RadioRequest::Release(domain)) = (&mut self.early_uplinks, request) {
            return early.retain(|uplink| uplink.2 != domain);
        }
        self.record(match request {
            RadioRequest::Release(domain) => Kind::Released(domain),
            RadioRequest::ExtendedDrx(Some(drx)) => {
                let times = text::list(DrxTimes::of(drx, self.drx_mode()));
                Kind::Output(format!("{} {times}", phrase::radio_request(request)))
            }
            other => Kind::Output(phrase::radio_request(other)),
        });
        match request {
            RadioRequest::Release(domain) => {
                self.radio.set_connected(domain, false);
                if domain == Domain::Ps {
                    self.radio.suspended_on = None;
                }
            }
            RadioRequest::Resume(asked) => {
                self.wake_card();
                self.connect(Domain::Ps, asked);
            }
            RadioRequest::BarCell => {
                self.radio.bar_cell(self.now);
                self.have_cells_changed = true;
            }
            RadioRequest::KeNb(key) => self.keys.k_enb = Some(key),
            RadioRequest::Keys(Domain::Cs, keys) => self.keys.cs = Some(keys),
            RadioRequest::Keys(Domain::Ps, keys) => self.keys.ps = Some(keys),
            RadioRequest::Tlli(tlli) => self.keys.tlli = Some(tlli),
            RadioRequest::PowerSaving(is_saving) => {
                self.radio.is_saving_power = is_saving;
                if !is_saving {
                    self.wake_card();
                }
            }
            RadioRequest::PowerOff => self.radio.switch_off(),
            _ => {}
        }
    }
}
