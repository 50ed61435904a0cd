//! A patch's far field.

use super::resonator::{Model, Patch, Shape};
use crate::math::panels::rule_for_phase;
use crate::math::progress::Progress;
use crate::physics::Error;
use crate::physics::constants::{VACUUM_IMPEDANCE, wavelength};
use crate::physics::far_field::{Direction, FarField, Field};
use num_complex::Complex64;
use std::f64::consts::{FRAC_PI_2, PI, TAU};

/// The mode along x, and for circular polarization a like one along y.
#[derive(Clone, Debug)]
pub struct PatchField {
    patch: Patch,
    wavenumber: f64,
    /// Of the two modes, scaled to give the gain.
    amplitudes: [Complex64; 2],
}

fn sinc(x: f64) -> f64 {
    if x == 0.0 { 1.0 } else { x.sin() / x }
}

impl PatchField {
    pub fn new(patch: &Patch, frequency: f64, modes: [Complex64; 2], efficiency: f64) -> Self {
        let fed = (modes[0].norm_sqr() + modes[1].norm_sqr())
            * Self::conductance(patch, frequency)
            * VACUUM_IMPEDANCE;
        let amplitudes = modes.map(|mode| mode * (4.0 * PI * efficiency / fed).sqrt());
        Self {
            patch: *patch,
            wavenumber: TAU / wavelength(frequency),
            amplitudes,
        }
    }

    /// Twice the power that one volt at the mode's peak radiates.
    pub(super) fn conductance(patch: &Patch, frequency: f64) -> f64 {
        let k = TAU / wavelength(frequency);
        let width = if let Shape::Rectangle { width, .. } = patch.shape { width } else { 0.0 };
        let rule = rule_for_phase(
            30.0 + 2.0 * k * (width + 2.0 * patch.effective_reach()),
            0.0,
            FRAC_PI_2,
        );
        let mut sum = 0.0;
        for &(theta, height) in &rule {
            for &(phi, breadth) in &rule {
                let [along, across] = mode(patch, k, theta.sin(), phi.cos(), phi.sin());
                sum +=
                    4.0 * height * breadth * theta.sin() * (along.norm_sqr() + across.norm_sqr());
            }
        }
        sum / VACUUM_IMPEDANCE
    }
}

/// r·Eθ and r·Eφ for one volt.
fn mode(patch: &Patch, k: f64, sin_theta: f64, cos_phi: f64, sin_phi: f64) -> [Complex64; 2] {
    let (cos_theta, permittivity) =
        ((1.0 - sin_theta * sin_theta).max(1e-18).sqrt(), patch.substrate.permittivity);
    let index = (permittivity - sin_theta * sin_theta).max(1e-18).sqrt();
    let depth = k * patch.substrate.height * index;
    // What the grounded slab does to a TM and a TE wave; both tend to 1 as it grows thin.
    let slab = [index / (permittivity * cos_theta), cos_theta / index]
        .map(|ratio| sinc(depth) / Complex64::new(depth.cos(), ratio * depth.sin()));
    let reach = k * patch.effective_reach();
    let (along, across) = (reach * sin_theta * cos_phi, k / 2.0 * sin_theta * sin_phi);
    let [tm, te] = match patch.shape {
        Shape::Rectangle { width, model: Model::TransmissionLine, .. } => {
            [Complex64::from(k * width / PI * sinc(across * width) * along.cos()); 2]
        }
        Shape::Rectangle { width, .. } => {
            let width = patch.effective_width(width);
            // cos(a)/(1 − (2a/π)²), written so that it has no pole to cancel.
            let current =
                FRAC_PI_2 * sinc(FRAC_PI_2 - along.abs()) / (1.0 + along.abs() / FRAC_PI_2);
            let size = k * width / PI * sinc(across * width) * current;
            [slab[0] * (size * index * index / permittivity), slab[1] * size]
        }
        Shape::Disc { .. } => {
            let (j0, j2) = (libm::j0(reach * sin_theta), libm::jn(2, reach * sin_theta));
            [slab[0] * (reach / 2.0 * (j0 - j2)), slab[1] * (reach / 2.0 * (j0 + j2))]
        }
    };
    [tm * cos_phi, te * (-cos_theta * sin_phi)]
}

impl FarField for PatchField {
    fn fields(&self, directions: &[Direction], _: &dyn Progress) -> Result<Vec<Field>, Error> {
        let field = |direction: &Direction| {
            let toward = direction.unit();
            let sin_theta = toward.x.hypot(toward.y);
            let (cos, sin) = if sin_theta > 0.0 {
                (toward.x / sin_theta, toward.y / sin_theta)
            } else {
                (1.0, 0.0)
            };
            let [mut theta, mut phi] = [Complex64::ZERO; 2];
            for (amplitude, (cos, sin)) in
                self.amplitudes.into_iter().zip([(cos, sin), (sin, -cos)])
            {
                if toward.z >= 0.0 && amplitude != Complex64::ZERO {
                    let own = mode(&self.patch, self.wavenumber, sin_theta, cos, sin);
                    [theta, phi] = [theta + amplitude * own[0], phi + amplitude * own[1]];
                }
            }
            Field { x: theta * cos - phi * sin, y: theta * sin + phi * cos }
        };
        Ok(directions.iter().map(field).collect())
    }
}
