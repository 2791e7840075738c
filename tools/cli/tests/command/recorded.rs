//! Messages and captures that others recorded, from the folder that `UE_NAS_DATA` names.

use std::path::PathBuf;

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
