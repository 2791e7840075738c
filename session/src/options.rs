//! Protocol configuration options (TS 24.301 6.6.1, TS 24.008 6.1.3.7), and the other parameters
//! that both protocols give a bearer.

use nas_core::Direction;
use nas_core::facts::GSM_UMTS;
use nas_core::host::{Login, Payload};
use nas_core::ie::{
    ApnAmbr, Ie, LlcSapi, PacketFlowId, Pco, PcoBuilder, PcoId, PdnType, RequestType, Writer,
};
use nas_core::message::Message;
use nas_core::runtime::Context;

use crate::Sessions;
use crate::data_off::Report;
use crate::store::Item;
use crate::table::{Connection, Place};

/// Room for a CHAP login with the longest user name, and for every request.
pub(crate) const LONGEST_OPTIONS: usize = 232;

/// These optional IEs have the same identifier in every message of ESM and SM that has them.
pub(crate) mod iei {
    pub const OPTIONS: u8 = 0x27;
    pub const EXTENDED_OPTIONS: u8 = 0x7b;
    pub const BACK_OFF: u8 = 0x37;
    pub const RE_ATTEMPT: u8 = 0x6b;
    pub const TRANSACTION_ID: u8 = 0x5d;
}

/// More such IEs, which are kept as they come, and whether they are the whole connection's.
const PARAMETERS: [(u8, Item, bool); 6] = [
    (0x30, Item::Qos, false),
    (0x32, Item::LlcSapi, false),
    (0x80, Item::RadioPriority, false),
    (0x34, Item::PacketFlowId, false),
    (0x5e, Item::Ambr, true),
    (0xc0, Item::WlanOffload, true),
];

/// An optional IE with a reserved value counts as absent (TS 24.007 11.4.2, TS 24.301 7.7.1).
fn is_reserved(item: Item, value: &[u8]) -> bool {
    match item {
        Item::LlcSapi => LlcSapi::decode(value).is_some_and(LlcSapi::is_reserved),
        Item::PacketFlowId => PacketFlowId::decode(value).is_some_and(PacketFlowId::is_reserved),
        Item::Ambr => ApnAmbr::decode(value).is_some_and(|ambr| ambr.is_reserved()),
        _ => false,
    }
}

pub(crate) fn optional<'a, T: Ie<'a>>(message: &Message<'a>, iei: u8) -> Option<T> {
    T::decode(message.raw(iei)?)
}

fn options<'a>(message: &Message<'a>) -> Option<Pco<'a>> {
    optional(message, iei::EXTENDED_OPTIONS).or_else(|| optional(message, iei::OPTIONS))
}

/// Whether the message selects the bearer control mode "MS/NW", if it selects one.
pub(crate) fn network_control(message: &Message<'_>) -> Option<bool> {
    const MS_ONLY: u8 = 1;
    const MS_AND_NETWORK: u8 = 2;
    // Contents of another length are to be ignored (TS 24.008 10.5.6.3).
    match options(message)?.get(PcoId::BEARER_CONTROL_MODE, Direction::Downlink)? {
        [MS_ONLY] => Some(false),
        [MS_AND_NETWORK] => Some(true),
        _ => None,
    }
}

/// Gives the host the options of a message about this bearer.
pub(crate) fn report_options(cx: &mut Context<'_>, message: &Message<'_>, id: u8) {
    if let Some(options) = options(message) {
        cx.payload(Payload::Options(id), options.as_octets());
    }
}

impl Sessions {
    /// Whether both ends of this row's connection support extended options.
    pub(crate) fn uses_extended_options(&self, cx: &Context<'_>, at: Place) -> bool {
        let connection = self.table.connection(at);
        let non_ip = connection.pdn_type == PdnType::NON_IP;
        if self.on_lte() {
            let shown = cx.eps_features().epco() && connection.extended_options;
            cx.is_narrowband() && !cx.config().nb_iot_plain_options || non_ip || shown
        } else {
            cx.has_gprs_extended_options() && (non_ip || connection.extended_options)
        }
    }

    /// Extended options in any message about a connection show that its gateway supports them
    /// (TS 24.301 6.6.1.1, TS 24.008 6.1.3.7).
    pub(crate) fn note_extended_options(&mut self, at: Place, message: &Message<'_>) {
        let default = self.table.default(at);
        self.table[default].connection.extended_options |=
            message.raw(iei::EXTENDED_OPTIONS).is_some();
    }

    /// These options as the plain IE and as the extended one, of which a message has one.
    pub(crate) fn either_ie<'b>(
        &self,
        cx: &Context<'_>,
        at: Place,
        options: Option<Pco<'b>>,
    ) -> (Option<Pco<'b>>, Option<Pco<'b>>) {
        if self.uses_extended_options(cx, at) { (None, options) } else { (options, None) }
    }

    /// TS 24.301 6.5.1.2, TS 24.008 6.1.3.1.1.
    pub(crate) fn request_type(&self, connection: &Connection) -> RequestType {
        let handover = connection.handover && self.no_handover != Some(connection.apn);
        match (connection.is_emergency(), handover) {
            (true, true) if self.on_lte() => RequestType::HANDOVER_OF_EMERGENCY_BEARER_SERVICES,
            (true, _) => RequestType::EMERGENCY,
            (false, true) => RequestType::HANDOVER,
            (false, false) => RequestType::INITIAL_REQUEST,
        }
    }

    /// What we ask of a new connection's gateway.
    pub(crate) fn wanted_options<'b>(
        &self,
        cx: &Context<'_>,
        at: Place,
        buffer: &'b mut [u8; LONGEST_OPTIONS],
    ) -> Option<Pco<'b>> {
        let connection = self.table.connection(at);
        let ipv4 = matches!(connection.pdn_type, PdnType::IPV4 | PdnType::IPV4V6);
        let ipv6 = matches!(connection.pdn_type, PdnType::IPV6 | PdnType::IPV4V6);
        let mut options = PcoBuilder::new(buffer);
        Login::add_to(self.store.get(at, Item::Login).unwrap_or_default(), &mut options);
        if ipv4 {
            options.request_dns_by_ipcp();
        }
        for (id, wanted) in [
            (PcoId::DNS_IPV4, ipv4),
            (PcoId::DNS_IPV6, ipv6),
            (PcoId::P_CSCF_IPV4, ipv4 && connection.p_cscf),
            (PcoId::P_CSCF_IPV6, ipv6 && connection.p_cscf),
            (if connection.dhcp { PcoId::ADDRESS_VIA_DHCP } else { PcoId::ADDRESS_VIA_NAS }, ipv4),
            (if ipv4 { PcoId::IPV4_MTU } else { PcoId::NON_IP_MTU }, ipv4 || !ipv6),
            (PcoId::BEARER_CONTROL_MODE, cx.supports_gsm_umts()),
            (PcoId::APN_RATE_CONTROL, connection.rate_control),
            (PcoId::EXCEPTION_RATE_CONTROL, connection.rate_control),
            (PcoId::RELIABLE_DATA, connection.reliable_data && self.uses_extended_options(cx, at)),
        ] {
            if wanted {
                options.request(id);
            }
        }
        self.add_data_off(cx, &mut options);
        options.finish()
    }

    /// Only a gateway that says so at activation hears of data off again. An emergency connection
    /// is never modified.
    pub(crate) fn note_data_off_support(&mut self, at: Place, activation: &Message<'_>) {
        let sign =
            options(activation).and_then(|it| it.get(PcoId::PS_DATA_OFF, Direction::Downlink));
        let connection = &mut self.table[at].connection;
        if connection.is_emergency() || !matches!(sign, Some([])) {
            connection.data_off = Report::Unsupported;
        }
    }

    /// Stores what the network's message says of a bearer in optional IEs, and gives the host its
    /// options.
    pub(crate) fn keep_parameters(
        &mut self,
        cx: &mut Context<'_>,
        at: Place,
        message: &Message<'_>,
    ) {
        let default = self.table.default(at);
        for (iei, item, shared) in PARAMETERS {
            if (GSM_UMTS || shared)
                && let Some(value) = message.raw(iei)
                && !is_reserved(item, value)
            {
                self.store.keep(if shared { default } else { at }, item, value);
            }
        }
        let Some(options) = options(message) else { return };
        self.note_extended_options(at, message);
        cx.payload(Payload::Options(self.table[at].id), options.as_octets());
        // A network that answers in both IEs may give the servers in either. The extended one wins.
        for iei in [iei::OPTIONS, iei::EXTENDED_OPTIONS] {
            if let Some(options) = optional(message, iei) {
                self.keep_options(default, options);
            }
        }
    }

    /// Keeps the MTU and the DNS servers of a connection, as far as these options give them.
    fn keep_options(&mut self, default: Place, options: Pco<'_>) {
        let non_ip = self.table[default].connection.pdn_type == PdnType::NON_IP;
        if let Some(mtu) = if non_ip { options.non_ip_mtu() } else { options.ipv4_mtu() } {
            self.table[default].connection.mtu = mtu;
        }
        self.keep_two(default, Item::DnsIpv4, options.dns_ipv4().map(|server| server.octets()));
        self.keep_two(default, Item::DnsIpv6, options.dns_ipv6().map(|server| server.octets()));
    }

    /// Keeps the first two different addresses, if there is any.
    fn keep_two<const N: usize>(
        &mut self,
        at: Place,
        item: Item,
        addresses: impl Iterator<Item = [u8; N]>,
    ) {
        let mut buffer = [0; 32];
        let mut out = Writer::new(&mut buffer);
        let mut first = None;
        for address in addresses {
            if first != Some(address) && out.position() < 2 * N {
                out.octets(&address);
            }
            first = first.or(Some(address));
        }
        if let Some(octets @ [_, ..]) = out.finish() {
            self.store.keep(at, item, octets);
        }
    }
}
