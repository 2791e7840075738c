//! A TFT as text: `create,1;both;10;protocol:17;remote-port:5060`.
//!
//! After the operation comes an item for each filter (identifier, direction, precedence and
//! components), for each identifier to delete, and for each parameter (`parameter-3:0x01`).

use core::fmt::{self, Display};
use core::str::FromStr;

use super::FilterComponent::{self, *};
use super::{COUNT, HAS_PARAMETERS, Tft, TftError};
use crate::ie::assembly::with_length;
use crate::wire::syntax::{Hex, hex_digits, parse_hex, same_name};
use crate::wire::{Writer, text};

impl Tft<'_> {
    /// The operations as a field's text names them, by their code.
    pub const OPERATION_NAMES: [&'static str; 8] = [
        "ignore",
        "create",
        "delete",
        "add-filters",
        "replace-filters",
        "delete-filters",
        "no-operation",
        "reserved",
    ];
}

const DIRECTIONS: [&str; 4] = ["pre-release-7", "downlink", "uplink", "both"];

fn operation(tft: Tft<'_>) -> &'static str {
    Tft::OPERATION_NAMES[tft.operation() as usize]
}

impl Display for FilterComponent {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            RemoteIpv4(address, mask) => write!(out, "remote-ipv4:{address}/{mask}"),
            LocalIpv4(address, mask) => write!(out, "local-ipv4:{address}/{mask}"),
            RemoteIpv6(address, mask) => write!(out, "remote-ipv6:{address}/{mask}"),
            RemoteIpv6Prefix(address, n) => write!(out, "remote-ipv6-prefix:{address}/{n}"),
            LocalIpv6Prefix(address, n) => write!(out, "local-ipv6-prefix:{address}/{n}"),
            Protocol(protocol) => write!(out, "protocol:{protocol}"),
            LocalPort(port) => write!(out, "local-port:{port}"),
            LocalPortRange(low, high) => write!(out, "local-ports:{low}-{high}"),
            RemotePort(port) => write!(out, "remote-port:{port}"),
            RemotePortRange(low, high) => write!(out, "remote-ports:{low}-{high}"),
            SecurityParameterIndex(index) => write!(out, "spi:{index}"),
            TrafficClass(class, mask) => write!(out, "traffic-class:{class}/{mask}"),
            FlowLabel(label) => write!(out, "flow-label:{label}"),
        }
    }
}

fn parse_component(text: &str) -> Option<FilterComponent> {
    fn pair<A: FromStr, B: FromStr>(
        text: &str,
        make: fn(A, B) -> FilterComponent,
    ) -> Option<FilterComponent> {
        let (first, second) = text.split_once(['/', '-'])?;
        Some(make(first.parse().ok()?, second.parse().ok()?))
    }
    let (name, value) = text.split_once(':')?;
    match name {
        "remote-ipv4" => pair(value, RemoteIpv4),
        "local-ipv4" => pair(value, LocalIpv4),
        "remote-ipv6" => pair(value, RemoteIpv6),
        "remote-ipv6-prefix" => pair(value, RemoteIpv6Prefix),
        "local-ipv6-prefix" => pair(value, LocalIpv6Prefix),
        "protocol" => value.parse().ok().map(Protocol),
        "local-port" => value.parse().ok().map(LocalPort),
        "local-ports" => pair(value, LocalPortRange),
        "remote-port" => value.parse().ok().map(RemotePort),
        "remote-ports" => pair(value, RemotePortRange),
        "spi" => value.parse().ok().map(SecurityParameterIndex),
        "traffic-class" => pair(value, TrafficClass),
        "flow-label" => value.parse().ok().filter(|&label| label < 1 << 20).map(FlowLabel),
        _ => None,
    }
}

/// The operation, then each filter and parameter. One whose lists cannot be read to their end
/// prints as octets.
impl Display for Tft<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut components = self.filters().flat_map(|filter| filter.components());
        if self.check_operation() == Err(TftError::OperationSyntax)
            || components.any(|component| component.is_err())
        {
            return Hex(self.0).fmt(out);
        }
        out.write_str(operation(*self))?;
        for filter in self.filters() {
            let direction = DIRECTIONS[filter.direction() as usize];
            write!(out, ",{};{direction};{}", filter.id(), filter.precedence())?;
            filter.components().flatten().try_for_each(|component| write!(out, ";{component}"))?;
        }
        self.deleted_filters().try_for_each(|id| write!(out, ",{id}"))?;
        self.parameters().try_for_each(|(id, value)| write!(out, ",parameter-{id}:{}", Hex(value)))
    }
}

fn place(names: &[&str], name: &str) -> Option<u8> {
    names.iter().position(|known| same_name(known, name)).map(|place| place as u8)
}

fn parse_filter(text: &str, out: &mut Writer<'_>) -> Option<()> {
    let mut parts = text.split(';');
    let id: u8 = parts.next()?.parse().ok().filter(|id| *id <= 0xF)?;
    let Some(direction) = parts.next() else {
        out.octet(id);
        return Some(());
    };
    out.octets(&[place(&DIRECTIONS, direction)? << 4 | id, parts.next()?.parse().ok()?]);
    with_length(out, |out| parts.try_for_each(|part| parse_component(part).map(|c| c.encode(out))))
}

fn parse(text: &str, out: &mut Writer<'_>) -> Option<()> {
    if hex_digits(text).is_some() {
        return parse_hex(text, out);
    }
    let mut items = text.split(',');
    let mut header = place(&Tft::OPERATION_NAMES, items.next()?)? << 5;
    out.octet(0);
    for item in items {
        if let Some(parameter) = item.strip_prefix("parameter-") {
            let (id, contents) = parameter.split_once(':')?;
            out.octet(id.parse().ok()?);
            with_length(out, |out| parse_hex(contents, out))?;
            header |= HAS_PARAMETERS;
        } else if header & (HAS_PARAMETERS | COUNT) < COUNT {
            parse_filter(item, out)?;
            header += 1;
        } else {
            return None;
        }
    }
    *out.written().first_mut()? = header;
    Some(())
}

text!(
    Tft<'_>,
    "an operation and its filters, such as create,1;both;10;protocol:17;remote-port:5060",
    parse: parse,
    parts: { "operation" => |tft| Some(operation(tft)) },
);
