//! The polarization ellipse from the readings of a turning linear probe.

use crate::math::decibels;
use crate::physics::Vec3;

/// Readings count by their relative error down to this share of the strongest (−30 dB).
const NOISE_FLOOR: f64 = 1e-3;
/// With a smaller determinant of the normal equations, the angles do not fix three coefficients.
const LEAST_DETERMINANT: f64 = 1e-7;
/// A pattern that swings by less than this share of its mean is a circle, which has no tilt.
const LEAST_SWING: f64 = 1e-9;
/// Readings that miss the fit by more than this rms, in dB, are not those of one ellipse.
const POOR_FIT: f64 = 1.0;
/// The ellipse of a linear polarization is given this minor axis, so that it has a radius.
const THINNEST: f64 = 1e-3;

#[derive(Clone, Copy)]
pub(crate) struct ProbeReading {
    /// ψ, in radians.
    pub angle: f64,
    pub power: f64,
}

/// P(ψ) = a + b·cos 2ψ + c·sin 2ψ, fitted by weighted least squares.
///
/// It is for a purely linear probe and a fully polarized wave, and cannot tell the hand.
pub(crate) struct PolarizationPattern {
    /// Their powers are over that of the strongest, as a, b and c are.
    pub readings: Vec<ProbeReading>,
    strongest: f64,
    pub a: f64,
    pub b: f64,
    pub c: f64,
}

impl PolarizationPattern {
    /// `None` unless the readings are at three different angles or more.
    pub(crate) fn fit(mut readings: Vec<ProbeReading>) -> Option<Self> {
        let strongest = readings.iter().map(|reading| reading.power).fold(0.0, f64::max);
        readings.iter_mut().for_each(|reading| reading.power /= strongest);
        let unweighted = NormalEquations::new(&readings, |_| 1.0);
        let is_determined = unweighted.relative_determinant() > LEAST_DETERMINANT;
        let weighted = NormalEquations::new(&readings, |power| (power + NOISE_FLOOR).powi(-2));
        let Vec3 { x: a, y: b, z: c } = weighted.solve();
        (is_determined && a > 0.0).then_some(Self { readings, strongest, a, b, c })
    }

    /// As fitted, over the strongest reading.
    pub(crate) fn power(&self, angle: f64) -> f64 {
        Vec3::new(self.a, self.b, self.c).dot(terms(angle)).max(0.0)
    }

    fn swing(&self) -> f64 {
        self.b.hypot(self.c)
    }

    /// The power along the major axis.
    pub(crate) fn maximum(&self) -> f64 {
        self.a + self.swing()
    }

    /// The power along the minor axis. Noise may take the fit below zero there.
    fn minimum(&self) -> f64 {
        (self.a - self.swing()).max(0.0)
    }

    /// The field along the minor axis over that along the major.
    fn minor_axis(&self) -> f64 {
        (self.minimum() / self.maximum()).sqrt()
    }

    /// In dB.
    pub(crate) fn axial_ratio(&self) -> f64 {
        decibels(self.maximum() / self.minimum())
    }

    /// Of the major axis, measured as the probe's angle is. A circle has none.
    pub(crate) fn tilt(&self) -> Option<f64> {
        // Adding zero turns −0 into 0, so that an upright ellipse is at +90°.
        (self.swing() > LEAST_SWING * self.a).then(|| (self.c + 0.0).atan2(self.b) / 2.0)
    }

    /// The stronger circular polarization over the weaker, in dB.
    pub(crate) fn circular_discrimination(&self) -> f64 {
        2.0 * decibels((1.0 + self.minor_axis()) / (1.0 - self.minor_axis()))
    }

    /// Along the major axis, in the decibels of the readings.
    pub(crate) fn peak_level(&self) -> f64 {
        decibels(self.strongest * self.maximum())
    }

    /// The rms of the readings about the fit, in dB.
    pub(crate) fn residual(&self) -> f64 {
        let mut sum = 0.0;
        for &ProbeReading { angle, power } in &self.readings {
            sum += decibels((power + NOISE_FLOOR) / (self.power(angle) + NOISE_FLOOR)).powi(2);
        }
        (sum / self.readings.len() as f64).sqrt()
    }

    pub(crate) fn fits_poorly(&self) -> bool {
        self.residual() > POOR_FIT
    }

    /// Of the polarization ellipse itself, over its major axis.
    pub(crate) fn ellipse_radius(&self, angle: f64) -> f64 {
        let minor = self.minor_axis().max(THINNEST);
        let (sin, cos) = (angle - self.tilt().unwrap_or(0.0)).sin_cos();
        minor / (minor * cos).hypot(sin)
    }
}

/// What a, b and c multiply.
fn terms(angle: f64) -> Vec3 {
    Vec3::new(1.0, (2.0 * angle).cos(), (2.0 * angle).sin())
}

struct NormalEquations {
    rows: [Vec3; 3],
    right: Vec3,
}

impl NormalEquations {
    /// Each reading has the `weight` of its power.
    fn new(readings: &[ProbeReading], weight: fn(f64) -> f64) -> Self {
        let mut rows = [Vec3::default(); 3];
        let mut right = Vec3::default();
        for &ProbeReading { angle, power } in readings {
            let terms = terms(angle);
            let weighted = terms * weight(power);
            rows[0] += weighted * terms.x;
            rows[1] += weighted * terms.y;
            rows[2] += weighted * terms.z;
            right += weighted * power;
        }
        Self { rows, right }
    }

    fn determinant(&self) -> f64 {
        let [first, second, third] = self.rows;
        first.dot(second.cross(third))
    }

    /// Over the cube of the total weight, so that it does not grow with the number of readings.
    fn relative_determinant(&self) -> f64 {
        self.determinant() / self.rows[0].x.powi(3)
    }

    /// By Cramer's rule.
    fn solve(&self) -> Vec3 {
        let [first, second, third] = self.rows;
        let sum = second.cross(third) * self.right.x
            + third.cross(first) * self.right.y
            + first.cross(second) * self.right.z;
        sum * self.determinant().recip()
    }
}
