//! What goes into the UE.

use crate::memory::{Arena, Octets, check_reserved, list, read};
use crate::numbers::InputTag;
use crate::radio::{Cell, RadioEvent};
use crate::request::Request;
use crate::usim::{AuthenticationResult, Challenge, PreferredPlmn, UsimData};
use crate::{Error, Result, nas};

/// Something that happens to the UE. The tag says which fields are read.
#[repr(C)]
pub struct Input {
    pub tag: InputTag,
    pub has_time_off: bool,
    /// The time since the record was written.
    pub time_off: u64,
    pub record: Octets,
    pub pdu: Octets,
    pub usim: *const UsimData,
    pub challenge: *const Challenge,
    pub result: *const AuthenticationResult,
    pub cells: *const Cell,
    pub cell_count: usize,
    pub radio: *const RadioEvent,
    pub request: *const Request,
    /// Highest priority first.
    pub plmns: *const PreferredPlmn,
    pub plmn_count: u16,
    pub written: bool,
    pub reserved: [u32; 1],
}

// What `UE_NAS_WORK_SIZE` sets aside for the arena, with room for alignment.
const _: () = {
    let fixed = 320 - 16;
    assert!(size_of::<nas::Cell>() <= 48);
    assert!(size_of::<nas::UsimData<'_>>() <= fixed && size_of::<nas::Profile>() <= fixed);
    assert!(nas::work_buffer_size(0) <= 3 * (400 + 32));
    assert!(nas::work_buffer_size(1500) <= 3 * (1500 + 32));
};

impl Input {
    /// Out of line, so that its temporaries are off the stack before the UE runs.
    #[inline(never)]
    pub unsafe fn get<'a>(&self, arena: &mut Arena<'a>) -> Result<nas::Input<'a>> {
        use InputTag as Tag;
        use nas::Input;

        check_reserved(&self.reserved)?;
        Ok(match self.tag {
            Tag::Restore => Input::restore(
                self.record.get()?,
                self.has_time_off.then_some(nas::Duration::from_millis(self.time_off)),
            ),
            Tag::Stored => Input::Stored,
            Tag::PowerOn => Input::PowerOn,
            Tag::PowerOff => Input::PowerOff,
            Tag::UsimInserted => {
                let usim = read(self.usim)?.get(arena)?;
                Input::UsimInserted(arena.keep(usim)?)
            }
            Tag::UsimRefreshed => {
                let usim = read(self.usim)?.get(arena)?;
                Input::UsimRefreshed(arena.keep(usim)?)
            }
            Tag::SteeringOfRoaming => {
                let plmns = list(self.plmns, self.plmn_count.into())?;
                Input::SteeringOfRoaming(arena.convert(plmns, PreferredPlmn::get)?)
            }
            Tag::EpsContextWritten => Input::EpsContextWritten(self.written),
            Tag::UsimRemoved => Input::UsimRemoved,
            Tag::Authenticated => {
                Input::Authenticated(read(self.challenge)?.get()?, read(self.result)?.get()?)
            }
            Tag::Found => {
                Input::Found(arena.convert(list(self.cells, self.cell_count)?, Cell::get)?)
            }
            Tag::Radio => Input::Radio(read(self.radio)?.get()?),
            Tag::Downlink => Input::Downlink(self.pdu.get()?),
            Tag::Request => Input::Request(read(self.request)?.get(arena)?),
            Tag::Wake => Input::Wake,
            _ => return Err(Error::BadEnum),
        })
    }
}
