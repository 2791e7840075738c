//! What an MME needs to authenticate the UE and take its keys into use.

use nas_core::message::Message;
use nas_core::security::{Credentials, Key128};

pub const CREDENTIALS: Credentials =
    Credentials::milenage(Key128::new([1; 16]), Key128::new([2; 16]));

/// The algorithms of an attach or update request as an MME replays them, with their length.
pub fn replayed_capabilities(message: &Message<'_>) -> Option<String> {
    use nas_core::message::emm::Kind;
    let (eps, gprs) = match message.emm()? {
        Kind::AttachRequest(it) => (it.ue_network_capability(), it.ms_network_capability()),
        Kind::TrackingAreaUpdateRequest(it) => {
            (it.ue_network_capability()?, it.ms_network_capability())
        }
        _ => return None,
    };
    let mut octets: Vec<u8> = eps.octets().iter().copied().take(4).collect();
    if let Some(gprs) = gprs.filter(|gprs| gprs.gea3()) {
        octets.resize(4, 0);
        octets.push(0x10 | u8::from(gprs.gea4()) << 3);
    }
    Some(format!("{:02x}{}", octets.len(), hex::encode(octets)))
}
