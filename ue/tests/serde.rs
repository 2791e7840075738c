//! The `serde` feature, in a format with names and in one with no `alloc`.

use std::fmt::Debug;

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use ue_nas::identity::{Apn, Guti, Plmn};
use ue_nas::ie::{Cause, NotificationIndicator, SessionCause};
use ue_nas::message::Message;
use ue_nas::*;

/// Checks that `value` comes back from both formats, and returns its JSON.
fn round_trip<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T) -> Value {
    let mut buffer = [0; 128];
    let octets = postcard::to_slice(&value, &mut buffer).unwrap();
    assert_eq!(postcard::from_bytes::<T>(octets).unwrap(), value);
    let json = serde_json::to_value(&value).unwrap();
    assert_eq!(T::deserialize(&json).unwrap(), value);
    json
}

#[test]
fn a_message_has_its_fields_and_octets() {
    let reject = [0x07, 0x44, 0x16, 0x5f, 0x01, 0x26];
    let message = Message::decode(&reject, Direction::Downlink).unwrap();
    let expected = json!({
        "protocol": "EMM",
        "name": "ATTACH REJECT",
        "direction": "Downlink",
        "fields": { "emm-cause": "22", "t3346-value": "6min" },
        "octets": "0744165f0126",
    });
    assert_eq!(serde_json::to_value(message).unwrap(), expected);
    let mut buffer = [0; 128];
    assert!(postcard::to_slice(&message, &mut buffer).unwrap().ends_with(b"\x0c0744165f0126"));
}

#[test]
fn a_status_comes_back() {
    let mut status = Ue::new(Config::new()).status(System::Eps);
    status.reason = Some(Reason::BackOff(Timer::T3346));
    status.cause = Some(Cause::CONGESTION);
    status.next_try = Some(Instant::ZERO + Duration::from_secs(360));
    let reason = json!({ "BackOff": "T3346" });
    let mut expected =
        json!({ "stat": "NotRegistered", "reason": reason, "cause": 22, "next_try": 360_000 });
    // The ESM cause may be left out.
    assert_eq!(serde_json::from_value::<ue_nas::Status>(expected.clone()).unwrap(), status);
    status.session_cause = Some(SessionCause::INSUFFICIENT_RESOURCES);
    expected["session_cause"] = json!(26);
    assert_eq!(round_trip(status), expected);
}

#[test]
fn events_come_back() {
    let gone = Indication::BearerDeactivated(5, Some(SessionCause::REGULAR_DEACTIVATION));
    assert_eq!(round_trip(gone), json!({ "BearerDeactivated": [5, 36] }));
    let news = Indication::BearerNotification(5, NotificationIndicator::new(1));
    assert_eq!(round_trip(news), json!({ "BearerNotification": [5, 1] }));

    let mut cell = Cell::eutran("310-026:7".parse().unwrap());
    cell.csg = Some("2".parse().unwrap());
    assert_eq!(round_trip(RadioEvent::Camped(cell))["Camped"]["plmn"], "310-026");
    let paging = Paging::new(Domain::Ps, PagingIdentity::Imsi("001010123456789".parse().unwrap()));
    let identity = &round_trip(RadioEvent::Paged(paging))["Paged"]["identity"];
    assert_eq!(*identity, json!({ "Imsi": "001010123456789" }));
}

#[test]
fn a_trace_has_its_clause() {
    let trace = Trace::Decided(nas_core::clause!("24.301 5.5.1.2.6", "no answer"));
    let clause = json!({ "number": "24.301 5.5.1.2.6", "reason": "no answer" });
    assert_eq!(serde_json::to_value(trace).unwrap(), json!({ "Decided": clause }));
}

#[test]
fn an_identity_is_its_text_and_is_checked() {
    assert_eq!(round_trip("ims".parse::<Apn>().unwrap()), "ims");
    round_trip(Apn::default());
    assert!(serde_json::from_str::<Guti>("7").is_err());
    let error = serde_json::from_str::<Plmn>("\"1-1\"").unwrap_err();
    assert!(error.to_string().starts_with("expected a PLMN"), "{error}");
}

#[test]
fn n_pdu_numbers_are_pairs_and_are_checked() {
    let mut list = NPduNumbers::NONE;
    let mut pairs = vec![];
    for nsapi in 5..=15 {
        assert_eq!(round_trip(list), json!(pairs));
        list = list.with(nsapi, nsapi * 16 + 1);
        pairs.push((nsapi, nsapi * 16 + 1));
    }
    assert_eq!(round_trip(list), json!(pairs));
    pairs.push((5, 0));
    for invalid in [json!(pairs), json!([[4, 0]])] {
        assert!(serde_json::from_value::<NPduNumbers>(invalid).is_err());
    }
}
