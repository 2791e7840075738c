//! The UE's requests, and their rejects (TS 24.301 6.5).

use nas_core::facts::built;
use nas_core::host::Reason;
use nas_core::ie::{Ie, SessionCause as Cause, Tft, TftBuilder, TftOperation};
use nas_core::message::{EncodeError, Message, esm};
use nas_core::runtime::Context;

use super::MODIFIES_RESOURCES;
use crate::Sessions;
use crate::options::{LONGEST_OPTIONS, report_options};
use crate::store::Item;
use crate::table::Place;
use crate::transaction::Procedure;

type Built<'b> = Result<Message<'b>, EncodeError>;

impl Sessions {
    /// The next PTI from 1 to 254 that is not in use.
    pub(super) fn next_pti(&mut self) -> u8 {
        loop {
            let pti = self.esm.last_pti % 254 + 1;
            self.esm.last_pti = pti;
            if self.table.find(|slot| slot.task.is_some_and(|task| task.pti == pti)).is_none() {
                return pti;
            }
        }
    }

    /// Tells whether the message could be built.
    pub(crate) fn send_esm_request(&mut self, cx: &mut Context<'_>, at: Place) -> bool {
        let Some(mut task) = self.table[at].task else { return false };
        if task.pti == 0 {
            task.pti = self.next_pti();
            self.table[at].task = Some(task);
        }
        cx.with_buffer(|cx, buffer| {
            let message = match task.procedure {
                Procedure::Connect => self.connectivity_request(cx, at, task.pti, buffer),
                Procedure::Allocate if built::BEARER_RESOURCES => {
                    self.allocation_request(cx, at, task.pti, buffer)
                }
                Procedure::Modify if MODIFIES_RESOURCES => {
                    self.modification_request(cx, at, task.pti, buffer)
                }
                Procedure::Release if self.table.is_dedicated(at) => {
                    self.modification_request(cx, at, task.pti, buffer)
                }
                // The release of a default bearer is a PDN disconnect (6.5.2.2).
                _ => esm::PdnDisconnectRequest::builder(buffer)
                    .procedure_transaction_identity(task.pti)
                    .linked_eps_bearer_identity(self.table[at].id)
                    .finish(),
            };
            let is_built = message.is_ok();
            cx.carry(message);
            is_built
        })
    }

    /// 6.5.1.2.
    fn connectivity_request<'b>(
        &self,
        cx: &Context<'_>,
        at: Place,
        pti: u8,
        buffer: &'b mut [u8],
    ) -> Built<'b> {
        let connection = self.table.connection(at);
        let mut request = esm::PdnConnectivityRequest::builder(buffer);
        request
            .procedure_transaction_identity(pti)
            .request_type(self.request_type(connection))
            .pdn_type(connection.pdn_type)
            .device_properties(cx.device_properties(connection.is_low_priority(cx)));
        if self.holds_information(at) {
            return request.esm_information_transfer_flag(true).finish();
        }
        let mut options = [0; LONGEST_OPTIONS];
        let (plain, extended) = self.either_ie(cx, at, self.wanted_options(cx, at, &mut options));
        request
            .protocol_configuration_options(plain)
            .extended_protocol_configuration_options(extended)
            .access_point_name(self.store.value(at, Item::Apn))
            .finish()
    }

    /// 6.5.3.2.
    fn allocation_request<'b>(
        &self,
        cx: &Context<'_>,
        at: Place,
        pti: u8,
        buffer: &'b mut [u8],
    ) -> Built<'b> {
        let mut request = esm::BearerResourceAllocationRequest::builder(buffer);
        request
            .procedure_transaction_identity(pti)
            .linked_eps_bearer_identity(self.table[self.table.default(at)].id)
            .device_properties(cx.device_properties(self.table.connection(at).is_low_priority(cx)));
        if let (Some(tft), Some(qos)) =
            (self.store.value(at, Item::WantedTft), self.store.value(at, Item::WantedQos))
        {
            request.traffic_flow_aggregate(tft).required_traffic_flow_qos(qos);
        }
        request.finish()
    }

    /// 6.5.4.2. A release deletes every packet filter, and a report of data off touches none.
    fn modification_request<'b>(
        &self,
        cx: &Context<'_>,
        at: Place,
        pti: u8,
        buffer: &'b mut [u8],
    ) -> Built<'b> {
        let mut octets = [0; 16];
        let mut every_filter = TftBuilder::new(&mut octets, TftOperation::DeleteFilters);
        for id in self.filters(at).identifiers().take(15) {
            every_filter.delete_filter(id);
        }
        let mut options = [0; 5];
        let options = self.data_off_options(cx, at, &mut options);
        let (plain, extended) = self.either_ie(cx, at, options);
        let implied = if options.is_some() { Tft::decode(&[0]) } else { every_filter.finish() };
        let mut request = esm::BearerResourceModificationRequest::builder(buffer);
        request
            .procedure_transaction_identity(pti)
            .eps_bearer_identity_for_packet_filter(self.table[at].id)
            .required_traffic_flow_qos(self.store.value(at, Item::WantedQos))
            .protocol_configuration_options(plain)
            .extended_protocol_configuration_options(extended)
            .device_properties(cx.device_properties(self.table.connection(at).is_low_priority(cx)));
        if let Some(tft) = self.store.value(at, Item::WantedTft).or(implied) {
            let releases = tft.operation() == TftOperation::DeleteFilters;
            request
                .traffic_flow_aggregate(tft)
                .esm_cause(releases.then_some(Cause::REGULAR_DEACTIVATION));
        }
        request.finish()
    }

    /// 6.5.2.4.
    pub(super) fn disconnect_rejected(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        reject: esm::PdnDisconnectReject<'_>,
    ) {
        let cause = reject.esm_cause();
        report_options(cx, reject.message(), 0);
        if cause == Cause::LAST_PDN_DISCONNECTION_NOT_ALLOWED && !cx.may_have_no_pdn() {
            self.abort(cx, at, Reason::SessionRejected(cause));
        } else {
            self.deactivate(cx, at, Reason::SessionRejected(cause));
        }
    }

    /// 6.5.3.4 and 6.5.4.4, with cases b and d of 6.5.3.5 and 6.5.4.5.
    pub(super) fn resources_rejected(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        message: &Message<'_>,
        cause: Cause,
    ) {
        let slot = &mut self.table[at];
        let named = if slot.is_active() { at } else { slot.default };
        let releasing = slot.procedure() == Some(Procedure::Release);
        let gone = cause == Cause::INVALID_EPS_BEARER_IDENTITY;
        let unilateral = releasing && cause == Cause::REQUEST_REJECTED;
        if let Some(task) = slot.task.as_mut().filter(|_| releasing) {
            // To back-offs it is a modification. If the bearer goes, the user has what it asked for.
            task.procedure = Procedure::Modify;
            task.request.take_if(|_| gone || unilateral);
        }
        self.rejected(cx, at, message, cause, true);
        if gone {
            self.deactivate(cx, named, Reason::SessionRejected(cause));
        } else if unilateral {
            self.deactivate_unilaterally(cx, at);
        }
    }
}
