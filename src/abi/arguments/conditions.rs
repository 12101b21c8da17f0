//! The points and orders of derivative that E01AEF and E02AGF share.

use crate::abi::Integer;
use crate::abi::call::{Call, Checked};
use crate::abi::fault::{element, fail};
use fitting::checks;
use fitting::interval::Interval;
use numeric::memory::with_arena;

impl Call<'_> {
    /// Checks that the array `name` holds distinct points of `interval`.
    #[inline(always)]
    pub fn distinct_points(
        &self,
        code: Integer,
        name: &'static str,
        points: &[f64],
        interval: Interval,
    ) -> Checked {
        self.check(
            code,
            name,
            interval.check_contains(points).and_then(|()| checks::distinct(points)),
        )
    }

    /// Checks the array IP, and returns its sum and its greatest element.
    #[inline(always)]
    pub fn orders(&self, code: Integer, ip: &[Integer]) -> Checked<(i128, i128)> {
        let (mut sum, mut highest) = (0, 0);
        for (index, &order) in ip.iter().enumerate() {
            if order < 0 {
                return Err(fail!(
                    self,
                    code,
                    Least,
                    "{} = {}, but it must be at least 0.",
                    element("IP", index),
                    order
                ));
            }
            (sum, highest) = (sum + i128::from(order), highest.max(order));
        }
        Ok((sum, highest.into()))
    }
}

/// Runs `work` on the elements of the checked array IP, as sizes.
#[inline(always)]
pub fn with_orders<T>(call: &Call, ip: &[Integer], work: impl FnOnce(&[usize]) -> T) -> Checked<T> {
    call.complete(with_arena(ip.len(), |mut arena| {
        let orders = arena.take(ip.len());
        for (order, &given) in orders.iter_mut().zip(ip) {
            *order = given as usize;
        }
        work(orders)
    }))
}
