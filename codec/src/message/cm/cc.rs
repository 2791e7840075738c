//! Call control messages (TS 24.008 9.3).

use crate::wire::messages;

messages! {
    Cc;

    Alerting = 0x01 Both "ALERTING" { payload: &'a [u8], M V 0-n; }
    CallConfirmed = 0x08 Uplink "CALL CONFIRMED" { payload: &'a [u8], M V 0-n; }
    CallProceeding = 0x02 Downlink "CALL PROCEEDING" { payload: &'a [u8], M V 0-n; }
    CongestionControl = 0x39 Downlink "CONGESTION CONTROL" { payload: &'a [u8], M V 0-n; }
    Connect = 0x07 Both "CONNECT" { payload: &'a [u8], M V 0-n; }
    ConnectAcknowledge = 0x0F Both "CONNECT ACKNOWLEDGE" { payload: &'a [u8], M V 0-n; }
    Disconnect = 0x25 Both "DISCONNECT" { payload: &'a [u8], M V 0-n; }
    EmergencySetup = 0x0E Uplink "EMERGENCY SETUP" { payload: &'a [u8], M V 0-n; }
    Facility = 0x3A Both "FACILITY" { payload: &'a [u8], M V 0-n; }
    Hold = 0x18 Uplink "HOLD" { payload: &'a [u8], M V 0-n; }
    HoldAcknowledge = 0x19 Downlink "HOLD ACKNOWLEDGE" { payload: &'a [u8], M V 0-n; }
    HoldReject = 0x1A Downlink "HOLD REJECT" { payload: &'a [u8], M V 0-n; }
    Modify = 0x17 Both "MODIFY" { payload: &'a [u8], M V 0-n; }
    ModifyComplete = 0x1F Both "MODIFY COMPLETE" { payload: &'a [u8], M V 0-n; }
    ModifyReject = 0x13 Both "MODIFY REJECT" { payload: &'a [u8], M V 0-n; }
    Notify = 0x3E Both "NOTIFY" { payload: &'a [u8], M V 0-n; }
    Progress = 0x03 Downlink "PROGRESS" { payload: &'a [u8], M V 0-n; }
    CcEstablishment = 0x04 Downlink "CC-ESTABLISHMENT" { payload: &'a [u8], M V 0-n; }
    CcEstablishmentConfirmed = 0x06 Uplink "CC-ESTABLISHMENT CONFIRMED" { payload: &'a [u8], M V 0-n; }
    Release = 0x2D Both "RELEASE" { payload: &'a [u8], M V 0-n; }
    Recall = 0x0B Downlink "RECALL" { payload: &'a [u8], M V 0-n; }
    ReleaseComplete = 0x2A Both "RELEASE COMPLETE" { payload: &'a [u8], M V 0-n; }
    Retrieve = 0x1C Uplink "RETRIEVE" { payload: &'a [u8], M V 0-n; }
    RetrieveAcknowledge = 0x1D Downlink "RETRIEVE ACKNOWLEDGE" { payload: &'a [u8], M V 0-n; }
    RetrieveReject = 0x1E Downlink "RETRIEVE REJECT" { payload: &'a [u8], M V 0-n; }
    Setup = 0x05 Both "SETUP" { payload: &'a [u8], M V 0-n; }
    StartCc = 0x09 Uplink "START CC" { payload: &'a [u8], M V 0-n; }
    StartDtmf = 0x35 Uplink "START DTMF" { payload: &'a [u8], M V 0-n; }
    StartDtmfAcknowledge = 0x36 Downlink "START DTMF ACKNOWLEDGE" { payload: &'a [u8], M V 0-n; }
    StartDtmfReject = 0x37 Downlink "START DTMF REJECT" { payload: &'a [u8], M V 0-n; }
    Status = 0x3D Both "STATUS" { payload: &'a [u8], M V 0-n; }
    StatusEnquiry = 0x34 Both "STATUS ENQUIRY" { payload: &'a [u8], M V 0-n; }
    StopDtmf = 0x31 Uplink "STOP DTMF" { payload: &'a [u8], M V 0-n; }
    StopDtmfAcknowledge = 0x32 Downlink "STOP DTMF ACKNOWLEDGE" { payload: &'a [u8], M V 0-n; }
    UserInformation = 0x10 Both "USER INFORMATION" { payload: &'a [u8], M V 0-n; }

    /// Any other message, which is still for the layer above to judge.
    Other = 0xFF Both "OTHER" { payload: &'a [u8], M V 0-n; }
}
