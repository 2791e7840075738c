//! What the user asks of a PDN connection or PDP context, and of its bearers.

use core::fmt;

use crate::identity::Apn;
use crate::ie::{EpsQos, PdnType, Qos, ReleaseAssistance, Tft, Writer};
use crate::md5::Md5;

/// What the user asks of a PDN connection or PDP context.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Profile {
    /// The access point name. Empty leaves the choice to the network.
    pub apn: Apn,
    /// IPv4, IPv6, both (the default) or non-IP.
    pub pdn_type: PdnType,
    /// The user name and password, if the APN needs them.
    pub login: Login,
    /// Whether it is for emergency bearer services. The APN and the login are then not sent.
    pub emergency: bool,
    /// Whether to override the USIM's low priority. Only a dual priority USIM allows that.
    pub normal_priority: bool,
    /// Whether the host gets its IPv4 address by DHCP.
    pub dhcp: bool,
    /// Whether to ask for the addresses of the P-CSCFs.
    pub p_cscf: bool,
    /// Whether the host keeps to APN rate control, whose limits come in
    /// [`Payload::Options`](super::Payload::Options).
    pub rate_control: bool,
    /// Whether the connection exists already, and is to be moved here from a WLAN. In an attach
    /// profile it holds until the first registration.
    pub handover: bool,
    /// Whether to ask for the Reliable Data Service, which the host runs if
    /// [`Payload::Options`](super::Payload::Options) grants it. Only extended options can ask.
    pub reliable_data: bool,
}

impl Profile {
    /// The network's default APN, for IPv4 and IPv6.
    pub const fn new() -> Self {
        Self {
            apn: Apn::EMPTY,
            pdn_type: PdnType::IPV4V6,
            login: Login::NONE,
            emergency: false,
            normal_priority: false,
            dhcp: false,
            p_cscf: false,
            rate_control: false,
            handover: false,
            reliable_data: false,
        }
    }
}

impl Default for Profile {
    fn default() -> Self {
        Self::new()
    }
}

/// A user name and password for an APN. `Debug` shows neither.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Login {
    length: u8,
    /// Whether it is CHAP, the length of the user name, that name, and the secret.
    octets: [u8; 98],
}

impl Login {
    /// The APN needs none.
    pub const NONE: Self = Self { length: 0, octets: [0; 98] };

    /// By PAP (RFC 1334). `None` if the two together have more than 96 octets.
    pub fn pap(user: &[u8], password: &[u8]) -> Option<Self> {
        Self::new(false, user, password)
    }

    /// By CHAP (RFC 1994), in which the UE plays both sides: give a random `challenge`. Only the
    /// response is kept. `None` if the user name has more than 64 octets.
    pub fn chap(user: &[u8], password: &[u8], challenge: [u8; 16]) -> Option<Self> {
        let mut response = Md5::new();
        response.add(&[Self::CHAP_IDENTIFIER]);
        response.add(password);
        response.add(&challenge);
        Self::new(true, user, [challenge, response.finish()].as_flattened())
    }

    fn new(chap: bool, user: &[u8], secret: &[u8]) -> Option<Self> {
        let mut login = Self::NONE;
        let mut out = Writer::new(&mut login.octets);
        out.octets(&[chap.into(), user.len() as u8]);
        out.octets(user);
        out.octets(secret);
        login.length = out.finish()?.len() as u8;
        Some(login)
    }
}

/// For session management, which keeps a login in its pool of octets.
impl Login {
    const CHAP_IDENTIFIER: u8 = 1;

    /// The login, in a form that only [`Login::add_to`] reads.
    pub fn as_octets(&self) -> &[u8] {
        self.octets.get(..self.length.into()).unwrap_or_default()
    }

    /// Adds the login with these octets to a request's options.
    pub fn add_to(octets: &[u8], options: &mut crate::ie::PcoBuilder<'_>) -> Option<()> {
        let (&[chap, length], rest) = octets.split_first_chunk()?;
        let (user, secret) = rest.split_at_checked(length.into())?;
        if chap == 0 {
            options.pap(user, secret);
        } else {
            let (challenge, response) = secret.split_at_checked(16)?;
            options.chap(Self::CHAP_IDENTIFIER, user, challenge, response);
        }
        Some(())
    }
}

impl fmt::Debug for Login {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.as_octets() {
            [] => "no login",
            [0, ..] => "PAP",
            _ => "CHAP",
        })
    }
}

/// The traffic and the quality of service that the user wants of a bearer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Flow<'a> {
    /// The bearer to modify or, for a new one, any bearer of its connection.
    pub bearer: u8,
    /// The packet filters. LTE needs them always, and gives new ones their identifiers itself.
    pub tft: Option<Tft<'a>>,
    /// What to ask for on LTE, where a new bearer needs it.
    pub eps_qos: Option<EpsQos>,
    /// What to ask for in 2G and 3G, where a new context gets the subscribed one without it.
    pub qos: Option<Qos>,
}

impl Flow<'_> {
    /// With nothing asked of this bearer yet.
    pub const fn new(bearer: u8) -> Self {
        Self { bearer, tft: None, eps_qos: None, qos: None }
    }
}

/// User data for the control plane (TS 24.301 6.6.4).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UserData<'a> {
    /// The bearer to send it on.
    pub bearer: u8,
    /// One packet, no longer than the connection's MTU.
    pub octets: &'a [u8],
    /// What will follow, so that the network can release the connection early.
    pub release: Option<ReleaseAssistance>,
    /// NB-S1 mode: it reports an exceptional event, so it passes most back-offs if the USIM allows.
    /// If an attach or update must come first, that starts at once and the data is refused.
    pub exceptional: bool,
}

impl<'a> UserData<'a> {
    /// With no word of what follows.
    pub const fn new(bearer: u8, octets: &'a [u8]) -> Self {
        Self { bearer, octets, release: None, exceptional: false }
    }
}
