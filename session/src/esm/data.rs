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

/// How many messages a connection may send in an interval, and has sent in the current one.
struct Rate {
    limit: u16,
    sent: u16,
    /// The low half of the time at which that interval began.
    since: u32,
}

impl Rate {
    fn from_octets(&[a, b, c, d, e, f, g, h]: &[u8; 8]) -> Self {
        let (limit, sent) = (u16::from_le_bytes([a, b]), u16::from_le_bytes([c, d]));
        Self { limit, sent, since: u32::from_le_bytes([e, f, g, h]) }
    }

    fn to_octets(&self) -> [u8; 8] {
        (u64::from(self.since) << 32 | u64::from(self.sent) << 16 | u64::from(self.limit))
            .to_le_bytes()
    }

    /// Counts a message, unless the limit forbids it.
    fn count(mut self, now: u32) -> Option<Self> {
        if self.sent == 0 || now.wrapping_sub(self.since) >= INTERVAL_MILLIS {
            (self.sent, self.since) = (0, now);
        }
        (self.sent < self.limit).then(|| Self { sent: self.sent + 1, ..self })
    }
}

impl Sessions {
    /// After a sleep: moves the start of each interval to the new clock.
    pub(crate) fn shift_rate_intervals(&mut self, shift: u32) {
        for at in self.table.rows() {
            let octets = self.store.get(at, Item::ServingPlmnRate).and_then(<[u8]>::first_chunk);
            if let Some(mut rate) = octets.map(Rate::from_octets) {
                rate.since = rate.since.wrapping_add(shift);
                self.store.keep(at, Item::ServingPlmnRate, &rate.to_octets());
            }
        }
    }

    /// 6.4.1.3. `None` if there is no room.
    pub(super) fn keep_rate_limit(&mut self, at: Place, limit: Option<u16>) -> Option<()> {
        let Some(limit) = limit.filter(|&limit| limit != UNLIMITED) else { return Some(()) };
        self.store.put(at, Item::ServingPlmnRate, &Rate { limit, sent: 0, since: 0 }.to_octets())
    }

    /// 6.3.8 limits the messages that are sent, and EMM has refused the last.
    pub(crate) fn uncount_data(&mut self, bearer: u8) {
        let Some(default) = self.table.active(bearer).map(|at| self.table.default(at)) else {
            return;
        };
        if let Some(mut rate) =
            self.store.value(default, Item::ServingPlmnRate).map(Rate::from_octets)
        {
            rate.sent = rate.sent.saturating_sub(1);
            self.store.keep(default, Item::ServingPlmnRate, &rate.to_octets());
        }
    }

    /// 6.6.4.2.
    pub(crate) fn send_data(
        &mut self,
        cx: &mut Context<'_>,
        data: &UserData<'_>,
    ) -> Result<(), Reason> {
        let default = self.table[self.existing(data.bearer)?].default;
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
        if self.table.find(|slot| slot.task.is_some()).is_some() {
            return Err(Reason::Busy);
        }
        // 6.3.10 b.
        if connection.pdn_type == PdnType::NON_IP && self.data_off(cx) == Some(true) {
            return Err(Reason::DataOff);
        }
        // 6.6.4.4 a. No back-off but T3396 holds a release.
        if !(data.exceptional && cx.subscription().exception_data_allowed) {
            self.not_backed_off(cx, connection, Procedure::Release)?;
        }
        let now = cx.now.as_millis() as u32;
        let rate = match self.store.value(default, Item::ServingPlmnRate).map(Rate::from_octets) {
            Some(rate) => Some(rate.count(now).ok_or(Reason::RateLimited)?),
            None => None,
        };
        cx.with_buffer(|cx, buffer| {
            let message = esm::EsmDataTransport::builder(buffer)
                .eps_bearer_identity(data.bearer)
                .user_data_container(data.octets)
                .release_assistance_indication(data.release)
                .finish();
            message.map(|message| cx.carry(Ok(message))).map_err(|_| Reason::Invalid)
        })?;
        if let Some(rate) = rate {
            self.store.keep(default, Item::ServingPlmnRate, &rate.to_octets());
        }
        Ok(())
    }
}
