//! A variant's word and its details, with spaces between.

use std::fmt::Display;

use ue_nas::identity::{Guti, Tmsi};
use ue_nas::ie::SessionCause;
use ue_nas::*;

use super::Word;
use crate::text;

pub fn timer(timer: Timer) -> String {
    text::folded(timer.name())
}

pub fn reason(reason: Reason) -> String {
    let word = reason.word();
    match reason {
        Reason::BackOff(running) => format!("{word} {}", timer(running)),
        Reason::Rejected(cause) => format!("{word} cause {}", cause.value()),
        Reason::SessionRejected(cause) => format!("{word} {}", session_cause(cause)),
        _ => word.into(),
    }
}

/// One word: a timer stands for itself, and a cause follows a colon.
pub fn obstacle(obstacle: Obstacle) -> String {
    let word = obstacle.word();
    match obstacle {
        Obstacle::Timer(running) => timer(running),
        Obstacle::Rejected(cause) => format!("{word}:{}", cause.value()),
        _ => word.into(),
    }
}

pub fn request(request: RequestKind) -> String {
    let word = request.word();
    match request {
        RequestKind::Open(service) | RequestKind::Close(service) => {
            format!("{word} {}", service.word())
        }
        _ => word.into(),
    }
}

pub fn indication(indication: Indication) -> String {
    let word = indication.word();
    match indication {
        Indication::Refused(what, why) => format!("{word} {} {}", request(what), reason(why)),
        Indication::Opened(service) => format!("{word} {}", service.word()),
        Indication::Closed(service, why) => format!("{word} {} {}", service.word(), reason(why)),
        Indication::BearerActivated(id) | Indication::BearerModified(id) => format!("{word} {id}"),
        Indication::BearerDeactivated(id, cause) => {
            format!("{word} {id} {}", text::list(cause.map(session_cause)))
        }
        Indication::BearerNotification(id, indicator) => format!("{word} {id} {indicator}"),
        Indication::DataBackOff(time) => format!("{word} {time}"),
        Indication::Notice(what) => format!("{word} {}", notice(what)),
        _ => word.into(),
    }
}

fn notice(notice: Notice) -> String {
    let word = notice.word();
    match notice {
        Notice::Discarded(why) => format!("{word} {}", why.word()),
        Notice::SessionRejected(cause) => format!("{word} {}", session_cause(cause)),
        Notice::ListTooLong(list) => format!("{word} {}", list.word()),
        _ => word.into(),
    }
}

pub fn payload(payload: Payload) -> String {
    let word = payload.word();
    match payload {
        Payload::UserData(id) | Payload::Options(id) | Payload::Tft(id) => format!("{word} {id}"),
        _ => word.into(),
    }
}

/// Keys are left out.
pub fn radio_request(request: RadioRequest) -> String {
    let word = request.word();
    match request {
        RadioRequest::Release(domain) | RadioRequest::Keys(domain, _) => {
            format!("{word} {}", domain.word())
        }
        RadioRequest::Tlli(tlli) => format!("{word} {tlli:08x}"),
        RadioRequest::LlcFrame { null, .. } => format!("{word} null {null}"),
        #[cfg(feature = "gsm-umts")]
        RadioRequest::GprsCiphering(algorithm) => format!("{word} {algorithm}"),
        RadioRequest::PowerSaving(is_saving) => format!("{word} {is_saving}"),
        RadioRequest::ExtendedDrx(None) => format!("{word} none"),
        RadioRequest::ExtendedDrx(Some(drx)) => {
            let (value, window) = (drx.edrx_value(), drx.paging_time_window());
            format!("{word} extended-drx edrx-value {value} paging-time-window {window}")
        }
        RadioRequest::Drx(None) => format!("{word} none"),
        RadioRequest::Drx(Some(drx)) => {
            format!("{word} {}", crate::text::prefixed_hex(drx.octets()))
        }
        RadioRequest::NasMac { mac, count, .. } => {
            format!("{word} {} count {count}", hex::encode(mac))
        }
        _ => word.into(),
    }
}

/// The cause, the call type, the identity and the flags that are set.
pub fn establishment(establishment: Establishment) -> String {
    let mut words = vec![
        text::folded(establishment.cause.name()),
        establishment.call_type.word().into(),
        establishment.identity.map_or("no-identity".into(), routing_identity),
    ];
    for (is_set, flag) in [
        (establishment.extended_access_barring, "eab"),
        (establishment.control_plane_ciot, "control-plane"),
        (establishment.attach_without_pdn, "without-pdn"),
        (establishment.user_plane_ciot, "user-plane"),
        (establishment.resume, "resume"),
    ] {
        if is_set {
            words.push(flag.into());
        }
    }
    words.join(" ")
}

fn routing_identity(identity: RoutingIdentity) -> String {
    let word = identity.word();
    match identity {
        RoutingIdentity::STmsi(own)
        | RoutingIdentity::RegisteredMme(own)
        | RoutingIdentity::MappedMme(own) => format!("{word} {}", guti(own)),
        RoutingIdentity::Tmsi(own) => format!("{word} {}", tmsi(own)),
        _ => word.into(),
    }
}

pub fn radio_event(event: RadioEvent) -> String {
    let word = event.word();
    match event {
        RadioEvent::Camped(cell) => {
            let area = cell.rai().map_or_else(|| text::list(cell.tai()), |rai| rai.to_string());
            let service = if cell.suitable { "" } else { ", for limited service" };
            format!("{word} in {} {area}{service}", cell.rat.word())
        }
        RadioEvent::Established(domain)
        | RadioEvent::BarringLifted(domain)
        | RadioEvent::DeliveryFailed(domain)
        | RadioEvent::SecurityStarted(domain)
        | RadioEvent::KeysExpired(domain) => format!("{word} {}", domain.word()),
        RadioEvent::Released(domain, release) => {
            let wait = release.extended_wait.map(|wait| format!(", extended wait {wait}"));
            let kept = if release.suspended { ", suspended" } else { "" };
            format!(
                "{word} {} {}{}{kept}",
                domain.word(),
                release.cause.word(),
                wait.unwrap_or_default()
            )
        }
        RadioEvent::DeliveryFailedAtHandover(cell) => {
            format!("{word}, and {}", radio_event(RadioEvent::Camped(cell)))
        }
        RadioEvent::HandoverToEutran(octets) => format!("{word} {}", spaced(octets)),
        RadioEvent::HandoverFromEutran(count) => format!("{word} {count}"),
        RadioEvent::Paged(paging) => {
            format!("{word} {} {}", paging.domain.word(), paging_identity(paging.identity))
        }
        RadioEvent::ReceiveNPduNumbers(numbers) => {
            format!("{word} {}", text::prefixed_hex(numbers.octets().unwrap_or_default()))
        }
        RadioEvent::RadioBearers(bits) => format!("{word} {bits}"),
        RadioEvent::Positioning(is_on) => format!("{word} {is_on}"),
        RadioEvent::NasMacWanted(octets) => format!("{word} {}", spaced(octets)),
        _ => word.into(),
    }
}

fn paging_identity(identity: PagingIdentity) -> String {
    let word = identity.word();
    match identity {
        PagingIdentity::Imsi(imsi) => format!("{word} imsi {imsi}"),
        PagingIdentity::Tmsi(own) => format!("{word} {}", tmsi(own)),
        _ => word.into(),
    }
}

fn session_cause(cause: SessionCause) -> String {
    format!("session-cause {}", cause.value())
}

fn guti(guti: Guti) -> String {
    format!("guti {} {} {} {}", guti.plmn(), guti.mme_group(), guti.mme_code(), guti.m_tmsi())
}

fn tmsi(tmsi: Tmsi) -> String {
    format!("tmsi {tmsi}")
}

fn spaced(items: impl IntoIterator<Item: Display>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" ")
}
