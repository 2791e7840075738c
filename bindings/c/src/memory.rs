//! The caller's memory: checked before it is read or written.

use core::ffi::c_char;
use core::mem::MaybeUninit;
use core::{ptr, slice};

use crate::{Error, Result};

/// Octets that are lent for one call. `data` may be null if there are none.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Octets {
    pub data: *const u8,
    pub length: usize,
}

impl Octets {
    pub const fn of(octets: &[u8]) -> Self {
        Self { data: octets.as_ptr(), length: octets.len() }
    }

    pub unsafe fn get<'a>(self) -> Result<&'a [u8]> {
        list(self.data, self.length)
    }

    /// `None` if `data` is null and the length is zero.
    pub unsafe fn optional<'a>(self) -> Result<Option<&'a [u8]>> {
        Ok(Some(self.get()?).filter(|_| !self.data.is_null()))
    }
}

/// ASCII that lasts for ever, with no NUL at its end: print it with `%.*s`.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Text {
    pub data: *const c_char,
    pub length: usize,
}

impl Text {
    pub const fn of(text: &'static str) -> Self {
        Self { data: text.as_ptr().cast(), length: text.len() }
    }
}

pub fn check<T>(pointer: *const T) -> Result {
    match pointer {
        _ if pointer.is_null() => Err(Error::NullPointer),
        _ if !pointer.is_aligned() => Err(Error::Misaligned),
        _ => Ok(()),
    }
}

pub fn check_list<T>(first: *const T, count: usize) -> Result {
    if count.saturating_mul(size_of::<T>()) > isize::MAX as usize {
        return Err(Error::BadValue);
    }
    if count == 0 { Ok(()) } else { check(first) }
}

pub fn check_reserved(reserved: &[u32]) -> Result {
    if reserved.iter().all(|&word| word == 0) { Ok(()) } else { Err(Error::BadValue) }
}

pub unsafe fn read<'a, T>(pointer: *const T) -> Result<&'a T> {
    check(pointer)?;
    Ok(&*pointer)
}

pub unsafe fn optional<'a, T>(pointer: *const T) -> Result<Option<&'a T>> {
    if pointer.is_null() { Ok(None) } else { read(pointer).map(Some) }
}

pub unsafe fn write<T>(pointer: *mut T, value: T) -> Result {
    check(pointer)?;
    pointer.write(value);
    Ok(())
}

pub unsafe fn list<'a, T>(first: *const T, count: usize) -> Result<&'a [T]> {
    check_list(first, count)?;
    Ok(if count == 0 { &[] } else { slice::from_raw_parts(first, count) })
}

pub unsafe fn list_mut<'a, T>(first: *mut T, count: usize) -> Result<&'a mut [T]> {
    check_list(first, count)?;
    Ok(if count == 0 { &mut [] } else { slice::from_raw_parts_mut(first, count) })
}

/// Writes as many items as fit, and how many there are.
pub unsafe fn write_list<T>(
    items: &mut dyn Iterator<Item = T>,
    out: *mut T,
    capacity: usize,
    count: *mut usize,
) -> Result {
    let mut places = list_mut(out.cast::<MaybeUninit<T>>(), capacity)?.iter_mut();
    let total =
        items.map(|item| places.next().map(|place| place.write(item))).fold(0, |n, _| n + 1);
    write(count, total)?;
    if total <= capacity { Ok(()) } else { Err(Error::ShortBuffer) }
}

/// An ASCII string, of at most as many characters as an APN.
pub unsafe fn string<'a>(first: *const c_char) -> Result<&'a str> {
    const LONGEST: usize = 100;
    check(first)?;
    let first = first.cast::<u8>();
    let length = (0..=LONGEST).find(|&at| !matches!(*first.add(at), 1..=0x7f));
    match length {
        Some(length) if *first.add(length) == 0 => {
            Ok(str::from_utf8_unchecked(slice::from_raw_parts(first, length)))
        }
        _ => Err(Error::BadValue),
    }
}

/// The first `N` of some values, and zeros after them.
pub fn padded<T: Copy + Default, const N: usize>(values: impl IntoIterator<Item = T>) -> [T; N] {
    let mut array = [T::default(); N];
    array.iter_mut().zip(values).for_each(|(place, value)| *place = value);
    array
}

/// A value in the caller's memory, and a word that says whether it is there and free.
#[repr(C)]
pub struct Guarded<T> {
    state: u32,
    value: T,
}

const FREE: u32 = 0x7565_6e46;
const IN_USE: u32 = 0x7565_6e55;

// While the value is lent out, only `state` may be touched, so no reference to the whole is made.
impl<T> Guarded<T> {
    /// Where to build the value. [`Guarded::release`] must follow.
    pub unsafe fn place(this: *mut Self) -> Result<*mut T> {
        check(this)?;
        Ok(&raw mut (*this).value)
    }

    pub unsafe fn init(this: *mut Self, value: T) -> Result {
        Self::place(this)?.write(value);
        Self::release(this);
        Ok(())
    }

    /// As `init`, in memory whose size the caller has chosen.
    #[cfg(feature = "card")]
    #[inline(always)]
    pub unsafe fn init_within(this: *mut Self, size: usize, value: T) -> Result {
        const { assert!(align_of::<Self>() <= crate::ue::UE_NAS_ALIGN) };
        if size < size_of::<Self>() {
            return Err(Error::ShortBuffer);
        }
        if Self::is_in_use(this) {
            return Err(Error::Reentered);
        }
        Self::init(this, value)
    }

    pub unsafe fn is_in_use(this: *const Self) -> bool {
        (*this).state == IN_USE
    }

    pub unsafe fn get<'a>(this: *const Self) -> Result<&'a T> {
        check(this)?;
        match (*this).state {
            FREE => Ok(&(*this).value),
            IN_USE => Err(Error::Reentered),
            _ => Err(Error::NotInitialised),
        }
    }

    pub unsafe fn with(this: *mut Self, body: impl FnOnce(&mut T) -> Result) -> Result {
        Self::get(this)?;
        (*this).state = IN_USE;
        let result = body(&mut (*this).value);
        Self::release(this);
        result
    }

    pub unsafe fn release(this: *mut Self) {
        (*this).state = FREE;
    }
}

/// The work buffer, from whose start the Rust forms of an input's large parts are taken.
pub struct Arena<'a>(&'a mut [u8]);

impl<'a> Arena<'a> {
    /// Lends an arena, and then wipes what was taken from it, since a card's keys pass through.
    pub fn with(work: &mut [u8], body: impl FnOnce(&mut Arena<'_>) -> Result) -> Result {
        let size = work.len();
        let mut arena = Arena(work);
        let result = body(&mut arena);
        let taken = size - arena.0.len();
        work.get_mut(..taken).unwrap_or_default().fill(0);
        result
    }

    /// What has not been taken.
    pub fn rest(&mut self) -> &mut [u8] {
        self.0
    }

    fn take<T>(&mut self, count: usize) -> Result<*mut T> {
        let padding = self.0.as_ptr().addr().wrapping_neg() & (align_of::<T>() - 1);
        let size = count.saturating_mul(size_of::<T>());
        if padding.saturating_add(size) > self.0.len() {
            return Err(Error::ShortBuffer);
        }
        let free = core::mem::take(&mut self.0).get_mut(padding..).unwrap_or_default();
        let (taken, rest) = free.split_at_mut_checked(size).ok_or(Error::ShortBuffer)?;
        self.0 = rest;
        Ok(taken.as_mut_ptr().cast())
    }

    pub fn keep<T>(&mut self, value: T) -> Result<&'a T> {
        let place = self.take::<T>(1)?;
        // SAFETY: the place is aligned, large enough, and ours for `'a`.
        unsafe {
            place.write(value);
            Ok(&*place)
        }
    }

    pub fn convert<C, T>(&mut self, from: &[C], get: fn(&C) -> Result<T>) -> Result<&'a [T]> {
        let first = self.take::<T>(from.len())?;
        for (index, item) in from.iter().enumerate() {
            // SAFETY: as in `keep`.
            unsafe { first.add(index).write(get(item)?) };
        }
        // SAFETY: every item has been written.
        Ok(unsafe { &*ptr::slice_from_raw_parts(first, from.len()) })
    }
}
