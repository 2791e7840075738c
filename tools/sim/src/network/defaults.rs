//! The values of the fields that a `send` leaves out. A mandatory field with none here is zero.

use std::fmt::Display;

use nas_core::fields::Definition;
use nas_core::ie::KeySetId;
use nas_core::machine::System;
use nas_core::message::{Message, Protocol, TransactionId};
use nas_core::security::{Credentials, kdf};
use ue_nas::Cell;
use ue_nas::identity::Lai;

use super::{Draft, Network, field_names, number, octets, system_of};
use crate::names;
use crate::text::{self, prefixed_hex};

/// Interactive class, 64 kbit/s each way.
const QOS: &str = "0x23921f7396404074fbffff";
/// Creates one filter, for UDP in both directions, whose precedence follows.
const TFT: [u8; 6] = [0x21, 0x31, 0, 2, 0x30, 17];
const NONCE_MME: &str = "0x4d4d4531";

/// The defaults of one message, as they are gathered.
struct Defaults<'a> {
    draft: &'a Draft,
    fields: Vec<(String, String)>,
}

impl Defaults<'_> {
    /// Sets the field with this name or short name, if the message has one.
    fn set(&mut self, name: &str, value: impl Display) {
        if let Some(name) = field_names::find(self.draft.definition, name) {
            self.fields.push((name.into(), value.to_string()));
        }
    }

    fn set_if_mandatory(&mut self, name: &str, value: impl Display) {
        let definition = self.draft.definition;
        let Some(full) = field_names::find(definition, name) else { return };
        if definition.fields().any(|field| field.name() == full && field.is_mandatory()) {
            self.fields.push((full.into(), value.to_string()));
        }
    }

    /// The octets that the scenario gives to a field.
    fn given(&self, name: &str) -> Option<Vec<u8>> {
        let definition = self.draft.definition;
        let name = field_names::find(definition, name)?;
        let is_ours = |(path, _): &&(String, String)| path.split('.').next() == Some(name);
        let ours: Vec<_> = self.draft.fields.iter().filter(is_ours).cloned().collect();
        ours.first()?;
        let built = super::build(definition, &ours).ok()?;
        let message = Message::decode(&built, nas_core::Direction::Downlink).ok()?;
        octets(&message, name).map(<[u8]>::to_vec)
    }

    fn given_number(&self, name: &str) -> Option<u8> {
        self.given(name)?.first().copied()
    }
}

pub fn fields(
    network: &mut Network,
    draft: &Draft,
    cell: &Cell,
    credentials: &Credentials,
) -> Vec<(String, String)> {
    let mut defaults = Defaults { draft, fields: vec![] };
    let definition = draft.definition;
    let is_deactivation = definition.name().starts_with("DEACTIVATE");
    defaults.set_if_mandatory("cause", if is_deactivation { 36 } else { 111 });
    defaults.set_if_mandatory("identity-type", "imsi");
    defaults.set_if_mandatory("detach-type", "re-attach-not-required");
    if definition.name().starts_with("AUTHENTICATION") && definition.name().ends_with("REQUEST") {
        challenge(&mut defaults, network, credentials);
    }
    match definition.protocol() {
        Protocol::Emm => emm(&mut defaults, network, cell),
        Protocol::Esm => esm(&mut defaults, network),
        Protocol::Gmm => gmm(&mut defaults, network, cell),
        Protocol::Mm => mm(&mut defaults, cell),
        Protocol::Sm => sm(&mut defaults, network),
        _ => {}
    }
    defaults.fields
}

/// The message that an EPS attach accept carries.
pub fn inner(network: &Network, draft: &Draft) -> Option<Draft> {
    if (draft.definition.protocol(), draft.definition.name()) != (Protocol::Emm, "ATTACH ACCEPT") {
        return None;
    }
    let request = last(network, Protocol::Esm, &["PDN CONNECTIVITY REQUEST", "ESM DUMMY MESSAGE"]);
    let dummy = request.map(|request| request.name()).filter(|name| *name == "ESM DUMMY MESSAGE");
    let name = dummy.unwrap_or("ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST");
    let definition = Definition::named(name).next()?;
    Some(Draft { definition, fields: vec![], inner: None, challenge: draft.challenge })
}

fn last<'a>(network: &'a Network, protocol: Protocol, names: &[&str]) -> Option<Message<'a>> {
    network.last(|message| message.protocol() == protocol && names.contains(&message.name()))
}

/// The low three bits of a field of the last such request.
fn requested(network: &Network, protocol: Protocol, message: &str, field: &str) -> Option<u8> {
    number(&last(network, protocol, &[message])?, field).map(|value| value & 7)
}

fn challenge(defaults: &mut Defaults<'_>, network: &mut Network, credentials: &Credentials) {
    let system = system_of(defaults.draft.definition.protocol());
    let key_set_field = if system == System::Eps { "ksi" } else { "cksn" };
    let is_absent = |(name, text): &(String, String)| name.ends_with("-rand") && text == "absent";
    if defaults.draft.fields.iter().any(is_absent) {
        return;
    }
    let rand = defaults.given("rand").and_then(|rand| rand.try_into().ok());
    let key_set = defaults.given_number(key_set_field).map(KeySetId::from_bits);
    let kind = defaults.draft.challenge;
    let challenge = network.security.challenge(credentials, system, kind, rand, key_set);
    defaults.set(key_set_field, challenge.key_set);
    defaults.set("rand", prefixed_hex(challenge.vector.rand()));
    if let Some(autn) = challenge.autn() {
        defaults.set("autn", prefixed_hex(&autn));
    }
}

fn emm(defaults: &mut Defaults<'_>, network: &Network, cell: &Cell) {
    let Some(tai) = cell.tai() else { return };
    let lai = Lai::new(cell.plmn, 1);
    match defaults.draft.definition.name() {
        "ATTACH ACCEPT" => {
            let kind = requested(network, Protocol::Emm, "ATTACH REQUEST", "eps-attach-type");
            let result =
                defaults.given_number("result").unwrap_or(if kind == Some(2) { 2 } else { 1 });
            defaults.set("eps-attach-result", result & 7);
            defaults.set("t3412-value", "deactivated");
            defaults.set("tai-list", tai);
            defaults.set("guti", names::guti_in(tai));
            if result == 2 {
                defaults.set("lai", lai);
                defaults.set("ms-identity", "tmsi:00000001");
            }
        }
        "TRACKING AREA UPDATE ACCEPT" => {
            let kind = requested(
                network,
                Protocol::Emm,
                "TRACKING AREA UPDATE REQUEST",
                "eps-update-type",
            );
            let result = defaults
                .given_number("eps-update-result")
                .unwrap_or(matches!(kind, Some(1 | 2)).into());
            defaults.set("eps-update-result", result & 7);
            defaults.set("t3412-value", "deactivated");
            defaults.set("tai-list", tai);
            if result & 1 == 1 {
                defaults.set("lai", lai);
            }
        }
        "SECURITY MODE COMMAND" => security_mode_command(defaults, network),
        "GUTI REALLOCATION COMMAND" => defaults.set("guti", names::guti_in(tai)),
        "CS SERVICE NOTIFICATION" => defaults.set("paging-identity", "tmsi"),
        // A CP-ACK.
        "DOWNLINK NAS TRANSPORT" => defaults.set("nas-message-container", "0x8904"),
        "DOWNLINK GENERIC NAS TRANSPORT" => defaults.set("generic-message-container-type", 1),
        _ => {}
    }
}

/// TS 24.301 5.4.3.2.
fn security_mode_command(defaults: &mut Defaults<'_>, network: &Network) {
    defaults.set("algorithms", "eea2,eia2");
    defaults.set("ksi", network.security.newest_key_set().unwrap_or(KeySetId::new(0)));
    let names = ["ATTACH REQUEST", "TRACKING AREA UPDATE REQUEST"];
    let newest = last(network, Protocol::Emm, &names);
    let attach = last(network, Protocol::Emm, &names[..1]);
    let declared =
        |name| [&newest, &attach].into_iter().flatten().find_map(|request| octets(request, name));
    if let Some(capability) = declared("ue-network-capability") {
        let replayed = replayed_capabilities(capability, declared("ms-network-capability"));
        defaults.set("replayed-ue-security-capabilities", prefixed_hex(&replayed));
    }
    if let Some(additional) = declared("ue-additional-security-capability") {
        defaults.set("replayed-ue-additional-security-capability", prefixed_hex(additional));
    }
    if let Some(request) = &network.unprotected_request {
        defaults.set("hash-mme", prefixed_hex(&kdf::hash_mme(request)));
    }
    let is_mapped =
        defaults.given_number("ksi").is_some_and(|id| KeySetId::from_bits(id).is_mapped());
    if let Some(nonce) =
        newest.as_ref().and_then(|request| octets(request, "nonce-ue")).filter(|_| is_mapped)
    {
        defaults.set("replayed-nonce-ue", prefixed_hex(nonce));
        defaults.set("nonce-mme", NONCE_MME);
    }
}

/// TS 24.301 9.9.3.36: the EPS and UMTS algorithms, then GEA/1 to GEA/7.
fn replayed_capabilities(ue: &[u8], ms: Option<&[u8]>) -> Vec<u8> {
    let mut replayed: Vec<u8> = ue.iter().copied().take(4).collect();
    if let Some(uia) = replayed.get_mut(3) {
        *uia &= 0x7f;
    }
    let gea = match ms {
        Some([first, second, ..]) => first >> 7 << 6 | second >> 1 & 0x3f,
        _ => 0,
    };
    if gea != 0 {
        replayed.resize(4, 0);
        replayed.push(gea);
    }
    replayed
}

fn esm(defaults: &mut Defaults<'_>, network: &Network) {
    let sessions = &network.sessions;
    let name = defaults.draft.definition.name();
    let bearer = defaults.given_number("ebi").unwrap_or(match name {
        _ if name.starts_with("ACTIVATE") => sessions.free_bearer(),
        "ESM INFORMATION REQUEST" | "ESM DUMMY MESSAGE" => 0,
        _ if name.ends_with("REJECT") => 0,
        _ => sessions.bearer_in_question(false),
    });
    defaults.set("ebi", bearer);
    if name.ends_with("REQUEST") || name.ends_with("REJECT") {
        defaults.set("pti", sessions.procedure());
    }
    defaults.set_if_mandatory("notification-indicator", 1);
    match name {
        "ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST" => {
            let request = last(
                network,
                Protocol::Esm,
                &["PDN CONNECTIVITY REQUEST", "ESM INFORMATION RESPONSE"],
            );
            let apn = request.as_ref().and_then(|request| octets(request, "access-point-name"));
            defaults.set("apn", apn.map_or("internet".into(), prefixed_hex));
            defaults.set("eps-qos", 9);
            let address =
                match requested(network, Protocol::Esm, "PDN CONNECTIVITY REQUEST", "pdn-type") {
                    Some(2) => format!("::{bearer}"),
                    Some(3) => format!("10.0.0.{bearer},::{bearer}"),
                    Some(5) => "non-ip".into(),
                    _ => format!("10.0.0.{bearer}"),
                };
            defaults.set("pdn-address", address);
        }
        "ACTIVATE DEDICATED EPS BEARER CONTEXT REQUEST" => {
            let mut tft = TFT;
            tft[2] = bearer;
            defaults.set("linked-ebi", sessions.bearer_in_question(true));
            defaults.set("eps-qos", 8);
            defaults.set("tft", prefixed_hex(&tft));
        }
        _ => {}
    }
}

fn gmm(defaults: &mut Defaults<'_>, network: &Network, cell: &Cell) {
    let Some(rai) = cell.rai() else { return };
    defaults.set_if_mandatory("rai", rai);
    defaults.set("periodic-ra-update-timer", "deactivated");
    match defaults.draft.definition.name() {
        "ATTACH ACCEPT" => {
            let kind = requested(network, Protocol::Gmm, "ATTACH REQUEST", "attach-type");
            defaults.set("attach-result", if kind == Some(3) { 3 } else { 1 });
            defaults.set("radio-priority-for-sms", "0x4");
            defaults.set("radio-priority-for-tom8", "0x4");
            defaults.set("allocated-p-tmsi", "c0000001");
        }
        "ROUTING AREA UPDATE ACCEPT" => {
            let kind =
                requested(network, Protocol::Gmm, "ROUTING AREA UPDATE REQUEST", "update-type");
            defaults.set("update-result", u8::from(matches!(kind, Some(1 | 2))));
        }
        "P-TMSI REALLOCATION COMMAND" => defaults.set("allocated-p-tmsi", "c0000002"),
        _ => {}
    }
}

fn mm(defaults: &mut Defaults<'_>, cell: &Cell) {
    let Some(lai) = cell.lai() else { return };
    defaults.set_if_mandatory("lai", lai);
    defaults.set_if_mandatory("mobile-identity", "tmsi:00000002");
}

fn sm(defaults: &mut Defaults<'_>, network: &Network) {
    let name = defaults.draft.definition.name();
    let known = network.sessions.transaction.unwrap_or(TransactionId::new(0, true));
    let transaction =
        if name.starts_with("REQUEST") { TransactionId::new(0, false) } else { known };
    defaults.set("ti-value", transaction.value());
    defaults.set("ti-flag", u8::from(transaction.flag()));
    defaults.set_if_mandatory("llc-sapi", "0x3");
    defaults.set_if_mandatory("radio-priority", "0x4");
    defaults.set_if_mandatory("notification-indicator", 1);
    defaults.set_if_mandatory(
        "linked-ti",
        text::prefixed_hex(&[u8::from(known.flag()) << 7 | (known.value() & 7) << 4]),
    );
    for qos in ["negotiated-qos", "new-qos", "required-qos"] {
        defaults.set_if_mandatory(qos, QOS);
    }
    match name {
        "ACTIVATE PDP CONTEXT ACCEPT" => {
            let request = last(network, Protocol::Sm, &["ACTIVATE PDP CONTEXT REQUEST"]);
            let host = request
                .as_ref()
                .and_then(|request| number(request, "requested-nsapi"))
                .unwrap_or(5);
            let (ipv4, ipv6) =
                ([10, 0, 0, host], (0x2001_0db8 << 96 | u128::from(host)).to_be_bytes());
            let address =
                match request.as_ref().and_then(|request| octets(request, "requested-pdp-address"))
                {
                    Some(kind @ [_, 0x21]) => [kind, &ipv4].concat(),
                    Some(kind @ [_, 0x57]) => [kind, &ipv6].concat(),
                    Some(kind @ [_, 0x8d]) => [kind, &ipv4, &ipv6].concat(),
                    // A static address, or a type that has none.
                    _ => return,
                };
            defaults.set("pdp-address", prefixed_hex(&address));
        }
        "REQUEST MBMS CONTEXT ACTIVATION" => {
            defaults.set("offered-multicast-address", "0x0121e8000001");
            defaults.set("apn", "internet");
        }
        "REQUEST PDP CONTEXT ACTIVATION" => defaults.set("offered-pdp-address", "0x01210a000063"),
        _ => {}
    }
}
