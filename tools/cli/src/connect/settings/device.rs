//! The flags by which a UE imitates a device. They read as the settings of scenarios do.

use clap::Args;
use nas_sim::settings::Value;
use ue_nas::Capabilities;
use ue_nas::ie::{DrxParameter, MsNetworkCapability, UeAdditionalSecurityCapability};
use ue_nas::security::{EeaSet, EiaSet, GeaSet, UeNetworkOffer, UeaSet, UiaSet};

/// A setting that is given. `None` asks for the UE's own value, in place of a more general setting.
type Given<T> = Option<T>;

#[derive(Args, Clone, Default)]
pub struct Device {
    /// The EPS ciphering algorithms to offer [default: 0,1,2,3]
    #[arg(long, value_name = "LIST", value_parser = Given::<EeaSet>::read)]
    eea: Option<Given<EeaSet>>,
    /// The EPS integrity algorithms to offer [default: 1,2,3]
    #[arg(long, value_name = "LIST", value_parser = Given::<EiaSet>::read)]
    eia: Option<Given<EiaSet>>,
    /// The UMTS ciphering algorithms to offer [default: none]
    #[arg(long, value_name = "LIST", value_parser = Given::<UeaSet>::read)]
    uea: Option<Given<UeaSet>>,
    /// The UMTS integrity algorithms to offer [default: none]
    #[arg(long, value_name = "LIST", value_parser = Given::<UiaSet>::read)]
    uia: Option<Given<UiaSet>>,
    /// The GPRS ciphering algorithms to offer [default: none]
    #[arg(long, value_name = "LIST", value_parser = Given::<GeaSet>::read)]
    gea: Option<Given<GeaSet>>,
    /// The UE network capability, in hexadecimal or as `decode` prints it [default: the UE's own]
    #[arg(long, value_name = "IE", value_parser = Given::<UeNetworkOffer>::read)]
    ue_network_capability: Option<Given<UeNetworkOffer>>,
    /// The MS network capability [default: none]
    #[arg(long, value_name = "IE", value_parser = Given::<MsNetworkCapability>::read)]
    ms_network_capability: Option<Given<MsNetworkCapability>>,
    /// The 5G algorithms [default: none]
    #[arg(long, value_name = "IE", value_parser = Given::<UeAdditionalSecurityCapability>::read)]
    ue_additional_security_capability: Option<Given<UeAdditionalSecurityCapability>>,
    /// The paging cycle, from 320ms to 2.56s, or the DRX parameter [default: the cell's]
    #[arg(long, value_name = "TIME|IE", value_parser = Given::<DrxParameter>::read)]
    drx: Option<Given<DrxParameter>>,
}

impl Device {
    pub fn or(&self, other: &Self) -> Self {
        Self {
            eea: self.eea.or(other.eea),
            eia: self.eia.or(other.eia),
            uea: self.uea.or(other.uea),
            uia: self.uia.or(other.uia),
            gea: self.gea.or(other.gea),
            ue_network_capability: self.ue_network_capability.or(other.ue_network_capability),
            ms_network_capability: self.ms_network_capability.or(other.ms_network_capability),
            ue_additional_security_capability: self
                .ue_additional_security_capability
                .or(other.ue_additional_security_capability),
            drx: self.drx.or(other.drx),
        }
    }

    pub fn capabilities(&self) -> Capabilities {
        let mut given = Capabilities::DEFAULT;
        given.eea = self.eea.flatten();
        given.eia = self.eia.flatten();
        given.uea = self.uea.flatten();
        given.uia = self.uia.flatten();
        given.gea = self.gea.flatten();
        given.ue_network_capability = self.ue_network_capability.flatten();
        given.ms_network_capability = self.ms_network_capability.flatten();
        given.ue_additional_security_capability = self.ue_additional_security_capability.flatten();
        given.drx = self.drx.flatten();
        given
    }
}
