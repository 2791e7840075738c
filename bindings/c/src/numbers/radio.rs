//! Cells, and the primitives of the radio layer.

mirrors! {
    /// A radio access technology.
    pub enum Rat {
        None = 0,
        /// LTE: S1 mode.
        Eutran = 1,
        /// 3G: Iu mode.
        Utran = 2,
        /// 2G: A/Gb mode.
        Geran = 3,
    }

    /// A core network domain.
    pub enum Domain {
        None = 0,
        Cs = 1,
        Ps = 2,
    }

    /// The network operation mode of a 2G or 3G cell.
    pub enum Nmo {
        None = 0,
        I = 1,
        II = 2,
    }

    /// The radio conditions that lengthen timers.
    pub enum Coverage {
        None = 0,
        /// WB-S1 mode, UTRAN or GERAN.
        Normal = 1,
        /// WB-S1 mode, for a UE that supports CE mode B and operates in CE mode A or B.
        Enhanced = 2,
        /// NB-S1 mode.
        Narrowband = 3,
    }

    /// What a cell is good for.
    pub enum Suitability {
        None = 0,
        /// Normal service.
        Suitable = 1,
        /// Emergency calls, when there is no suitable cell.
        Acceptable = 2,
        /// Nothing: its technology is not in use.
        Unusable = 3,
    }

    /// Why a connection ended.
    pub enum ReleaseCause {
        None = 0,
        /// The network released it.
        Normal = 1,
        /// It was lost.
        Failure = 2,
        /// LTE: "load balancing TAU required".
        LoadBalancing = 3,
        /// 3G: "directed signalling connection re-establishment".
        DirectedReestablishment = 4,
        /// It was not set up: access is barred, or the network refused for a time.
        /// `RadioEvent::BarringLifted` or another cell ends that.
        Barred = 5,
        /// It was not set up: random access failed.
        RandomAccessFailed = 6,
        /// 2G: RR cause "abnormal release, unspecified".
        Abnormal = 7,
        /// LTE: it was not set up, because of barring that is specific to CS fallback.
        BarredForCsFallback = 8,
    }

    /// The call types of TS 24.301 annex D.
    pub enum CallType {
        None = 0,
        OriginatingSignalling = 1,
        OriginatingCalls = 2,
        OriginatingSms = 3,
        TerminatingCalls = 4,
        EmergencyCalls = 5,
        CsFallback = 6,
    }

    /// The establishment causes of TS 24.301 annex D and TS 24.008 annex L.
    pub enum EstablishmentCause {
        None = 0,
        MoSignalling = 1,
        MoData = 2,
        MoExceptionData = 3,
        MtAccess = 4,
        DelayTolerant = 5,
        HighPriorityAccess = 6,
        EmergencyCall = 7,
        Registration = 8,
        Detach = 9,
        CallReestablishment = 10,
        OriginatingConversationalCall = 11,
        OriginatingStreamingCall = 12,
        OriginatingInteractiveCall = 13,
        OriginatingBackgroundCall = 14,
        OriginatingSubscribedTrafficCall = 15,
        OriginatingHighPrioritySignalling = 16,
        OriginatingLowPrioritySignalling = 17,
        TerminatingConversationalCall = 18,
        TerminatingStreamingCall = 19,
        TerminatingInteractiveCall = 20,
        TerminatingBackgroundCall = 21,
        TerminatingHighPrioritySignalling = 22,
        TerminatingLowPrioritySignalling = 23,
        TerminatingCauseUnknown = 24,
    }
}

tags! {
    /// The identity by which the radio network finds our core node.
    #[of(RoutingIdentity)]
    pub enum RoutingIdentityTag {
        None = 0,
        /// The S-TMSI of this GUTI.
        /// With `guti`.
        STmsi = 1,
        /// The MME that gave this GUTI.
        /// With `guti`.
        RegisteredMme = 2,
        /// The MME identity in this GUTI, which was mapped from a P-TMSI.
        /// With `guti`.
        MappedMme = 3,
        /// 2G and 3G: the TMSI or P-TMSI.
        /// With `tmsi`.
        Tmsi = 4,
    }

    /// What the UE asks of the radio layer.
    #[of(RadioRequest)]
    pub enum RadioRequestTag {
        None = 0,
        /// End this domain's connection without waiting for the network, or discard a suspended one.
        /// No answer is needed.
        /// With `domain`.
        Release = 1,
        /// Treat the current cell as barred: its network failed authentication.
        BarCell = 2,
        /// LTE: the key for the radio connection.
        /// With `ke_nb`.
        KeNb = 3,
        /// 2G and 3G: a domain's keys.
        /// With `domain`, `keys`.
        Keys = 4,
        /// 2G: the TLLI to use from now on.
        /// With `tlli`.
        Tlli = 5,
        /// 2G: send an LLC frame, as a cell update or in answer to paging.
        /// With `null`.
        LlcFrame = 6,
        /// 2G: the algorithm that LLC ciphers with.
        /// With `gprs_ciphering`.
        #[only("gsm-umts")]
        GprsCiphering = 7,
        /// Power saving mode begins (true) or ends.
        /// With `power_saving`.
        PowerSaving = 8,
        /// Use this extended DRX in idle mode, or none.
        /// With `has_extended_drx`, `extended_drx`.
        ExtendedDrx = 9,
        /// Deliver what was sent, then switch the radio off. Try for 5 s, or 14 s with coverage
        /// enhancement and 85 s in NB-S1 mode.
        PowerOff = 10,
        /// LTE: the answer to `UE_NAS_RADIO_EVENT_NAS_MAC_WANTED`.
        /// With `mac`, `count`.
        NasMac = 11,
        /// Use this DRX parameter in idle mode, or only the cell's. It comes only if the
        /// capabilities have one.
        /// With `has_drx`, `drx`.
        Drx = 12,
        /// LTE: resume the suspended connection. Answer with `UE_NAS_RADIO_EVENT_CONNECTION_RESUMED`,
        /// `UE_NAS_RADIO_EVENT_ESTABLISHED` or `UE_NAS_RADIO_EVENT_RELEASED`.
        /// With `establishment`.
        Resume = 13,
    }
}

numbers! {
    /// The identity in a paging record.
    pub enum PagingIdentityTag {
        None = 0,
        /// With `imsi`.
        Imsi = 1,
        /// With `tmsi`.
        Tmsi = 2,
    }

    /// What the radio layer tells the UE.
    pub enum RadioEventTag {
        None = 0,
        /// The UE is on this cell: by selection, by handover, or because its system information or
        /// area changed. A connection carries on.
        /// With `cell`.
        Camped = 1,
        /// The UE is on no cell. Any connection has failed.
        NoCell = 2,
        /// The connection that an uplink message asked for is up. In answer to a resume, the network
        /// has set up a new one instead.
        /// With `domain`.
        Established = 3,
        /// A connection has ended, or could not be set up.
        /// With `domain`, `release`, `suspended`.
        Released = 4,
        /// Access is no longer barred, after `ReleaseCause::Barred`.
        /// With `domain`.
        BarringLifted = 5,
        /// The last uplink message of this domain may not have arrived.
        /// With `domain`.
        DeliveryFailed = 6,
        /// LTE: the same, because of a handover to this cell. It stands for `Camped` too.
        /// With `cell`.
        DeliveryFailedAtHandover = 7,
        /// 2G and 3G: a handover to LTE is commanded, with the value of these "NAS security parameters
        /// to E-UTRA" (TS 24.301 9.9.2.7). The UE answers with `RadioRequest::KeNb`, or with nothing if
        /// it has no keys to map. The next cell or release tells it whether the handover succeeded.
        /// With `parameters`.
        HandoverToEutran = 8,
        /// LTE: the same for a handover to 2G or 3G, with "NAS security parameters from E-UTRA"
        /// (TS 24.301 9.9.2.6). The answer is `RadioRequest::Keys`.
        /// With `parameters[0]`.
        HandoverFromEutran = 9,
        /// The UE is paged, by this identity or another.
        /// With `paging`.
        Paged = 10,
        /// 3G: integrity protection has started. 2G: ciphering has.
        /// With `domain`.
        SecurityStarted = 11,
        /// User-plane radio bearers are up.
        BearersUp = 12,
        /// 2G: a circuit connection has ended, and the network did not resume GPRS.
        ResumptionFailed = 13,
        /// LTE: the user-plane radio bearers have changed, and only these EPS bearers have one. Bit n
        /// stands for bearer n. Do not report the release of the whole connection this way.
        /// With `radio_bearers`.
        RadioBearers = 14,
        /// 2G and 3G: positioning has started or ended on the circuit connection.
        /// With `positioning`.
        Positioning = 15,
        /// 3G: a domain's START value has reached the USIM's threshold.
        /// With `domain`.
        KeysExpired = 16,
        /// 2G: LLC has received its first frame with the local TLLI of a new P-TMSI.
        NewTlliUsed = 17,
        /// 2G: RLC/MAC needs a cell update.
        CellUpdateWanted = 18,
        /// 2G and 3G: where SNDCP or PDCP stands, for the next ROUTING AREA UPDATE COMPLETE.
        /// With `n_pdu_numbers`, `n_pdu_number_count`.
        ReceiveNPduNumbers = 19,
        /// LTE: the radio layer needs a MAC to re-establish a control plane connection.
        /// With `target_cell`.
        NasMacWanted = 20,
        /// LTE: the suspended connection is resumed, with its keys and radio bearers. Report it before
        /// any message goes either way.
        ConnectionResumed = 21,
        /// LTE: the radio layer has discarded the suspended connection, while nobody was resuming it.
        SuspensionEnded = 22,
    }
}
