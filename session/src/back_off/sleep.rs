//! The back-offs in a sleep record.

use nas_core::facts::LTE;
use nas_core::facts::built::IfBuilt;
use nas_core::identity::Plmn;
use nas_core::ie::{PdnType, SessionCause as Cause};
use nas_core::persist;
use nas_core::runtime::sleep::{Persist, Tape, Value};
use nas_timers::Instant;

use super::{BackOffs, ENTRIES, Entry, NO_PLMN, Subject, only_type_allowed, protocol};
use crate::keys::{ApnKey, PlmnKey};
use crate::transaction::Procedure;

const PROCEDURES: [Procedure; 4] =
    [Procedure::Connect, Procedure::Allocate, Procedure::Modify, Procedure::Release];

/// A subject, and for a refused type the one that is allowed.
#[derive(Clone, Copy)]
struct RecordedSubject(Subject, PdnType);

/// The kind, and then what each kind may have.
impl Persist for RecordedSubject {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        let Self(own, allowed) = *self;
        let kind = if own.is_pdn_type() { 3 } else { own.0.min(2) };
        let subject = match tape.octet(kind) {
            kind @ (0 | 1) => Some(Subject::congestion(kind == 1)),
            2 => {
                let index = tape.octet(own.0.wrapping_sub(Subject::procedure(PROCEDURES[0]).0));
                PROCEDURES.get(usize::from(index)).copied().map(Subject::procedure)
            }
            3 => {
                let (refused, _) = tape.value((PdnType::new(own.0), allowed));
                Some(Subject::pdn_type(refused))
            }
            _ => None,
        };
        tape.put(&mut self.0, subject);
    }
}

#[derive(Clone, Copy)]
struct RecordedEntry {
    until: Instant,
    apn: u32,
    subject: RecordedSubject,
    cause: Cause,
    plmn: PlmnKey,
    on_lte: Option<bool>,
    equivalents: u16,
}

persist! {
    struct RecordedEntry { until, apn, subject, cause, plmn, on_lte, equivalents }
    = Self::of(&Entry::BLANK)
}

impl RecordedEntry {
    fn of(entry: &Entry) -> Self {
        let allowed = only_type_allowed(entry.cause).unwrap_or(Value::blank());
        Self {
            until: entry.until,
            apn: entry.apn.0,
            subject: RecordedSubject(entry.subject, allowed),
            cause: entry.cause,
            plmn: entry.plmn,
            on_lte: entry.on_lte.get(),
            equivalents: entry.equivalents,
        }
    }

    fn entry(&self) -> Entry {
        Entry {
            until: self.until,
            apn: ApnKey(self.apn),
            plmn: self.plmn,
            equivalents: self.equivalents,
            subject: self.subject.0,
            cause: self.cause,
            on_lte: IfBuilt::new(self.on_lte),
        }
    }
}

impl BackOffs {
    fn persist_entries(&mut self, tape: &mut Tape<'_>) {
        let count = usize::from(self.count);
        tape.count(count, ENTRIES);
        let mut loaded = 0;
        tape.group(&mut |tape| {
            for (index, entry) in self.entries.iter_mut().enumerate() {
                let own = (index < count).then(|| RecordedEntry::of(entry));
                if let Some(recorded) = tape.value(own) {
                    tape.put(entry, Some(recorded.entry()));
                    loaded += 1;
                }
            }
        });
        tape.put(&mut self.count, Some(loaded));
    }

    /// That of 2G and 3G, and then that of LTE.
    fn persist_limits(&mut self, tape: &mut Tape<'_>) {
        tape.group(&mut |tape| {
            for on_lte in [false, true] {
                let is_built = if on_lte { LTE } else { nas_core::facts::GSM_UMTS };
                let own = (self.limited_plmns[protocol(on_lte)], self.limits[protocol(on_lte)]);
                if let Some((plmn, limit)) = tape.value((is_built && own.1 != 0).then_some(own))
                    && is_built
                    && tape.is_loading()
                {
                    self.set_limit(on_lte, plmn, limit);
                }
            }
        });
    }
}

impl Persist for BackOffs {
    fn persist(&mut self, tape: &mut Tape<'_>) {
        if tape.is_loading() {
            *self = Self::NONE;
        }
        tape.group(&mut |tape| {
            self.fifteen_bearers.persist(tape);
            self.persist_entries(tape);
            tape.group(&mut |tape| {
                for plmn in &mut self.equivalents {
                    let recorded: Option<Plmn> = tape.value((*plmn != NO_PLMN).then_some(*plmn));
                    tape.put(plmn, Some(recorded.unwrap_or(NO_PLMN)));
                }
            });
            self.persist_limits(tape);
        });
    }
}
