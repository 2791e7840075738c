//! The machines that this build has, and which of them gets what.

use nas_core::host::RadioEvent;
use nas_core::machine::{Context, Event, Machine, System};
use nas_session::Sessions;

/// Which machines get an event.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum To {
    All,
    Emm,
    Gmm,
    Mm,
    Sessions,
}

impl From<System> for To {
    fn from(system: System) -> Self {
        match system {
            System::Eps => Self::Emm,
            System::Gprs => Self::Gmm,
            _ => Self::Mm,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Machines {
    #[cfg(feature = "lte")]
    pub emm: nas_emm::Emm,
    #[cfg(feature = "gsm-umts")]
    pub gmm: nas_gmm::Gmm,
    #[cfg(feature = "gsm-umts")]
    pub mm: nas_mm::Mm,
    pub sessions: Sessions,
}

impl Machines {
    pub const fn new() -> Self {
        Self {
            #[cfg(feature = "lte")]
            emm: nas_emm::Emm::new(),
            #[cfg(feature = "gsm-umts")]
            gmm: nas_gmm::Gmm::new(),
            #[cfg(feature = "gsm-umts")]
            mm: nas_mm::Mm::new(),
            sessions: Sessions::new(),
        }
    }

    /// The order matters: EMM maps its keys before GMM needs them, and GMM hears of a cell before
    /// MM, so that MM never races a combined procedure. Sessions hears of a cell before all of them,
    /// so that their update names only the bearers that survive the move.
    ///
    /// Returns who must still be woken, to see what the others have done to the shared data.
    pub fn step(&mut self, to: To, cx: &mut Context<'_>, event: &Event<'_>) -> Option<To> {
        let gets = |machine| to == To::All || to == machine;
        let sessions_first = matches!(event, Event::Radio(RadioEvent::Camped(_)));
        if gets(To::Sessions) && sessions_first {
            self.sessions.step(cx, event);
        }
        #[cfg(feature = "lte")]
        if gets(To::Emm) {
            self.emm.step(cx, event);
        }
        let emm_is_alone = self.is_emm_alone(cx, event);
        #[cfg(feature = "gsm-umts")]
        if gets(To::Gmm) && !emm_is_alone {
            self.gmm.step(cx, event);
        }
        #[cfg(feature = "gsm-umts")]
        if gets(To::Mm) && !emm_is_alone {
            self.mm.step(cx, event);
        }
        let emm_is_done = emm_is_alone && gets(To::Emm);
        if !gets(To::Sessions) || sessions_first {
            return Some(if emm_is_done { To::Sessions } else { To::All });
        }
        let bearers = cx.registration.bearers;
        self.sessions.step(cx, event);
        Some(To::All).filter(|_| !emm_is_done || bearers != cx.registration.bearers)
    }

    /// Whether GMM and MM are out of use, and have no request to refuse.
    #[cfg(feature = "gsm-umts")]
    fn is_emm_alone(&self, cx: &Context<'_>, event: &Event<'_>) -> bool {
        !cx.supports_gsm_umts()
            && cx.config.mode == nas_core::host::Mode::Ps
            && self.mm.state() == nas_mm::State::Null
            && !matches!(event, Event::Request(_) | Event::PowerOff)
    }

    #[cfg(not(feature = "gsm-umts"))]
    fn is_emm_alone(&self, _: &Context<'_>, _: &Event<'_>) -> bool {
        true
    }

    /// The states of the mobility machines.
    pub fn states(&self) -> impl PartialEq + use<> {
        (
            #[cfg(feature = "lte")]
            self.emm.state(),
            #[cfg(feature = "gsm-umts")]
            self.gmm.state(),
            #[cfg(feature = "gsm-umts")]
            self.mm.state(),
        )
    }

    /// Whether this system's attach, update or detach awaits its answer.
    pub fn is_registering(&self, system: System) -> bool {
        match system {
            #[cfg(feature = "lte")]
            System::Eps => {
                use nas_emm::State::*;
                matches!(
                    self.emm.state(),
                    RegisteredInitiated | TrackingAreaUpdatingInitiated | DeregisteredInitiated
                )
            }
            #[cfg(feature = "gsm-umts")]
            System::Gprs => {
                use nas_gmm::State::*;
                matches!(
                    self.gmm.state(),
                    RegisteredInitiated | RoutingAreaUpdatingInitiated | DeregisteredInitiated
                )
            }
            #[cfg(feature = "gsm-umts")]
            System::Cs => {
                use nas_mm::State::*;
                matches!(
                    self.mm.state(),
                    WaitForRrConnectionLocationUpdating | LocationUpdatingInitiated
                )
            }
            _ => false,
        }
    }

    /// Whether MM has or awaits a connection for a call or another service, and so makes no location
    /// update.
    pub fn is_in_call(&self) -> bool {
        #[cfg(feature = "gsm-umts")]
        return matches!(
            self.mm.state(),
            nas_mm::State::WaitForRrConnectionMmConnection
                | nas_mm::State::WaitForOutgoingMmConnection
                | nas_mm::State::MmConnectionActive
                | nas_mm::State::WaitForAdditionalOutgoingMmConnection
                | nas_mm::State::WaitForReestablish
        );
        #[cfg(not(feature = "gsm-umts"))]
        false
    }

    /// Whether a location update is rejected, with a cause that takes effect at the release
    /// (TS 24.008 4.4.4.7).
    pub fn has_cause_to_apply(&self) -> bool {
        #[cfg(feature = "gsm-umts")]
        return self.mm.state() == nas_mm::State::LocationUpdateRejected;
        #[cfg(not(feature = "gsm-umts"))]
        false
    }

    /// Whether EMM is detaching from EPS or is about to, as after an attach with no bearer.
    pub fn is_leaving_eps(&self) -> bool {
        #[cfg(feature = "lte")]
        return self.emm.is_leaving();
        #[cfg(not(feature = "lte"))]
        false
    }

    /// Whether EMM is detaching from EPS, or from circuit services alone.
    pub fn is_detaching_in_lte(&self) -> bool {
        #[cfg(feature = "lte")]
        if self.emm.state() == nas_emm::State::Registered(nas_emm::Registered::ImsiDetachInitiated)
        {
            return true;
        }
        self.is_leaving_eps()
    }

    pub fn state_name(&self, system: System) -> &'static str {
        match system {
            #[cfg(feature = "lte")]
            System::Eps => self.emm.state().name(),
            #[cfg(feature = "gsm-umts")]
            System::Gprs => self.gmm.state().name(),
            #[cfg(feature = "gsm-umts")]
            System::Cs => self.mm.state().name(),
            #[cfg(not(feature = "lte"))]
            System::Eps => "EMM-NULL",
            #[cfg(not(feature = "gsm-umts"))]
            System::Gprs => "GMM-NULL",
            _ => "NULL",
        }
    }
}
