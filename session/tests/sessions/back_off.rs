//! What each reject holds back, where and for how long.

use nas_core::host::*;
use nas_core::ie::PdnType;
use nas_core::machine::{Check, Signal, System};
use nas_session::Event;
use nas_timers::Timer;

use crate::bench::*;

const MINUTE: &str = "3701a1";
const ZERO: &str = "3701a0";
const DEACTIVATED: &str = "3701e0";

#[derive(Clone, Copy, Debug, PartialEq)]
enum Ask {
    Connect,
    Allocate,
    Modify,
}

const ALL: &[Ask] = &[Ask::Connect, Ask::Allocate, Ask::Modify];
const CONNECT: &[Ask] = &[Ask::Connect];
const RESOURCES: &[Ask] = &[Ask::Allocate, Ask::Modify];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Held {
    Not,
    For(Timer, u32),
    UntilSwitchOff(Timer),
}

/// The requests, the causes, the reject's other IEs, and what becomes of the same request.
/// TS 24.301 6.5.1.4, 6.5.3.4 and 6.5.4.4; TS 24.008 6.1.3.1.3, 6.1.3.2.2 and 6.1.3.3.3.
const ROWS: &[(&[Ask], &[u8], &str, Held)] = &[
    (ALL, &[26], MINUTE, Held::For(Timer::T3396, 60)),
    (ALL, &[26], DEACTIVATED, Held::UntilSwitchOff(Timer::T3396)),
    (ALL, &[26], ZERO, Held::Not),
    (ALL, &[26], "", Held::Not),
    (ALL, &[8, 27, 29, 30, 31, 32, 33, 34, 38, 111, 200], MINUTE, Held::For(Timer::BackOff, 60)),
    (ALL, &[8, 27, 31, 32, 33], DEACTIVATED, Held::UntilSwitchOff(Timer::BackOff)),
    (ALL, &[8, 27, 31, 32, 33], ZERO, Held::Not),
    (ALL, &[32, 33], "", Held::For(Timer::BackOff, 720)),
    (CONNECT, &[8, 27], "", Held::For(Timer::BackOff, 720)),
    (RESOURCES, &[8, 27, 50, 66], "", Held::Not),
    (ALL, &[28, 29, 30, 31, 34, 35, 38, 111, 112, 113, 200], "", Held::Not),
    (CONNECT, &[50, 51, 57, 58], "", Held::UntilSwitchOff(Timer::BackOff)),
    (CONNECT, &[50, 51, 57, 58], MINUTE, Held::UntilSwitchOff(Timer::BackOff)),
    (CONNECT, &[66], "", Held::UntilSwitchOff(Timer::BackOff)),
    (CONNECT, &[66], DEACTIVATED, Held::UntilSwitchOff(Timer::BackOff)),
    (CONNECT, &[66], MINUTE, Held::For(Timer::BackOff, 60)),
    (CONNECT, &[66], ZERO, Held::Not),
    (&[Ask::Modify], &[65], MINUTE, Held::For(Timer::BackOff, 60)),
];

fn rats() -> impl Iterator<Item = Rat> {
    [Rat::Eutran, Rat::Utran].into_iter().filter(|&rat| Rats::BUILT.contains(rat))
}

/// With bearer 5 to "iot" for IPv4, asked for by that name.
fn connected(rat: Rat, usim: &UsimData<'_>) -> Bench {
    let mut config = Config::new();
    config.attach_profile = profile("iot");
    config.attach_profile.pdn_type = PdnType::IPV4;
    let mut bench = Bench::new(rat, config.clone(), usim);
    if rat == Rat::Eutran {
        bench.attach();
        bench.down(&format!("{ACTIVATE_IOT} 5d0100 30{QOS}"));
    } else {
        bench.ask(Request::Connect(&config.attach_profile));
        bench.down(&format!("8a42 03 {QOS} 01 2b0601210a000001"));
    }
    bench
}

impl Ask {
    /// Makes this request for "iot", and gives the header of its reject if it is sent.
    fn make(self, bench: &mut Bench) -> Option<String> {
        let (sent, esm, sm) = match self {
            Self::Connect => (bench.connect("iot"), "d1", "43"),
            Self::Allocate => (bench.allocate(5, CREATE), "d5", "4f"),
            Self::Modify => (bench.modify(5, "61 310a023011"), "d7", "4c"),
        };
        let request = octets(sent.first()?);
        Some(match request[0] {
            0x02 => format!("02{:02x}{esm}", request[1]),
            first => format!("{:02x}{sm}", first | 0x80),
        })
    }

    fn reject(self, bench: &mut Bench, cause: u8, ies: &str) {
        let header = self.make(bench).unwrap();
        assert_eq!(bench.down(&format!("{header} {cause:02x} {ies}")), NOTHING);
        assert!(
            matches!(bench.refusal(), Some(Reason::SessionRejected(it)) if it.value() == cause)
        );
    }

    /// Why it would be refused now.
    fn refusal(self, bench: &Bench) -> Option<Reason> {
        let mut bench = bench.clone();
        assert_eq!(self.make(&mut bench).is_none(), bench.refusal().is_some());
        bench.refusal()
    }
}

fn restart(bench: &mut Bench, seconds_off: u32) {
    let rat = bench.state.registration().cell().unwrap().rat;
    bench.event(Event::PowerOff);
    bench.wait(seconds_off);
    bench.event(Event::PowerOn);
    bench.camp(rat, "001-01");
}

#[test]
fn each_cause_holds_back_what_the_text_says() {
    for rat in rats() {
        for &(asks, causes, ies, held) in ROWS {
            for (&ask, &cause) in asks.iter().flat_map(|ask| causes.iter().map(move |it| (ask, it)))
            {
                let row = format!("{rat:?} {ask:?} #{cause} {ies}");
                let mut bench = connected(rat, &usim());
                ask.reject(&mut bench, cause, ies);
                let (timer, seconds) = match held {
                    Held::Not => (None, None),
                    Held::For(timer, seconds) => (Some(timer), Some(seconds)),
                    Held::UntilSwitchOff(timer) => (Some(timer), None),
                };
                assert_eq!(
                    bench.timers(),
                    Vec::from_iter(timer.zip(seconds.map(u64::from))),
                    "{row}"
                );
                bench.wait(seconds.unwrap_or(1_000_000) - 1);
                for &other in ALL {
                    let timer = timer.filter(|&timer| other == ask || timer == Timer::T3396);
                    assert_eq!(
                        other.refusal(&bench),
                        timer.map(Reason::BackOff),
                        "{row} {other:?}"
                    );
                }
                assert_eq!(bench.clone().connect("another").len(), 1, "{row}");
                match seconds {
                    Some(_) => _ = bench.wait(1),
                    None => restart(&mut bench, 0),
                }
                let ask = if seconds.is_some() { ask } else { Ask::Connect };
                assert_eq!(ask.refusal(&bench), None, "{row}");
            }
        }
    }
}

#[cfg(all(feature = "lte", feature = "gsm-umts"))]
#[test]
fn the_re_attempt_indicator_widens_a_back_off() {
    // The cause, the IEs, and whether it holds in the other RAT and in another PLMN.
    for (cause, ies, held) in [
        (26, "3701a1 6b0100", [true, true]),
        (31, "3701a1", [false, false]),
        (31, "3701a1 6b0101", [true, false]),
        (31, "3701a1 6b0102", [false, false]),
        (31, "3701e0 6b0103", [true, false]),
        (33, "6b0103", [false, false]),
        (50, "6b0103", [false, false]),
        (66, "6b0103", [false, false]),
        (66, "3701a1 6b0103", [false, false]),
    ] {
        for (rat, other) in [(Rat::Eutran, Rat::Utran), (Rat::Utran, Rat::Eutran)] {
            let mut bench = connected(rat, &usim());
            Ask::Connect.reject(&mut bench, cause, ies);
            let found = [(other, "001-01"), (rat, "002-01")].map(|(rat, plmn)| {
                bench.camp(rat, plmn);
                Ask::Connect.refusal(&bench).is_some()
            });
            assert_eq!(found, held, "{rat:?} #{cause} {ies}");
        }
    }
}

#[test]
fn a_refused_type_may_be_changed_or_tried_after_another_plmn() {
    for rat in rats() {
        let mut bench = connected(rat, &usim());
        Ask::Connect.reject(&mut bench, 51, "");
        let mut ipv6 = profile("iot");
        ipv6.pdn_type = PdnType::IPV6;
        assert_eq!(bench.clone().ask(Request::Connect(&ipv6)).len(), 1);
        bench.camp(rat, "002-01");
        bench.signal(Signal::Registered(System::Eps));
        bench.camp(rat, "001-01");
        assert_eq!(Ask::Connect.refusal(&bench), None);
    }
}

#[test]
fn cause_65_sets_the_plmns_limit() {
    for rat in rats() {
        for ask in [Ask::Connect, Ask::Allocate] {
            let mut bench = connected(rat, &usim());
            ask.reject(&mut bench, 65, MINUTE);
            assert_eq!((bench.timers(), ask.refusal(&bench)), (vec![], Some(Reason::Full)));
            bench.camp(rat, "002-01");
            assert_eq!(ask.refusal(&bench), None);
        }
    }
}

#[cfg(feature = "lte")]
#[test]
fn a_bearer_beyond_that_limit_lifts_it_and_cause_54_sets_no_timer() {
    let mut bench = connected(Rat::Eutran, &usim());
    Ask::Connect.reject(&mut bench, 54, MINUTE);
    Ask::Connect.reject(&mut bench, 65, "");
    assert_eq!(Ask::Connect.refusal(&bench.with_dedicated(5)), None);
}

#[test]
fn t3396_outlasts_a_detach_and_switch_off_but_not_another_usim() {
    for rat in rats() {
        let mut bench = connected(rat, &usim());
        Ask::Allocate.reject(&mut bench, 33, "");
        Ask::Connect.reject(&mut bench, 26, MINUTE);
        bench.signal(Signal::Deregistered(System::Eps));
        restart(&mut bench, 20);
        bench.event(Event::UsimInserted(&usim()));
        assert_eq!(bench.timers(), [(Timer::T3396, 40)]);

        bench.event(Event::UsimInserted(&UsimData::new("001019999999999".parse().unwrap())));
        assert_eq!(bench.timers(), []);
    }
}

#[test]
fn the_network_stops_t3396_by_turning_to_the_apn() {
    let (modify, secondary) = (format!("8a48 01 03 {QOS}"), format!("1a5b {QOS} 0180"));
    for (rat, message) in [
        (Rat::Eutran, "5200c9"),
        (Rat::Eutran, "7200c5 05 0101 0621310a023011"),
        (Rat::Eutran, "5200cd27"),
        (Rat::Utran, &modify),
        (Rat::Utran, &secondary),
        (Rat::Utran, "1a44 020157 280403696f74"),
        (Rat::Utran, "8a4627"),
    ] {
        for ies in [MINUTE, DEACTIVATED].into_iter().filter(|_| Rats::BUILT.contains(rat)) {
            let mut bench = connected(rat, &usim());
            Ask::Connect.reject(&mut bench, 26, ies);
            bench.down(message);
            assert_eq!(Ask::Connect.refusal(&bench), None, "{message}");
        }
    }
}

#[test]
fn a_deactivation_with_cause_26_starts_t3396() {
    for rat in rats() {
        let mut bench = connected(rat, &usim());
        bench.down(if rat == Rat::Eutran { "5200cd1a 3701a1" } else { "8a461a 3701a1" });
        assert_eq!(bench.timers(), [(Timer::T3396, 60)]);
    }
}

#[test]
fn special_access_classes_emergencies_and_dual_priority_are_exempt() {
    for rat in rats() {
        let mut special = usim();
        special.access_classes = AccessClasses::NONE.with(11);
        for cause in [26, 31] {
            let mut bench = connected(rat, &special);
            Ask::Connect.reject(&mut bench, cause, MINUTE);
            assert_eq!(Ask::Connect.refusal(&bench), None);
        }

        for dual_priority in [false, true] {
            let mut card = usim();
            (card.low_priority, card.dual_priority) = (true, dual_priority);
            let mut bench = connected(rat, &card);
            assert!(bench.clone().connect("iot")[0].ends_with("c1"));
            Ask::Connect.reject(&mut bench, 26, MINUTE);
            let mut urgent = profile("iot");
            urgent.normal_priority = true;
            let sent = bench.ask(Request::Connect(&urgent)).concat();
            assert_eq!((!sent.is_empty(), sent.ends_with("c0")), (dual_priority, dual_priority));
        }

        let mut bench = connected(rat, &usim());
        bench.connect("");
        bench.down(if rat == Rat::Eutran { "0202d11a 3701a1" } else { "9a431a 3701a1" });
        let mut emergency = profile("");
        assert_eq!(bench.ask(Request::Connect(&emergency)), NOTHING);
        emergency.emergency = true;
        assert_eq!(bench.ask(Request::Connect(&emergency)).len(), 1);
    }
}

#[cfg(feature = "lte")]
#[test]
fn a_reject_in_an_attach_holds_back_the_next_and_is_believed_only_if_protected() {
    let (drawn, given, none) = (Some(600..=1800), Some(60..=60), None);
    for (reject, check, timer, seconds) in [
        ("1a 3701a1", Check::PROTECTED, Some(Timer::T3396), &given),
        ("1a 3701a1", Check::PLAIN, Some(Timer::T3396), &drawn),
        ("1a 3701e0", Check::PLAIN, Some(Timer::T3396), &drawn),
        ("1a 3701a0", Check::PROTECTED, None, &none),
        ("1b 3701a1", Check::PROTECTED, Some(Timer::BackOff), &given),
        ("1b 3701e0", Check::PROTECTED, Some(Timer::BackOff), &none),
        ("1b 3701e0", Check::PLAIN, Some(Timer::BackOff), &drawn),
        ("1b", Check::PROTECTED, None, &none),
        ("42", Check::PROTECTED, Some(Timer::BackOff), &none),
        ("42", Check::PLAIN, Some(Timer::BackOff), &drawn),
        ("3a", Check::PROTECTED, Some(Timer::BackOff), &none),
        ("3a", Check::PLAIN, Some(Timer::BackOff), &drawn),
    ] {
        let mut bench = Bench::on(Rat::Eutran);
        bench.attach();
        bench.receive(&octets(&format!("0201d1 {reject}")), check);
        assert!(matches!(bench.told[..], [Indication::Notice(Notice::SessionRejected(_))]));
        assert_eq!(bench.attach_back_off(), timer, "{reject}");
        assert_eq!(bench.attach().is_empty(), timer.is_some(), "{reject}");
        match (&bench.timers()[..], seconds) {
            ([(_, left)], Some(range)) => assert!(range.contains(left), "{reject}"),
            (timers, range) => assert!(timers.is_empty() && range.is_none(), "{reject}"),
        }
    }
}

#[cfg(feature = "lte")]
#[test]
fn an_attach_for_both_ip_versions_falls_back_to_the_one_allowed() {
    for (cause, request) in [("32", "0201d011"), ("33", "0201d021")] {
        let mut bench = Bench::on(Rat::Eutran);
        bench.attach();
        bench.down(&format!("0201d1{cause}"));
        assert!(bench.attach()[0].starts_with(request));
    }
}
