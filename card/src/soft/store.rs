//! The files of a software card, end to end in one array.

use heapless::Vec;

use super::SoftCard;
use crate::tlv::UNUSED;
use crate::{Error, File};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Place {
    start: u16,
    end: u16,
    record_length: u8,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Store {
    places: [Option<Place>; File::ALL.len()],
    octets: Vec<u8, { SoftCard::ROOM }>,
}

impl Store {
    pub(super) const fn new() -> Self {
        Self { places: [None; _], octets: Vec::new() }
    }

    fn place(&self, file: File) -> Option<Place> {
        *self.places.get(file as usize)?
    }

    pub(super) fn get(&self, file: File) -> Option<&[u8]> {
        let place = self.place(file)?;
        self.octets.get(place.start.into()..place.end.into())
    }

    pub(super) fn get_mut(&mut self, file: File) -> Option<&mut [u8]> {
        let place = self.place(file)?;
        self.octets.get_mut(place.start.into()..place.end.into())
    }

    pub(super) fn record_length(&self, file: File) -> u8 {
        self.place(file).map_or(0, |place| place.record_length)
    }

    /// Replaces a file by one of ones. With no room for it, the old one stays.
    pub(super) fn create(
        &mut self,
        file: File,
        record_length: u8,
        size: usize,
    ) -> Result<(), Error> {
        let start = self.octets.len() - self.get(file).map_or(0, <[u8]>::len);
        if size > SoftCard::ROOM - start {
            return Err(Error::NoRoom);
        }
        self.remove(file);
        for _ in 0..size {
            _ = self.octets.push(UNUSED);
        }
        if let Some(place) = self.places.get_mut(file as usize) {
            *place = Some(Place { start: start as u16, end: (start + size) as u16, record_length });
        }
        Ok(())
    }

    pub(super) fn remove(&mut self, file: File) {
        let Some(gone) = self.places.get_mut(file as usize).and_then(Option::take) else { return };
        let size = gone.end - gone.start;
        for index in usize::from(gone.start)..self.octets.len() {
            let later = self.octets.get(index + usize::from(size)).copied();
            if let (Some(octet), Some(later)) = (self.octets.get_mut(index), later) {
                *octet = later;
            }
        }
        self.octets.truncate(self.octets.len() - usize::from(size));
        for place in self.places.iter_mut().flatten().filter(|place| place.start >= gone.end) {
            place.start -= size;
            place.end -= size;
        }
    }
}
