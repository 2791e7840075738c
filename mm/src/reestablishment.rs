//! Losing the radio connection under MM connections, and call re-establishment (TS 24.008 4.5.1.2,
//! 4.5.1.6, 4.5.2.3).

use nas_core::clause;
use nas_core::host::{
    CallType, CmService, Domain, EstablishmentCause, Indication, Reason, Release, ReleaseCause,
};
use nas_core::ie::MobileIdentity;
use nas_core::machine::{Context, System};
use nas_core::message::mm::CmReestablishmentRequest;
use nas_timers::Timer::{T3230, T3246};

use crate::link::{self, BUFFER, is_updated_here};
use crate::{Mm, State};

impl Mm {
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
        if self.state.is_requesting() {
            // TS 24.008 4.5.1.2 g.
            let emergency = self.connections.pending == Some(CmService::EmergencyCall);
            if release.extended_wait.is_some() && !emergency && link::is_low_priority(cx) {
                cx.back_off(Domain::Cs, release.extended_wait, true);
                reason = Reason::BackOff(T3246);
            }
            self.connections.refuse(cx, reason);
        }
        let survives = self.connections.reestablish
            && release.cause == ReleaseCause::Failure
            && self.state != State::WaitForReestablish;
        if survives {
            self.connections.close(cx, &[CmService::Sms, CmService::Supplementary], reason);
            cx.indicate(Indication::Interrupted);
            // It also bounds the search for a cell.
            cx.start(T3230);
            self.enter(State::WaitForReestablish, clause!("24.008 4.5.1.6.1"), cx);
        } else {
            self.connections.close_all(cx, reason);
        }
        survives
    }

    /// Sends the request as soon as there is a cell for it. Its area does not matter.
    pub(crate) fn reestablish(&mut self, cx: &mut Context<'_>) {
        let emergency = self.connections.has_emergency_call();
        let Some(cell) = cx.cell(System::Cs).filter(|_| !cx.is_connected(Domain::Cs)) else {
            return;
        };
        let allowed = match emergency {
            true => !cx.is_emergency_barred(Domain::Cs),
            false => cell.suitable && !cx.is_barred(Domain::Cs),
        };
        if !allowed {
            return;
        }
        let identity = link::identity(cx, !emergency || is_updated_here(cx));
        let lai = cx.registration.cs.location.lai;
        let low_priority = !emergency && link::is_low_priority(cx);
        let mut buffer = BUFFER;
        let request = CmReestablishmentRequest::builder(&mut buffer)
            .send_sequence_number(self.link.number())
            .ciphering_key_sequence_number(link::key_set_id(cx))
            .mobile_station_classmark(cx.classmark_2())
            .mobile_identity(identity)
            .location_area_identification(
                lai.filter(|_| matches!(identity, MobileIdentity::Tmsi(_))),
            )
            .device_properties(cx.device_properties(low_priority))
            .finish();
        let cause = match low_priority {
            true => EstablishmentCause::DelayTolerant,
            false => EstablishmentCause::CallReestablishment,
        };
        let call_type =
            if emergency { CallType::EmergencyCalls } else { CallType::OriginatingCalls };
        link::initiate(cx, request, cause, call_type);
        cx.start(T3230);
    }
}
