//! A USIM's side of authentication (TS 33.102 6.3.3), in software.

use crate::credentials::{leading_number, same};
use crate::{Credentials, Key64, Key128, Res, kdf};

/// SQN is SEQ followed by this many bits of IND (TS 33.102 annex C).
const IND_BITS: u32 = 5;
const SQN_MASK: u64 = (1 << 48) - 1;
/// How far SEQ may jump ahead, so that no single challenge can use the counter up.
const DELTA: u64 = 1 << 28;

/// The AMF with which a tester makes a test USIM resynchronise (TS 34.108 8.1.2.2).
const RESYNCHRONISATION_AMF: u16 = 0xffff;

/// What a USIM answers to a challenge.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum AuthenticationResult {
    /// A UMTS or EPS challenge is genuine and fresh.
    Success {
        /// The response.
        res: Res,
        /// The ciphering key.
        ck: Key128,
        /// The integrity key.
        ik: Key128,
    },
    /// The answer to a GSM challenge, which has no AUTN.
    Gsm {
        /// The response.
        sres: [u8; 4],
        /// The ciphering key.
        kc: Key64,
    },
    /// AUTN does not come from the home network.
    MacFailure,
    /// AUTN is genuine, but its sequence number is out of range.
    SynchFailure {
        /// The token from which the network learns the USIM's sequence number.
        auts: [u8; 14],
    },
    /// The card gave no answer, or a status that is none of the above. It says nothing of the
    /// network.
    CardError,
}

/// The SQN for a network to use after `sqn`: the next SEQ, with the same IND.
pub const fn next_sqn(sqn: u64) -> u64 {
    sqn.wrapping_add(1 << IND_BITS) & SQN_MASK
}

/// A software USIM, for tools and tests.
///
/// With Milenage it checks that SQN is fresh. With the test algorithm it takes any SQN, and answers
/// an AMF of `0xffff` with a synch failure.
///
/// ```
/// use nas_security::{AuthenticationResult, Credentials, Key128, SoftUsim, next_sqn};
///
/// let credentials = Credentials::milenage(Key128::new([1; 16]), Key128::new([2; 16]));
/// let mut usim = SoftUsim::new(credentials);
/// let vector = credentials.vector(&[3; 16], next_sqn(0), 0x8000);
/// let mut challenge = || usim.authenticate(vector.rand(), Some(vector.autn()));
///
/// assert!(matches!(challenge(), AuthenticationResult::Success { res, .. } if res == *vector.xres()));
/// assert!(matches!(challenge(), AuthenticationResult::SynchFailure { .. }));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SoftUsim {
    credentials: Credentials,
    /// The highest SQN accepted with each IND.
    accepted: [u64; 1 << IND_BITS],
    highest_sqn: u64,
    checks_freshness: bool,
}

impl SoftUsim {
    /// A USIM that has seen no challenge. Its SQN is 0.
    pub const fn new(credentials: Credentials) -> Self {
        let checks_freshness = !credentials.is_test_algorithm();
        Self { credentials, accepted: [0; _], highest_sqn: 0, checks_freshness }
    }

    /// The same USIM once it has accepted `sqn` and everything before it.
    pub const fn with_sqn(self, sqn: u64) -> Self {
        let highest_sqn = sqn & SQN_MASK;
        Self { accepted: [highest_sqn; _], highest_sqn, ..self }
    }

    /// The same USIM, but taking every SQN as fresh: for replaying a recorded exchange.
    pub const fn accepting_any_sqn(self) -> Self {
        Self { checks_freshness: false, ..self }
    }

    /// Its key and algorithm.
    pub const fn credentials(&self) -> &Credentials {
        &self.credentials
    }

    /// The highest SQN it has accepted.
    pub const fn sqn(&self) -> u64 {
        self.highest_sqn
    }

    /// Answers a challenge. Without `autn` it is a GSM challenge.
    pub fn authenticate(
        &mut self,
        rand: &[u8; 16],
        autn: Option<&[u8; 16]>,
    ) -> AuthenticationResult {
        let credentials = self.credentials;
        let functions = credentials.functions(rand);
        let (res, ak) = functions.res_and_ak();
        let (ck, ik) = functions.keys();
        let Some(autn) = autn else {
            return AuthenticationResult::Gsm { sres: kdf::c2(&res), kc: kdf::c3(&ck, &ik) };
        };
        let sqn = leading_number(autn) ^ ak;
        let amf = u16::from_be_bytes([autn[6], autn[7]]);
        if !same(&functions.autn(sqn, ak, amf), autn) {
            AuthenticationResult::MacFailure
        } else if credentials.is_test_algorithm() && amf == RESYNCHRONISATION_AMF {
            // A test USIM keeps no SQN of its own, and reports the one it was sent.
            AuthenticationResult::SynchFailure { auts: functions.auts(sqn) }
        } else if self.accept(sqn) {
            AuthenticationResult::Success { res, ck, ik }
        } else {
            AuthenticationResult::SynchFailure { auts: functions.auts(self.highest_sqn) }
        }
    }

    /// Records `sqn` if it is fresh.
    fn accept(&mut self, sqn: u64) -> bool {
        let accepted = &mut self.accepted[sqn as usize % (1 << IND_BITS)];
        let fresh = sqn > *accepted && sqn >> IND_BITS <= (self.highest_sqn >> IND_BITS) + DELTA;
        if self.checks_freshness && !fresh {
            return false;
        }
        *accepted = sqn.max(*accepted);
        self.highest_sqn = sqn.max(self.highest_sqn);
        true
    }
}
