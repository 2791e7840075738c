//! What each command does.

use serde_json::Value as Json;
use ue_nas::*;

use super::object::Object;
use super::{CommandError, Driver, Members, status};
use crate::bench::{BenchError, BroadcastPlmns, DOMAINS, MOST_CELLS, RecordState, Site};
use crate::settings::{self, Card, CellKind, Octets, Settings, UserRequest, Value};
use crate::text::LONGEST_TIME;

type Outcome = Result<Members, CommandError>;

pub const COMMANDS: &[(&str, Command)] = &[
    ("config", config),
    ("usim", usim),
    ("usim_slot", usim_slot),
    ("usim_refresh", usim_refresh),
    ("usim_steer", usim_steer),
    ("usim_error", usim_error),
    ("cells", cells),
    ("handover", handover),
    ("power", power),
    ("downlink", downlink),
    ("integrity", integrity),
    ("bearers", bearers),
    ("positioning", positioning),
    ("keys_expired", keys_expired),
    ("release", release),
    ("suspend_connection", suspend_connection),
    ("page", page),
    ("llc", llc),
    ("reestablish", reestablish),
    ("user", user),
    ("advance", advance),
    ("status", |driver, fields| fields.finish().map(|()| status::of(&driver.bench))),
    ("trace", trace),
];

/// Returns what it adds to the closing line. After an error its changes are thrown away.
type Command = fn(&mut Driver, Object) -> Outcome;

fn done(outcome: Result<(), BenchError>) -> Outcome {
    outcome?;
    Ok(vec![])
}

fn reestablish(driver: &mut Driver, mut fields: Object) -> Outcome {
    let identity = fields.optional("cell_identity")?.unwrap_or(0);
    fields.finish()?;
    done(driver.bench.reestablish(identity))
}

fn config(driver: &mut Driver, mut fields: Object) -> Outcome {
    let mut config = settings::default_config();
    config.rats = Rats::BUILT;
    let seed = fields.optional::<u64>("seed")?.unwrap_or(0);
    config.seed = (seed ^ seed >> 32) as u32;
    fields.assign(&mut config)?;
    if config.rats.intersection(Rats::BUILT) != config.rats {
        return Err(CommandError::NotBuilt.in_field("rats"));
    }
    if let Some(feature) = config.unsupported() {
        return Err(CommandError::Lacks(feature));
    }
    done(driver.bench.configure(&config))
}

fn usim(driver: &mut Driver, mut fields: Object) -> Outcome {
    if let Some(name) = ["imsi", "k", "opc"].into_iter().find(|name| !fields.has(name)) {
        return Err(fields.missing(name));
    }
    let mut card = Card::default();
    if let Some(class) = fields.optional::<u8>("access_class")? {
        card.set("access-classes", &class.to_string())?;
    }
    fields.assign(&mut card)?;
    driver.has_card = true;
    done(driver.bench.replace_card(card, true))
}

fn usim_slot(driver: &mut Driver, mut fields: Object) -> Outcome {
    let is_in = fields.required("inserted")?;
    fields.finish()?;
    if is_in && !driver.has_card {
        return Err(CommandError::NoUsim);
    }
    done(driver.bench.set_card_in(is_in))
}

fn usim_refresh(driver: &mut Driver, fields: Object) -> Outcome {
    let mut card = driver.bench.card().clone();
    fields.assign(&mut card)?;
    done(driver.bench.refresh_card(card))
}

fn usim_steer(driver: &mut Driver, mut fields: Object) -> Outcome {
    let plmns: Vec<PreferredPlmn> = fields.required("plmns")?;
    fields.finish()?;
    done(driver.bench.steer(&plmns))
}

fn usim_error(driver: &mut Driver, mut fields: Object) -> Outcome {
    let count = fields.optional("count")?.unwrap_or(1);
    fields.finish()?;
    done(driver.bench.fail_challenges(count))
}

fn cells(driver: &mut Driver, mut fields: Object) -> Outcome {
    let Json::Array(list) = fields.json("cells").ok_or_else(|| fields.missing("cells"))? else {
        return Err(CommandError::WrongType("a list").in_field("cells"));
    };
    fields.finish()?;
    if list.len() > MOST_CELLS {
        return Err(CommandError::TooManyCells);
    }
    let mut sites: Vec<Site> = vec![];
    for (index, json) in list.into_iter().enumerate() {
        let site = site(json).map_err(|problem| problem.in_field(&format!("cells[{index}]")))?;
        if sites.iter().any(|other| other.name == site.name) {
            return Err(CommandError::RepeatedCell(site.name));
        }
        sites.push(site);
    }
    driver.bench.radio.replace(sites);
    done(driver.bench.cells_changed())
}

/// A cell's name here is its `id` as JSON, so that events can give a number back as a number.
fn cell_name(fields: &mut Object, field: &'static str) -> Result<Option<String>, CommandError> {
    match fields.json(field) {
        None => Ok(None),
        Some(id @ (Json::String(_) | Json::Number(_))) => Ok(Some(id.to_string())),
        Some(_) => Err(CommandError::WrongType("a string or a number").in_field(field)),
    }
}

fn site(json: Json) -> Result<Site, CommandError> {
    let mut fields = Object::new(json, "a cell")?;
    let name = cell_name(&mut fields, "id")?.ok_or_else(|| fields.missing("id"))?;
    let (kind, plmn) = (fields.required::<CellKind>("rat")?, fields.required("plmn")?);
    let area_code = fields.required(if kind.is_lte() { "tac" } else { "lac" })?;
    let mut cell = kind.cell(plmn, area_code);
    cell.t3212 = Duration::from_secs(fields.optional("t3212_s")?.unwrap_or(0));
    let barred = fields.optional::<AccessClasses>("barred_classes")?.unwrap_or_default();
    let other_plmns = fields.optional::<Vec<String>>("other_plmns")?.unwrap_or_default();
    let mut site = Site::new(name, cell, true);
    if !other_plmns.is_empty() {
        let plmns = BroadcastPlmns::read(&format!("{plmn},{}", other_plmns.join(",")));
        site.set_plmns(plmns.map_err(|problem| problem.in_setting("other_plmns"))?);
    }
    fields.assign(&mut site)?;
    for classes in [&mut site.cell.barred_cs, &mut site.cell.barred_ps] {
        *classes = AccessClasses::from_bits(classes.bits() | barred.bits());
    }
    Ok(site)
}

fn named_site(
    driver: &Driver,
    fields: &mut Object,
    field: &'static str,
) -> Result<Option<Site>, CommandError> {
    let Some(name) = cell_name(fields, field)? else { return Ok(None) };
    let site = driver.bench.radio.site(&name).filter(|site| site.is_on).cloned();
    site.map(Some).ok_or(CommandError::NoSuchCell(name))
}

fn handover(driver: &mut Driver, mut fields: Object) -> Outcome {
    let mut site =
        named_site(driver, &mut fields, "cell")?.ok_or_else(|| fields.missing("cell"))?;
    let cell = &mut site.cell;
    if cell.rat == Rat::Eutran {
        cell.area_code = fields.optional("tac")?.unwrap_or(cell.area_code);
    } else {
        cell.area_code = fields.optional("lac")?.unwrap_or(cell.area_code);
        cell.rac = fields.optional("rac")?.unwrap_or(cell.rac);
    }
    let loses_uplink = fields.optional("undelivered")?.unwrap_or(false);
    fields.finish()?;
    done(driver.bench.hand_over(&site, loses_uplink))
}

fn power(driver: &mut Driver, mut fields: Object) -> Outcome {
    let is_on = fields.required("on")?;
    fields.finish()?;
    done(if is_on {
        driver.bench.power_on(RecordState::Intact, true)
    } else {
        driver.bench.power_off()
    })
}

fn downlink(driver: &mut Driver, mut fields: Object) -> Outcome {
    let Octets(pdu) = fields.required("hex")?;
    fields.finish()?;
    if !DOMAINS.into_iter().any(|domain| driver.bench.radio.reaches(domain)) {
        return Err(CommandError::NoConnection);
    }
    done(driver.bench.downlink(&pdu))
}

fn integrity(driver: &mut Driver, mut fields: Object) -> Outcome {
    let domain = fields.required("domain")?;
    fields.finish()?;
    done(driver.bench.on_connection(domain, RadioEvent::SecurityStarted(domain)))
}

fn bearers(driver: &mut Driver, fields: Object) -> Outcome {
    fields.finish()?;
    done(driver.bench.on_connection(Domain::Ps, RadioEvent::BearersUp))
}

fn positioning(driver: &mut Driver, mut fields: Object) -> Outcome {
    let is_on = fields.required("on")?;
    fields.finish()?;
    done(driver.bench.on_connection(Domain::Cs, RadioEvent::Positioning(is_on)))
}

fn keys_expired(driver: &mut Driver, mut fields: Object) -> Outcome {
    let domain = fields.required("domain")?;
    fields.finish()?;
    done(driver.bench.radio_event(RadioEvent::KeysExpired(domain)))
}

fn release(driver: &mut Driver, mut fields: Object) -> Outcome {
    let mut release = Release::new(fields.optional("cause")?.unwrap_or(ReleaseCause::Normal));
    release.extended_wait = fields.optional("extended_wait_s")?.map(Duration::from_secs);
    let domain = fields.optional("domain")?;
    let target = named_site(driver, &mut fields, "redirect")?;
    let is_unsecured = fields.optional("unsecured")?.unwrap_or(false);
    fields.finish()?;
    match target {
        Some(_) if domain.is_some() => Err(CommandError::RedirectedDomain),
        Some(target) => done(driver.bench.redirect(&target, release, !is_unsecured)),
        None if is_unsecured => Err(CommandError::Missing("redirect")),
        None => done(driver.bench.release(domain, release)),
    }
}

fn suspend_connection(driver: &mut Driver, mut fields: Object) -> Outcome {
    let falls_back = fields.optional("fall_back")?.unwrap_or(false);
    fields.finish()?;
    driver.bench.falls_back = falls_back;
    done(driver.bench.suspend_connection(Release::new(ReleaseCause::Normal)))
}

fn page(driver: &mut Driver, mut fields: Object) -> Outcome {
    let domain = fields.required("domain")?;
    let identities = (fields.optional("imsi")?, fields.optional("tmsi")?);
    let (site, cause) = (named_site(driver, &mut fields, "cell")?, fields.optional("cause")?);
    fields.finish()?;
    let identity = match identities {
        (Some(imsi), None) => PagingIdentity::Imsi(imsi),
        (None, Some(tmsi)) => PagingIdentity::Tmsi(tmsi),
        _ => return Err(CommandError::PagingIdentity),
    };
    let mut paging = Paging::new(domain, identity);
    paging.cause = cause;
    done(driver.bench.page(paging, site.as_ref().map(|site| site.name.as_str())))
}

fn llc(driver: &mut Driver, mut fields: Object) -> Outcome {
    let report = fields.required("report")?;
    fields.finish()?;
    done(driver.bench.llc(report))
}

fn user(driver: &mut Driver, mut fields: Object) -> Outcome {
    let name = fields.required::<String>("request")?;
    let mut request = UserRequest::named(&name).map_err(|_| CommandError::NoSuchRequest(name))?;
    let given = fields.assign(&mut request)?;
    request.validate(&given)?;
    done(driver.bench.request(&request))
}

fn trace(driver: &mut Driver, mut fields: Object) -> Outcome {
    let clears = fields.optional("clear")?.unwrap_or(false);
    fields.finish()?;
    let entries = driver.trace.to_json();
    if clears {
        driver.trace.clear();
    }
    Ok(vec![("trace", entries)])
}

fn advance(driver: &mut Driver, mut fields: Object) -> Outcome {
    let length = Duration::from_millis(fields.required("ms")?);
    let until_uplink = fields.optional("until_uplink")?.unwrap_or(false);
    fields.finish()?;
    if length > LONGEST_TIME {
        return Err(CommandError::TimeTooLong.in_field("ms"));
    }
    let end = driver.bench.now() + length;
    while driver.bench.tick(end)? {
        if driver.collect() && until_uplink {
            break;
        }
    }
    Ok(vec![])
}
