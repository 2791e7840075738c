//! What the simulated radio layer does with redirections, EAB and shared cells.

use crate::language::{after, assert_failures};
use crate::spelling::assert_refused;

#[test]
fn a_redirection_lasts_until_a_level_changes() {
    let mut simulation = after(
        "cells M=suitable
         use registered-and-connected on A
         release redirect=M
         wait 1h
         cell M att=no
         check cell=M",
    );
    simulation.run("cells M=-92\ncheck cell=A").unwrap();
    assert_failures(&simulation, &[("release redirect=M", "no connection to release")]);
    assert_refused(&[
        ("release redirect=Z", "unknown cell `Z`"),
        ("release cs redirect=A", "both domains"),
    ]);
}

#[test]
fn a_redirection_to_a_cell_that_is_off_falls_to_its_technology_and_then_to_any() {
    let connected = after("cell U utran\ncell V utran\nuse registered-and-connected on A");
    for (levels, cell) in [("U=off", "A"), ("V=suitable", "V"), ("U=-100 V=suitable", "U")] {
        let steps = format!("cells {levels}\nrelease redirect=U\ncheck cell={cell}");
        connected.clone().run(&steps).unwrap();
    }
}

#[test]
fn a_request_made_at_the_release_does_not_follow_to_another_technology() {
    after(
        "cell U utran suitable
         use registered-and-connected on A
         release load-balancing redirect=U
         expect ROUTING-AREA-UPDATE-REQUEST on U
         silence 5s",
    );
}

#[test]
fn eab_bars_only_the_ues_of_its_category() {
    let (home, equivalent, first_choice, other) = ("001-01", "001-03", "002-101", "002-102");
    for (category, barred) in [
        ("a", &[home, equivalent, first_choice, other][..]),
        ("b", &[first_choice, other]),
        ("c", &[other]),
    ] {
        for plmn in [home, equivalent, first_choice, other] {
            let verdict = if barred.contains(&plmn) { "refused" } else { "granted" };
            after(&format!(
                "usim extended-access-barring=yes equivalent-home-plmns={home},{equivalent}
                     operator-plmns=003-101,{first_choice},{other}
                 cell A eutran serving plmn={plmn} eab=0..9 eab-category={category}
                 power on
                 observe establishment {verdict}"
            ));
        }
    }
    assert_refused(&[("cell A eab=9..11", "only access classes 0 to 9")]);
}

#[test]
fn a_handover_to_a_shared_cell_keeps_the_plmn() {
    after(
        "cell S eutran suitable tac=5 plmns=001-02,001-01:6
         use registered-and-connected on A
         handover S
         expect TRACKING-AREA-UPDATE-REQUEST on S
         use authentication
         send TRACKING-AREA-UPDATE-ACCEPT
         check last-tai=001-01:6",
    );
    assert_refused(&[
        ("cell A plmns=001-01,001-01:2", "each PLMN once"),
        ("cell A plmns=none", "1 to 6 PLMNs"),
        ("cell A plmns=001-01,001-02,001-03,001-04,001-05,001-06,001-07", "1 to 6 PLMNs"),
    ]);
}

#[test]
fn a_message_goes_to_a_ue_that_is_off_on_its_last_cell() {
    for off in ["use switch-off", "power cut"] {
        let ladder = after(&format!("use registered\n{off}\nsend IDENTITY-REQUEST")).ladder();
        let (_, end) = ladder.split_once("the UE is switched off").expect(&ladder);
        assert!(end.contains("UE <-- IDENTITY REQUEST"), "{ladder}");
    }
    let never_on = after("cells A=serving");
    assert_failures(&never_on, &[("send IDENTITY-REQUEST", "has not been on any cell")]);
}
