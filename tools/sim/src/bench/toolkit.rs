//! What the card does of its own accord, or fails to do, while it stays in the UE.

use ue_nas::{Input, PreferredPlmn};

use super::{Bench, BenchError, Driver, Outcome};
use crate::settings::Card;

impl<D: Driver> Bench<D> {
    /// Gives the card these contents, as its operator would over the air, and tells the UE.
    pub fn refresh_card(&mut self, card: Card) -> Outcome {
        card.validate()?;
        self.require_card()?;
        if card.application() != self.card.application() {
            self.application = card.application();
        }
        self.card = card.clone();
        self.give(Input::UsimRefreshed(&card.data()))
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
        if self.is_card_in && !self.is_cut { Ok(()) } else { Err(BenchError::NoCard) }
    }
}
