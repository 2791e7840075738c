//! The modification of PDP contexts (TS 24.008 6.1.3.3).

use nas_core::host::{Indication, Reason};
use nas_core::ie::{Ie, SessionCause as Cause, Tft, TftOperation, Writer};
use nas_core::message::{Message, sm};
use nas_core::runtime::Context;

use super::MODIFY_REJECT;
use super::activation::{is_usable, pdn_address};
use crate::Sessions;
use crate::filters::{Checked, Target};
use crate::network::answer;
use crate::options::network_control;
use crate::store::Item;
use crate::table::Place;
use crate::transaction::Procedure;

impl Sessions {
    /// 6.1.3.3.1 and 6.1.3.3.3a.
    pub(super) fn modification_requested(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        request: sm::ModifyPdpContextRequestDownlink<'_>,
    ) {
        let (message, default) = (request.message(), self.table.default(at));
        // 6.1.3.3.4 b: the network's modification goes before ours.
        if self.table[at].procedure() == Some(Procedure::Modify) {
            self.abort(cx, at, Reason::Busy);
        }
        self.back_offs.stop_t3396(cx, self.table.connection(at));
        if !is_usable(cx, request.requested_llc_sapi()) {
            return self.release_because(cx, at, Cause::QOS_NOT_ACCEPTED);
        }
        let network_control = network_control(message) == Some(true);
        let taken = request.tft().map(|tft| self.take_network_tft(at, tft, network_control));
        let checked = match taken.transpose() {
            Ok(checked) => checked,
            Err(cause) => {
                return answer(cx, message.header(), MODIFY_REJECT, 0, Some(cause));
            }
        };
        self.table[default].connection.network_control = network_control;
        let address = request.pdp_address().and_then(pdn_address);
        let kept = address.map_or(Some(()), |it| self.store.put_value(default, Item::Address, &it));
        let (sapi, qos) = (request.requested_llc_sapi(), request.new_qos());
        if kept.and(self.keep_link(at, sapi, &qos, request.radio_priority())).is_none() {
            return self.release_because(cx, at, Cause::QOS_NOT_ACCEPTED);
        }
        answer(cx, message.header(), sm::ModifyPdpContextAcceptUplink::MESSAGE_TYPE, 0, None);
        self.modified(cx, at, message);
        if let Some(checked) = &checked {
            self.use_filters(cx, at, checked);
        }
    }

    fn take_network_tft<'a>(
        &mut self,
        at: Place,
        tft: Tft<'a>,
        network_control: bool,
    ) -> Result<Checked<'a>, Cause> {
        let changes = !matches!(tft.operation(), TftOperation::Ignore | TftOperation::NoOperation);
        if changes && !network_control {
            return Err(Cause::BCM_VIOLATION);
        }
        let checked = self.check_tft(Target::Existing(at), tft, false)?;
        self.keep_filters(at, &checked)?;
        Ok(checked)
    }

    /// 6.1.3.3.2.
    pub(super) fn modification_accepted(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        accept: sm::ModifyPdpContextAcceptDownlink<'_>,
    ) {
        self.with_wanted_tft(cx, at, &mut |this, cx| {
            let kept = accept.negotiated_qos().map_or(Some(()), |qos| this.keep_qos(at, &qos));
            this.modified(cx, at, accept.message());
            kept
        });
    }

    fn modified(&mut self, cx: &mut Context<'_>, at: Place, message: &Message<'_>) {
        self.keep_parameters(cx, at, message);
        self.note_modification(cx, at);
        cx.indicate(Indication::BearerModified(self.table[at].id));
    }

    /// Ends an accepted request: `complete` does what is particular to it, or finds no room, and
    /// then the request's TFT takes effect.
    pub(super) fn with_wanted_tft(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        complete: &mut dyn FnMut(&mut Self, &mut Context<'_>) -> Option<()>,
    ) {
        let mut buffer = [0; 255];
        let mut copy = Writer::new(&mut buffer);
        copy.octets(self.store.get(at, Item::WantedTft).unwrap_or_default());
        let tft = copy.finish().filter(|octets| !octets.is_empty()).and_then(Tft::decode);
        // The flag is set in a transaction that the network began.
        let slot = &self.table[at];
        let ours = slot.is_active() || slot.transaction_id.is_some_and(|id| !id.flag());
        if ours && !slot.is_active() {
            self.remember_request(at, at);
        }
        self.finish(cx, at);
        let checked = tft.and_then(|tft| self.check_tft(Target::Existing(at), tft, ours).ok());
        let kept = checked.as_ref().map_or(Some(()), |it| self.keep_filters(at, it).ok());
        let kept = kept.and(complete(self, cx));
        if self.can_keep(cx, at, kept)
            && let Some(checked) = &checked
        {
            self.use_filters(cx, at, checked);
        }
    }
}
