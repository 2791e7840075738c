//! Turning the card off, and on again (TS 31.102 5.1.2, 5.1.10, 5.1.11).

use core::fmt;

use nas_timers::Duration;

use super::read::{Purpose, Reading};
use super::{Card, Response, Session, Step};
use crate::apdu::{instruction, parameter};
use crate::{Error, Event, File, Fingerprint};

/// The units of a suspension, in seconds, by their codes (TS 102 221 11.1.22.2).
const UNITS: [u32; 5] = [1, 60, 3600, 86_400, 864_000];

/// How the UE sleeps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Sleep {
    /// In power saving mode.
    PowerSavingMode,
    /// During an extended DRX cycle.
    ExtendedDrx,
}

/// What may be done with the card while the UE sleeps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rest {
    /// It must stay on.
    StayOn,
    /// Its power may be cut after [`Card::power_down`].
    PowerDown,
    /// Its power may be cut after [`Card::suspend`] has succeeded.
    Suspend,
}

/// What resumes a suspended card. `Debug` does not show it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ResumeToken(pub [u8; 8]);

impl fmt::Debug for ResumeToken {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("ResumeToken(..)")
    }
}

impl Card {
    /// What may be done with the card now, if the UE sleeps in this way.
    pub fn rest(&self, sleep: Sleep) -> Rest {
        let is_allowed = sleep == Sleep::PowerSavingMode || self.allows_off_during_edrx;
        if !self.is_at_rest() {
            Rest::StayOn
        } else if self.supports_suspension {
            Rest::Suspend
        } else if self.pin.is_none() && is_allowed {
            Rest::PowerDown
        } else {
            Rest::StayOn
        }
    }

    fn is_at_rest(&self) -> bool {
        self.session == Session::Open && !self.has_work() && self.exchange.proactive.is_none()
    }

    /// What [`Self::wake`] will compare the card with. Each write of a location changes it.
    pub fn fingerprint(&self) -> Fingerprint {
        self.fingerprint
    }

    /// The host cuts the card's power. Challenges and writes wait until [`Self::wake`].
    pub fn power_down(&mut self) {
        self.stop();
    }

    /// Asks the card to save its state for a time between these two. It ends in
    /// [`Event::Suspended`] or [`Event::NotSuspended`].
    pub fn suspend(&mut self, shortest: Duration, longest: Duration) -> Result<(), Error> {
        if !self.is_at_rest() || !self.supports_suspension {
            return Err(Error::NotNow);
        }
        let times = [encode_time(shortest), encode_time(longest.max(shortest))];
        let how = [parameter::SUSPEND, 0];
        self.exchange.send(instruction::SUSPEND_UICC, how, times.as_flattened(), Some(10));
        self.step = Step::Suspend;
        Ok(())
    }

    /// Starts on a card that was off and has just been reset, and checks that it is the same. It
    /// ends in [`Event::SameCard`], [`Event::OtherCard`] or [`Event::Failed`]. It asks for the PIN
    /// if that is enabled and no token resumes the card. A new `Card` can do this too.
    pub fn wake(&mut self, fingerprint: &Fingerprint, token: Option<&ResumeToken>) {
        self.stop();
        self.fingerprint = *fingerprint;
        self.session = Session::Opening;
        self.reading = Some(Reading { next: Some(File::Iccid), purpose: Purpose::Verify });
        if let Some(token) = token {
            self.exchange.send(instruction::SUSPEND_UICC, [parameter::RESUME, 0], &token.0, None);
            self.step = Step::Resume;
        }
        self.advance();
    }

    /// Ends the session once all that waits is done. It ends in [`Event::Closed`].
    pub fn close(&mut self) -> Result<(), Error> {
        if self.session != Session::Open {
            return Err(Error::NotNow);
        }
        self.session = Session::Closing;
        self.advance();
        Ok(())
    }

    pub(super) fn suspended(&mut self, response: Response<'_>) -> Event {
        match response.and_then(|data| decode_suspension(data).ok_or(Error::Malformed)) {
            Ok(event) => {
                self.stop();
                event
            }
            Err(error) => Event::NotSuspended(error),
        }
    }

    /// A card that refuses the token is opened as if it had been off.
    pub(super) fn resumed(&mut self, response: Response<'_>) -> Option<Event> {
        match response {
            Ok(_) => self.session = Session::Resumed,
            Err(Error::Status(_)) => {}
            Err(error) => return self.fail(error),
        }
        None
    }
}

/// The time in the finest unit that holds it, rounded up.
fn encode_time(time: Duration) -> [u8; 2] {
    let millis = time.as_millis();
    for (code, unit) in (0..).zip(UNITS) {
        let fits = |count: &u8| u64::from(*count) * u64::from(unit) * 1000 >= millis;
        if let Some(count) = (0..=u8::MAX).find(fits) {
            return [code, count];
        }
    }
    [UNITS.len() as u8 - 1, u8::MAX]
}

fn decode_suspension(data: &[u8]) -> Option<Event> {
    let &[code, count, token @ ..] = data.first_chunk::<10>()?;
    let longest = Duration::from_secs(UNITS.get(usize::from(code))? * u32::from(count));
    Some(Event::Suspended { token: ResumeToken(token), longest })
}
