//! A UE with its USIM, storage and cell.

use ue_nas::identity::Imsi;
use ue_nas::security::SoftUsim;
use ue_nas::{Cell, Config, Instant, Ue};

/// A UE with its USIM, storage and cell.
#[derive(Clone, Debug)]
pub struct Phone {
    /// The UE.
    pub ue: Ue,
    /// Its subscriber.
    pub imsi: Imsi,
    /// Its USIM's authentication application.
    pub usim: SoftUsim,
    /// The one cell in its reach.
    pub cell: Cell,
    /// The last record it stored.
    pub record: Option<Vec<u8>>,
    /// Whether its USIM took the last challenge for a forgery.
    pub(super) saw_mac_failure: bool,
    pub(super) barred_until: Option<Instant>,
    /// The earlier of that and the UE's next deadline.
    pub(super) deadline: Option<Instant>,
}

impl Phone {
    /// One that has never been switched on.
    pub fn new(config: Config, imsi: Imsi, usim: SoftUsim, cell: Cell) -> Self {
        let (record, barred_until, deadline) = (None, None, None);
        let ue = Ue::new(config);
        Self { ue, imsi, usim, cell, record, saw_mac_failure: false, barred_until, deadline }
    }
}
