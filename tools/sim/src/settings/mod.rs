//! What scenarios and `drive` can set by name. A new setting is one line in a table here.

mod card;
mod card_files;
mod device;
mod requests;
mod site;
mod technology;
mod value;

pub use card::Card;
pub use card_files::{FileSetting, Pin, file_name};
pub use requests::UserRequest;
pub use technology::CellKind;
use ue_nas::{Cell, Config, PowerSaving, Profile};
pub use value::{Octets, Shape, Slot, Value};

use crate::error::ValueError;
use crate::{names, text};

/// Each setting's name, and where its value goes.
pub type Slots<'a> = Vec<(&'static str, &'a mut dyn Slot)>;

pub trait Settings {
    fn slots(&mut self) -> Slots<'_>;

    fn slot(&mut self, name: &str) -> Result<&mut dyn Slot, ValueError> {
        let mut slots = self.slots();
        let wanted = text::folded(name);
        match slots.iter().position(|(known, _)| *known == wanted) {
            Some(index) => Ok(slots.swap_remove(index).1),
            None => Err(ValueError::unknown("setting", name, slots.iter().map(|(known, _)| known))),
        }
    }

    fn set(&mut self, name: &str, text: &str) -> Result<(), ValueError> {
        self.slot(name)?.set(text).map_err(|problem| problem.in_setting(name))
    }
}

/// The device of every scenario and of `drive`, before their own settings.
pub fn default_config() -> Config {
    let mut config = Config::new();
    config.storage = true;
    config.imeisv = names::IMEISV.parse().unwrap_or(config.imeisv);
    config
}

impl Settings for Config {
    fn slots(&mut self) -> Slots<'_> {
        let mut slots: Slots<'_> = vec![
            ("rats", &mut self.rats),
            ("mode", &mut self.mode),
            ("imeisv", &mut self.imeisv),
            ("seed", &mut self.seed),
            ("auto-attach", &mut self.auto_attach),
            ("sms-only", &mut self.sms_only),
            ("radio-access-capability", &mut self.radio_access_capability),
            #[cfg(feature = "gsm-umts")]
            (
                "radio-access-capability-without-eutra",
                &mut self.radio_access_capability_without_eutra,
            ),
            ("voice-centric", &mut self.voice_centric),
            ("positioning", &mut self.positioning),
            ("storage", &mut self.storage),
            ("category-m1", &mut self.category_m1),
            ("control-plane-ciot", &mut self.control_plane_ciot),
            ("user-plane-ciot", &mut self.user_plane_ciot),
            ("s1-u-data", &mut self.s1_u_data),
            ("service-gap-control", &mut self.service_gap_control),
            ("attaches-per-hour", &mut self.attaches_per_hour),
            ("attach-without-pdn", &mut self.attach_without_pdn),
            ("extended-options", &mut self.extended_options),
            ("nb-iot-plain-options", &mut self.nb_iot_plain_options),
            ("data-off", &mut self.data_off),
        ];
        slots.extend(self.capabilities.slots());
        slots.extend(self.power_saving.slots());
        slots.extend(self.attach_profile.slots());
        slots
    }
}

impl Settings for PowerSaving {
    fn slots(&mut self) -> Slots<'_> {
        vec![
            ("active-time", &mut self.active_time),
            ("periodic-update", &mut self.periodic_update),
            ("extended-drx", &mut self.extended_drx),
            ("nb-iot-extended-drx", &mut self.nb_iot_extended_drx),
        ]
    }
}

impl Settings for Profile {
    fn slots(&mut self) -> Slots<'_> {
        vec![
            ("apn", &mut self.apn),
            ("pdn-type", &mut self.pdn_type),
            ("login", &mut self.login),
            ("emergency", &mut self.emergency),
            ("normal-priority", &mut self.normal_priority),
            ("dhcp", &mut self.dhcp),
            ("p-cscf", &mut self.p_cscf),
            ("rate-control", &mut self.rate_control),
            ("handover", &mut self.handover),
            ("reliable-data", &mut self.reliable_data),
        ]
    }
}

impl Settings for Cell {
    fn slots(&mut self) -> Slots<'_> {
        vec![
            ("plmn", &mut self.plmn),
            ("area-code", &mut self.area_code),
            ("rac", &mut self.rac),
            ("level", &mut self.level),
            ("high-quality", &mut self.high_quality),
            ("nmo", &mut self.nmo),
            ("nmo-i", &mut self.nmo_i),
            ("att", &mut self.att),
            ("msc-r98", &mut self.msc_r98),
            ("t3212", &mut self.t3212),
            ("csg", &mut self.csg),
            ("barred-cs", &mut self.barred_cs),
            ("barred-ps", &mut self.barred_ps),
            ("coverage", &mut self.coverage),
            ("shared", &mut self.shared),
            ("ims-emergency", &mut self.ims_emergency),
            ("control-plane-ciot", &mut self.control_plane_ciot),
            ("user-plane-ciot", &mut self.user_plane_ciot),
            ("attach-without-pdn", &mut self.attach_without_pdn),
        ]
    }
}
