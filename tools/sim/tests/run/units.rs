//! Values in units are coded for the UE's cell, and shown in the same units.

use nas_sim::tool::Driver;

use crate::language::{after, assert_failures};

/// The octets are from TS 24.008 table 10.5.5.32.
#[test]
fn edrx_is_coded_for_the_mode_of_the_cell() {
    for (cell, times, octet) in [
        ("eutran", "81.92s,ptw:5.12s", "0x35"),
        ("eutran coverage=narrowband", "81.92s,ptw:5.12s", "0x15"),
        ("utran", "81.92s,ptw:5s", "0x53"),
        ("geran", "97.92s", "0x06"),
    ] {
        let attaching = after(&format!(
            "ue extended-drx={times}
             cell A {cell} serving
             power on
             expect ATTACH-REQUEST extended-drx={octet} extended-drx={times}"
        ));
        let accept =
            if cell.starts_with("eutran") { "accept-attach" } else { "gprs-accept-attach" };
        let steps = format!(
            "use {accept} extended-drx={times}
             check extended-drx={octet} extended-drx={times}"
        );
        attaching.clone().run(&steps).unwrap();
    }
    after(
        "cell A utran\nuse gprs-registered\nuser power-saving extended-drx=81.92s
         expect ROUTING-AREA-UPDATE-REQUEST extended-drx=0x03",
    );
    after("ue extended-drx=81.92s,iu\nuse attaching extended-drx=0x03");
}

#[test]
fn failures_and_ladders_show_the_units() {
    let mut granted = after(
        "ue extended-drx=81.92s active-time=1min periodic-update=4h
         use attaching
         use secure
         send ATTACH-ACCEPT extended-drx=40.96s,ptw:5.12s t3324=20s t3412-extended=2h
         expect ATTACH-COMPLETE",
    );
    #[rustfmt::skip]
    assert_failures(&granted, &[
        ("last ATTACH-REQUEST extended-drx=40.96s", "expected 40.96s, got 81.92s,ptw:1.28s"),
        ("check extended-drx=81.92s", "expected 81.92s, got 40.96s,ptw:5.12s"),
        ("check extended-drx=40.96s,ptw:2.56s", "got 40.96s,ptw:5.12s"),
        ("check extended-drx=0x03", "got 40.96s,ptw:5.12s"),
        ("check extended-drx=none", "got 40.96s,ptw:5.12s"),
        ("check active-time=1min", "expected 1min, got 20s"),
        ("check periodic-update=4h", "expected 4h, got 2h"),
        ("observe extended-drx 5.12s", "40.96s,ptw:5.12s`"),
        ("observe extended-drx 40.96s,ptw:2.56s", "40.96s,ptw:5.12s`"),
        ("send TRACKING-AREA-UPDATE-ACCEPT extended-drx=5242.88s", "the most is 2621.44s"),
    ]);
    granted.run("observe extended-drx 40.96s,ptw:5.12s").unwrap();
    let ladder = granted.ladder();
    assert!(ladder.contains("(extended-drx 81.92s, plain"), "{ladder}");

    let mut active = after(
        "cell A utran
         use gprs-registered-and-connected
         user connect iot
         expect ACTIVATE-PDP-CONTEXT-REQUEST
         send ACTIVATE-PDP-CONTEXT-ACCEPT negotiated-qos=transfer-delay:200ms",
    );
    active.run("check bearer-5.qos=transfer-delay:200ms bearer-5.qos=transfer-delay:16").unwrap();
    let allocating = after(
        "cell A utran
         use pdp-context
         user allocate-bearer 5 qos=transfer-delay:1s tft=create,1;both;10;protocol:17",
    );
    let step = "expect ACTIVATE-SECONDARY-PDP-CONTEXT-REQUEST requested-qos.transfer-delay=200ms";
    assert_failures(&allocating, &[(step, "expected 200ms, got 1000ms")]);
}

#[test]
fn drive_takes_edrx_as_its_octet_or_as_times() {
    let outcome = |value: &str| {
        Driver::default().answer(&format!(r#"{{"cmd":"config","extended_drx":{value}}}"#))
    };
    assert_eq!(outcome("37"), outcome(r#""81.92s""#));
    assert!(!outcome("37").contains("error"));
    assert!(outcome(r#""80s""#).contains("the nearest are 61.44s and 81.92s"));
}

/// TS 24.008 10.5.7.3 counts in steps of 2 s up to a minute, and 10.5.7.4a in 10 min up to 5 hours.
#[test]
fn a_wish_with_no_code_is_rounded_up() {
    let steps =
        "ue active-time=45s periodic-update=45min\nuse attaching t3324=46s t3412-extended=50min";
    nas_sim::Simulation::new().run(steps).unwrap();
}
