//! The strength of the field in a mouth, under its lines of force.

use super::Wavelength;
use crate::calculators::frame::Job;
use crate::figure::{Axis, Chart, GAP, Ink, Map, Plot, Series, Stroke};
use crate::math::linspace;
use crate::physics::apertures::CrossSection;
use crate::texts::apertures as text;
use crate::units::LENGTH;

/// Samples along each side of the map.
const SIDE: usize = 31;
const LINES: usize = 9;
/// Along a line of force, in half sides.
const STEP: f64 = 0.04;
/// A line of force ends where the field falls to this share of its peak.
const FAINTEST: f64 = 0.01;

/// Its points are in shares of the half sides.
pub(super) struct MouthField<'a> {
    pub outline: CrossSection,
    /// The x and y of the field at a point.
    pub field: &'a dyn Fn(f64, f64) -> [f64; 2],
}

impl MouthField<'_> {
    pub(super) fn plot(&self, job: &Job, wavelength: Wavelength) -> Plot {
        let shares = linspace(-1.0, 1.0, SIDE);
        let on_axes = |&t: &f64| self.strength([t, 0.0]).max(self.strength([0.0, t]));
        let peak = shares.iter().map(on_axes).fold(1e-30, f64::max);
        let mut values = Vec::new();
        for &y in &shares {
            values
                .extend(shares.iter().map(|&x| (1e4 * self.strength([x, y]) / peak).round() / 1e4));
        }

        let [width, height] = self.outline.sides().map(|side| wavelength.metres(side));
        let in_metres = |[x, y]: [f64; 2]| [x * (width / 2.0), y * (height / 2.0)];
        let mut lines = Vec::new();
        for start in self.starts() {
            let upper = self.line_from(start, FAINTEST * peak);
            lines.extend(upper.iter().rev().map(|&[x, y]| in_metres([x, -y])));
            lines.extend(upper.into_iter().skip(1).map(in_metres));
            lines.push(GAP);
        }
        let unit = LENGTH.unit_for(width);
        let chart = Chart::new(
            Axis::scaled("x".into(), &unit).range(-width / 2.0, width / 2.0),
            Axis::scaled("y".into(), &unit).range(-height / 2.0, height / 2.0),
        );
        Plot::Map(Map {
            chart: chart.with(Series::plain(Ink::Orange, Stroke::Arrow, &lines)).in_axis_units(),
            columns: SIDE,
            values: values.into_iter().collect(),
            scale: Axis::new(job.say(text::AXIS_RELATIVE_FIELD), "").range(0.0, 1.0),
            contours: Vec::new(),
            round: matches!(self.outline, CrossSection::Circular(_)),
        })
    }

    fn strength(&self, [x, y]: [f64; 2]) -> f64 {
        let [along_x, along_y] = (self.field)(x, y);
        along_x.hypot(along_y)
    }

    /// Where the lines cross the x axis, with equal flux between neighbours.
    fn starts(&self) -> [f64; LINES] {
        let places = linspace(-1.0, 1.0, 401);
        let last = places.len() - 1;
        let mut fluxes = Vec::new();
        let mut before = 0.0;
        for &x in &places {
            let strength = self.strength([x, 0.0]);
            fluxes.push(before + strength / 2.0);
            before += strength;
        }
        std::array::from_fn(|line| {
            let wanted = fluxes[last] * (line as f64 + 0.5) / LINES as f64;
            places[fluxes.partition_point(|&flux| flux < wanted).min(last)]
        })
    }

    /// From the x axis to the wall, or to where the field falls to `least`. By the midpoint rule.
    fn line_from(&self, x: f64, least: f64) -> Vec<[f64; 2]> {
        let next = |&point: &[f64; 2]| {
            let next = self.moved(point, self.moved(point, point, STEP / 2.0), STEP);
            (self.is_inside(next) && self.strength(next) > least).then_some(next)
        };
        std::iter::successors(Some([x, 0.0]), next).take(60).collect()
    }

    /// By `length`, in the direction that the field has at `guide`.
    fn moved(&self, [x, y]: [f64; 2], guide: [f64; 2], length: f64) -> [f64; 2] {
        let [along_x, along_y] = (self.field)(guide[0], guide[1]);
        let strength = along_x.hypot(along_y);
        [x + along_x * length / strength, y + along_y * length / strength]
    }

    fn is_inside(&self, [x, y]: [f64; 2]) -> bool {
        match self.outline {
            CrossSection::Circular(_) => x.hypot(y) <= 1.0,
            CrossSection::Rectangular(_) => y.abs() <= 1.0,
        }
    }
}
