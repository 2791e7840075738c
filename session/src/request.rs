//! What the user asks for, and whether it may be asked of the network.

use nas_core::clause;
use nas_core::facts::{Facts, built};
use nas_core::host::{Flow, Profile, Rat, Reason, Request, RequestKind};
use nas_core::identity::Apn;
use nas_core::ie::{PdnAddress, PdnType};
use nas_core::machine::Signal;
use nas_core::runtime::Context;

use crate::Sessions;
use crate::back_off::{ApnKey, current_plmn};
use crate::store::Item;
use crate::table::{Connection, Place};
use crate::transaction::{Procedure, Task};

impl Connection {
    pub(crate) fn of(facts: &Facts, profile: &Profile, emergency: bool) -> Self {
        Self {
            apn: if emergency { ApnKey::NO_APN } else { ApnKey::of(&profile.apn) },
            pdn_type: profile.pdn_type,
            emergency,
            normal_priority: profile.normal_priority && facts.subscription().dual_priority,
            dhcp: profile.dhcp,
            p_cscf: profile.p_cscf || emergency,
            rate_control: profile.rate_control,
            handover: profile.handover,
            reliable_data: profile.reliable_data,
            ..Self::PLAIN
        }
    }
}

impl Sessions {
    pub(crate) fn request(&mut self, cx: &mut Context<'_>, request: &Request<'_>) {
        let kind = request.kind();
        let result = match *request {
            Request::Connect(profile) => self.connect(cx, profile),
            Request::Disconnect(apn) => self.disconnect(cx, apn),
            Request::AllocateBearer(flow) | Request::ModifyBearer(flow)
                if built::BEARER_RESOURCES =>
            {
                self.ask_for_flow(cx, flow, kind)
            }
            Request::ReleaseBearer(id) => {
                self.existing(id).and_then(|at| self.release_for_user(cx, at, kind))
            }
            #[cfg(feature = "eps")]
            Request::SendData(ref data) if self.on_lte() => self.send_data(cx, data),
            Request::SendData(_) => Err(Reason::NotSupported),
            Request::SetDataOff(active) => self.set_data_off(cx, active),
            _ => Ok(()),
        };
        if let Err(reason) = result {
            cx.refuse(kind, reason);
        }
    }

    pub(crate) fn existing(&self, id: u8) -> Result<Place, Reason> {
        self.table.active(id).ok_or(Reason::NoSuchConnection)
    }

    /// TS 24.301 6.5.1, TS 24.008 6.1.3.1.
    fn connect(&mut self, cx: &mut Context<'_>, profile: &Profile) -> Result<(), Reason> {
        let connection = Connection::of(cx, profile, profile.emergency);
        let known = [PdnType::IPV4, PdnType::IPV6, PdnType::IPV4V6, PdnType::NON_IP];
        if !known.contains(&profile.pdn_type) {
            return Err(Reason::NotSupported);
        }
        if let Some(twin) = self.twin(&connection, None) {
            return Err(if self.table[twin].is_active() {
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
        let login = profile.login.as_octets();
        let at = self.open(connection, profile.apn.as_octets(), login).ok_or(Reason::Full)?;
        self.table[at].task = Some(Task::new(Procedure::Connect, Some(RequestKind::Connect)));
        Ok(())
    }

    /// Takes a row for a connection that the UE will ask for by itself.
    pub(crate) fn open(
        &mut self,
        connection: Connection,
        apn: &[u8],
        login: &[u8],
    ) -> Option<Place> {
        let at = self.table.reserve(None)?;
        self.table[at].connection = connection;
        self.table[at].task = Some(Task::new(Procedure::Connect, None));
        for (item, value) in [(Item::Apn, apn), (Item::Login, login)] {
            if !connection.is_emergency()
                && !value.is_empty()
                && self.store.put(at, item, value).is_none()
            {
                self.free(at);
                return None;
            }
        }
        Some(at)
    }

    /// Another connection, active or pending, that gives all this one would.
    #[cfg_attr(target_os = "none", inline(never))]
    pub(crate) fn twin(&self, wanted: &Connection, except: Option<Place>) -> Option<Place> {
        self.table.rows().filter(|&at| self.table.is_default(at) && Some(at) != except).find(
            |&at| {
                let other = &self.table[at].connection;
                let given =
                    self.store.value::<PdnAddress>(at, Item::Address).map(|it| it.pdn_type());
                // TS 24.301 6.2.2: after #50 or #51 the APN is not asked for another type.
                let same_type = other.only_type
                    || other.pdn_type == wanted.pdn_type
                    || given == Some(wanted.pdn_type);
                // TS 24.301 6.5.1.1: there is only one for emergencies. 6.5.1.7: priorities may differ.
                other.is_emergency() == wanted.is_emergency()
                    && (wanted.is_emergency()
                        || other.apn == wanted.apn
                            && other.normal_priority == wanted.normal_priority
                            && same_type)
            },
        )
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
        let (plmn, on_lte) = (current_plmn(cx), self.on_lte());
        match self.back_offs.blocking(cx, plmn, connection, procedure, on_lte) {
            Some(block) => Err(Reason::BackOff(block.timer)),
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
                if !connection.by_network && self.twin(connection, Some(at)).is_some() =>
            {
                Err(Reason::AlreadyConnected)
            }
            Procedure::Connect => self.may_connect(cx, connection),
            // TS 24.301 6.5.2.1, TS 24.008 6.1.3.4: no back-off keeps a connection alive.
            Procedure::Release if !self.on_lte() || self.table.is_default(at) => Ok(()),
            Procedure::Release => self.not_backed_off(cx, connection, Procedure::Modify),
            _ => self.not_backed_off(cx, connection, procedure),
        }
    }

    /// TS 24.301 6.5.1.4A, TS 24.008 6.1.3.1: dedicated bearers go first.
    fn make_room_for_emergency(&mut self, cx: &mut Context<'_>) {
        while !self.has_room(cx) {
            let dedicated = self.table.rows().find(|&at| self.table.is_dedicated(at));
            let last = || self.table.rows().rfind(|&at| self.table.is_default(at));
            let Some(at) = dedicated.or_else(last) else { return };
            cx.decided(cx.by_technology(
                clause!("24.301 6.5.1.4A", "a bearer makes way for an emergency"),
                clause!("24.008 6.1.3.1", "a bearer makes way for an emergency"),
            ));
            if !self.table[at].is_active() {
                self.abort(cx, at, Reason::Full);
            }
            self.deactivate_unilaterally(cx, at);
        }
    }

    /// Whether this is the default bearer of a connection to an APN, as asked for or as given.
    pub(crate) fn has_apn(&self, at: Place, key: ApnKey) -> bool {
        let given = self.store.value(at, Item::Apn).map(|given| ApnKey::of(&given));
        let connection = &self.table[at].connection;
        let asked = connection.apn == key && !connection.is_emergency();
        self.table.is_default(at) && (asked || given == Some(key))
    }

    /// An APN may have several connections. The user hears of the first that stays.
    fn disconnect(&mut self, cx: &mut Context<'_>, apn: &Apn) -> Result<(), Reason> {
        let key = ApnKey::of(apn);
        let mut result = None;
        for at in self.table.rows() {
            if self.has_apn(at, key) {
                let released = self.release_for_user(cx, at, RequestKind::Disconnect);
                result = Some(result.unwrap_or(Ok(())).and(released));
            }
        }
        if let Some(Err(_)) = result {
            self.forget_disconnect(key);
        }
        result.unwrap_or(Err(Reason::NoSuchConnection))
    }

    /// An APN may have a connection for each IP version, and the user's request for both gets only one
    /// refusal. The release of the other goes on.
    pub(crate) fn forget_disconnect(&mut self, key: ApnKey) {
        for at in self.table.rows() {
            if self.has_apn(at, key)
                && let Some(task) = &mut self.table[at].task
                && task.request == Some(RequestKind::Disconnect)
            {
                task.request = None;
            }
        }
    }

    fn release_for_user(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        request: RequestKind,
    ) -> Result<(), Reason> {
        let slot = &self.table[at];
        if !slot.is_active() || slot.procedure() == Some(Procedure::Release) {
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
        self.admit(cx, at, Procedure::Release)?;
        self.begin_release(cx, at, Some(request), Reason::NoSuchConnection);
        Ok(())
    }

    /// The UE itself wants a bearer gone (TS 24.301 6.4.2.4 d, TS 24.008 6.1.3.2.3 d).
    pub(crate) fn release(&mut self, cx: &mut Context<'_>, at: Place) {
        if self.is_last_connection(cx, at) {
            cx.signal(Signal::DetachAndAttach);
        } else if self.table[at].procedure() != Some(Procedure::Release) {
            self.begin_release(cx, at, None, Reason::NoSuchConnection);
        }
    }

    /// Other requests for what is to end fail for this `reason`.
    pub(crate) fn begin_release(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        request: Option<RequestKind>,
        reason: Reason,
    ) {
        for other in self.table.rows() {
            let ends_too = self.table.is_linked(other, at) || other == at;
            if ends_too && self.table[other].procedure() != Some(Procedure::Release) {
                self.abort(cx, other, reason);
            }
        }
        if self.table[at].is_active() {
            self.table[at].task = Some(Task::new(Procedure::Release, request));
        }
    }

    /// Whether this is the default bearer of the one connection that LTE cannot do without
    /// (TS 24.301 6.5.2.1).
    pub(crate) fn is_last_connection(&self, cx: &Context<'_>, at: Place) -> bool {
        let stays = |other| {
            let slot = &self.table[other];
            self.table.is_default(other)
                && slot.is_active()
                && slot.task.is_none_or(|task| task.procedure != Procedure::Release)
        };
        self.on_lte()
            && !cx.may_have_no_pdn()
            && stays(at)
            && !self.table.rows().any(|other| other != at && stays(other))
    }

    /// TS 24.301 6.5.3 and 6.5.4, TS 24.008 6.1.3.2 and 6.1.3.3.
    fn ask_for_flow(
        &mut self,
        cx: &mut Context<'_>,
        flow: &Flow<'_>,
        request: RequestKind,
    ) -> Result<(), Reason> {
        let mut at = self.existing(flow.bearer)?;
        let default = self.table.default(at);
        let connection = self.table.connection(at);
        let allocating = request == RequestKind::AllocateBearer;
        let procedure = if allocating { Procedure::Allocate } else { Procedure::Modify };
        if connection.is_emergency()
            || connection.control_plane_only
            || connection.pdn_type == PdnType::NON_IP
            || allocating && cx.is_narrowband()
            || self.on_lte() && !cx.config().s1_u_data
        {
            return Err(Reason::NotSupported);
        }
        if self.is_being_released(at) || !allocating && self.table[at].task.is_some() {
            return Err(Reason::Busy);
        }
        if !self.is_valid_flow(at, flow, allocating) {
            return Err(Reason::Invalid);
        }
        self.admit(cx, at, procedure)?;
        if allocating {
            let room = self.has_room(cx);
            at = room.then(|| self.table.reserve(Some(default))).flatten().ok_or(Reason::Full)?;
        }
        self.table[at].task = Some(Task::new(procedure, Some(request)));
        if self.keep_flow(at, flow).is_none() {
            self.abort(cx, at, Reason::Full);
        }
        Ok(())
    }

    fn keep_flow(&mut self, at: Place, flow: &Flow<'_>) -> Option<()> {
        match (self.on_lte(), &flow.eps_qos, &flow.qos) {
            (true, Some(qos), _) => self.store.put_value(at, Item::WantedQos, qos)?,
            (false, _, Some(qos)) => self.store.put(at, Item::WantedQos, qos.octets())?,
            _ => {}
        }
        flow.tft.map_or(Some(()), |tft| self.store.put(at, Item::WantedTft, tft.as_octets()))
    }

    /// Whether the UE has asked to end this bearer's whole connection.
    pub(crate) fn is_being_released(&self, at: Place) -> bool {
        self.table[self.table.default(at)].procedure() == Some(Procedure::Release)
    }
}
