//! What holds for a whole PDN connection. Its default bearer keeps it.

use nas_core::facts::{Facts, GSM_UMTS, built};
use nas_core::host::Profile;
use nas_core::ie::PdnType;
use nas_core::machine::Need;

use crate::keys::ApnKey;

/// Something that may be true of a connection.
#[derive(Clone, Copy)]
#[repr(u16)]
pub(crate) enum Flag {
    // What was asked for.
    NormalPriority = 1 << 3,
    Emergency = 1 << 4,
    Dhcp = 1 << 5,
    PCscf = 1 << 6,
    RateControl = 1 << 7,
    ReliableData = 1 << 8,
    Handover = 1 << 9,
    /// The network has sent extended options for it.
    ExtendedOptions = 1 << 10,
    /// The network allows the type it gave, and no other (TS 24.301 6.2.2).
    OnlyType = 1 << 11,
    ControlPlaneOnly = 1 << 12,
    /// The bearer control mode is "MS/NW", not "MS only".
    NetworkControl = 1 << 13,
    /// The network asked for it (TS 24.008 6.1.3.1.2).
    ByNetwork = 1 << 14,
}

/// The flags that can be set in this build.
const BUILT: u16 = !((!built::EMERGENCY as u16 * Flag::Emergency as u16)
    | (!GSM_UMTS as u16 * Flag::ByNetwork as u16));

/// The bits below the flags.
const PDN_TYPE: u16 = 0b111;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Connection {
    /// The APN we asked for, which back-offs go by (TS 24.301 6.3.5).
    pub apn: ApnKey,
    /// Its flags, and the type we asked for.
    bits: u16,
    /// Zero if the network has not said.
    pub mtu: u16,
}

impl Connection {
    /// That of a row which is no default bearer.
    pub const NONE: Self = Self { apn: ApnKey::NONE, bits: 0, mtu: 0 };

    pub const fn new(apn: ApnKey, pdn_type: PdnType) -> Self {
        Self { apn, bits: pdn_type.value() as u16, mtu: 0 }
    }

    pub fn of(facts: &Facts, profile: &Profile, emergency: bool) -> Self {
        let emergency = built::EMERGENCY && emergency;
        let apn = if emergency { ApnKey::NO_APN } else { ApnKey::of(profile.apn.as_octets()) };
        let mut new = Self::new(apn, profile.pdn_type);
        new.add(Flag::Emergency, emergency);
        new.add(
            Flag::NormalPriority,
            profile.normal_priority && facts.subscription().dual_priority,
        );
        new.add(Flag::Dhcp, profile.dhcp);
        new.add(Flag::PCscf, profile.p_cscf || emergency);
        new.add(Flag::RateControl, profile.rate_control);
        new.add(Flag::Handover, profile.handover);
        new.add(Flag::ReliableData, profile.reliable_data);
        new
    }

    /// A new request for a connection like this one, less what the network said of it.
    pub fn again(&self, apn: ApnKey) -> Self {
        const ONCE: u16 = Flag::Handover as u16
            | Flag::ExtendedOptions as u16
            | Flag::OnlyType as u16
            | Flag::ControlPlaneOnly as u16;
        Self { apn, bits: self.bits & !ONCE, mtu: 0 }
    }

    #[inline(always)]
    pub fn has(&self, flag: Flag) -> bool {
        self.bits & BUILT & flag as u16 != 0
    }

    /// Sets the flag if it `holds`, and else leaves it as it is.
    #[inline(always)]
    pub fn add(&mut self, flag: Flag, holds: bool) {
        if holds {
            self.bits |= flag as u16;
        }
    }

    #[inline(always)]
    pub fn set(&mut self, flag: Flag, holds: bool) {
        self.bits &= !(flag as u16);
        self.add(flag, holds);
    }

    /// The type we asked for.
    pub fn pdn_type(&self) -> PdnType {
        PdnType::new((self.bits & PDN_TYPE) as u8)
    }

    pub fn set_pdn_type(&mut self, pdn_type: PdnType) {
        self.bits = self.bits & !PDN_TYPE | u16::from(pdn_type.value());
    }

    pub fn is_emergency(&self) -> bool {
        self.has(Flag::Emergency)
    }

    /// TS 24.301 4.2A, TS 24.008 1.8.
    pub fn is_low_priority(&self, facts: &Facts) -> bool {
        self.urgency() == Urgency::ORDINARY && facts.is_low_priority()
    }

    pub fn urgency(&self) -> Urgency {
        let raised = self.bits & BUILT & (Flag::Emergency as u16 | Flag::NormalPriority as u16);
        Urgency(Urgency::ORDINARY.0 | raised as u8)
    }
}

/// How a request ranks in the wait for a connection: an emergency first, then normal priority.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Urgency(u8);

impl Urgency {
    /// There is no request.
    pub const NONE: Self = Self(0);
    const ORDINARY: Self = Self(1);

    pub fn is_emergency(self) -> bool {
        built::EMERGENCY && self.0 & Flag::Emergency as u8 != 0
    }

    pub fn need(self) -> Need {
        let mut need = Need::default();
        need.emergency = self.is_emergency();
        need.normal_priority = self.0 & Flag::NormalPriority as u8 != 0;
        need
    }
}
