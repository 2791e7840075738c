//! Attaches with real security, receives data, updates, is rejected for congestion, backs off and retries.

#![no_std]
#![no_main]

mod logger;

use nas_firmware::modem::{Modem, step};
use nas_firmware::{IMEISV, exit};
use ue_nas::identity::{Imsi, Plmn, Tai};
use ue_nas::{Cell, Config, Duration, Input, Reason, StoredState, System, Timer, Ue, UsimData};

const USIM: UsimData<'_> = UsimData::new(Imsi::new("001010123456789").unwrap());
const CELL: Cell = Cell::eutran(Tai::new(Plmn::new(1, 1, 2), 1));

/// ESM DATA TRANSPORT on bearer 5, with an IP packet of full size.
const PACKET: usize = 1500;
static DATA: [u8; 5 + PACKET] = {
    let mut message = [0; _];
    let [high, low] = (PACKET as u16).to_be_bytes();
    *message.first_chunk_mut().unwrap() = [0x52, 0, 0xeb, high, low];
    message
};

#[cortex_m_rt::entry]
fn main() -> ! {
    // The UE is built at compile time, so it never passes through the stack.
    static mut UE: Ue = Ue::new(Config::for_device(IMEISV, StoredState::Kept));
    let mut modem = Modem::new(UE, CELL, step);
    modem.give(Input::UsimInserted(&USIM));
    modem.waiting_downlink = Some(&DATA);
    modem.give(Input::PowerOn);
    expect(&modem, "attached", 1, None);
    if modem.data_received() != PACKET {
        exit(false);
    }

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
