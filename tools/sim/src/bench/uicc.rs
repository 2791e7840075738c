//! The software card, and the way between its octets and the settings that describe it.

use std::sync::OnceLock;

use nas_card::soft::SoftCard;
use nas_card::{Contents, Error, File};
use ue_nas::identity::Plmn;
use ue_nas::{KeyFile, UsimContext, UsimData};

use crate::error::ValueError;
use crate::settings::{Card, FileSetting};

/// No scenario blocks the PIN.
const UNBLOCKING_KEY: &[u8] = b"00000000";

#[derive(Clone, Debug)]
pub struct Uicc {
    soft: Box<SoftCard>,
    /// The settings that it was last given. Its files may have changed since.
    given: Card,
    /// Those settings as the files now have them, once someone has asked.
    current: OnceLock<Card>,
}

impl Uicc {
    pub fn new(card: Card) -> Result<Self, ValueError> {
        card.validate()?;
        let soft = Box::new(filled(&card)?);
        let mut uicc = Self { soft, given: card, current: OnceLock::new() };
        uicc.finish()?;
        Ok(uicc)
    }

    /// This card with the settings of `card`. A file whose settings are the same keeps its octets.
    pub fn changed_to(&self, card: Card) -> Result<Self, ValueError> {
        card.validate()?;
        let (before, after) = (filled(self.current())?, filled(&card)?);
        let mut soft = self.soft.clone();
        for &file in File::ALL {
            // A file that is set turns its own service on, and the others stay as they are.
            if file == File::Ust || before.file(file) == after.file(file) {
                continue;
            }
            match after.file(file) {
                Some(octets) => {
                    soft.set_records(file, after.record_length(file), octets).map_err(too_long)?
                }
                None => soft.remove_file(file),
            }
        }
        if card.application() != self.given.application() {
            *soft.usim_mut() = card.application();
        }
        let mut uicc = Self { soft, given: card, current: OnceLock::new() };
        uicc.finish()?;
        Ok(uicc)
    }

    /// Applies the PIN, and the settings that name a file or a service, which hold only this once.
    fn finish(&mut self) -> Result<(), ValueError> {
        let (soft, card) = (&mut self.soft, &mut self.given);
        match &card.pin {
            Some(pin) => soft.set_pin(&pin.0, UNBLOCKING_KEY).expect("a PIN was read as valid"),
            None => soft.disable_pin(),
        }
        let mut files: Vec<_> = File::ALL.iter().zip(std::mem::take(&mut card.files)).collect();
        // A service table that is given has the last word on services.
        files.sort_by_key(|(file, _)| **file == File::Ust);
        for (&file, setting) in files {
            match setting {
                FileSetting::Unchanged => {}
                FileSetting::Absent => soft.remove_file(file),
                FileSetting::Octets(records) => set_octets(soft, file, &records)?,
            }
        }
        for service in std::mem::take(&mut card.without_services) {
            soft.set_service(service, false);
        }
        Ok(())
    }

    /// The settings that it was last given: for those that no file holds, such as its keys.
    pub fn given(&self) -> &Card {
        &self.given
    }

    /// Its settings as its files now have them.
    pub fn current(&self) -> &Card {
        self.current.get_or_init(|| self.read_back())
    }

    pub fn soft(&self) -> &SoftCard {
        &self.soft
    }

    /// For whatever leaves the files as they are.
    pub fn soft_mut(&mut self) -> &mut SoftCard {
        &mut self.soft
    }

    /// Notes that a command may have changed a file.
    pub fn note_update(&mut self) {
        self.current.take();
    }

    /// The EPS security context in its files, if that is valid.
    pub fn eps_context(&self) -> Option<UsimContext> {
        match self.read_copy().data()?.eps_context {
            KeyFile::Valid(context) => Some(*context),
            _ => None,
        }
    }

    /// Reads a copy of the card, so that the one in use notices nothing.
    fn read_copy(&self) -> Contents {
        let mut copy = self.soft.clone();
        copy.reset();
        copy.clear_fault();
        copy.disable_pin();
        let (mut reader, mut contents) = (nas_card::Card::new(), Contents::new());
        reader.open();
        while let Some(command) = reader.command() {
            reader.respond(copy.exchange(command), Some(&mut contents));
        }
        contents
    }

    fn read_back(&self) -> Card {
        let mut card = self.given.clone();
        if let Some(data) = self.read_copy().data() {
            card.adopt(data);
        }
        // The reader stops at the UE's capacity, and this list must be whole.
        if let Some(octets) = self.soft.file(File::Fplmn) {
            let used = octets.as_chunks().0.iter().filter(|entry| **entry != [0xff; 3]);
            card.forbidden_plmns = used.copied().map(Plmn::from_octets).collect();
        }
        card
    }
}

/// A card with the files that the named settings stand for.
fn filled(card: &Card) -> Result<SoftCard, ValueError> {
    let forbidden = card.forbidden_file();
    let mut data = card.data();
    data.forbidden_plmns = data.forbidden_plmns.and(Some(&forbidden));
    // The unit of EF HPPLMN depends on the radio, so this time is given beside the files.
    data.search_period = UsimData::DEFAULT_SEARCH_PERIOD;
    SoftCard::new(card.application(), &data).map_err(too_long)
}

fn set_octets(soft: &mut SoftCard, file: File, records: &[Vec<u8>]) -> Result<(), ValueError> {
    let length = records.first().map_or(0, Vec::len);
    if !file.has_records() && records.len() > 1 {
        return Err(ValueError::NoRecords(file.name()));
    }
    if file.has_records() && (!(1..=255).contains(&length) || records.len() > 254) {
        return Err(ValueError::Rule("a file has up to 254 records, of 1 to 255 octets"));
    }
    soft.set_records(file, length, &records.concat()).map_err(too_long)
}

fn too_long(_: Error) -> ValueError {
    ValueError::CardFull(SoftCard::ROOM)
}
