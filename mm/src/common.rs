//! The common procedures that the network starts (TS 24.008 4.3.1 to 4.3.3).

use nas_core::clause;
use nas_core::host::{Domain, Notice, Rat, Reason, Release, ReleaseCause, UpdateStatus};
use nas_core::identity::Lai;
use nas_core::ie::{Cause, IdentityType, MobileIdentity, PtmsiType};
use nas_core::machine::{Context, Event, System};
use nas_core::message::mm::{
    AuthenticationFailure, AuthenticationRequest, AuthenticationResponse, IdentityResponse,
    TmsiReallocationCommand, TmsiReallocationComplete,
};
use nas_core::registration::Tin;
use nas_core::rules::Service;
use nas_core::rules::authentication::{Ending, Reply};
use nas_timers::Timer::*;

use crate::Mm;
use crate::fallback::Fallback;
use crate::link::{self, BUFFER, Link};
use crate::location_updating::Updating;

/// TMSI reallocation.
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
        if identity.tmsi().is_none() && identity.imsi() != cx.registration.imsi() {
            return self.send_status(cx, Cause::SEMANTICALLY_INCORRECT_MESSAGE);
        }
        self.store_location(cx, lai, Some(identity));
        let is_attempting = cx.registration.cs.location.status == UpdateStatus::NotUpdated
            && cx.service(System::Cs) == Service::Normal
            && cx.wants_cs();
        if is_attempting && !self.state.is_in_update() {
            cx.stop_all(&[T3211, T3213]);
            self.updating = Updating::new();
            cx.registered(System::Cs);
        }
        self.confirm_reallocation(cx);
    }

    /// Stores an area and what comes with it. True means a TMSI.
    pub(crate) fn store_location(
        &mut self,
        cx: &mut Context<'_>,
        lai: Lai,
        identity: Option<MobileIdentity>,
    ) -> bool {
        let location = &mut cx.registration.cs.location;
        location.lai = Some(lai);
        match identity {
            Some(MobileIdentity::Tmsi(tmsi)) => location.tmsi = Some(tmsi),
            Some(MobileIdentity::Imsi(_)) => location.tmsi = None,
            _ => {}
        }
        matches!(identity, Some(MobileIdentity::Tmsi(_)))
    }

    pub(crate) fn confirm_reallocation(&mut self, cx: &mut Context<'_>) {
        let (mut buffer, number) = (BUFFER, self.link.number());
        link::send(
            cx,
            TmsiReallocationComplete::builder(&mut buffer).send_sequence_number(number).finish(),
        );
    }
}

/// Authentication. Its rules are those of EMM and GMM, so only its messages are here.
impl Mm {
    pub(crate) fn authentication_event(&mut self, cx: &mut Context<'_>, event: &Event<'_>) {
        let link = &mut self.link;
        let ending = self.authentication.step(cx, event, &mut |cx, reply| answer(link, cx, reply));
        self.authentication_ended(cx, ending);
    }

    /// TS 24.008 4.3.2.2.
    pub(crate) fn challenged(&mut self, cx: &mut Context<'_>, request: AuthenticationRequest<'_>) {
        let link = &mut self.link;
        let ending = self.authentication.challenged(
            cx,
            request.ciphering_key_sequence_number(),
            request.authentication_parameter_rand(),
            request.authentication_parameter_autn(),
            &mut |cx, reply| answer(link, cx, reply),
        );
        self.authentication_ended(cx, ending);
    }

    /// TS 24.008 4.3.2.6.1.
    fn authentication_ended(&mut self, cx: &mut Context<'_>, ending: Option<Ending>) {
        if ending == Some(Ending::FalseNetwork) {
            // Nothing that is owed may start here before the radio layer has left the cell.
            cx.registration.cs_domain.barred = true;
            self.released(cx, &Release::new(ReleaseCause::Normal));
        }
    }

    /// TS 24.008 4.3.2.5, and for the packet systems 4.1.1.2.
    pub(crate) fn authentication_rejected(&mut self, cx: &mut Context<'_>, protected: bool) {
        for system in [System::Gprs, System::Eps] {
            cx.registration.set_status(system, UpdateStatus::RoamingNotAllowed);
            cx.registration.delete_identity(system);
        }
        self.authentication.rejected(cx, protected);
        cx.stop_all(&[T3211, T3212, T3213]);
        self.updating = Updating::new();
        self.fallback = Fallback::None;
        self.link.positioning = false;
        self.connections.end_all(cx, Reason::UsimInvalid);
        if self.state.is_detaching() {
            cx.start(T3220);
        } else {
            self.await_release(cx, clause!("24.008 4.3.2.5"));
        }
    }
}

fn answer(link: &mut Link, cx: &mut Context<'_>, reply: Reply<'_>) {
    let (mut buffer, number) = (BUFFER, link.number());
    let message = match reply {
        Reply::Response(res, _) => {
            let (first, rest) = res.octets().split_first_chunk().unwrap_or((&[0; 4], &[]));
            AuthenticationResponse::builder(&mut buffer)
                .send_sequence_number(number)
                .authentication_response_parameter(first)
                .authentication_response_parameter_extension((!rest.is_empty()).then_some(rest))
                .finish()
        }
        Reply::Failure(cause, auts) => AuthenticationFailure::builder(&mut buffer)
            .send_sequence_number(number)
            .reject_cause(cause)
            .authentication_failure_parameter(auts)
            .finish(),
    };
    link::send(cx, message);
}

/// Identification.
impl Mm {
    /// TS 24.008 4.3.3.2 and 4.3.3.3. A reserved type is an invalid mandatory IE (8.5).
    pub(crate) fn identify(&mut self, cx: &mut Context<'_>, wanted: IdentityType) {
        let registration = &*cx.registration;
        let imsi = registration.imsi().filter(|_| registration.is_usim_valid(Domain::Cs));
        let mut buffer = BUFFER;
        let mut response = IdentityResponse::builder(&mut buffer);
        let identity = match wanted {
            IdentityType::IMSI => imsi.map(MobileIdentity::Imsi),
            IdentityType::IMEI => Some(MobileIdentity::Imei(cx.config.imeisv.imei())),
            IdentityType::IMEISV => Some(MobileIdentity::Imeisv(cx.config.imeisv)),
            IdentityType::TMSI => imsi.and(registration.cs.location.tmsi).map(MobileIdentity::Tmsi),
            IdentityType::P_TMSI_RAI_SIGNATURE => {
                let gprs = registration.gprs.location;
                let is_mapped = registration.tin == Some(Tin::Guti) && cx.supports(Rat::Eutran);
                let guti = registration.eps.location.guti.filter(|_| is_mapped);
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
