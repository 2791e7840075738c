//! The security mode control procedure (TS 24.301 5.4.3).

use heapless::Vec;
use nas_core::clause;
use nas_core::facts::built::EMERGENCY;
use nas_core::facts::built::IfGsmUmts;
use nas_core::facts::{Facts, GSM_UMTS};
use nas_core::host::{Discard, Notice};
use nas_core::ie::{Cause, ImeisvRequest};
use nas_core::machine::Check;
use nas_core::message::Message;
use nas_core::message::emm::{Kind, SecurityModeCommand, SecurityModeComplete, SecurityModeReject};
use nas_core::persist;
use nas_core::runtime::Context;
use nas_core::security::{Ciphering, Integrity, kdf, wipe};

use super::{Exchange, Security, SecurityContext};

/// The longest request that can be replayed. Without 2G and 3G, an attach with every IE at its longest
/// has 87 octets, and the request of session management in it 59.
const REQUEST_CAPACITY: usize = if GSM_UMTS { 188 } else { 146 };

/// The bits of a UE security capability (9.9.3.36) that name algorithms.
const ALGORITHM_BITS: [u8; 5] = [0xff, 0xff, 0xff, 0x7f, 0x7f];

/// What the last attach or tracking area update request said, for a command to be held against.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[repr(C)] // The nearest fields take the least flash to reach.
pub(super) struct SentRequest {
    /// The algorithms offered, as the network should replay them.
    algorithms: [u8; 5],
    pub nonce_ue: IfGsmUmts<Option<[u8; 4]>>,
    /// The message was too long to keep, so `octets` is its HashMME.
    is_hashed: bool,
    /// The plain message, until its procedure ends.
    octets: Vec<u8, REQUEST_CAPACITY, u8>,
}

impl SentRequest {
    pub const fn new() -> Self {
        Self {
            algorithms: [0; 5],
            nonce_ue: IfGsmUmts::new(None),
            is_hashed: false,
            octets: Vec::new(),
        }
    }

    /// Keeps an attach or update request that is being sent.
    pub fn remember(&mut self, message: &Message<'_>) {
        self.end();
        if GSM_UMTS && let Some(Kind::TrackingAreaUpdateRequest(request)) = message.emm() {
            self.nonce_ue.set(request.nonce_ue().copied());
        }
        if self.octets.extend_from_slice(message.octets()).is_err() {
            let hash = kdf::hash_mme(message.octets());
            self.is_hashed = self.octets.extend_from_slice(&hash).is_ok();
        }
    }

    /// Whether its procedure is still under way.
    pub fn is_pending(&self) -> bool {
        !self.octets.is_empty()
    }

    /// Its procedure is over.
    pub fn end(&mut self) {
        self.nonce_ue.set(None);
        self.is_hashed = false;
        self.octets.clear();
    }

    /// Whether the network may choose these: they are built, and were offered. In an emergency the
    /// null algorithms need no offer (TS 33.401 7.2.4a), and EIA0 gets this far only then.
    fn allows(&self, ciphering: Ciphering, integrity: Integrity) -> bool {
        let offers = |octet: u8, number: u8| octet & 0x80 >> number != 0;
        let [eea, eia, ..] = self.algorithms;
        let can_cipher = ciphering.is_built() && offers(eea, ciphering.number());
        if EMERGENCY && integrity == Integrity::Null {
            can_cipher || ciphering == Ciphering::Null
        } else {
            can_cipher && integrity.is_built() && offers(eia, integrity.number())
        }
    }

    /// Whether the network has received something else than was sent.
    fn was_altered(&self, hash_mme: &[u8; 8]) -> bool {
        if self.is_hashed {
            self.octets != *hash_mme
        } else {
            self.is_pending() && kdf::hash_mme(&self.octets) != *hash_mme
        }
    }
}

/// Octets that are left out name no algorithm.
fn algorithms_in(capability: &[u8]) -> [u8; 5] {
    let mut algorithms = [0; 5];
    for ((kept, octet), mask) in algorithms.iter_mut().zip(capability).zip(ALGORITHM_BITS) {
        *kept = octet & mask;
    }
    algorithms
}

/// Where the context that a command names comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Source {
    Current,
    NonCurrent,
    /// The 3G keys and the two nonces.
    Mapped,
    /// Nowhere: it is made up, for an emergency with no authentication.
    Local,
}

pub(super) fn selected_integrity(command: SecurityModeCommand<'_>) -> Option<Integrity> {
    Integrity::from_number(command.selected_nas_security_algorithms().integrity().value())
}

fn selected_ciphering(command: SecurityModeCommand<'_>) -> Option<Ciphering> {
    Ciphering::from_number(command.selected_nas_security_algorithms().ciphering().value())
}

impl Security {
    /// The next request has this UE network capability, and these GPRS algorithms.
    pub fn offer(&mut self, capability: &[u8], gea: u8) {
        self.request.algorithms = algorithms_in(capability);
        self.request.algorithms[4] = gea;
    }

    /// The UE security capability that a command must replay.
    #[cfg(feature = "testing")]
    pub fn offered(&self) -> [u8; 5] {
        self.request.algorithms
    }

    /// Fills the empty `named` with the context that a command names, if the UE has it and may use it
    /// so (5.4.3.2, 5.4.3.3).
    pub(super) fn named_context(
        &self,
        facts: &Facts,
        command: SecurityModeCommand<'_>,
        named: &mut SecurityContext,
    ) -> Option<Source> {
        let id = command.nas_key_set_identifier();
        let null = selected_integrity(command)? == Integrity::Null;
        if id.is_none() || null && !facts.has_emergency() {
            return None;
        }
        // What has run under EIA0 proves nothing, so it never gets real algorithms.
        let is_named =
            |context: &&SecurityContext| context.id == id && (null || !context.is_null());
        let non_current = self.contexts.non_current.as_ref();
        if let Some(context) = non_current.filter(|context| context.id == id) {
            *named = *context;
            Some(Source::NonCurrent)
        } else if GSM_UMTS && let Some(context) = self.map_from_gsm_umts(facts, command) {
            *named = context;
            Some(Source::Mapped)
        } else if let Some(context) = self.current(facts).filter(is_named) {
            *named = *context;
            Some(Source::Current)
        } else {
            let local = null && id.value() == 0 && selected_ciphering(command)? == Ciphering::Null;
            named.id = id;
            local.then_some(Source::Local)
        }
    }

    #[inline(never)] // Keeps its frame off the stack of other steps.
    pub(super) fn security_mode_command(
        &mut self,
        cx: &mut Context<'_>,
        command: SecurityModeCommand<'_>,
        check: &Check,
    ) {
        let mut context = SecurityContext::EMPTY;
        let (Some(source), true) = (self.named_context(cx, command, &mut context), check.passed())
        else {
            cx.decided(clause!("24.301 5.4.3.5", "the command failed its integrity check"));
            return self.reject(cx, Cause::SECURITY_MODE_REJECTED);
        };
        if !context.is_fresh(check.count) {
            return cx.discard(Discard::Replayed, clause!("24.301 4.4.3.2"));
        }
        self.authentication.forget_response(cx);
        let is_altered = command.hash_mme().is_some_and(|hash| self.request.was_altered(hash));
        match self.acceptable_algorithms(cx, command, is_altered) {
            Ok((ciphering, integrity)) => {
                context.ciphering = ciphering;
                context.integrity = integrity;
                context.accept(check.count);
                self.take_into_use(cx, source, &context);
                self.complete(cx, command, is_altered);
                if ciphering == Ciphering::Null {
                    cx.notify(Notice::NullCiphering);
                }
            }
            Err(cause) => {
                cx.decided(clause!("24.301 5.4.3.5", "the command does not match the request"));
                let is_null = EMERGENCY && selected_integrity(command) == Some(Integrity::Null);
                if let Some(current) = &mut self.contexts.current
                    && source == Source::Current
                    && !is_null
                {
                    current.accept(check.count);
                }
                self.reject(cx, cause);
            }
        }
    }

    /// 5.4.3.3: the network must have seen what we offered, and have chosen from it.
    fn acceptable_algorithms(
        &self,
        facts: &Facts,
        command: SecurityModeCommand<'_>,
        is_altered: bool,
    ) -> Result<(Ciphering, Integrity), Cause> {
        let sent = &self.request;
        // The 5G algorithms go with every UE network capability, and cannot change while we are on.
        let sent_additional =
            facts.config().capabilities.ue_additional_security_capability.unwrap_or_default();
        let additional = command.replayed_ue_additional_security_capability();
        if algorithms_in(command.replayed_ue_security_capabilities().octets()) != sent.algorithms
            || additional.is_some_and(|additional| additional != sent_additional)
        {
            return Err(Cause::UE_SECURITY_CAPABILITIES_MISMATCH);
        }
        let has_other_nonce = sent
            .nonce_ue
            .get()
            .is_some_and(|ours| command.replayed_nonce_ue().is_some_and(|theirs| *theirs != ours));
        // An altered request must be replayed, which one that was too long to keep cannot be.
        let is_lost = is_altered && sent.is_hashed;
        match (selected_ciphering(command), selected_integrity(command)) {
            (Some(ciphering), Some(integrity))
                if sent.allows(ciphering, integrity) && !has_other_nonce && !is_lost =>
            {
                Ok((ciphering, integrity))
            }
            _ => Err(Cause::SECURITY_MODE_REJECTED),
        }
    }

    /// 4.4.2.1.
    fn take_into_use(&mut self, cx: &mut Context<'_>, source: Source, context: &SecurityContext) {
        // 5.4.2.7, "for items c, d, and e".
        if cx.has_emergency() {
            if context.is_null() {
                cx.consider_emergency_attached();
            }
            self.authentication.trust(cx);
        }
        if source == Source::NonCurrent {
            wipe(&mut self.contexts.non_current);
        }
        if GSM_UMTS && source == Source::Mapped {
            // The same nonces must not start the same key's COUNT again.
            self.request.nonce_ue.set(None);
            self.contexts.use_mapped(context);
        } else {
            self.contexts.make_current(context);
        }
        cx.store_eps_keys();
        self.exchange = Exchange::Secure;
    }

    fn complete(
        &mut self,
        cx: &mut Context<'_>,
        command: SecurityModeCommand<'_>,
        is_altered: bool,
    ) {
        cx.with_buffer(|cx, buffer| {
            let mut complete = SecurityModeComplete::builder(buffer);
            if command.imeisv_request() == Some(ImeisvRequest::REQUESTED) {
                complete.imeisv(cx.config().imeisv);
            }
            if is_altered {
                cx.decided(clause!(
                    "24.301 5.4.3.3",
                    "HashMME differs, so the request is replayed"
                ));
                complete.replayed_nas_message_container(self.request.octets.as_slice());
            }
            self.send(cx, complete.finish(), None);
        });
    }

    fn reject(&mut self, cx: &mut Context<'_>, cause: Cause) {
        self.send(cx, SecurityModeReject::builder(&mut [0; 4]).emm_cause(cause).finish(), None);
    }
}

persist!(struct SentRequest { algorithms } fresh { nonce_ue, octets, is_hashed });
