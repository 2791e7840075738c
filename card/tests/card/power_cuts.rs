//! The power is cut, or the card pulled, at any command of a write.

use proptest::prelude::*;
use proptest::sample::subsequence;
use proptest::test_runner::RngSeed;

use crate::bench::*;

fn faults() -> impl Strategy<Value = Fault> {
    prop_oneof![Just(Fault::StopBefore), Just(Fault::StopAfter), Just(Fault::Status(0x6581))]
}

fn forbidden(bench: &Bench) -> Vec<Plmn> {
    let entries = bench.data().forbidden_plmns.unwrap().iter();
    entries.copied().filter(|plmn| plmn.is_decimal()).collect()
}

fn some_csgs() -> impl Strategy<Value = Vec<Csg>> {
    let all: Vec<_> = (0..12).map(|id| csg(244 + id % 3, id.into())).collect();
    subsequence(all, 0..=8).prop_shuffle()
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::with_cases(200)
    })]

    /// The file may take several commands, with its entries anywhere in it.
    #[test]
    fn no_forbidden_plmn_is_lost(
        places in subsequence((0..200u16).collect::<Vec<_>>(), 0..30),
        removed in 0..30usize,
        after in 0..9u32,
        fault in faults(),
    ) {
        let mut file = [[0xff; 3]; 200];
        for &place in &places {
            file[usize::from(place)] = plmn(234, place).to_octets();
        }
        let mut bench = Bench::opened(&[(File::Fplmn, &hex::encode(file.as_flattened()))]);
        let mut kept = forbidden(&bench);
        prop_assert_eq!(kept.len(), places.len());
        if removed < kept.len() {
            kept.remove(removed);
        }
        let wanted = [&kept[..], &[plmn(235, 1)]].concat();

        bench.uicc.fail(Target::Any, after, fault);
        let events = bench.write(UsimFile::ForbiddenPlmns(&wanted));
        bench.uicc.clear_fault();
        prop_assert_eq!(bench.open(), [Event::Read]);
        let found = forbidden(&bench);
        prop_assert!(kept.iter().all(|plmn| found.contains(plmn)));
        prop_assert!(!events.is_empty() || found == wanted);
    }

    #[test]
    fn no_csg_is_lost(
        old in some_csgs(),
        wanted in some_csgs(),
        length in 15..50usize,
        after in 0..24u32,
        fault in faults(),
    ) {
        let mut bench = Bench::with(&[]);
        bench.uicc.set_records(File::Acsgl, length, &vec![0xff; 8 * length]).unwrap();
        bench.open();
        prop_assert_eq!(bench.write(UsimFile::AllowedCsgs(&old)), []);

        bench.uicc.fail(Target::Any, after, fault);
        let events = bench.write(UsimFile::AllowedCsgs(&wanted));
        bench.uicc.clear_fault();
        prop_assert_eq!(bench.open(), [Event::Read]);
        let found = bench.data().allowed_csgs.unwrap();
        for csg in old.iter().chain(&wanted).chain(found) {
            let (was, should_be) = (old.contains(csg), wanted.contains(csg));
            if events.is_empty() || was == should_be {
                prop_assert_eq!(found.contains(csg), should_be);
            }
        }
    }

    /// A UE uses the card's context once the card confirms that its copy is invalid, and stores it
    /// at switch-off. A write may also stop at any octet.
    #[test]
    fn a_context_that_was_in_use_is_never_valid_on_the_card(
        cuts in prop::collection::vec(
            (0..12u32, prop_oneof![faults(), (0..=54u8).prop_map(Fault::Torn)]),
            1..8,
        ),
    ) {
        // Another device has marked the context invalid, and left its key and COUNT.
        let marked = context_record().replace("80 01 01", "80 01 07");
        let mut bench = Bench::opened(&[(File::EpsNsc, &marked)]);
        let mut context = CONTEXT;
        for (after, fault) in cuts {
            bench.uicc.fail(Target::Any, after, fault);
            let is_valid = matches!(bench.data().eps_context, KeyFile::Valid(_));
            let confirmed = [Event::EpsContextWritten(true)];
            let mut is_stored = false;
            if !is_valid || bench.write(UsimFile::EpsContext(None)) == confirmed {
                context.uplink_count += 1;
                is_stored = bench.write(UsimFile::EpsContext(Some(&context))) == confirmed;
            }
            bench.uicc.clear_fault();
            prop_assert_eq!(bench.open(), [Event::Read]);
            match bench.data().eps_context {
                KeyFile::Valid(found) => prop_assert_eq!(found, &context),
                _ => prop_assert!(!is_stored),
            }
        }
    }
}
