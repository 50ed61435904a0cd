//! The electric field of one segment's three current terms (Burke and Poggio, 1981, part I, sections II and III.2).
//! Lengths are in radians, so G = exp(−jR)/R, and fields are in units of −jη₀k/4π per ampere.

use super::basis::Terms;
use crate::math::cis_turns;
use crate::physics::Vec3;
use num_complex::Complex64;
use std::f64::consts::TAU;

/// A segment at one frequency.
#[derive(Clone, Copy)]
pub(crate) struct Piece {
    pub centre: Vec3,
    pub along: Vec3,
    pub half: f64,
    pub radius: f64,
    /// Of `half`.
    pub sin: f64,
    pub cos: f64,
    /// cos − 1, without the cancellation.
    pub sag: f64,
    /// With the extended kernel, the ends at which the current is taken as a tube and not a filament.
    pub tube_ends: Option<[bool; 2]>,
}

/// G and its derivatives by (1/R)·d/dR.
#[inline(always)]
fn green(square: f64) -> [Complex64; 3] {
    let distance = square.sqrt();
    let inverse = 1.0 / distance;
    let (g, inverse_square) = (cis_turns(distance * (-1.0 / TAU)) * inverse, inverse * inverse);
    let first = g * Complex64::new(-inverse_square, -inverse);
    [g, first, (first * -3.0 - g) * inverse_square]
}

/// What one end of a segment contributes. u runs along the segment, from the point of observation.
struct AtEnd {
    g: Complex64,
    by_u: Complex64,
    by_u_twice: Complex64,
    by_rho: Complex64,
    /// ∫ρG dρ over ρ, and its derivative by u.
    spread: Complex64,
    spread_by_u: Complex64,
}

#[inline(always)]
fn filament_end(u: f64, rho: f64) -> AtEnd {
    let square = u * u + rho * rho;
    let ([g, first, second], per_rho) = (green(square), 1.0 / rho);
    let spread = Complex64::new(-g.im, g.re) * (square.sqrt() * per_rho);
    AtEnd {
        g,
        by_u: first * u,
        by_u_twice: first + second * (u * u),
        by_rho: first * rho,
        spread,
        spread_by_u: g * (u * per_rho),
    }
}

/// G averaged round the tube, to second order in the smaller of its radius and ρ.
fn tube_end(u: f64, rho: f64, radius: f64) -> AtEnd {
    let (outer, weight) = (rho.max(radius), rho.min(radius).powi(2) / 4.0);
    let (square, wide) = (u * u + outer * outer, outer * outer);
    let ([g, first, second], thin) = (green(square), filament_end(u, outer));
    let third = (second * -5.0 - first) / square;
    let (mean, by_u) = (
        g + (first * 2.0 + second * wide) * weight,
        (first + (second * 2.0 + third * wide) * weight) * u,
    );
    let [by_rho, spread, spread_by_u] = match rho < radius {
        true => [first + second * (wide / 2.0), g / 2.0, first * (u / 2.0)].map(|part| part * rho),
        false => [
            (first + (second * 4.0 + third * wide) * weight) * rho,
            thin.spread + first * (weight * rho),
            thin.spread_by_u + second * (weight * rho * u),
        ],
    };
    AtEnd { g: mean, by_u, by_rho, spread, spread_by_u, ..thin }
}

/// ∫G du close by. The parts 1/R and −R/2 are integrated exactly, and the smooth rest by Gauss's four-point rule.
fn close_integral([from, to]: [f64; 2], rho: f64) -> Complex64 {
    const RULE: [(f64, f64); 2] = [
        (0.339_981_043_584_856_3, 0.652_145_154_862_546_1),
        (0.861_136_311_594_052_6, 0.347_854_845_137_453_9),
    ];
    let exact = |u: f64| {
        let distance = (u * u + rho * rho).sqrt();
        ((u.abs() + distance) / rho).ln().copysign(u) * (1.0 - rho * rho / 4.0) - u * distance / 4.0
    };
    let (middle, half) = ((from + to) / 2.0, (to - from) / 2.0);
    let mut sum = Complex64::from(exact(to) - exact(from));
    for (node, weight) in RULE {
        for u in [middle - half * node, middle + half * node] {
            let distance = (u * u + rho * rho).sqrt();
            sum +=
                ((cis_turns(-distance / TAU) - 1.0) / distance + distance / 2.0) * (weight * half);
        }
    }
    sum
}

impl Piece {
    /// The field along the segment and away from its axis, at `z` along it and `rho` from it.
    #[inline(always)]
    pub(crate) fn field(&self, z: f64, rho: f64, lumping_square: f64) -> [Terms<Complex64>; 2] {
        let square = z * z + rho * rho;
        if square < lumping_square {
            return self.near_field(z, rho);
        }
        let [g, first, second] = green(square);
        let moments = |field: Complex64| {
            [field * (2.0 * self.half), Complex64::ZERO, field * (2.0 * (self.sin - self.half))]
        };
        [moments(g + first + second * (z * z)), moments(second * (z * rho))]
    }

    fn near_field(&self, z: f64, rho: f64) -> [Terms<Complex64>; 2] {
        let (places, length) = ([-self.half - z, self.half - z], 2.0 * self.half);
        let outer = if self.tube_ends.is_some() { rho.max(self.radius) } else { rho };
        let (mut a, mut b) = (filament_end(places[0], outer), filament_end(places[1], outer));
        let mut integral = match z * z + outer * outer > 16.0 * length * length && length < 1.0 {
            // Hermite's rule needs nothing but the ends, and errs by the sixth derivative.
            true => {
                ((a.g + b.g) * 0.5
                    + ((a.by_u - b.by_u) * 0.1 + (a.by_u_twice + b.by_u_twice) * (length / 120.0))
                        * length)
                    * length
            }
            false => close_integral(places, outer),
        };
        if let Some(tubes) = self.tube_ends {
            let weight = rho.min(self.radius).powi(2) / 4.0;
            integral *= 1.0 - weight;
            for (side, (end, sign)) in [(&mut a, -1.0), (&mut b, 1.0)].into_iter().enumerate() {
                if tubes[side] {
                    integral -= end.by_u * (sign * weight);
                    *end = tube_end(places[side], rho, self.radius);
                } else if rho < outer {
                    *end = filament_end(places[side], rho);
                }
            }
        }
        let Self { sin, cos, sag, .. } = *self;
        let axial = [
            b.by_u - a.by_u + integral,
            (b.by_u + a.by_u) * sin - (b.g - a.g) * cos,
            (b.by_u - a.by_u) * sag + (b.g + a.g) * sin - integral,
        ];
        let radial = [
            a.by_rho - b.by_rho,
            (a.spread_by_u - b.spread_by_u) * cos
                - (a.by_rho + b.by_rho + a.spread + b.spread) * sin,
            (a.by_rho - b.by_rho) * sag
                + (a.spread_by_u + b.spread_by_u) * sin
                + (a.spread - b.spread) * cos,
        ];
        [axial, radial]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::quadrature::gauss_legendre;

    #[test]
    fn the_closed_forms_equal_a_sum_of_point_dipoles() {
        let half = 0.3_f64;
        let (centre, along) = (Vec3::default(), Vec3::default());
        let piece = Piece {
            centre,
            along,
            half,
            radius: 0.0,
            sin: half.sin(),
            cos: half.cos(),
            sag: half.cos() - 1.0,
            tube_ends: None,
        };
        for (z, rho) in [(0.0, 0.05), (0.6, 0.01), (-0.4, 0.7), (3.0, 2.0)] {
            let mut sums = [[Complex64::ZERO; 3]; 2];
            for (s, weight) in gauss_legendre(200, -half, half) {
                let [g, first, second] = green((z - s).powi(2) + rho * rho);
                for (sum, field) in sums
                    .iter_mut()
                    .zip([g + first + second * (z - s).powi(2), second * (z - s) * rho])
                {
                    sum.iter_mut()
                        .zip([1.0, s.sin(), s.cos() - 1.0])
                        .for_each(|(own, current)| *own += field * current * weight);
                }
            }
            for (got, wanted) in
                piece.field(z, rho, f64::INFINITY).as_flattened().iter().zip(sums.as_flattened())
            {
                assert!(
                    (got - wanted).norm() < 1e-5 * wanted.norm() + 1e-7,
                    "{z} {rho}: {got} {wanted}"
                );
            }
        }
    }
}
