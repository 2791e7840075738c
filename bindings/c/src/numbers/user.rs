//! Requests, indications and their reasons.

mirrors! {
    /// The domains the UE registers with.
    pub enum Mode {
        None = 0,
        /// Packet services only: PS mode in LTE, operation mode C in 2G and 3G.
        Ps = 1,
        /// Both: CS/PS mode in LTE, operation mode A or B in 2G and 3G.
        CsPs = 2,
        /// Circuit services only, so not on LTE.
        Cs = 3,
    }

    /// A registration.
    pub enum System {
        None = 0,
        /// For EPS, by EMM.
        Eps = 1,
        /// For GPRS, by GMM.
        Gprs = 2,
        /// For circuit services, by MM or by a combined procedure.
        Cs = 3,
    }

    /// A user of mobility management's connections.
    pub enum CmService {
        None = 0,
        /// A circuit switched call. On LTE it is reached by CS fallback.
        Call = 1,
        /// A circuit switched emergency call.
        EmergencyCall = 2,
        /// Short messages.
        Sms = 3,
        /// Supplementary services.
        Supplementary = 4,
    }

    /// Why a downlink message was discarded.
    pub enum Discard {
        None = 0,
        /// It had to be integrity protected, and was not.
        Unprotected = 1,
        /// Its MAC was wrong, or there was no key to check it.
        IntegrityFailed = 2,
        /// Its COUNT had been used.
        Replayed = 3,
        /// It had to be ciphered, and was not.
        Unciphered = 4,
        /// Its security header is not one a network may send on it.
        BadHeader = 5,
        /// It could not be decoded.
        Malformed = 6,
        /// It is longer than the work buffer allows.
        TooLong = 7,
        /// Its protocol is not in use on this cell.
        WrongProtocol = 8,
        /// There was no connection for it to arrive on.
        NoConnection = 9,
        /// It has no meaning in this state.
        Unexpected = 10,
    }
}

tags! {
    /// A request without its data.
    #[of(RequestKind)]
    pub enum RequestKind {
        None = 0,
        Attach = 1,
        Detach = 2,
        Select = 3,
        Connect = 4,
        Disconnect = 5,
        AllocateBearer = 6,
        ModifyBearer = 7,
        ReleaseBearer = 8,
        SendData = 9,
        DataPending = 10,
        /// With `service`.
        Open = 11,
        Send = 12,
        SetPowerSaving = 13,
        /// With `service`.
        Close = 14,
        AllowReestablishment = 15,
        SetVoiceCentric = 16,
        UpdateRadioCapability = 17,
        SetDataOff = 18,
    }

    /// Why a request was refused, or why there is no service.
    #[of(Reason)]
    pub enum ReasonTag {
        None = 0,
        /// The UE is switched off.
        SwitchedOff = 1,
        /// There is no USIM.
        NoUsim = 2,
        /// The network has declared the USIM invalid for this domain.
        UsimInvalid = 3,
        /// There is no cell of a technology that gives this service.
        NoCell = 4,
        /// The cell gives limited service only: its PLMN, area or group is not allowed.
        LimitedService = 5,
        /// The user or the network has detached the UE, or the user has not asked to attach.
        Detached = 6,
        /// The UE is not registered yet.
        NotRegistered = 7,
        /// The last update failed, and the next has not succeeded yet.
        NotUpdated = 8,
        /// Access to the cell is barred.
        Barred = 9,
        /// This timer must expire first.
        /// With `timer`.
        BackOff = 10,
        /// Another procedure is in the way.
        Busy = 11,
        /// The network did not answer.
        NoAnswer = 12,
        /// The connection was lost or released.
        ConnectionLost = 13,
        /// The network rejected it with this EMM, GMM or MM cause.
        /// With `cause`.
        Rejected = 14,
        /// The network rejected it with this ESM or SM cause.
        /// With `cause`.
        SessionRejected = 15,
        /// The configuration, the build or the network does not offer it.
        NotSupported = 16,
        /// There is no such connection or bearer.
        NoSuchConnection = 17,
        /// That connection exists already.
        AlreadyConnected = 18,
        /// It is the last PDN connection, which only a detach ends.
        LastConnection = 19,
        /// The network's limit on messages with user data has been reached, for up to 6 minutes.
        RateLimited = 20,
        /// There is no room for another connection or bearer.
        Full = 21,
        /// Its contents are invalid or too long.
        Invalid = 22,
        /// 3GPP PS data off is activated.
        DataOff = 23,
    }

    /// A procedure that the UE starts.
    #[of(Procedure)]
    pub enum Procedure {
        None = 0,
        /// An EPS or GPRS attach.
        Attach = 1,
        /// A tracking area, routing area or location update. MM's IMSI attach is one.
        Update = 2,
        /// A service request, or the establishment of an MM connection.
        ServiceRequest = 3,
        /// A detach.
        Detach = 4,
    }

    /// What keeps a procedure from starting, or from ending.
    #[of(Obstacle)]
    pub enum ObstacleTag {
        None = 0,
        /// There is no cell on which its protocol runs.
        NoCell = 1,
        /// There is no USIM.
        NoUsim = 2,
        /// The network has declared the USIM invalid for this domain.
        UsimInvalid = 3,
        /// The cell gives limited service only.
        LimitedService = 4,
        /// The user has not asked to attach.
        Detached = 5,
        /// Access to the cell is barred.
        Barred = 6,
        /// This timer must expire first.
        /// With `timer`.
        Timer = 7,
        /// The procedure is under way, and the network has yet to answer it.
        Answer = 8,
        /// Another procedure must end first.
        OtherProcedure = 9,
        /// The UE is in power saving mode.
        Asleep = 10,
        /// The UE is leaving LTE: it has disabled E-UTRA, or looks for a 2G or 3G cell for a call.
        LeavingLte = 11,
        /// The UE is searching for a PLMN.
        PlmnSearch = 12,
        /// A circuit connection has the radio, or MM.
        CircuitConnection = 13,
        /// The attempts are used up, and only another cell or area brings more.
        AttemptsUsedUp = 14,
        /// The UE is not attached.
        NotRegistered = 15,
        /// The UE is not updated in this area.
        NotUpdated = 16,
        /// The network has refused the registration that it needs, with this cause.
        /// With `cause`.
        Rejected = 17,
        /// There is no bearer to carry the data.
        NoBearer = 18,
        /// The network or the cell does not offer it.
        NotSupported = 19,
    }

    /// What the UE tells its user.
    #[of(Indication)]
    pub enum IndicationTag {
        None = 0,
        /// The registration status has changed.
        StatusChanged = 1,
        /// A request was refused, or failed.
        /// With `request_kind`, `reason`.
        Refused = 2,
        /// A connection is open, at the user's request or the network's.
        /// With `service`.
        Opened = 3,
        /// The network or the radio has closed a connection.
        /// With `service`, `reason`.
        Closed = 4,
        /// The radio connection of a call has failed, and the UE is re-establishing it.
        /// `Indication::Resumed` or `Indication::Closed` follows.
        Interrupted = 5,
        /// The interrupted call has its connection again.
        Resumed = 6,
        /// The bearer or PDP context with this identity (EBI or NSAPI) is active.
        /// With `bearer`.
        BearerActivated = 7,
        /// It has been modified.
        /// With `bearer`.
        BearerModified = 8,
        /// It is gone, with the network's cause if it gave one.
        /// With `bearer`, `has_cause`, `cause`.
        BearerDeactivated = 9,
        /// The network has news of it, or with identity 0 of a pending request.
        /// With `bearer`, `notification`.
        BearerNotification = 10,
        /// Something a careful user may want to know.
        /// With `notice`.
        Notice = 11,
        /// LTE: the user data that was refused in this step is held back by timers. The UE has not
        /// kept it: send it again at `UE_NAS_INDICATION_DATA_BACK_OFF_ENDED`.
        /// With `back_off`.
        DataBackOff = 12,
        /// LTE: user data may be sent again. The network can make that sooner or later than was said.
        DataBackOffEnded = 13,
        /// The test USIM has gone, or is one no more: leave any test mode, and open every loop.
        TestModeEnded = 14,
    }

    /// Something a careful user may want to know.
    #[of(Notice)]
    pub enum NoticeTag {
        None = 0,
        /// A downlink message was discarded.
        /// With `discard`.
        Discarded = 1,
        /// The network asked for the IMSI, and got it.
        ImsiRequested = 2,
        /// The network chose not to cipher.
        NullCiphering = 3,
        /// The network failed authentication, and its cell is barred.
        FalseNetwork = 4,
        /// A protected message broke the specification but its meaning was plain, so it was followed.
        SloppyMessage = 5,
        /// An uplink message did not fit its buffer or could not be protected, and was not sent.
        NotSent = 6,
        /// The stored state was torn, foreign or of a later format, so the UE starts clean.
        StoredStateRefused = 7,
        /// The network rejected a session request that the UE made by itself, as in an attach.
        /// With `cause`.
        SessionRejected = 8,
        /// A list of the USIM has more entries than this build holds. So that the card loses none,
        /// the UE does not write that list until the card is inserted again.
        /// With `list`.
        ListTooLong = 9,
        /// A step was cut short with work still to do, since it would not end. That is a fault of this
        /// library.
        NotAtRest = 10,
        /// The card failed to answer a challenge, so the network got no answer.
        CardError = 11,
    }

    /// A list of the USIM.
    #[of(UsimList)]
    pub enum UsimList {
        None = 0,
        EquivalentHomePlmns = 1,
        /// The user's and the operator's, which share their room.
        PreferredPlmns = 2,
        ForbiddenPlmns = 3,
        AllowedCsgs = 4,
        OperatorCsgs = 5,
    }

    /// What the octets given to the user are.
    #[of(Payload)]
    pub enum PayloadTag {
        None = 0,
        /// A call control, supplementary services or SMS message.
        Cm = 1,
        /// A whole EMM, GMM or MM INFORMATION message, with the network's name and time.
        Information = 2,
        /// The value of an emergency number list.
        EmergencyNumbers = 3,
        /// The value of an extended emergency number list.
        ExtendedEmergencyNumbers = 4,
        /// A whole DOWNLINK GENERIC NAS TRANSPORT message, for positioning or location services.
        Generic = 5,
        /// User data that came over the control plane, on the bearer with this identity.
        /// With `bearer`.
        UserData = 6,
        /// The value of the protocol configuration options for this bearer, or with identity 0 for a
        /// rejected request.
        /// With `bearer`.
        Options = 7,
        /// The value of a traffic flow template, which the host must now apply to this bearer's packet
        /// filters.
        /// With `bearer`.
        Tft = 8,
        /// The value of the network's list of Receive N-PDU numbers, for SNDCP or PDCP.
        ReceiveNPduNumbers = 9,
        /// A whole test control message, to answer with `UE_NAS_REQUEST_SEND_TEST_CONTROL`. Only with
        /// the feature `test-control`, a test USIM and integrity protection.
        TestControl = 10,
    }
}

numbers! {
    /// What the user asks of the UE.
    pub enum RequestTag {
        None = 0,
        /// Register with the domains of the configured mode, and stay registered.
        Attach = 1,
        /// Leave the network, until asked to attach.
        Detach = 2,
        /// Leave one domain, until asked to attach.
        /// With `domain`.
        DetachFrom = 3,
        /// Choose networks automatically, and look for the best one now.
        SelectAutomatically = 4,
        /// Use this network, and no other but its equivalents.
        /// With `plmn`.
        SelectManually = 5,
        /// Set up a PDN connection or PDP context.
        /// With `profile`.
        Connect = 6,
        /// End the PDN connection or PDP context with this APN.
        /// With `apn`.
        Disconnect = 7,
        /// Ask for a dedicated bearer or secondary PDP context. An LTE network may modify an existing
        /// bearer instead.
        /// With `flow`.
        AllocateBearer = 8,
        /// Ask for other packet filters or another quality of service.
        /// With `flow`.
        ModifyBearer = 9,
        /// End the bearer or PDP context with this identity, and its connection if it is the default.
        /// With `bearer`.
        ReleaseBearer = 10,
        /// LTE: send user data over the control plane.
        /// With `user_data`.
        SendData = 11,
        /// Uplink user data is waiting for radio bearers.
        DataPending = 12,
        /// Open a connection for call control, supplementary services or SMS.
        /// With `service`.
        Open = 13,
        /// Send a call control, supplementary services or SMS message on its open connection.
        /// With `octets`.
        Send = 14,
        /// Close such a connection, or give up on opening it.
        /// With `service`.
        Close = 15,
        /// 2G and 3G: whether to re-establish the open call if the radio connection fails. Call control
        /// allows it while the call is active (TS 24.008 5.5.4). It ends with the call.
        /// With `allow`.
        AllowReestablishment = 16,
        /// Ask the network for this power saving, until switch-off.
        /// With `power_saving`.
        SetPowerSaving = 17,
        /// LTE: send a positioning or location services message on the current connection, which
        /// `DataPending` brings up (TS 24.301 5.6.4).
        /// With `container_type`, `container`, `additional_information`.
        SendGeneric = 18,
        /// Try once to register on a cell of this closed subscriber group, member or not.
        /// With `csg`.
        SelectCsg = 19,
        /// Change the usage setting, until switch-off.
        /// With `voice_centric`.
        SetVoiceCentric = 20,
        /// LTE: the radio capability has changed, so have the network ask for it again.
        UpdateRadioCapability = 21,
        /// Register with one domain, if the mode has it.
        /// With `domain`.
        AttachTo = 22,
        /// Activate or deactivate 3GPP PS data off, until switch-off.
        /// With `data_off`.
        SetDataOff = 23,
        /// Send a whole test control message on the current connection.
        /// With `octets`.
        SendTestControl = 24,
    }
}
