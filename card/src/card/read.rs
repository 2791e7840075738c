//! USIM initialisation: reading the files, one after another (TS 31.102 5.1.1.2).

use nas_core::host::{Rat, Rats};

use super::transfer::Transfer;
use super::{Card, Response, Session, Step};
use crate::apdu::{parameter, status};
use crate::coding::settings;
use crate::file::{CURRENT_ADF, Files};
use crate::{Contents, Error, Event, File};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Reading {
    /// The file after the one that is being read.
    pub(super) next: Option<File>,
    pub(super) purpose: Purpose,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Purpose {
    /// The UE does not know this USIM, so what it asks meanwhile is meant for another.
    NewUsim,
    Refresh,
    /// Only the files up to those of the fingerprint are read.
    Verify,
}

impl Reading {
    /// Whether it has shown that what the UE asks is meant for this USIM.
    pub(super) fn has_found_same_usim(&self) -> bool {
        let is_past_services = self.next.is_none_or(|next| next as u8 > File::Ust as u8);
        self.purpose == Purpose::Refresh && is_past_services
    }
}

impl Card {
    pub(super) fn read_next(&mut self) {
        while let Some(reading) = &mut self.reading {
            let Some(file) = reading.next else {
                return self.send_status(parameter::INITIALIZED, Step::Initialized);
            };
            let is_last = reading.purpose == Purpose::Verify && file == File::EpsLoci;
            reading.next = if is_last { None } else { file.next() };
            if file == File::Dir && self.session == Session::Resumed {
                return self.select_usim(parameter::BY_ID, &CURRENT_ADF);
            }
            // Until EF UST is read, the set may be another card's.
            if file as u8 <= File::Ust as u8 || !self.unusable.contains(file) {
                self.send_select(file);
                self.step = Step::SelectToRead(file);
                return;
            }
            if reading.purpose != Purpose::Verify {
                self.fingerprint.set(file, &[]);
            }
        }
    }

    pub(super) fn selected_to_read(&mut self, file: File, response: Response<'_>) -> Option<Event> {
        match Transfer::start(file, response) {
            Ok(transfer) => self.read(transfer),
            Err(error) => self.not_read(file, error),
        }
    }

    fn read(&mut self, transfer: Transfer) -> Option<Event> {
        self.send_read(&transfer);
        self.step = Step::Read(transfer);
        None
    }

    pub(super) fn part_read(
        &mut self,
        mut transfer: Transfer,
        response: Response<'_>,
        contents: Option<&mut Contents>,
    ) -> Option<Event> {
        let file = transfer.file;
        let octets = match transfer.accept(response) {
            Ok(octets) => octets,
            Err(error) if transfer.index == 0 => return self.not_read(file, error),
            Err(error) => return self.fail(error),
        };
        if file == File::Dir {
            return self.application_read(transfer, octets);
        }
        if let Some(event) = self.note(file, octets) {
            return Some(event);
        }
        if self.is_reading() && self.session != Session::Opening {
            let Some(contents) = contents else { return self.fail(Error::NoContents) };
            let is_taken = contents.take(file, octets).is_some();
            if !is_taken && file == File::Imsi {
                return self.fail(Error::NoImsi);
            }
            if !is_taken {
                self.unusable.insert(file);
            }
        }
        self.read(transfer.next()?)
    }

    fn application_read(&mut self, transfer: Transfer, record: &[u8]) -> Option<Event> {
        if let Some(aid) = settings::usim_aid(record) {
            self.select_usim(parameter::BY_NAME, aid);
            return None;
        }
        match transfer.next() {
            Some(next) => self.read(next),
            None => self.fail(Error::NoUsim),
        }
    }

    /// A file that is missing, deactivated or closed to us is done without. Any other failure ends
    /// the reading, since the UE would act on half a card.
    fn not_read(&mut self, file: File, error: Error) -> Option<Event> {
        let is_unavailable = match error {
            Error::NoRoom => true,
            Error::Status(status::NOT_FOUND | status::DEACTIVATED | status::TERMINATED) => true,
            // "Command not allowed" (TS 102 221 10.2.1.5.1).
            Error::Status(words) => words >> 8 == 0x69,
            _ => false,
        };
        if !is_unavailable {
            return self.fail(error);
        }
        match file {
            File::Dir => self.fail(Error::NoUsim),
            File::Imsi => self.fail(Error::NoImsi),
            _ => {
                self.unusable.insert(file);
                self.note(file, &[])
            }
        }
    }

    /// Keeps what the terminal itself needs of a file. A missing file has no octets.
    fn note(&mut self, file: File, octets: &[u8]) -> Option<Event> {
        if !self.fingerprint.matches(file, octets) {
            let reading = self.reading.as_mut()?;
            // After a failed write, the file may hold the old contents or the new.
            if reading.purpose == Purpose::Verify && !self.pending.failed.contains(file) {
                self.remove();
                return Some(Event::OtherCard);
            }
            if file == File::Imsi {
                reading.purpose = Purpose::NewUsim;
            }
            self.fingerprint.set(file, octets);
        }
        match file {
            File::Umpc => self.supports_suspension = settings::supports_suspension(octets),
            File::Ad => self.allows_off_during_edrx = settings::allows_off_during_edrx(octets),
            File::Ust => {
                // A wake does not read every file, so what is known of the others stays.
                if self.is_reading() {
                    self.unusable = Files::NONE;
                }
                self.unusable.extend(out_of_service(octets));
            }
            _ => {}
        }
        None
    }

    /// The STATUS only informs the card, so any status words will do.
    pub(super) fn initialized(
        &mut self,
        response: Response<'_>,
        contents: Option<&mut Contents>,
    ) -> Option<Event> {
        if response == Err(Error::NoAnswer) {
            return self.fail(Error::NoAnswer);
        }
        let purpose = self.reading.take()?.purpose;
        if purpose == Purpose::Verify {
            self.pending.files.extend(self.pending.failed);
            return Some(Event::SameCard);
        }
        if purpose == Purpose::NewUsim {
            self.pending.clear();
        }
        let Some(contents) = contents else { return self.fail(Error::NoContents) };
        contents.complete();
        Some(Event::Read)
    }
}

/// The files that this service table, or this build, has no use for.
fn out_of_service(table: &[u8]) -> Files {
    let mut files = Files::NONE;
    for &file in File::ALL {
        let is_built = match file {
            File::Keys | File::KeysPs | File::Kc | File::KcGprs => Rats::BUILT.contains(Rat::Utran),
            _ => true,
        };
        if !is_built || file.service().is_some_and(|number| !settings::has_service(table, number)) {
            files.insert(file);
        }
    }
    files
}
