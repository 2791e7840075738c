//! GMM's messages for the shared authentication routine, and the start of ciphering
//! (TS 24.008 4.7.7).

use nas_core::clause;
use nas_core::host::{Discard, Domain, Notice};
use nas_core::ie::{Cause, GprsCiphering, ImeisvRequest};
use nas_core::machine::Event;
use nas_core::message::gmm::{
    AuthenticationAndCipheringFailure, AuthenticationAndCipheringRequest,
    AuthenticationAndCipheringResponse,
};
use nas_core::rules::authentication::{Ending, Reply};
use nas_core::runtime::Context;
use nas_timers::Timer;

use crate::Gmm;
use crate::link::send_only;
use crate::mobility::{is_gb, is_iu};
use crate::reject::Failure;

/// What the answer must repeat, or do, of the last AUTHENTICATION AND CIPHERING REQUEST.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct AuthenticationRequest {
    reference: u8,
    wants_imeisv: bool,
    ciphering: GprsCiphering,
}

impl AuthenticationRequest {
    pub const NONE: Self =
        Self { reference: 0, wants_imeisv: false, ciphering: GprsCiphering::NOT_USED };

    /// 9.4.10: the first four octets of RES have an IE of their own.
    fn respond(self, cx: &mut Context<'_>, res: &[u8]) {
        let (head, tail) = res.split_first_chunk().unzip();
        let mut buffer = [0; 40];
        let response = AuthenticationAndCipheringResponse::builder(&mut buffer)
            .ac_reference_number(self.reference)
            .authentication_response_parameter(head)
            .imeisv(self.wants_imeisv.then_some(cx.config().imeisv))
            .authentication_response_parameter_extension(tail.filter(|tail| !tail.is_empty()))
            .finish();
        send_only(cx, response);
    }
}

impl Gmm {
    pub(crate) fn authentication_event(&mut self, cx: &mut Context<'_>, event: &Event<'_>) {
        if let Event::Authenticated(challenge, result) = event {
            let reply = self.authentication.usim_answered(cx, challenge, result);
            self.reply(cx, reply.as_ref());
        } else {
            self.authentication.handle(cx, event);
        }
    }

    pub(crate) fn authentication_timer_expired(&mut self, cx: &mut Context<'_>, timer: Timer) {
        let ending = self.authentication.expired(cx, timer, false);
        self.authentication_ended(cx, ending);
    }

    /// 4.7.7.2: a request has come, with a challenge or only with an algorithm.
    pub(crate) fn challenged(
        &mut self,
        cx: &mut Context<'_>,
        request: AuthenticationAndCipheringRequest<'_>,
    ) {
        let challenge = match (
            request.authentication_parameter_rand(),
            request.gprs_ciphering_key_sequence_number(),
        ) {
            // 9.4.9.2, 8.7.2: each comes only with the other.
            (Some(_), None) | (None, Some(_)) => {
                return self.send_status(cx, Cause::CONDITIONAL_IE_ERROR);
            }
            (rand, id) => rand.zip(id),
        };
        let autn = request.authentication_parameter_autn();
        let has_kc128 = match challenge {
            Some(_) => autn.is_some(),
            None => cx.key_set(Domain::Ps).is_some_and(|key_set| key_set.umts),
        };
        let chosen = request.ciphering_algorithm();
        let is_offered = cx.ms_network_capability().gea() & 0x80 >> chosen.value() != 0;
        // 4.7.7.3a: from GEA4 on, the key has 128 bits.
        let has_key = has_kc128 || chosen.value() < GprsCiphering::GEA4.value();
        let ciphering = if chosen == GprsCiphering::NOT_USED || is_offered && has_key {
            chosen
        } else if is_iu(cx) {
            // In Iu mode it is not taken into use, so authentication need not fail for it.
            self.gb.ciphering
        } else {
            // A broken algorithm would give the key away (8.8).
            cx.discard(Discard::Unexpected, clause!("24.008 8.8", "not an offered algorithm"));
            return self.send_status(cx, Cause::SEMANTICALLY_INCORRECT_MESSAGE);
        };
        self.authentication_request = AuthenticationRequest {
            reference: request.ac_reference_number(),
            wants_imeisv: request.imeisv_request() == ImeisvRequest::REQUESTED,
            ciphering,
        };
        let Some((rand, id)) = challenge else {
            self.authentication_request.respond(cx, &[]);
            self.frame_sent(cx);
            return self.start_ciphering(cx);
        };
        let reply = self.authentication.challenged(cx, id, rand, autn);
        self.reply(cx, reply.as_ref());
    }

    fn reply(&mut self, cx: &mut Context<'_>, reply: Option<&Reply<'_>>) {
        let Some(reply) = reply else { return };
        match *reply {
            Reply::Response { ref res, .. } => {
                self.authentication_request.respond(cx, res.octets())
            }
            Reply::Failure(cause, auts) => {
                let mut buffer = [0; 20];
                let failure = AuthenticationAndCipheringFailure::builder(&mut buffer)
                    .gmm_cause(cause)
                    .authentication_failure_parameter(auts)
                    .finish();
                send_only(cx, failure);
            }
        }
        let ending = self.authentication.replied(cx, reply);
        self.frame_sent(cx);
        if let Reply::Response { .. } = reply {
            self.start_ciphering(cx);
        }
        self.authentication_ended(cx, ending);
    }

    /// 4.7.7.6.1. The local release is a lower layer failure, after which, unlike in TS 24.301, the
    /// next cell gets a new request at once (4.2.4.2.2, 4.2.5.1.4). So the guard ends here.
    fn authentication_ended(&mut self, cx: &mut Context<'_>, ending: Option<Ending>) {
        if ending == Some(Ending::FalseNetwork) {
            self.fail(cx, Failure::Released);
        }
    }

    fn start_ciphering(&mut self, cx: &mut Context<'_>) {
        self.use_ciphering(cx, self.authentication_request.ciphering);
        if is_gb(cx) && self.gb.ciphering == GprsCiphering::NOT_USED {
            cx.notify(Notice::NullCiphering);
        }
    }
}
