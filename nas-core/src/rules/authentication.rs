//! Authentication, which EMM, GMM and MM run alike (TS 24.301 5.4.2; TS 24.008 4.3.2, 4.7.7).

use nas_timers::Timer::{self, *};
use zeroize::Zeroize;

use super::cause::{Effect, Procedures, Rejected, Rejection, Row, on};
use crate::clause;
use crate::facts::{Attempts, Counter, GSM_UMTS, KeySet, LTE, System};
use crate::host::{
    Challenge, Clause, Discard, Domain, Keys, Notice, RadioEvent, RadioRequest, Rat, UpdateStatus,
};
use crate::ie::{Cause, KeySetId};
use crate::machine::{Event, Signal};
use crate::persist;
use crate::runtime::Context;
use crate::security::{AuthenticationResult, Res, kdf};

/// What the machine is to send. It then calls [`Authentication::replied`].
#[derive(Clone, Copy, Debug)]
#[must_use]
pub enum Reply<'a> {
    /// A response, of four octets to a GSM challenge.
    Response {
        /// RES or SRES.
        res: Res,
        /// The key set that the USIM has just made. A repeated challenge makes none.
        new_keys: Option<KeySetId>,
    },
    /// A failure, with AUTS if its cause is #21.
    Failure(Cause, Option<&'a [u8; 14]>),
}

/// How a run of failures ended. Either way the retransmission timers have been started again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// The cell is barred and the connection released locally: do what entering idle mode asks.
    /// The other domain hears of it when the radio layer leaves the cell.
    FalseNetwork,
    /// An emergency goes on although the network has not proved itself.
    EmergencyOnly,
}

/// All that differs between the three protocols, beside their messages.
struct Rules {
    stored_response: Timer,
    mac_failure: Timer,
    synch_failure: Timer,
    retransmission: &'static [Timer],
    failure: Clause,
    reject: Clause,
    no_usim: Clause,
    row: Row<()>,
    /// An unprotected reject goes on as cause #3 does, which also deletes the equivalent PLMNs.
    unprotected_row: Row<()>,
}

const INVALID: Effect = Effect::ROAMING_NOT_ALLOWED.delete_identity().invalidate_usim();
const CS_ROW: Row<()> = on(Procedures::AUTHENTICATION, &[Cause::ILLEGAL_UE], INVALID);
const PACKET_ROW: Row<()> = CS_ROW.same_in_other_rat().and_cs(INVALID);

static EPS: Rules = Rules {
    stored_response: T3416,
    mac_failure: T3418,
    synch_failure: T3420,
    retransmission: &[T3410, T3417, T3417Ext, T3417ExtMt, T3421, T3430],
    failure: clause!("24.301 5.4.2.7", "the network failed authentication"),
    reject: clause!("24.301 5.4.2.5", "authentication rejected"),
    no_usim: clause!("24.301 5.4.2.1", "there is no USIM"),
    row: PACKET_ROW,
    unprotected_row: PACKET_ROW.delete_equivalent_plmns(),
};
static GPRS: Rules = Rules {
    stored_response: T3316,
    mac_failure: T3318,
    synch_failure: T3320,
    retransmission: &[T3310, T3317, T3321, T3330],
    failure: clause!("24.008 4.7.7.6", "the network failed authentication"),
    reject: clause!("24.008 4.7.7.5", "authentication rejected"),
    no_usim: clause!("24.008 4.7.7a", "there is no USIM"),
    row: PACKET_ROW,
    unprotected_row: PACKET_ROW.delete_equivalent_plmns(),
};
static CS: Rules = Rules {
    stored_response: T3218,
    mac_failure: T3214,
    synch_failure: T3216,
    retransmission: &[T3210, T3220, T3230],
    failure: clause!("24.008 4.3.2.6", "the network failed authentication"),
    reject: clause!("24.008 4.3.2.5", "authentication rejected"),
    no_usim: clause!("24.008 4.3.2a", "there is no USIM"),
    row: CS_ROW,
    unprotected_row: CS_ROW.delete_equivalent_plmns(),
};

/// The last challenge. It lasts as long as T3416, T3316 or T3218 runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Last {
    None,
    AtUsim { rand: [u8; 16], umts: bool, id: KeySetId },
    Answered { rand: [u8; 16], res: Res },
}

impl Last {
    /// Overwrites the RES, and leaves no challenge.
    fn wipe(&mut self) {
        if let Self::Answered { res, .. } = self {
            res.zeroize();
        }
        *self = Self::None;
    }
}

/// One protocol's side of authentication.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[repr(C)] // The nearest fields take the least flash to reach.
pub struct Authentication {
    system: System,
    /// Challenges that failed one after the other.
    failures: Counter<3>,
    last: Last,
}

impl Context<'_> {
    /// Gives the radio layer the domain's 2G or 3G keys, if there are any.
    pub fn give_key_set(&mut self, domain: Domain) {
        if let Some(key_set) = self.key_set(domain) {
            self.radio(RadioRequest::Keys(domain, key_set.keys));
        }
    }
}

impl Authentication {
    /// With no challenge seen.
    pub const fn new(system: System) -> Self {
        Self { system, last: Last::None, failures: Counter::ZERO }
    }

    fn is_eps(&self) -> bool {
        !GSM_UMTS || LTE && self.system == System::Eps
    }

    fn rules(&self) -> &'static Rules {
        if self.is_eps() {
            &EPS
        } else if self.system == System::Cs {
            &CS
        } else {
            &GPRS
        }
    }

    /// Whether it holds a challenge, or has counted a failure.
    #[inline]
    fn is_under_way(&self) -> bool {
        !matches!(self.last, Last::None) || self.failures != Counter::ZERO
    }

    /// Whether a challenge is at the USIM.
    pub fn awaits_usim(&self) -> bool {
        matches!(self.last, Last::AtUsim { .. })
    }

    /// Acts on the events that end or change an authentication.
    #[inline]
    pub fn handle(&mut self, cx: &mut Context<'_>, event: &Event<'_>) {
        if self.is_under_way() {
            self.follow(cx, event);
        }
    }

    fn follow(&mut self, cx: &mut Context<'_>, event: &Event<'_>) {
        let ours = self.system.domain();
        match *event {
            Event::PowerOff | Event::UsimRemoved => self.abort(cx),
            Event::Radio(radio) => match *radio {
                RadioEvent::Released(domain, _) if domain == ours => self.abort(cx),
                RadioEvent::Camped(_) | RadioEvent::NoCell if cx.cell_of(self.system).is_none() => {
                    self.abort(cx);
                }
                RadioEvent::SecurityStarted(domain) if domain == ours && !self.is_eps() => {
                    self.forget_response(cx);
                }
                // TS 24.301 5.4.2.7 g, h and i.
                RadioEvent::DeliveryFailed(Domain::Ps) if self.is_eps() => self.trust(cx),
                _ => {}
            },
            _ => {}
        }
    }

    /// Acts on the expiry of its timers. MM says whether it has an `emergency_call`.
    pub fn expired(
        &mut self,
        cx: &mut Context<'_>,
        timer: Timer,
        emergency_call: bool,
    ) -> Option<Ending> {
        let rules = self.rules();
        if timer == rules.mac_failure || timer == rules.synch_failure {
            return Some(self.no_good_challenge_came(cx, emergency_call));
        }
        if timer == rules.stored_response {
            self.abort(cx);
        }
        None
    }

    /// A challenge has arrived. Unless its answer is known, it goes to the USIM.
    pub fn challenged(
        &mut self,
        cx: &mut Context<'_>,
        id: KeySetId,
        rand: &[u8; 16],
        autn: Option<&[u8; 16]>,
    ) -> Option<Reply<'static>> {
        // TS 24.008 4.3.2.2, 4.7.7.2: a SIM takes every challenge for a GSM one.
        let by_sim = !self.is_eps() && cx.subscription().is_gsm_sim();
        let autn = if by_sim { None } else { autn };
        let rules = self.rules();
        let is_umts = autn.is_some();
        if cx.imsi().is_none() {
            cx.discard(Discard::Unexpected, rules.no_usim);
            return None;
        }
        cx.stop_all(&[rules.mac_failure, rules.synch_failure]);
        // TS 24.008 4.3.2.5.1, 4.7.7.5.1: a USIM takes a GSM challenge only in 2G.
        if GSM_UMTS && !is_umts && !by_sim && cx.rat() != Some(Rat::Geran) {
            return Some(self.fail(cx, Cause::GSM_AUTHENTICATION_UNACCEPTABLE, None));
        }
        match self.last {
            // Asking the USIM twice would cause a synch failure.
            Last::AtUsim { rand: ref asked, umts, .. } if asked == rand && umts == is_umts => {}
            Last::Answered { rand: ref stored, res } if stored == rand && is_umts => {
                return Some(Reply::Response { res, new_keys: None });
            }
            _ => {
                self.last.wipe();
                self.last = Last::AtUsim { rand: *rand, umts: is_umts, id };
                cx.start(rules.stored_response);
                cx.authenticate(*rand, autn.copied());
            }
        }
        None
    }

    /// The USIM has answered a challenge. In 2G and 3G its keys are stored; EMM derives its own.
    pub fn usim_answered<'r>(
        &mut self,
        cx: &mut Context<'_>,
        challenge: &Challenge,
        result: &'r AuthenticationResult,
    ) -> Option<Reply<'r>> {
        let Last::AtUsim { ref rand, umts, id } = self.last else { return None };
        if *rand != challenge.rand || umts != challenge.autn.is_some() {
            return None;
        }
        // The key set of a challenge is native, whatever the spare bit says.
        let id = KeySetId::new(id.value());
        let is_for_eps =
            matches!(challenge.autn, Some([_, _, _, _, _, _, amf, ..]) if amf & 0x80 != 0);
        let (cause, auts) = match *result {
            // No cause says this, and each would blame the network. With no answer it repeats the
            // challenge, which goes to the card again (TS 24.301 5.4.2.7 b, TS 24.008 4.7.7.6 b).
            AuthenticationResult::CardError => {
                cx.notify(Notice::CardError);
                self.forget_response(cx);
                return None;
            }
            // Only a SIM answers so to an AUTN, and a SIM gives no access to EPS.
            AuthenticationResult::Gsm { sres, kc } if !self.is_eps() => {
                self.store_key_set(cx, id, Keys::new(kdf::c4(&kc), kdf::c5(&kc), kc), false);
                self.forget_response(cx);
                return Some(Reply::Response { res: sres.into(), new_keys: Some(id) });
            }
            AuthenticationResult::MacFailure | AuthenticationResult::Gsm { .. } => {
                (Cause::MAC_FAILURE, None)
            }
            // TS 24.301 5.4.2.6 b. The separation bit means something only under a good MAC.
            _ if self.is_eps() && !is_for_eps => (Cause::NON_EPS_AUTHENTICATION_UNACCEPTABLE, None),
            AuthenticationResult::SynchFailure { ref auts } => (Cause::SYNCH_FAILURE, Some(auts)),
            AuthenticationResult::Success { res, ref ck, ref ik } => {
                if !self.is_eps() {
                    self.store_key_set(cx, id, Keys::new(*ck, *ik, kdf::c3(ck, ik)), true);
                }
                self.last = Last::Answered { rand: challenge.rand, res };
                return Some(Reply::Response { res, new_keys: Some(id) });
            }
            _ => return None,
        };
        Some(self.fail(cx, cause, auts))
    }

    fn store_key_set(&self, cx: &mut Context<'_>, id: KeySetId, keys: Keys, umts: bool) {
        cx.store_key_set(self.system.domain(), KeySet { id, keys, umts });
        cx.give_key_set(self.system.domain());
    }

    fn fail<'r>(
        &mut self,
        cx: &mut Context<'_>,
        cause: Cause,
        auts: Option<&'r [u8; 14]>,
    ) -> Reply<'r> {
        self.last.wipe();
        cx.stop(self.rules().stored_response);
        Reply::Failure(cause, auts)
    }

    /// A reply has been sent. For a failure: TS 24.301 5.4.2.7 c, d and e; TS 24.008 4.3.2.6 c and d,
    /// 4.7.7.6 f and g.
    pub fn replied(&mut self, cx: &mut Context<'_>, reply: &Reply<'_>) -> Option<Ending> {
        let rules = self.rules();
        let auts = match *reply {
            Reply::Failure(_, auts) => auts,
            Reply::Response { new_keys, .. } => {
                if new_keys.is_some() {
                    self.trust(cx);
                }
                return None;
            }
        };
        if self.failures.count_failure() == Attempts::Exhausted {
            return Some(self.false_network(cx));
        }
        for &timer in rules.retransmission {
            cx.suspend(timer);
        }
        cx.start(if auts.is_some() { rules.synch_failure } else { rules.mac_failure });
        None
    }

    fn no_good_challenge_came(&mut self, cx: &mut Context<'_>, emergency_call: bool) -> Ending {
        if cx.has_emergency() && self.system != System::Cs {
            cx.consider_emergency_attached();
            cx.signal(Signal::EmergencyOnly);
        } else if !emergency_call {
            return self.false_network(cx);
        }
        self.trust(cx);
        Ending::EmergencyOnly
    }

    /// TS 24.301 5.4.2.7 f; TS 24.008 4.3.2.6.1, 4.7.7.6.1.
    fn false_network(&mut self, cx: &mut Context<'_>) -> Ending {
        cx.decided(self.rules().failure);
        cx.release(self.system.domain());
        cx.radio(RadioRequest::BarCell);
        cx.shun_cell();
        cx.notify(Notice::FalseNetwork);
        self.abort(cx);
        Ending::FalseNetwork
    }

    /// Stops holding earlier failures against the network, and starts again the retransmission
    /// timers that they stopped.
    pub fn trust(&mut self, cx: &mut Context<'_>) {
        if core::mem::take(&mut self.failures) == Counter::ZERO {
            return;
        }
        let rules = self.rules();
        cx.stop_all(&[rules.mac_failure, rules.synch_failure]);
        for &timer in rules.retransmission {
            if cx.timers().is_suspended(timer) {
                cx.start(timer);
            }
        }
    }

    /// Deletes the stored RAND and RES. A challenge that is still at the USIM is dropped too.
    pub fn forget_response(&mut self, cx: &mut Context<'_>) {
        if !matches!(self.last, Last::None) {
            self.last.wipe();
            cx.stop(self.rules().stored_response);
            // A dropped challenge had stopped the timer that watched over any failure before it.
            self.trust(cx);
        }
    }

    /// Ends authentication: on entering idle mode, or on deregistration.
    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn abort(&mut self, cx: &mut Context<'_>) {
        if self.is_under_way() {
            self.forget_response(cx);
            self.trust(cx);
        }
    }

    /// AUTHENTICATION REJECT (TS 24.301 5.4.2.5; TS 24.008 4.3.2.5, 4.7.7.5). What is left for the
    /// caller is to abort its procedure and change its state.
    pub fn rejected(&mut self, cx: &mut Context<'_>, protected: bool) {
        let rules = self.rules();
        cx.stop_all(rules.retransmission);
        self.abort(cx);
        let provisional = !protected && !cx.subscription().use_t3245;
        if GSM_UMTS && self.system == System::Cs {
            // TS 24.008 4.1.1.2: MM's holds for the packet systems too.
            for system in [System::Gprs, System::Eps] {
                cx.set_update_status(system, UpdateStatus::RoamingNotAllowed);
                cx.delete_identity(system);
            }
            cx.invalidate_usim(Domain::Ps, provisional);
        }
        let row = if provisional { &rules.unprotected_row } else { &rules.row };
        let rejection = Rejection { cause: Cause::ILLEGAL_UE, protected, back_off: None };
        let request = Rejected::here(cx, self.system, Procedures::AUTHENTICATION, false);
        cx.apply_cause(core::slice::from_ref(row), &request, rejection, rules.reject);
        // The network gave no cause, so the status shows none.
        cx.store_reject_cause(Domain::Ps, None);
        cx.store_reject_cause(Domain::Cs, None);
    }
}

// With no connection, no challenge is under way. One that was answered is put to the USIM again.
persist!(struct Authentication { failures } fresh { system, last });
