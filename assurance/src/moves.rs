//! What the world can do to a UE.

use nas_sim::bench::Site;
use nas_sim::settings::{Settings, UserRequest};
use nas_sim::ue_nas::identity::{CsgId, Lai, Plmn, Rai, Tai};
use nas_sim::ue_nas::{AccessClasses, Cell, Coverage, Domain, Duration, Nmo, ReleaseCause};

pub const HOME: Plmn = Plmn::new(1, 1, 2);
const VISITED: Plmn = Plmn::new(1, 2, 2);

/// The cells. Those whose name has `Abroad` are in a visited PLMN.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    Lte,
    LteNext,
    LteAbroad,
    LteNarrowband,
    LteBarred,
    LteClosed,
    /// In network operation mode I.
    Umts,
    /// In mode II, and in another location area.
    UmtsNext,
    UmtsAbroad,
    UmtsBarred,
    /// In mode I, and in another routing area.
    Gsm,
    GsmAbroad,
}

impl Place {
    pub const ALL: [Self; 12] = {
        use Place::*;
        [
            Lte,
            LteNext,
            LteAbroad,
            LteNarrowband,
            LteBarred,
            LteClosed,
            Umts,
            UmtsNext,
            UmtsAbroad,
            UmtsBarred,
            Gsm,
            GsmAbroad,
        ]
    };

    pub fn cell(self) -> Cell {
        use Place::*;
        let lte = |plmn, tac| Cell::eutran(Tai::new(plmn, tac));
        let area = |plmn, lac, rac| Rai::new(Lai::new(plmn, lac), rac);
        let mut cell = match self {
            Lte => lte(HOME, 1),
            LteNext => lte(HOME, 2),
            LteAbroad => lte(VISITED, 1),
            LteNarrowband => lte(HOME, 3),
            LteBarred | LteClosed => lte(HOME, 4),
            Umts => Cell::utran(area(HOME, 1, 1)),
            UmtsNext => Cell::utran(area(HOME, 2, 1)),
            UmtsAbroad => Cell::utran(area(VISITED, 1, 1)),
            UmtsBarred => Cell::utran(area(HOME, 3, 1)),
            Gsm => Cell::geran(area(HOME, 1, 2)),
            GsmAbroad => Cell::geran(area(VISITED, 2, 1)),
        };
        cell.id = self as u32 + 1;
        cell.t3212 = Duration::from_mins(if cell.lai().is_some() { 60 } else { 0 });
        let ordinary = AccessClasses::from_bits(0x03ff);
        match self {
            Umts | UmtsAbroad | Gsm => cell.nmo = Nmo::I,
            LteNarrowband => cell.coverage = Coverage::Narrowband,
            LteBarred | UmtsBarred => (cell.barred_cs, cell.barred_ps) = (ordinary, ordinary),
            LteClosed => cell.csg = "2".parse::<CsgId>().ok(),
            _ => {}
        }
        cell
    }

    pub fn of(cell: &Cell) -> Option<Self> {
        Self::ALL.into_iter().find(|place| place.cell().id == cell.id)
    }

    pub fn site(self, level: Option<i16>) -> Site {
        let mut cell = self.cell();
        cell.level = level.unwrap_or(cell.level);
        Site { name: format!("{self:?}"), cell, is_on: level.is_some() }
    }

    /// Whether any subscriber may use it.
    pub fn is_open(self) -> bool {
        !matches!(self, Self::LteBarred | Self::LteClosed | Self::UmtsBarred)
    }
}

/// How the network treats a request.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Reply {
    Silence,
    Release,
    /// With this cause, protected only if the connection is secure already.
    Reject(u8),
    /// With this cause, once it has made the connection secure.
    SecureAndReject(u8),
    /// With these fields, where the accept has them.
    Accept(&'static str),
}

/// How an attacker on an LTE connection protects a message.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Forgery {
    Plain,
    WrongMac,
}

/// One thing that happens. Where it cannot, nothing does. Texts are in the scenario language.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Move {
    /// A good network takes its next step in one domain.
    Proceed(Domain),
    /// A good network answers all that is asked, and keeps the connections.
    Serve,
    Answer(Domain, Reply),
    /// For an hour, every request gets this reply.
    Persist(Reply),
    /// A message and its fields, protected as the connection is.
    Send(Domain, &'static str),
    /// A challenge with a wrong MAC.
    FalseChallenge(Domain),
    Forge(Forgery, &'static str),
    /// The last ciphered PDU that the UE took, again.
    Replay,
    Release(Domain, ReleaseCause),
    /// A release with an extended wait time.
    ReleaseAndDefer(Domain),
    /// The next connection request fails.
    Refuse(ReleaseCause),
    Unbar,
    /// Positioning begins or ends on the circuit connection.
    Positioning(bool),
    Undelivered(Domain),
    Page(Domain),
    PageByImsi(Domain),
    /// This cell comes on, and all others go off.
    Only(Place),
    /// This cell comes on as the strongest.
    Also(Place),
    NoCell,
    Handover(Place),
    User(&'static str),
    /// Switches the UE off if it is on, and else on.
    Power,
    /// The power fails and comes back.
    PowerCut,
    /// Takes the USIM out if it is in, and else puts it in.
    Usim,
    /// Time passes up to the next deadline.
    Expire,
    /// So many seconds pass, or fewer if a deadline comes first.
    Wait(u32),
}

/// The `name=value` words of one of our constant texts.
pub fn pairs(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text.split_whitespace().filter_map(|word| word.split_once('='))
}

pub fn with_settings<T: Settings>(mut target: T, text: &str) -> T {
    for (name, value) in pairs(text) {
        target.set(name, value).expect("the constant texts are valid");
    }
    target
}

pub fn first_word(text: &str) -> &str {
    text.split(' ').next().unwrap_or_default()
}

pub fn user_request(text: &str) -> UserRequest {
    with_settings(UserRequest::named(first_word(text)).expect("a known request"), text)
}
