//! MM alone: a location update in 2G, with this program as the network.
//!
//! Run it with `cargo run -p nas-examples --example mm_alone`.

use std::error::Error;

use nas_mm::identity::Tmsi;
use nas_mm::ie::MobileIdentity;
use nas_mm::message::mm::LocationUpdatingAccept;
use nas_mm::{
    Action, Cell, Check, Config, Event, Instant, Mode, RadioEvent, StandIn, Standalone, State,
    UsimData, transition,
};

fn step(mm: Standalone, now: Instant, event: Event<'_>) -> Standalone {
    let (mm, actions) = transition(mm, now, event);
    for action in actions.iter() {
        match action {
            Action::Send(uplink) => println!("--> {}", hex::encode(uplink.message.octets())),
            Action::Trace(trace) => println!("    {trace}"),
            _ => {}
        }
    }
    mm
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut config = Config::new();
    config.mode = Mode::Cs;
    let usim = UsimData::new("001010123456789".parse()?);
    let cell = Cell::geran("001-01:1:1".parse()?);

    let mut buffer = [0; 32];
    let accept = LocationUpdatingAccept::builder(&mut buffer)
        .location_area_identification("001-01:1".parse()?)
        .mobile_identity(MobileIdentity::Tmsi(Tmsi::new(0x1234_5678)))
        .finish()?;

    let mut mm = Standalone::new(config).with(StandIn::Radio);
    for event in [
        Event::UsimInserted(&usim),
        Event::PowerOn,
        Event::Radio(&RadioEvent::Camped(cell)),
        Event::Downlink(&accept, Check::PLAIN),
    ] {
        mm = step(mm, Instant::ZERO, event);
    }

    // This network never releases the connection, so the MS does when T3240 expires.
    while let Some(deadline) = mm.next_deadline() {
        mm = step(mm, deadline, Event::Wake);
    }
    assert_eq!(mm.machine().state(), State::NormalService);
    Ok(())
}
