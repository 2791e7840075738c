//! NAS security in EMM: the contexts, the security mode command that takes one into use, and the
//! protection of what goes out (TS 24.301 4.4, 5.4.3).

mod context;
mod mapping;
mod nonce;
mod security_mode;
mod unprotect;
mod uplink;

use context::Contexts;
pub(crate) use context::SecurityContext;
pub use context::StoredContext;
use mapping::Handover;
use nas_core::clause;
use nas_core::facts::built::IfGsmUmts;
use nas_core::facts::{Facts, GSM_UMTS};
use nas_core::host::{Domain, RadioEvent};
use nas_core::ie::KeySetId;
use nas_core::machine::{Check, Event, System};
use nas_core::message::emm::Kind;
use nas_core::persist;
use nas_core::rules::authentication::Authentication;
use nas_core::runtime::Context;
use nas_core::security::{HeaderType, wipe};
use security_mode::SentRequest;

/// What is left of an event once security has seen it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flow {
    /// EMM handles it. If it is a message, it has been admitted.
    Continue,
    /// Nothing: it was discarded or answered.
    Done,
    /// The network failed authentication, and the connection has been released locally.
    Released,
    /// An AUTHENTICATION REJECT has been applied to the facts.
    Rejected,
}

/// How far the secure exchange of NAS messages has come on this connection (4.4.2.3).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Exchange {
    /// There is no connection, or nothing on it is secured yet.
    Open,
    /// The protected initial message is still waiting for its connection.
    Unsent,
    /// The connection was set up in place of a resume, and its initial message is yet to be sent.
    FallenBack,
    /// It is established.
    Secure,
    /// There are no keys, but the caller of a lone machine has vouched for a message.
    Vouched,
}

/// The security state of EMM.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[repr(C)] // The nearest fields take the least flash to reach.
pub(crate) struct Security {
    pub exchange: Exchange,
    /// Radio bearers have come up on this connection, so the radio layer has taken its K_eNB into use.
    k_enb_in_use: bool,
    /// The keys for this stay in 2G or 3G have been derived.
    mapped_out: IfGsmUmts<bool>,
    /// A handover between systems has been commanded, and has not ended.
    handover: IfGsmUmts<Option<Handover>>,
    pub contexts: Contexts,
    pub authentication: Authentication,
    request: SentRequest,
    /// The number of the next NonceUE.
    next_nonce: IfGsmUmts<u64>,
}

impl Security {
    pub const fn new() -> Self {
        Self {
            exchange: Exchange::Open,
            k_enb_in_use: false,
            mapped_out: IfGsmUmts::new(false),
            handover: IfGsmUmts::new(None),
            contexts: Contexts::NONE,
            authentication: Authentication::new(System::Eps),
            request: SentRequest::new(),
            next_nonce: IfGsmUmts::new(0),
        }
    }

    /// Sees every event before the rest of EMM does.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn handle(&mut self, cx: &mut Context<'_>, event: &Event<'_>) -> Flow {
        if let Event::Radio(radio) = event {
            self.radio(cx, radio);
            if GSM_UMTS {
                self.follow_handover(cx, radio);
            }
        }
        self.follow_connection(cx);
        if let Event::PowerOn | Event::UsimInserted(_) = event {
            self.mapped_out.set(false);
        }
        let (header, kind, check) = match event {
            Event::Downlink(message, check) => (Some(message.header()), message.emm(), check),
            Event::Malformed(error, check) => (error.header(), None, check),
            Event::Authenticated(challenge, result) => {
                return self.usim_answered(cx, challenge, result);
            }
            _ => {
                self.authentication.handle(cx, event);
                return Flow::Continue;
            }
        };
        if cx.cell_of(System::Eps).is_none() || !self.admit(cx, header, kind, check) {
            return Flow::Done;
        }
        self.received(cx, kind, check)
    }

    /// Acts on the facts as they are. Tells whether it released the connection locally,
    /// since the uplink COUNT has run out (4.4.3.5).
    pub fn follow_facts(&mut self, cx: &mut Context<'_>) -> bool {
        let exhausted = self.contexts.current.as_ref().is_some_and(SecurityContext::is_exhausted);
        if exhausted {
            self.contexts.delete_current();
        }
        let released = exhausted && is_connected(cx);
        if released {
            cx.decided(clause!("24.301 4.4.3.5", "the uplink COUNT has run out"));
            cx.release(Domain::Ps);
        }
        self.follow_connection(cx);
        if GSM_UMTS {
            self.map_to_gsm_umts(cx);
        }
        released
    }

    /// On entering EMM-DEREGISTERED or EMM-NULL (4.4.2.1, 5.4.2.3).
    pub fn deregistered(&mut self, cx: &mut Context<'_>) {
        self.authentication.abort(cx);
        self.contexts.keep_native();
        if self.exchange != Exchange::Secure {
            self.contexts.drop_ended();
        }
        self.handover.set(None);
        self.request.end();
    }

    /// 5.3.1.3: the secure exchange goes on, and the radio layer has its keys (TS 33.401 7.2.11.3).
    pub fn resumed(&mut self) {
        self.exchange = Exchange::Secure;
        self.k_enb_in_use = true;
    }

    /// 4.4.3.1: a downlink shows that the initial message may have gone out, so its COUNT is used.
    pub fn keep_count(&mut self) {
        if self.exchange == Exchange::Unsent {
            self.exchange = Exchange::Open;
        }
    }

    /// Nothing more is to be sent under a context that has ended.
    pub fn drop_ended_keys(&mut self) {
        self.contexts.drop_ended();
    }

    /// Whether the connection is secure, but a new request on it could name no keys.
    pub fn has_lost_keys(&self, facts: &Facts) -> bool {
        self.exchange == Exchange::Secure && self.key_set_id(facts).is_none()
    }

    /// The eKSI for an initial message.
    pub fn key_set_id(&self, facts: &Facts) -> KeySetId {
        self.current(facts).map_or(KeySetId::NONE, |context| context.id)
    }

    /// The eKSI of a full native context that a mapped one has displaced.
    pub fn non_current_native_id(&self) -> Option<KeySetId> {
        self.contexts.displaced().map(|context| context.id)
    }

    /// Whether secure exchange is established on this connection.
    pub fn is_secure(&self) -> bool {
        matches!(self.exchange, Exchange::Secure | Exchange::Vouched)
    }

    /// The current context, if it may be used. Without a USIM only that of an emergency may.
    pub fn current(&self, facts: &Facts) -> Option<&SecurityContext> {
        let context = self.contexts.current.as_ref()?;
        let is_deleted = !facts.has_eps_keys() && !context.has_ended();
        (!is_deleted && (facts.has_usim() || context.is_null())).then_some(context)
    }

    fn radio(&mut self, cx: &mut Context<'_>, radio: &RadioEvent) {
        let unsent = self.exchange == Exchange::Unsent;
        match (radio, &mut self.contexts.current) {
            (RadioEvent::Established(Domain::Ps) | RadioEvent::DeliveryFailed(Domain::Ps), _)
                if unsent =>
            {
                self.exchange = Exchange::Open;
            }
            // 4.4.3.1: the connection was not established, so its message has not used its COUNT.
            // The mere loss of the cell does not say how far the message got.
            (RadioEvent::Released(Domain::Ps, _), Some(context))
                if unsent && cx.cell_of(System::Eps).is_some() =>
            {
                context.uplink = context.uplink.saturating_sub(1);
            }
            // 6.6.4.4 c, TS 33.401 7.4.4.
            (&RadioEvent::NasMacWanted(octets), Some(_)) => {
                // Data in a service request may get no answer. An attach or update awaits one, and
                // until then the MME may not have these keys.
                let may_reestablish = self.exchange == Exchange::Secure
                    || is_connected(cx) && !unsent && !self.request.is_pending();
                if may_reestablish
                    && let Some(protection) = &self.contexts.protect_next(HeaderType::Integrity)
                {
                    cx.sign(protection, octets);
                }
            }
            // 4.4.2.3, items 2 and 4. With no connection, `follow_connection` takes it back.
            (RadioEvent::BearersUp, Some(_)) => {
                self.exchange = Exchange::Secure;
                self.k_enb_in_use = true;
            }
            _ => {}
        }
    }

    /// Acts on what changes with no event: a deleted eKSI, and a local release.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn follow_connection(&mut self, cx: &mut Context<'_>) {
        if !cx.has_eps_keys() && self.contexts.has_keys() {
            self.contexts.end_current();
            wipe(&mut self.contexts.non_current);
            // Its RES would answer a repeated challenge with no K_ASME to follow.
            self.authentication.forget_response(cx);
        }
        // 4.4.4.1: EIA0 lasts no longer than the emergency.
        let is_null = self.contexts.current.as_ref().is_some_and(|it| !it.has_integrity());
        if is_null && !cx.has_emergency() {
            self.contexts.return_to_native();
        }
        if !is_connected(cx) {
            self.exchange = Exchange::Open;
            self.k_enb_in_use = false;
            self.request.end();
            self.authentication.abort(cx);
        }
        if self.exchange != Exchange::Secure {
            self.contexts.drop_ended();
        }
    }

    fn received(&mut self, cx: &mut Context<'_>, kind: Option<Kind<'_>>, check: &Check) -> Flow {
        match kind {
            Some(Kind::AuthenticationRequest(request)) => {
                return self.challenged(cx, request);
            }
            Some(Kind::AuthenticationReject(_)) => {
                self.authentication.rejected(cx, check.passed());
                return Flow::Rejected;
            }
            Some(Kind::SecurityModeCommand(command)) => {
                self.security_mode_command(cx, command, check);
                return Flow::Done;
            }
            Some(Kind::AttachAccept(_) | Kind::AttachReject(_)) => self.request.end(),
            // 5.4.2.3: these end the use of the stored RAND and RES.
            Some(
                Kind::TrackingAreaUpdateAccept(_)
                | Kind::TrackingAreaUpdateReject(_)
                | Kind::ServiceReject(_),
            ) => {
                self.request.end();
                self.authentication.forget_response(cx);
            }
            _ => {}
        }
        Flow::Continue
    }
}

/// Whether there is a NAS signalling connection in S1 mode, or one is being set up.
pub(crate) fn is_connected(facts: &Facts) -> bool {
    facts.is_connected(Domain::Ps) && facts.cell_of(System::Eps).is_some()
}

// The nonces go on from the generation of the stored record.
persist! {
    struct Security { contexts, request, mapped_out, authentication }
    fresh { next_nonce, k_enb_in_use }
    at_rest { exchange: Exchange::Open, handover: IfGsmUmts::new(None) }
}
