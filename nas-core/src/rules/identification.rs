//! The identity that EMM or GMM gives when asked (TS 24.301 5.4.4.3; TS 24.008 4.7.8.2).

use crate::host::{Domain, Notice};
use crate::identity::Tmsi;
use crate::ie::{IdentityType, MobileIdentity};
use crate::runtime::Context;

impl Context<'_> {
    /// The identity that is `wanted`, or "no identity". An unknown type asks for the IMSI (TS 24.008
    /// 10.5.5.9), and the user is told when that is given.
    pub fn disclose_packet_identity(
        &mut self,
        wanted: IdentityType,
        tmsi: Option<Tmsi>,
    ) -> MobileIdentity {
        match wanted {
            IdentityType::IMEI => MobileIdentity::Imei(self.config().imeisv.imei()),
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
