//! A pattern whose peak is known: its principal cuts, and its use as an antenna or a feed.

use super::survey::Survey;
use super::{Curve, MeasuredCut, Pointwise, Sphere, wrapped};
use crate::math::progress::Progress;
use crate::math::search::maximum;
use crate::physics::far_field::Direction;
use crate::physics::{CVec3, Error, Vec3};
use std::f64::consts::{FRAC_PI_2, PI, TAU};
use std::sync::Arc;

/// A plane whose highest power is this share of the peak passes through the beam.
const THROUGH_BEAM: f64 = 0.9;
/// The sine of θ beyond which a beam no longer counts as along z.
const OFF_AXIS: f64 = 0.2;
/// In degrees. A formula is evaluated no nearer to a pole than a fortieth of this.
const NARROWEST_BEAM: f64 = 0.002;
/// In radians. A pattern that ends before this θ, just short of 90°, misses much of its power.
const FRONT_HALF: f64 = 1.55;

pub(crate) struct Surveyed<'a> {
    pub sphere: &'a Sphere,
    pub survey: Survey,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum CutPlane {
    Xz,
    Yz,
    /// The meridian through the peak.
    Elevation,
    /// Across that meridian.
    Azimuth,
}

impl<'a> Surveyed<'a> {
    pub(crate) fn new(sphere: &'a Sphere, progress: &dyn Progress) -> Result<Self, Error> {
        let mut survey = Survey::new(&|t, p| sphere.power(t, p), sphere.extent, progress)?;
        let [theta, _] = survey.peak;
        if let Some(plane) = sphere.plane.filter(|_| theta % PI != 0.0) {
            let [theta, phi] = peak_in_plane(sphere, plane, theta);
            survey.peak = [theta, phi];
            survey.peak_intensity = sphere.power(theta, phi);
        }
        Ok(Self { sphere, survey })
    }

    pub(crate) fn beam(&self) -> Direction {
        let [theta, phi] = self.survey.peak;
        Direction::new(theta, phi)
    }

    /// The power `angle` radians along the great circle that crosses the peak's meridian squarely.
    fn power_across(&self, angle: f64) -> f64 {
        let [_, phi] = self.survey.peak;
        let across = Vec3::new(-phi.sin(), phi.cos(), 0.0);
        let direction = Direction::along(self.beam().unit() * angle.cos() + across * angle.sin());
        self.sphere.field.toward(direction).gain()
    }

    /// Roughly, in degrees. The beam solid angle alone says too much where another lobe holds most
    /// of the power.
    fn beamwidth(&self) -> f64 {
        let [theta, _] = self.survey.peak;
        let of_pencil = self.survey.solid_angle().sqrt();
        let of_ring = self.survey.solid_angle() / (6.0 * theta.sin());
        let mut width = of_pencil.min(of_ring);
        while !self.is_above_half_power_at(width / 8.0) && width.to_degrees() > NARROWEST_BEAM {
            width /= 2.0;
        }
        width.to_degrees()
    }

    /// On one side at least, both along the meridian and across it.
    fn is_above_half_power_at(&self, offset: f64) -> bool {
        let [theta, phi] = self.survey.peak;
        let power = |theta| self.sphere.power(theta, phi);
        let along = power(theta - offset).max(power(theta + offset));
        let across = self.power_across(-offset).max(self.power_across(offset));
        along.min(across) > self.survey.peak_intensity / 2.0
    }

    /// Whether the peak is only a spike where a formula is infinite.
    pub(crate) fn is_singular(&self) -> bool {
        self.sphere.step.is_none() && self.beamwidth() <= NARROWEST_BEAM
    }

    /// The standard deviation in dB of the samples through the peak, if it would move the peak.
    pub(crate) fn noise(&self) -> Option<f64> {
        let step = self.sphere.step?;
        let [_, phi] = self.survey.peak;
        let steps = (180.0 / step).min(1e5) as i32;
        let angles = (-steps..steps).map(|index| f64::from(index) * step);
        let sample = |angle: f64| [angle, self.sphere.power(angle.to_radians(), phi)];
        Curve::from_samples(angles.map(sample).collect()).noise()
    }

    /// Cuts through the peak. The first two are at right angles.
    pub(crate) fn principal_cuts(&self) -> Vec<(CutPlane, MeasuredCut)> {
        let [theta, phi] = self.survey.peak;
        let beamwidth = self.beamwidth();
        let mut cuts = vec![
            (CutPlane::Xz, self.meridian_cut(0.0, beamwidth)),
            (CutPlane::Yz, self.meridian_cut(FRAC_PI_2, beamwidth)),
        ];
        cuts.retain(|(_, cut)| cut.lobes.peak.power >= THROUGH_BEAM * self.survey.peak_intensity);
        if cuts.len() < 2 || theta.sin() > OFF_AXIS {
            cuts.insert(0, (CutPlane::Elevation, self.meridian_cut(phi, beamwidth)));
            cuts.insert(1, (CutPlane::Azimuth, self.azimuth_cut(beamwidth)));
        }
        cuts
    }

    fn meridian_cut(&self, phi: f64, beamwidth: f64) -> MeasuredCut {
        let peak = self.beam().unit();
        let near = (peak.x * phi.cos() + peak.y * phi.sin()).atan2(peak.z).to_degrees();
        let power = |angle| self.sphere.power(wrapped(angle).to_radians(), phi);
        let curve = Curve::around(near, beamwidth, &power);
        // Beyond its samples a file says nothing, where a formula says zero.
        let [first, last] = self.sphere.extent.theta.map(f64::to_degrees);
        let is_partial = self.sphere.step.is_some() && last - first < 180.0;
        MeasuredCut::new(if is_partial { curve.within([first, last]) } else { curve }, near)
    }

    /// On a ring of equal peaks this follows the ring, which a great circle would only leave.
    fn azimuth_cut(&self, beamwidth: f64) -> MeasuredCut {
        let [theta, phi] = self.survey.peak;
        let curve = if self.is_ring() {
            Curve::around(0.0, 90.0, &|angle| self.sphere.power(theta, phi + angle.to_radians()))
        } else {
            Curve::around(0.0, beamwidth, &|angle| self.power_across(angle.to_radians()))
        };
        MeasuredCut::new(curve, 0.0)
    }

    fn is_ring(&self) -> bool {
        let [theta, _] = self.survey.peak;
        let peak = self.survey.peak_intensity;
        // A broad beam that leans a little covers its cone too, but with the pole inside it.
        let pole = if theta.cos() > 0.0 { 0.0 } else { PI };
        let is_hollow = self.sphere.power(pole, 0.0) < peak / 2.0;
        let least = if is_hollow { 0.5 * peak } else { 0.99 * peak };
        let is_lit = |phi: f64| self.sphere.power(theta, phi) > least;
        theta.sin() > 1e-3 && (1..8).all(|i| is_lit(f64::from(i) * 0.8))
    }

    /// The pattern, scaled so that its square is a gain.
    pub(crate) fn gain_pattern(&self, calibration: Calibration) -> Arc<dyn Pointwise> {
        self.scaled(match calibration {
            Calibration::Gains => 1.0,
            Calibration::Relative => {
                (self.survey.directivity() / self.survey.peak_intensity).sqrt()
            }
        })
    }

    fn scaled(&self, scale: f64) -> Arc<dyn Pointwise> {
        let field = self.sphere.field.clone();
        Arc::new(move |direction| field.toward(direction) * scale)
    }

    /// Whether z lies within the half-power beam.
    pub(crate) fn looks_along_z(&self) -> bool {
        self.sphere.power(0.0, 0.0) > self.survey.peak_intensity / 2.0
    }

    /// The pattern with unit power, turned if need be so that it looks along z.
    pub(crate) fn feed_pattern(&self, calibration: Calibration) -> Arc<dyn Pointwise> {
        // The rest of the power of a pattern that ends early is known only from its gain.
        let keeps_gain =
            calibration == Calibration::Gains && self.sphere.greatest_theta() < FRONT_HALF;
        let scale = if keeps_gain { 1.0 } else { (4.0 * PI / self.survey.power).sqrt() };
        let pattern = self.scaled(scale);
        if self.looks_along_z() { pattern } else { turned_to_z(pattern, self.beam()) }
    }
}

/// What a pattern's powers stand for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Calibration {
    Gains,
    Relative,
}

/// θ and φ of the higher of a single cut's two halves near `theta`, since nothing is known of a
/// peak off the cut.
fn peak_in_plane(sphere: &Sphere, plane: f64, theta: f64) -> [f64; 2] {
    let is_higher = |power: f64, than: f64| power > than * (1.0 + 1e-9);
    let opposite = (plane + PI) % TAU;
    let is_opposite = is_higher(sphere.power(theta, opposite), sphere.power(theta, plane));
    let phi = if is_opposite { opposite } else { plane };
    let mut power = |theta| sphere.power(theta, phi);
    let [first, last] = sphere.extent.theta;
    let step = sphere.step.unwrap_or(0.0).to_radians();
    let top = maximum(&mut power, (theta - step).max(first), (theta + step).min(last), 1e-10);
    [if is_higher(power(top), power(theta)) { top } else { theta }, phi]
}

fn turned_to_z(pattern: Arc<dyn Pointwise>, beam: Direction) -> Arc<dyn Pointwise> {
    let (x, y) = beam.ludwig_axes();
    let z = beam.unit();
    Arc::new(move |direction: Direction| {
        let unit = direction.unit();
        let original = Direction::along(x * unit.x + y * unit.y + z * unit.z);
        let vector = original.vector(pattern.toward(original));
        direction.transverse(CVec3::new(vector.dot(x), vector.dot(y), vector.dot(z)))
    })
}
