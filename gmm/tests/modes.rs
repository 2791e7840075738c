//! READY and STANDBY, the PMM modes and power saving mode.

mod common;

use common::*;
use nas_core::host::{Config, Domain, Mode, Nmo, RadioEvent, RadioRequest, Request, UsimData};
use nas_core::ie::GprsTimer;
use nas_timers::Timer::*;

/// 4.7.2.1.1, 4.7.2.2: with a READY timer of zero, the MS never leaves STANDBY.
#[test]
fn a_ready_timer_of_zero_does_not_run() {
    let mut ms = Ms::new(Mode::Ps);
    ms.camp(geran(1, Nmo::II)).plain(&format!("0802 01 49 44 {RAI} 1700 1805f4c0000001"));
    ms.wait(60).request(Request::DataPending);
    assert_eq!((ms.left(T3314), ms.left(T3312)), (None, Some(54 * 60)));
}

/// 4.1.1.1.1: a message that passed the check shows that integrity protection has started.
#[test]
fn one_protected_message_shuts_out_the_unprotected() {
    let mut ms = Ms::new(Mode::Ps);
    ms.camp(utran(1, Nmo::II)).forget();
    assert_eq!(ms.protected("0815 01").names(), ["IDENTITY RESPONSE"]);
    assert!(ms.forget().plain("0815 01").sent.is_empty());
}

/// 4.7.2.3.
#[test]
fn a_late_security_report_does_not_end_pmm_idle_mode() {
    let mut ms = Ms::attached(Mode::Ps, utran(1, Nmo::II));
    assert_eq!(ms.report(RadioEvent::SecurityStarted(Domain::Ps)).left(T3312), Some(54 * 60));
}

/// 4.7.2.9.
#[test]
fn it_does_not_fall_asleep_while_a_request_awaits_its_connection() {
    let mut config = Config::new();
    config.mode = Mode::Ps;
    config.power_saving.active_time = Some(GprsTimer::from_octet(0x05));
    let mut ms = Ms::with(config, &UsimData::new(IMSI));
    ms.camp(utran(1, Nmo::II)).protected(&format!("0802 01 49 44 {RAI} 1805f4c0000001 6a0105"));
    assert_eq!(ms.release().left(T3324), Some(10));
    ms.forget().request(Request::DataPending).wait(14);
    assert!(!ms.radio.contains(&RadioRequest::PowerSaving(true)));
}
