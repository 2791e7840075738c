//! What the card does of its own accord, or fails to do, while it stays in the UE.

use ue_nas::{Input, PreferredPlmn};

use super::{Bench, BenchError, CardPower, Driver, Outcome};
use crate::settings::Card;

impl<D: Driver> Bench<D> {
    /// Gives the card these contents, as its operator would over the air, and tells the UE.
    pub fn refresh_card(&mut self, card: Card) -> Outcome {
        self.wake_card();
        if self.card_power == CardPower::Unused {
            self.settle()?;
            return Err(BenchError::NoCard);
        }
        self.uicc = self.uicc.changed_to(card)?;
        self.reader.refresh().map_err(|_| BenchError::NoCard)?;
        self.read_card(true)
    }

    /// Has the card steer the UE to these networks. Its own list stays as it is.
    pub fn steer(&mut self, plmns: &[PreferredPlmn]) -> Outcome {
        self.require_card()?;
        self.give(Input::SteeringOfRoaming(plmns))
    }

    /// Has the card answer so many of the next challenges with an error.
    pub fn fail_challenges(&mut self, count: u8) -> Outcome {
        self.require_card()?;
        self.card_errors = count;
        Ok(())
    }

    fn require_card(&self) -> Outcome {
        if self.card_power == CardPower::Unused { Err(BenchError::NoCard) } else { Ok(()) }
    }
}
