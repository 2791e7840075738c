//! AES and HMAC from the crates that use the processor's instructions.

use aes::Aes128Enc;
use aes::cipher::consts::U16;
use aes::cipher::{
    BlockCipherEncBackend, BlockCipherEncClosure, BlockCipherEncrypt, BlockSizeUser, KeyInit,
};
use hmac::Mac;
use sha2::Sha256;
use zeroize::Zeroize;

use super::Encrypt;
use crate::octets::part;
use crate::{Key128, Key256};

/// AES-128 under one key.
pub(crate) struct Aes(Aes128Enc);

impl Aes {
    pub(crate) fn new(key: &Key128) -> Self {
        Self(Aes128Enc::new(key.octets().into()))
    }

    #[inline(never)]
    pub(crate) fn encrypt(&self, block: &mut [u8; 16]) {
        self.0.encrypt_block(block.into());
    }

    /// Lends `work` the block function. With vector instructions `encrypt` spends more time on
    /// loading the round keys than on its block, and this loads them once.
    #[inline(always)]
    pub(crate) fn for_many_blocks(&self, work: impl FnOnce(Encrypt<'_>)) {
        self.0.encrypt_with_backend(Work(work));
    }
}

struct Work<F>(F);

impl<F> BlockSizeUser for Work<F> {
    type BlockSize = U16;
}

impl<F: FnOnce(Encrypt<'_>)> BlockCipherEncClosure for Work<F> {
    fn call<B: BlockCipherEncBackend<BlockSize = U16>>(self, backend: &B) {
        self.0(&|block| backend.encrypt_block_inplace(block.into()));
    }
}

/// HMAC-SHA-256 of what `message` feeds in.
#[inline(always)]
pub(crate) fn hmac(key: &Key256, message: impl FnOnce(&mut Hmac)) -> Key256 {
    // HMAC fills a key up to one block anyway, and at that length it cannot refuse it.
    let mut block = part::<64>(key.octets(), 0);
    let mut hmac = Hmac(KeyInit::new((&block).into()));
    block.as_mut_slice().zeroize();
    message(&mut hmac);
    Key256::new(hmac.0.finalize().into_bytes().into())
}

pub(crate) struct Hmac(hmac::Hmac<Sha256>);

impl Hmac {
    #[inline]
    pub(crate) fn update(&mut self, octets: &[u8]) {
        self.0.update(octets);
    }
}
