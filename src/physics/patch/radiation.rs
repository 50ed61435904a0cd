//! A patch's far field, and the power in it.

use super::geometry::{Model, Patch, Shape, Substrate};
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

impl PatchField {
    /// `modes` are the voltages along x and y, at any scale. The field's square is the gain.
    pub fn new(patch: &Patch, frequency: f64, modes: [Complex64; 2], efficiency: f64) -> Self {
        let voltage_squared = modes[0].norm_sqr() + modes[1].norm_sqr();
        let fed = voltage_squared * radiation_conductance(patch, frequency) * VACUUM_IMPEDANCE;
        Self {
            patch: *patch,
            wavenumber: TAU / wavelength(frequency),
            amplitudes: modes.map(|mode| mode * (4.0 * PI * efficiency / fed).sqrt()),
        }
    }

    fn toward(&self, direction: Direction) -> Field {
        let toward = direction.unit();
        if toward.z < 0.0 {
            return Field::default();
        }
        let sin_theta = toward.x.hypot(toward.y);
        let (cos, sin) =
            if sin_theta > 0.0 { (toward.x / sin_theta, toward.y / sin_theta) } else { (1.0, 0.0) };
        let mut theta = Complex64::ZERO;
        let mut phi = Complex64::ZERO;
        // The mode along y sees each direction 90° earlier in φ.
        for (amplitude, (cos, sin)) in self.amplitudes.into_iter().zip([(cos, sin), (sin, -cos)]) {
            if amplitude != Complex64::ZERO {
                let field = mode_field(&self.patch, self.wavenumber, sin_theta, cos, sin);
                theta += amplitude * field.theta;
                phi += amplitude * field.phi;
            }
        }
        Field { x: theta * cos - phi * sin, y: theta * sin + phi * cos }
    }
}

impl FarField for PatchField {
    fn fields(&self, directions: &[Direction], _: &dyn Progress) -> Result<Vec<Field>, Error> {
        Ok(directions.iter().map(|&direction| self.toward(direction)).collect())
    }
}

/// Twice the power that one volt at the mode's peak radiates.
pub(super) fn radiation_conductance(patch: &Patch, frequency: f64) -> f64 {
    let k = TAU / wavelength(frequency);
    let width = if let Shape::Rectangle { width, .. } = patch.shape { width } else { 0.0 };
    let phase = 30.0 + 2.0 * k * (width + 2.0 * patch.effective_reach());
    // Over one of four equal quadrants.
    let rule = rule_for_phase(phase, 0.0, FRAC_PI_2);
    let mut sum = 0.0;
    for &(theta, theta_weight) in &rule {
        for &(phi, phi_weight) in &rule {
            let field = mode_field(patch, k, theta.sin(), phi.cos(), phi.sin());
            let power = field.theta.norm_sqr() + field.phi.norm_sqr();
            sum += 4.0 * theta_weight * phi_weight * theta.sin() * power;
        }
    }
    sum / VACUUM_IMPEDANCE
}

/// Of a rectangle's radiating edges in the transmission-line model, in siemens.
pub(crate) struct SlotConductances {
    /// G₁, of either alone.
    pub single: f64,
    /// G₁₂, between the two.
    pub mutual: f64,
}

impl SlotConductances {
    pub(crate) fn new(length: f64, width: f64, frequency: f64) -> Self {
        let k = TAU / wavelength(frequency);
        let mut single = 0.0;
        let mut mutual = 0.0;
        for (theta, weight) in rule_for_phase(PI * k * (length + width), 0.0, PI) {
            let pattern = (k * width / 2.0 * theta.cos()).sin() / theta.cos();
            let power = weight * pattern.powi(2) * theta.sin().powi(3);
            single += power;
            mutual += power * libm::j0(k * length * theta.sin());
        }
        let scale = PI * VACUUM_IMPEDANCE;
        Self { single: single / scale, mutual: mutual / scale }
    }
}

/// r·E for one volt.
struct ModeField {
    theta: Complex64,
    phi: Complex64,
}

/// Of the mode along x.
fn mode_field(patch: &Patch, k: f64, sin_theta: f64, cos_phi: f64, sin_phi: f64) -> ModeField {
    let cos_theta = (1.0 - sin_theta * sin_theta).max(1e-18).sqrt();
    let slab = Slab::new(&patch.substrate, k, sin_theta, cos_theta);
    let reach = k * patch.effective_reach();
    let along = reach * sin_theta * cos_phi;
    let across = k / 2.0 * sin_theta * sin_phi;
    let (tm, te) = match patch.shape {
        Shape::Rectangle { width, model: Model::TransmissionLine, .. } => {
            let slots = Complex64::from(k * width / PI * sinc(across * width) * along.cos());
            (slots, slots)
        }
        Shape::Rectangle { width, model: Model::Cavity, .. } => {
            let width = patch.substrate.effective_width(width);
            let current = k * width / PI * sinc(across * width) * half_cosine_spectrum(along);
            let tm = current * slab.index * slab.index / patch.substrate.permittivity;
            (slab.tm * tm, slab.te * current)
        }
        Shape::Disc { .. } => {
            let j0 = libm::j0(reach * sin_theta);
            let j2 = libm::jn(2, reach * sin_theta);
            (slab.tm * (reach / 2.0 * (j0 - j2)), slab.te * (reach / 2.0 * (j0 + j2)))
        }
    };
    ModeField { theta: tm * cos_phi, phi: te * (-cos_theta * sin_phi) }
}

/// What the grounded slab does to a TM and a TE wave. Both tend to 1 as it grows thin.
struct Slab {
    /// √(εr − sin²θ).
    index: f64,
    tm: Complex64,
    te: Complex64,
}

impl Slab {
    fn new(substrate: &Substrate, k: f64, sin_theta: f64, cos_theta: f64) -> Self {
        let index = (substrate.permittivity - sin_theta * sin_theta).max(1e-18).sqrt();
        let depth = k * substrate.height * index;
        let factor = |ratio: f64| sinc(depth) / Complex64::new(depth.cos(), ratio * depth.sin());
        Self {
            index,
            tm: factor(index / (substrate.permittivity * cos_theta)),
            te: factor(cos_theta / index),
        }
    }
}

/// cos x/(1 − (2x/π)²), written so that it has no pole to cancel.
fn half_cosine_spectrum(x: f64) -> f64 {
    FRAC_PI_2 * sinc(FRAC_PI_2 - x.abs()) / (1.0 + x.abs() / FRAC_PI_2)
}

fn sinc(x: f64) -> f64 {
    if x == 0.0 { 1.0 } else { x.sin() / x }
}
