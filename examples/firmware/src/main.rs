//! Attaches with real security, updates, is rejected for congestion, backs off and retries.

#![no_std]
#![no_main]

mod logger;

use nas_firmware::exit;
use nas_firmware::modem::{Modem, step};
use ue_nas::identity::{Imsi, Plmn, Tai};
use ue_nas::{Cell, Config, Duration, Input, Reason, System, Timer, Ue, UsimData};

const USIM: UsimData<'_> = UsimData::new(Imsi::new("001010123456789").unwrap());
const CELL: Cell = Cell::eutran(Tai::new(Plmn::new(1, 1, 2), 1));

#[cortex_m_rt::entry]
fn main() -> ! {
    // The UE is built at compile time, so it never passes through the stack.
    static mut UE: Ue = {
        let mut config = Config::new();
        config.storage = true;
        Ue::new(config)
    };
    let mut modem = Modem::new(UE, CELL, step);
    modem.give(Input::UsimInserted(&USIM));
    modem.give(Input::PowerOn);
    expect(&modem, "attached", 1, None);

    modem.sleep(Duration::from_mins(6));
    expect(&modem, "updated", 2, None);

    modem.tower.congested = true;
    modem.sleep(Duration::from_mins(7));
    expect(&modem, "rejected, backing off", 2, Some(Reason::BackOff(Timer::T3346)));

    modem.sleep(Duration::from_mins(1));
    expect(&modem, "retried", 3, None);
    exit(true)
}

fn expect(modem: &Modem<'_>, stage: &str, accepted: u32, reason: Option<Reason>) {
    let status = modem.ue.status(System::Eps);
    defmt::info!("== {=str} at {=u64} ms: {}", stage, modem.now.as_millis(), status);
    if modem.tower.accepted != accepted || status.reason != reason {
        exit(false);
    }
}
