//! Runs the UE through registrations and a second connection under every cipher, and prints the size of its state and the
//! deepest that any call went into the stack.

#![no_std]
#![no_main]

use core::mem::MaybeUninit;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use cortex_m_semihosting::hio;
use nas_firmware::board::Board;
use nas_firmware::modem::{self, Modem};
use nas_firmware::{IMEISV, exit};
use ue_nas::identity::{Apn, Lai, Plmn, Rai, Tai};
use ue_nas::security::{Ciphering, Integrity};
use ue_nas::{
    Cell, Config, Duration, Host, Input, Instant, Login, Mode, Profile, Request, StoredState,
    System, Ue,
};

const HOME: Plmn = Plmn::new(1, 1, 2);
const LTE: Cell = Cell::eutran(Tai::new(HOME, 1));
const UMTS: Cell = Cell::utran(Rai::new(Lai::new(HOME, 1), 1));

const PAINT: u32 = 0xc0de_f00d;
const PAINTED_WORDS: usize = 4096;
static PEAK: AtomicUsize = AtomicUsize::new(0);

#[inline(never)]
fn measured(ue: &mut Ue, now: Instant, input: &Input<'_>, work: &mut [u8], host: &mut dyn Host) {
    let top = cortex_m::register::msp::read() as *mut u32;
    // SAFETY: this is RAM below the stack pointer, far above the statics, and no interrupt is on.
    let word = |depth| unsafe { top.sub(depth) };
    for depth in 1..=PAINTED_WORDS {
        unsafe { word(depth).write_volatile(PAINT) };
    }
    core::hint::black_box::<modem::Step>(modem::step)(ue, now, input, work, host);
    let mut depth = PAINTED_WORDS;
    while depth > 0 && unsafe { word(depth).read_volatile() } == PAINT {
        depth -= 1;
    }
    PEAK.fetch_max(4 * depth, Relaxed);
}

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut UE: MaybeUninit<Ue> = MaybeUninit::uninit();
    let mut profile = Profile::new();
    profile.apn = Apn::from_octets(b"\x03ims").unwrap_or_default();
    profile.login = Login::pap(b"user", b"password").unwrap_or(Login::NONE);
    let mut config = Config::for_device(IMEISV, StoredState::Kept);
    config.mode = if cfg!(feature = "gsm-umts") { Mode::CsPs } else { Mode::Ps };
    config.attach_profile.login = profile.login.clone();
    let mut board = Board::from_factory();
    let cell = if cfg!(feature = "iot") { LTE } else { UMTS };
    let mut modem = Modem::new(Ue::new_in(UE, config), &mut board, cell, measured);
    let mut served = true;
    modem.start();
    if cfg!(feature = "iot") {
        for algorithms in [
            (Ciphering::Snow3g, Integrity::Snow3g),
            #[cfg(feature = "lte")]
            (Ciphering::Zuc, Integrity::Zuc),
            (Ciphering::Aes, Integrity::Aes),
        ] {
            modem.give(Input::PowerOff);
            modem.board.tower.algorithms = algorithms;
            modem.give(Input::PowerOn);
            modem.board.tower.congested = true;
            modem.sleep(Duration::from_mins(9));
            modem.give(Input::Request(Request::Connect(&profile)));
            served &= modem.ue.status(System::Eps).has_service();
            served &= modem.ue.sessions().bearers().count() == 2;
        }
    }
    if cfg!(feature = "gsm-umts") {
        modem.give(Input::PowerOn);
        modem.move_to(UMTS);
        modem.give(Input::Request(Request::Connect(&profile)));
        served &= modem.ue.status(System::Gprs).has_service();
        served &= modem.ue.status(System::Cs).has_service();
    }
    modem.give(Input::PowerOff);
    print(size_of::<Ue>());
    print(PEAK.load(Relaxed));
    exit(served)
}

/// Prints a number on a line, without `core::fmt`.
fn print(mut number: usize) {
    let mut line = *b"00000\n";
    for digit in line.iter_mut().rev().skip(1) {
        *digit += (number % 10) as u8;
        number /= 10;
    }
    if hio::hstdout().and_then(|mut out| out.write_all(&line)).is_err() {
        exit(false);
    }
}
