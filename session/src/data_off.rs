//! 3GPP PS data off (TS 24.301 6.3.10, TS 24.008 4.7.1.10): each gateway that supports it is told
//! the status. Which IP packets are exempt is the host's to decide.

use nas_core::facts::{Changes, built};
use nas_core::host::Reason;
use nas_core::ie::{Pco, PcoBuilder, PcoId};
use nas_core::persist;
use nas_core::runtime::{Context, Part};

use crate::Sessions;
use crate::table::Place;
use crate::transaction::{Procedure, Task};

/// Whether a connection's gateway knows the status.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Report {
    Unsupported,
    Made,
    Owed,
    /// It went unanswered, and is owed again at the next connection or update.
    Missed,
}

impl Sessions {
    /// Whether data off is activated, if the host supports it.
    pub(crate) fn data_off(&self, cx: &Context<'_>) -> Option<bool> {
        cx.data_off().map(|at_switch_on| self.data_off.unwrap_or(at_switch_on))
    }

    pub(crate) fn set_data_off(&mut self, cx: &Context<'_>, active: bool) -> Result<(), Reason> {
        if self.data_off(cx).ok_or(Reason::NotSupported)? != active {
            self.data_off = Some(active);
            self.owe_reports(Report::Made);
        }
        self.owe_reports(Report::Missed);
        Ok(())
    }

    pub(crate) fn owe_reports(&mut self, those: Report) {
        if !built::DATA_OFF {
            return;
        }
        for at in self.table.rows() {
            if self.table.is_default(at) && self.table[at].connection.data_off == those {
                self.table[at].connection.data_off = Report::Owed;
            }
        }
    }

    /// Begins each report that is owed, once its default bearer has no other procedure.
    pub(crate) fn report_data_off(&mut self, cx: &mut Context<'_>) {
        if cx.data_off().is_none() {
            return;
        }
        for at in self.table.rows() {
            let slot = &mut self.table[at];
            if slot.connection.data_off == Report::Owed && slot.task.is_none() {
                slot.connection.data_off = Report::Made;
                slot.task = Some(Task::new(Procedure::Modify, None));
                cx.note_changes_for(Changes::of(Part::Sessions));
            }
        }
    }

    /// TS 24.008 10.5.6.3: 1 stands for "deactivated", and 2 for "activated".
    pub(crate) fn add_data_off(&self, cx: &Context<'_>, options: &mut PcoBuilder<'_>) {
        if let Some(active) = self.data_off(cx) {
            options.option(PcoId::PS_DATA_OFF, &[1 + u8::from(active)]);
        }
    }

    /// The options of this row's modification, if it is such a report.
    pub(crate) fn data_off_options<'b>(
        &self,
        cx: &Context<'_>,
        at: Place,
        buffer: &'b mut [u8; 5],
    ) -> Option<Pco<'b>> {
        self.table[at].task.filter(Task::reports_data_off)?;
        let mut options = PcoBuilder::new(buffer);
        self.add_data_off(cx, &mut options);
        options.finish()
    }
}

persist!(enum Report [Report::Unsupported, Report::Made, Report::Owed, Report::Missed]);
