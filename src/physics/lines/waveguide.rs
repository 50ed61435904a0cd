//! The modes of hollow metal guides. The formulas are those of Marcuvitz's Waveguide Handbook, chapter 2.

use crate::math::search::root;
use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_IMPEDANCE, surface_resistance};
use crate::physics::waves::Medium;
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Te,
    Tm,
}

/// In a rectangle, `m` and `n` count half-waves across the width and the height. In a circle, `m` counts whole waves
/// round the axis and `n` the zeros along a radius.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mode {
    pub family: Family,
    pub m: u8,
    pub n: u8,
}

impl fmt::Display for Mode {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let family = if self.family == Family::Te { "TE" } else { "TM" };
        write!(f, "{family}{}{}{}", self.m, if self.m.max(self.n) > 9 { "," } else { "" }, self.n)
    }
}

#[derive(Clone, Copy, Debug)]
pub enum GuideShape {
    Rectangle { width: f64, height: f64 },
    Circle { radius: f64 },
}

impl GuideShape {
    /// `None` for a mode that does not exist, such as TM10.
    pub fn cutoff_wavenumber(&self, Mode { family, m, n }: Mode) -> Option<f64> {
        match *self {
            Self::Rectangle { width, height } => {
                let exists = if family == Family::Te { m.max(n) > 0 } else { m.min(n) > 0 };
                exists.then(|| PI * (f64::from(m) / width).hypot(f64::from(n) / height))
            }
            Self::Circle { radius } => {
                let order = i32::from(m);
                let mut wall = |x: f64| {
                    if family == Family::Te { bessel_slope(order, x) } else { libm::jn(order, x) }
                };
                // No zero lies below the order, and they are more than 2 apart.
                let starts = (0..1000).map(|step| f64::from(m).max(0.5) + 2.0 * f64::from(step));
                let mut zeros = starts.filter_map(|x| root(&mut wall, x, x + 2.0, 1e-13));
                Some(zeros.nth(usize::from(n.checked_sub(1)?))? / radius)
            }
        }
    }

    /// The `count` lowest modes, up to a dozen, in rising order with their cutoff wavenumbers.
    pub fn lowest_modes(&self, count: u8) -> Vec<(Mode, f64)> {
        let (most_m, most_n) =
            if matches!(self, Self::Circle { .. }) { (5, 2) } else { (count, count) };
        let mut modes: Vec<(Mode, f64)> = Vec::new();
        for family in [Family::Te, Family::Tm] {
            for mode in (0..=most_n).flat_map(|n| (0..=most_m).map(move |m| Mode { family, m, n }))
            {
                let Some(cutoff) = self.cutoff_wavenumber(mode) else { continue };
                modes.insert(
                    modes.partition_point(|other| other.1 <= cutoff * (1.0 + 1e-12)),
                    (mode, cutoff),
                );
            }
        }
        modes.truncate(count.into());
        modes
    }
}

fn bessel_slope(order: i32, x: f64) -> f64 {
    (libm::jn(order - 1, x) - libm::jn(order + 1, x)) / 2.0
}

/// One mode of a guide.
#[derive(Clone, Copy, Debug)]
pub struct Guide {
    pub shape: GuideShape,
    pub mode: Mode,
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

    pub fn cutoff_frequency(&self) -> f64 {
        self.cutoff_wavenumber * self.speed() / TAU
    }

    /// With the filling's loss but not the walls'.
    pub fn propagation(&self, frequency: f64) -> Complex64 {
        self.filling.propagation_across(frequency, self.cutoff_wavenumber)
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
        let (m, n, r) =
            (f64::from(self.mode.m), f64::from(self.mode.n), 1.0 - obliquity * obliquity);
        let per_metre = match (self.shape, self.mode.family) {
            (GuideShape::Circle { radius }, Family::Tm) => 1.0 / radius,
            (GuideShape::Circle { radius }, Family::Te) => {
                (r + m * m / ((self.cutoff_wavenumber * radius).powi(2) - m * m)) / radius
            }
            (GuideShape::Rectangle { width: a, height: b }, family) => {
                let (along_x, along_y) = ((m / a).powi(2), (n / b).powi(2));
                let (share_x, share_y) =
                    (along_x / (along_x + along_y), along_y / (along_x + along_y));
                // Neumann's factor: a field that is constant along a side has twice the mean square.
                let weight = |index: f64| if index == 0.0 { 1.0 } else { 2.0 };
                match family {
                    Family::Te => {
                        weight(n) / b * (r + (1.0 - r) * share_x)
                            + weight(m) / a * (r + (1.0 - r) * share_y)
                    }
                    Family::Tm => 2.0 * (share_x / a + share_y / b),
                }
            }
        };
        let impedance = VACUUM_IMPEDANCE / self.filling.permittivity.sqrt();
        Some(surface_resistance(frequency, self.conductivity) * per_metre / (impedance * obliquity))
    }

    /// The transverse electric field, to an arbitrary scale, at a point measured from the guide's axis.
    /// The transverse magnetic field is this turned a right angle anticlockwise, over the wave impedance.
    pub fn electric_field(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        let (m, n, te) =
            (f64::from(self.mode.m), f64::from(self.mode.n), self.mode.family == Family::Te);
        match self.shape {
            GuideShape::Rectangle { width, height } => {
                let (kx, ky) = (m * PI / width, n * PI / height);
                let ((sin_x, cos_x), (sin_y, cos_y)) =
                    ((kx * (x + width / 2.0)).sin_cos(), (ky * (y + height / 2.0)).sin_cos());
                let [along_x, along_y] = if te { [-ky, kx] } else { [kx, ky] };
                [along_x * cos_x * sin_y, along_y * sin_x * cos_y]
            }
            GuideShape::Circle { .. } => {
                let (order, angle) = (i32::from(self.mode.m), y.atan2(x));
                let reach = (self.cutoff_wavenumber * x.hypot(y)).max(1e-9);
                // The gradient of Jm(kρ)·cos mφ.
                let outward = bessel_slope(order, reach) * (m * angle).cos();
                let around = -m * libm::jn(order, reach) / reach * (m * angle).sin();
                let field = Complex64::new(outward, around) * Complex64::cis(angle);
                if te { [-field.im, field.re] } else { [field.re, field.im] }
            }
        }
    }
}
