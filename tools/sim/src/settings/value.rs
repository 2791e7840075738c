//! How each type of setting reads from text.

use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

use nas_core::fields::{Definition, DrxTimes};
use nas_core::message::{Direction, Message};
use ue_nas::identity::*;
use ue_nas::ie::{
    ApnAmbr, DrxMode, EpsQos, ExtendedDrx, GenericContainerType, GprsTimer, GprsTimer3, Ie,
    PdnType, Qos, ReleaseAssistance,
};
use ue_nas::security::Key128;
use ue_nas::*;

use crate::bench::DRX_MODES;
use crate::error::ValueError;
use crate::words::Word;
use crate::{names, network, text};

/// The JSON type that `drive` takes for a setting.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Flag,
    Number,
    Text,
    NumberOrText,
    List,
}

pub trait Value: Sized {
    const SHAPE: Shape = Shape::Text;

    /// Reads `text`, or says what would have been valid.
    fn read(text: &str) -> Result<Self, ValueError>;
}

/// A place for a value of any type.
pub trait Slot {
    fn shape(&self) -> Shape;
    fn set(&mut self, text: &str) -> Result<(), ValueError>;
}

impl<T: Value> Slot for T {
    fn shape(&self) -> Shape {
        T::SHAPE
    }

    fn set(&mut self, text: &str) -> Result<(), ValueError> {
        *self = T::read(text)?;
        Ok(())
    }
}

macro_rules! numbers {
    ($($type:ty),*) => {$(
        impl Value for $type {
            const SHAPE: Shape = Shape::Number;

            fn read(text: &str) -> Result<Self, ValueError> {
                let hexadecimal = text.strip_prefix("0x").map(|hex| Self::from_str_radix(hex, 16));
                hexadecimal.unwrap_or_else(|| text.parse()).map_err(|_| {
                    ValueError::is_not(text, format!("a number from {} to {}", Self::MIN, Self::MAX))
                })
            }
        }
    )*};
}
numbers!(u8, u16, u32, u64, i16);

/// Types that implement `FromStr`, with an error that says what is valid.
macro_rules! parsed {
    ($($type:ty),* $(,)?) => {$(
        impl Value for $type {
            fn read(text: &str) -> Result<Self, ValueError> {
                names::expanded(text).parse().map_err(|cause| ValueError::Identity { text: text.into(), cause })
            }
        }
    )*};
}
parsed!(Plmn, Tai, Lai, Rai, Guti, Tmsi, PtmsiSignature, Imsi, Imeisv, Apn);

/// Enumerations that are read by the words that they are shown in.
macro_rules! worded {
    ($($type:ty: $kind:literal [$($variant:ident),*])*) => {$(
        impl Value for $type {
            fn read(text: &str) -> Result<Self, ValueError> {
                text::choose($kind, text, &[$((Self::$variant.word(), Self::$variant)),*])
            }
        }
    )*};
}
worded! {
    Rat: "technology" [Eutran, Utran, Geran]
    Domain: "domain" [Cs, Ps]
    UpdateStatus: "update status" [Updated, NotUpdated, RoamingNotAllowed]
    CmService: "service" [Call, EmergencyCall, Sms, Supplementary]
    ReleaseCause: "release cause" [
        Normal, Failure, Abnormal, LoadBalancing, DirectedReestablishment,
        Barred, BarredForCsFallback, RandomAccessFailed
    ]
}

/// Enumerations that are only read, each with its names.
macro_rules! named {
    ($($type:ty: $kind:literal { $($name:literal => $value:expr),* $(,)? })*) => {$(
        impl Value for $type {
            fn read(text: &str) -> Result<Self, ValueError> {
                text::choose($kind, text, &[$(($name, $value)),*])
            }
        }
    )*};
}
named! {
    Mode: "mode" { "ps" => Self::Ps, "cs_ps" => Self::CsPs, "cs" => Self::Cs }
    Coverage: "coverage" { "normal" => Self::Normal, "enhanced" => Self::Enhanced, "narrowband" => Self::Narrowband }
    PdnType: "PDN type" {
        "ipv4" => Self::IPV4,
        "ipv6" => Self::IPV6,
        "ipv4v6" => Self::IPV4V6,
        "non-ip" => Self::NON_IP,
    }
    GenericContainerType: "container type" { "lpp" => Self::LPP, "location-services" => Self::LOCATION_SERVICES }
    ReleaseAssistance: "release assistance" {
        "no-information" => Self::NO_INFORMATION,
        "no-further-data" => Self::NO_FURTHER_DATA,
        "single-downlink" => Self::SINGLE_DOWNLINK,
    }
}

impl Value for bool {
    const SHAPE: Shape = Shape::Flag;

    fn read(text: &str) -> Result<Self, ValueError> {
        match text {
            "yes" | "true" | "on" | "1" => Ok(true),
            "no" | "false" | "off" | "0" => Ok(false),
            _ => Err(ValueError::is_not(text, "yes or no")),
        }
    }
}

impl Value for String {
    fn read(text: &str) -> Result<Self, ValueError> {
        Ok(text.into())
    }
}

impl Value for Duration {
    fn read(text: &str) -> Result<Self, ValueError> {
        text::duration(text)
    }
}

impl Value for EstablishmentCause {
    fn read(text: &str) -> Result<Self, ValueError> {
        let causes: Vec<_> = Self::ALL.iter().map(|cause| (cause.name(), *cause)).collect();
        text::choose("establishment cause", text, &causes)
    }
}

impl Value for Key128 {
    fn read(text: &str) -> Result<Self, ValueError> {
        let octets = text::octets(text).ok().and_then(|octets| octets.try_into().ok());
        octets.map(Self::new).ok_or(ValueError::Rule("a key is 32 hexadecimal digits"))
    }
}

impl<T: Value> Value for Option<T> {
    const SHAPE: Shape = T::SHAPE;

    fn read(text: &str) -> Result<Self, ValueError> {
        if matches!(text, "none" | "absent") { Ok(None) } else { T::read(text).map(Some) }
    }
}

impl<T: Value> Value for Vec<T> {
    const SHAPE: Shape = Shape::List;

    fn read(text: &str) -> Result<Self, ValueError> {
        if matches!(text, "none" | "") {
            Ok(vec![])
        } else {
            text.split(',').map(T::read).collect()
        }
    }
}

/// `0,1,11` or `0..9`.
impl Value for AccessClasses {
    const SHAPE: Shape = Shape::List;

    fn read(text: &str) -> Result<Self, ValueError> {
        let class = |text: &str| {
            let class = text.parse::<u8>().ok().filter(|class| *class < 16);
            class.ok_or_else(|| ValueError::is_not(text, "an access class from 0 to 15"))
        };
        Vec::<String>::read(text)?.iter().try_fold(Self::NONE, |classes, item| {
            let (first, last) = item.split_once("..").unwrap_or((item, item));
            let range = class(first)?..=class(last)?;
            if range.is_empty() {
                return Err(ValueError::Backwards(item.into()));
            }
            Ok(range.fold(classes, Self::with))
        })
    }
}

/// `001-01:2`.
impl Value for Csg {
    fn read(text: &str) -> Result<Self, ValueError> {
        let invalid = || ValueError::is_not(text, "a PLMN and a CSG such as 001-01:2");
        let (plmn, id) = text.split_once(':').ok_or_else(invalid)?;
        Ok(Self { plmn: Plmn::read(plmn)?, id: CsgId::read(id)? })
    }
}

/// `001-01`, or `001-01:utran+geran`.
impl Value for PreferredPlmn {
    fn read(text: &str) -> Result<Self, ValueError> {
        let (plmn, rats) = match text.split_once(':') {
            Some((plmn, rats)) => (plmn, Rats::read(&rats.replace('+', ","))?),
            None => (text, Rats::ALL),
        };
        Ok(Self { plmn: Plmn::read(plmn)?, rats })
    }
}

/// Octets in hexadecimal.
#[derive(Clone, Debug, Default)]
pub struct Octets(pub Vec<u8>);

impl Value for Octets {
    fn read(text: &str) -> Result<Self, ValueError> {
        text::octets(text).map(Self)
    }
}

/// The UE wants this one in flash, so each distinct value is kept, once, until the program ends.
impl Value for &'static [u8] {
    fn read(text: &str) -> Result<Self, ValueError> {
        let octets = Some(text::octets(text)?).filter(|octets| (5..=50).contains(&octets.len()));
        let octets =
            octets.ok_or(ValueError::Rule("a radio access capability has 5 to 50 octets"))?;
        static KEPT: Mutex<BTreeSet<&[u8]>> = Mutex::new(BTreeSet::new());
        let mut kept = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
        let value = kept.get(&octets[..]).copied().unwrap_or_else(|| octets.leak());
        kept.insert(value);
        Ok(value)
    }
}

/// What the UE is to ask for, so a time with no code is rounded up, as in `PowerSaving::with_sleep`.
impl Value for GprsTimer {
    fn read(text: &str) -> Result<Self, ValueError> {
        text::duration(text).map(Self::at_least)
    }
}

impl Value for GprsTimer3 {
    fn read(text: &str) -> Result<Self, ValueError> {
        text::duration(text).map(Self::at_least)
    }
}

/// Times, in the first mode that has them, or the IE's octet.
impl Value for ExtendedDrx {
    const SHAPE: Shape = Shape::NumberOrText;

    fn read(text: &str) -> Result<Self, ValueError> {
        let Some(times) = DrxTimes::parse(text) else {
            let wanted = "a cycle such as 81.92s or 81.92s,ptw:2.56s, or an octet such as 0x15";
            let drx = u8::read(text).ok().and_then(|octet| Self::decode(&[octet]));
            return drx.ok_or_else(|| ValueError::is_not(text, wanted));
        };
        // The nearest values that help are those of one table.
        let s1_modes = [DrxMode::WbS1, DrxMode::NbS1];
        let is_cycle = times.without_window().code(&DRX_MODES).is_ok();
        Ok(times.code(if is_cycle { &DRX_MODES } else { &s1_modes })?)
    }
}

/// `same`, `none`, an octet, or times, which are those of NB-S1 mode.
impl Value for NbIotDrx {
    const SHAPE: Shape = Shape::NumberOrText;

    fn read(text: &str) -> Result<Self, ValueError> {
        if text == "same" {
            return Ok(Self::Same);
        }
        let own = match DrxTimes::parse(text) {
            Some(times) => Some(times.code(&[DrxMode::NbS1])?),
            None => Option::read(text).map_err(|problem| problem.or("same").or("none"))?,
        };
        Ok(own.map_or(Self::Off, Self::Own))
    }
}

/// `pap:USER:PASSWORD` or `chap:USER:PASSWORD`. The CHAP challenge is sixteen octets of 0x01.
impl Value for Login {
    fn read(text: &str) -> Result<Self, ValueError> {
        let login = match text.splitn(3, ':').map(str::as_bytes).collect::<Vec<_>>()[..] {
            [b"none"] => Some(Self::NONE),
            [b"pap", user, password] => Self::pap(user, password),
            [b"chap", user, password] => Self::chap(user, password, [1; 16]),
            _ => {
                return Err(ValueError::Rule(
                    "a login is pap:USER:PASSWORD, chap:USER:PASSWORD or none",
                ));
            }
        };
        login.ok_or(ValueError::Rule("the user name and password are too long"))
    }
}

/// The octets of a value that is written as this field of the network's requests for a bearer.
fn as_field(field: &str, text: &str) -> Result<Vec<u8>, ValueError> {
    let has_field = |message: &Definition| {
        ["MODIFY", "ACTIVATE DEFAULT"].iter().any(|start| message.name().starts_with(start))
            && message.is_sent(Direction::Downlink)
            && message.fields().any(|it| it.name() == field)
    };
    let definition = Definition::all()
        .find(has_field)
        .ok_or(ValueError::Rule("this build does not have LTE"))?;
    let built = network::build(definition, &[(field.into(), text.into())])?;
    let message = Message::decode(&built, Direction::Downlink)?;
    let octets = network::octets(&message, field).map(<[u8]>::to_vec);
    octets.ok_or_else(|| ValueError::is_not(text, "valid"))
}

/// The value of a traffic flow template.
#[derive(Clone, Debug)]
pub struct TftOctets(pub Vec<u8>);

impl Value for TftOctets {
    fn read(text: &str) -> Result<Self, ValueError> {
        as_field("tft", text).map(Self)
    }
}

impl Value for EpsQos {
    fn read(text: &str) -> Result<Self, ValueError> {
        let octets = as_field("new-eps-qos", text)?;
        Self::decode(&octets).ok_or_else(|| ValueError::NoQci(text.into()))
    }
}

impl Value for ApnAmbr {
    fn read(text: &str) -> Result<Self, ValueError> {
        let octets = as_field("apn-ambr", text)?;
        Self::decode(&octets).ok_or_else(|| ValueError::TooShort(text.into()))
    }
}

impl Value for Qos {
    fn read(text: &str) -> Result<Self, ValueError> {
        let octets = as_field("new-qos", text)?;
        Self::decode(&octets).ok_or_else(|| ValueError::TooShort(text.into()))
    }
}

/// What the layers below GMM report in 2G: a word, or N-PDU numbers such as `5:17,6:3`.
impl Value for ue_nas::RadioEvent {
    fn read(text: &str) -> Result<Self, ValueError> {
        let ended = |cause| Self::Released(Domain::Ps, ue_nas::Release::new(cause));
        if !text.starts_with(|first: char| first.is_ascii_digit()) {
            let reports = [
                ("new-tlli", Self::NewTlliUsed),
                ("cell-update", Self::CellUpdateWanted),
                ("failure", ended(ReleaseCause::Failure)),
                ("barred", ended(ReleaseCause::Barred)),
            ];
            return text::choose("report", text, &reports);
        }
        let (mut numbers, mut seen) = (ue_nas::NPduNumbers::NONE, vec![]);
        for entry in text.split(',') {
            let (nsapi, number) =
                entry.split_once(':').ok_or(ValueError::Rule("write NSAPI:NUMBER, as in 5:17"))?;
            let nsapi = u8::read(nsapi)?;
            if !(5..=15).contains(&nsapi) || seen.contains(&nsapi) {
                return Err(ValueError::Rule("an NSAPI is from 5 to 15, and comes once"));
            }
            seen.push(nsapi);
            numbers = numbers.with(nsapi, u8::read(number)?);
        }
        Ok(Self::ReceiveNPduNumbers(numbers))
    }
}

impl Value for Nmo {
    const SHAPE: Shape = Shape::Number;

    fn read(text: &str) -> Result<Self, ValueError> {
        let modes = [("1", Self::I), ("2", Self::II), ("I", Self::I), ("II", Self::II)];
        text::choose("operation mode", text, &modes)
    }
}

impl Value for CsgId {
    const SHAPE: Shape = Shape::Number;

    fn read(text: &str) -> Result<Self, ValueError> {
        text.parse().map_err(|cause| ValueError::Identity { text: text.into(), cause })
    }
}
