//! What the user can read of a bearer.

use core::ffi::c_char;
use core::net::IpAddr;

use crate::memory::{padded, write, write_list};
use crate::nas::ie::{self, BearerRate, BitRate};
use crate::numbers::PdnType;
use crate::ue::Ue;
use crate::{Error, code, nas};

/// A quality of service on LTE. The bit rates are in kbit/s, and zero where there is none.
#[derive(Default)]
#[repr(C)]
pub struct EpsQos {
    pub qci: u8,
    pub has_rates: bool,
    pub maximum_uplink: u32,
    pub maximum_downlink: u32,
    pub guaranteed_uplink: u32,
    pub guaranteed_downlink: u32,
}

fn kbps(rate: BitRate) -> u32 {
    rate.as_kbps().try_into().unwrap_or(u32::MAX)
}

impl EpsQos {
    fn of(qos: ie::EpsQos) -> Self {
        let rates = [
            BearerRate::MaximumUplink,
            BearerRate::MaximumDownlink,
            BearerRate::GuaranteedUplink,
            BearerRate::GuaranteedDownlink,
        ]
        .map(|which| qos.rate(which).map(kbps));
        let [maximum_uplink, maximum_downlink, guaranteed_uplink, guaranteed_downlink] =
            rates.map(Option::unwrap_or_default);
        Self {
            qci: qos.qci(),
            has_rates: rates.iter().any(Option::is_some),
            maximum_uplink,
            maximum_downlink,
            guaranteed_uplink,
            guaranteed_downlink,
        }
    }

    pub fn get(&self) -> ie::EpsQos {
        let mut qos = ie::EpsQos::new(self.qci);
        if self.has_rates {
            let mut set =
                |which, kbps: u32| qos = qos.with_rate(which, BitRate::from_kbps(kbps.into()));
            set(BearerRate::MaximumUplink, self.maximum_uplink);
            set(BearerRate::MaximumDownlink, self.maximum_downlink);
            set(BearerRate::GuaranteedUplink, self.guaranteed_uplink);
            set(BearerRate::GuaranteedDownlink, self.guaranteed_downlink);
        }
        qos
    }
}

/// A connection's type and addresses. Those that it lacks are zero.
#[derive(Default)]
#[repr(C)]
pub struct PdnAddress {
    pub pdn_type: PdnType,
    pub ipv4: [u8; 4],
    /// The IPv6 interface identifier.
    pub interface_id: [u8; 8],
}

/// An active EPS bearer or PDP context, with the connection it belongs to. A value that the network
/// has not given is zero.
#[repr(C)]
pub struct Bearer {
    /// Its EPS bearer identity or NSAPI.
    pub id: u8,
    /// That of its connection's default bearer.
    pub default_id: u8,
    pub is_emergency: bool,
    pub is_control_plane_only: bool,
    /// With dots between the labels, and a NUL at the end.
    pub apn: [c_char; 101],
    pub address: PdnAddress,
    pub dns_ipv4_count: u8,
    pub dns_ipv4: [[u8; 4]; 2],
    pub dns_ipv6_count: u8,
    pub dns_ipv6: [[u8; 16]; 2],
    pub mtu: u16,
    /// In kbit/s.
    pub apn_ambr_downlink: u32,
    pub apn_ambr_uplink: u32,
    pub has_wlan_offload: bool,
    pub wlan_offload_in_s1_mode: bool,
    pub wlan_offload_in_iu_mode: bool,
    pub has_eps_qos: bool,
    pub eps_qos: EpsQos,
    pub qos_length: u8,
    /// Its quality of service in 2G and 3G (TS 24.008 10.5.6.5).
    pub qos: [u8; 20],
    pub llc_sapi: u8,
    pub radio_priority: u8,
    pub has_packet_flow_id: bool,
    pub packet_flow_id: u8,
    pub reserved: [u32; 8],
}

impl Bearer {
    fn of(bearer: nas::session::Bearer<'_>) -> Self {
        let (apn, qos, offload) = (bearer.apn(), bearer.qos(), bearer.wlan_offload());
        let dotted = apn.labels().flat_map(|label| b".".iter().chain(label)).skip(1);
        let qos = qos.as_ref().map_or(&[][..], ie::Qos::octets);
        Self {
            id: bearer.id(),
            default_id: bearer.default_id(),
            is_emergency: bearer.is_emergency(),
            is_control_plane_only: bearer.is_control_plane_only(),
            apn: padded(dotted.map(|&octet| octet as c_char)),
            address: bearer.address().map_or_else(PdnAddress::default, |address| PdnAddress {
                pdn_type: PdnType(address.pdn_type().value()),
                ipv4: address.ipv4().map(|ipv4| ipv4.octets()).unwrap_or_default(),
                interface_id: address.interface_id().unwrap_or_default(),
            }),
            dns_ipv4_count: bearer.dns().filter(IpAddr::is_ipv4).count() as u8,
            dns_ipv4: padded(bearer.dns().filter_map(|server| match server {
                IpAddr::V4(server) => Some(server.octets()),
                IpAddr::V6(_) => None,
            })),
            dns_ipv6_count: bearer.dns().filter(IpAddr::is_ipv6).count() as u8,
            dns_ipv6: padded(bearer.dns().filter_map(|server| match server {
                IpAddr::V4(_) => None,
                IpAddr::V6(server) => Some(server.octets()),
            })),
            mtu: bearer.mtu().unwrap_or_default(),
            apn_ambr_downlink: bearer.apn_ambr().map_or(0, |ambr| kbps(ambr.downlink())),
            apn_ambr_uplink: bearer.apn_ambr().map_or(0, |ambr| kbps(ambr.uplink())),
            has_wlan_offload: offload.is_some(),
            wlan_offload_in_s1_mode: offload.is_some_and(|offload| offload.in_s1_mode()),
            wlan_offload_in_iu_mode: offload.is_some_and(|offload| offload.in_iu_mode()),
            has_eps_qos: bearer.eps_qos().is_some(),
            eps_qos: bearer.eps_qos().map(EpsQos::of).unwrap_or_default(),
            qos_length: qos.len() as u8,
            qos: padded(qos.iter().copied()),
            llc_sapi: bearer.llc_sapi().map_or(0, ie::LlcSapi::value),
            radio_priority: bearer.radio_priority().map_or(0, ie::RadioPriority::value),
            has_packet_flow_id: bearer.packet_flow_id().is_some(),
            packet_flow_id: bearer.packet_flow_id().map_or(0, ie::PacketFlowId::value),
            reserved: [0; _],
        }
    }
}

/// The identities of the active bearers. Like every list, `count` is set even if they do not all
/// fit, and `ids` may be null if `capacity` is zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_bearers(
    ue: *const Ue,
    ids: *mut u8,
    capacity: usize,
    count: *mut usize,
) -> Error {
    code(|| {
        let bearers = Ue::get(ue)?.sessions().bearers();
        write_list(&mut bearers.map(|bearer| bearer.id()), ids, capacity, count)
    })
}

/// The active bearer with this identity, or `UE_NAS_ERROR_NOT_FOUND`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_bearer(ue: *const Ue, id: u8, bearer: *mut Bearer) -> Error {
    code(|| write(bearer, Bearer::of(Ue::get(ue)?.sessions().bearer(id).ok_or(Error::NotFound)?)))
}
