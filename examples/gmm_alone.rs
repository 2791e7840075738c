//! GMM alone: an attach on a 2G cell, and the first periodic update.
//!
//! Run it with `cargo run -p nas-examples --example gmm_alone`.

use nas_gmm::message::Message;
use nas_gmm::{
    Action, Cell, Check, Config, Direction, Event, Instant, RadioEvent, Standalone, UsimData,
    transition,
};

/// Gives the machine one event, and prints what it does.
fn show(ms: Standalone, now: Instant, event: Event<'_>) -> Standalone {
    let (ms, actions) = transition(ms, now, event);
    for action in actions.iter() {
        let seconds = now.as_millis() / 1000;
        match action {
            Action::Send(uplink) => {
                println!("{seconds:5} s  -> {}", hex::encode(uplink.message.octets()))
            }
            Action::Radio(request) => println!("{seconds:5} s     {request:x?}"),
            Action::Trace(trace) => println!("{seconds:5} s     {trace}"),
            _ => {}
        }
    }
    ms
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let now = Instant::from_millis(0);
    let usim = UsimData::new("001010123456789".parse()?);
    let camped = RadioEvent::Camped(Cell::geran("001-01:1:1".parse()?));
    // ATTACH ACCEPT: GPRS only, T3312 of 54 minutes, that routing area, P-TMSI c0000001.
    let octets = hex::decode("080201494400f1100001011805f4c0000001")?;
    let accept = Message::decode(&octets, Direction::Downlink)?;

    let mut ms = Standalone::new(Config::new());
    ms = show(ms, now, Event::UsimInserted(&usim));
    ms = show(ms, now, Event::PowerOn);
    ms = show(ms, now, Event::Radio(&camped));
    ms = show(ms, now, Event::Downlink(&accept, Check::PLAIN));

    // The machine has no clock: it says when to wake it. The READY timer ends first, then T3312.
    for _ in 0..2 {
        let deadline = ms.next_deadline().ok_or("no timer is running")?;
        ms = show(ms, deadline, Event::Wake);
    }
    println!("{}", ms.machine().state());
    Ok(())
}
