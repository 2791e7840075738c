//! 128-EEA2 and 128-EIA2 (TS 33.401 B.1.3, B.2.3).
//!
//! The `ctr` and `cmac` crates would cost 3 KiB of flash and leave a panic path, so the two
//! modes are written out here and tested against those crates.

use crate::Inputs;
use crate::octets::{block_of, xor};
use crate::primitives::{Aes, Encrypt};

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
            let mut block = block_of(&[inputs.count(), inputs.channel(), 0, index as u32]);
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
    let mut state = block_of(&[inputs.count(), inputs.channel(), 0, 0]);
    xor(state.get_mut(8..).unwrap_or_default(), head);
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
    u32::from_be_bytes([state[0], state[1], state[2], state[3]])
}

/// Multiplies by x in CMAC's field, with no branch on the secret.
fn double(block: &mut [u8; 16]) {
    let mut carry = (block[0] >> 7) * 0x87;
    for octet in block.iter_mut().rev() {
        (*octet, carry) = (*octet << 1 ^ carry, *octet >> 7);
    }
}
