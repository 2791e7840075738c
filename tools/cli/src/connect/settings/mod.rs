//! The settings of `ue-nas connect`, from flags and from a file that uses the same names.

mod device;

use std::collections::HashSet;
use std::net::{IpAddr, SocketAddr, ToSocketAddrs};
use std::path::Path;

use clap::{Args, Command, value_parser};
use nas_ran::{Pace, Phone};
use nas_sim::error::ValueError;
use nas_sim::settings::CellKind;
use nas_sim::text::{self, printable, quoted};
use nas_trace::lines::{GARBLED, is_garbled, read_text};
use ue_nas::identity::{Apn, Imeisv, Imsi, Plmn, Tai};
use ue_nas::ie::PdnType;
use ue_nas::security::{Credentials, Key128, SoftUsim};
use ue_nas::{Cell, Config, Duration, Rat, Rats};

use device::Device;

const S1AP_PORT: u16 = 36412;
const MOST_UES: u32 = 10_000;
const LONGEST_FILE: usize = 4 << 20;

/// What `ue-nas connect` is told.
#[derive(Args, Clone, Default)]
pub struct Settings {
    /// The MME. There is no default; the port's is 36412.
    #[arg(long, value_name = "HOST[:PORT]")]
    mme: Option<String>,
    /// The cell's network, such as 001-01 [default: the first IMSI's first five digits]
    #[arg(long)]
    plmn: Option<Plmn>,
    /// The cell's tracking area code [default: 1]
    #[arg(long)]
    tac: Option<u16>,
    /// The cell's technology: eutran or nb-iot [default: eutran]
    #[arg(long, value_name = "NAME", value_parser = cell_kind)]
    rat: Option<CellKind>,
    /// The macro eNodeB identity [default: 1]
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(..1 << 20))]
    enb_id: Option<u32>,
    #[command(flatten)]
    subscriber: Subscriber,
    /// The most UEs to be attaching or detaching at once [default: 5]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..))]
    parallel: Option<u16>,
    /// The least time between the starts of two attaches [default: 0s]
    #[arg(long, value_name = "TIME", value_parser = text::duration)]
    interval: Option<Duration>,
    /// How often each UE attaches and detaches [default: 1]
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..=1_000_000))]
    cycles: Option<u32>,
    /// How long a UE stays attached [default: until Ctrl-C, or 0s with --cycles]
    #[arg(long, value_name = "TIME", value_parser = text::duration)]
    hold: Option<Duration>,
    /// How long an attach may take, with the UE's own retries [default: 1min]
    #[arg(long, value_name = "TIME", value_parser = text::duration)]
    timeout: Option<Duration>,
    /// Ask the MME to release each UE this long after its attach [default: never]
    #[arg(long, value_name = "TIME", value_parser = text::duration)]
    idle: Option<Duration>,
}

#[derive(Args, Clone, Default)]
struct Subscriber {
    /// The subscriber, or the first of them
    #[arg(long)]
    imsi: Option<Imsi>,
    /// How many UEs there are, with consecutive IMSIs and the same keys [default: 1]
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..=MOST_UES as i64))]
    count: Option<u32>,
    /// The Milenage key
    #[arg(long, value_name = "HEX", value_parser = key)]
    k: Option<Key128>,
    /// The operator's code, as derived for this key
    #[arg(long, value_name = "HEX", value_parser = key, conflicts_with = "op")]
    opc: Option<Key128>,
    /// The operator's code, in place of --opc
    #[arg(long, value_name = "HEX", value_parser = key)]
    op: Option<Key128>,
    /// The highest sequence number that the USIM has accepted [default: 0]
    #[arg(long, value_name = "N", value_parser = value_parser!(u64).range(..1 << 48))]
    sqn: Option<u64>,
    /// The access point to ask for [default: the network's choice]
    #[arg(long)]
    apn: Option<Apn>,
    /// ipv4, ipv6 or ipv4v6 [default: ipv4]
    #[arg(long, value_name = "TYPE", value_parser = pdn_type)]
    pdn_type: Option<PdnType>,
    #[command(flatten)]
    device: Device,
}

/// Settings that are complete.
pub struct Plan {
    /// The MME's address.
    pub mme: SocketAddr,
    /// The macro eNodeB identity.
    pub enb_id: u32,
    /// The cell's tracking area.
    pub area: Tai,
    /// Whether the cell is one of NB-IoT.
    pub is_nb_iot: bool,
    /// The UEs.
    pub phones: Vec<Phone>,
    /// What they do.
    pub pace: Pace,
}

fn key(text: &str) -> Result<Key128, &'static str> {
    let octets = text::octets(text).ok().and_then(|octets| octets.try_into().ok());
    octets.map(Key128::new).ok_or("a key is 32 hexadecimal digits")
}

fn cell_kind(name: &str) -> Result<CellKind, ValueError> {
    text::choose("technology", name, &[("eutran", CellKind::Eutran), ("nb-iot", CellKind::NbIot)])
}

fn pdn_type(name: &str) -> Result<PdnType, ValueError> {
    let types = [("ipv4", PdnType::IPV4), ("ipv6", PdnType::IPV6), ("ipv4v6", PdnType::IPV4V6)];
    text::choose("PDN type", name, &types)
}

impl Settings {
    /// Completes these settings from the file, if there is one, and then from the defaults.
    pub fn plan(&self, file: Option<&Path>) -> Result<Plan, String> {
        self.complete(file.map(read).transpose()?.unwrap_or_default())
    }

    fn complete(&self, (from_file, listed): (Self, Vec<Subscriber>)) -> Result<Plan, String> {
        macro_rules! setting {
            ($name:ident) => {
                self.$name.clone().or(from_file.$name.clone())
            };
        }
        let mme = setting!(mme).ok_or("name the MME with --mme; there is no default")?;
        let common = self.subscriber.or(&from_file.subscriber);
        let subscribers = if listed.is_empty() || self.subscriber.imsi.is_some() {
            vec![common]
        } else {
            listed.iter().map(|own| own.or(&common)).collect()
        };
        let plmn = setting!(plmn).unwrap_or(subscribers[0].imsi()?.plmn(2));
        let area = Tai::new(plmn, setting!(tac).unwrap_or(1));
        let cycles = setting!(cycles);
        let pace = Pace {
            cycles: cycles.unwrap_or(1),
            parallel: setting!(parallel).unwrap_or(5).into(),
            interval: setting!(interval).unwrap_or(Duration::ZERO),
            hold: setting!(hold).or(cycles.map(|_| Duration::ZERO)),
            timeout: setting!(timeout).unwrap_or(Duration::from_mins(1)),
            idle: setting!(idle),
        };
        let kind = setting!(rat).unwrap_or(CellKind::Eutran);
        let phones = phones(&subscribers, kind.cell(plmn, area.tac()))?;
        Ok(Plan {
            mme: resolve(&mme)?,
            enb_id: setting!(enb_id).unwrap_or(1),
            area,
            is_nb_iot: kind == CellKind::NbIot,
            phones,
            pace,
        })
    }
}

impl Subscriber {
    fn or(&self, other: &Self) -> Self {
        let with_code = if self.opc.or(self.op).is_some() { self } else { other };
        Self {
            imsi: self.imsi.or(other.imsi),
            count: self.count.or(other.count),
            k: self.k.or(other.k),
            opc: with_code.opc,
            op: with_code.op,
            sqn: self.sqn.or(other.sqn),
            apn: self.apn.or(other.apn),
            pdn_type: self.pdn_type.or(other.pdn_type),
            device: self.device.or(&other.device),
        }
    }

    fn imsi(&self) -> Result<Imsi, &'static str> {
        self.imsi.ok_or("name the subscriber with --imsi")
    }

    /// The UE whose IMSI is `offset` after this one.
    fn phone(&self, offset: u32, cell: Cell) -> Result<Phone, String> {
        let first = self.imsi()?;
        let width = first.digits().count();
        let number = first.digits().fold(0, |number, digit| 10 * number + u64::from(digit));
        let number = number + u64::from(offset);
        let imsi = Imsi::new(&format!("{number:0width$}"))
            .filter(|imsi| imsi.digits().count() == width && imsi.plmn(2) == first.plmn(2))
            .ok_or_else(|| format!("counting on from IMSI {first} leaves its network"))?;
        let credentials = match (self.k, self.opc, self.op) {
            (Some(k), Some(opc), None) => Credentials::milenage(k, opc),
            (Some(k), None, Some(op)) => Credentials::milenage_with_op(k, op),
            _ => return Err(format!("IMSI {first} needs --k, and either --opc or --op")),
        };
        let mut config = Config::new();
        config.rats = Rats::only(Rat::Eutran);
        config.seed = number as u32;
        let imeisv = format!("00101000{:06}01", number % 1_000_000);
        config.imeisv = Imeisv::new(&imeisv).unwrap_or(Imeisv::ZERO);
        config.attach_profile.apn = self.apn.unwrap_or_default();
        config.attach_profile.pdn_type = self.pdn_type.unwrap_or(PdnType::IPV4);
        config.capabilities = self.device.capabilities();
        let usim = SoftUsim::new(credentials).with_sqn(self.sqn.unwrap_or(0));
        Ok(Phone::new(config, imsi, usim, cell))
    }
}

fn phones(subscribers: &[Subscriber], cell: Cell) -> Result<Vec<Phone>, String> {
    let (mut phones, mut imsis) = (vec![], HashSet::new());
    for subscriber in subscribers {
        for offset in 0..subscriber.count.unwrap_or(1) {
            let phone = subscriber.phone(offset, cell)?;
            if !imsis.insert(phone.imsi) {
                return Err(format!("IMSI {} is given twice", phone.imsi));
            } else if phones.len() == MOST_UES as usize {
                return Err(format!("there are more UEs than the limit of {MOST_UES}"));
            }
            phones.push(phone);
        }
    }
    Ok(phones)
}

fn resolve(mme: &str) -> Result<SocketAddr, String> {
    let found = match mme.trim_matches(['[', ']']).parse::<IpAddr>() {
        Ok(address) => return Ok(SocketAddr::new(address, S1AP_PORT)),
        Err(_) if mme.contains(':') => mme.to_socket_addrs(),
        Err(_) => (mme, S1AP_PORT).to_socket_addrs(),
    };
    let fault = |why: String| printable(&format!("cannot find the MME {}: {why}", quoted(mme)));
    let mut found = found.map_err(|error| fault(error.to_string()))?;
    found.next().ok_or_else(|| fault("it has no address".into()))
}

/// A file's common settings, and those of each of its `ue` lines.
fn read(path: &Path) -> Result<(Settings, Vec<Subscriber>), String> {
    let name = path.display();
    let content =
        read_text(path, LONGEST_FILE).map_err(|error| printable(&format!("{name}: {error}")))?;
    parse(&content).map_err(|(line, why)| printable(&format!("{name}:{line}: {why}")))
}

fn parse(content: &str) -> Result<(Settings, Vec<Subscriber>), (usize, String)> {
    let (mut common, mut listed) = (Settings::default(), vec![]);
    let mut settings = Settings::augment_args(Command::new("")).no_binary_name(true);
    let mut subscriber = Subscriber::augment_args(Command::new("")).no_binary_name(true);
    for (number, line) in (1..).zip(content.lines()) {
        let settings_part = line.split('#').next().unwrap_or(line);
        if is_garbled(settings_part) {
            return Err((number, GARBLED.into()));
        }
        let line = settings_part.split('=').map(str::trim).collect::<Vec<_>>().join("=");
        let mut words = line.split_whitespace().peekable();
        let outcome = if words.next_if(|word| word.eq_ignore_ascii_case("ue")).is_none() {
            words.try_for_each(|word| apply(&mut settings, &mut common, word))
        } else if listed.len() == MOST_UES as usize {
            Err(format!("there are more UEs than the limit of {MOST_UES}"))
        } else {
            let mut own = Subscriber::default();
            let applied = words.try_for_each(|word| apply(&mut subscriber, &mut own, word));
            let has_imsi = own.imsi.is_some();
            listed.push(own);
            applied.and(if has_imsi { Ok(()) } else { Err("a `ue` line needs imsi=".into()) })
        };
        outcome.map_err(|why| (number, why))?;
    }
    Ok((common, listed))
}

/// Takes `name=value` as the flag of that name. The value may be a key, so no error repeats it.
fn apply(flags: &mut Command, target: &mut impl Args, word: &str) -> Result<(), String> {
    let (name, value) = word.split_once('=').ok_or("a setting is name=value")?;
    let (name, value) =
        (&*text::folded(name), value.trim_matches(['"', '\'', '\u{201c}', '\u{201d}']));
    let names = || flags.get_arguments().filter_map(|flag| flag.get_long());
    if name == "help" || !names().any(|known| known == name) {
        let known = names().filter(|name| *name != "help");
        return Err(ValueError::unknown("setting", name, known).to_string());
    }
    let matches = flags.try_get_matches_from_mut([format!("--{name}={value}")]);
    matches.and_then(|matches| target.update_from_arg_matches(&matches)).map_err(|error| {
        let why = std::error::Error::source(&error).map(ToString::to_string);
        format!("{name}: {}", why.unwrap_or("invalid value".into()))
    })
}

#[cfg(test)]
mod tests;
