//! How each uplink message is protected (TS 24.301 4.4.2.3, 4.4.5).

use nas_core::facts::built::USER_PLANE_CIOT;
use nas_core::host::{Domain, Establishment, Notice, RadioRequest};
use nas_core::message::emm::Kind;
use nas_core::runtime::Context;
use nas_core::security::{HeaderType, kdf};

use super::{Exchange, Security, is_connected};
use crate::link::Built;

impl Security {
    /// Sends a message under the current context. An initial message gives its `establishment`.
    ///
    /// With no context, only what an MME takes unprotected goes out (4.4.4.3), and once the
    /// connection is secure nothing does (4.4.5).
    pub fn send(
        &mut self,
        cx: &mut Context<'_>,
        message: Built<'_>,
        establishment: Option<&Establishment>,
    ) {
        self.follow_connection(cx);
        let opens = !is_connected(cx);
        let (Ok(plain), true) = (&message, !opens || establishment.is_some()) else {
            return cx.notify(Notice::NotSent);
        };
        let kind = plain.emm();
        let is_confidential = is_confidential(kind);
        let resumes = USER_PLANE_CIOT && opens && establishment.is_some_and(|it| it.resume);
        let header = match kind {
            Some(Kind::ServiceRequest(_)) => HeaderType::ServiceRequest,
            Some(Kind::SecurityModeComplete(_)) => HeaderType::CipheredNewContext,
            Some(Kind::AttachRequest(_) | Kind::TrackingAreaUpdateRequest(_)) => {
                HeaderType::Integrity
            }
            Some(Kind::ControlPlaneServiceRequest(_)) if opens && is_confidential => {
                HeaderType::PartlyCiphered
            }
            _ if self.is_secure() || resumes || is_confidential => HeaderType::Ciphered,
            _ => HeaderType::Integrity,
        };
        let usable = self.current(cx).is_some();
        let protection = if usable { self.contexts.protect_next(header) } else { None };
        let may_be_plain = match self.exchange {
            Exchange::Secure => false,
            Exchange::Vouched => true,
            Exchange::Open | Exchange::Unsent | Exchange::FallenBack => !is_confidential,
        };
        if protection.is_none() && (usable || !may_be_plain) {
            return cx.notify(Notice::NotSent);
        }
        if let Some(Kind::AttachRequest(_) | Kind::TrackingAreaUpdateRequest(_)) = kind {
            self.request.remember(plain);
            if self.exchange == Exchange::Vouched {
                // The caller of a lone machine must vouch anew for the answers to a new request.
                self.exchange = Exchange::Open;
            }
        }
        let is_initial = opens || self.exchange == Exchange::FallenBack;
        let refreshes_k_enb = if is_initial { !resumes } else { self.refreshes_k_enb(cx, kind) };
        cx.send(Domain::Ps, &message, protection.as_ref(), establishment.copied());

        if opens && protection.is_some() {
            self.exchange = Exchange::Unsent;
        } else if matches!(self.exchange, Exchange::Unsent | Exchange::FallenBack) {
            self.exchange = Exchange::Open;
        }
        if let Some(protection) = &protection
            && refreshes_k_enb
        {
            self.give_k_enb(cx, protection.count());
        }
    }

    /// 5.3.1.3: a new connection has taken the place of a resume, so K_eNB follows its initial message.
    /// The radio layer may hold that already.
    pub fn fell_back(&mut self, cx: &mut Context<'_>, has_sent: bool) {
        if !has_sent {
            self.exchange = Exchange::FallenBack;
        } else if let Some(context) = &self.contexts.current {
            self.give_k_enb(cx, context.uplink.saturating_sub(1));
        }
    }

    /// Gives the radio layer the K_eNB for this uplink COUNT (TS 33.401 A.3).
    fn give_k_enb(&self, cx: &mut Context<'_>, count: u32) {
        if let Some(context) = &self.contexts.current {
            cx.radio(RadioRequest::KeNb(kdf::k_enb(&context.k_asme, count)));
        }
    }

    /// Whether K_eNB follows the COUNT of this message, which goes on a connection that is up.
    fn refreshes_k_enb(&self, cx: &Context<'_>, kind: Option<Kind<'_>>) -> bool {
        // Only a radio connection that has security is handed over.
        let in_use = self.k_enb_in_use || cx.is_handed_over();
        match kind {
            // TS 33.401 7.2.5.2.2, 7.2.9.2: the latest one counts, with a new K_ASME or without.
            Some(Kind::SecurityModeComplete(_)) => true,
            _ if in_use => false,
            Some(Kind::AttachRequest(_)) => true,
            // TS 33.401 7.2.6.2: with the control plane optimization the initial message counts,
            // and otherwise the one that brings the radio bearers up.
            _ if cx.uses_control_plane() => false,
            Some(Kind::ServiceRequest(_) | Kind::ExtendedServiceRequest(_)) => true,
            Some(Kind::TrackingAreaUpdateRequest(request)) => {
                request.eps_update_type().active_flag()
            }
            _ => false,
        }
    }
}

/// Whether a message never goes out unciphered. The others are the list of 4.4.4.3, and the status
/// that answers a faulty unprotected message.
fn is_confidential(kind: Option<Kind<'_>>) -> bool {
    match kind {
        Some(Kind::ControlPlaneServiceRequest(request)) => {
            request.esm_message_container().is_some() || request.nas_message_container().is_some()
        }
        Some(
            Kind::AttachRequest(_)
            | Kind::IdentityResponse(_)
            | Kind::AuthenticationResponse(_)
            | Kind::AuthenticationFailure(_)
            | Kind::SecurityModeReject(_)
            | Kind::DetachRequestUplink(_)
            | Kind::DetachAcceptUplink(_)
            | Kind::TrackingAreaUpdateRequest(_)
            | Kind::ServiceRequest(_)
            | Kind::ExtendedServiceRequest(_)
            | Kind::EmmStatus(_),
        ) => false,
        _ => true,
    }
}
