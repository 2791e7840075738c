//! Fields by name.

use nas_codec::fields::{Definition, FieldError, FieldErrorKind};
use nas_codec::message::{Direction, Message};

use crate::{downlink, octets, text};

const GUTI: (&str, &str) = ("old-guti", "001-01:32769:1:c0000001");

fn request() -> Definition {
    Definition::named("tracking-area-update-request").next().unwrap()
}

fn build(pairs: &[(&str, &str)]) -> Result<String, FieldError> {
    let pairs = [&[GUTI, ("nas-key-set-identifier", "2")], pairs].concat();
    let mut buffer = [0; 64];
    let built = hex::encode(request().build(Direction::Uplink, &pairs, &mut buffer)?.octets());
    Ok(built.replace("0bf600f110800101c0000001", " "))
}

#[test]
fn a_value_may_be_a_name_a_number_subfields_or_octets() {
    for pairs in [
        &[("eps-update-type", "periodic-updating,active-flag")][..],
        &[("EPS-Update-Type", "PERIODIC-UPDATING"), ("eps-update-type.active-flag", "true")],
        &[("eps-update-type.active-flag", "1"), ("eps-update-type.value", "3")],
        &[("eps-update-type", "ta-updating"), ("eps-update-type", "0xb")],
        &[("eps-update-type", "0x0b"), ("old-guti-type", "mapped"), ("old-guti-type", "absent")],
    ] {
        assert_eq!(build(pairs).unwrap(), "07482b ", "{pairs:?}");
    }
    let timer = build(&[("eps-update-type", "0"), ("t3324-value", "Deactivated")]);
    assert_eq!(timer.unwrap(), "074820 6a01e0");
    let flags = build(&[("eps-update-type", "0"), ("ue-network-capability", "eea0,eia2,dcnr")]);
    assert_eq!(flags.unwrap(), "074820 580780200000000010");
}

#[test]
fn a_bare_value_is_compared_with_the_main_subfield_alone() {
    let octets = octets("07482b0bf600f110800101c0000001");
    let message = Message::decode(octets, Direction::Uplink).unwrap();
    for (path, text, expected) in [
        ("eps-update-type", "periodic-updating", true),
        ("eps-update-type", "ta-updating", false),
        ("eps-update-type", "periodic-updating,active-flag", true),
        ("eps-update-type", "periodic-updating,active-flag:0", false),
        ("eps-update-type", "0x3", false),
        ("eps-update-type.active-flag", "0", false),
        ("old-guti", "present", true),
        ("old-guti", "absent", false),
        ("old-guti.mme-group", "0x8001", true),
        ("old-guti.m-tmsi", "C0000001", true),
        ("old-guti.plmn", "001-010", false),
        ("additional-guti", "absent", true),
        ("additional-guti.plmn", "001-01", false),
    ] {
        assert_eq!(message.matches(path, text).unwrap(), expected, "{path}={text}");
    }
}

#[test]
fn values_are_compared_by_meaning() {
    let message = downlink("074900 5a21 54062100f1100001 530f").unwrap();
    for (path, text) in
        [("t3412-value", "60s"), ("tai-list", "001-01:1,001-01:2"), ("emm-cause", "15")]
    {
        assert!(message.matches(path, text).unwrap(), "{path}={text}");
    }
    assert!(!message.matches("tai-list", "001-01:1").unwrap());
    assert!(!message.matches("t3412-value", "0x1e").unwrap());
}

#[test]
fn a_mistake_is_answered_with_what_is_valid() {
    use FieldErrorKind::*;
    for (path, text, kind, words) in [
        (
            "old-gutti",
            "1",
            UnknownField,
            "it has: eps-update-type, nas-key-set-identifier, old-guti,",
        ),
        ("old-guti.tac", "1", UnknownSubfield, "it has: plmn, mme-group, mme-code, m-tmsi"),
        ("old-guti-type", "foreign", InvalidValue, "takes native, mapped, or a number from 0 to 1"),
        ("old-guti-type", "2", InvalidValue, "from 0 to 1"),
        ("old-guti", "0xf6z0", InvalidValue, "takes a GUTI such as"),
        (
            "eps-update-type.active-flag",
            "2",
            InvalidValue,
            "active-flag takes a number from 0 to 1",
        ),
        ("old-guti.plmn", "001-01", ReadOnly, "cannot be set alone"),
    ] {
        let error = build(&[("eps-update-type", "0"), (path, text)]).unwrap_err();
        assert_eq!((error.kind(), error.pair()), (kind, Some(3)), "{path}={text}");
        assert!(error.to_string().contains(words), "{error}");
    }
    assert!(build(&[]).unwrap_err().to_string().ends_with("eps-update-type is mandatory"));
    let error = request().check("old-guti-type", "nativ").unwrap_err();
    assert_eq!(Vec::from_iter(error.candidates()), ["native", "mapped"]);
    let error = request().build(Direction::Downlink, &[], &mut []).unwrap_err();
    assert_eq!(error.to_string(), "EMM TRACKING AREA UPDATE REQUEST is never sent downlink");
}

#[test]
fn no_message_has_two_fields_of_one_name() {
    for definition in Definition::all() {
        let mut names: Vec<_> = definition.fields().map(|field| field.name()).collect();
        names.sort_unstable();
        assert!(names.windows(2).all(|pair| pair[0] != pair[1]), "{definition}");
    }
}

#[test]
fn a_name_from_the_air_never_reads_back_as_octets_or_as_a_keyword() {
    for (pdu, direction, name, text) in [
        ("0201da2804033058 44", Direction::Uplink, "access-point-name", r"\x30XD"),
        ("0201da2805043078 3061", Direction::Uplink, "access-point-name", r"\x30x0a"),
        ("0201da2807066162 73656e74", Direction::Uplink, "access-point-name", r"\x61bsent"),
        ("0201da2808075072 6573656e74", Direction::Uplink, "access-point-name", r"\x50resent"),
        ("0201da2809066162 73656e740178", Direction::Uplink, "access-point-name", "absent.x"),
        ("0761430786 61f1bceca603", Direction::Downlink, "full-name-for-network", r"\u{61}bsent"),
        (
            "0749007a0005 0101f8017f",
            Direction::Downlink,
            "extended-emergency-number-list",
            "0x0101f8017f",
        ),
    ] {
        let octets = hex::decode(pdu.replace(' ', "")).unwrap();
        let message = Message::decode(&octets, direction).unwrap();
        assert_eq!(message.text(name).unwrap().to_string(), text);
        assert!(message.matches(name, text).unwrap(), "{text}");
        let texts: Vec<_> = message.fields().map(|it| (it.name(), it.to_string())).collect();
        let pairs: Vec<_> = texts.iter().map(|(name, text)| (*name, text.as_str())).collect();
        let built = message
            .definition()
            .build(direction, &pairs, &mut [0; 32])
            .map(|it| it.octets().to_vec());
        assert_eq!(built.unwrap(), octets);
    }
}

/// TS 24.301 v19.6.0 tables 9.9.3.9.1 and 9.9.4.4.1; TS 24.008 annex G and table 10.5.157.
#[test]
fn a_cause_has_the_meaning_of_its_own_protocol() {
    for (hex, field, meaning) in [
        ("074417", "emm-cause", "UE security capabilities mismatch"),
        ("080417", "gmm-cause", "GSM authentication unacceptable"),
        ("050417", "reject-cause", "GSM authentication unacceptable"),
        ("07441f", "emm-cause", "Redirection to 5GCN required"),
        ("074424", "emm-cause", "IAB-node operation not authorized"),
        ("07444e", "emm-cause", "PLMN not allowed to operate at the present UE location"),
        ("080407", "gmm-cause", "GPRS services not allowed"),
        ("05040c", "reject-cause", "Location area not allowed"),
        ("0201d12f", "esm-cause", "PTI mismatch"),
        ("8a432f", "sm-cause", "Multicast group membership time-out"),
        ("0201d13d", "esm-cause", "PDN type Ethernet only allowed"),
        ("8a4351", "sm-cause", "Invalid transaction identifier value"),
    ] {
        assert_eq!(text(hex, &format!("{field}.meaning")), meaning, "{hex}");
        let name = meaning.replace(' ', "-").to_lowercase();
        assert!(downlink(hex).unwrap().matches(field, &name).unwrap(), "{hex}");
    }
    assert_eq!(text("05043f", "reject-cause.meaning"), "Retry upon entry into a new cell");
    for (hex, field) in
        [("074404", "emm"), ("080412", "gmm"), ("0201d128", "esm"), ("8a4331", "sm")]
    {
        assert_eq!(text(hex, &format!("{field}-cause.meaning")), "absent", "{hex}");
    }
    assert!(downlink("08040c").unwrap().matches("gmm-cause", "area-not-allowed").unwrap());
}
