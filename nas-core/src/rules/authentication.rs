//! Authentication, which EMM, GMM and MM run alike (TS 24.301 5.4.2; TS 24.008 4.3.2, 4.7.7).

use nas_timers::Timer::{self, *};
use zeroize::Zeroize;

use super::cause::{Effect, Procedures, Rejected, Rejection, Row, on};
use crate::clause;
use crate::facts::{Attempts, Counter, Facts, GSM_UMTS, KeySet, LTE, System};
use crate::host::{
    Challenge, Clause, Discard, Domain, Keys, Notice, RadioEvent, RadioRequest, Rat, UpdateStatus,
};
use crate::identity::Plmn;
use crate::ie::{Cause, KeySetId};
use crate::machine::{Event, Signal};
use crate::persist;
use crate::runtime::Context;
use crate::security::{AuthenticationResult, Key256, Res, kdf};

/// What to send to the network.
#[derive(Clone, Copy, Debug)]
pub enum Reply<'a> {
    /// A response, of four octets to a GSM challenge. In EPS, a new K_ASME comes with it.
    Response(&'a Res, Option<(KeySetId, &'a Key256)>),
    /// A failure, with AUTS if its cause is #21.
    Failure(Cause, Option<&'a [u8; 14]>),
}

/// Builds a machine's own message for a reply, and sends it.
pub type Sender<'s> = &'s mut dyn FnMut(&mut Context<'_>, Reply<'_>);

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
pub struct Authentication {
    system: System,
    last: Last,
    /// Challenges that failed one after the other.
    failures: Counter<3>,
}

/// TS 24.301 5.4.2.3: after a handover to a shared cell, only the UE's identity names the core.
fn serving_network(facts: &Facts) -> Option<Plmn> {
    let cell = facts.cell_of(System::Eps)?;
    if cell.shared && facts.is_handed_over() {
        if let Some(guti) = facts.eps_location().guti {
            return Some(guti.plmn());
        }
        let gprs = facts.gprs_location();
        if GSM_UMTS && let (Some(_), Some(rai)) = (gprs.ptmsi, gprs.rai) {
            return Some(rai.plmn());
        }
    }
    Some(cell.plmn)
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

    /// Whether a challenge is at the USIM.
    pub fn awaits_usim(&self) -> bool {
        matches!(self.last, Last::AtUsim { .. })
    }

    /// Acts on the events that concern authentication. Every event should come here first.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn handle(
        &mut self,
        cx: &mut Context<'_>,
        event: &Event<'_>,
        send: Sender<'_>,
    ) -> Option<Ending> {
        let ours = self.system.domain();
        match *event {
            Event::Authenticated(challenge, result) => {
                return self.usim_answered(cx, challenge, result, send);
            }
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
        None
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
        send: Sender<'_>,
    ) -> Option<Ending> {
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
            return self.fail(cx, Cause::GSM_AUTHENTICATION_UNACCEPTABLE, None, send);
        }
        match self.last {
            // Asking the USIM twice would cause a synch failure.
            Last::AtUsim { rand: asked, umts, .. } if asked == *rand && umts == is_umts => {}
            Last::Answered { rand: stored, ref res } if stored == *rand && is_umts => {
                send(cx, Reply::Response(res, None));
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

    fn usim_answered(
        &mut self,
        cx: &mut Context<'_>,
        challenge: &Challenge,
        result: &AuthenticationResult,
        send: Sender<'_>,
    ) -> Option<Ending> {
        let Last::AtUsim { rand, umts, id } = self.last else { return None };
        if rand != challenge.rand || umts != challenge.autn.is_some() {
            return None;
        }
        // The key set of a challenge is native, whatever the spare bit says.
        let id = KeySetId::new(id.value());
        let [a, b, c, d, e, f, amf, ..] = challenge.autn.unwrap_or_default();
        match *result {
            // No cause says this, and each would blame the network. With no answer it repeats the
            // challenge, which goes to the card again (TS 24.301 5.4.2.7 b, TS 24.008 4.7.7.6 b).
            AuthenticationResult::CardError => {
                cx.notify(Notice::CardError);
                self.forget_response(cx);
            }
            // Only a SIM answers so to an AUTN, and a SIM gives no access to EPS.
            AuthenticationResult::Gsm { sres, kc } if !self.is_eps() => {
                self.store_key_set(cx, id, Keys::new(kdf::c4(&kc), kdf::c5(&kc), kc), false);
                self.forget_response(cx);
                send(cx, Reply::Response(&sres.into(), None));
            }
            AuthenticationResult::MacFailure | AuthenticationResult::Gsm { .. } => {
                return self.fail(cx, Cause::MAC_FAILURE, None, send);
            }
            // TS 24.301 5.4.2.6 b. The separation bit means something only under a good MAC.
            _ if self.is_eps() && amf & 0x80 == 0 => {
                return self.fail(cx, Cause::NON_EPS_AUTHENTICATION_UNACCEPTABLE, None, send);
            }
            AuthenticationResult::SynchFailure { ref auts } => {
                return self.fail(cx, Cause::SYNCH_FAILURE, Some(auts), send);
            }
            AuthenticationResult::Success { res, ref ck, ref ik } if self.is_eps() => {
                let mut k_asme = kdf::k_asme(ck, ik, serving_network(cx)?, &[a, b, c, d, e, f]);
                self.last = Last::Answered { rand, res };
                send(cx, Reply::Response(&res, Some((id, &k_asme))));
                k_asme.zeroize();
            }
            AuthenticationResult::Success { res, ck, ik } => {
                self.store_key_set(cx, id, Keys::new(ck, ik, kdf::c3(&ck, &ik)), true);
                self.last = Last::Answered { rand, res };
                send(cx, Reply::Response(&res, None));
            }
            _ => return None,
        }
        self.trust(cx);
        None
    }

    fn store_key_set(&self, cx: &mut Context<'_>, id: KeySetId, keys: Keys, umts: bool) {
        cx.store_key_set(self.system.domain(), KeySet { id, keys, umts });
        cx.radio(RadioRequest::Keys(self.system.domain(), keys));
    }

    /// TS 24.301 5.4.2.7 c, d and e; TS 24.008 4.3.2.6 c and d, 4.7.7.6 f and g.
    fn fail(
        &mut self,
        cx: &mut Context<'_>,
        cause: Cause,
        auts: Option<&[u8; 14]>,
        send: Sender<'_>,
    ) -> Option<Ending> {
        let rules = self.rules();
        self.last.wipe();
        cx.stop(rules.stored_response);
        send(cx, Reply::Failure(cause, auts));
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
        if self.system != System::Cs && cx.has_emergency() {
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
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn trust(&mut self, cx: &mut Context<'_>) {
        let rules = self.rules();
        if core::mem::take(&mut self.failures) == Counter::ZERO {
            return;
        }
        cx.stop_all(&[rules.mac_failure, rules.synch_failure]);
        for &timer in rules.retransmission {
            if cx.timers().is_suspended(timer) {
                cx.start(timer);
            }
        }
    }

    /// Deletes the stored RAND and RES. A challenge that is still at the USIM is dropped too.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn forget_response(&mut self, cx: &mut Context<'_>) {
        if self.last != Last::None {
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
        self.forget_response(cx);
        self.trust(cx);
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
        // An unprotected one goes on as cause #3 does, which also deletes the equivalent PLMNs.
        let row = if provisional { rules.row.delete_equivalent_plmns() } else { rules.row };
        let rejection = Rejection { cause: Cause::ILLEGAL_UE, protected, back_off: None };
        let request = Rejected::here(cx, self.system, Procedures::AUTHENTICATION, false);
        cx.apply_cause(&[row], &request, rejection, rules.reject);
        // The network gave no cause, so the status shows none.
        cx.store_reject_cause(Domain::Ps, None);
        cx.store_reject_cause(Domain::Cs, None);
    }
}

// With no connection, no challenge is under way. One that was answered is put to the USIM again.
persist!(struct Authentication { failures } fresh { system, last });
