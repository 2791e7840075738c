//! The states that last only while the lower layers search, and how states are named and traced.

mod common;

use common::*;
use nas_core::host::{Cell, Config, Mode, Nmo, RadioEvent, Rat, Rats, Reason, UsimData};
use nas_core::machine::{Need, Signal};
use nas_core::registration::Tin;
use nas_gmm::{Event, Standalone, State};
use nas_timers::Timer::*;

/// 4.2.4.1.1.
#[test]
fn after_switch_on_it_searches_if_it_has_a_usim() {
    let mut ms = Ms::new(Mode::Ps);
    assert_eq!(ms.state(), "GMM-DEREGISTERED.PLMN-SEARCH");

    ms.inner = Standalone::new(Config::new());
    assert_eq!(ms.event(Event::PowerOn).state(), "GMM-DEREGISTERED.NO-IMSI");
}

/// Attached, with the cell lost and network selection looking for another.
fn searching() -> Ms {
    let mut ms = Ms::attached(Mode::Ps, utran(1, Nmo::II));
    ms.inner.registration.searching = true;
    ms.report(RadioEvent::NoCell);
    ms
}

/// 4.1.3.1.3.9.
#[test]
fn an_attached_ms_searches_until_it_is_clear_that_there_is_no_cell() {
    let mut ms = searching();
    assert_eq!(ms.state(), "GMM-REGISTERED.PLMN-SEARCH");
    ms.inner.registration.searching = false;
    assert_eq!(ms.event(Event::Wake).state(), "GMM-REGISTERED.NO-CELL-AVAILABLE");
}

/// 4.7.2.2.
#[test]
fn with_isr_t3312_expiring_during_a_search_starts_t3323() {
    let mut ms = searching();
    ms.inner.registration.tin = Some(Tin::RatRelated);
    assert_eq!(ms.wait(54 * 60).left(T3323), Some(54 * 60));
}

#[test]
fn before_any_cell_an_ms_without_lte_is_refused_by_gmm() {
    let mut config = Config::new();
    config.rats = Rats::only(Rat::Utran);
    let mut ms = Ms::with(config, &UsimData::new(IMSI));
    ms.forget().event(Event::Signal(Signal::ConnectionWanted(Need::default())));
    assert_eq!(ms.signals, [Signal::ConnectionRefused(Reason::NoCell)]);
}

#[test]
fn on_an_lte_cell_a_connection_is_left_to_emm() {
    let mut ms = Ms::attached(Mode::Ps, utran(1, Nmo::II));
    ms.camp(Cell::eutran("002-01:1".parse().unwrap()));
    ms.forget().event(Event::Signal(Signal::ConnectionWanted(Need::default())));
    assert_eq!(ms.signals, []);
}

/// TS 24.301 5.1.4.
#[test]
fn the_context_ends_with_the_shared_registration() {
    let mut ms = Ms::attached(Mode::Ps, utran(1, Nmo::II));
    assert!(ms.inner.machine().state().is_attached());
    ms.inner.registration.ps_domain.attached = false;
    assert_eq!(ms.event(Event::Wake).left(T3312), None);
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
