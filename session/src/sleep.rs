//! The bearers and back-offs in a sleep record.

use nas_core::runtime::sleep::{Persist, Tape};

use crate::Sessions;

impl Persist for Sessions {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let Self {
            was_on_lte,
            asked,
            #[cfg(feature = "eps")]
            esm,
            plmn,
            // The card has been seen before a record is loaded.
            owner: _,
            data_off,
            no_handover,
            attach_cause,
            table,
            back_offs,
            store,
        } = self;
        tape.require_at_rest(asked.is_none());
        let mut shift = 0;
        tape.group(&mut |tape| {
            table.persist(tape);
            store.persist(tape);
            was_on_lte.persist(tape);
            plmn.persist(tape);
            shift = tape.clock_shift();
            #[cfg(feature = "eps")]
            tape.optional_part(Some(esm));
            #[cfg(not(feature = "eps"))]
            tape.optional_part(None);
            back_offs.persist(tape);
            data_off.persist(tape);
            no_handover.persist(tape);
            attach_cause.persist(tape);
        });
        #[cfg(feature = "eps")]
        if tape.is_loading() {
            self.shift_rate_intervals(shift);
        }
    }
}
