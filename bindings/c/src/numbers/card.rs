//! The card reader.

numbers! {
    /// The end of something that the host asked of the reader.
    pub enum CardEventTag {
        /// Nothing has ended yet.
        None = 0,
        /// The contents are complete: give them to `ue_nas_step_with_card`.
        Read = 1,
        /// The card waits for `ue_nas_card_verify_pin`. After a wrong PIN this comes again.
        /// With `has_tries`, `tries`.
        PinNeeded = 2,
        /// The card waits for `ue_nas_card_unblock_pin`. With no tries left it is of no use.
        /// With `has_tries`, `tries`.
        PinBlocked = 3,
        /// After a wake: it is the same card, and is in use again.
        SameCard = 4,
        /// After a wake: it is another card, or another device has used it. Give the UE
        /// `UE_NAS_INPUT_USIM_REMOVED`, and open it.
        OtherCard = 5,
        /// Opening, reading or waking failed, and the card is not in use.
        /// With `error`.
        Failed = 6,
        /// For `UE_NAS_INPUT_AUTHENTICATED`.
        /// With `challenge`, `result`.
        Authenticated = 7,
        /// For `UE_NAS_INPUT_EPS_CONTEXT_WRITTEN`.
        /// With `written`.
        EpsContextWritten = 8,
        /// Another file could not be written.
        /// With `file`, `error`.
        WriteFailed = 9,
        /// The card is suspended, and its power may be cut.
        /// With `token`, `longest`.
        Suspended = 10,
        /// The card refused to be suspended, and must stay on.
        /// With `error`.
        NotSuspended = 11,
        /// The session has ended, and the card's power may be cut.
        Closed = 12,
    }

    /// Why the card could not do something.
    pub enum CardErrorTag {
        None = 0,
        /// The response had no status words.
        NoAnswer = 1,
        /// The card refused a command.
        /// With `status`.
        Status = 2,
        /// A response is not coded as it must be, or has no end.
        Malformed = 3,
        /// EF DIR is missing, or lists no USIM.
        NoUsim = 4,
        /// EF IMSI is missing, or holds no IMSI.
        NoImsi = 5,
        /// A file is too short for what it should hold.
        NoRoom = 6,
        /// The card was being read, and `ue_nas_card_respond` got no contents.
        NoContents = 7,
        /// A PIN or an unblocking key has the wrong form.
        BadPin = 8,
        /// The card is not in the state for this request.
        NotNow = 9,
    }

    /// How the UE sleeps.
    pub enum CardSleep {
        None = 0,
        PowerSavingMode = 1,
        /// During an extended DRX cycle.
        ExtendedDrx = 2,
    }

    /// What may be done with the card while the UE sleeps.
    pub enum CardRest {
        None = 0,
        StayOn = 1,
        /// Its power may be cut after `ue_nas_card_power_down`.
        PowerDown = 2,
        /// Its power may be cut after `ue_nas_card_suspend` has succeeded.
        Suspend = 3,
    }
}
