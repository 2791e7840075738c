//! EMM's messages for the shared authentication routine (TS 24.301 5.4.2).

use nas_core::machine::Event;
use nas_core::message::emm::{
    AuthenticationFailure, AuthenticationRequest, AuthenticationResponse,
};
use nas_core::rules::authentication::{Authentication, Ending, Reply, Sender};
use nas_core::runtime::Context;
use nas_timers::Timer;

use crate::security::{Flow, Security, SecurityContext};

impl Security {
    pub(crate) fn authentication_event(&mut self, cx: &mut Context<'_>, event: &Event<'_>) -> Flow {
        // Only the USIM's answer brings a reply.
        if !matches!(event, Event::Authenticated(..)) {
            self.authentication.handle(cx, event, &mut |_, _| {});
            return Flow::Continue;
        }
        let ending = self.authenticate(cx, &mut |authentication, cx, send| {
            authentication.handle(cx, event, send)
        });
        flow_after(ending, Flow::Continue)
    }

    pub(crate) fn authentication_timer_expired(
        &mut self,
        cx: &mut Context<'_>,
        timer: Timer,
    ) -> Flow {
        flow_after(self.authentication.expired(cx, timer, false), Flow::Continue)
    }

    /// 5.4.2.3: a challenge has come.
    pub(crate) fn challenged(
        &mut self,
        cx: &mut Context<'_>,
        request: AuthenticationRequest<'_>,
    ) -> Flow {
        let id = request.nas_key_set_identifier();
        let rand = request.authentication_parameter_rand();
        let autn = request.authentication_parameter_autn();
        let ending = self.authenticate(cx, &mut |authentication, cx, send| {
            authentication.challenged(cx, id, rand, Some(autn), send)
        });
        flow_after(ending, Flow::Done)
    }

    /// Runs the shared routine, and sends what it decides in EMM's messages.
    fn authenticate(
        &mut self,
        cx: &mut Context<'_>,
        run: &mut dyn FnMut(&mut Authentication, &mut Context<'_>, Sender<'_>) -> Option<Ending>,
    ) -> Option<Ending> {
        // A reply needs the rest of `self`, so the routine works on a copy.
        let mut authentication = self.authentication.clone();
        let ending = run(&mut authentication, cx, &mut |cx, reply| self.reply(cx, reply));
        self.authentication = authentication;
        ending
    }

    fn reply(&mut self, cx: &mut Context<'_>, reply: Reply<'_>) {
        let mut buffer = [0; 24];
        let message = match reply {
            Reply::Response(res, keys) => {
                // 4.4.2.1: it replaces the non-current context. Number 7 could never be named.
                if let Some((id, k_asme)) = keys.filter(|(id, _)| !id.is_none()) {
                    self.contexts.non_current = Some(SecurityContext::partial(id, *k_asme));
                    cx.store_eps_keys();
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

fn flow_after(ending: Option<Ending>, otherwise: Flow) -> Flow {
    if ending == Some(Ending::FalseNetwork) { Flow::Released } else { otherwise }
}
