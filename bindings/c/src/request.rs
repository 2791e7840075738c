//! What the user asks of the UE.

use core::ffi::c_char;

use crate::bearer::EpsQos;
use crate::config::{PowerSaving, Profile, apn};
use crate::identity::{Csg, Plmn};
use crate::memory::{Arena, Octets, check_reserved, optional, read};
use crate::nas::ie::{self, Ie};
use crate::numbers::{CmService, Domain, ReleaseAssistance, RequestTag};
use crate::{Error, Result, nas};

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

unsafe fn value<'a, T: Ie<'a>>(octets: Octets) -> Result<Option<T>> {
    octets.optional()?.map(|octets| T::decode(octets).ok_or(Error::BadValue)).transpose()
}

impl Flow {
    unsafe fn get<'a>(&self) -> Result<nas::Flow<'a>> {
        check_reserved(&self.reserved)?;
        let mut flow = nas::Flow::new(self.bearer);
        flow.tft = value(self.tft)?;
        flow.eps_qos = optional(self.eps_qos)?.map(EpsQos::get);
        flow.qos = value(self.qos)?;
        Ok(flow)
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
    unsafe fn get<'a>(&self) -> Result<nas::UserData<'a>> {
        let mut data = nas::UserData::new(self.bearer, self.octets.get()?);
        data.exceptional = self.exceptional;
        data.release = match self.release {
            ReleaseAssistance::NoInformation => None,
            ReleaseAssistance::NoFurtherData => Some(ie::ReleaseAssistance::NO_FURTHER_DATA),
            ReleaseAssistance::SingleDownlink => Some(ie::ReleaseAssistance::SINGLE_DOWNLINK),
            _ => return Err(Error::BadEnum),
        };
        Ok(data)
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
    pub unsafe fn get<'a>(&self, arena: &mut Arena<'a>) -> Result<nas::Request<'a>> {
        use RequestTag as Tag;
        use nas::Request;

        check_reserved(&self.reserved)?;
        let flow = |arena: &mut Arena<'a>| arena.keep(read(self.flow)?.get()?);
        Ok(match self.tag {
            Tag::Attach => Request::Attach,
            Tag::AttachTo => Request::AttachTo(self.domain.get()?),
            Tag::Detach => Request::Detach,
            Tag::DetachFrom => Request::DetachFrom(self.domain.get()?),
            Tag::SelectAutomatically => Request::SelectAutomatically,
            Tag::SelectManually => Request::SelectManually(self.plmn.get()),
            Tag::SelectCsg => Request::SelectCsg(self.csg.get()?),
            Tag::Connect => Request::Connect(arena.keep(read(self.profile)?.get()?)?),
            Tag::Disconnect => Request::Disconnect(arena.keep(apn(self.apn)?)?),
            Tag::AllocateBearer => Request::AllocateBearer(flow(arena)?),
            Tag::ModifyBearer => Request::ModifyBearer(flow(arena)?),
            Tag::ReleaseBearer => Request::ReleaseBearer(self.bearer),
            Tag::SendData => Request::SendData(self.user_data.get()?),
            Tag::SetVoiceCentric => Request::SetVoiceCentric(self.voice_centric),
            Tag::UpdateRadioCapability => Request::UpdateRadioCapability,
            Tag::SetDataOff => Request::SetDataOff(self.data_off),
            Tag::DataPending => Request::DataPending,
            Tag::Open => Request::Open(self.service.get()?),
            Tag::Send => Request::Send(self.octets.get()?),
            Tag::SendTestControl => Request::SendTestControl(self.octets.get()?),
            Tag::Close => Request::Close(self.service.get()?),
            Tag::AllowReestablishment => Request::AllowReestablishment(self.allow),
            Tag::SetPowerSaving => Request::SetPowerSaving(self.power_saving.get()?),
            Tag::SendGeneric => Request::send_generic(
                ie::GenericContainerType::new(self.container_type),
                self.container.get()?,
                self.additional_information.optional()?,
            ),
            _ => return Err(Error::BadEnum),
        })
    }
}
