//! Steps and pulses on a line, by the bounce diagram.

use super::{PrimaryConstants, reflection_of, travel_time};

/// A step on a distortionless line between a resistive source and a resistive load.
///
/// Times are in one-way delays, places in shares of the length from the source, and voltages in
/// units of the source's.
#[derive(Clone, Copy, Debug)]
pub struct Bounces {
    /// Γ of the source, seen from the line.
    pub source_reflection: f64,
    /// Γ of the load.
    pub load_reflection: f64,
    /// αl, in nepers.
    pub loss: f64,
}

impl Bounces {
    /// The size of a wave as it sets out.
    /// Wave 0 leaves the source at time 0, wave 1 the load at time 1, and so on.
    pub fn wave(&self, index: usize) -> f64 {
        let round_trip = self.source_reflection * self.load_reflection;
        let back = if index % 2 == 1 { self.load_reflection } else { 1.0 };
        (1.0 - self.source_reflection) / 2.0
            * round_trip.powi(index as i32 / 2)
            * back
            * (-self.loss * index as f64).exp()
    }

    /// The sum of the waves that have passed this place.
    pub fn voltage(&self, place: f64, time: f64) -> f64 {
        let arrived = (0..time.ceil() as usize).filter_map(|index| {
            let travelled = if index % 2 == 0 { place } else { 1.0 - place };
            (time > index as f64 + travelled)
                .then(|| self.wave(index) * (-self.loss * travelled).exp())
        });
        arrived.sum()
    }

    /// The load's voltage once the bounces have died away; `None` if they never do.
    pub fn final_voltage(&self) -> Option<f64> {
        let round_trip = self.source_reflection * self.load_reflection * (-2.0 * self.loss).exp();
        (round_trip.abs() < 1.0).then(|| {
            self.wave(0) * (-self.loss).exp() * (1.0 + self.load_reflection) / (1.0 - round_trip)
        })
    }
}

/// A line as the front of a step meets it, which is as the highest frequencies do.
pub(crate) struct Wavefront {
    pub impedance: f64,
    /// In s/m.
    pub slowness: f64,
    /// In Np/m.
    pub attenuation: f64,
}

impl Wavefront {
    pub(crate) fn distortionless(impedance: f64, velocity_factor: f64, attenuation: f64) -> Self {
        Self {
            impedance,
            slowness: travel_time(1.0, velocity_factor),
            attenuation,
        }
    }

    /// It leaves out the tail that follows the front unless the line is distortionless.
    pub(crate) fn of(constants: &PrimaryConstants) -> Self {
        let PrimaryConstants { resistance: r, inductance: l, conductance: g, capacitance: c } =
            *constants;
        Self {
            impedance: (l / c).sqrt(),
            slowness: (l * c).sqrt(),
            attenuation: (r * (c / l).sqrt() + g * (l / c).sqrt()) / 2.0,
        }
    }

    pub(crate) fn speed(&self) -> f64 {
        1.0 / self.slowness
    }

    pub(crate) fn delay(&self, length: f64) -> f64 {
        self.slowness * length
    }
}

/// [`Bounces`] in volts, of a step or a pulse. Times and places are as there.
pub(crate) struct Transient {
    pub front: Wavefront,
    pub length: f64,
    pub source_resistance: f64,
    /// Infinite for an open circuit.
    pub load_resistance: f64,
    /// On an open circuit.
    pub source_voltage: f64,
    /// In seconds; infinite for a step.
    pub pulse_width: f64,
}

impl Transient {
    /// One way, in seconds.
    pub(crate) fn delay(&self) -> f64 {
        self.front.delay(self.length)
    }

    /// The pulse's width in delays.
    pub(crate) fn duration(&self) -> f64 {
        self.pulse_width / self.delay()
    }

    pub(crate) fn bounces(&self) -> Bounces {
        let reflection = |ohms: f64| reflection_of(ohms.into(), self.front.impedance.into()).re;
        Bounces {
            source_reflection: reflection(self.source_resistance),
            load_reflection: reflection(self.load_resistance),
            loss: self.front.attenuation * self.length,
        }
    }

    /// See [`Bounces::wave`].
    pub(crate) fn wave(&self, index: usize) -> f64 {
        self.source_voltage * self.bounces().wave(index)
    }

    /// The load's voltage just after the first wave reaches it.
    pub(crate) fn first_arrival(&self) -> f64 {
        let bounces = self.bounces();
        self.wave(0) * (-bounces.loss).exp() * (1.0 + bounces.load_reflection)
    }

    /// The load's voltage in the end; `None` if it never settles.
    pub(crate) fn final_voltage(&self) -> Option<f64> {
        let settled = self.bounces().final_voltage()?;
        Some(if self.pulse_width.is_finite() { 0.0 } else { self.source_voltage * settled })
    }

    /// At each of `places`. A pulse is a step less a later one.
    pub(crate) fn voltages(&self, places: &[f64], time: f64) -> Vec<f64> {
        let bounces = self.bounces();
        let since_end = time - self.duration();
        let pulse = |place: f64| bounces.voltage(place, time) - bounces.voltage(place, since_end);
        places.iter().map(|&place| self.source_voltage * pulse(place)).collect()
    }
}
