//! Coplanar line, with or without a ground plane under the substrate.

use super::{Board, QuasiTem};
use crate::physics::constants::VACUUM_IMPEDANCE;
use std::f64::consts::PI;

/// Of the gap or the width. The term for the metal's edges is a small correction.
const MOST_THICKNESS: f64 = 0.2;

pub(super) struct Coplanar<'a> {
    pub board: &'a Board,
    pub width: f64,
    pub gap: f64,
    pub grounded: bool,
}

impl Coplanar<'_> {
    /// Ghione and Naldi's conformal maps (1983, 1984), with Gupta's term for the capacitance
    /// between the metal's edges.
    pub(super) fn quasi_static(&self) -> QuasiTem {
        let Board { height, thickness, permittivity, .. } = *self.board;
        let a = PI * self.width / (4.0 * height);
        let b = PI * (self.width + 2.0 * self.gap) / (4.0 * height);
        // tanh and sinh by decaying exponentials, which keep 1 − k² for a very wide strip.
        let fall = |x: f64| -(-2.0 * x).exp_m1();
        let complement = (fall(b - a) * fall(b + a)).sqrt() / fall(b);
        // Capacitances in units of 2ε₀.
        let half_space = elliptic_ratio(a / b, (1.0 - (a / b).powi(2)).sqrt());
        let substrate = if self.grounded {
            elliptic_ratio(a.tanh() / b.tanh(), complement * (-a).exp() * 2.0 / (2.0 - fall(a)))
        } else {
            elliptic_ratio((a - b).exp() * fall(a) / fall(b), complement)
        };
        let below = if self.grounded { substrate } else { half_space };
        let in_air = half_space + below + 1.4 * thickness / self.gap;
        let effective = 1.0 + (permittivity - 1.0) * substrate / in_air;
        QuasiTem {
            impedance: VACUUM_IMPEDANCE / (2.0 * in_air * effective.sqrt()),
            permittivity: effective,
        }
    }

    /// Frankel and others (1991), with no lower ground: fitted for w/h and w/s from 0.1 to 5.
    pub(super) fn dispersed(&self, frequency: f64, quasi_static: QuasiTem) -> QuasiTem {
        let p = (self.width / self.board.height).ln();
        let u = 0.54 - 0.64 * p + 0.015 * p * p;
        let v = 0.43 - 0.86 * p + 0.54 * p * p;
        let g = (u * (self.width / self.gap).ln() + v).exp();
        let denominator = 1.0 + g * (frequency / self.board.surface_wave_cutoff()).powf(-1.8);
        let static_index = quasi_static.permittivity.sqrt();
        let index = static_index + (self.board.permittivity.sqrt() - static_index) / denominator;
        let permittivity = index.powi(2);
        let impedance = quasi_static.impedance * (quasi_static.permittivity / permittivity).sqrt();
        QuasiTem { impedance, permittivity }
    }

    /// The conductor loss over the surface resistance: Owyang and Wu's, as Ghione (1993) gives it.
    /// It leaves out the currents in a lower ground plane.
    pub(super) fn loss_per_ohm(&self, mode: QuasiTem) -> f64 {
        let t = self.board.thickness;
        let a = self.width / 2.0;
        let b = a + self.gap;
        let k = a / b;
        let complement = (1.0 - k.powi(2)).sqrt();
        let edge = |x: f64| (PI + (8.0 * PI * x * (1.0 - k) / (t * (1.0 + k))).ln().max(0.0)) / x;
        // K(k)·K(k′).
        let integrals = PI * PI / (4.0 * agm(k) * agm(complement));
        mode.permittivity.sqrt() * (edge(a) + edge(b))
            / (4.0 * VACUUM_IMPEDANCE * integrals * complement.powi(2))
    }

    /// With a gap wider than its substrate is thick, a grounded line is nearer to a microstrip.
    pub(super) fn is_beyond_fit(&self) -> bool {
        self.board.thickness > MOST_THICKNESS * self.gap.min(self.width)
            || (self.grounded && self.gap > self.board.height)
    }
}

/// The arithmetic-geometric mean of 1 and `x`. K(k) is π/2 over that of k′.
fn agm(x: f64) -> f64 {
    let mut arithmetic = 1.0;
    let mut geometric = x;
    for _ in 0..16 {
        (arithmetic, geometric) = ((arithmetic + geometric) / 2.0, (arithmetic * geometric).sqrt());
    }
    arithmetic
}

/// K(k)/K(k′).
fn elliptic_ratio(k: f64, complement: f64) -> f64 {
    agm(k) / agm(complement)
}
