//! The caller's memory: checked before it is read or written.

use core::ffi::c_char;
use core::mem::MaybeUninit;
use core::slice;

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

/// The size and alignment of a type, so that the checks need not be generic.
#[derive(Clone, Copy)]
pub struct Item(usize);

impl Item {
    pub const fn of<T>() -> Self {
        Self(const { (size_of::<T>() << 4) | (align_of::<T>() - 1) })
    }

    /// With no size, which a check of one item does not need.
    pub const fn aligned(alignment: usize) -> Self {
        Self(alignment - 1)
    }

    pub const fn size(self) -> usize {
        self.0 >> 4
    }

    pub const fn alignment_mask(self) -> usize {
        self.0 & 0xf
    }
}

/// What is wrong with a pointer to this many items, if anything.
pub fn fault(address: usize, count: usize, item: Item) -> Error {
    if count == 0 {
        Error::None
    } else if count.saturating_mul(item.size()) > isize::MAX as usize {
        Error::BadValue
    } else if address == 0 {
        Error::NullPointer
    } else if address & item.alignment_mask() != 0 {
        Error::Misaligned
    } else {
        Error::None
    }
}

pub fn check<T>(pointer: *const T) -> Result {
    check_list(pointer, 1)
}

fn check_list<T>(first: *const T, count: usize) -> Result {
    match fault(first.addr(), count, Item::of::<T>()) {
        Error::None => Ok(()),
        error => Err(error),
    }
}

pub fn is_zero(words: &[u32]) -> bool {
    words.iter().all(|&word| word == 0)
}

pub unsafe fn read<'a, T>(pointer: *const T) -> Result<&'a T> {
    check(pointer)?;
    Ok(&*pointer)
}

#[cfg(feature = "card")]
pub unsafe fn optional<'a, T>(pointer: *const T) -> Result<Option<&'a T>> {
    if pointer.is_null() { Ok(None) } else { read(pointer).map(Some) }
}

pub unsafe fn write<T>(pointer: *mut T, value: T) -> Result {
    check(pointer)?;
    pointer.write(value);
    Ok(())
}

/// Zeroes a struct that is to be filled in.
pub unsafe fn blank<'a, T>(pointer: *mut T) -> Result<&'a mut T> {
    check(pointer)?;
    pointer.write_bytes(0, 1);
    Ok(&mut *pointer)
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

#[cfg(feature = "card")]
pub unsafe fn string<'a>(first: *const c_char) -> Result<&'a str> {
    check(first)?;
    ascii(first).ok_or(Error::BadValue)
}

/// An ASCII string, of at most as many characters as an APN.
pub unsafe fn ascii<'a>(first: *const c_char) -> Option<&'a str> {
    const LONGEST: usize = 100;
    let first = first.cast::<u8>();
    for length in 0..LONGEST + 1 {
        match *first.add(length) {
            0 => return Some(str::from_utf8_unchecked(slice::from_raw_parts(first, length))),
            1..=0x7f => {}
            _ => break,
        }
    }
    None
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
    pub unsafe fn init(this: *mut Self, value: T) -> Result {
        check(this)?;
        (&raw mut (*this).value).write(value);
        Self::release(this);
        Ok(())
    }

    /// Zeroed room for the value, in memory whose size the caller has chosen. [`Guarded::release`]
    /// must follow. The value is built there at run time: a constant would take flash.
    pub unsafe fn room<'a>(this: *mut Self, size: usize) -> Result<&'a mut MaybeUninit<T>> {
        Self::check_room(this, size)?;
        // An earlier value may have left keys where the new one writes nothing.
        this.write_bytes(0, 1);
        Ok(&mut *(&raw mut (*this).value).cast())
    }

    pub unsafe fn check_room(this: *mut Self, size: usize) -> Result {
        const { assert!(align_of::<Self>() <= crate::ue::UE_NAS_ALIGN) };
        check(this)?;
        if size < size_of::<Self>() {
            return Err(Error::ShortBuffer);
        }
        if (*this).state == IN_USE { Err(Error::Reentered) } else { Ok(()) }
    }

    /// As `init`, in memory whose size the caller has chosen.
    #[cfg(feature = "card")]
    pub unsafe fn init_within(this: *mut Self, size: usize, new: impl FnOnce() -> T) -> Result {
        Self::room(this, size)?.write(new());
        Self::release(this);
        Ok(())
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
