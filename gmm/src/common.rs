//! The common procedures that need no keys: P-TMSI reallocation, identification and information
//! (TS 24.008 4.7.6, 4.7.8, 4.7.12).

use nas_core::clause;
use nas_core::host::{Discard, Payload};
use nas_core::ie::IdentityType;
use nas_core::message::Message;
use nas_core::message::gmm::{
    IdentityResponse, PtmsiReallocationCommand, PtmsiReallocationComplete,
};
use nas_core::runtime::Context;

use crate::Gmm;

impl Gmm {
    /// 4.7.6.2: the MS takes a new P-TMSI, unless it is detaching or updating.
    pub(crate) fn reallocate(
        &mut self,
        cx: &mut Context<'_>,
        command: PtmsiReallocationCommand<'_>,
    ) {
        if self.phase.is_gprs_detach() {
            return cx.discard(Discard::Unexpected, clause!("24.008 4.7.4.1.4", "d: a collision"));
        }
        if self.phase.is_updating() {
            return cx.discard(Discard::Unexpected, clause!("24.008 4.7.5.1.5", "h: a collision"));
        }
        cx.store_rai(command.routing_area_identification());
        if let Some(signature) = command.p_tmsi_signature() {
            cx.store_p_tmsi_signature(Some(signature));
        }
        self.store_p_tmsi(cx, command.allocated_p_tmsi());
        self.use_local_tlli(cx);
        self.send(cx, PtmsiReallocationComplete::builder(&mut [0; 2]).finish());
    }

    /// 4.7.8.2, 4.7.8.3a.
    pub(crate) fn identify(&mut self, cx: &mut Context<'_>, wanted: IdentityType) {
        let p_tmsi = cx.gprs_location().ptmsi;
        let identity = cx.disclose_packet_identity(wanted, p_tmsi);
        self.send(cx, IdentityResponse::builder(&mut [0; 12]).mobile_identity(identity).finish());
    }

    /// 4.7.12.2: the user gets the network's name and time.
    pub(crate) fn inform(&mut self, cx: &mut Context<'_>, message: &Message<'_>) {
        if self.phase.is_gprs_detach() {
            cx.discard(Discard::Unexpected, clause!("24.008 4.7.4.1.4", "d: a collision"));
        } else {
            cx.payload(Payload::Information, message.octets());
        }
    }
}
