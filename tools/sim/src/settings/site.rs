//! How the settings that a site has beside its cell read from text.

use ue_nas::AccessClasses;
use ue_nas::identity::{Lai, Plmn};

use super::{Settings, Shape, Slots, Value};
use crate::bench::{BroadcastPlmn, BroadcastPlmns, EabCategory, EabClasses, MOST_PLMNS, Site};
use crate::error::ValueError;
use crate::{names, text};

/// All but `plmns`, which goes to [`Site::set_plmns`].
impl Settings for Site {
    fn slots(&mut self) -> Slots<'_> {
        let mut slots = self.cell.slots();
        slots.push(("eab", &mut self.eab.classes));
        slots.push(("eab-category", &mut self.eab.category));
        slots.push(("barred-data", &mut self.barred_data));
        slots
    }
}

impl Value for EabClasses {
    const SHAPE: Shape = Shape::List;

    fn read(text: &str) -> Result<Self, ValueError> {
        let classes = AccessClasses::read(text)?;
        if classes.bits() >> 10 != 0 {
            return Err(ValueError::Rule("EAB bars only access classes 0 to 9"));
        }
        Ok(Self(classes))
    }
}

impl Value for EabCategory {
    fn read(text: &str) -> Result<Self, ValueError> {
        text::choose("EAB category", text, &[("a", Self::A), ("b", Self::B), ("c", Self::C)])
    }
}

/// `001-01`, or with an area code of its own `001-01:7`.
impl Value for BroadcastPlmn {
    fn read(text: &str) -> Result<Self, ValueError> {
        if !names::expanded(text).contains(':') {
            return Ok(Self { plmn: Plmn::read(text)?, area_code: None });
        }
        let area = Lai::read(text)?;
        Ok(Self { plmn: area.plmn(), area_code: Some(area.lac()) })
    }
}

impl Value for BroadcastPlmns {
    const SHAPE: Shape = Shape::List;

    fn read(text: &str) -> Result<Self, ValueError> {
        let all = Vec::<BroadcastPlmn>::read(text)?;
        if all.is_empty() || all.len() > MOST_PLMNS {
            return Err(ValueError::is_not(text, format!("a list of 1 to {MOST_PLMNS} PLMNs")));
        }
        for (index, entry) in all.iter().enumerate() {
            if all[..index].iter().any(|earlier| earlier.plmn == entry.plmn) {
                return Err(ValueError::Rule("a cell broadcasts each PLMN once"));
            }
        }
        Ok(Self { first: all[0], others: all[1..].to_vec() })
    }
}
