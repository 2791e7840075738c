//! Messages of the short message control protocol (TS 24.011 7.2).

use crate::wire::messages;

messages! {
    Sms;

    /// It carries a message of the relay layer, such as a short message (TS 24.011 7.2.1).
    CpData, CpDataBuilder = 0x01 Both "CP-DATA" {
        /// The octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// It confirms a CP-DATA (TS 24.011 7.2.2).
    CpAck, CpAckBuilder = 0x04 Both "CP-ACK" {
        /// The octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// It reports a fault, and ends the transaction (TS 24.011 7.2.3).
    CpError, CpErrorBuilder = 0x10 Both "CP-ERROR" {
        /// The octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// Any other message, which is still for the layer above to judge.
    Other, OtherBuilder = 0xFF Both "OTHER" {
        /// The octets after the message type.
        payload: &'a [u8], M V 0-n;
    }
}
