//! The clause to cite for a rule that TS 24.301 and TS 24.008 both have.

use crate::clause;
use crate::facts::Facts;
use crate::host::{Clause, Discard, Rat};
use crate::message::{DecodeError, DecodeErrorKind};

impl Facts {
    /// The first on LTE and the second in 2G and 3G. With no cell, the first if the UE has LTE.
    pub fn by_technology(&self, lte: Clause, gsm_umts: Clause) -> Clause {
        match self.rat() {
            Some(Rat::Eutran) => lte,
            None if self.supports(Rat::Eutran) => lte,
            _ => gsm_umts,
        }
    }

    /// The rule that a faulty message breaks.
    pub fn clause_of_fault(&self, error: &DecodeError) -> Clause {
        use DecodeErrorKind::*;
        let (lte, gsm_umts) = match error.kind() {
            TooShort => (clause!("24.301 7.2"), clause!("24.008 8.2")),
            UnknownMessageType => (clause!("24.301 7.4"), clause!("24.008 8.4")),
            InvalidMandatoryInformation => (clause!("24.301 7.5"), clause!("24.008 8.5")),
            ConditionalIeError => (clause!("24.301 7.7.2"), clause!("24.008 8.7.2")),
            UnknownProtocol => return clause!("24.007 11.2.3.1.1"),
            SecurityProtected => return clause!("24.301 9.3.1"),
            _ => (clause!("24.301 7.1"), clause!("24.008 8.1")),
        };
        self.by_technology(lte, gsm_umts)
    }

    /// The rule for a PDU that is discarded before any machine acts on it.
    pub fn clause_of_discard(&self, why: Discard) -> Clause {
        let (lte, gsm_umts) = match why {
            Discard::Malformed => (clause!("24.301 7.2"), clause!("24.008 8.2")),
            Discard::TooLong => (
                clause!("24.301 7.1", "longer than the work buffer"),
                clause!("24.008 8.1", "longer than the work buffer"),
            ),
            Discard::NoConnection => (clause!("24.301 5.3.1"), clause!("24.008 4.1.1")),
            Discard::WrongProtocol => return clause!("24.007 11.2.3.1.1"),
            Discard::Replayed => return clause!("24.301 4.4.3.2"),
            Discard::Unciphered => return clause!("24.301 4.4.5"),
            Discard::BadHeader => return clause!("24.301 9.3.1"),
            _ => (clause!("24.301 4.4.4.2"), clause!("24.008 4.1.1.1.1")),
        };
        self.by_technology(lte, gsm_umts)
    }
}

#[cfg(all(test, feature = "eps", feature = "trace"))]
mod tests {
    use crate::facts::Facts;
    use crate::host::{Config, Discard};

    /// TS 24.301 has no rule for a PDU that is too long, so the general one of 7.1 stands for it.
    #[test]
    fn a_pdu_that_is_too_long_is_not_traced_as_a_failure_of_integrity() {
        let clause = Facts::new(Config::new()).clause_of_discard(Discard::TooLong);
        assert_eq!(clause.number(), "24.301 7.1");
    }
}
