//! The messages of the stand-in for session management in LTE.

use crate::Direction;
use crate::facts::Facts;
use crate::ie::RequestType;
use crate::message::esm::{
    ActivateDefaultEpsBearerContextAccept, EsmDummyMessage, EsmInformationResponse, Kind,
    PdnConnectivityRequest,
};
use crate::message::{EncodeError, Message};

/// The procedure transaction identity of every attach.
const PTI: u8 = 1;

/// What ESM says in an attach (TS 24.301 6.4.1.3, 6.5.1.2, 6.6.1.2.3).
#[derive(Clone, Copy)]
pub(super) enum Reply {
    Attach { emergency: bool },
    Information,
    DefaultBearer(u8),
    Dummy,
}

impl Reply {
    pub fn to(octets: &[u8]) -> Option<Self> {
        let message = Message::decode(octets, Direction::Downlink).ok()?;
        match message.esm()? {
            Kind::EsmInformationRequest(_) => Some(Self::Information),
            Kind::ActivateDefaultEpsBearerContextRequest(_) => {
                Some(Self::DefaultBearer(message.eps_bearer_identity()))
            }
            Kind::EsmDummyMessage(_) => Some(Self::Dummy),
            _ => None,
        }
    }

    pub fn build<'b>(
        self,
        facts: &Facts,
        buffer: &'b mut [u8],
    ) -> Result<Message<'b>, EncodeError> {
        match self {
            Self::Attach { emergency: false } if facts.attaches_without_pdn() => {
                EsmDummyMessage::builder(buffer).procedure_transaction_identity(PTI).finish()
            }
            Self::Attach { emergency } => PdnConnectivityRequest::builder(buffer)
                .procedure_transaction_identity(PTI)
                .request_type(match emergency {
                    true => RequestType::EMERGENCY,
                    false => RequestType::INITIAL_REQUEST,
                })
                .pdn_type(facts.config().attach_profile.pdn_type)
                .finish(),
            Self::Information => {
                EsmInformationResponse::builder(buffer).procedure_transaction_identity(PTI).finish()
            }
            Self::DefaultBearer(bearer) => ActivateDefaultEpsBearerContextAccept::builder(buffer)
                .eps_bearer_identity(bearer)
                .finish(),
            Self::Dummy => EsmDummyMessage::builder(buffer).finish(),
        }
    }
}
