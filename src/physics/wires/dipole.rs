//! A straight, centre-fed wire with an assumed current (Balanis, Antenna Theory, chapters 4 and 8).

use super::ground::image_weights;
use super::{Ground, Radiator};
use crate::math::quadrature::{gauss_legendre, order_for_phase};
use crate::physics::Vec3;
use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_IMPEDANCE, surface_resistance};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// The heights are those of the centre.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mount {
    /// Along z.
    FreeSpace,
    /// The upper half alone, fed against the ground.
    Monopole(Ground),
    Vertical(Ground, f64),
    /// Along y.
    Horizontal(Ground, f64),
}

impl Mount {
    pub fn ground(&self) -> Option<Ground> {
        if let Self::Monopole(ground) | Self::Vertical(ground, _) | Self::Horizontal(ground, _) =
            *self
        {
            Some(ground)
        } else {
            None
        }
    }
}

/// Impedances are referred to the current's amplitude; divide by the square of `current(0)` for those at the feed.
#[derive(Clone, Copy, Debug)]
pub struct Dipole {
    pub frequency: f64,
    /// From the feed to a tip.
    pub arm: f64,
    pub radius: f64,
    /// As on a Hertzian dipole; otherwise the current is a standing sine wave.
    pub uniform: bool,
    pub mount: Mount,
}

/// ∫f from 0 to `end`, where f turns through about `radians` on the way.
fn integral(end: f64, radians: f64, f: &dyn Fn(f64) -> Complex64) -> Complex64 {
    gauss_legendre(order_for_phase(2.0 * radians) as usize + 8, 0.0, end)
        .into_iter()
        .map(|(x, weight)| f(x) * weight)
        .sum()
}

impl Dipole {
    pub fn wavenumber(&self) -> f64 {
        TAU * self.frequency / SPEED_OF_LIGHT
    }

    /// The share of the whole dipole that is real wire.
    fn share(&self) -> f64 {
        if matches!(self.mount, Mount::Monopole(_)) { 0.5 } else { 1.0 }
    }

    /// At a distance from the feed, for an amplitude of one.
    pub fn current(&self, along: f64) -> f64 {
        if self.uniform { 1.0 } else { (self.wavenumber() * (self.arm - along.abs())).sin() }
    }

    /// ∫I dz over the real wire.
    pub fn moment(&self) -> f64 {
        let k = self.wavenumber();
        2.0 * self.share()
            * if self.uniform { self.arm } else { 2.0 * (k * self.arm / 2.0).sin().powi(2) / k }
    }

    /// The field at an angle from the wire in free space, in units of jη₀I/2πr.
    pub fn pattern(&self, theta: f64) -> f64 {
        let (arm, sinc) =
            (self.wavenumber() * self.arm, |x: f64| if x == 0.0 { 1.0 } else { x.sin() / x });
        // cos(kh·cos θ) − cos kh as a product, which does not cancel for a short wire.
        let (sin, cos) = theta.sin_cos();
        sin * arm
            * if self.uniform {
                sinc(arm * cos)
            } else {
                arm / 2.0 * sinc(arm * (1.0 + cos) / 2.0) * sinc(arm * (1.0 - cos) / 2.0)
            }
    }

    /// By the induced EMF. A uniform current has no reactance of its own, since its end loads set that.
    pub fn free_space_impedance(&self) -> Complex64 {
        let x = 2.0 * self.wavenumber() * self.arm;
        let resistance =
            integral(PI, 2.0 * x, &|theta| (self.pattern(theta).powi(2) * theta.sin()).into()).re
                * VACUUM_IMPEDANCE
                / TAU;
        // Cin(x) + j·Si(x).
        let sine_integrals = |x: f64| {
            integral(x, x, &|t| Complex64::new(2.0 * (t / 2.0).sin().powi(2), t.sin()) / t)
        };
        let (once, twice) = (sine_integrals(x), sine_integrals(2.0 * x));
        let cosines = 2.0 * (self.arm / self.radius).ln() - 2.0 * once.re + twice.re;
        let reactance = VACUUM_IMPEDANCE / (2.0 * TAU)
            * (2.0 * once.im + x.cos() * (2.0 * once.im - twice.im) - x.sin() * cosines);
        Complex64::new(resistance, if self.uniform { 0.0 } else { reactance })
    }

    /// With a like dipole that is parallel to this one, `beside` it and shifted `along` its axis.
    pub fn mutual_impedance(&self, beside: f64, along: f64) -> Complex64 {
        let (k, rho) = (self.wavenumber(), beside.max(self.radius));
        let mut sum = Complex64::ZERO;
        // The three waves below would cancel to nothing for a short wire far away.
        let is_point = self.uniform || (k * self.arm < 0.05 && rho.hypot(along) > 100.0 * self.arm);
        if is_point {
            let (distance, cosine) = (k * rho.hypot(along), along / rho.hypot(along));
            let near =
                Complex64::new(1.0 / distance, 1.0) / distance * (3.0 * cosine * cosine - 1.0);
            sum = (near + 1.0 - cosine * cosine) * Complex64::cis(-distance) / distance
                * (k * self.moment() / self.share()).powi(2);
        }
        for (origin, weight) in self.waves().into_iter().filter(|_| !is_point) {
            for start in [-self.arm, 0.0] {
                // With z = ρ·sinh t, dz/R is dt.
                let [from, to] =
                    [start, start + self.arm].map(|z| ((z + along - origin) / rho).asinh());
                let wave = |t: f64| {
                    Complex64::cis(-k * rho * (from + t).cosh())
                        * self.current(rho * (from + t).sinh() + origin - along)
                };
                sum += weight
                    * integral(to - from, (2.0 * k * self.arm + 2.0) * (1.0 + to - from), &wave);
            }
        }
        Complex64::I * VACUUM_IMPEDANCE / (2.0 * TAU) * sum
    }

    /// With the image's coupling, weighted as at normal incidence. A monopole's ground is perfect at its foot.
    pub fn impedance(&self) -> Complex64 {
        let weight =
            |ground: Ground| image_weights(ground.distant_impedance(self.frequency), 1.0)[0];
        let own = self.free_space_impedance();
        match self.mount {
            Mount::FreeSpace | Mount::Monopole(_) => own * self.share(),
            Mount::Vertical(ground, height) => {
                own + weight(ground) * self.mutual_impedance(0.0, 2.0 * height)
            }
            Mount::Horizontal(ground, height) => {
                own - weight(ground) * self.mutual_impedance(2.0 * height, 0.0)
            }
        }
    }

    /// For a current in a thin skin, but never less than for direct current.
    pub fn loss_resistance(&self, conductivity: f64) -> f64 {
        let per_metre = (surface_resistance(self.frequency, conductivity) / (TAU * self.radius))
            .max(1.0 / (conductivity * PI * self.radius.powi(2)));
        2.0 * self.share()
            * per_metre
            * integral(self.arm, 2.0 * self.wavenumber() * self.arm, &|z| {
                self.current(z).powi(2).into()
            })
            .re
    }

    /// E along r, E along θ and H along φ in free space, at any distance off the axis. A uniform current is taken
    /// as a point.
    pub fn near_field(&self, distance: f64, theta: f64) -> [Complex64; 3] {
        let (k, (sin, cos)) = (self.wavenumber(), theta.sin_cos());
        if self.uniform {
            let (x, size) = (
                Complex64::new(0.0, k * distance).inv(),
                Complex64::I * k * self.moment() / (2.0 * TAU * distance),
            );
            let wave = size * Complex64::cis(-k * distance);
            return [
                wave * VACUUM_IMPEDANCE * 2.0 * cos * (x + x * x),
                wave * VACUUM_IMPEDANCE * sin * (1.0 + x + x * x),
                wave * sin * (1.0 + x),
            ];
        }
        let (rho, z, [mut outward, mut upward, mut round]) =
            (distance * sin, distance * cos, [Complex64::ZERO; 3]);
        for (origin, weight) in self.waves() {
            let reach = rho.hypot(z - origin);
            let wave = Complex64::I * weight * Complex64::cis(-k * reach) / (2.0 * TAU);
            outward += VACUUM_IMPEDANCE * wave * (z - origin) / (rho * reach);
            upward -= VACUUM_IMPEDANCE * wave / reach;
            round += wave / rho;
        }
        [outward * sin + upward * cos, outward * cos - upward * sin, round]
    }

    /// The field of a sine wave is three spherical waves, from the tips and the feed. These are their places and weights.
    fn waves(&self) -> [(f64, f64); 3] {
        [(self.arm, 1.0), (-self.arm, 1.0), (0.0, -2.0 * (self.wavenumber() * self.arm).cos())]
    }

    /// The far field, as gain over the power that `resistance` takes.
    pub fn radiator(&self, resistance: f64) -> Radiator {
        let (upward, rule) = (
            Vec3::new(0.0, 0.0, 1.0),
            gauss_legendre(
                order_for_phase(4.0 * self.wavenumber() * self.arm) as usize,
                0.0,
                self.arm,
            ),
        );
        let (height, along, sides): (_, _, &[f64]) = match self.mount {
            Mount::FreeSpace => (0.0, upward, &[1.0, -1.0]),
            Mount::Monopole(_) => (0.0, upward, &[1.0]),
            Mount::Vertical(_, height) => (height, upward, &[1.0, -1.0]),
            Mount::Horizontal(_, height) => (height, Vec3::new(0.0, 1.0, 0.0), &[1.0, -1.0]),
        };
        let arm = |side: &f64| {
            rule.iter()
                .map(|&(z, weight)| {
                    (
                        upward * height + along * (side * z),
                        along.times((self.current(z) * weight).into()),
                    )
                })
                .collect::<Vec<_>>()
        };
        Radiator::new(
            &sides.iter().flat_map(arm).collect::<Vec<_>>(),
            self.frequency,
            self.mount.ground(),
            resistance / 2.0,
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn close_by_a_short_sine_wave_is_a_point_dipole_of_the_same_moment() {
        let sine = Dipole {
            frequency: SPEED_OF_LIGHT,
            arm: 0.001,
            radius: 1e-6,
            uniform: false,
            mount: Mount::FreeSpace,
        };
        let point = Dipole { uniform: true, arm: sine.moment() / 2.0, ..sine };
        for (got, wanted) in sine.near_field(0.1, 1.0).into_iter().zip(point.near_field(0.1, 1.0)) {
            assert!((got / wanted - 1.0).norm() < 1e-3, "{got} {wanted}");
        }
    }

    /// Kraus, Antennas, chapter 10: 73 + j42.5 Ω, and the mutual impedances of half-wave dipoles.
    #[test]
    fn half_wave_dipoles_have_their_tabulated_impedances() {
        let dipole = Dipole {
            frequency: SPEED_OF_LIGHT,
            arm: 0.25,
            radius: 1e-6,
            uniform: false,
            mount: Mount::FreeSpace,
        };
        for (got, re, im) in [
            (dipole.impedance(), 73.1, 42.5),
            (dipole.mutual_impedance(0.0, 0.0), 73.1, 42.5),
            (dipole.mutual_impedance(0.5, 0.0), -12.5, -29.9),
            (dipole.mutual_impedance(0.0, 0.5), 26.4, 20.2),
        ] {
            assert!((got - Complex64::new(re, im)).norm() < 0.1, "{got}");
        }
    }
}
