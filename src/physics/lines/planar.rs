//! Printed lines, by closed-form fits and conformal maps.

use crate::math::search::root;
use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_IMPEDANCE, surface_resistance};
use std::f64::consts::{E, PI, TAU};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StripKind {
    Microstrip,
    /// Midway between two ground planes.
    Stripline,
    /// Between two ground planes on its own face, `gap` from each; `grounded` adds one under the substrate.
    Coplanar {
        gap: f64,
        grounded: bool,
    },
}

/// Everything about a printed line but its width.
#[derive(Clone, Copy, Debug)]
pub struct Board {
    pub kind: StripKind,
    /// Of the substrate; for stripline, from one ground plane to the other.
    pub height: f64,
    /// Of the metal. Stripline and coplanar line need some for their conductor loss to be finite.
    pub thickness: f64,
    pub permittivity: f64,
    pub loss_tangent: f64,
    /// Infinite for a perfect conductor.
    pub conductivity: f64,
    /// The metal's rms roughness.
    pub roughness: f64,
}

/// A printed line at one frequency.
#[derive(Clone, Copy, Debug)]
pub struct Strip {
    pub impedance: f64,
    pub effective_permittivity: f64,
    pub static_impedance: f64,
    pub static_permittivity: f64,
    /// In Np/m.
    pub conductor_loss: f64,
    pub dielectric_loss: f64,
}

impl Board {
    pub fn strip(&self, width: f64, frequency: f64) -> Strip {
        let (static_impedance, static_permittivity) = match self.kind {
            StripKind::Microstrip => self.static_microstrip(width),
            StripKind::Stripline => (
                stripline_in_air(width, self.height, self.thickness) / self.permittivity.sqrt(),
                self.permittivity,
            ),
            StripKind::Coplanar { gap, grounded } => self.static_coplanar(width, gap, grounded),
        };
        let (impedance, effective_permittivity) = match self.kind {
            StripKind::Microstrip => {
                self.dispersed(width, frequency, static_impedance, static_permittivity)
            }
            StripKind::Coplanar { gap, grounded: false } => {
                let effective = self.dispersed_coplanar(width, gap, frequency, static_permittivity);
                (static_impedance * (static_permittivity / effective).sqrt(), effective)
            }
            _ => (static_impedance, static_permittivity),
        };
        // The share of the field in the substrate, which has a limit as the permittivity goes to one.
        let filling = match self.permittivity - 1.0 {
            excess if excess > 1e-6 => (effective_permittivity - 1.0) / excess,
            _ => {
                (Self { permittivity: 1.001, ..*self }
                    .strip(width, frequency)
                    .effective_permittivity
                    - 1.0)
                    / 0.001
            }
        };
        let dielectric_loss =
            PI * frequency / SPEED_OF_LIGHT * self.permittivity * filling * self.loss_tangent
                / effective_permittivity.sqrt();
        let surface = surface_resistance(frequency, self.conductivity);
        // Hammerstad and Bekkadal's factor for roughness against the skin depth 1/(σRs).
        let rough =
            1.0 + 2.0 / PI * (1.4 * (self.roughness * self.conductivity * surface).powi(2)).atan();
        let conductor_loss = if surface == 0.0 {
            0.0
        } else {
            rough * surface * self.loss_per_ohm(width, impedance, effective_permittivity)
        };
        Strip {
            impedance,
            effective_permittivity,
            static_impedance,
            static_permittivity,
            conductor_loss,
            dielectric_loss,
        }
    }

    /// The widths between which `width_for` searches.
    pub fn width_range(&self) -> [f64; 2] {
        [1e-3 * self.height, 100.0 * self.height]
    }

    pub fn width_for(&self, impedance: f64, frequency: f64) -> Option<f64> {
        let [narrow, wide] = self.width_range().map(f64::ln);
        root(
            &mut |width| self.strip(width.exp(), frequency).impedance - impedance,
            narrow,
            wide,
            1e-13,
        )
        .map(f64::exp)
    }

    /// Width over height, widened for the thickness: in air, and on the substrate.
    fn widened(&self, width: f64) -> [f64; 2] {
        let (u, t) = (width / self.height, self.thickness / self.height);
        let more = if t > 0.0 {
            t / PI * (4.0 * E * (6.517 * u).sqrt().tanh().powi(2) / t).ln_1p()
        } else {
            0.0
        };
        [u + more, u + more * (1.0 + 1.0 / (self.permittivity - 1.0).sqrt().cosh()) / 2.0]
    }

    /// Hammerstad and Jensen (1980): 0.2 % for 0.01 ≤ w/h ≤ 100 and εr ≤ 128.
    fn static_microstrip(&self, width: f64) -> (f64, f64) {
        let in_air = |u: f64| {
            let fringe = 6.0 + (TAU - 6.0) * (-(30.666 / u).powf(0.7528)).exp();
            VACUUM_IMPEDANCE / TAU * (fringe / u + (1.0 + 4.0 / (u * u)).sqrt()).ln()
        };
        let ([u_air, u], er) = (self.widened(width), self.permittivity);
        let a = 1.0
            + ((u.powi(4) + (u / 52.0).powi(2)) / (u.powi(4) + 0.432)).ln() / 49.0
            + (u / 18.1).powi(3).ln_1p() / 18.7;
        let b = 0.564 * ((er - 0.9) / (er + 3.0)).powf(0.053);
        let thin = (er + 1.0) / 2.0 + (er - 1.0) / 2.0 * (1.0 + 10.0 / u).powf(-a * b);
        (in_air(u) / thin.sqrt(), (thin * (in_air(u_air) / in_air(u)).powi(2)).max(1.0))
    }

    /// Kirschning and Jansen (1982) for the permittivity, 0.6 % for 0.1 ≤ w/h ≤ 100, εr ≤ 20 and h ≤ 0.13 λ₀; Jansen and
    /// Kirschning (1983) for the power-current impedance. The names are theirs.
    fn dispersed(&self, width: f64, frequency: f64, impedance: f64, at_rest: f64) -> (f64, f64) {
        // In GHz·mm.
        let (u, er, f) =
            (self.widened(width)[1], self.permittivity, frequency * self.height * 1e-6);
        let rise = |x: f64| 1.0 - (-x).exp();
        let p1 = 0.27488 + (0.6315 + 0.525 / (1.0 + 0.0157 * f).powi(20)) * u
            - 0.065683 * (-8.7513 * u).exp();
        let p2 = 0.33622 * rise(0.03442 * er);
        let p3 = 0.0363 * (-4.6 * u).exp() * rise((f / 38.7).powf(4.97));
        let p4 = 1.0 + 2.751 * rise((er / 15.916).powi(8));
        let effective =
            er - (er - at_rest) / (1.0 + p1 * p2 * ((0.1844 + p3 * p4) * f).powf(1.5763));

        let (r1, r2, r3) =
            (0.03891 * er.powf(1.4), 0.2671 * u.powi(7), 4.766 * (-3.228 * u.powf(0.641)).exp());
        let (r4, r5, r6) =
            (0.016 + (0.0514 * er).powf(4.524), (f / 28.843).powi(12), 22.2 * u.powf(1.92));
        let r7 = 1.206 - 0.3144 * (-r1).exp() * rise(r2);
        let r8 = 1.0 + 1.275 * rise(0.004625 * r3 * er.powf(1.674) * (f / 18.365).powf(2.745));
        let excess = (er - 1.0).powi(6);
        let r9 = 5.086 * r4 * r5 / (0.3838 + 0.386 * r4) * (-r6).exp() / (1.0 + 1.2992 * r5)
            * excess
            / (1.0 + 10.0 * excess);
        let r10 = 0.00044 * er.powf(2.136) + 0.0184;
        let r11 = (f / 19.47).powi(6) / (1.0 + 0.0962 * (f / 19.47).powi(6));
        let r12 = 1.0 / (1.0 + 0.00245 * u * u);
        let r13 = 0.9408 * effective.powf(r8) - 0.9603;
        let r14 = (0.9408 - r9) * at_rest.powf(r8) - 0.9603;
        let r15 = 0.707 * r10 * (f / 12.3).powf(1.097);
        let r16 = 1.0 + 0.0503 * er * er * r11 * rise((u / 15.0).powi(6));
        let r17 = r7 * (1.0 - 1.1241 * r12 / r16 * (-0.026 * f.powf(1.15656) - r15).exp());
        // The fit has a pole at an effective permittivity of 1.02, as on foam, where there is next to no dispersion.
        (if at_rest < 1.1 { impedance } else { impedance * (r13 / r14).powf(r17) }, effective)
    }

    /// Ghione and Naldi's conformal maps (1983, 1984), with Gupta's term for the capacitance between the metal's edges.
    fn static_coplanar(&self, width: f64, gap: f64, grounded: bool) -> (f64, f64) {
        let [a, b] = [width, width + 2.0 * gap].map(|span| PI * span / (4.0 * self.height));
        // tanh and sinh by decaying exponentials, which keep 1 − k² for a strip much wider than the substrate is thick.
        let fall = |x: f64| -(-2.0 * x).exp_m1();
        let complement = (fall(b - a) * fall(b + a)).sqrt() / fall(b);
        let open = elliptic_ratio(a / b, (1.0 - (a / b).powi(2)).sqrt());
        let substrate = match grounded {
            true => {
                elliptic_ratio(a.tanh() / b.tanh(), complement * (-a).exp() * 2.0 / (2.0 - fall(a)))
            }
            false => elliptic_ratio((a - b).exp() * fall(a) / fall(b), complement),
        };
        // Capacitances in units of 2ε₀.
        let in_air = open + if grounded { substrate } else { open } + 1.4 * self.thickness / gap;
        let effective = 1.0 + (self.permittivity - 1.0) * substrate / in_air;
        (VACUUM_IMPEDANCE / (2.0 * in_air * effective.sqrt()), effective)
    }

    /// Frankel and others (1991), for a line with no lower ground: fitted for w/h and w/s from 0.1 to 5.
    fn dispersed_coplanar(&self, width: f64, gap: f64, frequency: f64, at_rest: f64) -> f64 {
        let p = (width / self.height).ln();
        let (u, v) = (0.54 - 0.64 * p + 0.015 * p * p, 0.43 - 0.86 * p + 0.54 * p * p);
        let delay = (u * (width / gap).ln() + v).exp()
            * (frequency / self.surface_wave_cutoff()).powf(-1.8);
        (at_rest.sqrt() + (self.permittivity.sqrt() - at_rest.sqrt()) / (1.0 + delay)).powi(2)
    }

    /// Of the substrate's lowest TE wave.
    fn surface_wave_cutoff(&self) -> f64 {
        SPEED_OF_LIGHT / (4.0 * self.height * (self.permittivity - 1.0).sqrt())
    }

    /// The conductor loss over the surface resistance, for metal several skin depths thick.
    fn loss_per_ohm(&self, width: f64, impedance: f64, effective: f64) -> f64 {
        let t = self.thickness;
        match self.kind {
            // Hammerstad and Jensen's current distribution factor.
            StripKind::Microstrip => {
                (-1.2 * (impedance / VACUUM_IMPEDANCE).powf(0.7)).exp() / (impedance * width)
            }
            // Wheeler's incremental inductance: every wall recedes a little.
            StripKind::Stripline => {
                let step = 1e-4 * t.min(width);
                let receded = |by: f64| {
                    stripline_in_air(width - 2.0 * by, self.height + 2.0 * by, t - 2.0 * by)
                };
                (receded(step) - receded(-step))
                    / (2.0 * step)
                    / (2.0 * VACUUM_IMPEDANCE * impedance)
            }
            // Owyang and Wu's, as Ghione (1993) gives it. It leaves out the currents in a lower ground plane.
            StripKind::Coplanar { gap, .. } => {
                let (a, b) = (width / 2.0, width / 2.0 + gap);
                let (k, complement) = (a / b, (1.0 - (a / b).powi(2)).sqrt());
                let edge =
                    |x: f64| (PI + (8.0 * PI * x * (1.0 - k) / (t * (1.0 + k))).ln().max(0.0)) / x;
                let integrals = PI * PI / (4.0 * mean(k) * mean(complement));
                effective.sqrt() * (edge(a) + edge(b))
                    / (4.0 * VACUUM_IMPEDANCE * integrals * complement.powi(2))
            }
        }
    }

    /// The share of a microstrip's incident power that is radiated: by a matched line of a wavelength or more, and by an
    /// open end.
    /// Lewin (1960) and Abouzahra and Lewin (1979), for a substrate thin against the wavelength.
    pub fn radiated_shares(&self, strip: &Strip, frequency: f64) -> [f64; 2] {
        let effective = strip.effective_permittivity.max(1.0 + 1e-12);
        let index = effective.sqrt();
        let spread = (effective - 1.0) / (2.0 * index) * ((index + 1.0) / (index - 1.0)).ln();
        let scale =
            60.0 * (TAU * frequency / SPEED_OF_LIGHT * self.height).powi(2) / strip.impedance;
        // Their first factor is of one matched end, and a line has two.
        [
            2.0 * scale * (1.0 - spread),
            scale * (effective + 1.0 - (effective - 1.0) * spread) / effective,
        ]
    }

    /// About where the first unwanted mode begins: a resonance across the strip, or a wave in the substrate.
    pub fn higher_mode_cutoff(&self, width: f64) -> f64 {
        let (h, speed) = (self.height, SPEED_OF_LIGHT / self.permittivity.sqrt());
        let surface_wave = self.surface_wave_cutoff();
        match self.kind {
            StripKind::Microstrip => surface_wave.min(speed / (2.0 * width + 0.8 * h)),
            StripKind::Stripline => speed / (2.0 * width + PI * h / 2.0).max(2.0 * h),
            StripKind::Coplanar { gap, .. } => {
                surface_wave.min(speed / (2.0 * (width + 2.0 * gap)))
            }
        }
    }
}

/// Wheeler (1978): 0.5 % where the widened strip is under ten times the space beside it.
fn stripline_in_air(width: f64, spacing: f64, thickness: f64) -> f64 {
    let x = thickness / spacing;
    let power = 2.0 / (1.0 + 2.0 / 3.0 * x / (1.0 - x));
    let edges = (x / (2.0 - x)).powi(2) + (0.0796 * x / (width / spacing + 1.1 * x)).powf(power);
    let widening = if x > 0.0 { x / (PI * (1.0 - x)) * (1.0 - edges.ln() / 2.0) } else { 0.0 };
    let y = 8.0 / (PI * (width / (spacing - thickness) + widening));
    VACUUM_IMPEDANCE / (4.0 * PI) * (y / 2.0 * (y + (y * y + 6.27).sqrt())).ln_1p()
}

/// The arithmetic-geometric mean of 1 and `x`; K(k) is π/2 over that of k′.
fn mean(x: f64) -> f64 {
    (0..16).fold((1.0, x), |(a, b): (f64, f64), _| ((a + b) / 2.0, (a * b).sqrt())).0
}

/// K(k)/K(k′).
fn elliptic_ratio(k: f64, complement: f64) -> f64 {
    mean(k) / mean(complement)
}
