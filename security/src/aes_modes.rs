//! 128-EEA2 and 128-EIA2 (TS 33.401 B.1.3, B.2.3).
//!
//! The `ctr` and `cmac` crates would cost 3 KiB of flash and leave a panic path, so the two
//! modes are written out here and tested against those crates.

use aes::Aes128Enc;
use aes::cipher::consts::U16;
use aes::cipher::{
    BlockCipherEncBackend, BlockCipherEncClosure, BlockCipherEncrypt, BlockSizeUser, KeyInit,
};

use crate::octets::{part, xor};
use crate::{Inputs, Key128};

/// AES-128 under one key. Its methods stay out of line in firmware, so that it holds one copy.
pub(crate) struct Aes(Aes128Enc);

impl Aes {
    #[cfg_attr(target_os = "none", inline(never))]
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
    fn for_many_blocks(&self, work: impl FnOnce(Encrypt<'_>)) {
        if cfg!(target_os = "none") {
            work(&|block| self.encrypt(block));
        } else {
            self.0.encrypt_with_backend(Work(work));
        }
    }
}

type Encrypt<'a> = &'a dyn Fn(&mut [u8; 16]);

struct Work<F>(F);

impl<F> BlockSizeUser for Work<F> {
    type BlockSize = U16;
}

impl<F: FnOnce(Encrypt<'_>)> BlockCipherEncClosure for Work<F> {
    fn call<B: BlockCipherEncBackend<BlockSize = U16>>(self, backend: &B) {
        self.0(&|block| backend.encrypt_block_inplace(block.into()));
    }
}

/// [`xor`] of at most a block. On a host, a whole block takes one instruction instead of a loop.
#[inline(always)]
fn xor_block(data: &mut [u8], mask: &[u8]) {
    if cfg!(not(target_os = "none"))
        && let (Some(data), Some(mask)) = (data.first_chunk_mut(), mask.first_chunk())
    {
        *data = (u128::from_ne_bytes(*data) ^ u128::from_ne_bytes(*mask)).to_ne_bytes();
    } else {
        xor(data, mask);
    }
}

/// Counter mode.
#[inline(never)]
pub(crate) fn cipher(inputs: &Inputs<'_>, data: &mut [u8]) {
    Aes::new(inputs.key()).for_many_blocks(|encrypt| {
        for (index, chunk) in data.chunks_mut(16).enumerate() {
            let mut block = (u128::from(inputs.prefix()) << 64 | index as u128).to_be_bytes();
            encrypt(&mut block);
            xor_block(chunk, &block);
        }
    });
}

/// CMAC (NIST SP 800-38B), cut to 32 bits.
#[inline(never)]
pub(crate) fn mac(inputs: &Inputs<'_>, message: &[u8], spare: u8) -> u32 {
    let mut mac = 0;
    Aes::new(inputs.key()).for_many_blocks(|encrypt| mac = cmac(encrypt, inputs, message, spare));
    mac
}

#[inline(always)]
fn cmac(encrypt: Encrypt<'_>, inputs: &Inputs<'_>, message: &[u8], spare: u8) -> u32 {
    let (head, rest) = message.split_at_checked(8).unwrap_or((message, &[]));
    let mut state = (u128::from(inputs.prefix()) << 64).to_be_bytes();
    xor(&mut state[8..], head);
    let mut filled = 8 + head.len();
    for chunk in rest.chunks(16) {
        encrypt(&mut state);
        xor_block(&mut state, chunk);
        filled = chunk.len();
    }

    let mut subkey = [0; 16];
    encrypt(&mut subkey);
    double(&mut subkey);
    let bits = filled * 8 - usize::from(spare);
    if let Some(unfilled) = state.get_mut(bits / 8) {
        *unfilled ^= 0x80 >> (bits % 8);
        double(&mut subkey);
    }
    xor(&mut state, &subkey);
    encrypt(&mut state);
    u32::from_be_bytes(part(&state, 0))
}

/// Multiplies by x in CMAC's field, with no branch on the secret.
fn double(block: &mut [u8; 16]) {
    let value = u128::from_be_bytes(*block);
    *block = ((value << 1) ^ ((value >> 127) * 0x87)).to_be_bytes();
}
