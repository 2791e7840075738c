//! How a software card answers (TS 102 221 11.1, TS 31.102 7.1).

use nas_core::security::{AuthenticationResult, kdf};

use super::fill::GSM_SECURITY_CONTEXT;
use super::{Fault, PIN_TRIES, Secret, SoftCard, Target, UNBLOCK_TRIES};
use crate::apdu::status::{BLOCKED, INCORRECT_MAC, NOT_FOUND, TRIES_LEFT};
use crate::apdu::{instruction, parameter};
use crate::coding::authentication::{PIN_OCTETS, SUCCESS, SYNCH_FAILURE, field};
use crate::coding::settings::{has_service, supports_suspension, usim_aid};
use crate::file::{CURRENT_ADF, Directory};
use crate::tlv::{Record, copy, put};
use crate::{File, fcp};

const OK: u16 = 0x9000;
const MORE_DATA: u16 = 0x6100;
const END_REACHED: u16 = 0x6282;
const WRONG_LENGTH: u16 = 0x6700;
const WRONG_STRUCTURE: u16 = 0x6981;
const NOT_AUTHORIZED: u16 = 0x6982;
const DISABLED: u16 = 0x6984;
const NOT_NOW: u16 = 0x6985;
const NO_FILE_SELECTED: u16 = 0x6986;
const NO_SUCH_RECORD: u16 = 0x6a83;
const NO_SUCH_KEY: u16 = 0x6a88;
const WRONG_PARAMETERS: u16 = 0x6b00;
const OTHER_LENGTH: u16 = 0x6c00;
const UNKNOWN_INSTRUCTION: u16 = 0x6d00;
const TECHNICAL_PROBLEM: u16 = 0x6f00;
const UNSUPPORTED_CONTEXT: u16 = 0x9864;

const FILE_ID: u8 = 0x83;
const DF_NAME: u8 = 0x84;
const LIFE_CYCLE: u8 = 0x8a;
const ACTIVATED: u8 = 0x05;
const GSM_ACCESS: u8 = 27;

/// Success, or other status words.
type Outcome = Result<(), u16>;

struct Command<'a> {
    instruction: [u8; 2],
    parameters: [u8; 2],
    data: &'a [u8],
    /// Le, where 0 or none stands for 256.
    expected: usize,
}

impl<'a> Command<'a> {
    fn decode(octets: &'a [u8]) -> Option<Self> {
        let (&[class, instruction, p1, p2], body) = octets.split_first_chunk()?;
        let (data, rest) = if body.len() > 1 { field(body)? } else { (&[][..], body) };
        let expected = match *rest {
            [] | [0] => 256,
            [length] => length.into(),
            _ => return None,
        };
        Some(Self { instruction: [class, instruction], parameters: [p1, p2], data, expected })
    }

    fn is_update(&self) -> bool {
        matches!(self.instruction, instruction::UPDATE_BINARY | instruction::UPDATE_RECORD)
    }
}

impl SoftCard {
    pub(super) fn answer(&mut self, command: &[u8]) {
        let outcome = Command::decode(command).ok_or(WRONG_LENGTH).and_then(|command| {
            let fault = self.due_fault(&command);
            self.volatile.is_silent = !matches!(fault, None | Some(Fault::Status(_)));
            match fault {
                Some(Fault::Status(words)) => Err(words),
                Some(Fault::StopBefore) => Ok(()),
                Some(Fault::Torn(octets)) => self.carry_out(&command, octets.into()),
                Some(Fault::StopAfter) | None => self.carry_out(&command, usize::MAX),
            }
        });
        self.give(&outcome.err().unwrap_or(OK).to_be_bytes());
    }

    fn due_fault(&mut self, command: &Command<'_>) -> Option<Fault> {
        let (fault, target, after) = self.fault?;
        let is_target = match target {
            Target::Any => true,
            Target::Authenticate => command.instruction == instruction::AUTHENTICATE,
            Target::AnyUpdate => command.is_update(),
            Target::Update(file) => command.is_update() && self.volatile.selected == Some(file),
        };
        if !is_target {
            return None;
        }
        self.fault = after.checked_sub(1).map(|after| (fault, target, after));
        (after == 0).then_some(fault)
    }

    /// An update writes at most `most` octets.
    fn carry_out(&mut self, command: &Command<'_>, most: usize) -> Outcome {
        if command.instruction == instruction::GET_RESPONSE {
            return self.get_response(command.expected);
        }
        self.volatile.held.clear();
        match command.instruction {
            instruction::SELECT => self.select(command)?,
            instruction::STATUS => {}
            instruction::READ_BINARY | instruction::READ_RECORD => self.read(command)?,
            instruction::UPDATE_BINARY | instruction::UPDATE_RECORD => {
                self.update(command, most)?
            }
            instruction::VERIFY_PIN => self.verify_pin(command)?,
            instruction::UNBLOCK_PIN => self.unblock_pin(command)?,
            instruction::AUTHENTICATE => self.authenticate(command)?,
            instruction::SUSPEND_UICC => self.suspend_or_resume(command)?,
            _ => return Err(UNKNOWN_INSTRUCTION),
        }
        // T=0 cannot carry data both ways in one exchange (TS 102 221 7.3.1.1.4).
        if self.uses_t0 && !command.data.is_empty() && !self.response.is_empty() {
            core::mem::swap(&mut self.response, &mut self.volatile.held);
            return Err(MORE_DATA | self.volatile.held.len() as u16);
        }
        Ok(())
    }

    fn give(&mut self, octets: &[u8]) {
        _ = self.response.extend_from_slice(octets);
    }

    fn give_field(&mut self, octets: &[u8]) {
        self.give(&[octets.len() as u8]);
        self.give(octets);
    }

    fn get_response(&mut self, expected: usize) -> Outcome {
        let held = self.volatile.held.clone();
        if held.is_empty() {
            return Err(NOT_NOW);
        }
        let (now, later) =
            held.split_at_checked(expected).ok_or(OTHER_LENGTH | held.len() as u16)?;
        self.give(now);
        self.volatile.held.clear();
        _ = self.volatile.held.extend_from_slice(later);
        if later.is_empty() { Ok(()) } else { Err(MORE_DATA | later.len() as u16) }
    }

    fn select(&mut self, command: &Command<'_>) -> Outcome {
        let [how, returned] = command.parameters;
        let mut objects = Record::new();
        match how {
            parameter::BY_NAME => self.select_usim(command.data, &mut objects)?,
            parameter::BY_ID if command.data == CURRENT_ADF && self.volatile.is_usim_active => {
                self.select_usim(&[], &mut objects)?;
            }
            parameter::BY_PATH => self.select_file(command.data, &mut objects)?,
            _ => return Err(NOT_FOUND),
        }
        if returned == parameter::RETURN_FCP {
            self.give(&[fcp::TEMPLATE]);
            self.give_field(&objects);
        }
        Ok(())
    }

    /// Selects the first USIM whose identifier begins with `name`.
    fn select_usim(&mut self, name: &[u8], objects: &mut Record) -> Outcome {
        let length = usize::from(self.store.record_length(File::Dir)).max(1);
        let records = self.store.get(File::Dir).unwrap_or_default().chunks(length);
        let aid =
            records.filter_map(usim_aid).find(|aid| aid.starts_with(name)).ok_or(NOT_FOUND)?;
        let enabled = if self.pin.is_some() { 0x80 } else { 0 };
        put(objects, fcp::DESCRIPTOR, &[0x78, 0x21]);
        put(objects, DF_NAME, aid);
        put(objects, LIFE_CYCLE, &[ACTIVATED]);
        put(objects, fcp::PIN_STATUS, &[0x90, 1, enabled, 0x83, 1, fcp::FIRST_PIN]);
        self.volatile.is_usim_active = true;
        self.volatile.is_in_usim = true;
        self.volatile.selected = None;
        Ok(())
    }

    fn select_file(&mut self, path: &[u8], objects: &mut Record) -> Outcome {
        let (directory, &id) = path.split_last_chunk().ok_or(NOT_FOUND)?;
        let is_at_path = |file: &&File| {
            file.id() == u16::from_be_bytes(id) && file.directory().path() == directory
        };
        let file = *File::ALL.iter().find(is_at_path).ok_or(NOT_FOUND)?;
        let size = self.store.get(file).ok_or(NOT_FOUND)?.len();
        let is_in_usim = file.directory() != Directory::Master;
        if is_in_usim && !self.volatile.is_usim_active {
            return Err(NOT_FOUND);
        }
        if file.has_records() {
            let length = self.store.record_length(file);
            let count = size.checked_div(length.into()).unwrap_or(0) as u8;
            put(objects, fcp::DESCRIPTOR, &[0x42, 0x21, 0, length, count]);
        } else {
            put(objects, fcp::DESCRIPTOR, &[0x41, 0x21]);
        }
        put(objects, FILE_ID, &id);
        put(objects, LIFE_CYCLE, &[ACTIVATED]);
        put(objects, fcp::FILE_SIZE, &(size as u16).to_be_bytes());
        self.volatile.is_in_usim = is_in_usim;
        self.volatile.selected = Some(file);
        Ok(())
    }

    fn is_user_verified(&self) -> bool {
        self.pin.is_none() || self.volatile.is_verified
    }

    /// The record that a command names, or the selected file from its offset on.
    fn addressed(&mut self, command: &Command<'_>) -> Result<&mut [u8], u16> {
        let file = self.volatile.selected.ok_or(NO_FILE_SELECTED)?;
        let is_open_to_all = file.directory() == Directory::Master || file == File::Ad;
        if !is_open_to_all && !self.is_user_verified() {
            return Err(NOT_AUTHORIZED);
        }
        let by_record =
            matches!(command.instruction, instruction::READ_RECORD | instruction::UPDATE_RECORD);
        if by_record != file.has_records() {
            return Err(WRONG_STRUCTURE);
        }
        let length = usize::from(self.store.record_length(file));
        let octets = self.store.get_mut(file).ok_or(NOT_FOUND)?;
        if !by_record {
            let offset = usize::from(u16::from_be_bytes(command.parameters));
            return octets
                .get_mut(offset..)
                .filter(|rest| !rest.is_empty())
                .ok_or(WRONG_PARAMETERS);
        }
        let [number @ 1..=u8::MAX, parameter::ABSOLUTE] = command.parameters else {
            return Err(WRONG_PARAMETERS);
        };
        let start = usize::from(number - 1) * length;
        octets.get_mut(start..start + length).ok_or(NO_SUCH_RECORD)
    }

    fn read(&mut self, command: &Command<'_>) -> Outcome {
        let uses_t0 = self.uses_t0;
        let octets = self.addressed(command)?;
        let is_short = octets.len() < command.expected;
        if is_short && uses_t0 {
            return Err(OTHER_LENGTH | octets.len() as u16);
        }
        let octets = octets.get(..command.expected).unwrap_or(octets);
        self.response = octets.try_into().map_err(|_| TECHNICAL_PROBLEM)?;
        if is_short && command.expected < 256 { Err(END_REACHED) } else { Ok(()) }
    }

    fn update(&mut self, command: &Command<'_>, most: usize) -> Outcome {
        use File::{
            Acsgl, EpsLoci, EpsNsc, Fplmn, Kc, KcGprs, Keys, KeysPs, Loci, PlmnWact, PsLoci,
        };
        let file = self.volatile.selected.ok_or(NO_FILE_SELECTED)?;
        let users =
            [Loci, PsLoci, EpsLoci, PlmnWact, Fplmn, Acsgl, EpsNsc, Keys, KeysPs, Kc, KcGprs];
        if !users.contains(&file) {
            return Err(NOT_AUTHORIZED);
        }
        let octets = self.addressed(command)?;
        let length = command.data.len();
        if length == 0 || length > octets.len() || (file.has_records() && length < octets.len()) {
            return Err(WRONG_LENGTH);
        }
        copy(octets, command.data.get(..most).unwrap_or(command.data));
        if let Some(writes) = self.writes.get_mut(file as usize) {
            *writes = writes.wrapping_add(1);
        }
        Ok(())
    }

    fn verify_pin(&mut self, command: &Command<'_>) -> Outcome {
        if command.parameters != [0, fcp::FIRST_PIN] {
            return Err(NO_SUCH_KEY);
        }
        self.pin.as_mut().ok_or(DISABLED)?.check(command.data, PIN_TRIES)?;
        self.volatile.is_verified = true;
        Ok(())
    }

    fn unblock_pin(&mut self, command: &Command<'_>) -> Outcome {
        if command.parameters != [0, fcp::FIRST_PIN] {
            return Err(NO_SUCH_KEY);
        }
        if command.data.is_empty() {
            return self.unblocking_key.check(&[], UNBLOCK_TRIES);
        }
        let ([key, pin], []) = command.data.as_chunks::<PIN_OCTETS>() else {
            return Err(WRONG_LENGTH);
        };
        self.unblocking_key.check(key, UNBLOCK_TRIES)?;
        self.pin = Some(Secret { value: *pin, tries: PIN_TRIES });
        self.volatile.is_verified = true;
        Ok(())
    }

    fn has_service(&self, service: u8) -> bool {
        has_service(self.store.get(File::Ust).unwrap_or_default(), service)
    }

    fn authenticate(&mut self, command: &Command<'_>) -> Outcome {
        if !self.volatile.is_in_usim {
            return Err(NOT_NOW);
        }
        if !self.is_user_verified() {
            return Err(NOT_AUTHORIZED);
        }
        let (rand, rest) = sixteen(command.data)?;
        let autn = match command.parameters {
            [0, parameter::UMTS_CONTEXT] => Some(sixteen(rest)?.0),
            [0, parameter::GSM_CONTEXT] if self.has_service(GSM_SECURITY_CONTEXT) => None,
            _ => return Err(UNSUPPORTED_CONTEXT),
        };
        match self.usim.authenticate(rand, autn) {
            AuthenticationResult::Success { res, ck, ik } => {
                self.give(&[SUCCESS]);
                self.give_field(res.octets());
                self.give_field(ck.octets());
                self.give_field(ik.octets());
                if self.has_service(GSM_ACCESS) {
                    self.give_field(kdf::c3(&ck, &ik).octets());
                }
            }
            AuthenticationResult::Gsm { sres, kc } => {
                self.give_field(&sres);
                self.give_field(kc.octets());
            }
            AuthenticationResult::SynchFailure { auts } => {
                self.give(&[SYNCH_FAILURE]);
                self.give_field(&auts);
            }
            AuthenticationResult::MacFailure => return Err(INCORRECT_MAC),
            _ => return Err(TECHNICAL_PROBLEM),
        }
        Ok(())
    }

    /// It agrees to the longest time that the terminal proposes.
    fn suspend_or_resume(&mut self, command: &Command<'_>) -> Outcome {
        if !supports_suspension(self.store.get(File::Umpc).unwrap_or_default()) {
            return Err(UNKNOWN_INSTRUCTION);
        }
        match (command.parameters, command.data) {
            ([parameter::SUSPEND, 0], &[_, _, unit, count]) => {
                let token = u64::from(self.commands).to_be_bytes();
                self.suspension = Some((token, self.volatile.is_verified));
                self.give(&[unit, count]);
                self.give(&token);
            }
            ([parameter::RESUME, 0], given) => {
                let (token, is_verified) = self.suspension.take().ok_or(NOT_NOW)?;
                if given != token {
                    return Err(NOT_AUTHORIZED);
                }
                self.volatile.is_usim_active = true;
                self.volatile.is_verified = is_verified;
            }
            _ => return Err(WRONG_PARAMETERS),
        }
        Ok(())
    }
}

impl Secret {
    /// With nothing presented, it only tells the tries left.
    fn check(&mut self, presented: &[u8], all_tries: u8) -> Outcome {
        if !presented.is_empty() {
            self.tries = self.tries.checked_sub(1).ok_or(BLOCKED)?;
            if presented == self.value {
                self.tries = all_tries;
                return Ok(());
            }
        }
        Err(TRIES_LEFT | u16::from(self.tries))
    }
}

/// RAND or AUTN, and what follows it.
fn sixteen(octets: &[u8]) -> Result<(&[u8; 16], &[u8]), u16> {
    let (value, rest) = field(octets).ok_or(WRONG_LENGTH)?;
    Ok((value.try_into().map_err(|_| WRONG_LENGTH)?, rest))
}
