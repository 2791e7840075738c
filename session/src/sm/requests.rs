//! The MS's requests (TS 24.008 6.1.3.1.1, 6.1.3.2.1, 6.1.3.3.2 and 6.1.3.4.1).

use nas_core::host::Rat;
use nas_core::ie::{LlcSapi, Nsapi, PdnType, PdpAddress, PdpType, Qos, SessionCause as Cause};
use nas_core::message::{EncodeError, Message, TransactionId, sm};
use nas_core::runtime::Context;

use crate::Sessions;
use crate::options::iei;
use crate::store::Item;
use crate::table::{IDENTITIES, Place};
use crate::transaction::Procedure;

/// The types of a connection, as each protocol codes them.
pub(super) const TYPES: [(PdnType, PdpType); 4] = [
    (PdnType::IPV4, PdpType::IPV4),
    (PdnType::IPV6, PdpType::IPV6),
    (PdnType::IPV4V6, PdpType::IPV4V6),
    (PdnType::NON_IP, PdpType::NON_IP),
];

fn wanted_llc_sapi(cx: &Context<'_>) -> LlcSapi {
    if cx.supports(Rat::Geran) { LlcSapi::SAPI_3 } else { LlcSapi::NOT_ASSIGNED }
}

impl Sessions {
    /// Tells whether the message could be built.
    pub(crate) fn send_sm_request(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        procedure: Procedure,
    ) -> bool {
        let id = self.identify(at);
        let properties = self.device_properties(cx, at);
        let (slot, store) = (&self.table[at], &self.store);
        cx.with_buffer(|cx, buffer| {
            let message = match procedure {
                Procedure::Connect => self.activation_request(cx, at, id, buffer),
                Procedure::Allocate => {
                    let linked = store
                        .value(at, Item::Detail)
                        .or(self.table[self.table.default(at)].transaction_id.get());
                    sm::ActivateSecondaryPdpContextRequest::builder(buffer)
                        .transaction_id(id)
                        .requested_nsapi(Nsapi::new(slot.id))
                        .requested_llc_sapi(wanted_llc_sapi(cx))
                        .requested_qos(store.value(at, Item::WantedQos).unwrap_or_default())
                        .linked_ti(linked.unwrap_or(id))
                        .tft(store.value(at, Item::WantedTft))
                        .device_properties(properties)
                        .finish()
                }
                Procedure::Modify => {
                    let mut request = sm::ModifyPdpContextRequestUplink::builder(buffer);
                    request.transaction_id(id);
                    if let Some(qos) = store.get(at, Item::WantedQos) {
                        request.raw(iei::QOS, qos);
                    }
                    request.new_tft(store.value(at, Item::WantedTft));
                    self.put_gateway_ies(cx, at, &mut |iei, value| _ = request.raw(iei, value));
                    request.device_properties(properties).finish()
                }
                Procedure::Release => sm::DeactivatePdpContextRequest::builder(buffer)
                    .transaction_id(id)
                    .sm_cause(store.value(at, Item::Detail).unwrap_or(Cause::REGULAR_DEACTIVATION))
                    .tear_down_indicator(self.table.is_default(at).then_some(true))
                    .finish(),
            };
            let is_built = message.is_ok();
            cx.carry(message);
            is_built
        })
    }

    /// Gives a context the lowest free NSAPI and transaction identifier, unless it has them.
    fn identify(&mut self, at: Place) -> TransactionId {
        // Bit n stands for NSAPI n, or for our transaction n.
        let (mut nsapis, mut transactions) = ((1_u32 << IDENTITIES.start) - 1, 0_u32);
        for row in self.table.rows() {
            let slot = &self.table[row];
            nsapis |= 1 << (slot.id & 15);
            if let Some(id) = slot.transaction_id.get()
                && !id.flag()
            {
                transactions |= 1_u32.unbounded_shl(id.value().into());
            }
        }
        let slot = &mut self.table[at];
        if slot.id == 0 {
            slot.id = nsapis.trailing_ones() as u8;
        }
        let lowest = TransactionId::new(transactions.trailing_ones() as u8, false);
        let id = slot.transaction_id.get().unwrap_or(lowest);
        slot.transaction_id.set(Some(id));
        id
    }

    fn activation_request<'b>(
        &self,
        cx: &Context<'_>,
        at: Place,
        id: TransactionId,
        buffer: &'b mut [u8],
    ) -> Result<Message<'b>, EncodeError> {
        let connection = self.table.connection(at);
        let types = TYPES.iter().find(|(pdn_type, _)| *pdn_type == connection.pdn_type());
        let dynamic = PdpAddress::dynamic(types.map_or(PdpType::IPV4V6, |&(_, pdp_type)| pdp_type));
        let mut request = sm::ActivatePdpContextRequest::builder(buffer);
        request
            .transaction_id(id)
            .requested_nsapi(Nsapi::new(self.table[at].id))
            .requested_llc_sapi(wanted_llc_sapi(cx))
            .requested_qos(Qos::SUBSCRIBED)
            .requested_pdp_address(self.store.value(at, Item::Detail).unwrap_or(dynamic));
        self.put_gateway_ies(cx, at, &mut |iei, value| _ = request.raw(iei, value));
        request
            .request_type(self.request_type(connection))
            .device_properties(self.device_properties(cx, at))
            .finish()
    }
}
