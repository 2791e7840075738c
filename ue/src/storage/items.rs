//! The items of a stored record, in format 1. Tags and layouts never change; new tags may be added.

use nas_core::capacity::{BEARERS, CSGS};
use nas_core::facts::{BackOff, GSM_UMTS, KeySet, LTE, System, Tin};
use nas_core::host::{Csg, Domain, Keys, UpdateStatus};
use nas_core::identity::{CsgId, Guti, Imsi, Lai, Plmn, PtmsiSignature, Rai, Tai, Tmsi};
use nas_core::ie::{KeySetId, MobileIdentity};
use nas_core::security::{Key64, Key128};
use nas_timers::{Duration, Instant, Timer};

use super::frame::Writer;
use crate::Ue;
#[cfg(feature = "eps")]
use crate::context_file::ContextFile;

const IMSI: u8 = 1;
const STATUSES: u8 = 2;
const GUTI: u8 = 3;
const LAST_TAI: u8 = 4;
const PTMSI: u8 = 5;
const SIGNATURE: u8 = 6;
const RAI: u8 = 7;
const TMSI: u8 = 8;
const LAI: u8 = 9;
const REGISTERED_PLMN: u8 = 10;
const MANUAL_PLMN: u8 = 11;
const EQUIVALENT_PLMN: u8 = 12;
const FORBIDDEN_PLMN: u8 = 13;
const ALLOWED_CSG: u8 = 14;
const GPRS_KEYS: u8 = 15;
const CS_KEYS: u8 = 16;
#[cfg(feature = "eps")]
const EPS_CONTEXT: u8 = 17;
const SESSION_BACK_OFF: u8 = 18;
const PS_BACK_OFF: u8 = 19;
const CS_BACK_OFF: u8 = 20;
const ATTACHES: u8 = 21;
/// The timers that outlast switch-off have this tag and those that follow it.
const FIRST_TIMER: u8 = 32;
const TIMERS: [Timer; 5] =
    [Timer::T3245, Timer::T3246, Timer::T3346, Timer::T3447, Timer::AttachLimit];

/// How many forbidden PLMNs a record keeps, the newest, for a card that has no file for them.
const FORBIDDEN_PLMNS: usize = 32;

/// The most octets that the items with keys can take.
pub(super) const KEYS: usize = 45 + 2 * 44;

/// The most octets that the items can take, each with its tag and length.
pub(super) const LONGEST: usize = {
    let identities = 10 + 6 + (12 + 7) + (6 + 5 + 8) + (6 + 7);
    let lists = 5 * (2 + 16 + FORBIDDEN_PLMNS) + 9 * CSGS;
    let session_back_offs = if BEARERS < 4 { 5 } else { BEARERS + 1 };
    let timers = 10 * TIMERS.len() + 2 * 6 + 3 + 12 * session_back_offs;
    KEYS + identities + lists + timers
};

const STATUS_CODES: [UpdateStatus; 3] =
    [UpdateStatus::Updated, UpdateStatus::NotUpdated, UpdateStatus::RoamingNotAllowed];
const TIN_CODES: [Option<Tin>; 4] =
    [None, Some(Tin::Guti), Some(Tin::Ptmsi), Some(Tin::RatRelated)];

const _: () = assert!(STATUS_CODES[1] as u8 == 1 && STATUS_CODES[2] as u8 == 2);

fn optional<const N: usize>(writer: &mut Writer<'_>, tag: u8, value: Option<[u8; N]>) {
    if let Some(value) = value {
        writer.item(tag, &value);
    }
}

impl Ue {
    /// Timers are written as the time left at `now`.
    pub(super) fn write_items(&self, writer: &mut Writer<'_>, now: Instant) {
        let facts = self.facts();
        let (eps, gprs, cs) = (facts.eps_location(), facts.gprs_location(), facts.cs_location());
        self.write_keys(writer);
        if let Some(imsi) = &facts.subscription().owner {
            writer.item(IMSI, imsi.as_octets());
        }
        let tin = TIN_CODES.iter().position(|&tin| tin == facts.tin()).unwrap_or_default();
        writer.item(STATUSES, &[eps.status as u8, gprs.status as u8, cs.status as u8, tin as u8]);
        if LTE {
            optional(writer, GUTI, eps.guti.map(Guti::to_octets));
            optional(writer, LAST_TAI, eps.last_tai.map(Tai::to_octets));
        }
        if GSM_UMTS {
            optional(writer, PTMSI, gprs.ptmsi.map(Tmsi::to_octets));
            optional(writer, SIGNATURE, gprs.signature.map(PtmsiSignature::to_octets));
            optional(writer, RAI, gprs.rai.map(Rai::to_octets));
        }
        // A combined attach gives these on LTE too.
        optional(writer, TMSI, cs.tmsi.map(Tmsi::to_octets));
        optional(writer, LAI, cs.lai.map(Lai::to_octets));
        write_plmns(writer, REGISTERED_PLMN, facts.registered_plmn().as_slice());
        write_plmns(writer, MANUAL_PLMN, facts.manual_plmn().as_slice());
        write_plmns(writer, EQUIVALENT_PLMN, facts.equivalent_plmns());
        let forbidden = facts.forbidden().lasting_plmns();
        let older = forbidden.len().saturating_sub(FORBIDDEN_PLMNS);
        write_plmns(writer, FORBIDDEN_PLMN, forbidden.get(older..).unwrap_or_default());
        for csg in facts.allowed_csgs().iter() {
            writer.item(ALLOWED_CSG, &csg.plmn.to_octets()).and(&csg.id.value().to_be_bytes());
        }
        self.write_timers(writer, now);
    }

    /// They come first, so that the next record in the same slot is sure to cover them.
    fn write_keys(&self, writer: &mut Writer<'_>) {
        #[cfg(feature = "eps")]
        if let Some(context) = &self.context_to_store() {
            let (ciphering, integrity) = (context.ciphering.number(), context.integrity.number());
            writer
                .item(EPS_CONTEXT, &[context.id.bits(), ciphering, integrity])
                .and(&context.uplink_count.to_be_bytes())
                .and(&context.downlink_count.to_be_bytes())
                .and(context.k_asme.octets());
        }
        if GSM_UMTS {
            for (tag, domain) in [(GPRS_KEYS, Domain::Ps), (CS_KEYS, Domain::Cs)] {
                if self.facts().key_file(domain).is_none() {
                    write_key_set(writer, tag, self.facts().key_set(domain));
                }
            }
        }
    }

    fn write_timers(&self, writer: &mut Writer<'_>, now: Instant) {
        let facts = self.facts();
        for (tag, &timer) in (FIRST_TIMER..).zip(&TIMERS) {
            let Some(deadline) = facts.timers().deadline(timer) else { continue };
            writer.item(tag, &(deadline - now).as_millis().to_be_bytes());
            let (tag, domain) = match timer {
                Timer::T3346 => (PS_BACK_OFF, Domain::Ps),
                Timer::T3246 => (CS_BACK_OFF, Domain::Cs),
                Timer::AttachLimit => {
                    writer.item(ATTACHES, &[facts.attaches()]);
                    continue;
                }
                _ => continue,
            };
            if let BackOff { plmn: Some(plmn), low_priority } = facts.back_off(domain) {
                writer.item(tag, &plmn.to_octets()).and(&[low_priority.into()]);
            }
        }
        let sessions = &self.machines.sessions;
        sessions.save_back_offs(now, &mut |entry| _ = writer.item(SESSION_BACK_OFF, entry));
    }

    /// Takes one item. One that is unknown, or of the wrong length, is left out.
    pub(super) fn read_item(
        &mut self,
        tag: u8,
        value: &[u8],
        now: Instant,
        time_off: Duration,
    ) -> Option<()> {
        let facts = self.registration.as_mut();
        let plmn = value.first_chunk().copied().map(Plmn::from_octets);
        let tmsi = value.first_chunk().copied().map(Tmsi::from_octets);
        match tag {
            IMSI => facts.restore_owner(Imsi::from_octets(value)),
            STATUSES => {
                let &[eps, gprs, cs, tin] = value.first_chunk()?;
                let status = |code| STATUS_CODES.get(usize::from(code)).copied();
                let (eps, gprs, cs) = (status(eps)?, status(gprs)?, status(cs)?);
                facts.restore_tin(*TIN_CODES.get(usize::from(tin))?);
                facts.set_update_status(System::Eps, eps);
                facts.set_update_status(System::Gprs, gprs);
                facts.set_update_status(System::Cs, cs);
            }
            GUTI if LTE => facts.store_guti(Guti::from_octets(*value.first_chunk()?)),
            LAST_TAI if LTE => facts.store_last_tai(Some(Tai::from_octets(*value.first_chunk()?))),
            PTMSI if GSM_UMTS => facts.store_p_tmsi(tmsi?),
            SIGNATURE if GSM_UMTS => {
                facts.store_p_tmsi_signature(Some(PtmsiSignature::from_octets(
                    *value.first_chunk()?,
                )));
            }
            RAI if GSM_UMTS => facts.store_rai(Rai::from_octets(*value.first_chunk()?)),
            TMSI => _ = facts.store_tmsi(tmsi.map(MobileIdentity::Tmsi)),
            LAI => facts.store_lai(Lai::from_octets(*value.first_chunk()?)),
            GPRS_KEYS if GSM_UMTS => facts.store_key_set(Domain::Ps, read_key_set(value)?),
            CS_KEYS if GSM_UMTS => facts.store_key_set(Domain::Cs, read_key_set(value)?),
            REGISTERED_PLMN => facts.store_registered_plmn(plmn),
            MANUAL_PLMN => facts.restore_manual_plmn(plmn),
            EQUIVALENT_PLMN => facts.restore_equivalent_plmn(plmn?),
            FORBIDDEN_PLMN => facts.restore_forbidden_plmn(plmn?),
            ALLOWED_CSG => {
                let id = CsgId::new(u32::from_be_bytes(*value.get(3..)?.first_chunk()?));
                facts.restore_allowed_csg(Csg { plmn: plmn?, id });
            }
            PS_BACK_OFF | CS_BACK_OFF => {
                let domain = if tag == PS_BACK_OFF { Domain::Ps } else { Domain::Cs };
                let back_off = BackOff { plmn, low_priority: *value.get(3)? != 0 };
                facts.restore_back_off(domain, back_off);
            }
            SESSION_BACK_OFF => self.machines.sessions.restore_back_off(value, now, time_off),
            ATTACHES => facts.restore_attaches(*value.first()?),
            #[cfg(feature = "eps")]
            // A host that cannot withdraw the context must not use it.
            EPS_CONTEXT if facts.config().storage => {
                self.machines.emm.restore_context(facts, read_context(value)?);
            }
            _ => {
                let timer = *TIMERS.get(usize::from(tag.checked_sub(FIRST_TIMER)?))?;
                let left = Duration::from_millis(u64::from_be_bytes(*value.first_chunk()?));
                // One that ran out meanwhile expires at once (TS 24.301 5.3.7a).
                facts.resume_timer(timer, now + (left - time_off));
            }
        }
        Some(())
    }

    #[cfg(feature = "eps")]
    fn context_to_store(&self) -> Option<nas_emm::StoredContext> {
        // TS 33.401 7.2.5.1 b: a card that has the file keeps the only copy.
        if self.facts().is_switched_on() || self.context_file != ContextFile::Absent {
            return None;
        }
        self.machines.emm.stored_context()
    }

    pub(super) fn has_keys_to_store(&self) -> bool {
        #[cfg(feature = "eps")]
        return self.context_to_store().is_some();
        #[cfg(not(feature = "eps"))]
        false
    }
}

fn write_plmns(writer: &mut Writer<'_>, tag: u8, plmns: &[Plmn]) {
    for plmn in plmns {
        writer.item(tag, &plmn.to_octets());
    }
}

fn write_key_set(writer: &mut Writer<'_>, tag: u8, key_set: Option<&KeySet>) {
    if let Some(KeySet { id, keys, umts }) = key_set {
        writer
            .item(tag, &[id.bits(), (*umts).into()])
            .and(keys.ck.octets())
            .and(keys.ik.octets())
            .and(keys.kc.octets());
    }
}

fn read_key_set(value: &[u8]) -> Option<KeySet> {
    let (&[id, umts], rest) = value.split_first_chunk()?;
    let (ck, rest) = rest.split_first_chunk()?;
    let (ik, rest) = rest.split_first_chunk()?;
    let keys = Keys::new(Key128::new(*ck), Key128::new(*ik), Key64::new(*rest.first_chunk()?));
    Some(KeySet { id: KeySetId::from_bits(id), keys, umts: umts != 0 })
}

/// A context with an algorithm that this build lacks is left out, and the UE is authenticated again.
#[cfg(feature = "eps")]
fn read_context(value: &[u8]) -> Option<nas_emm::StoredContext> {
    use nas_core::security::{Ciphering, Integrity, Key256};

    let (&[id, ciphering, integrity], rest) = value.split_first_chunk()?;
    let (uplink, rest) = rest.split_first_chunk()?;
    let (downlink, rest) = rest.split_first_chunk()?;
    Some(nas_emm::StoredContext {
        id: KeySetId::from_bits(id),
        k_asme: Key256::new(*rest.first_chunk()?),
        ciphering: Ciphering::from_number(ciphering).filter(|it| it.is_built())?,
        integrity: Integrity::from_number(integrity).filter(|it| it.is_built())?,
        uplink_count: u32::from_be_bytes(*uplink),
        downlink_count: u32::from_be_bytes(*downlink),
    })
}
