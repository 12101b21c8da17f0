//! Outputs that the mathematics writes while it is still reading inputs.

use super::Out;
use super::arrays::Element;
use crate::abi::call::{Call, Checked};
use numeric::memory::filled;

/// The mathematics writes straight to these arrays, unless one overlaps another argument or is not aligned. Then it
/// writes to a buffer, which [`Self::commit`] copies out.
pub struct Outputs<'a, const N: usize, T> {
    arrays: [(Out<'a, T>, usize); N],
    buffer: Option<Vec<T>>,
}

impl Call<'_> {
    /// Opens the first so many elements of each array. Read every input before this.
    #[inline(always)]
    pub fn outputs<'a, const N: usize, T: Element>(
        &self,
        arrays: [(Out<'a, T>, usize); N],
    ) -> Checked<Outputs<'a, N, T>> {
        let (mut needs_buffer, mut total) = (false, 0);
        for (array, len) in arrays {
            self.is_array(array, len)?;
            needs_buffer |= !array.start.is_aligned() | self.borrows.may_overlap(array.span(len));
            self.borrows.note(array.span(len));
            total += len;
        }
        let buffer =
            self.complete(needs_buffer.then(|| filled(T::default(), total)).transpose())?;
        self.borrows.open_outputs();
        Ok(Outputs { arrays, buffer })
    }

    /// As [`Self::outputs`], for arrays that may be written only in part: the rest keeps its contents.
    #[inline(always)]
    pub fn partial_outputs<'a, const N: usize, T: Element>(
        &self,
        arrays: [(Out<'a, T>, usize); N],
    ) -> Checked<Outputs<'a, N, T>> {
        self.borrows.assert_no_output_is_open();
        let mut outputs = self.outputs(arrays)?;
        if outputs.buffer.is_some() {
            for ((array, _), copy) in arrays.into_iter().zip(outputs.slices()) {
                let (from, to) = (array.start.cast::<u8>(), copy.as_mut_ptr().cast::<u8>());
                // SAFETY: the array holds so many, and nothing is writing to them.
                unsafe { from.copy_to_nonoverlapping(to, size_of_val(copy)) };
            }
        }
        Ok(outputs)
    }
}

impl<'a, const N: usize, T: Element> Outputs<'a, N, T> {
    #[inline(always)]
    pub fn slices(&mut self) -> [&mut [T]; N] {
        match self.buffer.as_deref_mut() {
            Some(mut rest) => {
                self.arrays.map(|(_, len)| rest.split_off_mut(..len).expect("room for all"))
            }
            // SAFETY: the arrays hold so many aligned elements, and overlap no other view. While they are open,
            // the call makes no further one that could.
            None => self
                .arrays
                .map(|(array, len)| unsafe { std::slice::from_raw_parts_mut(array.start, len) }),
        }
    }

    /// Ends the writing in place. For workspace, that is all that there is to do.
    #[inline(always)]
    pub fn close(self, call: &Call) -> Closed<'a, N, T> {
        call.borrows.close_outputs();
        Closed(self)
    }

    /// Closes the outputs, of which there are no others open, and delivers them.
    #[inline(always)]
    pub fn commit(self, call: &mut Call) {
        self.close(call).deliver(call);
    }
}

pub struct Closed<'a, const N: usize, T>(Outputs<'a, N, T>);

impl<const N: usize, T: Element> Closed<'_, N, T> {
    #[inline(always)]
    pub fn deliver(self, call: &mut Call) {
        let Some(mut rest) = self.0.buffer.as_deref() else { return };
        for (array, len) in self.0.arrays {
            call.write(array, rest.split_off(..len).expect("room for all"));
        }
    }
}
