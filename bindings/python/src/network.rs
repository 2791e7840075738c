//! The network's side of security. `_network.py` has checked the range of each number.

use nas_sim::network::{CurrentKeys, ManualNetwork, Sealing};
use nas_sim::ue_nas::Cell;
use nas_sim::ue_nas::ie::KeySetId;
use nas_sim::ue_nas::security::{Ciphering, Credentials, Integrity, Key128, Key256, kdf};
use pyo3::prelude::*;

use crate::{EncodeError, SecurityError};

#[derive(IntoPyObject)]
struct Vector {
    rand: [u8; 16],
    autn: [u8; 16],
    xres: Vec<u8>,
    ck: [u8; 16],
    ik: [u8; 16],
    k_asme: [u8; 32],
}

#[derive(FromPyObject, IntoPyObject)]
#[pyo3(from_item_all)]
struct Keys {
    k_asme: [u8; 32],
    ksi: u8,
    is_mapped: bool,
    eea: u8,
    eia: u8,
    uplink_count: u32,
    downlink_count: u32,
}

#[pyclass(module = "ue_nas._native")]
pub struct Network(pub ManualNetwork);

#[pymethods]
impl Network {
    #[new]
    fn new(k: [u8; 16], opc: Option<[u8; 16]>, sqn: u64) -> Self {
        let credentials = match opc {
            Some(opc) => Credentials::milenage(Key128::new(k), Key128::new(opc)),
            None => Credentials::test(Key128::new(k)),
        };
        Self(ManualNetwork::new(credentials, sqn))
    }

    fn copy(&self) -> Self {
        Self(self.0.clone())
    }

    fn area(&self) -> Option<String> {
        let cell = self.0.cell();
        cell.tai().map(|tai| tai.to_string()).or(cell.rai().map(|rai| rai.to_string()))
    }

    fn move_to(&mut self, area: &str) -> PyResult<()> {
        let cell = area.parse().map(Cell::eutran).or_else(|_| area.parse().map(Cell::utran));
        self.0.move_to(cell.map_err(|_| {
            SecurityError::new_err(format!(
                "the area {area:?} is not a TAI such as 001-01:1 or a RAI such as 001-01:1:1"
            ))
        })?);
        Ok(())
    }

    fn sqn(&self) -> u64 {
        self.0.sqn()
    }

    fn vector(&mut self, rand: Option<[u8; 16]>, sqn: Option<u64>, amf: u16) -> Vector {
        let vector = self.0.vector(rand, sqn, amf);
        let serving = self.0.cell().plmn;
        Vector {
            rand: *vector.rand(),
            autn: *vector.autn(),
            xres: vector.xres().octets().to_vec(),
            ck: *vector.ck().octets(),
            ik: *vector.ik().octets(),
            k_asme: *kdf::k_asme(vector.ck(), vector.ik(), serving, &vector.sqn_xor_ak()).octets(),
        }
    }

    fn keys(&self) -> Option<Keys> {
        self.0.keys().map(|keys| Keys {
            k_asme: *keys.k_asme.octets(),
            ksi: keys.id.value(),
            is_mapped: keys.id.is_mapped(),
            eea: keys.ciphering.number(),
            eia: keys.integrity.number(),
            uplink_count: keys.uplink_count,
            downlink_count: keys.downlink_count,
        })
    }

    fn use_keys(&mut self, keys: Keys) -> PyResult<()> {
        let (ciphering, integrity) = algorithms(keys.eea, keys.eia)?;
        self.0.use_keys(&CurrentKeys {
            id: if keys.is_mapped { KeySetId::mapped(keys.ksi) } else { KeySetId::new(keys.ksi) },
            k_asme: Key256::new(keys.k_asme),
            ciphering,
            integrity,
            uplink_count: keys.uplink_count,
            downlink_count: keys.downlink_count,
        });
        Ok(())
    }

    fn build(
        &mut self,
        name: &str,
        protocol: Option<&str>,
        fields: Vec<(String, String)>,
    ) -> PyResult<Vec<u8>> {
        let plain = self.0.build(name, protocol, &fields);
        plain.map_err(|error| EncodeError::new_err(error.to_string()))
    }

    fn protect(
        &mut self,
        plain: &[u8],
        header: Option<u8>,
        count: Option<u32>,
        bad_mac: bool,
    ) -> PyResult<Vec<u8>> {
        let sealing = Sealing { header, count, bad_mac, new_keys: false };
        self.0.protect(plain, sealing).map_err(|error| SecurityError::new_err(error.to_string()))
    }

    fn unprotect(&mut self, pdu: &[u8], is_first: bool) -> PyResult<Vec<u8>> {
        let plain = self.0.unprotect(pdu, is_first);
        plain.map_err(|fault| SecurityError::new_err(format!("the PDU is refused: {fault}")))
    }
}

fn algorithms(eea: u8, eia: u8) -> PyResult<(Ciphering, Integrity)> {
    Ciphering::from_number(eea)
        .zip(Integrity::from_number(eia))
        .ok_or_else(|| SecurityError::new_err("`eea` and `eia` are from 0 to 3"))
}

/// K_NASenc and K_NASint.
#[pyfunction]
pub fn nas_keys(k_asme: [u8; 32], eea: u8, eia: u8) -> PyResult<([u8; 16], [u8; 16])> {
    let (ciphering, integrity) = algorithms(eea, eia)?;
    let k_asme = Key256::new(k_asme);
    Ok((*kdf::k_nas_enc(&k_asme, ciphering).octets(), *kdf::k_nas_int(&k_asme, integrity).octets()))
}

#[pyfunction]
pub fn k_enb(k_asme: [u8; 32], uplink_count: u32) -> [u8; 32] {
    *kdf::k_enb(&Key256::new(k_asme), uplink_count).octets()
}
