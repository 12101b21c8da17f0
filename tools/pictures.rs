//! `make pictures`: draws the pictures of the guides from nagshim's own results.

use nagshim::{
    Conditions, CubicSpline, MonotoneCubic, Refinement, Samples, Shepard, Triangulation,
};
use plotters::coord::Shift;
use plotters::prelude::*;

type Outcome = Result<(), Box<dyn std::error::Error>>;
type Panel<'a> = DrawingArea<SVGBackend<'a>, Shift>;

const FONT: (&str, u32) = ("sans-serif", 17);
const BLUE: RGBColor = RGBColor(0, 114, 178);

fn main() -> Outcome {
    four_curves()?;
    effect_of_s()?;
    scattered_surface()
}

fn page(path: &str, size: (u32, u32)) -> Result<Panel<'_>, Box<dyn std::error::Error>> {
    let page = SVGBackend::new(path, size).into_drawing_area();
    page.fill(&WHITE)?;
    Ok(page)
}

/// A repeatable stand-in for errors of standard deviation 1.
fn noise(index: usize) -> f64 {
    2.0_f64.sqrt() * ((index * index) as f64).sin()
}

/// Draws data whose x run from 0 to 10, and a curve.
fn draw(panel: &Panel, title: &str, [x, y]: [&[f64]; 2], curve: impl Fn(f64) -> f64) -> Outcome {
    let mut chart = ChartBuilder::on(panel)
        .caption(title, FONT)
        .margin(10)
        .x_label_area_size(24)
        .y_label_area_size(36)
        .build_cartesian_2d(-0.2..10.2, -1.6..1.6)?;
    chart
        .configure_mesh()
        .disable_mesh()
        .x_labels(6)
        .y_labels(5)
        .label_style((FONT.0, 14))
        .draw()?;
    let points = (0..=500).map(|i| f64::from(i) / 50.0).map(|x| (x, curve(x)));
    // A curve that leaves the frame is broken off there.
    for part in Vec::from_iter(points).split(|point| point.1.abs() > 1.6) {
        chart.draw_series(LineSeries::new(part.to_vec(), BLUE.stroke_width(2)))?;
    }
    chart.draw_series(x.iter().zip(y).map(|(&x, &y)| Circle::new((x, y), 3, BLACK.filled())))?;
    Ok(())
}

fn four_curves() -> Outcome {
    const SIGMA: f64 = 0.04;
    let x = Vec::from_iter((0..12).map(|i| f64::from(i) * 10.0 / 11.0));
    let y = Vec::from_iter((0..12).map(|i| if i < 6 { -0.7 } else { 0.7 } + SIGMA * noise(i + 1)));
    let polynomial =
        Conditions::new(0.0..=10.0, &x, &[0; 12], &y)?.interpolate(Refinement::default())?.series;
    let (spline, pieces) = (CubicSpline::interpolate(&x, &y)?, MonotoneCubic::new(&x, &y)?);
    let smoothed = Samples { points: &x, values: &y, weights: &[1.0; 12] }.smooth(0.4, 16)?.spline;

    let page = page("docs/e01-e02/curves.svg", (860, 520))?;
    let (panels, data) = (page.split_evenly((2, 2)), [&x[..], &y]);
    draw(&panels[0], "E01AEF: one polynomial", data, |x| polynomial.evaluate(x).unwrap())?;
    draw(&panels[1], "E01BAF: a cubic spline", data, |x| spline.evaluate(x).unwrap())?;
    draw(&panels[2], "E01BEF: monotone pieces", data, |x| pieces.evaluate(x))?;
    draw(&panels[3], "E02BEF: a smoothing spline", data, |x| smoothed.evaluate(x).unwrap())?;
    Ok(page.present()?)
}

fn effect_of_s() -> Outcome {
    const M: usize = 51;
    const SIGMA: f64 = 0.2;
    let x = Vec::from_iter((0..M).map(|i| i as f64 / 5.0));
    let y = Vec::from_iter((0..M).map(|i| x[i].sin() + SIGMA * noise(i + 1)));
    let samples = Samples { points: &x, values: &y, weights: &[1.0 / SIGMA; M] };

    let page = page("docs/e01-e02/smoothing.svg", (960, 280))?;
    let choices = [("8 M", 8.0), ("M", 1.0), ("M/8", 0.125)];
    for (panel, (name, factor)) in page.split_evenly((1, 3)).iter().zip(choices) {
        let spline = samples.smooth(factor * M as f64, M + 4)?.spline;
        let title = format!("S = {name}: {} knots", spline.knots().len());
        draw(panel, &title, [&x, &y], |x| spline.evaluate(x).unwrap())?;
    }
    Ok(page.present()?)
}

fn scattered_surface() -> Outcome {
    let hills = |x: f64, y: f64| {
        let hill = |a: f64, b: f64, sharpness: f64| {
            (-sharpness * ((x - a).powi(2) + (y - b).powi(2))).exp()
        };
        hill(0.3, 0.35, 14.0) + 0.7 * hill(0.75, 0.75, 22.0)
    };
    let inside = (1..=36)
        .map(|i| [0.754_877_666_2, 0.569_840_291].map(|step| (f64::from(i) * step).fract()));
    let nodes = Vec::from_iter(inside.chain([[0.0, 0.0], [0.0, 1.0], [1.0, 0.0], [1.0, 1.0]]));
    let [x, y] = [0, 1].map(|axis| Vec::from_iter(nodes.iter().map(|node| node[axis])));
    let values = Vec::from_iter(nodes.iter().map(|&[x, y]| hills(x, y)));
    let triangles = Triangulation::new(&x, &y)?;
    let gradients = triangles.gradients(&values)?;
    let shepard = Shepard::new(2, nodes.as_flattened(), &values, None, None)?;

    let page = page("docs/e01-e02/scattered.svg", (960, 340))?;
    let panels = page.split_evenly((1, 3));
    map(&panels[0], "E01EBF: flat triangles", &nodes, |x, y| {
        triangles.linear(&values, &[x], &[y]).unwrap()[0]
    })?;
    map(&panels[1], "E01SBF: smooth, on triangles", &nodes, |x, y| {
        triangles.smooth(&values, &gradients, &[x], &[y]).unwrap()[0]
    })?;
    map(&panels[2], "E01SHF: Shepard's method", &nodes, |x, y| {
        shepard.evaluate(&[x, y], &mut [0.0; 2]).unwrap().unwrap()
    })?;
    Ok(page.present()?)
}

/// Shades the unit square in bands of height, each row of pixels as a few runs of one shade.
fn map(
    panel: &Panel,
    title: &str,
    nodes: &[[f64; 2]],
    height: impl Fn(f64, f64) -> f64,
) -> Outcome {
    const CELLS: i32 = 140;
    let area = panel.titled(title, FONT)?.margin(6, 0, 20, 0);
    for row in 0..CELLS {
        let centre = |cell: i32| (f64::from(cell) + 0.5) / f64::from(CELLS);
        let band =
            |column| (height(centre(column), 1.0 - centre(row)) * 8.0 + 0.5).clamp(0.0, 8.0) as u8;
        let cells = Vec::from_iter((0..CELLS).map(|column| (column, band(column))));
        for run in cells.chunk_by(|a, b| a.1 == b.1) {
            let ((first, band), (last, _)) = (run[0], run[run.len() - 1]);
            let shade = RGBColor(240 - 27 * band, 245 - 17 * band, 250 - 8 * band);
            area.draw(&Rectangle::new(
                [(2 * first, 2 * row), (2 * last + 2, 2 * row + 3)],
                shade.filled(),
            ))?;
        }
    }
    let pixel = |share: f64| (share * f64::from(2 * CELLS)) as i32;
    for &[x, y] in nodes {
        area.draw(&Circle::new((pixel(x), pixel(1.0 - y)), 3, BLACK.filled()))?;
    }
    Ok(())
}
