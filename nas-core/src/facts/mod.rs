//! What the machines of a UE know in common.
//!
//! Each file holds the facts of one subject, with private fields, and the specification's verbs that
//! change them. So no machine can write another's state, and every change is noted in [`Changes`].
//!
//! This module serves the other crates of `ue-nas`, which pin this crate's version. It may change in
//! any release: programs read a [`Registration`](crate::machine::Registration).

mod association;
mod attempts;
mod back_off;
mod bearers;
pub mod built;
mod changes;
mod circuit;
mod domains;
mod forbidden;
mod isr;
mod keys;
mod list;
mod locations;
mod network;
mod pace;
mod power;
mod radio;
mod random;
mod restore;
mod selection;
mod subscription;
mod system;

pub use association::Association;
pub use attempts::{AttemptCounter, Attempts, Counter};
pub use back_off::BackOff;
pub use bearers::Bearers;
pub use changes::Changes;
pub use circuit::{Combined, NonEpsGrant, OwedUpdate};
pub use forbidden::{Area, Extent, Forbidden, UNPROTECTED_REJECT_LIMIT};
pub use isr::Tin;
pub use keys::KeySet;
pub use list::List;
use nas_timers::{Duration, Instant, Timer, TimerTable};
pub use pace::{QUICK_REQUESTS, pause_timer};
pub use radio::Connection;
pub use random::Random;
pub use selection::EutraDisabled;
pub use subscription::{STEERED_PLMNS, Subscription};
pub use system::System;

use crate::host::{Config, Domain, PowerSaving};
use crate::persist;

/// Whether LTE is built. Branches on these constants cost no flash.
pub const LTE: bool = cfg!(feature = "eps");
/// Whether 2G and 3G are built.
pub const GSM_UMTS: bool = cfg!(feature = "gsm-umts");
/// Whether test control is built.
pub const TEST_CONTROL: bool = cfg!(feature = "test-control");

/// The timers that outlast switch-off (TS 24.301 5.3.7a and 5.3.9, TS 24.008 4.1.1.7).
pub(crate) const fn outlasts_switch_off(timer: Timer) -> bool {
    matches!(timer, Timer::T3245 | Timer::T3246 | Timer::T3346 | Timer::T3447 | Timer::AttachLimit)
}

/// What the machines of a UE know in common.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[repr(C)] // The nearest fields take the least flash to reach, so the most used come first.
pub struct Facts {
    changes: Changes,
    switched_on: bool,
    /// The usage setting, if the user has changed it since switch-on.
    voice_centric: Option<bool>,
    tin: isr::IfBothSystems<Option<Tin>>,
    bearers_out_of_step: bool,
    move_expected: bool,
    radio: radio::Radio,
    volatile: Volatile,
    locations: locations::Locations,
    power: power::Power,
    back_offs: back_off::BackOffs,
    keys: keys::KeySets,
    selection: selection::Selection,
    random: Random,
    pace: pace::Paces,
    bearers: Bearers,
    timers: TimerTable,
    subscription: Subscription,
    config: Config,
    forbidden: Forbidden,
}

/// What lasts only until switch-off or removal of the USIM (TS 24.301 annex C; TS 24.008 4.1.2.2,
/// 4.1.3.2).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Volatile {
    domains: domains::Domains,
    attempts: attempts::Counters,
    circuit: circuit::Circuit,
    isr: isr::Isr,
    network: network::Network,
    overrides: selection::Overrides,
    tai_list: locations::TaiList,
}

impl Volatile {
    const fn new() -> Self {
        Self {
            domains: domains::Domains::NEW,
            attempts: attempts::Counters::ZERO,
            circuit: circuit::Circuit::NEW,
            isr: isr::Isr::NEW,
            network: network::Network::UNKNOWN,
            overrides: selection::Overrides::NONE,
            tai_list: locations::TaiList::new(),
        }
    }
}

impl Facts {
    /// Those of a UE that is switched off and has never had a USIM.
    #[inline(always)]
    pub const fn new(config: Config) -> Self {
        Self {
            changes: Changes::NONE,
            switched_on: false,
            voice_centric: None,
            radio: radio::Radio::NO_CELL,
            volatile: Volatile::new(),
            locations: locations::Locations::NONE,
            tin: isr::IfBothSystems::new(None),
            keys: keys::KeySets::NONE,
            bearers: Bearers::NONE,
            bearers_out_of_step: false,
            power: power::Power::new(PowerSaving::OFF),
            selection: selection::Selection::new(),
            back_offs: back_off::BackOffs::NONE,
            pace: pace::Paces::NONE,
            move_expected: false,
            random: Random::new(config.seed),
            config,
            timers: TimerTable::new(),
            subscription: Subscription::new(),
            forbidden: Forbidden::new(),
        }
    }

    /// The configuration.
    #[inline]
    pub fn config(&self) -> &Config {
        &self.config
    }

    /// Changes the configuration. The UE must be switched off.
    pub fn configure(&mut self, config: &Config) {
        if config.seed != self.config.seed {
            self.reseed(config.seed);
        }
        self.config.clone_from(config);
    }

    /// Whether the UE is switched on.
    #[inline]
    pub fn is_switched_on(&self) -> bool {
        self.switched_on
    }

    pub(crate) fn switch_on(&mut self) {
        self.changes.set(&mut self.switched_on, true);
        self.voice_centric = None;
        self.power = power::Power::new(self.config.power_saving);
        let imeisv = self.config.imeisv;
        self.seed_with(imeisv.as_octets());
    }

    pub(crate) fn switch_off(&mut self) {
        self.changes.set(&mut self.switched_on, false);
        self.forget_cells();
        self.forget_requests();
        self.wake();
    }

    /// Forgets all that lasts only until switch-off or removal of the USIM.
    pub(crate) fn erase_volatile(&mut self) {
        self.volatile = Volatile::new();
        self.erase_volatile_bans();
        self.retry_access(Domain::Ps);
        self.retry_access(Domain::Cs);
        self.changes.note(Changes::NONE);
    }

    /// The usage setting (TS 24.301 4.3.1).
    pub fn is_voice_centric(&self) -> bool {
        built::CS_FALLBACK && self.voice_centric.unwrap_or(self.config.voice_centric)
    }

    pub(crate) fn set_usage(&mut self, voice_centric: bool) {
        self.changes.set(&mut self.voice_centric, Some(voice_centric));
    }

    /// These facts with no clock, generator, keys or count of quick requests, and whether each of
    /// the two key sets was there: what tells states apart in a search of them.
    pub fn outline(&self) -> (Self, [bool; 2]) {
        let mut outline = self.clone();
        outline.timers = TimerTable::new();
        outline.reseed(0);
        outline.forget_requests();
        outline.keys.forget_key_sets();
        outline.bearers.forget_deadline();
        outline.changes = Changes::NONE;
        (outline, [Domain::Ps, Domain::Cs].map(|domain| self.key_set(domain).is_some()))
    }
}

/// Timers. A [`Context`](crate::runtime::Context) starts and stops them, and traces it.
impl Facts {
    /// The mobility management timers.
    #[inline]
    pub fn timers(&self) -> &TimerTable {
        &self.timers
    }

    /// Whether a timer runs.
    #[inline]
    pub fn is_running(&self, timer: Timer) -> bool {
        self.timers.is_running(timer)
    }

    /// Lets a timer run until `deadline`, with no trace: for one that was stored.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn resume_timer(&mut self, timer: Timer, deadline: Instant) {
        self.timers.start(timer, deadline);
        self.timer_changed(timer);
    }

    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub(crate) fn stop_timer(&mut self, timer: Timer) -> bool {
        let was_running = self.timers.stop(timer);
        if was_running {
            self.timer_changed(timer);
        }
        was_running
    }

    pub(crate) fn suspend_timer(&mut self, timer: Timer) -> bool {
        let was_running = self.timers.suspend(timer);
        if was_running {
            self.timer_changed(timer);
        }
        was_running
    }

    fn timer_changed(&mut self, timer: Timer) {
        self.changes.note(if outlasts_switch_off(timer) { Changes::RECORD } else { Changes::NONE });
    }
}

/// Random values.
impl Facts {
    /// Starts the generator again, from this seed.
    #[inline]
    pub fn reseed(&mut self, seed: u32) {
        self.random = Random::new(seed);
    }

    /// The next 32 random bits.
    pub fn draw(&mut self) -> u32 {
        self.random.next_u32()
    }

    /// A random time from `least` to `most`.
    pub fn draw_between(&mut self, least: Duration, most: Duration) -> Duration {
        self.random.between(least, most)
    }

    /// With no seed given, identities keep a fleet's random timers from expiring together.
    pub(crate) fn seed_with(&mut self, identity: &[u8]) {
        if self.config.seed == 0 {
            self.random.stir(identity);
        }
    }
}

persist!(struct Volatile { domains, tai_list, network, attempts, circuit, isr, overrides });
// The host gives the configuration. Session management publishes its bearers again.
persist! {
    struct Facts {
        switched_on, locations, radio, volatile, keys, power, timers, random, forbidden, selection,
        back_offs, voice_centric, bearers_out_of_step, move_expected, tin, subscription,
    }
    fresh { changes, config, bearers, pace }
}
