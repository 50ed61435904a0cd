//! The values and figures of a pattern that fills the sphere.

use super::common::coordinate_axes;
use crate::calculators::frame::*;
use crate::calculators::patterns::{blame, report_shoulder};
use crate::figure::{Axis, Balloon, Chart, Ink, Mark, Plot, Series, Space, Stroke};
use crate::math::progress::{Progress, stage};
use crate::math::{decibels, linspace};
use crate::physics::Vec3;
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::patterns::{Curve, Lobes};
use crate::physics::wires::pattern::{Handedness, Pattern, Peak, phi_gain, theta_gain};
use crate::texts::{Text, wires as text};
use crate::units::{ANGLE, DECIBELS, GAIN};
use std::f64::consts::{FRAC_PI_2, PI};
use std::sync::Arc;

/// How far below the top of the scale the figures reach, in dB.
const DEPTH: f64 = 35.0;
/// In dBi. A null is drawn at this level.
const FLOOR: f64 = -300.0;
/// Eθ and Eφ are drawn only if both come within this many dB of the peak.
const COMPONENT_DEPTH: f64 = 25.0;
const HALF_POWER: f64 = 3.0103;
/// In degrees from the zenith. Nothing goes below the ground, so a beam along it ends there.
const BELOW_HORIZON: f64 = 90.000_01;

choices! {
    impl Handedness {
        "linear" => Handedness::Linear,
        "right" => Handedness::Right,
        "left" => Handedness::Left,
    }
}

pub(super) struct PatternView<'a> {
    pub pattern: &'a Pattern,
    /// To blame if the work fails.
    pub input: Key,
    pub comparison: Option<Comparison<'a>>,
}

/// Another model's pattern, to draw in the same cuts.
pub(super) struct Comparison<'a> {
    pub name: Text,
    pub other_name: Text,
    pub other: &'a dyn FarField,
}

/// A circle of directions.
#[derive(Clone, Copy)]
enum Circle {
    Elevation { phi: f64 },
    Azimuth { theta: f64 },
}

impl Circle {
    fn direction(self, degrees: f64) -> Direction {
        match self {
            Self::Elevation { phi } => Direction::new(degrees.to_radians(), phi),
            Self::Azimuth { theta } => Direction::new(theta, degrees.to_radians()),
        }
    }

    fn phi(self, degrees: f64) -> f64 {
        match self {
            Self::Elevation { phi } => phi,
            Self::Azimuth { .. } => degrees.to_radians(),
        }
    }

    fn fixed_angle(self) -> f64 {
        match self {
            Self::Elevation { phi } => phi,
            Self::Azimuth { theta } => theta,
        }
    }

    /// Of the angle that varies.
    fn symbol(self) -> &'static str {
        match self {
            Self::Elevation { .. } => "θ",
            Self::Azimuth { .. } => "φ",
        }
    }
}

/// One of the two cuts through the peak.
struct Plane {
    title: Text,
    beamwidth_label: Text,
    circle: Circle,
    /// Along the circle, in radians.
    peak_angle: f64,
}

impl Plane {
    fn of_elevation(pattern: &Pattern) -> Self {
        Self {
            title: text::FIGURE_ELEVATION,
            beamwidth_label: text::VALUE_BEAMWIDTH,
            circle: Circle::Elevation { phi: pattern.phi },
            peak_angle: pattern.theta,
        }
    }

    /// At right angles to that.
    fn across(pattern: &Pattern) -> Self {
        let beamwidth_label = text::VALUE_BEAMWIDTH_ACROSS;
        if pattern.is_along_z() {
            let circle = Circle::Elevation { phi: pattern.phi + FRAC_PI_2 };
            let peak_angle = if pattern.theta < FRAC_PI_2 { 0.0 } else { PI };
            Self {
                title: text::FIGURE_ACROSS,
                beamwidth_label,
                circle,
                peak_angle,
            }
        } else {
            let circle = Circle::Azimuth { theta: pattern.theta };
            Self {
                title: text::FIGURE_AZIMUTH,
                beamwidth_label,
                circle,
                peak_angle: pattern.phi,
            }
        }
    }
}

/// A pattern's samples in a plane. Angles are in degrees.
struct Cut {
    circle: Circle,
    ends_at_horizon: bool,
    angles: Vec<f64>,
    directions: Vec<Direction>,
    fields: Vec<Field>,
    lobes: Lobes,
}

impl PatternView<'_> {
    /// Hands over the antenna, and adds the values of its beam and the figures.
    pub(super) fn report(
        &self,
        job: &Job,
        report: &mut Report,
        progress: &dyn Progress,
    ) -> Result<(), Stop> {
        let pattern = self.pattern;
        let peak = pattern.peak().map_err(blame(self.input))?;
        let field = Arc::clone(&pattern.field);
        report.radiates(Antenna { field, beam: pattern.beam(), size: pattern.size });
        peak_values(report, pattern, &peak);

        let scale = gain_scale(job, peak.gain);
        let mut side_lobe = f64::NAN;
        let mut shoulder = f64::NAN;
        for (plane, start) in [(Plane::of_elevation(pattern), 0.0), (Plane::across(pattern), 0.2)] {
            let progress = stage(progress, start, start + 0.2);
            let cut = self.cut(&plane, &progress)?;
            report.value(plane.beamwidth_label, ANGLE.of(cut.lobes.beamwidth()));
            side_lobe = side_lobe.max(cut.lobes.side_lobe_level());
            shoulder = shoulder.max(cut.lobes.shoulder_level());
            report.try_figure(plane.title, || self.polar(job, &cut, &scale, &progress))?;
        }
        report.value(text::VALUE_SIDE_LOBE_LEVEL, DECIBELS.of(side_lobe));
        report_shoulder(report, shoulder, side_lobe);
        report.try_figure(text::FIGURE_SOLID, || self.solid(scale, &stage(progress, 0.4, 1.0)))
    }

    fn cut(&self, plane: &Plane, progress: &dyn Progress) -> Result<Cut, Stop> {
        let circle = plane.circle;
        let ends_at_horizon =
            self.pattern.over_ground && matches!(circle, Circle::Elevation { .. });
        let reach = if ends_at_horizon { 90.0 } else { 180.0 };
        let fineness = (2 + self.pattern.size as usize / 6).min(8);
        let angles = linspace(-reach, reach, 1 + 360 * fineness);
        let directions: Vec<_> = angles.iter().map(|&angle| circle.direction(angle)).collect();
        let fields = self.pattern.field.fields(&directions, progress).map_err(blame(self.input))?;
        let mut gains: Vec<_> =
            angles.iter().zip(&fields).map(|(&angle, field)| [angle, field.gain()]).collect();
        if ends_at_horizon {
            gains.extend([[-BELOW_HORIZON, 0.0], [BELOW_HORIZON, 0.0]]);
        }
        let lobes = Curve::from_samples(gains).lobes(plane.peak_angle.to_degrees());
        Ok(Cut { circle, ends_at_horizon, angles, directions, fields, lobes })
    }

    fn polar(
        &self,
        job: &Job,
        cut: &Cut,
        scale: &Axis,
        progress: &dyn Progress,
    ) -> Result<Drawing, Stop> {
        let reach = if cut.ends_at_horizon { 90.0 } else { 180.0 };
        let angle_axis = Axis::new(cut.circle.symbol().into(), "°").range(-reach, reach);
        let mut chart = Chart::new(angle_axis, scale.clone());
        let total = |field: Field, _| field.gain();
        if let Some(Comparison { other_name, other, .. }) = self.comparison {
            let fields = other.fields(&cut.directions, progress).map_err(blame(self.input))?;
            let series = cut.series(job.say(other_name), Ink::Orange, &fields, total);
            chart.series.push(series.stroke(Stroke::Dashed));
        } else {
            chart.series.extend(cut.components().into_iter().flatten());
        }
        let name = self.comparison.as_ref().map_or(text::SERIES_TOTAL, |models| models.name);
        chart.series.push(cut.series(job.say(name), Ink::Blue, &cut.fields, total));
        chart.marks = cut.beam_marks(job);
        Ok(Drawing::new(Plot::Polar(chart)).with("angle", degrees(cut.circle.fixed_angle())))
    }

    fn solid(&self, scale: Axis, progress: &dyn Progress) -> Result<Plot, Stop> {
        let per_quadrant = if self.pattern.size < 3.0 { 18 } else { 30 };
        let last_theta = if self.pattern.over_ground { 90.0 } else { 180.0 };
        let thetas = linspace(0.0, last_theta, 2 * per_quadrant + 1);
        let phis = linspace(0.0, 360.0, 4 * per_quadrant + 1);
        let mut directions = Vec::new();
        for phi in &phis {
            for theta in &thetas {
                directions.push(Direction::new(theta.to_radians(), phi.to_radians()));
            }
        }
        let fields = self.pattern.field.fields(&directions, progress).map_err(blame(self.input))?;
        let balloon = Balloon {
            theta: thetas.into_iter().collect(),
            phi: phis.into_iter().collect(),
            levels: fields.iter().map(|field| decibels(field.gain())).collect(),
            scale,
            magnification: 1.0,
        };
        let curves = coordinate_axes(Vec3::default(), 1.25);
        Ok(Plot::Space(Space { pattern: Some(balloon), curves, ..Space::default() }))
    }
}

fn peak_values(report: &mut Report, pattern: &Pattern, peak: &Peak) {
    report.group(text::GROUP_BEAM);
    report.value(text::VALUE_BEAM_THETA, degrees(pattern.theta));
    report.value(text::VALUE_BEAM_PHI, degrees(pattern.phi));
    if pattern.over_ground {
        report.value(text::VALUE_TAKE_OFF_ANGLE, degrees(pattern.elevation()));
    }
    if let Some(ratio) = peak.front_to_back {
        report.value(text::VALUE_FRONT_TO_BACK, DECIBELS.of(ratio));
    }
    report.choice(text::VALUE_SENSE, peak.handedness);
    report.value(text::VALUE_AXIAL_RATIO, DECIBELS.of(peak.axial_ratio));
}

/// Down from a round level just above the peak.
fn gain_scale(job: &Job, peak_gain: f64) -> Axis {
    let top = 5.0 * ((decibels(peak_gain) + 0.3) / 5.0).ceil();
    Axis::new(job.say(text::AXIS_GAIN), "dBi").range(top - DEPTH, top)
}

impl Cut {
    /// `gain` takes a field and the φ of its direction.
    fn series(
        &self,
        name: String,
        ink: Ink,
        fields: &[Field],
        gain: fn(Field, f64) -> f64,
    ) -> Series {
        let level = |field: Field, angle| decibels(gain(field, self.circle.phi(angle))).max(FLOOR);
        let samples = self.angles.iter().zip(fields);
        Series::new(name, ink, samples.map(|(&angle, &field)| [angle, level(field, angle)]))
    }

    fn components(&self) -> Option<[Series; 2]> {
        let components = [
            self.series("Eθ".into(), Ink::Orange, &self.fields, theta_gain).stroke(Stroke::Dashed),
            self.series("Eφ".into(), Ink::Green, &self.fields, phi_gain).stroke(Stroke::Dashed),
        ];
        let least = decibels(self.lobes.peak.power) - COMPONENT_DEPTH;
        let shows = |series: &Series| series.y.iter().any(|&level| level > least);
        components.iter().all(shows).then_some(components)
    }

    fn beam_marks(&self, job: &Job) -> Vec<Mark> {
        let Some(edges) = self.lobes.half_power else { return Vec::new() };
        let peak = self.lobes.peak;
        let level = decibels(peak.power);
        let drawn =
            |angle: f64| if self.ends_at_horizon { angle.clamp(-90.0, 90.0) } else { angle };
        let [from, to] = edges.map(|angle| [drawn(angle), level - HALF_POWER]);
        vec![
            Mark::Span { from, to, label: job.show(ANGLE.of(self.lobes.beamwidth())) },
            Mark::Point { at: [peak.place, level], label: job.show(GAIN.of(level)) },
        ]
    }
}
