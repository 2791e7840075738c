//! What the network and the USIM say to a lone machine. They run no cipher: a `Check` vouches for each
//! message. What has been asked is read from the machine's state.

use nas_core::Direction;
use nas_core::fields::Definition;
use nas_core::host::{Challenge, RadioEvent, Rat, Release, ReleaseCause};
use nas_core::identity::Lai;
use nas_core::machine::Check;
use nas_core::message::Protocol;
use nas_core::security::{AuthenticationResult, Key128, Res};
use nas_timers::Timer;

use crate::mobility::{Entity, Situation};
use crate::{Input, Keying};

/// Every challenge. Its AMF has the separation bit, which LTE wants (TS 33.401 6.1.1).
pub const CHALLENGE: Challenge = Challenge::new([0x11; 16], Some([0x99; 16]));
const RAND: &str = "0x11111111111111111111111111111111";
const AUTN: &str = "0x99999999999999999999999999999999";

/// ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST: bearer 5, QCI 9, APN "internet", 10.0.0.5.
const DEFAULT_BEARER: &str = "0x5201c101090908696e7465726e657405010a000005";
/// ESM DUMMY MESSAGE.
const NO_BEARER: &str = "0x0201dc";
/// Control plane CIoT, registration with no PDN connection, and emergency bearers.
const EPS_FEATURES: &str = "0xc2";

/// The cause whose reject carries a back-off time, and that time.
pub const CONGESTION: u8 = 22;
const BACK_OFF: &str = "20min";

/// A request that awaits the network's answer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Procedure {
    Attach,
    Update,
    Service,
    Detach,
}

/// How much of a request to register the network grants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grant {
    All,
    /// Of a combined procedure only the packet half, with this cause for the other.
    PacketOnly(u8),
}

pub fn asked(at: &Situation<'_>) -> Option<Procedure> {
    if !at.hears_network() {
        return None;
    }
    let state = at.state.trim_start_matches("EMM-").trim_start_matches("GMM-");
    match state {
        "REGISTERED-INITIATED" => Some(Procedure::Attach),
        "TRACKING-AREA-UPDATING-INITIATED"
        | "ROUTING-AREA-UPDATING-INITIATED"
        | "LOCATION-UPDATING-INITIATED" => Some(Procedure::Update),
        "SERVICE-REQUEST-INITIATED"
        | "WAIT-FOR-OUTGOING-MM-CONNECTION"
        | "WAIT-FOR-ADDITIONAL-OUTGOING-MM-CONNECTION"
        | "WAIT-FOR-REESTABLISH" => Some(Procedure::Service),
        "DEREGISTERED-INITIATED" | "REGISTERED.IMSI-DETACH-INITIATED" => Some(Procedure::Detach),
        _ => None,
    }
}

pub fn challenge(at: &Situation<'_>) -> Input {
    let request = match at.entity {
        Entity::Emm => "AUTHENTICATION-REQUEST nas-key-set-identifier=1",
        Entity::Gmm => {
            "AUTHENTICATION-AND-CIPHERING-REQUEST ciphering-algorithm=0 imeisv-request=0 \
             force-to-standby=0 ac-reference-number=1 gprs-ciphering-key-sequence-number=1"
        }
        Entity::Mm => "AUTHENTICATION-REQUEST ciphering-key-sequence-number=1",
    };
    let text = format!(
        "{request} authentication-parameter-rand={RAND} authentication-parameter-autn={AUTN}"
    );
    // In LTE a UE with no keys could check nothing.
    say(at, &text, at.keying == Keying::Done)
}

/// The USIM takes any challenge.
pub fn usim_response() -> Option<Input> {
    let result = AuthenticationResult::Success {
        res: Res::new(&[0x22; 8])?,
        ck: Key128::new([0x33; 16]),
        ik: Key128::new([0x44; 16]),
    };
    Some(Input::authenticated(CHALLENGE, result))
}

/// Whether the network would now authenticate, or take the new keys into use.
pub fn has_keys_to_give(at: &Situation<'_>) -> bool {
    let is_asked = asked(at).is_some_and(|procedure| procedure != Procedure::Detach);
    is_asked && at.keying != Keying::Done && at.facts.imsi().is_some()
}

/// LTE: the challenge, and once that is answered the security mode command (TS 24.301 5.4.2, 5.4.3).
pub fn give_keys(at: &Situation<'_>) -> Option<Input> {
    match at.keying {
        Keying::Unauthenticated => Some(challenge(at)),
        Keying::Authenticated { id, offered } => {
            // AES, SNOW 3G, ZUC, and last no algorithm.
            let best =
                |octet: u8| [2, 1, 3, 0].into_iter().find(|number| octet & 0x80 >> number != 0);
            let (eea, eia) = (best(offered[0])?, best(offered[1])?);
            let replayed = offered.map(|octet| format!("{octet:02x}")).concat();
            let text = format!(
                "SECURITY-MODE-COMMAND selected-nas-security-algorithms=eea{eea},eia{eia} \
                 nas-key-set-identifier={id} replayed-ue-security-capabilities=0x{replayed}"
            );
            Some(say(at, &text, true))
        }
        Keying::Done => None,
    }
}

/// What tells the machine that its request has succeeded.
pub fn accept(at: &Situation<'_>, grant: Grant) -> Option<Input> {
    let text = match (asked(at)?, at.entity) {
        (Procedure::Detach, Entity::Gmm) => "DETACH-ACCEPT force-to-standby=0".into(),
        (Procedure::Detach, _) => "DETACH-ACCEPT".into(),
        (Procedure::Service, _) => return Some(grant_service(at)),
        (procedure, Entity::Emm) => eps_accept(at, procedure, grant)?,
        (procedure, Entity::Gmm) => gprs_accept(at, procedure, grant)?,
        (_, Entity::Mm) => format!(
            "LOCATION-UPDATING-ACCEPT location-area-identification={} mobile-identity=tmsi:00000001",
            at.cell()?.lai()?
        ),
    };
    Some(say(at, &text, true))
}

fn grant_service(at: &Situation<'_>) -> Input {
    let domain = at.domain();
    match at.entity {
        // TS 24.301 5.6.1.4.1: CS fallback goes on by a release with redirection.
        Entity::Emm if !at.facts.is_running(Timer::T3417) => {
            RadioEvent::Released(domain, Release::new(ReleaseCause::Normal)).into()
        }
        Entity::Emm if !at.facts.uses_control_plane() => RadioEvent::BearersUp.into(),
        // TS 24.008 4.7.13.3: from idle mode, the start of security is the answer.
        Entity::Gmm if !at.facts.has_integrity(domain) => {
            RadioEvent::SecurityStarted(domain).into()
        }
        Entity::Emm | Entity::Gmm => say(at, "SERVICE-ACCEPT", true),
        Entity::Mm => say(at, "CM-SERVICE-ACCEPT", true),
    }
}

fn eps_accept(at: &Situation<'_>, procedure: Procedure, grant: Grant) -> Option<String> {
    let tai = at.cell()?.tai()?;
    let with_cs = at.is_combined && grant == Grant::All;
    let mut text = if procedure == Procedure::Attach {
        let bearer = if at.facts.attaches_without_pdn() { NO_BEARER } else { DEFAULT_BEARER };
        let result = if with_cs { 2 } else { 1 };
        format!("ATTACH-ACCEPT eps-attach-result={result} esm-message-container={bearer}")
    } else {
        format!("TRACKING-AREA-UPDATE-ACCEPT eps-update-result={}", u8::from(with_cs))
    };
    text += &format!(" t3412-value=54min tai-list={tai} guti={}:32769:1:00000001", tai.plmn());
    text += &format!(" eps-network-feature-support={EPS_FEATURES}");
    if with_cs {
        let lai = Lai::new(tai.plmn(), 1);
        text += &format!(" location-area-identification={lai} ms-identity=tmsi:00000001");
    }
    if let Grant::PacketOnly(cause) = grant {
        text += &format!(" emm-cause={cause}");
    }
    Some(text + &power_saving(at))
}

fn gprs_accept(at: &Situation<'_>, procedure: Procedure, grant: Grant) -> Option<String> {
    let rai = at.cell()?.rai()?;
    let with_cs = at.is_combined && grant == Grant::All;
    let mut text = if procedure == Procedure::Attach {
        let priorities = "radio-priority-for-sms=0x4 radio-priority-for-tom8=0x4";
        format!("ATTACH-ACCEPT attach-result={} {priorities}", if with_cs { 3 } else { 1 })
    } else {
        format!("ROUTING-AREA-UPDATE-ACCEPT update-result={}", u8::from(with_cs))
    };
    text += " force-to-standby=0 periodic-ra-update-timer=54min allocated-p-tmsi=c0000001";
    text += &format!(" routing-area-identification={rai}");
    if let Grant::PacketOnly(cause) = grant {
        text += &format!(" gmm-cause={cause}");
    }
    Some(text + &power_saving(at))
}

/// The network grants the active time that the UE has asked for.
fn power_saving(at: &Situation<'_>) -> String {
    match at.facts.asked_power_saving().active_time {
        Some(time) => format!(" t3324-value={time}"),
        None => String::new(),
    }
}

/// The reject of the request, if it has one.
pub fn reject(at: &Situation<'_>, cause: u8, is_protected: bool) -> Option<Input> {
    let name = match (asked(at)?, at.entity) {
        (Procedure::Detach, _) => return None,
        (Procedure::Attach, _) => "ATTACH-REJECT",
        (Procedure::Update, Entity::Emm) => "TRACKING-AREA-UPDATE-REJECT",
        (Procedure::Update, Entity::Gmm) => "ROUTING-AREA-UPDATE-REJECT force-to-standby=0",
        (Procedure::Update, Entity::Mm) => "LOCATION-UPDATING-REJECT",
        (Procedure::Service, Entity::Mm) => "CM-SERVICE-REJECT",
        (Procedure::Service, _) => "SERVICE-REJECT",
    };
    let (field, timer) = match at.entity {
        Entity::Emm => ("emm-cause", "t3346-value"),
        Entity::Gmm => ("gmm-cause", "t3346-value"),
        Entity::Mm => ("reject-cause", "t3246-value"),
    };
    let mut text = format!("{name} {field}={cause}");
    if cause == CONGESTION {
        text += &format!(" {timer}={BACK_OFF}");
    }
    Some(say(at, &text, is_protected))
}

/// The messages that the network may send unasked. `say` fills in the words with a `$`.
pub fn commands(entity: Entity) -> &'static [&'static str] {
    match entity {
        Entity::Emm => &[
            "IDENTITY-REQUEST identity-type=imsi",
            "IDENTITY-REQUEST identity-type=imei",
            "AUTHENTICATION-REJECT",
            "DETACH-REQUEST detach-type=1",
            "DETACH-REQUEST detach-type=2",
            "DETACH-REQUEST detach-type=2 emm-cause=12",
            "DETACH-REQUEST detach-type=3",
            "GUTI-REALLOCATION-COMMAND guti=$plmn:32769:1:00000002",
            "CS-SERVICE-NOTIFICATION paging-identity=tmsi",
            "EMM-INFORMATION",
            "EMM-STATUS emm-cause=111",
        ],
        Entity::Gmm => &[
            "IDENTITY-REQUEST identity-type=imsi force-to-standby=0",
            "IDENTITY-REQUEST identity-type=imei force-to-standby=0",
            "AUTHENTICATION-AND-CIPHERING-REJECT",
            "DETACH-REQUEST detach-type=1 force-to-standby=0",
            "DETACH-REQUEST detach-type=2 force-to-standby=0",
            "DETACH-REQUEST detach-type=2 force-to-standby=0 gmm-cause=12",
            "DETACH-REQUEST detach-type=3 force-to-standby=0",
            "P-TMSI-REALLOCATION-COMMAND allocated-p-tmsi=c0000002 force-to-standby=0 \
             routing-area-identification=$rai",
            "GMM-INFORMATION",
            "GMM-STATUS gmm-cause=111",
        ],
        Entity::Mm => &[
            "IDENTITY-REQUEST identity-type=imsi",
            "IDENTITY-REQUEST identity-type=imei",
            "AUTHENTICATION-REJECT",
            "ABORT reject-cause=6",
            "ABORT reject-cause=17",
            "TMSI-REALLOCATION-COMMAND location-area-identification=$lai mobile-identity=tmsi:00000002",
            "MM-INFORMATION",
            "MM-STATUS reject-cause=111",
        ],
    }
}

/// A message of the machine's protocol, from one of our texts: its name, then its fields.
pub fn say(at: &Situation<'_>, text: &str, is_protected: bool) -> Input {
    let text = filled_in(at, text);
    let mut words = text.split_whitespace();
    let name = words.next().unwrap_or_default();
    let fields: Vec<_> = words.filter_map(|word| word.split_once('=')).collect();
    let definition = Definition::named(name)
        .find(|it| it.protocol() == protocol(at.entity) && it.is_sent(Direction::Downlink))
        .unwrap_or_else(|| panic!("the constant text `{text}` names no message"));
    let mut buffer = [0; 128];
    let message = definition
        .build(Direction::Downlink, &fields, &mut buffer)
        .unwrap_or_else(|why| panic!("the constant text `{text}`: {why}"));
    Input::downlink(message.octets(), check(at, is_protected))
}

/// A message of a type that no protocol has.
pub fn unknown_message(at: &Situation<'_>) -> Input {
    Input::downlink([protocol(at.entity) as u8, 0x3f], check(at, true))
}

fn filled_in(at: &Situation<'_>, text: &str) -> String {
    let mut text = text.to_string();
    if let Some(cell) = at.cell() {
        text = text.replace("$plmn", &cell.plmn.to_string());
        if let Some(rai) = cell.rai() {
            text = text.replace("$rai", &rai.to_string()).replace("$lai", &rai.lai().to_string());
        }
    }
    text
}

/// 2G has no integrity protection.
fn check(at: &Situation<'_>, is_protected: bool) -> Check {
    if is_protected && !at.is_on(Rat::Geran) { Check::PROTECTED } else { Check::PLAIN }
}

fn protocol(entity: Entity) -> Protocol {
    match entity {
        Entity::Emm => Protocol::Emm,
        Entity::Gmm => Protocol::Gmm,
        Entity::Mm => Protocol::Mm,
    }
}
