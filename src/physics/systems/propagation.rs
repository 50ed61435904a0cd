//! Free space, a reflecting ground and a knife edge.

use crate::math::panels::rule_for_phase;
use crate::math::search::root;
use crate::math::{cis_turns, decibels, from_decibels};
use num_complex::Complex64;
use std::f64::consts::PI;

/// The mean radius.
pub const EARTH_RADIUS: f64 = 6_371e3;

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
    let (x, wave) = (nu.abs(), |t: f64| cis_turns(-t * t / 4.0));
    let shadow = if x < 8.0 {
        let head: Complex64 = rule_for_phase(PI * x * x + 10.0, 0.0, x)
            .iter()
            .map(|&(t, weight)| wave(t) * weight)
            .sum();
        0.5 - Complex64::new(0.5, 0.5) * head
    } else {
        // The tail's asymptotic series, good to 1e-8 from here on.
        let z = Complex64::new(0.0, 1.0 / (PI * x * x));
        Complex64::new(0.5, -0.5) * wave(x) / (PI * x)
            * (1.0 + z * (1.0 + 3.0 * z * (1.0 + 5.0 * z)))
    };
    if nu < 0.0 { 1.0 - shadow } else { shadow }
}

/// A direct ray and one reflected from a smooth ground.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct TwoRays {
    pub direct: f64,
    /// How much longer the reflected ray is.
    pub excess: f64,
    pub grazing: f64,
    /// Along the ground, from the first antenna to the reflection.
    pub bounce: f64,
    /// How much a curved ground weakens the reflected field by spreading it.
    pub divergence: f64,
}

impl TwoRays {
    /// `distance` is along a ground of this `radius`, which may be infinite. `None` beyond the horizon.
    pub fn new([first, second]: [f64; 2], distance: f64, radius: f64) -> Option<Self> {
        // An antenna as seen from a point of the ground: along its tangent, and above it.
        let seen = |height: f64, range: f64| {
            let angle = range / radius;
            let place = || {
                [
                    (radius + height) * angle.sin(),
                    height * angle.cos() - 2.0 * radius * (angle / 2.0).sin().powi(2),
                ]
            };
            if radius.is_finite() { place() } else { [range, height] }
        };
        let both = |bounce: f64| [seen(first, bounce), seen(second, distance - bounce)];
        let imbalance = |[a, b]: [[f64; 2]; 2]| a[1] * b[0] - b[1] * a[0];
        let bounce = root(&mut |bounce| imbalance(both(bounce)), 0.0, distance, 1e-13 * distance)?;
        let [a, b] = both(bounce);
        let (down, up, direct, grazing) = (
            a[0].hypot(a[1]),
            b[0].hypot(b[1]),
            (a[0] + b[0]).hypot(a[1] - b[1]),
            a[1].atan2(a[0]),
        );
        let spread = 2.0 * down * up / (radius * (down + up));
        let divergence =
            ((1.0 + spread / grazing.sin()) * (1.0 + spread * grazing.sin())).powf(-0.5);
        // The difference of the two lengths, in a form that does not cancel.
        let excess = 4.0 * a[1] * b[1] / (down + up + direct);
        (a[1] > 0.0 && b[1] > 0.0 && distance < PI * radius).then_some(Self {
            direct,
            excess,
            grazing,
            bounce,
            divergence,
        })
    }

    /// The field over that in free space, for isotropic antennas and this reflection coefficient.
    pub fn factor(&self, reflection: Complex64, wavelength: f64) -> Complex64 {
        1.0 + reflection
            * cis_turns(-self.excess / wavelength)
            * (self.divergence * self.direct / (self.direct + self.excess))
    }
}

/// The distance along the ground to the horizon.
pub fn horizon(height: f64, radius: f64) -> f64 {
    radius * ((height * (2.0 * radius + height)).sqrt() / radius).atan()
}
