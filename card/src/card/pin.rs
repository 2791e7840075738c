//! Selecting the USIM, and verifying its user (TS 31.102 5.1.1, TS 102 221 11.1.9, 11.1.13).

use zeroize::Zeroizing;

use super::{Card, Response, Session, Step};
use crate::apdu::{instruction, parameter, status};
use crate::coding::authentication::{PIN_OCTETS, SHORTEST_PIN, encode_pin};
use crate::tlv::Parts;
use crate::{Error, Event, fcp};

impl Card {
    /// Presents the PIN, as ASCII digits, after [`Event::PinNeeded`]. It is sent once, and not kept.
    pub fn verify_pin(&mut self, pin: &[u8]) -> Result<(), Error> {
        let mut data = Zeroizing::new([0; PIN_OCTETS]);
        encode_pin(pin, SHORTEST_PIN, &mut *data)?;
        self.present(instruction::VERIFY_PIN, &*data, Step::VerifyPin { has_pin: true })
    }

    /// Presents the unblocking key and sets a new PIN, after [`Event::PinBlocked`] or
    /// [`Event::PinNeeded`]. They are sent once, and not kept.
    pub fn unblock_pin(&mut self, key: &[u8], new_pin: &[u8]) -> Result<(), Error> {
        let mut data = Zeroizing::new([0; 2 * PIN_OCTETS]);
        encode_pin(key, PIN_OCTETS, &mut *data)?;
        encode_pin(new_pin, SHORTEST_PIN, data.tail_mut(PIN_OCTETS))?;
        self.present(instruction::UNBLOCK_PIN, &*data, Step::UnblockPin { has_key: true })
    }

    fn present(&mut self, instruction: [u8; 2], data: &[u8], step: Step) -> Result<(), Error> {
        if self.session != Session::AwaitingPin {
            return Err(Error::NotNow);
        }
        self.session = Session::Opening;
        self.send_to_pin(instruction, data, step);
        Ok(())
    }

    fn send_to_pin(&mut self, instruction: [u8; 2], data: &[u8], step: Step) {
        self.exchange.send(instruction, [0, self.pin.unwrap_or(fcp::FIRST_PIN)], data, None);
        self.step = step;
    }

    pub(super) fn select_usim(&mut self, how: u8, name: &[u8]) {
        self.exchange.send(instruction::SELECT, [how, parameter::RETURN_FCP], name, Some(0));
        self.step = Step::SelectUsim;
    }

    pub(super) fn usim_selected(&mut self, response: Response<'_>) -> Option<Event> {
        match response {
            Ok(fcp) => self.pin = fcp::enabled_pin(fcp),
            Err(error) => return self.fail(error),
        }
        if self.pin.is_none() || self.session == Session::Resumed {
            self.session = Session::Open;
        } else {
            // With no data, the command asks for the tries left and uses none.
            self.send_to_pin(instruction::VERIFY_PIN, &[], Step::VerifyPin { has_pin: false });
        }
        None
    }

    pub(super) fn pin_verified(&mut self, has_pin: bool, response: Response<'_>) -> Option<Event> {
        let Err(error) = response else {
            self.session = Session::Open;
            return None;
        };
        match tries_left(error) {
            Some(0) => {
                let step = Step::UnblockPin { has_key: false };
                self.send_to_pin(instruction::UNBLOCK_PIN, &[], step);
                None
            }
            None if has_pin || error == Error::NoAnswer => self.fail(error),
            tries => {
                self.session = Session::AwaitingPin;
                Some(Event::PinNeeded { tries })
            }
        }
    }

    pub(super) fn pin_unblocked(&mut self, has_key: bool, response: Response<'_>) -> Option<Event> {
        let tries = response.err().and_then(tries_left);
        match response {
            Ok(_) if has_key => {
                self.session = Session::Open;
                None
            }
            Err(error) if tries.is_none() && (has_key || error == Error::NoAnswer) => {
                self.fail(error)
            }
            _ => {
                self.session = Session::AwaitingPin;
                Some(Event::PinBlocked { tries })
            }
        }
    }
}

fn tries_left(error: Error) -> Option<u8> {
    match error {
        Error::Status(status::BLOCKED) => Some(0),
        Error::Status(words) if words & 0xfff0 == status::TRIES_LEFT => Some(words as u8 & 0x0f),
        _ => None,
    }
}
