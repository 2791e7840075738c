//! The modification of PDP contexts (TS 24.008 6.1.3.3).

use nas_core::host::Reason;
use nas_core::ie::{Ie, SessionCause as Cause, Tft, TftOperation};
use nas_core::message::{Header, Message, sm};
use nas_core::runtime::Context;

use super::MODIFY_REJECT;
use super::activation::{is_usable, pdn_address};
use crate::Sessions;
use crate::connection::Flag;
use crate::filters::TftChange;
use crate::network::answer;
use crate::options::network_control;
use crate::store::{Item, copy};
use crate::table::Place;
use crate::transaction::Procedure;

impl Sessions {
    /// 6.1.3.3.1 and 6.1.3.3.3a.
    pub(super) fn modification_requested(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        header: &Header,
        request: sm::ModifyPdpContextRequestDownlink<'_>,
    ) {
        let (message, default) = (request.message(), self.table.default(at));
        // 6.1.3.3.4 b: the network's modification goes before ours.
        if self.table.procedure(at) == Some(Procedure::Modify) {
            self.abort(cx, at, Reason::Busy);
        }
        self.turned_to(cx, at, message);
        if !is_usable(cx, request.requested_llc_sapi()) {
            return self.release_because(cx, at, Cause::QOS_NOT_ACCEPTED);
        }
        let network_control = network_control(message) == Some(true);
        let mut change = TftChange::of(at, request.tft(), false);
        if let Err(cause) = self.take_network_tft(&mut change, network_control) {
            return answer(cx, header, MODIFY_REJECT, 0, Some(cause));
        }
        self.table[default].connection.set(Flag::NetworkControl, network_control);
        let address = request.pdp_address().as_ref().and_then(pdn_address);
        if self.keep_address(default, address.as_ref()).and(self.keep_link(at, message)).is_none() {
            return self.release_because(cx, at, Cause::QOS_NOT_ACCEPTED);
        }
        answer(cx, header, sm::ModifyPdpContextAcceptUplink::MESSAGE_TYPE, 0, None);
        self.keep_parameters(cx, at, message);
        self.modified(cx, at);
        self.use_filters(cx, at, &change);
    }

    fn take_network_tft(
        &mut self,
        change: &mut TftChange<'_>,
        network_control: bool,
    ) -> Result<(), Cause> {
        let operation = change.tft.map_or(TftOperation::Ignore, Tft::operation);
        if !network_control
            && !matches!(operation, TftOperation::Ignore | TftOperation::NoOperation)
        {
            return Err(Cause::BCM_VIOLATION);
        }
        self.check_tft(change)?;
        self.keep_filters(change.at, change)
    }

    /// The network has accepted a secondary context (6.1.3.2.1) or a modification (6.1.3.3.2), and
    /// so the request's TFT takes effect.
    pub(super) fn flow_accepted(&mut self, cx: &mut Context<'_>, at: Place, message: &Message<'_>) {
        let mut buffer = [0; 255];
        let wanted = copy(self.store.octets(at, Item::WantedTft), &mut buffer);
        let tft = if wanted.is_empty() { None } else { Tft::decode(wanted) };
        let is_new = !self.table.is_active(at);
        // The flag is set in a transaction that the network began.
        let ours = !is_new || self.table[at].transaction_id.get().is_some_and(|id| !id.flag());
        if ours && is_new {
            self.remember_request(at);
        }
        self.finish(cx, at);
        let mut change = TftChange::of(at, tft, ours);
        if self.check_tft(&mut change).is_err() {
            change.tft = None;
        }
        let kept = self.keep_filters(at, &change).ok().and(self.keep_link(at, message));
        self.keep_parameters(cx, at, message);
        if is_new {
            self.activate(cx, at);
        } else {
            self.modified(cx, at);
        }
        if self.can_keep(cx, at, kept) {
            self.use_filters(cx, at, &change);
        }
    }
}
