//! The permanent identities: knowing one in a paging, and giving one (TS 24.301 5.4.4.3; TS 24.008
//! 4.3.3.2, 4.7.8.2).

use crate::facts::Facts;
use crate::host::{Domain, Notice};
use crate::identity::{Imsi, Tmsi};
use crate::ie::{IdentityType, MobileIdentity};
use crate::runtime::Context;

impl Facts {
    /// Whether this is the IMSI of the USIM.
    pub fn is_own_imsi(&self, imsi: &Imsi) -> bool {
        self.has_usim() && self.subscription().owner.as_ref() == Some(imsi)
    }

    /// The IMSI of a USIM that is valid for this domain, or else the IMEI.
    pub fn permanent_identity(&self, domain: Domain) -> MobileIdentity {
        match self.valid_imsi(domain) {
            Some(imsi) => MobileIdentity::Imsi(imsi),
            None => self.imei(),
        }
    }

    /// The IMEI.
    pub fn imei(&self) -> MobileIdentity {
        MobileIdentity::Imei(self.config().imeisv.imei())
    }
}

impl Context<'_> {
    /// The identity that is `wanted`, or "no identity". An unknown type asks for the IMSI (TS 24.008
    /// 10.5.5.9), and the user is told when that is given.
    pub fn disclose_packet_identity(
        &mut self,
        wanted: IdentityType,
        tmsi: Option<Tmsi>,
    ) -> MobileIdentity {
        match wanted {
            IdentityType::IMEI => self.imei(),
            IdentityType::IMEISV => MobileIdentity::Imeisv(self.config().imeisv),
            IdentityType::TMSI => tmsi.map_or(MobileIdentity::None, MobileIdentity::Tmsi),
            _ => {
                let Some(imsi) = self.valid_imsi(Domain::Ps) else { return MobileIdentity::None };
                self.notify(Notice::ImsiRequested);
                MobileIdentity::Imsi(imsi)
            }
        }
    }
}
