//! A software card's files, from what they should mean.

use nas_core::host::{Csg, KeyFile, PreferredPlmn, Rat, Rats, UsimData, UsimKeys};
use nas_core::identity::Plmn;
use nas_core::ie::GprsTimer3;
use nas_timers::Duration;

use super::SoftCard;
use super::store::Store;
use crate::coding::settings::{AID, APPLICATION, TYPE_APPROVAL, USIM_AID, tag};
use crate::coding::{csg, keys, location, plmns};
use crate::tlv::{Parts, Record, copy, put};
use crate::{Error, File};

/// 8900100000000000008: an issuer that does not exist, and its check digit.
const ICCID: [u8; 10] = [0x98, 0x00, 0x01, 0, 0, 0, 0, 0, 0, 0xf8];
/// 60 mA, a timeout of 5 s, and no suspension.
const UMPC: [u8; 5] = [0x3c, 0x05, 0, 0, 0];
/// The service without which a USIM refuses a GSM challenge.
pub(super) const GSM_SECURITY_CONTEXT: u8 = 38;
/// A CSG list with one entry.
const CSG_RECORD: u8 = 15;

impl SoftCard {
    /// Replaces all files by those that hold `data`. Where it has no value there is no file.
    ///
    /// EF FPLMN has at least 4 entries, and EF ACSGL room for as many as the UE holds. Times are
    /// rounded up to what the files can code, and `search_period` is coded in steps of 6 minutes.
    /// The card is a USIM whatever `gsm_sim` says.
    pub fn fill(&mut self, data: &UsimData<'_>) -> Result<(), Error> {
        self.store = Store::new();
        self.set_file(File::Ust, &[0; 13])?;
        self.set_service(GSM_SECURITY_CONTEXT, true);
        self.set_file(File::Iccid, &ICCID)?;
        self.set_file(File::Umpc, &UMPC)?;
        let application = self.create(File::Dir, 20, 20)?;
        copy(application, &[APPLICATION, 18, AID, 16]);
        copy(application.get_mut(4..).unwrap_or_default(), &USIM_AID);
        self.fill_settings(data)?;
        self.fill_lists(data)?;
        self.fill_locations(data)?;
        if data.eps_context != KeyFile::Absent {
            let record = self.fixed(File::EpsNsc)?;
            if let KeyFile::Valid(context) = data.eps_context {
                keys::encode_context(context, record);
            }
        }
        self.fill_keys(File::Keys, File::Kc, data.cs_keys)?;
        self.fill_keys(File::KeysPs, File::KcGprs, data.ps_keys)
    }

    fn fixed<const N: usize>(&mut self, file: File) -> Result<&mut [u8; N], Error> {
        self.create(file, N as u8, N)?.first_chunk_mut().ok_or(Error::NoRoom)
    }

    fn fill_settings(&mut self, data: &UsimData<'_>) -> Result<(), Error> {
        let [length, imsi @ ..] = self.fixed::<9>(File::Imsi)?;
        *length = data.imsi.as_octets().len() as u8;
        copy(imsi, data.imsi.as_octets());
        let mode = if data.test_usim { TYPE_APPROVAL } else { 0 };
        self.set_file(File::Ad, &[mode, 0, 0, data.mnc_digits])?;
        self.set_file(File::Acc, &data.access_classes.bits().to_be_bytes())?;
        if let Some(octet) = data.search_period_octet {
            self.set_file(File::Hpplmn, &[octet])?;
        } else if data.search_period != UsimData::DEFAULT_SEARCH_PERIOD {
            self.set_file(File::Hpplmn, &[steps(data.search_period, 6)])?;
        }
        if data.home_before_registered {
            self.set_file(File::Lrplmnsi, &[1])?;
        }
        let mut config = Record::new();
        for (tag, value) in [
            (tag::SIGNALLING_PRIORITY, data.low_priority.into()),
            (tag::NMO_I_BEHAVIOUR, data.nmo_i_behaviour.into()),
            (tag::ATTACH_WITH_IMSI, data.attach_with_imsi.into()),
            (tag::MINIMUM_SEARCH_TIMER, steps(data.minimum_search_period, 1)),
            (tag::EXTENDED_ACCESS_BARRING, data.extended_access_barring.into()),
            (tag::T3245_BEHAVIOUR, data.use_t3245.into()),
            (tag::OVERRIDE_LOW_PRIORITY, data.dual_priority.into()),
            (tag::OVERRIDE_BARRING, data.dual_priority.into()),
            (tag::FAST_FIRST_SEARCH, data.fast_first_search.into()),
            (tag::EUTRA_DISABLING, data.eutran_disabling_allowed.into()),
            (tag::SM_RETRY_AT_RAT_CHANGE, (!data.sm_retry_in_other_rat).into()),
            (tag::EXCEPTION_DATA, data.exception_data_allowed.into()),
        ] {
            if value != 0 {
                put(&mut config, tag, &[value]);
            }
        }
        if let Some(time) = data.sm_retry_wait_time {
            let timer = if time == Duration::from_millis(u64::MAX) {
                GprsTimer3::DEACTIVATED
            } else {
                GprsTimer3::at_least(time)
            };
            put(&mut config, tag::SM_RETRY_WAIT_TIME, &[timer.to_octet()]);
        }
        if config.is_empty() { Ok(()) } else { self.set_file(File::NasConfig, &config) }
    }

    fn fill_lists(&mut self, data: &UsimData<'_>) -> Result<(), Error> {
        if !data.equivalent_home_plmns.is_empty() {
            self.fill_plmns(File::Ehplmn, data.equivalent_home_plmns, 1)?;
        }
        if let Some(forbidden) = data.forbidden_plmns {
            self.fill_plmns(File::Fplmn, forbidden, 4)?;
        }
        self.fill_preferred(File::PlmnWact, data.user_plmns)?;
        self.fill_preferred(File::OplmnWact, data.operator_plmns)?;
        if let Some(allowed) = data.allowed_csgs {
            self.fill_csgs(File::Acsgl, allowed, nas_core::capacity::CSGS)?;
        }
        if !data.operator_csgs.is_empty() {
            self.fill_csgs(File::Ocsgl, data.operator_csgs, 1)?;
        }
        Ok(())
    }

    fn fill_plmns(&mut self, file: File, list: &[Plmn], fewest: usize) -> Result<(), Error> {
        plmns::encode(list, self.create(file, 0, 3 * list.len().max(fewest))?);
        Ok(())
    }

    fn fill_preferred(&mut self, file: File, list: &[PreferredPlmn]) -> Result<(), Error> {
        if list.is_empty() {
            return Ok(());
        }
        let entries = self.create(file, 0, 5 * list.len().max(8))?.as_chunks_mut::<5>().0;
        for (entry, preferred) in entries.iter_mut().zip(list) {
            copy(entry, &preferred.plmn.to_octets());
            copy(entry.tail_mut(3), &technologies(preferred.rats).to_be_bytes());
        }
        Ok(())
    }

    fn fill_csgs(&mut self, file: File, list: &[Csg], fewest: usize) -> Result<(), Error> {
        let count = u8::try_from(list.len().max(fewest)).map_err(|_| Error::NoRoom)?;
        let octets = self.create(file, CSG_RECORD, usize::from(CSG_RECORD) * usize::from(count))?;
        let records = octets.as_chunks_mut::<{ CSG_RECORD as usize }>().0;
        for (record, &csg) in records.iter_mut().zip(list) {
            csg::edit(record, &[], Some(csg));
        }
        Ok(())
    }

    /// Each starts as a fresh card's does, "not updated" (TS 31.102 annex E).
    fn fill_locations(&mut self, data: &UsimData<'_>) -> Result<(), Error> {
        if let Some(location) = &data.cs {
            let file = self.fixed(File::Loci)?;
            copy(file.tail_mut(7), &[0, 0, 0xff, 1]);
            location::encode_cs(location, file);
        }
        if let Some(location) = &data.gprs {
            let file = self.fixed(File::PsLoci)?;
            copy(file.tail_mut(10), &[0, 0, 0xff, 1]);
            location::encode_gprs(location, file);
        }
        if let Some(location) = &data.eps {
            let file = self.fixed(File::EpsLoci)?;
            copy(file.tail_mut(15), &[0, 0, 1]);
            location::encode_eps(location, file);
        }
        Ok(())
    }

    fn fill_keys(&mut self, file: File, kc: File, held: KeyFile<&UsimKeys>) -> Result<(), Error> {
        let held = match held {
            KeyFile::Absent => return Ok(()),
            KeyFile::Invalid => None,
            KeyFile::Valid(keys) => Some(keys),
        };
        keys::encode_keys(held, self.fixed(file)?);
        keys::encode_kc(held, self.fixed(kc)?);
        Ok(())
    }
}

/// How many steps of so many minutes cover a time, up to 255.
fn steps(time: Duration, minutes: u64) -> u8 {
    (0..u8::MAX).find(|&n| u64::from(n) * minutes * 60_000 >= time.as_millis()).unwrap_or(u8::MAX)
}

/// An access technology identifier (TS 31.102 4.2.5).
fn technologies(rats: Rats) -> u16 {
    let mut bits = match (rats.overlaps(Rats::WIDEBAND), rats.overlaps(Rats::NB_IOT)) {
        (true, true) => plmns::EUTRAN,
        (true, false) => plmns::EUTRAN | plmns::WB_S1,
        (false, true) => plmns::EUTRAN | plmns::NB_S1,
        (false, false) => 0,
    };
    if rats.contains(Rat::Utran) {
        bits |= plmns::UTRAN;
    }
    if rats.contains(Rat::Geran) {
        bits |= plmns::GSM;
    }
    bits
}
