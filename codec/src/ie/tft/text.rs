//! A TFT as text: `create,1;both;10;protocol:17;remote-port:5060`.
//!
//! After the operation comes an item for each filter (identifier, direction, precedence and
//! components), for each identifier to delete, and for each parameter (`parameter-3:0x01`).

use core::str::FromStr;

use super::FilterComponent::{self, *};
use super::{COUNT, HAS_PARAMETERS, Tft, TftError};
use crate::ie::assembly::with_length;
use crate::wire::syntax::{Hex, hex_digits, parse_hex, same_name};
use crate::wire::{Pen, Spell, Writer, display_as_spelt, text};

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

impl Spell for FilterComponent {
    fn spell(&self, pen: &mut Pen<'_, '_>) {
        match *self {
            RemoteIpv4(address, mask) => {
                pen.word("remote-ipv4:").add(address).letter(b'/').add(mask)
            }
            LocalIpv4(address, mask) => pen.word("local-ipv4:").add(address).letter(b'/').add(mask),
            RemoteIpv6(address, mask) => {
                pen.word("remote-ipv6:").any(&address).letter(b'/').any(&mask)
            }
            RemoteIpv6Prefix(address, n) => {
                pen.word("remote-ipv6-prefix:").any(&address).letter(b'/').add(n)
            }
            LocalIpv6Prefix(address, n) => {
                pen.word("local-ipv6-prefix:").any(&address).letter(b'/').add(n)
            }
            Protocol(protocol) => pen.word("protocol:").add(protocol),
            LocalPort(port) => pen.word("local-port:").add(port),
            LocalPortRange(low, high) => pen.word("local-ports:").add(low).letter(b'-').add(high),
            RemotePort(port) => pen.word("remote-port:").add(port),
            RemotePortRange(low, high) => pen.word("remote-ports:").add(low).letter(b'-').add(high),
            SecurityParameterIndex(index) => pen.word("spi:").add(index),
            TrafficClass(class, mask) => {
                pen.word("traffic-class:").add(class).letter(b'/').add(mask)
            }
            FlowLabel(label) => pen.word("flow-label:").add(label),
        };
    }
}

display_as_spelt!(FilterComponent);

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
impl Spell for Tft<'_> {
    fn spell(&self, pen: &mut Pen<'_, '_>) {
        let mut components = self.filters().flat_map(|filter| filter.coded_components());
        if self.check_operation() == Err(TftError::OperationSyntax)
            || components.any(|component| component.is_none())
        {
            return Hex(self.0).spell(pen);
        }
        pen.word(operation(*self));
        for filter in self.filters() {
            let direction = DIRECTIONS[filter.direction() as usize];
            pen.letter(b',').add(filter.id()).letter(b';').word(direction);
            pen.letter(b';').add(filter.precedence());
            for component in filter.components().flatten() {
                pen.letter(b';').add(component);
            }
        }
        for id in self.deleted_filters() {
            pen.letter(b',').add(id);
        }
        for (id, value) in self.parameters() {
            pen.word(",parameter-").add(id).letter(b':').add(Hex(value));
        }
    }
}

display_as_spelt!(Tft<'_>);

/// Whether a list of filters has no spare bit set. Other templates are rare, and are parsed back.
fn is_exact(tft: Tft<'_>) -> Option<bool> {
    if !tft.operation().has_filters() || tft.header() & HAS_PARAMETERS != 0 {
        return None;
    }
    Some(!tft.filters().any(|filter| filter.has_spare_bits()))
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
    exact: |tft, _| is_exact(tft),
    parts: { "operation" => |tft| Some(operation(tft)) },
);
