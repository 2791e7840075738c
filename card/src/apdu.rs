//! One command and its whole response, over as many exchanges as that takes (TS 102 221 7.3.1.1).

use zeroize::Zeroize;

use crate::Error;
use crate::tlv::{Parts, copy};

/// The longest command, in octets.
pub const MAX_COMMAND: usize = HEADER + MAX_DATA;
/// The longest response, in octets, with its status words.
pub const MAX_RESPONSE: usize = MAX_DATA + 2;

pub(crate) const MAX_DATA: usize = 256;
/// CLA, INS, P1, P2 and a length.
const HEADER: usize = 5;
/// How many exchanges of one command may bring no data.
const MAX_EMPTY_EXCHANGES: u8 = 8;

/// CLA and INS on the basic channel (TS 102 221 10.1.2).
pub(crate) mod instruction {
    pub(crate) const SELECT: [u8; 2] = [0x00, 0xa4];
    pub(crate) const STATUS: [u8; 2] = [0x80, 0xf2];
    pub(crate) const READ_BINARY: [u8; 2] = [0x00, 0xb0];
    pub(crate) const UPDATE_BINARY: [u8; 2] = [0x00, 0xd6];
    pub(crate) const READ_RECORD: [u8; 2] = [0x00, 0xb2];
    pub(crate) const UPDATE_RECORD: [u8; 2] = [0x00, 0xdc];
    pub(crate) const VERIFY_PIN: [u8; 2] = [0x00, 0x20];
    pub(crate) const UNBLOCK_PIN: [u8; 2] = [0x00, 0x2c];
    pub(crate) const AUTHENTICATE: [u8; 2] = [0x00, 0x88];
    pub(crate) const SUSPEND_UICC: [u8; 2] = [0x80, 0x76];
    pub(crate) const GET_RESPONSE: [u8; 2] = [0x00, 0xc0];
}

/// Values of P1 and P2 (TS 102 221 11.1, TS 31.102 7.1.2).
pub(crate) mod parameter {
    pub(crate) const BY_ID: u8 = 0x00;
    pub(crate) const BY_NAME: u8 = 0x04;
    pub(crate) const BY_PATH: u8 = 0x08;
    pub(crate) const RETURN_FCP: u8 = 0x04;
    pub(crate) const RETURN_NOTHING: u8 = 0x0c;
    pub(crate) const ABSOLUTE: u8 = 0x04;
    pub(crate) const INITIALIZED: u8 = 0x01;
    pub(crate) const TERMINATING: u8 = 0x02;
    pub(crate) const GSM_CONTEXT: u8 = 0x80;
    pub(crate) const UMTS_CONTEXT: u8 = 0x81;
    pub(crate) const SUSPEND: u8 = 0x00;
    pub(crate) const RESUME: u8 = 0x01;
}

/// Status words (TS 102 221 10.2.1, TS 31.102 7.3.1).
pub(crate) mod status {
    pub(crate) const DEACTIVATED: u16 = 0x6283;
    pub(crate) const TERMINATED: u16 = 0x6285;
    /// The tries left are in the last four bits.
    pub(crate) const TRIES_LEFT: u16 = 0x63c0;
    pub(crate) const BLOCKED: u16 = 0x6983;
    pub(crate) const NOT_FOUND: u16 = 0x6a82;
    pub(crate) const INCORRECT_MAC: u16 = 0x9862;
}

/// The command that is under way. Its response gathers behind its header.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Exchange {
    buffer: [u8; MAX_COMMAND],
    /// Zero with no command.
    length: u16,
    received: u16,
    empty_exchanges: u8,
    /// Whether the command has data both ways.
    is_case_4: bool,
    /// The length of a proactive command that the last status announced.
    pub(crate) proactive: Option<u8>,
}

impl Exchange {
    pub(crate) const fn new() -> Self {
        Self {
            buffer: [0; _],
            length: 0,
            received: 0,
            empty_exchanges: 0,
            is_case_4: false,
            proactive: None,
        }
    }

    pub(crate) fn command(&self) -> Option<&[u8]> {
        self.buffer.get(..self.length.into()).filter(|command| !command.is_empty())
    }

    /// Starts a command with up to 255 octets of data. An `expected` of 0 asks for all there is.
    pub(crate) fn send(
        &mut self,
        [class, instruction]: [u8; 2],
        [p1, p2]: [u8; 2],
        data: &[u8],
        expected: Option<u8>,
    ) {
        let header = [class, instruction, p1, p2, data.len() as u8];
        let header = if data.is_empty() { header.head(4) } else { &header };
        self.length = 0;
        for (to, from) in self.buffer.iter_mut().zip(header.iter().chain(data).chain(&expected)) {
            *to = *from;
            self.length += 1;
        }
        self.received = 0;
        self.empty_exchanges = 0;
        self.is_case_4 = !data.is_empty() && expected.is_some();
    }

    /// Takes a response. With `None` there is another command to send; otherwise the command has
    /// ended, with its data in `out`, and nothing of either is left here.
    pub(crate) fn receive<'a>(
        &mut self,
        response: &[u8],
        out: &'a mut [u8; MAX_DATA],
    ) -> Option<Result<&'a [u8], Error>> {
        let result = self.gather(response).transpose()?;
        copy(out, self.buffer.tail(HEADER));
        self.clear();
        Some(result.map(|()| out.get(..self.received.into()).unwrap_or_default()))
    }

    /// Ends the command, and wipes it.
    pub(crate) fn clear(&mut self) {
        self.buffer.as_mut_slice().zeroize();
        self.length = 0;
    }

    fn gather(&mut self, response: &[u8]) -> Result<Option<()>, Error> {
        let (data, &[sw1, sw2]) = response.split_last_chunk().ok_or(Error::NoAnswer)?;
        let status = u16::from_be_bytes([sw1, sw2]);
        if data.is_empty() || sw1 != 0x61 {
            self.empty_exchanges += 1;
        }
        let may_go_on = self.empty_exchanges < MAX_EMPTY_EXCHANGES;
        let is_case_2 = usize::from(self.length) == HEADER;
        match [sw1, sw2] {
            [0x90, 0x00] => self.proactive = None,
            [0x91, length] => self.proactive = Some(length),
            _ => {}
        }
        match [sw1, sw2] {
            [0x6c, length] if is_case_2 && may_go_on => self.buffer[HEADER - 1] = length,
            // The toolkit is busy, and the command was not carried out (10.2.1.2).
            [0x93, 0x00] if may_go_on => {}
            [0x61, length] if may_go_on => {
                self.keep(data)?;
                self.get_response(length);
            }
            // After a warning, T=0 holds the data back until it is asked for (7.3.1.1.4).
            [0x91 | 0x92, _] | [0x62, 0x00] if self.is_case_4 && data.is_empty() => {
                self.get_response(0);
            }
            [0x90, 0x00] | [0x91 | 0x92, _] | [0x62, 0x00 | 0x82] => {
                return self.keep(data).map(Some);
            }
            // Except for a PIN, this is success after the card's own retries (10.2.1.3).
            [0x63, 0xc0..=0xcf] if !self.is_about_pin() => {
                if !self.is_case_4 || !data.is_empty() {
                    return self.keep(data).map(Some);
                }
                self.get_response(0);
            }
            _ => return Err(Error::Status(status)),
        }
        Ok(None)
    }

    fn is_about_pin(&self) -> bool {
        let sent = [self.buffer[0], self.buffer[1]];
        sent == instruction::VERIFY_PIN || sent == instruction::UNBLOCK_PIN
    }

    fn keep(&mut self, data: &[u8]) -> Result<(), Error> {
        let free = self.buffer.get_mut(HEADER + usize::from(self.received)..);
        copy(free.and_then(|free| free.get_mut(..data.len())).ok_or(Error::Malformed)?, data);
        self.received += data.len() as u16;
        Ok(())
    }

    fn get_response(&mut self, length: u8) {
        let [class, instruction] = instruction::GET_RESPONSE;
        copy(&mut self.buffer, &[class, instruction, 0, 0, length]);
        self.length = HEADER as u16;
        self.is_case_4 = false;
    }
}
