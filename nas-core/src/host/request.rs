//! What the user asks of the UE, and why it may refuse.

use core::fmt;

use super::{Csg, Domain, Flow, PowerSaving, Profile, UserData};
use crate::facts::built;
use crate::identity::{Apn, Plmn};
use crate::ie::{Cause, GenericContainerType, SessionCause};

/// What the user asks of the UE. A request that cannot be served gets one
/// [`Indication::Refused`](super::Indication::Refused), at once or later, and is not retried.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Request<'a> {
    /// Register with the domains of the configured mode, and stay registered.
    Attach,
    /// The same for one domain, if the mode has it.
    AttachTo(Domain),
    /// Leave the network, until asked to attach.
    Detach,
    /// Leave one domain, until asked to attach.
    DetachFrom(Domain),
    /// Choose networks automatically, and look for the best one now.
    SelectAutomatically,
    /// Use this network, and no other but its equivalents.
    SelectManually(Plmn),
    /// Try once to register on a cell of this closed subscriber group, member or not
    /// (TS 23.122 4.4.3.1.3).
    SelectCsg(Csg),
    /// Set up a PDN connection or PDP context.
    Connect(&'a Profile),
    /// End the PDN connection or PDP context with this APN.
    Disconnect(&'a Apn),
    /// Ask for a dedicated bearer or secondary PDP context. An LTE network may modify an existing
    /// bearer instead.
    AllocateBearer(&'a Flow<'a>),
    /// Ask for other packet filters or another quality of service.
    ModifyBearer(&'a Flow<'a>),
    /// End the bearer or PDP context with this identity, and its connection if it is the default.
    ReleaseBearer(u8),
    /// LTE: send user data over the control plane. The UE keeps none: under a back-off the refusal
    /// comes with [`Indication::DataBackOff`](super::Indication::DataBackOff).
    SendData(UserData<'a>),
    /// Activate or deactivate 3GPP PS data off, until switch-off. The UE tells the network, and the
    /// host holds back the IP packets that are not exempt.
    SetDataOff(bool),
    /// Uplink user data is waiting for radio bearers.
    DataPending,
    /// Open a connection for call control, supplementary services or SMS.
    Open(CmService),
    /// Send a call control, supplementary services or SMS message on its open connection.
    Send(&'a [u8]),
    /// Close such a connection, or give up on opening it.
    Close(CmService),
    /// 2G and 3G: whether to re-establish the open call if the radio connection fails. Call control
    /// allows it while the call is active (TS 24.008 5.5.4). It ends with the call.
    AllowReestablishment(bool),
    /// Ask the network for this power saving, until switch-off.
    SetPowerSaving(PowerSaving),
    /// Change the usage setting, until switch-off (TS 24.301 4.3.2.2).
    SetVoiceCentric(bool),
    /// LTE: the radio capability has changed, so have the network ask for it again.
    UpdateRadioCapability,
    /// LTE: send a positioning or location services message on the current connection, which
    /// [`DataPending`](Self::DataPending) brings up (TS 24.301 5.6.4).
    /// [`Request::send_generic`] makes one.
    #[non_exhaustive]
    SendGeneric {
        /// The application's protocol.
        container_type: GenericContainerType,
        /// Its message.
        container: &'a [u8],
        /// The additional information, such as a routing identifier.
        additional_information: Option<&'a [u8]>,
    },
    /// Send a whole test control message on the current connection. It needs the feature
    /// `test-control`, a test USIM and integrity protection.
    SendTestControl(&'a [u8]),
}

impl<'a> Request<'a> {
    /// A [`Request::SendGeneric`].
    pub const fn send_generic(
        container_type: GenericContainerType,
        container: &'a [u8],
        additional_information: Option<&'a [u8]>,
    ) -> Self {
        Self::SendGeneric { container_type, container, additional_information }
    }

    /// Whether this build has the procedure that it asks for.
    pub(crate) const fn is_built(&self) -> bool {
        match self {
            Self::SelectCsg(_) => built::CSG,
            Self::Connect(profile) => built::EMERGENCY || !profile.emergency,
            Self::AllocateBearer(_) | Self::ModifyBearer(_) => built::BEARER_RESOURCES,
            Self::SetVoiceCentric(true) => built::CS_FALLBACK,
            _ => true,
        }
    }

    /// The request without its data.
    pub const fn kind(&self) -> RequestKind {
        match *self {
            Self::Attach | Self::AttachTo(_) => RequestKind::Attach,
            Self::Detach | Self::DetachFrom(_) => RequestKind::Detach,
            Self::SelectAutomatically | Self::SelectManually(_) | Self::SelectCsg(_) => {
                RequestKind::Select
            }
            Self::Connect(_) => RequestKind::Connect,
            Self::Disconnect(_) => RequestKind::Disconnect,
            Self::AllocateBearer(_) => RequestKind::AllocateBearer,
            Self::ModifyBearer(_) => RequestKind::ModifyBearer,
            Self::ReleaseBearer(_) => RequestKind::ReleaseBearer,
            Self::SendData(_) => RequestKind::SendData,
            Self::SetDataOff(_) => RequestKind::SetDataOff,
            Self::DataPending => RequestKind::DataPending,
            Self::Open(service) => RequestKind::Open(service),
            Self::Send(_) | Self::SendGeneric { .. } | Self::SendTestControl(_) => {
                RequestKind::Send
            }
            Self::SetPowerSaving(_) => RequestKind::SetPowerSaving,
            Self::SetVoiceCentric(_) => RequestKind::SetVoiceCentric,
            Self::UpdateRadioCapability => RequestKind::UpdateRadioCapability,
            Self::Close(service) => RequestKind::Close(service),
            Self::AllowReestablishment(_) => RequestKind::AllowReestablishment,
        }
    }
}

/// A [`Request`] without its data.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum RequestKind {
    /// [`Request::Attach`] or [`Request::AttachTo`].
    Attach,
    /// [`Request::Detach`] or [`Request::DetachFrom`].
    Detach,
    /// [`Request::SelectAutomatically`], [`Request::SelectManually`] or [`Request::SelectCsg`].
    Select,
    /// [`Request::Connect`].
    Connect,
    /// [`Request::Disconnect`].
    Disconnect,
    /// [`Request::AllocateBearer`].
    AllocateBearer,
    /// [`Request::ModifyBearer`].
    ModifyBearer,
    /// [`Request::ReleaseBearer`].
    ReleaseBearer,
    /// [`Request::SendData`].
    SendData,
    /// [`Request::DataPending`].
    DataPending,
    /// [`Request::Open`].
    Open(CmService),
    /// [`Request::Send`], [`Request::SendGeneric`] or [`Request::SendTestControl`].
    Send,
    /// [`Request::SetPowerSaving`].
    SetPowerSaving,
    /// [`Request::Close`].
    Close(CmService),
    /// [`Request::AllowReestablishment`].
    AllowReestablishment,
    /// [`Request::SetVoiceCentric`].
    SetVoiceCentric,
    /// [`Request::UpdateRadioCapability`].
    UpdateRadioCapability,
    /// [`Request::SetDataOff`].
    SetDataOff,
}

/// A user of mobility management's connections.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum CmService {
    /// A circuit switched call. On LTE it is reached by CS fallback.
    Call,
    /// A circuit switched emergency call.
    EmergencyCall,
    /// Short messages.
    Sms,
    /// Supplementary services.
    Supplementary,
}

/// Why a request was refused, or why there is no service.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Reason {
    /// The UE is switched off.
    SwitchedOff,
    /// There is no USIM.
    NoUsim,
    /// The network has declared the USIM invalid for this domain.
    UsimInvalid,
    /// There is no cell of a technology that gives this service.
    NoCell,
    /// The cell gives limited service only: its PLMN, area or group is not allowed.
    LimitedService,
    /// The user or the network has detached the UE, or the user has not asked to attach.
    Detached,
    /// The UE is not registered yet.
    NotRegistered,
    /// The last update failed, and the next has not succeeded yet.
    NotUpdated,
    /// Access to the cell is barred.
    Barred,
    /// This timer must expire first.
    BackOff(nas_timers::Timer),
    /// Another procedure is in the way.
    Busy,
    /// The network did not answer.
    NoAnswer,
    /// The connection was lost or released.
    ConnectionLost,
    /// The network rejected it with this EMM, GMM or MM cause.
    Rejected(Cause),
    /// The network rejected it with this ESM or SM cause.
    SessionRejected(SessionCause),
    /// The configuration, the build or the network does not offer it.
    NotSupported,
    /// There is no such connection or bearer.
    NoSuchConnection,
    /// That connection exists already.
    AlreadyConnected,
    /// It is the last PDN connection, which only a detach ends.
    LastConnection,
    /// The network's limit on messages with user data has been reached, for up to 6 minutes.
    RateLimited,
    /// There is no room for another connection or bearer.
    Full,
    /// Its contents are invalid or too long.
    Invalid,
    /// 3GPP PS data off is activated.
    DataOff,
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::SwitchedOff => "switched off",
            Self::NoUsim => "no USIM",
            Self::UsimInvalid => "the network declared the USIM invalid",
            Self::NoCell => "no cell",
            Self::LimitedService => "limited service only",
            Self::Detached => "detached",
            Self::NotRegistered => "not registered",
            Self::NotUpdated => "not updated",
            Self::Barred => "access is barred",
            Self::BackOff(timer) => return write!(f, "{timer} is running"),
            Self::Busy => "another procedure is in the way",
            Self::NoAnswer => "the network did not answer",
            Self::ConnectionLost => "the connection ended",
            Self::Rejected(cause) => return write!(f, "rejected with cause #{}", cause.value()),
            Self::SessionRejected(cause) => {
                return write!(f, "rejected with session cause #{}", cause.value());
            }
            Self::NotSupported => "not supported",
            Self::NoSuchConnection => "no such connection",
            Self::AlreadyConnected => "already connected",
            Self::LastConnection => "the last PDN connection ends only by a detach",
            Self::RateLimited => "the network's rate limit has been reached",
            Self::Full => "no room for another",
            Self::Invalid => "invalid or too long",
            Self::DataOff => "data is switched off",
        })
    }
}
