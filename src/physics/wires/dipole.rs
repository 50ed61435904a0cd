//! A straight, centre-fed wire with an assumed current (Balanis, Antenna Theory, chapters 4 and 8).

use super::ground::{Ground, image_weights};
use super::radiator::Radiator;
use crate::math::quadrature::{gauss_legendre, order_for_phase};
use crate::physics::Vec3;
use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_IMPEDANCE, surface_resistance};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// A wire with arms shorter than this, in radians, couples as a point from `POINT_BEYOND` arms
/// away. There its three spherical waves would cancel to nothing but rounding.
const POINT_ARM: f64 = 0.05;
const POINT_BEYOND: f64 = 100.0;

/// Where a dipole stands.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mount {
    /// Along z.
    FreeSpace,
    /// The upper half alone, fed against the ground.
    Monopole(Ground),
    /// Along z, with its centre at this height in metres.
    Vertical(Ground, f64),
    /// Along y, at this height in metres.
    Horizontal(Ground, f64),
}

impl Mount {
    /// `None` in free space.
    pub fn ground(&self) -> Option<Ground> {
        match *self {
            Self::FreeSpace => None,
            Self::Monopole(ground) | Self::Vertical(ground, _) | Self::Horizontal(ground, _) => {
                Some(ground)
            }
        }
    }

    /// Of the centre of a dipole that is clear of the ground.
    pub(super) fn height(&self) -> Option<f64> {
        match *self {
            Self::FreeSpace | Self::Monopole(_) => None,
            Self::Vertical(_, height) | Self::Horizontal(_, height) => Some(height),
        }
    }

    pub(crate) fn is_monopole(&self) -> bool {
        matches!(self, Self::Monopole(_))
    }
}

/// A thin wire, whose impedance is by the induced EMF. That fails near whole wavelengths.
///
/// Impedances are referred to the current's amplitude; divide by the square of `current(0)` for
/// those at the feed.
#[derive(Clone, Copy, Debug)]
pub struct Dipole {
    /// In hertz.
    pub frequency: f64,
    /// From the feed to a tip, in metres.
    pub arm: f64,
    /// Of the wire, in metres.
    pub radius: f64,
    /// As on a Hertzian dipole; otherwise the current is a standing sine wave.
    pub uniform: bool,
    /// Its direction, and any ground.
    pub mount: Mount,
}

/// The components that a wire along z has, in V/m and A/m.
pub(crate) struct NearField {
    pub e_r: Complex64,
    pub e_theta: Complex64,
    pub h_phi: Complex64,
}

/// One of the three waves that make up the field of a sinusoidal current.
struct SphericalWave {
    /// Along the wire, from the feed.
    origin: f64,
    weight: f64,
}

impl Dipole {
    /// In radians per metre.
    pub fn wavenumber(&self) -> f64 {
        TAU * self.frequency / SPEED_OF_LIGHT
    }

    /// How many are real wire and not an image.
    pub(crate) fn arms(&self) -> f64 {
        if self.mount.is_monopole() { 1.0 } else { 2.0 }
    }

    /// Of the real wire.
    pub(crate) fn length(&self) -> f64 {
        self.arms() * self.arm
    }

    /// At a distance from the feed, for an amplitude of one.
    pub fn current(&self, along: f64) -> f64 {
        if self.uniform { 1.0 } else { (self.wavenumber() * (self.arm - along.abs())).sin() }
    }

    /// ∫I dz over the real wire.
    pub fn moment(&self) -> f64 {
        self.arms() * self.arm_moment()
    }

    fn arm_moment(&self) -> f64 {
        let k = self.wavenumber();
        if self.uniform { self.arm } else { 2.0 * (k * self.arm / 2.0).sin().powi(2) / k }
    }

    /// The field at an angle from the wire in free space, in units of jη₀I/2πr.
    pub fn pattern(&self, theta: f64) -> f64 {
        let kh = self.wavenumber() * self.arm;
        let (sin, cos) = theta.sin_cos();
        let space_factor = if self.uniform {
            sinc(kh * cos)
        } else {
            // cos(kh·cos θ) − cos kh as a product, which does not cancel for a short wire.
            kh / 2.0 * sinc(kh * (1.0 + cos) / 2.0) * sinc(kh * (1.0 - cos) / 2.0)
        };
        sin * kh * space_factor
    }

    /// Of the whole dipole. A uniform current has no reactance here, since its end loads set that.
    pub fn free_space_impedance(&self) -> Complex64 {
        let kl = 2.0 * self.wavenumber() * self.arm;
        let power = |theta: f64| (self.pattern(theta).powi(2) * theta.sin()).into();
        let resistance = integral(PI, 2.0 * kl, &power).re * VACUUM_IMPEDANCE / TAU;

        let Complex64 { re: cin, im: si } = cin_and_si(kl);
        let Complex64 { re: cin_double, im: si_double } = cin_and_si(2.0 * kl);
        let cosine_integrals = 2.0 * (self.arm / self.radius).ln() - 2.0 * cin + cin_double;
        let bracket = 2.0 * si + kl.cos() * (2.0 * si - si_double) - kl.sin() * cosine_integrals;
        let reactance = VACUUM_IMPEDANCE / (2.0 * TAU) * bracket;
        Complex64::new(resistance, if self.uniform { 0.0 } else { reactance })
    }

    /// With a like dipole that is parallel to this one, `beside` it and shifted `along` its axis.
    pub fn mutual_impedance(&self, beside: f64, along: f64) -> Complex64 {
        let rho = beside.max(self.radius);
        let is_short = self.wavenumber() * self.arm < POINT_ARM;
        let is_far = rho.hypot(along) > POINT_BEYOND * self.arm;
        let reaction = if self.uniform || (is_short && is_far) {
            self.point_reaction(rho, along)
        } else {
            self.sinusoidal_reaction(rho, along)
        };
        Complex64::I * VACUUM_IMPEDANCE / (2.0 * TAU) * reaction
    }

    fn point_reaction(&self, rho: f64, along: f64) -> Complex64 {
        let k = self.wavenumber();
        let kr = k * rho.hypot(along);
        let cosine = along / rho.hypot(along);
        let near_terms = Complex64::new(1.0 / kr, 1.0) / kr * (3.0 * cosine * cosine - 1.0);
        let field = (near_terms + 1.0 - cosine * cosine) * Complex64::cis(-kr) / kr;
        field * (2.0 * k * self.arm_moment()).powi(2)
    }

    /// Each wave's field times the other wire's current, integrated over each of its arms.
    fn sinusoidal_reaction(&self, rho: f64, along: f64) -> Complex64 {
        let k = self.wavenumber();
        let mut sum = Complex64::ZERO;
        for SphericalWave { origin, weight } in self.waves() {
            for start in [-self.arm, 0.0] {
                // With z = ρ·sinh t, dz/R is dt.
                let [from, to] =
                    [start, start + self.arm].map(|z| ((z + along - origin) / rho).asinh());
                let wave = |t: f64| Complex64::cis(-k * rho * t.cosh());
                let current = |t: f64| self.current(rho * t.sinh() + origin - along);
                let phase = (2.0 * k * self.arm + 2.0) * (1.0 + to - from);
                sum += weight * integral(to - from, phase, &|t| wave(from + t) * current(from + t));
            }
        }
        sum
    }

    /// With the image's coupling, weighted as at normal incidence.
    /// A monopole's ground is perfect at its foot.
    pub fn impedance(&self) -> Complex64 {
        let surface = |ground: Ground| ground.distant_impedance(self.frequency);
        let weight = |ground: Ground| image_weights(surface(ground), 1.0).parallel;
        let self_impedance = self.free_space_impedance();
        match self.mount {
            Mount::FreeSpace => self_impedance,
            Mount::Monopole(_) => self_impedance / 2.0,
            Mount::Vertical(ground, height) => {
                self_impedance + weight(ground) * self.mutual_impedance(0.0, 2.0 * height)
            }
            Mount::Horizontal(ground, height) => {
                self_impedance - weight(ground) * self.mutual_impedance(2.0 * height, 0.0)
            }
        }
    }

    /// For a current in a thin skin, but never less than for direct current.
    pub fn loss_resistance(&self, conductivity: f64) -> f64 {
        let in_skin = surface_resistance(self.frequency, conductivity) / (TAU * self.radius);
        let direct_current = 1.0 / (conductivity * PI * self.radius.powi(2));
        let phase = 2.0 * self.wavenumber() * self.arm;
        let square = integral(self.arm, phase, &|z| self.current(z).powi(2).into()).re;
        self.arms() * in_skin.max(direct_current) * square
    }

    /// E along r, E along θ and H along φ in free space, at any distance off the axis.
    /// A uniform current is taken as a point.
    pub fn near_field(&self, distance: f64, theta: f64) -> [Complex64; 3] {
        let field = self.field_at(distance, theta);
        [field.e_r, field.e_theta, field.h_phi]
    }

    /// For an amplitude of one ampere.
    pub(super) fn field_at(&self, distance: f64, theta: f64) -> NearField {
        if self.uniform {
            self.point_field(distance, theta)
        } else {
            self.sinusoidal_field(distance, theta)
        }
    }

    fn point_field(&self, distance: f64, theta: f64) -> NearField {
        let k = self.wavenumber();
        let (sin, cos) = theta.sin_cos();
        let x = Complex64::new(0.0, k * distance).inv();
        let amplitude = Complex64::I * k * self.moment() / (2.0 * TAU * distance);
        let wave = amplitude * Complex64::cis(-k * distance);
        NearField {
            e_r: wave * VACUUM_IMPEDANCE * 2.0 * cos * (x + x * x),
            e_theta: wave * VACUUM_IMPEDANCE * sin * (1.0 + x + x * x),
            h_phi: wave * sin * (1.0 + x),
        }
    }

    fn sinusoidal_field(&self, distance: f64, theta: f64) -> NearField {
        let k = self.wavenumber();
        let (sin, cos) = theta.sin_cos();
        let rho = distance * sin;
        let z = distance * cos;
        let mut e_rho = Complex64::ZERO;
        let mut e_z = Complex64::ZERO;
        let mut h_phi = Complex64::ZERO;
        for SphericalWave { origin, weight } in self.waves() {
            let r = rho.hypot(z - origin);
            let wave = Complex64::I * weight * Complex64::cis(-k * r) / (2.0 * TAU);
            e_rho += VACUUM_IMPEDANCE * wave * (z - origin) / (rho * r);
            e_z -= VACUUM_IMPEDANCE * wave / r;
            h_phi += wave / rho;
        }
        NearField {
            e_r: e_rho * sin + e_z * cos,
            e_theta: e_rho * cos - e_z * sin,
            h_phi,
        }
    }

    /// They come from the tips and the feed.
    fn waves(&self) -> [SphericalWave; 3] {
        [
            SphericalWave { origin: self.arm, weight: 1.0 },
            SphericalWave { origin: -self.arm, weight: 1.0 },
            SphericalWave {
                origin: 0.0,
                weight: -2.0 * (self.wavenumber() * self.arm).cos(),
            },
        ]
    }

    /// The far field, as gain over the power that `resistance` takes.
    pub fn radiator(&self, resistance: f64) -> Radiator {
        let order = order_for_phase(4.0 * self.wavenumber() * self.arm) as usize;
        let rule = gauss_legendre(order, 0.0, self.arm);
        let feed = Vec3::new(0.0, 0.0, self.mount.height().unwrap_or(0.0));
        let axis = match self.mount {
            Mount::Horizontal(..) => Vec3::new(0.0, 1.0, 0.0),
            _ => Vec3::new(0.0, 0.0, 1.0),
        };
        let sides: &[f64] = if self.mount.is_monopole() { &[1.0] } else { &[1.0, -1.0] };
        let mut moments = Vec::new();
        for side in sides {
            for &(along, weight) in &rule {
                let moment = self.current(along) * weight;
                moments.push((feed + axis * (side * along), axis.times(moment.into())));
            }
        }
        Radiator::new(&moments, self.frequency, self.mount.ground(), resistance / 2.0)
    }
}

/// ∫f from 0 to `end`, where f turns through about `phase` radians on the way.
fn integral(end: f64, phase: f64, f: &dyn Fn(f64) -> Complex64) -> Complex64 {
    let rule = gauss_legendre(order_for_phase(2.0 * phase) as usize + 8, 0.0, end);
    rule.into_iter().map(|(x, weight)| f(x) * weight).sum()
}

/// Cin(x) + j·Si(x).
fn cin_and_si(x: f64) -> Complex64 {
    integral(x, x, &|t| Complex64::new(2.0 * (t / 2.0).sin().powi(2), t.sin()) / t)
}

fn sinc(x: f64) -> f64 {
    if x == 0.0 { 1.0 } else { x.sin() / x }
}

#[cfg(test)]
mod tests {
    use super::*;

    const HALF_WAVE: Dipole = Dipole {
        frequency: SPEED_OF_LIGHT,
        arm: 0.25,
        radius: 1e-6,
        uniform: false,
        mount: Mount::FreeSpace,
    };

    #[test]
    fn close_by_a_short_sine_wave_is_a_point_dipole_of_the_same_moment() {
        let sine = Dipole { arm: 0.001, ..HALF_WAVE };
        let point = Dipole { uniform: true, arm: sine.moment() / 2.0, ..sine };
        for (got, wanted) in sine.near_field(0.1, 1.0).into_iter().zip(point.near_field(0.1, 1.0)) {
            assert!((got / wanted - 1.0).norm() < 1e-3, "{got} {wanted}");
        }
    }

    /// Kraus, Antennas, chapter 10: 73 + j42.5 Ω, and the mutual impedances of half-wave dipoles.
    #[test]
    fn half_wave_dipoles_have_their_tabulated_impedances() {
        for (got, re, im) in [
            (HALF_WAVE.impedance(), 73.1, 42.5),
            (HALF_WAVE.mutual_impedance(0.0, 0.0), 73.1, 42.5),
            (HALF_WAVE.mutual_impedance(0.5, 0.0), -12.5, -29.9),
            (HALF_WAVE.mutual_impedance(0.0, 0.5), 26.4, 20.2),
        ] {
            assert!((got - Complex64::new(re, im)).norm() < 0.1, "{got}");
        }
    }
}
