//! Why a real network would not accept an uplink PDU.

use nas_core::message::DecodeError;
use ue_nas::ie::KeySetId;
use ue_nas::security::SecurityError;

use crate::text::prefixed_hex;

#[derive(Clone, Debug, thiserror::Error)]
pub enum UplinkFault {
    #[error(transparent)]
    Header(SecurityError),
    #[error("it is protected, but the network has agreed no keys")]
    NoKeys,
    #[error("its NAS COUNT has run out")]
    CountExhausted,
    #[error("{cause} for key set {key_set} and COUNT {count}")]
    Protection { cause: SecurityError, key_set: KeySetId, count: u32 },
    #[error(transparent)]
    Message(DecodeError),
    #[error("its container: {0}")]
    Container(DecodeError),
    #[error("its AUTS does not verify")]
    Auts,
    #[error("its RES is {}, not {}", prefixed_hex(.got), prefixed_hex(.wanted))]
    Res { got: Vec<u8>, wanted: Vec<u8> },
}
