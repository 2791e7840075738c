//! Who waits for a connection. Each is served or refused as soon as no procedure is in the way.

use nas_core::facts::built::EMERGENCY;
use nas_core::facts::built::IfGsmUmts;
use nas_core::facts::{Changes, System};
use nas_core::host::{CmService, Domain, Indication, Obstacle, Reason, RequestKind};
use nas_core::machine::{Need, Signal};
use nas_core::runtime::{Context, Part};
use nas_timers::Timer::T3440;

use crate::Emm;
use crate::decide::{Decision, Trigger};
use crate::options::fallback::{FALLS_BACK, Fallback};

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
    /// User data inside the request, about an exceptional event.
    ExceptionData,
}

impl Purpose {
    #[inline]
    pub fn is_response(self) -> bool {
        self == Self::Paging || self.is_fallback() && self == Self::TerminatingCall
    }

    #[inline]
    pub fn is_emergency(self) -> bool {
        self.is_emergency_pdn() || self.is_fallback() && self == Self::EmergencyCall
    }

    #[inline]
    pub fn is_emergency_pdn(self) -> bool {
        EMERGENCY && self == Self::EmergencyPdn
    }

    /// Whether it is a mobile originating CS fallback, other than for an emergency.
    #[inline]
    pub fn is_call(self) -> bool {
        self.is_fallback() && self == Self::Call
    }

    #[inline]
    pub fn is_fallback(self) -> bool {
        FALLS_BACK && matches!(self, Self::TerminatingCall | Self::EmergencyCall | Self::Call)
    }

    /// Whether only a UE that is attached for non-EPS services can have it.
    pub fn needs_imsi_attach(self) -> bool {
        self == Self::Sms || self.is_fallback() && !self.is_emergency()
    }

    /// The case of 5.6.1.1 that makes a service request for it.
    pub const fn trigger(self) -> Trigger {
        match self {
            Self::Paging => Trigger::Paging,
            Self::Data | Self::ControlPlaneData | Self::ExceptionData => Trigger::UserData,
            Self::Registration
            | Self::Detach
            | Self::EmergencyPdn
            | Self::Signalling
            | Self::Sms => Trigger::Signalling,
            Self::Call | Self::EmergencyCall => Trigger::OriginatingFallback,
            Self::TerminatingCall => Trigger::TerminatingFallback,
        }
    }
}

/// Who waits for a connection.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Pending {
    pub paging: bool,
    pub fallback: IfGsmUmts<Option<Fallback>>,
    pub session: Option<Need>,
    /// An exceptional event could not be reported, for want of an attach or update.
    pub exception_data: bool,
    pub sms: bool,
    pub data: bool,
}

impl Pending {
    pub const NOTHING: Self = Self {
        paging: false,
        fallback: IfGsmUmts::new(None),
        session: None,
        exception_data: false,
        sms: false,
        data: false,
    };

    /// The one to serve first. A fallback that is looking for its own cell needs nothing of EMM.
    pub fn first(&self) -> Option<Purpose> {
        if self.is_emergency_pdn() {
            Some(Purpose::EmergencyPdn)
        } else if let Some(fallback) = self.fallback.get()
            && !fallback.leaving
        {
            Some(fallback.purpose())
        } else if self.paging {
            Some(Purpose::Paging)
        } else if self.session.is_some() {
            Some(Purpose::Signalling)
        } else if self.exception_data {
            Some(Purpose::ExceptionData)
        } else if self.sms {
            Some(Purpose::Sms)
        } else if self.data {
            Some(Purpose::Data)
        } else {
            None
        }
    }

    /// What an attach or update started now is for.
    pub fn purpose(&self) -> Purpose {
        self.first().unwrap_or(Purpose::Registration)
    }

    /// Whether session management waits to set up emergency bearer services.
    #[inline]
    pub fn is_emergency_pdn(&self) -> bool {
        EMERGENCY && matches!(self.session, Some(Need { emergency: true, .. }))
    }

    /// Whether the UE is looking for a 2G or 3G cell by itself.
    #[inline]
    pub fn is_leaving_for_a_call(&self) -> bool {
        self.fallback.get().is_some_and(|fallback| fallback.leaving)
    }
}

impl Emm {
    pub(crate) fn connection_wanted(&mut self, cx: &mut Context<'_>, mut need: Need) {
        if cx.cell_of(System::Eps).is_none() {
            return cx.signal(Signal::ConnectionRefused(Reason::NoCell));
        }
        if need.emergency && !EMERGENCY {
            return cx.signal(Signal::ConnectionRefused(Reason::NotSupported));
        }
        if self.pending.is_emergency_pdn() {
            need.emergency = true;
        }
        self.pending.session = Some(need);
        cx.retry_barred_access_for(need);
        if self.pending.is_emergency_pdn() {
            self.make_way_for_emergency(cx);
        }
    }

    /// 5.3.1.2.1: an emergency does not wait for T3440, nor for barring of ordinary access to end.
    pub(crate) fn make_way_for_emergency(&mut self, cx: &mut Context<'_>) {
        self.end_data_pause(cx);
        self.stop_awaiting_release(cx);
        cx.retry_access(Domain::Ps);
    }

    /// Grants or refuses each one who waits, until a procedure or a release has to come first.
    pub(crate) fn serve(&mut self, cx: &mut Context<'_>) {
        while let Some(purpose) = self.pending.first() {
            self.end_data_pause(cx);
            match self.decide_service(cx, purpose) {
                Decision::Start(procedure, trigger) => return self.start(cx, procedure, trigger),
                Decision::Held(_, _, hold) => {
                    if matches!(hold.obstacle, Obstacle::Timer(T3440) | Obstacle::OtherProcedure) {
                        return;
                    }
                    self.refuse(cx, purpose, hold.reason());
                }
                Decision::Nothing => self.grant(cx, purpose),
            }
        }
    }

    /// Refuses each one who waits.
    pub(crate) fn refuse_pending(&mut self, cx: &mut Context<'_>, reason: Reason) {
        while let Some(purpose) = self.pending.first() {
            self.refuse(cx, purpose, reason);
        }
    }

    fn grant(&mut self, cx: &mut Context<'_>, purpose: Purpose) {
        match purpose {
            Purpose::EmergencyPdn | Purpose::Signalling => {
                self.pending.session = None;
                cx.signal(Signal::ConnectionReady);
            }
            Purpose::Sms => {
                self.pending.sms = false;
                self.link.sms_open = true;
                cx.indicate(Indication::Opened(CmService::Sms));
            }
            Purpose::Data => self.pending.data = false,
            // Nobody hears of the answer to these.
            _ => self.refuse(cx, purpose, Reason::NotSupported),
        }
    }

    fn refuse(&mut self, cx: &mut Context<'_>, purpose: Purpose, reason: Reason) {
        // What is due may have depended on it.
        cx.note_changes_for(Changes::of(Part::Emm));
        match purpose {
            Purpose::Paging => self.pending.paging = false,
            // Its data has been refused already.
            Purpose::ExceptionData => self.pending.exception_data = false,
            Purpose::EmergencyPdn | Purpose::Signalling => {
                self.pending.session = None;
                cx.signal(Signal::ConnectionRefused(reason));
            }
            Purpose::Sms => {
                self.pending.sms = false;
                cx.refuse(RequestKind::Open(CmService::Sms), reason);
            }
            Purpose::Data => {
                self.pending.data = false;
                self.refuse_data(cx, purpose, reason);
            }
            Purpose::Call | Purpose::EmergencyCall | Purpose::TerminatingCall => {
                self.fallback_failed(cx, reason);
            }
            // None of these ever waits.
            Purpose::Registration | Purpose::Detach | Purpose::ControlPlaneData => {}
        }
    }
}
