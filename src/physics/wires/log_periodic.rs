//! The log-periodic dipole array, by Carrel's design (1961).

use super::layout::{Address, CrossedLine, Layout};
use crate::physics::constants::wavelength;

/// At the top of the band, whatever the frequency is now.
const SEGMENTS_PER_WAVELENGTH: f64 = 12.0;
/// On the shortest dipoles, which would otherwise get too few for a feed.
const LEAST_SEGMENTS: usize = 7;
/// Far more than can be solved, but the count still fits a 32-bit machine.
const MOST_SEGMENTS: f64 = 1e6;
/// In ohms. The formula for a dipole's impedance as a line fails for very thick ones.
const LEAST_DIPOLE_IMPEDANCE: f64 = 50.0;
/// Over the feeder's impedance. Left open behind the longest dipole, the feeder would resonate at
/// spots in the band.
const TERMINATION: f64 = 4.0;

/// It points along +x, and is fed at the shortest dipole through a crossed line.
pub(crate) struct LogPeriodic {
    pub lowest_frequency: f64,
    pub highest_frequency: f64,
    /// τ, each dipole's length over that of the one behind.
    pub scale_factor: f64,
    /// σ, the distance to the next dipole over twice the length.
    pub spacing_factor: f64,
    pub wire_radius: f64,
    /// What the feeder is designed to give, in ohms.
    pub input_resistance: f64,
}

impl LogPeriodic {
    /// The σ that gives the most gain for a τ.
    pub(crate) fn optimum_spacing_factor(scale_factor: f64) -> f64 {
        0.243 * scale_factor - 0.051
    }

    pub(crate) fn covers(&self, frequency: f64) -> bool {
        (self.lowest_frequency..=self.highest_frequency).contains(&frequency)
    }

    /// The bandwidth of the active region, as a ratio of frequencies.
    pub(crate) fn active_bandwidth(&self) -> f64 {
        1.1 + 30.8 * self.spacing_factor * (1.0 - self.scale_factor)
    }

    pub(crate) fn dipoles(&self) -> f64 {
        let bandwidth = self.active_bandwidth() * self.highest_frequency / self.lowest_frequency;
        (1.0 - bandwidth.ln() / self.scale_factor.ln()).ceil()
    }

    /// The whole angle between the lines through the tips, in radians.
    pub(crate) fn apex_angle(&self) -> f64 {
        2.0 * ((1.0 - self.scale_factor) / (4.0 * self.spacing_factor)).atan()
    }

    fn longest_dipole(&self) -> f64 {
        wavelength(self.lowest_frequency) / 2.0
    }

    /// Which the dipoles' capacitance loads down to the input resistance.
    pub(crate) fn feeder_impedance(&self) -> f64 {
        let tau = self.scale_factor;
        let middle_dipole = self.longest_dipole() * tau.powf((self.dipoles() - 1.0) / 2.0);
        let slenderness = middle_dipole / (2.0 * self.wire_radius);
        let dipole_impedance = (120.0 * (slenderness.ln() - 2.25)).max(LEAST_DIPOLE_IMPEDANCE);
        let loading =
            self.input_resistance * tau.sqrt() / (8.0 * self.spacing_factor * dipole_impedance);
        self.input_resistance * (loading + loading.hypot(1.0))
    }

    /// The resistance across the feeder at the longest dipole.
    pub(crate) fn termination(&self) -> f64 {
        TERMINATION * self.feeder_impedance()
    }

    pub(crate) fn add_to(&self, layout: &mut Layout) {
        let impedance = self.feeder_impedance();
        let shortest_wavelength = wavelength(self.highest_frequency);
        let mut x = 0.0;
        let mut behind: Option<Address> = None;
        for index in 0..self.dipoles() as i32 {
            let length = self.longest_dipole() * self.scale_factor.powi(index);
            let needed = SEGMENTS_PER_WAVELENGTH * length / shortest_wavelength;
            let least = (needed.min(MOST_SEGMENTS) as usize).max(LEAST_SEGMENTS);
            let to = layout.rod(x, 0.0, length, least);
            if let Some(from) = behind.replace(to) {
                let conductance = if index == 1 { 1.0 / self.termination() } else { 0.0 };
                layout.lines.push(CrossedLine { from, to, impedance, conductance });
            }
            x += 2.0 * self.spacing_factor * length;
        }
        layout.feed = behind;
    }
}
