//! The measures of a signal's strength, on a resistor and in free space. All are rms values.

use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_IMPEDANCE, wavelength};
use std::f64::consts::{PI, SQRT_2, TAU};

/// A sine wave on a resistor.
pub(crate) struct SineSignal {
    pub power: f64,
    pub resistance: f64,
}

impl SineSignal {
    pub(crate) fn with_voltage(voltage: f64, resistance: f64) -> Self {
        Self { power: voltage.powi(2) / resistance, resistance }
    }

    pub(crate) fn voltage(&self) -> f64 {
        (self.power * self.resistance).sqrt()
    }

    pub(crate) fn peak_voltage(&self) -> f64 {
        SQRT_2 * self.voltage()
    }

    pub(crate) fn current(&self) -> f64 {
        self.voltage() / self.resistance
    }
}

/// A plane wave in vacuum, which stands for any far field.
pub(crate) struct VacuumWave {
    pub frequency: f64,
    pub power_density: f64,
}

impl VacuumWave {
    pub(crate) fn frequency_of(wavelength: f64) -> f64 {
        SPEED_OF_LIGHT / wavelength
    }

    pub(crate) fn with_electric_field(frequency: f64, field: f64) -> Self {
        Self { frequency, power_density: field.powi(2) / VACUUM_IMPEDANCE }
    }

    pub(crate) fn wavelength(&self) -> f64 {
        wavelength(self.frequency)
    }

    pub(crate) fn period(&self) -> f64 {
        1.0 / self.frequency
    }

    pub(crate) fn wavenumber(&self) -> f64 {
        TAU / self.wavelength()
    }

    pub(crate) fn electric_field(&self) -> f64 {
        (self.power_density * VACUUM_IMPEDANCE).sqrt()
    }

    pub(crate) fn magnetic_field(&self) -> f64 {
        self.electric_field() / VACUUM_IMPEDANCE
    }

    /// By an antenna that is matched to its load and to the polarization. `gain` is a ratio.
    pub(crate) fn captured_power(&self, gain: f64) -> f64 {
        self.power_density * gain * self.wavelength().powi(2) / (4.0 * PI)
    }

    /// The field over the voltage that such an antenna puts on its load, per metre.
    pub(crate) fn antenna_factor(&self, gain: f64, resistance: f64) -> f64 {
        let signal = SineSignal { power: self.captured_power(gain), resistance };
        self.electric_field() / signal.voltage()
    }
}
