//! Supplementary service messages outside a call (TS 24.080).

use crate::wire::messages;

messages! {
    Ss;

    Facility = 0x3A Both "FACILITY" { payload: &'a [u8], M V 0-n; }
    Register = 0x3B Both "REGISTER" { payload: &'a [u8], M V 0-n; }
    ReleaseComplete = 0x2A Both "RELEASE COMPLETE" { payload: &'a [u8], M V 0-n; }

    /// Any other message, which is still for the layer above to judge.
    Other = 0xFF Both "OTHER" { payload: &'a [u8], M V 0-n; }
}
