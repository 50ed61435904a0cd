//! Loops in the xy plane, fed on the +x axis (Balanis, Antenna Theory, chapter 5).

use super::Radiator;
use super::proximity::Winding;
use crate::math::quadrature::{gauss_legendre, order_for_phase};
use crate::physics::Vec3;
use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_IMPEDANCE, VACUUM_PERMEABILITY};
use crate::physics::lines::wire_impedance;
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

#[derive(Clone, Copy, Debug)]
pub struct Loop {
    pub frequency: f64,
    /// Of a polygon, to its corners.
    pub radius: f64,
    /// `None` for a circle.
    pub sides: Option<u8>,
    pub wire_radius: f64,
    pub turns: usize,
    /// Between the centres of neighbouring turns.
    pub pitch: f64,
}

/// The mean of cos nφ·exp(−jxR)/R round a ring of unit radius, for each n below `count`. R runs to a point on a like
/// ring `gap` away.
fn ring_harmonics(x: f64, gap: f64, count: usize) -> Vec<Complex64> {
    let (mut sums, end) = (vec![Complex64::ZERO; count], (PI / gap).asinh());
    // φ = gap·sinh t spreads the peak at φ = 0.
    for (t, weight) in gauss_legendre(
        order_for_phase((count as f64 + x) * PI * (1.0 + end)) as usize + 30,
        0.0,
        end,
    ) {
        let phi = gap * t.sinh();
        let distance = (2.0 * (phi / 2.0).sin()).hypot(gap);
        let wave = Complex64::cis(-x * distance) * (weight * gap * t.cosh() / (PI * distance));
        sums.iter_mut().zip(0..).for_each(|(sum, n)| *sum += wave * (f64::from(n) * phi).cos());
    }
    sums
}

impl Loop {
    /// ka, the circumference of the circle in wavelengths.
    fn size(&self) -> f64 {
        TAU * self.frequency / SPEED_OF_LIGHT * self.radius
    }

    /// Of one turn.
    pub fn perimeter(&self) -> f64 {
        self.radius * self.sides.map_or(TAU, |n| 2.0 * f64::from(n) * (PI / f64::from(n)).sin())
    }

    pub fn area(&self) -> f64 {
        self.radius.powi(2)
            * self.sides.map_or(PI, |n| f64::from(n) / 2.0 * (TAU / f64::from(n)).sin())
    }

    /// The point a `share` of the way round from the feed, which on a polygon is the middle of a side.
    pub fn point(&self, share: f64) -> Vec3 {
        let on_circle =
            |share: f64| Vec3::new((TAU * share).cos(), (TAU * share).sin(), 0.0) * self.radius;
        let Some(n) = self.sides.map(f64::from) else { return on_circle(share) };
        let (side, along) = ((share * n).round(), share * n - (share * n).round() + 0.5);
        on_circle((side - 0.5) / n) * (1.0 - along) + on_circle((side + 0.5) / n) * along
    }

    /// Of all the turns in air, without the field inside the wire. A turn's own is Grover's; the mutual ones are
    /// Neumann's for circles of the same perimeter, lessened in the same ratio.
    pub fn inductance(&self) -> f64 {
        let own = |shape: f64| {
            self.perimeter() / TAU * ((2.0 * self.perimeter() / self.wire_radius).ln() - shape)
        };
        let shape = [(3, 3.197), (4, 2.853), (5, 2.712), (6, 2.636), (8, 2.561)]
            .into_iter()
            .find(|own| Some(own.0) == self.sides);
        let (circle, radius) = (2.0 + (PI / 2.0).ln(), self.perimeter() / TAU);
        let one = own(shape.map_or(circle, |own| own.1));
        let mutual = |apart: usize| {
            (self.turns - apart) as f64
                * PI
                * radius
                * ring_harmonics(0.0, apart as f64 * self.pitch / radius, 2)[1].re
        };
        VACUUM_PERMEABILITY
            * one
            * (self.turns as f64 + 2.0 * (1..self.turns).map(mutual).sum::<f64>() / own(circle))
    }

    /// The loss that the turns add, over that of the skin effect in a straight wire, when the skin is thin: Smith's
    /// Rp/R₀ (1972), but for true rings. It has no limit as three or more turns come to touch.
    pub fn proximity_factor(&self) -> f64 {
        self.proximity_factor_with(f64::INFINITY)
    }

    /// The same at any skin depth. A polygon is taken as the circle of the same perimeter.
    pub(crate) fn proximity_factor_with(&self, conductivity: f64) -> f64 {
        if self.turns < 2 {
            return 0.0;
        }
        let winding = Winding {
            radius: self.perimeter() / TAU / self.wire_radius,
            pitch: self.pitch / self.wire_radius,
            turns: self.turns,
        };
        winding.added_loss(
            self.wire_radius * (PI * self.frequency * VACUUM_PERMEABILITY * conductivity).sqrt(),
        )
    }

    /// The amperes of each term cos nφ on one circular turn driven by one volt (Wu, 1962). The sum at the feed grows
    /// without end for a gap of no width, so it stops near twenty terms, as King's tables do.
    pub fn fourier_currents(&self) -> Vec<Complex64> {
        let (x, gap) = (self.size(), self.wire_radius / self.radius);
        let count = (20.0 + 2.0 * x).min(1.0 / gap).max(x + 3.0) as usize;
        let kernel = ring_harmonics(x, gap, count + 1);
        let term = |n: usize| {
            let coefficient =
                x / 2.0 * (kernel[n + 1] + kernel[n.abs_diff(1)]) - (n * n) as f64 / x * kernel[n];
            (if n == 0 { 1.0 } else { 2.0 }) / (Complex64::I * PI * VACUUM_IMPEDANCE * coefficient)
        };
        (0..count).map(term).collect()
    }

    /// The mean square of the current round the turn, over its square at the feed.
    pub(crate) fn mean_square(terms: &[Complex64]) -> f64 {
        // The terms are orthogonal, and each but the first has a mean square of a half.
        let sum = terms.iter().map(Complex64::norm_sqr).sum::<f64>() + terms[0].norm_sqr();
        sum / (2.0 * Self::current(terms, 0.0).norm_sqr())
    }

    /// f·dZ/df of one circular turn, whose current has `count` terms.
    pub(crate) fn impedance_slope(&self, count: usize, conductivity: f64) -> Complex64 {
        /// Far narrower than any antiresonance.
        const STEP: f64 = 1e-4;
        let at = |frequency: f64| {
            let mut terms = Self { frequency, ..*self }.fourier_currents();
            // A further term would be a jump.
            terms.truncate(count);
            let wire = wire_impedance(self.wire_radius, conductivity, frequency) * self.perimeter();
            Self::current(&terms, 0.0).inv() + wire * Self::mean_square(&terms)
        };
        (at(self.frequency * (1.0 + STEP)) - at(self.frequency * (1.0 - STEP))) / (2.0 * STEP)
    }

    /// The far field of one turn with the current Σ `terms[n]`·cos nφ, as gain over one watt.
    pub fn radiator(&self, terms: &[Complex64]) -> Radiator {
        let (pieces, mut moments) = (self.sides.map_or(4.0, f64::from), Vec::new());
        let rule = gauss_legendre(
            order_for_phase(2.0 * TAU * (self.size() + terms.len() as f64) / pieces) as usize,
            -0.5,
            0.5,
        );
        for (piece, (node, weight)) in
            (0..pieces as u8).flat_map(|piece| rule.iter().map(move |own| (piece, own)))
        {
            let share = (f64::from(piece) + node) / pieces;
            let along = (self.point(share + 1e-6) - self.point(share - 1e-6)).unit();
            moments.push((
                self.point(share),
                along.times(Self::current(terms, TAU * share) * weight * self.perimeter() / pieces),
            ));
        }
        Radiator::new(&moments, self.frequency, None, 1.0)
    }

    pub fn current(terms: &[Complex64], phi: f64) -> Complex64 {
        terms.iter().zip(0..).map(|(term, n)| term * (f64::from(n) * phi).cos()).sum()
    }

    /// The open-circuit voltage over the field of a matched wave from the peak of the pattern, for any antenna with
    /// this radiation `resistance` at its terminals and this `directivity`.
    pub(crate) fn effective_length(&self, resistance: f64, directivity: f64) -> f64 {
        SPEED_OF_LIGHT / self.frequency
            * (resistance * directivity / (PI * VACUUM_IMPEDANCE)).sqrt()
    }

    /// How much a ferrite rod multiplies the flux, taken as an ellipsoid `slenderness` times as long as it is thick.
    pub fn core_permeability(permeability: f64, slenderness: f64) -> f64 {
        let e = (1.0 - slenderness.powi(-2)).sqrt();
        let demagnetisation =
            if e < 1e-3 { 1.0 / 3.0 } else { (1.0 - e * e) * (e.atanh() - e) / e.powi(3) };
        permeability / (1.0 + demagnetisation * (permeability - 1.0))
    }
}
