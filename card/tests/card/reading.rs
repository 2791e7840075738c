//! From the octets of files to what the UE takes.

use nas_core::capacity::{FORBIDDEN_PLMNS, PREFERRED_PLMNS};

use crate::bench::*;

const UNUSED: Plmn = Plmn::from_octets([0xff; 3]);

#[test]
fn the_default_uicc_of_31_121() {
    let bench = Bench::opened(&[
        (File::Fplmn, "32 14 00 32 24 00 32 34 00 32 44 00 32 54 00 32 64 00"),
        (File::PlmnWact, "42 14 80 40 00 42 14 80 00 80 42 34 80 40 00"),
        (File::OplmnWact, "52 14 00 40 00 52 44 00 80 00"),
        (File::EpsNsc, &context_record()),
    ]);
    let data = bench.data();
    let home = plmn(246, 81);
    let on = |mcc, mnc, rat| PreferredPlmn { plmn: plmn(mcc, mnc), rats: Rats::only(rat) };

    assert_eq!(data.imsi, Imsi::new("2460813579").unwrap());
    assert_eq!((data.mnc_digits, data.test_usim), (3, false));
    let cs = CsLocation { tmsi: None, lai: Some(Lai::new(home, 1)), status: UpdateStatus::Updated };
    assert_eq!(data.cs, Some(cs));
    let eps = EpsLocation {
        guti: Some(Guti::new(home, 1, 2, Tmsi::new(0x6643_1122))),
        last_tai: Some(Tai::new(home, 1)),
        status: UpdateStatus::NotUpdated,
    };
    assert_eq!(data.eps, Some(eps));
    assert_eq!(data.forbidden_plmns.unwrap(), [1, 2, 3, 4, 5, 6].map(|mnc| plmn(234, mnc)));
    let user = [on(244, 81, Rat::Eutran), on(244, 81, Rat::Geran), on(244, 83, Rat::Eutran)];
    assert_eq!(data.user_plmns, user);
    assert_eq!(data.operator_plmns, [on(254, 1, Rat::Eutran), on(254, 4, Rat::Utran)]);
    assert_eq!(data.eps_context, KeyFile::Valid(&CONTEXT));
    assert_eq!(bench.commands.last().unwrap(), &octets("80 F2 01 0C"));
    assert_eq!(bench.uicc.writes(), 0);
}

#[test]
fn a_fresh_card_of_31_102_annex_e() {
    let bench = Bench::opened(&[
        (File::Loci, "FFFFFFFF 421680 0000 FF 01"),
        (File::PsLoci, "FFFFFFFF FFFFFF 421680 0000 FF 01"),
        (File::EpsLoci, "FFFFFFFFFFFFFFFFFFFFFFFF 421680 0000 01"),
        (File::EpsNsc, &"FF".repeat(54)),
        (File::Keys, &format!("07{}", "FF".repeat(32))),
        (File::Kc, "FFFFFFFFFFFFFFFF 07"),
    ]);
    let data = bench.data();
    assert_eq!(data.cs, Some(CsLocation::default()));
    assert_eq!(data.gprs, Some(GprsLocation::default()));
    assert_eq!(data.eps, Some(EpsLocation::default()));
    assert_eq!(data.eps_context, KeyFile::Invalid);
    assert_eq!((data.cs_keys, data.ps_keys), (KeyFile::Invalid, KeyFile::Absent));
}

#[test]
fn access_technologies_by_the_tables_of_4_2_5() {
    for (identifier, rats) in [
        ("4000", Some(Rats::only(Rat::Eutran))),
        ("5000", Some(Rats::NB_IOT)),
        ("6000", Some(Rats::WIDEBAND)),
        ("7000", Some(Rats::only(Rat::Eutran))),
        ("B000", Some(Rats::only(Rat::Utran))),
        ("0084", Some(Rats::only(Rat::Geran))),
        ("008C", Some(Rats::only(Rat::Geran))),
        ("C880", Some(Rats::ALL)),
        ("0000", Some(Rats::NONE)),
        // EC-GSM-IoT alone, and NG-RAN alone.
        ("0088", None),
        ("0800", None),
    ] {
        let bench = Bench::opened(&[(File::PlmnWact, &format!("FFFFFF0000 421480{identifier}"))]);
        assert_eq!(bench.data().user_plmns.first().map(|entry| entry.rats), rats, "{identifier}");
    }
}

#[test]
fn each_value_of_the_nas_configuration() {
    type Set = fn(&mut UsimData<'_>);
    let cases: [(&str, Set); 15] = [
        ("800101", |data| data.low_priority = true),
        ("800103", |_| {}),
        ("810101", |data| data.nmo_i_behaviour = true),
        ("820101", |data| data.attach_with_imsi = true),
        ("8301F0", |data| data.minimum_search_period = Duration::from_hours(4)),
        ("840101", |data| data.extended_access_barring = true),
        ("85810101", |data| data.use_t3245 = true),
        ("860101 870101", |data| data.dual_priority = true),
        ("880101", |data| data.fast_first_search = true),
        ("890101", |data| data.eutran_disabling_allowed = true),
        ("8A0122", |data| data.sm_retry_wait_time = Some(Duration::from_hours(2))),
        ("8A01E0", |data| data.sm_retry_wait_time = Some(Duration::from_millis(u64::MAX))),
        ("8B0101", |data| data.sm_retry_in_other_rat = false),
        ("8C020001 8D0101", |data| data.exception_data_allowed = true),
        ("8D01FE", |_| {}),
    ];
    let plain = Bench::opened(&[]);
    for (objects, set) in cases {
        let mut expected = plain.data();
        set(&mut expected);
        let bench = Bench::opened(&[(File::NasConfig, &format!("{objects} FFFF"))]);
        assert_eq!(bench.data(), expected, "{objects}");
    }
}

#[test]
fn only_type_approval_makes_a_test_usim() {
    for (mode, is_test) in [(0x80, true), (0x81, true), (0, false), (4, false), (0xff, false)] {
        let bench = Bench::opened(&[(File::Ad, &format!("{mode:02x} 0000"))]);
        assert_eq!((bench.data().test_usim, bench.data().mnc_digits), (is_test, 0), "{mode}");
    }
}

#[test]
fn each_way_to_mark_a_context_invalid() {
    let no_ksi = context_record().replace("80 01 01", "80 01 07");
    let no_key = format!("A0 14 800101 8100 820400000000 830400000001 840101 {}", "FF".repeat(32));
    for record in [no_ksi, no_key] {
        assert_eq!(Bench::opened(&[(File::EpsNsc, &record)]).data().eps_context, KeyFile::Invalid);
    }
}

#[test]
fn a_file_out_of_service_or_too_short_is_absent_and_is_not_written() {
    let mut bench = Bench::with(&[(File::Loci, "FFFFFFFF 421680"), (File::EpsNsc, "FFFF")]);
    assert_eq!(bench.open(), [Event::Read]);
    assert_eq!(bench.data().eps_context, KeyFile::Absent);
    bench.uicc.set_service(85, false);
    assert_eq!(bench.open(), [Event::Read]);
    assert_eq!((bench.data().cs, bench.data().eps), (None, None));

    bench.write(UsimFile::Cs(CsLocation::default()));
    assert!(bench.commands.is_empty());
    bench.write(UsimFile::Eps(EpsLocation::default()));
    assert!(bench.commands.is_empty());
}

#[test]
fn entries_after_unused_ones_are_found_in_a_long_file() {
    let file = format!("321400 {} 322400 FF", "FFFFFF".repeat(200));
    let bench = Bench::opened(&[(File::Fplmn, &file)]);
    let list = bench.data().forbidden_plmns.unwrap();
    assert_eq!(list[..3], [plmn(234, 1), plmn(234, 2), UNUSED]);
    assert_eq!(list.len(), FORBIDDEN_PLMNS + 1);
}

#[test]
fn a_list_that_is_too_long_shows_it() {
    let bench = Bench::opened(&[(File::OplmnWact, &"5214004000".repeat(PREFERRED_PLMNS + 50))]);
    assert_eq!(bench.data().operator_plmns.len(), PREFERRED_PLMNS + 1);
}

/// TS 31.102 4.2.16: new entries go at the end.
#[test]
fn of_too_many_forbidden_plmns_the_newest_are_kept() {
    let all: Vec<_> = (0..FORBIDDEN_PLMNS as u16 + 100).map(|mnc| plmn(234, mnc)).collect();
    let file: String = all.iter().map(|plmn| hex::encode(plmn.to_octets())).collect();
    let bench = Bench::opened(&[(File::Fplmn, &file)]);
    assert_eq!(bench.data().forbidden_plmns, Some(&all[99..]));
}

#[test]
fn the_usim_is_found_among_other_applications() {
    let mut bench = Bench::with(&[]);
    let isim = "61 09 4F 07 A0000000871004 FF";
    let usim = "61 0A 4F 08 A000000087100277";
    let records = octets(&format!("{isim} {} {usim}", "FF".repeat(12)));
    bench.uicc.set_records(File::Dir, 12, &records).unwrap();
    assert_eq!(bench.open(), [Event::Read]);
    assert!(bench.commands.contains(&octets("00 A4 04 04 08 A000000087100277 00")));

    bench.uicc.set_file(File::Dir, &octets(isim)).unwrap();
    assert_eq!(bench.open(), [Event::Failed(Error::NoUsim)]);
}

#[test]
fn a_card_needs_an_imsi() {
    let mut bench = Bench::with(&[(File::Imsi, "FFFFFFFFFFFFFFFFFF")]);
    assert_eq!(bench.open(), [Event::Failed(Error::NoImsi)]);
    bench.uicc.remove_file(File::Imsi);
    assert_eq!(bench.open(), [Event::Failed(Error::NoImsi)]);
}

#[test]
fn a_failure_at_any_command_gives_no_contents() {
    let files = [(File::EpsNsc, &*context_record())];
    let commands = Bench::opened(&files).commands.len() as u32;
    for (fault, error, spared) in [
        (Fault::StopBefore, Error::NoAnswer, 0),
        // The last command is the STATUS, whose status words do not matter.
        (Fault::Status(0x6f00), Error::Status(0x6f00), 1),
    ] {
        for after in 0..commands - spared {
            let mut bench = Bench::with(&files);
            bench.uicc.fail(Target::Any, after, fault);
            assert_eq!(bench.open(), [Event::Failed(error)], "after {after}");
            assert_eq!(bench.contents.data(), None);
        }
    }
}

#[test]
fn reading_needs_the_contents() {
    let mut bench = Bench::with(&[]);
    bench.card.open();
    let mut events = Vec::new();
    while let Some(command) = bench.card.command() {
        events.extend(bench.card.respond(bench.uicc.exchange(command), None));
    }
    assert_eq!(events, [Event::Failed(Error::NoContents)]);
}

#[test]
fn a_refresh_reads_again_and_writes_only_to_the_same_imsi() {
    let mut bench = Bench::opened(&[(File::Fplmn, "FFFFFF FFFFFF FFFFFF FFFFFF")]);
    bench.uicc.set_file(File::Ehplmn, &octets("FFFFFF 421480")).unwrap();
    bench.card.refresh().unwrap();
    assert_eq!(bench.card.refresh(), Err(Error::NotNow));
    assert_eq!(bench.write(UsimFile::ForbiddenPlmns(&[plmn(234, 1)])), [Event::Read]);
    assert_eq!(bench.data().equivalent_home_plmns, [plmn(244, 81)]);
    assert_eq!(bench.data().forbidden_plmns.unwrap()[0], plmn(234, 1));

    bench.uicc.set_file(File::Imsi, &octets("08 29 64 80 11 11 11 11 11")).unwrap();
    bench.card.refresh().unwrap();
    assert_eq!(bench.write(UsimFile::ForbiddenPlmns(&[])), [Event::Read]);
    bench.assert_file(File::Fplmn, "321400 FFFFFF FFFFFF FFFFFF");
    assert!(!bench.card.has_work());
}

#[test]
fn a_filled_software_card_reads_back_by_either_protocol() {
    let (umts, gsm) = (
        UsimKeys::umts(2, Key128::new([1; 16]), Key128::new([2; 16])),
        UsimKeys::gsm(3, Key64::new([3; 8])),
    );
    let plmns = [plmn(234, 1), plmn(234, 2), plmn(234, 3), UNUSED];
    let preferred = [Rats::NB_IOT, Rats::ALL].map(|rats| PreferredPlmn { plmn: plmns[0], rats });
    let csgs = [csg(246, 2), csg(244, 8)];
    let mut data = UsimData::new(Imsi::new("001010123456789").unwrap());
    data.mnc_digits = 2;
    data.test_usim = true;
    data.access_classes = AccessClasses::NONE.with(3).with(15);
    data.low_priority = true;
    data.home_before_registered = true;
    data.search_period_octet = Some(5);
    data.sm_retry_wait_time = Some(Duration::from_mins(3));
    data.equivalent_home_plmns = &plmns[..2];
    data.forbidden_plmns = Some(&plmns);
    data.user_plmns = &preferred[..1];
    data.operator_plmns = &preferred;
    data.allowed_csgs = Some(&csgs);
    data.operator_csgs = &csgs[1..];
    data.eps_context = KeyFile::Valid(&CONTEXT);
    data.cs_keys = KeyFile::Valid(&umts);
    data.ps_keys = KeyFile::Valid(&gsm);
    for uses_t0 in [true, false] {
        let mut bench = Bench::with(&[]);
        bench.uicc.fill(&data).unwrap();
        bench.uicc.set_t0(uses_t0);
        assert_eq!(bench.open(), [Event::Read]);
        assert_eq!(bench.data(), data);
        bench.assert_file(File::Acc, "80 08");
        bench.contents.clear();
        assert_eq!(bench.contents, Contents::new());
    }
}
