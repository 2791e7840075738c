//! An SCTP association for S1AP (TS 36.412 7), through the Linux kernel.

use std::io::{self, ErrorKind, IoSlice, Read};
use std::net::{IpAddr, SocketAddr};
use std::time::Duration;

use socket2::{Domain, MsgHdr, Socket, Type};

const IPPROTO_SCTP: i32 = 132;
/// `EPROTONOSUPPORT` and `ESOCKTNOSUPPORT`.
const NOT_IN_KERNEL: [i32; 2] = [93, 94];
const S1AP_PAYLOAD: u32 = 18;
const LONGEST_MESSAGE: usize = 65_536;
const STALL: Duration = Duration::from_secs(3);

#[derive(Clone, Copy)]
pub enum Stream {
    Common = 0,
    UeAssociated = 1,
}

pub struct Association {
    socket: Socket,
    buffer: Vec<u8>,
    pub local: IpAddr,
}

impl Association {
    /// Fails as [`ErrorKind::Unsupported`] if this system has no SCTP.
    pub fn open(peer: SocketAddr) -> io::Result<Self> {
        let socket = new_socket(peer)?;
        socket.connect_timeout(&peer.into(), STALL)?;
        socket.set_write_timeout(Some(STALL))?;
        let local = socket.local_addr()?.as_socket().ok_or(ErrorKind::AddrNotAvailable)?.ip();
        Ok(Self { socket, buffer: vec![0; LONGEST_MESSAGE], local })
    }

    pub fn send(&self, stream: Stream, message: &[u8]) -> io::Result<()> {
        let (parts, control) = ([IoSlice::new(message)], send_info(stream));
        let header = MsgHdr::new().with_buffers(&parts).with_control(&control);
        self.socket.sendmsg(&header, 0).map(drop)
    }

    /// The next message, or `None` if there is none in time.
    pub fn receive(&mut self, patience: Duration) -> io::Result<Option<Vec<u8>>> {
        // A timeout of zero would mean no timeout.
        self.socket.set_nonblocking(patience.is_zero())?;
        self.socket.set_read_timeout(Some(patience.max(Duration::from_millis(1))))?;
        let read = self.socket.read(&mut self.buffer);
        self.socket.set_nonblocking(false)?;
        match read {
            Ok(0) => Err(io::Error::new(ErrorKind::UnexpectedEof, "it closed the association")),
            Ok(length) => Ok(Some(self.buffer[..length].to_vec())),
            Err(error) => match error.kind() {
                ErrorKind::WouldBlock | ErrorKind::Interrupted => Ok(None),
                _ => Err(error),
            },
        }
    }
}

fn new_socket(peer: SocketAddr) -> io::Result<Socket> {
    let unsupported = |text| io::Error::new(ErrorKind::Unsupported, text);
    if !cfg!(target_os = "linux") {
        return Err(unsupported("S1AP needs SCTP, which this program has only on Linux"));
    }
    let socket = Socket::new(Domain::for_address(peer), Type::STREAM, Some(IPPROTO_SCTP.into()));
    socket.map_err(|error| match error.raw_os_error() {
        Some(code) if NOT_IN_KERNEL.contains(&code) => {
            unsupported("this kernel has no SCTP, which S1AP needs; try `modprobe sctp`")
        }
        _ => error,
    })
}

/// A control message that holds an `sctp_sndinfo` (RFC 6458 5.3.4).
fn send_info(stream: Stream) -> Vec<u8> {
    const SCTP_SNDINFO: i32 = 2;
    // Or the second of two messages in a row would wait 200 ms for a delayed acknowledgement.
    const SCTP_SACK_IMMEDIATELY: u16 = 1 << 3;
    let context_and_association = [0; 8];
    let rest = [
        &IPPROTO_SCTP.to_ne_bytes()[..],
        &SCTP_SNDINFO.to_ne_bytes(),
        &(stream as u16).to_ne_bytes(),
        &SCTP_SACK_IMMEDIATELY.to_ne_bytes(),
        &S1AP_PAYLOAD.to_be_bytes(),
        &context_and_association,
    ]
    .concat();
    [&(size_of::<usize>() + rest.len()).to_ne_bytes()[..], &rest].concat()
}
