//! What lies between the UEs and a core. UEs are known by their place in the fleet.

use std::io;
use std::time::Duration;

use ue_nas::{
    Cell, Domain, Establishment, Paging, RadioEvent, RadioRequest, Release, ReleaseCause,
};

/// A PDU on its way to the core.
#[derive(Clone, Debug)]
pub struct Uplink {
    /// Its octets.
    pub pdu: Vec<u8>,
    /// The cell it is sent in.
    pub cell: Cell,
    /// The connection to set up for it, if there is none.
    pub establishment: Option<Establishment>,
}

/// What a radio network has to say.
#[derive(Clone, Debug, PartialEq)]
pub enum Event {
    /// News for one UE.
    Radio(usize, RadioEvent),
    /// A PDU for one UE.
    Downlink(usize, Vec<u8>),
    /// A paging record, which all UEs hear.
    Paged(Paging),
    /// A line for the ladder, about one UE or none.
    Note(Option<usize>, String),
    /// The same, when something is wrong.
    Warning(Option<usize>, String),
}

impl Event {
    /// The end of a UE's connection.
    pub fn released(ue: usize, domain: Domain, cause: ReleaseCause) -> Self {
        Self::Radio(ue, RadioEvent::Released(domain, Release::new(cause)))
    }
}

/// A stand-in for a radio network, with a link to a core.
pub trait RadioNetwork {
    /// Carries a PDU to the core.
    fn send(&mut self, ue: usize, uplink: Uplink);

    /// Takes any other request of a UE.
    fn request(&mut self, ue: usize, request: RadioRequest);

    /// What has happened. If nothing has, it waits up to `patience` for the core. An error means
    /// that the link cannot work, now or later.
    fn poll(&mut self, patience: Duration) -> io::Result<Vec<Event>>;
}
