//! EMM's messages for the shared authentication routine (TS 24.301 5.4.2).

use nas_core::facts::{Facts, GSM_UMTS, System};
use nas_core::host::Challenge;
use nas_core::identity::Plmn;
use nas_core::message::emm::{
    AuthenticationFailure, AuthenticationRequest, AuthenticationResponse,
};
use nas_core::rules::authentication::{Ending, Reply};
use nas_core::runtime::Context;
use nas_core::security::{AuthenticationResult, kdf};
use nas_timers::Timer;
use zeroize::Zeroize;

use crate::security::{Flow, Security, SecurityContext};

impl Security {
    pub(crate) fn authentication_timer_expired(
        &mut self,
        cx: &mut Context<'_>,
        timer: Timer,
    ) -> Flow {
        flow_after(self.authentication.expired(cx, timer, false))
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
        match &self.authentication.challenged(cx, id, rand, Some(autn)) {
            Some(reply) => self.reply(cx, reply),
            None => Flow::Done,
        }
    }

    /// 5.4.2.3: a new K_ASME replaces the non-current context (4.4.2.1).
    #[inline(never)] // Keeps its frame off the stack of other steps.
    pub(crate) fn usim_answered(
        &mut self,
        cx: &mut Context<'_>,
        challenge: &Challenge,
        result: &AuthenticationResult,
    ) -> Flow {
        let Some(plmn) = serving_network(cx) else { return Flow::Done };
        let Some(reply) = &self.authentication.usim_answered(cx, challenge, result) else {
            return Flow::Done;
        };
        if let Reply::Response { new_keys: Some(id), .. } = *reply
            && let AuthenticationResult::Success { ck, ik, .. } = result
            && let Some(sqn_xor_ak) = challenge.autn.as_ref().and_then(|autn| autn.first_chunk())
            // Number 7 could never be named.
            && !id.is_none()
        {
            let mut k_asme = kdf::k_asme(ck, ik, plmn, sqn_xor_ak);
            self.contexts.non_current = Some(SecurityContext::partial(id, k_asme));
            k_asme.zeroize();
            cx.store_eps_keys();
        }
        self.reply(cx, reply)
    }

    fn reply(&mut self, cx: &mut Context<'_>, reply: &Reply<'_>) -> Flow {
        let mut buffer = [0; 24];
        let message = match *reply {
            Reply::Response { ref res, .. } => AuthenticationResponse::builder(&mut buffer)
                .authentication_response_parameter(res.octets())
                .finish(),
            Reply::Failure(cause, auts) => AuthenticationFailure::builder(&mut buffer)
                .emm_cause(cause)
                .authentication_failure_parameter(auts)
                .finish(),
        };
        self.send(cx, message, None);
        flow_after(self.authentication.replied(cx, reply))
    }
}

/// 5.4.2.3: after a handover to a shared cell, only the UE's identity names the core.
fn serving_network(facts: &Facts) -> Option<Plmn> {
    let cell = facts.cell_of(System::Eps)?;
    if cell.shared && facts.is_handed_over() {
        if let Some(guti) = facts.eps_location().guti {
            return Some(guti.plmn());
        }
        let gprs = facts.gprs_location();
        if GSM_UMTS && let (Some(_), Some(rai)) = (gprs.ptmsi, gprs.rai) {
            return Some(rai.plmn());
        }
    }
    Some(cell.plmn)
}

fn flow_after(ending: Option<Ending>) -> Flow {
    if ending == Some(Ending::FalseNetwork) { Flow::Released } else { Flow::Done }
}
