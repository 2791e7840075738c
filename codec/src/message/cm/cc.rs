//! Call control messages (TS 24.008 9.3).

use crate::wire::messages;

messages! {
    Cc;

    /// The called phone is ringing (TS 24.008 9.3.1).
    Alerting, AlertingBuilder = 0x01 Both "ALERTING" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The MS confirms an incoming call (TS 24.008 9.3.2).
    CallConfirmed, CallConfirmedBuilder = 0x08 Uplink "CALL CONFIRMED" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The network has what it needs, and is setting up the call (TS 24.008 9.3.3).
    CallProceeding, CallProceedingBuilder = 0x02 Downlink "CALL PROCEEDING" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The network starts or ends flow control of USER INFORMATION (TS 24.008 9.3.4).
    CongestionControl, CongestionControlBuilder = 0x39 Downlink "CONGESTION CONTROL" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The called user has answered (TS 24.008 9.3.5).
    Connect, ConnectBuilder = 0x07 Both "CONNECT" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// It confirms the answer, and the call is active (TS 24.008 9.3.6).
    ConnectAcknowledge, ConnectAcknowledgeBuilder = 0x0F Both "CONNECT ACKNOWLEDGE" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// Either side begins to clear a call (TS 24.008 9.3.7).
    Disconnect, DisconnectBuilder = 0x25 Both "DISCONNECT" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The MS starts an emergency call (TS 24.008 9.3.8).
    EmergencySetup, EmergencySetupBuilder = 0x0E Uplink "EMERGENCY SETUP" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// It asks for or answers a supplementary service within a call (TS 24.008 9.3.9).
    Facility, FacilityBuilder = 0x3A Both "FACILITY" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The MS asks to put a call on hold (TS 24.008 9.3.10).
    Hold, HoldBuilder = 0x18 Uplink "HOLD" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The network has put the call on hold (TS 24.008 9.3.11).
    HoldAcknowledge, HoldAcknowledgeBuilder = 0x19 Downlink "HOLD ACKNOWLEDGE" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The network refuses to put the call on hold (TS 24.008 9.3.12).
    HoldReject, HoldRejectBuilder = 0x1A Downlink "HOLD REJECT" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// Either side asks to change a call's bearer, as from speech to data (TS 24.008 9.3.13).
    Modify, ModifyBuilder = 0x17 Both "MODIFY" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The call's bearer has been changed (TS 24.008 9.3.14).
    ModifyComplete, ModifyCompleteBuilder = 0x1F Both "MODIFY COMPLETE" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The change to the call's bearer is refused (TS 24.008 9.3.15).
    ModifyReject, ModifyRejectBuilder = 0x13 Both "MODIFY REJECT" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// It gives news of a call, such as that the other user is suspended (TS 24.008 9.3.16).
    Notify, NotifyBuilder = 0x3E Both "NOTIFY" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The network reports interworking, or that it is playing tones or announcements
    /// (TS 24.008 9.3.17).
    Progress, ProgressBuilder = 0x03 Downlink "PROGRESS" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The network describes a call that it wants the MS to make (TS 24.008 9.3.17a).
    CcEstablishment, CcEstablishmentBuilder = 0x04 Downlink "CC-ESTABLISHMENT" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The MS says that it could make that call (TS 24.008 9.3.17b).
    CcEstablishmentConfirmed, CcEstablishmentConfirmedBuilder = 0x06 Uplink "CC-ESTABLISHMENT CONFIRMED" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The sender is about to free the call's transaction (TS 24.008 9.3.18).
    Release, ReleaseBuilder = 0x2D Both "RELEASE" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The network tells the MS to make the call that it described (TS 24.008 9.3.18a).
    Recall, RecallBuilder = 0x0B Downlink "RECALL" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The sender has freed the call's transaction (TS 24.008 9.3.19).
    ReleaseComplete, ReleaseCompleteBuilder = 0x2A Both "RELEASE COMPLETE" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The MS asks to take a call off hold (TS 24.008 9.3.20).
    Retrieve, RetrieveBuilder = 0x1C Uplink "RETRIEVE" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The network has taken the call off hold (TS 24.008 9.3.21).
    RetrieveAcknowledge, RetrieveAcknowledgeBuilder = 0x1D Downlink "RETRIEVE ACKNOWLEDGE" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The network refuses to take the call off hold (TS 24.008 9.3.22).
    RetrieveReject, RetrieveRejectBuilder = 0x1E Downlink "RETRIEVE REJECT" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// Either side starts a call (TS 24.008 9.3.23).
    Setup, SetupBuilder = 0x05 Both "SETUP" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The MS opens the transaction that a CM SERVICE PROMPT asked for (TS 24.008 9.3.23a).
    StartCc, StartCcBuilder = 0x09 Uplink "START CC" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The MS asks the network to play a key's tone (TS 24.008 9.3.24).
    StartDtmf, StartDtmfBuilder = 0x35 Uplink "START DTMF" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The network is playing the tone (TS 24.008 9.3.25).
    StartDtmfAcknowledge, StartDtmfAcknowledgeBuilder = 0x36 Downlink "START DTMF ACKNOWLEDGE" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The network refuses to play the tone (TS 24.008 9.3.26).
    StartDtmfReject, StartDtmfRejectBuilder = 0x37 Downlink "START DTMF REJECT" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// Either side gives its call state, when asked or after a fault (TS 24.008 9.3.27).
    Status, StatusBuilder = 0x3D Both "STATUS" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// Either side asks for the other's call state (TS 24.008 9.3.28).
    StatusEnquiry, StatusEnquiryBuilder = 0x34 Both "STATUS ENQUIRY" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The MS asks the network to end the tone (TS 24.008 9.3.29).
    StopDtmf, StopDtmfBuilder = 0x31 Uplink "STOP DTMF" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// The network has ended the tone (TS 24.008 9.3.30).
    StopDtmfAcknowledge, StopDtmfAcknowledgeBuilder = 0x32 Downlink "STOP DTMF ACKNOWLEDGE" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// It carries data from one user of a call to the other (TS 24.008 9.3.31).
    UserInformation, UserInformationBuilder = 0x10 Both "USER INFORMATION" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// Any other message, which is still for the layer above to judge.
    Other, OtherBuilder = 0xFF Both "OTHER" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }
}
