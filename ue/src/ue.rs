//! The whole UE, as its host sees it.

use core::mem::MaybeUninit;

use nas_core::facts::{Facts, GSM_UMTS};
use nas_core::host::{Config, Domain, Indication, Reason, Request, Wait};
use nas_core::machine::{Registration, System};
use nas_core::runtime::{Entity, Part};
use nas_core::security::{Engine, Key256, Software};
use nas_session::Sessions;
use nas_timers::{Duration, Instant, Timer};

#[cfg(feature = "eps")]
use crate::context_file::ContextFile;
use crate::machines::Machines;
use crate::selection::Selector;
use crate::status::{Summary, waiting_for};
use crate::storage::Storage;
use crate::turn::{Turn, payload_length};
use crate::usim::write_changed_files;
use crate::{Host, Input, Output, Selection, Status};

/// The longest PDU or payload that [`Ue::handle`] takes: what one PDCP SDU holds.
pub const MAX_PDU: usize = 8188;

/// The room around a payload, for the headers of the messages that carry it.
pub(crate) const HEADERS: usize = 32;

/// How much of the stack is wiped when keys end. In firmware it is just more than the deepest step
/// takes, which `benches/footprint/run` checks. An unoptimised build on a computer has far larger frames.
pub(crate) const STACK_OF_A_STEP: usize = if cfg!(target_pointer_width = "64") {
    32 * 1024
} else if GSM_UMTS {
    2560
} else {
    2304
};

/// The work buffer that [`Ue::step`] needs for PDUs and payloads of up to `longest` octets.
pub const fn work_buffer_size(longest: usize) -> usize {
    const CONTROL_MESSAGE: usize = 400;
    3 * (if longest > CONTROL_MESSAGE { longest } else { CONTROL_MESSAGE } + HEADERS)
}

/// A UE. It is a plain value: clone it to branch a test.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[repr(C)] // The nearest fields take the least flash to reach.
pub struct Ue {
    pub(crate) registration: Registration,
    pub(crate) selector: Selector,
    pub(crate) storage: Storage,
    #[cfg(feature = "eps")]
    pub(crate) context_file: ContextFile,
    pub(crate) reported: Summary,
    pub(crate) machines: Machines,
}

impl Drop for Ue {
    fn drop(&mut self) {
        self.registration.as_mut().delete_keys();
    }
}

impl Ue {
    /// A UE that is switched off and has no USIM.
    // As a call, this or the `new` of a large part would build it on the stack, for `new_in` too.
    #[inline(always)]
    pub const fn new(config: Config) -> Self {
        Self {
            selector: Selector::new(),
            storage: Storage::new(),
            #[cfg(feature = "eps")]
            context_file: ContextFile::Absent,
            reported: Summary::new(),
            machines: Machines::new(),
            registration: Facts::new(config).into_registration(),
        }
    }

    /// [`Ue::new`] at run time, in the host's memory. For firmware: a `static` that holds a new UE
    /// has a copy of it in flash, where an uninitialised one has none.
    ///
    /// A UE that was in `place` before is overwritten, not dropped.
    // Out of line, the compiler knows that nothing else points to `place`, and builds the UE there.
    #[inline(never)]
    pub fn new_in(place: &mut MaybeUninit<Self>, config: Config) -> &mut Self {
        place.write(Self::new(config))
    }

    /// Handles the timers that have expired by `now`, then the input, until nothing more is to be
    /// done at this instant. `now` must never go back.
    ///
    /// It ciphers in software and works on the stack: 1.3 kB, or 24 kB for an input that may need
    /// more than 400 octets. Firmware uses [`Ue::step`].
    pub fn handle(&mut self, now: Instant, input: Input<'_>, host: &mut dyn Host) {
        let longest = match input {
            Input::Downlink(octets) => octets.len(),
            Input::Request(
                Request::Connect(_) | Request::AllocateBearer(_) | Request::ModifyBearer(_),
            ) => MAX_PDU,
            Input::Request(ref request) => payload_length(request),
            _ => 0,
        };
        if work_buffer_size(longest.min(MAX_PDU)) == work_buffer_size(0) {
            self.handle_in::<{ work_buffer_size(0) }>(now, input, host);
        } else {
            self.handle_in::<{ work_buffer_size(MAX_PDU) }>(now, input, host);
        }
    }

    #[inline(never)]
    fn handle_in<const N: usize>(&mut self, now: Instant, input: Input<'_>, host: &mut dyn Host) {
        self.step(now, &input, &mut [0; N], &mut Software, host);
    }

    /// [`Ue::handle`] with the host's own work buffer (see [`work_buffer_size`]) and cipher engine.
    /// The buffer never gets a key and keeps nothing between calls, so many UEs can share one.
    pub fn step(
        &mut self,
        now: Instant,
        input: &Input<'_>,
        work: &mut [u8],
        engine: &mut dyn Engine,
        host: &mut dyn Host,
    ) {
        let held = self.held_keys();
        if matches!(input, Input::PowerOff | Input::UsimRemoved) {
            // These reset whole values, whose padding an optimised build fills from the stack.
            zeroize::zeroize_stack::<STACK_OF_A_STEP>();
        }
        let search = Turn::new(self, now, work, engine, host).run(input);
        self.store(now, host);
        if !self.storage.is_resuming() {
            self.report(search, host);
        } else if self.storage.awaits_cell() {
            self.report_selection(host);
        }
        if self.held_keys() < held || matches!(input, Input::PowerOff | Input::EpsContextWritten(_))
        {
            // Derivations and ciphers leave copies of a key in their frames.
            zeroize::zeroize_stack::<STACK_OF_A_STEP>();
        }
    }

    /// A count of the keys that the UE holds, which falls when some end.
    fn held_keys(&self) -> u8 {
        let key_sets = u8::from(self.facts().key_set(Domain::Ps).is_some())
            + u8::from(self.facts().key_set(Domain::Cs).is_some());
        #[cfg(feature = "eps")]
        return key_sets + self.machines.emm.held_keys();
        #[cfg(not(feature = "eps"))]
        key_sets
    }

    /// Tells the host what has changed, and to search if that is due.
    fn report(&mut self, search: bool, host: &mut dyn Host) {
        self.report_selection(host);
        if search {
            host.output(Output::Search);
        }
        write_changed_files(self.registration.as_mut(), host);
        #[cfg(feature = "eps")]
        self.write_context_file(host);
        if self.take_status_news() {
            host.output(Output::Indication(Indication::StatusChanged));
        }
    }

    fn report_selection(&mut self, host: &mut dyn Host) {
        let must_wait = self.has_copy_of_keys();
        let Self { selector, machines, registration, .. } = self;
        if !must_wait && selector.take_news(registration.as_mut(), &machines.sessions) {
            let must_move = !self.is_on_suitable_cell();
            self.registration.as_mut().expect_move(must_move);
            host.output(Output::Select(self.selection()));
        }
    }

    /// Whether the stored record or the card could give the security context again. The radio waits
    /// until neither can.
    pub(crate) fn has_copy_of_keys(&self) -> bool {
        #[cfg(feature = "eps")]
        if self.context_file.is_shared() {
            return true;
        }
        self.storage.holds_keys()
    }

    pub(crate) fn facts(&self) -> &Facts {
        self.registration.as_ref()
    }

    pub(crate) fn is_on_suitable_cell(&self) -> bool {
        self.selection().has_suitable_cell()
    }

    /// The message inside a PDU that the UE is about to be given, deciphered into `out` if need
    /// be. It is for logs: nothing changes, and the UE may still discard the PDU. `None` if it
    /// cannot be read, or `out` is too short.
    pub fn peek<'a>(&self, pdu: &'a [u8], out: &'a mut [u8]) -> Option<&'a [u8]> {
        match self.registration.cell().and_then(|cell| cell.tai()) {
            #[cfg(feature = "eps")]
            Some(_) => {
                let read = self.machines.emm.unprotect(&self.registration, &mut Software, pdu, out);
                read.ok().map(|(plain, _)| plain)
            }
            _ => (pdu.len() <= out.len()).then_some(pdu),
        }
    }

    /// NH, for a handover within LTE whose NCC has moved on (TS 33.401 7.2.8). `previous` is the
    /// K_eNB that the UE gave, for NCC 1, and after that the last NH. `None` with no K_ASME.
    #[cfg_attr(not(feature = "eps"), allow(unused_variables))]
    pub fn next_hop(&self, previous: &Key256) -> Option<Key256> {
        #[cfg(feature = "eps")]
        return self.machines.emm.next_hop(previous);
        #[cfg(not(feature = "eps"))]
        None
    }

    /// When the UE next needs [`Input::Wake`]. Ask after every input.
    pub fn next_deadline(&self) -> Option<Instant> {
        if self.storage.is_resuming() {
            return None;
        }
        self.first_deadline().if_ever()
    }

    /// That of any part, or [`Instant::NEVER`].
    #[inline]
    pub(crate) fn first_deadline(&self) -> Instant {
        let of_sessions = self.machines.sessions.next_deadline().unwrap_or(Instant::NEVER);
        self.facts().timers().first_deadline().min(of_sessions)
    }

    /// Whether the UE has service in one system; if not, why, and when it tries next.
    pub fn status(&self, system: System) -> Status {
        Status::of(self, system)
    }

    /// The procedure that one system has under way or holds back, what it waits for, and by which
    /// clause. `None` if it owes the network nothing.
    ///
    /// Where a combined procedure registers the UE for circuit services, [`System::Cs`] gives that.
    /// Of EPS and GPRS, only the system of the last cell owes anything.
    pub fn waiting_for(&self, system: System) -> Option<Wait> {
        waiting_for(self, system)
    }

    /// The state of one system's machine, by its name in the specification.
    pub fn state_name(&self, system: System) -> &'static str {
        self.machines.state_name(system)
    }

    /// Every running timer and its deadline.
    pub fn timers(&self) -> impl Iterator<Item = (Timer, Instant)> + '_ {
        self.registration.timers().iter().chain(self.machines.sessions.timers())
    }

    /// The length that the network gave a timer of EMM or GMM, such as T3412 or T3302. `None` if it
    /// gave none, or deactivated the timer. T3324 is in [`Registration::power_saving`].
    pub fn granted_timer(&self, timer: Timer) -> Option<Duration> {
        match timer.owner()? {
            #[cfg(feature = "eps")]
            Part::Emm => self.machines.emm.granted_timer(&self.registration, timer),
            #[cfg(feature = "gsm-umts")]
            Part::Gmm => self.machines.gmm.granted_timer(timer),
            _ => None,
        }
    }

    /// The identities, update statuses and lists.
    pub fn registration(&self) -> &Registration {
        &self.registration
    }

    /// The PDN connections and PDP contexts.
    pub fn sessions(&self) -> &Sessions {
        &self.machines.sessions
    }

    /// The rules of the last [`Output::Select`](crate::Output::Select).
    pub fn selection(&self) -> Selection<'_> {
        self.selector.selection(self.facts(), self.sessions())
    }

    /// The configuration.
    pub fn config(&self) -> &Config {
        self.facts().config()
    }

    /// Changes the configuration. It is refused as [`Reason::Busy`] while the UE is switched on,
    /// and if it turns [`Config::storage`] off while the stored record holds keys.
    pub fn set_config(&mut self, config: &Config) -> Result<(), Reason> {
        if self.facts().is_switched_on() || self.storage.holds_keys() && !config.storage {
            return Err(Reason::Busy);
        }
        self.registration.as_mut().configure(config);
        Ok(())
    }
}
