//! What the user asks for, and whether it may be asked of the network.

use nas_core::clause;
use nas_core::facts::built;
use nas_core::host::{Profile, Rat, Reason, Request, RequestKind};
use nas_core::identity::Apn;
use nas_core::ie::PdnType;
use nas_core::machine::Signal;
use nas_core::runtime::Context;

use crate::Sessions;
use crate::connection::{Connection, Flag};
use crate::keys::{ApnKey, PlmnKey};
use crate::store::Item;
use crate::table::Place;
use crate::transaction::{Asked, Procedure};

impl Sessions {
    pub(crate) fn request(&mut self, cx: &mut Context<'_>, request: &Request<'_>) {
        let (kind, result) = match *request {
            Request::Connect(profile) => (RequestKind::Connect, self.connect(cx, profile)),
            Request::Disconnect(apn) => (RequestKind::Disconnect, self.disconnect(cx, apn)),
            Request::AllocateBearer(flow) if built::BEARER_RESOURCES => {
                (RequestKind::AllocateBearer, self.ask_for_flow(cx, flow, Asked::AllocateBearer))
            }
            Request::ModifyBearer(flow) if built::BEARER_RESOURCES => {
                (RequestKind::ModifyBearer, self.ask_for_flow(cx, flow, Asked::ModifyBearer))
            }
            Request::ReleaseBearer(id) => (RequestKind::ReleaseBearer, self.release_bearer(cx, id)),
            #[cfg(feature = "eps")]
            Request::SendData(ref data) if self.on_lte() => {
                (RequestKind::SendData, self.send_data(cx, data))
            }
            Request::SendData(_) => (RequestKind::SendData, Err(Reason::NotSupported)),
            Request::SetDataOff(active) => (RequestKind::SetDataOff, self.set_data_off(cx, active)),
            _ => return,
        };
        if let Err(reason) = result {
            cx.refuse(kind, reason);
        }
    }

    pub(crate) fn existing(&self, id: u8) -> Result<Place, Reason> {
        self.table.find_active(id).ok_or(Reason::NoSuchConnection)
    }

    /// TS 24.301 6.5.1, TS 24.008 6.1.3.1.
    fn connect(&mut self, cx: &mut Context<'_>, profile: &Profile) -> Result<(), Reason> {
        let connection = Connection::of(cx, profile, profile.emergency);
        if !matches!(
            profile.pdn_type,
            PdnType::IPV4 | PdnType::IPV6 | PdnType::IPV4V6 | PdnType::NON_IP
        ) {
            return Err(Reason::NotSupported);
        }
        if let Some(twin) = self.twin(&connection, None) {
            return Err(if self.table.is_active(twin) {
                Reason::AlreadyConnected
            } else {
                Reason::Busy
            });
        }
        self.may_connect(cx, &connection)?;
        if connection.is_emergency() {
            self.make_room_for_emergency(cx);
        }
        if !self.has_room(cx) {
            return Err(Reason::Full);
        }
        let at = self.open_profile(&connection, profile).ok_or(Reason::Full)?;
        self.table.begin(at, Procedure::Connect, Some(Asked::Connect));
        Ok(())
    }

    pub(crate) fn open_profile(
        &mut self,
        connection: &Connection,
        profile: &Profile,
    ) -> Option<Place> {
        self.open(connection, profile.apn.as_octets(), profile.login.as_octets())
    }

    /// Takes a row for a connection that the UE will ask for by itself.
    pub(crate) fn open(
        &mut self,
        connection: &Connection,
        apn: &[u8],
        login: &[u8],
    ) -> Option<Place> {
        let at = self.table.reserve(None)?;
        self.table[at].connection = *connection;
        self.table.begin(at, Procedure::Connect, None);
        let mut keep =
            |item, value: &[u8]| value.is_empty() || self.store.put(at, item, value).is_some();
        if connection.is_emergency() || keep(Item::Apn, apn) && keep(Item::Login, login) {
            return Some(at);
        }
        self.free(at);
        None
    }

    /// The type of the address that the network gave this connection.
    pub(crate) fn given_type(&self, default: Place) -> Option<PdnType> {
        self.store.value(default, Item::Address)
    }

    /// Another connection, active or pending, that gives all this one would.
    pub(crate) fn twin(&self, wanted: &Connection, except: Option<Place>) -> Option<Place> {
        for at in self.table.rows() {
            let other = &self.table[at].connection;
            let is_twin = if wanted.is_emergency() {
                // TS 24.301 6.5.1.1: there is only one for emergencies.
                other.is_emergency()
            } else {
                // 6.5.1.7: priorities may differ. 6.2.2: after #50 or #51 the APN is not asked for
                // another type.
                other.apn == wanted.apn
                    && other.urgency() == wanted.urgency()
                    && (other.has(Flag::OnlyType)
                        || other.pdn_type() == wanted.pdn_type()
                        || self.given_type(at) == Some(wanted.pdn_type()))
            };
            if is_twin && self.table.is_default(at) && Some(at) != except {
                return Some(at);
            }
        }
        None
    }

    pub(crate) fn may_connect(
        &self,
        cx: &Context<'_>,
        connection: &Connection,
    ) -> Result<(), Reason> {
        if connection.is_emergency() {
            // TS 24.008 6.1.3.1. On LTE, emergency services need the user plane.
            let is_lacking =
                cx.rat() == Some(Rat::Geran) || self.on_lte() && !cx.config().s1_u_data;
            return if is_lacking { Err(Reason::NotSupported) } else { Ok(()) };
        }
        if cx.is_emergency_attached() {
            return Err(Reason::LimitedService);
        }
        self.not_backed_off(cx, connection, Procedure::Connect)
    }

    pub(crate) fn not_backed_off(
        &self,
        cx: &Context<'_>,
        connection: &Connection,
        procedure: Procedure,
    ) -> Result<(), Reason> {
        let (plmn, on_lte) = (PlmnKey::current(cx), self.on_lte());
        match self.back_offs.blocking(cx, plmn, connection, procedure, on_lte) {
            Some(entry) => Err(Reason::BackOff(entry.timer())),
            None => Ok(()),
        }
    }

    /// Whether this procedure may be begun for this row now.
    pub(crate) fn admit(
        &self,
        cx: &Context<'_>,
        at: Place,
        procedure: Procedure,
    ) -> Result<(), Reason> {
        let connection = self.table.connection(at);
        match procedure {
            Procedure::Connect
                if !connection.has(Flag::ByNetwork)
                    && self.twin(connection, Some(at)).is_some() =>
            {
                Err(Reason::AlreadyConnected)
            }
            Procedure::Connect => self.may_connect(cx, connection),
            // TS 24.301 6.5.2.1, TS 24.008 6.1.3.4: no back-off keeps a connection alive.
            Procedure::Release if !self.on_lte() || !self.table.is_dedicated(at) => Ok(()),
            Procedure::Release => self.not_backed_off(cx, connection, Procedure::Modify),
            _ if built::BEARER_RESOURCES => self.not_backed_off(cx, connection, procedure),
            _ => Err(Reason::NotSupported),
        }
    }

    /// TS 24.301 6.5.1.4A, TS 24.008 6.1.3.1: the first dedicated bearer goes, or else the last
    /// connection.
    fn make_room_for_emergency(&mut self, cx: &mut Context<'_>) {
        while !self.has_room(cx) {
            let mut chosen = None;
            for at in self.table.rows() {
                if self.table.used.has(at) {
                    chosen = Some(at);
                }
                if self.table.is_dedicated(at) {
                    break;
                }
            }
            let Some(at) = chosen else { return };
            cx.decided(cx.by_technology(
                clause!("24.301 6.5.1.4A", "a bearer makes way for an emergency"),
                clause!("24.008 6.1.3.1", "a bearer makes way for an emergency"),
            ));
            if !self.table.is_active(at) {
                self.abort(cx, at, Reason::Full);
            }
            self.deactivate_unilaterally(cx, at);
        }
    }

    /// Whether this is the default bearer of a connection to an APN, as asked for or as given.
    pub(crate) fn has_apn(&self, at: Place, key: ApnKey) -> bool {
        let connection = &self.table[at].connection;
        self.table.is_default(at)
            && (connection.apn == key && !connection.is_emergency()
                || self.store.get(at, Item::Apn).is_some_and(|given| ApnKey::of(given) == key))
    }

    /// An APN may have several connections. The user hears of the first that stays.
    fn disconnect(&mut self, cx: &mut Context<'_>, apn: &Apn) -> Result<(), Reason> {
        let key = ApnKey::of(apn.as_octets());
        let mut result = Err(Reason::NoSuchConnection);
        for at in self.table.rows() {
            if self.has_apn(at, key) {
                let released = self.release_for_user(cx, at, Asked::Disconnect);
                if matches!(result, Ok(()) | Err(Reason::NoSuchConnection)) {
                    result = released;
                }
            }
        }
        if result.is_err() {
            self.forget_disconnect(key);
        }
        result
    }

    /// An APN may have a connection for each IP version, and the user's request for both gets only one
    /// refusal. The release of the other goes on.
    pub(crate) fn forget_disconnect(&mut self, key: ApnKey) {
        for at in self.table.rows() {
            if self.has_apn(at, key)
                && let Some(task) = &mut self.table[at].task
                && task.request == Some(Asked::Disconnect)
            {
                task.request = None;
            }
        }
    }

    fn release_bearer(&mut self, cx: &mut Context<'_>, id: u8) -> Result<(), Reason> {
        self.release_for_user(cx, self.existing(id)?, Asked::ReleaseBearer)
    }

    fn release_for_user(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        request: Asked,
    ) -> Result<(), Reason> {
        if !self.table.is_active(at) || self.table.is_releasing(at) {
            return Err(Reason::Busy);
        }
        if self.is_last_connection(cx, at) {
            return Err(Reason::LastConnection);
        }
        // TS 24.301 6.5.4.1: the resources of an emergency connection are never modified.
        let may_modify = built::BEARER_RESOURCES && !self.table.connection(at).is_emergency();
        if self.on_lte() && self.table.is_dedicated(at) && !may_modify {
            return Err(Reason::NotSupported);
        }
        if self.table.is_dedicated(at) {
            self.admit(cx, at, Procedure::Release)?;
        }
        self.begin_release(cx, at, Some(request), Reason::NoSuchConnection);
        Ok(())
    }

    /// The UE itself wants a bearer gone (TS 24.301 6.4.2.4 d, TS 24.008 6.1.3.2.3 d).
    pub(crate) fn release(&mut self, cx: &mut Context<'_>, at: Place) {
        if self.is_last_connection(cx, at) {
            cx.signal(Signal::DetachAndAttach);
        } else if !self.table.is_releasing(at) {
            self.begin_release(cx, at, None, Reason::NoSuchConnection);
        }
    }

    /// Other requests for what is to end fail for this `reason`.
    pub(crate) fn begin_release(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        request: Option<Asked>,
        reason: Reason,
    ) {
        for other in self.table.rows() {
            let ends_too = other == at || self.table.is_dedicated_of(other, at);
            if ends_too && !self.table.is_releasing(other) {
                self.abort(cx, other, reason);
            }
        }
        if self.table.is_active(at) {
            self.table.begin(at, Procedure::Release, request);
        }
    }

    /// Whether this is the default bearer of the one connection that LTE cannot do without
    /// (TS 24.301 6.5.2.1).
    fn is_last_connection(&self, cx: &Context<'_>, at: Place) -> bool {
        let stays = |row| {
            self.table.is_active(row)
                && !self.table.is_dedicated(row)
                && !self.table.is_releasing(row)
        };
        self.on_lte()
            && !cx.may_have_no_pdn()
            && self.table.rows().all(|row| stays(row) == (row == at))
    }
}
