//! The Gb interface to an SGSN: BSSGP (TS 48.018) over NS (TS 48.016) over UDP.

use std::net::{Ipv4Addr, SocketAddr, UdpSocket};
use std::time::Duration;
use std::{io, mem};

use nas_ran::{Event, RadioNetwork, Uplink};
use ue_nas::identity::Rai;
use ue_nas::{Domain, RadioEvent, RadioRequest};

use crate::{in_time, llc, unexpected};

const NS_UNITDATA: u8 = 0x00;
const NS_RESET: u8 = 0x02;
const NS_UNBLOCK: u8 = 0x06;
const NS_ALIVE: u8 = 0x0a;
const NS_CAUSE: u8 = 0x00;
const NS_VCI: u8 = 0x01;
const NSEI: u8 = 0x04;

const DL_UNITDATA: u8 = 0x00;
const UL_UNITDATA: u8 = 0x01;
const BVC_RESET: u8 = 0x22;
const BVCI: u8 = 0x04;
const CAUSE: u8 = 0x07;
const CELL_IDENTIFIER: u8 = 0x08;
const LLC_PDU: u8 = 0x0e;

const SIGNALLING_BVC: u16 = 0;
const FIRST_CELL_BVC: u16 = 2;
const ANSWER_TIME: Duration = Duration::from_secs(20);

/// A packet control unit with a cell in each of some routing areas, and its one UE's LLC.
pub struct Pcu {
    socket: UdpSocket,
    areas: Vec<Rai>,
    /// Every TLLI that the UE has given, the current one last.
    tllis: Vec<u32>,
    frames_sent: u16,
    events: Vec<Event>,
}

impl Pcu {
    /// Brings up NS and the cells.
    pub fn start(sgsn: SocketAddr, areas: &[Rai]) -> io::Result<Self> {
        let socket = UdpSocket::bind((Ipv4Addr::LOCALHOST, 0))?;
        socket.connect(sgsn)?;
        let pcu =
            Self { socket, areas: areas.to_vec(), tllis: vec![], frames_sent: 0, events: vec![] };
        let (intervention, one) = ([1], 1_u16.to_be_bytes());
        let reset = [ie(NS_CAUSE, &intervention), ie(NS_VCI, &one), ie(NSEI, &one)];
        pcu.ask(&[NS_RESET], &reset.concat())?;
        pcu.ask(&[NS_UNBLOCK], &[])?;
        pcu.reset_bvc(SIGNALLING_BVC, &[])?;
        for (bvc, area) in (FIRST_CELL_BVC..).zip(areas) {
            pcu.reset_bvc(bvc, &cell_identifier(*area, bvc))?;
        }
        Ok(pcu)
    }

    fn reset_bvc(&self, bvc: u16, cell: &[u8]) -> io::Result<()> {
        let intervention = [8];
        let ies = [&ie(BVCI, &bvc.to_be_bytes()), &ie(CAUSE, &intervention), cell].concat();
        self.ask(&[NS_UNITDATA, 0, 0, 0, BVC_RESET], &ies)
    }

    /// Sends a request and awaits its acknowledgement, whose type is one higher.
    fn ask(&self, header: &[u8], ies: &[u8]) -> io::Result<()> {
        self.socket.send(&[header, ies].concat())?;
        let mut wanted = header.to_vec();
        wanted[header.len() - 1] += 1;
        while !self.receive(ANSWER_TIME)?.ok_or(io::ErrorKind::TimedOut)?.starts_with(&wanted) {}
        Ok(())
    }

    fn receive(&self, patience: Duration) -> io::Result<Option<Vec<u8>>> {
        let mut buffer = [0; 2048];
        self.socket.set_read_timeout(Some(patience.max(Duration::from_millis(1))))?;
        let Some(length) = in_time(self.socket.recv(&mut buffer))? else { return Ok(None) };
        if buffer[..length] == [NS_ALIVE] {
            self.socket.send(&[NS_ALIVE + 1])?;
        }
        Ok(Some(buffer[..length].to_vec()))
    }

    fn carry(&mut self, uplink: &Uplink) -> io::Result<()> {
        let tlli = self.tllis.last().ok_or(io::Error::other("the UE has given no TLLI"))?;
        let (bvc, area) = (FIRST_CELL_BVC..)
            .zip(&self.areas)
            .find(|(_, area)| uplink.cell.rai() == Some(**area))
            .ok_or(io::Error::other("the UE is in no cell of ours"))?;
        let best_effort = [0; 3];
        let parts = [
            &[NS_UNITDATA, 0][..],
            &bvc.to_be_bytes(),
            &[UL_UNITDATA],
            &tlli.to_be_bytes(),
            &best_effort,
            &cell_identifier(*area, bvc),
            &ie(LLC_PDU, &llc::frame(self.frames_sent, &uplink.pdu)),
        ];
        self.frames_sent += 1;
        self.socket.send(&parts.concat()).map(drop)
    }

    fn deliver(&mut self, tlli: u32, ies: &[u8]) -> io::Result<()> {
        let frame = find_ie(LLC_PDU, ies).ok_or_else(|| unexpected("DL-UNITDATA", ies))?;
        if !self.tllis.contains(&tlli) {
            self.events.push(Event::Warning(None, format!("a frame for TLLI {tlli:08x}")));
        } else if let Some(pdu) = llc::content(frame) {
            self.events.push(Event::Downlink(0, pdu.to_vec()));
        }
        Ok(())
    }
}

impl RadioNetwork for Pcu {
    fn send(&mut self, ue: usize, uplink: Uplink) {
        if uplink.establishment.is_some() {
            self.events.push(Event::Radio(ue, RadioEvent::Established(Domain::Ps)));
        }
        if let Err(error) = self.carry(&uplink) {
            self.events.push(Event::Warning(Some(ue), error.to_string()));
        }
    }

    fn request(&mut self, ue: usize, request: RadioRequest) {
        if let RadioRequest::Tlli(tlli) = request {
            self.tllis.push(tlli);
            self.events.push(Event::Note(Some(ue), format!("TLLI {tlli:08x}")));
        }
    }

    fn poll(&mut self, patience: Duration) -> io::Result<Vec<Event>> {
        if self.events.is_empty()
            && let Some(datagram) = self.receive(patience)?
            && let [NS_UNITDATA, _, _, _, DL_UNITDATA, a, b, c, d, _, _, _, ies @ ..] = &*datagram
        {
            self.deliver(u32::from_be_bytes([*a, *b, *c, *d]), ies)?;
        }
        Ok(mem::take(&mut self.events))
    }
}

fn cell_identifier(area: Rai, cell: u16) -> Vec<u8> {
    ie(CELL_IDENTIFIER, &[&area.to_octets()[..], &cell.to_be_bytes()].concat())
}

/// The top bit of the length says that it has one octet, not two.
fn ie(tag: u8, value: &[u8]) -> Vec<u8> {
    match (value.len() as u16).to_be_bytes() {
        [0, short @ ..0x80] => [&[tag, 0x80 | short], value].concat(),
        [high, low] => [&[tag, high, low], value].concat(),
    }
}

fn find_ie(wanted: u8, mut ies: &[u8]) -> Option<&[u8]> {
    loop {
        let (tag, length, rest) = match *ies {
            [tag, short @ 0x80..=0xff, ref rest @ ..] => (tag, u16::from(short & 0x7f), rest),
            [tag, high, low, ref rest @ ..] => (tag, u16::from_be_bytes([high, low]), rest),
            _ => return None,
        };
        let (value, next) = rest.split_at_checked(length.into())?;
        if tag == wanted {
            return Some(value);
        }
        ies = next;
    }
}
