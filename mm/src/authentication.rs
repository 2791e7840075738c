//! MM's messages for the shared authentication routine (TS 24.008 4.3.2).

use nas_core::machine::Event;
use nas_core::message::mm::{AuthenticationFailure, AuthenticationRequest, AuthenticationResponse};
use nas_core::rules::authentication::{Ending, Reply};
use nas_core::runtime::Context;
use nas_timers::Timer;

use crate::Mm;
use crate::link::{self, BUFFER, LOCAL_RELEASE};

impl Mm {
    pub(crate) fn authentication_event(&mut self, cx: &mut Context<'_>, event: &Event<'_>) {
        if let Event::Authenticated(challenge, result) = event {
            let reply = self.authentication.usim_answered(cx, challenge, result);
            self.reply(cx, reply.as_ref());
        } else {
            self.authentication.handle(cx, event);
        }
    }

    pub(crate) fn authentication_timer_expired(&mut self, cx: &mut Context<'_>, timer: Timer) {
        let ending = self.authentication.expired(cx, timer, self.connections.has_emergency_call());
        self.authentication_ended(cx, ending);
    }

    /// TS 24.008 4.3.2.2.
    pub(crate) fn challenged(&mut self, cx: &mut Context<'_>, request: AuthenticationRequest<'_>) {
        let reply = self.authentication.challenged(
            cx,
            request.ciphering_key_sequence_number(),
            request.authentication_parameter_rand(),
            request.authentication_parameter_autn(),
        );
        self.reply(cx, reply.as_ref());
    }

    fn reply(&mut self, cx: &mut Context<'_>, reply: Option<&Reply<'_>>) {
        let Some(reply) = reply else { return };
        let (mut buffer, number) = (BUFFER, self.link.number());
        let message = match *reply {
            Reply::Response { ref res, .. } => {
                let (first, rest) = res.octets().split_first_chunk().unwrap_or((&[0; 4], &[]));
                AuthenticationResponse::builder(&mut buffer)
                    .send_sequence_number(number)
                    .authentication_response_parameter(first)
                    .authentication_response_parameter_extension((!rest.is_empty()).then_some(rest))
                    .finish()
            }
            Reply::Failure(cause, auts) => AuthenticationFailure::builder(&mut buffer)
                .send_sequence_number(number)
                .reject_cause(cause)
                .authentication_failure_parameter(auts)
                .finish(),
        };
        link::send(cx, message);
        let ending = self.authentication.replied(cx, reply);
        self.authentication_ended(cx, ending);
    }

    /// 4.3.2.6.1. The local release ends the RR connection, after which, unlike in TS 24.301, the next
    /// cell gets a new request at once (4.4.4.9 f, 4.2.2.2). So the guard ends here.
    fn authentication_ended(&mut self, cx: &mut Context<'_>, ending: Option<Ending>) {
        if ending == Some(Ending::FalseNetwork) {
            self.released(cx, &LOCAL_RELEASE);
        }
    }
}
