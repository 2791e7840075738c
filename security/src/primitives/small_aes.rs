//! AES-128 encryption (FIPS 197) in little flash and constant time.
//!
//! It works on eight planes. Plane n has bit n of every octet: of the state in its low half, and of
//! the round key in its high half. So each four bits are a column, and one pass through the S-box's
//! circuit serves both the round and the key schedule.

use crate::Key128;

type Planes = [u32; 8];

/// AES-128 under one key.
pub(crate) struct Aes(Planes);

impl Aes {
    pub(crate) fn new(key: &Key128) -> Self {
        let mut aes = Self([0; 8]);
        shift_in(&mut aes.0, key.octets());
        aes
    }

    pub(crate) fn encrypt(&self, block: &mut [u8; 16]) {
        let mut planes = self.0;
        shift_in(&mut planes, block);
        planes.iter_mut().for_each(|plane| *plane ^= *plane >> 16);
        for constant in [0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80, 0x1b, LAST_CONSTANT] {
            round(&mut planes, constant);
        }
        for (index, octet) in block.iter_mut().enumerate() {
            *octet = planes.iter().fold(0, |bits, plane| bits >> 1 | ((plane >> index) as u8) << 7);
        }
    }

    /// Lends `work` the block function.
    pub(crate) fn for_many_blocks(&self, work: impl FnOnce(super::Encrypt<'_>)) {
        work(&|block| self.encrypt(block));
    }
}

/// The round constant of the last round, which mixes no columns.
const LAST_CONSTANT: u8 = 0x36;

/// Moves the low half of each plane up, and puts `octets` in its place.
fn shift_in(planes: &mut Planes, octets: &[u8; 16]) {
    for (bit, plane) in planes.iter_mut().enumerate() {
        for octet in octets.iter().rev() {
            *plane = *plane << 1 | u32::from(octet >> bit & 1);
        }
    }
}

/// Gives each octet the value of the next in its column.
fn next_row(plane: u32) -> u32 {
    plane >> 1 & 0x7777_7777 | plane << 3 & 0x8888_8888
}

fn round(planes: &mut Planes, constant: u8) {
    let substituted = s_box(planes);
    // Multiplying by x moves each plane to the next.
    let mut carried = 0;
    for (bit, (plane, substituted)) in planes.iter_mut().zip(&substituted).enumerate() {
        let mut key = *plane >> 16 ^ next_row(*substituted) >> 28 ^ u32::from(constant >> bit & 1);
        key ^= key << 4;
        key ^= key << 8;

        let twice = substituted << 16 | substituted & 0xffff;
        let mut state =
            twice & 0x1111 | twice >> 4 & 0x2222 | twice >> 8 & 0x4444 | twice >> 12 & 0x8888;
        if constant != LAST_CONSTANT {
            let pairs = state ^ next_row(state);
            state = next_row(state ^ next_row(pairs)) ^ carried;
            carried = pairs;
        }
        *plane = key << 16 | (state ^ key) & 0xffff;
    }
    // x^8 = x^4 + x^3 + x + 1.
    planes[4] ^= carried;
    planes[3] ^= carried;
    planes[1] ^= carried;
    planes[0] ^= carried;
}

/// The circuit of Boyar, Peralta and Calik, with their names, as the `aes` crate has it.
fn s_box(&[u7, u6, u5, u4, u3, u2, u1, u0]: &Planes) -> Planes {
    let y14 = u3 ^ u5;
    let y13 = u0 ^ u6;
    let y12 = y13 ^ y14;
    let t1 = u4 ^ y12;
    let y15 = t1 ^ u5;
    let t2 = y12 & y15;
    let y6 = y15 ^ u7;
    let y20 = t1 ^ u1;
    let y9 = u0 ^ u3;
    let y11 = y20 ^ y9;
    let t12 = y9 & y11;
    let y7 = u7 ^ y11;
    let y8 = u0 ^ u5;
    let t0 = u1 ^ u2;
    let y10 = y15 ^ t0;
    let y17 = y10 ^ y11;
    let t14 = (y14 & y17) ^ t12;
    let t16 = (y8 & y10) ^ t12;
    let y16 = t0 ^ y11;
    let t7 = y13 & y16;
    let y1 = t0 ^ u7;
    let y4 = y1 ^ u3;
    let t22 = (y4 & u7) ^ t2 ^ t16 ^ y10 ^ y8;
    let y2 = y1 ^ u0;
    let t24 = (y2 & y7) ^ t7 ^ t16 ^ u0 ^ y16;
    let y5 = y1 ^ u6;
    let t23 = (y5 & y1) ^ t7 ^ t14 ^ y13 ^ y16;
    let y3 = y5 ^ y8;
    let t21 = (y3 & y6) ^ t2 ^ y20 ^ t14;
    let t26 = t21 & t23;
    let t27 = t24 ^ t26;
    let t25 = t21 ^ t22;
    let t29 = (t25 & t27) ^ t22;
    let t33 = ((t22 ^ t26) & (t23 ^ t24)) ^ t24;
    let t36 = t24 & (t27 ^ t33);
    let t40 = t25 ^ (t29 & (t27 ^ t36));
    let t43 = t29 ^ t40;
    let z3 = t43 & y16;
    let z12 = t43 & y13;
    let tc6 = z3 ^ (t40 & y1);
    let t37 = t36 ^ t23 ^ t33;
    let t41 = t40 ^ t37;
    let t44 = t33 ^ t37;
    let z0 = t44 & y15;
    let t42 = t29 ^ t33;
    let t45 = t42 ^ t41;
    let tc8 = (t45 & y17) ^ tc6;
    let tc16 = (t42 & y11) ^ tc8;
    let z15 = t42 & y9;
    let tc1 = z15 ^ (t45 & y14);
    let tc2 = (t37 & y3) ^ tc1;
    let tc3 = (t44 & y12) ^ tc2;
    let s0 = tc3 ^ tc16;
    let s3 = tc3 ^ tc6 ^ (t37 & y6) ^ z0;
    let s1 = s3 ^ tc16;
    let tc4 = z0 ^ (t33 & u7);
    let tc10 = tc8 ^ (t41 & y10) ^ z12 ^ tc4;
    let tc17 = (t29 & y2) ^ tc10;
    let s5 = tc2 ^ (t33 & y4) ^ tc17;
    let s2 = tc17 ^ z15 ^ tc16 ^ (t41 & y8);
    let tc14 = tc4 ^ z3 ^ (t29 & y7);
    let tc18 = (t40 & y5) ^ tc1 ^ tc14;
    let s6 = tc10 ^ tc18;
    let s7 = z12 ^ tc18;
    let s4 = tc14 ^ s3;
    [!s7, !s6, s5, s4, s3, !s2, !s1, s0]
}
