//! The far field of a rectangular or round opening, from the Fourier transform of the field in it.

use super::FieldRegions;
use super::open_pipe::OpenPipe;
use crate::math::cis_turns;
use crate::math::quadrature::{gauss_legendre, order_for_phase};
use crate::math::tabulated::Tabulated;
use crate::physics::far_field::{Direction, Field};
use crate::physics::patterns::Pointwise;
use num_complex::Complex64;
use std::f64::consts::{FRAC_PI_2, PI, TAU};

/// Nodes that follow the amplitude across the opening, besides those that follow the phase.
const AMPLITUDE_NODES: usize = 20;
/// The same over the pattern, for its obliquity factors.
const OBLIQUITY_NODES: usize = 4;
/// The same for a pipe's pattern, which turns sharply near 90° when a mode is close to its cutoff.
const PIPE_NODES: usize = 24;

/// What surrounds the opening, which sets the factors that its transform is multiplied by.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Backing {
    /// Free space. The field in the opening has this wave admittance over that of free space: β/k
    /// for a waveguide's mode (Silver, 1949, section 10.2, with no reflection).
    Open(f64),
    /// An endless conducting plane.
    Ground,
    /// The same, with the opening radiating to both sides.
    Screen,
    /// An endless corrugated plane, along which the field vanishes in both planes (Kildal, 1990).
    Soft,
}

/// What the transform is multiplied by, for the field along θ and for that along φ.
struct Obliquity {
    e_plane: f64,
    h_plane: f64,
}

impl Backing {
    /// The field in the opening is locally a plane wave in free space.
    pub(crate) const HUYGENS: Self = Self::Open(1.0);

    /// `None` in the shadow of a plane.
    fn obliquity(self, cos_theta: f64) -> Option<Obliquity> {
        Some(match self {
            Self::Open(admittance) => Obliquity {
                e_plane: (1.0 + admittance * cos_theta) / 2.0,
                h_plane: (admittance + cos_theta) / 2.0,
            },
            Self::Screen => Obliquity { e_plane: cos_theta.signum(), h_plane: cos_theta.abs() },
            _ if cos_theta < -1e-12 => return None,
            Self::Ground => Obliquity { e_plane: 1.0, h_plane: cos_theta },
            Self::Soft => Obliquity { e_plane: cos_theta, h_plane: cos_theta },
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Plane {
    E,
    H,
}

impl Plane {
    pub(crate) const BOTH: [Self; 2] = [Self::E, Self::H];

    pub(crate) fn phi(self) -> f64 {
        match self {
            Self::E => FRAC_PI_2,
            Self::H => 0.0,
        }
    }

    /// The side of a rectangle that lies in this plane.
    pub(crate) fn side(self, [width, height]: [f64; 2]) -> f64 {
        match self {
            Self::E => height,
            Self::H => width,
        }
    }

    /// Of the TE10 mode along that side, at a share of the way to the wall.
    pub(super) fn te10_amplitude(self) -> &'static dyn Fn(f64) -> f64 {
        match self {
            Self::E => &|_| 1.0,
            Self::H => &|t| (FRAC_PI_2 * t).cos(),
        }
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

/// A point of the quadrature along a [`Line`].
struct Node {
    /// The share of the half width.
    t: f64,
    weight: f64,
    phase: Complex64,
}

/// A pair of points of a line, at ±`place`.
struct LineSource {
    place: f64,
    strength: Complex64,
}

/// A ring of a disc, with the strengths of its two harmonics in angle.
struct RingSource {
    circumference: f64,
    zeroth: Complex64,
    second: Complex64,
}

impl Line<'_> {
    /// With one amplitude and one phase.
    pub(crate) fn uniform(half_width: f64) -> Self {
        Self { half_width, lag: 0.0, amplitude: &|_| 1.0 }
    }

    /// From the share `from` of the half width to the edge.
    fn nodes(&self, from: f64) -> Vec<Node> {
        let turns = self.half_width + 2.0 * self.lag.abs();
        let order = order_for_phase(TAU * turns) as usize + AMPLITUDE_NODES;
        let node = |(t, weight)| Node { t, weight, phase: cis_turns(-self.lag * t * t) };
        gauss_legendre(order, from, 1.0).into_iter().map(node).collect()
    }

    fn sources(&self, from: f64) -> Vec<LineSource> {
        let source = |Node { t, weight, phase }| LineSource {
            place: self.half_width * t,
            strength: phase * (2.0 * self.half_width * weight * (self.amplitude)(t)),
        };
        self.nodes(from).into_iter().map(source).collect()
    }

    /// Of the whole line, and of its middle `blocked` share.
    fn transforms(&self, blocked: f64) -> Tabulated {
        let whole = self.sources(0.0);
        let open = (blocked > 0.0).then(|| self.sources(blocked));
        Tabulated::new(TAU * self.half_width, &|u| {
            let all = cosine_transform(&whole, u);
            [all, open.as_ref().map_or(Complex64::ZERO, |open| all - cosine_transform(open, u))]
        })
    }

    fn power(&self) -> f64 {
        let of =
            |node: &Node| 2.0 * self.half_width * node.weight * (self.amplitude)(node.t).powi(2);
        self.nodes(0.0).iter().map(of).sum()
    }
}

fn cosine_transform(sources: &[LineSource], u: f64) -> Complex64 {
    sources.iter().map(|source| source.strength * cis_turns(source.place * u).re).sum()
}

/// Of order 0 and 2, at `u` = sin θ.
fn hankel_transforms(rings: &[RingSource], u: f64) -> [Complex64; 2] {
    let mut zeroth = Complex64::ZERO;
    let mut second = Complex64::ZERO;
    for ring in rings {
        let x = ring.circumference * u;
        let j0 = libm::j0(x);
        zeroth += ring.zeroth * j0;
        if ring.second != Complex64::ZERO && x > 0.0 {
            second -= ring.second * (2.0 * libm::j1(x) / x - j0);
        }
    }
    [zeroth, second]
}

#[derive(Clone, Debug)]
enum Spectrum {
    /// Each side's transforms, of the whole and of the blocked part.
    Rectangle { along_x: Tabulated, along_y: Tabulated },
    /// The Hankel transforms of order 0 and 2.
    Disc(Tabulated),
    /// The far field itself, which needs no factors.
    Pipe(OpenPipe),
}

/// The pattern of an opening, by the aperture integral. It has no diffraction at the edge, so its
/// far side lobes and back lobes are only indicative.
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
    /// The field is the product of the two lines', and is zero within the middle `blocked` share
    /// of both.
    pub(crate) fn rectangle(x: &Line, y: &Line, blocked: f64, backing: Backing) -> Self {
        let spectrum = Spectrum::Rectangle {
            along_x: x.transforms(blocked),
            along_y: y.transforms(blocked),
        };
        let diagonal = 2.0 * x.half_width.hypot(y.half_width);
        Self::new(spectrum, x.power() * y.power(), backing, diagonal)
    }

    /// `line` gives the zeroth of the field's [`Harmonics`](super::wall::Harmonics).
    pub(crate) fn disc(
        line: &Line,
        second_harmonic: Option<&dyn Fn(f64) -> f64>,
        blocked: f64,
        backing: Backing,
    ) -> Self {
        let radius = line.half_width;
        let zeroth = line.amplitude;
        let second = |t: f64| second_harmonic.map_or(0.0, |amplitude| amplitude(t));
        let area = |node: &Node| TAU * radius * radius * node.t * node.weight;
        let ring = |node: &Node| RingSource {
            circumference: TAU * radius * node.t,
            zeroth: node.phase * (zeroth(node.t) * area(node)),
            second: node.phase * (second(node.t) * area(node)),
        };
        let rings: Vec<_> = line.nodes(blocked).iter().map(ring).collect();
        let table = Tabulated::new(TAU * radius, &|u| hankel_transforms(&rings, u));
        let density = |t: f64| zeroth(t).powi(2) + second(t).powi(2);
        let power = line.nodes(0.0).iter().map(|node| area(node) * density(node.t)).sum();
        Self::new(Spectrum::Disc(table), power, backing, 2.0 * radius)
    }

    /// The exact pattern of a thin-walled round guide in free space, normalised.
    /// TE11 must propagate.
    pub(crate) fn open_pipe(diameter: f64) -> Self {
        let spectrum = Spectrum::Pipe(OpenPipe::new(diameter));
        Self {
            spectrum,
            backing: Backing::HUYGENS,
            scale: 1.0,
            size: diameter,
        }
        .normalised()
    }

    /// Scaled by the power through the opening, blocked part included.
    fn new(spectrum: Spectrum, power: f64, backing: Backing, size: f64) -> Self {
        let admittance = if let Backing::Open(admittance) = backing { admittance } else { 1.0 };
        let scale = (4.0 * PI / (admittance * power)).sqrt();
        Self { spectrum, backing, scale, size }
    }

    /// Scaled instead by the power in its pattern, which matters for an opening of about a
    /// wavelength.
    pub(crate) fn normalised(self) -> Self {
        Self { scale: self.scale / self.mean_gain().sqrt(), ..self }
    }

    /// Over the sphere, of which symmetry leaves one quadrant in φ.
    pub(super) fn mean_gain(&self) -> f64 {
        let is_pipe = matches!(self.spectrum, Spectrum::Pipe(_));
        let extra = if is_pipe { PIPE_NODES } else { OBLIQUITY_NODES };
        let order = order_for_phase(PI * PI * self.size) as usize + extra;
        // A round mouth's gain at 45° is its mean over φ.
        let spokes = if matches!(self.spectrum, Spectrum::Rectangle { .. }) { order } else { 1 };
        let phis: Vec<_> =
            (0..spokes).map(|i| (FRAC_PI_2 * (i as f64 + 0.5) / spokes as f64).sin_cos()).collect();
        let mut mean = 0.0;
        for (theta, weight) in gauss_legendre(order, 0.0, FRAC_PI_2) {
            let (sin, cos) = theta.sin_cos();
            for &phi in &phis {
                let gain = |cos| self.toward(Direction::from_parts([sin, cos], phi.into())).gain();
                mean += (gain(cos) + gain(-cos)) * sin * weight / (2.0 * spokes as f64);
            }
        }
        mean
    }

    /// The gain along z.
    pub(crate) fn directivity(&self) -> f64 {
        self.toward(Direction::new(0.0, 0.0)).gain()
    }

    /// 2D²/λ.
    pub(crate) fn far_field_distance(&self) -> f64 {
        FieldRegions { size: self.size }.fraunhofer_distance()
    }

    /// How far behind the mouth lies the centre of the far wavefront's curvature on the axis
    /// (Muehldorf, 1970).
    pub(crate) fn phase_centre(&self, plane: Plane) -> f64 {
        let field = |theta: f64| self.toward(Direction::new(theta, plane.phi())).y;
        let estimate = |theta: f64| (field(theta) / field(0.0)).arg() / (TAU * (1.0 - theta.cos()));
        // Richardson's step removes the error in θ².
        let theta = 0.15 / self.size.max(1.0);
        let distance = (4.0 * estimate(theta) - estimate(2.0 * theta)) / 3.0;
        if distance.abs() < 1e-9 { 0.0 } else { distance }
    }

    /// Halfway between those of the two planes.
    pub(crate) fn mean_phase_centre(&self) -> f64 {
        (self.phase_centre(Plane::E) + self.phase_centre(Plane::H)) / 2.0
    }
}

impl Pointwise for Mouth {
    fn toward(&self, direction: Direction) -> Field {
        let ([sin_theta, cos_theta], [sin_phi, cos_phi]) = direction.parts();
        let Some(obliquity) = self.backing.obliquity(cos_theta) else { return Field::default() };
        let field = |e_plane: Complex64, h_plane: Complex64, obliquity: Obliquity| {
            direction.spherical_field(
                e_plane * (obliquity.e_plane * sin_phi * self.scale),
                h_plane * (obliquity.h_plane * cos_phi * self.scale),
            )
        };
        match &self.spectrum {
            Spectrum::Rectangle { along_x, along_y } => {
                let [whole_x, blocked_x] = along_x.at(sin_theta * cos_phi);
                let [whole_y, blocked_y] = along_y.at(sin_theta * sin_phi);
                let open = whole_x * whole_y - blocked_x * blocked_y;
                field(open, open, obliquity)
            }
            Spectrum::Disc(table) => {
                let [zeroth, second] = table.at(sin_theta);
                field(zeroth + second, zeroth - second, obliquity)
            }
            Spectrum::Pipe(pipe) => {
                let planes = pipe.planes(cos_theta);
                field(planes.e, planes.h, Obliquity { e_plane: 1.0, h_plane: 1.0 })
            }
        }
    }
}
