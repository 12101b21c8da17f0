//! E01EAF's triangulation beside the crate delaunator's. Run by `make bench`.
//!
//! It prints "task <TAB> size <TAB> job <TAB> seconds", as the other benchmarks do.

use delaunator::{Point, triangulate};
use nagshim::Triangulation;
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};
use std::hint::black_box;
use std::time::Instant;

fn seconds_for<R>(job: impl FnOnce() -> R) -> f64 {
    let start = Instant::now();
    black_box(job());
    start.elapsed().as_secs_f64()
}

/// The rivals take turns, and each keeps its best.
fn race(task: &str, nodes: impl Iterator<Item = (f64, f64)>) {
    let (x, y): (Vec<_>, Vec<_>) = nodes.unzip();
    let points: Vec<_> = x.iter().zip(&y).map(|(&x, &y)| Point { x, y }).collect();
    let (ours, theirs) = (|| Triangulation::new(&x, &y).unwrap(), || triangulate(&points));
    let (began, mut best, mut rounds) = (Instant::now(), [f64::INFINITY; 2], 0);
    while rounds < 5 || began.elapsed().as_secs_f64() < 1.5 {
        best = [best[0].min(seconds_for(ours)), best[1].min(seconds_for(theirs))];
        rounds += 1;
    }
    assert_eq!(ours().triangles().count(), theirs().len());
    for (name, seconds) in ["nagshim", "delaunator"].iter().zip(best) {
        println!("{task}\t{}\t{name}\t{seconds:.4e}", x.len());
    }
}

fn main() {
    let mut generator = TestRng::from_seed(RngAlgorithm::ChaCha, &[1; 32]);
    let mut random = || generator.random_range(0.0..1.0);
    for count in [100, 1000, 100_000] {
        race("E01EAF", (0..count).map(|_| (random(), random())));
    }
    race("E01EAF, a grid", (0..10_000).map(|i| (f64::from(i / 100), f64::from(i % 100))));
    race("E01EAF, ten survey lines", (0..10_000).map(|i| (random(), f64::from(i % 10) / 10.0)));
}
