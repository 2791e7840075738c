//! The full build and `iot` open each other's records, or refuse them as `docs/sleep.md` and
//! `docs/stored-state.md` say.
//!
//! `other_builds.txt` has what each of the two first wrote. A run is repeatable, so the network that this
//! build has met holds the keys that are in the other's records.

use nas_sim::Simulation;
use nas_sim::tool::is_built;
use nas_sim::ue_nas::SleepError;

const RECORDS: &str = include_str!("other_builds.txt");

/// With no files on the card, the records have it all. With the same algorithms, both builds
/// declare the same capabilities.
const DEVICE: &str = "usim files=no\nue rats=eutran eea=0,2 eia=2\n";

/// Runs `before`, and then puts in the records that the other build had by then. Gives `None` in a
/// build that is neither of the two.
fn with_records_of_the_other(case: &str, before: &str) -> Option<Simulation> {
    let (own, other) = match () {
        () if cfg!(feature = "gsm-umts") => ("full", "iot"),
        () if !is_built("csg") && !is_built("zuc") => ("iot", "full"),
        () => return None,
    };
    let mut simulation = Simulation::new();
    simulation.run(&format!("{DEVICE}{before}")).unwrap();
    let written: Vec<_> = simulation.records_mut().map(hex::encode).collect();
    let on_file =
        |build| RECORDS.lines().find_map(|line| line.strip_prefix(&format!("{case} {build} ")));
    assert!(on_file(own).is_some(), "this build writes\n{case} {own} {}\n", written.join(" "));
    let others = on_file(other).unwrap();
    for (record, octets) in simulation.records_mut().zip(others.split(' ')) {
        *record = hex::decode(octets).unwrap();
    }
    Some(simulation)
}

fn both_go_on(case: &str, before: &str, after: &str) {
    if let Some(mut simulation) = with_records_of_the_other(case, before) {
        simulation.run(after).unwrap_or_else(|why| panic!("{why}\n{}", simulation.ladder()));
    }
}

/// `before` leaves the UE idle, with a feature in use if it is built.
fn only_the_full_build_resumes(case: &str, before: &str) {
    let before = format!("{before}\npower suspend");
    let Some(mut simulation) = with_records_of_the_other(case, &before) else { return };
    simulation.run("power resume").unwrap();
    if cfg!(feature = "gsm-umts") {
        simulation.run("check bearers=5").unwrap();
    } else {
        let ladder = simulation.ladder();
        assert!(ladder.contains(&format!("no resume: {}", SleepError::Mismatch)), "{ladder}");
        simulation
            .run("expect ATTACH-REQUEST eps-mobile-identity=GUTI-1\nuse accept-attach")
            .unwrap();
    }
}

#[test]
fn a_sleeping_ue_goes_on_with_its_bearer_keys_and_timers() {
    both_go_on(
        "asleep",
        "use registered t3412=54min\npower suspend",
        "power resume
         check emm=REGISTERED.NORMAL-SERVICE guti=GUTI-1 bearers=5 bearer-5.apn=internet T3412=54min
         silence
         user data
         expect SERVICE-REQUEST count=2",
    );
}

/// TS 24.301 5.5.3.3.2.
#[test]
fn the_network_hears_that_the_ue_wants_other_circuit_services() {
    both_go_on(
        "combined",
        "ue mode=cs-ps\nuse registered\npower suspend",
        "power resume
         check tmsi=TMSI-1 lai=LAI-1
         use update-request on A mode=cs-ps",
    );
}

#[test]
fn a_sleep_record_that_uses_what_the_build_lacks_is_refused() {
    only_the_full_build_resumes(
        "dedicated-bearers",
        "use registered-and-connected
         if built dedicated-bearers
             use dedicated-bearer
         end
         release",
    );
}

#[test]
fn so_is_one_whose_gateway_holds_data_back() {
    only_the_full_build_resumes(
        "data-off",
        "if built data-off
             ue data-off=yes
         end
         use registered containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST pco=ps-data-off",
    );
}

/// In another PLMN the choice lasts beyond the update (TS 23.122 4.4.3.1.3.3).
const IN_A_GROUP: &str = "
    use registered
    if built csg
        cell B plmn=001-02 csg=2 level=-70
        user select-csg csg=2 plmn=001-02
        expect TRACKING-AREA-UPDATE-REQUEST on B
        send TRACKING-AREA-UPDATE-ACCEPT
        release
        check csgs=001-02:2
    end";

#[test]
fn so_is_one_with_a_group_that_the_user_has_chosen() {
    only_the_full_build_resumes("chosen-csg", IN_A_GROUP);
}

const WITH_ZUC: &str = "
    let algorithms=eea2,eia2
    if built zuc
        ue eea=default eia=default
        let algorithms=eea3,eia3
    end
    use attaching
    use secure algorithms=$algorithms
    send ATTACH-ACCEPT
    expect ATTACH-COMPLETE
    release";

#[test]
fn so_is_one_with_keys_for_another_algorithm() {
    only_the_full_build_resumes("zuc", WITH_ZUC);
}

#[test]
fn a_stored_record_keeps_the_identities_and_the_keys() {
    both_go_on(
        "off",
        "ue mode=cs-ps\nuse switched-off\npower cut",
        "power on
         observe no notice
         use attach-request mode=cs-ps id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1",
    );
}

#[test]
fn stored_keys_for_another_algorithm_cost_an_authentication() {
    both_go_on(
        "off-with-zuc",
        &format!("{WITH_ZUC}\nuse switch-off\npower cut"),
        "power on
         if built zuc
             check guti=GUTI-1
         else
             expect ATTACH-REQUEST header=plain ksi=none eps-mobile-identity=GUTI-1
             use accept-attach
         end",
    );
}

#[test]
fn the_host_is_told_of_stored_groups_that_the_build_cannot_hold() {
    both_go_on(
        "off-with-csg",
        &format!("{IN_A_GROUP}\nuse switch-off\npower cut"),
        "power on
         if built csg
             observe no notice
         else
             observe notice list-too-long allowed-csgs
         end
         check guti=GUTI-1 csgs=none",
    );
}
