//! The EPS security context on the card: EF EPSNSC (TS 24.301 4.4.2.1, TS 33.401 7.2.5).
//!
//! The file is valid only while the UE is switched off, and at switch-on the radio waits until the
//! card confirms that it is invalid. If the card cannot, the UE drops its own copy. So of the two
//! copies only one is ever used, whenever the power or a write fails.

use nas_core::facts::Facts;
use nas_core::host::{KeyFile, UsimContext, UsimFile};
use nas_core::ie::KeySetId;
use nas_core::security::{Ciphering, Integrity};
use nas_emm::StoredContext;
use zeroize::Zeroize;

use crate::{Host, Output, Ue};

/// What the file holds, as far as the UE knows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum ContextFile {
    /// There is no card, or it has no such file.
    Absent,
    /// Nothing that the UE holds too.
    Invalid,
    /// A context that the UE has not taken.
    Unused,
    /// That is being marked invalid, and nothing waits for it.
    Clearing,
    /// The UE's context is being written.
    Storing,
    /// The UE's context, or it may.
    Shared,
    /// That is being marked invalid.
    Withdrawing,
}

impl ContextFile {
    /// Whether the card may hold the context that the UE has, which must then not be used.
    pub fn is_shared(self) -> bool {
        matches!(self, Self::Storing | Self::Shared | Self::Withdrawing)
    }

    /// Whether the card has no context to give, and no write is under way.
    pub fn is_settled(self) -> bool {
        matches!(self, Self::Absent | Self::Invalid)
    }
}

impl Ue {
    /// Takes the file of a card that was just inserted; `Absent` if one was removed.
    #[inline(never)]
    pub(crate) fn load_context_file(&mut self, file: KeyFile<&UsimContext>) {
        let had_file = self.context_file != ContextFile::Absent;
        self.context_file = match file {
            KeyFile::Absent => ContextFile::Absent,
            KeyFile::Invalid => ContextFile::Invalid,
            KeyFile::Valid(_) => ContextFile::Unused,
        };
        let facts = self.registration.as_mut();
        if !had_file && self.context_file == ContextFile::Absent || is_busy(facts) {
            return;
        }
        // TS 33.401 7.2.5.1 b: beside a card that has the file, the UE keeps no context of its own.
        self.machines.emm.delete_contexts(facts);
        if let KeyFile::Valid(on_card) = file
            && let Some(context) = from_card(on_card)
        {
            self.machines.emm.restore_context(facts, context);
            if facts.has_eps_keys() {
                self.context_file = ContextFile::Shared;
            }
        }
    }

    /// Takes the host's answer to the last write.
    pub(crate) fn context_file_written(&mut self, written: bool) {
        self.context_file = match self.context_file {
            // A write that failed may still have reached the file.
            ContextFile::Storing => ContextFile::Shared,
            ContextFile::Withdrawing if !written => {
                self.machines.emm.delete_contexts(self.registration.as_mut());
                ContextFile::Invalid
            }
            ContextFile::Withdrawing | ContextFile::Clearing => ContextFile::Invalid,
            with_no_write => with_no_write,
        };
    }

    /// Has the host mark the file invalid at switch-on, and write the context at switch-off.
    #[cfg_attr(target_os = "none", inline(never))]
    pub(crate) fn write_context_file(&mut self, host: &mut dyn Host) {
        let is_on = self.facts().is_switched_on();
        match self.context_file {
            ContextFile::Shared | ContextFile::Unused if is_on => {
                let is_shared = self.context_file == ContextFile::Shared;
                self.context_file =
                    if is_shared { ContextFile::Withdrawing } else { ContextFile::Clearing };
                host.output(Output::WriteUsim(UsimFile::EpsContext(None)));
            }
            // A stored record or a sleep record that has the context must be void first.
            ContextFile::Invalid if !is_on && !self.storage.holds_keys() => {
                if let Some(context) = self.machines.emm.stored_context() {
                    let mut on_card = for_card(&context);
                    self.context_file = ContextFile::Storing;
                    host.output(Output::WriteUsim(UsimFile::EpsContext(Some(&on_card))));
                    on_card.k_asme.zeroize();
                }
            }
            _ => {}
        }
    }
}

/// A connection or an emergency cannot wait for the card, and goes on with the keys that it has.
fn is_busy(facts: &Facts) -> bool {
    !facts.is_idle() || facts.has_emergency()
}

/// `None` if it is no native context, or this build lacks its algorithms (TS 24.301 9.9.3.23).
fn from_card(on_card: &UsimContext) -> Option<StoredContext> {
    let ciphering = Ciphering::from_number(on_card.algorithms >> 4 & 7)?;
    let integrity = Integrity::from_number(on_card.algorithms & 7)?;
    if on_card.ksi >= KeySetId::NONE.value() || !ciphering.is_built() || !integrity.is_built() {
        return None;
    }
    Some(StoredContext {
        id: KeySetId::new(on_card.ksi),
        k_asme: on_card.k_asme,
        ciphering,
        integrity,
        uplink_count: on_card.uplink_count,
        // TS 24.301 4.4.3.1: the card has the last downlink COUNT used, and EMM the next.
        downlink_count: on_card.downlink_count.saturating_add(1),
    })
}

fn for_card(context: &StoredContext) -> UsimContext {
    UsimContext {
        ksi: context.id.value(),
        k_asme: context.k_asme,
        uplink_count: context.uplink_count,
        downlink_count: context.downlink_count.saturating_sub(1),
        algorithms: context.ciphering.number() << 4 | context.integrity.number(),
    }
}
