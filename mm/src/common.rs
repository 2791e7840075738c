//! The common procedures that need no keys: TMSI reallocation, identification and information
//! (TS 24.008 4.3.1, 4.3.3, 4.3.6).

use nas_core::facts::{System, Tin};
use nas_core::host::{Domain, Notice, Payload, Rat, UpdateStatus};
use nas_core::ie::{Cause, IdentityType, MobileIdentity, PtmsiType};
use nas_core::message::Message;
use nas_core::message::mm::{IdentityResponse, TmsiReallocationCommand, TmsiReallocationComplete};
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
        if identity.tmsi().is_none() && identity.imsi() != cx.imsi() {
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
        let imsi = cx.valid_imsi(Domain::Cs);
        let mut buffer = BUFFER;
        let mut response = IdentityResponse::builder(&mut buffer);
        let identity = match wanted {
            IdentityType::IMSI => imsi.map(MobileIdentity::Imsi),
            IdentityType::IMEI => Some(MobileIdentity::Imei(cx.config().imeisv.imei())),
            IdentityType::IMEISV => Some(MobileIdentity::Imeisv(cx.config().imeisv)),
            IdentityType::TMSI => imsi.and(cx.cs_location().tmsi).map(MobileIdentity::Tmsi),
            IdentityType::P_TMSI_RAI_SIGNATURE => {
                let gprs = cx.gprs_location();
                let is_mapped = cx.tin() == Some(Tin::Guti) && cx.supports(Rat::Eutran);
                let guti = cx.eps_location().guti.filter(|_| is_mapped);
                let (kind, held) = match guti {
                    Some(guti) => {
                        (PtmsiType::MAPPED, Some((guti.mapped_p_tmsi(), guti.mapped_rai())))
                    }
                    None => (PtmsiType::NATIVE, gprs.ptmsi.zip(gprs.rai)),
                };
                // EMM has left the NAS token in the signature, if the MS left LTE in idle mode.
                let signature = gprs.signature.or(guti.map(|guti| guti.mapped_signature([0; 2])));
                imsi.and(held).map(|(ptmsi, rai)| {
                    response
                        .p_tmsi_type(kind)
                        .routing_area_identification(rai)
                        .p_tmsi_signature(signature);
                    MobileIdentity::Tmsi(ptmsi)
                })
            }
            _ => return self.send_status(cx, Cause::INVALID_MANDATORY_INFORMATION),
        };
        response
            .send_sequence_number(self.link.number())
            .mobile_identity(identity.unwrap_or(MobileIdentity::NoneInMm));
        link::send(cx, response.finish());
        if matches!(identity, Some(MobileIdentity::Imsi(_))) {
            cx.notify(Notice::ImsiRequested);
        }
    }

    /// 4.3.6.2: the user gets the network's name and time.
    pub(crate) fn inform(&self, cx: &mut Context<'_>, message: &Message<'_>) {
        cx.payload(Payload::Information, message.octets());
    }
}
