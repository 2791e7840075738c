//! What the user can ask for by name. A new request is one line in [`REQUESTS`].

use ue_nas::identity::{CsgId, Plmn};
use ue_nas::ie::{EpsQos, GenericContainerType, Ie, Qos, ReleaseAssistance, Tft};
use ue_nas::{CmService, Csg, Domain, Flow, PowerSaving, Profile, Request, UserData};

use super::value::{Octets, TftOctets};
use super::{Settings, Slots};
use crate::error::ValueError;
use crate::{names, text};

/// Makes the request, which may borrow from the maker, and passes it on.
type Make = fn(&Arguments, &mut dyn FnMut(Request<'_>));

/// Each request's name and the arguments it takes, of which those that end in `!` are needed.
/// `profile` and `power-saving` stand for all the settings of those types.
const REQUESTS: &[(&str, (&[&str], Make))] = &[
    (
        "attach",
        (&["domain"], |with, ask| ask(with.domain.map_or(Request::Attach, Request::AttachTo))),
    ),
    (
        "detach",
        (&["domain"], |with, ask| ask(with.domain.map_or(Request::Detach, Request::DetachFrom))),
    ),
    ("select-automatically", (&[], |_, ask| ask(Request::SelectAutomatically))),
    ("select-manually", (&["plmn!"], |with, ask| ask(Request::SelectManually(with.plmn)))),
    (
        "select-csg",
        (&["csg!", "plmn!"], |with, ask| {
            ask(Request::SelectCsg(Csg { plmn: with.plmn, id: with.csg }))
        }),
    ),
    ("connect", (&["profile"], |with, ask| ask(Request::Connect(&with.profile)))),
    ("disconnect", (&["apn"], |with, ask| ask(Request::Disconnect(&with.profile.apn)))),
    ("allocate-bearer", (FLOW, |with, ask| ask(Request::AllocateBearer(&flow(with))))),
    ("modify-bearer", (FLOW, |with, ask| ask(Request::ModifyBearer(&flow(with))))),
    ("release-bearer", (&["bearer!"], |with, ask| ask(Request::ReleaseBearer(with.bearer)))),
    ("send-data", (&["bearer!", "hex!", "release", "exceptional"], send_data)),
    ("data-off", (&["active!"], |with, ask| ask(Request::SetDataOff(with.active)))),
    ("data", (&[], |_, ask| ask(Request::DataPending))),
    ("call", (&[], |_, ask| ask(Request::Open(CmService::Call)))),
    ("hang-up", (&[], |_, ask| ask(Request::Close(CmService::Call)))),
    ("open", (&["service!"], |with, ask| ask(Request::Open(with.service)))),
    ("send", (&["hex!"], |with, ask| ask(Request::Send(&with.hex.0)))),
    ("send-generic", (&["hex!", "container-type", "information"], send_generic)),
    ("send-test-control", (&["hex!"], |with, ask| ask(Request::SendTestControl(&with.hex.0)))),
    ("close", (&["service!"], |with, ask| ask(Request::Close(with.service)))),
    (
        "allow-reestablishment",
        (&["allow!"], |with, ask| ask(Request::AllowReestablishment(with.allow))),
    ),
    ("usage", (&["voice!"], |with, ask| ask(Request::SetVoiceCentric(with.voice)))),
    ("update-radio-capability", (&[], |_, ask| ask(Request::UpdateRadioCapability))),
    (
        "power-saving",
        (&["power-saving"], |with, ask| ask(Request::SetPowerSaving(with.power_saving))),
    ),
];

const FLOW: &[&str] = &["bearer!", "tft", "eps-qos", "qos"];

fn flow(with: &Arguments) -> Flow<'_> {
    let mut flow = Flow::new(with.bearer);
    flow.tft = with.tft.as_ref().and_then(|tft| Tft::decode(&tft.0));
    (flow.eps_qos, flow.qos) = (with.eps_qos, with.qos);
    flow
}

fn send_data(with: &Arguments, ask: &mut dyn FnMut(Request<'_>)) {
    let mut data = UserData::new(with.bearer, &with.hex.0);
    data.release = with.release;
    data.exceptional = with.exceptional;
    ask(Request::SendData(data));
}

fn send_generic(with: &Arguments, ask: &mut dyn FnMut(Request<'_>)) {
    ask(Request::send_generic(
        with.container_type,
        &with.hex.0,
        with.information.as_ref().map(|octets| &octets.0[..]),
    ));
}

/// What any request may carry.
#[derive(Clone, Debug)]
struct Arguments {
    domain: Option<Domain>,
    plmn: Plmn,
    csg: CsgId,
    service: CmService,
    hex: Octets,
    allow: bool,
    voice: bool,
    active: bool,
    container_type: GenericContainerType,
    information: Option<Octets>,
    bearer: u8,
    tft: Option<TftOctets>,
    eps_qos: Option<EpsQos>,
    qos: Option<Qos>,
    release: Option<ReleaseAssistance>,
    exceptional: bool,
    profile: Profile,
    power_saving: PowerSaving,
}

impl Default for Arguments {
    fn default() -> Self {
        Self {
            domain: None,
            plmn: names::HOME,
            csg: CsgId::new(0),
            service: CmService::Call,
            hex: Octets::default(),
            allow: false,
            voice: false,
            active: false,
            container_type: GenericContainerType::LPP,
            information: None,
            bearer: 0,
            tft: None,
            eps_qos: None,
            qos: None,
            release: None,
            exceptional: false,
            profile: Profile::default(),
            power_saving: PowerSaving::default(),
        }
    }
}

impl Arguments {
    fn groups(&mut self) -> Vec<(&'static str, Slots<'_>)> {
        let single: Slots<'_> = vec![
            ("domain", &mut self.domain),
            ("plmn", &mut self.plmn),
            ("csg", &mut self.csg),
            ("service", &mut self.service),
            ("hex", &mut self.hex),
            ("allow", &mut self.allow),
            ("voice", &mut self.voice),
            ("active", &mut self.active),
            ("container-type", &mut self.container_type),
            ("information", &mut self.information),
            ("bearer", &mut self.bearer),
            ("tft", &mut self.tft),
            ("eps-qos", &mut self.eps_qos),
            ("qos", &mut self.qos),
            ("release", &mut self.release),
            ("exceptional", &mut self.exceptional),
        ];
        vec![
            ("", single),
            ("profile", self.profile.slots()),
            ("power-saving", self.power_saving.slots()),
        ]
    }
}

/// A request, with the arguments set so far.
#[derive(Clone, Debug)]
pub struct UserRequest {
    takes: &'static [&'static str],
    make: Make,
    arguments: Arguments,
}

impl UserRequest {
    pub fn named(name: &str) -> Result<Self, ValueError> {
        let (takes, make) = text::choose("request", name, REQUESTS)?;
        Ok(Self { takes, make, arguments: Arguments::default() })
    }

    pub fn names() -> impl Iterator<Item = &'static str> {
        REQUESTS.iter().map(|(name, _)| *name)
    }

    /// The argument that a value with no name is for.
    pub fn first_argument(&self) -> Option<&'static str> {
        let name = self.takes.first()?.trim_end_matches('!');
        Some(if name == "profile" { "apn" } else { name })
    }

    /// Checks that these names include every argument it needs.
    pub fn validate(&self, given: &[String]) -> Result<(), ValueError> {
        let mut needed = self.takes.iter().filter_map(|name| name.strip_suffix('!'));
        match needed.find(|name| !given.iter().any(|given| text::folded(given) == *name)) {
            Some(name) => Err(ValueError::MissingArgument(name)),
            None => Ok(()),
        }
    }

    pub fn make(&self, ask: &mut dyn FnMut(Request<'_>)) {
        (self.make)(&self.arguments, ask);
    }
}

impl Settings for UserRequest {
    fn slots(&mut self) -> Slots<'_> {
        let takes = self.takes;
        let is_taken = move |name| takes.iter().any(|taken| taken.trim_end_matches('!') == name);
        let groups = self.arguments.groups().into_iter();
        let taken = groups.flat_map(|(group, slots)| {
            slots.into_iter().filter(move |(name, _)| is_taken(group) || is_taken(name))
        });
        taken.collect()
    }
}
