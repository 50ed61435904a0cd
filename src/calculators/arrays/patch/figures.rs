//! A patch's impedance, patterns, losses and axial ratio.

use super::corporate::ArrayInputs;
use super::design::ShapeInputs;
use super::values::share_label;
use crate::calculators::arrays::level;
use crate::calculators::frame::*;
use crate::calculators::lines::reflection::{VSWR_2, impedance_chart, vswr_circle, xy};
use crate::calculators::networks::sweep;
use crate::calculators::patterns::{antenna_balloon, blame, gain_axis};
use crate::figure::*;
use crate::math::{decibels, linspace};
use crate::physics::Error;
use crate::physics::arrays::uv::PrincipalPlane;
use crate::physics::far_field::Direction;
use crate::physics::patch::{Loss, Modes, PatchAntenna, Resonance, USABLE_AXIAL_RATIO};
use crate::texts::patch as text;
use crate::units::*;
use num_complex::Complex64;
use std::cell::LazyCell;

/// From this size on, in wavelengths, the lobes are too fine to be drawn in three dimensions.
const LARGEST_BALLOON: f64 = 12.0;

/// `other` is the same patch by the other model.
pub(super) fn of_impedance(
    job: &Job,
    report: &mut Report,
    antenna: &PatchAntenna,
    other: Option<&PatchAntenna>,
    frequency: f64,
) {
    let sweep = LazyCell::new(|| Sweep::new(job, antenna, other, frequency));
    report.figure(text::FIGURE_REFLECTION, || sweep.levels(job));
    report.figure(text::FIGURE_CHART, || sweep.smith_chart(job, antenna, frequency));
    if job.wants_figures {
        let load = IMPEDANCE.of(antenna.impedance(frequency));
        let inputs = vec![
            (Key::labelled(text::INPUT_FREQUENCY), FREQUENCY.of(frequency).written()),
            (Key::labelled(text::INPUT_LOAD), load.written()),
        ];
        report.action(text::ACTION_MATCH, inputs).opens("match").under(text::FIGURE_CHART);
    }
}

/// `whole` is the patch, or the array of it.
pub(super) fn of_radiation(
    job: &Job,
    report: &mut Report,
    patch: &PatchAntenna,
    whole: &Antenna,
) -> Result<(), Stop> {
    let blame = blame(ArrayInputs::columns);
    report.try_figure(text::FIGURE_PLANES, || planes(job, patch.modes, whole).map_err(blame))?;
    report.figure(text::FIGURE_LOSSES, || losses(job, &patch.resonance));
    if patch.modes != Modes::Linear {
        report.figure(text::FIGURE_AXIAL_RATIO, || axial_ratio(job, patch));
    }
    if whole.size < LARGEST_BALLOON {
        let balloon = || antenna_balloon(job, whole, 30.0).map_err(blame);
        report.try_figure(text::FIGURE_SPHERE_3D, balloon)?;
    }
    Ok(())
}

/// The share of the frequency that is drawn on either side of a resonance.
fn reach(resonance: &Resonance) -> f64 {
    (3.0 / resonance.q()).min(0.4)
}

/// The reflection by each model, around the frequency and their resonances.
struct Sweep {
    frequencies: Vec<f64>,
    curves: Vec<Curve>,
}

struct Curve {
    name: String,
    ink: Ink,
    stroke: Stroke,
    reflections: Vec<Complex64>,
}

impl Sweep {
    fn new(
        job: &Job,
        antenna: &PatchAntenna,
        other: Option<&PatchAntenna>,
        frequency: f64,
    ) -> Self {
        let first = antenna.resonance.frequency;
        let second = other.map_or(frequency, |other| other.resonance.frequency);
        let reach = reach(&antenna.resonance);
        let low = frequency.min(first).min(second) * (1.0 - reach);
        let high = frequency.max(first).max(second) * (1.0 + reach);
        let mut sweep = Self { frequencies: linspace(low, high, 801), curves: Vec::new() };
        sweep.add(job, antenna, Stroke::Solid);
        if let Some(other) = other {
            sweep.add(job, other, Stroke::Dashed);
        }
        sweep
    }

    fn add(&mut self, job: &Job, antenna: &PatchAntenna, stroke: Stroke) {
        self.curves.push(Curve {
            name: job.say_choice(ShapeInputs::model, antenna.patch.model()),
            ink: Ink::nth(self.curves.len()),
            stroke,
            reflections: self.frequencies.iter().map(|&f| antenna.reflection(f)).collect(),
        });
    }

    fn levels(&self, job: &Job) -> Plot {
        let frequencies = &self.frequencies;
        let mut chart = sweep::level_chart(job, frequencies, VSWR_2);
        for Curve { name, ink, stroke, reflections } in &self.curves {
            let series = sweep::against(name.clone(), *ink, frequencies, reflections, sweep::level);
            chart.series.push(series.stroke(*stroke));
        }
        Plot::Cartesian(chart.in_axis_units())
    }

    fn smith_chart(&self, job: &Job, antenna: &PatchAntenna, frequency: f64) -> Plot {
        let mut chart = Chart::without_axes().with(vswr_circle(job, VSWR_2));
        for Curve { name, ink, stroke, reflections } in &self.curves {
            let locus = sweep::locus(job, name.clone(), *ink, &self.frequencies, reflections);
            chart.series.push(locus.stroke(*stroke));
        }
        let at = xy(antenna.reflection(frequency));
        let marker = Mark::Point { at, label: job.show(FREQUENCY.of(frequency)) };
        impedance_chart(chart.marked(marker), Some(antenna.feed.reference))
    }
}

fn planes(job: &Job, modes: Modes, antenna: &Antenna) -> Result<Plot, Error> {
    let [xz, yz] = match modes {
        Modes::Linear => [job.say(text::SERIES_E_PLANE), job.say(text::SERIES_H_PLANE)],
        _ => ["xz".into(), "yz".into()],
    };
    let peak = decibels(antenna.field.field(antenna.beam)?.gain());
    let around = Axis::new("θ".into(), "°").range(-90.0, 90.0);
    let chart = Chart::new(around, gain_axis(job, peak, 35.0))
        .with(Series::new(xz, Ink::nth(0), cut(job, antenna, PrincipalPlane::Xz)?))
        .with(Series::new(yz, Ink::nth(1), cut(job, antenna, PrincipalPlane::Yz)?));
    Ok(Plot::Polar(chart))
}

/// Each θ in degrees, with its gain in dBi.
fn cut(job: &Job, antenna: &Antenna, plane: PrincipalPlane) -> Result<Vec<[f64; 2]>, Error> {
    let thetas = linspace(-90.0, 90.0, (361.0 + 30.0 * antenna.size) as usize);
    let directions: Vec<_> =
        thetas.iter().map(|theta| Direction::new(theta.to_radians(), plane.phi())).collect();
    let fields = antenna.field.fields(&directions, job.progress)?;
    Ok(thetas.iter().zip(fields).map(|(&theta, field)| [theta, level(field.gain())]).collect())
}

/// Each loss takes its part of the power, and what is left is radiated.
fn losses(job: &Job, resonance: &Resonance) -> Plot {
    let mut left = 100.0;
    let mut bars = Vec::new();
    for loss in [Loss::Conductor, Loss::Dielectric, Loss::SurfaceWaves, Loss::Radiation] {
        let share = resonance.share(loss);
        left -= 100.0 * share;
        bars.push(Bar {
            label: job.say(share_label(loss)),
            from: left,
            to: left + 100.0 * share,
            text: job.show(FRACTION.of(share)),
            ink: if loss == Loss::Radiation { Ink::Blue } else { Ink::Orange },
        });
    }
    let axis = Axis::new(job.say(text::AXIS_POWER_SHARE), "%").range(0.0, 100.0);
    Plot::Bars(Bars { axis, bars })
}

fn axial_ratio(job: &Job, antenna: &PatchAntenna) -> Plot {
    let reach = if antenna.modes.is_split() { reach(&antenna.resonance) / 4.0 } else { 0.35 };
    let range = [1.0 - reach, 1.0 + reach].map(|share| share * antenna.resonance.frequency);
    let name = job.say(text::VALUE_AXIAL_RATIO);
    let up = Axis::new(name.clone(), "dB").range(0.0, 10.0);
    let chart = Chart::new(sweep::frequency_axis(job, &range), up)
        .with(Series::traced(name, Ink::Blue, range, 201, &|f| [f, antenna.axial_ratio(f)]))
        .marked(Mark::Horizontal { y: USABLE_AXIAL_RATIO, label: "3 dB".into() });
    Plot::Cartesian(chart.in_axis_units())
}
