//! The two plots of docs/e01-e02/performance.md.

use crate::{METHODS, Race};
use plotters::prelude::*;
use std::error::Error;
use std::path::Path;

const COLOURS: [RGBColor; 3] =
    [RGBColor(0, 114, 178), RGBColor(213, 94, 0), RGBColor(120, 120, 120)];
const FONT: (&str, u32) = ("sans-serif", 16);

pub fn speed(path: &Path, races: &[Race]) -> Result<(), Box<dyn Error>> {
    let page = SVGBackend::new(path, (860, 380)).into_drawing_area();
    page.fill(&WHITE)?;
    for (panel, races) in
        page.split_evenly((1, 2)).iter().zip(races.chunk_by(|a, b| a.task == b.task))
    {
        let sizes = (6.0..2800.0)
            .log_scale()
            .with_key_points(races.iter().map(|race| f64::from(race.size)).collect());
        let mut chart = ChartBuilder::on(panel)
            .caption(format!("Time to interpolate {}", races[0].task), FONT)
            .margin(12)
            .x_label_area_size(44)
            .y_label_area_size(60)
            .build_cartesian_2d(sizes, (1e-7..1.0).log_scale())?;
        let mut mesh = chart.configure_mesh();
        mesh.x_desc("conditions, N").y_desc("seconds").label_style(FONT).max_light_lines(0);
        mesh.x_label_formatter(&|n| format!("{n}"))
            .y_label_formatter(&|t| format!("{t:.0e}"))
            .draw()?;
        for (method, colour) in COLOURS.into_iter().enumerate() {
            let points = races.iter().map(|race| (f64::from(race.size), race.results[method].1));
            let line = chart.draw_series(
                LineSeries::new(points, colour.filled().stroke_width(2)).point_size(3),
            )?;
            line.label(METHODS[method]).legend(move |at| Circle::new(at, 4, colour.filled()));
        }
        chart
            .configure_series_labels()
            .position(SeriesLabelPosition::UpperLeft)
            .label_font(FONT)
            .background_style(WHITE)
            .draw()?;
    }
    Ok(page.present()?)
}

pub fn accuracy(path: &Path, errors: &[(String, [f64; 3])]) -> Result<(), Box<dyn Error>> {
    const OFF_THE_SCALE: f64 = 1e17;
    let page = SVGBackend::new(path, (860, 400)).into_drawing_area();
    page.fill(&WHITE)?;
    let last = errors.len() - 1;
    let mut chart = ChartBuilder::on(&page)
        .caption("Error in the coefficients", FONT)
        .margin(12)
        .x_label_area_size(44)
        .y_label_area_size(310)
        .build_cartesian_2d((0.05..5.0 * OFF_THE_SCALE).log_scale(), (0..last).into_segmented())?;
    let name = |row: &SegmentValue<usize>| match row {
        SegmentValue::CenterOf(row) => errors[last - row].0.clone(),
        _ => String::new(),
    };
    let mut mesh = chart.configure_mesh();
    mesh.x_desc("eps; larger errors are drawn at 1e17")
        .label_style(FONT)
        .x_max_light_lines(0)
        .x_labels(7);
    mesh.y_labels(errors.len())
        .y_label_formatter(&name)
        .x_label_formatter(&|error| format!("{error:.0e}"))
        .draw()?;
    for (method, colour) in COLOURS.into_iter().enumerate() {
        let place = |row: usize| {
            (errors[last - row].1[method].min(OFF_THE_SCALE), SegmentValue::CenterOf(row))
        };
        let dots =
            chart.draw_series((0..=last).map(|row| Circle::new(place(row), 5, colour.filled())))?;
        dots.label(METHODS[method]).legend(move |at| Circle::new(at, 4, colour.filled()));
    }
    chart
        .configure_series_labels()
        .position(SeriesLabelPosition::UpperMiddle)
        .label_font(FONT)
        .background_style(WHITE)
        .draw()?;
    Ok(page.present()?)
}
