//! What goes into the UE.

use crate::memory::Octets;
use crate::numbers::InputTag;
use crate::radio::{Cell, RadioEvent};
use crate::reader::Reader;
use crate::request::Request;
use crate::usim::{AuthenticationResult, Challenge, PreferredPlmn, UsimData};
use crate::{Error, nas};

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

// What `UE_NAS_WORK_SIZE` sets aside for the reader, with room for alignment.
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
    pub unsafe fn read<'a>(this: *const Self, reader: &mut Reader<'a>) -> nas::Input<'a> {
        use InputTag as Tag;
        use nas::Input;
        use nas::Input::Wake as StandIn;

        let Some(c) = reader.get(this) else { return StandIn };
        reader.reserved(&c.reserved);
        match c.tag {
            Tag::Restore => Input::restore(
                reader.octets(&c.record),
                c.has_time_off.then_some(nas::Duration::from_millis(c.time_off)),
            ),
            Tag::Stored => Input::Stored,
            Tag::PowerOn => Input::PowerOn,
            Tag::PowerOff => Input::PowerOff,
            Tag::UsimInserted => {
                UsimData::read(c.usim, reader).map_or(StandIn, Input::UsimInserted)
            }
            Tag::UsimRefreshed => {
                UsimData::read(c.usim, reader).map_or(StandIn, Input::UsimRefreshed)
            }
            Tag::SteeringOfRoaming => Input::SteeringOfRoaming(PreferredPlmn::read_list(
                c.plmns,
                c.plmn_count.into(),
                reader,
            )),
            Tag::EpsContextWritten => Input::EpsContextWritten(c.written),
            Tag::UsimRemoved => Input::UsimRemoved,
            Tag::Authenticated => {
                let Some(challenge) = reader.get(c.challenge) else { return StandIn };
                let Some(result) = reader.get(c.result) else { return StandIn };
                Input::Authenticated(challenge.read(reader), result.read(reader))
            }
            Tag::Found => Input::Found(reader.convert(c.cells, c.cell_count, Cell::read)),
            Tag::Radio => match reader.get(c.radio) {
                Some(event) => Input::Radio(event.read(reader)),
                None => StandIn,
            },
            Tag::Downlink => Input::Downlink(reader.octets(&c.pdu)),
            Tag::Request => match reader.get(c.request) {
                Some(request) => Input::Request(request.read(reader)),
                None => StandIn,
            },
            Tag::Wake => Input::Wake,
            _ => reader.refuse(Error::BadEnum, StandIn),
        }
    }
}
