//! What has really happened, by which a reason that the UE gives is true or not.

use std::collections::BTreeSet;

use nas_core::message::Message;
use nas_sim::network;
use nas_sim::ue_nas::identity::Plmn;
use nas_sim::ue_nas::*;

use crate::probe::Seen;

/// A request that the network leaves unanswered may hold up the next for this long: five
/// transmissions in NB-S1 mode.
const LONGEST_PROCEDURE: Duration = Duration::from_mins(16);

/// Something that is so for a time.
#[derive(Clone, Copy)]
pub enum Condition {
    Off,
    NoCard,
    /// There is no cell, or the technology is changing.
    NoCell,
    OnLte,
    Barred,
    ConnectionEnding,
}

/// When something happened: the number of the stimulus, and its time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moment {
    turn: u32,
    time: Instant,
}

#[derive(Clone, Default)]
pub struct History {
    turn: u32,
    /// The last turn in which each condition held.
    conditions: [Option<u32>; 6],
    /// The timers that have run, and the last turn in which each did.
    timers: Vec<(Timer, u32)>,
    /// When a request last got no answer, or an odd one.
    pub neglected: Option<Instant>,
    /// The causes that the network has given, in mobility and in session management.
    causes: BTreeSet<u8>,
    session_causes: BTreeSet<u8>,
    has_rejected_authentication: bool,
    /// Whether the user or the network has asked for a detach, or the UE has had to wait for the
    /// user's attach.
    pub has_detached: bool,
    /// Whether the UE has been in NB-S1 mode, whose timers are longer.
    pub was_narrowband: bool,
    /// Whether the network has set T3402 or T3302 to zero.
    pub has_zero_retry: bool,
    /// Where the network has accepted the UE, and the groups in which it has given cause #25.
    pub accepted_in: Vec<Plmn>,
    pub refused_groups: Vec<Csg>,
    pub has_t3245_expired: bool,
    /// The PLMNs that a card came with as forbidden.
    pub given_plmns: Vec<Plmn>,
    /// Whether the UE has told its host that a list of the card does not fit.
    pub was_warned: bool,
}

impl History {
    pub fn next_turn(&mut self) {
        self.turn += 1;
    }

    pub fn moment(&self, time: Instant) -> Moment {
        Moment { turn: self.turn, time }
    }

    pub fn note(&mut self, condition: Condition, holds: bool) {
        if holds {
            self.conditions[condition as usize] = Some(self.turn);
        }
    }

    pub fn note_timer(&mut self, timer: Timer) {
        self.timers.retain(|(known, _)| *known != timer);
        self.timers.push((timer, self.turn));
    }

    /// `rat` is the technology that the UE was on when this turn began.
    pub fn note_seen(&mut self, seen: &Seen, rat: Option<Rat>, now: Instant) {
        use Condition::*;
        match *seen {
            Seen::Asked(RequestKind::Detach, _) => self.has_detached = true,
            Seen::Radio(RadioEvent::NoCell) => {
                self.note(NoCell, true);
                self.note(ConnectionEnding, true);
            }
            Seen::Radio(RadioEvent::Camped(cell)) if Some(cell.rat) != rat => {
                self.note(NoCell, true);
                self.note(ConnectionEnding, true);
            }
            Seen::Radio(RadioEvent::Released(_, release)) => {
                self.note(ConnectionEnding, true);
                self.note(Barred, release.cause == ReleaseCause::Barred);
            }
            Seen::Radio(RadioEvent::DeliveryFailed(_)) => self.note(ConnectionEnding, true),
            Seen::Told(Indication::Notice(Notice::FalseNetwork)) => self.note(Barred, true),
            // The user has been told why no answer will come.
            Seen::Told(Indication::Notice(Notice::NotSent | Notice::Discarded(_))) => {
                self.neglected = Some(now);
            }
            Seen::Told(Indication::Notice(Notice::ListTooLong(_))) => self.was_warned = true,
            _ => {}
        }
    }

    pub fn note_downlink(&mut self, message: &Message<'_>, cell: &Cell) {
        let name = message.name();
        self.has_rejected_authentication |=
            name.starts_with("AUTHENTICATION") && name.ends_with("REJECT");
        self.has_detached |= name == "DETACH REQUEST";
        if name.ends_with("ACCEPT") && (name.starts_with("ATTACH") || name.contains("UPDAT")) {
            self.accepted_in.retain(|plmn| *plmn != cell.plmn);
            self.accepted_in.push(cell.plmn);
        }
        for field in message.fields() {
            let Some(&value) = field.octets().first() else { continue };
            match field.name() {
                "esm-cause" | "sm-cause" => _ = self.session_causes.insert(value),
                "emm-cause" | "gmm-cause" | "reject-cause" => {
                    self.causes.insert(value);
                    self.refused_groups.extend(cell.group().filter(|_| value == 25));
                }
                "t3402-value" | "t3302-value" => self.has_zero_retry |= value & 0x1f == 0,
                _ => {}
            }
        }
        if let Some(inner) = network::octets(message, "esm-message-container")
            && let Ok(inner) = Message::decode(inner, Direction::Downlink)
        {
            self.note_downlink(&inner, cell);
        }
    }

    /// Whether the network has given this cause of mobility management.
    pub fn has_given(&self, cause: u8) -> bool {
        self.causes.contains(&cause)
    }

    pub fn has_held(&self, condition: Condition, since: Moment) -> bool {
        self.conditions[condition as usize] >= Some(since.turn)
    }

    /// Whether a reason has been true at any time since that moment. One that only the UE can know,
    /// such as a full table, passes.
    pub fn bears_out(&self, reason: Reason, since: Moment) -> bool {
        match reason {
            Reason::SwitchedOff => self.has_held(Condition::Off, since),
            Reason::NoUsim => self.has_held(Condition::NoCard, since),
            Reason::NoCell => self.has_held(Condition::NoCell, since),
            Reason::Barred => self.has_held(Condition::Barred, since),
            Reason::ConnectionLost => self.has_held(Condition::ConnectionEnding, since),
            Reason::Detached => self.has_detached,
            Reason::UsimInvalid => {
                let mut causes = [2, 3, 6, 7, 8].into_iter();
                self.has_rejected_authentication || causes.any(|cause| self.has_given(cause))
            }
            // TS 24.008 10.5.3.6, 10.5.5.14: a cause that the protocol lacks is taken for one of these.
            Reason::Rejected(cause) if matches!(cause.value(), 34 | 111) => !self.causes.is_empty(),
            Reason::Rejected(cause) => self.has_given(cause.value()),
            Reason::SessionRejected(cause) => self.session_causes.contains(&cause.value()),
            // A deactivated back-off holds with no timer running.
            Reason::BackOff(Timer::T3396 | Timer::BackOff) => !self.session_causes.is_empty(),
            Reason::BackOff(timer) => {
                self.timers.iter().any(|&(known, turn)| known == timer && turn >= since.turn)
            }
            Reason::NoAnswer => {
                self.neglected.is_some_and(|time| time + LONGEST_PROCEDURE >= since.time)
            }
            _ => true,
        }
    }
}
