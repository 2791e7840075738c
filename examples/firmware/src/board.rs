//! What keeps its state while the processor is off: the card, the flash, the clock and the network.

use heapless::Vec;
use nas_card::soft::SoftCard;
use ue_nas::identity::Imsi;
use ue_nas::security::SoftUsim;
use ue_nas::{Duration, EpsLocation, KeyFile, MAX_RECORD, UsimData};

use crate::exit;
use crate::tower::Tower;

/// Enough for a sleep record with a few bearers. `MAX_SLEEP_RECORD` is enough for any.
pub const SLEEP_RECORD: usize = 512;

const IMSI: Imsi = Imsi::new("001010123456789").unwrap();

pub struct Board {
    pub tower: Tower,
    pub card: SoftCard,
    /// The stored records, in flash.
    pub slots: [Vec<u8, MAX_RECORD>; 2],
    /// In retention RAM.
    pub sleep_record: Vec<u8, SLEEP_RECORD>,
    /// How long RAM was off the last time.
    pub time_asleep: Duration,
    /// How often it has been off.
    pub sleeps: u32,
}

impl Board {
    /// With empty flash, and a test USIM that the tower knows.
    pub fn from_factory() -> Self {
        let tower = Tower::new();
        let mut files = UsimData::new(IMSI);
        files.mnc_digits = 2;
        files.test_usim = true;
        files.eps = Some(EpsLocation::default());
        files.eps_context = KeyFile::Invalid;
        let Ok(card) = SoftCard::new(SoftUsim::new(tower.credentials), &files) else { exit(false) };
        Self {
            card,
            tower,
            slots: [Vec::new(), Vec::new()],
            sleep_record: Vec::new(),
            time_asleep: Duration::ZERO,
            sleeps: 0,
        }
    }
}
