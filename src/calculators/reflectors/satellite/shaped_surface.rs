//! The values, files and figures of a shaped reflector, and of the descent that found it.

use crate::calculators::frame::*;
use crate::calculators::reflectors::aperture::Aperture;
use crate::figure::{Axis, Chart, Ink, Plot, Series};
use crate::formats::{csv, stl};
use crate::math::{decibels, linspace};
use crate::physics::coverage::{ShapedDish, Standing};
use crate::physics::reflectors::{Shadow, Surface};
use crate::texts::contoured_beam as text;
use crate::units::*;

const MILLIMETRES_PER_METRE: f64 = 1e3;

pub(super) fn report(
    job: &Job,
    report: &mut Report,
    surface: &ShapedDish,
    degree: usize,
    steps: usize,
) {
    let rms = LENGTH.of(surface.rms_departure());
    report.group(text::GROUP_DESIGN);
    report.value(text::VALUE_LARGEST_DEPARTURE, LENGTH.of(surface.largest_departure())).headline();
    report.value(text::VALUE_RMS_DEPARTURE, rms);
    report.value(text::VALUE_DEGREE, COUNT.of(degree as f64));
    report.value(text::VALUE_TERMS, COUNT.of(surface.terms() as f64));
    report.value(text::VALUE_ITERATIONS, COUNT.of(steps as f64));
    let formula = concat!(
        r"z = \frac{x^2 + y^2}{4F} + \sum_{n,m} c_{nm} Z_n^m(\rho, \varphi),",
        r"\quad \sqrt{\textstyle\sum c_{nm}^2}",
    );
    report.work(text::STEP_SURFACE, formula, &[], rms).note(job.say(text::NOTE_SURFACE));
    report.download(text::DOWNLOAD_SURFACE_CSV, "surface.csv".into(), &|| table(surface));
    report.download(text::DOWNLOAD_SURFACE_STL, "surface.stl".into(), &|| mesh(surface));
}

fn table(surface: &ShapedDish) -> Vec<u8> {
    let radius = surface.radius();
    let along = linspace(-radius, radius, 101);
    let mut table = csv::Table::default();
    table.row(&["x (mm)", "y (mm)", "z (mm)", "Δz (mm)"], &[]);
    for &y in &along {
        // Rounding must not drop the points on the rim.
        for &x in along.iter().filter(|x| x.hypot(y) <= 1.000_001 * radius) {
            let point = surface.point_at(x, y);
            let row = [point.x, point.y, point.z, surface.departure(x, y)];
            table.row(&[], &row.map(|metres| MILLIMETRES_PER_METRE * metres));
        }
    }
    table.finish().into_bytes()
}

fn mesh(surface: &ShapedDish) -> Vec<u8> {
    const RINGS: usize = 80;
    const SPOKES: usize = 240;
    let points = surface.polar_grid(RINGS, SPOKES).into_iter().map(|[x, y]| surface.point_at(x, y));
    stl::encode(&points.collect::<Vec<_>>(), SPOKES + 1)
}

pub(super) fn figures(job: &Job, report: &mut Report, surface: &ShapedDish, history: &[Standing]) {
    report.figure(text::FIGURE_DEPARTURE, || departure_map(surface));
    report.figure(text::FIGURE_CONVERGENCE, || convergence(job, history));
}

fn departure_map(surface: &ShapedDish) -> Plot {
    let aperture = Aperture::new(surface.radius(), surface.dish.offset, Shadow::default(), 49);
    let mut departures = Vec::new();
    for &[x, y] in &aperture.points {
        // The series grows wild beyond the rim, where the map needs it only for a smooth edge.
        let inward = (surface.radius() / x.hypot(y)).min(1.0);
        departures.push(MILLIMETRES_PER_METRE * surface.departure(x * inward, y * inward));
    }
    aperture.map(Axis::new("Δz".into(), "mm"), departures)
}

fn convergence(job: &Job, history: &[Standing]) -> Option<Plot> {
    let last = history.last()?;
    let mut chart = Chart::new(
        Axis::new(job.say(text::INPUT_ITERATIONS), ""),
        Axis::new(job.say(text::AXIS_GAIN), "dBi"),
    )
    .with(by_step(job.say(text::VALUE_MINIMUM_GAIN), Ink::Orange, history, |at| at.least_gain));
    if last.quiet_gain > 0.0 {
        chart = chart
            .with(by_step(job.say(text::SERIES_LOUDEST), Ink::Gold, history, |at| at.quiet_gain));
    } else {
        let reached = decibels(last.least_gain);
        chart.y = chart.y.range(reached.floor() - 3.0, reached.ceil() + 0.5);
    }
    Some(Plot::Cartesian(chart))
}

fn by_step(name: String, ink: Ink, history: &[Standing], gain: fn(&Standing) -> f64) -> Series {
    let points = history.iter().zip(1..).map(|(at, step)| [f64::from(step), decibels(gain(at))]);
    Series::new(name, ink, points)
}
