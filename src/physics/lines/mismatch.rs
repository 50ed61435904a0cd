//! The measures of a mismatch, each from the magnitude |Γ| of its reflection and back,
//! and the power that a mismatched load takes.

use super::{impedance_of, reflection_of, vswr};
use crate::math::{cis_turns, decibels, from_decibels};
use num_complex::Complex64;

/// |Γ| at a VSWR of 2, the usual edge of an antenna's band.
pub(crate) const VSWR_2: f64 = 1.0 / 3.0;

/// |Γ|, taken as total when only rounding keeps it from that.
pub(crate) fn reflection_magnitude(reflection: Complex64) -> f64 {
    if (reflection.norm() - 1.0).abs() < 1e-14 { 1.0 } else { reflection.norm() }
}

/// NaN, not infinite, for a load that reflects more than it receives.
pub(crate) fn passive_vswr(magnitude: f64) -> f64 {
    if magnitude > 1.0 { f64::NAN } else { vswr(magnitude) }
}

/// Of the incident power.
pub(crate) fn reflected_share(magnitude: f64) -> f64 {
    magnitude * magnitude
}

/// Of the incident power.
pub(crate) fn accepted_share_at_vswr(vswr: f64) -> f64 {
    4.0 * vswr / (vswr + 1.0).powi(2)
}

/// |V| over that of the incident wave, this many wavelengths before the load of a lossless line.
pub(crate) fn standing_wave(reflection: Complex64, wavelengths: f64) -> f64 {
    (1.0 + reflection * cis_turns(-2.0 * wavelengths)).norm()
}

/// In dB.
pub(crate) fn return_loss(magnitude: f64) -> f64 {
    -2.0 * decibels(magnitude)
}

/// In dB, from a matched source.
pub(crate) fn mismatch_loss(magnitude: f64) -> f64 {
    -decibels(1.0 - magnitude * magnitude)
}

/// In a form that holds for an infinite VSWR too.
pub(crate) fn magnitude_at_vswr(vswr: f64) -> f64 {
    1.0 - 2.0 / (vswr + 1.0)
}

pub(crate) fn magnitude_at_return_loss(decibels: f64) -> f64 {
    from_decibels(-decibels / 2.0)
}

pub(crate) fn magnitude_at_mismatch_loss(decibels: f64) -> f64 {
    (1.0 - from_decibels(-decibels)).sqrt()
}

/// A load's reflection, whose phase may be unknown.
pub(crate) struct Mismatch {
    pub magnitude: f64,
    pub reflection: Option<Complex64>,
}

impl Mismatch {
    pub(crate) fn of(reflection: Complex64) -> Self {
        Self {
            magnitude: reflection_magnitude(reflection),
            reflection: Some(reflection),
        }
    }

    /// Where the phase is unknown, that of a resistance above the line's.
    pub(crate) fn assumed_reflection(&self) -> Complex64 {
        self.reflection.unwrap_or(self.magnitude.into())
    }

    /// The two resistances that reflect as much, the lower first.
    pub(crate) fn resistive_loads(&self, reference: f64) -> [f64; 2] {
        let reflections = [-self.magnitude, self.magnitude];
        reflections.map(|reflection| impedance_of(reflection.into(), reference.into()).re)
    }
}

/// A linear source on a line of the real impedance `reference`.
pub(crate) struct Generator {
    /// With a positive resistance.
    pub impedance: Complex64,
    /// What a conjugate match would take.
    pub available_power: f64,
    pub reference: f64,
}

impl Generator {
    /// From the peak voltage on an open circuit.
    pub(crate) fn with_voltage(impedance: Complex64, voltage: f64, reference: f64) -> Self {
        Self {
            impedance,
            available_power: voltage.powi(2) / (8.0 * impedance.re),
            reference,
        }
    }

    /// The peak value on an open circuit.
    pub(crate) fn voltage(&self) -> f64 {
        (8.0 * self.impedance.re * self.available_power).sqrt()
    }

    pub(crate) fn reflection(&self) -> Complex64 {
        reflection_of(self.impedance, self.reference.into())
    }

    /// The reflection of the load that takes the most.
    pub(crate) fn conjugate_match(&self) -> Complex64 {
        self.reflection().conj()
    }

    /// Whether the delivered power hangs on a phase that is not known.
    pub(crate) fn needs_phase_of(&self, load: &Mismatch) -> bool {
        load.reflection.is_none() && load.magnitude > 0.0 && self.reflection().norm() > 0.0
    }

    pub(crate) fn delivered_power(&self, load: &Mismatch) -> f64 {
        self.power_into(load.magnitude, self.reflection() * load.assumed_reflection())
    }

    /// In dB, against a conjugate match.
    pub(crate) fn delivery_loss(&self, load: &Mismatch) -> f64 {
        decibels(self.available_power / self.delivered_power(load))
    }

    /// The least and the most, over all the phases of the load's reflection.
    pub(crate) fn delivered_range(&self, magnitude: f64) -> [f64; 2] {
        let round_trip = magnitude * self.reflection().norm();
        [-round_trip, round_trip].map(|round_trip| self.power_into(magnitude, round_trip.into()))
    }

    fn power_into(&self, magnitude: f64, round_trip: Complex64) -> f64 {
        let incident = self.available_power * (1.0 - self.reflection().norm_sqr());
        incident * (1.0 - reflected_share(magnitude)) / (1.0 - round_trip).norm_sqr()
    }
}
