//! The identities and cells that the conformance cases call by name.

use ue_nas::identity::{Guti, Lai, Plmn, Rai, Tai, Tmsi};
use ue_nas::{Cell, Nmo};

pub const HOME: Plmn = Plmn::new(1, 1, 2);
pub const IMSI: &str = "001010123456789";
pub const IMEISV: &str = "3534900698733101";

/// One of each kind, for suggestions.
pub const EXAMPLES: [&str; 9] = [
    "GUTI-1",
    "TAI-1",
    "RAI-1",
    "LAI-1",
    "P-TMSI-1",
    "TMSI-1",
    "SIGNATURE-1",
    "IMSI-1",
    "IMEISV-1",
];

const VISITED: Plmn = Plmn::new(2, 101, 3);

/// Each TAI's number, and the E-UTRAN cells in it.
const TRACKING_AREAS: [(u16, Tai, &str); 10] = [
    (1, Tai::new(HOME, 1), "AM"),
    (2, Tai::new(HOME, 2), "B"),
    (3, Tai::new(HOME, 3), "C"),
    (4, Tai::new(HOME, 4), "D"),
    (7, Tai::new(Plmn::new(1, 2, 2), 1), "G"),
    (8, Tai::new(Plmn::new(1, 2, 2), 2), "H"),
    (9, Tai::new(VISITED, 1), "IK"),
    (10, Tai::new(Plmn::new(3, 101, 3), 1), "J"),
    (11, Tai::new(VISITED, 2), "L"),
    (12, Tai::new(VISITED, 3), "E"),
];

/// Each RAI's number, then its MCC, MNC, LAC and RAC.
const ROUTING_AREAS: [(u16, (u16, u16, u16, u8)); 9] = [
    (1, (1, 1, 1, 1)),
    (2, (2, 1, 1, 1)),
    (3, (1, 1, 2, 1)),
    (4, (1, 1, 1, 2)),
    (5, (1, 1, 1, 3)),
    (6, (2, 1, 2, 1)),
    (8, (1, 2, 1, 1)),
    (10, (1, 2, 1, 2)),
    (11, (1, 3, 1, 1)),
];

fn tai(number: u16) -> Option<Tai> {
    TRACKING_AREAS.iter().find(|area| area.0 == number).map(|area| area.1)
}

fn rai(number: u16) -> Option<Rai> {
    let (_, (mcc, mnc, lac, rac)) = *ROUTING_AREAS.iter().find(|area| area.0 == number)?;
    Some(Rai::new(Lai::new(Plmn::new(mcc, mnc, 2), lac), rac))
}

/// GUTI-n for TAI-n. Elsewhere the tracking area code stands for n.
pub fn guti_in(tai: Tai) -> Guti {
    let number = TRACKING_AREAS.iter().find(|area| area.1 == tai).map_or(tai.tac(), |area| area.0);
    Guti::new(tai.plmn(), 0x8000 | number, 1, Tmsi::new(number.into()))
}

/// What a name such as `guti-1` stands for: its type as a mobile identity, and its text.
pub fn lookup(name: &str) -> Option<(&'static str, String)> {
    let (kind, number) = name.rsplit_once('-')?;
    let number: u16 = number.parse().ok()?;
    Some(match kind {
        "guti" => ("guti", guti_in(tai(number)?).to_string()),
        "tai" => ("", tai(number)?.to_string()),
        "rai" => ("", rai(number)?.to_string()),
        "lai" => ("", rai(number)?.lai().to_string()),
        "p-tmsi" => ("tmsi", format!("c000{number:04x}")),
        "tmsi" | "m-tmsi" => ("tmsi", format!("{number:08x}")),
        "signature" => ("", format!("{number:06x}")),
        "imsi" if number == 1 => ("imsi", IMSI.into()),
        "imsi" if number == 2 => ("imsi", "001019876543210".into()),
        "imeisv" if number == 1 => ("imeisv", IMEISV.into()),
        _ => return None,
    })
}

/// `text` with each name in its list replaced.
pub fn expanded(text: &str) -> String {
    let item = |item| lookup(item).map_or_else(|| String::from(item), |(_, value)| value);
    text.split(',').map(item).collect::<Vec<_>>().join(",")
}

/// The cells that a scenario may use without declaring them.
pub fn cells() -> impl Iterator<Item = (String, Cell)> {
    let eutran = TRACKING_AREAS.iter().flat_map(|(_, tai, names)| {
        names.chars().map(|name| (name.to_string(), Cell::eutran(*tai)))
    });
    let area = Rai::new(Lai::new(VISITED, 1), 1);
    eutran.chain([("9", Cell::utran(area)), ("24", Cell::geran(area))].map(|(name, mut cell)| {
        cell.nmo = Nmo::I;
        (name.to_string(), cell)
    }))
}
