//! A card with EF EPSNSC, whose writes take their time and can fail.

use ue_nas::identity::Imsi;
use ue_nas::{KeyFile, UsimContext, UsimData};

/// How a write ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Health {
    #[default]
    Sound,
    /// It fails, and leaves the file as it was.
    Refusing,
    /// It reaches the file, but the host cannot tell.
    Mute,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Write {
    #[default]
    None,
    Asked(Option<UsimContext>),
    Ended(bool),
}

#[derive(Default)]
pub struct Card {
    /// Whether the host tells the UE of the file.
    pub has_file: bool,
    pub context: Option<UsimContext>,
    pub health: Health,
    pub writes: usize,
    write: Write,
}

impl Card {
    /// Its files, of which `context` is a copy. A write that was under way is lost.
    pub fn read<'a>(&mut self, context: &'a Option<UsimContext>) -> UsimData<'a> {
        self.write = Write::None;
        let mut data = UsimData::new(Imsi::new("001010123456789").unwrap());
        if self.has_file {
            data.eps_context = context.as_ref().map_or(KeyFile::Invalid, KeyFile::Valid);
        }
        data
    }

    pub fn ask(&mut self, context: Option<&UsimContext>) {
        assert_eq!(self.write, Write::None, "two writes at once");
        self.write = Write::Asked(context.copied());
        self.writes += 1;
    }

    /// Carries out the write that was asked for, if there is one.
    pub fn write(&mut self) -> bool {
        let Write::Asked(context) = self.write else { return false };
        if self.health != Health::Refusing {
            self.context = context;
        }
        self.write = Write::Ended(self.health == Health::Sound);
        true
    }

    /// What the UE is to be told of a write that has ended.
    pub fn take_result(&mut self) -> Option<bool> {
        let Write::Ended(written) = self.write else { return None };
        self.write = Write::None;
        Some(written)
    }
}
