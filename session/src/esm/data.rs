//! User data over the control plane (TS 24.301 6.6.4), and the serving PLMN's limit on it (6.3.8).

use nas_core::host::{Reason, UserData};
use nas_core::ie::PdnType;
use nas_core::message::esm;
use nas_core::runtime::Context;

use crate::Sessions;
use crate::store::Item;
use crate::table::Place;
use crate::transaction::Procedure;

/// 9.9.4.28.
const INTERVAL_MILLIS: u32 = 6 * 60 * 1000;
const UNLIMITED: u16 = 0xffff;

/// How many messages a connection may send in an interval, and has sent in the current one, as it
/// stands in the store.
struct Rate<'a> {
    limit: &'a [u8; 2],
    sent: &'a mut [u8; 2],
    /// The low half of the time at which that interval began.
    since: &'a mut [u8; 4],
}

impl Rate<'_> {
    /// Counts a message, unless the limit forbids it.
    fn count(&mut self, now: u32) -> Result<(), Reason> {
        let mut sent = u16::from_le_bytes(*self.sent);
        if sent == 0 || now.wrapping_sub(u32::from_le_bytes(*self.since)) >= INTERVAL_MILLIS {
            sent = 0;
            *self.since = now.to_le_bytes();
        }
        if sent >= u16::from_le_bytes(*self.limit) {
            return Err(Reason::RateLimited);
        }
        *self.sent = (sent + 1).to_le_bytes();
        Ok(())
    }
}

impl Sessions {
    fn rate(&mut self, default: Place) -> Option<Rate<'_>> {
        let octets = self.store.get_mut(default, Item::ServingPlmnRate)?.first_chunk_mut::<8>()?;
        let (limit, rest) = octets.split_first_chunk_mut()?;
        let (sent, since) = rest.split_first_chunk_mut()?;
        Some(Rate { limit, sent, since: since.first_chunk_mut()? })
    }

    /// After a sleep: moves the start of each interval to the new clock.
    pub(crate) fn shift_rate_intervals(&mut self, shift: u32) {
        for at in self.table.rows() {
            if let Some(rate) = self.rate(at) {
                *rate.since = u32::from_le_bytes(*rate.since).wrapping_add(shift).to_le_bytes();
            }
        }
    }

    /// 6.4.1.3. `None` if there is no room.
    pub(super) fn keep_rate_limit(&mut self, at: Place, limit: Option<u16>) -> Option<()> {
        match limit {
            None | Some(UNLIMITED) => Some(()),
            Some(limit) => {
                self.store.put(at, Item::ServingPlmnRate, &u64::from(limit).to_le_bytes())
            }
        }
    }

    /// 6.3.8 limits the messages that are sent, and the last has not been.
    pub(crate) fn uncount_data(&mut self, bearer: u8) {
        if let Some(at) = self.table.find_active(bearer)
            && let Some(rate) = self.rate(self.table.default(at))
        {
            *rate.sent = u16::from_le_bytes(*rate.sent).saturating_sub(1).to_le_bytes();
        }
    }

    /// 6.6.4.2.
    pub(crate) fn send_data(
        &mut self,
        cx: &mut Context<'_>,
        data: &UserData<'_>,
    ) -> Result<(), Reason> {
        let default = self.table.default(self.existing(data.bearer)?);
        let connection = &self.table[default].connection;
        if cx.cell().is_none() {
            return Err(Reason::NoCell);
        }
        if !cx.uses_control_plane() {
            return Err(Reason::NotSupported);
        }
        if connection.mtu != 0 && data.octets.len() > connection.mtu.into() {
            return Err(Reason::Invalid);
        }
        // 6.1.2.
        if self.table.has_task() {
            return Err(Reason::Busy);
        }
        // 6.3.10 b.
        if connection.pdn_type() == PdnType::NON_IP && self.data_off(cx) == Some(true) {
            return Err(Reason::DataOff);
        }
        // 6.6.4.4 a. No back-off but T3396 holds a release.
        if !(data.exceptional && cx.subscription().exception_data_allowed) {
            self.not_backed_off(cx, connection, Procedure::Release)?;
        }
        if let Some(mut rate) = self.rate(default) {
            rate.count(cx.now.as_millis() as u32)?;
        }
        let is_built = cx.with_buffer(|cx, buffer| {
            let message = esm::EsmDataTransport::builder(buffer)
                .eps_bearer_identity(data.bearer)
                .user_data_container(data.octets)
                .release_assistance_indication(data.release)
                .finish();
            let is_built = message.is_ok();
            if is_built {
                cx.carry(message);
            }
            is_built
        });
        if !is_built {
            self.uncount_data(data.bearer);
            return Err(Reason::Invalid);
        }
        Ok(())
    }
}
