//! From what the UE gives to the octets of files.

use crate::bench::*;

/// The lists of TS 31.121 10.1.3, less the entry that the UE adds there.
const CSGS_OF_246: &str = "A0 15 8003421680 8106 0202 0000005F 8106 0303 0000007F";
const CSGS_OF_244: &str = "A0 0D 8003421480 8106 0808 0000011F";

fn with_csg_records(length: usize, records: &[&str]) -> Bench {
    let mut file = Vec::new();
    for (index, record) in records.iter().enumerate() {
        file.extend(octets(record));
        file.resize((index + 1) * length, 0xff);
    }
    let mut bench = Bench::with(&[]);
    bench.uicc.set_records(File::Acsgl, length, &file).unwrap();
    assert_eq!(bench.open(), [Event::Read]);
    bench
}

#[test]
fn only_the_octets_that_changed_are_written() {
    let mut bench = Bench::opened(&[]);
    let mut eps = bench.data().eps.unwrap();
    assert_eq!(bench.write(UsimFile::Eps(eps)), []);
    assert_eq!(bench.uicc.writes(), 0);

    eps.guti = Some(Guti::new(plmn(246, 81), 1, 2, Tmsi::new(0x6643_6587)));
    assert_eq!(bench.write(UsimFile::Eps(eps)), []);
    assert_eq!(bench.commands.last().unwrap(), &octets("00 D6 00 0A 02 65 87"));
    assert_eq!(bench.uicc.writes(), 1);
}

#[test]
fn a_deleted_area_keeps_its_plmn_and_a_long_file_its_tail() {
    let mut bench = Bench::opened(&[
        (File::Loci, "32547698 421680 0001 AA 00 BB"),
        (File::PsLoci, "32547698 112233 421680 0001 05 00"),
    ]);
    let status = UpdateStatus::RoamingNotAllowed;
    bench.write(UsimFile::Cs(CsLocation { status, ..Default::default() }));
    bench.write(UsimFile::Gprs(GprsLocation { status, ..Default::default() }));
    bench.write(UsimFile::Eps(EpsLocation { status, ..Default::default() }));
    bench.assert_file(File::Loci, "FFFFFFFF 421680 FFFE AA 02 BB");
    bench.assert_file(File::PsLoci, "FFFFFFFF FFFFFF 421680 FFFE 05 02");
    bench.assert_file(File::EpsLoci, "FFFFFFFFFFFFFFFFFFFFFFFF 421680 FFFE 02");
}

#[test]
fn a_full_list_of_forbidden_plmns_loses_its_oldest() {
    let mut bench = Bench::opened(&[(File::Fplmn, "321400 FFFFFF 323400 324400")]);
    bench.write(UsimFile::ForbiddenPlmns(&[1, 3, 4].map(|mnc| plmn(234, mnc))));
    assert_eq!(bench.uicc.writes(), 0);
    bench.write(UsimFile::ForbiddenPlmns(&[1, 3, 4, 2].map(|mnc| plmn(234, mnc))));
    bench.assert_file(File::Fplmn, "321400 323400 324400 322400");
    // TS 31.102 4.2.16 prints this PLMN.
    let list = [plmn(234, 1), plmn(234, 3), plmn(234, 4), plmn(234, 2), Plmn::new(246, 81, 2)];
    bench.write(UsimFile::ForbiddenPlmns(&list));
    bench.assert_file(File::Fplmn, "323400 324400 322400 42F618");

    let too_long = UsimFile::ForbiddenPlmns(&[plmn(234, 1); 200]);
    assert_eq!(bench.card.write(&too_long), Err(Error::NoRoom));
}

#[test]
fn csgs_are_added_and_removed_as_31_121_prints() {
    let mut bench = with_csg_records(31, &[CSGS_OF_246, CSGS_OF_244]);
    assert_eq!(bench.data().allowed_csgs.unwrap(), [csg(246, 2), csg(246, 3), csg(244, 8)]);
    let second = format!("{CSGS_OF_244} {}", "FF".repeat(16));

    // 10.1.3.
    bench.write(UsimFile::AllowedCsgs(&[csg(246, 2), csg(246, 3), csg(244, 8), csg(246, 4)]));
    let first = "A0 1D 8003421680 8106 0202 0000005F 8106 0303 0000007F 8106 0000 0000009F";
    bench.assert_file(File::Acsgl, &format!("{first} {second}"));
    assert_eq!(bench.uicc.writes(), 1);

    // 10.1.2.
    bench.write(UsimFile::AllowedCsgs(&[csg(246, 2), csg(244, 8)]));
    let first = format!("A0 0D 8003421680 8106 0202 0000005F {}", "FF".repeat(16));
    bench.assert_file(File::Acsgl, &format!("{first} {second}"));
}

#[test]
fn a_csg_with_no_room_displaces_nothing() {
    let mut bench = with_csg_records(15, &[CSGS_OF_244, "B0 01 00"]);
    let events = bench.write(UsimFile::AllowedCsgs(&[csg(244, 8), csg(246, 2)]));
    assert_eq!(events, [Event::WriteFailed(File::Acsgl, Error::NoRoom)]);
    assert_eq!(bench.uicc.writes(), 0);
}

#[test]
fn a_long_csg_list_has_a_length_of_two_octets() {
    let mut bench = with_csg_records(255, &[""]);
    let list: Vec<_> = (0..16).map(|id| csg(246, id)).collect();
    assert_eq!(bench.write(UsimFile::AllowedCsgs(&list)), []);
    assert!(bench.uicc.file(File::Acsgl).unwrap().starts_with(&[0xa0, 0x81, 5 + 16 * 8]));
    bench.open();
    assert_eq!(bench.data().allowed_csgs.unwrap(), list);
}

#[test]
fn a_context_is_stored_and_marked_invalid() {
    let mut bench = Bench::opened(&[(File::EpsNsc, &"FF".repeat(56))]);
    let confirmed = [Event::EpsContextWritten(true)];
    for _ in 0..2 {
        assert_eq!(bench.write(UsimFile::EpsContext(Some(&CONTEXT))), confirmed);
        bench.assert_file(File::EpsNsc, &format!("{} FFFF", context_record()));
        assert_eq!(bench.uicc.writes(), 1);
    }
    assert_eq!(bench.write(UsimFile::EpsContext(None)), confirmed);
    bench.assert_file(File::EpsNsc, &"FF".repeat(56));
}

#[test]
fn a_context_that_is_not_written_is_not_confirmed() {
    let refused = [Event::EpsContextWritten(false)];
    let mut bench = Bench::opened(&[(File::EpsNsc, &context_record())]);
    bench.uicc.fail(Target::Update(File::EpsNsc), 0, Fault::Status(0x6581));
    assert_eq!(bench.write(UsimFile::EpsContext(None)), refused);
    // A card that was swapped unseen has no USIM selected.
    bench.uicc.reset();
    assert_eq!(bench.write(UsimFile::EpsContext(None)), refused);
}

#[test]
fn keys_go_to_the_files_of_their_domain_and_kind() {
    let (no_keys, no_kc) = (format!("07{}", "FF".repeat(32)), "FFFFFFFFFFFFFFFF 07");
    let mut bench = Bench::opened(&[
        (File::Keys, &no_keys),
        (File::KeysPs, &no_keys),
        (File::Kc, no_kc),
        (File::KcGprs, no_kc),
    ]);
    let umts = UsimKeys::umts(2, Key128::new([0x11; 16]), Key128::new([0x22; 16]));
    bench.write(UsimFile::Keys(Domain::Ps, Some(&umts)));
    bench.assert_file(File::KeysPs, &format!("02 {} {}", "11".repeat(16), "22".repeat(16)));
    // Kc is the four halves of CK and IK, added modulo 2.
    bench.assert_file(File::KcGprs, "0000000000000000 02");
    assert_eq!(bench.uicc.writes(), 2);

    bench.write(UsimFile::Keys(Domain::Cs, Some(&UsimKeys::gsm(3, Key64::new([0x33; 8])))));
    bench.assert_file(File::Keys, &no_keys);
    bench.assert_file(File::Kc, "3333333333333333 03");

    // Half a deletion must not leave a Kc that reads as a GSM challenge's.
    bench.uicc.fail(Target::AnyUpdate, 0, Fault::StopAfter);
    bench.write(UsimFile::Keys(Domain::Ps, None));
    bench.open();
    assert_eq!(bench.data().ps_keys, KeyFile::Valid(&umts));
    bench.write(UsimFile::Keys(Domain::Ps, None));
    bench.assert_file(File::KeysPs, &no_keys);
    bench.assert_file(File::KcGprs, no_kc);
}

#[test]
fn contents_that_come_during_a_write_replace_it() {
    for exchanges in 0..4 {
        let mut bench = Bench::opened(&[(File::Fplmn, &"FF".repeat(12))]);
        bench.card.write(&UsimFile::ForbiddenPlmns(&[plmn(234, 1), plmn(234, 2)])).unwrap();
        for _ in 0..exchanges {
            assert_eq!(bench.step(), None);
        }
        assert_eq!(bench.write(UsimFile::ForbiddenPlmns(&[plmn(234, 3)])), []);
        bench.assert_file(File::Fplmn, "323400 FFFFFF FFFFFF FFFFFF");
    }
}

#[test]
fn nothing_that_was_meant_for_one_card_reaches_the_next() {
    let mut bench = Bench::opened(&[(File::EpsNsc, &"FF".repeat(54))]);
    bench.card.write(&UsimFile::EpsContext(Some(&CONTEXT))).unwrap();
    bench.card.open();
    assert_eq!(bench.write(UsimFile::Eps(EpsLocation::default())), [Event::Read]);
    assert_eq!(bench.uicc.writes(), 0);
}
