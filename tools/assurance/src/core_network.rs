//! A network that answers by itself, well or badly, and an attacker beside it.

use nas_core::fields::Definition;
use nas_core::message::{Message, Protocol};
use nas_sim::bench::DOMAINS;
use nas_sim::ladder::{Kind, Transmission};
use nas_sim::network::{self, ChallengeKind, Draft, Sealing, field_names};
use nas_sim::ue_nas::*;

use crate::asked::Asked;
use crate::invariants::{Invariant, Verdict, count_reject, is_registration};
use crate::moves::{Forgery, Move, Reply, first_word, pairs};
use crate::rig::{Rig, Stimulus};
use crate::world::World;

/// More than authentication, a resynchronisation, security and the accepts take.
const MOST_EXCHANGES: usize = 5;
/// More than a burst of requests takes.
const MOST_ANSWERS: usize = 30;
/// A good network is asked to register at most so often at one instant, in each domain: to attach,
/// and then to update for what has changed meanwhile.
const MOST_REGISTRATIONS: u32 = 4;

const SESSION: &str = "session.";
const CONTAINER: &str = "esm-message-container";

/// Control plane CIoT, registration with no PDN connection, and emergency bearers.
const FEATURES: &str = "eps-network-feature-support=0xc2";
/// For a UE that offers user plane CIoT, that and S1-U data too.
const FEATURES_WITH_USER_PLANE: &str = "eps-network-feature-support=0xc203";

/// What the network knows of one domain's connection.
#[derive(Clone, Default, Hash)]
pub struct Dialogue {
    pub rat: Option<Rat>,
    /// What is unanswered: the last request of mobility management, then those of the sessions.
    requests: Vec<Asked>,
    is_authenticated: bool,
    /// Where the network's keys do not tell: in 2G and 3G, and with a lone machine.
    is_secure: bool,
}

/// A message with those of the text's fields that it has, and can do without if they are `absent`.
fn draft(definition: Definition, text: &str, challenge: ChallengeKind) -> Draft {
    let is_session = matches!(definition.protocol(), Protocol::Esm | Protocol::Sm);
    let fields = pairs(text).filter_map(|(name, value)| {
        let name = if is_session { name.trim_start_matches(SESSION) } else { name };
        // `update-result` is GMM's, and no short form of EMM's `additional-update-result`.
        let name = field_names::find(definition, name).filter(|full| !full.starts_with("add"))?;
        let is_needed = || definition.fields().any(|it| it.name() == name && it.is_mandatory());
        (value != "absent" || !is_needed()).then(|| (name.into(), value.into()))
    });
    Draft { definition, fields: fields.collect(), inner: None, challenge }
}

impl<R: Rig> World<R> {
    pub fn hear(&mut self, sent: &Transmission, name: &str, cell: &Cell) {
        // A message that it cannot verify, the network reads all the same, and then authenticates.
        let mut read = |pdu| self.network.receive(pdu, cell, &self.credentials).fault.is_none();
        let is_read = read(&sent.pdu) || sent.pdu != sent.plain && read(&sent.plain);
        let dialogue = &mut self.dialogues[sent.domain as usize];
        if sent.establishment.is_some() || dialogue.rat != Some(cell.rat) {
            *dialogue = Dialogue { rat: Some(cell.rat), ..Dialogue::default() };
        }
        let message = sent.message();
        if let Some(asked) = message.as_ref().and_then(Asked::of) {
            dialogue.requests.retain(|open| open.transaction != asked.transaction);
            let place = if asked.is_for_session() { dialogue.requests.len() } else { 0 };
            dialogue.requests.insert(place, asked);
            if name == "CONTROL PLANE SERVICE REQUEST" {
                let inner = message.and_then(|outer| network::octets(&outer, CONTAINER));
                let inner = inner.and_then(|inner| Message::decode(inner, Direction::Uplink).ok());
                dialogue.requests.extend(inner.as_ref().and_then(Asked::of));
            }
            dialogue.is_authenticated = false;
            self.requests[sent.domain as usize] += 1;
            self.registrations[sent.domain as usize] += u32::from(is_registration(name));
        } else if name.starts_with("AUTHENTICATION") || name == "SECURITY MODE REJECT" {
            dialogue.is_authenticated = is_read && name.ends_with("RESPONSE");
        }
    }

    pub fn is_asked(&self, domain: Domain) -> bool {
        !self.dialogues[domain as usize].requests.is_empty()
    }

    /// A domain in which a request is unanswered.
    pub fn asking(&self) -> Option<Domain> {
        DOMAINS.into_iter().find(|domain| self.is_asked(*domain))
    }

    fn take_request(&mut self, domain: Domain) -> Option<Asked> {
        let requests = &mut self.dialogues[domain as usize].requests;
        (!requests.is_empty()).then(|| requests.remove(0))
    }

    fn is_secure(&self, domain: Domain) -> bool {
        match R::HAS_KEYS && self.is_on(Rat::Eutran) {
            true => self.network.security.is_secure,
            false => self.dialogues[domain as usize].is_secure,
        }
    }

    /// Takes one step towards security.
    fn secure(&mut self, domain: Domain) -> Verdict {
        let on_lte = self.is_on(Rat::Eutran);
        let dialogue = &mut self.dialogues[domain as usize];
        if R::HAS_KEYS && !dialogue.is_authenticated {
            let uplinks = self.uplinks;
            self.challenge(domain, ChallengeKind::Fresh)?;
            // A slow USIM takes a second.
            if self.uplinks == uplinks { self.play(Move::Wait(1)) } else { Ok(()) }
        } else if R::HAS_KEYS && on_lte {
            self.send(domain, "SECURITY-MODE-COMMAND")
        } else {
            dialogue.is_secure = true;
            match on_lte {
                true => Ok(()),
                false => self.apply(Stimulus::Radio(RadioEvent::SecurityStarted(domain))),
            }
        }
    }

    pub fn proceed(&mut self, domain: Domain) -> Verdict {
        match self.is_asked(domain) {
            true if self.is_secure(domain) => self.accept(domain, ""),
            true => self.secure(domain),
            false => self.release(domain),
        }
    }

    pub fn release(&mut self, domain: Domain) -> Verdict {
        if !std::mem::take(&mut self.dialogues[domain as usize].requests).is_empty() {
            self.history.neglected = Some(self.rig.now());
        }
        match self.is_connected(domain) {
            true => self.apply(Stimulus::Release(domain, self.release_for(ReleaseCause::Normal))),
            false => Ok(()),
        }
    }

    pub fn serve(&mut self) -> Verdict {
        let (began, before) = (self.rig.now(), self.registrations);
        for _ in 0..MOST_ANSWERS {
            let Some(domain) = self.asking() else { break };
            self.answer(domain, Reply::Accept(""))?;
            let count = self.registrations[domain as usize] - before[domain as usize];
            Invariant::Pauses
                .demands(count <= MOST_REGISTRATIONS || self.rig.now() > began, || {
                    format!("{count} requests to register at one instant, each accepted")
                })?;
        }
        Ok(())
    }

    pub fn answer(&mut self, domain: Domain, reply: Reply) -> Verdict {
        if !matches!(reply, Reply::Silence | Reply::Release | Reply::Reject(_)) {
            for _ in 0..MOST_EXCHANGES {
                if self.is_asked(domain) && !self.is_secure(domain) {
                    self.secure(domain)?;
                }
            }
        }
        let Some(asked) = self.dialogues[domain as usize].requests.first() else { return Ok(()) };
        let has_session =
            asked.is_for_session() || asked.name == "ATTACH REQUEST" && self.is_on(Rat::Eutran);
        if reply != Reply::Accept("") {
            self.history.neglected = Some(self.rig.now());
        }
        let fields = match reply {
            Reply::Accept(fields) => return self.accept(domain, fields),
            Reply::Release => return self.release(domain),
            Reply::RejectSession(..) if !has_session => return self.accept(domain, ""),
            Reply::RejectSession(cause, fields) => {
                format!("cause=19 session.cause={cause} {fields}")
            }
            Reply::Reject(22) | Reply::SecureAndReject(22) => {
                "cause=22 t3346=2min t3246=2min".into()
            }
            Reply::Reject(cause) | Reply::SecureAndReject(cause) => format!("cause={cause}"),
            Reply::RejectWith(cause, fields) => format!("cause={cause} {fields}"),
            Reply::Silence => String::new(),
        };
        match self.take_request(domain) {
            Some(Asked { reject, transaction, .. }) if !reject.is_empty() && !fields.is_empty() => {
                self.send(domain, &format!("{reject} {transaction} {fields}"))
            }
            _ => Ok(()),
        }
    }

    fn accept(&mut self, domain: Domain, fields: &str) -> Verdict {
        let Some(Asked { name, accept, transaction, subject, .. }) = self.take_request(domain)
        else {
            return Ok(());
        };
        let waits = |system| {
            let state = self.rig.state(system).unwrap_or_default();
            state.contains("SERVICE-REQUEST")
                || state.contains("OUTGOING")
                || state.contains("REEST")
        };
        match name {
            "SERVICE REQUEST" if self.is_on(Rat::Eutran) => {
                self.apply(Stimulus::Radio(RadioEvent::BearersUp))
            }
            // The start of security has answered it.
            "SERVICE REQUEST" if !waits(System::Gprs) => Ok(()),
            "CM SERVICE REQUEST" | "CM RE-ESTABLISHMENT REQUEST" if !waits(System::Cs) => Ok(()),
            // CS fallback by redirection, which is to whatever other cell is on.
            "EXTENDED SERVICE REQUEST" => self.release(domain),
            _ => {
                let user_plane = self.rig.config().user_plane_ciot;
                let features = if user_plane { FEATURES_WITH_USER_PLANE } else { FEATURES };
                self.send(
                    domain,
                    &format!("{accept} {features} {transaction} {subject} {fields}"),
                )?;
                self.watch.is_excused &= self.rig.facts().timers().is_running(Timer::T3346)
                    || self.rig.facts().timers().is_running(Timer::T3246);
                Ok(())
            }
        }
    }

    /// The message of this name in the protocols of the domain and the cell, if there is one, with
    /// those of the fields that it has.
    fn compose(&mut self, domain: Domain, text: &str, challenge: ChallengeKind) -> Option<Vec<u8>> {
        let cell = self.cell().filter(|_| self.reaches(domain))?;
        let protocols = match domain {
            _ if cell.rat == Rat::Eutran => [Protocol::Emm, Protocol::Esm],
            Domain::Ps => [Protocol::Gmm, Protocol::Sm],
            Domain::Cs => [Protocol::Mm; 2],
        };
        let definition = Definition::named(first_word(text)).find(|definition| {
            protocols.contains(&definition.protocol()) && definition.is_sent(Direction::Downlink)
        })?;
        let mut draft = draft(definition, text, challenge);
        if network::container_of(definition) == Some(CONTAINER) && text.contains(SESSION) {
            let inner = match definition.name() {
                "ATTACH REJECT" => "PDN-CONNECTIVITY-REJECT",
                _ => "ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST",
            };
            let words: Vec<_> = text.split(' ').filter(|word| word.starts_with(SESSION)).collect();
            let inner = Definition::named(inner).next()?;
            draft.inner = Some(Box::new(self::draft(inner, &words.join(" "), challenge)));
        }
        let composed = self.network.compose(&draft, &cell, &self.credentials);
        Some(composed.unwrap_or_else(|why| panic!("the constant text `{text}`: {why}")))
    }

    fn challenge(&mut self, domain: Domain, kind: ChallengeKind) -> Verdict {
        let name = match domain == Domain::Ps && !self.is_on(Rat::Eutran) {
            true => "AUTHENTICATION-AND-CIPHERING-REQUEST",
            false => "AUTHENTICATION-REQUEST",
        };
        self.compose(domain, name, kind).map_or(Ok(()), |plain| self.send_octets(domain, plain))
    }

    pub fn challenge_falsely(&mut self, domain: Domain) -> Verdict {
        self.challenge(domain, ChallengeKind::BadMac)
    }

    pub fn send(&mut self, domain: Domain, text: &str) -> Verdict {
        let composed = self.compose(domain, text, ChallengeKind::Fresh);
        composed.map_or(Ok(()), |plain| self.send_octets(domain, plain))
    }

    /// Sends any octets as a message, protected as the connection is.
    pub fn send_octets(&mut self, domain: Domain, plain: Vec<u8>) -> Verdict {
        let is_secure = self.is_secure(domain) && !self.is_on(Rat::Geran);
        let Some(sent) = self.seal(domain, plain, Sealing::default()) else { return Ok(()) };
        let on_lte = sent.rat == Rat::Eutran;
        let is_ciphered = on_lte && if R::HAS_KEYS { sent.header() == Some(2) } else { is_secure };
        let (discards, connection) = (self.discards, self.requests);
        self.watch.is_securing = is_ciphered;
        self.transmit(&sent, is_secure)?;
        self.watch.is_securing = false;
        if is_ciphered && self.discards == discards && self.is_connected(domain) {
            // A request that follows at once may be on a new connection.
            self.watch.is_secure |= self.requests == connection;
            self.replayable = Some(sent).filter(|_| R::HAS_KEYS);
        }
        Ok(())
    }

    fn seal(&mut self, domain: Domain, plain: Vec<u8>, sealing: Sealing) -> Option<Transmission> {
        let rat = self.cell().filter(|_| self.reaches(domain))?.rat;
        let pdu = match R::HAS_KEYS && rat == Rat::Eutran {
            true => self.network.protect(&plain, sealing),
            false => plain.clone(),
        };
        let (direction, establishment) = (Direction::Downlink, None);
        let (is_first, is_raw) = (false, false);
        Some(Transmission { direction, rat, domain, pdu, plain, establishment, is_first, is_raw })
    }

    fn transmit(&mut self, sent: &Transmission, is_protected: bool) -> Verdict {
        if let Some(message) = sent.message() {
            self.watch_downlink(&message, is_protected, sent.rat);
            if let Some(cell) = self.cell() {
                self.history.note_downlink(&message, &cell);
            }
        }
        self.rig.record(Kind::Message(sent.clone()));
        self.apply(Stimulus::Downlink(&sent.pdu, is_protected))
    }

    fn watch_downlink(&mut self, message: &Message<'_>, is_protected: bool, rat: Rat) {
        let (name, watch) = (message.name(), &mut self.watch);
        let field = |name| message.field(name).ok().flatten().map(|field| field.octets());
        if name == "SECURITY MODE COMMAND" {
            let algorithms = field("selected-nas-security-algorithms").unwrap_or_default();
            watch.commands_null = algorithms.first().is_some_and(|octet| octet & 7 == 0);
        }
        watch.plain_rejects = count_reject(watch.plain_rejects, message, is_protected, rat);
    }

    pub fn forge(&mut self, forgery: Forgery, text: &str) -> Verdict {
        // The attacker knows what the network does, but the network learns nothing of it.
        let network = self.network.clone();
        let sealing = match forgery {
            Forgery::Plain => Sealing { header: Some(0), ..Sealing::default() },
            Forgery::WrongMac => Sealing { bad_mac: true, ..Sealing::default() },
        };
        let plain = self.compose(Domain::Ps, text, ChallengeKind::Fresh);
        let sent = plain.and_then(|plain| self.seal(Domain::Ps, plain, sealing));
        self.network = network;
        sent.map_or(Ok(()), |sent| self.inject(&sent))
    }

    pub fn replay(&mut self) -> Verdict {
        self.replayable.clone().map_or(Ok(()), |sent| self.inject(&sent))
    }

    fn inject(&mut self, sent: &Transmission) -> Verdict {
        if !self.is_on(Rat::Eutran) || !self.is_connected(Domain::Ps) {
            return Ok(());
        }
        // Under EIA0 every MAC is right.
        let (must_ignore, is_null) = (self.watch.is_secure, self.watch.uses_null);
        self.apply(Stimulus::Tick(self.rig.now()))?;
        let (before, uplinks) = (self.rig.clone(), self.uplinks);
        self.transmit(sent, R::HAS_KEYS && is_null)?;
        let is_ignored = self.rig.has_same_state(&before) && self.uplinks == uplinks;
        Invariant::IgnoresForgeries
            .demands(is_ignored || !must_ignore || is_null, || format!("{} acted", sent.title()))
    }
}
