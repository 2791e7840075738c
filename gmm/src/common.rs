//! The common procedures: P-TMSI reallocation, authentication and ciphering, and identification
//! (TS 24.008 4.7.6 to 4.7.8).

use nas_core::clause;
use nas_core::host::{Discard, Domain, Notice, Rat, Reason};
use nas_core::ie::{Cause, GprsCiphering, IdentityType, ImeisvRequest, MobileIdentity};
use nas_core::machine::{Context, Event};
use nas_core::message::gmm::{
    AuthenticationAndCipheringFailure, AuthenticationAndCipheringRequest,
    AuthenticationAndCipheringResponse, IdentityResponse, PtmsiReallocationCommand,
    PtmsiReallocationComplete,
};
use nas_core::rules::authentication::{Authentication, Ending, Reply, Sender};

use crate::Gmm;
use crate::link::is_iu;
use crate::procedure::Failure;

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

    /// TS 24.008 9.4.10: the first four octets of RES have an IE of their own.
    fn respond(self, cx: &mut Context<'_>, res: &[u8]) {
        let (head, tail) = res.split_first_chunk().unzip();
        let mut buffer = [0; 40];
        let response = AuthenticationAndCipheringResponse::builder(&mut buffer)
            .ac_reference_number(self.reference)
            .authentication_response_parameter(head)
            .imeisv(self.wants_imeisv.then_some(cx.config.imeisv))
            .authentication_response_parameter_extension(tail.filter(|tail| !tail.is_empty()))
            .finish();
        cx.send(Domain::Ps, response, None, None);
    }
}

impl Gmm {
    pub(crate) fn step_authentication(&mut self, cx: &mut Context<'_>, event: &Event<'_>) {
        self.authenticate(cx, &mut |authentication, cx, send| authentication.step(cx, event, send));
    }

    /// TS 24.008 4.7.7.2.
    pub(crate) fn challenged(
        &mut self,
        cx: &mut Context<'_>,
        view: AuthenticationAndCipheringRequest<'_>,
    ) {
        let challenge =
            match (view.authentication_parameter_rand(), view.gprs_ciphering_key_sequence_number())
            {
                // TS 24.008 9.4.9.2, 8.7.2.
                (Some(_), None) | (None, Some(_)) => {
                    return self.send_status(cx, Cause::CONDITIONAL_IE_ERROR);
                }
                (rand, id) => rand.zip(id),
            };
        let autn = view.authentication_parameter_autn();
        let has_kc128 = match challenge {
            Some(_) => autn.is_some(),
            None => cx.registration.gprs.key_set.as_ref().is_some_and(|key_set| key_set.umts),
        };
        let ciphering = match view.ciphering_algorithm() {
            offered @ (GprsCiphering::NOT_USED | GprsCiphering::GEA3) => offered,
            GprsCiphering::GEA4 if has_kc128 => GprsCiphering::GEA4,
            // In Iu mode it is not taken into use, so authentication need not fail for it.
            _ if is_iu(cx) => self.link.ciphering,
            // A broken algorithm would give the key away (TS 24.008 8.8).
            _ => {
                cx.discard(Discard::Unexpected, clause!("24.008 8.8", "not an offered algorithm"));
                return self.send_status(cx, Cause::SEMANTICALLY_INCORRECT_MESSAGE);
            }
        };
        self.authentication_request = AuthenticationRequest {
            reference: view.ac_reference_number(),
            wants_imeisv: view.imeisv_request() == ImeisvRequest::REQUESTED,
            ciphering,
        };
        let Some((rand, id)) = challenge else {
            self.authentication_request.respond(cx, &[]);
            self.frame_sent(cx);
            return self.start_ciphering(cx);
        };
        self.authenticate(cx, &mut |authentication, cx, send| {
            authentication.challenged(cx, id, rand, autn, send)
        });
    }

    /// Runs the shared routine, and sends what it decides in GMM's messages.
    fn authenticate(
        &mut self,
        cx: &mut Context<'_>,
        run: &mut dyn FnMut(&mut Authentication, &mut Context<'_>, Sender<'_>) -> Option<Ending>,
    ) {
        let (request, mut passed) = (self.authentication_request, None);
        let ending = run(&mut self.authentication, cx, &mut |cx, reply| {
            passed = Some(matches!(reply, Reply::Response(..)));
            match reply {
                Reply::Response(res, _) => request.respond(cx, res.octets()),
                Reply::Failure(cause, auts) => {
                    let mut buffer = [0; 20];
                    let failure = AuthenticationAndCipheringFailure::builder(&mut buffer)
                        .gmm_cause(cause)
                        .authentication_failure_parameter(auts)
                        .finish();
                    cx.send(Domain::Ps, failure, None, None);
                }
            }
        });
        if let Some(passed) = passed {
            self.frame_sent(cx);
            if passed {
                self.start_ciphering(cx);
            }
        }
        if ending == Some(Ending::FalseNetwork) {
            self.fail(cx, Failure::LOWER_LAYER);
        }
    }

    fn start_ciphering(&mut self, cx: &mut Context<'_>) {
        self.use_ciphering(cx, self.authentication_request.ciphering);
        if cx.rat() == Some(Rat::Geran) && self.link.ciphering == GprsCiphering::NOT_USED {
            cx.notify(Notice::NullCiphering);
        }
    }

    /// TS 24.008 4.7.7.5.
    pub(crate) fn authentication_rejected(&mut self, cx: &mut Context<'_>, protected: bool) {
        self.authentication.rejected(cx, protected);
        self.refuse_pending(cx, Reason::UsimInvalid);
        self.deregister(cx, clause!("24.008 4.7.7.5", "authentication rejected"));
    }

    /// TS 24.008 4.7.8.2, 4.7.8.3a. Any unknown type means the IMSI (10.5.5.9).
    pub(crate) fn identify(&mut self, cx: &mut Context<'_>, kind: IdentityType) {
        let identity = match kind {
            IdentityType::IMEI => Some(MobileIdentity::Imei(cx.config.imeisv.imei())),
            IdentityType::IMEISV => Some(MobileIdentity::Imeisv(cx.config.imeisv)),
            IdentityType::TMSI => cx.registration.gprs.location.ptmsi.map(MobileIdentity::Tmsi),
            _ if !cx.registration.is_usim_valid(Domain::Ps) => None,
            _ => cx.registration.imsi().map(MobileIdentity::Imsi),
        };
        if let Some(MobileIdentity::Imsi(_)) = identity {
            cx.notify(Notice::ImsiRequested);
        }
        let identity = identity.unwrap_or(MobileIdentity::None);
        self.send(cx, IdentityResponse::builder(&mut [0; 12]).mobile_identity(identity).finish());
    }

    /// TS 24.008 4.7.6.2.
    pub(crate) fn reallocate(
        &mut self,
        cx: &mut Context<'_>,
        command: PtmsiReallocationCommand<'_>,
    ) {
        let location = &mut cx.registration.gprs.location;
        location.rai = Some(command.routing_area_identification());
        location.signature = command.p_tmsi_signature().or(location.signature);
        self.store_p_tmsi(cx, command.allocated_p_tmsi());
        self.use_local_tlli(cx);
        self.send(cx, PtmsiReallocationComplete::builder(&mut [0; 2]).finish());
    }
}
