//! Where the stories of [`Run::any`] begin.

use nas_core::host::{CmService, Domain, Mode, RadioEvent, Release, ReleaseCause, Request};
use nas_core::machine::{Event, StandIn, Standalone, System};
use nas_timers::{Duration, Instant};

use crate::choice::Choice;
use crate::network::Grant;
use crate::{Mobility, Run, USIM, cells};

/// A run, and the events that a story from it begins with. Those shrink like any other, and one that
/// cannot happen is left out.
pub(crate) struct Start<M> {
    pub run: Run<M>,
    pub opening: Vec<Choice>,
}

#[derive(Clone, Copy)]
enum Device {
    Usual,
    SlowRadio,
    BothDomains,
    PowerSaving,
}

/// The plainest is first. The openings lead to the states that chance alone would seldom reach.
pub(crate) fn all<M: Mobility>() -> Vec<Start<M>> {
    use Choice::Request as Ask;
    use Device::*;
    const ACCEPT: Choice = Choice::Accept(Grant::All);
    let fresh = |device| Start { run: switched_off::<M>(device), opening: vec![] };
    let registered = |device, then: &[Choice]| Start {
        run: switched_off::<M>(device),
        opening: [&registration::<M>(), then].concat(),
    };
    if M::SYSTEM == System::Cs {
        let call = Ask(Request::Open(CmService::Call));
        let allow = Ask(Request::AllowReestablishment(true));
        let failure = released(Domain::Cs, ReleaseCause::Failure);
        return vec![
            fresh(Usual),
            fresh(SlowRadio),
            fresh(SlowRadio),
            registered(Usual, &[call, ACCEPT, Ask(Request::Open(CmService::Sms))]),
            registered(Usual, &[call, ACCEPT, allow, failure]),
            registered(SlowRadio, &[Ask(Request::Detach)]),
        ];
    }
    let (next, abroad) = match M::SYSTEM {
        System::Eps => (cells::LTE_NEXT, cells::LTE_ABROAD),
        _ => (cells::GSM, cells::UMTS_ABROAD),
    };
    let no_roaming = Choice::Reject { cause: 13, is_protected: true };
    let packet_only = Choice::Accept(Grant::PacketOnly(16));
    vec![
        fresh(Usual),
        fresh(SlowRadio),
        fresh(BothDomains),
        fresh(PowerSaving),
        registered(Usual, &[Ask(Request::DataPending)]),
        registered(Usual, &[Choice::Cell(Some(abroad)), no_roaming]),
        registered(BothDomains, &[Ask(Request::DetachFrom(Domain::Cs))]),
        registered(BothDomains, &[Choice::Cell(Some(next)), packet_only]),
    ]
}

fn switched_off<M: Mobility>(device: Device) -> Run<M> {
    let mut config = Run::<M>::config();
    let description = match device {
        Device::Usual => "the usual configuration",
        Device::SlowRadio => "a radio layer that takes its time to connect",
        Device::BothDomains => {
            config.mode = Mode::CsPs;
            "configured for both domains"
        }
        Device::PowerSaving => {
            config.power_saving = config.power_saving.with_sleep(Duration::from_mins(1), None);
            "configured for power saving mode"
        }
    };
    let mut state = Standalone::new(config).with(StandIn::Sessions);
    if !matches!(device, Device::SlowRadio) {
        state = state.with(StandIn::Radio);
    }
    let mut run = Run::new(state, Instant::ZERO);
    run.note(description);
    run.play(Event::UsimInserted(&USIM));
    run
}

fn registration<M: Mobility>() -> Vec<Choice> {
    let domain = M::SYSTEM.domain();
    vec![
        Choice::Power { on: true },
        Choice::Cell(Some(Run::<M>::home())),
        Choice::Connection(RadioEvent::Established(domain)),
        Choice::GiveKeys,
        Choice::Authenticated,
        Choice::GiveKeys,
        Choice::Accept(Grant::All),
        released(domain, ReleaseCause::Normal),
    ]
}

fn released(domain: Domain, cause: ReleaseCause) -> Choice {
    Choice::Connection(RadioEvent::Released(domain, Release::new(cause)))
}
