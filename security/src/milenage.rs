//! Milenage (TS 35.206).

use crate::Key128;
use crate::octets::{rotated, xor};
use crate::primitives::Aes;

/// OPc from the operator's OP.
pub(crate) fn opc(k: &Key128, op: &Key128) -> Key128 {
    let mut block = *op.octets();
    Aes::new(k).encrypt(&mut block);
    xor(&mut block, op.octets());
    Key128::new(block)
}

/// The functions of one subscriber for one RAND.
pub(crate) struct Milenage<'a> {
    aes: Aes,
    opc: &'a [u8; 16],
    temp: [u8; 16],
}

impl<'a> Milenage<'a> {
    pub(crate) fn new(k: &Key128, opc: &'a Key128, rand: &[u8; 16]) -> Self {
        let mut milenage = Self { aes: Aes::new(k), opc: opc.octets(), temp: *rand };
        xor(&mut milenage.temp, milenage.opc);
        milenage.aes.encrypt(&mut milenage.temp);
        milenage
    }

    /// OUT1, from SQN and AMF written twice.
    pub(crate) fn first_output(&self, input: [u8; 16]) -> [u8; 16] {
        self.round(input, 8, &self.temp)
    }

    /// OUT2 to OUT5.
    pub(crate) fn output(&self, number: u8) -> [u8; 16] {
        let mut constant = [0; 16];
        constant[15] = 1 << (number - 2);
        self.round(self.temp, 4 * usize::from(number - 2), &constant)
    }

    fn round(&self, mut input: [u8; 16], rotation: usize, addend: &[u8; 16]) -> [u8; 16] {
        xor(&mut input, self.opc);
        let mut block = rotated(&input, rotation);
        xor(&mut block, addend);
        self.aes.encrypt(&mut block);
        xor(&mut block, self.opc);
        block
    }
}
