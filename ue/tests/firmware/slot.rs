//! A card in software behind its reader, which exchanges one APDU at a time.

use nas_card::soft::{Fault, SoftCard, Target};
use nas_card::{Card, Contents, Event, File};
use ue_nas::identity::{Imsi, Plmn};
use ue_nas::security::SoftUsim;
use ue_nas::{KeyFile, UsimData};

use crate::card::Health;
use crate::network::CREDENTIALS;

const UNUSED: Plmn = Plmn::from_octets([0xff; 3]);

pub struct Slot {
    pub reader: Card,
    pub uicc: SoftCard,
}

impl Slot {
    /// With EF EPSNSC, and two forbidden PLMNs in a file that has room for eight.
    pub fn new() -> Self {
        let mut forbidden = [UNUSED; 8];
        (forbidden[0], forbidden[2]) = (Plmn::new(234, 1, 2), Plmn::new(234, 2, 2));
        let mut data = UsimData::new(Imsi::new("001010123456789").unwrap());
        data.forbidden_plmns = Some(&forbidden);
        data.eps_context = KeyFile::Invalid;
        let uicc = SoftCard::new(SoftUsim::new(CREDENTIALS), &data).unwrap();
        Self { reader: Card::new(), uicc }
    }

    /// Resets the card and reads it. A write that was under way is lost.
    pub fn read(&mut self) -> Contents {
        self.uicc.reset();
        self.reader = Card::new();
        self.reader.open();
        let mut contents = Contents::new();
        while let Some(command) = self.reader.command() {
            let response = self.uicc.exchange(command);
            self.reader.respond(response, Some(&mut contents));
        }
        contents
    }

    /// Makes one exchange, if there is one to make, and gives what came of it.
    pub fn exchange(&mut self) -> Option<Option<Event>> {
        let response = self.uicc.exchange(self.reader.command()?);
        Some(self.reader.respond(response, None))
    }

    /// How the next update ends.
    pub fn set_health(&mut self, health: Health) {
        match health {
            Health::Sound => self.uicc.clear_fault(),
            Health::Refusing => self.uicc.fail(Target::AnyUpdate, 0, Fault::Status(0x6581)),
            Health::Mute => self.uicc.fail(Target::AnyUpdate, 0, Fault::StopAfter),
        }
    }

    /// The entries of EF FPLMN that are in use.
    pub fn forbidden_plmns(&self) -> Vec<Plmn> {
        let entries = self.uicc.file(File::Fplmn).unwrap().as_chunks().0;
        entries.iter().map(|octets| Plmn::from_octets(*octets)).filter(|it| *it != UNUSED).collect()
    }
}
