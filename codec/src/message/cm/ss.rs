//! Supplementary service messages outside a call (TS 24.080).

use crate::wire::messages;

messages! {
    Ss;

    /// It carries an operation of a supplementary service, or its result (TS 24.080).
    Facility, FacilityBuilder = 0x3A Both "FACILITY" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// It opens a transaction for a supplementary service, such as USSD (TS 24.080).
    Register, RegisterBuilder = 0x3B Both "REGISTER" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// It ends the transaction (TS 24.080).
    ReleaseComplete, ReleaseCompleteBuilder = 0x2A Both "RELEASE COMPLETE" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }

    /// Any other message, which is still for the layer above to judge.
    Other, OtherBuilder = 0xFF Both "OTHER" {
        /// Its IEs, as the octets after the message type.
        payload: &'a [u8], M V 0-n;
    }
}
