//! Free space, a reflecting ground and a knife edge.

use crate::math::panels::rule_for_phase;
use crate::math::search::root;
use crate::math::{cis_turns, decibels, from_decibels};
use num_complex::Complex64;
use std::f64::consts::PI;

/// The mean radius, in metres.
pub const EARTH_RADIUS: f64 = 6_371e3;
/// From this |ν| on, the asymptotic series of the Fresnel integral's tail is good to 1e-8.
const ASYMPTOTIC_FROM: f64 = 8.0;

/// Between isotropic antennas, in dB.
pub fn free_space_loss(distance: f64, wavelength: f64) -> f64 {
    20.0 * (4.0 * PI * distance / wavelength).log10()
}

/// What a mismatch reflects, as a loss in dB.
pub(crate) fn mismatch_loss(vswr: f64) -> f64 {
    decibels((vswr + 1.0).powi(2) / (4.0 * vswr))
}

/// 2D²/λ of the smallest aperture that could have a gain in dBi, and a wavelength at least.
pub(crate) fn near_field_reach(gain: f64, wavelength: f64) -> f64 {
    wavelength * (2.0 * from_decibels(gain) / (PI * PI)).max(1.0)
}

/// The field behind a knife edge over that in free space, for the Fresnel-Kirchhoff parameter ν.
pub fn knife_edge(nu: f64) -> Complex64 {
    let x = nu.abs();
    let wave = |t: f64| cis_turns(-t * t / 4.0);
    let in_shadow = if x < ASYMPTOTIC_FROM {
        let rule = rule_for_phase(PI * x * x + 10.0, 0.0, x);
        let integral: Complex64 = rule.iter().map(|&(t, weight)| wave(t) * weight).sum();
        0.5 - Complex64::new(0.5, 0.5) * integral
    } else {
        let z = Complex64::new(0.0, 1.0 / (PI * x * x));
        let series = 1.0 + z * (1.0 + 3.0 * z * (1.0 + 5.0 * z));
        Complex64::new(0.5, -0.5) * wave(x) / (PI * x) * series
    };
    if nu < 0.0 { 1.0 - in_shadow } else { in_shadow }
}

/// A direct ray and one reflected from a smooth ground, by geometrical optics.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct TwoRays {
    /// The direct ray's length.
    pub direct: f64,
    /// How much longer the reflected ray is.
    pub excess: f64,
    /// The reflected ray's angle from the ground.
    pub grazing: f64,
    /// Along the ground, from the first antenna to the reflection.
    pub bounce: f64,
    /// How much a curved ground weakens the reflected field by spreading it.
    pub divergence: f64,
}

/// An antenna as seen from a point of the ground.
struct Offset {
    /// Along the ground's tangent.
    along: f64,
    /// Above that tangent.
    above: f64,
}

impl Offset {
    /// `range` is along a ground of this `radius`.
    fn new(height: f64, range: f64, radius: f64) -> Self {
        if !radius.is_finite() {
            return Self { along: range, above: height };
        }
        let angle = range / radius;
        Self {
            along: (radius + height) * angle.sin(),
            above: height * angle.cos() - 2.0 * radius * (angle / 2.0).sin().powi(2),
        }
    }

    fn length(&self) -> f64 {
        self.along.hypot(self.above)
    }
}

impl TwoRays {
    /// Between antennas at two heights. `distance` is along a ground of this `radius`, which may
    /// be infinite. `None` beyond the horizon.
    pub fn new([first, second]: [f64; 2], distance: f64, radius: f64) -> Option<Self> {
        let first_from = |bounce: f64| Offset::new(first, bounce, radius);
        let second_from = |bounce: f64| Offset::new(second, distance - bounce, radius);
        // The reflection lies where both antennas stand at the same angle.
        let imbalance = |a: Offset, b: Offset| a.above * b.along - b.above * a.along;
        let mut imbalance_at = |bounce| imbalance(first_from(bounce), second_from(bounce));
        let bounce = root(&mut imbalance_at, 0.0, distance, 1e-13 * distance)?;

        let a = first_from(bounce);
        let b = second_from(bounce);
        let reflected = a.length() + b.length();
        let direct = (a.along + b.along).hypot(a.above - b.above);
        // The difference of the two lengths, in a form that does not cancel.
        let excess = 4.0 * a.above * b.above / (reflected + direct);
        let grazing = a.above.atan2(a.along);
        let spread = 2.0 * a.length() * b.length() / (radius * reflected);
        let spreading = (1.0 + spread / grazing.sin()) * (1.0 + spread * grazing.sin());
        let divergence = spreading.powf(-0.5);
        let is_in_sight = a.above > 0.0 && b.above > 0.0 && distance < PI * radius;
        is_in_sight.then_some(Self { direct, excess, grazing, bounce, divergence })
    }

    /// The field over that in free space, for isotropic antennas and this reflection coefficient.
    pub fn factor(&self, reflection: Complex64, wavelength: f64) -> Complex64 {
        1.0 + reflection * cis_turns(-self.excess / wavelength) * self.spreading_factor()
    }

    /// The reflected field over the direct one, from divergence and the longer path alone.
    pub(crate) fn spreading_factor(&self) -> f64 {
        self.divergence * self.direct / (self.direct + self.excess)
    }
}

/// The distance along the ground to the horizon.
pub fn horizon(height: f64, radius: f64) -> f64 {
    radius * ((height * (2.0 * radius + height)).sqrt() / radius).atan()
}
