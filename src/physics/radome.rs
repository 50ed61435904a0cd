//! A plane wave through a flat wall of dielectric layers, by the product of their transmission-line
//! matrices.

use crate::math::search::maximum;
use crate::math::{decibels, index_of_max, linspace};
use num_complex::Complex64;
use std::f64::consts::TAU;

/// In wavelengths within a layer.
const THICKEST: f64 = 200.0;
/// The best thickness is first sought in so many steps of a half wave.
const COARSE_STEPS: usize = 64;

/// Of the electric field, to the plane of incidence.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Polarization {
    Perpendicular,
    Parallel,
}

#[derive(Clone, Copy)]
pub(crate) struct Layer {
    pub thickness: f64,
    pub permittivity: f64,
    pub loss_tangent: f64,
}

impl Layer {
    /// The wavenumber across the layer over that of free space.
    pub(crate) fn index_across(&self, incidence: f64) -> Complex64 {
        (self.complex_permittivity() - incidence.sin().powi(2)).sqrt()
    }

    fn complex_permittivity(&self) -> Complex64 {
        Complex64::new(1.0, -self.loss_tangent) * self.permittivity
    }

    /// A thicker layer is no radome's, and its ripples would be too fine to plot.
    pub(crate) fn greatest_thickness(&self, wavelength: f64) -> f64 {
        THICKEST * wavelength / self.permittivity.sqrt()
    }
}

/// What a wall does to the field of one polarization.
#[derive(Clone, Copy)]
pub(crate) struct Passage {
    /// Over the field that the same thickness of air would pass.
    transmission: Complex64,
    reflection: Complex64,
}

impl Passage {
    /// As a share of the power, like the next two.
    pub(crate) fn transmitted(&self) -> f64 {
        self.transmission.norm_sqr()
    }

    pub(crate) fn reflected(&self) -> f64 {
        self.reflection.norm_sqr()
    }

    pub(crate) fn absorbed(&self) -> f64 {
        (1.0 - self.transmitted() - self.reflected()).max(0.0)
    }

    /// In dB. Rounding must not show as a gain.
    pub(crate) fn loss(&self) -> f64 {
        (-decibels(self.transmitted())).max(0.0)
    }

    /// What the wall emits, and what it reflects of its surroundings. All are in kelvin.
    pub(crate) fn noise_temperature(&self, wall: f64, surroundings: f64) -> f64 {
        self.absorbed() * wall + self.reflected() * surroundings
    }
}

/// A single layer, or a core between two like skins. The wall is flat and without end.
#[derive(Clone, Copy)]
pub(crate) struct Radome {
    pub skin: Option<Layer>,
    /// The core, or the only layer.
    pub middle: Layer,
    pub wavelength: f64,
    /// From the wall's normal.
    pub incidence: f64,
}

impl Radome {
    pub(crate) fn layers(&self) -> impl DoubleEndedIterator<Item = Layer> {
        [self.skin, Some(self.middle), self.skin].into_iter().flatten()
    }

    pub(crate) fn total_thickness(&self) -> f64 {
        self.layers().map(|layer| layer.thickness).sum()
    }

    /// The same wall with a middle layer this thick.
    pub(crate) fn with_thickness(&self, thickness: f64) -> Self {
        Self { middle: Layer { thickness, ..self.middle }, ..*self }
    }

    pub(crate) fn passage(&self, polarization: Polarization) -> Passage {
        let cosine = self.incidence.cos();
        // The tangential fields, from the far side back, for a unit wave leaving. Each layer's
        // growth is kept apart in `delay`, so that a thick and lossy one cannot overflow.
        let mut electric = Complex64::ONE;
        let mut magnetic = Complex64::ONE;
        let mut delay = Complex64::ZERO;
        for layer in self.layers().rev() {
            let index = layer.index_across(self.incidence);
            let admittance = match polarization {
                Polarization::Perpendicular => index / cosine,
                Polarization::Parallel => layer.complex_permittivity() * cosine / index,
            };
            let phase = TAU * layer.thickness / self.wavelength;
            let round_trip = (Complex64::new(0.0, -2.0 * phase) * index).exp();
            let forward = (electric + magnetic / admittance) / 2.0;
            let backward = (electric - magnetic / admittance) / 2.0 * round_trip;
            electric = forward + backward;
            magnetic = (forward - backward) * admittance;
            delay += phase * (index - cosine);
        }
        let arriving = (electric + magnetic) / 2.0;
        Passage {
            transmission: (-Complex64::I * delay).exp() / arriving,
            reflection: (electric - magnetic) / (2.0 * arriving),
        }
    }

    /// The insertion phase delay, with the whole turns that the layers' thickness gives.
    pub(crate) fn phase_delay(&self, polarization: Polarization) -> f64 {
        let mut single_pass = 0.0;
        for layer in self.layers() {
            let excess_index = layer.index_across(self.incidence).re - self.incidence.cos();
            single_pass += TAU * layer.thickness / self.wavelength * excess_index;
        }
        single_pass - (self.passage(polarization).transmission * Complex64::cis(single_pass)).arg()
    }

    /// Of a wave that was circular before the wall, in dB.
    pub(crate) fn axial_ratio(&self) -> f64 {
        let perpendicular = self.passage(Polarization::Perpendicular).transmission;
        let parallel = self.passage(Polarization::Parallel).transmission;
        let same_hand = (perpendicular + parallel).norm();
        let other_hand = (perpendicular - parallel).norm();
        2.0 * decibels((same_hand + other_hand) / (same_hand - other_hand).abs())
    }

    /// Of the middle layer. Reflection repeats with each such step of its thickness.
    pub(crate) fn half_wave_thickness(&self) -> f64 {
        self.wavelength / (2.0 * self.middle.index_across(self.incidence).re)
    }

    /// Of the middle layer: the first that reflects least, short of no wall at all.
    pub(crate) fn best_thickness(&self) -> f64 {
        let half_wave = self.half_wave_thickness();
        let mut score = |thickness| -self.with_thickness(thickness).reflected_in_both();
        let first = if self.skin.is_some() { 0.0 } else { 0.5 };
        let trials = linspace(first * half_wave, (first + 1.0) * half_wave, COARSE_STEPS + 1);
        let scores: Vec<_> = trials.iter().map(|&trial| score(trial)).collect();
        let nearest = trials[index_of_max(&scores).unwrap_or(0)];
        let step = half_wave / COARSE_STEPS as f64;
        maximum(&mut score, (nearest - step).max(0.0), nearest + step, 1e-9 * half_wave)
    }

    fn reflected_in_both(&self) -> f64 {
        let reflected = |polarization| self.passage(polarization).reflected();
        reflected(Polarization::Perpendicular) + reflected(Polarization::Parallel)
    }

    /// How far a ray moves along the wall while it crosses this `layer`.
    pub(crate) fn ray_shift(&self, layer: &Layer) -> f64 {
        layer.thickness * self.incidence.sin() / layer.index_across(self.incidence).re
    }
}
