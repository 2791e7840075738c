//! What goes with the timers that limit requests: T3246, T3346 and the hourly limit on attaches.

use super::built::IfGsmUmts;
use super::{Changes, Facts};
use crate::host::Domain;
use crate::identity::Plmn;
use crate::persist;

/// How T3246 or T3346 was last started.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct BackOff {
    /// In which PLMN. With none, it holds in all.
    pub plmn: Option<Plmn>,
    /// Whether for a low-priority request.
    pub low_priority: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct BackOffs {
    ps: BackOff,
    cs: IfGsmUmts<BackOff>,
    attaches: u8,
}

impl BackOffs {
    pub const NONE: Self = {
        let none = BackOff { plmn: None, low_priority: false };
        Self { ps: none, cs: IfGsmUmts::new(none), attaches: 0 }
    };
}

impl Facts {
    /// How the domain's back-off timer was last started.
    pub fn back_off(&self, domain: Domain) -> BackOff {
        match domain {
            Domain::Cs => self.back_offs.cs.get(),
            Domain::Ps => self.back_offs.ps,
        }
    }

    pub(crate) fn store_back_off(&mut self, domain: Domain, back_off: BackOff) {
        match domain {
            Domain::Cs => self.back_offs.cs.set(back_off),
            Domain::Ps => self.back_offs.ps = back_off,
        }
        self.changes.note(Changes::RECORD);
    }

    /// The attaches begun while `Timer::AttachLimit` has been running.
    pub fn attaches(&self) -> u8 {
        self.back_offs.attaches
    }

    pub(crate) fn store_attaches(&mut self, attaches: u8) {
        self.changes.set_in(Changes::RECORD, &mut self.back_offs.attaches, attaches);
    }
}

persist!(struct BackOff { plmn, low_priority } = Self::default());
persist!(struct BackOffs { ps, cs, attaches });
