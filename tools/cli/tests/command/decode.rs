//! Arguments, output, errors and exit codes.

use std::io::{BufRead, BufReader, Write};

use crate::common::{decode_json, run, spawn};

#[test]
fn the_default_output_is_a_tree() {
    let pdu = "27 01020304 05 0742 01 49 060000f1100001 0015 5201c1 0109 0908696e7465726e6574 05010a000001 a1";
    let tree = "\
EMM ATTACH ACCEPT, downlink
  security: integrity protected and ciphered
    mac: 0x01020304
    sequence-number: 5
  eps-attach-result: eps-only
  t3412-value: 54min
  tai-list: 001-01:1
  esm-message-container: ESM ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST
    eps-bearer-identity: 5
    procedure-transaction-identity: 1
    eps-qos: 9
    access-point-name: internet
    pdn-address: 10.0.0.1
      type: ipv4
  ignored at offset 40 (unknown): 0xa1
";
    let result = run(&["decode", pdu], "");
    assert_eq!((result.code, result.out.as_str(), result.err.as_str()), (0, tree, ""));
}

#[test]
fn a_control_plane_service_request_shows_what_is_inside_unless_that_is_ciphered() {
    let clear = decode_json("57 01020304 09 074d20 780007 5200eb0002abcd").objects().remove(0);
    let inner = &clear["fields"]["esm-message-container"];
    assert_eq!(inner["message"], "ESM DATA TRANSPORT");
    assert_eq!(inner["fields"]["user-data-container"], "0xabcd");

    let ciphered =
        decode_json("57 01020304 09 074d20 780007 9c41d07e33a801 57022000").objects().remove(0);
    assert_eq!(ciphered["message"], "CONTROL PLANE SERVICE REQUEST");
    assert_eq!(ciphered["fields"]["esm-message-container"], "0x9c41d07e33a801");
    assert_eq!(ciphered["fields"]["eps-bearer-context-status"], "5");
}

#[test]
fn the_direction_is_inferred_or_asked_for() {
    let lines = "074502\n0745090bf600f110800101c0000001\n076061\n0746\n05f160\n080600\n080502";
    let objects = decode_json(lines).objects();
    let directions: Vec<_> = objects.iter().map(|object| object["direction"].as_str()).collect();
    assert_eq!(directions, [Some("dl"), Some("ul"), None, None, Some("ul"), Some("dl"), None]);
    assert!(objects[6]["error"].as_str().unwrap().contains("the direction is needed"));
    assert_eq!(run(&["decode", "--direction", "dl", "080502"], "").code, 0);
    assert_eq!(decode_json("UL: 080502").objects()[0]["direction"], "ul");
}

#[test]
fn a_bad_line_is_reported_with_its_place_and_the_rest_are_read() {
    let lines = "075501\n07 5g 01\n17 01020304 00 0752 00 aabb\n07550\n2701\n0754\n";
    let result = run(&["decode", "-"], lines);
    assert_eq!(result.code, 1);
    assert_eq!(result.out.lines().filter(|line| line.starts_with("stdin:")).count(), 2);
    assert_eq!(
        result.err,
        "\
error: stdin:2: 'g' in column 5 is not a hex digit
error: stdin:3: EMM AUTHENTICATION REQUEST: authentication-parameter-rand at offset 9 runs past the end of the message
error: stdin:4: an odd number of hex digits from column 1
error: stdin:5: EMM SECURITY PROTECTED NAS MESSAGE: the security header is cut short at offset 2
"
    );
    let json = decode_json(lines);
    assert_eq!((json.code, json.objects().len(), json.err.as_str()), (1, 6, ""));
}

#[test]
fn an_input_that_cannot_be_read_does_not_stop_the_others() {
    let result = run(&["decode", "no-such-file.pcap", "07", "55", "01", "-"], [0x1f, 0x8b, 8, 0]);
    assert_eq!(
        (result.code, result.out.lines().next()),
        (2, Some("EMM IDENTITY REQUEST, downlink"))
    );
    assert!(result.err.starts_with("error: no-such-file.pcap: "), "{}", result.err);
    assert!(result.err.contains("error: stdin: it is compressed"), "{}", result.err);
}

#[test]
fn an_argument_with_a_mistake_is_taken_for_what_it_most_looks_like() {
    assert!(run(&["decode", "capture"], "").err.starts_with("error: capture: "));
    assert_eq!(run(&["decode", "07550l"], "").err, "error: 'l' in column 6 is not a hex digit\n");
}

#[test]
fn an_endless_line_is_refused() {
    let result = run(&["decode", "-"], "07".repeat(5 << 20));
    assert_eq!(
        (result.code, result.err.as_str()),
        (2, "error: stdin: line 1 is over 8 MiB long\n")
    );
}

#[test]
fn text_from_the_air_cannot_drive_a_terminal() {
    // A network name in UCS2: escape, `[2J`, a line feed and a quotation mark.
    let pdu = "0761 430d 90 001b005b0032004a000a0022";
    let tree = run(&["decode", pdu], "").out;
    assert!(tree.contains("full-name-for-network") && !tree.contains('\u{1b}'), "{tree}");
    assert_eq!(run(&["encode"], decode_json(pdu).out).out.trim(), pdu.replace(' ', ""));
}

#[test]
fn output_comes_as_input_does_and_a_closed_pipe_ends_quietly() {
    let mut child = spawn(&["decode", "--json", "-"]);
    let mut stdin = child.stdin.take().unwrap();
    stdin.write_all(b"075501\n").unwrap();
    let mut first = String::new();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut first).unwrap();
    assert!(first.contains("IDENTITY REQUEST"));
    while stdin.write_all(b"075501\n").is_ok() {}
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr.as_slice()), (Some(0), &[][..]));
}

#[test]
fn the_command_line_takes_rows_however_the_shell_splits_them() {
    for line in
        ["13:25:30 0744165f0126", "2024/01/05 13:25:30.5 dl 07 44 16 5f 01 26", "13 0744165f0126"]
    {
        for inputs in [vec![line], line.split(' ').collect()] {
            let outcome = run(&[&["decode", "--json"], &inputs[..]].concat(), "");
            assert_eq!(
                (outcome.code, outcome.names()),
                (0, vec!["ATTACH REJECT".into()]),
                "{inputs:?}"
            );
        }
    }
    // As `xxd -p` wraps it.
    let pdu = format!("076243{}", "f1".repeat(0x43));
    let arguments = ["decode", "--json", &pdu[..60], &pdu[60..120], &pdu[120..]];
    assert_eq!(run(&arguments, "").names(), ["DOWNLINK NAS TRANSPORT"]);
    assert_eq!(run(&["decode", "--json", "07:44:16", "8904", "075501"], "").names().len(), 3);
}

#[test]
fn another_encoding_is_named_only_where_it_is_in_the_way() {
    let result = run(&["decode", "--json", "-"], b"075501 # caf\xe9\n07\xa055\xa001\n");
    let names = result.names();
    assert_eq!(names[0], "IDENTITY REQUEST");
    assert!(names[1].ends_with("save it as UTF-8"), "{names:?}");
}

#[test]
fn test_control_is_named_but_ciphertext_is_not_taken_for_it() {
    let name = |pdu| decode_json(pdu).objects().remove(0)["message"].clone();
    assert_eq!(name("0f8400"), "ACTIVATE TEST MODE");
    assert_eq!(name("0f400000"), "UTRA CLOSE UE TEST LOOP");
    assert_eq!(name("2701020304050f800000"), "CLOSE UE TEST LOOP");
    for ciphered in ["2701020304055f8400", "2701020304050fc3a1", "2701020304050f8277c1"] {
        assert_eq!(name(ciphered), "SECURITY PROTECTED NAS MESSAGE");
    }
}
