//! The part of each event that belongs to no one machine.

use super::Context;
use crate::facts::{EutraDisabled, GSM_UMTS};
use crate::host::{Cell, Domain, RadioEvent, Rat, Reason, Release, ReleaseCause, Request};
use crate::machine::Event;

/// Gives an event to the machines.
pub trait Handle: FnMut(&mut Context<'_>, &Event<'_>) {}

impl<F: FnMut(&mut Context<'_>, &Event<'_>)> Handle for F {}

impl Context<'_> {
    /// Applies an event to the facts, and calls `handle` with what the machines must see of it:
    /// nothing if it changes nothing, and a release before the loss of a cell in connected mode.
    ///
    /// At switch-off and USIM removal the machines go first, since a detach needs what those erase.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn dispatch(&mut self, event: &Event<'_>, handle: &mut impl Handle) {
        match *event {
            Event::PowerOn if self.is_switched_on() => {}
            Event::PowerOn => {
                self.switch_on();
                self.want_both_domains(self.config().auto_attach);
                handle(self, event);
            }
            Event::UsimInserted(usim) => {
                self.dispatch_usim_removal(handle);
                self.usim_inserted(usim);
                self.want_both_domains(self.config().auto_attach);
                handle(self, event);
            }
            Event::UsimRemoved => self.dispatch_usim_removal(handle),
            Event::Wake => {}
            Event::Signal(_) => handle(self, event),
            Event::Request(ref request) => self.dispatch_request(request, event, handle),
            _ if !self.is_switched_on() => {}
            Event::PowerOff => {
                handle(self, event);
                self.switched_off();
            }
            Event::Radio(radio) => self.dispatch_radio(radio, handle),
            Event::Downlink(..)
            | Event::Malformed(..)
            | Event::Session(_)
            | Event::Authenticated(..) => handle(self, event),
        }
    }

    fn dispatch_usim_removal(&mut self, handle: &mut impl Handle) {
        if self.has_usim() {
            handle(self, &Event::UsimRemoved);
            self.usim_removed();
        }
    }

    fn want_both_domains(&mut self, wanted: bool) {
        self.want(Domain::Ps, wanted);
        self.want(Domain::Cs, wanted);
    }

    fn dispatch_request(
        &mut self,
        request: &Request<'_>,
        event: &Event<'_>,
        handle: &mut impl Handle,
    ) {
        if !self.is_switched_on() {
            return self.refuse(request.kind(), Reason::SwitchedOff);
        }
        if !request.is_built() {
            return self.refuse(request.kind(), Reason::NotSupported);
        }
        match *request {
            Request::DataPending | Request::Open(_) | Request::Send(_) if self.cell().is_none() => {
                return self.refuse(request.kind(), Reason::NoCell);
            }
            Request::SetVoiceCentric(voice) if voice == self.is_voice_centric() => return,
            Request::SetVoiceCentric(voice) => self.set_usage(voice),
            Request::SetPowerSaving(wanted) => self.want_power_saving(wanted),
            Request::Attach => {
                self.want_both_domains(true);
                self.enable_eutra(EutraDisabled::UntilAttach);
            }
            Request::AttachTo(Domain::Ps) => {
                self.want(Domain::Ps, true);
                self.enable_eutra(EutraDisabled::UntilAttach);
            }
            Request::AttachTo(Domain::Cs) => self.want(Domain::Cs, true),
            Request::Detach => self.want_both_domains(false),
            Request::DetachFrom(domain) => self.want(domain, false),
            _ => {}
        }
        self.reset_pace();
        handle(self, event);
    }

    fn dispatch_radio(&mut self, mut radio: &RadioEvent, handle: &mut impl Handle) {
        if let RadioEvent::Camped(cell) | RadioEvent::DeliveryFailedAtHandover(cell) = radio
            && !GSM_UMTS
            && cell.rat != Rat::Eutran
        {
            // This build can do nothing there.
            radio = &RadioEvent::NoCell;
        }
        match *radio {
            RadioEvent::Camped(ref cell) => self.move_to(Some(cell)),
            RadioEvent::DeliveryFailedAtHandover(ref cell) => {
                self.move_to(Some(cell));
                handle(self, &Event::Radio(&RadioEvent::DeliveryFailed(Domain::Ps)));
                return handle(self, &Event::Radio(&RadioEvent::Camped(*cell)));
            }
            RadioEvent::NoCell if self.cell().is_none() => return self.move_to(None),
            RadioEvent::NoCell => {
                self.move_to(None);
                self.lose_connection(Domain::Ps, handle);
                if GSM_UMTS {
                    self.lose_connection(Domain::Cs, handle);
                }
            }
            RadioEvent::Established(domain) if !self.is_connected(domain) => return,
            RadioEvent::Established(domain) => self.confirm_connection(domain),
            RadioEvent::Released(domain, ref release) => {
                if !self.take_release(domain, release.cause) {
                    return;
                }
            }
            RadioEvent::BarringLifted(domain) => self.retry_access(domain),
            RadioEvent::SecurityStarted(domain) => self.start_integrity(domain),
            RadioEvent::KeysExpired(domain) => self.delete_key_set(domain),
            RadioEvent::Paged(_) => self.reset_pace(),
            RadioEvent::ResumptionFailed
            | RadioEvent::Positioning(_)
            | RadioEvent::DeliveryFailed(_)
            | RadioEvent::BearersUp
            | RadioEvent::NewTlliUsed
            | RadioEvent::CellUpdateWanted
            | RadioEvent::ReceiveNPduNumbers(_)
            | RadioEvent::HandoverToEutran(_)
            | RadioEvent::HandoverFromEutran(_)
            | RadioEvent::NasMacWanted(_)
            | RadioEvent::ConnectionResumed
            | RadioEvent::SuspensionEnded
            | RadioEvent::RadioBearers(_) => {}
        }
        handle(self, &Event::Radio(radio));
    }

    fn lose_connection(&mut self, domain: Domain, handle: &mut impl Handle) {
        let failure = Release::new(ReleaseCause::Failure);
        if self.take_release(domain, failure.cause) {
            handle(self, &Event::Radio(&RadioEvent::Released(domain, failure)));
        }
    }

    /// Tells whether the release ends anything.
    fn take_release(&mut self, domain: Domain, cause: ReleaseCause) -> bool {
        // TS 24.008 4.7.1.1: GPRS in 2G has no connection, but its lower layers can fail.
        let is_gb_failure = GSM_UMTS
            && domain == Domain::Ps
            && self.rat() == Some(Rat::Geran)
            && matches!(
                cause,
                ReleaseCause::Failure | ReleaseCause::Barred | ReleaseCause::RandomAccessFailed
            );
        if !is_gb_failure && !self.is_connected(domain) {
            return false;
        }
        self.forget_connection(domain);
        if cause == ReleaseCause::Barred {
            self.refuse_access(domain);
        } else if !is_gb_failure {
            self.retry_access(domain);
        }
        true
    }

    fn move_to(&mut self, cell: Option<&Cell>) {
        // TS 33.401 6.4 c: the UE has come up with no USIM. An emergency keeps the context made for it.
        if cell.is_some() && !self.has_usim() && !self.has_emergency() {
            self.delete_keys();
        }
        if self.take_unasked_move(cell) {
            self.reset_pace();
        }
        self.camp(cell);
    }
}
