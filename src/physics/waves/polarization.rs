//! States of polarization, in the senses of IEEE Std 145.

use num_complex::Complex64;
use std::f64::consts::{FRAC_PI_2, SQRT_2};

/// Stokes parameters that were rounded to four places may add up to this degree of polarization.
const MOST_ROUNDED_DEGREE: f64 = 1.0001;

/// The state of a fully polarized wave that travels along +z: a point on the Poincaré sphere.
#[derive(Clone, Copy, Debug)]
pub struct PolarizationState {
    /// Stokes's Q, U and V over I. V is positive for a right-hand wave in the IEEE's sense.
    pub stokes: [f64; 3],
}

impl PolarizationState {
    /// From the phasors of the field along x and y, which are not both zero.
    pub fn from_components(x: Complex64, y: Complex64) -> Self {
        let size = x.norm().hypot(y.norm());
        let [x, y] = [x / size, y / size];
        let product = 2.0 * x * y.conj();
        Self::from_stokes([x.norm_sqr() - y.norm_sqr(), product.re, product.im])
    }

    /// From the phasors of the right-hand and left-hand parts, which are not both zero.
    pub(crate) fn from_circular_components(right: Complex64, left: Complex64) -> Self {
        Self::from_components(right + left, Complex64::I * (left - right))
    }

    /// With the field at the angle `tilt` from x.
    pub(crate) fn linear(tilt: f64) -> Self {
        Self::from_ellipse(0.0, tilt)
    }

    /// `minor_over_major` is positive for a right-hand wave. `tilt` is the major axis's angle
    /// from x, in radians.
    pub fn from_ellipse(minor_over_major: f64, tilt: f64) -> Self {
        let (sin, cos) = (2.0 * minor_over_major.atan()).sin_cos();
        Self::from_stokes([cos * (2.0 * tilt).cos(), cos * (2.0 * tilt).sin(), sin])
    }

    /// The polarized part of a wave with these Q, U and V, which are not all zero.
    pub fn from_stokes(stokes: [f64; 3]) -> Self {
        let size = length(stokes);
        // cos 90° is not quite zero, which would give a line a sense and a circle a tilt.
        Self {
            stokes: stokes.map(|part| if part.abs() < 1e-14 * size { 0.0 } else { part / size }),
        }
    }

    /// Positive for a right-hand wave and zero for a linear one.
    pub fn minor_over_major(&self) -> f64 {
        let [q, u, v] = self.stokes;
        v / (1.0 + q.hypot(u))
    }

    /// The major axis over the minor.
    pub(crate) fn axial_ratio(&self) -> f64 {
        1.0 / self.minor_over_major().abs()
    }

    /// Half the latitude on the sphere.
    pub(crate) fn ellipticity_angle(&self) -> f64 {
        self.minor_over_major().atan()
    }

    /// In (−π/2, π/2]; `None` for a circle.
    pub fn tilt(&self) -> Option<f64> {
        let [q, u, _] = self.stokes;
        (q != 0.0 || u != 0.0).then(|| u.atan2(q) / 2.0)
    }

    /// The phasors along x and y of a wave of unit power, with x's real.
    pub fn components(&self) -> [Complex64; 2] {
        let [q, u, v] = self.stokes;
        [
            ((1.0 + q) / 2.0).sqrt().into(),
            Complex64::from_polar(((1.0 - q) / 2.0).sqrt(), (0.0 - v).atan2(u)),
        ]
    }

    /// The phasor of the right-hand part of the wave of [`Self::components`].
    pub(crate) fn right_component(&self) -> Complex64 {
        let [x, y] = self.components();
        (x + Complex64::I * y) / SQRT_2
    }

    pub(crate) fn left_component(&self) -> Complex64 {
        let [x, y] = self.components();
        (x - Complex64::I * y) / SQRT_2
    }

    /// The share of this wave's power that an antenna takes whose best-received wave is `antenna`,
    /// when the share `degree` of the wave is polarized.
    pub fn efficiency(&self, antenna: &Self, degree: f64) -> f64 {
        // cos² of half the arc between them, by a chord that is exactly zero for opposite states.
        let matched: f64 =
            self.stokes.iter().zip(antenna.stokes).map(|(a, b)| (a + b).powi(2) / 4.0).sum();
        (1.0 - degree) / 2.0 + degree * if matched < 1e-28 { 0.0 } else { matched.min(1.0) }
    }

    /// The opposite point of the sphere.
    pub fn orthogonal(&self) -> Self {
        Self { stokes: self.stokes.map(|part| 0.0 - part) }
    }
}

/// The sum of a fully polarized wave and an unpolarized one.
pub(crate) struct PartlyPolarized {
    /// Of the polarized part.
    pub state: PolarizationState,
    /// That part's share of the power.
    pub degree: f64,
}

impl PartlyPolarized {
    /// From Q, U and V over I. Fails with the degree of polarization if that is over one.
    pub(crate) fn from_stokes(stokes: [f64; 3]) -> Result<Self, f64> {
        match length(stokes) {
            0.0 => Ok(Self { state: PolarizationState::linear(0.0), degree: 0.0 }),
            degree if degree < MOST_ROUNDED_DEGREE => Ok(Self {
                state: PolarizationState::from_stokes(stokes),
                degree: degree.min(1.0),
            }),
            degree => Err(degree),
        }
    }

    /// Q, U and V over I: a point within the sphere.
    pub(crate) fn stokes(&self) -> [f64; 3] {
        self.state.stokes.map(|part| self.degree * part)
    }

    /// The share of the power that a right-hand circular antenna takes.
    pub(crate) fn right_share(&self) -> f64 {
        let [_, _, v] = self.stokes();
        (1.0 + v) / 2.0
    }

    pub(crate) fn left_share(&self) -> f64 {
        let [_, _, v] = self.stokes();
        (1.0 - v) / 2.0
    }

    /// The greater of those two shares over the lesser.
    pub(crate) fn circular_discrimination(&self) -> f64 {
        let [_, _, v] = self.stokes();
        (1.0 + v.abs()) / (1.0 - v.abs())
    }

    pub(crate) fn efficiency(&self, antenna: &PolarizationState) -> f64 {
        self.state.efficiency(antenna, self.degree)
    }

    /// What the antenna takes over what the orthogonal one would.
    pub(crate) fn cross_polar_discrimination(&self, antenna: &PolarizationState) -> f64 {
        self.efficiency(antenna) / self.efficiency(&antenna.orthogonal())
    }

    /// With the antenna turned about the ray until the major axes agree.
    pub(crate) fn best_efficiency(&self, antenna: &PolarizationState) -> f64 {
        self.efficiency_askew(antenna, 0.0)
    }

    /// With the major axes crossed.
    pub(crate) fn worst_efficiency(&self, antenna: &PolarizationState) -> f64 {
        self.efficiency_askew(antenna, FRAC_PI_2)
    }

    fn efficiency_askew(&self, antenna: &PolarizationState, between_axes: f64) -> f64 {
        let tilt = self.state.tilt().unwrap_or(0.0) + between_axes;
        self.efficiency(&PolarizationState::from_ellipse(antenna.minor_over_major(), tilt))
    }
}

fn length([q, u, v]: [f64; 3]) -> f64 {
    q.hypot(u).hypot(v)
}
