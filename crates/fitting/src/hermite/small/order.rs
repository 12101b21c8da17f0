//! The order in which the points are taken, which depends only on their ranks.
//!
//! In Leja's order, each point has the greatest product of distances to those before it. That keeps Newton's form
//! stable. The order for one well-spread set of points serves for any other.

use super::MOST_CONDITIONS as MOST;

/// For each number of points, their ranks in Leja's order.
static LEJA: [[u8; MOST]; MOST + 1] = {
    let (mut orders, mut count) = ([[0; MOST]; MOST + 1], 2);
    while count <= MOST {
        orders[count] = leja(count);
        count += 1;
    }
    orders
};

const fn leja(count: usize) -> [u8; MOST] {
    /// A cubic crowds the points towards the ends, much as Chebyshev's are.
    const fn point(rank: usize, count: usize) -> f64 {
        let even = (2 * rank + 1) as f64 / count as f64 - 1.0;
        even * (3.0 - even * even)
    }
    let (mut order, mut products, mut taken) = ([0; MOST], [1.0; MOST], 1);
    while taken < count {
        let (latest, mut furthest, mut rank) = (point(order[taken - 1] as usize, count), 0, 0);
        while rank < count {
            products[rank] *= (point(rank, count) - latest).abs();
            if products[rank] > products[furthest] {
                furthest = rank;
            }
            rank += 1;
        }
        order[taken] = furthest as u8;
        taken += 1;
    }
    order
}

/// The indices of the distinct `points`, in the order to take them.
#[inline(always)]
pub fn of(points: &[f64]) -> [u8; MOST] {
    let mut order = LEJA[points.len()];
    if !points.is_sorted() {
        let mut by_rank = [0; MOST];
        for (index, point) in (0..).zip(points) {
            by_rank[points.iter().filter(|&other| other < point).count()] = index;
        }
        order[..points.len()].iter_mut().for_each(|rank| *rank = by_rank[usize::from(*rank)]);
    }
    order
}
