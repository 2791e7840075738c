//! What the user can read of a bearer.

use core::fmt;
use core::net::IpAddr;

use nas_core::identity::Apn;
use nas_core::ie::{
    ApnAmbr, EpsQos, LlcSapi, PacketFlowId, PdnAddress, Qos, RadioPriority, WlanOffload,
};

use crate::Sessions;
use crate::connection::{Connection, Flag};
use crate::store::Item;
use crate::table::Place;

/// An active EPS bearer or PDP context, with the connection it belongs to.
///
/// A value is `None` if the network has not given it, or if the pool of
/// [`BEARER_OCTETS`](nas_core::capacity::BEARER_OCTETS) had no room for it.
#[derive(Clone, Copy)]
pub struct Bearer<'a> {
    sessions: &'a Sessions,
    at: Place,
}

impl<'a> Bearer<'a> {
    pub(crate) fn new(sessions: &'a Sessions, at: Place) -> Self {
        Self { sessions, at }
    }

    /// Its EPS bearer identity or NSAPI.
    pub fn id(self) -> u8 {
        self.sessions.table[self.at].id
    }

    /// The identity of its connection's default bearer, which may be its own.
    pub fn default_id(self) -> u8 {
        self.sessions.table[self.default()].id
    }

    /// Whether its connection is for emergency bearer services.
    pub fn is_emergency(self) -> bool {
        self.connection().is_emergency()
    }

    /// Whether its connection's data goes over the control plane only.
    pub fn is_control_plane_only(self) -> bool {
        self.connection().has(Flag::ControlPlaneOnly)
    }

    /// Its connection's APN: on LTE as the network named it, in 2G and 3G as it was asked for.
    pub fn apn(self) -> Apn {
        self.sessions.store.value(self.default(), Item::Apn).unwrap_or_default()
    }

    /// Its connection's type and addresses.
    pub fn address(self) -> Option<PdnAddress> {
        self.sessions.store.value(self.default(), Item::Address)
    }

    /// Its connection's DNS servers: up to two for IPv4, then up to two for IPv6.
    pub fn dns(self) -> impl Iterator<Item = IpAddr> + 'a {
        let octets = |item| self.sessions.store.octets(self.default(), item);
        let ipv4 = octets(Item::DnsIpv4).as_chunks::<4>().0.iter().map(|&at| IpAddr::from(at));
        ipv4.chain(octets(Item::DnsIpv6).as_chunks::<16>().0.iter().map(|&at| IpAddr::from(at)))
    }

    /// Its connection's IPv4 or non-IP link MTU, in octets.
    pub fn mtu(self) -> Option<u16> {
        Some(self.connection().mtu).filter(|&mtu| mtu != 0)
    }

    /// The bit rate that its APN's bearers share on LTE.
    pub fn apn_ambr(self) -> Option<ApnAmbr> {
        self.sessions.store.value(self.default(), Item::Ambr)
    }

    /// Where its connection's traffic may be moved to a WLAN.
    pub fn wlan_offload(self) -> Option<WlanOffload> {
        self.sessions.store.value(self.default(), Item::WlanOffload)
    }

    /// Its quality of service on LTE.
    pub fn eps_qos(self) -> Option<EpsQos> {
        self.sessions.store.value(self.at, Item::EpsQos).map(EpsQos::as_received)
    }

    /// Its quality of service in 2G and 3G.
    pub fn qos(self) -> Option<Qos> {
        self.sessions.store.value(self.at, Item::Qos).map(Qos::as_received)
    }

    /// Its logical link in 2G.
    pub fn llc_sapi(self) -> Option<LlcSapi> {
        self.sessions.store.value(self.at, Item::LlcSapi)
    }

    /// Its radio priority in 2G.
    pub fn radio_priority(self) -> Option<RadioPriority> {
        self.sessions.store.value(self.at, Item::RadioPriority).map(RadioPriority::as_received)
    }

    /// Its packet flow in 2G.
    pub fn packet_flow_id(self) -> Option<PacketFlowId> {
        self.sessions.store.value(self.at, Item::PacketFlowId)
    }

    fn default(self) -> Place {
        self.sessions.table.default(self.at)
    }

    fn connection(self) -> &'a Connection {
        self.sessions.table.connection(self.at)
    }
}

impl fmt::Debug for Bearer<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Bearer")
            .field("id", &self.id())
            .field("default_id", &self.default_id())
            .field("apn", &self.apn())
            .field("address", &self.address())
            .finish_non_exhaustive()
    }
}
