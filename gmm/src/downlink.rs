//! Which messages are let in, and where each goes (TS 24.008 4.1.1.1.1, 8).

use nas_core::clause;
use nas_core::host::{Discard, Domain, Payload};
use nas_core::ie::{Cause, ForceToStandby};
use nas_core::machine::{Check, Context, System};
use nas_core::message::gmm::{self, GmmStatus, Kind as View};
use nas_core::message::{DecodeError, Header, Message, Protocol};

use crate::link::is_iu;
use crate::procedure::Kind;
use crate::reject::Refusal;
use crate::{Gmm, State};

/// The messages that need no integrity protection, whatever the state. Cause #25 apart.
const UNPROTECTED: [u8; 7] = [
    gmm::AuthenticationAndCipheringRequest::MESSAGE_TYPE,
    gmm::AuthenticationAndCipheringReject::MESSAGE_TYPE,
    gmm::IdentityRequest::MESSAGE_TYPE,
    gmm::AttachReject::MESSAGE_TYPE,
    gmm::RoutingAreaUpdateReject::MESSAGE_TYPE,
    gmm::ServiceReject::MESSAGE_TYPE,
    gmm::DetachAcceptDownlink::MESSAGE_TYPE,
];

fn reject_cause(view: View<'_>) -> Option<Cause> {
    match view {
        View::AttachReject(reject) => Some(reject.gmm_cause()),
        View::RoutingAreaUpdateReject(reject) => Some(reject.gmm_cause()),
        View::ServiceReject(reject) => Some(reject.gmm_cause()),
        _ => None,
    }
}

fn force_to_standby(view: View<'_>) -> Option<ForceToStandby> {
    Some(match view {
        View::AttachAccept(view) => view.force_to_standby(),
        View::RoutingAreaUpdateAccept(view) => view.force_to_standby(),
        View::RoutingAreaUpdateReject(view) => view.force_to_standby(),
        View::DetachRequestDownlink(view) => view.force_to_standby(),
        View::DetachAcceptDownlink(view) => view.force_to_standby(),
        View::PtmsiReallocationCommand(view) => view.force_to_standby(),
        View::AuthenticationAndCipheringRequest(view) => view.force_to_standby(),
        View::IdentityRequest(view) => view.force_to_standby(),
        _ => return None,
    })
}

impl Gmm {
    /// Whether this Iu mode connection is as secure as it will be.
    pub(crate) fn admits_everything(&self, cx: &Context<'_>) -> bool {
        cx.registration.ps_domain.integrity || self.granted.unprotected_emergency
    }

    /// TS 24.008 4.1.1.1.1: whether a message may be processed in Iu mode before integrity starts.
    fn may_be_unprotected(&self, cx: &Context<'_>, header: Header, view: Option<View<'_>>) -> bool {
        let emergency = self.granted.unprotected_emergency;
        match view {
            Some(View::AttachAccept(_)) => cx.registration.emergency,
            Some(View::RoutingAreaUpdateAccept(accept)) => {
                emergency || self.changes_nothing(cx, accept)
            }
            Some(View::ServiceAccept(_)) => emergency,
            _ if header.protocol() == Protocol::Gmm => UNPROTECTED.contains(&header.message_type()),
            _ => emergency && header.protocol() == Protocol::Sm,
        }
    }

    /// Whether a message is integrity protected, or `None` if it is discarded.
    fn admit(
        &mut self,
        cx: &mut Context<'_>,
        header: Header,
        view: Option<View<'_>>,
        check: Check,
    ) -> Option<bool> {
        // A/Gb mode has no integrity protection, since the MS offers none (4.7.1.2a).
        let protected = check.passed() && is_iu(cx);
        let is_ours = matches!(header.protocol(), Protocol::Gmm | Protocol::Sm | Protocol::Sms);
        let (why, clause) = if cx.cell(System::Gprs).is_none() || !is_ours {
            (Discard::WrongProtocol, clause!("24.008 4.7.1"))
        } else if is_iu(cx) && !cx.is_connected(Domain::Ps) {
            (Discard::NoConnection, clause!("24.008 4.7.2.3"))
        } else if header.skip_indicator() != 0 {
            (Discard::Malformed, clause!("24.008 10.3.1", "the skip indicator is set"))
        } else if !protected && view.and_then(reject_cause) == Some(Cause::NOT_AUTHORIZED_FOR_CSG) {
            let clause = match view {
                Some(View::AttachReject(_)) => {
                    clause!("24.008 4.7.3.1.4", "cause #25 must be protected")
                }
                Some(View::RoutingAreaUpdateReject(_)) => {
                    clause!("24.008 4.7.5.1.4", "cause #25 must be protected")
                }
                _ => clause!("24.008 4.7.13.4", "cause #25 must be protected"),
            };
            (Discard::Unprotected, clause)
        } else if !protected
            && is_iu(cx)
            && (cx.registration.ps_domain.integrity || !self.may_be_unprotected(cx, header, view))
        {
            (Discard::Unprotected, clause!("24.008 4.1.1.1.1"))
        } else {
            self.heard_from_network(cx, protected);
            return Some(protected);
        };
        cx.discard(why, clause);
        None
    }

    pub(crate) fn receive(&mut self, cx: &mut Context<'_>, message: &Message<'_>, check: Check) {
        let view = message.gmm();
        let Some(protected) = self.admit(cx, message.header(), view, check) else { return };
        match view {
            Some(view) => self.receive_gmm(cx, view, protected),
            None if !cx.registration.ps_domain.attached => {
                cx.discard(Discard::Unexpected, clause!("24.008 4.1.3.1.1", "not attached"));
            }
            None if message.protocol() == Protocol::Sms => self.receive_sms(cx, message),
            None => {
                self.keep_connection(cx);
                cx.deliver(message.octets(), protected);
            }
        }
    }

    fn receive_gmm(&mut self, cx: &mut Context<'_>, view: View<'_>, protected: bool) {
        // TS 24.008 4.7.2.4.
        if let Some(force) = force_to_standby(view).filter(|_| !is_iu(cx)) {
            self.link.force_to_standby = force == ForceToStandby::INDICATED;
        }
        let refusal = |cause, t3346| Refusal { cause, t3346, protected };
        let leaving = self.state == State::DeregisteredInitiated;
        let attached = cx.registration.ps_domain.attached;
        match (view, self.kind()) {
            (View::AttachAccept(accept), Some(Kind::Attach(_))) => {
                self.attach_accepted(cx, accept, protected)
            }
            (View::AttachReject(reject), Some(Kind::Attach(_))) => {
                self.store_t3302(cx, reject.t3302_value(), protected);
                self.rejected(cx, refusal(reject.gmm_cause(), reject.t3346_value()));
            }
            (View::RoutingAreaUpdateAccept(accept), Some(Kind::Update(_))) => {
                self.update_accepted(cx, accept, protected);
            }
            (View::RoutingAreaUpdateReject(reject), Some(Kind::Update(_))) => {
                self.store_t3302(cx, reject.t3302_value(), protected);
                self.rejected(cx, refusal(reject.gmm_cause(), reject.t3346_value()));
            }
            (View::ServiceAccept(accept), None | Some(Kind::Service(_)))
                if attached && is_iu(cx) =>
            {
                self.service_accepted(cx, accept);
            }
            (View::ServiceReject(reject), Some(Kind::Service(_))) => {
                self.authentication.forget_response(cx);
                cx.registration.gprs.attempts.service.reset();
                self.rejected(cx, refusal(reject.gmm_cause(), reject.t3346_value()));
            }
            (View::DetachAcceptDownlink(_), Some(Kind::Detach(kind))) => {
                self.detach_accepted(cx, kind)
            }
            (View::DetachRequestDownlink(request), _) => {
                self.detached_by_network(cx, request, protected)
            }
            (View::AuthenticationAndCipheringRequest(request), _) => self.challenged(cx, request),
            (View::AuthenticationAndCipheringReject(_), _) => {
                self.authentication_rejected(cx, protected)
            }
            (View::IdentityRequest(request), _) => self.identify(cx, request.identity_type()),
            (View::GmmStatus(_), _) => cx.decided(clause!("24.008 4.7.10", "GMM STATUS")),
            (View::PtmsiReallocationCommand(_) | View::GmmInformation(_), _) if leaving => {
                cx.discard(
                    Discard::Unexpected,
                    clause!("24.008 4.7.4.1.4", "d: the detach goes on"),
                );
            }
            (View::PtmsiReallocationCommand(_), Some(Kind::Update(_))) => {
                cx.discard(
                    Discard::Unexpected,
                    clause!("24.008 4.7.5.1.5", "h: the update goes on"),
                );
            }
            (View::PtmsiReallocationCommand(command), _) if attached => {
                self.reallocate(cx, command)
            }
            (View::GmmInformation(information), kind) if attached || kind.is_some() => {
                cx.payload(Payload::Information, information.message().octets());
            }
            _ => {
                cx.discard(Discard::Unexpected, clause!("24.008 8.4", "not for this state"));
                self.send_status(cx, Cause::MESSAGE_TYPE_NOT_COMPATIBLE);
            }
        }
    }

    /// TS 24.008 8.2, 8.4, 8.5 and 8.7.2.
    pub(crate) fn receive_malformed(
        &mut self,
        cx: &mut Context<'_>,
        error: &DecodeError,
        check: Check,
    ) {
        let Some((header, cause)) = error.header().zip(error.status_cause()) else {
            return cx.discard(Discard::Malformed, cx.clause_of_fault(error));
        };
        let Some(protected) = self.admit(cx, header, None, check) else { return };
        if header.protocol() == Protocol::Sm && cx.registration.ps_domain.attached {
            // Session management answers it.
            return cx.deliver(header.faulty_message(&mut [0; 5]), protected);
        }
        cx.discard(Discard::Malformed, cx.clause_of_fault(error));
        // A status is never answered, or two faulty peers would never stop.
        if header.protocol() == Protocol::Gmm && header.message_type() != GmmStatus::MESSAGE_TYPE {
            self.send_status(cx, Cause::new(cause));
        }
    }

    pub(crate) fn send_status(&mut self, cx: &mut Context<'_>, cause: Cause) {
        self.send(cx, GmmStatus::builder(&mut [0; 3]).gmm_cause(cause).finish());
    }
}
