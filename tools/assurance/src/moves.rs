//! What the world can do to a UE.

use std::sync::LazyLock;

use nas_sim::settings::{Settings, UserRequest};
use nas_sim::ue_nas::{Domain, ReleaseCause};

use crate::cards::{Filling, List};
use crate::places::Place;

/// What the value `long` stands for: with its headers, just under 400 octets.
static LONG: LazyLock<String> = LazyLock::new(|| format!("0x{}", "5a".repeat(380)));

/// How the network treats a request.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Reply {
    Silence,
    Release,
    /// With this cause, protected only if the connection is secure already.
    Reject(u8),
    /// With this cause, once it has made the connection secure.
    SecureAndReject(u8),
    /// The same, with these fields where the reject has them.
    RejectWith(u8, &'static str),
    /// With this ESM or SM cause and these fields, also in an LTE attach. The rest is accepted.
    RejectSession(u8, &'static str),
    /// With these fields, where the accept has them.
    Accept(&'static str),
}

/// What the network does after each reply.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sequel {
    /// It keeps the connection.
    Stay,
    Release(ReleaseCause),
    /// It sends this message, and releases the connection unless that draws a request.
    Send(&'static str),
    /// No reply comes, since the radio layer reports that the request was not delivered.
    Undelivered,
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
    /// Every request gets this reply at once, for as long as the next comes at once.
    Insist(Reply, Sequel),
    /// The UE is taken to each open cell in turn, and gets this reply in each.
    Tour(Reply),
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
    /// The next connection request fails, and a suspended connection stays so.
    RefuseAndStaySuspended(ReleaseCause),
    /// The network answers the next resume with a new connection.
    FallBack,
    /// The radio layer discards the suspended connection.
    DiscardSuspended,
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
    /// The cells of all foreign networks and closed groups come on, and all others go off.
    Crowd,
    NoCell,
    Handover(Place),
    User(&'static str),
    /// The user asks so many times, with the number of each in place of `#`.
    Burst(&'static str, u8),
    /// The UE is switched off, given these settings, and switched on.
    Configure(&'static str),
    /// The card is taken out, given these settings, and put in.
    Card(&'static str),
    /// The same, for a list of this length.
    CardList(List, u16, Filling),
    /// The host starts again, with a work buffer of so many octets.
    WorkBuffer(usize),
    /// The host sleeps through the next deadline, until this happens.
    Late(&'static Move),
    /// Switches the UE off if it is on, and else on.
    Power,
    /// The power fails and comes back.
    PowerCut,
    /// If it is at rest, the UE is suspended and resumed.
    DeepSleep,
    /// The power fails, and comes back where the UE was first switched on.
    Restart,
    /// Takes the USIM out if it is in, and else puts it in.
    Usim,
    /// Time passes up to the next deadline.
    Expire,
    /// So many seconds pass, or fewer if a deadline comes first.
    Wait(u32),
}

/// The `name=value` words of one of our constant texts.
pub fn pairs(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let pairs = text.split_whitespace().filter_map(|word| word.split_once('='));
    pairs.map(|(name, value)| (name, if value == "long" { &LONG[..] } else { value }))
}

pub fn with_settings<T: Settings>(mut target: T, text: &str) -> T {
    for (name, value) in pairs(text) {
        target.set(name, value).unwrap_or_else(|why| panic!("the constant text `{text}`: {why}"));
    }
    target
}

pub fn first_word(text: &str) -> &str {
    text.split(' ').next().unwrap_or_default()
}

pub fn user_request(text: &str) -> UserRequest {
    with_settings(UserRequest::named(first_word(text)).expect("a known request"), text)
}
