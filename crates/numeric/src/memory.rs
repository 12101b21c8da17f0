//! Working memory that reports exhaustion, and stays off the heap when it is small.

use crate::{Error, Result};

pub fn filled<T: Clone>(value: T, len: usize) -> Result<Vec<T>> {
    let mut vector = Vec::new();
    vector.try_reserve_exact(len).map_err(|_| Error::OutOfMemory)?;
    vector.resize(len, value);
    Ok(vector)
}

pub fn copied<T: Copy>(values: &[T]) -> Result<Vec<T>> {
    collected(values.iter().copied())
}

pub fn collected<T>(items: impl ExactSizeIterator<Item = T>) -> Result<Vec<T>> {
    let mut vector = Vec::new();
    vector.try_reserve_exact(items.len()).map_err(|_| Error::OutOfMemory)?;
    vector.extend(items);
    Ok(vector)
}

pub fn followed_by<T: Copy>(mut vector: Vec<T>, more: &[T]) -> Result<Vec<T>> {
    vector.try_reserve(more.len()).map_err(|_| Error::OutOfMemory)?;
    vector.extend_from_slice(more);
    Ok(vector)
}

/// The transpose of a matrix whose rows have `len` elements.
pub fn transposed(matrix: &[f64], len: usize) -> Result<Vec<f64>> {
    let (mut result, rows) = (filled(0.0, matrix.len())?, matrix.len() / len);
    for (j, column) in result.chunks_exact_mut(rows).enumerate() {
        column.iter_mut().zip(matrix.chunks_exact(len)).for_each(|(slot, row)| *slot = row[j]);
    }
    Ok(result)
}

/// Zeroed memory from which a computation cuts its arrays.
pub struct Arena<'a, T>(&'a mut [T]);

impl<'a, T> Arena<'a, T> {
    #[inline(always)]
    pub fn take(&mut self, len: usize) -> &'a mut [T] {
        let (taken, rest) = std::mem::take(&mut self.0).split_at_mut(len);
        self.0 = rest;
        taken
    }
}

const CACHE_LINE: usize = 64;

#[repr(align(64))]
struct Aligned<T>(T);

/// Runs `work` with an arena of `len` elements that starts on a cache line.
#[inline(always)]
pub fn with_arena<T: Copy + Default, R>(len: usize, work: impl FnOnce(Arena<T>) -> R) -> Result<R> {
    // Several sizes, because clearing the largest would show in the time of the smallest problems.
    let (mut small, mut medium, mut middling, mut large, mut heap);
    let memory: &mut [T] = if len <= 32 {
        small = Aligned([T::default(); 32]);
        &mut small.0
    } else if len <= 320 {
        medium = Aligned([T::default(); 320]);
        &mut medium.0
    } else if len <= 512 {
        middling = Aligned([T::default(); 512]);
        &mut middling.0
    } else if len <= 1024 {
        large = Aligned([T::default(); 1024]);
        &mut large.0
    } else {
        let slack = CACHE_LINE / size_of::<T>();
        heap = filled(T::default(), len.saturating_add(slack))?;
        let start = heap.as_ptr().align_offset(CACHE_LINE).min(slack);
        &mut heap[start..]
    };
    Ok(work(Arena(&mut memory[..len])))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn impossible_sizes_are_errors() {
        assert_eq!(filled(0.0, usize::MAX / 16), Err(Error::OutOfMemory));
        assert_eq!(with_arena::<f64, _>(usize::MAX, |_| ()), Err(Error::OutOfMemory));
    }
}
