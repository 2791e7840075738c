//! NonceUE, which must neither repeat nor be predictable (TS 33.401 A.11).
//!
//! The UE has no source of entropy, but it has keys. A nonce is a pseudo-random function, under
//! those, of a counter. After a restart with stored state the counter starts at a new place.
//! After one without, the keys are new. With no keys the nonce has no use, as there is nothing to
//! map, and the time and the P-TMSI still vary it.

use nas_core::host::Domain;
use nas_core::runtime::Context;
use nas_core::security::{Key256, kdf};
use zeroize::Zeroize;

use super::Security;
use crate::Emm;

fn mix(secret: &mut [u8; 32], key: impl IntoIterator<Item = u8>) {
    secret.iter_mut().zip(key).for_each(|(octet, other)| *octet ^= other);
}

impl Security {
    #[inline(never)] // Keeps its frame off the stack of other updates.
    pub(crate) fn draw_nonce(&mut self, cx: &Context<'_>) -> [u8; 4] {
        let mut secret = [0; 32];
        // The two domains may have been given the same keys, which would cancel out.
        if let Some(set) = cx.key_set(Domain::Ps).or(cx.key_set(Domain::Cs)) {
            mix(&mut secret, set.keys.ck.octets().iter().chain(set.keys.ik.octets()).copied());
        }
        if let Some(context) = &self.contexts.current {
            mix(&mut secret, context.k_asme.octets().iter().copied());
        }
        let number = self.next_nonce.get();
        self.next_nonce.set(number.wrapping_add(1));
        let mut key = Key256::new(secret);
        let nonce = kdf::nonce_ue(
            &key,
            &[
                &number.to_be_bytes(),
                &(cx.now - nas_timers::Instant::ZERO).as_millis().to_be_bytes(),
                &cx.gprs_location().ptmsi.map_or([0; 4], |ptmsi| ptmsi.to_octets()),
                &cx.config().seed.to_be_bytes(),
            ],
        );
        secret.as_mut_slice().zeroize();
        key.zeroize();
        nonce
    }
}

impl Emm {
    /// Moves on to the nonces of a new start. `generation` is that of the restored record: every
    /// start writes another.
    pub fn start_nonces(&mut self, generation: u32) {
        let next = &mut self.security.next_nonce;
        next.set(next.get().max(u64::from(generation) << 32));
    }
}
