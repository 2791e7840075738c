//! The events of each kind. A choice is made into an input only when its turn comes, so that it still
//! fits when a story loses the events before it.

use nas_core::host::{
    Cell, CmService, Domain, Mode, Paging, PagingIdentity, RadioEvent, Rat, Release, ReleaseCause,
    Request,
};
use nas_core::identity::Tmsi;
use nas_core::machine::{Event, Need, Signal};
use nas_core::security::AuthenticationResult;
use nas_timers::Duration;

use crate::cells::*;
use crate::mobility::{Entity, Situation};
use crate::network::{self, CHALLENGE, CONGESTION, Grant, Procedure};
use crate::{Input, Kind, USIM};

/// The causes of a reject. The first starts only the abnormal case, and the last is unassigned.
const CAUSES: [u8; 20] =
    [17, 3, 2, 4, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, CONGESTION, 25, 35, 40, 111, 77];
/// The causes for the circuit half of a combined procedure. After the first two the UE tries again.
const PACKET_ONLY_CAUSES: [u8; 3] = [16, 17, 2];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    Expire,
    Wait(Duration),
    Accept(Grant),
    Reject {
        cause: u8,
        is_protected: bool,
    },
    Command {
        text: &'static str,
        is_protected: bool,
    },
    UnknownMessage,
    Challenge,
    /// LTE: the next message on the way to keys.
    GiveKeys,
    Authenticated,
    MacFailure,
    SynchFailure,
    Connection(RadioEvent),
    Paging {
        domain: Domain,
        by_imsi: bool,
    },
    Cell(Option<Cell>),
    Request(Request<'static>),
    /// Session management has a request of the user's to send.
    SessionRequest,
    Power {
        on: bool,
    },
    Usim {
        inserted: bool,
    },
}

impl Choice {
    /// Those of a kind that can happen here, the plainest first. One may stand twice, to come more
    /// often.
    pub fn all(kind: Kind, at: &Situation<'_>) -> Vec<Self> {
        if kind.odds(at) == 0 {
            return vec![];
        }
        match kind {
            Kind::Time => times(at),
            Kind::Accept => accepts(at),
            Kind::Reject => rejects(),
            Kind::Command => commands(at),
            Kind::Authentication if at.awaits_usim => {
                [&[Self::Authenticated; 6][..], &[Self::MacFailure, Self::SynchFailure]].concat()
            }
            Kind::Authentication if network::has_keys_to_give(at) => vec![Self::GiveKeys],
            Kind::Authentication => vec![Self::Challenge],
            Kind::Connection => connection_events(at).into_iter().map(Self::Connection).collect(),
            Kind::Paging => pagings(at),
            Kind::Cell => cells(at).into_iter().map(Self::Cell).collect(),
            Kind::Request => requests(at),
            Kind::Power => vec![Self::Power { on: !at.facts.is_switched_on() }],
            Kind::Usim => vec![Self::Usim { inserted: at.facts.imsi().is_none() }],
            Kind::Own => vec![],
        }
    }

    pub fn kind(self) -> Kind {
        match self {
            Self::Expire | Self::Wait(_) => Kind::Time,
            Self::Accept(_) => Kind::Accept,
            Self::Reject { .. } => Kind::Reject,
            Self::Command { .. } | Self::UnknownMessage => Kind::Command,
            Self::Challenge
            | Self::GiveKeys
            | Self::Authenticated
            | Self::MacFailure
            | Self::SynchFailure => Kind::Authentication,
            Self::Connection(_) => Kind::Connection,
            Self::Paging { .. } => Kind::Paging,
            Self::Cell(_) => Kind::Cell,
            Self::Request(_) | Self::SessionRequest => Kind::Request,
            Self::Power { .. } => Kind::Power,
            Self::Usim { .. } => Kind::Usim,
        }
    }

    /// The input that it stands for here, if it can happen here.
    pub fn input(self, at: &Situation<'_>) -> Option<Input> {
        if !Self::all(self.kind(), at).contains(&self) {
            return None;
        }
        let authenticated = |result| Input::authenticated(CHALLENGE, result);
        let input = match self {
            Self::Expire => Input::from(Event::Wake).after(at.next_deadline? - at.now),
            Self::Wait(time) => Input::from(Event::Wake).after(time),
            Self::Accept(grant) => network::accept(at, grant)?,
            Self::Reject { cause, is_protected } => network::reject(at, cause, is_protected)?,
            Self::Command { text, is_protected } => network::say(at, text, is_protected),
            Self::UnknownMessage => network::unknown_message(at),
            Self::Challenge => network::challenge(at),
            Self::GiveKeys => network::give_keys(at)?,
            Self::Authenticated => network::usim_response()?,
            Self::MacFailure => authenticated(AuthenticationResult::MacFailure),
            Self::SynchFailure => {
                authenticated(AuthenticationResult::SynchFailure { auts: [0x55; 14] })
            }
            Self::Connection(event) => event.into(),
            Self::Paging { domain, by_imsi: true } => {
                RadioEvent::Paged(Paging::new(domain, PagingIdentity::Imsi(at.facts.imsi()?)))
                    .into()
            }
            Self::Paging { domain, by_imsi: false } => {
                RadioEvent::Paged(Paging::new(domain, PagingIdentity::Tmsi(tmsi(at)?))).into()
            }
            Self::Cell(cell) => cell.map_or(RadioEvent::NoCell, RadioEvent::Camped).into(),
            Self::Request(request) => request.into(),
            Self::SessionRequest => Event::Signal(Signal::ConnectionWanted(Need::default())).into(),
            Self::Power { on: true } => Event::PowerOn.into(),
            Self::Power { on: false } => Event::PowerOff.into(),
            Self::Usim { inserted: true } => Event::UsimInserted(&USIM).into(),
            Self::Usim { inserted: false } => Event::UsimRemoved.into(),
        };
        Some(input.of_kind(self.kind()))
    }
}

fn times(at: &Situation<'_>) -> Vec<Choice> {
    let mut times = if at.next_deadline.is_some() { vec![Choice::Expire; 6] } else { vec![] };
    times.extend([1, 60, 3600].map(|seconds| Choice::Wait(Duration::from_secs(seconds))));
    times
}

fn accepts(at: &Situation<'_>) -> Vec<Choice> {
    let mut grants = vec![Grant::All; 4];
    let registers = matches!(network::asked(at), Some(Procedure::Attach | Procedure::Update));
    if registers && at.is_combined {
        grants.extend(PACKET_ONLY_CAUSES.map(Grant::PacketOnly));
    }
    grants.into_iter().map(Choice::Accept).collect()
}

fn rejects() -> Vec<Choice> {
    let with = |is_protected| CAUSES.map(|cause| Choice::Reject { cause, is_protected });
    [with(true), with(false)].concat()
}

fn commands(at: &Situation<'_>) -> Vec<Choice> {
    let mut commands = vec![];
    for is_protected in [true, false] {
        let texts = network::commands(at.entity).iter();
        commands.extend(texts.map(|text| Choice::Command { text, is_protected }));
    }
    commands.push(Choice::UnknownMessage);
    commands
}

fn connection_events(at: &Situation<'_>) -> Vec<RadioEvent> {
    use ReleaseCause::*;
    let domain = at.domain();
    let released = |cause| RadioEvent::Released(domain, Release::new(cause));
    let mut deferred = Release::new(Normal);
    deferred.extended_wait = Some(Duration::from_mins(5));
    let deferred = RadioEvent::Released(domain, deferred);

    let mut events = vec![];
    if at.awaits_connection() {
        events.extend([RadioEvent::Established(domain); 6]);
        events.extend([released(RandomAccessFailed), released(Barred), deferred]);
    } else if at.is_connected() {
        events.extend([released(Normal); 4]);
        events.extend([released(Failure); 2]);
        events.extend([deferred, RadioEvent::DeliveryFailed(domain)]);
        if at.entity == Entity::Emm {
            events.push(released(LoadBalancing));
        } else if !at.facts.has_integrity(domain) {
            events.push(RadioEvent::SecurityStarted(domain));
        }
        if at.entity == Entity::Mm {
            events.extend([true, true, false].map(RadioEvent::Positioning));
        }
    } else if at.hears_network() {
        events.extend([released(Failure), released(Barred), RadioEvent::CellUpdateWanted]);
    }
    if at.facts.is_access_refused(domain) {
        events.push(RadioEvent::BarringLifted(domain));
    }
    events
}

/// The identity by which the network pages this machine.
fn tmsi(at: &Situation<'_>) -> Option<Tmsi> {
    match at.entity {
        Entity::Emm => at.facts.eps_location().guti.map(|guti| guti.m_tmsi()),
        Entity::Gmm => at.facts.gprs_location().ptmsi,
        Entity::Mm => at.facts.cs_location().tmsi,
    }
}

fn pagings(at: &Situation<'_>) -> Vec<Choice> {
    let mut domains = vec![at.domain()];
    if at.entity == Entity::Emm && at.facts.config().mode == Mode::CsPs {
        domains.push(Domain::Cs);
    }
    let ways: &[bool] = if tmsi(at).is_some() { &[false, false, true] } else { &[true] };
    let both = |domain| ways.iter().map(move |&by_imsi| Choice::Paging { domain, by_imsi });
    domains.into_iter().flat_map(both).collect()
}

fn cells(at: &Situation<'_>) -> Vec<Option<Cell>> {
    let own: &[Cell] = match at.entity {
        Entity::Emm => &[LTE, LTE, LTE_NEXT, LTE_ABROAD, LTE_BARRED, LTE_CLOSED, LTE_NARROWBAND],
        _ => &[UMTS, UMTS, UMTS_NEXT, UMTS_ABROAD, UMTS_BARRED, GSM, GSM_ABROAD],
    };
    let of_another_system = if at.entity == Entity::Emm { UMTS } else { LTE };
    let here = at.facts.cell().copied();
    let mut cells: Vec<_> = own.iter().copied().chain([of_another_system]).map(Some).collect();
    // With a connection, a new cell is a handover, which stays within one kind of radio.
    if at.is_connected() {
        let radio = |cell: &Option<Cell>| cell.map(|cell| (cell.rat, cell.coverage));
        cells.retain(|cell| !at.awaits_connection() && radio(cell) == radio(&here));
    }
    cells.push(None);
    cells.retain(|cell| *cell != here);
    cells
}

fn requests(at: &Situation<'_>) -> Vec<Choice> {
    use CmService::*;
    let mut requests = vec![Request::Detach, Request::Attach];
    if at.entity == Entity::Mm {
        requests.extend([Call, Call, Call, Sms, Sms, EmergencyCall].map(Request::Open));
        requests.extend([Call, Sms, EmergencyCall].map(Request::Close));
        if at.state == "MM-CONNECTION-ACTIVE" {
            requests.extend([Request::AllowReestablishment(true), Request::Open(Sms)].repeat(8));
        }
        return requests.into_iter().map(Choice::Request).collect();
    }
    requests.extend([Request::DataPending, Request::DataPending]);
    requests.extend([Request::Open(Sms), Request::Close(Sms)]);
    if at.facts.config().mode == Mode::CsPs {
        requests.extend([Request::DetachFrom(Domain::Cs); 3]);
        if at.is_on(Rat::Eutran) {
            requests.extend([Request::Open(Call), Request::Close(Call)]);
        }
    }
    requests.into_iter().map(Choice::Request).chain([Choice::SessionRequest]).collect()
}
