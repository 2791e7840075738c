//! A card in software, behind APDUs, for tests and examples. It guards no secret.

mod commands;
mod fill;
mod store;

use heapless::Vec;
use nas_core::host::UsimData;
use nas_core::security::SoftUsim;

use self::store::Store;
use crate::coding::authentication::{PIN_OCTETS, SHORTEST_PIN, encode_pin};
use crate::{Error, File, MAX_RESPONSE};

const PIN_TRIES: u8 = 3;
const UNBLOCK_TRIES: u8 = 10;

/// A way for a command to go wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Fault {
    /// The command is not carried out, and gets these status words.
    Status(u16),
    /// The card stops before the command, and is silent until it is reset.
    StopBefore,
    /// The card carries the command out, and is then silent until it is reset.
    StopAfter,
    /// As `StopAfter`, but an update writes only so many of its octets.
    Torn(u8),
}

/// The commands that a fault counts and strikes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Target {
    /// Every command.
    Any,
    /// AUTHENTICATE.
    Authenticate,
    /// An update of any file.
    AnyUpdate,
    /// An update of this file.
    Update(File),
}

/// A PIN or an unblocking key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Secret {
    value: [u8; PIN_OCTETS],
    tries: u8,
}

/// What a reset forgets.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
struct Volatile {
    is_silent: bool,
    is_usim_active: bool,
    is_in_usim: bool,
    is_verified: bool,
    selected: Option<File>,
    /// What waits for GET RESPONSE.
    held: Vec<u8, MAX_RESPONSE>,
}

/// A UICC with one USIM. It has the files of [`File`], and the commands that a
/// [`Card`](crate::Card) sends.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SoftCard {
    usim: SoftUsim,
    store: Store,
    pin: Option<Secret>,
    unblocking_key: Secret,
    /// The resume token, and whether the PIN had been verified.
    suspension: Option<([u8; 8], bool)>,
    uses_t0: bool,
    /// The fault, what it strikes, and how many such commands pass first.
    fault: Option<(Fault, Target, u32)>,
    commands: u32,
    writes: [u32; File::ALL.len()],
    volatile: Volatile,
    response: Vec<u8, MAX_RESPONSE>,
}

impl SoftCard {
    /// The octets that all files together may have.
    pub const ROOM: usize = if cfg!(target_os = "none") { 1024 } else { 8192 };

    /// A card with these contents, as [`Self::fill`] codes them. Its PIN is disabled, and it answers
    /// as T=0 does.
    pub fn new(usim: SoftUsim, data: &UsimData<'_>) -> Result<Self, Error> {
        let mut card = Self {
            usim,
            store: Store::new(),
            pin: None,
            unblocking_key: Secret { value: [0; _], tries: 0 },
            suspension: None,
            uses_t0: true,
            fault: None,
            commands: 0,
            writes: [0; _],
            volatile: Volatile::default(),
            response: Vec::new(),
        };
        card.fill(data)?;
        Ok(card)
    }

    /// Answers a command APDU. The response is empty if the card is silent.
    pub fn exchange(&mut self, command: &[u8]) -> &[u8] {
        self.response.clear();
        if !self.volatile.is_silent {
            self.commands = self.commands.wrapping_add(1);
            self.answer(command);
        }
        if self.volatile.is_silent { &[] } else { &self.response }
    }

    /// Cuts the power and restores it.
    pub fn reset(&mut self) {
        self.volatile = Volatile::default();
    }

    /// The octets of a file, with its records end to end, if the card has it.
    pub fn file(&self, file: File) -> Option<&[u8]> {
        self.store.get(file)
    }

    /// The length of a file's records, or 0 if it has none.
    pub fn record_length(&self, file: File) -> usize {
        self.store.record_length(file).into()
    }

    /// Creates or replaces a file, and turns its service on. A file of records gets one record.
    pub fn set_file(&mut self, file: File, octets: &[u8]) -> Result<(), Error> {
        self.set_records(file, octets.len(), octets)
    }

    /// As [`Self::set_file`], with records of `length` octets, up to 254 of up to 255. A transparent
    /// file ignores the length.
    pub fn set_records(&mut self, file: File, length: usize, octets: &[u8]) -> Result<(), Error> {
        let mut record_length = 0;
        if file.has_records() {
            record_length = u8::try_from(length).map_err(|_| Error::NoRoom)?;
            if octets.len().checked_rem(length) != Some(0) || octets.len() > 254 * length {
                return Err(Error::Malformed);
            }
        }
        crate::tlv::copy(self.create(file, record_length, octets.len())?, octets);
        Ok(())
    }

    /// Deletes a file, and leaves the service table as it is.
    pub fn remove_file(&mut self, file: File) {
        self.store.remove(file);
    }

    /// Turns a service of EF UST on or off, if the table is long enough to have it.
    pub fn set_service(&mut self, service: u8, is_available: bool) {
        let Some(bit) = usize::from(service).checked_sub(1) else { return };
        if let Some(octet) = self.store.get_mut(File::Ust).and_then(|table| table.get_mut(bit / 8))
        {
            *octet = *octet & !(1 << (bit % 8)) | u8::from(is_available) << (bit % 8);
        }
    }

    /// Enables the PIN. Both are ASCII digits.
    pub fn set_pin(&mut self, pin: &[u8], unblocking_key: &[u8]) -> Result<(), Error> {
        let mut new_pin = Secret { value: [0; _], tries: PIN_TRIES };
        let mut new_key = Secret { value: [0; _], tries: UNBLOCK_TRIES };
        encode_pin(pin, SHORTEST_PIN, &mut new_pin.value)?;
        encode_pin(unblocking_key, PIN_OCTETS, &mut new_key.value)?;
        self.pin = Some(new_pin);
        self.unblocking_key = new_key;
        Ok(())
    }

    /// Disables the PIN.
    pub fn disable_pin(&mut self) {
        self.pin = None;
    }

    /// The tries left for the PIN, if it is enabled.
    pub fn pin_tries(&self) -> Option<u8> {
        self.pin.map(|pin| pin.tries)
    }

    /// With T=0 it answers `61xx` and `6Cxx`. Without, the data comes at once, as with T=1.
    pub fn set_t0(&mut self, uses_t0: bool) {
        self.uses_t0 = uses_t0;
    }

    /// Lets `after` commands of the target pass, and fails the next. It replaces an earlier fault.
    pub fn fail(&mut self, target: Target, after: u32, fault: Fault) {
        self.fault = Some((fault, target, after));
    }

    /// Withdraws a fault that has not struck.
    pub fn clear_fault(&mut self) {
        self.fault = None;
    }

    /// How many commands it has had.
    pub fn commands(&self) -> u32 {
        self.commands
    }

    /// How many updates it has carried out.
    pub fn writes(&self) -> u32 {
        self.writes.iter().fold(0, |sum, &writes| sum.wrapping_add(writes))
    }

    /// How many of them were of this file.
    pub fn writes_to(&self, file: File) -> u32 {
        self.writes.get(file as usize).copied().unwrap_or(0)
    }

    /// What answers its challenges.
    pub fn usim(&self) -> &SoftUsim {
        &self.usim
    }

    /// What answers its challenges, to change.
    pub fn usim_mut(&mut self) -> &mut SoftUsim {
        &mut self.usim
    }

    /// A file of ones, in service.
    fn create(&mut self, file: File, record_length: u8, size: usize) -> Result<&mut [u8], Error> {
        self.store.create(file, record_length, size)?;
        if let Some(service) = file.service() {
            self.set_service(service, true);
        }
        self.store.get_mut(file).ok_or(Error::NoRoom)
    }
}
