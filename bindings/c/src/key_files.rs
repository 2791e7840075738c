//! The keys that a USIM keeps.

use crate::numbers::KeyFile;
use crate::radio::Keys;
use crate::reader::Reader;
use crate::usim::READS_GSM_UMTS_FILES;
use crate::{Error, nas};

/// The native EPS NAS security context, as EF EPSNSC holds it (TS 31.102 4.2.92).
#[repr(C)]
pub struct UsimContext {
    /// The rest counts only with `UE_NAS_KEY_FILE_VALID`.
    pub file: KeyFile,
    /// 0 to 6.
    pub ksi: u8,
    /// The value of the NAS security algorithms IE.
    pub algorithms: u8,
    pub k_asme: [u8; 32],
    /// The COUNT of the next uplink message.
    pub uplink_count: u32,
    /// The highest downlink COUNT that passed the integrity check.
    pub downlink_count: u32,
}

impl UsimContext {
    /// Fills in a struct of zeros.
    pub fn set(&mut self, context: Option<&nas::UsimContext>) {
        self.file = KeyFile::Invalid;
        if let Some(context) = context {
            self.file = KeyFile::Valid;
            self.ksi = context.ksi;
            self.algorithms = context.algorithms;
            self.k_asme = *context.k_asme.octets();
            self.uplink_count = context.uplink_count;
            self.downlink_count = context.downlink_count;
        }
    }

    /// The Rust form, if the file holds a key.
    pub fn get(&self) -> nas::UsimContext {
        nas::UsimContext {
            ksi: self.ksi,
            k_asme: nas::Key256::new(self.k_asme),
            uplink_count: self.uplink_count,
            downlink_count: self.downlink_count,
            algorithms: self.algorithms,
        }
    }
}

/// One domain's 2G and 3G keys: EF Keys and EF Kc, or EF KeysPS and EF KcGPRS.
#[repr(C)]
pub struct UsimKeys {
    /// The rest counts only with `UE_NAS_KEY_FILE_VALID`.
    pub file: KeyFile,
    /// The key set identifier, or ciphering key sequence number: 0 to 6.
    pub ksi: u8,
    /// Whether they come from a UMTS challenge. If so, the UE reads `ck` and `ik`. If not it reads
    /// `kc`, and they belong in EF Kc or EF KcGPRS alone.
    pub is_umts: bool,
    pub keys: Keys,
}

impl UsimKeys {
    /// Fills in a struct of zeros.
    pub fn set(&mut self, keys: Option<&nas::UsimKeys>) {
        self.file = KeyFile::Invalid;
        if let Some(keys) = keys {
            self.file = KeyFile::Valid;
            self.ksi = keys.ksi;
            self.is_umts = keys.is_umts();
            self.keys.set(&keys.keys);
        }
    }

    /// The Rust form, if the file holds a key.
    pub fn get(&self) -> nas::UsimKeys {
        let Keys { ck, ik, kc } = &self.keys;
        if self.is_umts {
            nas::UsimKeys::umts(self.ksi, nas::Key128::new(*ck), nas::Key128::new(*ik))
        } else {
            nas::UsimKeys::gsm(self.ksi, nas::Key64::new(*kc))
        }
    }

    fn read<'a>(&self, reader: &mut Reader<'a>) -> nas::KeyFile<&'a nas::UsimKeys> {
        key_file(self.file, self.ksi, || self.get(), reader)
    }
}

/// A USIM's files for keys. Zero is a card that has none. They count as three entries in
/// `UE_NAS_WORK_SIZE`.
#[repr(C)]
pub struct KeyFiles {
    /// Unless it is absent, answer each `UE_NAS_USIM_FILE_EPS_CONTEXT`.
    pub eps_context: UsimContext,
    pub ps_keys: UsimKeys,
    pub cs_keys: UsimKeys,
    pub reserved: [u32; 4],
}

const _: () = assert!(size_of::<nas::UsimContext>() + 2 * size_of::<nas::UsimKeys>() + 8 <= 3 * 48);

impl KeyFiles {
    pub fn read_into<'a>(&self, usim: &mut nas::UsimData<'a>, reader: &mut Reader<'a>) {
        reader.reserved(&self.reserved);
        let context = &self.eps_context;
        usim.eps_context = key_file(context.file, context.ksi, || context.get(), reader);
        if READS_GSM_UMTS_FILES {
            usim.ps_keys = self.ps_keys.read(reader);
            usim.cs_keys = self.cs_keys.read(reader);
        }
    }
}

fn key_file<'a, T>(
    file: KeyFile,
    ksi: u8,
    keys: impl FnOnce() -> T,
    reader: &mut Reader<'a>,
) -> nas::KeyFile<&'a T> {
    if holds_key(file, ksi, reader)
        && let Some(place) = reader.place()
    {
        nas::KeyFile::Valid(place.write(keys()))
    } else if file == KeyFile::Absent {
        nas::KeyFile::Absent
    } else {
        nas::KeyFile::Invalid
    }
}

pub fn holds_key(file: KeyFile, ksi: u8, reader: &mut Reader<'_>) -> bool {
    match (file, ksi) {
        (KeyFile::Absent | KeyFile::Invalid, _) => false,
        (KeyFile::Valid, 0..=6) => true,
        (KeyFile::Valid, _) => reader.refuse(Error::BadValue, false),
        _ => reader.refuse(Error::BadEnum, false),
    }
}
