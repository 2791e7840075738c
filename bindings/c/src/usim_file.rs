//! What the UE writes to the USIM.

use crate::built::{CSG, GSM_UMTS};
use crate::identity::{Csg, Plmn};
use crate::key_files::{UsimContext, UsimKeys};
use crate::nas::{self, capacity};
use crate::numbers::{Domain, UsimFileTag};
use crate::usim::{CsLocation, EpsLocation, GprsLocation};
#[cfg(feature = "card")]
use crate::{Error, Result, key_files::holds_key, reader::Reader};

/// New contents for a file of the USIM. The tag says which fields are set.
#[repr(C)]
pub struct UsimFile {
    pub tag: UsimFileTag,
    pub eps: EpsLocation,
    pub gprs: GprsLocation,
    pub cs: CsLocation,
    pub forbidden_plmns: *const Plmn,
    pub forbidden_plmn_count: usize,
    pub allowed_csgs: *const Csg,
    pub allowed_csg_count: usize,
    pub eps_context: UsimContext,
    pub domain: Domain,
    pub keys: UsimKeys,
}

/// A file, and the lists that it points to.
pub struct FileWithLists {
    file: UsimFile,
    plmns: [Plmn; capacity::FORBIDDEN_PLMNS],
    csgs: [Csg; if CSG { capacity::CSGS } else { 0 }],
}

impl FileWithLists {
    /// Fills in a struct of zeros.
    pub fn set(&mut self, file: &nas::UsimFile<'_>) -> &UsimFile {
        let c = &mut self.file;
        c.tag = UsimFileTag::of(file);
        match file {
            nas::UsimFile::Eps(location) => c.eps.set(location),
            nas::UsimFile::Gprs(location) if GSM_UMTS => c.gprs.set(location),
            nas::UsimFile::Cs(location) if GSM_UMTS => c.cs.set(location),
            nas::UsimFile::ForbiddenPlmns(list) => {
                let plmns = convert(list, &mut self.plmns, |plmn| Plmn::of(*plmn));
                c.forbidden_plmns = plmns.as_ptr();
                c.forbidden_plmn_count = plmns.len();
            }
            nas::UsimFile::AllowedCsgs(list) if CSG => {
                let csgs = convert(list, &mut self.csgs, |csg| Csg::of(*csg));
                c.allowed_csgs = csgs.as_ptr();
                c.allowed_csg_count = csgs.len();
            }
            nas::UsimFile::EpsContext(context) => c.eps_context.set(*context),
            nas::UsimFile::Keys(domain, keys) if GSM_UMTS => {
                c.domain = Domain::of(domain);
                c.keys.set(*keys);
            }
            _ => {}
        }
        c
    }
}

#[cfg(feature = "card")]
impl UsimFile {
    /// Lends the Rust form, whose lists are on the stack.
    pub unsafe fn with(&self, body: impl FnOnce(nas::UsimFile<'_>) -> Result) -> Result {
        use UsimFileTag as Tag;
        use nas::UsimFile;

        const UNUSED: nas::Plmn = nas::Plmn::from_octets([0xff; 3]);
        let mut plmns = [UNUSED; capacity::FORBIDDEN_PLMNS];
        let mut csgs = [nas::Csg { plmn: UNUSED, id: nas::CsgId::new(0) }; capacity::CSGS];
        let (context, keys);
        let reader = &mut Reader::new(&mut []);
        let file = match self.tag {
            Tag::Eps => UsimFile::Eps(self.eps.read(reader)),
            Tag::Gprs => UsimFile::Gprs(self.gprs.read(reader)),
            Tag::Cs => UsimFile::Cs(self.cs.read(reader)),
            Tag::ForbiddenPlmns => {
                let from = reader.list(self.forbidden_plmns, self.forbidden_plmn_count);
                reader.require(from.len() <= plmns.len(), Error::NoRoom);
                UsimFile::ForbiddenPlmns(convert(from, &mut plmns, |plmn| plmn.get()))
            }
            Tag::AllowedCsgs => {
                let from = reader.list(self.allowed_csgs, self.allowed_csg_count);
                reader.require(from.len() <= csgs.len(), Error::NoRoom);
                UsimFile::AllowedCsgs(convert(from, &mut csgs, |csg| csg.read(reader)))
            }
            Tag::EpsContext => {
                let c = &self.eps_context;
                context = holds_key(c.file, c.ksi, reader).then(|| c.get());
                UsimFile::EpsContext(context.as_ref())
            }
            Tag::Keys => {
                keys = holds_key(self.keys.file, self.keys.ksi, reader).then(|| self.keys.get());
                UsimFile::Keys(self.domain.read(reader), keys.as_ref())
            }
            _ => return Err(Error::BadEnum),
        };
        reader.result()?;
        body(file)
    }
}

/// Converts as many items as there is room for.
fn convert<'a, F, T>(from: &[F], room: &'a mut [T], mut get: impl FnMut(&F) -> T) -> &'a [T] {
    let count = from.len().min(room.len());
    for (place, item) in room.iter_mut().zip(from) {
        *place = get(item);
    }
    room.get(..count).unwrap_or_default()
}
