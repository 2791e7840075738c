//! The card's files, as scenarios set and check them.

use nas_sim::{ErrorKind, Simulation};

fn run(steps: &str) -> Result<(), nas_sim::Error> {
    Simulation::new().run(&steps.replace("; ", "\n"))
}

#[test]
fn a_pattern_fits_only_the_octets_that_it_allows() {
    let file = "usim ef-fplmn=321400ffffff";
    for fitting in ["321400ffffff", "\"32 1X 00 xxxxxx\"", "3214...", "321400ffffff...", "00|32..."]
    {
        run(&format!("{file}; check usim.ef-fplmn={fitting}")).unwrap();
    }
    for other in ["321401ffffff", "321400", "xxxxxxxxxxxxxx", "321400ffffffxx...", "absent"] {
        let error = run(&format!("{file}; check usim.ef-fplmn={other}")).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Failure, "{other}");
        assert!(error.to_string().contains("got 321400ffffff"), "{error}");
    }
    run("usim ef-fplmn=absent; check usim.ef-fplmn=absent usim.ef-fplmn!=xx...").unwrap();
}

/// The octets are those of TS 31.102 4.2.17 and 4.2.94.
#[test]
fn a_setting_changes_only_its_own_value() {
    run("usim ef-loci=0000000142f6180007ff00 ef-fplmn=321400ffffff322400ffffff ef-ad=01000802; \
         usim tmsi=TMSI-2; \
         check usim.ef-loci=0000000242f6180007ff00; \
         check usim.ef-fplmn=321400ffffff322400ffffff usim.ef-ad=01000802")
    .unwrap();
    run("usim ef-nasconfig=800101; usim use-t3245=yes; check usim.ef-nasconfig=800101850101")
        .unwrap();
}

#[test]
fn what_the_ue_wrote_outlasts_a_setting() {
    run("use switched-off; usim low-priority=yes; check usim.guti=GUTI-1").unwrap();
    run("use switched-off; usim guti=none; check usim.guti=none usim.ef-epsloci=ff...").unwrap();
}

#[test]
fn a_time_with_no_code_reaches_the_ue_exactly() {
    run("usim search-period=1s minimum-search-period=450s; use registered on G; \
         check higher-priority-search=450s")
    .unwrap();
    run("usim sm-retry-wait-time=45min; use registered-and-connected; user connect second; \
         expect PDN-CONNECTIVITY-REQUEST; send PDN-CONNECTIVITY-REJECT cause=8; \
         wait 45min; user connect second; expect PDN-CONNECTIVITY-REQUEST")
    .unwrap();
}

#[test]
fn a_bad_file_or_command_is_a_mistake_with_its_cause() {
    let long = format!("usim ef-fplmn={}", "ff".repeat(9000));
    let wide = format!("usim ef-acsgl={}", "ff".repeat(256));
    for (steps, cause) in [
        ("usim ef-fplm=00", "`ef-fplmn`"),
        ("usim ef-fplmn=32x4", "pairs of hexadecimal digits"),
        ("usim ef-fplmn=321400,322400", "EF FPLMN has no records"),
        ("usim ef-acsgl=ff,ffff", "one length"),
        (&wide, "1 to 255 octets"),
        (&long, "8192 octets"),
        ("usim pin=123", "4 to 8 digits"),
        ("usim without-services=0", "count from 1"),
        ("check usim.ef-fplmn=321", "`x` is any digit"),
        ("check usim.ef-fplmn=...", "`x` is any digit"),
        ("check usim.ef-fplmn=0x32", "no `0x`"),
        ("observe no usim update ef-fplm", "`ef-fplmn`"),
        ("usim pull", "needs `command`"),
        ("usim pull update ef-fplm", "`ef-fplmn`"),
        ("usim pull authenticate torn=1", "does not take"),
        ("usim pull update done torn=1", "does not take"),
    ] {
        let error = run(steps).unwrap_err();
        let text = error.to_string();
        assert_eq!(error.kind(), ErrorKind::Mistake, "{text}");
        assert!(text.contains("steps:1:") && text.contains(cause), "{text}");
    }
}
