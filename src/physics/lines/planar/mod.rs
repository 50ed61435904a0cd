//! Printed lines, by closed-form fits and conformal maps. Lengths are in metres.

mod coplanar;
mod microstrip;
mod printed_line;
mod stripline;

pub(crate) use printed_line::PrintedLine;

use super::Attenuation;
use crate::math::search::root;
use crate::physics::constants::{SPEED_OF_LIGHT, surface_resistance};
use coplanar::Coplanar;
use std::f64::consts::PI;

/// Where a strip's ground planes are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StripKind {
    /// On a substrate, with a ground plane under that.
    Microstrip,
    /// Midway between two ground planes.
    Stripline,
    /// Between two ground planes on the same face of the substrate.
    Coplanar {
        /// From the strip to each of them.
        gap: f64,
        /// Whether there is a third under the substrate.
        grounded: bool,
    },
}

/// Everything about a printed line but its width.
#[derive(Clone, Copy, Debug)]
pub struct Board {
    /// It chooses the model.
    pub kind: StripKind,
    /// Of the substrate; for stripline, from one ground plane to the other.
    pub height: f64,
    /// Of the metal. Stripline and coplanar line need some for their conductor loss to be finite.
    pub thickness: f64,
    /// Of the substrate, relative.
    pub permittivity: f64,
    /// Of the substrate.
    pub loss_tangent: f64,
    /// Infinite for a perfect conductor.
    pub conductivity: f64,
    /// The metal's rms roughness.
    pub roughness: f64,
}

/// A printed line at one frequency.
#[derive(Clone, Copy, Debug)]
pub struct Strip {
    /// In ohms. For microstrip it is defined by the power and the current.
    pub impedance: f64,
    /// That of the uniform medium in which a wave would be as slow.
    pub effective_permittivity: f64,
    /// The impedance at 0 Hz.
    pub static_impedance: f64,
    /// The effective permittivity at 0 Hz.
    pub static_permittivity: f64,
    /// In Np/m.
    pub conductor_loss: f64,
    /// In Np/m.
    pub dielectric_loss: f64,
}

impl Strip {
    pub(crate) fn attenuation(&self) -> Attenuation {
        Attenuation {
            conductor: self.conductor_loss,
            dielectric: self.dielectric_loss,
        }
    }

    /// The static impedance without the substrate.
    pub(crate) fn impedance_in_air(&self) -> f64 {
        self.static_impedance * self.static_permittivity.sqrt()
    }
}

/// A line's mode, without loss.
#[derive(Clone, Copy)]
struct QuasiTem {
    impedance: f64,
    /// The effective one.
    permittivity: f64,
}

/// Shares of a microstrip's incident power.
pub(crate) struct Radiation {
    /// From a matched line of a wavelength or more.
    pub matched_line: f64,
    pub open_end: f64,
}

impl Board {
    /// A line of this width on the board.
    pub fn strip(&self, width: f64, frequency: f64) -> Strip {
        let quasi_static = self.quasi_static(width);
        let mode = self.dispersed(width, frequency, quasi_static);
        Strip {
            impedance: mode.impedance,
            effective_permittivity: mode.permittivity,
            static_impedance: quasi_static.impedance,
            static_permittivity: quasi_static.permittivity,
            conductor_loss: self.conductor_loss(width, frequency, mode),
            dielectric_loss: self.dielectric_loss(width, frequency, mode),
        }
    }

    /// The widths between which `width_for` searches.
    pub fn width_range(&self) -> [f64; 2] {
        [1e-3 * self.height, 100.0 * self.height]
    }

    /// The widest gap of a coplanar line for which the conformal maps keep their digits.
    pub(crate) fn widest_gap(&self) -> f64 {
        100.0 * self.height
    }

    /// `None` if no width in `width_range` has this impedance.
    pub fn width_for(&self, impedance: f64, frequency: f64) -> Option<f64> {
        let [narrow, wide] = self.width_range().map(f64::ln);
        let mut excess =
            |ln_width: f64| self.strip(ln_width.exp(), frequency).impedance - impedance;
        root(&mut excess, narrow, wide, 1e-13).map(f64::exp)
    }

    /// Whether the conductor loss would be infinite, at the edges of metal without thickness.
    pub(crate) fn needs_thickness(&self) -> bool {
        self.thickness < 1e-12
            && self.conductivity.is_finite()
            && self.kind != StripKind::Microstrip
    }

    /// Whether the model lets the effective permittivity change with the frequency.
    pub(crate) fn is_dispersive(&self) -> bool {
        matches!(self.kind, StripKind::Microstrip | StripKind::Coplanar { grounded: false, .. })
    }

    fn quasi_static(&self, width: f64) -> QuasiTem {
        match self.kind {
            StripKind::Microstrip => microstrip::quasi_static(self, width),
            StripKind::Stripline => stripline::mode(self, width),
            StripKind::Coplanar { gap, grounded } => {
                Coplanar { board: self, width, gap, grounded }.quasi_static()
            }
        }
    }

    fn dispersed(&self, width: f64, frequency: f64, quasi_static: QuasiTem) -> QuasiTem {
        match self.kind {
            StripKind::Microstrip => microstrip::dispersed(self, width, frequency, quasi_static),
            StripKind::Coplanar { gap, grounded: grounded @ false } => {
                Coplanar { board: self, width, gap, grounded }.dispersed(frequency, quasi_static)
            }
            _ => quasi_static,
        }
    }

    /// For metal several skin depths thick.
    fn conductor_loss(&self, width: f64, frequency: f64, mode: QuasiTem) -> f64 {
        let surface = surface_resistance(frequency, self.conductivity);
        if surface == 0.0 {
            return 0.0;
        }
        let per_ohm = match self.kind {
            StripKind::Microstrip => microstrip::loss_per_ohm(width, mode),
            StripKind::Stripline => stripline::loss_per_ohm(self, width, mode),
            StripKind::Coplanar { gap, grounded } => {
                Coplanar { board: self, width, gap, grounded }.loss_per_ohm(mode)
            }
        };
        // Hammerstad and Bekkadal's factor, of the roughness in skin depths.
        let roughness = self.roughness * self.conductivity * surface;
        let factor = 1.0 + 2.0 / PI * (1.4 * roughness.powi(2)).atan();
        factor * surface * per_ohm
    }

    fn dielectric_loss(&self, width: f64, frequency: f64, mode: QuasiTem) -> f64 {
        // The share of the field in the substrate has a limit as the permittivity goes to one.
        let filling_factor = if self.permittivity - 1.0 > 1e-6 {
            (mode.permittivity - 1.0) / (self.permittivity - 1.0)
        } else {
            let nearly_air = Self { permittivity: 1.001, ..*self };
            (nearly_air.strip(width, frequency).effective_permittivity - 1.0) / 0.001
        };
        PI * frequency / SPEED_OF_LIGHT * self.permittivity * filling_factor * self.loss_tangent
            / mode.permittivity.sqrt()
    }

    /// The share of a microstrip's incident power that is radiated: by a matched line of a
    /// wavelength or more, and by an open end.
    ///
    /// Lewin (1960) and Abouzahra and Lewin (1979), for a substrate thin against the wavelength.
    pub fn radiated_shares(&self, strip: &Strip, frequency: f64) -> [f64; 2] {
        let radiation = microstrip::radiation(self, strip, frequency);
        [radiation.matched_line, radiation.open_end]
    }

    /// About where the first unwanted mode begins: a resonance across the strip, or a wave in the
    /// substrate.
    pub fn higher_mode_cutoff(&self, width: f64) -> f64 {
        let h = self.height;
        let speed = SPEED_OF_LIGHT / self.permittivity.sqrt();
        let surface_wave = self.surface_wave_cutoff();
        match self.kind {
            StripKind::Microstrip => surface_wave.min(speed / (2.0 * width + 0.8 * h)),
            StripKind::Stripline => speed / (2.0 * width + PI * h / 2.0).max(2.0 * h),
            StripKind::Coplanar { gap, .. } => {
                surface_wave.min(speed / (2.0 * (width + 2.0 * gap)))
            }
        }
    }

    /// Of the substrate's lowest TE wave.
    fn surface_wave_cutoff(&self) -> f64 {
        SPEED_OF_LIGHT / (4.0 * self.height * (self.permittivity - 1.0).sqrt())
    }
}
