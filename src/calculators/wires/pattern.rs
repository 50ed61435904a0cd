//! The values and figures of a pattern that fills the sphere.

use crate::calculators::frame::{Antenna, Job, Report, Stop, degrees};
use crate::calculators::patterns::{blame_old as blame, report_shoulder};
use crate::figure::{Axis, Balloon, Chart, Ink, Mark, Plot, Series, Space, Stroke};
use crate::math::progress::{Progress, stage};
use crate::math::{decibels, linspace};
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::patterns::{Curve, MeasuredCut};
use crate::physics::waves::PolarizationState;
use crate::physics::wires::{Coverage, Radiator};
use crate::texts::message;
use crate::units::{ANGLE, DECIBELS, GAIN};
use std::f64::consts::{FRAC_PI_2, PI};
use std::sync::Arc;

/// How far below the top of the scale the figures reach, in dB.
const DEPTH: f64 = 35.0;

pub(crate) struct Pattern {
    pub field: Arc<dyn FarField + Send>,
    /// In wavelengths.
    pub size: f64,
    pub over_ground: bool,
    /// θ and φ.
    pub peak: [f64; 2],
    /// The input to blame if the work fails.
    pub input: &'static str,
    /// The name of this pattern, and another to draw with it.
    pub rival: Option<([String; 2], Arc<dyn FarField + Send>)>,
}

/// A circle of directions through the peak.
#[derive(Clone, Copy)]
enum Cut {
    Upright { phi: f64 },
    Level { theta: f64 },
}

impl Cut {
    fn direction(self, angle: f64) -> Direction {
        match self {
            Self::Upright { phi } => Direction::new(angle.to_radians(), phi),
            Self::Level { theta } => Direction::new(theta, angle.to_radians()),
        }
    }
}

impl Pattern {
    pub(crate) fn of(radiator: Radiator, coverage: &Coverage, input: &'static str) -> Self {
        let (size, over_ground) = (radiator.size(), radiator.has_ground());
        Self {
            field: Arc::new(radiator),
            size,
            over_ground,
            peak: coverage.peak,
            input,
            rival: None,
        }
    }

    /// Adds the values of the beam under their own heading, and the figures.
    pub(crate) fn report(
        &self,
        job: &Job,
        report: &mut Report,
        progress: &dyn Progress,
    ) -> Result<(), Stop> {
        let [theta, phi] = self.peak;
        let (beam, toward) = (Direction::new(theta, phi), |direction| {
            self.field.field(direction).map_err(blame(self.input))
        });
        let (front, back) = (
            toward(beam)?,
            toward(Direction::new(if self.over_ground { theta } else { PI - theta }, phi + PI))?,
        );
        report.radiates(Antenna { field: Arc::clone(&self.field), beam, size: self.size });
        report.group_old("beam");
        report.values_old(&[("beam_theta", degrees(theta)), ("beam_phi", degrees(phi))]);
        if self.over_ground {
            report.value_old("take_off_angle", degrees(FRAC_PI_2 - theta));
        }
        let on_axis = theta.sin() < 0.3;
        if !(on_axis && self.over_ground) {
            // Below this a null is lost in the rounding of single precision.
            let ratio = decibels(front.gain() / back.gain());
            report.value_old(
                "front_to_back",
                DECIBELS.of(if ratio > 90.0 { f64::INFINITY } else { ratio }),
            );
        }
        let ratio = PolarizationState::from_components(front.x, front.y).minor_over_major();
        report.choice_old(
            "sense",
            if ratio.abs() < 0.01 {
                "linear"
            } else if ratio > 0.0 {
                "right"
            } else {
                "left"
            },
        );
        report.value_old(
            "axial_ratio",
            DECIBELS.of(if ratio.abs() < 1e-4 {
                f64::INFINITY
            } else {
                -2.0 * decibels(ratio.abs())
            }),
        );

        let top = 5.0 * ((decibels(front.gain()) + 0.3) / 5.0).ceil();
        let scale = Axis::new(job.say("axis-gain"), "dBi").range(top - DEPTH, top);
        let across = if on_axis {
            (Cut::Upright { phi: phi + FRAC_PI_2 }, if theta < FRAC_PI_2 { 0.0 } else { PI })
        } else {
            (Cut::Level { theta }, phi)
        };
        let cuts = [
            ("beamwidth", "elevation", (Cut::Upright { phi }, theta)),
            ("beamwidth_across", if on_axis { "across" } else { "azimuth" }, across),
        ];
        let mut side_lobe = f64::NAN;
        let mut shoulder = f64::NAN;
        for (index, (key, id, (cut, centre))) in (0..).zip(cuts) {
            let progress = stage(progress, 0.2 * f64::from(index), 0.2 * f64::from(index + 1));
            let (chart, read) = self.cut(job, cut, centre.to_degrees(), &scale, &progress)?;
            report.value_old(key, ANGLE.of(read.lobes.beamwidth()));
            side_lobe = side_lobe.max(read.lobes.side_lobe_level());
            shoulder = shoulder.max(read.lobes.shoulder_level());
            let (Cut::Upright { phi: angle } | Cut::Level { theta: angle }) = cut;
            report.figure_old(message(id).with("angle", degrees(angle)), Plot::Polar(chart));
        }
        report.value_old("side_lobe_level", DECIBELS.of(side_lobe));
        report_shoulder(report, shoulder, side_lobe);
        if job.wants_figures {
            let pattern = Some(self.balloon(scale, &stage(progress, 0.4, 1.0))?);
            report.figure_old(
                "solid",
                Plot::Space(Space {
                    pattern,
                    curves: super::solver::axes(1.25),
                    ..Space::default()
                }),
            );
        }
        Ok(())
    }

    fn cut(
        &self,
        job: &Job,
        cut: Cut,
        centre: f64,
        scale: &Axis,
        progress: &dyn Progress,
    ) -> Result<(Chart, MeasuredCut), Stop> {
        let reach =
            if self.over_ground && matches!(cut, Cut::Upright { .. }) { 90.0 } else { 180.0 };
        let angles = linspace(-reach, reach, 1 + 360 * (2 + self.size as usize / 6).min(8));
        let directions: Vec<_> = angles.iter().map(|&angle| cut.direction(angle)).collect();
        let fields = self.field.fields(&directions, progress).map_err(blame(self.input))?;
        let mut points: Vec<_> =
            angles.iter().zip(&fields).map(|(&angle, field)| [angle, field.gain()]).collect();
        if reach == 90.0 {
            // Nothing goes below the ground, so a beam along it ends there.
            points.extend([[-90.000_01, 0.0], [90.000_01, 0.0]]);
        }
        let read = MeasuredCut::new(Curve::from_samples(points), centre);
        let lobes = read.lobes;
        let curve = |name: String, ink, fields: &[Field], gain: &dyn Fn(Field, f64) -> f64| {
            Series::new(
                name,
                ink,
                angles
                    .iter()
                    .zip(fields)
                    .map(|(&angle, &field)| [angle, decibels(gain(field, angle)).max(-300.0)]),
            )
        };
        let symbol = if matches!(cut, Cut::Level { .. }) { "φ" } else { "θ" };
        let mut chart =
            Chart::new(Axis::new(symbol.into(), "°").range(-reach, reach), scale.clone());
        if let Some((names, rival)) = self.rival.as_ref().filter(|_| job.wants_figures) {
            let others = rival.fields(&directions, progress).map_err(blame(self.input))?;
            chart.series.push(
                curve(names[1].clone(), Ink::Orange, &others, &|field, _| field.gain())
                    .stroke(Stroke::Dashed),
            );
        } else {
            // Ludwig's axes turned back by φ are those of θ and φ.
            let part = |field: Field, angle: f64, turn: f64| {
                let (sin, cos) = (turn
                    + if let Cut::Upright { phi } = cut { phi } else { angle.to_radians() })
                .sin_cos();
                (field.x * cos + field.y * sin).norm_sqr()
            };
            let parts = [("Eθ", Ink::Orange, 0.0), ("Eφ", Ink::Green, FRAC_PI_2)].map(
                |(name, ink, turn)| {
                    curve(name.into(), ink, &fields, &|field, angle| part(field, angle, turn))
                },
            );
            if parts
                .iter()
                .all(|part| part.y.iter().any(|&level| level > decibels(lobes.peak.power) - 25.0))
            {
                chart.series.extend(parts.map(|part| part.stroke(Stroke::Dashed)));
            }
        }
        let name =
            self.rival.as_ref().map_or_else(|| job.say("series-total"), |rival| rival.0[0].clone());
        chart.series.push(curve(name, Ink::Blue, &fields, &|field, _| field.gain()));
        if let Some(ends) = lobes.half_power {
            let level = decibels(lobes.peak.power);
            let [from, to] = ends.map(|angle| {
                [if reach == 90.0 { angle.clamp(-reach, reach) } else { angle }, level - 3.0103]
            });
            chart.marks = vec![
                Mark::Span { from, to, label: job.show(ANGLE.of(lobes.beamwidth())) },
                Mark::Point {
                    at: [lobes.peak.place, level],
                    label: job.show(GAIN.of(level)),
                },
            ];
        }
        Ok((chart, read))
    }

    fn balloon(&self, scale: Axis, progress: &dyn Progress) -> Result<Balloon, Stop> {
        let steps = if self.size < 3.0 { 18 } else { 30 };
        let theta = if self.over_ground {
            linspace(0.0, 90.0, 2 * steps + 1)
        } else {
            linspace(0.0, 180.0, 2 * steps + 1)
        };
        let phi = linspace(0.0, 360.0, 4 * steps + 1);
        let directions: Vec<_> = phi
            .iter()
            .flat_map(|phi| {
                theta.iter().map(|theta| Direction::new(theta.to_radians(), phi.to_radians()))
            })
            .collect();
        let levels = self
            .field
            .fields(&directions, progress)
            .map_err(blame(self.input))?
            .iter()
            .map(|field| decibels(field.gain()))
            .collect();
        Ok(Balloon {
            theta: theta.into_iter().collect(),
            phi: phi.into_iter().collect(),
            levels,
            scale,
            magnification: 1.0,
        })
    }
}

/// A far field times a number.
pub(crate) struct Scaled(pub Arc<dyn FarField + Send>, pub f64);

impl FarField for Scaled {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, crate::physics::Error> {
        Ok(self
            .0
            .fields(directions, progress)?
            .iter()
            .map(|field| Field { x: field.x * self.1, y: field.y * self.1 })
            .collect())
    }
}
