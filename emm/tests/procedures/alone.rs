//! What EMM must get right by itself, where in a whole UE another machine would cover for it.

use nas_core::host::*;
use nas_core::ie::{GprsTimer, GprsTimer3};
use nas_core::machine::{Need, Signal};
use nas_emm::{Event, State};

use crate::rig::{Rig, cell};

/// TS 24.301 5.5.3.2.2: the EPS bearer context status has the default bearer of the attach.
#[test]
fn the_attach_activates_the_default_bearer() {
    let mut rig = Rig::registered(Config::new());
    rig.release();
    rig.radio(RadioEvent::Camped(cell("002-101:3")));
    assert!(rig.sent.concat().contains("57022000"), "{:?}", rig.sent);
}

#[test]
fn an_emergency_that_waited_for_a_detach_hears_that_no_cell_is_left() {
    let mut rig = Rig::registered(Config::new());
    rig.event(Event::Request(Request::Detach));
    let mut need = Need::default();
    need.emergency = true;
    rig.event(Event::Signal(Signal::ConnectionWanted(need)));
    rig.radio(RadioEvent::NoCell);
    rig.release();
    assert!(rig.signals.contains(&Signal::ConnectionRefused(Reason::NoCell)), "{:?}", rig.signals);
}

/// TS 24.301 6.4.4.6: the local detach ends an EMM context, and an attach has none yet.
#[test]
fn the_loss_of_the_last_bearer_does_not_abort_an_attach() {
    let mut rig = Rig::new(Config::new());
    rig.switch_on();
    rig.event(Event::Signal(Signal::NoBearerLeft));
    assert!(!rig.signals.contains(&Signal::AttachAborted), "{:?}", rig.signals);
    assert_eq!(rig.take_types(), ["0741"]);
}

/// TS 24.301 5.5.2.2.2.
#[test]
fn a_local_detach_from_eps_asks_for_2g_or_3g_in_the_same_step() {
    let mut config = Config::new();
    config.mode = Mode::CsPs;
    let mut rig = Rig::registered(config);
    rig.release();
    rig.radio(RadioEvent::NoCell);
    rig.signals.clear();
    rig.event(Event::Request(Request::DetachFrom(Domain::Ps)));
    assert!(rig.signals.contains(&Signal::SelectGsmUmts), "{:?}", rig.signals);
}

/// TS 24.008 table 10.5.163a, note 2.
#[test]
fn the_request_has_no_deactivated_t3412_extended_value() {
    for (octet, is_sent) in [(0x21, true), (0xe0, false)] {
        let mut config = Config::new();
        config.power_saving.active_time = Some(GprsTimer::from_octet(0x21));
        config.power_saving.periodic_update = Some(GprsTimer3::from_octet(octet));
        let mut rig = Rig::new(config);
        rig.switch_on();
        assert_eq!(rig.sent.concat().contains("6a01215e01"), is_sent, "{:?}", rig.sent);
    }
}

#[test]
fn a_state_prints_as_its_name() {
    assert_eq!(State::RegisteredInitiated.to_string(), "EMM-REGISTERED-INITIATED");
    assert_eq!(format!("{:>10}", State::Null), "  EMM-NULL");
}
