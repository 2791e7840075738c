//! The mail between the parts of a UE.

use nas_timers::Part;

use super::System;
use crate::host::{CmService, EstablishmentCause, Reason};

/// Why session management needs a signalling connection.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Need {
    /// It is for emergency bearer services.
    pub emergency: bool,
    /// The request overrides the USIM's low priority.
    pub normal_priority: bool,
    /// 3G: the establishment cause of TS 24.008 table L.1.2, low priority and emergencies apart.
    pub cause: Option<EstablishmentCause>,
}

/// What one part of the UE tells one other, its [`reader`](Self::reader).
///
/// The caller of a lone machine stands in for the others: it answers the signals that it wants to,
/// and drops the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Signal {
    /// An attach or an update has succeeded.
    Registered(System),
    /// The UE is no longer attached. For a packet system, its bearers are gone.
    Deregistered(System),
    /// EMM is about to attach, and waits for the ESM message to send with its request.
    AttachWanted(Need),
    /// The attach ended without its default bearer.
    AttachAborted,
    /// Session management has a request to send, and waits for one of the next two.
    ConnectionWanted(Need),
    /// It may send now.
    ConnectionReady,
    /// It may not send.
    ConnectionRefused(Reason),
    /// The network holds only these bearers: bit n stands for EPS bearer or NSAPI n.
    BearersInNetwork(u16),
    /// LTE: the user data for this bearer was refused, and counts against no limit.
    DataNotSent(u8),
    /// The network failed authentication during an emergency: end every other connection.
    EmergencyOnly,
    /// The network wants a new attach, which also ends session back-offs.
    ReattachRequired,
    /// LTE: the last PDN connection has to end, so detach, then attach (TS 24.301 6.4.4.4).
    DetachAndAttach,
    /// LTE: the last PDN connection has ended with no signalling, so detach locally, then attach
    /// (TS 24.301 6.4.4.6).
    NoBearerLeft,
    /// EMM has attached or updated, which settles what GMM had left to do (TS 24.301 5.1.4).
    RegisteredInLte,
    /// CS fallback has brought the UE to 2G or 3G, where MM opens this service.
    OriginatingFallback(CmService),
    /// CS fallback has brought the UE to 2G or 3G, where MM answers the paging.
    TerminatingFallback {
        /// The paging named the IMSI, so the answer must too.
        by_imsi: bool,
    },
    /// A cause for a packet system has made the USIM invalid for circuit services.
    UsimInvalidForCs,
    /// The SGSN has detached the MS, so the VLR has lost its link to it (TS 24.008 4.7.4.2.2).
    VlrLinkLost,
    /// The PLMN of the cell has accepted a registration.
    PlmnAccepted,
    /// The network has refused the UE with a cause that it acts on.
    PlmnRefused,
    /// Select a PLMN, once the connection is released.
    SelectPlmn,
    /// Five attempts have failed here: select another PLMN if there is one.
    TryAnotherPlmn,
    /// T3402 or T3302 has expired, so every PLMN may be tried again.
    TryEveryPlmn,
    /// A timer has erased forbidden PLMNs or areas, which may now be the best there are.
    ForbiddenListsErased,
    /// Select a 2G or 3G cell, for circuit services.
    SelectGsmUmts,
}

impl Signal {
    /// Who gets it, in a UE that is `on_lte` or is not.
    #[inline]
    pub const fn reader(self, on_lte: bool) -> Part {
        match self {
            Self::Registered(System::Eps | System::Gprs)
            | Self::Deregistered(System::Eps | System::Gprs)
            | Self::AttachWanted(_)
            | Self::AttachAborted
            | Self::ConnectionReady
            | Self::ConnectionRefused(_)
            | Self::BearersInNetwork(_)
            | Self::DataNotSent(_)
            | Self::EmergencyOnly
            | Self::ReattachRequired => Part::Sessions,
            Self::ConnectionWanted(_) if on_lte => Part::Emm,
            Self::DetachAndAttach | Self::NoBearerLeft => Part::Emm,
            Self::ConnectionWanted(_) | Self::RegisteredInLte => Part::Gmm,
            Self::Registered(System::Cs)
            | Self::Deregistered(System::Cs)
            | Self::OriginatingFallback(_)
            | Self::TerminatingFallback { .. }
            | Self::UsimInvalidForCs
            | Self::VlrLinkLost => Part::Mm,
            Self::PlmnAccepted
            | Self::PlmnRefused
            | Self::SelectPlmn
            | Self::TryAnotherPlmn
            | Self::TryEveryPlmn
            | Self::ForbiddenListsErased
            | Self::SelectGsmUmts => Part::Selector,
        }
    }
}
