//! The modes of hollow metal guides, by Marcuvitz's Waveguide Handbook, chapter 2.

use super::Attenuation;
use crate::math::search::root;
use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_IMPEDANCE, surface_resistance};
use crate::physics::waves::Medium;
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};
use std::fmt;

/// Below this obliquity, half a per cent from cutoff, the loss of the lossless mode is far off.
const LEAST_OBLIQUITY: f64 = 0.1;

/// Which field has no part along the guide.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// Transverse electric.
    Te,
    /// Transverse magnetic.
    Tm,
}

/// It is displayed as `TE10`, or as `TE12,1` when an index has two digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mode {
    /// TE or TM.
    pub family: Family,
    /// Half-waves across the width of a rectangle, or whole waves round the axis of a circle.
    pub m: u8,
    /// Half-waves across the height of a rectangle, or zeros along the radius of a circle.
    pub n: u8,
}

impl fmt::Display for Mode {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let family = if self.family == Family::Te { "TE" } else { "TM" };
        let comma = if self.m.max(self.n) > 9 { "," } else { "" };
        write!(f, "{family}{}{comma}{}", self.m, self.n)
    }
}

/// The inside of a guide, in metres.
#[derive(Clone, Copy, Debug)]
pub enum GuideShape {
    /// Either side may be the longer.
    Rectangle {
        /// Along x.
        width: f64,
        /// Along y.
        height: f64,
    },
    /// With no inner conductor.
    Circle {
        /// To the wall.
        radius: f64,
    },
}

impl GuideShape {
    /// `None` for a mode that does not exist, such as TM10.
    pub fn cutoff_wavenumber(&self, mode: Mode) -> Option<f64> {
        let Mode { family, m, n } = mode;
        match *self {
            Self::Rectangle { width, height } => {
                let exists = if family == Family::Te { m.max(n) > 0 } else { m.min(n) > 0 };
                exists.then(|| PI * (f64::from(m) / width).hypot(f64::from(n) / height))
            }
            Self::Circle { radius } => Some(bessel_zero(mode)? / radius),
        }
    }

    /// The `count` lowest modes, up to a dozen, in rising order with their cutoff wavenumbers.
    pub fn lowest_modes(&self, count: u8) -> Vec<(Mode, f64)> {
        let (most_m, most_n) = match self {
            Self::Rectangle { .. } => (count, count),
            Self::Circle { .. } => (5, 2),
        };
        let mut modes: Vec<(Mode, f64)> = Vec::new();
        for family in [Family::Te, Family::Tm] {
            for n in 0..=most_n {
                for m in 0..=most_m {
                    let mode = Mode { family, m, n };
                    let Some(cutoff) = self.cutoff_wavenumber(mode) else { continue };
                    let rank = modes.partition_point(|&(_, other)| other <= cutoff * (1.0 + 1e-12));
                    modes.insert(rank, (mode, cutoff));
                }
            }
        }
        modes.truncate(count.into());
        modes
    }
}

/// The nth zero of Jm′ for a TE mode, or of Jm for a TM mode.
fn bessel_zero(Mode { family, m, n }: Mode) -> Option<f64> {
    let mut at_wall = |x: f64| match family {
        Family::Te => bessel_slope(m.into(), x),
        Family::Tm => libm::jn(m.into(), x),
    };
    // No zero lies below the order, and they are more than 2 apart.
    let starts = (0..1000).map(|step| f64::from(m).max(0.5) + 2.0 * f64::from(step));
    let mut zeros = starts.filter_map(|x| root(&mut at_wall, x, x + 2.0, 1e-13));
    zeros.nth(usize::from(n.checked_sub(1)?))
}

fn bessel_slope(order: i32, x: f64) -> f64 {
    (libm::jn(order - 1, x) - libm::jn(order + 1, x)) / 2.0
}

/// Where a mode begins to propagate.
#[derive(Clone, Copy)]
pub(crate) struct Cutoff {
    pub mode: Mode,
    pub frequency: f64,
}

impl Cutoff {
    /// Whether the two differ only by rounding.
    pub(crate) fn is_degenerate_with(&self, other: &Self) -> bool {
        (self.frequency / other.frequency - 1.0).abs() < 1e-9
    }
}

/// One mode of a guide.
#[derive(Clone, Copy, Debug)]
pub struct Guide {
    /// Its cross-section.
    pub shape: GuideShape,
    /// It must exist in that shape.
    pub mode: Mode,
    /// In rad/m, of that mode in that shape.
    pub cutoff_wavenumber: f64,
    /// A non-magnetic insulator.
    pub filling: Medium,
    /// Of the walls; infinite for perfect ones.
    pub conductivity: f64,
}

impl Guide {
    /// `None` for a mode that does not exist.
    pub fn new(shape: GuideShape, mode: Mode, filling: Medium, conductivity: f64) -> Option<Self> {
        Some(Self {
            shape,
            mode,
            cutoff_wavenumber: shape.cutoff_wavenumber(mode)?,
            filling,
            conductivity,
        })
    }

    /// Of a plane wave in the filling.
    pub fn speed(&self) -> f64 {
        SPEED_OF_LIGHT / self.filling.permittivity.sqrt()
    }

    /// In Hz, with the filling.
    pub fn cutoff_frequency(&self) -> f64 {
        self.cutoff_wavenumber * self.speed() / TAU
    }

    /// In the filling.
    pub(crate) fn cutoff_wavelength(&self) -> f64 {
        TAU / self.cutoff_wavenumber
    }

    /// Of a plane wave in the filling.
    pub(crate) fn wavenumber(&self, frequency: f64) -> f64 {
        TAU * frequency / self.speed()
    }

    /// Those of the `count` lowest modes of the same guide, in rising order.
    pub(crate) fn lowest_cutoffs(&self, count: u8) -> Vec<Cutoff> {
        let modes = self.shape.lowest_modes(count).into_iter();
        modes.map(|(mode, k)| Cutoff { mode, frequency: k * self.speed() / TAU }).collect()
    }

    /// `None` unless the mode propagates.
    pub(crate) fn wave(&self, frequency: f64) -> Option<GuidedWave> {
        let obliquity = self.obliquity(frequency)?;
        let wavelength = self.speed() / (frequency * obliquity);
        Some(GuidedWave {
            obliquity,
            wavelength,
            phase_constant: TAU / wavelength,
            phase_velocity: self.speed() / obliquity,
            group_velocity: self.speed() * obliquity,
            impedance: self.wave_impedance(frequency).re,
            attenuation: Attenuation {
                conductor: self.wall_loss(frequency)?,
                dielectric: self.propagation(frequency).re,
            },
        })
    }

    /// With the filling's loss but not the walls'.
    pub fn propagation(&self, frequency: f64) -> Complex64 {
        self.filling.propagation_across(frequency, self.cutoff_wavenumber)
    }

    /// Over which the field falls to 1/e.
    pub(crate) fn decay_length(&self, frequency: f64) -> f64 {
        1.0 / self.propagation(frequency).re
    }

    /// √(1 − (fc/f)²), the group velocity over `speed`; `None` unless the mode propagates.
    pub fn obliquity(&self, frequency: f64) -> Option<f64> {
        let square = 1.0 - (self.cutoff_frequency() / frequency).powi(2);
        (square > 0.0).then(|| square.sqrt())
    }

    /// Without loss: real above cutoff and imaginary below.
    pub fn wave_impedance(&self, frequency: f64) -> Complex64 {
        let filling = Medium { loss_tangent: 0.0, ..self.filling };
        let propagation = filling.propagation_across(frequency, self.cutoff_wavenumber);
        match self.mode.family {
            Family::Te => filling.series_impedance(frequency) / propagation,
            Family::Tm => propagation / filling.shunt_admittance(frequency),
        }
    }

    /// In Np/m, by the lossless mode's wall currents; this overstates it very near cutoff.
    pub fn wall_loss(&self, frequency: f64) -> Option<f64> {
        let obliquity = self.obliquity(frequency)?;
        let per_metre = self.wall_loss_factor(1.0 - obliquity * obliquity);
        let impedance = VACUUM_IMPEDANCE / self.filling.permittivity.sqrt();
        Some(surface_resistance(frequency, self.conductivity) * per_metre / (impedance * obliquity))
    }

    /// What the shape and the mode add to the wall loss, per metre. `r` is (fc/f)².
    fn wall_loss_factor(&self, r: f64) -> f64 {
        let m = f64::from(self.mode.m);
        let n = f64::from(self.mode.n);
        match (self.shape, self.mode.family) {
            (GuideShape::Circle { radius }, Family::Tm) => 1.0 / radius,
            (GuideShape::Circle { radius }, Family::Te) => {
                (r + m * m / ((self.cutoff_wavenumber * radius).powi(2) - m * m)) / radius
            }
            (GuideShape::Rectangle { width: a, height: b }, family) => {
                let along_x = (m / a).powi(2);
                let along_y = (n / b).powi(2);
                let share_x = along_x / (along_x + along_y);
                let share_y = along_y / (along_x + along_y);
                // A field that is constant along a side has twice the mean square.
                let neumann = |index: f64| if index == 0.0 { 1.0 } else { 2.0 };
                match family {
                    Family::Te => {
                        neumann(n) / b * (r + (1.0 - r) * share_x)
                            + neumann(m) / a * (r + (1.0 - r) * share_y)
                    }
                    Family::Tm => 2.0 * (share_x / a + share_y / b),
                }
            }
        }
    }

    /// The transverse electric field, to an arbitrary scale, at a point measured from the axis.
    ///
    /// The transverse magnetic field is this turned a right angle anticlockwise, over the wave
    /// impedance.
    pub fn electric_field(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        let m = f64::from(self.mode.m);
        let n = f64::from(self.mode.n);
        let is_te = self.mode.family == Family::Te;
        match self.shape {
            GuideShape::Rectangle { width, height } => {
                let kx = m * PI / width;
                let ky = n * PI / height;
                let (sin_x, cos_x) = (kx * (x + width / 2.0)).sin_cos();
                let (sin_y, cos_y) = (ky * (y + height / 2.0)).sin_cos();
                let [along_x, along_y] = if is_te { [-ky, kx] } else { [kx, ky] };
                [along_x * cos_x * sin_y, along_y * sin_x * cos_y]
            }
            GuideShape::Circle { .. } => {
                let order = i32::from(self.mode.m);
                let phi = y.atan2(x);
                let k_rho = (self.cutoff_wavenumber * x.hypot(y)).max(1e-9);
                // The gradient of Jm(kρ)·cos mφ.
                let radial = bessel_slope(order, k_rho) * (m * phi).cos();
                let azimuthal = -m * libm::jn(order, k_rho) / k_rho * (m * phi).sin();
                let field = Complex64::new(radial, azimuthal) * Complex64::cis(phi);
                if is_te { [-field.im, field.re] } else { [field.re, field.im] }
            }
        }
    }
}

/// A mode above its cutoff. All but the attenuation is that of the lossless guide.
pub(crate) struct GuidedWave {
    /// See [`Guide::obliquity`].
    pub obliquity: f64,
    pub wavelength: f64,
    pub phase_constant: f64,
    pub phase_velocity: f64,
    pub group_velocity: f64,
    pub impedance: f64,
    pub attenuation: Attenuation,
}

impl GuidedWave {
    /// Whether there is loss, so near cutoff that it is overstated.
    pub(crate) fn overstates_loss(&self) -> bool {
        self.obliquity < LEAST_OBLIQUITY && self.attenuation.total() > 0.0
    }
}
