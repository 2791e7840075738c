//! Cells, and the primitives between NAS and the radio layer.

use core::ffi::c_char;

use crate::config::extended_drx_octet;
use crate::identity::{Guti, Plmn, csg_id};
use crate::memory::{Octets, check_reserved, list, padded, read, string, write};
use crate::numbers::*;
use crate::{Result, code, nas};

/// A cell, as seen for one of its PLMNs. Start from `ue_nas_cell_init`.
#[derive(Default)]
#[repr(C)]
pub struct Cell {
    /// 2G and 3G: the periodic location updating time, or zero for none.
    pub t3212: u64,
    /// Any number that tells it from its neighbours.
    pub id: u32,
    pub rat: Rat,
    pub plmn: Plmn,
    /// Its TAC, or in 2G and 3G its LAC.
    pub area_code: u16,
    /// The received level, in dBm.
    pub level: i16,
    /// 2G and 3G: its routing area code.
    pub rac: u8,
    /// Whether its signal is of high quality (TS 23.122 4.4.3.1.1).
    pub high_quality: bool,
    /// False if it is only acceptable.
    pub suitable: bool,
    pub nmo: Nmo,
    /// 2G and 3G: whether IMSI attach and detach are in use.
    pub att: bool,
    pub coverage: Coverage,
    pub has_csg: bool,
    pub csg: u32,
    /// The access classes barred from the circuit domain. Bit n stands for class n.
    pub barred_cs: u16,
    /// The same for the packet domain.
    pub barred_ps: u16,
    /// LTE: whether it broadcasts several PLMNs.
    pub shared: bool,
    /// LTE: false if it takes no emergency attach in limited service.
    pub ims_emergency: bool,
    /// LTE: false if it does not offer control plane CIoT EPS optimization.
    pub control_plane_ciot: bool,
    /// LTE: false if it does not offer an attach with no PDN connection.
    pub attach_without_pdn: bool,
    /// 2G and 3G: whether it is mode I all the same for a USIM with `nmo_i_behaviour`.
    pub nmo_i: bool,
    /// 2G: whether its MSC is of Release 98 or older (MSCR is 0).
    pub msc_r98: bool,
    /// LTE: false if it does not offer user plane CIoT EPS optimization.
    pub user_plane_ciot: bool,
    pub reserved: [u32; 3],
}

const BLANK: nas::Cell = nas::Cell::eutran(nas::Tai::from_octets([0; 5]));

impl Cell {
    pub fn of(cell: &nas::Cell) -> Self {
        Self {
            t3212: cell.t3212.as_millis(),
            id: cell.id,
            rat: Rat::of(&cell.rat),
            plmn: Plmn::of(cell.plmn),
            area_code: cell.area_code,
            level: cell.level,
            rac: cell.rac,
            high_quality: cell.high_quality,
            suitable: cell.suitable,
            nmo: Nmo::of(&cell.nmo),
            att: cell.att,
            coverage: Coverage::of(&cell.coverage),
            has_csg: cell.csg.is_some(),
            csg: cell.csg.map_or(0, nas::CsgId::value),
            barred_cs: cell.barred_cs.bits(),
            barred_ps: cell.barred_ps.bits(),
            shared: cell.shared,
            ims_emergency: cell.ims_emergency,
            control_plane_ciot: cell.control_plane_ciot,
            attach_without_pdn: cell.attach_without_pdn,
            nmo_i: cell.nmo_i,
            msc_r98: cell.msc_r98,
            user_plane_ciot: cell.user_plane_ciot,
            reserved: [0; _],
        }
    }

    pub fn get(&self) -> Result<nas::Cell> {
        check_reserved(&self.reserved)?;
        let mut cell = BLANK;
        cell.t3212 = nas::Duration::from_millis(self.t3212);
        cell.id = self.id;
        cell.rat = self.rat.get()?;
        cell.plmn = self.plmn.get();
        cell.area_code = self.area_code;
        cell.level = self.level;
        cell.rac = self.rac;
        cell.high_quality = self.high_quality;
        cell.suitable = self.suitable;
        cell.nmo = self.nmo.get()?;
        cell.att = self.att;
        cell.coverage = self.coverage.get()?;
        cell.csg = self.has_csg.then(|| csg_id(self.csg)).transpose()?;
        cell.barred_cs = nas::AccessClasses::from_bits(self.barred_cs);
        cell.barred_ps = nas::AccessClasses::from_bits(self.barred_ps);
        cell.shared = self.shared;
        cell.ims_emergency = self.ims_emergency;
        cell.control_plane_ciot = self.control_plane_ciot;
        cell.attach_without_pdn = self.attach_without_pdn;
        cell.nmo_i = self.nmo_i;
        cell.msc_r98 = self.msc_r98;
        cell.user_plane_ciot = self.user_plane_ciot;
        Ok(cell)
    }
}

/// A suitable, unbarred cell. In 2G and 3G it is in mode II, with ATT on and no T3212. An NB-IoT cell
/// is one of `UE_NAS_RAT_EUTRAN` whose `coverage` is then set to `UE_NAS_COVERAGE_NARROWBAND`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_cell_init(
    cell: *mut Cell,
    rat: Rat,
    plmn: Plmn,
    area_code: u16,
) -> Error {
    code(|| rat.get().and_then(|_| write(cell, Cell { rat, plmn, area_code, ..Cell::of(&BLANK) })))
}

/// How a connection ended.
#[repr(C)]
pub struct Release {
    pub cause: ReleaseCause,
    /// The "extended wait time", or zero for none.
    pub extended_wait: u32,
    /// NB-S1 mode: the "extended wait time CP data", or zero for none.
    pub extended_wait_cp_data: u32,
}

impl Release {
    fn get(&self, suspended: bool) -> Result<nas::Release> {
        let wait = |time: u32| (time != 0).then_some(nas::Duration::from_millis(time.into()));
        let mut release = nas::Release::new(self.cause.get()?);
        release.extended_wait = wait(self.extended_wait);
        release.extended_wait_cp_data = wait(self.extended_wait_cp_data);
        release.suspended = suspended;
        Ok(release)
    }
}

/// A paging record.
#[repr(C)]
pub struct Paging {
    pub domain: Domain,
    pub identity: PagingIdentityTag,
    /// 3G: the paging cause. Optional.
    pub cause: EstablishmentCause,
    /// The TMSI, P-TMSI or M-TMSI.
    pub tmsi: u32,
    /// The digits of the IMSI.
    pub imsi: *const c_char,
}

impl Paging {
    unsafe fn get(&self) -> Result<nas::Paging> {
        let identity = match self.identity {
            PagingIdentityTag::Imsi => nas::PagingIdentity::Imsi(
                nas::Imsi::new(string(self.imsi)?).ok_or(Error::BadValue)?,
            ),
            PagingIdentityTag::Tmsi => nas::PagingIdentity::Tmsi(nas::Tmsi::new(self.tmsi)),
            _ => return Err(Error::BadEnum),
        };
        let mut paging = nas::Paging::new(self.domain.get()?, identity);
        if self.cause != EstablishmentCause::None {
            paging.cause = Some(self.cause.get()?);
        }
        Ok(paging)
    }
}

/// The Receive N-PDU number of a PDP context in acknowledged mode.
#[repr(C)]
pub struct NPduNumber {
    /// 5 to 15.
    pub nsapi: u8,
    pub number: u8,
}

fn n_pdu_numbers(entries: &[NPduNumber]) -> Result<nas::NPduNumbers> {
    if entries.len() > 11 || entries.iter().any(|entry| !matches!(entry.nsapi, 5..=15)) {
        return Err(Error::BadValue);
    }
    Ok(entries
        .iter()
        .fold(nas::NPduNumbers::NONE, |all, entry| all.with(entry.nsapi, entry.number)))
}

/// Whether LLC ciphers this GMM, SM or SMS message once ciphering is on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_is_ciphered_by_llc(pdu: Octets, is_ciphered: *mut bool) -> Error {
    code(|| write(is_ciphered, nas::is_ciphered_by_llc(pdu.get()?)))
}

/// What the radio layer tells the UE. The tag says which fields are read.
#[repr(C)]
pub struct RadioEvent {
    pub tag: RadioEventTag,
    pub domain: Domain,
    /// The value of the NAS security parameters in a handover command.
    pub parameters: [u8; 6],
    pub radio_bearers: u16,
    pub cell: *const Cell,
    pub release: Release,
    pub paging: Paging,
    /// True at its start.
    pub positioning: bool,
    /// The radio layer's encoding of the target cell's identity.
    pub target_cell: [u8; 4],
    /// At most 11.
    pub n_pdu_numbers: *const NPduNumber,
    pub n_pdu_number_count: usize,
    /// LTE: the radio layer keeps the connection, suspended. Either the network has just suspended
    /// it, or a resume has failed and left it so (TS 24.301 5.3.1.3).
    pub suspended: bool,
    pub reserved: [u32; 3],
}

impl RadioEvent {
    pub unsafe fn get(&self) -> Result<nas::RadioEvent> {
        use RadioEventTag as Tag;
        use nas::RadioEvent;

        check_reserved(&self.reserved)?;
        let (domain, cell) = (self.domain.get(), || read(self.cell)?.get());
        Ok(match self.tag {
            Tag::Camped => RadioEvent::Camped(cell()?),
            Tag::NoCell => RadioEvent::NoCell,
            Tag::Established => RadioEvent::Established(domain?),
            Tag::Released => RadioEvent::Released(domain?, self.release.get(self.suspended)?),
            Tag::BarringLifted => RadioEvent::BarringLifted(domain?),
            Tag::DeliveryFailed => RadioEvent::DeliveryFailed(domain?),
            Tag::DeliveryFailedAtHandover => RadioEvent::DeliveryFailedAtHandover(cell()?),
            Tag::HandoverToEutran => RadioEvent::HandoverToEutran(self.parameters),
            Tag::HandoverFromEutran => RadioEvent::HandoverFromEutran(self.parameters[0]),
            Tag::Paged => RadioEvent::Paged(self.paging.get()?),
            Tag::SecurityStarted => RadioEvent::SecurityStarted(domain?),
            Tag::Positioning => RadioEvent::Positioning(self.positioning),
            Tag::KeysExpired => RadioEvent::KeysExpired(domain?),
            Tag::NewTlliUsed => RadioEvent::NewTlliUsed,
            Tag::CellUpdateWanted => RadioEvent::CellUpdateWanted,
            Tag::ReceiveNPduNumbers => {
                let entries = list(self.n_pdu_numbers, self.n_pdu_number_count)?;
                RadioEvent::ReceiveNPduNumbers(n_pdu_numbers(entries)?)
            }
            Tag::NasMacWanted => RadioEvent::NasMacWanted(self.target_cell),
            Tag::ConnectionResumed => RadioEvent::ConnectionResumed,
            Tag::SuspensionEnded => RadioEvent::SuspensionEnded,
            Tag::BearersUp => RadioEvent::BearersUp,
            Tag::ResumptionFailed => RadioEvent::ResumptionFailed,
            Tag::RadioBearers => RadioEvent::RadioBearers(self.radio_bearers),
            _ => return Err(Error::BadEnum),
        })
    }
}

/// The keys of a 2G or 3G domain.
#[derive(Default)]
#[repr(C)]
pub struct Keys {
    pub ck: [u8; 16],
    pub ik: [u8; 16],
    pub kc: [u8; 8],
}

impl Keys {
    pub fn of(keys: &nas::Keys) -> Self {
        Self { ck: *keys.ck.octets(), ik: *keys.ik.octets(), kc: *keys.kc.octets() }
    }
}

/// Writes the 16 octets of Kc128, for A5/4 and GEA4. `UE_NAS_ERROR_NOT_FOUND` for the keys of a GSM
/// challenge.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_keys_kc128(keys: *const Keys, kc128: *mut u8) -> Error {
    code(|| {
        let &Keys { ck, ik, kc } = read(keys)?;
        let keys = nas::Keys::new(nas::Key128::new(ck), nas::Key128::new(ik), nas::Key64::new(kc));
        write(kc128.cast(), *keys.kc128().ok_or(Error::NotFound)?.octets())
    })
}

/// What the UE asks of the radio layer. The tag says which fields are set.
#[derive(Default)]
#[repr(C)]
pub struct RadioRequest {
    pub tag: RadioRequestTag,
    pub domain: Domain,
    /// Whether the LLC frame is to be the NULL frame.
    pub null: bool,
    /// The GEA number, or zero for no ciphering.
    pub gprs_ciphering: u8,
    pub power_saving: bool,
    pub has_extended_drx: bool,
    /// TS 24.008 10.5.5.32.
    pub extended_drx: u8,
    pub tlli: u32,
    pub ke_nb: [u8; 32],
    pub keys: Keys,
    pub mac: [u8; 4],
    /// The five lowest bits of the uplink COUNT that the MAC used.
    pub count: u8,
    pub has_drx: bool,
    /// TS 24.008 10.5.5.6.
    pub drx: [u8; 2],
    pub establishment: Establishment,
}

impl RadioRequest {
    pub fn of(request: &nas::RadioRequest) -> Self {
        use RadioRequestTag as Tag;
        use nas::RadioRequest;

        let mut c = Self::default();
        match *request {
            RadioRequest::Release(domain) => {
                (c.tag, c.domain) = (Tag::Release, Domain::of(&domain))
            }
            RadioRequest::BarCell => c.tag = Tag::BarCell,
            RadioRequest::KeNb(key) => (c.tag, c.ke_nb) = (Tag::KeNb, *key.octets()),
            RadioRequest::Keys(domain, keys) => {
                (c.tag, c.domain) = (Tag::Keys, Domain::of(&domain));
                c.keys = Keys::of(&keys);
            }
            RadioRequest::Tlli(tlli) => (c.tag, c.tlli) = (Tag::Tlli, tlli),
            RadioRequest::LlcFrame { null, .. } => (c.tag, c.null) = (Tag::LlcFrame, null),
            #[cfg(feature = "gsm-umts")]
            RadioRequest::GprsCiphering(algorithm) => {
                (c.tag, c.gprs_ciphering) = (Tag::GprsCiphering, algorithm.value());
            }
            RadioRequest::PowerSaving(on) => (c.tag, c.power_saving) = (Tag::PowerSaving, on),
            RadioRequest::ExtendedDrx(drx) => {
                (c.tag, c.has_extended_drx) = (Tag::ExtendedDrx, drx.is_some());
                c.extended_drx = extended_drx_octet(drx);
            }
            RadioRequest::NasMac { mac, count, .. } => {
                (c.tag, c.mac, c.count) = (Tag::NasMac, mac, count)
            }
            RadioRequest::Drx(drx) => {
                (c.tag, c.has_drx) = (Tag::Drx, drx.is_some());
                c.drx = padded(drx.unwrap_or_default().octets().iter().copied());
            }
            RadioRequest::Resume(how) => {
                c.tag = Tag::Resume;
                c.establishment = Establishment::of(&how);
            }
            RadioRequest::PowerOff => c.tag = Tag::PowerOff,
            _ => {}
        }
        c
    }
}

/// How to set up the connection that an uplink message needs.
#[derive(Default)]
#[repr(C)]
pub struct Establishment {
    pub cause: EstablishmentCause,
    pub call_type: CallType,
    pub identity: RoutingIdentityTag,
    pub guti: Guti,
    pub tmsi: u32,
    /// LTE: whether extended access barring applies to it.
    pub extended_access_barring: bool,
    /// LTE: whether the UE asks for control plane CIoT EPS optimization.
    pub control_plane_ciot: bool,
    /// LTE: whether it is for an attach with no PDN connection.
    pub attach_without_pdn: bool,
    /// LTE: whether the UE asks for user plane CIoT EPS optimization, or in NB-S1 mode for S1-U data.
    pub user_plane_ciot: bool,
    /// LTE: resume the suspended connection, and answer as to `UE_NAS_RADIO_REQUEST_RESUME`. Without
    /// it, discard any suspended connection.
    pub resume: bool,
}

impl Establishment {
    pub fn of(establishment: &nas::Establishment) -> Self {
        use nas::RoutingIdentity;

        let mut c = Self {
            cause: EstablishmentCause::of(&establishment.cause),
            extended_access_barring: establishment.extended_access_barring,
            control_plane_ciot: establishment.control_plane_ciot,
            attach_without_pdn: establishment.attach_without_pdn,
            user_plane_ciot: establishment.user_plane_ciot,
            resume: establishment.resume,
            call_type: CallType::of(&establishment.call_type),
            identity: establishment
                .identity
                .as_ref()
                .map(RoutingIdentityTag::of)
                .unwrap_or_default(),
            ..Self::default()
        };
        match establishment.identity {
            Some(
                RoutingIdentity::STmsi(guti)
                | RoutingIdentity::RegisteredMme(guti)
                | RoutingIdentity::MappedMme(guti),
            ) => c.guti = Guti::of(guti),
            Some(RoutingIdentity::Tmsi(tmsi)) => c.tmsi = tmsi.value(),
            _ => {}
        }
        c
    }
}
