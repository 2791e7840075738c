//! An NB-IoT sensor. It reads its card, attaches, obeys a tester, and sleeps with its RAM cleared.
//! It wakes to send data, and again for an update that is rejected, backs off, and retries.

#![no_std]
#![no_main]

mod logger;
mod power;

use core::mem::MaybeUninit;

use nas_firmware::modem::{Modem, step};
use nas_firmware::tower::Tower;
use nas_firmware::{IMEISV, exit};
use ue_nas::identity::{Plmn, Tai};
use ue_nas::{
    Cell, Config, Duration, Input, PowerSaving, Rats, Reason, Request, StoredState, System, Timer,
    Ue, UserData,
};

const CELL: Cell = Cell::nb_iot(Tai::new(Plmn::new(1, 1, 2), 1));
const ACTIVE_TIME: Duration = Duration::from_secs(10);
const READING: &[u8] = b"21.5";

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
    static mut UE: MaybeUninit<Ue> = MaybeUninit::uninit();
    let mut config = Config::for_device(IMEISV, StoredState::Kept);
    config.rats = Rats::NB_IOT;
    config.s1_u_data = false;
    config.power_saving = PowerSaving::OFF.with_sleep(ACTIVE_TIME, None);
    let ue = Ue::new_in(UE, config);

    // SAFETY: this is the one call.
    let board = unsafe { power::board() };
    let mut modem = Modem::new(ue, board, CELL, step);
    match modem.board.sleeps {
        0 => attach(&mut modem),
        1 => report(&mut modem),
        _ => update(&mut modem),
    }
}

fn attach(modem: &mut Modem<'_>) -> ! {
    modem.board.tower.test_steps_left = Tower::TEST_STEPS;
    modem.waiting_downlink = Some(&DATA);
    modem.start();
    expect(modem, "attached", 1, None);
    check(modem.board.tower.test_steps_left == 0 && modem.data_received() == PACKET);
    defmt::info!("== the tester has had its answers");
    sleep_deeply(modem, Duration::from_mins(2))
}

fn report(modem: &mut Modem<'_>) -> ! {
    modem.start();
    expect(modem, "awake", 1, None);
    modem.give(Input::Request(Request::SendData(UserData::new(5, READING))));
    check(modem.board.tower.data_received == READING.len());
    expect(modem, "data sent", 1, None);
    sleep_deeply(modem, Duration::from_hours(1))
}

fn update(modem: &mut Modem<'_>) -> ! {
    modem.start();
    expect(modem, "updated", 2, None);

    modem.board.tower.congested = true;
    modem.sleep(Duration::from_mins(7));
    expect(modem, "rejected, backing off", 2, Some(Reason::BackOff(Timer::T3346)));

    modem.sleep(Duration::from_mins(1));
    expect(modem, "retried", 3, None);
    exit(true)
}

/// Turns RAM off once the active time is over, until the UE's deadline or for `longest`.
fn sleep_deeply(modem: &mut Modem<'_>, longest: Duration) -> ! {
    modem.sleep(ACTIVE_TIME);
    check(modem.ue.registration().is_asleep());
    check(modem.suspend(longest).is_ok());
    let (time, record) = (modem.board.time_asleep, &modem.board.sleep_record);
    defmt::info!(
        "== RAM off for {=u64} ms, with {=usize} octets kept",
        time.as_millis(),
        record.len()
    );
    power::power_down()
}

/// Checks the UE's status, and that the network has accepted so many requests, of which one attach.
fn expect(modem: &Modem<'_>, stage: &str, accepted: u32, reason: Option<Reason>) {
    let (status, tower) = (modem.ue.status(System::Eps), &modem.board.tower);
    defmt::info!("== {=str} at {=u64} ms: {}", stage, modem.now.as_millis(), status);
    check(tower.attaches == 1 && tower.accepted == accepted && status.reason == reason);
}

fn check(holds: bool) {
    if !holds {
        exit(false);
    }
}
