//! Cells, and the primitives between NAS and the radio layer.

use core::ffi::c_char;

use crate::built::GSM_UMTS;
use crate::config::extended_drx_octet;
use crate::identity::{Guti, Plmn, csg_id};
use crate::memory::{Octets, read, write};
use crate::numbers::*;
use crate::reader::Reader;
use crate::usim::read_imsi;
use crate::{Result, code, nas};

/// A cell, as seen for one of its PLMNs. Start from `ue_nas_cell_init`.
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
    pub const fn of(cell: &nas::Cell) -> Self {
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
            csg: if let Some(id) = cell.csg { id.value() } else { 0 },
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

    /// Lends the Rust form.
    pub unsafe fn with(this: *const Self, body: impl FnOnce(&nas::Cell) -> Result) -> Result {
        let reader = &mut Reader::new(&mut []);
        let cell = read(this)?.read(reader);
        reader.result()?;
        body(&cell)
    }

    pub fn read(&self, reader: &mut Reader<'_>) -> nas::Cell {
        reader.reserved(&self.reserved);
        let mut cell = BLANK;
        cell.t3212 = nas::Duration::from_millis(self.t3212);
        cell.id = self.id;
        cell.rat = self.rat.read(reader);
        cell.plmn = self.plmn.get();
        cell.area_code = self.area_code;
        cell.level = self.level;
        cell.rac = self.rac;
        cell.high_quality = self.high_quality;
        cell.suitable = self.suitable;
        cell.nmo = self.nmo.read(reader);
        cell.att = self.att;
        cell.coverage = self.coverage.read(reader);
        cell.csg = self.has_csg.then(|| csg_id(self.csg, reader));
        cell.barred_cs = nas::AccessClasses::from_bits(self.barred_cs);
        cell.barred_ps = nas::AccessClasses::from_bits(self.barred_ps);
        cell.shared = self.shared;
        cell.ims_emergency = self.ims_emergency;
        cell.control_plane_ciot = self.control_plane_ciot;
        cell.attach_without_pdn = self.attach_without_pdn;
        cell.nmo_i = self.nmo_i;
        cell.msc_r98 = self.msc_r98;
        cell.user_plane_ciot = self.user_plane_ciot;
        cell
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
    code(|| {
        rat.get()?;
        write(cell, const { Cell::of(&BLANK) })?;
        (*cell).rat = rat;
        (*cell).plmn = plmn;
        (*cell).area_code = area_code;
        Ok(())
    })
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
    fn read(&self, suspended: bool, reader: &mut Reader<'_>) -> nas::Release {
        let wait = |time: u32| (time != 0).then_some(nas::Duration::from_millis(time.into()));
        let mut release = nas::Release::new(self.cause.read(reader));
        release.extended_wait = wait(self.extended_wait);
        release.extended_wait_cp_data = wait(self.extended_wait_cp_data);
        release.suspended = suspended;
        release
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
    unsafe fn read(&self, reader: &mut Reader<'_>) -> nas::Paging {
        let identity = if self.identity == PagingIdentityTag::Imsi {
            nas::PagingIdentity::Imsi(read_imsi(self.imsi, reader))
        } else {
            reader.require(self.identity == PagingIdentityTag::Tmsi, Error::BadEnum);
            nas::PagingIdentity::Tmsi(nas::Tmsi::new(self.tmsi))
        };
        let mut paging = nas::Paging::new(self.domain.read(reader), identity);
        if self.cause != EstablishmentCause::None {
            paging.cause = Some(self.cause.read(reader));
        }
        paging
    }
}

/// The Receive N-PDU number of a PDP context in acknowledged mode.
#[repr(C)]
pub struct NPduNumber {
    /// 5 to 15.
    pub nsapi: u8,
    pub number: u8,
}

fn n_pdu_numbers(entries: &[NPduNumber], reader: &mut Reader<'_>) -> nas::NPduNumbers {
    reader.require(entries.len() <= 11, Error::BadValue);
    let mut all = nas::NPduNumbers::NONE;
    for entry in entries {
        reader.require(matches!(entry.nsapi, 5..=15), Error::BadValue);
        all = all.with(entry.nsapi, entry.number);
    }
    all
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
    #[inline(never)]
    pub unsafe fn read(&self, reader: &mut Reader<'_>) -> nas::RadioEvent {
        use RadioEventTag as Tag;
        use nas::RadioEvent;
        use nas::RadioEvent::NoCell as StandIn;

        reader.reserved(&self.reserved);
        match self.tag {
            Tag::Camped => match reader.get(self.cell) {
                Some(cell) => RadioEvent::Camped(cell.read(reader)),
                None => StandIn,
            },
            Tag::NoCell => RadioEvent::NoCell,
            Tag::Established => RadioEvent::Established(self.domain.read(reader)),
            Tag::Released => RadioEvent::Released(
                self.domain.read(reader),
                self.release.read(self.suspended, reader),
            ),
            Tag::BarringLifted => RadioEvent::BarringLifted(self.domain.read(reader)),
            Tag::DeliveryFailed => RadioEvent::DeliveryFailed(self.domain.read(reader)),
            Tag::DeliveryFailedAtHandover => match reader.get(self.cell) {
                Some(cell) => RadioEvent::DeliveryFailedAtHandover(cell.read(reader)),
                None => StandIn,
            },
            Tag::HandoverToEutran => RadioEvent::HandoverToEutran(self.parameters),
            Tag::HandoverFromEutran => RadioEvent::HandoverFromEutran(self.parameters[0]),
            Tag::Paged => RadioEvent::Paged(self.paging.read(reader)),
            Tag::SecurityStarted => RadioEvent::SecurityStarted(self.domain.read(reader)),
            Tag::Positioning => RadioEvent::Positioning(self.positioning),
            Tag::KeysExpired => RadioEvent::KeysExpired(self.domain.read(reader)),
            Tag::NewTlliUsed => RadioEvent::NewTlliUsed,
            Tag::CellUpdateWanted => RadioEvent::CellUpdateWanted,
            Tag::ReceiveNPduNumbers if GSM_UMTS => {
                let entries = reader.list(self.n_pdu_numbers, self.n_pdu_number_count);
                RadioEvent::ReceiveNPduNumbers(n_pdu_numbers(entries, reader))
            }
            Tag::ReceiveNPduNumbers => RadioEvent::ReceiveNPduNumbers(nas::NPduNumbers::NONE),
            Tag::NasMacWanted => RadioEvent::NasMacWanted(self.target_cell),
            Tag::ConnectionResumed => RadioEvent::ConnectionResumed,
            Tag::SuspensionEnded => RadioEvent::SuspensionEnded,
            Tag::BearersUp => RadioEvent::BearersUp,
            Tag::ResumptionFailed => RadioEvent::ResumptionFailed,
            Tag::RadioBearers => RadioEvent::RadioBearers(self.radio_bearers),
            _ => reader.refuse(Error::BadEnum, StandIn),
        }
    }
}

/// The keys of a 2G or 3G domain.
#[repr(C)]
pub struct Keys {
    pub ck: [u8; 16],
    pub ik: [u8; 16],
    pub kc: [u8; 8],
}

impl Keys {
    pub fn set(&mut self, keys: &nas::Keys) {
        self.ck = *keys.ck.octets();
        self.ik = *keys.ik.octets();
        self.kc = *keys.kc.octets();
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
    /// Fills in a struct of zeros.
    pub fn set(&mut self, request: &nas::RadioRequest) {
        use nas::RadioRequest;

        match request {
            RadioRequest::Release(domain) => self.domain = Domain::of(domain),
            RadioRequest::KeNb(key) => self.ke_nb = *key.octets(),
            RadioRequest::Keys(domain, keys) if GSM_UMTS => {
                self.domain = Domain::of(domain);
                self.keys.set(keys);
            }
            RadioRequest::Tlli(tlli) if GSM_UMTS => self.tlli = *tlli,
            RadioRequest::LlcFrame { null, .. } if GSM_UMTS => self.null = *null,
            #[cfg(feature = "gsm-umts")]
            RadioRequest::GprsCiphering(algorithm) => self.gprs_ciphering = algorithm.value(),
            RadioRequest::PowerSaving(on) => self.power_saving = *on,
            RadioRequest::ExtendedDrx(drx @ Some(_)) => {
                self.has_extended_drx = true;
                self.extended_drx = extended_drx_octet(*drx);
            }
            RadioRequest::NasMac { mac, count, .. } => {
                self.mac = *mac;
                self.count = *count;
            }
            RadioRequest::Drx(Some(drx)) => {
                self.has_drx = true;
                self.drx = drx.octets().first_chunk().copied().unwrap_or_default();
            }
            RadioRequest::Resume(how) => self.establishment.set(how),
            _ => {}
        }
        self.tag = RadioRequestTag::of(request);
    }
}

/// How to set up the connection that an uplink message needs.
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
    /// Fills in a struct of zeros.
    pub fn set(&mut self, establishment: &nas::Establishment) {
        use nas::RoutingIdentity;

        self.cause = EstablishmentCause::of(&establishment.cause);
        self.call_type = CallType::of(&establishment.call_type);
        self.extended_access_barring = establishment.extended_access_barring;
        self.control_plane_ciot = establishment.control_plane_ciot;
        self.attach_without_pdn = establishment.attach_without_pdn;
        self.user_plane_ciot = establishment.user_plane_ciot;
        self.resume = establishment.resume;
        let Some(identity) = &establishment.identity else { return };
        self.identity = RoutingIdentityTag::of(identity);
        match identity {
            RoutingIdentity::STmsi(guti)
            | RoutingIdentity::RegisteredMme(guti)
            | RoutingIdentity::MappedMme(guti) => self.guti.set(guti),
            RoutingIdentity::Tmsi(tmsi) if GSM_UMTS => self.tmsi = tmsi.value(),
            _ => {}
        }
    }
}
