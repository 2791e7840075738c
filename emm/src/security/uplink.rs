//! How each uplink message is protected (TS 24.301 4.4.2.3, 4.4.5).

use nas_core::host::{Domain, Establishment, Notice, RadioRequest};
use nas_core::machine::Context;
use nas_core::message::emm::Kind;
use nas_core::message::{EncodeError, Message};
use nas_core::security::{HeaderType, kdf};

use super::{Exchange, Security, is_connected};

impl Security {
    /// Sends a message under the current context. An initial message gives its `establishment`.
    ///
    /// With no context, only what an MME takes unprotected goes out (4.4.4.3).
    pub fn send(
        &mut self,
        cx: &mut Context<'_>,
        message: Result<Message<'_>, EncodeError>,
        establishment: Option<Establishment>,
    ) {
        self.catch_up(cx);
        let opens = !is_connected(cx);
        let Some(plain) = message.as_ref().ok().filter(|_| !opens || establishment.is_some())
        else {
            return cx.notify(Notice::NotSent);
        };
        let header = self.header_for(plain, opens);
        let usable = self.current(cx.registration).is_some();
        let context = self.contexts.current.as_mut().filter(|_| usable);
        let protection = context.and_then(|context| context.protect_next(header));
        let may_be_plain = self.exchange == Exchange::Vouched || !is_confidential(plain);
        if protection.is_none() && (usable || !may_be_plain) {
            return cx.notify(Notice::NotSent);
        }
        if self.request.remember(plain) && !usable {
            // The keys went while the connection stayed: the network must start again.
            self.exchange = Exchange::Open;
        }
        cx.send(Domain::Ps, message, protection.as_ref(), establishment);

        let is_first = opens || self.rekeyed && header == HeaderType::CipheredNewContext;
        if self.exchange == Exchange::Unsent {
            self.exchange = Exchange::Open;
        }
        if let (Some(protection), Some(context)) = (&protection, &self.contexts.current)
            && is_first
        {
            if opens {
                self.exchange = Exchange::Unsent;
            }
            cx.radio(RadioRequest::KeNb(kdf::k_enb(&context.k_asme, protection.count())));
        }
    }

    fn header_for(&self, message: &Message<'_>, opens: bool) -> HeaderType {
        match message.emm() {
            Some(Kind::ServiceRequest(_)) => HeaderType::ServiceRequest,
            Some(Kind::SecurityModeComplete(_)) => HeaderType::CipheredNewContext,
            Some(Kind::AttachRequest(_) | Kind::TrackingAreaUpdateRequest(_)) => {
                HeaderType::Integrity
            }
            Some(Kind::ControlPlaneServiceRequest(_)) if opens && is_confidential(message) => {
                HeaderType::PartlyCiphered
            }
            _ if self.is_secure() || is_confidential(message) => HeaderType::Ciphered,
            _ => HeaderType::Integrity,
        }
    }
}

/// Whether a message never goes out unciphered. The others are the list of 4.4.4.3, and the status
/// that answers a faulty unprotected message.
fn is_confidential(message: &Message<'_>) -> bool {
    match message.emm() {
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
