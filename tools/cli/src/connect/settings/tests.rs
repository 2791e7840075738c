use ue_nas::security::{EeaSet, EiaSet, OfferError};

use super::*;

const KEYS: &str = "k=465b5ce8b199b49faa5f0a2ee238a6bc opc=cd63cb71954a9f4e48a5994e37a02baf";

/// `flags` are written as a file's settings are.
fn plan(flags: &str, file: &str) -> Result<Plan, String> {
    let file = parse(file).map_err(|(line, why)| format!("{line}: {why}"))?;
    parse(flags).unwrap().0.complete(file)
}

fn imsis(plan: &Plan) -> Vec<String> {
    plan.phones.iter().map(|phone| phone.imsi.to_string()).collect()
}

#[test]
fn a_ue_line_beats_a_flag_which_beats_the_file() {
    let file = format!(
        "mme=::1 tac=7 apn=common {KEYS} # for all\r\n\
         ue imsi=001010000000009 count=2\n\
         ue imsi=001020000000001 apn=own"
    );
    let both = plan("tac=8 apn=flag", &file).unwrap();
    assert_eq!(both.mme.to_string(), "[::1]:36412");
    assert_eq!(both.area, Tai::new(Plmn::new(1, 1, 2), 8));
    assert_eq!(imsis(&both), ["001010000000009", "001010000000010", "001020000000001"]);
    let apns = both.phones.iter().map(|phone| phone.ue.config().attach_profile.apn.to_string());
    assert_eq!(apns.collect::<Vec<_>>(), ["flag", "flag", "own"]);
    assert_eq!(imsis(&plan("imsi=001011", &file).unwrap()), ["001011"]);
}

#[test]
fn the_cell_is_wideband_unless_it_is_named_nb_iot() {
    let file = format!("mme=::1 imsi=001011 {KEYS}");
    for (flags, rats) in [("", Rats::WIDEBAND), ("rat=nb-iot", Rats::NB_IOT)] {
        let plan = plan(flags, &file).unwrap();
        assert_eq!(plan.phones[0].cell.technology(), rats);
        assert_eq!(plan.is_nb_iot, rats == Rats::NB_IOT);
    }
    assert!(parse("rat=utran").is_err());
}

#[test]
fn each_ue_can_imitate_a_device_of_its_own() {
    let file = format!(
        "mme=::1 {KEYS} eea=0,2 eia=1 drx=640ms\n\
         ue imsi=001011 eea=eea2 ms-network-capability=e5e034\n\
         ue imsi=001012 eea=default"
    );
    let plan = plan("eia=2", &file).unwrap();
    let [first, second] = [0, 1].map(|index| plan.phones[index].ue.config().capabilities);
    assert_eq!((first.eea, second.eea), (EeaSet::new(&[2]).ok(), None));
    assert_eq!([first.eia, second.eia], [EiaSet::new(&[2]).ok(); 2]);
    assert_eq!(first.ms_network_capability.unwrap().octets(), [0xe5, 0xe0, 0x34]);
    assert_eq!(second.ms_network_capability, None);
    assert_eq!(second.drx.unwrap().octets(), [0x00, 0x70]);
}

#[test]
fn a_ue_stays_attached_unless_it_has_cycles_to_make() {
    let file = format!("mme=127.0.0.1:1 imsi=001010000000001 {KEYS}");
    assert_eq!(plan("", &file).unwrap().pace.hold, None);
    assert_eq!(plan("cycles=2", &file).unwrap().pace.hold, Some(Duration::ZERO));
}

#[test]
fn mistakes_are_named() {
    let whole = format!("mme=127.0.0.1 {KEYS}\n");
    for (start, rest, expected) in [
        ("", "imsi=001010000000001", "name the MME with --mme; there is no default"),
        ("", "mme=127.0.0.1 imsi=001011", "IMSI 001011 needs --k, and either --opc or --op"),
        ("", "\n\nk=465b5ce8", "3: k: a key is 32 hexadecimal digits"),
        ("", "apn=caf\u{fffd}", &format!("1: {GARBLED}")),
        ("", "tac 1", "1: a setting is name=value"),
        ("", "eia=0", &format!("1: eia: {}", OfferError::NoIntegrity)),
        ("", "count=10001", "1: count: 10001 is not in 1..=10000"),
        ("", "plnm=001-01", "1: unknown setting `plnm`; did you mean `plmn`?"),
        (&whole, "", "name the subscriber with --imsi"),
        (&whole, "ue count=2", "2: a `ue` line needs imsi="),
        (&whole, "imsi=001019 count=2", "counting on from IMSI 001019 leaves its network"),
        (&whole, "ue imsi=001011 count=2\nue imsi=001012", "IMSI 001012 is given twice"),
    ] {
        let problem = plan("", &format!("{start}{rest}")).err().unwrap();
        assert_eq!(problem.split(" The choices are").next(), Some(expected));
    }
}

fn plan_of_file(content: &[u8]) -> Result<Plan, String> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, content).unwrap();
    Settings::default().plan(Some(file.path()))
}

#[test]
fn how_the_file_is_saved_or_typed_changes_nothing() {
    let text = format!(
        "# caf\u{e9}\nmme=127.0.0.1 tac=7 # ours\n{KEYS}\nue imsi=001011 pdn-type=ipv6\nue imsi=001012\n"
    );
    let texts = [
        text.replace('\n', "\r"),
        format!("\u{feff}{}", text.replace('\n', "\r\n")),
        text.replace('=', " = "),
        text.replace("=7", "=\"7\"").replace('-', "_"),
        text.to_uppercase(),
    ];
    let utf16 = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let latin1 = text.chars().map(|letter| letter as u8).collect();
    for content in texts.map(String::into_bytes).into_iter().chain([utf16, latin1]) {
        let plan = plan_of_file(&content).unwrap();
        assert_eq!((plan.area.tac(), imsis(&plan)), (7, vec!["001011".into(), "001012".into()]));
        assert_eq!(plan.phones[0].ue.config().attach_profile.pdn_type, PdnType::IPV6);
    }
}

#[test]
fn the_limits_are_exact() {
    let start = format!("mme=127.0.0.1 {KEYS}\nue imsi=001010000000001");
    let padded = |length: usize| format!("{start} {}", "#".repeat(length - start.len() - 1));
    assert!(plan_of_file(padded(4 << 20).as_bytes()).is_ok());
    assert!(
        plan_of_file(padded((4 << 20) + 1).as_bytes()).err().unwrap().contains("limit of 4 MiB")
    );
    let most = format!("{start} count=10000");
    assert_eq!(plan("", &most).unwrap().phones.len(), 10_000);
    assert!(plan("", &format!("{most}\nue imsi=001021")).err().unwrap().contains("limit of 10000"));
}
