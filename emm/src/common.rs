//! The common procedures that need no keys: GUTI reallocation, identification and information
//! (TS 24.301 5.4.1, 5.4.4, 5.4.5).

use nas_core::clause;
use nas_core::host::{Discard, Payload};
use nas_core::ie::IdentityType;
use nas_core::message::Message;
use nas_core::message::emm::{GutiReallocationCommand, IdentityResponse};
use nas_core::runtime::Context;

use crate::Emm;
use crate::accept::store_tai_list;
use crate::link::Sent;

impl Emm {
    /// 5.4.1.3: the UE takes a new GUTI, unless it is detaching or updating.
    pub(crate) fn reallocate(
        &mut self,
        cx: &mut Context<'_>,
        command: GutiReallocationCommand<'_>,
    ) {
        if self.phase.is_eps_detach() {
            return cx.discard(Discard::Unexpected, clause!("24.301 5.5.2.2.4", "e: a collision"));
        }
        if self.phase.is_updating() {
            return cx.discard(Discard::Unexpected, clause!("24.301 5.5.3.2.6", "g: a collision"));
        }
        cx.store_guti(command.guti());
        store_tai_list(cx, command.tai_list());
        self.send_answer(cx, Sent::GutiReallocationComplete);
    }

    /// 5.4.4.3, 5.4.4.5 a.
    #[inline(never)] // Keeps its frame off the stack of other steps.
    pub(crate) fn identify(&mut self, cx: &mut Context<'_>, wanted: IdentityType) {
        let tmsi = cx.eps_location().guti.map(|guti| guti.m_tmsi());
        let identity = cx.disclose_packet_identity(wanted, tmsi);
        self.send(cx, IdentityResponse::builder(&mut [0; 12]).mobile_identity(identity).finish());
    }

    /// 5.4.5.3: the user gets the network's name and time.
    pub(crate) fn inform(&mut self, cx: &mut Context<'_>, message: &Message<'_>) {
        if self.phase.is_eps_detach() {
            cx.discard(Discard::Unexpected, clause!("24.301 5.5.2.2.4", "e: a collision"));
        } else {
            cx.payload(Payload::Information, message.octets());
        }
    }
}
