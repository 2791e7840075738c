//! Arriving from LTE by CS fallback (TS 24.008 4.5.1.1 d, 4.5.1.3.4).

use nas_core::host::{CmService, EstablishmentCause, Reason, RequestKind};
use nas_core::ie::AdditionalUpdateParameters;
use nas_core::runtime::Context;
use nas_timers::Timer::T3246;

use crate::Mm;
use crate::paging::Page;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Fallback {
    None,
    /// The pending request came from LTE.
    Originating,
    /// The MS was paged on LTE.
    Terminating(Page),
}

impl Fallback {
    pub fn is_pending(self) -> bool {
        !matches!(self, Self::None)
    }

    pub fn is_terminating(self) -> bool {
        matches!(self, Self::Terminating(_))
    }

    /// 9.2.9.3, 9.2.15.4.
    pub fn parameters(self) -> Option<AdditionalUpdateParameters> {
        let parameters = AdditionalUpdateParameters::new();
        match self {
            Self::Originating => Some(parameters.with_csmo(true)),
            Self::Terminating(_) => Some(parameters.with_csmt(true)),
            Self::None => None,
        }
    }
}

impl Mm {
    pub(crate) fn fell_back_to_call(&mut self, cx: &mut Context<'_>, service: CmService) {
        if self.connections.pending.is_some() {
            return cx.refuse(RequestKind::Open(service), Reason::Busy);
        }
        self.connections.pending = Some(service);
        self.fallback = Fallback::Originating;
        cx.publish_fallback(true);
    }

    /// 4.5.1.3.3: a connection that exists serves as the answer.
    pub(crate) fn fell_back_to_answer(&mut self, cx: &mut Context<'_>, by_imsi: bool) {
        if self.phase.is_idle() {
            cx.stop(T3246);
            let cause = EstablishmentCause::TerminatingConversationalCall;
            self.fallback = Fallback::Terminating(Page { by_imsi, cause });
            cx.publish_fallback(true);
        }
    }
}
