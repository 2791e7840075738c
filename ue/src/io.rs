//! What goes into the UE and what comes out.

use core::fmt;

use nas_core::host::{
    Cell, Challenge, Domain, Establishment, Indication, Payload, PreferredPlmn, RadioEvent,
    RadioRequest, Request, Trace, UsimData, UsimFile,
};
use nas_core::security::AuthenticationResult;
use nas_timers::Duration;

use crate::Selection;

/// Something that happens to the UE.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum Input<'a> {
    /// The last record of [`Output::Store`], and how long the device was off, if that is known.
    /// It must be the first input, or it is refused. [`Input::restore`] makes one.
    #[non_exhaustive]
    Restore {
        /// The record.
        record: &'a [u8],
        /// The time since it was written.
        time_off: Option<Duration>,
    },
    /// The record of the last [`Output::Store`] is safely written.
    Stored,
    /// The UE is switched on.
    PowerOn,
    /// The UE is switched off, in good order.
    PowerOff,
    /// A USIM is inserted, in place of any other.
    UsimInserted(&'a UsimData<'a>),
    /// The USIM is removed.
    UsimRemoved,
    /// The USIM's files have changed, and were read again (REFRESH, TS 31.111). With the same IMSI
    /// the UE takes the new lists and settings, and keeps its registration, locations and keys.
    /// With another, this is [`Input::UsimInserted`].
    UsimRefreshed(&'a UsimData<'a>),
    /// The USIM steers roaming: these networks replace the first of the operator's preferred ones
    /// (TS 23.122 4.4.6).
    SteeringOfRoaming(&'a [PreferredPlmn]),
    /// Whether the card confirmed the last [`UsimFile::EpsContext`]. Give `false` if the write
    /// failed or its result is unknown. A write to a card that has since been removed or replaced
    /// gets no answer.
    EpsContextWritten(bool),
    /// The challenge of an [`Output::Authenticate`], and the USIM's answer to it.
    Authenticated(Challenge, AuthenticationResult),
    /// The cells in reach, in answer to [`Output::Search`] or unasked.
    Found(&'a [Cell]),
    /// News from the radio layer.
    Radio(RadioEvent),
    /// A NAS PDU from the network.
    Downlink(&'a [u8]),
    /// A request from the user.
    Request(Request<'a>),
    /// Only time has passed.
    Wake,
}

impl<'a> Input<'a> {
    /// An [`Input::Restore`].
    pub const fn restore(record: &'a [u8], time_off: Option<Duration>) -> Self {
        Self::Restore { record, time_off }
    }
}

/// Something the UE asks of its host, or tells it.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum Output<'a> {
    /// Send a NAS PDU.
    #[non_exhaustive]
    Uplink {
        /// The PDU, as it goes on the air.
        pdu: &'a [u8],
        /// The message inside it, for logs.
        plain: &'a [u8],
        /// The domain it goes to.
        domain: Domain,
        /// The connection to set up first, if there is none. Answer with
        /// [`RadioEvent::Established`] or [`RadioEvent::Released`].
        establishment: Option<Establishment>,
    },
    /// Look for networks on every technology, and answer with [`Input::Found`].
    Search,
    /// Select and reselect cells by these rules, whenever there is no connection. Answer with
    /// [`RadioEvent::Camped`] or [`RadioEvent::NoCell`].
    Select(Selection<'a>),
    /// Any other request to the radio layer.
    Radio(RadioRequest),
    /// Have the USIM answer a challenge, with [`Input::Authenticated`].
    Authenticate(Challenge),
    /// Write a file of the USIM.
    WriteUsim(UsimFile<'a>),
    /// Write this record, without destroying the last one, and answer with [`Input::Stored`].
    /// Only with [`Config::storage`](crate::Config::storage).
    Store(&'a [u8]),
    /// News for the user.
    Indication(Indication),
    /// Octets for the user.
    Payload(Payload, &'a [u8]),
    /// Why the UE did what it did. Only with the `trace` feature.
    Trace(Trace),
}

/// Takes the UE's outputs, in order. Any closure over an [`Output`] is one.
pub trait Host {
    /// Takes the next output. An answer to it waits until the UE's call has returned.
    fn output(&mut self, output: Output<'_>);
}

impl<F: FnMut(Output<'_>)> Host for F {
    fn output(&mut self, output: Output<'_>) {
        self(output);
    }
}

// A stored record holds keys, so these two are written out: they show all but its octets.

fn variant(f: &mut fmt::Formatter<'_>, name: &str, fields: &[&dyn fmt::Debug]) -> fmt::Result {
    fields.iter().fold(&mut f.debug_tuple(name), |tuple, field| tuple.field(field)).finish()
}

impl fmt::Debug for Input<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Restore { time_off, .. } => {
                f.debug_struct("Restore").field("time_off", time_off).finish_non_exhaustive()
            }
            Self::Stored => f.write_str("Stored"),
            Self::PowerOn => f.write_str("PowerOn"),
            Self::PowerOff => f.write_str("PowerOff"),
            Self::UsimInserted(usim) => variant(f, "UsimInserted", &[usim]),
            Self::UsimRemoved => f.write_str("UsimRemoved"),
            Self::UsimRefreshed(usim) => variant(f, "UsimRefreshed", &[usim]),
            Self::SteeringOfRoaming(plmns) => variant(f, "SteeringOfRoaming", &[plmns]),
            Self::EpsContextWritten(written) => variant(f, "EpsContextWritten", &[written]),
            Self::Authenticated(challenge, result) => {
                variant(f, "Authenticated", &[challenge, result])
            }
            Self::Found(cells) => variant(f, "Found", &[cells]),
            Self::Radio(event) => variant(f, "Radio", &[event]),
            Self::Downlink(pdu) => variant(f, "Downlink", &[pdu]),
            Self::Request(request) => variant(f, "Request", &[request]),
            Self::Wake => f.write_str("Wake"),
        }
    }
}

impl fmt::Debug for Output<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Uplink { pdu, plain, domain, establishment } => f
                .debug_struct("Uplink")
                .field("pdu", pdu)
                .field("plain", plain)
                .field("domain", domain)
                .field("establishment", establishment)
                .finish(),
            Self::Search => f.write_str("Search"),
            Self::Select(selection) => variant(f, "Select", &[selection]),
            Self::Radio(request) => variant(f, "Radio", &[request]),
            Self::Authenticate(challenge) => variant(f, "Authenticate", &[challenge]),
            Self::WriteUsim(file) => variant(f, "WriteUsim", &[file]),
            Self::Store(_) => f.write_str("Store(..)"),
            Self::Indication(indication) => variant(f, "Indication", &[indication]),
            Self::Payload(payload, octets) => variant(f, "Payload", &[payload, octets]),
            Self::Trace(trace) => variant(f, "Trace", &[trace]),
        }
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use super::{Input, Output};

    #[test]
    fn debug_shows_no_stored_record() {
        let record = &[0xab; 4];
        let both = (Input::Restore { record, time_off: None }, Output::Store(record));
        assert_eq!(std::format!("{both:?}"), "(Restore { time_off: None, .. }, Store(..))");
    }
}
