//! The part of each event that belongs to no one machine.

use nas_timers::Timer;

use super::{Context, Event};
use crate::host::{
    Cell, Domain, Mode, RadioEvent, RadioRequest, Reason, Release, ReleaseCause, Request, Trace,
};
use crate::registration::{Connection, EutranDisabled, GSM_UMTS};
use crate::rules::Power;
use crate::security::wipe;

type Step<'s> = &'s mut dyn FnMut(&mut Context<'_>, &Event<'_>);

impl Context<'_> {
    /// Applies an event to the shared data, and calls `step` with what the machines must see of it:
    /// nothing if it changes nothing, and a release before the loss of a cell in connected mode.
    ///
    /// At switch-off and USIM removal the machines go first, since a detach needs what those erase.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn dispatch(&mut self, event: &Event<'_>, step: Step<'_>) {
        let powered = self.registration.powered;
        match *event {
            Event::PowerOn if powered => {}
            Event::PowerOn => {
                self.registration.powered = true;
                self.seed_with(self.config.imeisv.as_octets());
                self.registration.power = Power::new(self.config.power_saving);
                self.registration.voice_centric = None;
                self.want_configured_domains(self.config.auto_attach);
                step(self, event);
            }
            Event::UsimInserted(usim) => {
                self.dispatch(&Event::UsimRemoved, step);
                self.seed_with(usim.imsi.as_octets());
                self.load_usim(usim);
                self.want_configured_domains(self.config.auto_attach);
                step(self, event);
            }
            Event::UsimRemoved if !self.registration.subscription.inserted => {}
            Event::UsimRemoved => {
                step(self, event);
                self.forget_usim();
                if powered {
                    // TS 33.401 6.4 a, TS 33.102 6.6.4.2.
                    self.delete_keys();
                }
                self.reset_pace();
                step(self, &Event::Wake);
            }
            Event::Expired(timer) => {
                self.trace(Trace::Expired(timer));
                self.pace_timer_expired(timer);
                self.shared_timer_expired(timer);
                step(self, event);
            }
            Event::Wake | Event::Signal(_) => {
                self.check_equivalent_plmns();
                step(self, event);
            }
            Event::Request(request) if !powered => self.refuse(request.kind(), Reason::SwitchedOff),
            _ if !powered => {}
            Event::PowerOff => {
                step(self, event);
                self.switch_off();
            }
            Event::Radio(radio) => self.dispatch_radio(radio, step),
            Event::Request(
                request @ (Request::DataPending | Request::Open(_) | Request::Send(_)),
            ) if self.registration.cell.is_none() => self.refuse(request.kind(), Reason::NoCell),
            Event::Request(Request::SetVoiceCentric(voice)) if voice == self.is_voice_centric() => {
            }
            Event::Request(request) => {
                self.reset_pace();
                self.note_request(request);
                step(self, event);
            }
            Event::Downlink(..)
            | Event::Malformed(..)
            | Event::Session(_)
            | Event::Authenticated(..) => step(self, event),
        }
    }

    /// Whether [`dispatch`](Self::dispatch) has changed the shared data behind the machines' backs,
    /// or would on a wake.
    #[doc(hidden)]
    pub fn has_more_to_do(&self) -> bool {
        !self.registration.powered || self.registration.equivalents_unchecked
    }

    /// With no seed given, identities keep a fleet's random timers from expiring together.
    fn seed_with(&mut self, identity: &[u8]) {
        if self.config.seed == 0 {
            self.registration.random.stir(identity);
        }
    }

    fn want_configured_domains(&mut self, wanted: bool) {
        self.registration.ps_domain.wanted = wanted && self.config.mode != Mode::Cs;
        self.registration.cs_domain.wanted = wanted && self.config.mode != Mode::Ps;
    }

    fn note_request(&mut self, request: Request<'_>) {
        match request {
            Request::AttachTo(Domain::Cs) => {
                self.registration.cs_domain.wanted = self.config.mode != Mode::Ps;
            }
            Request::Attach | Request::AttachTo(Domain::Ps) => {
                self.registration.ps_domain.wanted = self.config.mode != Mode::Cs;
                if matches!(request, Request::Attach) {
                    self.want_configured_domains(true);
                }
                self.registration
                    .eutran_disabled
                    .take_if(|why| *why == EutranDisabled::UntilAttach);
            }
            Request::SetPowerSaving(wanted) => self.registration.power.want(wanted),
            Request::SetVoiceCentric(voice) => self.registration.voice_centric = Some(voice),
            Request::Detach => self.want_configured_domains(false),
            Request::DetachFrom(domain) => self.registration.domain_mut(domain).wanted = false,
            _ => {}
        }
    }

    fn dispatch_radio(&mut self, radio: &RadioEvent, step: Step<'_>) {
        match *radio {
            RadioEvent::Camped(ref cell) => self.camp(Some(cell)),
            RadioEvent::DeliveryFailedAtHandover(cell) => {
                self.camp(Some(&cell));
                step(self, &Event::Radio(&RadioEvent::DeliveryFailed(Domain::Ps)));
                return step(self, &Event::Radio(&RadioEvent::Camped(cell)));
            }
            RadioEvent::NoCell if self.registration.cell.is_none() => return self.camp(None),
            RadioEvent::NoCell => {
                self.camp(None);
                for domain in [Domain::Ps, Domain::Cs] {
                    let failure = RadioEvent::Released(domain, Release::new(ReleaseCause::Failure));
                    self.dispatch_radio(&failure, step);
                }
            }
            // TS 24.008 4.7.1.1: GPRS in 2G has no connection, but its lower layers can fail.
            RadioEvent::Released(
                Domain::Ps,
                Release {
                    cause:
                        cause @ (ReleaseCause::Failure
                        | ReleaseCause::Barred
                        | ReleaseCause::RandomAccessFailed),
                    ..
                },
            ) if GSM_UMTS && self.rat() == Some(crate::host::Rat::Geran) => {
                self.forget_connection(Domain::Ps);
                self.registration.ps_domain.barred |= cause == ReleaseCause::Barred;
            }
            RadioEvent::Established(domain) | RadioEvent::Released(domain, _)
                if !self.is_connected(domain) =>
            {
                return;
            }
            RadioEvent::Established(domain) => {
                self.registration.domain_mut(domain).connection = Connection::Connected;
            }
            RadioEvent::Released(domain, release) => {
                self.forget_connection(domain);
                self.registration.domain_mut(domain).barred = release.cause == ReleaseCause::Barred;
            }
            RadioEvent::BarringLifted(domain) => {
                self.registration.domain_mut(domain).barred = false
            }
            RadioEvent::SecurityStarted(domain) => {
                let on_utran = self.rat() == Some(crate::host::Rat::Utran);
                self.registration.domain_mut(domain).integrity =
                    on_utran && self.is_connected(domain);
            }
            RadioEvent::KeysExpired(Domain::Cs) => wipe(&mut self.registration.cs.key_set),
            RadioEvent::KeysExpired(Domain::Ps) => wipe(&mut self.registration.gprs.key_set),
            RadioEvent::Paged(_) => self.reset_pace(),
            RadioEvent::ResumptionFailed | RadioEvent::Positioning(_) => {}
            RadioEvent::DeliveryFailed(_)
            | RadioEvent::BearersUp
            | RadioEvent::NewTlliUsed
            | RadioEvent::CellUpdateWanted
            | RadioEvent::ReceiveNPduNumbers(_)
            | RadioEvent::HandoverToEutran(_)
            | RadioEvent::HandoverFromEutran(_)
            | RadioEvent::NasMacWanted(_)
            | RadioEvent::RadioBearers(_) => {}
        }
        step(self, &Event::Radio(radio));
    }

    fn delete_keys(&mut self) {
        self.registration.eps.keys_revoked = true;
        wipe(&mut self.registration.gprs.key_set);
        wipe(&mut self.registration.cs.key_set);
    }

    fn camp(&mut self, cell: Option<&Cell>) {
        // TS 33.401 6.4 c: the UE has come up with no USIM. An emergency keeps the context made for it.
        if cell.is_some()
            && self.registration.imsi().is_none()
            && !self.registration.has_emergency()
        {
            self.delete_keys();
        }
        let asked = self.registration.moving;
        if !self.is_connected(Domain::Ps) && !self.is_connected(Domain::Cs) {
            self.registration.moving = false;
        }
        let broadcast = |cell: &Cell| Cell { level: 0, ..*cell };
        if !asked && self.registration.cell.as_ref().map(broadcast) != cell.map(broadcast) {
            self.reset_pace();
        }
        let registration = &mut *self.registration;
        if registration.cell.is_some() {
            registration.previous_cell = registration.cell;
        }
        let place = |cell: &Cell| (cell.rat, cell.plmn, cell.area_code, cell.id);
        if registration.cell.as_ref().map(place) != cell.map(place) {
            registration.ps_domain.handed_over =
                registration.ps_domain.connection == Connection::Connected;
            registration.ps_domain.barred = false;
            registration.cs_domain.barred = false;
        }
        // Not `copied`: an unoptimised build would fill the unused room of `None` from the stack,
        // where a key may just have been.
        match cell {
            Some(cell) => registration.cell = Some(*cell),
            None => registration.cell = None,
        }
    }

    fn switch_off(&mut self) {
        self.erase_volatile();
        for &timer in Timer::ALL {
            // TS 24.301 5.3.7a and 5.3.9, TS 24.008 4.1.1.7: these outlast switch-off.
            if !matches!(
                timer,
                Timer::T3245 | Timer::T3246 | Timer::T3346 | Timer::T3447 | Timer::AttachLimit
            ) {
                self.stop(timer);
            }
        }
        for domain in [Domain::Ps, Domain::Cs] {
            self.forget_connection(domain);
        }
        self.camp(None);
        self.reset_pace();
        self.registration.previous_cell = None;
        self.registration.power.asleep = false;
        self.registration.powered = false;
        self.radio(RadioRequest::PowerOff);
    }
}
