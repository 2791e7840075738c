//! A cell, as its system information describes it.

use core::ops::BitOr;

use nas_timers::{Coverage, Duration};

use crate::identity::{CsgId, Lai, Plmn, Rai, Tai};
use crate::persist;
use crate::runtime::sleep::{Persist, Tape, Value};

/// A radio access technology.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Rat {
    /// LTE: S1 mode.
    Eutran,
    /// 3G: Iu mode.
    Utran,
    /// 2G: A/Gb mode.
    Geran,
}

/// A set of radio access technologies. E-UTRAN has two halves, [`Rats::WIDEBAND`] and
/// [`Rats::NB_IOT`], and [`Rat::Eutran`] stands for both (TS 23.122 1.2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Rats(u8);

impl Rats {
    /// The empty set.
    pub const NONE: Self = Self(0);
    /// E-UTRAN in WB-S1 mode: LTE and LTE-M.
    pub const WIDEBAND: Self = Self(0b0001);
    /// E-UTRAN in NB-S1 mode.
    pub const NB_IOT: Self = Self(0b1000);
    /// Every technology.
    pub const ALL: Self = Self::NONE.with(Rat::Eutran).with(Rat::Utran).with(Rat::Geran);
    /// The technologies that Cargo features put in this build.
    pub const BUILT: Self = Self(
        if cfg!(feature = "eps") { Self::only(Rat::Eutran).0 } else { 0 }
            | if cfg!(feature = "gsm-umts") { Self::ALL.without(Rat::Eutran).0 } else { 0 },
    );

    /// The set of one.
    pub const fn only(rat: Rat) -> Self {
        match rat {
            Rat::Eutran => Self(Self::WIDEBAND.0 | Self::NB_IOT.0),
            Rat::Utran => Self(0b0010),
            Rat::Geran => Self(0b0100),
        }
    }

    /// This set and one more.
    pub const fn with(self, rat: Rat) -> Self {
        Self(self.0 | Self::only(rat).0)
    }

    /// This set less one.
    pub const fn without(self, rat: Rat) -> Self {
        Self(self.0 & !Self::only(rat).0)
    }

    /// What both sets hold.
    pub const fn intersection(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    /// Whether it holds `rat`, or for E-UTRAN either half of it.
    pub const fn contains(self, rat: Rat) -> bool {
        self.overlaps(Self::only(rat))
    }

    /// Whether it holds the technology of this cell.
    pub const fn covers(self, cell: &Cell) -> bool {
        self.overlaps(cell.technology())
    }

    /// Whether the two sets have a technology in common.
    pub const fn overlaps(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

impl BitOr for Rats {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// A core network domain. LTE has only the packet domain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Domain {
    /// Circuit switched.
    Cs,
    /// Packet switched.
    Ps,
}

/// A set of access classes, 0 to 15 (TS 22.011 4). Class 10 stands for emergency calls.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(transparent))]
pub struct AccessClasses(u16);

impl AccessClasses {
    /// The empty set.
    pub const NONE: Self = Self(0);

    /// The set in which bit n stands for class n.
    pub const fn from_bits(bits: u16) -> Self {
        Self(bits)
    }

    /// Bit n stands for class n.
    pub const fn bits(self) -> u16 {
        self.0
    }

    /// This set and one more class. One above 15 is ignored.
    pub const fn with(self, class: u8) -> Self {
        if class < 16 { Self(self.0 | 1 << class) } else { self }
    }
}

/// A closed subscriber group and its PLMN.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Csg {
    /// The PLMN it belongs to.
    pub plmn: Plmn,
    /// Its identity there.
    pub id: CsgId,
}

/// The network operation mode of a 2G or 3G cell (TS 23.060 6.3.3).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Nmo {
    /// Combined procedures are used.
    I,
    /// Each domain registers by itself.
    II,
}

/// A cell, as seen for one of its PLMNs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Cell {
    /// Its technology.
    pub rat: Rat,
    /// Its PLMN.
    pub plmn: Plmn,
    /// Its tracking area code, or in 2G and 3G its location area code.
    pub area_code: u16,
    /// 2G and 3G: its routing area code.
    pub rac: u8,
    /// Any number that tells it from its neighbours.
    pub id: u32,
    /// The received level, in dBm.
    pub level: i16,
    /// Whether the radio layer rates its signal as high quality. Among such networks, of equal
    /// priority, the UE chooses at random; among others, by level (TS 23.122 4.4.3.1.1).
    pub high_quality: bool,
    /// False if it is only acceptable: the UE may make emergency calls there, and nothing else.
    pub suitable: bool,
    /// 2G and 3G: the network operation mode.
    pub nmo: Nmo,
    /// 2G and 3G: whether it is mode I all the same for a USIM with "NMO_I_Behaviour".
    pub nmo_i: bool,
    /// 2G and 3G: whether IMSI attach and detach are in use (ATT).
    pub att: bool,
    /// 2G: whether its MSC is of Release 98 or older (MSCR is 0), and so numbers messages modulo 2.
    #[cfg_attr(feature = "serde", serde(default))]
    pub msc_r98: bool,
    /// 2G and 3G: the periodic location updating time, or zero for none.
    pub t3212: Duration,
    /// Its group, if it is a CSG cell.
    pub csg: Option<CsgId>,
    /// The access classes barred from the circuit domain.
    pub barred_cs: AccessClasses,
    /// The access classes barred from the packet domain.
    pub barred_ps: AccessClasses,
    /// LTE: whether the UE uses it in NB-S1 mode or with coverage enhancement.
    pub coverage: Coverage,
    /// LTE: whether it broadcasts several PLMNs.
    pub shared: bool,
    /// LTE: false if it takes no emergency attach in limited service (`ims-EmergencySupport`).
    pub ims_emergency: bool,
    /// LTE: false if it does not offer control plane CIoT EPS optimization for this PLMN.
    pub control_plane_ciot: bool,
    /// LTE: false if it does not offer user plane CIoT EPS optimization.
    #[cfg_attr(feature = "serde", serde(default = "offered"))]
    pub user_plane_ciot: bool,
    /// LTE: false if it does not offer an attach with no PDN connection for this PLMN.
    pub attach_without_pdn: bool,
}

#[cfg(feature = "serde")]
const fn offered() -> bool {
    true
}

impl Cell {
    const fn new(rat: Rat, plmn: Plmn, area_code: u16, rac: u8) -> Self {
        Self {
            rat,
            plmn,
            area_code,
            rac,
            id: 0,
            level: -80,
            high_quality: false,
            suitable: true,
            nmo: Nmo::II,
            nmo_i: false,
            att: true,
            msc_r98: false,
            t3212: Duration::ZERO,
            csg: None,
            barred_cs: AccessClasses::NONE,
            barred_ps: AccessClasses::NONE,
            coverage: Coverage::Normal,
            shared: false,
            ims_emergency: true,
            control_plane_ciot: true,
            user_plane_ciot: true,
            attach_without_pdn: true,
        }
    }

    /// A suitable, unbarred LTE cell.
    pub const fn eutran(tai: Tai) -> Self {
        Self::new(Rat::Eutran, tai.plmn(), tai.tac(), 0)
    }

    /// A suitable, unbarred NB-IoT cell: an LTE cell whose coverage is narrowband.
    pub const fn nb_iot(tai: Tai) -> Self {
        Self { coverage: Coverage::Narrowband, ..Self::eutran(tai) }
    }

    /// A suitable, unbarred 3G cell in mode II, with ATT on and no T3212.
    pub const fn utran(rai: Rai) -> Self {
        Self::new(Rat::Utran, rai.plmn(), rai.lai().lac(), rai.rac())
    }

    /// A suitable, unbarred 2G cell in mode II, with ATT on and no T3212.
    pub const fn geran(rai: Rai) -> Self {
        Self { rat: Rat::Geran, ..Self::utran(rai) }
    }

    /// Its technology as a set of one, which tells NB-IoT from wideband E-UTRAN.
    pub const fn technology(&self) -> Rats {
        match (self.rat, self.coverage) {
            (Rat::Eutran, Coverage::Narrowband) => Rats::NB_IOT,
            (Rat::Eutran, _) => Rats::WIDEBAND,
            (rat, _) => Rats::only(rat),
        }
    }

    /// Whether both are one cell, whatever it broadcasts.
    pub(crate) fn is_same_as(&self, other: &Self) -> bool {
        self.rat == other.rat
            && self.plmn == other.plmn
            && self.area_code == other.area_code
            && self.id == other.id
    }

    /// Its tracking area, if it is an LTE cell.
    pub fn tai(&self) -> Option<Tai> {
        (self.rat == Rat::Eutran).then(|| Tai::new(self.plmn, self.area_code))
    }

    /// Its location area, if it is a 2G or 3G cell.
    pub fn lai(&self) -> Option<Lai> {
        (self.rat != Rat::Eutran).then(|| Lai::new(self.plmn, self.area_code))
    }

    /// Its routing area, if it is a 2G or 3G cell.
    pub fn rai(&self) -> Option<Rai> {
        self.lai().map(|lai| Rai::new(lai, self.rac))
    }

    /// Its group with its PLMN, if it is a CSG cell.
    pub fn group(&self) -> Option<Csg> {
        self.csg.map(|id| Csg { plmn: self.plmn, id })
    }
}

persist!(enum Rat [Rat::Eutran, Rat::Utran, Rat::Geran]);
persist!(enum Nmo [Nmo::II, Nmo::I]);
persist!(struct Csg { plmn, id } = Self { plmn: Value::blank(), id: Value::blank() });
persist! {
    struct Cell {
        rat, plmn, area_code, id, level, suitable, coverage, ims_emergency, control_plane_ciot,
        attach_without_pdn, att, high_quality, shared, rac, nmo, nmo_i, msc_r98, t3212, csg, barred_cs,
        barred_ps,
        user_plane_ciot,
    }
    = Self::eutran(Value::blank())
}

impl Persist for Rats {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        self.0.persist(tape);
    }
}

impl Value for Rats {
    fn blank() -> Self {
        Self::NONE
    }
}

impl Persist for AccessClasses {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        self.0.persist(tape);
    }
}
