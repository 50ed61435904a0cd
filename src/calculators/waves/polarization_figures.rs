//! The polarization ellipse, the Poincaré sphere and the polarization pattern.

use crate::calculators::frame::{Job, Report, degrees};
use crate::figure::{Axis, Chart, GAP, Ink, Mark, Plot, Series, Stroke, Swinging};
use crate::math::linspace;
use crate::physics::waves::PolarizationState;
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

pub(crate) fn report(
    job: &Job,
    report: &mut Report,
    wave: &PolarizationState,
    degree: f64,
    antenna: &PolarizationState,
) {
    if degree > 0.0 {
        report.figure_old("ellipse", Plot::Profile(ellipse(job, wave, antenna)));
    }
    report.figure_old(
        "sphere",
        Plot::Diagram(sphere(job, wave.stokes.map(|part| degree * part), antenna.stokes)),
    );
    let taken = |x: f64| {
        [x, wave.efficiency(&PolarizationState::from_ellipse(0.0, x.to_radians()), degree)]
    };
    let chart = Chart::new(
        Axis::new(job.say("axis-probe"), "°").range(-90.0, 90.0),
        Axis::new(job.say("value-polarization_efficiency"), "").range(0.0, 1.0),
    );
    report.figure_old(
        "probe",
        Plot::Cartesian(chart.with(Series::traced(
            job.say("series-probe"),
            Ink::Blue,
            [-90.0, 90.0],
            181,
            &taken,
        ))),
    );
}

fn ellipse(job: &Job, wave: &PolarizationState, antenna: &PolarizationState) -> Chart {
    let outline = |state: &PolarizationState, name: String, ink, range| {
        let components = state.components();
        Series::traced(name, ink, range, 121, &|phase| {
            components.map(|part| (part * Complex64::cis(phase)).re)
        })
    };
    let [x, y] = wave.components();
    let vector = |ink, swing| {
        Series::harmonic(
            String::new(),
            ink,
            &[Swinging::still([0.0; 2]), Swinging { rest: [0.0; 2], swing }],
        )
        .stroke(Stroke::Arrow)
    };
    let axis = |label: &str| Axis::new(label.into(), "").range(-1.1, 1.1);
    let mut chart = Chart::new(axis("Ex"), axis("Ey"))
        .with(Series::plain(
            Ink::Muted,
            Stroke::Thin,
            &[[-1.1, 0.0], [1.1, 0.0], GAP, [0.0, -1.1], [0.0, 1.1]],
        ))
        .with(
            outline(antenna, job.say("section-antenna"), Ink::Orange, [0.0, TAU])
                .stroke(Stroke::Dashed),
        )
        .with(outline(wave, job.say("section-wave"), Ink::Blue, [0.0, TAU]))
        .with(vector(Ink::Green, [x, Complex64::ZERO]))
        .with(vector(Ink::Green, [Complex64::ZERO, y]))
        .with(vector(Ink::Strong, [x, y]));
    if wave.minor_over_major() != 0.0 {
        // Arrowheads show the sense while the figure stands still.
        let halves =
            [1.0, 1.0 + PI].map(|end| outline(wave, String::new(), Ink::Blue, [end - 0.5, end]));
        chart.series.extend(halves.map(|half| half.stroke(Stroke::Arrow)));
    }
    if let Some(tilt) = wave.tilt() {
        let at = |angle: f64, radius: f64| [radius * angle.cos(), radius * angle.sin()];
        chart.series.push(Series::plain(
            Ink::Muted,
            Stroke::Dashed,
            &[at(tilt, -1.1), at(tilt, 1.1)],
        ));
        chart.series.push(
            Series::traced(String::new(), Ink::Muted, [0.0, tilt], 25, &|x| at(x, 1.05))
                .stroke(Stroke::Thin),
        );
        chart.marks.push(Mark::Label {
            at: at(tilt / 2.0, 1.05),
            label: format!("τ = {}", job.show(degrees(tilt))),
        });
    }
    chart
}

/// Across, up and toward the viewer, who looks from between +Q and +U and a little above.
fn seen([q, u, v]: [f64; 3]) -> [f64; 3] {
    let ((sin, cos), (rise, level)) = (0.55_f64.sin_cos(), 0.35_f64.sin_cos());
    let near = q * cos + u * sin;
    [u * cos - q * sin, v * level - near * rise, near * level + v * rise]
}

fn sphere(job: &Job, wave: [f64; 3], antenna: [f64; 3]) -> Chart {
    let flat = |point: [f64; 3]| [seen(point)[0], seen(point)[1]];
    let mut chart = Chart::framed([-1.3, 1.3], [-1.2, 1.2])
        .with(Series::circle(String::new(), Ink::Sky, [0.0; 2], 1.0).stroke(Stroke::Filled));
    let mut curve = |ink, front, points: Vec<[f64; 3]>| {
        for (stroke, side) in [(Stroke::Dashed, -1.0), (front, 1.0)] {
            let shown = points
                .iter()
                .map(|&point| if side * seen(point)[2] > -0.03 { flat(point) } else { GAP });
            chart.series.push(Series::new(String::new(), ink, shown).stroke(stroke));
        }
    };
    let turn = linspace(0.0, TAU, 145);
    curve(Ink::Muted, Stroke::Thin, turn.iter().map(|x| [x.cos(), x.sin(), 0.0]).collect());
    curve(Ink::Muted, Stroke::Thin, turn.iter().map(|x| [x.cos(), 0.0, x.sin()]).collect());
    let unit = |point: [f64; 3]| point.map(|part| part / point[0].hypot(point[1]).hypot(point[2]));
    let between = |share: f64| {
        unit([0, 1, 2].map(|axis| unit(wave)[axis] * (1.0 - share) + antenna[axis] * share))
    };
    curve(Ink::Green, Stroke::Solid, linspace(0.0, 1.0, 81).into_iter().map(between).collect());
    for (axis, labels) in [
        ["x", "y"].map(String::from),
        ["+45°", "−45°"].map(String::from),
        ["mark-right", "mark-left"].map(|id| job.say(id)),
    ]
    .into_iter()
    .enumerate()
    {
        let ends =
            [1.0, -1.0].map(|side| flat([0, 1, 2].map(|own| if own == axis { side } else { 0.0 })));
        chart.series.push(Series::plain(Ink::Muted, Stroke::Thin, &ends));
        chart
            .marks
            .extend(ends.into_iter().zip(labels).map(|(at, label)| Mark::Point { at, label }));
    }
    for (name, ink, point) in
        [("section-antenna", Ink::Orange, antenna), ("section-wave", Ink::Blue, wave)]
    {
        chart
            .series
            .push(Series::plain(ink, Stroke::Thick, &[[0.0; 2], flat(point)]).named(job.say(name)));
        chart
            .series
            .push(Series::circle(String::new(), ink, flat(point), 0.04).stroke(Stroke::Thick));
    }
    chart
}
