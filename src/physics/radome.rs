//! A plane wave through a flat wall of dielectric layers, by the product of their transmission-line matrices.

use num_complex::Complex64;
use std::f64::consts::TAU;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Layer {
    pub thickness: f64,
    pub permittivity: f64,
    pub loss_tangent: f64,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Passage {
    /// Over the field that the same thickness of air would pass.
    pub transmission: Complex64,
    pub reflection: Complex64,
}

impl Passage {
    pub(crate) fn absorbed(&self) -> f64 {
        (1.0 - self.transmission.norm_sqr() - self.reflection.norm_sqr()).max(0.0)
    }
}

impl Layer {
    /// The wavenumber across the layer over that of free space.
    pub(crate) fn index_across(&self, incidence: f64) -> Complex64 {
        (self.complex_permittivity() - incidence.sin().powi(2)).sqrt()
    }

    fn complex_permittivity(&self) -> Complex64 {
        Complex64::new(1.0, -self.loss_tangent) * self.permittivity
    }
}

/// For the electric field across the plane of incidence, and then in it.
pub(crate) fn passage(layers: &[Layer], wavelength: f64, incidence: f64) -> [Passage; 2] {
    [false, true].map(|parallel| {
        // The tangential fields, from the far side back, for a unit wave leaving. Each layer's growth is kept
        // apart, so that a thick and lossy one cannot overflow.
        let (mut electric, mut magnetic, mut delay) =
            (Complex64::ONE, Complex64::ONE, Complex64::ZERO);
        for layer in layers.iter().rev() {
            let index = layer.index_across(incidence);
            let admittance = if parallel {
                layer.complex_permittivity() * incidence.cos() / index
            } else {
                index / incidence.cos()
            };
            let turn = TAU * layer.thickness / wavelength;
            let (forward, backward) = (
                (electric + magnetic / admittance) / 2.0,
                (electric - magnetic / admittance) / 2.0,
            );
            let backward = backward * (Complex64::new(0.0, -2.0 * turn) * index).exp();
            (electric, magnetic) = (forward + backward, (forward - backward) * admittance);
            delay += turn * (index - incidence.cos());
        }
        let arriving = (electric + magnetic) / 2.0;
        Passage {
            transmission: (-Complex64::I * delay).exp() / arriving,
            reflection: (electric - magnetic) / (2.0 * arriving),
        }
    })
}
