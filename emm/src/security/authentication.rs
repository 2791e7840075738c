//! EMM's messages for the shared authentication routine (TS 24.301 5.4.2).

use nas_core::machine::{Context, Event};
use nas_core::message::emm::{
    AuthenticationFailure, AuthenticationRequest, AuthenticationResponse,
};
use nas_core::rules::authentication::{Ending, Reply};

use super::{Flow, Security, SecurityContext};

impl Security {
    /// Runs the routine on a challenge, or on any other event.
    pub(super) fn authenticate(
        &mut self,
        cx: &mut Context<'_>,
        input: Result<AuthenticationRequest<'_>, &Event<'_>>,
    ) -> Flow {
        // A reply needs the rest of `self`, so the routine works on a copy.
        let mut authentication = self.authentication.clone();
        let send = &mut |cx: &mut Context<'_>, reply: Reply<'_>| self.reply(cx, reply);
        let (ending, flow) = match input {
            Ok(request) => {
                let id = request.nas_key_set_identifier();
                let rand = request.authentication_parameter_rand();
                let autn = request.authentication_parameter_autn();
                (authentication.challenged(cx, id, rand, Some(autn), send), Flow::Done)
            }
            Err(event) => (authentication.step(cx, event, send), Flow::Continue),
        };
        self.authentication = authentication;
        if ending == Some(Ending::FalseNetwork) { Flow::Released } else { flow }
    }

    fn reply(&mut self, cx: &mut Context<'_>, reply: Reply<'_>) {
        let mut buffer = [0; 24];
        let message = match reply {
            Reply::Response(res, keys) => {
                // 4.4.2.1: it replaces the non-current context. Number 7 could never be named.
                if let Some((id, k_asme)) = keys.filter(|(id, _)| !id.is_none()) {
                    self.contexts.non_current = Some(SecurityContext::partial(id, *k_asme));
                }
                AuthenticationResponse::builder(&mut buffer)
                    .authentication_response_parameter(res.octets())
                    .finish()
            }
            Reply::Failure(cause, auts) => {
                let mut failure = AuthenticationFailure::builder(&mut buffer);
                if let Some(auts) = auts {
                    failure.authentication_failure_parameter(auts);
                }
                failure.emm_cause(cause).finish()
            }
        };
        self.send(cx, message, None);
    }
}
