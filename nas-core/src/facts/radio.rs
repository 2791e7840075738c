//! What the radio layer has reported: the cell, and each domain's connection.

use super::{Changes, Facts, GSM_UMTS, System};
use crate::host::Rats;
use crate::host::{Cell, Domain, Rat};
use crate::identity::{Plmn, Tai};
use crate::runtime::sleep::{Fault, Persist, Tape};

/// The state of a domain's signalling connection. GPRS in 2G has none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Connection {
    /// There is none.
    Idle,
    /// An initial message has asked for one.
    Establishing,
    /// It is up.
    Connected,
}

/// One domain's way to the network.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Link {
    connection: Connection,
    /// 3G: integrity protection is on for this connection.
    integrity: bool,
    /// This connection began on another cell.
    handed_over: bool,
    refused: Option<Refusal>,
}

/// Why no access is tried on this cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Refusal {
    /// The radio layer has reported it as barred.
    Barred,
    /// Its network has failed authentication, and the radio layer has yet to leave it.
    FalseNetwork,
}

impl Link {
    const IDLE: Self =
        Self { connection: Connection::Idle, integrity: false, handed_over: false, refused: None };
}

/// How the UE stands to the last cell that it was given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Camping {
    /// It has had none since switch-on.
    NotYet,
    OnLastCell,
    OutOfCoverage,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[repr(C)] // The nearest fields take the least flash to reach.
pub(super) struct Radio {
    ps: Link,
    cs: Link,
    camping: Camping,
    last_cell: Cell,
    #[cfg(feature = "gsm-umts")]
    cell_before_last: Option<Cell>,
}

/// Stands for the last cell until there is one.
const BLANK: Cell = Cell::eutran(Tai::from_octets([0; 5]));

impl Radio {
    pub const NO_CELL: Self = Self {
        ps: Link::IDLE,
        cs: Link::IDLE,
        camping: Camping::NotYet,
        last_cell: BLANK,
        #[cfg(feature = "gsm-umts")]
        cell_before_last: None,
    };

    #[inline]
    fn link(&self, domain: Domain) -> &Link {
        match domain {
            Domain::Cs => &self.cs,
            Domain::Ps => &self.ps,
        }
    }

    fn link_mut(&mut self, domain: Domain) -> &mut Link {
        match domain {
            Domain::Cs => &mut self.cs,
            Domain::Ps => &mut self.ps,
        }
    }

    #[inline]
    fn cell(&self) -> Option<&Cell> {
        if self.camping == Camping::OnLastCell { Some(&self.last_cell) } else { None }
    }

    #[inline]
    fn last_cell(&self) -> Option<&Cell> {
        if self.camping == Camping::NotYet { None } else { Some(&self.last_cell) }
    }

    /// Without 2G and 3G, it is known only while there is no cell.
    fn previous_cell(&self) -> Option<&Cell> {
        match self.camping {
            #[cfg(feature = "gsm-umts")]
            Camping::OnLastCell => self.cell_before_last.as_ref(),
            Camping::OutOfCoverage => Some(&self.last_cell),
            _ => None,
        }
    }

    fn set_cell(&mut self, cell: Option<&Cell>) {
        // Not `copied`: an unoptimised build would fill the unused room of `None` from the stack,
        // where a key may just have been.
        #[cfg(feature = "gsm-umts")]
        match self.last_cell() {
            Some(&last) if cell.is_some() => self.cell_before_last = Some(last),
            _ => self.cell_before_last = None,
        }
        if let Some(cell) = cell {
            self.last_cell = *cell;
            self.camping = Camping::OnLastCell;
        } else if self.camping == Camping::OnLastCell {
            self.camping = Camping::OutOfCoverage;
        }
    }

    fn forget_cells(&mut self) {
        self.set_cell(None);
        self.last_cell = BLANK;
        self.camping = Camping::NotYet;
    }
}

/// The cell.
impl Facts {
    /// The cell the UE is on.
    #[inline]
    pub fn cell(&self) -> Option<&Cell> {
        self.radio.cell()
    }

    /// That cell, if this system's protocol runs on it.
    #[inline]
    pub fn cell_of(&self, system: System) -> Option<&Cell> {
        if system.runs_on(self.rat()?) { self.cell() } else { None }
    }

    /// The cell it was on before that one was reported, across any time without coverage.
    #[cfg(feature = "gsm-umts")]
    #[inline]
    pub fn previous_cell(&self) -> Option<&Cell> {
        self.radio.previous_cell()
    }

    /// The cell the UE is on, or else the last one.
    #[inline]
    pub fn last_cell(&self) -> Option<&Cell> {
        self.radio.last_cell()
    }

    /// The technology of the cell. A build without 2G and 3G is never on one of theirs.
    #[inline]
    pub fn rat(&self) -> Option<Rat> {
        self.cell().map(|cell| if GSM_UMTS { cell.rat } else { Rat::Eutran })
    }

    /// The PLMN of the cell.
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn plmn(&self) -> Option<Plmn> {
        self.cell().map(|cell| cell.plmn)
    }

    pub(crate) fn camp(&mut self, cell: Option<&Cell>) {
        let radio = &mut self.radio;
        let is_same = match (radio.cell(), cell) {
            (Some(old), Some(new)) => old.is_same_as(new),
            (old, new) => old.is_none() && new.is_none(),
        };
        if !is_same {
            radio.ps.handed_over = radio.ps.connection == Connection::Connected;
            radio.ps.refused = None;
            radio.cs.refused = None;
        }
        // TS 24.008 4.3.2.7a: back in 3G, it has to be started again.
        if GSM_UMTS && cell.is_some_and(|cell| cell.rat == Rat::Geran) {
            radio.cs.integrity = false;
        }
        radio.set_cell(cell);
        self.changes.note(Changes::NONE);
    }

    /// The UE knows of no cell, and no machine is told.
    pub fn forget_cells(&mut self) {
        self.radio.forget_cells();
    }
}

/// The connections.
impl Facts {
    /// The state of the domain's signalling connection.
    #[inline]
    pub fn connection(&self, domain: Domain) -> Connection {
        if GSM_UMTS || domain == Domain::Ps {
            self.radio.link(domain).connection
        } else {
            Connection::Idle
        }
    }

    /// Whether the domain has a connection, or is setting one up.
    #[inline]
    pub fn is_connected(&self, domain: Domain) -> bool {
        self.connection(domain) != Connection::Idle
    }

    /// Whether neither domain has a connection, or is asking for one.
    #[inline]
    pub fn is_idle(&self) -> bool {
        !self.is_connected(Domain::Ps) && !self.is_connected(Domain::Cs)
    }

    /// 3G: whether integrity protection is on for the domain's connection.
    #[inline]
    pub fn has_integrity(&self, domain: Domain) -> bool {
        GSM_UMTS && self.radio.link(domain).integrity
    }

    /// Whether the packet connection began on another cell.
    #[inline]
    pub fn is_handed_over(&self) -> bool {
        self.radio.ps.handed_over
    }

    /// Whether the radio layer has reported access as barred on this cell, or is to bar the cell.
    #[inline]
    pub fn is_access_refused(&self, domain: Domain) -> bool {
        self.radio.link(domain).refused.is_some()
    }

    /// Whether the radio layer has reported access as barred on this cell.
    #[inline]
    pub fn is_reported_barred(&self, domain: Domain) -> bool {
        self.radio.link(domain).refused == Some(Refusal::Barred)
    }

    pub(crate) fn ask_for_connection(&mut self, domain: Domain) {
        self.changes.set(&mut self.radio.link_mut(domain).connection, Connection::Establishing);
    }

    /// The connection that was asked for is up, by the radio layer's word or the network's.
    pub fn confirm_connection(&mut self, domain: Domain) {
        if self.is_connected(domain) {
            self.changes.set(&mut self.radio.link_mut(domain).connection, Connection::Connected);
        }
    }

    /// 3G: integrity protection has started on the domain's connection.
    pub fn start_integrity(&mut self, domain: Domain) {
        if GSM_UMTS {
            let protected = self.rat() == Some(Rat::Utran) && self.is_connected(domain);
            self.changes.set(&mut self.radio.link_mut(domain).integrity, protected);
        }
    }

    pub(crate) fn end_connection(&mut self, domain: Domain) {
        let link = self.radio.link_mut(domain);
        *link = Link { refused: link.refused, ..Link::IDLE };
        self.changes.note(Changes::NONE);
    }

    /// No access is to be tried on this cell, until the radio layer says otherwise.
    pub(crate) fn refuse_access(&mut self, domain: Domain) {
        self.changes.set(&mut self.radio.link_mut(domain).refused, Some(Refusal::Barred));
    }

    /// Nothing that is owed may start, in either domain, before the radio layer has left this cell.
    pub(crate) fn shun_cell(&mut self) {
        self.radio.ps.refused = Some(Refusal::FalseNetwork);
        self.radio.cs.refused = Some(Refusal::FalseNetwork);
        self.changes.note(Changes::NONE);
    }

    /// The radio layer's last refusal no longer holds back a request.
    pub fn retry_access(&mut self, domain: Domain) {
        self.changes.set(&mut self.radio.link_mut(domain).refused, None);
    }
}

// A radio layer that starts afresh would never lift a refusal, so it is left to refuse again.
impl Persist for Radio {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        tape.require_at_rest(
            self.ps.connection == Connection::Idle && self.cs.connection == Connection::Idle,
        );
        tape.group(&mut |tape| {
            let cell = tape.value(self.cell().copied());
            tape.require(cell.is_none_or(|it| Rats::BUILT.contains(it.rat)), Fault::Mismatch);
            let previous = tape.value(self.previous_cell().copied());
            if tape.is_loading() {
                self.forget_cells();
                self.set_cell(previous.as_ref());
                self.set_cell(cell.as_ref());
            }
        });
    }
}
