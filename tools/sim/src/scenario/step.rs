//! A scenario as it is run: loops unrolled, preambles in place, and every name checked.

use nas_card::soft::{Fault, Target};
use nas_core::fields::DrxTimes;
use ue_nas::*;

use super::check::Check;
use super::pattern::Pattern;
use super::source::Place;
use crate::bench::{RecordState, Site};
use crate::network::{ChallengeKind, Sealing};
use crate::settings::UserRequest;

#[derive(Clone, Debug)]
pub struct Step {
    pub origin: Origin,
    pub action: Action,
}

/// Where a step was written.
#[derive(Clone, Debug)]
pub struct Origin {
    pub place: Place,
    /// The `use` lines that led there, outermost first.
    pub callers: Vec<Place>,
    /// The last label in the scenario itself.
    pub label: Option<String>,
}

/// Settings by name, already found valid.
pub type Assignments = Vec<(String, String)>;

#[derive(Clone, Debug)]
pub enum Action {
    /// Shows a line of the scenario in the ladder, with its own label.
    Announce(Option<String>, String),
    /// Notes the time and the last downlink PDU under a label.
    Mark(String),
    Stimulus(Stimulus),
    Test(Test),
    Wait(Moment),
    /// No uplink in this domain, or in any, until then.
    Silence(Moment, Option<Domain>),
    If(Test, Vec<Step>, Vec<Step>),
    Together(Vec<Step>),
}

/// Something done to the UE.
#[derive(Clone, Debug)]
pub enum Stimulus {
    Configure(Assignments),
    /// Changes the card, or with `true` starts from a new one.
    Usim(Assignments, bool),
    UsimSlot(bool),
    /// Changes the card's files while it stays in.
    Refresh(Assignments),
    /// The card comes out during a command, after so many others of its kind.
    Pull(Target, u32, Fault),
    Steer(Vec<ue_nas::PreferredPlmn>),
    /// So many of the next challenges get a card error.
    CardErrors(u8),
    PowerOn {
        record: RecordState,
        knows_time_off: bool,
    },
    PowerOff,
    PowerCut,
    Suspend,
    Resume,
    Cells(Vec<CellChange>),
    /// With its `extended-drx`, if that is written as times.
    User(Box<UserRequest>, Option<DrxTimes>),
    Send(Box<Send>),
    /// The PDU sent last, or last by the labelled step.
    Replay(Option<String>),
    Release(Option<Domain>, Release),
    /// A release that sends the UE to a cell. It may come without AS security.
    Redirect {
        target: Site,
        release: Release,
        is_unsecured: bool,
    },
    Refuse(Release),
    /// A release that suspends the connection.
    SuspendConnection(Release),
    /// The radio layer discards the suspended connection.
    DiscardConnection,
    /// The network answers the next resume with a new connection.
    FallBack,
    /// The last uplink message may be lost on the way, and the NAS keys mapped for the new system.
    Handover {
        change: CellChange,
        loses_uplink: bool,
        maps_keys: bool,
    },
    Page {
        domain: Domain,
        identity: Option<PagingIdentity>,
        cause: Option<EstablishmentCause>,
        cell: Option<String>,
    },
    Llc(ue_nas::RadioEvent),
    Integrity(Option<Domain>),
    Undelivered(Option<Domain>),
    Unbar(Option<Domain>),
    Unresumed,
    Positioning(bool),
    KeysExpired(Option<Domain>),
    /// Re-establishment, in the cell with this identity.
    Reestablish(u32),
    /// With the identities of the bearers that have one, if they are named.
    Bearers(Option<u16>),
}

#[derive(Clone, Debug)]
pub struct CellChange {
    /// The cell to start from, if there is none of its name or `is_new` is set.
    pub site: Site,
    pub is_new: bool,
    pub settings: Assignments,
}

#[derive(Clone, Debug)]
pub struct Send {
    pub content: Content,
    pub sealing: Sealing,
    pub challenge: ChallengeKind,
    pub appended: Vec<u8>,
    pub truncated: Option<usize>,
    /// Whether to deliver it though there is no connection.
    pub is_unconnected: bool,
}

#[derive(Clone, Debug)]
pub enum Content {
    Message(Pattern),
    /// The octets of a plain message.
    Raw(Vec<u8>),
    /// The octets on the air.
    Pdu(Vec<u8>),
}

/// Something that holds or does not.
#[derive(Clone, Debug)]
pub enum Test {
    Expect(Box<Expect>),
    /// So many such messages in the time.
    Tally(Box<Expect>, Bounds),
    /// The last uplink message of this kind.
    Last(Pattern),
    Check(Vec<Check>),
    /// An output with these words.
    Observe(Vec<String>, Window),
    ObserveNo(Vec<String>),
}

#[derive(Clone, Debug)]
pub struct Expect {
    pub content: Content,
    pub window: Window,
    /// What must hold of how it came: `cell`, `header`, `count` or `establishment`.
    pub envelope: Vec<Wanted>,
}

#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    pub least: usize,
    pub most: Option<usize>,
}

/// The values that something may have, or with `is_negated` may not.
#[derive(Clone, Debug)]
pub struct Wanted {
    pub name: String,
    pub values: Vec<String>,
    pub is_negated: bool,
    /// The values as the scenario has them.
    pub written: String,
    pub place: Place,
}

/// A time from now, or from a label.
#[derive(Clone, Debug, Default)]
pub struct Moment {
    pub length: Duration,
    pub from: Option<String>,
}

/// When something may happen. The default is by now.
#[derive(Clone, Debug, Default)]
pub struct Window {
    /// Counted from the same time as `latest`.
    pub earliest: Option<Duration>,
    pub latest: Moment,
}
