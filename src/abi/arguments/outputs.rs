//! Makes slices of the caller's output arrays. Fortran programs often pass one array twice, but Rust's slices must
//! not overlap, so an output that overlaps anything gets a buffer.

use crate::abi::call::{Call, Checked};
use numeric::memory::filled;
use std::ops::Range;

/// The addresses of some inputs, for [`Outputs::new`].
#[inline(always)]
pub fn spans<const N: usize>(inputs: [&[f64]; N]) -> [Range<*const f64>; N] {
    inputs.map(<[f64]>::as_ptr_range)
}

/// The same for one input of any type.
#[inline(always)]
pub fn span_of<T>(input: &[T]) -> Range<*const f64> {
    let Range { start, end } = input.as_ptr_range();
    start.cast()..end.cast()
}

/// Copies results that the mathematics keeps in its own memory to the output `name`.
///
/// # Safety
/// `start` is null or the address of as many writable elements, and no input is read after this.
pub unsafe fn store<T>(call: Call, name: &str, start: *mut T, results: &[T]) -> Checked {
    call.is_array(name, start, results.len())?;
    // SAFETY: the caller's promise, and the check above.
    unsafe { start.copy_from_nonoverlapping(results.as_ptr(), results.len()) };
    Ok(())
}

/// A routine's output arrays. The mathematics writes straight to them, unless one overlaps another
/// argument: then it writes to a buffer, which [`Self::commit`] copies out.
pub struct Outputs<const N: usize, T = f64> {
    arrays: [(*mut T, usize); N],
    buffer: Option<Vec<T>>,
}

impl<const N: usize, T: Copy + Default> Outputs<N, T> {
    /// Takes the name, address and length of each output.
    ///
    /// # Safety
    /// Each address is null or that of so many writable elements. `inputs` covers all of the
    /// caller's memory that is still to be read, and none is read after [`Self::commit`].
    #[inline(always)]
    pub unsafe fn new(
        call: Call,
        outputs: [(&str, *mut T, usize); N],
        inputs: &[Range<*const f64>],
    ) -> Checked<Self> {
        let span = |(_, start, len): (&str, *mut T, usize)| {
            start.cast_const().cast()..start.wrapping_add(len).cast_const().cast()
        };
        let meet = |a: Range<*const f64>, b: Range<*const f64>| a.start < b.end && b.start < a.end;
        let mut overlap = false;
        for (index, &output @ (name, start, len)) in outputs.iter().enumerate() {
            call.is_array(name, start, len)?;
            overlap |= inputs.iter().any(|input| meet(span(output), input.clone()));
            overlap |= outputs[..index].iter().any(|&other| meet(span(output), span(other)));
        }
        let total = outputs.iter().map(|output| output.2).sum();
        let buffer = if overlap { Some(call.complete(filled(T::default(), total))?) } else { None };
        Ok(Self { arrays: outputs.map(|(_, start, len)| (start, len)), buffer })
    }

    /// For outputs that may be written only in part: the rest then keeps its contents.
    pub fn keeping_contents(mut self) -> Self {
        if self.buffer.is_some() {
            for ((start, len), copy) in self.arrays.into_iter().zip(self.slices()) {
                // SAFETY: `new` was promised this array.
                unsafe { start.copy_to_nonoverlapping(copy.as_mut_ptr(), len) };
            }
        }
        self
    }

    #[inline(always)]
    pub fn slices(&mut self) -> [&mut [T]; N] {
        match self.buffer.as_deref_mut() {
            Some(mut rest) => {
                self.arrays.map(|(_, len)| rest.split_off_mut(..len).expect("room for all"))
            }
            // SAFETY: `new` was promised these arrays, and found that they overlap nothing.
            None => self
                .arrays
                .map(|(start, len)| unsafe { std::slice::from_raw_parts_mut(start, len) }),
        }
    }

    #[inline(always)]
    pub fn commit(self) {
        let Some(buffer) = self.buffer else { return };
        let mut offset = 0;
        for (start, len) in self.arrays {
            // SAFETY: `new` was promised this array, and that the inputs are now done with.
            unsafe { start.copy_from_nonoverlapping(buffer[offset..][..len].as_ptr(), len) };
            offset += len;
        }
    }
}
