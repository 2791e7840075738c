//! Arriving from LTE, by CS fallback or otherwise (TS 24.008 4.4.1, 4.5.1.1 d, 4.5.1.3.4).

use nas_core::host::{Cell, CmService, Mode, Nmo, Rat, Reason, RequestKind};
use nas_core::ie::AdditionalUpdateParameters;
use nas_core::machine::{Context, System};
use nas_core::registration::Tin;
use nas_timers::Timer::{T3246, T3346, T3412};

use crate::Mm;
use crate::link::is_in_stored_area;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fallback {
    None,
    /// The MS has just left LTE. If that was for a call EMM says so before the next `Wake`, and
    /// until then MM starts nothing.
    Possible,
    /// The pending request came from LTE.
    Originating,
    /// The MS was paged on LTE.
    Terminating,
}

impl Fallback {
    pub fn settle(&mut self) {
        if *self == Self::Possible {
            *self = Self::None;
        }
    }

    /// TS 24.008 9.2.9.3, 9.2.15.4.
    pub fn parameters(self) -> Option<AdditionalUpdateParameters> {
        let parameters = AdditionalUpdateParameters::new();
        match self {
            Self::Originating => Some(parameters.with_csmo(true)),
            Self::Terminating => Some(parameters.with_csmt(true)),
            Self::None | Self::Possible => None,
        }
    }
}

impl Mm {
    /// TS 24.008 4.4.1 d, e and i, and 4.4.2: moves that need an update in the stored area too.
    pub(crate) fn note_new_cell(&mut self, cx: &mut Context<'_>) {
        let registration = &*cx.registration;
        let (Some(cell), Some(previous)) = (cx.cell(System::Cs), &registration.previous_cell)
        else {
            return;
        };
        let from_lte = previous.rat == Rat::Eutran;
        if from_lte && cx.config.mode != Mode::Cs && self.state.is_idle() {
            self.fallback = Fallback::Possible;
        }
        let is_attached = registration.cs_domain.attached && registration.ps_domain.attached;
        let is_new_ra = Cell::rai(cell) != Cell::rai(previous);
        // Item d alone does not ask that the MS is attached.
        let is_left_to_mm = if is_attached {
            from_lte || is_new_ra && registration.nmo(cell) == Nmo::I
        } else {
            from_lte && cx.wants_cs() && is_in_stored_area(cx)
        };
        if cx.is_running(T3346) && is_left_to_mm {
            self.updating.despite_gmm = true;
            cx.registration.cs.update_owed = true;
        } else if is_attached
            && from_lte
            && registration.nmo(cell) == Nmo::II
            && registration.tin == Some(Tin::Guti)
            && is_in_stored_area(cx)
        {
            match registration.timers.deadline(T3412) {
                Some(deadline) => self.periodic.continue_from(cx, deadline - cx.now),
                None => cx.registration.cs.update_owed = true,
            }
        }
    }

    pub(crate) fn fell_back(&mut self, cx: &mut Context<'_>, service: Option<CmService>) {
        match service {
            Some(service) if self.connections.pending.is_some() => {
                cx.refuse(RequestKind::Open(service), Reason::Busy);
            }
            Some(service) => {
                self.fallback = Fallback::Originating;
                self.open(cx, service);
            }
            // TS 24.008 4.5.1.3.3: a connection that exists serves as the answer.
            None if self.state.is_idle() => {
                cx.stop(T3246);
                self.fallback = Fallback::Terminating;
            }
            None => {}
        }
    }
}
