//! Protocol configuration options (TS 24.301 6.6.1, TS 24.008 6.1.3.7), and the other parameters
//! that both protocols give a bearer.

use nas_core::Direction;
use nas_core::facts::{GSM_UMTS, built};
use nas_core::host::{Login, Payload};
use nas_core::ie::{
    ApnAmbr, Ie, LlcSapi, PacketFlowId, Pco, PcoBuilder, PcoId, PdnType, RequestType, Writer,
};
use nas_core::message::Message;
use nas_core::runtime::Context;

use crate::Sessions;
use crate::connection::{Connection, Flag};
use crate::data_off::Report;
use crate::store::Item;
use crate::table::Place;
use crate::transaction::Procedure;

/// Room for a CHAP login with the longest user name, and for every request.
const LONGEST_OPTIONS: usize = 232;

/// These optional IEs have the same identifier in every message of ESM and SM that has them.
pub(crate) mod iei {
    pub const APN: u8 = 0x28;
    pub const OPTIONS: u8 = 0x27;
    pub const EXTENDED_OPTIONS: u8 = 0x7b;
    pub const QOS: u8 = 0x30;
    pub const EPS_QOS: u8 = 0x5b;
    pub const BACK_OFF: u8 = 0x37;
    pub const RE_ATTEMPT: u8 = 0x6b;
    pub const TRANSACTION_ID: u8 = 0x5d;
}

/// More such IEs, which are kept as they come.
const PARAMETERS: &[(u8, Item)] = &[
    #[cfg(feature = "gsm-umts")]
    (iei::QOS, Item::Qos),
    #[cfg(feature = "gsm-umts")]
    (0x32, Item::LlcSapi),
    #[cfg(feature = "gsm-umts")]
    (0x80, Item::RadioPriority),
    #[cfg(feature = "gsm-umts")]
    (0x34, Item::PacketFlowId),
    (0x5e, Item::Ambr),
    (0xc0, Item::WlanOffload),
];

/// An optional IE with a reserved value counts as absent (TS 24.007 11.4.2, TS 24.301 7.7.1).
fn is_reserved(item: Item, value: &[u8]) -> bool {
    match item {
        Item::LlcSapi if GSM_UMTS => LlcSapi::decode(value).is_some_and(LlcSapi::is_reserved),
        Item::PacketFlowId if GSM_UMTS => {
            PacketFlowId::decode(value).is_some_and(PacketFlowId::is_reserved)
        }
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
    fn uses_extended_options(&self, cx: &Context<'_>, at: Place) -> bool {
        let connection = self.table.connection(at);
        let non_ip = connection.pdn_type() == PdnType::NON_IP;
        let were_sent = connection.has(Flag::ExtendedOptions);
        if self.on_lte() {
            let shown = were_sent && cx.eps_features().epco();
            cx.is_narrowband() && !cx.config().nb_iot_plain_options || non_ip || shown
        } else {
            cx.has_gprs_extended_options() && (non_ip || were_sent)
        }
    }

    /// Extended options in any message about a connection show that its gateway supports them
    /// (TS 24.301 6.6.1.1, TS 24.008 6.1.3.7).
    pub(crate) fn note_extended_options(&mut self, at: Place, message: &Message<'_>) {
        if message.raw(iei::EXTENDED_OPTIONS).is_some() {
            self.table.connection_mut(at).add(Flag::ExtendedOptions, true);
        }
    }

    /// TS 24.301 6.5.1.2, TS 24.008 6.1.3.1.1.
    pub(crate) fn request_type(&self, connection: &Connection) -> RequestType {
        let handover = connection.has(Flag::Handover) && self.no_handover != connection.apn;
        match (connection.is_emergency(), handover) {
            (true, true) if self.on_lte() => RequestType::HANDOVER_OF_EMERGENCY_BEARER_SERVICES,
            (true, _) => RequestType::EMERGENCY,
            (false, true) => RequestType::HANDOVER,
            (false, false) => RequestType::INITIAL_REQUEST,
        }
    }

    /// Gives `put` the IEs of this row's request that are for the gateway, each with its identifier:
    /// the APN and the options of a new connection, or the options of a report of data off.
    pub(crate) fn put_gateway_ies(
        &self,
        cx: &Context<'_>,
        at: Place,
        put: &mut dyn FnMut(u8, &[u8]),
    ) {
        let Some(task) = &self.table[at].task else { return };
        let is_extended = self.uses_extended_options(cx, at);
        let mut buffer = [0; LONGEST_OPTIONS];
        let mut options = PcoBuilder::new(&mut buffer);
        if task.procedure == Procedure::Connect {
            if let Some(apn) = self.store.get(at, Item::Apn) {
                put(iei::APN, apn);
            }
            Login::add_to(self.store.octets(at, Item::Login), &mut options);
            add_requests(cx, &self.table[at].connection, is_extended, &mut options);
        } else if !task.reports_data_off() {
            return;
        }
        self.add_data_off(cx, &mut options);
        if let Some(options) = options.finish() {
            put(
                if is_extended { iei::EXTENDED_OPTIONS } else { iei::OPTIONS },
                options.as_octets(),
            );
        }
    }

    /// Only a gateway that says so at activation hears of data off again. An emergency connection
    /// is never modified.
    pub(crate) fn note_data_off_support(&mut self, at: Place, activation: &Message<'_>) {
        if !built::DATA_OFF {
            return;
        }
        let sign =
            options(activation).and_then(|it| it.get(PcoId::PS_DATA_OFF, Direction::Downlink));
        let slot = &mut self.table[at];
        if slot.connection.is_emergency() || !matches!(sign, Some([])) {
            slot.data_off.set(Report::Unsupported);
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
        for &(iei, item) in PARAMETERS {
            if let Some(value) = message.raw(iei)
                && !is_reserved(item, value)
            {
                self.store.keep(if item.is_of_connection() { default } else { at }, item, value);
            }
        }
        self.note_extended_options(at, message);
        report_options(cx, message, self.table[at].id);
        // A network that answers in both IEs may give the servers in either. The extended one wins.
        self.keep_options(default, message, iei::OPTIONS);
        self.keep_options(default, message, iei::EXTENDED_OPTIONS);
    }

    /// Keeps the MTU and the DNS servers of a connection, as far as this IE gives them.
    fn keep_options(&mut self, default: Place, message: &Message<'_>, iei: u8) {
        let Some(options) = optional::<Pco<'_>>(message, iei) else { return };
        let connection = &mut self.table[default].connection;
        let non_ip = connection.pdn_type() == PdnType::NON_IP;
        if let Some(mtu) = if non_ip { options.non_ip_mtu() } else { options.ipv4_mtu() } {
            connection.mtu = mtu;
        }
        self.keep_servers(default, Item::DnsIpv4, options);
        self.keep_servers(default, Item::DnsIpv6, options);
    }

    /// Keeps the first two different DNS servers of one IP version, if there is any.
    fn keep_servers(&mut self, default: Place, item: Item, options: Pco<'_>) {
        let mut servers = options.dns_servers(item == Item::DnsIpv6);
        let Some(first) = servers.next() else { return };
        let mut buffer = [0; 32];
        let mut out = Writer::new(&mut buffer);
        out.octets(first);
        out.octets(servers.find(|&other| other != first).unwrap_or_default());
        self.store.keep(default, item, out.finish().unwrap_or_default());
    }
}

/// What we ask of a new connection's gateway.
fn add_requests(
    cx: &Context<'_>,
    connection: &Connection,
    is_extended: bool,
    options: &mut PcoBuilder<'_>,
) {
    let ipv4 = matches!(connection.pdn_type(), PdnType::IPV4 | PdnType::IPV4V6);
    let ipv6 = matches!(connection.pdn_type(), PdnType::IPV6 | PdnType::IPV4V6);
    if ipv4 {
        options.request_dns_by_ipcp().request(PcoId::DNS_IPV4);
    }
    if ipv6 {
        options.request(PcoId::DNS_IPV6);
    }
    if ipv4 && connection.has(Flag::PCscf) {
        options.request(PcoId::P_CSCF_IPV4);
    }
    if ipv6 && connection.has(Flag::PCscf) {
        options.request(PcoId::P_CSCF_IPV6);
    }
    if ipv4 {
        let by_dhcp = connection.has(Flag::Dhcp);
        options.request(if by_dhcp { PcoId::ADDRESS_VIA_DHCP } else { PcoId::ADDRESS_VIA_NAS });
        options.request(PcoId::IPV4_MTU);
    } else if !ipv6 {
        options.request(PcoId::NON_IP_MTU);
    }
    if cx.supports_gsm_umts() {
        options.request(PcoId::BEARER_CONTROL_MODE);
    }
    if connection.has(Flag::RateControl) {
        options.request(PcoId::APN_RATE_CONTROL).request(PcoId::EXCEPTION_RATE_CONTROL);
    }
    if connection.has(Flag::ReliableData) && is_extended {
        options.request(PcoId::RELIABLE_DATA);
    }
}
