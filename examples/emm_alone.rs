//! EMM alone, as a pure function: an attach, then a periodic update 54 minutes later.
//!
//! The example plays the network. It skips authentication, and vouches for the accept with
//! `Check::PROTECTED`.

use std::error::Error;

use nas_emm::message::Message;
use nas_emm::{
    Cell, Check, Config, Direction, Domain, Event, Instant, RadioEvent, Release, ReleaseCause,
    StandIn, Standalone, UsimData, transition,
};

/// Applies one event, and prints what was sent and the new state.
fn step(emm: Standalone, now: Instant, event: Event<'_>) -> Standalone {
    let (emm, actions) = transition(emm, now, event);
    for uplink in actions.sent() {
        println!("{:>8} ms  sent {}", now.as_millis(), hex::encode(uplink.message.octets()));
    }
    println!("{:>8} ms  {}", now.as_millis(), emm.machine().state());
    emm
}

fn main() -> Result<(), Box<dyn Error>> {
    let usim = UsimData::new("001010123456789".parse()?);
    let cell = Cell::eutran("001-01:1".parse()?);
    let accept = hex::decode(
        "07420149060000f110000100155201c101090908696e7465726e657405010a000002\
         500bf600f11080010100000001",
    )?;
    let accept = Message::decode(&accept, Direction::Downlink)?;

    let mut emm = Standalone::new(Config::new()).with(StandIn::Sessions).with(StandIn::Radio);
    for event in [
        Event::UsimInserted(&usim),
        Event::PowerOn,
        Event::Radio(&RadioEvent::Camped(cell)),
        Event::Downlink(&accept, Check::PROTECTED),
        Event::Radio(&RadioEvent::Released(Domain::Ps, Release::new(ReleaseCause::Normal))),
    ] {
        emm = step(emm, Instant::ZERO, event);
    }

    let t3412 = emm.next_deadline().ok_or("T3412 should be running")?;
    step(emm, t3412, Event::Wake);
    Ok(())
}
