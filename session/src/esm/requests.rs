//! The UE's requests, and their rejects (TS 24.301 6.5).

use nas_core::facts::built;
use nas_core::host::Reason;
use nas_core::ie::{Ie, SessionCause as Cause, Tft, TftOperation};
use nas_core::message::{EncodeError, Message, esm};
use nas_core::runtime::Context;

use super::MODIFIES_RESOURCES;
use crate::Sessions;
use crate::options::{iei, report_options};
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
            if self.find_transaction(pti).is_none() {
                return pti;
            }
        }
    }

    /// Tells whether the message could be built.
    pub(crate) fn send_esm_request(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        procedure: Procedure,
    ) -> bool {
        let mut pti = self.table[at].task.as_ref().map_or(0, |task| task.pti);
        if pti == 0 {
            pti = self.next_pti();
        }
        let Some(task) = &mut self.table[at].task else { return false };
        task.pti = pti;
        cx.with_buffer(|cx, buffer| {
            let message = match procedure {
                Procedure::Connect => self.connectivity_request(cx, at, pti, buffer),
                Procedure::Allocate if built::BEARER_RESOURCES => {
                    self.allocation_request(cx, at, pti, buffer)
                }
                Procedure::Modify if MODIFIES_RESOURCES => {
                    self.modification_request(cx, at, pti, buffer)
                }
                Procedure::Release if self.table.is_dedicated(at) => {
                    self.modification_request(cx, at, pti, buffer)
                }
                // The release of a default bearer is a PDN disconnect (6.5.2.2).
                _ => esm::PdnDisconnectRequest::builder(buffer)
                    .procedure_transaction_identity(pti)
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
            .pdn_type(connection.pdn_type());
        if self.holds_information(at) {
            request.esm_information_transfer_flag(true);
        } else {
            self.put_gateway_ies(cx, at, &mut |iei, value| _ = request.raw(iei, value));
        }
        request.device_properties(self.device_properties(cx, at)).finish()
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
            .device_properties(self.device_properties(cx, at));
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
        const IGNORE_THIS_IE: &[u8] = &[0];
        let mut octets = [0; _];
        let tft = match self.store.get(at, Item::WantedTft) {
            Some(wanted) => wanted,
            None if self.table.is_releasing(at) => self.filters(at).deletion(&mut octets),
            None => IGNORE_THIS_IE,
        };
        let mut request = esm::BearerResourceModificationRequest::builder(buffer);
        request
            .procedure_transaction_identity(pti)
            .eps_bearer_identity_for_packet_filter(self.table[at].id);
        if let Some(tft) = Tft::decode(tft) {
            let releases = tft.operation() == TftOperation::DeleteFilters;
            request
                .traffic_flow_aggregate(tft)
                .esm_cause(releases.then_some(Cause::REGULAR_DEACTIVATION));
        }
        if let Some(qos) = self.store.get(at, Item::WantedQos) {
            request.raw(iei::EPS_QOS, qos);
        }
        self.put_gateway_ies(cx, at, &mut |iei, value| _ = request.raw(iei, value));
        request.device_properties(self.device_properties(cx, at)).finish()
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
        let named = if self.table.is_active(at) { at } else { self.table.default(at) };
        let releasing = self.table.is_releasing(at);
        let gone = cause == Cause::INVALID_EPS_BEARER_IDENTITY;
        let unilateral = releasing && cause == Cause::REQUEST_REJECTED;
        if releasing && let Some(task) = &mut self.table[at].task {
            // To back-offs it is a modification. If the bearer goes, the user has what it asked for.
            task.procedure = Procedure::Modify;
            if gone || unilateral {
                task.request = None;
            }
        }
        self.rejected(cx, at, message, cause, true);
        if gone {
            self.deactivate(cx, named, Reason::SessionRejected(cause));
        } else if unilateral {
            self.deactivate_unilaterally(cx, at);
        }
    }
}
