//! Identities and areas.

use crate::memory::{read, write};
use crate::reader::Reader;
use crate::{Error, code, nas};

/// A PLMN, as its three octets on the air and on the USIM.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Plmn {
    pub octets: [u8; 3],
}

impl Plmn {
    pub const fn of(plmn: nas::Plmn) -> Self {
        Self { octets: plmn.to_octets() }
    }

    pub const fn get(self) -> nas::Plmn {
        nas::Plmn::from_octets(self.octets)
    }
}

/// Makes the PLMN with this MCC, and this MNC of 2 or 3 digits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_plmn_init(
    plmn: *mut Plmn,
    mcc: u16,
    mnc: u16,
    mnc_digits: u8,
) -> Error {
    code(|| match (mcc, mnc, mnc_digits) {
        (..1000, ..100, 2) | (..1000, ..1000, 3) => {
            write(plmn, Plmn::of(nas::Plmn::new(mcc, mnc, mnc_digits)))
        }
        _ => Err(Error::BadValue),
    })
}

/// Reads a PLMN's MCC and MNC.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_plmn_numbers(
    plmn: *const Plmn,
    mcc: *mut u16,
    mnc: *mut u16,
    mnc_digits: *mut u8,
) -> Error {
    code(|| {
        let plmn = read(plmn)?.get();
        write(mcc, plmn.mcc())?;
        write(mnc, plmn.mnc())?;
        write(mnc_digits, plmn.mnc_digits())
    })
}

/// A tracking area or a location area.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Area {
    pub plmn: Plmn,
    /// The TAC or LAC.
    pub code: u16,
}

impl Area {
    pub const fn of_tai(tai: nas::Tai) -> Self {
        Self { plmn: Plmn::of(tai.plmn()), code: tai.tac() }
    }

    pub const fn of_lai(lai: nas::Lai) -> Self {
        Self { plmn: Plmn::of(lai.plmn()), code: lai.lac() }
    }

    pub const fn tai(self) -> nas::Tai {
        nas::Tai::new(self.plmn.get(), self.code)
    }

    pub const fn lai(self) -> nas::Lai {
        nas::Lai::new(self.plmn.get(), self.code)
    }
}

/// A routing area.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Rai {
    pub lai: Area,
    pub rac: u8,
}

impl Rai {
    pub const fn of(rai: nas::Rai) -> Self {
        Self { lai: Area::of_lai(rai.lai()), rac: rai.rac() }
    }

    pub const fn get(self) -> nas::Rai {
        nas::Rai::new(self.lai.lai(), self.rac)
    }
}

/// The temporary identity of EPS.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Guti {
    pub plmn: Plmn,
    pub mme_code: u8,
    pub mme_group: u16,
    pub m_tmsi: u32,
}

impl Guti {
    pub const fn set(&mut self, guti: &nas::Guti) {
        self.plmn = Plmn::of(guti.plmn());
        self.mme_code = guti.mme_code();
        self.mme_group = guti.mme_group();
        self.m_tmsi = guti.m_tmsi().value();
    }

    pub const fn get(self) -> nas::Guti {
        nas::Guti::new(self.plmn.get(), self.mme_group, self.mme_code, nas::Tmsi::new(self.m_tmsi))
    }
}

/// A closed subscriber group and its PLMN.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Csg {
    pub plmn: Plmn,
    /// 27 bits.
    pub id: u32,
}

pub fn csg_id(value: u32, reader: &mut Reader<'_>) -> nas::CsgId {
    reader.require(value < 1 << 27, Error::BadValue);
    nas::CsgId::new(value)
}

impl Csg {
    pub const fn of(csg: nas::Csg) -> Self {
        Self { plmn: Plmn::of(csg.plmn), id: csg.id.value() }
    }

    pub fn read(&self, reader: &mut Reader<'_>) -> nas::Csg {
        nas::Csg { plmn: self.plmn.get(), id: csg_id(self.id, reader) }
    }
}
