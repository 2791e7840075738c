//! The cells of a scenario: `cell`, `cells` and the settings they take.

use std::collections::HashSet;

use ue_nas::AccessClasses;
use ue_nas::identity::{Lai, Rai, Tai};

use super::arguments::Arguments;
use super::source::{Mistake, Token};
use super::step::CellChange;
use crate::bench::{MOST_CELLS, Site};
use crate::error::ValueError;
use crate::settings::{CellKind, Settings, Value};
use crate::{names, text};

/// The cell types of the conformance cases, and their levels in dBm.
const LEVELS: [(&str, Option<i16>); 4] =
    [("serving", Some(-85)), ("suitable", Some(-91)), ("non-suitable", None), ("off", None)];

/// The names that stand for several settings or for `area-code`.
const SHORTHANDS: [&str; 7] = ["plmns", "tac", "lac", "tai", "lai", "rai", "barred"];

/// Applies one setting of a `cell` line.
pub fn set(site: &mut Site, name: &str, text: &str) -> Result<(), ValueError> {
    let cell = &mut site.cell;
    match name {
        "plmns" => site.set_plmns(Value::read(text)?),
        "tac" | "lac" => cell.area_code = Value::read(text)?,
        "tai" => {
            (cell.plmn, cell.area_code) = Tai::read(text).map(|tai| (tai.plmn(), tai.tac()))?
        }
        "lai" => {
            (cell.plmn, cell.area_code) = Lai::read(text).map(|lai| (lai.plmn(), lai.lac()))?
        }
        "rai" => {
            let rai = Rai::read(text)?;
            (cell.plmn, cell.area_code, cell.rac) = (rai.plmn(), rai.lac(), rai.rac());
        }
        "barred" => {
            (cell.barred_cs, cell.barred_ps) = AccessClasses::read(text).map(|all| (all, all))?
        }
        "level" => {
            let is_number = text.starts_with(|first: char| first == '-' || first.is_ascii_digit());
            let level = if is_number {
                Some(i16::read(text)?)
            } else {
                text::choose("cell type", text, &LEVELS)?
            };
            (site.is_on, cell.level) = (level.is_some(), level.unwrap_or(cell.level));
        }
        _ => site.set(name, text)?,
    }
    Ok(())
}

/// The cells declared so far, and those that need no declaring.
#[derive(Clone, Debug)]
pub struct Cells {
    sites: Vec<Site>,
    declared: HashSet<String>,
}

impl Default for Cells {
    fn default() -> Self {
        let sites = names::cells().map(|(name, cell)| Site::new(name, cell, false));
        Self { sites: sites.collect(), declared: HashSet::new() }
    }
}

impl Cells {
    pub fn find(&self, name: &str) -> Result<&Site, ValueError> {
        let name = name.to_uppercase();
        let site = self.sites.iter().find(|site| site.name == name);
        site.ok_or_else(|| {
            ValueError::unknown("cell", &name, self.sites.iter().map(|site| &site.name))
        })
    }

    pub fn named(&self, token: &Token) -> Result<&Site, Mistake> {
        token.read(|name| self.find(name))
    }

    /// `NAME [eutran|nb-iot|utran|geran] [TYPE] setting=value...`
    pub fn change(&mut self, arguments: &mut Arguments) -> Result<CellChange, Mistake> {
        let name = arguments.first("the name of a cell")?;
        let kind = arguments.one_of(CellKind::WORDS);
        let mut settings = vec![];
        if let Some((level, _)) = LEVELS.iter().find(|(word, _)| arguments.flag(word)) {
            settings.push(("level".into(), level.to_string()));
        }
        let tokens = arguments.rest();
        if let Some(word) = tokens.iter().find(|token| token.pair().is_none()) {
            let known =
                CellKind::WORDS.iter().map(|(word, _)| *word).chain(LEVELS.map(|(word, _)| word));
            let known = known.chain(["coverage=narrowband", "coverage=enhanced"]);
            return Err(word.mistake(ValueError::unknown("word", &word.written, known)));
        }
        if let Some(kind) = kind {
            self.declare(&name, kind)?;
        }
        let site = self.named(&name)?.clone();
        for token in tokens {
            let (name, value) = token.setting()?;
            let mut trial = site.clone();
            let known = trial.slots().into_iter().map(|(name, _)| name).chain(SHORTHANDS);
            let known: Vec<_> = known.map(|name| (name, ())).collect();
            name.read(|name| text::choose("setting", name, &known))?;
            value.read(|text| set(&mut trial, &name.text(), text))?;
            settings.push((name.text(), value.text()));
        }
        Ok(CellChange { site, is_new: kind.is_some(), settings })
    }

    /// `NAME=TYPE`
    pub fn level(&self, token: &Token) -> Result<CellChange, Mistake> {
        let (name, value) = token.setting()?;
        let site = self.named(&name)?.clone();
        value.read(|text| set(&mut site.clone(), "level", text))?;
        Ok(CellChange { site, is_new: false, settings: vec![("level".into(), value.text())] })
    }

    fn declare(&mut self, token: &Token, kind: CellKind) -> Result<(), Mistake> {
        let name = token.text().to_uppercase();
        self.sites.retain(|site| site.name != name);
        self.declared.insert(name.clone());
        if self.declared.len() > MOST_CELLS {
            return Err(
                token.mistake(format!("there are more cells than the limit of {MOST_CELLS}"))
            );
        }
        self.sites.push(Site::new(name, kind.cell(names::HOME, 1), false));
        Ok(())
    }
}
