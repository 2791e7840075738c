//! Writing a file: read what it holds, change that, and write back what differs.

use zeroize::Zeroize;

use super::transfer::Transfer;
use super::{Card, Response, Step};
use crate::coding::{csg, keys, location, plmns};
use crate::fcp::Shape;
use crate::pending::Pending;
use crate::tlv::{MAX_RECORD, UNUSED, copy};
use crate::{Error, Event, File};

impl Card {
    pub(super) fn start_write(&mut self, file: File) {
        self.pending.files.remove(file);
        self.pending.failed.remove(file);
        self.send_select(file);
        self.step = Step::SelectToWrite(file);
    }

    pub(super) fn selected_to_write(
        &mut self,
        file: File,
        response: Response<'_>,
    ) -> Option<Event> {
        match Transfer::start(file, response) {
            Ok(transfer) => self.read_to_compare(transfer),
            Err(error) => self.written(file, Err(error)),
        }
    }

    fn read_to_compare(&mut self, transfer: Transfer) -> Option<Event> {
        self.send_read(&transfer);
        self.step = Step::Compare(transfer);
        None
    }

    pub(super) fn compare(
        &mut self,
        mut transfer: Transfer,
        response: Response<'_>,
    ) -> Option<Event> {
        let file = transfer.file;
        // Newer contents have come, and their write starts from the beginning.
        if self.pending.files.contains(file) {
            return None;
        }
        let old = match transfer.accept(response) {
            Ok(old) => old,
            Err(error) => return self.written(file, Err(error)),
        };
        let mut buffer = [0; MAX_RECORD];
        let new = buffer.get_mut(..old.len()).unwrap_or_default();
        copy(new, old);
        let event = if edit(&self.pending, &mut transfer, new).is_none() {
            self.written(file, Err(Error::NoRoom))
        } else if self.send_update(&transfer, old, new) {
            self.fingerprint.set(file, new);
            self.step = Step::Update(transfer);
            None
        } else {
            self.fingerprint.set(file, old);
            self.write_on(transfer)
        };
        buffer.as_mut_slice().zeroize();
        event
    }

    pub(super) fn updated(&mut self, transfer: Transfer, response: Response<'_>) -> Option<Event> {
        match response {
            Ok(_) => self.write_on(transfer),
            Err(error) => self.written(transfer.file, Err(error)),
        }
    }

    /// Goes on to the next record, part or pass.
    fn write_on(&mut self, transfer: Transfer) -> Option<Event> {
        let has_more_to_add = match transfer.file {
            File::Acsgl => (transfer.csgs_on_card.count_ones() as usize) < self.pending.csgs.len(),
            File::EpsNsc => !transfer.is_adding && self.pending.context.is_some(),
            _ => false,
        };
        if transfer.is_adding && !has_more_to_add {
            return self.written(transfer.file, Ok(()));
        }
        match transfer.next() {
            Some(next) => self.read_to_compare(next),
            None if !has_more_to_add => self.written(transfer.file, Ok(())),
            None if transfer.is_adding => self.written(transfer.file, Err(Error::NoRoom)),
            None => self.read_to_compare(Transfer { index: 0, is_adding: true, ..transfer }),
        }
    }

    fn written(&mut self, file: File, result: Result<(), Error>) -> Option<Event> {
        self.pending.wipe_written_keys();
        if file == File::EpsNsc {
            let is_latest = !self.pending.files.contains(file);
            return is_latest.then_some(Event::EpsContextWritten(result.is_ok()));
        }
        let error = result.err()?;
        self.pending.note_failure(file);
        Some(Event::WriteFailed(file, error))
    }
}

/// Turns what a record or part holds into what it should hold, unless it is too short.
fn edit(pending: &Pending, transfer: &mut Transfer, octets: &mut [u8]) -> Option<()> {
    match transfer.file {
        File::Loci => location::encode_cs(&pending.cs, octets.first_chunk_mut()?),
        File::PsLoci => location::encode_gprs(&pending.gprs, octets.first_chunk_mut()?),
        File::EpsLoci => location::encode_eps(&pending.eps, octets.first_chunk_mut()?),
        File::Keys => keys::encode_keys(pending.cs_keys.as_ref(), octets.first_chunk_mut()?),
        File::KeysPs => keys::encode_keys(pending.ps_keys.as_ref(), octets.first_chunk_mut()?),
        File::Kc => keys::encode_kc(pending.cs_keys.as_ref(), octets.first_chunk_mut()?),
        File::KcGprs => keys::encode_kc(pending.ps_keys.as_ref(), octets.first_chunk_mut()?),
        File::EpsNsc => edit_context(pending, transfer, octets)?,
        File::Fplmn => edit_forbidden(pending, transfer, octets),
        File::Acsgl => edit_csgs(pending, transfer, octets),
        _ => {}
    }
    Some(())
}

/// A context goes only onto a record of ones. Half a write then leaves no valid context, where it
/// could otherwise leave the new key beside an old COUNT.
fn edit_context(pending: &Pending, transfer: &mut Transfer, record: &mut [u8]) -> Option<()> {
    if pending.context.is_some() && keys::decode_context(record) == pending.context {
        transfer.is_adding = true;
        return Some(());
    }
    let is_blank = record.iter().all(|&octet| octet == UNUSED);
    record.fill(UNUSED);
    if let Some(context) = &pending.context
        && (is_blank || transfer.is_adding)
    {
        transfer.is_adding = true;
        keys::encode_context(context, record.first_chunk_mut()?);
    }
    Some(())
}

/// A file that is too short loses the oldest entries (TS 31.102 4.2.16).
fn edit_forbidden(pending: &Pending, transfer: &Transfer, part: &mut [u8]) {
    let Shape::Transparent { size } = transfer.shape else { return };
    let excess = pending.forbidden.len().saturating_sub(usize::from(size) / 3);
    let list = pending.forbidden.get(excess + transfer.offset() / 3..).unwrap_or_default();
    let is_whole_file = usize::from(size) == part.len();
    if !is_whole_file || !plmns::decode(part).eq(list.iter().copied()) {
        plmns::encode(list, part);
    }
}

/// An entry that stays never leaves its record, so a loss of power between records loses none.
fn edit_csgs(pending: &Pending, transfer: &mut Transfer, record: &mut [u8]) {
    let wanted = &pending.csgs;
    let mut has_others = false;
    csg::decode(record, &mut |csg| has_others = has_others || !wanted.contains(&csg));
    if has_others {
        csg::edit(record, wanted, None);
    }
    for (index, &csg) in wanted.iter().enumerate() {
        let bit = 1 << (index % 32);
        let mut is_here = false;
        csg::decode(record, &mut |held| is_here = is_here || held == csg);
        if !is_here && transfer.is_adding && transfer.csgs_on_card & bit == 0 {
            is_here = csg::edit(record, wanted, Some(csg)).is_some();
        }
        if is_here {
            transfer.csgs_on_card |= bit;
        }
    }
}
