//! The elements of tables of integers that a caller keeps, and whose width the caller therefore chooses.

pub trait Entry: Copy + Default + Eq {
    fn of(count: usize) -> Self;

    /// A negative entry gives a count beyond any length.
    fn count(self) -> usize;

    /// The index, from 0, that this entry gives from 1, if it is below `len`.
    #[inline(always)]
    fn index(self, len: usize) -> Option<usize> {
        Some(self.count().wrapping_sub(1)).filter(|&index| index < len)
    }
}

macro_rules! entries {
    ($($type:ty),+) => {$(
        impl Entry for $type {
            #[inline(always)]
            fn of(count: usize) -> Self {
                count as Self
            }

            #[inline(always)]
            fn count(self) -> usize {
                self as usize
            }
        }
    )+};
}
entries!(i32, i64);
