//! What the UE has asked of the card, and the card has yet to do.

use heapless::Vec;
use nas_core::capacity::{CSGS, FORBIDDEN_PLMNS};
use nas_core::host::{
    Challenge, CsLocation, Csg, Domain, EpsLocation, GprsLocation, UpdateStatus, UsimContext,
    UsimFile, UsimKeys,
};
use nas_core::identity::Plmn;

use crate::coding::{keys, plmns};
use crate::file::Files;
use crate::{Error, File};

/// The latest contents for each file, and the latest challenge.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Pending {
    /// The files whose writing has yet to start.
    pub(crate) files: Files,
    /// The locations and lists whose writing failed. They are tried again after a wake.
    pub(crate) failed: Files,
    pub(crate) challenge: Option<Challenge>,
    pub(crate) cs: CsLocation,
    pub(crate) gprs: GprsLocation,
    pub(crate) eps: EpsLocation,
    pub(crate) context: Option<UsimContext>,
    pub(crate) cs_keys: Option<UsimKeys>,
    pub(crate) ps_keys: Option<UsimKeys>,
    pub(crate) forbidden: Vec<Plmn, FORBIDDEN_PLMNS>,
    pub(crate) csgs: Vec<Csg, CSGS>,
}

impl Pending {
    pub(crate) const fn new() -> Self {
        let status = UpdateStatus::Updated;
        Self {
            files: Files::NONE,
            failed: Files::NONE,
            challenge: None,
            cs: CsLocation { tmsi: None, lai: None, status },
            gprs: GprsLocation { ptmsi: None, signature: None, rai: None, status },
            eps: EpsLocation { guti: None, last_tai: None, status },
            context: None,
            cs_keys: None,
            ps_keys: None,
            forbidden: Vec::new(),
            csgs: Vec::new(),
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.files == Files::NONE && self.challenge.is_none()
    }

    pub(crate) fn add(&mut self, contents: &UsimFile<'_>) -> Result<(), Error> {
        let file = match *contents {
            UsimFile::Cs(location) => {
                self.cs = location;
                File::Loci
            }
            UsimFile::Gprs(location) => {
                self.gprs = location;
                File::PsLoci
            }
            UsimFile::Eps(location) => {
                self.eps = location;
                File::EpsLoci
            }
            UsimFile::ForbiddenPlmns(list) => {
                let used = list.iter().filter(|&&plmn| plmn != plmns::UNUSED_PLMN);
                if used.clone().count() > FORBIDDEN_PLMNS {
                    return Err(Error::NoRoom);
                }
                self.forbidden.clear();
                used.for_each(|&plmn| _ = self.forbidden.push(plmn));
                File::Fplmn
            }
            UsimFile::AllowedCsgs(list) => {
                self.csgs = Vec::from_slice(list).map_err(|_| Error::NoRoom)?;
                File::Acsgl
            }
            UsimFile::EpsContext(context) => {
                keys::wipe_context(&mut self.context);
                if let Some(context) = context {
                    self.context = Some(*context);
                }
                File::EpsNsc
            }
            UsimFile::Keys(domain, new) => {
                let (slot, file, kc_file) = match domain {
                    Domain::Cs => (&mut self.cs_keys, File::Keys, File::Kc),
                    Domain::Ps => (&mut self.ps_keys, File::KeysPs, File::KcGprs),
                };
                keys::wipe_keys(slot);
                if let Some(new) = new {
                    *slot = Some(*new);
                }
                self.files.insert(kc_file);
                file
            }
            _ => return Ok(()),
        };
        self.files.insert(file);
        Ok(())
    }

    /// The file to write next. Kc without CK and IK reads as the key of a GSM challenge, so it is
    /// written after them, and deleted before them.
    pub(crate) fn next_file(&self) -> Option<File> {
        let file = self.files.first()?;
        let (keys, kc_file) = match file {
            File::Keys => (&self.cs_keys, File::Kc),
            File::KeysPs => (&self.ps_keys, File::KcGprs),
            _ => return Some(file),
        };
        let is_umts = keys.as_ref().is_some_and(UsimKeys::is_umts);
        Some(if self.files.contains(kc_file) && !is_umts { kc_file } else { file })
    }

    /// Keys are not kept for another try.
    pub(crate) fn note_failure(&mut self, file: File) {
        if matches!(file, File::Loci | File::PsLoci | File::EpsLoci | File::Fplmn | File::Acsgl) {
            self.failed.insert(file);
        }
    }

    /// Wipes the keys that no file waits for. No write may be under way.
    pub(crate) fn wipe_written_keys(&mut self) {
        if !self.files.contains(File::EpsNsc) {
            keys::wipe_context(&mut self.context);
        }
        if !self.files.contains(File::Keys) && !self.files.contains(File::Kc) {
            keys::wipe_keys(&mut self.cs_keys);
        }
        if !self.files.contains(File::KeysPs) && !self.files.contains(File::KcGprs) {
            keys::wipe_keys(&mut self.ps_keys);
        }
    }

    pub(crate) fn clear(&mut self) {
        self.files = Files::NONE;
        self.failed = Files::NONE;
        self.challenge = None;
        self.wipe_written_keys();
    }
}
