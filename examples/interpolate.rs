//! Interpolation from Rust: `cargo run --example interpolate`.

use nagshim::{Conditions, Refinement};

fn main() -> Result<(), nagshim::Error> {
    let points = [2.0, 4.0, 5.0, 6.0];
    let highest_derivatives = [0, 1, 0, 2];
    let values = [1.0, 2.0, -1.0, 1.0, 2.0, 4.0, -2.0];

    let conditions = Conditions::new(2.0..=6.0, &points, &highest_derivatives, &values)?;
    let result = conditions.interpolate(Refinement::default())?;

    println!("{:?}, with coefficients {:?}", result.outcome, result.series.coefficients());
    Ok(())
}
