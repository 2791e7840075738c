//! Ready states, and the steps that reach them. Every one is an event that the machine really takes.

use nas_core::host::{Cell, Config, Mode, RadioEvent, Release, ReleaseCause, UsimData};
use nas_core::identity::Imsi;
use nas_core::machine::{Actions, Event, StandIn, Standalone, System};
use nas_timers::Instant;

use crate::mobility::Situation;
use crate::network::{self, CONGESTION, Grant};
use crate::{Mobility, Run, cells};

/// The test USIM, with IMSI 001010123456789. It has never registered.
pub static USIM: UsimData<'static> = UsimData::new(Imsi::new("001010123456789").unwrap());

/// A step that the machine's state rules out.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{what} in {state}")]
pub struct NotReached {
    what: &'static str,
    state: &'static str,
}

/// Ready states. Each machine has stand-ins for session management and for the radio layer.
impl<M: Mobility> Run<M> {
    /// Just switched on at home, with its request to attach, or MM's location update, under way.
    pub fn attaching() -> Self {
        Self::switched_on(Self::config(), &USIM, Self::home())
    }

    /// Registered at home, with keys in LTE, and idle. Its periodic update is due within the hour.
    pub fn registered() -> Self {
        Self::registered_in(Self::home()).expect("the home cell takes the test USIM")
    }

    /// The same in the area of this cell. That fails if the machine does not try there.
    pub fn registered_in(cell: Cell) -> Result<Self, NotReached> {
        let mut run = Self::switched_on(Self::config(), &USIM, cell);
        run.accept()?;
        run.release();
        Ok(run)
    }

    /// Rejected at home for congestion, and idle, with T3346 or T3246 running for 20 minutes.
    pub fn backed_off() -> Self {
        let mut run = Self::attaching();
        run.reject(CONGESTION).expect("it has just asked to register");
        run.release();
        run
    }

    /// With this configuration and USIM, just switched on in this cell.
    pub fn switched_on(config: Config, usim: &UsimData<'_>, cell: Cell) -> Self {
        let state = Standalone::new(config).with(StandIn::Sessions).with(StandIn::Radio);
        let mut run = Self::new(state, Instant::ZERO);
        run.step(Instant::ZERO, Event::UsimInserted(usim));
        run.play(Event::PowerOn);
        run.play(RadioEvent::Camped(cell));
        run
    }

    /// The configuration of the ready states: the default, but for MM with circuit services only.
    pub fn config() -> Config {
        let mut config = Config::new();
        if M::SYSTEM == System::Cs {
            config.mode = Mode::Cs;
        }
        config
    }

    /// The cell of the ready states: [`cells::LTE`] for EMM, and else [`cells::UMTS`].
    pub fn home() -> Cell {
        if M::SYSTEM == System::Eps { cells::LTE } else { cells::UMTS }
    }
}

/// What a plain network and its radio do.
impl<M: Mobility> Run<M> {
    /// The network grants the request that is under way, under protection. If EMM has no keys,
    /// authentication and a security mode command come first. The actions are those of the last event.
    pub fn accept(&mut self) -> Result<Actions, NotReached> {
        self.give_keys();
        let input = network::accept(&self.situation(), Grant::All);
        Ok(self.play(input.ok_or_else(|| self.not_reached("no request awaits an answer"))?))
    }

    /// It rejects that request with this cause, under protection. #22 comes with 20 minutes of back-off.
    pub fn reject(&mut self, cause: u8) -> Result<Actions, NotReached> {
        let input = network::reject(&self.situation(), cause, true);
        Ok(self.play(input.ok_or_else(|| self.not_reached("no request can be rejected"))?))
    }

    /// It releases the connection, if there is one.
    pub fn release(&mut self) -> Actions {
        self.play(RadioEvent::Released(M::SYSTEM.domain(), Release::new(ReleaseCause::Normal)))
    }

    /// Time passes until the next timer expires.
    pub fn expire(&mut self) -> Result<Actions, NotReached> {
        let deadline = self.state().next_deadline();
        Ok(self.step(deadline.ok_or_else(|| self.not_reached("no timer runs"))?, Event::Wake))
    }

    fn give_keys(&mut self) {
        // The challenge, the USIM's answer, and the command.
        for _ in 0..3 {
            let at = self.situation();
            if !network::has_keys_to_give(&at) {
                return;
            }
            let next =
                if at.awaits_usim { network::usim_response() } else { network::give_keys(&at) };
            if let Some(input) = next {
                self.play(input);
            }
        }
    }

    pub(crate) fn situation(&self) -> Situation<'_> {
        Situation::of(self.state(), self.now())
    }

    fn not_reached(&self, what: &'static str) -> NotReached {
        NotReached { what, state: self.state().machine().state_name() }
    }
}
