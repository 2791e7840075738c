//! The activation of default and secondary PDP contexts (TS 24.008 6.1.3.1 and 6.1.3.2).

use nas_core::clause;
use nas_core::host::{Rat, Reason};
use nas_core::ie::{
    LlcSapi, PdnAddress, PdnType, PdpAddress, Qos, RadioPriority, SessionCause as Cause,
};
use nas_core::message::sm;
use nas_core::runtime::Context;

use super::requests::TYPES;
use crate::Sessions;
use crate::back_off::ApnKey;
use crate::filters::Target;
use crate::options::{network_control, report_options};
use crate::store::Item;
use crate::table::{Connection, Place};
use crate::transaction::{Procedure, Task};

const NO_ROOM: Cause = Cause::INSUFFICIENT_RESOURCES;

/// 6.1.2A.2: only the interface identifier of an IPv6 address is of use.
pub(super) fn pdn_address(address: PdpAddress) -> Option<PdnAddress> {
    let interface_id = address.ipv6().map(|address| (address.to_bits() as u64).to_be_bytes());
    let given = PdnAddress::new(address.ipv4(), interface_id);
    TYPES.contains(&(given.pdn_type(), address.pdp_type())).then_some(given)
}

impl Sessions {
    /// 6.1.3.1.2. Gives the row of the context that the MS will now ask for.
    pub(super) fn activation_requested(
        &mut self,
        cx: &mut Context<'_>,
        request: sm::RequestPdpContextActivation<'_>,
    ) -> Result<Place, Cause> {
        let (offered, apn) =
            (request.offered_pdp_address(), request.access_point_name().unwrap_or_default());
        let mut connection =
            Connection { apn: ApnKey::of(&apn), by_network: true, ..Connection::PLAIN };
        self.back_offs.stop_t3396(cx, &connection);
        let types = TYPES.iter().find(|(_, pdp_type)| *pdp_type == offered.pdp_type());
        connection.pdn_type = types.ok_or(Cause::FEATURE_NOT_SUPPORTED)?.0;
        self.may_connect(cx, &connection).map_err(|_| Cause::REQUEST_REJECTED)?;
        for at in self.table.rows() {
            let address = self.store.value(at, Item::Address);
            if self.has_apn(at, connection.apn)
                && address.is_some()
                && address == pdn_address(offered)
            {
                cx.decided(clause!("24.008 6.1.3.1.5", "the network asks for a context we have"));
                self.deactivate(cx, at, Reason::NoSuchConnection);
            }
        }
        let room = self.has_room(cx);
        let at =
            room.then(|| self.open(connection, apn.as_octets(), &[])).flatten().ok_or(NO_ROOM)?;
        self.store
            .put_value(at, Item::Detail, &offered)
            .ok_or(NO_ROOM)
            .inspect_err(|_| self.free(at))?;
        self.note_extended_options(at, request.message());
        report_options(cx, request.message(), 0);
        Ok(at)
    }

    /// 6.1.3.1.1.
    pub(super) fn activation_accepted(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        accept: sm::ActivatePdpContextAccept<'_>,
    ) {
        let non_ip = self.table[at].connection.pdn_type == PdnType::NON_IP;
        let address = accept.pdp_address().or_else(|| self.store.value(at, Item::Detail));
        let address = address.and_then(pdn_address).or(non_ip.then(|| PdnAddress::new(None, None)));
        self.finish(cx, at);
        self.table[at].connection.network_control = network_control(accept.message()) == Some(true);
        self.note_data_off_support(at, accept.message());
        let kept = address.map_or(Some(()), |it| self.store.put_value(at, Item::Address, &it));
        let (sapi, qos) = (accept.negotiated_llc_sapi(), accept.negotiated_qos());
        let kept = kept.and(self.keep_link(at, sapi, &qos, accept.radio_priority()));
        self.keep_parameters(cx, at, accept.message());
        self.activate(cx, at);
        if self.can_keep(cx, at, kept) {
            self.restricted(cx, at, accept.sm_cause());
        }
    }

    /// 6.1.3.2.1a and 6.1.3.2.2a, with cases d and f of 6.1.3.2.3.
    pub(super) fn secondary_requested(
        &mut self,
        cx: &mut Context<'_>,
        request: sm::RequestSecondaryPdpContextActivation<'_>,
    ) -> Result<Place, Cause> {
        let linked = self.context(request.linked_ti()).filter(|&at| self.table[at].is_active());
        let linked = linked.ok_or(Cause::UNKNOWN_PDP_CONTEXT)?;
        self.note_extended_options(linked, request.message());
        let connection = self.table.connection(linked);
        self.back_offs.stop_t3396(cx, connection);
        if connection.pdn_type == PdnType::NON_IP {
            return Err(Cause::REQUEST_REJECTED);
        }
        if !connection.network_control {
            return Err(Cause::BCM_VIOLATION);
        }
        let tft = request.tft().ok_or(Cause::SEMANTIC_ERROR_IN_TFT_OPERATION)?;
        self.check_tft(Target::Beside(linked), tft, false)?;
        if self.is_being_released(linked) || self.admit(cx, linked, Procedure::Allocate).is_err() {
            return Err(Cause::REQUEST_REJECTED);
        }
        let (room, default) = (self.has_room(cx), self.table[linked].default);
        let at = room.then(|| self.table.reserve(Some(default))).flatten().ok_or(NO_ROOM)?;
        self.table[at].task = Some(Task::new(Procedure::Allocate, None));
        self.store
            .put(at, Item::WantedQos, request.required_qos().octets())
            .and_then(|()| self.store.put(at, Item::WantedTft, tft.as_octets()))
            .and_then(|()| self.store.put_value(at, Item::Detail, &request.linked_ti().reply()))
            .ok_or(NO_ROOM)
            .inspect_err(|_| self.free(at))?;
        report_options(cx, request.message(), 0);
        Ok(at)
    }

    /// 6.1.3.2.1.
    pub(super) fn secondary_accepted(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        accept: sm::ActivateSecondaryPdpContextAccept<'_>,
    ) {
        self.with_wanted_tft(cx, at, &mut |this, cx| {
            let (sapi, qos) = (accept.negotiated_llc_sapi(), accept.negotiated_qos());
            let kept = this.keep_link(at, sapi, &qos, accept.radio_priority());
            this.keep_parameters(cx, at, accept.message());
            this.activate(cx, at);
            kept
        });
    }

    /// The values that every accept of an activation, and every request to modify, must have.
    /// `None` if there is no room.
    pub(super) fn keep_link(
        &mut self,
        at: Place,
        sapi: LlcSapi,
        qos: &Qos,
        priority: RadioPriority,
    ) -> Option<()> {
        self.store.put(at, Item::LlcSapi, &[sapi.value()])?;
        self.store.put(at, Item::RadioPriority, &[priority.value()])?;
        self.keep_qos(at, qos)
    }

    /// A new QoS outdates the one that the context had on LTE.
    pub(super) fn keep_qos(&mut self, at: Place, qos: &Qos) -> Option<()> {
        if self.store.get(at, Item::Qos) != Some(qos.octets()) {
            self.store.remove(at, Item::EpsQos);
        }
        self.store.put(at, Item::Qos, qos.octets())
    }

    /// Deactivates a context whose values did not fit, or whose LLC SAPI is of no use
    /// (6.1.3.1.1, 6.1.3.3.3a).
    pub(super) fn can_keep(&mut self, cx: &mut Context<'_>, at: Place, kept: Option<()>) -> bool {
        let cause = match (kept, self.store.value(at, Item::LlcSapi)) {
            (None, _) => NO_ROOM,
            (_, Some(sapi)) if !is_usable(cx, sapi) => Cause::QOS_NOT_ACCEPTED,
            _ => return true,
        };
        self.release_because(cx, at, cause);
        false
    }

    pub(super) fn release_because(&mut self, cx: &mut Context<'_>, at: Place, cause: Cause) {
        self.release(cx, at);
        self.store.keep(at, Item::Detail, &[cause.value()]);
    }
}

/// Only 2G has logical links, and only these four carry user data.
pub(super) fn is_usable(cx: &Context<'_>, sapi: LlcSapi) -> bool {
    cx.rat() != Some(Rat::Geran)
        || matches!(sapi, LlcSapi::SAPI_3 | LlcSapi::SAPI_5 | LlcSapi::SAPI_9 | LlcSapi::SAPI_11)
}
