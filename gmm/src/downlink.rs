//! Where each admitted message goes, and what the rest get (TS 24.008 8).

use nas_core::clause;
use nas_core::host::{Discard, Domain};
use nas_core::ie::{Cause, ForceToStandby};
use nas_core::message::gmm::{GmmStatus, Kind};
use nas_core::message::{DecodeError, Message, Protocol};
use nas_core::runtime::Context;

use crate::Gmm;
use crate::accept::keeps_p_tmsi;
use crate::link::Sent;
use crate::mobility::is_iu;
use crate::phase::Phase;

impl Gmm {
    pub(crate) fn received(
        &mut self,
        cx: &mut Context<'_>,
        message: &Message<'_>,
        protected: bool,
    ) {
        let kind = message.gmm();
        if !self.admit(cx, message.header(), kind, protected) {
            return;
        }
        match kind {
            Some(kind) => self.process(cx, kind, protected),
            None => self.deliver(cx, message, protected),
        }
    }

    fn process(&mut self, cx: &mut Context<'_>, kind: Kind<'_>, protected: bool) {
        // 4.7.2.4: in Iu mode the IE means nothing.
        if !is_iu(cx)
            && let Some(force) = force_to_standby(kind)
        {
            self.gb.force_to_standby = force == ForceToStandby::INDICATED;
        }
        let is_attached = cx.is_attached(Domain::Ps);
        match (kind, &self.phase) {
            (Kind::AttachAccept(accept), Phase::Attaching { .. }) => {
                self.attach_accepted(cx, accept, protected);
            }
            (Kind::AttachReject(reject), Phase::Attaching { .. }) => {
                self.attach_rejected(cx, reject, protected);
            }
            (Kind::RoutingAreaUpdateAccept(accept), Phase::Updating { .. }) => {
                self.update_accepted(cx, accept, protected);
            }
            (Kind::RoutingAreaUpdateReject(reject), Phase::Updating { .. }) => {
                self.update_rejected(cx, reject, protected);
            }
            // 4.7.3.1.6 c, 4.7.5.1.6 c: the network repeats an accept whose answer was lost.
            (Kind::AttachAccept(accept), Phase::Registered)
                if self.link.last == Sent::AttachComplete && keeps_p_tmsi(cx, accept.into()) =>
            {
                self.complete_attach(cx);
            }
            (Kind::RoutingAreaUpdateAccept(accept), Phase::Registered)
                if self.link.last == Sent::UpdateComplete && keeps_p_tmsi(cx, accept.into()) =>
            {
                self.complete_update(cx, None);
            }
            (Kind::ServiceAccept(accept), Phase::Registered | Phase::Requesting { .. })
                if is_iu(cx) =>
            {
                self.service_accepted(cx, accept);
            }
            (Kind::ServiceReject(reject), Phase::Requesting { .. }) => {
                self.service_rejected(cx, reject, protected);
            }
            (Kind::DetachAcceptDownlink(_), &Phase::Detaching { kind, .. }) => {
                self.detach_accepted(cx, kind);
            }
            (Kind::DetachRequestDownlink(request), _) => {
                self.detached_by_network(cx, request, protected);
            }
            (Kind::AuthenticationAndCipheringRequest(request), _) => self.challenged(cx, request),
            (Kind::AuthenticationAndCipheringReject(_), _) => {
                self.authentication_rejected(cx, protected);
            }
            (Kind::IdentityRequest(request), _) => self.identify(cx, request.identity_type()),
            (Kind::GmmStatus(_), _) => {
                cx.decided(clause!("24.008 4.7.10", "a status changes nothing"));
            }
            (Kind::GmmInformation(information), phase) if !phase.is_deregistered() => {
                self.inform(cx, information.message());
            }
            (Kind::PtmsiReallocationCommand(command), phase)
                if is_attached || phase.is_gprs_detach() =>
            {
                self.reallocate(cx, command);
            }
            _ => {
                cx.discard(Discard::Unexpected, clause!("24.008 8.4", "not for this state"));
                self.send_status(cx, Cause::MESSAGE_TYPE_NOT_COMPATIBLE);
            }
        }
    }

    /// A message that could not be decoded (8.2, 8.4, 8.5, 8.7.2).
    pub(crate) fn received_malformed(
        &mut self,
        cx: &mut Context<'_>,
        error: &DecodeError,
        protected: bool,
    ) {
        let Some((header, cause)) = error.header().zip(error.status_cause()) else {
            return cx.discard(Discard::Malformed, cx.clause_of_fault(error));
        };
        if !self.admit(cx, header, None, protected) {
            return;
        }
        if header.protocol() == Protocol::Sm && cx.is_attached(Domain::Ps) {
            // Session management answers it.
            return cx.deliver(header.faulty_message(&mut [0; 5]), protected);
        }
        cx.discard(Discard::Malformed, cx.clause_of_fault(error));
        // A faulty status gets none back, or two faulty peers would never stop.
        if header.protocol() == Protocol::Gmm && header.message_type() != GmmStatus::MESSAGE_TYPE {
            self.send_status(cx, Cause::new(cause));
        }
    }

    pub(crate) fn send_status(&mut self, cx: &mut Context<'_>, cause: Cause) {
        self.send(cx, GmmStatus::builder(&mut [0; 3]).gmm_cause(cause).finish());
    }
}

fn force_to_standby(kind: Kind<'_>) -> Option<ForceToStandby> {
    Some(match kind {
        Kind::AttachAccept(message) => message.force_to_standby(),
        Kind::RoutingAreaUpdateAccept(message) => message.force_to_standby(),
        Kind::RoutingAreaUpdateReject(message) => message.force_to_standby(),
        Kind::DetachRequestDownlink(message) => message.force_to_standby(),
        Kind::DetachAcceptDownlink(message) => message.force_to_standby(),
        Kind::PtmsiReallocationCommand(message) => message.force_to_standby(),
        Kind::AuthenticationAndCipheringRequest(message) => message.force_to_standby(),
        Kind::IdentityRequest(message) => message.force_to_standby(),
        _ => return None,
    })
}
