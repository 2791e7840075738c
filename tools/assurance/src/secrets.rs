//! The keys that the USIM has given out, and the places where none may be left.

use std::hash::{Hash, Hasher};

use nas_core::security::{AuthenticationResult, Integrity, kdf};
use nas_sim::ue_nas::{Cell, Challenge, Input, Rat, Ue};

use crate::invariants::{Invariant, Verdict};

const K_ASME: &str = "K_ASME";

#[derive(Clone, Default)]
pub struct Secrets {
    /// The name and the first octets of each key.
    keys: Vec<(&'static str, [u8; 8])>,
    /// The host's two slots, of which the newer is first.
    slots: [Vec<u8>; 2],
    /// Whether a slot or the UE's power has changed since the slots were looked at.
    is_unchecked: bool,
}

/// All that a value holds, as its `Hash` gives it.
#[derive(Default)]
struct Contents(Vec<u8>);

impl Hasher for Contents {
    fn finish(&self) -> u64 {
        0
    }

    fn write(&mut self, octets: &[u8]) {
        self.0.extend(octets);
    }
}

impl Secrets {
    pub fn learn(
        &mut self,
        challenge: &Challenge,
        result: &AuthenticationResult,
        on: Option<&Cell>,
    ) {
        let AuthenticationResult::Success { ck, ik, .. } = result else { return };
        self.add("CK", ck.octets());
        self.add("IK", ik.octets());
        let sqn_xor_ak = challenge.autn.as_ref().and_then(|autn| autn.first_chunk());
        if let (Some(cell), Some(sqn_xor_ak)) = (on, sqn_xor_ak)
            && cell.rat == Rat::Eutran
        {
            let k_asme = kdf::k_asme(ck, ik, cell.plmn, sqn_xor_ak);
            self.add(K_ASME, k_asme.octets());
            self.add("K_NASint", kdf::k_nas_int(&k_asme, Integrity::Aes).octets());
        }
    }

    fn add(&mut self, name: &'static str, key: &[u8]) {
        self.keys.extend(key.first_chunk().map(|start| (name, *start)));
    }

    pub fn store(&mut self, record: &[u8]) {
        self.slots.swap(0, 1);
        self.slots[0] = record.to_vec();
        self.is_unchecked = true;
    }

    /// The names of the keys that stand in these octets.
    fn found_in(&self, octets: &[u8]) -> Vec<&'static str> {
        let mut found = vec![];
        // Most of a work buffer is zero, and no key is.
        for (index, block) in octets.as_chunks::<4>().0.iter().enumerate() {
            if *block == [0; 4] {
                continue;
            }
            let around = &octets[(4 * index).saturating_sub(3)..octets.len().min(4 * index + 8)];
            for window in around.array_windows::<8>() {
                found.extend(self.keys.iter().filter(|key| key.1 == *window).map(|key| key.0));
            }
        }
        found
    }

    /// The work buffer holds nothing between steps. The keys end with the USIM (TS 33.401 6.4,
    /// TS 33.102 6.6.4.2).
    pub fn check_step(&mut self, ue: &Ue, input: &Input<'_>, work: &[u8]) -> Verdict {
        self.is_unchecked |= matches!(input, Input::PowerOn);
        let left = self.found_in(work);
        Invariant::WipesKeys.demands(left.is_empty(), || {
            format!("the work buffer has {left:?}, after {input:?}")
        })?;
        if !matches!(input, Input::UsimRemoved) || !ue.registration().as_ref().is_switched_on() {
            return Ok(());
        }
        let mut contents = Contents::default();
        ue.hash(&mut contents);
        let left = self.found_in(&contents.0);
        Invariant::WipesKeys
            .demands(left.is_empty(), || format!("the UE has {left:?}, with its USIM removed"))
    }

    /// The EPS security context is stored only while the UE is off.
    pub fn check_slots(&mut self) -> Verdict {
        if !std::mem::take(&mut self.is_unchecked) {
            return Ok(());
        }
        ["newer", "older"].into_iter().zip(&self.slots).try_for_each(|(age, slot)| {
            Invariant::WipesKeys.demands(!self.found_in(slot).contains(&K_ASME), || {
                format!("the {age} slot has {K_ASME}, with the UE switched on")
            })
        })
    }
}
