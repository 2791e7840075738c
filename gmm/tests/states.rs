//! What GMM does with no cell of its own, and how states are named and traced.

mod common;

use common::*;
use nas_core::host::{Cell, Config, Mode, Nmo, RadioEvent, Rat, Rats, Reason, UsimData};
use nas_core::machine::{Need, Signal};
use nas_gmm::{Event, Standalone, State};

/// 4.2.4.1.1.
#[test]
fn after_switch_on_it_searches_if_it_has_a_usim() {
    let mut ms = Ms::new(Mode::Ps);
    assert_eq!(ms.state(), "GMM-DEREGISTERED.PLMN-SEARCH");

    ms.inner = Standalone::new(Config::new());
    assert_eq!(ms.event(Event::PowerOn).state(), "GMM-DEREGISTERED.NO-IMSI");
}

#[test]
fn before_any_cell_an_ms_without_lte_is_refused_by_gmm() {
    let mut config = Config::new();
    config.rats = Rats::only(Rat::Utran);
    let mut ms = Ms::with(config, &UsimData::new(IMSI));
    ms.forget().event(Event::Signal(Signal::ConnectionWanted(Need::default())));
    assert!(ms.signals.contains(&Signal::ConnectionRefused(Reason::NoCell)), "{:?}", ms.signals);
}

#[test]
fn on_an_lte_cell_a_connection_is_left_to_emm() {
    let mut ms = Ms::attached(Mode::Ps, utran(1, Nmo::II));
    ms.camp(Cell::eutran("002-01:1".parse().unwrap()));
    ms.forget().event(Event::Signal(Signal::ConnectionWanted(Need::default())));
    assert!(!ms.signals.iter().any(is_answer), "{:?}", ms.signals);
    assert_eq!(ms.names(), [""; 0]);
}

#[test]
fn a_state_is_displayed_by_its_name() {
    assert_eq!(format!("{:10}|", State::Null), "GMM-NULL  |");
}

#[cfg(feature = "trace")]
#[test]
fn a_state_is_traced_when_it_is_entered_and_not_again() {
    use nas_core::host::Trace;
    use nas_gmm::{Action, transition};

    let entered = |ms: &Ms, event| {
        let (_, actions) = transition(ms.inner.clone(), ms.now, event);
        let name = |action| match action {
            Action::Trace(Trace::Entered(name, _)) => Some(name),
            _ => None,
        };
        actions.iter().filter_map(name).collect::<Vec<_>>()
    };
    let ms = Ms::attached(Mode::Ps, utran(1, Nmo::II));
    assert_eq!(
        entered(&ms, Event::Radio(&RadioEvent::NoCell)),
        ["GMM-REGISTERED.NO-CELL-AVAILABLE"]
    );
    assert!(entered(&ms, Event::Wake).is_empty());
}
