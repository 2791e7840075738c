//! What the user asks of a PDN connection or PDP context.

use crate::identity::Apn;

/// What the user asks of a PDN connection or PDP context.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Profile {
    /// The access point name. Empty leaves the choice to the network.
    pub apn: Apn,
    /// Whether it is for emergency bearer services.
    pub emergency: bool,
}

impl Profile {
    /// The network's default APN.
    pub const fn new() -> Self {
        Self { apn: Apn::EMPTY, emergency: false }
    }
}
