//! Leaf parsers for `nom`'s combinators. The stock leaves keep a panic path at some opt-levels.

/// The rest of the input and a value. A faulty IE needs no reason, so the error is empty.
pub(crate) type Parsed<'a, T> = nom::IResult<&'a [u8], T, ()>;

const FAULTY: nom::Err<()> = nom::Err::Error(());

pub(crate) fn octet(input: &[u8]) -> Parsed<'_, u8> {
    input.split_first().map(|(first, rest)| (rest, *first)).ok_or(FAULTY)
}

pub(crate) fn array<const N: usize>(input: &[u8]) -> Parsed<'_, [u8; N]> {
    input.split_first_chunk().map(|(first, rest)| (rest, *first)).ok_or(FAULTY)
}

pub(crate) fn take<'a>(count: usize) -> impl Fn(&'a [u8]) -> Parsed<'a, &'a [u8]> {
    move |input| input.split_at_checked(count).map(|(first, rest)| (rest, first)).ok_or(FAULTY)
}

/// A length octet, then that many octets.
pub(crate) fn length_value(input: &[u8]) -> Parsed<'_, &[u8]> {
    let (input, length) = octet(input)?;
    take(length.into())(input)
}
