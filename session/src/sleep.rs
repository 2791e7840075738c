//! The bearers and back-offs in a sleep record, which has the same form in every build.

use nas_core::capacity::BEARERS;
use nas_core::facts::built;
use nas_core::facts::built::IfBuilt;
use nas_core::persist;
use nas_core::runtime::sleep::{Fault, Persist, Tape, Value};

use crate::Sessions;
use crate::connection::{Connection, Flag, Urgency};
use crate::data_off::Report;
use crate::keys::{ApnKey, PlmnKey};
use crate::table::{Place, Slot, Table};

impl Persist for Sessions {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let on_lte = self.on_lte();
        let Self {
            is_at_rest,
            asked,
            attach_cause,
            has_left_lte,
            table,
            plmn,
            no_handover,
            back_offs,
            #[cfg(feature = "eps")]
            esm,
            store,
            data_off,
        } = self;
        tape.require_at_rest(*asked == Urgency::NONE);
        // The facts are yet to hear of the bearers that are loaded.
        tape.put(is_at_rest, Some(false));
        let mut shift = 0;
        tape.group(&mut |tape| {
            table.persist(tape);
            store.persist(tape);
            let was_on_lte = tape.value(on_lte);
            tape.put(has_left_lte, Some(IfBuilt::new(!was_on_lte)));
            plmn.persist(tape);
            shift = tape.clock_shift();
            #[cfg(feature = "eps")]
            tape.optional_part(Some(esm));
            #[cfg(not(feature = "eps"))]
            tape.optional_part(None);
            back_offs.persist(tape);
            data_off.persist(tape);
            let apn = tape.value((*no_handover != ApnKey::NONE).then_some(no_handover.0));
            tape.put(no_handover, Some(apn.map_or(ApnKey::NONE, ApnKey)));
            attach_cause.persist(tape);
        });
        #[cfg(feature = "eps")]
        if tape.is_loading() {
            self.shift_rate_intervals(shift);
        }
    }
}

impl Persist for Table {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        for row in 0..tape.count(self.end(), BEARERS) {
            tape.group(&mut |tape| persist_row(self, Place(row), tape));
        }
    }
}

fn persist_row(table: &mut Table, at: Place, tape: &mut Tape<'_>) {
    let mut is_active = table.is_active(at);
    tape.require_at_rest(is_active == table.used.has(at) && table[at].task.is_none());
    let state = tape.octet(is_active.into());
    tape.require(state <= 1, Fault::Unknown);
    is_active = state != 0;
    table[at].id.persist(tape);
    let own = if is_active { table.default(at).0 as u8 } else { 0 };
    let default = Place(tape.octet(own).into());
    tape.require(default.0 < BEARERS, Fault::Unknown);
    tape.require(built::DEDICATED_BEARERS || default == at || !is_active, Fault::Mismatch);
    tape.group(&mut |tape| persist_connection(&mut table[at], tape));
    table[at].transaction_id.persist(tape);
    let after_isr = tape.value(table.after_isr.get().has(at));
    if !tape.is_loading() {
        return;
    }
    if is_active {
        table.link(at, default);
        table.activate(at, after_isr);
        if default != at {
            table[at].connection = Connection::NONE;
        }
    } else {
        table.clear(at);
    }
}

fn persist_connection(slot: &mut Slot, tape: &mut Tape<'_>) {
    let own = slot.connection;
    tape.require_at_rest(!own.is_emergency());
    let (apn, pdn_type) = tape.value((own.apn.0, own.pdn_type()));
    let mut recorded = Connection::new(ApnKey(apn), pdn_type);
    recorded.mtu = tape.value(own.mtu);
    let mut persist_flags = |tape: &mut Tape<'_>, flags: &[Flag]| {
        for &flag in flags {
            recorded.add(flag, tape.value(own.has(flag)));
        }
    };
    use Flag::*;
    persist_flags(tape, &[ExtendedOptions, ControlPlaneOnly, OnlyType]);
    // A gateway that has the data off status may hold data back until it is told otherwise.
    let report =
        tape.value(if built::DATA_OFF { slot.data_off.get() } else { Report::Unsupported });
    tape.require(built::DATA_OFF || report == Report::Unsupported, Fault::Mismatch);
    tape.put(&mut slot.data_off, Some(IfBuilt::new(report)));
    persist_flags(tape, &[NormalPriority, Dhcp, PCscf, RateControl, Handover]);
    persist_flags(tape, &[ReliableData, NetworkControl, ByNetwork]);
    tape.put(&mut slot.connection, Some(recorded));
}

persist!(enum Report [Report::Unsupported, Report::Made, Report::Owed, Report::Missed]);

impl Persist for PlmnKey {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let plmn = tape.value(self.plmn());
        tape.put(self, Some(plmn.as_ref().map_or(Self::NONE, Self::of)));
    }
}

impl Value for PlmnKey {
    fn blank() -> Self {
        Self::NONE
    }
}
