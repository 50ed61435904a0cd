//! Physical constants (CODATA 2018) and what follows directly from them.

use std::f64::consts::PI;

/// m/s, exact.
pub const SPEED_OF_LIGHT: f64 = 299_792_458.0;
/// H/m.
pub const VACUUM_PERMEABILITY: f64 = 1.256_637_062_12e-6;
/// F/m.
pub const VACUUM_PERMITTIVITY: f64 = 1.0 / (VACUUM_PERMEABILITY * SPEED_OF_LIGHT * SPEED_OF_LIGHT);
/// Ω.
pub const VACUUM_IMPEDANCE: f64 = VACUUM_PERMEABILITY * SPEED_OF_LIGHT;
/// J/K, exact.
pub const BOLTZMANN: f64 = 1.380_649e-23;
/// J·s, exact.
pub const PLANCK: f64 = 6.626_070_15e-34;
/// A half-wave dipole's gain in dBi, which is the zero of dBd.
pub(crate) const DIPOLE_GAIN: f64 = 2.15;

/// The wavelength in vacuum.
pub fn wavelength(frequency: f64) -> f64 {
    SPEED_OF_LIGHT / frequency
}

/// The surface resistance of a smooth, non-magnetic good conductor (σ ≫ ωε), in Ω.
pub fn surface_resistance(frequency: f64, conductivity: f64) -> f64 {
    (PI * frequency * VACUUM_PERMEABILITY / conductivity).sqrt()
}

/// Of the same conductor, in metres. NaN for a perfect one, which has no skin.
pub(crate) fn skin_depth(frequency: f64, conductivity: f64) -> f64 {
    1.0 / (conductivity * surface_resistance(frequency, conductivity))
}
