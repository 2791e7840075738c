//! What was read from the card, until the UE has taken it.

use heapless::Vec;
use nas_core::capacity::{CSGS, FORBIDDEN_PLMNS, HOME_PLMNS, PREFERRED_PLMNS};
use nas_core::host::{AccessClasses, Csg, KeyFile, PreferredPlmn, UsimContext, UsimData, UsimKeys};
use nas_core::identity::Plmn;

use crate::File;
use crate::coding::{csg, keys, location, plmns, settings};
use crate::file::Files;

/// The contents of a USIM. The host needs this memory only from the start of a reading until the UE
/// has taken [`Self::data`]. Dropping it wipes its keys.
///
/// Each list holds one entry more than the UE does, so that the UE sees a list that is too long.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Contents {
    /// All but the lists and the keys.
    settings: Option<UsimData<'static>>,
    is_complete: bool,
    /// Which of the files of lists and keys the card has.
    present: Files,
    context: Option<UsimContext>,
    cs_keys: Option<UsimKeys>,
    ps_keys: Option<UsimKeys>,
    home: Vec<Plmn, { HOME_PLMNS + 1 }>,
    forbidden: Vec<Plmn, { FORBIDDEN_PLMNS + 1 }>,
    /// The user's, then the operator's.
    preferred: Vec<PreferredPlmn, { PREFERRED_PLMNS + 1 }>,
    user_entries: usize,
    allowed_csgs: Vec<Csg, { CSGS + 1 }>,
    operator_csgs: Vec<Csg, { CSGS + 1 }>,
}

impl Contents {
    /// Nothing yet.
    pub const fn new() -> Self {
        Self {
            settings: None,
            is_complete: false,
            present: Files::NONE,
            context: None,
            cs_keys: None,
            ps_keys: None,
            home: Vec::new(),
            forbidden: Vec::new(),
            preferred: Vec::new(),
            user_entries: 0,
            allowed_csgs: Vec::new(),
            operator_csgs: Vec::new(),
        }
    }

    /// What the UE takes, from [`Event::Read`](crate::Event::Read) until [`Self::clear`].
    pub fn data(&self) -> Option<UsimData<'_>> {
        if !self.is_complete {
            return None;
        }
        let mut data: UsimData<'_> = self.settings?;
        data.equivalent_home_plmns = &self.home;
        (data.user_plmns, data.operator_plmns) =
            self.preferred.split_at_checked(self.user_entries)?;
        data.operator_csgs = &self.operator_csgs;
        data.allowed_csgs = self.present.contains(File::Acsgl).then_some(&self.allowed_csgs);
        data.forbidden_plmns = self.present.contains(File::Fplmn).then_some(&self.forbidden);
        data.eps_context = self.key_file(File::EpsNsc, &self.context);
        data.cs_keys = self.key_file(File::Keys, &self.cs_keys);
        data.ps_keys = self.key_file(File::KeysPs, &self.ps_keys);
        Some(data)
    }

    /// Empties it, and wipes its keys. Do so once the UE has the data: a security context that is
    /// given twice uses its COUNTs twice.
    pub fn clear(&mut self) {
        keys::wipe_context(&mut self.context);
        keys::wipe_keys(&mut self.cs_keys);
        keys::wipe_keys(&mut self.ps_keys);
        self.settings = None;
        self.is_complete = false;
        self.present = Files::NONE;
        self.home.clear();
        self.forbidden.clear();
        self.preferred.clear();
        self.user_entries = 0;
        self.allowed_csgs.clear();
        self.operator_csgs.clear();
    }

    fn key_file<'a, T>(&self, file: File, keys: &'a Option<T>) -> KeyFile<&'a T> {
        match keys {
            Some(keys) => KeyFile::Valid(keys),
            None if self.present.contains(file) => KeyFile::Invalid,
            None => KeyFile::Absent,
        }
    }

    /// Takes a record, or the next part of a transparent file. With `None` the file is too short
    /// to be of use.
    pub(crate) fn take(&mut self, file: File, octets: &[u8]) -> Option<()> {
        if file == File::Imsi {
            self.clear();
            self.settings = Some(UsimData::new(settings::decode_imsi(octets)?));
        }
        let data = self.settings.as_mut()?;
        match file {
            File::Iccid | File::Umpc | File::Dir | File::Imsi | File::Ust => {}
            File::Ad => settings::decode_ad(octets, data),
            File::Loci => data.cs = Some(location::decode_cs(octets.first_chunk()?)),
            File::PsLoci => data.gprs = Some(location::decode_gprs(octets.first_chunk()?)),
            File::EpsLoci => data.eps = Some(location::decode_eps(octets.first_chunk()?)),
            File::Acc => {
                // Class 10 is no subscriber's (TS 31.102 4.2.15).
                let bits = u16::from_be_bytes(*octets.first_chunk()?) & !(1 << 10);
                data.access_classes = AccessClasses::from_bits(bits);
            }
            File::Hpplmn => data.search_period_octet = Some(*octets.first()?),
            File::NasConfig => settings::decode_nas_config(octets, data),
            File::Lrplmnsi => data.home_before_registered = *octets.first()? == 1,
            File::Ehplmn => plmns::decode(octets).for_each(|plmn| _ = self.home.push(plmn)),
            File::PlmnWact | File::OplmnWact => self.take_preferred(file, octets),
            File::Fplmn => self.take_forbidden(octets),
            File::Acsgl => csg::decode(octets, &mut |csg| self.take_allowed(csg)),
            File::Ocsgl => csg::decode(octets, &mut |csg| add_once(&mut self.operator_csgs, csg)),
            File::EpsNsc => {
                self.context = keys::decode_context(octets);
                if self.context.is_none() && octets.len() < keys::CONTEXT_OCTETS {
                    return None;
                }
            }
            File::Keys => self.cs_keys = keys::decode_keys(octets.first_chunk()?),
            File::KeysPs => self.ps_keys = keys::decode_keys(octets.first_chunk()?),
            File::Kc | File::KcGprs => {
                let slot = if file == File::Kc { &mut self.cs_keys } else { &mut self.ps_keys };
                if slot.is_none() {
                    *slot = keys::decode_kc(octets.first_chunk()?);
                }
            }
        }
        self.present.insert(file);
        Some(())
    }

    fn take_preferred(&mut self, file: File, octets: &[u8]) {
        for entry in octets.as_chunks().0.iter().filter_map(plmns::decode_preferred) {
            _ = self.preferred.push(entry);
        }
        if file == File::PlmnWact {
            self.user_entries = self.preferred.len();
        }
    }

    /// The unused entries come last, and give way to those in use when the list is full.
    fn take_forbidden(&mut self, octets: &[u8]) {
        for _ in 0..octets.len() / 3 {
            _ = self.forbidden.push(plmns::UNUSED_PLMN);
        }
        for plmn in plmns::decode(octets) {
            match self.forbidden.iter_mut().find(|slot| **slot == plmns::UNUSED_PLMN) {
                Some(slot) => *slot = plmn,
                None => replace_oldest(&mut self.forbidden, plmn),
            }
        }
    }

    fn take_allowed(&mut self, csg: Csg) {
        if !self.allowed_csgs.contains(&csg) && self.allowed_csgs.push(csg).is_err() {
            replace_oldest(&mut self.allowed_csgs, csg);
        }
    }

    pub(crate) fn complete(&mut self) {
        self.is_complete = true;
    }
}

/// Of the lists that the UE adds to, the newest entries count most, and they come last.
fn replace_oldest<T>(list: &mut [T], mut entry: T) {
    for slot in list.iter_mut().rev() {
        core::mem::swap(slot, &mut entry);
    }
}

fn add_once(list: &mut Vec<Csg, { CSGS + 1 }>, csg: Csg) {
    if !list.contains(&csg) {
        _ = list.push(csg);
    }
}

impl Default for Contents {
    fn default() -> Self {
        Self::new()
    }
}

impl Drop for Contents {
    fn drop(&mut self) {
        self.clear();
    }
}
