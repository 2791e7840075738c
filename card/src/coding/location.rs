//! EF LOCI, EF PSLOCI and EF EPSLOCI (TS 31.102 4.2.17, 4.2.23, 4.2.91).
//!
//! Encoding works on what the file holds, so that reserved bits and a deleted area's PLMN stay.

use nas_core::host::{CsLocation, EpsLocation, GprsLocation, UpdateStatus};
use nas_core::identity::{Guti, Lai, PtmsiSignature, Rai, Tai, Tmsi};

use crate::tlv::{Parts, UNUSED, copy};

pub(crate) const CS_OCTETS: usize = 11;
pub(crate) const GPRS_OCTETS: usize = 14;
pub(crate) const EPS_OCTETS: usize = 18;

/// The length and the type of an EPS mobile identity that is a GUTI (TS 24.301 9.9.3.12).
const GUTI_HEADER: [u8; 2] = [0x0b, 0xf6];
/// The area code that stands for a deleted area (TS 23.003 4.1, 19.4.2.3).
const DELETED: [u8; 2] = [0xff, 0xfe];

const STATUS_BITS: u8 = 0x07;
const UPDATED: u8 = 0;
const NOT_UPDATED: u8 = 1;
const PLMN_NOT_ALLOWED: u8 = 2;
/// Reserved in EF EPSLOCI.
const AREA_NOT_ALLOWED: u8 = 3;

pub(crate) fn decode_cs(file: &[u8; CS_OCTETS]) -> CsLocation {
    CsLocation {
        tmsi: used(file).map(Tmsi::from_octets),
        lai: area(file.tail(4)).map(Lai::from_octets),
        status: status(file[10]),
    }
}

pub(crate) fn encode_cs(location: &CsLocation, file: &mut [u8; CS_OCTETS]) {
    copy(file, &location.tmsi.map_or([UNUSED; _], Tmsi::to_octets));
    match location.lai {
        Some(lai) => copy(file.tail_mut(4), &lai.to_octets()),
        None => delete_area(file.tail_mut(4)),
    }
    set_status(&mut file[10], location.status, status);
}

pub(crate) fn decode_gprs(file: &[u8; GPRS_OCTETS]) -> GprsLocation {
    GprsLocation {
        ptmsi: used(file).map(Tmsi::from_octets),
        signature: used(file.tail(4)).map(PtmsiSignature::from_octets),
        rai: area(file.tail(7)).map(|lai| Rai::new(Lai::from_octets(lai), file[12])),
        status: status(file[13]),
    }
}

pub(crate) fn encode_gprs(location: &GprsLocation, file: &mut [u8; GPRS_OCTETS]) {
    copy(file, &location.ptmsi.map_or([UNUSED; _], Tmsi::to_octets));
    copy(file.tail_mut(4), &location.signature.map_or([UNUSED; _], PtmsiSignature::to_octets));
    match location.rai {
        Some(rai) => copy(file.tail_mut(7), &rai.to_octets()),
        None => delete_area(file.tail_mut(7)),
    }
    set_status(&mut file[13], location.status, status);
}

pub(crate) fn decode_eps(file: &[u8; EPS_OCTETS]) -> EpsLocation {
    let is_guti = file[0] == GUTI_HEADER[0] && file[1] & 0x07 == GUTI_HEADER[1] & 0x07;
    EpsLocation {
        guti: if is_guti { used(file.tail(2)).map(Guti::from_octets) } else { None },
        last_tai: area(file.tail(12)).map(Tai::from_octets),
        status: eps_status(file[17]),
    }
}

pub(crate) fn encode_eps(location: &EpsLocation, file: &mut [u8; EPS_OCTETS]) {
    match location.guti {
        Some(guti) => {
            copy(file, &GUTI_HEADER);
            copy(file.tail_mut(2), &guti.to_octets());
        }
        None => copy(file, &[UNUSED; 12]),
    }
    match location.last_tai {
        Some(tai) => copy(file.tail_mut(12), &tai.to_octets()),
        None => delete_area(file.tail_mut(12)),
    }
    set_status(&mut file[17], location.status, eps_status);
}

/// The first octets, unless they are all ones.
fn used<const N: usize>(octets: &[u8]) -> Option<[u8; N]> {
    octets.first_chunk().copied().filter(|value| *value != [UNUSED; N])
}

/// The PLMN and the code of an area, unless it is unused or deleted.
fn area(octets: &[u8]) -> Option<[u8; 5]> {
    used::<3>(octets)?;
    used(octets).filter(|&area| !Lai::from_octets(area).is_deleted())
}

fn delete_area(octets: &mut [u8]) {
    if area(octets).is_some() {
        copy(octets.get_mut(3..).unwrap_or_default(), &DELETED);
    }
}

fn status(octet: u8) -> UpdateStatus {
    match octet & STATUS_BITS {
        UPDATED => UpdateStatus::Updated,
        PLMN_NOT_ALLOWED | AREA_NOT_ALLOWED => UpdateStatus::RoamingNotAllowed,
        _ => UpdateStatus::NotUpdated,
    }
}

fn eps_status(octet: u8) -> UpdateStatus {
    if octet & STATUS_BITS == AREA_NOT_ALLOWED { UpdateStatus::NotUpdated } else { status(octet) }
}

fn set_status(octet: &mut u8, new: UpdateStatus, decode: fn(u8) -> UpdateStatus) {
    if decode(*octet) == new {
        return;
    }
    let reserved = if *octet == UNUSED { 0 } else { *octet & !STATUS_BITS };
    *octet = reserved
        | match new {
            UpdateStatus::Updated => UPDATED,
            UpdateStatus::RoamingNotAllowed => PLMN_NOT_ALLOWED,
            _ => NOT_UPDATED,
        };
}
