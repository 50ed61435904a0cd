//! The scan, the far field that it gives, and the aperture behind it.

use crate::calculators::arrays::level;
use crate::calculators::frame::*;
use crate::calculators::patterns::gain_axis;
use crate::figure::*;
use crate::math::decibels;
use crate::physics::near_field::measurement::{AntennaSize, Measurement};
use crate::physics::near_field::pattern::{MeasuredCut, MeasuredPattern};
use crate::physics::near_field::{Run, Surface};
use crate::texts::near_field as text;
use crate::units::*;

/// The scan's map has at most this many samples along a side.
const MOST_SIDE: usize = 128;
/// The samples along a side of the aperture's map.
const APERTURE_SIDE: usize = 101;

pub(super) fn of_cuts(
    job: &Job,
    report: &mut Report,
    measurement: &Measurement,
    xz: &MeasuredCut,
    yz: &MeasuredCut,
) {
    let peak = decibels(xz.lobes.peak.power);
    let valid = measurement.valid_region();
    report.figure(text::FIGURE_CUT_XZ, || cut(job, xz, peak, valid.xz));
    report.figure(text::FIGURE_CUT_YZ, || cut(job, yz, peak, valid.yz));
}

pub(super) fn of_fields(
    job: &Job,
    report: &mut Report,
    measurement: &Measurement,
    pattern: &MeasuredPattern,
    wavelength: f64,
) {
    report.figure(text::FIGURE_SCAN, || scan(job, measurement, wavelength));
    report.figure(text::FIGURE_FAR_FIELD, || far_field(job, pattern));
    if let Some(spectrum) = &pattern.spectrum {
        report.figure(text::FIGURE_MODES, || modes(job, spectrum, measurement.size));
    }
    report.figure(text::FIGURE_APERTURE, || aperture(job, pattern, measurement.size, wavelength));
}

/// `peak` is in dBi.
fn cut(job: &Job, cut: &MeasuredCut, peak: f64, valid_angle: f64) -> Plot {
    let mut chart = Chart::new(
        Axis::new(job.say(text::AXIS_ANGLE), "°").range(-90.0, 90.0),
        Axis {
            label: job.say(text::VALUE_DIRECTIVITY),
            ..gain_axis(job, peak, 60.0)
        },
    )
    .with(curve(job.say(text::SERIES_SCAN), Ink::Blue, &cut.places, &cut.powers));
    if !cut.true_powers.is_empty() {
        let truth = curve(job.say(text::SERIES_TRUE), Ink::Orange, &cut.places, &cut.true_powers);
        chart.series.push(truth.stroke(Stroke::Dashed));
    }
    let limit = valid_angle.to_degrees();
    if limit < 90.0 {
        chart.marks.push(Mark::Vertical { x: -limit, label: String::new() });
        chart.marks.push(Mark::Vertical { x: limit, label: job.say(text::VALUE_VALID_ANGLE) });
    }
    Plot::Cartesian(chart)
}

fn curve(name: String, ink: Ink, sines: &[f64], powers: &[f64]) -> Series {
    let point = |(sine, &power): (&f64, &f64)| [sine.asin().to_degrees(), level(power)];
    Series::new(name, ink, sines.iter().zip(powers).map(point))
}

/// In decibels below the greatest, down to `depth`.
fn relative_map(job: &Job, chart: Chart, powers: &[f64], columns: usize, depth: f64) -> Plot {
    let most = powers.iter().copied().fold(1e-300, f64::max);
    Plot::Map(Map {
        chart,
        columns,
        values: powers.iter().map(|power| level(power / most)).collect(),
        scale: Axis::new(job.say(text::AXIS_LEVEL), "dB").range(-depth, 0.0),
        contours: Vec::new(),
        round: false,
    })
}

/// One sample in so many is drawn along this axis of a scan.
fn stride(run: Run) -> usize {
    run.count.div_ceil(MOST_SIDE)
}

/// Over the samples that are drawn. `factor` turns their places into the `unit`.
fn scan_axis(run: Run, name: &str, factor: f64, unit: &str) -> Axis {
    let last = (run.count - 1) / stride(run) * stride(run);
    Axis::new(name.into(), unit).range(run.first * factor, run.at(last) * factor)
}

/// A cylinder is unrolled.
fn scan(job: &Job, measurement: &Measurement, wavelength: f64) -> Plot {
    let [across, up] = measurement.scan.axes;
    let chart = match measurement.surface {
        Surface::Plane => {
            Chart::new(scan_axis(across, "x", wavelength, "m"), scan_axis(up, "y", wavelength, "m"))
        }
        Surface::Cylinder => Chart::new(
            scan_axis(across, "ρφ", measurement.scan.distance * wavelength, "m"),
            scan_axis(up, "z", wavelength, "m"),
        ),
        Surface::Sphere => Chart::new(
            scan_axis(across, "φ", 1f64.to_degrees(), "°"),
            scan_axis(up, "θ", 1f64.to_degrees(), "°"),
        ),
    };
    let mut kept = Vec::new();
    for row in measurement.powers.chunks(across.count).step_by(stride(up)) {
        kept.extend(row.iter().step_by(stride(across)));
    }
    relative_map(job, chart, &kept, across.count.div_ceil(stride(across)), 50.0)
}

fn far_field(job: &Job, pattern: &MeasuredPattern) -> Plot {
    let axis = |name: &str| Axis::new(name.into(), "").range(-1.0, 1.0);
    let side = pattern.map.len().isqrt();
    relative_map(job, Chart::new(axis("u"), axis("v")), &pattern.map, side, 50.0)
}

/// Each degree's share of the power.
fn modes(job: &Job, spectrum: &[f64], size: AntennaSize) -> Plot {
    let total: f64 = spectrum.iter().sum();
    let points = (1..spectrum.len()).map(|n| [n as f64, level(spectrum[n] / total)]);
    let chart = Chart::new(
        Axis::new(job.say(text::AXIS_DEGREE), ""),
        Axis::new(job.say(text::AXIS_LEVEL), "dB").range(-100.0, 0.0),
    )
    .with(Series::new(job.say(text::AXIS_LEVEL), Ink::Blue, points).stroke(Stroke::Dots))
    .marked(Mark::Vertical { x: size.cutoff_order(), label: "πD/λ".into() });
    Plot::Cartesian(chart)
}

/// Over a square that leaves a margin around even the smallest antenna.
fn aperture(job: &Job, pattern: &MeasuredPattern, size: AntennaSize, wavelength: f64) -> Plot {
    let reach = 0.7 * size.side.hypot(1.0);
    let powers = pattern.aperture_powers([Run::between(-reach, reach, APERTURE_SIDE); 2]);
    let unit = LENGTH.unit_for(reach * wavelength);
    let end = reach * wavelength / unit.factor;
    let axis = |name: &str| Axis::scaled(name.into(), &unit).range(-end, end);
    relative_map(job, Chart::new(axis("x"), axis("y")), &powers, APERTURE_SIDE, 25.0)
}
