//! A UE on a bench: with a radio layer, a USIM, storage and a virtual clock, but no network.

mod access;
mod card;
mod drx;
mod error;
mod outputs;
mod radio;
mod site;
mod sleep;
mod suspension;
mod test_control;
mod toolkit;
mod uicc;

use std::collections::VecDeque;

pub use card::CardPower;
pub use drx::{DRX_MODES, drx_mode};
pub use error::BenchError;
pub use outputs::RadioKeys;
pub use radio::{DOMAINS, MOST_CELLS, Radio};
pub use site::{BroadcastPlmn, BroadcastPlmns, Eab, EabCategory, EabClasses, MOST_PLMNS, Site};
use ue_nas::security::AuthenticationResult;
use ue_nas::*;
pub use uicc::Uicc;

use crate::ladder::{Kind, Row};
use crate::settings::{self, Card, UserRequest};
use crate::words::phrase;

/// How many answers the UE may ask for at one instant.
const MOST_ANSWERS: usize = 1000;

/// An answer that the UE is owed at this instant.
#[derive(Clone, Copy, Debug)]
enum Answer {
    Established(Domain),
    Resumed,
    Refused(Domain, Release),
    Found,
    Stored,
    Authenticated(Challenge, AuthenticationResult),
    EpsContextWritten(bool),
    CardGone,
    TestControl([u8; 2]),
}

/// What a device that lost its power finds when it starts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum RecordState {
    #[default]
    Intact,
    Erased,
    Torn,
}

/// Makes each call of the UE. One that watches every input and output can take [`Direct`]'s place.
pub trait Driver: Default {
    fn step(&mut self, ue: &mut Ue, now: Instant, input: Input<'_>, host: &mut dyn Host);
}

/// Calls [`Ue::handle`].
#[derive(Clone, Copy, Debug, Default)]
pub struct Direct;

impl Driver for Direct {
    fn step(&mut self, ue: &mut Ue, now: Instant, input: Input<'_>, host: &mut dyn Host) {
        ue.handle(now, input, host);
    }
}

#[derive(Clone, Debug)]
pub struct Bench<D = Direct> {
    ue: Box<Ue>,
    pub driver: D,
    now: Instant,
    pub radio: Radio,
    pub keys: RadioKeys,
    uicc: Uicc,
    reader: nas_card::Card,
    card_power: CardPower,
    is_card_in: bool,
    is_powered: bool,
    /// Whether the UE has lost its memory, and not started since.
    is_cut: bool,
    /// The stored state, and when it was written.
    record: Option<(Vec<u8>, Instant)>,
    sleep: Option<sleep::Sleep>,
    answers: VecDeque<Answer>,
    /// The challenges that the USIM is working on, and when it answers each.
    challenges: VecDeque<(Instant, Challenge)>,
    /// How many of the next challenges get a card error.
    card_errors: u8,
    /// How the next connection request fails.
    pub refusal: Option<Release>,
    /// Whether the network answers the next resume with a new connection.
    pub falls_back: bool,
    /// The cause of a connection that was set up in place of a resume, until its first message.
    fallback_cause: Option<EstablishmentCause>,
    /// The requests that the cell has barred, whose domains are to be told when that ends.
    barred_requests: Vec<(Domain, Establishment)>,
    /// While set, the radio layer does not act on changes to the cells.
    pub is_holding: bool,
    have_cells_changed: bool,
    /// Connection requests that wait while the radio selects a cell, or reads its area again.
    early_uplinks: Option<Vec<outputs::EarlyUplink>>,
    wakes: u32,
    most_wakes: u32,
    log: Vec<Row>,
}

pub type Outcome = Result<(), BenchError>;

impl Default for Bench {
    fn default() -> Self {
        Self::new(Direct)
    }
}

impl<D: Driver> Bench<D> {
    /// A UE that is switched off, with no USIM and no cells.
    pub fn new(driver: D) -> Self {
        Self {
            ue: Box::new(Ue::new(settings::default_config())),
            driver,
            now: Instant::ZERO,
            radio: Radio::default(),
            keys: RadioKeys::default(),
            uicc: Uicc::new(Card::default()).expect("the default card is valid"),
            reader: nas_card::Card::new(),
            card_power: CardPower::Unused,
            is_card_in: false,
            is_powered: false,
            is_cut: false,
            record: None,
            sleep: None,
            answers: VecDeque::new(),
            challenges: VecDeque::new(),
            card_errors: 0,
            refusal: None,
            falls_back: false,
            fallback_cause: None,
            barred_requests: vec![],
            is_holding: false,
            have_cells_changed: false,
            early_uplinks: None,
            wakes: 0,
            most_wakes: 0,
            log: vec![],
        }
    }

    pub fn ue(&self) -> &Ue {
        &self.ue
    }

    pub fn now(&self) -> Instant {
        self.now
    }

    pub fn is_powered(&self) -> bool {
        self.is_powered
    }

    /// Limits how often the UE may be woken from now on.
    pub fn set_budget(&mut self, wakes: u32) {
        (self.wakes, self.most_wakes) = (0, wakes);
    }

    /// What has happened since the last call.
    pub fn take_log(&mut self) -> Vec<Row> {
        std::mem::take(&mut self.log)
    }

    pub fn record(&mut self, kind: Kind) {
        self.log.push(Row { time: self.now, cell: self.radio.cell_name().map(String::from), kind });
    }

    pub fn configure(&mut self, config: &Config) -> Outcome {
        if self.is_powered {
            return Err(BenchError::SwitchedOn);
        }
        self.ue.set_config(config).map_err(|_| BenchError::KeysStored)
    }

    /// If the UE has lost its memory, gives it the stored record and the USIM.
    fn boot(&mut self, record: RecordState, knows_time_off: bool) -> Outcome {
        if std::mem::take(&mut self.is_cut) {
            self.record.take_if(|_| record == RecordState::Erased);
            if let Some((mut octets, written)) = self.record.clone() {
                if record == RecordState::Torn {
                    let half = octets.len() / 2;
                    octets[half..].fill(0xff);
                }
                let time_off = knows_time_off.then_some(self.now - written);
                self.give(Input::restore(&octets, time_off))?;
            }
            let is_card_in = std::mem::take(&mut self.is_card_in);
            self.set_card_in(is_card_in)?;
        }
        Ok(())
    }

    pub fn power_on(&mut self, record: RecordState, knows_time_off: bool) -> Outcome {
        self.boot(record, knows_time_off)?;
        if !self.is_powered {
            self.barred_requests.clear();
        }
        self.is_powered = true;
        self.give(Input::PowerOn)
    }

    pub fn power_off(&mut self) -> Outcome {
        if std::mem::take(&mut self.is_powered) { self.give(Input::PowerOff) } else { Ok(()) }
    }

    /// Takes the power away, so that only the stored record and the USIM last.
    pub fn cut_power(&mut self) {
        *self.ue = Ue::new(self.ue.config().clone());
        (self.is_powered, self.is_cut) = (false, true);
        self.radio.switch_off();
        self.end_card_session();
    }

    /// Acts on what was changed in [`Self::radio`].
    pub fn cells_changed(&mut self) -> Outcome {
        self.have_cells_changed = true;
        self.settle()
    }

    pub fn request(&mut self, request: &UserRequest) -> Outcome {
        request.make(&mut |request| self.handle(Input::Request(request)));
        self.settle()
    }

    pub fn downlink(&mut self, pdu: &[u8]) -> Outcome {
        self.give(Input::Downlink(pdu))
    }

    /// Re-establishes a control plane connection in the cell with this identity.
    pub fn reestablish(&mut self, identity: u32) -> Outcome {
        // The radio layer's encoding pads the 28 bits at their end.
        let padded = identity.checked_mul(16).ok_or(BenchError::CellIdentity)?;
        self.on_connection(Domain::Ps, RadioEvent::NasMacWanted(padded.to_be_bytes()))
    }

    /// Gives the UE an event that needs this domain's connection.
    pub fn on_connection(&mut self, domain: Domain, event: RadioEvent) -> Outcome {
        if !self.radio.reaches(domain) {
            return Err(BenchError::NoConnection(domain));
        }
        self.radio_event(event)
    }

    /// Gives the UE a report that only 2G makes, or N-PDU numbers, which 3G has too.
    pub fn llc(&mut self, report: RadioEvent) -> Outcome {
        match (self.radio.camped().map(|cell| cell.rat), report) {
            (Some(Rat::Geran), _) | (Some(Rat::Utran), RadioEvent::ReceiveNPduNumbers(_)) => {
                self.radio_event(report)
            }
            _ => Err(BenchError::NotOnGeran),
        }
    }

    pub fn radio_event(&mut self, event: RadioEvent) -> Outcome {
        self.tell(event);
        self.settle()
    }

    /// Ends one domain's connection, or both, as far as they are up.
    pub fn release(&mut self, only: Option<Domain>, release: Release) -> Outcome {
        self.end_connections(only, release, None)
    }

    /// Ends both connections, and sends the UE to `site`. `is_secured` says whether AS security
    /// protects the release. Without it, NAS may forbid the way from LTE to 2G (TS 24.301 5.5.1.2.4).
    pub fn redirect(&mut self, site: &Site, release: Release, is_secured: bool) -> Outcome {
        if !self.radio.has_connection() {
            return Err(BenchError::NothingToRedirect);
        }
        let is_on_lte = self.radio.camped().is_some_and(|cell| cell.rat == Rat::Eutran);
        let is_allowed = is_secured || self.ue.registration().allows_unsecured_redirection();
        if is_on_lte && site.cell.rat == Rat::Geran && !is_allowed {
            self.record(Kind::Radio("an unsecured redirection to GERAN is ignored".into()));
            return self.release(None, Release::new(ReleaseCause::Normal));
        }
        self.record(Kind::Radio(format!("redirected to cell {}", site.name)));
        self.end_connections(None, release, Some(&site.cell))
    }

    fn end_connections(
        &mut self,
        only: Option<Domain>,
        release: Release,
        target: Option<&Cell>,
    ) -> Outcome {
        if let Some(loss) = self.radio.lose_cell() {
            self.tell(loss);
        }
        let is_ended = |domain: &Domain| only.is_none_or(|only| only == *domain);
        let up = DOMAINS.into_iter().filter(|domain| self.radio.is_connected(*domain));
        let ended: Vec<_> = up.filter(is_ended).collect();
        // Both go before the UE hears of either, so that what it sends then is on a new connection.
        ended.iter().for_each(|domain| self.radio.set_connected(*domain, false));
        if let Some(target) = target {
            self.radio.redirect(target);
        }
        self.early_uplinks = (target.is_some() || self.radio.has_stale_area()).then(Vec::new);
        ended.iter().for_each(|domain| self.tell(RadioEvent::Released(*domain, release)));
        self.send_early_uplinks();
        self.settle()
    }

    pub fn hand_over(&mut self, site: &Site, loses_uplink: bool) -> Outcome {
        if !site.is_on {
            return Err(BenchError::CellOff(site.name.clone()));
        }
        if !self.radio.reaches(Domain::Ps) && !self.radio.reaches(Domain::Cs) {
            return Err(BenchError::NothingToHandOver);
        }
        let event = match self.radio.hand_over(site) {
            RadioEvent::Camped(cell) if loses_uplink => RadioEvent::DeliveryFailedAtHandover(cell),
            event => event,
        };
        self.radio_event(event)
    }

    /// Pages on the named cell, or on the UE's.
    pub fn page(&mut self, paging: Paging, cell: Option<&str>) -> Outcome {
        let is_there =
            self.radio.cell_name().is_some_and(|own| cell.is_none_or(|cell| cell == own));
        if is_there && !self.radio.is_saving_power {
            return self.radio_event(RadioEvent::Paged(paging));
        }
        self.record(Kind::Radio("paging goes unheard".into()));
        Ok(())
    }

    /// Moves the clock to the next thing that happens, or to `limit` if that is sooner. Returns
    /// whether anything happened.
    pub fn tick(&mut self, limit: Instant) -> Result<bool, BenchError> {
        let usim = self.challenges.front().map(|(due, _)| *due);
        let deadlines = [self.ue.next_deadline(), self.radio.next_deadline(), usim];
        let next = deadlines.into_iter().flatten().min().filter(|next| *next <= limit);
        self.now = self.now.max(next.unwrap_or(limit));
        if next.is_none() {
            return Ok(false);
        }
        if self.wakes == self.most_wakes {
            return Err(BenchError::TooManyExpiries(self.most_wakes));
        }
        self.wakes += 1;
        self.have_cells_changed |= self.radio.lift_barring(self.now);
        self.give(Input::Wake).map(|()| true)
    }

    fn give(&mut self, input: Input<'_>) -> Outcome {
        self.handle(input);
        self.settle()
    }

    fn tell(&mut self, event: RadioEvent) {
        if let RadioEvent::Camped(cell) = &event {
            self.follow_suspension(cell);
        }
        self.record(Kind::Radio(phrase::radio_event(event)));
        self.handle(Input::Radio(event));
    }

    /// Answers the UE until it asks for nothing more.
    fn settle(&mut self) -> Outcome {
        if (0..MOST_ANSWERS).all(|_| self.answer()) {
            return Err(BenchError::Unsettled(MOST_ANSWERS));
        }
        Ok(())
    }

    /// Gives the UE the next thing it is owed, if there is one.
    fn answer(&mut self) -> bool {
        if let Some(answer) = self.answers.pop_front() {
            match answer {
                Answer::Established(domain) if !self.radio.is_connected(domain) => {}
                Answer::Established(domain) => self.tell(RadioEvent::Established(domain)),
                Answer::Resumed if !self.radio.is_connected(Domain::Ps) => {}
                Answer::Resumed => self.tell(RadioEvent::ConnectionResumed),
                Answer::Refused(domain, release) => {
                    self.tell(RadioEvent::Released(domain, release))
                }
                Answer::Found => {
                    self.handle(Input::Found(&self.radio.visible().collect::<Vec<_>>()))
                }
                Answer::Stored => self.handle(Input::Stored),
                Answer::Authenticated(challenge, result) => {
                    self.handle(Input::Authenticated(challenge, result))
                }
                Answer::EpsContextWritten(is_written) => {
                    self.handle(Input::EpsContextWritten(is_written))
                }
                Answer::CardGone => self.handle(Input::UsimRemoved),
                Answer::TestControl(octets) => {
                    self.handle(Input::Request(Request::SendTestControl(&octets)))
                }
            }
        } else if let Some((_, challenge)) =
            self.challenges.pop_front_if(|(due, _)| *due <= self.now)
        {
            self.challenge_card(&challenge);
        } else if self.is_holding {
            return false;
        } else if let Some(event) = self.radio.reselect(&self.ue.selection()) {
            self.tell(event);
        } else if let Some(event) = self.lift_barring() {
            self.tell(event);
        } else if std::mem::take(&mut self.have_cells_changed) {
            let is_served = self.radio.camped().is_some_and(|cell| cell.suitable);
            self.answers.extend((self.is_powered && !is_served).then_some(Answer::Found));
        } else {
            self.rest_card();
            return !self.answers.is_empty();
        }
        true
    }
}
