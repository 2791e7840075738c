//! Who is waiting for a connection. Each is served or refused as soon as no procedure is in the way.

use nas_core::host::{CmService, Domain, Indication, Reason, RequestKind};
use nas_core::machine::{Context, Need, Signal, System};
use nas_timers::Timer;

use crate::Emm;
use crate::fallback::Fallback;

/// What a request to the network is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Purpose {
    /// An attach or update that nobody waits for.
    Registration,
    Detach,
    /// The answer to paging for EPS services.
    Paging,
    /// The answer to paging for CS fallback.
    TerminatingCall,
    EmergencyCall,
    EmergencyPdn,
    /// Any other mobile originating CS fallback.
    Call,
    /// A request of session management.
    Signalling,
    Sms,
    /// User data for the user plane.
    Data,
    /// User data inside the request.
    ControlPlaneData,
    /// The same, about an exceptional event.
    ExceptionData,
}

impl Purpose {
    pub const fn is_response(self) -> bool {
        matches!(self, Self::Paging | Self::TerminatingCall)
    }

    pub const fn is_emergency(self) -> bool {
        matches!(self, Self::EmergencyCall | Self::EmergencyPdn)
    }

    pub const fn is_fallback(self) -> bool {
        matches!(self, Self::TerminatingCall | Self::EmergencyCall | Self::Call)
    }
}

/// Who is waiting for a connection.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Waiting {
    pub paging: bool,
    pub fallback: Option<Fallback>,
    pub session: Option<Need>,
    /// An exceptional event could not be reported, for want of an attach or update.
    pub exception: bool,
    pub sms: bool,
    pub data: bool,
}

impl Waiting {
    pub const NOBODY: Self = Self {
        paging: false,
        fallback: None,
        session: None,
        exception: false,
        sms: false,
        data: false,
    };

    /// The one to serve first. Nearly always there is none.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn first(&self) -> Option<Purpose> {
        if *self == Self::NOBODY { None } else { self.most_urgent() }
    }

    /// A fallback that is looking for its own cell needs nothing of EMM.
    #[cold]
    fn most_urgent(&self) -> Option<Purpose> {
        let fallback = self.fallback.filter(|fallback| !fallback.leaving);
        Some(match (fallback, self.session) {
            (_, Some(need)) if need.emergency => Purpose::EmergencyPdn,
            (Some(fallback), _) => fallback.purpose(),
            _ if self.paging => Purpose::Paging,
            (_, Some(_)) => Purpose::Signalling,
            _ if self.exception => Purpose::ExceptionData,
            _ if self.sms => Purpose::Sms,
            _ if self.data => Purpose::Data,
            _ => return None,
        })
    }

    /// What an attach or update started now is for.
    pub fn purpose(&self) -> Purpose {
        self.first().unwrap_or(Purpose::Registration)
    }
}

impl Emm {
    pub(crate) fn connection_wanted(&mut self, cx: &mut Context<'_>, mut need: Need) {
        if cx.cell(System::Eps).is_some() {
            need.emergency |= self.waiting.session.is_some_and(|earlier| earlier.emergency);
            self.waiting.session = Some(need);
            cx.retry_barred_access_for(need);
            if need.emergency {
                self.make_way_for_emergency(cx);
            }
        } else if cx.registration.cell.is_none() {
            cx.signal(Signal::ConnectionRefused(Reason::NoCell));
        }
    }

    /// 5.3.1.2.1: an emergency does not wait for T3440, nor for barring of ordinary access to end.
    pub(crate) fn make_way_for_emergency(&mut self, cx: &mut Context<'_>) {
        self.end_data_pause(cx);
        self.stop_lingering(cx);
        cx.registration.domain_mut(Domain::Ps).barred = false;
    }

    /// Serves or refuses each one who waits, until a procedure has to run for one of them.
    pub(crate) fn serve(&mut self, cx: &mut Context<'_>) {
        while let Some(purpose) = self.waiting.first() {
            self.end_data_pause(cx);
            if cx.is_running(Timer::T3440) && self.link.served {
                return;
            }
            match self.request_service(cx, purpose) {
                Ok(true) => self.answer(cx, purpose, Ok(())),
                Ok(false) => return,
                Err(reason) => self.answer(cx, purpose, Err(reason)),
            }
        }
    }

    /// Refuses each one who waits.
    #[cfg_attr(target_os = "none", inline(never))]
    pub(crate) fn refuse_waiting(&mut self, cx: &mut Context<'_>, reason: Reason) {
        while let Some(purpose) = self.waiting.first() {
            self.answer(cx, purpose, Err(reason));
        }
    }

    fn answer(&mut self, cx: &mut Context<'_>, purpose: Purpose, result: Result<(), Reason>) {
        match (purpose, result) {
            (Purpose::Paging, _) => self.waiting.paging = false,
            // Its data has been refused already.
            (Purpose::ExceptionData, _) => self.waiting.exception = false,
            (Purpose::EmergencyPdn | Purpose::Signalling, _) => {
                self.waiting.session = None;
                cx.signal(
                    result.map_or_else(Signal::ConnectionRefused, |()| Signal::ConnectionReady),
                );
            }
            (Purpose::Sms, Ok(())) => {
                self.waiting.sms = false;
                self.non_eps.sms_open = true;
                cx.indicate(Indication::Opened(CmService::Sms));
            }
            (Purpose::Sms, Err(reason)) => {
                self.waiting.sms = false;
                cx.refuse(RequestKind::Open(CmService::Sms), reason);
            }
            (Purpose::Data, _) => {
                self.waiting.data = false;
                if let Err(reason) = result {
                    cx.refuse(RequestKind::DataPending, reason);
                }
            }
            (_, result) => self.fallback_failed(cx, result.err().unwrap_or(Reason::NotSupported)),
        }
    }
}
