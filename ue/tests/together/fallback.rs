//! What MM does when CS fallback has brought the UE to 3G (TS 24.008 4.5.1.1 d and 4.5.1.3.4).

use ue_nas::identity::Tmsi;
use ue_nas::*;

use crate::phone::*;

const TMSI: &str = "05f400000001";

/// Whether these are all the messages of the circuit domain. A dot stands for any digit.
#[track_caller]
fn assert_sent(seen: &Seen, patterns: &[&str]) {
    let sent: Vec<_> = seen.sent.iter().filter(|sent| sent.domain == Domain::Cs).collect();
    assert_eq!(sent.len(), patterns.len(), "{:?}", seen.texts());
    for (Sent { text, .. }, pattern) in sent.into_iter().zip(patterns) {
        let digits = pattern.replace(' ', "");
        let agrees = digits.chars().zip(text.chars()).all(|(want, got)| want == '.' || want == got);
        assert!(agrees && digits.len() == text.len(), "sent {text}, not {pattern}");
    }
}

#[test]
fn cs_fallback_updates_first_only_in_a_new_area() {
    let call = Input::Request(Request::Open(CmService::Call));
    let paging = Paging::new(Domain::Cs, PagingIdentity::Tmsi(Tmsi::new(0xc001_0203)));
    let paged = Input::Radio(RadioEvent::Paged(paging));
    for (lac, start, first) in [
        (1, call, format!("0524 71 03...... {TMSI} c2")),
        (2, call, format!("0508 78 00f1100001 .. {TMSI} 3303...... c2")),
        (1, paged, format!("0627 07 03...... {TMSI}")),
        (2, paged, format!("0508 70 00f1100001 .. {TMSI} 3303...... c1")),
    ] {
        let mut phone = Phone::new(config(Mode::CsPs), &usim()).attach(BEARER, "");
        phone.release();
        assert_eq!(phone.ue.state_name(System::Cs), "MM-IDLE.NO-CELL-AVAILABLE");
        assert_eq!(phone.give(start).types(), ["074c"]);
        phone.release();
        assert_sent(&phone.camp(utran(lac)), &[&first]);
        if lac == 2 {
            let seen = phone.send_secured(Domain::Cs, "0502 00f1100002 a1");
            match start {
                Input::Request(_) => assert_sent(&seen, &[&format!("0564 71 03...... {TMSI} c2")]),
                _ => assert_sent(&seen, &[]),
            }
        }
        assert_sent(&phone.wait(60), &[]);
    }
}
