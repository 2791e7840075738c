//! What GMM does for those above it: session management, SMS and user data.

use nas_core::host::{
    CmService, Domain, EstablishmentCause, Indication, Notice, Payload, Reason, Request,
    RequestKind, UpdateStatus,
};
use nas_core::machine::{Context, Need, Signal, System};
use nas_core::message::{Direction, Message, Protocol};
use nas_core::rules::Service;
use nas_timers::Timer::*;

use crate::advance::service;
use crate::link::{is_iu, is_suspended};
use crate::mobility::has_the_radio;
use crate::update::is_updated_here;
use crate::{Gmm, State};

/// What waits for a signalling connection, or for radio access bearers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Pending {
    pub session: Option<Need>,
    pub data: bool,
    pub sms: bool,
    /// An answer to paging, with its establishment cause.
    pub paging: Option<EstablishmentCause>,
    /// MM holds a request until the combined procedure ends.
    pub circuit: bool,
}

impl Pending {
    pub const NOTHING: Self =
        Self { session: None, data: false, sms: false, paging: None, circuit: false };

    pub fn is_any(&self) -> bool {
        self.session.is_some() || self.data || self.sms || self.paging.is_some()
    }
}

impl Gmm {
    pub(crate) fn requested(&mut self, cx: &mut Context<'_>, request: Request<'_>) {
        let ours = cx.cell(System::Gprs).is_some();
        let carries_sms = ours && cx.is_sms_packet_switched();
        match request {
            Request::Attach | Request::AttachTo(Domain::Ps) => {
                self.owed.detach = false;
                // TS 24.008 4.7.5: "at request from registration function".
                if cx.registration.gprs.location.status != UpdateStatus::Updated {
                    cx.registration.gprs.attempts.update.reset();
                }
            }
            Request::Detach | Request::DetachFrom(Domain::Ps) => {
                self.owed.detach = cx.registration.emergency;
            }
            Request::SetPowerSaving(_) if cx.registration.power.changed && is_updated_here(cx) => {
                self.demand_update(cx);
            }
            // TS 24.008 4.7.5.1: the request carries the usage setting.
            Request::SetVoiceCentric(_) if ours && cx.voice_domain_preference().is_some() => {
                self.owed.ends_isr = true;
                if is_updated_here(cx) {
                    self.demand_update(cx);
                }
            }
            Request::DataPending if ours => self.pending.data = true,
            Request::Open(CmService::Sms) if carries_sms => self.pending.sms = true,
            Request::Open(CmService::EmergencyCall) => {}
            Request::Open(_) => self.circuit_service_wanted(cx),
            Request::Close(CmService::Sms) => {
                (self.pending.sms, cx.registration.gprs.sms_open) = (false, false)
            }
            Request::Send(octets) if carries_sms || cx.registration.gprs.sms_open => {
                self.send_sms(cx, octets)
            }
            _ => {}
        }
    }

    /// TS 24.008 4.7.13: whether to ask that the connection outlast an attach or an update.
    pub(crate) fn wants_follow_on(&self, cx: &Context<'_>) -> bool {
        is_iu(cx) && (self.pending.is_any() || self.pending.circuit || self.is_detach_due(cx))
    }

    /// Grants what is pending, asks the network for it, or refuses it. It waits only for a
    /// procedure, or for the release that T3340 supervises.
    pub(crate) fn serve(&mut self, cx: &mut Context<'_>) {
        if self.procedure.is_some() || !self.pending.is_any() {
            return;
        }
        let result = match self.why_no_service(cx) {
            Some(Reason::Busy) if !is_suspended(cx) => return,
            Some(reason) => Err(reason),
            None if is_iu(cx) => self.serve_in_iu_mode(cx),
            None => self.serve_in_gb_mode(cx),
        };
        if let Err(reason) = result {
            self.refuse_pending(cx, reason);
        }
    }

    fn why_no_service(&self, cx: &Context<'_>) -> Option<Reason> {
        let domain = &cx.registration.ps_domain;
        let unready = match service(cx) {
            Service::NoCell => return Some(Reason::NoCell),
            Service::NoImsi if cx.registration.imsi().is_none() => return Some(Reason::NoUsim),
            Service::NoImsi => return Some(Reason::UsimInvalid),
            Service::Limited => return Some(Reason::LimitedService),
            _ if !domain.attached && !domain.wanted => return Some(Reason::Detached),
            _ if !domain.attached => Some(Reason::NotRegistered),
            _ if !is_updated_here(cx) || self.is_selective_update_due(cx) => {
                Some(Reason::NotUpdated)
            }
            _ => None,
        };
        let backed_off = unready.filter(|_| cx.is_running(T3346)).map(|_| Reason::BackOff(T3346));
        self.obstacle(cx).or(backed_off).or(unready)
    }

    fn serve_in_iu_mode(&mut self, cx: &mut Context<'_>) -> Result<(), Reason> {
        if cx.is_connected(Domain::Ps) && self.admits_everything(cx) {
            self.pending.paging = None;
            self.pending.data &= !self.link.bearers_up || self.link.bearers_missing;
            self.grant_signalling(cx);
            if self.pending.data && cx.is_running(T3319) {
                return Err(Reason::BackOff(T3319));
            }
        }
        if self.pending.is_any() { self.request_service(cx) } else { Ok(()) }
    }

    /// In A/Gb mode there is no connection to set up: any frame will do (TS 24.008 4.7.9.1.1).
    fn serve_in_gb_mode(&mut self, cx: &mut Context<'_>) -> Result<(), Reason> {
        if self.is_for_emergency() {
            return Err(Reason::NotSupported);
        }
        cx.wake_up();
        if self.pending.paging.take().is_some() {
            self.send_frame(cx, false);
        }
        if core::mem::take(&mut self.pending.data) {
            self.frame_sent(cx);
        }
        self.grant_signalling(cx);
        Ok(())
    }

    fn grant_signalling(&mut self, cx: &mut Context<'_>) {
        if self.pending.session.take().is_some() {
            cx.stop(T3340);
            cx.signal(Signal::ConnectionReady);
        }
        if core::mem::take(&mut self.pending.sms) {
            cx.registration.gprs.sms_open = true;
            cx.indicate(Indication::Opened(CmService::Sms));
        }
    }

    pub(crate) fn refuse_pending(&mut self, cx: &mut Context<'_>, reason: Reason) {
        let pending = core::mem::replace(&mut self.pending, Pending::NOTHING);
        if pending.session.is_some() {
            cx.signal(Signal::ConnectionRefused(reason));
        }
        if pending.data {
            cx.refuse(RequestKind::DataPending, reason);
        }
        if pending.sms {
            cx.refuse(RequestKind::Open(CmService::Sms), reason);
        }
    }

    /// Whether the layers above may send (TS 24.008 4.2.5.1).
    fn may_carry(&self, cx: &Context<'_>) -> bool {
        let updating = self.state == State::RoutingAreaUpdatingInitiated;
        cx.registration.ps_domain.attached
            && service(cx) == Service::Normal
            && !is_suspended(cx)
            && (is_updated_here(cx) || updating)
            && (!is_iu(cx) || cx.is_connected(Domain::Ps))
    }

    /// Sends a message of session management's.
    pub(crate) fn carry(&mut self, cx: &mut Context<'_>, message: &Message<'_>) {
        if self.may_carry(cx) {
            self.send(cx, Ok(*message));
        } else if has_the_radio(cx) {
            cx.notify(Notice::NotSent);
        }
    }

    fn send_sms(&mut self, cx: &mut Context<'_>, octets: &[u8]) {
        if octets.first().and_then(|&first| Protocol::of(first)) != Some(Protocol::Sms) {
            // Any other message is MM's to send or refuse.
            return;
        }
        match Message::decode(octets, Direction::Uplink) {
            Err(_) => cx.refuse(RequestKind::Send, Reason::Invalid),
            Ok(message) if cx.registration.gprs.sms_open && self.may_carry(cx) => {
                self.send(cx, Ok(message))
            }
            Ok(_) => cx.refuse(RequestKind::Send, Reason::NoSuchConnection),
        }
    }

    pub(crate) fn receive_sms(&mut self, cx: &mut Context<'_>, message: &Message<'_>) {
        if !core::mem::replace(&mut cx.registration.gprs.sms_open, true) {
            cx.indicate(Indication::Opened(CmService::Sms));
        }
        cx.payload(Payload::Cm, message.octets());
    }

    pub(crate) fn close_sms(&mut self, cx: &mut Context<'_>, reason: Reason) {
        if core::mem::take(&mut cx.registration.gprs.sms_open) {
            cx.indicate(Indication::Closed(CmService::Sms, reason));
        }
    }
}
