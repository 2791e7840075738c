//! The common procedures that need no keys: GUTI reallocation, identification and information
//! (TS 24.301 5.4.1, 5.4.4, 5.4.5).

use nas_core::clause;
use nas_core::host::{Discard, Domain, Notice, Payload};
use nas_core::ie::{IdentityType, MobileIdentity};
use nas_core::message::Message;
use nas_core::message::emm::{GutiReallocationCommand, IdentityResponse};
use nas_core::runtime::Context;

use crate::Emm;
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
        if let Some(list) = command.tai_list() {
            cx.store_tai_list(list.iter());
        }
        self.send_answer(cx, Sent::GutiReallocationComplete);
    }

    /// 5.4.4.3, 5.4.4.5 a. An unknown type asks for the IMSI (9.9.3.17).
    #[inline(never)] // Keeps its frame off the stack of other steps.
    pub(crate) fn identify(&mut self, cx: &mut Context<'_>, wanted: IdentityType) {
        let identity = match wanted {
            IdentityType::IMEI => Some(MobileIdentity::Imei(cx.config().imeisv.imei())),
            IdentityType::IMEISV => Some(MobileIdentity::Imeisv(cx.config().imeisv)),
            IdentityType::TMSI => {
                cx.eps_location().guti.map(|guti| MobileIdentity::Tmsi(guti.m_tmsi()))
            }
            _ => cx.valid_imsi(Domain::Ps).map(MobileIdentity::Imsi),
        };
        if let Some(MobileIdentity::Imsi(_)) = identity {
            cx.notify(Notice::ImsiRequested);
        }
        let buffer = &mut [0; 12];
        let mut response = IdentityResponse::builder(buffer);
        response.mobile_identity(identity.unwrap_or(MobileIdentity::None));
        self.send(cx, response.finish(), None);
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
