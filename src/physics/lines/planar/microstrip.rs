//! Microstrip. The short names are those of the papers: u is w/h, and f is f·h in GHz·mm.

use super::{Board, QuasiTem, Radiation, Strip};
use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_IMPEDANCE, wavelength};
use std::f64::consts::{E, PI, TAU};

/// The fit of the impedance has a pole at a static permittivity of 1.02, as on foam.
/// Under this one there is next to no dispersion, and the fit is not used.
const LEAST_DISPERSIVE_PERMITTIVITY: f64 = 1.1;

/// Width over height of the thin strip that stands for a thick one.
struct Widened {
    in_air: f64,
    on_substrate: f64,
}

fn widened(board: &Board, width: f64) -> Widened {
    let u = width / board.height;
    let t = board.thickness / board.height;
    let widening = if t > 0.0 {
        t / PI * (4.0 * E * (6.517 * u).sqrt().tanh().powi(2) / t).ln_1p()
    } else {
        0.0
    };
    let sech = 1.0 / (board.permittivity - 1.0).sqrt().cosh();
    Widened {
        in_air: u + widening,
        on_substrate: u + widening * (1.0 + sech) / 2.0,
    }
}

fn impedance_in_air(u: f64) -> f64 {
    let fringe = 6.0 + (TAU - 6.0) * (-(30.666 / u).powf(0.7528)).exp();
    VACUUM_IMPEDANCE / TAU * (fringe / u + (1.0 + 4.0 / (u * u)).sqrt()).ln()
}

/// Hammerstad and Jensen (1980): 0.2 % for 0.01 ≤ w/h ≤ 100 and εr ≤ 128.
pub(super) fn quasi_static(board: &Board, width: f64) -> QuasiTem {
    let widened = widened(board, width);
    let u = widened.on_substrate;
    let er = board.permittivity;
    let a = 1.0
        + ((u.powi(4) + (u / 52.0).powi(2)) / (u.powi(4) + 0.432)).ln() / 49.0
        + (u / 18.1).powi(3).ln_1p() / 18.7;
    let b = 0.564 * ((er - 0.9) / (er + 3.0)).powf(0.053);
    let of_thin_strip = (er + 1.0) / 2.0 + (er - 1.0) / 2.0 * (1.0 + 10.0 / u).powf(-a * b);
    let for_thickness = (impedance_in_air(widened.in_air) / impedance_in_air(u)).powi(2);
    QuasiTem {
        impedance: impedance_in_air(u) / of_thin_strip.sqrt(),
        permittivity: (of_thin_strip * for_thickness).max(1.0),
    }
}

pub(super) fn dispersed(
    board: &Board,
    width: f64,
    frequency: f64,
    quasi_static: QuasiTem,
) -> QuasiTem {
    let dispersion = Dispersion {
        u: widened(board, width).on_substrate,
        er: board.permittivity,
        f: frequency * board.height * 1e-6,
        static_permittivity: quasi_static.permittivity,
    };
    let permittivity = dispersion.effective_permittivity();
    let impedance = if quasi_static.permittivity < LEAST_DISPERSIVE_PERMITTIVITY {
        quasi_static.impedance
    } else {
        quasi_static.impedance * dispersion.impedance_ratio(permittivity)
    };
    QuasiTem { impedance, permittivity }
}

/// Beyond the range of [`Dispersion::effective_permittivity`].
pub(super) fn is_beyond_fit(board: &Board, width: f64, frequency: f64) -> bool {
    width / board.height < 0.1
        || board.permittivity > 20.0
        || board.height > 0.13 * wavelength(frequency)
}

struct Dispersion {
    u: f64,
    er: f64,
    f: f64,
    static_permittivity: f64,
}

impl Dispersion {
    /// Kirschning and Jansen (1982): 0.6 % for 0.1 ≤ w/h ≤ 100, εr ≤ 20 and h ≤ 0.13 λ₀.
    fn effective_permittivity(&self) -> f64 {
        let Self { u, er, f, static_permittivity } = *self;
        let p1 = 0.27488 + (0.6315 + 0.525 / (1.0 + 0.0157 * f).powi(20)) * u
            - 0.065683 * (-8.7513 * u).exp();
        let p2 = 0.33622 * rise(0.03442 * er);
        let p3 = 0.0363 * (-4.6 * u).exp() * rise((f / 38.7).powf(4.97));
        let p4 = 1.0 + 2.751 * rise((er / 15.916).powi(8));
        er - (er - static_permittivity) / (1.0 + p1 * p2 * ((0.1844 + p3 * p4) * f).powf(1.5763))
    }

    /// The power-current impedance over the static one, by Jansen and Kirschning (1983).
    fn impedance_ratio(&self, effective_permittivity: f64) -> f64 {
        let Self { u, er, f, static_permittivity } = *self;
        let r1 = 0.03891 * er.powf(1.4);
        let r2 = 0.2671 * u.powi(7);
        let r3 = 4.766 * (-3.228 * u.powf(0.641)).exp();
        let r4 = 0.016 + (0.0514 * er).powf(4.524);
        let r5 = (f / 28.843).powi(12);
        let r6 = 22.2 * u.powf(1.92);
        let r7 = 1.206 - 0.3144 * (-r1).exp() * rise(r2);
        let r8 = 1.0 + 1.275 * rise(0.004625 * r3 * er.powf(1.674) * (f / 18.365).powf(2.745));
        let excess = (er - 1.0).powi(6);
        let r9 = 5.086 * r4 * r5 / (0.3838 + 0.386 * r4) * (-r6).exp() / (1.0 + 1.2992 * r5)
            * excess
            / (1.0 + 10.0 * excess);
        let r10 = 0.00044 * er.powf(2.136) + 0.0184;
        let r11 = (f / 19.47).powi(6) / (1.0 + 0.0962 * (f / 19.47).powi(6));
        let r12 = 1.0 / (1.0 + 0.00245 * u * u);
        let r13 = 0.9408 * effective_permittivity.powf(r8) - 0.9603;
        let r14 = (0.9408 - r9) * static_permittivity.powf(r8) - 0.9603;
        let r15 = 0.707 * r10 * (f / 12.3).powf(1.097);
        let r16 = 1.0 + 0.0503 * er * er * r11 * rise((u / 15.0).powi(6));
        let r17 = r7 * (1.0 - 1.1241 * r12 / r16 * (-0.026 * f.powf(1.15656) - r15).exp());
        (r13 / r14).powf(r17)
    }
}

fn rise(x: f64) -> f64 {
    1.0 - (-x).exp()
}

/// The conductor loss over the surface resistance, with Hammerstad and Jensen's factor for the
/// distribution of the current.
pub(super) fn loss_per_ohm(width: f64, mode: QuasiTem) -> f64 {
    (-1.2 * (mode.impedance / VACUUM_IMPEDANCE).powf(0.7)).exp() / (mode.impedance * width)
}

/// See [`Board::radiated_shares`].
pub(super) fn radiation(board: &Board, strip: &Strip, frequency: f64) -> Radiation {
    let effective = strip.effective_permittivity.max(1.0 + 1e-12);
    let index = effective.sqrt();
    let log_term = (effective - 1.0) / (2.0 * index) * ((index + 1.0) / (index - 1.0)).ln();
    let scale = 60.0 * (TAU * frequency / SPEED_OF_LIGHT * board.height).powi(2) / strip.impedance;
    Radiation {
        // Their factor is of one matched end, and a line has two.
        matched_line: 2.0 * scale * (1.0 - log_term),
        open_end: scale * (effective + 1.0 - (effective - 1.0) * log_term) / effective,
    }
}
