//! MM's messages for the shared authentication routine (TS 24.008 4.3.2).

use nas_core::clause;
use nas_core::host::{Domain, Reason, Release, ReleaseCause};
use nas_core::machine::Event;
use nas_core::message::mm::{AuthenticationFailure, AuthenticationRequest, AuthenticationResponse};
use nas_core::rules::authentication::{Ending, Reply};
use nas_core::runtime::Context;
use nas_timers::Timer::{self, *};

use crate::Mm;
use crate::decide::Owed;
use crate::fallback::Fallback;
use crate::link::{self, BUFFER, Link};

impl Mm {
    pub(crate) fn authentication_event(&mut self, cx: &mut Context<'_>, event: &Event<'_>) {
        let link = &mut self.link;
        let ending =
            self.authentication.handle(cx, event, &mut |cx, reply| answer(link, cx, reply));
        self.authentication_ended(cx, ending);
    }

    pub(crate) fn authentication_timer_expired(&mut self, cx: &mut Context<'_>, timer: Timer) {
        let ending = self.authentication.expired(cx, timer, self.connections.has_emergency_call());
        self.authentication_ended(cx, ending);
    }

    /// TS 24.008 4.3.2.2.
    pub(crate) fn challenged(&mut self, cx: &mut Context<'_>, request: AuthenticationRequest<'_>) {
        let link = &mut self.link;
        let ending = self.authentication.challenged(
            cx,
            request.ciphering_key_sequence_number(),
            request.authentication_parameter_rand(),
            request.authentication_parameter_autn(),
            &mut |cx, reply| answer(link, cx, reply),
        );
        self.authentication_ended(cx, ending);
    }

    /// TS 24.008 4.3.2.6.1.
    fn authentication_ended(&mut self, cx: &mut Context<'_>, ending: Option<Ending>) {
        if ending == Some(Ending::FalseNetwork) {
            // Nothing that is owed may start here before the radio layer has left the cell.
            cx.refuse_access(Domain::Cs);
            self.released(cx, &Release::new(ReleaseCause::Normal));
        }
    }

    /// TS 24.008 4.3.2.5, and for the packet systems 4.1.1.2.
    pub(crate) fn authentication_rejected(&mut self, cx: &mut Context<'_>, protected: bool) {
        self.authentication.rejected(cx, protected);
        cx.stop_all(&[T3211, T3212, T3213]);
        self.owed = Owed::NOTHING;
        self.fallback = Fallback::None;
        self.link.positioning = false;
        self.connections.end_all(cx, Reason::UsimInvalid);
        if self.phase.is_detaching() {
            cx.start(T3220);
        } else {
            self.await_release(cx, clause!("24.008 4.3.2.5"));
        }
    }
}

fn answer(link: &mut Link, cx: &mut Context<'_>, reply: Reply<'_>) {
    let (mut buffer, number) = (BUFFER, link.number());
    let message = match reply {
        Reply::Response(res, _) => {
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
}
