//! Operations on octet strings that cannot panic.

/// Adds `mask` to the start of `data`, modulo 2, as far as both go.
pub(crate) fn xor(data: &mut [u8], mask: &[u8]) {
    for (octet, mask) in data.iter_mut().zip(mask) {
        *octet ^= mask;
    }
}

/// The octets of `source` from `start` on.
pub(crate) fn tail(source: &[u8], start: usize) -> &[u8] {
    source.get(start..).unwrap_or_default()
}

/// The `N` octets of `source` from `start` on, filled up with zeros.
pub(crate) fn part<const N: usize>(source: &[u8], start: usize) -> [u8; N] {
    let mut part = [0; N];
    xor(&mut part, tail(source, start));
    part
}

/// `parts` one after the other, cut or filled up with zeros to `N` octets.
pub(crate) fn join<const N: usize>(parts: &[&[u8]]) -> [u8; N] {
    let mut whole = [0; N];
    concatenate(&mut whole, parts);
    whole
}

fn concatenate(mut rest: &mut [u8], parts: &[&[u8]]) {
    for part in parts {
        xor(rest, part);
        rest = rest.get_mut(part.len()..).unwrap_or_default();
    }
}

/// Four words as a block, most significant octet first.
pub(crate) fn block_of(words: &[u32; 4]) -> [u8; 16] {
    let mut block = [0; 16];
    for (octets, word) in block.as_chunks_mut().0.iter_mut().zip(words) {
        *octets = word.to_be_bytes();
    }
    block
}

/// `block` rotated left by whole octets.
pub(crate) fn rotated(block: &[u8; 16], octets: usize) -> [u8; 16] {
    core::array::from_fn(|index| block[(index + octets) % 16])
}
