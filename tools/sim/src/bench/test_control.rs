//! The host's side of test control. The bench has no data to loop, so it only confirms.

use ue_nas::message::{Direction, Message, tc};

/// The answer to a tester's command, if the bench gives one.
pub(super) fn answer_to(command: &[u8]) -> Option<[u8; 2]> {
    let message = Message::decode(command, Direction::Downlink).ok()?;
    let message_type = match message.tc()? {
        tc::Kind::ActivateTestMode(_) => tc::ActivateTestModeComplete::MESSAGE_TYPE,
        tc::Kind::DeactivateTestMode(_) => tc::DeactivateTestModeComplete::MESSAGE_TYPE,
        tc::Kind::CloseUeTestLoop(_) => tc::CloseUeTestLoopComplete::MESSAGE_TYPE,
        tc::Kind::OpenUeTestLoop(_) => tc::OpenUeTestLoopComplete::MESSAGE_TYPE,
        tc::Kind::ActivateRbTestMode(_) => tc::ActivateRbTestModeComplete::MESSAGE_TYPE,
        tc::Kind::DeactivateRbTestMode(_) => tc::DeactivateRbTestModeComplete::MESSAGE_TYPE,
        tc::Kind::UtraCloseUeTestLoop(_) => tc::UtraCloseUeTestLoopComplete::MESSAGE_TYPE,
        tc::Kind::UtraOpenUeTestLoop(_) => tc::UtraOpenUeTestLoopComplete::MESSAGE_TYPE,
        _ => return None,
    };
    Some([message.protocol() as u8, message_type])
}
