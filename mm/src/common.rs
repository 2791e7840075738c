//! TMSI reallocation (TS 24.008 4.3.1), and MM STATUS (4.6).

use nas_core::facts::System;
use nas_core::host::UpdateStatus;
use nas_core::ie::Cause;
use nas_core::message::mm::{MmStatus, TmsiReallocationCommand, TmsiReallocationComplete};
use nas_core::runtime::Context;
use nas_timers::Timer::*;

use crate::Mm;
use crate::decide::{Owed, is_served};
use crate::link::{self, BUFFER};

impl Mm {
    /// TS 24.008 4.3.1.2.
    pub(crate) fn reallocate(
        &mut self,
        cx: &mut Context<'_>,
        command: TmsiReallocationCommand<'_>,
    ) {
        let lai = command.location_area_identification();
        let identity = command.mobile_identity();
        // TS 24.008 8.8.
        if identity.tmsi().is_none() && identity.imsi() != cx.imsi() {
            return self.send_status(cx, Cause::SEMANTICALLY_INCORRECT_MESSAGE);
        }
        cx.store_lai(lai);
        cx.store_tmsi(Some(identity));
        let is_attempting =
            cx.update_status(System::Cs) == UpdateStatus::NotUpdated && is_served(cx);
        if is_attempting && !self.phase.is_in_update() {
            cx.stop_all(&[T3211, T3213]);
            self.owed = Owed::NOTHING;
            cx.registered(System::Cs);
        }
        self.confirm_reallocation(cx);
    }

    pub(crate) fn confirm_reallocation(&mut self, cx: &mut Context<'_>) {
        let (mut buffer, number) = (BUFFER, self.link.number());
        link::send(
            cx,
            TmsiReallocationComplete::builder(&mut buffer).send_sequence_number(number).finish(),
        );
    }

    pub(crate) fn send_status(&mut self, cx: &mut Context<'_>, cause: Cause) {
        let (mut buffer, number) = (BUFFER, self.link.number());
        let mut status = MmStatus::builder(&mut buffer);
        link::send(cx, status.send_sequence_number(number).reject_cause(cause).finish());
    }
}
