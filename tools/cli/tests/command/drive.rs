//! `ue-nas drive`, with the test as the network. Downlink octets are written from the tables of
//! TS 24.301 and TS 24.008.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout};

use nas_core::Direction;
use nas_core::security::*;
use serde_json::{Value, json};

use crate::common::{self, in_repository};

const IMSI: &str = "001010123456789";
const K: [u8; 16] = [0x11; 16];
const OPC: [u8; 16] = [0x22; 16];

/// Waits for each closing line, so it would hang if one were not flushed.
struct Ue(Child, BufReader<ChildStdout>);

impl Ue {
    fn with(config: Value, cell: Value) -> Self {
        let mut child = common::spawn(&["drive"]);
        let out = BufReader::new(child.stdout.take().unwrap());
        let mut ue = Self(child, out);
        ue.events("config", config);
        ue.insert_usim(json!({}));
        ue.events("cells", json!({ "cells": [cell] }));
        ue
    }

    fn insert_usim(&mut self, mut fields: Value) -> Vec<Value> {
        (fields["imsi"], fields["k"], fields["opc"]) =
            (IMSI.into(), hex::encode(K).into(), hex::encode(OPC).into());
        self.events("usim", fields)
    }

    /// The events and the closing line.
    fn answer(&mut self, line: &[u8]) -> (Vec<Value>, Value) {
        self.0.stdin.as_mut().unwrap().write_all(&[line, b"\n"].concat()).unwrap();
        let mut events = vec![];
        for line in (&mut self.1).lines() {
            let value: Value = serde_json::from_str(&line.unwrap()).unwrap();
            if value.get("event").is_none() {
                return (events, value);
            }
            events.push(value);
        }
        panic!("no closing line");
    }

    fn events(&mut self, command: &str, mut fields: Value) -> Vec<Value> {
        fields["cmd"] = command.into();
        let (mut events, closing) = self.answer(fields.to_string().as_bytes());
        assert_eq!(closing["ok"], true, "{fields} gave {closing}");
        events.retain(|event| event["event"] != "indication");
        events
    }

    /// The one uplink that the command causes, which must start with `start`.
    fn uplink(&mut self, command: &str, fields: Value, start: &str) -> Value {
        let mut events = self.events(command, fields);
        events.retain(|event| event["event"] == "uplink");
        assert!(
            matches!(&events[..], [one] if one["hex"].as_str().unwrap().starts_with(start)),
            "{events:?}"
        );
        events.remove(0)
    }

    fn status(&mut self) -> Value {
        self.answer(br#"{"cmd":"status"}"#).1
    }
}

impl Drop for Ue {
    fn drop(&mut self) {
        drop(self.0.stdin.take());
        assert!(self.0.wait().unwrap().success() || std::thread::panicking());
    }
}

fn lte_cell(id: &str, tac: u16) -> Value {
    json!({ "id": id, "rat": "eutran", "plmn": "001-01", "tac": tac })
}

fn vector(amf: u16) -> Vector {
    Credentials::milenage(Key128::new(K), Key128::new(OPC)).vector(&[3; 16], 32, amf)
}

/// Attached on A with M-TMSI 1 and T3412 of 54 minutes, and still connected.
fn attached() -> Ue {
    let mut ue = Ue::with(json!({ "rats": ["eutran"] }), lte_cell("A", 1));
    let request = ue.uplink("power", json!({ "on": true }), "074171080910101032547698");
    let request = hex::decode(request["hex"].as_str().unwrap()).unwrap();
    let (capability, rest) = request[13..].split_at(request[12].into());
    let vector = vector(0x8000);
    let challenge = format!("075201{}10{}", hex::encode(vector.rand()), hex::encode(vector.autn()));
    ue.uplink(
        "downlink",
        json!({ "hex": challenge }),
        &format!("075308{}", hex::encode(vector.xres().octets())),
    );

    let k_asme =
        kdf::k_asme(vector.ck(), vector.ik(), "001-01".parse().unwrap(), &vector.sqn_xor_ak());
    let keys = NasKeys::derive(&k_asme, Ciphering::Aes, Integrity::Aes);
    let protected = |header, count, plain: String| {
        let protection = Protection::new(header, Direction::Downlink, count, keys);
        let plain = hex::decode(plain.replace(' ', "")).unwrap();
        json!({ "hex": hex::encode(protection.protect(&mut Software, &plain, &mut [0; 99]).unwrap()) })
    };
    let command = format!("075d 22 01 02{}", hex::encode(&capability[..2]));
    ue.uplink("downlink", protected(HeaderType::IntegrityNewContext, 0, command), "47");
    let bearer = format!("52{:02x}c1 0109 020161 05010a000001", rest[3]);
    let accept = format!("0742 01 49 060000f1100001 000e{bearer} 500bf600f11080010100000001");
    ue.uplink("downlink", protected(HeaderType::Ciphered, 1, accept), "27");
    ue
}

#[test]
fn the_manuals_example_is_what_happens() {
    let manual = std::fs::read_to_string(in_repository("docs/drive.md")).unwrap();
    let marked =
        |mark| manual.lines().filter_map(|line| line.strip_prefix(mark)).collect::<Vec<_>>();
    let outcome = common::run(&["drive"], format!("\u{feff}{}", marked("> ").join("\r\n\r\n")));
    assert_eq!((outcome.code, outcome.out.lines().count()), (0, marked("< ").len()));
    for (line, shown) in outcome.out.lines().zip(marked("< ")) {
        assert!(line.starts_with(shown.split("...").next().unwrap()), "{line}");
    }
}

#[test]
fn a_ue_offers_what_it_is_set_to_and_never_null_integrity_alone() {
    let config = json!({ "rats": ["eutran"], "eea": [0, 2], "eia": ["eia2"], "drx": "320ms" });
    let mut ue = Ue::with(config, lte_cell("A", 1));
    for (setting, why) in [
        (r#""eia":[0]"#, "eia: no real integrity algorithm"),
        (r#""eia":[0,4]"#, "eia: no real integrity algorithm"),
        (r#""ue_network_capability":"f080""#, "no real integrity algorithm"),
        (r#""ue_network_capability":"eia2""#, "no ciphering algorithm"),
        (r#""eea":[]"#, "eea: no ciphering algorithm"),
        (r#""eea":[2,8]"#, "numbered from 0 to 7"),
        (r#""uia":[0]"#, "UIA and GEA from 1"),
        (r#""gea":["eea2"]"#, "such as 2 or gea2"),
        (r#""classmark_2":"5f58a600""#, "this has 4 octets"),
        (r#""drx":"1s""#, "320ms, 640ms, 1.28s or 2.56s"),
    ] {
        let (_, closing) = ue.answer(format!(r#"{{"cmd":"config",{setting}}}"#).as_bytes());
        assert!(closing["error"].as_str().is_some_and(|error| error.contains(why)), "{closing}");
    }
    let request = ue.uplink("power", json!({ "on": true }), "07417108091010103254769802a020");
    assert!(request["hex"].as_str().unwrap().contains("5c0060"), "{request}");
}

#[test]
fn an_lte_ue_attaches_answers_paging_and_updates() {
    let mut ue = attached();
    ue.events("release", json!({}));
    let status = ue.status();
    assert_eq!(status["emm"]["state"], "EMM-REGISTERED.NORMAL-SERVICE");
    assert_eq!(status["timers"], json!({ "T3412": 3_240_000 }));

    assert!(ue.events("page", json!({ "domain": "ps", "tmsi": "00000002" })).is_empty());
    let answer =
        ue.uplink("page", json!({ "domain": "ps", "tmsi": "00000001", "cell": "A" }), "c7");
    assert_eq!(answer["establishment"], "mt_access");
    ue.events("bearers", json!({}));
    assert_eq!(ue.status()["timers"], json!({}));

    ue.events("cells", json!({ "cells": [lte_cell("A", 1), lte_cell("B", 2)] }));
    let update = ue.uplink("handover", json!({ "cell": "B" }), "");
    assert_eq!((&update["cell"], update.get("establishment")), (&json!("B"), None));
}

#[test]
fn a_connection_fails_with_its_cell() {
    let update = attached().uplink("cells", json!({ "cells": [lte_cell("M", 1)] }), "17");
    assert_eq!((&update["cell"], &update["hex"].as_str().unwrap()[12..16]), (&json!("M"), "0748"));
}

#[test]
fn the_same_usim_keeps_its_identity_and_keys_and_a_fresh_one_has_none() {
    let mut ue = attached();
    ue.uplink("power", json!({ "on": false }), "27");
    ue.events("usim_slot", json!({ "inserted": false }));
    ue.events("usim_slot", json!({ "inserted": true }));
    let again = ue.uplink("power", json!({ "on": true }), "17");
    assert!(again["hex"].as_str().unwrap()[12..].starts_with("0741110bf600f11080010100000001"));
    ue.events("power", json!({ "on": false }));
    ue.insert_usim(json!({ "low_priority": true }));
    let fresh = ue.uplink("power", json!({ "on": true }), "074171080910101032547698");
    assert_eq!(fresh["establishment"], "delay_tolerant");
    ue.events("release", json!({ "extended_wait_s": 90 }));
    assert_eq!(ue.status()["timers"]["T3346"], 90_000);
}

#[test]
fn the_usim_is_refreshed_and_steers_while_the_ue_stays_attached() {
    let mut ue = attached();
    assert!(
        ue.events("usim_refresh", json!({ "forbidden_plmns": ["001-02", "001-03"] })).is_empty()
    );
    assert!(ue.events("usim_steer", json!({ "plmns": ["001-02:eutran"] })).is_empty());
    assert_eq!(ue.status()["emm"]["state"], "EMM-REGISTERED.NORMAL-SERVICE");
    // Of the two forbidden networks, only the one that was steered to is tried.
    ue.events("release", json!({}));
    let cell = |plmn| json!({ "cells": [{ "id": plmn, "rat": "eutran", "plmn": plmn, "tac": 1 }] });
    assert!(ue.events("cells", cell("001-03")).is_empty());
    ue.uplink("cells", cell("001-02"), "17");

    ue.events("usim_slot", json!({ "inserted": false }));
    let (_, closing) = ue.answer(br#"{"cmd":"usim_steer","plmns":["001-02"]}"#);
    assert_eq!(closing["error"], "the UE has no USIM, or no power for it");
}

#[test]
fn a_challenge_that_the_usim_fails_on_is_answered_when_it_is_repeated() {
    let mut ue = Ue::with(json!({}), lte_cell("A", 1));
    ue.uplink("power", json!({ "on": true }), "0741");
    ue.events("usim_error", json!({}));
    let vector = vector(0x8000);
    let challenge = format!("075201{}10{}", hex::encode(vector.rand()), hex::encode(vector.autn()));
    assert!(ue.events("downlink", json!({ "hex": challenge })).is_empty());
    ue.uplink("downlink", json!({ "hex": challenge }), "0753");
}

#[test]
fn barring_and_closed_groups_follow_the_usim() {
    let mut cell = lte_cell("A", 1);
    (cell["csg"], cell["barred_classes"]) = (7.into(), json!([0, 1]));
    let mut ue = Ue::with(json!({}), cell);
    assert!(ue.events("power", json!({ "on": true })).is_empty());
    let refusal = &ue.events("user", json!({ "request": "data" }))[0];
    assert_eq!((&refusal["event"], &refusal["request"]), (&json!("refused"), &json!("data")));
    let member = json!([{ "plmn": "001-01", "csg": 7 }]);
    assert!(ue.insert_usim(json!({ "access_class": 2 })).is_empty());
    assert!(ue.insert_usim(json!({ "allowed_csgs": member })).is_empty());
    assert_eq!(ue.insert_usim(json!({ "access_class": 2, "allowed_csgs": member })).len(), 1);
}

#[cfg(feature = "gsm-umts")]
#[test]
fn a_utran_ue_registers_only_with_integrity_and_calls() {
    let cell = json!({ "id": 9, "rat": "utran", "plmn": "001-01", "lac": 1, "t3212_s": 360 });
    let mut ue = Ue::with(json!({ "mode": "cs" }), cell);
    let request = ue.uplink("power", json!({ "on": true }), "0508");
    assert_eq!((&request["cell"], &request["establishment"]), (&json!(9), &json!("registration")));
    let vector = vector(0);
    let challenge =
        format!("051201{}2010{}", hex::encode(vector.rand()), hex::encode(vector.autn()));
    ue.uplink("downlink", json!({ "hex": challenge }), "05");
    let accept = json!({ "hex": "050200f11000011705f400000001" });
    assert!(ue.events("downlink", accept.clone()).is_empty());
    ue.events("integrity", json!({ "domain": "cs" }));
    ue.uplink("downlink", accept, "05");
    ue.events("release", json!({ "domain": "cs" }));
    let status = ue.status();
    assert_eq!(
        (&status["mm"]["state"], &status["timers"]),
        (&json!("MM-IDLE.NORMAL-SERVICE"), &json!({ "T3212": 360_000 }))
    );
    let call = ue.uplink("user", json!({ "request": "call" }), "0524");
    assert_eq!(call["establishment"], "originating_conversational_call");
}

#[cfg(feature = "gsm-umts")]
#[test]
fn gprs_on_geran_needs_no_connection() {
    let cell = json!({ "id": "G", "rat": "geran", "plmn": "001-01", "lac": 1, "nmo": 1 });
    let mut ue = Ue::with(json!({ "mode": "cs_ps" }), cell);
    assert_eq!(ue.uplink("power", json!({ "on": true }), "0801").get("establishment"), None);
    ue.uplink(
        "downlink",
        json!({ "hex": "0802 03 e0 44 00f110000101 1805f4c0000001".replace(' ', "") }),
        "0803",
    );
    assert_eq!(ue.status()["gmm"]["state"], "GMM-REGISTERED.NORMAL-SERVICE");
}

#[test]
fn the_status_has_the_identities_the_lists_and_the_granted_timers() {
    let status = attached().status();
    assert_eq!(status["identities"]["imsi"], IMSI);
    assert_eq!(status["identities"]["guti"], "001-01:32769:1:00000001");
    assert_eq!(status["identities"]["tmsi"], Value::Null);
    assert_eq!(status["lists"]["tai_list"], json!(["001-01:1"]));
    assert_eq!(status["lists"]["forbidden_plmns"], json!([]));
    assert_eq!(status["granted"]["timers"], json!({ "T3412": 3_240_000 }));
}

#[test]
fn the_trace_gives_clauses_and_keeps_the_latest_entries() {
    let mut ue = Ue::with(json!({ "rats": ["eutran"] }), lte_cell("A", 1));
    let mut trace = |command: Value| {
        ue.answer(command.to_string().as_bytes());
        ue.answer(br#"{"cmd":"trace","clear":true}"#).1["trace"].as_array().unwrap().clone()
    };
    let entries = trace(json!({ "cmd": "power", "on": true }));
    let entered = entries.iter().find(|entry| entry["name"] == "EMM-REGISTERED-INITIATED").unwrap();
    assert_eq!(
        (&entered["kind"], &entered["clause"]),
        (&json!("entered"), &json!("24.301 5.5.1.2.2"))
    );
    assert_eq!(trace(json!({ "cmd": "status" })), Vec::<Value>::new());

    let entries = trace(json!({ "cmd": "advance", "ms": 86_400_000 }));
    assert_eq!(entries.len(), 1000);
    assert!(entries[999]["t"].as_u64().unwrap() > 85_000_000);
}

#[test]
fn a_release_redirects_the_ue_to_a_weaker_cell() {
    let mut ue = attached();
    let mut weaker = lte_cell("B", 2);
    weaker["level"] = json!(-100);
    ue.events("cells", json!({ "cells": [lte_cell("A", 1), weaker] }));
    let update = ue.uplink("release", json!({ "redirect": "B" }), "17");
    assert_eq!((&update["cell"], &update["area"]), (&json!("B"), &json!("001-01:2")));
}

#[test]
fn on_a_shared_cell_the_ue_uses_the_area_of_its_own_plmn() {
    let cell = json!({ "id": "S", "rat": "eutran", "plmn": "002-01", "tac": 5, "other_plmns": ["001-01:6"] });
    let mut ue = Ue::with(json!({}), cell);
    assert_eq!(ue.uplink("power", json!({ "on": true }), "0741")["area"], "001-01:6");
}

#[test]
fn an_error_names_its_cause_and_changes_nothing() {
    let mut ue = attached();
    ue.events("release", json!({}));
    let before = ue.status();
    let (deep, long) = ("[".repeat(100_000), " ".repeat((1 << 20) + 5));
    #[rustfmt::skip]
    let cases = [
        ("power on", "not JSON"),
        (&deep, "not JSON"),
        (&long, "limit"),
        ("[]", "JSON object"),
        ("{}", "`cmd` is missing"),
        (r#"{"cmd":"pwoer"}"#, "`power`"),
        (r#"{"cmd":"power","on":"no"}"#, "true or false"),
        (r#"{"cmd":"power","on":false,"now":1}"#, "unknown field `now`"),
        (r#"{"cmd":"config"}"#, "switched off"),
        (r#"{"cmd":"usim","imsi":"001010123456789","k":"11","opc":"22"}"#, "32 hexadecimal digits"),
        (r#"{"cmd":"cells","cells":[{"id":"B","rat":"eutran","plmn":"001-01"}]}"#, "cells[0]: the field `tac`"),
        (r#"{"cmd":"cells","cells":[{"id":"B","rat":"eutran","plmn":"001-01","tac":65536}]}"#, "0 to 65535"),
        (r#"{"cmd":"cells","cells":[{"id":"B","rat":"eutran","plmn":"001-01","tac":1,"levle":1}]}"#, "`level`"),
        (r#"{"cmd":"downlink","hex":"075"}"#, "hexadecimal"),
        (r#"{"cmd":"downlink","hex":"075501"}"#, "no connection"),
        (r#"{"cmd":"handover","cell":"Z"}"#, "no cell"),
        (r#"{"cmd":"release","redirect":"A"}"#, "no connection"),
        (r#"{"cmd":"release","redirect":"A","domain":"ps"}"#, "both domains"),
        (r#"{"cmd":"release","unsecured":true}"#, "`redirect` is missing"),
        (r#"{"cmd":"cells","cells":[{"id":"B","rat":"eutran","plmn":"001-01","tac":1,"other_plmns":["001-01"]}]}"#, "each PLMN once"),
        (r#"{"cmd":"page","domain":"ps"}"#, "`imsi` or `tmsi`"),
        (r#"{"cmd":"user","request":"data","apn":"a"}"#, "unknown field `apn`"),
        (r#"{"cmd":"advance","ms":-1}"#, "not a number from 0"),
        (r#"{"cmd":"advance","ms":18446744073709551615}"#, "limit"),
    ];
    for (line, words) in cases
        .map(|(line, words)| (line.as_bytes(), words))
        .into_iter()
        .chain([(&[0xff][..], "UTF-8")])
    {
        let (events, closing) = ue.answer(line);
        assert!(
            events.is_empty()
                && closing["error"].as_str().is_some_and(|error| error.contains(words)),
            "{words}: {closing}"
        );
        assert_eq!(ue.status(), before);
    }
}

#[test]
fn a_card_with_long_lists_is_honoured_and_a_longer_one_is_reported() {
    let plmns = |mcc, count| (0..count).map(|mnc| format!("{mcc}-{mnc:03}")).collect::<Vec<_>>();
    let cell = |plmn, level| json!({ "id": plmn, "rat": "eutran", "plmn": plmn, "tac": 1, "level": level });
    let mut ue = Ue::with(json!({}), cell("001-01", -80));
    let cells = [cell("200-031", -60), cell("500-01", -70), cell("400-249", -100)];
    ue.events("cells", json!({ "cells": cells }));
    let mut card = json!({
        "cmd": "usim", "imsi": IMSI, "k": hex::encode(K), "opc": hex::encode(OPC),
        "equivalent_home_plmns": plmns(100, 16),
        "forbidden_plmns": plmns(200, 32),
        "operator_plmns": plmns(400, 250),
    });
    assert_eq!(ue.answer(card.to_string().as_bytes()).0, Vec::<Value>::new());
    assert_eq!(ue.uplink("power", json!({ "on": true }), "0741")["cell"], "400-249");

    card["forbidden_plmns"] = json!(plmns(200, 200));
    let (events, _) = ue.answer(card.to_string().as_bytes());
    assert!(json!(events).to_string().contains("notice list-too-long forbidden-plmns"));
}
