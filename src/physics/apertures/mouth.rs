//! The far field of a rectangular or round opening, from the Fourier transform of the field in it.

use super::open_pipe::OpenPipe;
use crate::math::cis_turns;
use crate::math::quadrature::{gauss_legendre, order_for_phase};
use crate::math::tabulated::Tabulated;
use crate::physics::far_field::{Direction, Field};
use crate::physics::patterns::Pointwise;
use num_complex::Complex64;
use std::f64::consts::{FRAC_PI_2, PI, TAU};

/// Nodes that follow the amplitude, besides those that follow the phase.
const AMPLITUDE_NODES: usize = 20;
/// The same for a pipe's pattern, which turns sharply near 90° when a mode is close to its cutoff.
const PIPE_NODES: usize = 24;

/// What surrounds the opening, which sets the factors that its transform is multiplied by.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Backing {
    /// Free space. The field in the opening has this wave admittance over that of free space: 1 for a Huygens source,
    /// and β/k for a waveguide's mode (Silver, 1949, section 10.2, with no reflection).
    Open(f64),
    /// An endless conducting plane.
    Ground,
    /// The same, with the opening radiating to both sides.
    Screen,
    /// An endless corrugated plane, along which the field vanishes in both planes (Kildal, 1990).
    Soft,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Plane {
    E,
    H,
}

impl Plane {
    pub(crate) fn phi(self) -> f64 {
        if self == Self::E { FRAC_PI_2 } else { 0.0 }
    }
}

/// An even field along one side of a rectangle, or along a disc's radius.
pub(crate) struct Line<'a> {
    pub half_width: f64,
    /// Turns of quadratic phase lag at the edge.
    pub lag: f64,
    /// At a share of the half width.
    pub amplitude: &'a dyn Fn(f64) -> f64,
}

impl Line<'_> {
    /// Each node's share of the half width, weight, and phase factor.
    fn nodes(&self, from: f64) -> Vec<(f64, f64, Complex64)> {
        let order = order_for_phase(TAU * (self.half_width + 2.0 * self.lag.abs())) as usize
            + AMPLITUDE_NODES;
        gauss_legendre(order, from, 1.0)
            .into_iter()
            .map(|(t, weight)| (t, weight, cis_turns(-self.lag * t * t)))
            .collect()
    }

    /// The transforms of the whole line and of its middle `share`, and the power in the whole.
    fn transform(&self, share: f64) -> (Tabulated, f64) {
        let h = self.half_width;
        let terms = |from: f64| -> Vec<(f64, Complex64)> {
            let term = |(t, weight, phase): (f64, f64, Complex64)| {
                (h * t, phase * (2.0 * h * weight * (self.amplitude)(t)))
            };
            self.nodes(from).into_iter().map(term).collect()
        };
        let (whole, outer) = (terms(0.0), if share > 0.0 { terms(share) } else { vec![] });
        let sum = |terms: &[(f64, Complex64)], u: f64| {
            terms.iter().map(|(x, term)| term * cis_turns(x * u).re).sum()
        };
        let table = Tabulated::new(TAU * h, &|u| {
            let all: Complex64 = sum(&whole, u);
            [all, if share > 0.0 { all - sum(&outer, u) } else { Complex64::ZERO }]
        });
        (
            table,
            self.nodes(0.0)
                .into_iter()
                .map(|(t, weight, _)| 2.0 * h * weight * (self.amplitude)(t).powi(2))
                .sum(),
        )
    }
}

#[derive(Clone, Debug)]
enum Spectrum {
    Rectangle([Tabulated; 2]),
    /// The transforms of order 0 and 2.
    Disc(Tabulated),
    /// The far field itself, which needs no factors.
    Pipe(OpenPipe),
}

#[derive(Clone, Debug)]
pub(crate) struct Mouth {
    spectrum: Spectrum,
    backing: Backing,
    /// Turns the transform into a field whose square is the gain.
    scale: f64,
    /// The diameter of the circle that holds it.
    pub size: f64,
}

impl Mouth {
    /// The field is the product of the two lines', and is zero within the middle `blocked` share of both.
    pub(crate) fn rectangle(x: &Line, y: &Line, blocked: f64, backing: Backing) -> Self {
        let ((along_x, power_x), (along_y, power_y)) = (x.transform(blocked), y.transform(blocked));
        let size = 2.0 * x.half_width.hypot(y.half_width);
        Self::new(Spectrum::Rectangle([along_x, along_y]), power_x * power_y, backing, size)
    }

    /// The field is a + b·cos 2ψ along y and b·sin 2ψ across it, ψ being the angle from y; `line` gives a.
    pub(crate) fn disc(
        line: &Line,
        b: Option<&dyn Fn(f64) -> f64>,
        blocked: f64,
        backing: Backing,
    ) -> Self {
        let radius = line.half_width;
        let amplitudes = |t: f64| [(line.amplitude)(t), b.map_or(0.0, |b| b(t))];
        let area = |t: f64, weight: f64| TAU * radius * radius * t * weight;
        let term = |(t, weight, phase): (f64, f64, Complex64)| {
            (TAU * radius * t, amplitudes(t).map(|a| phase * (a * area(t, weight))))
        };
        let terms: Vec<_> = line.nodes(blocked).into_iter().map(term).collect();
        let table = Tabulated::new(TAU * radius, &|u| {
            terms.iter().fold([Complex64::ZERO; 2], |sums, (rate, [first, second])| {
                let (x, j0) = (rate * u, libm::j0(rate * u));
                let j2 = if b.is_some() && x > 0.0 { 2.0 * libm::j1(x) / x - j0 } else { 0.0 };
                [sums[0] + first * j0, sums[1] - second * j2]
            })
        });
        let power = |(t, weight, _): (f64, f64, _)| {
            area(t, weight) * amplitudes(t).iter().map(|a| a * a).sum::<f64>()
        };
        Self::new(
            Spectrum::Disc(table),
            line.nodes(0.0).into_iter().map(power).sum(),
            backing,
            2.0 * radius,
        )
    }

    /// The exact pattern of a thin-walled round guide in free space, normalised. TE11 must propagate.
    pub(crate) fn open_pipe(diameter: f64) -> Self {
        let spectrum = Spectrum::Pipe(OpenPipe::new(diameter));
        Self {
            spectrum,
            backing: Backing::Open(1.0),
            scale: 1.0,
            size: diameter,
        }
        .normalised()
    }

    /// Scaled by the power through the opening, blocked part included.
    fn new(spectrum: Spectrum, power: f64, backing: Backing, size: f64) -> Self {
        let admittance = if let Backing::Open(admittance) = backing { admittance } else { 1.0 };
        Self {
            spectrum,
            backing,
            scale: (4.0 * PI / (admittance * power)).sqrt(),
            size,
        }
    }

    /// Scaled instead by the power in its own pattern, which matters for an opening of about a wavelength.
    pub(crate) fn normalised(self) -> Self {
        let extra = if matches!(self.spectrum, Spectrum::Pipe(_)) { PIPE_NODES } else { 4 };
        let order = order_for_phase(PI * PI * self.size) as usize + extra;
        let spokes = if matches!(self.spectrum, Spectrum::Rectangle(_)) { order } else { 1 };
        let phis: Vec<_> =
            (0..spokes).map(|i| (FRAC_PI_2 * (i as f64 + 0.5) / spokes as f64).sin_cos()).collect();
        let mut mean = 0.0;
        for (theta, weight) in gauss_legendre(order, 0.0, FRAC_PI_2) {
            let (sin, cos) = theta.sin_cos();
            for &(sin_phi, cos_phi) in &phis {
                let gain =
                    |cos| self.toward(Direction::from_parts([sin, cos], [sin_phi, cos_phi])).gain();
                mean += (gain(cos) + gain(-cos)) * sin * weight / (2.0 * spokes as f64);
            }
        }
        Self { scale: self.scale / mean.sqrt(), ..self }
    }

    /// The gain along z.
    pub(crate) fn directivity(&self) -> f64 {
        self.toward(Direction::new(0.0, 0.0)).gain()
    }

    /// How far behind the mouth lies the centre of the far wavefront's curvature on the axis (Muehldorf, 1970).
    pub(crate) fn phase_centre(&self, plane: Plane) -> f64 {
        let field = |theta: f64| self.toward(Direction::new(theta, plane.phi())).y;
        let estimate = |theta: f64| (field(theta) / field(0.0)).arg() / (TAU * (1.0 - theta.cos()));
        // Richardson's step removes the error in θ².
        let theta = 0.15 / self.size.max(1.0);
        let distance = (4.0 * estimate(theta) - estimate(2.0 * theta)) / 3.0;
        if distance.abs() < 1e-9 { 0.0 } else { distance }
    }
}

impl Pointwise for Mouth {
    fn toward(&self, direction: Direction) -> Field {
        let ([sin_theta, cos], [sin_phi, cos_phi]) = direction.parts();
        // What the field along the θ and φ unit vectors is multiplied by.
        let (e_factor, h_factor) = match self.backing {
            Backing::Open(admittance) => ((1.0 + admittance * cos) / 2.0, (admittance + cos) / 2.0),
            Backing::Screen => (cos.signum(), cos.abs()),
            _ if cos < -1e-12 => return Field::default(),
            Backing::Ground => (1.0, cos),
            Backing::Soft => (cos, cos),
        };
        let (e_plane, h_plane) = match &self.spectrum {
            Spectrum::Rectangle([along_x, along_y]) => {
                let (x, y) = (along_x.at(sin_theta * cos_phi), along_y.at(sin_theta * sin_phi));
                let open = x[0] * y[0] - x[1] * y[1];
                (open, open)
            }
            Spectrum::Disc(table) => {
                let [first, second] = table.at(sin_theta);
                (first + second, first - second)
            }
            Spectrum::Pipe(pipe) => {
                let planes = pipe.planes(cos);
                return direction.spherical_field(
                    planes.e * (sin_phi * self.scale),
                    planes.h * (cos_phi * self.scale),
                );
            }
        };
        let (along_theta, along_phi) = (
            e_plane * (e_factor * sin_phi * self.scale),
            h_plane * (h_factor * cos_phi * self.scale),
        );
        direction.spherical_field(along_theta, along_phi)
    }
}
