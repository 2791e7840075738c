//! The common procedures that need no keys: TMSI reallocation, identification and information
//! (TS 24.008 4.3.1, 4.3.3, 4.3.6).

use nas_core::facts::{Facts, System, Tin};
use nas_core::host::{Domain, Notice, Payload, Rat, UpdateStatus};
use nas_core::ie::{Cause, IdentityType, MobileIdentity, PtmsiType};
use nas_core::message::Message;
use nas_core::message::mm::{
    IdentityResponse, IdentityResponseBuilder, TmsiReallocationCommand, TmsiReallocationComplete,
};
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::Mm;
use crate::decide::{Owed, is_served};
use crate::link::{self, BUFFER};

impl Mm {
    /// TS 24.008 4.3.1.2.
    pub(crate) fn reallocate(
        &mut self,
        cx: &mut Context<'_>,
        command: TmsiReallocationCommand<'_>,
    ) {
        let lai = command.location_area_identification();
        let identity = command.mobile_identity();
        // TS 24.008 8.8.
        let is_own_imsi = matches!(&identity, MobileIdentity::Imsi(imsi) if cx.is_own_imsi(imsi));
        if identity.tmsi().is_none() && !is_own_imsi {
            return self.send_status(cx, Cause::SEMANTICALLY_INCORRECT_MESSAGE);
        }
        cx.store_lai(lai);
        cx.store_tmsi(Some(identity));
        let is_attempting =
            cx.update_status(System::Cs) == UpdateStatus::NotUpdated && is_served(cx);
        if is_attempting && !self.phase.is_in_update() {
            cx.stop_all(&[T3211, T3213]);
            self.owed = Owed::NOTHING;
            cx.registered(System::Cs);
        }
        self.confirm_reallocation(cx);
    }

    pub(crate) fn confirm_reallocation(&mut self, cx: &mut Context<'_>) {
        let (mut buffer, number) = (BUFFER, self.link.number());
        link::send(
            cx,
            TmsiReallocationComplete::builder(&mut buffer).send_sequence_number(number).finish(),
        );
    }

    /// TS 24.008 4.3.3.2 and 4.3.3.3. A reserved type is an invalid mandatory IE (8.5).
    pub(crate) fn identify(&mut self, cx: &mut Context<'_>, wanted: IdentityType) {
        let has_usim = cx.is_usim_valid(Domain::Cs);
        let mut buffer = BUFFER;
        let mut response = IdentityResponse::builder(&mut buffer);
        let identity = match (wanted, cx.cs_location().tmsi) {
            (IdentityType::IMEI, _) => cx.imei(),
            (IdentityType::IMEISV, _) => MobileIdentity::Imeisv(cx.config().imeisv),
            (IdentityType::IMSI, _) if has_usim => cx.permanent_identity(Domain::Cs),
            (IdentityType::TMSI, Some(tmsi)) if has_usim => MobileIdentity::Tmsi(tmsi),
            (IdentityType::P_TMSI_RAI_SIGNATURE, _) if has_usim => {
                packet_identity(cx, &mut response)
            }
            (IdentityType::IMSI | IdentityType::TMSI | IdentityType::P_TMSI_RAI_SIGNATURE, _) => {
                MobileIdentity::NoneInMm
            }
            _ => return self.send_status(cx, Cause::INVALID_MANDATORY_INFORMATION),
        };
        response.send_sequence_number(self.link.number()).mobile_identity(identity);
        link::send(cx, response.finish());
        if wanted == IdentityType::IMSI && has_usim {
            cx.notify(Notice::ImsiRequested);
        }
    }

    /// 4.3.6.2: the user gets the network's name and time.
    pub(crate) fn inform(&self, cx: &mut Context<'_>, message: &Message<'_>) {
        cx.payload(Payload::Information, message.octets());
    }
}

/// The P-TMSI that the TIN selects. Sets what goes with it in the response (9.2.11).
fn packet_identity(facts: &Facts, response: &mut IdentityResponseBuilder<'_>) -> MobileIdentity {
    let gprs = facts.gprs_location();
    let is_mapped = facts.tin() == Some(Tin::Guti) && facts.supports(Rat::Eutran);
    let (kind, p_tmsi, rai, signature) = match (facts.eps_location().guti, gprs.ptmsi, gprs.rai) {
        (Some(guti), ..) if is_mapped => {
            // EMM has left the NAS token in the signature, if the MS left LTE in idle mode.
            let signature = gprs.signature.or(Some(guti.mapped_signature([0; 2])));
            (PtmsiType::MAPPED, guti.mapped_p_tmsi(), guti.mapped_rai(), signature)
        }
        (_, Some(p_tmsi), Some(rai)) => (PtmsiType::NATIVE, p_tmsi, rai, gprs.signature),
        _ => return MobileIdentity::NoneInMm,
    };
    response.p_tmsi_type(kind).routing_area_identification(rai).p_tmsi_signature(signature);
    MobileIdentity::Tmsi(p_tmsi)
}
