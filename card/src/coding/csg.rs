//! The records of EF ACSGL and EF OCSGL (TS 31.102 4.4.6.2, 4.4.6.5).

use nas_core::host::Csg;
use nas_core::identity::{CsgId, Plmn};

use crate::tlv::{Objects, Record, UNUSED, copy, find, put};

const LIST: u8 = 0xa0;
const PLMN: u8 = 0x80;
const INFORMATION: u8 = 0x81;

/// Gives each CSG of a record to `take`.
pub(crate) fn decode(record: &[u8], take: &mut dyn FnMut(Csg)) {
    for (tag, list) in Objects(record) {
        let Some(plmn) = plmn_of(tag, list) else { continue };
        for (tag, value) in Objects(list) {
            if let Some(csg) = entry(plmn, tag, value) {
                take(csg);
            }
        }
    }
}

/// Takes out of a record the CSGs that are not in `kept`, and adds `added`. The others keep their
/// type and name. With `None` the record is unchanged: it is too short, or holds something that we
/// do not understand and so could lose.
pub(crate) fn edit(record: &mut [u8], kept: &[Csg], mut added: Option<Csg>) -> Option<()> {
    let mut edited = Record::new();
    let mut lists = Objects(record);
    for (tag, list) in &mut lists {
        let plmn = plmn_of(tag, list)?;
        let mut body = Record::new();
        let mut has_entry = false;
        let mut objects = Objects(list);
        for (tag, value) in &mut objects {
            if entry(plmn, tag, value).is_none_or(|csg| kept.contains(&csg)) {
                put(&mut body, tag, value)?;
                has_entry = has_entry || tag == INFORMATION;
            }
        }
        if !objects.is_at_end() {
            return None;
        }
        if let Some(csg) = added.take_if(|csg| csg.plmn == plmn) {
            put_entry(&mut body, csg)?;
            has_entry = true;
        }
        if has_entry {
            put(&mut edited, LIST, &body)?;
        }
    }
    if !lists.is_at_end() {
        return None;
    }
    if let Some(csg) = added {
        let mut body = Record::new();
        put(&mut body, PLMN, &csg.plmn.to_octets())?;
        put_entry(&mut body, csg)?;
        put(&mut edited, LIST, &body)?;
    }
    if edited.len() > record.len() {
        return None;
    }
    record.fill(UNUSED);
    copy(record, &edited);
    Some(())
}

fn plmn_of(tag: u8, list: &[u8]) -> Option<Plmn> {
    if tag != LIST {
        return None;
    }
    Some(Plmn::from_octets(find(list, PLMN)?.try_into().ok()?))
}

fn entry(plmn: Plmn, tag: u8, value: &[u8]) -> Option<Csg> {
    let (INFORMATION, [_type, _name, id @ ..]) = (tag, value) else { return None };
    Some(Csg { plmn, id: CsgId::from_octets(*id.first_chunk()?) })
}

/// The type and the name are 0, "from other sources". The bits after the identity are ones.
fn put_entry(body: &mut Record, csg: Csg) -> Option<()> {
    let [a, b, c, d] = csg.id.to_octets();
    put(body, INFORMATION, &[0, 0, a, b, c, d | 0x1f])
}
