//! The settings by which a UE imitates a device, and how each reads from text.

use nas_core::fields::Definition;
use nas_core::message::Direction;
use ue_nas::ie::{
    Classmark2, DrxParameter, Ie, MsNetworkCapability, UeAdditionalSecurityCapability,
    UeNetworkCapability,
};
use ue_nas::security::{EeaSet, EiaSet, GeaSet, UeNetworkOffer, UeaSet, UiaSet};
use ue_nas::{Capabilities, Duration};

use super::{Settings, Shape, Slots, Value};
use crate::error::ValueError;
use crate::{network, text};

impl Settings for Capabilities {
    fn slots(&mut self) -> Slots<'_> {
        vec![
            ("eea", &mut self.eea),
            ("eia", &mut self.eia),
            ("uea", &mut self.uea),
            ("uia", &mut self.uia),
            ("gea", &mut self.gea),
            ("ue-network-capability", &mut self.ue_network_capability),
            ("ms-network-capability", &mut self.ms_network_capability),
            ("classmark-2", &mut self.classmark_2),
            ("ue-additional-security-capability", &mut self.ue_additional_security_capability),
            ("drx", &mut self.drx),
        ]
    }
}

/// `0,2` or `eea0,eea2`. These read as options themselves, since `none` is the empty set here.
macro_rules! algorithms {
    ($($set:ident $family:literal),*) => {$(
        impl Value for Option<$set> {
            const SHAPE: Shape = Shape::List;

            fn read(text: &str) -> Result<Self, ValueError> {
                if text == "default" {
                    return Ok(None);
                }
                Ok(Some($set::new(&algorithm_numbers($family, text)?)?))
            }
        }
    )*};
}
algorithms!(EeaSet "eea", EiaSet "eia", UeaSet "uea", UiaSet "uia", GeaSet "gea");

fn algorithm_numbers(family: &str, text: &str) -> Result<Vec<u8>, ValueError> {
    let number = |item: &String| {
        let folded = text::folded(item);
        let number = folded.strip_prefix(family).unwrap_or(&folded).parse();
        number.map_err(|_| ValueError::is_not(item, format!("an algorithm such as 2 or {family}2")))
    };
    Vec::<String>::read(text)?.iter().map(number).collect()
}

impl Value for UeNetworkOffer {
    fn read(text: &str) -> Result<Self, ValueError> {
        Ok(Self::new(as_ie::<UeNetworkCapability>("ue-network-capability", text)?)?)
    }
}

impl Value for MsNetworkCapability {
    fn read(text: &str) -> Result<Self, ValueError> {
        as_ie("ms-network-capability", text)
    }
}

impl Value for Classmark2 {
    fn read(text: &str) -> Result<Self, ValueError> {
        as_ie("mobile-station-classmark-2", text)
    }
}

impl Value for UeAdditionalSecurityCapability {
    fn read(text: &str) -> Result<Self, ValueError> {
        as_ie("ue-additional-security-capability", text)
    }
}

/// The paging cycle on LTE, or the IE.
impl Value for DrxParameter {
    fn read(text: &str) -> Result<Self, ValueError> {
        // TS 24.008 table 10.5.139: the coefficients stand for 32 to 256 frames of 10 ms.
        const CYCLES: [(u64, u8); 4] = [(320, 6), (640, 7), (1280, 8), (2560, 9)];
        let is_time = text.ends_with(['s', 'n']) && !text.contains([':', '-']);
        if !is_time {
            return as_ie("drx-parameter", text);
        }
        let cycle = text::duration(text).ok();
        let found = CYCLES.iter().find(|(millis, _)| cycle == Some(Duration::from_millis(*millis)));
        let (_, coefficient) =
            found.ok_or_else(|| ValueError::is_not(text, "320ms, 640ms, 1.28s or 2.56s"))?;
        Ok(Self::new().with_cycle_length_coefficient(*coefficient))
    }
}

/// A value that is written in hexadecimal, or as `ue-nas decode` prints this field of an update.
fn as_ie<T: for<'a> Ie<'a>>(name: &'static str, text: &str) -> Result<T, ValueError> {
    let updates = Definition::all().filter(|it| it.name().ends_with("AREA UPDATE REQUEST"));
    let (update, field) = updates
        .filter_map(|update| Some((update, update.fields().find(|it| it.name() == name)?)))
        .next()
        .ok_or(ValueError::Rule("this build does not have LTE"))?;
    let octets = text::octets(text).or_else(|_| field_octets(update, name, text))?;
    let lengths = field.lengths();
    let (least, most, length) = (*lengths.start(), *lengths.end(), octets.len());
    let value = if lengths.contains(&length) { T::decode(&octets) } else { None };
    value.ok_or(ValueError::Length { field: name, least, most, length })
}

fn field_octets(update: Definition, name: &str, text: &str) -> Result<Vec<u8>, ValueError> {
    let mandatory = update.fields().filter(|field| field.is_mandatory());
    let fillers: Vec<_> = mandatory
        .map(|field| match field.name() {
            name @ "old-guti" => (name, "001-01:0:0:00000000".into()),
            name => (name, text::prefixed_hex(&vec![0; *field.lengths().start()])),
        })
        .collect();
    let mut pairs: Vec<_> = fillers.iter().map(|(name, text)| (*name, text.as_str())).collect();
    pairs.push((name, text));
    let mut buffer = [0; 256];
    let message = update.build(Direction::Uplink, &pairs, &mut buffer).map_err(|cause| {
        let candidates = cause.candidates().collect();
        ValueError::FieldValue { text: text.into(), cause: Box::new(cause), candidates }
    })?;
    let octets = network::octets(&message, name).map(<[u8]>::to_vec);
    octets.ok_or_else(|| ValueError::is_not(text, "a value"))
}
