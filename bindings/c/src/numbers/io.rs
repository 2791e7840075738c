//! Inputs, outputs and the USIM.

mirrors! {
    /// An update status: EU1 to EU3, GU1 to GU3 or U1 to U3.
    pub enum UpdateStatus {
        None = 0,
        /// 1: the last registration succeeded.
        Updated = 1,
        /// 2: the last one failed, or there was none.
        NotUpdated = 2,
        /// 3: the last one was refused.
        RoamingNotAllowed = 3,
    }
}

tags! {
    /// Something the UE asks of its host, or tells it.
    #[of(Output)]
    pub enum OutputTag {
        None = 0,
        /// Send a NAS PDU.
        /// With `pdu`, `plain`, `domain`, `establishment`.
        Uplink = 1,
        /// Look for networks on every technology, and answer with `Input::Found`.
        Search = 2,
        /// Select and reselect cells by these rules, whenever there is no connection. Answer with
        /// `RadioEvent::Camped` or `RadioEvent::NoCell`.
        /// With `selection`.
        Select = 3,
        /// Any other request to the radio layer.
        /// With `radio`.
        Radio = 4,
        /// Have the USIM answer a challenge, with `Input::Authenticated`.
        /// With `challenge`.
        Authenticate = 5,
        /// Write a file of the USIM.
        /// With `usim_file`.
        WriteUsim = 6,
        /// Write this record, without destroying the last one, and answer with `Input::Stored`.
        /// Only with `Config::storage`.
        /// With `record`.
        Store = 7,
        /// News for the user.
        /// With `indication`.
        Indication = 8,
        /// Octets for the user.
        /// With `payload`, `octets`.
        Payload = 9,
        /// Why the UE did what it did. Only with the `trace` feature.
        /// With `trace`.
        Trace = 10,
    }

    /// A file of the USIM.
    #[of(UsimFile)]
    pub enum UsimFileTag {
        None = 0,
        /// EPS location information.
        /// With `eps`.
        Eps = 1,
        /// Packet switched location information.
        /// With `gprs`.
        Gprs = 2,
        /// Location information.
        /// With `cs`.
        Cs = 3,
        /// The forbidden PLMNs, oldest first.
        /// With `forbidden_plmns`.
        ForbiddenPlmns = 4,
        /// The allowed CSG list.
        /// With `allowed_csgs`.
        AllowedCsgs = 5,
        /// EF EPSNSC, valid or not. Answer each with `UE_NAS_INPUT_EPS_CONTEXT_WRITTEN`.
        /// With `eps_context`.
        EpsContext = 6,
        /// A domain's 2G and 3G keys, or that there are none.
        /// With `domain`, `keys`.
        Keys = 7,
    }

    /// One step of the UE's reasoning.
    #[of(Trace)]
    pub enum TraceTag {
        None = 0,
        /// A machine entered the state of this name.
        /// With `state`, `clause`, `reason`.
        Entered = 1,
        /// A timer was started, for this long.
        /// With `timer`, `length`.
        Started = 2,
        /// A running timer was stopped.
        /// With `timer`.
        Stopped = 3,
        /// A timer expired.
        /// With `timer`.
        Expired = 4,
        /// A downlink message was discarded.
        /// With `discard`, `clause`, `reason`.
        Discarded = 5,
        /// Any other decision.
        /// With `clause`, `reason`.
        Decided = 6,
    }

    /// What a USIM answers to a challenge.
    #[of(AuthenticationResult)]
    pub enum AuthenticationResultTag {
        None = 0,
        /// A UMTS or EPS challenge is genuine and fresh.
        /// With `res`, `ck`, `ik`.
        Success = 1,
        /// The answer to a GSM challenge, which has no AUTN.
        /// With `sres`, `kc`.
        Gsm = 2,
        /// AUTN does not come from the home network.
        MacFailure = 3,
        /// AUTN is genuine, but its sequence number is out of range.
        /// With `auts`.
        SynchFailure = 4,
        /// The card gave no answer, or a status that is none of these.
        CardError = 5,
    }
}

numbers! {
    /// Something that happens to the UE.
    pub enum InputTag {
        None = 0,
        /// The last record of `Output::Store`, and how long the device was off, if that is known.
        /// It must be the first input, or it is refused.
        /// With `record`, `time_off`.
        Restore = 1,
        /// The record of the last `Output::Store` is safely written.
        Stored = 2,
        /// The UE is switched on.
        PowerOn = 3,
        /// The UE is switched off, in good order.
        PowerOff = 4,
        /// A USIM is inserted, in place of any other.
        /// With `usim`.
        UsimInserted = 5,
        /// The USIM is removed.
        UsimRemoved = 6,
        /// The challenge of an `Output::Authenticate`, and the USIM's answer to it.
        /// With `challenge`, `result`.
        Authenticated = 7,
        /// The cells in reach, in answer to `Output::Search` or unasked.
        /// With `cells`, `cell_count`.
        Found = 8,
        /// News from the radio layer.
        /// With `radio`.
        Radio = 9,
        /// A NAS PDU from the network.
        /// With `pdu`.
        Downlink = 10,
        /// A request from the user.
        /// With `request`.
        Request = 11,
        /// Only time has passed.
        Wake = 12,
        /// The USIM's files have changed, and were read again (REFRESH, TS 31.111). With the same IMSI
        /// the UE keeps its registration and keys.
        /// With `usim`.
        UsimRefreshed = 13,
        /// The USIM steers roaming: these replace the first of the operator's preferred networks.
        /// With `plmns`, `plmn_count`.
        SteeringOfRoaming = 14,
        /// Whether the card confirmed the last `UE_NAS_USIM_FILE_EPS_CONTEXT`: false if that is unknown.
        /// With `written`.
        EpsContextWritten = 15,
    }
}
