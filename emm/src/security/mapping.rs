//! Keys that follow the UE between LTE and 2G or 3G.

use nas_core::clause;
use nas_core::facts::{Facts, KeySet, Tin};
use nas_core::host::{Domain, Keys, RadioEvent, RadioRequest};
use nas_core::ie::KeySetId;
use nas_core::machine::System;
use nas_core::message::emm::SecurityModeCommand;
use nas_core::runtime::Context;
use nas_core::security::{Ciphering, Integrity, Key128, Key256, kdf};

use super::{Exchange, Security, SecurityContext, is_connected};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Handover {
    ToEutran,
    FromEutran,
}

/// The packet keys that a mapped eKSI names. Those of a GSM challenge are too weak to be mapped.
fn keys_to_map(facts: &Facts, id: KeySetId) -> Option<&Keys> {
    let set = facts.key_set(Domain::Ps)?;
    (set.umts && id == KeySetId::mapped(set.id.value())).then_some(&set.keys)
}

fn use_in_gsm_umts(cx: &mut Context<'_>, id: KeySetId, (ck, ik): (Key128, Key128)) {
    cx.decided(clause!("24.008 4.7.7.10", "keys mapped from the EPS security context"));
    let (id, keys) = (KeySetId::new(id.value()), Keys::new(ck, ik, kdf::c3(&ck, &ik)));
    cx.store_key_set(Domain::Ps, KeySet { id, keys, umts: true });
    cx.give_key_set(Domain::Ps);
}

/// In idle mode.
impl Security {
    /// With a TIN of "GUTI", on arrival in 2G or 3G and before each attach there: derives the
    /// packet keys, and the P-TMSI signature with its NAS token (TS 24.008 4.7.3.1.1, 4.7.7.10;
    /// TS 24.301 4.4.3.1).
    pub(super) fn map_to_gsm_umts(&mut self, cx: &mut Context<'_>) {
        let uses_guti = cx.tin() == Some(Tin::Guti) && cx.cell_of(System::Eps).is_none();
        let (true, Some(guti)) = (uses_guti, cx.eps_location().guti) else {
            self.mapped_out.set(false);
            return;
        };
        // A detach or a reject deletes the signature, and the attach that follows needs another.
        let is_spent = cx.gprs_location().signature.is_none() && !cx.is_attached(Domain::Ps);
        if self.mapped_out.get() && !is_spent {
            return;
        }
        if cx.cell_of(System::Gprs).is_none() || !cx.has_usim() {
            return;
        }
        self.mapped_out.set(true);
        let mut token = [0; 2];
        cx.delete_key_set(Domain::Ps);
        if let Some(context) = self.contexts.current.as_mut().filter(|it| it.can_be_mapped())
            && let Some(count) = context.take_count()
        {
            token = kdf::nas_token(&context.k_asme, count);
            use_in_gsm_umts(cx, context.id, kdf::ck_ik_for_idle_move(&context.k_asme, count));
        }
        cx.store_p_tmsi_signature(Some(guti.mapped_signature(token)));
    }

    /// The mapped context that a command asks for, if our request had a nonce (TS 24.301 5.4.3.3).
    pub(super) fn map_from_gsm_umts(
        &self,
        facts: &Facts,
        command: SecurityModeCommand<'_>,
    ) -> Option<SecurityContext> {
        let id = command.nas_key_set_identifier();
        let keys = keys_to_map(facts, id)?;
        let nonce_ue =
            u32::from_be_bytes(command.replayed_nonce_ue().and(self.request.nonce_ue.get())?);
        let nonce_mme = u32::from_be_bytes(*command.nonce_mme()?);
        let k_asme = kdf::k_asme_for_idle_move(&keys.ck, &keys.ik, nonce_ue, nonce_mme);
        // If that is the current key after all, its COUNTs go on.
        let is_new = self.contexts.current.as_ref().is_none_or(|current| current.k_asme != k_asme);
        is_new.then(|| SecurityContext::partial(id, k_asme))
    }
}

/// At handover.
impl Security {
    pub(crate) fn is_handing_over(&self) -> bool {
        self.handover.get().is_some()
    }

    #[inline(never)] // Keeps its frame off the stack of other steps.
    pub(super) fn follow_handover(&mut self, cx: &mut Context<'_>, radio: &RadioEvent) {
        match *radio {
            RadioEvent::HandoverToEutran(parameters) if cx.cell_of(System::Gprs).is_some() => {
                self.end_handover(cx);
                let handover = self.map_for_handover(cx, parameters);
                self.handover.set(handover);
            }
            RadioEvent::HandoverFromEutran(short_count) if is_connected(cx) => {
                self.handover.set(Some(Handover::FromEutran));
                cx.delete_key_set(Domain::Ps);
                if let Some(context) =
                    self.contexts.current.as_mut().filter(|it| it.can_be_mapped())
                {
                    // TS 24.301 9.9.2.6: four bits of a COUNT that no message will use.
                    let ahead = u32::from(short_count).wrapping_sub(context.downlink) & 0x0f;
                    let count = context.downlink.saturating_add(ahead);
                    context.accept(Some(count));
                    use_in_gsm_umts(
                        cx,
                        context.id,
                        kdf::ck_ik_for_handover(&context.k_asme, count),
                    );
                }
            }
            RadioEvent::Camped(_) | RadioEvent::NoCell | RadioEvent::Released(Domain::Ps, _) => {
                // TS 24.008 4.1.1.1.1: GMM goes by it on arriving in 3G.
                cx.publish_null_integrity(
                    self.contexts.current.as_ref().is_some_and(SecurityContext::is_null),
                );
                self.end_handover(cx);
            }
            _ => {}
        }
    }

    /// TS 24.301 4.4.2.2.
    fn map_for_handover(&mut self, cx: &mut Context<'_>, parameters: [u8; 6]) -> Option<Handover> {
        let [nonce @ .., algorithms, id] = parameters;
        let id = KeySetId::from_bits(id);
        if id.is_none() {
            return None;
        }
        let ciphering = Ciphering::from_number(algorithms >> 4 & 7).filter(|it| it.is_built())?;
        let integrity = Integrity::from_number(algorithms & 7).filter(|it| it.is_built())?;
        let k_asme = if integrity == Integrity::Null {
            let allowed = ciphering == Ciphering::Null && cx.has_emergency();
            allowed.then_some(Key256::new([0; 32]))?
        } else {
            let keys = keys_to_map(cx, id)?;
            kdf::k_asme_for_handover(&keys.ck, &keys.ik, u32::from_be_bytes(nonce))
        };
        let mut context = SecurityContext::partial(id, k_asme);
        context.ciphering = ciphering;
        context.integrity = integrity;
        // The same nonce again must not start the same key's COUNT again.
        if let Some(current) = self.contexts.current.as_ref().filter(|it| it.k_asme == k_asme) {
            (context.uplink, context.downlink) = (current.uplink, current.downlink);
        }
        cx.decided(clause!("24.301 4.4.2.2", "EPS security context mapped for a handover"));
        self.contexts.use_mapped(&context);
        cx.store_eps_keys();
        cx.radio(RadioRequest::KeNb(kdf::k_enb(&k_asme, u32::MAX)));
        Some(Handover::ToEutran)
    }

    /// The cell the UE is on now tells whether the handover succeeded. If not, its keys go.
    fn end_handover(&mut self, cx: &mut Context<'_>) {
        match self.handover.take() {
            // TS 24.301 4.4.2.3.
            Some(Handover::ToEutran) if cx.cell_of(System::Eps).is_some() => {
                self.exchange = Exchange::Secure;
            }
            Some(Handover::ToEutran) => self.contexts.return_to_native(),
            Some(Handover::FromEutran) if cx.cell_of(System::Gprs).is_some() => {
                self.mapped_out.set(true);
                if cx.tin() == Some(Tin::Guti) {
                    // TS 24.008 4.7.5.1.1: there is no NAS token after a handover.
                    cx.store_p_tmsi_signature(None);
                }
            }
            Some(Handover::FromEutran) => cx.delete_key_set(Domain::Ps),
            None => {}
        }
    }
}
