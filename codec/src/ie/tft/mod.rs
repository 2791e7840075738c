//! The traffic flow template (TS 24.008 10.5.6.12).

mod filter;
#[cfg(feature = "fields")]
mod text;

pub use filter::{FilterComponent, FilterDirection, PacketFilter};

use super::SessionCause;
use super::assembly::{Assembly, with_length};
use crate::wire::parse::length_value;
use crate::wire::{Ie, Mandatory, Writer};

const HAS_PARAMETERS: u8 = 0x10;
const COUNT: u8 = 0x0F;

/// What a [`Tft`] does to the packet filters of a bearer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum TftOperation {
    /// Ignore this IE.
    Ignore,
    /// Create a new TFT.
    Create,
    /// Delete the existing TFT.
    Delete,
    /// Add packet filters to the existing TFT.
    AddFilters,
    /// Replace packet filters in the existing TFT.
    ReplaceFilters,
    /// Delete packet filters from the existing TFT.
    DeleteFilters,
    /// No operation: the IE is there for its parameters.
    NoOperation,
    /// The code that has no meaning.
    Reserved,
}

impl TftOperation {
    const fn has_filters(self) -> bool {
        matches!(self, Self::Create | Self::AddFilters | Self::ReplaceFilters)
    }
}

/// A fault that a [`Tft`] shows by itself, whatever the bearer holds (TS 24.301 6.4.3.4).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum TftError {
    /// Two authorization tokens with no flow identifier between them.
    #[error("semantic error in the TFT operation")]
    OperationSemantics,
    /// A reserved operation, or a list that does not match the operation or its count.
    #[error("syntactical error in the TFT operation")]
    OperationSyntax,
    /// A filter that no packet could match.
    #[error("semantic error in a packet filter")]
    FilterSemantics,
    /// A component that is unknown, cut short or repeated, or two new filters that share an
    /// identifier or a precedence.
    #[error("syntactical error in a packet filter")]
    FilterSyntax,
}

impl TftError {
    /// The cause to answer with.
    pub const fn cause(self) -> SessionCause {
        match self {
            Self::OperationSemantics => SessionCause::SEMANTIC_ERROR_IN_TFT_OPERATION,
            Self::OperationSyntax => SessionCause::SYNTACTICAL_ERROR_IN_TFT_OPERATION,
            Self::FilterSemantics => SessionCause::SEMANTIC_ERRORS_IN_PACKET_FILTERS,
            Self::FilterSyntax => SessionCause::SYNTACTICAL_ERRORS_IN_PACKET_FILTERS,
        }
    }
}

/// A traffic flow template, or a traffic flow aggregate description.
///
/// Any octets decode as one, since a faulty TFT gets its own cause and does not count as absent.
/// Call [`Self::check`] before acting on it: the iterators stop quietly at a fault.
/// [`TftBuilder`] makes one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Tft<'a>(&'a [u8]);

impl<'a> Tft<'a> {
    /// The value as it is on the air.
    pub const fn as_octets(self) -> &'a [u8] {
        self.0
    }

    /// What it does.
    pub fn operation(self) -> TftOperation {
        match self.header() >> 5 {
            0 => TftOperation::Ignore,
            1 => TftOperation::Create,
            2 => TftOperation::Delete,
            3 => TftOperation::AddFilters,
            4 => TftOperation::ReplaceFilters,
            5 => TftOperation::DeleteFilters,
            6 => TftOperation::NoOperation,
            _ => TftOperation::Reserved,
        }
    }

    /// The filters to create, add or replace.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn filters(self) -> impl Iterator<Item = PacketFilter<'a>> + Clone {
        let count = if self.operation().has_filters() { self.count() } else { 0 };
        PacketFilter::list(self.body()).take(count)
    }

    /// The identifiers of the filters to delete.
    pub fn deleted_filters(self) -> impl Iterator<Item = u8> + Clone + 'a {
        let count = if self.operation() == TftOperation::DeleteFilters { self.count() } else { 0 };
        self.body().iter().take(count).map(|octet| octet & 0xF)
    }

    /// Each parameter's identifier and contents.
    pub fn parameters(self) -> impl Iterator<Item = (u8, &'a [u8])> + Clone {
        let present = self.header() & HAS_PARAMETERS != 0;
        let mut rest = self.after_filters().filter(|_| present).unwrap_or_default();
        core::iter::from_fn(move || {
            let (&id, tail) = rest.split_first()?;
            let contents;
            (rest, contents) = length_value(tail).ok()?;
            Some((id, contents))
        })
    }

    /// Finds the first fault, those of the operation before those of the filters.
    ///
    /// # Errors
    ///
    /// The kind of fault, which gives the cause to answer with.
    pub fn check(self) -> Result<(), TftError> {
        self.check_operation()?;
        let (mut ids, mut precedences) = (0_u16, [0_u8; 32]);
        for filter in self.filters() {
            filter.check()?;
            let (id, precedence) = (1 << filter.id(), 1 << (filter.precedence() % 8));
            let taken = &mut precedences[usize::from(filter.precedence() / 8)];
            if ids & id != 0 || *taken & precedence != 0 {
                return Err(TftError::FilterSyntax);
            }
            ids |= id;
            *taken |= precedence;
        }
        Ok(())
    }

    fn check_operation(self) -> Result<(), TftError> {
        const AUTHORIZATION_TOKEN: u8 = 1;
        const FLOW_IDENTIFIER: u8 = 2;
        let operation = self.operation();
        let needs_list = operation.has_filters() || operation == TftOperation::DeleteFilters;
        if operation == TftOperation::Reserved || needs_list != (self.count() > 0) {
            return Err(TftError::OperationSyntax);
        }
        let (mut covered, mut token_pending) = (0, false);
        for (id, contents) in self.parameters() {
            covered += 2 + contents.len();
            match id {
                AUTHORIZATION_TOKEN if token_pending => return Err(TftError::OperationSemantics),
                AUTHORIZATION_TOKEN => token_pending = true,
                FLOW_IDENTIFIER => token_pending = false,
                _ => {}
            }
        }
        match self.after_filters() {
            Some(rest) if rest.len() == covered => Ok(()),
            _ => Err(TftError::OperationSyntax),
        }
    }

    /// With no octets at all, the operation reads as reserved.
    fn header(self) -> u8 {
        self.0.first().copied().unwrap_or(0xE0)
    }

    fn count(self) -> usize {
        (self.header() & COUNT).into()
    }

    fn body(self) -> &'a [u8] {
        self.0.get(1..).unwrap_or_default()
    }

    /// `None` if the list has fewer entries than the count says.
    fn after_filters(self) -> Option<&'a [u8]> {
        if !self.operation().has_filters() {
            return self.body().get(self.count()..);
        }
        (0..self.count()).try_fold(self.body(), |rest, _| Some(PacketFilter::split(rest)?.1))
    }
}

impl<'a> Ie<'a> for Tft<'a> {
    fn decode(value: &'a [u8]) -> Option<Self> {
        Some(Self(value))
    }

    fn encode(&self, out: &mut Writer<'_>) {
        out.octets(self.0);
    }
}

impl Mandatory for Tft<'_> {
    const CAN_BE_FAULTY: bool = false;

    fn blank() -> Self {
        Self(&[])
    }
}

/// Writes a [`Tft`] into the caller's buffer: first the filters, then any parameters.
///
/// ```
/// use nas_codec::ie::{FilterComponent, FilterDirection, TftBuilder, TftOperation};
///
/// let mut buffer = [0; 32];
/// let mut builder = TftBuilder::new(&mut buffer, TftOperation::Create);
/// builder.filter(1, FilterDirection::Both, 10, &[FilterComponent::RemotePort(5060)]);
/// assert_eq!(builder.finish().unwrap().check(), Ok(()));
/// ```
#[derive(Debug)]
pub struct TftBuilder<'a> {
    octets: Assembly<'a>,
    header: u8,
}

impl<'a> TftBuilder<'a> {
    /// With no filter yet. The IE holds 255 octets.
    pub fn new(buffer: &'a mut [u8], operation: TftOperation) -> Self {
        Self { octets: Assembly::new(buffer, 0), header: (operation as u8) << 5 }
    }

    /// Adds a filter to create, add or replace. `id` is 0 to 15.
    pub fn filter(
        &mut self,
        id: u8,
        direction: FilterDirection,
        precedence: u8,
        components: &[FilterComponent],
    ) -> &mut Self {
        self.entry(id, (direction as u8) << 4);
        self.octets.out.octets(&[precedence]);
        let written = with_length(&mut self.octets.out, |out| {
            components.iter().for_each(|component| component.encode(out));
            Some(())
        });
        if written.is_none() {
            self.octets.spoil();
        }
        self
    }

    /// Adds the identifier of a filter to delete.
    pub fn delete_filter(&mut self, id: u8) -> &mut Self {
        self.entry(id, 0);
        self
    }

    /// Adds a parameter.
    pub fn parameter(&mut self, id: u8, contents: &[u8]) -> &mut Self {
        self.header |= HAS_PARAMETERS;
        self.octets.out.octets(&[id]);
        self.octets.length_value(contents);
        self
    }

    /// The TFT. `None` if it did not fit the buffer, has more than 15 filters, has one after a
    /// parameter, or has an identifier above 15.
    pub fn finish(mut self) -> Option<Tft<'a>> {
        *self.octets.out.written().first_mut()? = self.header;
        self.octets.finish().map(Tft)
    }

    fn entry(&mut self, id: u8, direction_bits: u8) {
        if id > 0xF || self.header & (HAS_PARAMETERS | COUNT) >= COUNT {
            return self.octets.spoil();
        }
        self.header += 1;
        self.octets.out.octets(&[direction_bits | id]);
    }
}
