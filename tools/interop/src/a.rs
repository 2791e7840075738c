//! The A interface to an MSC: BSSMAP (TS 48.008) over SCCP (Q.713) over IPA on TCP.

use std::io::{self, Read, Write};
use std::mem;
use std::net::{SocketAddr, TcpStream};
use std::time::{Duration, Instant};

use nas_ran::{Event, RadioNetwork, Uplink};
use ue_nas::security::Key64;
use ue_nas::{Domain, RadioEvent, RadioRequest, ReleaseCause};

use crate::{in_time, unexpected};

const IPA_SCCP: u8 = 0xfd;
const IPA_CONTROL: u8 = 0xfe;
const PING: u8 = 0x00;
const PONG: u8 = 0x01;
const IDENTITY_REQUEST: u8 = 0x04;
/// With the unit name by which `config/stp.conf` knows us.
const IDENTITY_RESPONSE: &[u8] = b"\x05\x00\x05\x01bsc\0";
const IDENTITY_ACK: u8 = 0x06;

const CONNECTION_REQUEST: u8 = 0x01;
const CONNECTION_CONFIRM: u8 = 0x02;
const RELEASED: u8 = 0x04;
const RELEASE_COMPLETE: u8 = 0x05;
const DATA: u8 = 0x06;
const UNITDATA: u8 = 0x09;
const CALLING_ADDRESS: u8 = 0x04;
const USER_DATA: u8 = 0x0f;
/// Point codes 0.23.1 and 0.23.3, with BSSAP's subsystem number.
const MSC: [u8; 5] = [4, 0x43, 0xb9, 0x00, 0xfe];
const BSC: [u8; 5] = [4, 0x43, 0xbb, 0x00, 0xfe];

const BSSMAP: u8 = 0x00;
const DTAP: u8 = 0x01;
const CLEAR_COMMAND: u8 = 0x20;
const CLEAR_COMPLETE: u8 = 0x21;
const CLEAR_REQUEST: u8 = 0x22;
const COMMON_ID: u8 = 0x2f;
const RESET: u8 = 0x30;
const RESET_ACKNOWLEDGE: u8 = 0x31;
const CIPHER_MODE_COMMAND: u8 = 0x53;
const CLASSMARK_UPDATE: u8 = 0x54;
const CIPHER_MODE_COMPLETE: u8 = 0x55;
const COMPLETE_LAYER_3: u8 = 0x57;
const CLASSMARK_REQUEST: u8 = 0x58;
const CAUSE: u8 = 0x04;
const CELL_IDENTIFIER: u8 = 0x05;
const ENCRYPTION_INFORMATION: u8 = 0x0a;
const LAYER_3_INFORMATION: u8 = 0x17;
const RADIO_INTERFACE_FAILURE: u8 = 0x01;
const EQUIPMENT_FAILURE: u8 = 0x20;
const CHOSEN_A5_1: [u8; 2] = [0x2c, 0x02];
/// Radio resources answer for the classmark, so it is the stand-in's: A5/1 and A5/3.
const CLASSMARK_2: [u8; 5] = [0x12, 3, 0x53, 0x18, 0x02];

const ANSWER_TIME: Duration = Duration::from_secs(20);

type Reference = [u8; 3];

/// A base station controller with one UE. Nothing is ciphered, but the keys are compared.
pub struct Bsc {
    stream: TcpStream,
    unread: Vec<u8>,
    is_reset: bool,
    connections: u8,
    /// Our name for the UE's connection, and the MSC's once it has confirmed.
    connection: Option<(Reference, Option<Reference>)>,
    kc: Option<Key64>,
    to_send: Vec<u8>,
    events: Vec<Event>,
}

impl Bsc {
    /// Connects to the signalling transfer point, and resets the MSC's side through it.
    pub fn start(stp: SocketAddr) -> io::Result<Self> {
        let stream = TcpStream::connect(stp)?;
        stream.set_nodelay(true)?;
        let mut bsc = Self {
            stream,
            unread: vec![],
            is_reset: false,
            connections: 0,
            connection: None,
            kc: None,
            to_send: vec![],
            events: vec![],
        };
        let deadline = Instant::now() + ANSWER_TIME;
        while !bsc.is_reset && Instant::now() < deadline {
            bsc.poll(ANSWER_TIME)?;
        }
        if bsc.is_reset { Ok(bsc) } else { Err(io::ErrorKind::TimedOut.into()) }
    }

    fn queue(&mut self, protocol: u8, parts: &[&[u8]]) {
        let payload = parts.concat();
        self.to_send.extend((payload.len() as u16).to_be_bytes());
        self.to_send.push(protocol);
        self.to_send.extend(payload);
    }

    fn unitdata(&mut self, message: &[u8]) {
        let class_and_pointers = [0, 3, 7, 11];
        let data = counted(&bssmap(message));
        self.queue(IPA_SCCP, &[&[UNITDATA], &class_and_pointers, &MSC, &BSC, &data]);
    }

    fn data(&mut self, data: &[u8]) {
        match self.connection {
            Some((_, Some(theirs))) => {
                self.queue(IPA_SCCP, &[&[DATA], &theirs, &[0, 1], &counted(data)]);
            }
            _ => self.events.push(Event::Warning(Some(0), "data with no connection".into())),
        }
    }

    fn handle(&mut self, protocol: u8, payload: &[u8]) -> io::Result<()> {
        let current = self.connection.map(|(ours, _)| ours);
        match (protocol, payload) {
            (IPA_CONTROL, [PING]) => self.queue(IPA_CONTROL, &[&[PONG]]),
            (IPA_CONTROL, [IDENTITY_REQUEST, ..]) => self.queue(IPA_CONTROL, &[IDENTITY_RESPONSE]),
            (IPA_CONTROL, [IDENTITY_ACK]) => {
                self.queue(IPA_CONTROL, &[&[IDENTITY_ACK]]);
                self.unitdata(&[RESET, CAUSE, 1, EQUIPMENT_FAILURE]);
            }
            (IPA_SCCP, [UNITDATA, .., BSSMAP, 1, RESET_ACKNOWLEDGE]) => self.is_reset = true,
            (IPA_SCCP, [UNITDATA, .., RESET, CAUSE, 1, _]) => self.unitdata(&[RESET_ACKNOWLEDGE]),
            (IPA_SCCP, &[CONNECTION_CONFIRM, a, b, c, x, y, z, ..]) => {
                self.connection = Some(([a, b, c], Some([x, y, z])));
                self.events.push(Event::Radio(0, RadioEvent::Established(Domain::Cs)));
            }
            (IPA_SCCP, &[DATA, a, b, c, _, _, _, ref data @ ..]) if current == Some([a, b, c]) => {
                self.handle_data(data)?;
            }
            (IPA_SCCP, &[RELEASED, a, b, c, x, y, z, ..]) => {
                self.queue(IPA_SCCP, &[&[RELEASE_COMPLETE, x, y, z, a, b, c]]);
            }
            _ => return Err(unexpected("IPA frame", payload)),
        }
        Ok(())
    }

    fn handle_data(&mut self, data: &[u8]) -> io::Result<()> {
        match data {
            [DTAP, _, _, pdu @ ..] => self.events.push(Event::Downlink(0, pdu.to_vec())),
            [BSSMAP, _, COMMON_ID, ..] => {}
            [BSSMAP, _, CLASSMARK_REQUEST] => {
                self.data(&bssmap(&[&[CLASSMARK_UPDATE][..], &CLASSMARK_2].concat()));
            }
            [BSSMAP, _, CIPHER_MODE_COMMAND, ENCRYPTION_INFORMATION, 9, _, rest @ ..] => {
                self.events.push(if self.kc.is_some_and(|kc| rest.starts_with(kc.octets())) {
                    Event::Note(Some(0), "ciphering started; the MSC's Kc is the UE's".into())
                } else {
                    Event::Warning(Some(0), "the MSC's Kc is not the UE's".into())
                });
                self.events.push(Event::Radio(0, RadioEvent::SecurityStarted(Domain::Cs)));
                self.data(&bssmap(&[&[CIPHER_MODE_COMPLETE][..], &CHOSEN_A5_1].concat()));
            }
            [BSSMAP, _, CLEAR_COMMAND, ..] => {
                self.data(&bssmap(&[CLEAR_COMPLETE]));
                self.connection = None;
                self.events.push(Event::released(0, Domain::Cs, ReleaseCause::Normal));
            }
            _ => return Err(unexpected("BSSAP message", data)),
        }
        Ok(())
    }
}

impl RadioNetwork for Bsc {
    fn send(&mut self, _: usize, uplink: Uplink) {
        let (Some(_), Some(area)) = (uplink.establishment, uplink.cell.lai()) else {
            return self.data(&[&[DTAP, 0], &*counted(&uplink.pdu)].concat());
        };
        self.connections += 1;
        let ours = [self.connections, 0, 0];
        self.connection = Some((ours, None));
        let whole_cgi = [&[0][..], &area.to_octets(), &[0, 1]].concat();
        let message = [
            &[COMPLETE_LAYER_3, CELL_IDENTIFIER][..],
            &counted(&whole_cgi),
            &[LAYER_3_INFORMATION],
            &counted(&uplink.pdu),
        ];
        let (class_and_pointers, data) = ([2, 2, 6], counted(&bssmap(&message.concat())));
        let optional = [&[CALLING_ADDRESS][..], &BSC, &[USER_DATA], &data, &[0]].concat();
        self.queue(IPA_SCCP, &[&[CONNECTION_REQUEST], &ours, &class_and_pointers, &MSC, &optional]);
    }

    fn request(&mut self, _: usize, request: RadioRequest) {
        match request {
            RadioRequest::Keys(Domain::Cs, keys) => self.kc = Some(keys.kc),
            RadioRequest::Release(Domain::Cs) => {
                self.data(&bssmap(&[CLEAR_REQUEST, CAUSE, 1, RADIO_INTERFACE_FAILURE]));
            }
            _ => {}
        }
    }

    fn poll(&mut self, patience: Duration) -> io::Result<Vec<Event>> {
        self.stream.write_all(&mem::take(&mut self.to_send))?;
        let mut buffer = [0; 2048];
        self.stream.set_read_timeout(Some(patience.max(Duration::from_millis(1))))?;
        match in_time(self.stream.read(&mut buffer))? {
            Some(0) => return Err(io::ErrorKind::UnexpectedEof.into()),
            length => self.unread.extend(&buffer[..length.unwrap_or(0)]),
        }
        while let [high, low, protocol, ref rest @ ..] = *self.unread
            && let Some(payload) = rest.get(..u16::from_be_bytes([high, low]).into())
        {
            let payload = payload.to_vec();
            self.unread.drain(..3 + payload.len());
            self.handle(protocol, &payload)?;
        }
        self.stream.write_all(&mem::take(&mut self.to_send))?;
        Ok(mem::take(&mut self.events))
    }
}

fn bssmap(message: &[u8]) -> Vec<u8> {
    [&[BSSMAP], &*counted(message)].concat()
}

/// The octets after their length.
fn counted(octets: &[u8]) -> Vec<u8> {
    [&[octets.len() as u8], octets].concat()
}
