//! Loops in the xy plane, fed on the +x axis (Balanis, Antenna Theory, chapter 5).

use super::proximity::Winding;
use super::radiator::Radiator;
use crate::math::quadrature::{gauss_legendre, order_for_phase};
use crate::physics::Vec3;
use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_IMPEDANCE, VACUUM_PERMEABILITY};
use crate::physics::lines::wire_impedance;
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// As a share of the frequency: far narrower than any antiresonance.
const FREQUENCY_STEP: f64 = 1e-4;
/// As a share of a turn: short enough for a chord to be the tangent.
const TANGENT_STEP: f64 = 1e-6;
/// An ellipsoid of less eccentricity is taken as a sphere, since its formula cancels.
const NEARLY_SPHERICAL: f64 = 1e-3;

/// One layer of round or polygonal turns. Lengths are in metres.
#[derive(Clone, Copy, Debug)]
pub struct Loop {
    /// In hertz.
    pub frequency: f64,
    /// Of a polygon, to its corners.
    pub radius: f64,
    /// `None` for a circle.
    pub sides: Option<u8>,
    /// It must be well under `radius`.
    pub wire_radius: f64,
    /// They are in series.
    pub turns: usize,
    /// Between the centres of neighbouring turns.
    pub pitch: f64,
}

impl Loop {
    /// The circumference of the circle, in wavelengths.
    fn ka(&self) -> f64 {
        TAU * self.frequency / SPEED_OF_LIGHT * self.radius
    }

    /// Of one turn.
    pub fn perimeter(&self) -> f64 {
        self.radius * self.sides.map(f64::from).map_or(TAU, |n| 2.0 * n * (PI / n).sin())
    }

    /// Of one turn.
    pub fn area(&self) -> f64 {
        self.radius.powi(2) * self.sides.map(f64::from).map_or(PI, |n| n / 2.0 * (TAU / n).sin())
    }

    /// The point a `share` of the way round from the feed, which on a polygon is a side's middle.
    pub fn point(&self, share: f64) -> Vec3 {
        let Some(sides) = self.sides.map(f64::from) else { return self.on_circle(share) };
        let side = (share * sides).round();
        let along = share * sides - side + 0.5;
        let from = self.on_circle((side - 0.5) / sides);
        let to = self.on_circle((side + 0.5) / sides);
        from * (1.0 - along) + to * along
    }

    fn on_circle(&self, share: f64) -> Vec3 {
        Vec3::new((TAU * share).cos(), (TAU * share).sin(), 0.0) * self.radius
    }

    /// Of all the turns in air, without the field inside the wire.
    ///
    /// A turn's self-inductance is Grover's. The mutual ones are Neumann's for circles of the same
    /// perimeter, lessened in the same ratio.
    pub fn inductance(&self) -> f64 {
        let radius = self.perimeter() / TAU;
        let logarithm = (2.0 * self.perimeter() / self.wire_radius).ln();
        let one_turn = radius * (logarithm - grover_constant(self.sides));
        let one_circle = radius * (logarithm - grover_constant(None));
        let mut mutual = 0.0;
        for apart in 1..self.turns {
            let pairs = (self.turns - apart) as f64;
            let gap = apart as f64 * self.pitch / radius;
            mutual += pairs * PI * radius * ring_harmonics(0.0, gap, 2)[1].re;
        }
        VACUUM_PERMEABILITY * one_turn * (self.turns as f64 + 2.0 * mutual / one_circle)
    }

    /// The loss that the turns add, over that of the skin effect in a straight wire, when the skin
    /// is thin: Smith's Rp/R₀ (1972), but for true rings.
    ///
    /// It has no limit as three or more turns come to touch.
    pub fn proximity_factor(&self) -> f64 {
        self.proximity_factor_with(f64::INFINITY)
    }

    /// The same at any skin depth. A polygon is taken as the circle of the same perimeter.
    pub(super) fn proximity_factor_with(&self, conductivity: f64) -> f64 {
        if self.turns < 2 {
            return 0.0;
        }
        let winding = Winding {
            radius: self.perimeter() / TAU / self.wire_radius,
            pitch: self.pitch / self.wire_radius,
            turns: self.turns,
        };
        let per_skin_depth = (PI * self.frequency * VACUUM_PERMEABILITY * conductivity).sqrt();
        winding.added_loss(self.wire_radius * per_skin_depth)
    }

    /// The amperes of each term cos nφ on one circular turn driven by one volt (Wu, 1962).
    ///
    /// The sum at the feed grows without end for a gap of no width, so it stops near twenty terms,
    /// as King's tables do.
    pub fn fourier_currents(&self) -> Vec<Complex64> {
        let ka = self.ka();
        let thickness = self.wire_radius / self.radius;
        let count = (20.0 + 2.0 * ka).min(1.0 / thickness).max(ka + 3.0) as usize;
        let kernel = ring_harmonics(ka, thickness, count + 1);
        let mut currents = Vec::new();
        for n in 0..count {
            let from_current = ka / 2.0 * (kernel[n + 1] + kernel[n.abs_diff(1)]);
            let from_charge = (n * n) as f64 / ka * kernel[n];
            let impedance = Complex64::I * PI * VACUUM_IMPEDANCE * (from_current - from_charge);
            let neumann_factor = if n == 0 { 1.0 } else { 2.0 };
            currents.push(neumann_factor / impedance);
        }
        currents
    }

    /// The current Σ `terms[n]`·cos nφ.
    pub fn current(terms: &[Complex64], phi: f64) -> Complex64 {
        terms.iter().zip(0..).map(|(term, n)| term * (f64::from(n) * phi).cos()).sum()
    }

    /// The mean square of the current round the turn, over its square at the feed.
    pub(super) fn mean_square(terms: &[Complex64]) -> f64 {
        // The terms are orthogonal, and each but the first has a mean square of a half.
        let sum = terms.iter().map(Complex64::norm_sqr).sum::<f64>() + terms[0].norm_sqr();
        sum / (2.0 * Self::current(terms, 0.0).norm_sqr())
    }

    /// f·dZ/df of one circular turn, whose current has `count` terms.
    pub(super) fn impedance_slope(&self, count: usize, conductivity: f64) -> Complex64 {
        let at = |ratio: f64| Self { frequency: self.frequency * ratio, ..*self };
        let above = at(1.0 + FREQUENCY_STEP).fourier_impedance(count, conductivity);
        let below = at(1.0 - FREQUENCY_STEP).fourier_impedance(count, conductivity);
        (above - below) / (2.0 * FREQUENCY_STEP)
    }

    fn fourier_impedance(&self, count: usize, conductivity: f64) -> Complex64 {
        let mut terms = self.fourier_currents();
        // A further term would be a jump.
        terms.truncate(count);
        let per_metre = wire_impedance(self.wire_radius, conductivity, self.frequency);
        Self::current(&terms, 0.0).inv() + per_metre * self.perimeter() * Self::mean_square(&terms)
    }

    /// The far field of one turn with the current Σ `terms[n]`·cos nφ, as gain over one watt.
    pub fn radiator(&self, terms: &[Complex64]) -> Radiator {
        let arcs = self.sides.map_or(4.0, f64::from);
        let order = order_for_phase(2.0 * TAU * (self.ka() + terms.len() as f64) / arcs);
        let rule = gauss_legendre(order as usize, -0.5, 0.5);
        let mut moments = Vec::new();
        for arc in 0..arcs as u8 {
            for &(node, weight) in &rule {
                let share = (f64::from(arc) + node) / arcs;
                let chord = self.point(share + TANGENT_STEP) - self.point(share - TANGENT_STEP);
                let moment = Self::current(terms, TAU * share) * weight * self.perimeter() / arcs;
                moments.push((self.point(share), chord.unit().times(moment)));
            }
        }
        Radiator::new(&moments, self.frequency, None, 1.0)
    }

    /// How much a ferrite rod multiplies the flux, taken as an ellipsoid `slenderness` times as
    /// long as it is thick.
    pub fn core_permeability(permeability: f64, slenderness: f64) -> f64 {
        let e = (1.0 - slenderness.powi(-2)).sqrt();
        let demagnetisation = if e < NEARLY_SPHERICAL {
            1.0 / 3.0
        } else {
            (1.0 - e * e) * (e.atanh() - e) / e.powi(3)
        };
        permeability / (1.0 + demagnetisation * (permeability - 1.0))
    }
}

/// K in L = (μ₀p/2π)·(ln(2p/a) − K), for a turn of perimeter p. Other polygons count as circles.
fn grover_constant(sides: Option<u8>) -> f64 {
    match sides {
        Some(3) => 3.197,
        Some(4) => 2.853,
        Some(5) => 2.712,
        Some(6) => 2.636,
        Some(8) => 2.561,
        _ => 2.0 + (PI / 2.0).ln(),
    }
}

/// The mean of cos nφ·exp(−j·ka·R)/R round a ring of unit radius, for each n below `count`.
/// R runs to a point on a like ring `gap` away.
fn ring_harmonics(ka: f64, gap: f64, count: usize) -> Vec<Complex64> {
    // φ = gap·sinh t spreads the peak at φ = 0.
    let end = (PI / gap).asinh();
    let order = order_for_phase((count as f64 + ka) * PI * (1.0 + end)) as usize + 30;
    let mut sums = vec![Complex64::ZERO; count];
    for (t, weight) in gauss_legendre(order, 0.0, end) {
        let phi = gap * t.sinh();
        let distance = (2.0 * (phi / 2.0).sin()).hypot(gap);
        let wave = Complex64::cis(-ka * distance) * (weight * gap * t.cosh() / (PI * distance));
        for (sum, n) in sums.iter_mut().zip(0..) {
            *sum += wave * (f64::from(n) * phi).cos();
        }
    }
    sums
}
