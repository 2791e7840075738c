//! What the user asks of the UE.

use core::ffi::c_char;

use crate::bearer::EpsQos;
use crate::built::{BEARER_RESOURCES, GSM_UMTS};
use crate::config::{PowerSaving, Profile, read_apn};
use crate::identity::{Csg, Plmn};
use crate::memory::Octets;
use crate::nas::ie::{self, Ie};
use crate::numbers::{CmService, Domain, ReleaseAssistance, RequestTag};
use crate::reader::Reader;
use crate::{Error, nas};

/// The traffic and the quality of service that the user wants of a bearer.
#[repr(C)]
pub struct Flow {
    /// The bearer to modify or, for a new one, any bearer of its connection.
    pub bearer: u8,
    /// The value of a traffic flow template (TS 24.008 10.5.6.12). Optional, but LTE needs it.
    pub tft: Octets,
    /// What to ask for on LTE. Optional.
    pub eps_qos: *const EpsQos,
    /// What to ask for in 2G and 3G (TS 24.008 10.5.6.5). Optional.
    pub qos: Octets,
    pub reserved: [u32; 4],
}

/// Leaves `field` as it is if there are no octets.
unsafe fn read_ie<'a, T: Ie<'a>>(octets: &Octets, field: &mut Option<T>, reader: &mut Reader<'a>) {
    if let Some(value) = reader.optional_octets(octets) {
        *field = T::decode(value);
        reader.require(field.is_some(), Error::BadValue);
    }
}

impl Flow {
    unsafe fn read<'a>(this: *const Self, reader: &mut Reader<'a>) -> Option<&'a nas::Flow<'a>> {
        let c = reader.get(this)?;
        reader.reserved(&c.reserved);
        let flow = reader.place()?.write(nas::Flow::new(c.bearer));
        // Without the option the UE refuses the request, whatever it asks for.
        if BEARER_RESOURCES {
            read_ie(&c.tft, &mut flow.tft, reader);
            if let Some(qos) = reader.optional(c.eps_qos) {
                flow.eps_qos = Some(qos.get());
            }
        }
        if GSM_UMTS {
            read_ie(&c.qos, &mut flow.qos, reader);
        }
        Some(flow)
    }
}

/// User data for the control plane.
#[repr(C)]
pub struct UserData {
    pub bearer: u8,
    pub release: ReleaseAssistance,
    /// NB-S1 mode: it reports an exceptional event.
    pub exceptional: bool,
    pub octets: Octets,
}

impl UserData {
    unsafe fn read<'a>(&self, reader: &mut Reader<'a>) -> nas::UserData<'a> {
        let mut data = nas::UserData::new(self.bearer, reader.octets(&self.octets));
        data.exceptional = self.exceptional;
        data.release = match self.release {
            ReleaseAssistance::NoInformation => None,
            ReleaseAssistance::NoFurtherData => Some(ie::ReleaseAssistance::NO_FURTHER_DATA),
            ReleaseAssistance::SingleDownlink => Some(ie::ReleaseAssistance::SINGLE_DOWNLINK),
            _ => reader.refuse(Error::BadEnum, None),
        };
        data
    }
}

/// What the user asks of the UE. The tag says which fields are read. A request that cannot be
/// served gets one `UE_NAS_INDICATION_REFUSED`, at once or later.
#[repr(C)]
pub struct Request {
    pub tag: RequestTag,
    pub domain: Domain,
    pub service: CmService,
    pub bearer: u8,
    pub allow: bool,
    pub plmn: Plmn,
    pub profile: *const Profile,
    /// Optional: without it, the connection that was asked for with no APN.
    pub apn: *const c_char,
    pub flow: *const Flow,
    pub user_data: UserData,
    pub octets: Octets,
    pub power_saving: PowerSaving,
    /// TS 24.301 9.9.3.42: 1 for LPP, 2 for location services.
    pub container_type: u8,
    pub container: Octets,
    /// Optional.
    pub additional_information: Octets,
    pub csg: Csg,
    pub voice_centric: bool,
    pub data_off: bool,
    pub reserved: [u32; 4],
}

impl Request {
    #[inline(never)]
    pub unsafe fn read<'a>(&self, reader: &mut Reader<'a>) -> nas::Request<'a> {
        use RequestTag as Tag;
        use nas::Request;
        use nas::Request::Attach as StandIn;

        reader.reserved(&self.reserved);
        match self.tag {
            Tag::Attach => Request::Attach,
            Tag::AttachTo => Request::AttachTo(self.domain.read(reader)),
            Tag::Detach => Request::Detach,
            Tag::DetachFrom => Request::DetachFrom(self.domain.read(reader)),
            Tag::SelectAutomatically => Request::SelectAutomatically,
            Tag::SelectManually => Request::SelectManually(self.plmn.get()),
            Tag::SelectCsg => Request::SelectCsg(self.csg.read(reader)),
            Tag::Connect => {
                let Some(given) = reader.get(self.profile) else { return StandIn };
                let Some(place) = reader.place() else { return StandIn };
                let profile = place.write(nas::Profile::new());
                given.read_into(profile, reader);
                Request::Connect(profile)
            }
            Tag::Disconnect => {
                let Some(place) = reader.place() else { return StandIn };
                let apn = place.write(nas::Apn::EMPTY);
                read_apn(self.apn, apn, reader);
                Request::Disconnect(apn)
            }
            Tag::AllocateBearer => {
                Flow::read(self.flow, reader).map_or(StandIn, Request::AllocateBearer)
            }
            Tag::ModifyBearer => {
                Flow::read(self.flow, reader).map_or(StandIn, Request::ModifyBearer)
            }
            Tag::ReleaseBearer => Request::ReleaseBearer(self.bearer),
            Tag::SendData => Request::SendData(self.user_data.read(reader)),
            Tag::SetVoiceCentric => Request::SetVoiceCentric(self.voice_centric),
            Tag::UpdateRadioCapability => Request::UpdateRadioCapability,
            Tag::SetDataOff => Request::SetDataOff(self.data_off),
            Tag::DataPending => Request::DataPending,
            Tag::Open => Request::Open(self.service.read(reader)),
            Tag::Send => Request::Send(reader.octets(&self.octets)),
            Tag::SendTestControl => Request::SendTestControl(reader.octets(&self.octets)),
            Tag::Close => Request::Close(self.service.read(reader)),
            Tag::AllowReestablishment => Request::AllowReestablishment(self.allow),
            Tag::SetPowerSaving => Request::SetPowerSaving(self.power_saving.read(reader)),
            Tag::SendGeneric => Request::send_generic(
                ie::GenericContainerType::new(self.container_type),
                reader.octets(&self.container),
                reader.optional_octets(&self.additional_information),
            ),
            _ => reader.refuse(Error::BadEnum, StandIn),
        }
    }
}
