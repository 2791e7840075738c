//! The terminal's state machine.
//!
//! ```text
//!          open, wake              USIM selected, PIN right or disabled
//! Closed -------------> Opening ---------------------------------------> Open
//!   ^                    |   ^ verify_pin, unblock_pin                     |
//!   |                    v   |                                             |
//!   |                 AwaitingPin                                          |
//!   +------------- close, suspend, power_down, a failed reading -----------+
//! ```

mod pin;
mod power;
mod read;
mod transfer;
mod write;

use core::fmt;

use nas_core::host::{Challenge, UsimFile};
use nas_core::security::AuthenticationResult;
use zeroize::Zeroize;

pub use self::power::{Rest, ResumeToken, Sleep};
use self::read::{Purpose, Reading};
use self::transfer::Transfer;
use crate::apdu::{Exchange, MAX_DATA, instruction, parameter, status};
use crate::coding::authentication;
use crate::file::{CURRENT_ADF, Files};
use crate::pending::Pending;
use crate::{Contents, Error, Event, File, Fingerprint};

/// The data of a response, or why the command failed.
type Response<'a> = Result<&'a [u8], Error>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Session {
    Closed,
    /// The USIM is not selected yet, or its PIN is being checked.
    Opening,
    /// The card has taken its resume token, so its PIN needs no check.
    Resumed,
    AwaitingPin,
    Open,
    /// It ends once nothing is pending.
    Closing,
}

/// The command that is under way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Step {
    Idle,
    Resume,
    SelectUsim,
    /// VERIFY PIN, with a PIN or to ask for the tries left.
    VerifyPin {
        has_pin: bool,
    },
    /// UNBLOCK PIN, with a key or to ask for the tries left.
    UnblockPin {
        has_key: bool,
    },
    SelectToRead(File),
    Read(Transfer),
    Initialized,
    SelectToWrite(File),
    /// The reading of what a write would replace.
    Compare(Transfer),
    Update(Transfer),
    SelectToAuthenticate(Challenge),
    Authenticate(Challenge),
    Suspend,
    Terminate,
}

/// The terminal's side of one card. Dropping it wipes its keys.
///
/// Challenges and writes are taken at any time, and wait here for their turn.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Card {
    session: Session,
    step: Step,
    reading: Option<Reading>,
    /// The key reference of the USIM's PIN, unless that is disabled.
    pin: Option<u8>,
    supports_suspension: bool,
    allows_off_during_edrx: bool,
    /// The files that are neither read nor written: out of service, missing, or too short.
    unusable: Files,
    fingerprint: Fingerprint,
    pending: Pending,
    exchange: Exchange,
}

impl Card {
    /// A terminal with no card in use.
    pub const fn new() -> Self {
        Self {
            session: Session::Closed,
            step: Step::Idle,
            reading: None,
            pin: None,
            supports_suspension: false,
            allows_off_during_edrx: false,
            unusable: Files::NONE,
            fingerprint: Fingerprint::from_octets([0; _]),
            pending: Pending::new(),
            exchange: Exchange::new(),
        }
    }

    /// Starts on a card that has just been reset: selects its first USIM, and reads it. It ends in
    /// [`Event::Read`] or [`Event::Failed`], and may ask for the PIN on the way. Whatever was under
    /// way or waiting is dropped.
    pub fn open(&mut self) {
        self.remove();
        self.session = Session::Opening;
        self.reading = Some(Reading { next: Some(File::Iccid), purpose: Purpose::NewUsim });
        self.advance();
    }

    /// Reads the USIM again, after a REFRESH (TS 31.111 6.4.7). It ends as [`Self::open`] does.
    /// What waits to be written is dropped if the IMSI has changed.
    pub fn refresh(&mut self) -> Result<(), Error> {
        if self.session != Session::Open || self.reading.is_some() {
            return Err(Error::NotNow);
        }
        self.reading = Some(Reading { next: Some(File::Imsi), purpose: Purpose::Refresh });
        self.advance();
        Ok(())
    }

    /// Takes an `Output::Authenticate`. It ends in [`Event::Authenticated`], unless a later
    /// challenge replaces it before it starts.
    pub fn authenticate(&mut self, challenge: &Challenge) {
        self.pending.challenge = Some(*challenge);
        self.advance();
    }

    /// Takes an `Output::WriteUsim`. Later contents of a file replace those that still wait. It
    /// fails only for a list that is longer than the UE's own can be.
    pub fn write(&mut self, file: &UsimFile<'_>) -> Result<(), Error> {
        self.pending.add(file)?;
        self.advance();
        Ok(())
    }

    /// The card was pulled: drops whatever was under way or waiting, with no event.
    pub fn remove(&mut self) {
        self.stop();
        self.pending.clear();
    }

    /// The command APDU to send now. It stays the same until [`Self::respond`].
    pub fn command(&self) -> Option<&[u8]> {
        self.exchange.command()
    }

    /// Takes the response to [`Self::command`], which ends in its status words. Give an empty one
    /// if the card did not answer. `contents` is needed while [`Self::is_reading`].
    pub fn respond(&mut self, response: &[u8], contents: Option<&mut Contents>) -> Option<Event> {
        self.command()?;
        let mut data = [0; MAX_DATA];
        let response = self.exchange.receive(response, &mut data)?;
        let event = self.take(response, contents);
        data.as_mut_slice().zeroize();
        self.advance();
        event
    }

    /// Whether [`Self::open`] or [`Self::refresh`] has yet to end.
    pub fn is_reading(&self) -> bool {
        self.reading.is_some_and(|reading| reading.purpose != Purpose::Verify)
    }

    /// Whether a command is under way, or a challenge or a write waits. If the card is off, wake it.
    pub fn has_work(&self) -> bool {
        self.step != Step::Idle || !self.pending.is_empty()
    }

    /// The length of the proactive command that the card last announced with `91xx`, once. The
    /// host's toolkit fetches it when there is no [`Self::command`].
    pub fn take_proactive(&mut self) -> Option<u8> {
        self.exchange.proactive.take()
    }

    /// Gives the end of a command to the step that sent it.
    fn take(&mut self, response: Response<'_>, contents: Option<&mut Contents>) -> Option<Event> {
        match core::mem::replace(&mut self.step, Step::Idle) {
            Step::Idle => None,
            Step::Resume => self.resumed(response),
            Step::SelectUsim => self.usim_selected(response),
            Step::VerifyPin { has_pin } => self.pin_verified(has_pin, response),
            Step::UnblockPin { has_key } => self.pin_unblocked(has_key, response),
            Step::SelectToRead(file) => self.selected_to_read(file, response),
            Step::Read(transfer) => self.part_read(transfer, response, contents),
            Step::Initialized => self.initialized(response, contents),
            Step::SelectToWrite(file) => self.selected_to_write(file, response),
            Step::Compare(transfer) => self.compare(transfer, response),
            Step::Update(transfer) => self.updated(transfer, response),
            Step::SelectToAuthenticate(challenge) => self.send_challenge(challenge, response),
            Step::Authenticate(challenge) => Some(answer(challenge, response)),
            Step::Suspend => Some(self.suspended(response)),
            Step::Terminate => {
                self.stop();
                Some(Event::Closed)
            }
        }
    }

    /// Starts what is most urgent, if nothing is under way.
    fn advance(&mut self) {
        let is_usable = !matches!(self.session, Session::Closed | Session::AwaitingPin);
        if self.step != Step::Idle || !is_usable {
            return;
        }
        if self.reading.is_none_or(|reading| reading.has_found_same_usim()) {
            self.start_pending();
        }
        if self.step != Step::Idle {
            return;
        }
        if self.reading.is_some() {
            self.read_next();
        } else if self.session == Session::Closing {
            self.send_status(parameter::TERMINATING, Step::Terminate);
        }
    }

    /// The UE waits for the security context and for the answer to a challenge, so those go first.
    fn start_pending(&mut self) {
        if self.pending.files.contains(File::EpsNsc) {
            self.start_write(File::EpsNsc);
        } else if let Some(challenge) = self.pending.challenge.take() {
            // The current directory must be the USIM's (TS 31.102 7.1.1), and the host may have
            // sent commands of its own.
            let how = [parameter::BY_ID, parameter::RETURN_NOTHING];
            self.exchange.send(instruction::SELECT, how, &CURRENT_ADF, None);
            self.step = Step::SelectToAuthenticate(challenge);
        } else {
            while let Some(file) = self.pending.next_file() {
                if !self.unusable.contains(file) {
                    return self.start_write(file);
                }
                self.pending.files.remove(file);
            }
            self.pending.wipe_written_keys();
        }
    }

    fn send_challenge(&mut self, challenge: Challenge, selected: Response<'_>) -> Option<Event> {
        if selected.is_err() {
            return Some(Event::Authenticated(challenge, AuthenticationResult::CardError));
        }
        let context =
            if challenge.autn.is_some() { parameter::UMTS_CONTEXT } else { parameter::GSM_CONTEXT };
        let mut data = [0; _];
        let data = authentication::encode_challenge(&challenge, &mut data);
        self.exchange.send(instruction::AUTHENTICATE, [0, context], data, Some(0));
        self.step = Step::Authenticate(challenge);
        None
    }

    fn send_status(&mut self, indication: u8, step: Step) {
        self.exchange.send(instruction::STATUS, [indication, parameter::RETURN_NOTHING], &[], None);
        self.step = step;
    }

    /// Ends the session. What was under way for the UE waits again.
    fn stop(&mut self) {
        match self.step {
            Step::SelectToWrite(file) | Step::Compare(Transfer { file, .. }) => {
                self.pending.files.insert(file);
            }
            Step::Update(Transfer { file, .. }) => {
                self.pending.files.insert(file);
                self.pending.note_failure(file);
            }
            Step::SelectToAuthenticate(challenge) | Step::Authenticate(challenge) => {
                self.pending.challenge.get_or_insert(challenge);
            }
            _ => {}
        }
        self.session = Session::Closed;
        self.step = Step::Idle;
        self.reading = None;
        self.exchange.clear();
        self.exchange.proactive = None;
    }

    fn fail(&mut self, error: Error) -> Option<Event> {
        self.stop();
        Some(Event::Failed(error))
    }
}

fn answer(challenge: Challenge, response: Response<'_>) -> Event {
    let result = match response {
        Ok(data) => authentication::decode_answer(&challenge, data),
        Err(Error::Status(status::INCORRECT_MAC)) if challenge.autn.is_some() => {
            Some(AuthenticationResult::MacFailure)
        }
        Err(_) => None,
    };
    Event::Authenticated(challenge, result.unwrap_or(AuthenticationResult::CardError))
}

impl Default for Card {
    fn default() -> Self {
        Self::new()
    }
}

impl Drop for Card {
    fn drop(&mut self) {
        self.remove();
    }
}

/// It leaves out the command, which may hold a PIN or a key.
impl fmt::Debug for Card {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Card")
            .field("session", &self.session)
            .field("step", &self.step)
            .finish_non_exhaustive()
    }
}
