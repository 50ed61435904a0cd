//! The electric field of one segment's three current terms (Burke and Poggio, 1981, part I,
//! sections II and III.2).
//!
//! Lengths are in radians, so G = exp(−jR)/R, and fields are in units of −jη₀k/4π per ampere.
//! u runs along the segment from the point of observation, and ρ away from its axis.

use super::electrical::ElectricalSegment;
use super::junctions::Side;
use super::terms::Terms;
use crate::math::cis_turns;
use num_complex::Complex64;
use std::f64::consts::TAU;

/// From this many lengths away, G is smooth enough along a segment for Hermite's rule.
const SMOOTH_BEYOND: f64 = 4.0;
/// Half of Gauss's four-point rule: each node, from the middle, with its weight.
const GAUSS_RULE: [(f64, f64); 2] = [
    (0.339_981_043_584_856_3, 0.652_145_154_862_546_1),
    (0.861_136_311_594_052_6, 0.347_854_845_137_453_9),
];

pub(super) struct SegmentField {
    /// Along the segment.
    pub axial: Terms<Complex64>,
    /// Away from its axis.
    pub radial: Terms<Complex64>,
}

/// The Green's function, and its derivatives by (1/R)·d/dR.
struct Green {
    g: Complex64,
    first: Complex64,
    second: Complex64,
}

#[inline(always)]
fn green(distance_squared: f64) -> Green {
    let distance = distance_squared.sqrt();
    let inverse = 1.0 / distance;
    let inverse_squared = inverse * inverse;
    let g = cis_turns(distance * (-1.0 / TAU)) * inverse;
    let first = g * Complex64::new(-inverse_squared, -inverse);
    Green { g, first, second: (first * -3.0 - g) * inverse_squared }
}

/// What one end of a segment contributes.
struct EndTerms {
    g: Complex64,
    dg_du: Complex64,
    d2g_du2: Complex64,
    dg_drho: Complex64,
    /// H = (1/ρ)·∫ρG dρ.
    h: Complex64,
    dh_du: Complex64,
}

#[inline(always)]
fn filament_end(u: f64, rho: f64) -> EndTerms {
    let distance_squared = u * u + rho * rho;
    let Green { g, first, second } = green(distance_squared);
    let per_rho = 1.0 / rho;
    EndTerms {
        g,
        dg_du: first * u,
        d2g_du2: first + second * (u * u),
        dg_drho: first * rho,
        h: Complex64::new(-g.im, g.re) * (distance_squared.sqrt() * per_rho),
        dh_du: g * (u * per_rho),
    }
}

/// With G averaged round the tube, to second order in the smaller of its radius and ρ.
fn tube_end(u: f64, rho: f64, radius: f64) -> EndTerms {
    let outer = rho.max(radius);
    let outer_squared = outer * outer;
    let weight = rho.min(radius).powi(2) / 4.0;
    let distance_squared = u * u + outer_squared;
    let Green { g, first, second } = green(distance_squared);
    let third = (second * -5.0 - first) / distance_squared;

    let mut end = filament_end(u, outer);
    end.g = g + (first * 2.0 + second * outer_squared) * weight;
    end.dg_du = (first + (second * 2.0 + third * outer_squared) * weight) * u;
    if rho < radius {
        end.dg_drho = (first + second * (outer_squared / 2.0)) * rho;
        end.h = g / 2.0 * rho;
        end.dh_du = first * (u / 2.0) * rho;
    } else {
        end.dg_drho = (first + (second * 4.0 + third * outer_squared) * weight) * rho;
        end.h += first * (weight * rho);
        end.dh_du += second * (weight * rho * u);
    }
    end
}

/// ∫G du close by. The parts 1/R and −R/2 are integrated exactly, and the rest by Gauss's rule.
fn close_integral([from, to]: [f64; 2], rho: f64) -> Complex64 {
    let middle = (from + to) / 2.0;
    let half = (to - from) / 2.0;
    let mut sum = Complex64::from(singular_integral(to, rho) - singular_integral(from, rho));
    for (node, weight) in GAUSS_RULE {
        for u in [middle - half * node, middle + half * node] {
            let distance = (u * u + rho * rho).sqrt();
            let smooth = (cis_turns(-distance / TAU) - 1.0) / distance + distance / 2.0;
            sum += smooth * (weight * half);
        }
    }
    sum
}

/// ∫(1/R − R/2) du, from 0.
#[inline(always)]
fn singular_integral(u: f64, rho: f64) -> f64 {
    let distance = (u * u + rho * rho).sqrt();
    ((u.abs() + distance) / rho).ln().copysign(u) * (1.0 - rho * rho / 4.0) - u * distance / 4.0
}

/// ∫G du by Hermite's rule, which needs nothing but the ends and errs by the sixth derivative.
#[inline(always)]
fn hermite_integral(a: &EndTerms, b: &EndTerms, length: f64) -> Complex64 {
    let correction = (a.dg_du - b.dg_du) * 0.1 + (a.d2g_du2 + b.d2g_du2) * (length / 120.0);
    ((a.g + b.g) * 0.5 + correction * length) * length
}

impl ElectricalSegment {
    /// At `z` along the segment and `rho` from it. Beyond the lumping distance it acts as a point.
    #[inline(always)]
    pub(super) fn field(&self, z: f64, rho: f64, lumping_squared: f64) -> SegmentField {
        let distance_squared = z * z + rho * rho;
        if distance_squared < lumping_squared {
            return self.near_field(z, rho);
        }
        let Green { g, first, second } = green(distance_squared);
        SegmentField {
            axial: self.times_moments(g + first + second * (z * z)),
            radial: self.times_moments(second * (z * rho)),
        }
    }

    /// From the field of a unit current moment.
    #[inline(always)]
    fn times_moments(&self, field: Complex64) -> Terms<Complex64> {
        Terms {
            constant: field * (2.0 * self.half_length),
            sine: Complex64::ZERO,
            cosine: field * (2.0 * (self.sin - self.half_length)),
        }
    }

    fn near_field(&self, z: f64, rho: f64) -> SegmentField {
        if let Some(tube_ends) = self.tube_ends {
            return self.tube_field(z, rho, tube_ends);
        }
        let a = filament_end(-self.half_length - z, rho);
        let b = filament_end(self.half_length - z, rho);
        self.closed_forms(&a, &b, self.filament_integral(&a, &b, z, rho))
    }

    /// By the extended kernel. It stands apart so that the thin kernel's terms stay in registers.
    #[inline(never)]
    fn tube_field(&self, z: f64, rho: f64, tube_ends: [bool; 2]) -> SegmentField {
        let places = [-self.half_length - z, self.half_length - z];
        let outer = rho.max(self.radius);
        let weight = rho.min(self.radius).powi(2) / 4.0;
        let mut a = filament_end(places[0], outer);
        let mut b = filament_end(places[1], outer);
        let mut integral = self.filament_integral(&a, &b, z, outer) * (1.0 - weight);
        for (side, end) in [(Side::First, &mut a), (Side::Second, &mut b)] {
            let u = places[side as usize];
            if tube_ends[side as usize] {
                integral -= end.dg_du * (side.sign() * weight);
                *end = tube_end(u, rho, self.radius);
            } else if rho < outer {
                *end = filament_end(u, rho);
            }
        }
        self.closed_forms(&a, &b, integral)
    }

    /// ∫G du from the first end `a` to the second end `b`.
    #[inline(always)]
    fn filament_integral(&self, a: &EndTerms, b: &EndTerms, z: f64, rho: f64) -> Complex64 {
        let length = 2.0 * self.half_length;
        let is_far = z * z + rho * rho > SMOOTH_BEYOND * SMOOTH_BEYOND * length * length;
        if is_far && length < 1.0 {
            hermite_integral(a, b, length)
        } else {
            close_integral([-self.half_length - z, self.half_length - z], rho)
        }
    }

    /// From the first end `a`, the second end `b` and ∫G du.
    #[inline(always)]
    fn closed_forms(&self, a: &EndTerms, b: &EndTerms, integral: Complex64) -> SegmentField {
        let Self { sin, cos, cos_minus_one, .. } = *self;
        let axial = Terms {
            constant: b.dg_du - a.dg_du + integral,
            sine: (b.dg_du + a.dg_du) * sin - (b.g - a.g) * cos,
            cosine: (b.dg_du - a.dg_du) * cos_minus_one + (b.g + a.g) * sin - integral,
        };
        let radial = Terms {
            constant: a.dg_drho - b.dg_drho,
            sine: (a.dh_du - b.dh_du) * cos - (a.dg_drho + b.dg_drho + a.h + b.h) * sin,
            cosine: (a.dg_drho - b.dg_drho) * cos_minus_one
                + (a.dh_du + b.dh_du) * sin
                + (a.h - b.h) * cos,
        };
        SegmentField { axial, radial }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::quadrature::gauss_legendre;

    fn sum_of_point_dipoles(half_length: f64, z: f64, rho: f64) -> SegmentField {
        let mut sum = SegmentField { axial: Terms::default(), radial: Terms::default() };
        for (s, weight) in gauss_legendre(200, -half_length, half_length) {
            let Green { g, first, second } = green((z - s).powi(2) + rho * rho);
            let currents = Terms { constant: 1.0, sine: s.sin(), cosine: s.cos() - 1.0 };
            sum.axial.add_multiple((g + first + second * (z - s).powi(2)) * weight, &currents);
            sum.radial.add_multiple(second * (z - s) * rho * weight, &currents);
        }
        sum
    }

    fn components(field: &SegmentField) -> Vec<Complex64> {
        [field.axial, field.radial].map(|terms| [terms.constant, terms.sine, terms.cosine]).concat()
    }

    #[test]
    fn the_closed_forms_equal_a_sum_of_point_dipoles() {
        let half_length = 0.3_f64;
        let segment = ElectricalSegment {
            half_length,
            sin: half_length.sin(),
            cos: half_length.cos(),
            cos_minus_one: half_length.cos() - 1.0,
            ..ElectricalSegment::default()
        };
        for (z, rho) in [(0.0, 0.05), (0.6, 0.01), (-0.4, 0.7), (3.0, 2.0)] {
            let closed = components(&segment.field(z, rho, f64::INFINITY));
            let summed = components(&sum_of_point_dipoles(half_length, z, rho));
            for (got, wanted) in closed.iter().zip(summed) {
                let tolerance = 1e-5 * wanted.norm() + 1e-7;
                assert!((got - wanted).norm() < tolerance, "{z} {rho}: {got} {wanted}");
            }
        }
    }
}
