//! What a call has lent to its body. Fortran programs often pass one array twice, but Rust's slices must not overlap
//! if one of them is written.

use std::cell::Cell;
use std::mem::MaybeUninit;

/// More than any routine has, but for the records of a text.
const MOST: usize = 14;

pub struct Borrows {
    /// The first address of each view, and the one after its last. Clearing them all would slow every call.
    spans: [Cell<MaybeUninit<[usize; 2]>>; MOST],
    count: Cell<usize>,
    /// How many sets of outputs are being written in place.
    open_outputs: Cell<usize>,
}

impl Borrows {
    #[inline(always)]
    pub fn new() -> Self {
        let spans = [const { Cell::new(MaybeUninit::uninit()) }; MOST];
        Self { spans, count: Cell::new(0), open_outputs: Cell::new(0) }
    }

    #[inline(always)]
    pub(super) fn note(&self, span: [usize; 2]) {
        if let Some(place) = self.spans.get(self.count.get()) {
            place.set(MaybeUninit::new(span));
        }
        self.count.set(self.count.get() + 1);
    }

    /// Whether `span` may overlap anything that has been lent.
    #[inline(always)]
    pub(super) fn may_overlap(&self, [start, end]: [usize; 2]) -> bool {
        let Some(noted) = self.spans.get(..self.count.get()) else { return true };
        let mut overlaps = false;
        for span in noted {
            // SAFETY: `note` has set every span below the count.
            let [first, after] = unsafe { span.get().assume_init() };
            overlaps |= (start < after) & (first < end);
        }
        overlaps
    }

    #[inline(always)]
    pub(super) fn open_outputs(&self) {
        self.open_outputs.set(self.open_outputs.get() + 1);
    }

    #[inline(always)]
    pub(super) fn close_outputs(&self) {
        self.open_outputs.set(self.open_outputs.get() - 1);
    }

    /// An open output was checked only against what had been lent before it.
    #[inline(always)]
    pub(super) fn assert_no_output_is_open(&self) {
        assert!(self.open_outputs.get() == 0, "arguments are used while an output is open");
    }
}

/// Copies of inputs that are not aligned, as those in a COMMON block may not be. They last until the call ends.
#[derive(Default)]
pub struct AlignedCopies(Cell<Option<Vec<Vec<u64>>>>);

impl AlignedCopies {
    /// Returns the address of the copy, unless there is no memory for it.
    #[cold]
    pub(super) fn keep(&self, bytes: &[u8]) -> Option<*const u64> {
        let mut copy = numeric::memory::filled(0, bytes.len().div_ceil(8)).ok()?;
        for (word, part) in copy.iter_mut().zip(bytes.chunks(8)) {
            *word = u64::from_ne_bytes(std::array::from_fn(|i| *part.get(i).unwrap_or(&0)));
        }
        let (mut all, address) = (self.0.take().unwrap_or_default(), copy.as_ptr());
        let kept = all.try_reserve(1).map(|()| all.push(copy));
        self.0.set(Some(all));
        kept.ok().map(|()| address)
    }
}
