//! 3GPP PS data off (TS 24.301 6.3.10, TS 24.008 4.7.1.10): each gateway that supports it is told
//! the status. Which IP packets are exempt is the host's to decide.

use nas_core::facts::Changes;
use nas_core::host::Reason;
use nas_core::ie::{PcoBuilder, PcoId};
use nas_core::runtime::{Context, Part};

use crate::Sessions;
use crate::table::Place;
use crate::transaction::Procedure;

/// Whether a connection's gateway knows the status.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Report {
    #[default]
    Made,
    Unsupported,
    Owed,
    /// It went unanswered, and is owed again at the next connection or update.
    Missed,
}

impl Sessions {
    /// Whether data off is activated, if the host supports it.
    pub(crate) fn data_off(&self, cx: &Context<'_>) -> Option<bool> {
        let at_switch_on = cx.data_off()?;
        Some(self.data_off.get().unwrap_or(at_switch_on))
    }

    pub(crate) fn set_data_off(&mut self, cx: &Context<'_>, active: bool) -> Result<(), Reason> {
        if self.data_off(cx).ok_or(Reason::NotSupported)? != active {
            self.data_off.set(Some(active));
            self.owe_reports(Report::Made);
        }
        self.owe_reports(Report::Missed);
        Ok(())
    }

    pub(crate) fn owe_reports(&mut self, those: Report) {
        for at in self.table.rows() {
            if self.table[at].data_off.get() == those && self.table.is_default(at) {
                self.table[at].data_off.set(Report::Owed);
            }
        }
    }

    pub(crate) fn is_report_outstanding(&self, at: Place) -> bool {
        matches!(self.table[at].data_off.get(), Report::Owed | Report::Missed)
    }

    /// Begins each report that is owed, once its default bearer has no other procedure.
    pub(crate) fn report_data_off(&mut self, cx: &mut Context<'_>) {
        if cx.data_off().is_none() {
            return;
        }
        for at in self.table.rows() {
            let slot = &mut self.table[at];
            if slot.data_off.get() == Report::Owed && slot.task.is_none() {
                slot.data_off.set(Report::Made);
                self.table.begin(at, Procedure::Modify, None);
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
}
