//! The scan, the far field that it gives, and the aperture behind it.

use super::{Cut, Solved};
use crate::calculators::frame::*;
use crate::calculators::patterns::gain_axis;
use crate::figure::*;
use crate::math::decibels;
use crate::physics::near_field::simulated::Surface;
use crate::units::*;

/// A map has at most this many samples along a side.
const MOST_SIDE: usize = 128;

fn level(power: f64) -> f64 {
    if power.is_nan() { power } else { (1e3 * decibels(power).max(-200.0)).round() / 1e3 }
}

/// In decibels below the greatest.
fn relative_map(job: &Job, chart: Chart, powers: &[f64], columns: usize, depth: f64) -> Plot {
    let most = powers.iter().copied().fold(1e-300, f64::max);
    let scale = Axis::new(job.say("axis-level"), "dB").range(-depth, 0.0);
    Plot::Map(Map {
        chart,
        columns,
        values: powers.iter().map(|power| level(power / most)).collect(),
        scale,
        contours: Vec::new(),
        round: false,
    })
}

pub(crate) fn report_all(
    job: &Job,
    report: &mut Report,
    solved: &Solved,
    cuts: &[Cut; 2],
    map: &[f64],
    scanned: &[f64],
    spectrum: &[f64],
) {
    let (peak, source) = (decibels(cuts[0].lobes.peak.power), solved.source);
    for (axis, (cut, id)) in cuts.iter().zip(["cut-xz", "cut-yz"]).enumerate() {
        let curve = |id: &str, ink, powers: &[f64]| {
            Series::new(
                job.say(id),
                ink,
                cut.places
                    .iter()
                    .zip(powers)
                    .map(|(x, &power)| [x.asin().to_degrees(), level(power)]),
            )
        };
        let up = Axis {
            label: job.say("value-directivity"),
            ..gain_axis(job, peak, 60.0)
        };
        let mut chart = Chart::new(Axis::new(job.say("axis-angle"), "°").range(-90.0, 90.0), up)
            .with(curve("series-scan", Ink::Blue, &cut.powers));
        chart.series.extend(
            (!cut.truth.is_empty())
                .then(|| curve("series-true", Ink::Orange, &cut.truth).stroke(Stroke::Dashed)),
        );
        let limit = solved.valid[axis].to_degrees();
        if limit < 90.0 {
            chart.marks.extend([
                Mark::Vertical { x: -limit, label: String::new() },
                Mark::Vertical { x: limit, label: job.say("value-valid_angle") },
            ]);
        }
        report.figure_old(id, Plot::Cartesian(chart));
    }

    let ([across, up], wavelength) = (source.scan.axes, job.wavelength.unwrap_or(f64::NAN));
    let strides = [across, up].map(|run| run.count.div_ceil(MOST_SIDE));
    let kept: Vec<_> = scanned
        .chunks(across.count)
        .step_by(strides[1])
        .flat_map(|row| row.iter().step_by(strides[0]).copied())
        .collect();
    let axis = |index: usize, name: &str, factor: f64, unit: &str| {
        let run = source.scan.axes[index];
        Axis::new(name.into(), unit).range(
            run.first * factor,
            run.at((run.count - 1) / strides[index] * strides[index]) * factor,
        )
    };
    let chart = match source.surface {
        Surface::Plane => Chart::new(axis(0, "x", wavelength, "m"), axis(1, "y", wavelength, "m")),
        Surface::Cylinder => Chart::new(
            axis(0, "ρφ", source.scan.distance * wavelength, "m"),
            axis(1, "z", wavelength, "m"),
        ),
        Surface::Sphere => {
            Chart::new(axis(0, "φ", 1f64.to_degrees(), "°"), axis(1, "θ", 1f64.to_degrees(), "°"))
        }
    };
    report.figure_old(
        "scan",
        relative_map(job, chart, &kept, across.count.div_ceil(strides[0]), 50.0),
    );
    let chart = Chart::new(
        Axis::new("u".into(), "").range(-1.0, 1.0),
        Axis::new("v".into(), "").range(-1.0, 1.0),
    );
    report.figure_old("far-field", relative_map(job, chart, map, map.len().isqrt(), 50.0));
    if !spectrum.is_empty() {
        let total: f64 = spectrum.iter().sum();
        let points =
            spectrum.iter().enumerate().skip(1).map(|(n, power)| [n as f64, level(power / total)]);
        let chart = Chart::new(
            Axis::new(job.say("axis-degree"), ""),
            Axis::new(job.say("axis-level"), "dB").range(-100.0, 0.0),
        );
        let edge = Mark::Vertical {
            x: std::f64::consts::PI * source.size[1],
            label: "πD/λ".into(),
        };
        report.figure_old(
            "modes",
            Plot::Cartesian(
                chart
                    .with(
                        Series::new(job.say("axis-level"), Ink::Blue, points).stroke(Stroke::Dots),
                    )
                    .marked(edge),
            ),
        );
    }
}

/// `reach` is half the side of the square, in wavelengths.
pub(crate) fn report_aperture(job: &Job, report: &mut Report, powers: &[f64], reach: f64) {
    let half = reach * job.wavelength.unwrap_or(f64::NAN);
    let unit = LENGTH.unit_for(half);
    let axis = |name: &str| {
        Axis::scaled(name.into(), &unit).range(-half / unit.factor, half / unit.factor)
    };
    report.figure_old(
        "aperture",
        relative_map(job, Chart::new(axis("x"), axis("y")), powers, powers.len().isqrt(), 25.0),
    );
}
