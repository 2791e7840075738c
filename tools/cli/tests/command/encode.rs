//! `ue-nas encode`.

use crate::common::run;

#[test]
fn a_line_written_by_hand_needs_only_the_message_and_its_fields() {
    let line = r#"{"protocol":"emm","message":"attach-reject","fields":{"emm-cause":22,"t3346-value":"6min"}}"#;
    assert_eq!(run(&["encode", line], "").out, "0744165f0126\n");
}

#[test]
fn a_bad_line_says_what_is_wrong() {
    for (line, words) in [
        ("0754", "line 1 column"),
        (r#"{"fields":{}}"#, "\"message\" is missing"),
        (r#"{"message":"ATTACH REJECT"}"#, "\"protocol\" is needed"),
        (r#"{"protocol":"EMM","message":"ATACH REJECT"}"#, "the nearest is EMM ATTACH REJECT"),
        (r#"{"message":"EMM STATUS"}"#, "emm-cause is mandatory"),
        (r#"{"message":"EMM STATUS","emm-cause":3}"#, "the IEs go in \"fields\""),
        (r#"{"message":"EMM STATUS","fields":{"cause":3}}"#, "no such field; it has: emm-cause"),
        (r#"{"message":"EMM INFORMATION","direction":"ul"}"#, "never sent uplink"),
    ] {
        let result = run(&["encode"], format!("{line}\n{{\"message\":\"EMM INFORMATION\"}}\n"));
        assert_eq!((result.code, result.out.as_str()), (1, "0761\n"), "{line}");
        assert!(
            result.err.starts_with("error: stdin:1: ") && result.err.contains(words),
            "{}",
            result.err
        );
    }
}

#[test]
fn a_name_in_another_encoding_gets_a_warning() {
    let line =
        b"{\"message\":\"EMM INFORMATION\",\"fields\":{\"full-name-for-network\":\"Caf\xe9\"}}";
    let result = run(&["encode"], line);
    assert!(result.err.starts_with("warning: stdin:1: this is not UTF-8"), "{}", result.err);
}
