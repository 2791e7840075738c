//! Keys that follow the UE between LTE and 2G or 3G in idle mode.

use nas_core::clause;
use nas_core::host::{Domain, Keys, RadioRequest};
use nas_core::ie::KeySetId;
use nas_core::machine::{Context, Registration, System};
use nas_core::message::emm::SecurityModeCommand;
use nas_core::registration::{KeySet, Tin};
use nas_core::security::kdf;

use super::{Security, SecurityContext};

impl Security {
    /// Once on each arrival in 2G or 3G with a TIN of "GUTI": derives the packet keys, and the
    /// P-TMSI signature with its NAS token (TS 24.008 4.7.3.1.1, 4.7.7.10; TS 24.301 4.4.3.1).
    pub(super) fn map_to_gsm_umts(&mut self, cx: &mut Context<'_>) {
        let registration = &*cx.registration;
        let guti = registration.eps.location.guti.filter(|_| registration.tin == Some(Tin::Guti));
        let Some(guti) = guti.filter(|_| cx.cell(System::Eps).is_none()) else {
            self.mapped_out = false;
            return;
        };
        if self.mapped_out || cx.cell(System::Gprs).is_none() || registration.imsi().is_none() {
            return;
        }
        self.mapped_out = true;
        cx.decided(clause!("24.008 4.7.7.10", "keys mapped from the EPS security context"));
        let mut token = [0; 2];
        cx.registration.gprs.key_set = None;
        cx.registration.eps.null_integrity =
            self.contexts.current.as_ref().is_some_and(SecurityContext::is_null);
        if let Some(context) = self.contexts.current.as_mut().filter(|context| !context.is_null())
            && let Some(count) = context.take_count()
        {
            token = kdf::nas_token(&context.k_asme, count);
            let (ck, ik) = kdf::ck_ik_for_idle_move(&context.k_asme, count);
            let (id, keys) =
                (KeySetId::new(context.id.value()), Keys::new(ck, ik, kdf::c3(&ck, &ik)));
            cx.registration.gprs.key_set = Some(KeySet { id, keys, umts: true });
            cx.radio(RadioRequest::Keys(Domain::Ps, keys));
        }
        cx.registration.gprs.location.signature = Some(guti.mapped_signature(token));
    }

    /// The mapped context that a command asks for, if our request carried a nonce (TS 24.301
    /// 5.4.3.3). Keys from a GSM challenge are too weak to be mapped.
    pub(super) fn map_from_gsm_umts(
        &self,
        registration: &Registration,
        command: SecurityModeCommand<'_>,
    ) -> Option<SecurityContext> {
        let id = command.nas_key_set_identifier();
        let KeySet { keys, .. } = registration
            .gprs
            .key_set
            .as_ref()
            .filter(|set| set.umts && id == KeySetId::mapped(set.id.value()))?;
        let nonce_ue = command.replayed_nonce_ue().and(self.request.nonce_ue)?;
        let nonce_mme = u32::from_be_bytes(*command.nonce_mme()?);
        let k_asme = kdf::k_asme_for_idle_move(&keys.ck, &keys.ik, nonce_ue, nonce_mme);
        // If that is the current key after all, its COUNTs go on.
        let is_new = self.contexts.current.as_ref().is_none_or(|current| current.k_asme != k_asme);
        is_new.then(|| SecurityContext::partial(id, k_asme))
    }
}
