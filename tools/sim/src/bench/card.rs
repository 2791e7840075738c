//! The host's side of the card: it carries APDUs between the reader and the software card, and
//! switches the card's power.

use nas_card::soft::{Fault, Target};
use nas_card::{Contents, Event, File, Rest, ResumeToken, Sleep};
use ue_nas::{Challenge, Duration, Input, UsimFile};

use super::{Answer, Bench, Driver, Outcome, Uicc};
use crate::ladder::Kind;
use crate::settings::{Card, file_name};

/// Instructions (TS 102 221 10.1.2).
const READ_BINARY: u8 = 0xb0;
const READ_RECORD: u8 = 0xb2;
const UPDATE_BINARY: u8 = 0xd6;
const UPDATE_RECORD: u8 = 0xdc;
const SELECT: u8 = 0xa4;
const SUSPEND_UICC: u8 = 0x76;
/// P1 of the SUSPEND UICC that resumes.
const RESUME: u8 = 0x01;
const SUCCESS: [u8; 2] = [0x90, 0x00];
const TECHNICAL_PROBLEM: u16 = 0x6f00;

/// The suspensions that the host proposes. No run outlasts the longest that can be coded.
const SHORTEST_SUSPENSION: Duration = Duration::from_secs(1);
const LONGEST_SUSPENSION: Duration = Duration::from_hours(2550 * 24);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CardPower {
    /// It is out of the slot, or the device has no power.
    Unused,
    On,
    /// It is off while the UE sleeps.
    Off,
    Suspended(ResumeToken),
}

impl<D: Driver> Bench<D> {
    /// The card's settings, as its files now have them.
    pub fn card(&self) -> &Card {
        self.uicc.current()
    }

    pub fn uicc(&self) -> &Uicc {
        &self.uicc
    }

    pub fn card_power(&self) -> CardPower {
        self.card_power
    }

    /// Puts in `card` in place of any other. Unless it is fresh, it keeps the SQNs that were
    /// accepted, and the octets of the files whose settings are the same.
    pub fn replace_card(&mut self, card: Card, is_fresh: bool) -> Outcome {
        let uicc = if is_fresh { Uicc::new(card)? } else { self.uicc.changed_to(card)? };
        self.set_card_in(false)?;
        self.uicc = uicc;
        self.set_card_in(true)
    }

    pub fn set_card_in(&mut self, is_in: bool) -> Outcome {
        if std::mem::replace(&mut self.is_card_in, is_in) == is_in || self.is_cut {
            return Ok(());
        }
        self.end_card_session();
        if !is_in {
            return self.give(Input::UsimRemoved);
        }
        self.activate_card();
        self.reader.open();
        self.read_card(false)
    }

    /// Has the card come out during a command: the one after `skipped` others of this kind.
    pub fn pull_card(&mut self, target: Target, skipped: u32, fault: Fault) {
        self.uicc.soft_mut().fail(target, skipped, fault);
    }

    /// The card has lost its power, and the reader its memory.
    pub(super) fn end_card_session(&mut self) {
        self.reader.remove();
        self.challenges.clear();
        self.card_power = CardPower::Unused;
    }

    /// Finishes the reading that has been started, and gives the UE the contents.
    pub(super) fn read_card(&mut self, is_refresh: bool) -> Outcome {
        let mut contents = Contents::new();
        self.run_card(Some(&mut contents));
        if let Some(data) = contents.data() {
            let data = self.uicc.given().complete(data);
            let input = if is_refresh { Input::UsimRefreshed } else { Input::UsimInserted };
            self.handle(input(&data));
        } else if is_refresh && self.is_card_in {
            // The reader has given the card up.
            self.answers.push_back(Answer::CardGone);
        }
        self.settle()
    }

    pub(super) fn write_card(&mut self, file: &UsimFile<'_>) {
        self.wake_card();
        if self.card_power == CardPower::On {
            self.reader.write(file).expect("the reader holds any list of the UE's");
            self.run_card(None);
        }
    }

    pub(super) fn challenge_card(&mut self, challenge: &Challenge) {
        self.wake_card();
        if self.card_errors > 0 {
            self.card_errors -= 1;
            self.uicc.soft_mut().fail(Target::Authenticate, 0, Fault::Status(TECHNICAL_PROBLEM));
        }
        self.reader.authenticate(challenge);
        self.run_card(None);
    }

    /// Turns the card off if the UE sleeps and the reader allows it (TS 31.102 5.1.10, 5.1.11).
    pub(super) fn rest_card(&mut self) {
        let has_extended_drx = self.ue.registration().power_saving().extended_drx.is_some();
        let sleep = if self.radio.is_saving_power {
            Sleep::PowerSavingMode
        } else if has_extended_drx && self.is_powered && !self.radio.has_connection() {
            Sleep::ExtendedDrx
        } else {
            return;
        };
        match self.reader.rest(sleep) {
            Rest::StayOn => {}
            Rest::PowerDown => {
                self.reader.power_down();
                self.deactivate_card(CardPower::Off);
            }
            Rest::Suspend => {
                if self.reader.suspend(SHORTEST_SUSPENSION, LONGEST_SUSPENSION).is_ok() {
                    self.run_card(None);
                }
            }
        }
    }

    /// If the card is off while the UE sleeps, turns it on and checks that it is the same.
    pub(super) fn wake_card(&mut self) {
        let token = match self.card_power {
            CardPower::Unused | CardPower::On => return,
            CardPower::Off => None,
            CardPower::Suspended(token) => Some(token),
        };
        self.activate_card();
        let fingerprint = self.reader.fingerprint();
        self.reader.wake(&fingerprint, token.as_ref());
        self.run_card(None);
        if self.card_power == CardPower::Unused && self.is_card_in {
            self.answers.push_back(Answer::CardGone);
        }
    }

    fn activate_card(&mut self) {
        self.uicc.soft_mut().reset();
        self.card_power = CardPower::On;
        self.record_card("activated");
    }

    fn deactivate_card(&mut self, power: CardPower) {
        self.card_power = power;
        self.record_card("deactivated");
    }

    /// Carries commands until the reader has none. A card that gives no answer has been pulled.
    fn run_card(&mut self, mut contents: Option<&mut Contents>) {
        let mut selected = None;
        while let Some(command) = self.reader.command().map(<[u8]>::to_vec) {
            let response = self.uicc.soft_mut().exchange(&command).to_vec();
            self.watch_command(&command, &response, &mut selected);
            if let Some(event) = self.reader.respond(&response, contents.as_deref_mut()) {
                self.take_card_event(event);
            }
            if response.is_empty() {
                self.record_card("pulled");
                self.is_card_in = false;
                self.end_card_session();
                self.answers.push_back(Answer::CardGone);
            }
        }
    }

    /// Records what a test house would see on the card's contacts.
    fn watch_command(&mut self, command: &[u8], response: &[u8], selected: &mut Option<File>) {
        let verb = match *command {
            [_, SELECT, _, _, length, ref rest @ ..] => {
                let path = rest.get(..length.into()).unwrap_or_default();
                let is_named = |file: &File| path.ends_with(&file.id().to_be_bytes());
                *selected = File::ALL.iter().copied().find(is_named);
                return;
            }
            [_, SUSPEND_UICC, RESUME, ..] if response == SUCCESS => {
                return self.record_card("resumed");
            }
            [_, READ_BINARY | READ_RECORD, ..] if response.ends_with(&SUCCESS) => "read",
            [_, UPDATE_BINARY | UPDATE_RECORD, ..] => {
                self.uicc.note_update();
                "update"
            }
            _ => return,
        };
        if let Some(file) = *selected {
            self.record_card(&format!("{verb} {}", file_name(file)));
        }
    }

    fn take_card_event(&mut self, event: Event) {
        match event {
            Event::PinNeeded { .. } => {
                if let Some(pin) = &self.uicc.given().pin {
                    self.reader.verify_pin(&pin.0).expect("the reader has asked for a PIN");
                }
            }
            Event::Authenticated(challenge, result) => {
                self.answers.push_back(Answer::Authenticated(challenge, result));
            }
            Event::EpsContextWritten(is_written) => {
                self.answers.push_back(Answer::EpsContextWritten(is_written));
            }
            Event::Suspended { token, .. } => {
                self.record_card("suspended");
                self.deactivate_card(CardPower::Suspended(token));
            }
            Event::WriteFailed(file, why) => {
                self.record_card(&format!("write-failed {} ({why})", file_name(file)));
            }
            Event::Failed(why) => {
                self.record_card(&format!("failed ({why})"));
                self.end_card_session();
            }
            Event::OtherCard => {
                self.record_card("failed (it is another card)");
                self.end_card_session();
            }
            _ => {}
        }
    }

    fn record_card(&mut self, words: &str) {
        self.record(Kind::Output(format!("usim {words}")));
    }
}
