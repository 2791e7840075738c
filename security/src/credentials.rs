//! The secret a USIM shares with its home network, and the network's side of AKA
//! (TS 33.102 6.3).

use crate::milenage::{self, Milenage};
use crate::octets::{join, part, rotated, tail, xor};
use crate::{Key128, Res};

/// A subscriber's key and authentication algorithm.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Credentials {
    k: Key128,
    /// `None` for the test algorithm.
    opc: Option<Key128>,
    res_length: u8,
}

/// One challenge, with all that the network expects to come of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Vector {
    rand: [u8; 16],
    autn: [u8; 16],
    xres: Res,
    ck: Key128,
    ik: Key128,
}

impl Credentials {
    /// Milenage (TS 35.206), with a RES of 8 octets.
    pub const fn milenage(k: Key128, opc: Key128) -> Self {
        Self { k, opc: Some(opc), res_length: 8 }
    }

    /// Milenage, given the operator's OP instead of OPc.
    pub fn milenage_with_op(k: Key128, op: Key128) -> Self {
        Self::milenage(k, milenage::opc(&k, &op))
    }

    /// The conformance test algorithm (TS 34.108 8.1.2), with a RES of 16 octets. It keeps
    /// nothing secret: one challenge and its response give the key away.
    pub const fn test(k: Key128) -> Self {
        Self { k, opc: None, res_length: 16 }
    }

    /// Whether this is the conformance test algorithm.
    pub const fn is_test_algorithm(&self) -> bool {
        self.opc.is_none()
    }

    /// The same with RES cut to `octets`, if that is from 4 to what the algorithm gives.
    pub fn with_res_length(self, octets: u8) -> Option<Self> {
        let longest = if self.opc.is_some() { 8 } else { 16 };
        (4..=longest).contains(&octets).then_some(Self { res_length: octets, ..self })
    }

    /// Makes a challenge from the low 48 bits of `sqn`. For EPS, set the top bit of `amf`.
    pub fn vector(&self, rand: &[u8; 16], sqn: u64, amf: u16) -> Vector {
        let functions = self.functions(rand);
        let (xres, ak) = functions.res_and_ak();
        let (ck, ik) = functions.keys();
        Vector { rand: *rand, autn: functions.autn(sqn, ak, amf), xres, ck, ik }
    }

    /// The highest SQN the USIM has accepted, if `auts` is its answer to `rand`.
    pub fn check_auts(&self, rand: &[u8; 16], auts: &[u8; 14]) -> Option<u64> {
        let functions = self.functions(rand);
        let sqn = leading_number(auts) ^ functions.resynchronisation_ak();
        same(&functions.auts(sqn), auts).then_some(sqn)
    }

    pub(crate) fn functions(&self, rand: &[u8; 16]) -> Functions<'_> {
        let mut sum = *rand;
        xor(&mut sum, self.k.octets());
        let milenage = self.opc.as_ref().map(|opc| Milenage::new(&self.k, opc, rand));
        Functions { milenage, sum, res_length: self.res_length }
    }
}

impl Vector {
    /// RAND.
    pub const fn rand(&self) -> &[u8; 16] {
        &self.rand
    }

    /// AUTN.
    pub const fn autn(&self) -> &[u8; 16] {
        &self.autn
    }

    /// The start of AUTN, which goes into K_ASME.
    pub fn sqn_xor_ak(&self) -> [u8; 6] {
        part(&self.autn, 0)
    }

    /// The expected response.
    pub const fn xres(&self) -> &Res {
        &self.xres
    }

    /// CK.
    pub const fn ck(&self) -> &Key128 {
        &self.ck
    }

    /// IK.
    pub const fn ik(&self) -> &Key128 {
        &self.ik
    }
}

/// f1 to f5* for one RAND. SQN and AK are 48-bit numbers.
pub(crate) struct Functions<'a> {
    milenage: Option<Milenage<'a>>,
    /// K plus RAND, of which the test algorithm makes everything.
    sum: [u8; 16],
    res_length: u8,
}

impl Functions<'_> {
    /// f1 and f1*: MAC-A, then MAC-S.
    pub(crate) fn macs(&self, sqn: u64, amf: u16) -> [u8; 16] {
        let input = (sqn << 16 | u64::from(amf)).to_be_bytes();
        let mut twice = join(&[&input, &input]);
        if let Some(milenage) = &self.milenage {
            return milenage.first_output(twice);
        }
        let half = part::<8>(&self.sum, 0);
        xor(&mut twice, &join::<16>(&[&half, &half]));
        twice
    }

    /// f2 and f5.
    pub(crate) fn res_and_ak(&self) -> (Res, u64) {
        let Some(milenage) = &self.milenage else {
            return (Res::leading(&self.sum, self.res_length), leading_number(tail(&self.sum, 3)));
        };
        let output = milenage.output(2);
        (Res::leading(tail(&output, 8), self.res_length), leading_number(&output))
    }

    /// f3 and f4: CK and IK.
    pub(crate) fn keys(&self) -> (Key128, Key128) {
        let key = |index: u8| match &self.milenage {
            Some(milenage) => Key128::new(milenage.output(2 + index)),
            None => Key128::new(rotated(&self.sum, index.into())),
        };
        (key(1), key(2))
    }

    /// f5*.
    pub(crate) fn resynchronisation_ak(&self) -> u64 {
        match &self.milenage {
            Some(milenage) => leading_number(&milenage.output(5)),
            None => leading_number(tail(&self.sum, 3)),
        }
    }

    pub(crate) fn autn(&self, sqn: u64, ak: u64, amf: u16) -> [u8; 16] {
        join(&[&((sqn ^ ak) << 16 | u64::from(amf)).to_be_bytes(), &self.macs(sqn, amf)])
    }

    pub(crate) fn auts(&self, sqn: u64) -> [u8; 14] {
        let concealed = (sqn ^ self.resynchronisation_ak()).to_be_bytes();
        join(&[tail(&concealed, 2), tail(&self.macs(sqn, 0), 8)])
    }
}

/// The first 48 bits of `octets`.
pub(crate) fn leading_number(octets: &[u8]) -> u64 {
    u64::from_be_bytes(part(octets, 0)) >> 16
}

/// Compares two tokens without stopping at the first difference.
pub(crate) fn same<const N: usize>(a: &[u8; N], b: &[u8; N]) -> bool {
    a.iter().zip(b).fold(0, |difference, (a, b)| difference | (a ^ b)) == 0
}
