//! The activation of default and secondary PDP contexts (TS 24.008 6.1.3.1 and 6.1.3.2).

use nas_core::clause;
use nas_core::host::Rat;
use nas_core::ie::{LlcSapi, PdnAddress, PdnType, PdpAddress, Qos, SessionCause as Cause};
use nas_core::message::Message;
use nas_core::message::sm::{self, Kind};
use nas_core::runtime::Context;

use super::requests::TYPES;
use crate::Sessions;
use crate::connection::{Connection, Flag};
use crate::filters::TftChange;
use crate::keys::ApnKey;
use crate::options::network_control;
use crate::store::Item;
use crate::table::Place;
use crate::transaction::Procedure;

const NO_ROOM: Cause = Cause::INSUFFICIENT_RESOURCES;

/// 6.1.2A.2: only the interface identifier of an IPv6 address is of use.
pub(super) fn pdn_address(address: &PdpAddress) -> Option<PdnAddress> {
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
        let offered = request.offered_pdp_address();
        let apn = request.access_point_name().unwrap_or_default();
        let mut connection = Connection::new(ApnKey::of(apn.as_octets()), PdnType::IPV4V6);
        connection.add(Flag::ByNetwork, true);
        self.back_offs.stop_t3396(cx, &connection);
        let types = TYPES.iter().find(|(_, pdp_type)| *pdp_type == offered.pdp_type());
        connection.set_pdn_type(types.ok_or(Cause::FEATURE_NOT_SUPPORTED)?.0);
        self.may_connect(cx, &connection).map_err(|_| Cause::REQUEST_REJECTED)?;
        if let Some(address) = &pdn_address(&offered) {
            for at in self.table.rows() {
                if self.has_apn(at, connection.apn)
                    && self.store.value(at, Item::Address).as_ref() == Some(address)
                {
                    cx.decided(clause!(
                        "24.008 6.1.3.1.5",
                        "the network asks for a context we have"
                    ));
                    self.deactivate_locally(cx, at);
                }
            }
        }
        if !self.has_room(cx) {
            return Err(NO_ROOM);
        }
        let at = self.open(&connection, apn.as_octets(), &[]).ok_or(NO_ROOM)?;
        if self.store.put_value(at, Item::Detail, &offered).is_none() {
            self.free(at);
            return Err(NO_ROOM);
        }
        self.note_extended_options(at, request.message());
        Ok(at)
    }

    /// 6.1.3.1.1.
    pub(super) fn activation_accepted(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        accept: sm::ActivatePdpContextAccept<'_>,
    ) {
        let message = accept.message();
        let mut given = accept.pdp_address();
        if given.is_none() {
            given = self.store.value(at, Item::Detail);
        }
        let mut address = given.as_ref().and_then(pdn_address);
        self.finish(cx, at);
        let connection = &mut self.table[at].connection;
        if address.is_none() && connection.pdn_type() == PdnType::NON_IP {
            address = Some(PdnAddress::new(None, None));
        }
        connection.set(Flag::NetworkControl, network_control(message) == Some(true));
        self.note_data_off_support(at, message);
        let kept = self.keep_address(at, address.as_ref()).and(self.keep_link(at, message));
        self.keep_parameters(cx, at, message);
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
        let linked_id = request.linked_ti();
        let linked = self.context(linked_id).filter(|&at| self.table.is_active(at));
        let linked = linked.ok_or(Cause::UNKNOWN_PDP_CONTEXT)?;
        self.turned_to(cx, linked, request.message());
        let connection = self.table.connection(linked);
        if connection.pdn_type() == PdnType::NON_IP {
            return Err(Cause::REQUEST_REJECTED);
        }
        if !connection.has(Flag::NetworkControl) {
            return Err(Cause::BCM_VIOLATION);
        }
        let tft = request.tft().ok_or(Cause::SEMANTIC_ERROR_IN_TFT_OPERATION)?;
        self.check_tft(&mut TftChange::beside(linked, tft, false))?;
        if self.table.is_disconnecting(linked)
            || self.admit(cx, linked, Procedure::Allocate).is_err()
        {
            return Err(Cause::REQUEST_REJECTED);
        }
        let at = self.reserve_beside(cx, linked).ok_or(NO_ROOM)?;
        self.table.begin(at, Procedure::Allocate, None);
        self.store
            .put(at, Item::WantedQos, request.required_qos().octets())
            .and_then(|()| self.store.put(at, Item::WantedTft, tft.as_octets()))
            .and_then(|()| self.store.put_value(at, Item::Detail, &linked_id.reply()))
            .ok_or(NO_ROOM)
            .inspect_err(|_| self.free(at))?;
        Ok(at)
    }

    /// `None` if there is no room.
    pub(super) fn keep_address(
        &mut self,
        default: Place,
        address: Option<&PdnAddress>,
    ) -> Option<()> {
        address.map_or(Some(()), |address| self.store.put_value(default, Item::Address, address))
    }

    /// The values that every accept of an activation, and every request to modify, must have, or the
    /// QoS of an accepted modification. `None` if there is no room.
    pub(super) fn keep_link(&mut self, at: Place, message: &Message<'_>) -> Option<()> {
        let (sapi, priority, qos) = match message.sm()? {
            Kind::ActivatePdpContextAccept(it) => {
                (it.negotiated_llc_sapi(), it.radio_priority(), it.negotiated_qos())
            }
            Kind::ActivateSecondaryPdpContextAccept(it) => {
                (it.negotiated_llc_sapi(), it.radio_priority(), it.negotiated_qos())
            }
            Kind::ModifyPdpContextRequestDownlink(it) => {
                (it.requested_llc_sapi(), it.radio_priority(), it.new_qos())
            }
            Kind::ModifyPdpContextAcceptDownlink(it) if let Some(qos) = &it.negotiated_qos() => {
                return self.keep_qos(at, qos);
            }
            _ => return Some(()),
        };
        self.store.put(at, Item::LlcSapi, &[sapi.value()])?;
        self.store.put(at, Item::RadioPriority, &[priority.value()])?;
        self.keep_qos(at, &qos)
    }

    /// A new QoS outdates the one that the context had on LTE.
    fn keep_qos(&mut self, at: Place, qos: &Qos) -> Option<()> {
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
