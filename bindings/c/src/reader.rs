//! Turns what the caller passes into its Rust form.

use core::ffi::c_char;
use core::mem::MaybeUninit;
use core::slice;

use crate::memory::{self, Item, Octets};
use crate::{Error, Result};

/// Reads one argument. It keeps the first error, follows no pointer after that, and gives stand-in
/// values. So a conversion has no early exit and builds its result in place, which takes half the
/// flash of one that returns a `Result`.
pub struct Reader<'a> {
    error: Error,
    /// What is left of the work buffer, from whose start large parts get their room.
    free: &'a mut [u8],
}

impl<'a> Reader<'a> {
    pub const fn new(work: &'a mut [u8]) -> Self {
        Self { error: Error::None, free: work }
    }

    /// What a conversion gives, if it needs no room.
    pub fn run<T>(convert: impl FnOnce(&mut Self) -> T) -> Result<T> {
        let mut reader = Self::new(&mut []);
        let value = convert(&mut reader);
        reader.result().map(|()| value)
    }

    /// Lends a reader, and then wipes the room that it gave out, since a card's keys pass through.
    pub fn with(work: &mut [u8], body: impl FnOnce(&mut Reader<'_>) -> Result) -> Result {
        let size = work.len();
        let mut reader = Reader::new(work);
        let result = body(&mut reader);
        let taken = size - reader.free.len();
        work.get_mut(..taken).unwrap_or_default().fill(0);
        result
    }

    /// Nothing that was read may be used unless this is `Ok`.
    pub fn result(&self) -> Result {
        if self.error == Error::None { Ok(()) } else { Err(self.error) }
    }

    /// The room that has not been given out.
    pub fn rest(&mut self) -> &mut [u8] {
        self.free
    }

    #[inline(never)]
    pub fn fail(&mut self, error: Error) {
        if self.error == Error::None {
            self.error = error;
        }
    }

    /// Fails, and gives the stand-in to go on with.
    pub fn refuse<T>(&mut self, error: Error, stand_in: T) -> T {
        self.fail(error);
        stand_in
    }

    pub fn require(&mut self, holds: bool, error: Error) {
        if !holds {
            self.fail(error);
        }
    }

    pub fn reserved(&mut self, words: &[u32]) {
        self.require(memory::is_zero(words), Error::BadValue);
    }

    /// A pointer to this many items if it is to be followed, and else null.
    fn admit(&mut self, pointer: *const u8, count: usize, item: Item) -> *const u8 {
        self.fail(memory::fault(pointer.addr(), count, item));
        if self.error == Error::None && count > 0 { pointer } else { core::ptr::null() }
    }

    #[inline(never)]
    fn admit_one(&mut self, pointer: *const u8, alignment: usize) -> *const u8 {
        self.admit(pointer, 1, Item::aligned(alignment))
    }

    pub unsafe fn get<T>(&mut self, pointer: *const T) -> Option<&'a T> {
        self.admit_one(pointer.cast(), align_of::<T>()).cast::<T>().as_ref()
    }

    pub unsafe fn optional<T>(&mut self, pointer: *const T) -> Option<&'a T> {
        if pointer.is_null() { None } else { self.get(pointer) }
    }

    pub unsafe fn list<T>(&mut self, first: *const T, count: usize) -> &'a [T] {
        let first = self.admit(first.cast(), count, Item::of::<T>());
        if first.is_null() { &[] } else { slice::from_raw_parts(first.cast(), count) }
    }

    pub unsafe fn octets(&mut self, octets: &Octets) -> &'a [u8] {
        self.list(octets.data, octets.length)
    }

    /// `None` if `data` is null and the length is zero.
    pub unsafe fn optional_octets(&mut self, octets: &Octets) -> Option<&'a [u8]> {
        let value = self.octets(octets);
        if octets.data.is_null() { None } else { Some(value) }
    }

    pub unsafe fn string(&mut self, first: *const c_char) -> &'a str {
        if self.get(first).is_none() {
            return "";
        }
        memory::ascii(first).unwrap_or_else(|| self.refuse(Error::BadValue, ""))
    }

    /// Room for this many items, or null.
    fn take(&mut self, count: usize, item: Item) -> *mut u8 {
        let padding = self.free.as_ptr().addr().wrapping_neg() & item.alignment_mask();
        let size = count.saturating_mul(item.size()).saturating_add(padding);
        match self.free.split_off_mut(..size) {
            Some(taken) => taken.as_mut_ptr().wrapping_add(padding),
            None => self.refuse(Error::ShortBuffer, core::ptr::null_mut()),
        }
    }

    /// Room in the work buffer for one value.
    pub fn place<T>(&mut self) -> Option<&'a mut MaybeUninit<T>> {
        // SAFETY: the place is aligned, large enough, and ours for `'a`.
        unsafe { self.take(1, Item::of::<T>()).cast::<MaybeUninit<T>>().as_mut() }
    }

    /// The Rust form of a list, in the work buffer.
    pub unsafe fn convert<C: 'a, T>(
        &mut self,
        first: *const C,
        count: usize,
        read: impl Fn(&C, &mut Self) -> T,
    ) -> &'a [T] {
        let from = self.list(first, count);
        let places = self.take(from.len(), Item::of::<T>()).cast::<T>();
        if places.is_null() {
            return &[];
        }
        for (index, item) in from.iter().enumerate() {
            places.add(index).write(read(item, self));
        }
        slice::from_raw_parts(places, from.len())
    }
}
