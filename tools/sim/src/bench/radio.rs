//! The radio layer: cells, cell selection and connections.

use std::cmp::Reverse;

use ue_nas::{Cell, Domain, RadioEvent, Rat, Rats};
use ue_nas::{Duration, Instant};
use ue_nas::{Selection, Suitability};

use super::Site;

/// How long a cell whose network failed authentication is avoided.
const BARRING_TIME: Duration = Duration::from_secs(300);

pub const MOST_CELLS: usize = 1000;

pub const DOMAINS: [Domain; 2] = [Domain::Ps, Domain::Cs];

/// The cell that a release has sent the UE to.
#[derive(Clone, Copy, Debug)]
struct Redirection {
    id: u32,
    rat: Rat,
    /// Whether the UE has selected a cell since.
    is_followed: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Radio {
    sites: Vec<Site>,
    last_id: u32,
    barred: Vec<(u32, Instant)>,
    /// Whether the UE has said how to select cells.
    is_selecting: bool,
    /// The cell as the UE was last told of it.
    camped: Option<Cell>,
    /// That cell or the one before it, even if the UE has been switched off since.
    last_cell: Option<Cell>,
    redirection: Option<Redirection>,
    /// The area code and RAC that the network announced for this connection.
    announced_area: Option<(u16, u8)>,
    connected: [bool; 2],
    owes_answer: bool,
    pub is_saving_power: bool,
    /// The technology of the connection that is suspended.
    pub suspended_on: Option<Rats>,
}

impl Radio {
    pub fn site(&self, name: &str) -> Option<&Site> {
        self.sites.iter().find(|site| site.name == name)
    }

    /// Adds a cell, or replaces the one with its name.
    pub fn put(&mut self, mut site: Site) {
        let level = |site: &Site| site.is_on.then_some(site.cell.level);
        if self.site(&site.name).and_then(level) != level(&site) {
            self.redirection.take_if(|redirection| redirection.is_followed);
        }
        if let Some(known) = self.sites.iter_mut().find(|known| known.name == site.name) {
            site.cell.id = known.cell.id;
            *known = site;
        } else {
            self.last_id = self.last_id.wrapping_add(1);
            site.cell.id = self.last_id;
            self.sites.push(site);
        }
    }

    /// Makes these the only cells. A barred one is remembered, in case it comes back.
    pub fn replace(&mut self, sites: Vec<Site>) {
        self.sites.iter_mut().for_each(|site| site.is_on = false);
        sites.into_iter().for_each(|site| self.put(site));
        self.sites
            .retain(|site| site.is_on || self.barred.iter().any(|(id, _)| *id == site.cell.id));
    }

    pub fn rename(&mut self, new_name: impl Fn(&str) -> String) {
        self.sites.iter_mut().for_each(|site| site.name = new_name(&site.name));
    }

    /// Each cell that can be seen, once for each of its PLMNs.
    pub fn visible(&self) -> impl Iterator<Item = Cell> {
        self.visible_sites().flat_map(Site::views)
    }

    fn visible_sites(&self) -> impl Iterator<Item = &Site> {
        let is_barred = |site: &Site| self.barred.iter().any(|(id, _)| *id == site.cell.id);
        self.sites.iter().filter(move |site| site.is_on && !is_barred(site))
    }

    pub fn camped(&self) -> Option<&Cell> {
        self.camped.as_ref()
    }

    pub fn last_cell(&self) -> Option<&Cell> {
        self.last_cell.as_ref()
    }

    pub fn camped_site(&self) -> Option<&Site> {
        let id = self.camped?.id;
        self.sites.iter().find(|site| site.cell.id == id)
    }

    pub fn cell_name(&self) -> Option<&str> {
        Some(&self.camped_site()?.name)
    }

    pub fn is_connected(&self, domain: Domain) -> bool {
        self.connected[domain as usize]
    }

    pub fn has_connection(&self) -> bool {
        self.connected.contains(&true)
    }

    /// Whether a message of this domain can reach the UE.
    pub fn reaches(&self, domain: Domain) -> bool {
        let on_geran = self.camped.is_some_and(|cell| cell.rat == Rat::Geran);
        self.is_connected(domain) || on_geran && domain == Domain::Ps
    }

    pub fn set_connected(&mut self, domain: Domain, is_connected: bool) {
        self.connected[domain as usize] = is_connected;
        if !self.has_connection() {
            self.announced_area = None;
        }
    }

    /// Whether the UE still goes by an area that was announced for a connection now ended.
    pub fn has_stale_area(&self) -> bool {
        let area = |cell: Cell| (cell.area_code, cell.rac);
        self.serving().is_some_and(|cell| Some(area(cell)) != self.camped.map(area))
    }

    pub fn select(&mut self) {
        (self.is_selecting, self.owes_answer) = (true, true);
    }

    pub fn bar_cell(&mut self, now: Instant) {
        self.barred.extend(self.camped.map(|cell| (cell.id, now + BARRING_TIME)));
    }

    pub fn next_deadline(&self) -> Option<Instant> {
        self.barred.iter().map(|(_, until)| *until).min()
    }

    /// Whether any barring has ended by `now`.
    pub fn lift_barring(&mut self, now: Instant) -> bool {
        self.barred.extract_if(.., |(_, until)| *until <= now).count() > 0
    }

    pub fn switch_off(&mut self) {
        *self = Self {
            sites: std::mem::take(&mut self.sites),
            last_id: self.last_id,
            last_cell: self.last_cell,
            ..Self::default()
        };
    }

    /// Makes `cell` the idle UE's first choice, and its technology the second, until a level changes.
    pub fn redirect(&mut self, cell: &Cell) {
        self.redirection = Some(Redirection { id: cell.id, rat: cell.rat, is_followed: false });
    }

    /// Moves the connection to `site`, whose area may differ from the one it broadcasts. The UE
    /// keeps its PLMN if the cell has it.
    pub fn hand_over(&mut self, site: &Site) -> RadioEvent {
        let mut cell = site.view(self.camped.map(|cell| cell.plmn));
        if self.site(&site.name).is_some_and(|own| own.cell.area_code != site.cell.area_code) {
            cell.area_code = site.cell.area_code;
        }
        self.announced_area = self.has_connection().then_some((cell.area_code, cell.rac));
        self.redirection = None;
        cell.suitable = true;
        self.camp(Some(cell))
    }

    /// The failure of the connection, if its cell is gone.
    pub fn lose_cell(&mut self) -> Option<RadioEvent> {
        (self.has_connection() && self.serving().is_none()).then(|| {
            DOMAINS.into_iter().for_each(|domain| self.set_connected(domain, false));
            self.camp(None)
        })
    }

    /// What the UE has yet to be told about its cell.
    pub fn reselect(&mut self, selection: &Selection<'_>) -> Option<RadioEvent> {
        if let Some(loss) = self.lose_cell() {
            return Some(loss);
        }
        let cell = if self.has_connection() { self.serving() } else { self.best(selection) };
        if let Some(redirection) = &mut self.redirection {
            redirection.is_followed = true;
        }
        let broadcast = |cell: Option<Cell>| {
            cell.map(|mut cell| {
                cell.level = 0;
                cell
            })
        };
        let is_news =
            std::mem::take(&mut self.owes_answer) || broadcast(cell) != broadcast(self.camped);
        is_news.then(|| self.camp(cell))
    }

    fn camp(&mut self, cell: Option<Cell>) -> RadioEvent {
        self.camped = cell;
        self.last_cell = cell.or(self.last_cell);
        cell.map_or(RadioEvent::NoCell, RadioEvent::Camped)
    }

    /// The connection's cell as it is now.
    fn serving(&self) -> Option<Cell> {
        let camped = self.camped?;
        let is_it = |site: &&Site| (site.cell.id, site.cell.rat) == (camped.id, camped.rat);
        let mut cell = self.visible_sites().find(is_it)?.view(Some(camped.plmn));
        cell.suitable = camped.suitable;
        (cell.area_code, cell.rac) = self.announced_area.unwrap_or((cell.area_code, cell.rac));
        Some(cell)
    }

    /// The strongest suitable cell, or else the strongest acceptable one, unless the UE was
    /// redirected. A tie goes to the current cell, then to the first. Of one cell's PLMNs, the
    /// selected one comes first.
    fn best(&self, selection: &Selection<'_>) -> Option<Cell> {
        let usable = self.visible().filter(|_| self.is_selecting).filter_map(|mut cell| {
            let rating = selection.suitability(&cell);
            cell.suitable = rating == Suitability::Suitable;
            (rating != Suitability::Unusable).then_some(cell)
        });
        let current = self.camped.map(|cell| cell.id);
        usable.min_by_key(|cell| {
            let redirected = self.redirection.map(|to| (cell.id == to.id, cell.rat == to.rat));
            let place = (cell.level, Some(cell.id) == current, Reverse(cell.id));
            Reverse((cell.suitable, redirected, place, Some(cell.plmn) == selection.plmn()))
        })
    }
}
