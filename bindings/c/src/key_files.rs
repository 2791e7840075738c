//! The keys that a USIM keeps.

use crate::memory::{Arena, check_reserved};
use crate::numbers::KeyFile;
use crate::radio::Keys;
use crate::{Error, Result, nas};

/// The native EPS NAS security context, as EF EPSNSC holds it (TS 31.102 4.2.92).
#[derive(Default)]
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
    pub fn of(context: Option<&nas::UsimContext>) -> Self {
        let Some(context) = context else {
            return Self { file: KeyFile::Invalid, ..Self::default() };
        };
        Self {
            file: KeyFile::Valid,
            ksi: context.ksi,
            algorithms: context.algorithms,
            k_asme: *context.k_asme.octets(),
            uplink_count: context.uplink_count,
            downlink_count: context.downlink_count,
        }
    }

    pub fn get(&self) -> Result<Option<nas::UsimContext>> {
        if !holds_key(self.file, self.ksi)? {
            return Ok(None);
        }
        Ok(Some(nas::UsimContext {
            ksi: self.ksi,
            k_asme: nas::Key256::new(self.k_asme),
            uplink_count: self.uplink_count,
            downlink_count: self.downlink_count,
            algorithms: self.algorithms,
        }))
    }
}

/// One domain's 2G and 3G keys: EF Keys and EF Kc, or EF KeysPS and EF KcGPRS.
#[derive(Default)]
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
    pub fn of(keys: Option<&nas::UsimKeys>) -> Self {
        let Some(keys) = keys else {
            return Self { file: KeyFile::Invalid, ..Self::default() };
        };
        Self {
            file: KeyFile::Valid,
            ksi: keys.ksi,
            is_umts: keys.is_umts(),
            keys: Keys::of(&keys.keys),
        }
    }

    pub fn get(&self) -> Result<Option<nas::UsimKeys>> {
        if !holds_key(self.file, self.ksi)? {
            return Ok(None);
        }
        let Keys { ck, ik, kc } = self.keys;
        Ok(Some(if self.is_umts {
            nas::UsimKeys::umts(self.ksi, nas::Key128::new(ck), nas::Key128::new(ik))
        } else {
            nas::UsimKeys::gsm(self.ksi, nas::Key64::new(kc))
        }))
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
    pub fn add_to<'a>(&self, usim: &mut nas::UsimData<'a>, arena: &mut Arena<'a>) -> Result {
        check_reserved(&self.reserved)?;
        usim.eps_context = key_file(self.eps_context.file, self.eps_context.get()?, arena)?;
        usim.ps_keys = key_file(self.ps_keys.file, self.ps_keys.get()?, arena)?;
        usim.cs_keys = key_file(self.cs_keys.file, self.cs_keys.get()?, arena)?;
        Ok(())
    }
}

fn key_file<'a, T>(
    file: KeyFile,
    keys: Option<T>,
    arena: &mut Arena<'a>,
) -> Result<nas::KeyFile<&'a T>> {
    Ok(match keys {
        Some(keys) => nas::KeyFile::Valid(arena.keep(keys)?),
        None if file == KeyFile::Absent => nas::KeyFile::Absent,
        None => nas::KeyFile::Invalid,
    })
}

fn holds_key(file: KeyFile, ksi: u8) -> Result<bool> {
    match (file, ksi) {
        (KeyFile::Absent | KeyFile::Invalid, _) => Ok(false),
        (KeyFile::Valid, 0..=6) => Ok(true),
        (KeyFile::Valid, _) => Err(Error::BadValue),
        _ => Err(Error::BadEnum),
    }
}
