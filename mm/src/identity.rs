//! Who the MS says it is (TS 24.008 4.3.3, 10.5.1.4).

use nas_core::facts::{Facts, Tin};
use nas_core::host::{Domain, Notice, Rat};
use nas_core::ie::{Cause, IdentityType, KeySetId, MobileIdentity, PtmsiType};
use nas_core::message::mm::IdentityResponse;
use nas_core::runtime::Context;

use crate::Mm;
use crate::link::{self, BUFFER};

/// The TMSI if it may be used, else the IMSI, else the IMEI.
pub(crate) fn identity(facts: &Facts, may_use_tmsi: bool) -> MobileIdentity {
    match (facts.valid_imsi(Domain::Cs), facts.cs_location().tmsi) {
        (Some(_), Some(tmsi)) if may_use_tmsi => MobileIdentity::Tmsi(tmsi),
        (Some(imsi), _) => MobileIdentity::Imsi(imsi),
        (None, _) => MobileIdentity::Imei(facts.config().imeisv.imei()),
    }
}

pub(crate) fn key_set_id(facts: &Facts) -> KeySetId {
    match facts.key_set(Domain::Cs) {
        Some(key_set) if facts.is_usim_valid(Domain::Cs) => key_set.id,
        _ => KeySetId::NONE,
    }
}

impl Mm {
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
}
