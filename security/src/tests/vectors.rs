//! Every row of the tables in `$UE_NAS_DATA/vectors`. `.ci/run vectors` runs these.
#![cfg(all(feature = "snow3g", feature = "zuc"))]

use super::std::borrow::ToOwned;
use super::std::collections::BTreeMap;
use super::std::string::String;
use super::std::vec::Vec;
use super::std::{env, format, fs, println, vec};
use super::{array, key, octets};
use crate::*;
use nas_codec::Direction;
use nas_codec::identity::Plmn;

type Row = BTreeMap<String, String>;

fn rows(table: &str) -> Vec<Row> {
    let folder = env::var("UE_NAS_DATA").expect("UE_NAS_DATA names the data folder");
    let path = format!("{folder}/vectors/{table}.tsv");
    let text = fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path}: {error}"));
    let mut lines = text.lines().map(|line| line.split('\t').map(ToOwned::to_owned));
    let names: Vec<_> = lines.next().expect("a header line").collect();
    let rows: Vec<Row> = lines.map(|cells| names.iter().cloned().zip(cells).collect()).collect();
    assert!(!rows.is_empty(), "{path} has no rows");
    println!("{table}: {} rows", rows.len());
    rows
}

fn number(text: &str) -> u64 {
    u64::from_str_radix(text, 16).unwrap()
}

fn ciphering(digits: &str) -> Ciphering {
    Ciphering::from_number(number(digits) as u8).unwrap()
}

fn integrity(digits: &str) -> Integrity {
    Integrity::from_number(number(digits) as u8).unwrap()
}

fn inputs<'a>(key: &'a Key128, row: &Row) -> Inputs<'a> {
    let direction = if row["direction"] == "1" { Direction::Downlink } else { Direction::Uplink };
    Inputs::new(key, number(&row["count"]) as u32, row["bearer"].parse().unwrap(), direction)
}

fn spare_bits(row: &Row, data: &[u8]) -> u8 {
    (data.len() * 8 - row["bits"].parse::<usize>().unwrap()).try_into().unwrap()
}

#[test]
#[ignore = "needs the test vectors in UE_NAS_DATA"]
fn eea() {
    for row in rows("eea") {
        let (key, mut data) = (key(&row["key"]), octets(&row["plaintext"]));
        Software.cipher(ciphering(&row["algorithm"][3..]), &inputs(&key, &row), &mut data).unwrap();
        *data.last_mut().unwrap() &= 0xff << spare_bits(&row, &data);
        assert_eq!(hex::encode(data), row["ciphertext"], "{row:?}");
    }
}

#[test]
#[ignore = "needs the test vectors in UE_NAS_DATA"]
fn eia() {
    for row in rows("eia") {
        let (key, message) = (key(&row["key"]), octets(&row["message"]));
        let (algorithm, spare) = (integrity(&row["algorithm"][3..]), spare_bits(&row, &message));
        let mac = engine::mac_of_bits(algorithm, &inputs(&key, &row), &message, spare);
        assert_eq!(mac, Ok(number(&row["mac"]) as u32), "{row:?}");
    }
}

#[test]
#[ignore = "needs the test vectors in UE_NAS_DATA"]
fn keystream() {
    let word_3_first = |text: &str| {
        let mut block = array::<16>(text);
        block.as_chunks_mut::<4>().0.reverse();
        block
    };
    for row in rows("keystream") {
        let offset: usize = row["offset"].parse().unwrap();
        let mut stream = vec![0; offset + row["keystream"].len() / 2];
        match &*row["algorithm"] {
            "snow3g" => {
                let key = Key128::new(word_3_first(&row["key"]));
                snow3g::cipher(&key, &word_3_first(&row["iv"]), &mut stream);
            }
            "zuc" => zuc::cipher(&key(&row["key"]), &array(&row["iv"]), &mut stream),
            other => panic!("no algorithm {other}"),
        }
        assert_eq!(hex::encode(&stream[offset..]), row["keystream"], "{row:?}");
    }
}

#[test]
#[ignore = "needs the test vectors in UE_NAS_DATA"]
fn sboxes() {
    for row in rows("sboxes") {
        let table = match &*row["table"] {
            "snow3g_sr" => &snow3g::SR,
            "snow3g_sq" => &snow3g::SQ,
            "zuc_s0" => &zuc::S0,
            "zuc_s1" => &zuc::S1,
            other => panic!("no table {other}"),
        };
        let first = number(&row["first_index"]) as usize;
        assert_eq!(hex::encode(&table[first..first + 16]), row["values"], "{row:?}");
    }
}

#[test]
#[ignore = "needs the test vectors in UE_NAS_DATA"]
fn milenage() {
    for row in rows("milenage") {
        let credentials = Credentials::milenage_with_op(key(&row["k"]), key(&row["op"]));
        assert_eq!(credentials, Credentials::milenage(key(&row["k"]), key(&row["opc"])), "{row:?}");
        let functions = credentials.functions(&array(&row["rand"]));
        let macs = functions.macs(number(&row["sqn"]), number(&row["amf"]) as u16);
        let ((res, ak), (ck, ik)) = (functions.res_and_ak(), functions.keys());
        for (column, value) in [
            ("mac_a", &macs[..8]),
            ("mac_s", &macs[8..]),
            ("res", res.octets()),
            ("ck", ck.octets()),
            ("ik", ik.octets()),
            ("ak", &ak.to_be_bytes()[2..]),
            ("ak_star", &functions.resynchronisation_ak().to_be_bytes()[2..]),
        ] {
            assert_eq!(hex::encode(value), row[column], "{column} of {row:?}");
        }
    }
}

fn derived(function: &str, given: &BTreeMap<&str, &str>) -> Vec<u8> {
    let k_asme = || Key256::new(array(given["k_asme"]));
    let (ck, ik) = (|| key(given["ck"]), || key(given["ik"]));
    let word = |name: &str| number(given[name]) as u32;
    let joined = |(ck, ik): (Key128, Key128)| [*ck.octets(), *ik.octets()].concat();
    let test_vector = |sqn, amf| {
        Credentials::test(key(given["k"])).vector(
            &array(given["rand"]),
            number(sqn),
            number(amf) as u16,
        )
    };
    match function {
        "auts" => {
            let credentials = Credentials::milenage(key(given["k"]), key(given["opc"]));
            let mut usim = SoftUsim::new(credentials).with_sqn(number(given["sqn_ms"]));
            let stale = credentials.vector(&array(given["rand"]), 0, 0x8000);
            match usim.authenticate(stale.rand(), Some(stale.autn())) {
                AuthenticationResult::SynchFailure { auts } => auts.into(),
                other => panic!("{other:?}"),
            }
        }
        "c2" => kdf::c2(&Res::new(&octets(given["res"])).unwrap()).into(),
        "c3" => kdf::c3(&ck(), &ik()).octets().into(),
        "c4" => kdf::c4(&Key64::new(array(given["kc"]))).octets().into(),
        "c5" => kdf::c5(&Key64::new(array(given["kc"]))).octets().into(),
        "ck_ik_for_handover" => joined(kdf::ck_ik_for_handover(&k_asme(), word("count"))),
        "ck_ik_for_idle_move" => joined(kdf::ck_ik_for_idle_move(&k_asme(), word("count"))),
        "ck_ik_for_srvcc" => joined(kdf::ck_ik_for_srvcc(&k_asme(), word("count"))),
        "hash_mme" => kdf::hash_mme(&octets(given["message"])).into(),
        "k_asme" => {
            let plmn = Plmn::from_octets(array(given["plmn"]));
            kdf::k_asme(&ck(), &ik(), plmn, &array(given["sqn_xor_ak"])).octets().into()
        }
        "k_asme_for_handover" => {
            kdf::k_asme_for_handover(&ck(), &ik(), word("nonce_mme")).octets().into()
        }
        "k_asme_for_idle_move" => {
            kdf::k_asme_for_idle_move(&ck(), &ik(), word("nonce_ue"), word("nonce_mme"))
                .octets()
                .into()
        }
        "k_enb" => kdf::k_enb(&k_asme(), word("count")).octets().into(),
        "k_nas_enc" => kdf::k_nas_enc(&k_asme(), ciphering(given["algorithm"])).octets().into(),
        "k_nas_int" => kdf::k_nas_int(&k_asme(), integrity(given["algorithm"])).octets().into(),
        "kc128" => kdf::kc128(&ck(), &ik()).octets().into(),
        "nas_token" => kdf::nas_token(&k_asme(), word("count")).into(),
        "nh" => kdf::next_hop(&k_asme(), &Key256::new(array(given["sync"]))).octets().into(),
        "test_usim_ak" => test_vector("0", "0").sqn_xor_ak().into(),
        "test_usim_ck" => test_vector("0", "0").ck().octets().into(),
        "test_usim_ik" => test_vector("0", "0").ik().octets().into(),
        "test_usim_mac" => test_vector(given["sqn"], given["amf"]).autn()[8..].into(),
        "test_usim_res8" => test_vector("0", "0").xres().octets()[..8].into(),
        other => panic!("no function {other}"),
    }
}

#[test]
#[ignore = "needs the test vectors in UE_NAS_DATA"]
fn kdf() {
    for row in rows("kdf").into_iter().chain(rows("kdf-inter-system")) {
        let given = row["inputs"].split(' ').map(|pair| pair.split_once('=').unwrap()).collect();
        assert_eq!(hex::encode(derived(&row["function"], &given)), row["output"], "{row:?}");
    }
}

#[test]
#[ignore = "needs the test vectors in UE_NAS_DATA"]
fn protected() {
    for row in rows("protected") {
        let credentials = match &*row["usim"] {
            "test" => Credentials::test(key(&row["k"])),
            _ => Credentials::milenage(key(&row["k"]), key(&row["opc"])),
        };
        let mut usim = SoftUsim::new(credentials).accepting_any_sqn();
        let result = usim.authenticate(&array(&row["rand"]), Some(&array(&row["autn"])));
        let AuthenticationResult::Success { ck, ik, .. } = result else { panic!("{row:?}") };
        let plmn = Plmn::from_octets(array(&row["plmn"]));
        let k_asme = kdf::k_asme(&ck, &ik, plmn, &array(&row["autn"][..12]));
        assert_eq!(hex::encode(k_asme.octets()), row["k_asme"], "{row:?}");

        let sent = octets(&row["pdu"]);
        let pdu = Pdu::parse(&sent).unwrap();
        let count = number(&row["count"]) as u32;
        assert_eq!(pdu.estimate_count(count.saturating_sub(20)), Some(count), "{row:?}");
        let direction =
            if row["direction"] == "dl" { Direction::Downlink } else { Direction::Uplink };
        let keys = NasKeys::derive(&k_asme, ciphering(&row["eea"]), integrity(&row["eia"]));
        let protection = Protection::new(pdu.header_type(), direction, count, keys);
        let (mut plain, mut again) = (vec![0; sent.len()], vec![0; sent.len()]);
        let again = protection
            .unprotect(&mut Software, &pdu, &mut plain)
            .and_then(|plain| protection.protect(&mut Software, plain, &mut again));
        assert_eq!(again, Ok(&sent[..]), "{row:?}");
    }
}
