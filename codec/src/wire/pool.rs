//! The rows of all of a protocol's tables. Most rows recur, so each is kept once, and a table has
//! an octet for it.

use super::row::Row;

/// Which of its protocol's picks are a table's: the first in the high ten bits, and how many.
#[derive(Clone, Copy)]
pub(crate) struct Span(u16);

impl Span {
    /// That of the table at `index`. Runs only at compile time.
    pub const fn of(tables: &[&[Row]], index: usize) -> Self {
        let (first, count) = (total(tables.split_at(index).0), tables[index].len());
        assert!(first < 1 << 10 && count < 1 << 6, "too many rows");
        Self((first << 6 | count) as u16)
    }
}

/// How many rows these tables have.
pub(crate) const fn total(mut tables: &[&[Row]]) -> usize {
    let mut sum = 0;
    while let [rows, others @ ..] = tables {
        sum += rows.len();
        tables = others;
    }
    sum
}

/// What the compiler makes [`Rows`] from, for tables with `TOTAL` rows.
pub(crate) struct Pool<const TOTAL: usize> {
    /// Of these, the first `count` differ.
    distinct: [Row; TOTAL],
    pub count: usize,
    pub picks: [u8; TOTAL],
}

impl<const TOTAL: usize> Pool<TOTAL> {
    pub const fn new(mut tables: &[&[Row]]) -> Self {
        let mut pool = Self { distinct: [Row::SPARE; TOTAL], count: 0, picks: [0; TOTAL] };
        let mut at = 0;
        while let [rows, others @ ..] = tables {
            let mut rows = *rows;
            while let [row, later @ ..] = rows {
                pool.picks[at] = pool.add(row);
                at += 1;
                rows = later;
            }
            tables = others;
        }
        pool
    }

    const fn add(&mut self, row: &Row) -> u8 {
        let mut pick = 0;
        while pick < self.count && !self.distinct[pick].is_same_as(row) {
            pick += 1;
        }
        if pick == self.count {
            self.distinct[pick] = *row;
            self.count += 1;
        }
        assert!(pick < 256, "too many different rows");
        pick as u8
    }

    pub const fn distinct<const COUNT: usize>(&self) -> [Row; COUNT] {
        *self.distinct.first_chunk().expect("COUNT is self.count")
    }
}

/// A list of rows.
#[derive(Clone, Copy)]
pub(crate) struct Rows {
    pub distinct: &'static [Row],
    pub picks: &'static [u8],
}

impl Rows {
    /// The row with this number among those of `span`.
    #[inline(always)]
    pub fn get(&self, span: Span, number: usize) -> Option<&'static Row> {
        if number >= usize::from(span.0 & 0x3f) {
            return None;
        }
        self.distinct.get(usize::from(*self.picks.get(usize::from(span.0 >> 6) + number)?))
    }
}
