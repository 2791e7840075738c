//! The machines that this build has, and which of them gets what.

use nas_core::facts::{Changes, Facts, GSM_UMTS, LTE};
use nas_core::host::RadioEvent;
use nas_core::machine::{Event, System};
use nas_core::message::{Message, Protocol};
use nas_core::rules::decision::{Mobility, Outlook};
use nas_core::runtime::sleep::{Persist, Tape};
use nas_core::runtime::{Context, Entity, Part};
use nas_session::Sessions;
use nas_timers::Timer;

/// Calls a method of the machine that is this part, if the build has it.
macro_rules! call {
    ($machines:ident, $part:expr, $method:ident($($argument:expr),*)) => {
        match $part {
            #[cfg(feature = "eps")]
            Part::Emm => $machines.emm.$method($($argument),*),
            #[cfg(feature = "gsm-umts")]
            Part::Gmm => $machines.gmm.$method($($argument),*),
            #[cfg(feature = "gsm-umts")]
            Part::Mm => $machines.mm.$method($($argument),*),
            Part::Sessions => $machines.sessions.$method($($argument),*),
            _ => {}
        }
    };
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Machines {
    #[cfg(feature = "eps")]
    pub emm: nas_emm::Emm,
    #[cfg(feature = "gsm-umts")]
    pub gmm: nas_gmm::Gmm,
    #[cfg(feature = "gsm-umts")]
    pub mm: nas_mm::Mm,
    pub sessions: Sessions,
}

impl Machines {
    #[inline(always)]
    pub const fn new() -> Self {
        Self {
            #[cfg(feature = "eps")]
            emm: nas_emm::Emm::new(),
            #[cfg(feature = "gsm-umts")]
            gmm: nas_gmm::Gmm::new(),
            #[cfg(feature = "gsm-umts")]
            mm: nas_mm::Mm::new(),
            sessions: Sessions::new(),
        }
    }

    /// Gives an event of the host's to every machine. Sessions hears of a cell first, so that the
    /// others count only the bearers that survive the move.
    #[inline]
    pub fn handle_in_all(&mut self, cx: &mut Context<'_>, event: &Event<'_>) {
        let is_cell = matches!(event, Event::Radio(RadioEvent::Camped(_)));
        if is_cell {
            self.sessions.handle(cx, event);
        }
        #[cfg(feature = "eps")]
        self.emm.handle(cx, event);
        #[cfg(feature = "gsm-umts")]
        {
            self.gmm.handle(cx, event);
            self.mm.handle(cx, event);
        }
        if !is_cell {
            self.sessions.handle(cx, event);
        }
    }

    pub fn handle(&mut self, part: Part, cx: &mut Context<'_>, event: &Event<'_>) {
        call!(self, part, handle(cx, event));
    }

    /// Gives a message of session management to the machine that carries it.
    pub fn carry(&mut self, cx: &mut Context<'_>, message: &Message<'_>) {
        let is_esm = !GSM_UMTS || LTE && message.protocol() == Protocol::Esm;
        let carrier = if is_esm { Part::Emm } else { Part::Gmm };
        cx.note_changes_for(Changes::of(carrier));
        if cx.is_switched_on() {
            call!(self, carrier, handle(cx, &Event::Session(message)));
        }
    }

    pub fn expired(&mut self, part: Part, cx: &mut Context<'_>, timer: Timer) {
        call!(self, part, expired(cx, timer));
    }

    #[inline]
    pub fn advance(&mut self, part: Part, cx: &mut Context<'_>) {
        call!(self, part, advance(cx));
    }

    /// What one system's machine has under way or holds back.
    pub fn outlook(&self, system: System, facts: &Facts) -> Option<Outlook> {
        match system {
            #[cfg(feature = "eps")]
            System::Eps => self.emm.outlook(facts),
            #[cfg(feature = "gsm-umts")]
            System::Gprs => self.gmm.outlook(facts),
            #[cfg(feature = "gsm-umts")]
            System::Cs => self.mm.outlook(facts),
            _ => None,
        }
    }

    /// Whether GMM's attach, update or detach awaits its answer.
    pub fn is_registering_for_gprs(&self) -> bool {
        #[cfg(feature = "gsm-umts")]
        return matches!(
            self.gmm.state(),
            nas_gmm::State::RegisteredInitiated
                | nas_gmm::State::RoutingAreaUpdatingInitiated
                | nas_gmm::State::DeregisteredInitiated
        );
        #[cfg(not(feature = "gsm-umts"))]
        false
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
        #[cfg(feature = "eps")]
        return self.emm.is_leaving();
        #[cfg(not(feature = "eps"))]
        false
    }

    pub fn state_name(&self, system: System) -> &'static str {
        match system {
            #[cfg(feature = "eps")]
            System::Eps => self.emm.state().name(),
            #[cfg(feature = "gsm-umts")]
            System::Gprs => self.gmm.state().name(),
            #[cfg(feature = "gsm-umts")]
            System::Cs => self.mm.state().name(),
            #[cfg(not(feature = "eps"))]
            System::Eps => "EMM-NULL",
            #[cfg(not(feature = "gsm-umts"))]
            System::Gprs => "GMM-NULL",
            _ => "NULL",
        }
    }
}

impl Machines {
    pub fn capabilities_changed(&mut self) {
        #[cfg(feature = "eps")]
        self.emm.capabilities_changed();
        #[cfg(feature = "gsm-umts")]
        self.gmm.capabilities_changed();
    }
}

impl Persist for Machines {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        self.sessions.persist(tape);
        #[cfg(feature = "eps")]
        tape.optional_part(Some(&mut self.emm));
        #[cfg(not(feature = "eps"))]
        tape.optional_part(None);
        #[cfg(feature = "gsm-umts")]
        let parts: [Option<&mut dyn Persist>; 2] = [Some(&mut self.gmm), Some(&mut self.mm)];
        #[cfg(not(feature = "gsm-umts"))]
        let parts = [None, None];
        parts.into_iter().for_each(|part| tape.optional_part(part));
    }
}
