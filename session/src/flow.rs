//! The user's requests for bearer resources (TS 24.301 6.5.3 and 6.5.4, TS 24.008 6.1.3.2 and
//! 6.1.3.3).

use nas_core::host::{Flow, Reason};
use nas_core::ie::{PdnType, Qos, TftError, TftOperation};
use nas_core::runtime::Context;

use crate::connection::Flag;
use crate::filters::{Edit, Filters, TftChange};
use crate::store::Item;
use crate::table::Place;
use crate::transaction::{Asked, Procedure};
use crate::{Bearer, Sessions};

/// The parameter of a TFT that names existing filters.
const FILTER_IDENTIFIERS: u8 = 3;

impl Sessions {
    pub(crate) fn ask_for_flow(
        &mut self,
        cx: &mut Context<'_>,
        flow: &Flow<'_>,
        request: Asked,
    ) -> Result<(), Reason> {
        let mut at = self.existing(flow.bearer)?;
        let connection = self.table.connection(at);
        let allocating = request == Asked::AllocateBearer;
        let procedure = if allocating { Procedure::Allocate } else { Procedure::Modify };
        if connection.is_emergency()
            || connection.has(Flag::ControlPlaneOnly)
            || connection.pdn_type() == PdnType::NON_IP
            || allocating && cx.is_narrowband()
            || self.on_lte() && !cx.config().s1_u_data
        {
            return Err(Reason::NotSupported);
        }
        if self.table.is_disconnecting(at) || !allocating && self.table[at].task.is_some() {
            return Err(Reason::Busy);
        }
        let is_valid = match self.on_lte() {
            true => self.is_valid_in_esm(at, flow, allocating),
            false => self.is_valid_in_sm(at, flow, allocating),
        };
        if !is_valid {
            return Err(Reason::Invalid);
        }
        self.admit(cx, at, procedure)?;
        if allocating {
            at = self.reserve_beside(cx, at).ok_or(Reason::Full)?;
        }
        self.table.begin(at, procedure, Some(request));
        if self.keep_flow(at, flow).is_none() {
            self.abort(cx, at, Reason::Full);
        }
        Ok(())
    }

    /// Takes a row for another bearer of this row's connection, if the limits allow one.
    pub(crate) fn reserve_beside(&mut self, cx: &Context<'_>, at: Place) -> Option<Place> {
        let default = self.table.default(at);
        if self.has_room(cx) { self.table.reserve(Some(default)) } else { None }
    }

    fn keep_flow(&mut self, at: Place, flow: &Flow<'_>) -> Option<()> {
        match (self.on_lte(), &flow.eps_qos, &flow.qos) {
            (true, Some(qos), _) => self.store.put(at, Item::WantedQos, qos.octets())?,
            (false, _, Some(qos)) => self.store.put(at, Item::WantedQos, qos.octets())?,
            _ => {}
        }
        flow.tft.map_or(Some(()), |tft| self.store.put(at, Item::WantedTft, tft.as_octets()))
    }

    /// TS 24.301 6.5.3.2 and 6.5.4.2.
    fn is_valid_in_esm(&self, at: Place, flow: &Flow<'_>, allocating: bool) -> bool {
        let Some(tft) = flow.tft else { return false };
        // 9.9.4.15: new filters all have identifier 0, which looks like a syntax error.
        if !matches!(tft.check(), Ok(()) | Err(TftError::FilterSyntax)) {
            return false;
        }
        let (operation, edit) = (tft.operation(), Edit::of(tft, true));
        let has_uplink = edit.added.uplink != 0;
        let has_qos = flow.eps_qos.is_some();
        if allocating {
            return operation == TftOperation::Create && has_uplink && has_qos;
        }
        let mut has_rates = false;
        if let Some(current) = &Bearer::new(self, at).eps_qos() {
            if flow.eps_qos.as_ref().is_some_and(|wanted| wanted.qci() != current.qci()) {
                return false;
            }
            has_rates = current.octets().len() > 1;
        }
        let names_filters = tft.parameters().any(|(id, _)| id == FILTER_IDENTIFIERS);
        let mut left = self.filters(at);
        let is_complete = match operation {
            TftOperation::NoOperation => names_filters && has_qos,
            TftOperation::AddFilters => names_filters || left.present == 0,
            TftOperation::ReplaceFilters => true,
            // What is left of a bearer with bit rates needs new ones.
            TftOperation::DeleteFilters => has_qos || !has_rates,
            _ => false,
        };
        // Filters that are to be added have no identifiers yet.
        if operation != TftOperation::AddFilters {
            left.apply(&edit);
        }
        let keeps_uplink =
            has_uplink || left.ours & left.uplink != 0 || left.ours | edit.added.present == 0;
        // To delete every filter is to release the bearer, which has its own request.
        is_complete && (!self.table.is_dedicated(at) || left.present != 0 && keeps_uplink)
    }

    /// TS 24.008 6.1.3.2, 6.1.3.2.1, 6.1.3.3 and 6.1.3.3.2.
    fn is_valid_in_sm(&self, at: Place, flow: &Flow<'_>, allocating: bool) -> bool {
        let network_control = self.table.connection(at).has(Flag::NetworkControl);
        let is_default = !allocating && !self.table.is_dedicated(at);
        let mut filters = if allocating { Filters::NONE } else { self.filters(at) };
        // The default context's QoS is the network's to change. With filters of both sides, so is
        // all of another's but the bit rates.
        if let Some(qos) = &flow.qos {
            let is_shared = filters.ours != 0 && filters.networks() != 0;
            let current = self.store.get(at, Item::Qos).unwrap_or(Qos::SUBSCRIBED.octets());
            if is_default || is_shared && !differ_in_rates_only(qos.octets(), current) {
                return false;
            }
        }
        let Some(tft) = flow.tft else {
            return !allocating && !network_control && flow.qos.is_some();
        };
        let edit = Edit::of(tft, true);
        let adds = tft.operation() == TftOperation::AddFilters;
        if allocating && network_control && edit.lacks_direction
            || adds && edit.added.present & filters.present != 0
        {
            return false;
        }
        filters.apply(&edit);
        let mut change = match allocating {
            true => TftChange::beside(at, tft, true),
            false => TftChange::of(at, Some(tft), true),
        };
        self.check_tft(&mut change).is_ok() && (is_default || filters.keeps_own_uplink())
    }
}

/// Compares the octets of the attributes that Release 99 added, which the older ones follow from.
fn differ_in_rates_only(one: &[u8], other: &[u8]) -> bool {
    const ATTRIBUTES: [u8; 4] = [3, 4, 7, 8];
    ATTRIBUTES.iter().all(|&at| one.get(usize::from(at)) == other.get(usize::from(at)))
}
