//! Messages and captures that others recorded, from the folder that `UE_NAS_DATA` names.

use std::path::PathBuf;

use serde_json::{Value, json};

use crate::common::{decode_json, run};

fn data(name: &str) -> PathBuf {
    PathBuf::from(std::env::var_os("UE_NAS_DATA").expect("UE_NAS_DATA is not set")).join(name)
}

#[test]
#[ignore = "needs UE_NAS_DATA"]
fn every_recorded_message_decodes_and_encodes_back() {
    let table = std::fs::read_to_string(data("messages.tsv")).unwrap();
    let rows: Vec<Vec<_>> = table.lines().skip(1).map(|row| row.split('\t').collect()).collect();
    let rows: Vec<_> = rows.iter().filter(|row| row[4] != "malformed").collect();
    assert_eq!(rows.len(), 380 + 12 + 9);
    let hex: String = rows.iter().map(|row| format!("{}\n", row[5])).collect();
    let directed: String = rows.iter().map(|row| format!("{} {}\n", row[1], row[5])).collect();

    for input in [&directed, &hex] {
        let decoded = decode_json(input);
        assert_eq!((decoded.code, decoded.objects().len()), (0, rows.len()));
        for (row, object) in rows.iter().zip(decoded.objects()) {
            let [id, direction, protocol, message, status, ..] = row[..] else { panic!() };
            assert_eq!(
                (&object["protocol"], &object["message"]),
                (&protocol.into(), &message.into()),
                "{id}"
            );
            assert!(object.get("direction").is_none_or(|inferred| inferred == direction), "{id}");
            // Nothing may come back only because it was kept as unknown octets.
            let line = object.to_string();
            assert_eq!(
                line.matches("\"reason\"").count(),
                usize::from(status == "padded"),
                "{id}: {line}"
            );
            assert!(!line.contains("\"error\""), "{id}: {line}");
        }
        assert_eq!(run(&["encode"], decoded.out).out, hex);
    }
}

#[test]
#[ignore = "needs UE_NAS_DATA"]
fn every_recorded_capture_gives_its_pdus() {
    let pdus = |name: &str, count: usize| {
        let decoded = run(&["decode", "--json", data("captures").join(name).to_str().unwrap()], "");
        assert_eq!((decoded.code, decoded.objects().len()), (0, count), "{name}");
        (run(&["encode"], decoded.out).out, decoded.err)
    };
    let s1ap = pdus("open5gs-attach-s1ap.pcapng", 120);
    assert_eq!(pdus("open5gs-attach-exported-pdu.pcapng", 120), s1ap);
    assert_eq!(pdus("open5gs-attach-user-dlt.pcap", 120), s1ap);
    pdus("phone-2g-3g-exported-pdu.pcap", 92);
    // tshark finds 351 packets on the dedicated control channels, 83 of them with NAS.
    assert!(pdus("phone-2g-3g-4g-gsmtap.pcap", 55).1.contains("351 inside RRC"));
}

/// Gives a UE with these settings the network's side of an attach. Returns its uplinks.
fn replay(settings: Value, attach: &[Value], pdus: &[&str]) -> Vec<Value> {
    let challenge = attach[1]["fields"]["authentication-parameter-rand"].as_str().unwrap();
    let table = std::fs::read_to_string(data("vectors/protected.tsv")).unwrap();
    let row = table.lines().find(|row| row.contains(&challenge[2..])).unwrap();
    let [_, k, opc, ..] = row.split('\t').collect::<Vec<_>>()[..] else { panic!() };
    let identity = attach[0]["fields"]["eps-mobile-identity"].as_str().unwrap();
    let mut commands = vec![
        settings,
        json!({ "cmd": "usim", "imsi": identity.strip_prefix("imsi:"), "k": k, "opc": opc }),
        json!({ "cmd": "cells", "cells": [{ "id": 1, "rat": "eutran", "plmn": "901-70", "tac": 1 }] }),
        json!({ "cmd": "power", "on": true }),
    ];
    let downlinks = attach.iter().zip(pdus).filter(|(message, _)| message["direction"] == "dl");
    commands.extend(downlinks.map(|(_, pdu)| json!({ "cmd": "downlink", "hex": pdu })));
    let driven = run(&["drive"], commands.iter().map(|it| format!("{it}\n")).collect::<String>());
    assert!(!driven.out.contains("\"error\""), "{}", driven.out);
    let uplinks = driven.objects().into_iter().filter(|line| line["event"] == "uplink");
    let lines: String = uplinks.map(|it| format!("ul {}\n", it["hex"].as_str().unwrap())).collect();
    decode_json(lines).objects()
}

#[test]
#[ignore = "needs UE_NAS_DATA"]
fn a_ue_that_imitates_the_recorded_device_attaches_to_the_recorded_core() {
    let capture = data("captures/open5gs-attach-s1ap.pcapng");
    let decoded = run(&["decode", "--json", capture.to_str().unwrap()], "");
    let pdus = run(&["encode"], &decoded.out).out;
    let pdus: Vec<_> = pdus.lines().collect();
    let mut attach = decoded.objects();
    attach.truncate(attach.iter().position(|it| it["message"] == "ATTACH COMPLETE").unwrap() + 1);
    let recorded: Vec<_> = attach.iter().filter(|it| it["direction"] == "ul").collect();

    let own = replay(json!({ "cmd": "config", "mode": "cs_ps" }), &attach, &pdus);
    assert_eq!(own[2]["message"], "SECURITY MODE REJECT");

    let fields = [
        ("ue_network_capability", "ue-network-capability"),
        ("ms_network_capability", "ms-network-capability"),
        ("classmark_2", "mobile-station-classmark-2"),
        ("drx", "drx-parameter"),
    ];
    // With an APN to keep secret, the UE too has the core ask for it.
    let mut settings = json!({ "cmd": "config", "mode": "cs_ps", "apn": "internet" });
    for (setting, field) in fields {
        settings[setting] = recorded[0]["fields"][field].clone();
    }
    let sent = replay(settings, &attach, &pdus);
    let names: Vec<_> = sent.iter().map(|it| &it["message"]).collect();
    assert_eq!(names, recorded.iter().map(|it| &it["message"]).collect::<Vec<_>>());
    for (_, field) in fields {
        assert_eq!(sent[0]["fields"][field], recorded[0]["fields"][field]);
    }
    assert_eq!(sent[1]["fields"], recorded[1]["fields"]);
    assert_eq!(sent[4]["fields"]["esm-message-container"]["fields"]["eps-bearer-identity"], "5");
}
