//! What the UE writes to the USIM.

use crate::identity::{Csg, Plmn};
use crate::key_files::{UsimContext, UsimKeys};
use crate::memory::padded;
use crate::nas::{self, capacity};
use crate::numbers::{Domain, UsimFileTag};
use crate::usim::{CsLocation, EpsLocation, GprsLocation};
#[cfg(feature = "card")]
use crate::{Error, Result, memory::list};

/// New contents for a file of the USIM. The tag says which fields are set.
#[derive(Default)]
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

impl UsimFile {
    pub fn lend(file: &nas::UsimFile<'_>, to: impl FnOnce(&Self)) {
        let plmns: [Plmn; capacity::FORBIDDEN_PLMNS];
        let csgs: [Csg; capacity::CSGS];
        let mut c = Self { tag: UsimFileTag::of(file), ..Self::default() };
        match *file {
            nas::UsimFile::Eps(location) => c.eps = EpsLocation::of(location),
            nas::UsimFile::Gprs(location) => c.gprs = GprsLocation::of(location),
            nas::UsimFile::Cs(location) => c.cs = CsLocation::of(location),
            nas::UsimFile::ForbiddenPlmns(list) => {
                plmns = padded(list.iter().copied().map(Plmn::of));
                c.forbidden_plmns = plmns.as_ptr();
                c.forbidden_plmn_count = list.len().min(plmns.len());
            }
            nas::UsimFile::AllowedCsgs(list) => {
                csgs = padded(list.iter().copied().map(Csg::of));
                c.allowed_csgs = csgs.as_ptr();
                c.allowed_csg_count = list.len().min(csgs.len());
            }
            nas::UsimFile::EpsContext(context) => c.eps_context = UsimContext::of(context),
            nas::UsimFile::Keys(domain, keys) => {
                c.domain = Domain::of(&domain);
                c.keys = UsimKeys::of(keys);
            }
            _ => {}
        }
        to(&c);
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
        body(match self.tag {
            Tag::Eps => UsimFile::Eps(self.eps.get()?),
            Tag::Gprs => UsimFile::Gprs(self.gprs.get()?),
            Tag::Cs => UsimFile::Cs(self.cs.get()?),
            Tag::ForbiddenPlmns => {
                let from = list(self.forbidden_plmns, self.forbidden_plmn_count)?;
                UsimFile::ForbiddenPlmns(convert(from, &mut plmns, |plmn| Ok(plmn.get()))?)
            }
            Tag::AllowedCsgs => {
                let from = list(self.allowed_csgs, self.allowed_csg_count)?;
                UsimFile::AllowedCsgs(convert(from, &mut csgs, Csg::get)?)
            }
            Tag::EpsContext => {
                context = self.eps_context.get()?;
                UsimFile::EpsContext(context.as_ref())
            }
            Tag::Keys => {
                keys = self.keys.get()?;
                UsimFile::Keys(self.domain.get()?, keys.as_ref())
            }
            _ => return Err(Error::BadEnum),
        })
    }
}

#[cfg(feature = "card")]
fn convert<'a, C, T>(from: &[C], room: &'a mut [T], get: fn(&C) -> Result<T>) -> Result<&'a [T]> {
    let places = room.get_mut(..from.len()).ok_or(Error::NoRoom)?;
    for (place, item) in places.iter_mut().zip(from) {
        *place = get(item)?;
    }
    Ok(places)
}
