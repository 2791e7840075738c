//! What can be read from a UE between steps.

use core::ffi::c_char;

use crate::clock::deadline;
use crate::config::PowerSaving;
use crate::identity::{Area, Csg, Plmn};
use crate::memory::{Text, blank, padded, write, write_list};
use crate::numbers::*;
use crate::radio::Cell;
use crate::reader::Reader;
use crate::ue::Ue;
use crate::usim::{CsLocation, EpsLocation, GprsLocation};
use crate::{code, nas};

/// Why a request was refused, or why there is no service.
#[repr(C)]
pub struct Reason {
    pub tag: ReasonTag,
    pub timer: Timer,
    pub cause: u8,
    pub reserved: [u32; 1],
}

impl Reason {
    /// Fills in a struct of zeros.
    pub fn set(&mut self, reason: &nas::Reason) {
        self.tag = ReasonTag::of(reason);
        match reason {
            nas::Reason::BackOff(timer) => self.timer = Timer::of(timer),
            nas::Reason::Rejected(cause) => self.cause = cause.value(),
            nas::Reason::SessionRejected(cause) => self.cause = cause.value(),
            _ => {}
        }
    }
}

/// The service in one system.
#[repr(C)]
pub struct Status {
    /// When the UE tries again by itself, or `UE_NAS_NEVER`.
    pub next_try: u64,
    /// `UE_NAS_REASON_NONE` if there is normal service.
    pub reason: Reason,
    pub stat: Stat,
    pub has_cause: bool,
    /// The last reject cause, until a registration succeeds.
    pub cause: u8,
    /// LTE: the ESM cause for which the last attach failed, or for which the next is held back.
    /// Zero if there is none.
    pub session_cause: u8,
    pub reserved: [u32; 5],
}

/// Whether the UE has service in one system; if not, why, and when it tries next.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_status(
    ue: *const Ue,
    system: System,
    status: *mut Status,
) -> Error {
    code(|| {
        let from = Ue::get(ue)?.status(system.get()?);
        let c = blank(status)?;
        c.next_try = deadline(from.next_try);
        if let Some(reason) = &from.reason {
            c.reason.set(reason);
        }
        c.stat = Stat(from.stat as u8);
        if let Some(cause) = from.cause {
            c.has_cause = true;
            c.cause = cause.value();
        }
        c.session_cause = from.session_cause.map_or(0, |cause| cause.value());
        Ok(())
    })
}

/// What keeps a procedure from starting, or from ending.
#[derive(Default)]
#[repr(C)]
pub struct Obstacle {
    pub tag: ObstacleTag,
    pub timer: Timer,
    pub cause: u8,
    pub reserved: [u32; 1],
}

impl Obstacle {
    fn of(obstacle: nas::Obstacle) -> Self {
        let mut c = Self { tag: ObstacleTag::of(&obstacle), ..Self::default() };
        match obstacle {
            nas::Obstacle::Timer(timer) => c.timer = Timer::of(&timer),
            nas::Obstacle::Rejected(cause) => c.cause = cause.value(),
            _ => {}
        }
        c
    }
}

/// A procedure that the UE owes the network, and why it is not over.
#[repr(C)]
pub struct Wait {
    /// When time alone ends the obstacle, or `UE_NAS_NEVER`.
    pub end: u64,
    /// The clause that calls for the procedure, such as `24.301 5.5.3.2.2`. Clauses are empty without
    /// the `trace` feature.
    pub trigger: Text,
    /// The clause that makes the UE wait.
    pub clause: Text,
    /// The first thing in its way. Another may follow it.
    pub obstacle: Obstacle,
    /// `UE_NAS_PROCEDURE_NONE` if the UE owes nothing.
    pub procedure: Procedure,
    pub reserved: [u32; 5],
}

/// The procedure that one system has under way or holds back, what it waits for, and by which clause.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_waiting_for(
    ue: *const Ue,
    system: System,
    wait: *mut Wait,
) -> Error {
    code(|| {
        let from = Ue::get(ue)?.waiting_for(system.get()?);
        let value = Wait {
            end: deadline(from.and_then(|from| from.end)),
            trigger: Text::of(from.map_or("", |from| from.trigger.number())),
            clause: Text::of(from.map_or("", |from| from.clause.number())),
            obstacle: from.map(|from| Obstacle::of(from.obstacle)).unwrap_or_default(),
            procedure: from.map(|from| Procedure::of(&from.procedure)).unwrap_or_default(),
            reserved: [0; _],
        };
        write(wait, value)
    })
}

/// The state of one system's machine, by its name in the specification.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_state_name(
    ue: *const Ue,
    system: System,
    name: *mut Text,
) -> Error {
    code(|| write(name, Text::of(Ue::get(ue)?.state_name(system.get()?))))
}

/// A timer and its deadline.
#[repr(C)]
pub struct RunningTimer {
    pub deadline: u64,
    pub timer: Timer,
}

/// Every running timer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_timers(
    ue: *const Ue,
    timers: *mut RunningTimer,
    capacity: usize,
    count: *mut usize,
) -> Error {
    code(|| {
        let mut running = Ue::get(ue)?
            .timers()
            .map(|(timer, at)| RunningTimer { deadline: at.as_millis(), timer: Timer::of(&timer) });
        write_list(&mut running, timers, capacity, count)
    })
}

/// The length that the network gave a timer of EMM or GMM, such as T3412. `UE_NAS_ERROR_NOT_FOUND` if
/// it gave none, or deactivated the timer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_granted_timer(
    ue: *const Ue,
    timer: Timer,
    length: *mut u64,
) -> Error {
    code(|| {
        let granted = Ue::get(ue)?.granted_timer(timer.get()?);
        write(length, granted.ok_or(Error::NotFound)?.as_millis())
    })
}

/// A timer's name in the specification.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_timer_name(timer: Timer, name: *mut Text) -> Error {
    code(|| write(name, Text::of(timer.get()?.name())))
}

/// The identities and update statuses.
#[repr(C)]
pub struct Registration {
    pub cell: Cell,
    pub has_cell: bool,
    /// Its digits and a NUL. Empty without a USIM.
    pub imsi: [c_char; 16],
    pub eps_location: EpsLocation,
    pub gprs_location: GprsLocation,
    pub cs_location: CsLocation,
    pub is_usim_valid_for_cs: bool,
    pub is_usim_valid_for_ps: bool,
    /// Whether the UE is in power saving mode.
    pub is_asleep: bool,
    /// Whether the radio layer may follow an unsecured redirection from LTE to GERAN.
    pub allows_unsecured_redirection: bool,
    /// What the network has granted.
    pub power_saving: PowerSaving,
    /// TS 24.301 9.9.3.12A.
    pub eps_network_features: [u8; 4],
    /// TS 24.008 10.5.5.23.
    pub gprs_network_features: [u8; 4],
    pub reserved: [u32; 8],
}

/// Reads the identities and update statuses.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_registration(
    ue: *const Ue,
    registration: *mut Registration,
) -> Error {
    code(|| {
        let from = Ue::get(ue)?.registration();
        let digits = from.imsi().into_iter().flat_map(nas::Imsi::digits);
        let c = blank(registration)?;
        if let Some(cell) = from.cell() {
            c.has_cell = true;
            c.cell = Cell::of(cell);
        }
        c.imsi = padded(digits.map(|digit| (b'0' | digit) as c_char));
        c.eps_location.set(&from.eps_location());
        c.gprs_location.set(&from.gprs_location());
        c.cs_location.set(&from.cs_location());
        c.is_usim_valid_for_cs = from.is_usim_valid(nas::Domain::Cs);
        c.is_usim_valid_for_ps = from.is_usim_valid(nas::Domain::Ps);
        c.allows_unsecured_redirection = from.allows_unsecured_redirection();
        c.is_asleep = from.is_asleep();
        c.power_saving = PowerSaving::of(from.power_saving());
        c.eps_network_features = padded(from.eps_network_features().octets().iter().copied());
        #[cfg(feature = "gsm-umts")]
        {
            c.gprs_network_features = padded(from.gprs_network_features().octets().iter().copied());
        }
        Ok(())
    })
}

/// Reads a list of PLMNs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_plmns(
    ue: *const Ue,
    list: PlmnList,
    plmns: *mut Plmn,
    capacity: usize,
    count: *mut usize,
) -> Error {
    code(|| {
        let ue = Ue::get(ue)?;
        let list = match list {
            PlmnList::EquivalentPlmns => ue.registration().equivalent_plmns(),
            PlmnList::ForbiddenPlmns => ue.registration().forbidden_plmns(),
            PlmnList::ForbiddenPlmnsForGprs => ue.registration().forbidden_plmns_for_gprs(),
            PlmnList::SelectionEquivalentPlmns => ue.selection().equivalent_plmns(),
            _ => return Err(Error::BadEnum),
        };
        write_list(&mut list.iter().copied().map(Plmn::of), plmns, capacity, count)
    })
}

/// Reads a list of areas.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_areas(
    ue: *const Ue,
    list: AreaList,
    areas: *mut Area,
    capacity: usize,
    count: *mut usize,
) -> Error {
    code(|| {
        let from = Ue::get(ue)?.registration();
        let (tais, lais): (&[nas::Tai], &[nas::Lai]) = match list {
            AreaList::TaiList => (from.tai_list(), &[]),
            AreaList::ForbiddenTasForRoaming => (from.forbidden_tas_for_roaming(), &[]),
            AreaList::ForbiddenTasForRegionalService => {
                (from.forbidden_tas_for_regional_service(), &[])
            }
            AreaList::ForbiddenLasForRoaming => (&[], from.forbidden_las_for_roaming()),
            AreaList::ForbiddenLasForRegionalService => {
                (&[], from.forbidden_las_for_regional_service())
            }
            _ => return Err(Error::BadEnum),
        };
        let tais = tais.iter().copied().map(Area::of_tai);
        write_list(&mut tais.chain(lais.iter().copied().map(Area::of_lai)), areas, capacity, count)
    })
}

/// Whether the UE may use a closed subscriber group.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_is_member_of(
    ue: *const Ue,
    csg: Csg,
    is_member: *mut bool,
) -> Error {
    code(|| {
        let from = Ue::get(ue)?.registration();
        write(is_member, from.is_member_of(Reader::run(|reader| csg.read(reader))?))
    })
}

/// The rules by which the radio layer selects cells. Once the step has returned,
/// `ue_nas_selection_suitability` applies them all, and their lists can be read.
#[repr(C)]
pub struct Selection {
    /// False if any acceptable cell will do.
    pub has_plmn: bool,
    pub plmn: Plmn,
    /// The technologies to use: `UE_NAS_RATS_` bits.
    pub rats: u8,
    pub has_chosen_csg: bool,
    /// Those of `rats` whose cells can be suitable.
    pub suitable_rats: u8,
    /// The group that the user has chosen by hand. Only its cells are suitable.
    pub chosen_csg: Csg,
    pub reserved: [u32; 4],
}

impl Selection {
    /// Fills in a struct of zeros.
    pub fn set(&mut self, selection: &nas::Selection<'_>) {
        if let Some(plmn) = selection.plmn() {
            self.has_plmn = true;
            self.plmn = Plmn::of(plmn);
        }
        if let Some(csg) = selection.chosen_csg() {
            self.has_chosen_csg = true;
            self.chosen_csg = Csg::of(csg);
        }
        self.rats = Rats::bits_of(selection.rats());
        self.suitable_rats = Rats::bits_of(selection.suitable_rats());
    }
}

/// The rules of the last `UE_NAS_OUTPUT_SELECT`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_selection(ue: *const Ue, selection: *mut Selection) -> Error {
    code(|| {
        let from = Ue::get(ue)?.selection();
        blank(selection)?.set(&from);
        Ok(())
    })
}

/// The closed subscriber groups that the UE may use.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_selection_csgs(
    ue: *const Ue,
    csgs: *mut Csg,
    capacity: usize,
    count: *mut usize,
) -> Error {
    code(|| write_list(&mut Ue::get(ue)?.selection().csgs().map(Csg::of), csgs, capacity, count))
}

/// What a cell is good for. Its level and barring are the radio layer's to judge.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_selection_suitability(
    ue: *const Ue,
    cell: *const Cell,
    suitability: *mut Suitability,
) -> Error {
    code(|| {
        let selection = Ue::get(ue)?.selection();
        Cell::with(cell, |cell| write(suitability, Suitability::of(&selection.suitability(cell))))
    })
}

/// Where a cell's network stands in the USIM's order, lowest first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ue_nas_selection_priority(
    ue: *const Ue,
    cell: *const Cell,
    priority: *mut u16,
) -> Error {
    code(|| {
        let selection = Ue::get(ue)?.selection();
        Cell::with(cell, |cell| write(priority, selection.priority(cell)))
    })
}
