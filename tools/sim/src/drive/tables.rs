//! The settings that commands take from the tables of [`settings`], for a binding to check its
//! own types against.

use serde_json::{Map, Value as Json, json};
use ue_nas::Cell;
use ue_nas::identity::Tai;

use super::snake_case;
use crate::bench::Site;
use crate::names;
use crate::settings::{self, Card, Settings, UserRequest};

/// As JSON: the shape of each setting of `config`, `usim`, a `cell`, and each of the `requests`.
pub fn setting_tables() -> String {
    let requests: Map<_, _> = UserRequest::names()
        .filter_map(|name| Some((snake_case(name), shapes(&mut UserRequest::named(name).ok()?))))
        .collect();
    let cell = Cell::eutran(Tai::new(names::HOME, 1));
    let tables = json!({
        "config": shapes(&mut settings::default_config()),
        "usim": shapes(&mut Card::default()),
        "cell": shapes(&mut Site::new(String::new(), cell, true)),
        "requests": requests,
    });
    tables.to_string()
}

fn shapes(settings: &mut dyn Settings) -> Json {
    let slots = settings.slots().into_iter();
    slots.map(|(name, slot)| (snake_case(name), format!("{:?}", slot.shape()))).collect()
}
