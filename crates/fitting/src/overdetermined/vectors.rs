//! Loops over vectors of any kind of number. Inside `in_pairs!` they get the CPU's vector instructions.

use numeric::number::Number;

/// Adds `factor` times `terms` to `sums`.
#[inline(always)]
pub fn add_multiple<T: Number>(sums: &mut [T], terms: &[impl Copy + Into<T>], factor: T) {
    if factor != T::zero() {
        for (sum, &term) in sums.iter_mut().zip(terms) {
            *sum = *sum + factor * term.into();
        }
    }
}

#[inline(always)]
pub fn dot<T: Number>(a: &[impl Copy + Into<T>], b: &[impl Copy + Into<T>]) -> T {
    // Several sums, so that no addition waits for the one before.
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<8>(), b.as_chunks::<8>());
    let mut total = T::zero();
    if !a.is_empty() {
        let mut sums = [T::zero(); 8];
        for (a, b) in a.iter().zip(b) {
            for k in 0..8 {
                sums[k] = sums[k] + a[k].into() * b[k].into();
            }
        }
        total = sums.into_iter().fold(total, T::add);
    }
    for (&a, &b) in a_rest.iter().zip(b_rest) {
        total = total + a.into() * b.into();
    }
    total
}

/// The sum of the moduli.
#[inline(always)]
pub fn length<T: Number>(vector: &[T]) -> T {
    vector.iter().fold(T::zero(), |sum, x| sum + x.abs())
}

/// The first of the items with the greatest measure.
#[inline(always)]
pub fn greatest<I, T: Number>(mut measured: impl Iterator<Item = (I, T)>) -> Option<(I, T)> {
    let mut best = measured.next()?;
    for next in measured {
        if next.1 > best.1 {
            // A branch that is seldom taken is quicker than a chain of choices.
            std::hint::black_box(());
            best = next;
        }
    }
    Some(best)
}
