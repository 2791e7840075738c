//! Losing the radio connection under MM connections, and call re-establishment (TS 24.008 4.5.1.2,
//! 4.5.1.6, 4.5.2.3).

use nas_core::clause;
use nas_core::host::{
    CallType, CmService, Domain, EstablishmentCause, Indication, Reason, Release, ReleaseCause,
};
use nas_core::ie::MobileIdentity;
use nas_core::message::Protocol;
use nas_core::message::mm::CmReestablishmentRequest;
use nas_core::runtime::Context;
use nas_timers::Timer::{T3230, T3246};

use crate::Mm;
use crate::identities::{identity, key_set_id};
use crate::link::{self, BUFFER, is_low_priority};
use crate::mobility::is_updated_here;
use crate::phase::Phase;

impl Mm {
    pub(crate) fn allow_reestablishment(&mut self, allowed: bool) -> Option<Reason> {
        if !self.connections.carries(Protocol::Cc) {
            return Some(Reason::NoSuchConnection);
        }
        self.connections.reestablish = allowed;
        None
    }

    /// The radio connection has ended. True means that a call lives on, to be re-established.
    pub(crate) fn connections_interrupted(
        &mut self,
        cx: &mut Context<'_>,
        release: &Release,
    ) -> bool {
        let mut reason = match release.cause {
            ReleaseCause::Barred => Reason::Barred,
            _ => Reason::ConnectionLost,
        };
        if self.phase.is_requesting() {
            // TS 24.008 4.5.1.2 g.
            if let Some(length) = release.extended_wait
                && self.link.low_priority
                && !length.is_zero()
            {
                cx.start_extended_wait(Domain::Cs, length, true);
                reason = Reason::BackOff(T3246);
            }
            self.connections.refuse(cx, reason);
        }
        let survives = self.connections.reestablish
            && release.cause == ReleaseCause::Failure
            && !self.phase.is_reestablishing();
        if survives {
            self.connections.close(cx, &[CmService::Sms, CmService::Supplementary], reason);
            cx.indicate(Indication::Interrupted);
            // It also bounds the search for a cell.
            cx.start(T3230);
            self.enter_phase(cx, Phase::Reestablishing, clause!("24.008 4.5.1.6.1"));
        } else {
            self.connections.close_all(cx, reason);
        }
        survives
    }

    /// 4.5.1.6.1.
    pub(crate) fn reestablish(&mut self, cx: &mut Context<'_>) {
        let emergency = self.connections.has_emergency_call();
        let identity = identity(cx, !emergency || is_updated_here(cx));
        let lai = cx.cs_location().lai;
        let low_priority = !emergency && is_low_priority(cx);
        self.link.low_priority = low_priority;
        let mut buffer = BUFFER;
        let request = CmReestablishmentRequest::builder(&mut buffer)
            .send_sequence_number(self.link.number())
            .ciphering_key_sequence_number(key_set_id(cx))
            .mobile_station_classmark(cx.classmark_2())
            .mobile_identity(identity)
            .location_area_identification(
                lai.filter(|_| matches!(identity, MobileIdentity::Tmsi(_))),
            )
            .device_properties(cx.device_properties(low_priority))
            .finish();
        let cause = if low_priority {
            EstablishmentCause::DelayTolerant
        } else {
            EstablishmentCause::CallReestablishment
        };
        let call_type =
            if emergency { CallType::EmergencyCalls } else { CallType::OriginatingCalls };
        link::send_initial(cx, request, cause, call_type);
        cx.start(T3230);
    }
}
