//! Messages of the short message control protocol (TS 24.011 7.2).

use crate::wire::messages;

messages! {
    Sms;

    CpData = 0x01 Both "CP-DATA" { payload: &'a [u8], M V 0-n; }
    CpAck = 0x04 Both "CP-ACK" { payload: &'a [u8], M V 0-n; }
    CpError = 0x10 Both "CP-ERROR" { payload: &'a [u8], M V 0-n; }

    /// Any other message, which is still for the layer above to judge.
    Other = 0xFF Both "OTHER" { payload: &'a [u8], M V 0-n; }
}
