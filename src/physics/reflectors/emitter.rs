//! A subreflector's currents, ready to give their exact near field on another surface.
//!
//! Fields here are envelopes: η₀H over the spherical wave exp(−jkR)/R from the subreflector's
//! centre.

use super::grid::{Grid, Node};
use super::sheet::{Sheet, Surface};
use crate::math::harmonics::{Harmonics, rotated_about_z};
use crate::math::progress::Progress;
use crate::math::ring_kernel::RingKernel;
use crate::math::{cis_turns, parallel};
use crate::physics::radiation::Currents;
use crate::physics::{CVec3, Error, Vec3};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};
use wide::f32x4;

/// Currents with higher harmonics than this are summed point by point.
const HIGHEST_RING_HARMONIC: usize = 63;
/// Harmonics of the currents below this share of the strongest ring are dropped.
const FAINT_HARMONIC: f64 = 2e-6;
/// The harmonics are counted on these rings, as shares of the radius.
const TRIAL_RINGS: [f64; 4] = [0.1, 0.4, 0.7, 1.0];
/// Parity is tested at these points of the unit disc, which share no ring and no spoke.
const TRIAL_POINTS: [[f64; 2]; 3] = [[0.2, 0.3], [-0.6, 0.5], [0.4, 0.85]];
/// In wavelengths: how nearly a surface must be one of revolution.
const ROUNDNESS: f64 = 1e-7;

/// How a field at −y follows from the mirror image of that at +y.
#[derive(Clone, Copy)]
pub(super) enum Parity {
    Even,
    Odd,
}

impl Parity {
    fn image(self, field: CVec3) -> CVec3 {
        let mirrored = CVec3::new(field.x, -field.y, field.z);
        match self {
            Self::Even => mirrored,
            Self::Odd => -mirrored,
        }
    }
}

/// What symmetry is used.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Method {
    /// Both surfaces turn about the z axis, and the currents have harmonics up to this order. Each
    /// harmonic lights only the same harmonic, so one meridian is enough.
    Rings(usize),
    /// None: each element is summed at each point.
    Points,
}

impl Method {
    pub(crate) fn choose(sub: &Sheet, main: &dyn Surface) -> Self {
        if !(is_round(&*sub.surface, sub.wavelength) && is_round(main, sub.wavelength)) {
            return Self::Points;
        }
        let moments = |share: f64, order| Ring::new(sub, share * sub.radius, 1.0, order).moments;
        let series = |order| TRIAL_RINGS.map(|share| moments(share, order)).into();
        let faint = FAINT_HARMONIC.max(sub.light.roughness() / 4.0);
        order_needed(&series, faint, HIGHEST_RING_HARMONIC).map_or(Self::Points, Self::Rings)
    }

    /// The cost of the field at one point, or for rings around one circle, in far-field pairs.
    pub(crate) fn cost(self, grid: Grid) -> f64 {
        match self {
            Self::Rings(order) => {
                (0.3 * grid.size() + 30.0 * grid.ring_count()) * (1.0 + order as f64 / 4.0)
            }
            Self::Points => 2.0 * grid.size(),
        }
    }
}

/// The highest harmonic above `faint` of the strongest of some `series`, unless it is near or
/// beyond `most`.
pub(super) fn order_needed(
    series: &dyn Fn(usize) -> Vec<Harmonics>,
    faint: f64,
    most: usize,
) -> Option<usize> {
    let mut order = 3;
    while order <= most {
        let found = series(order);
        let floor = faint * found.iter().map(Harmonics::rms).fold(0.0, f64::max);
        let needed = found.iter().map(|series| series.order_above(floor)).fold(1, usize::max);
        // Symmetry may empty every other harmonic, so it takes two faint ones to show the end.
        if needed + 2 <= order {
            return Some(needed);
        }
        order = 2 * order + 1;
    }
    None
}

/// Whether turning the disc turns the surface about the z axis.
fn is_round(surface: &dyn Surface, wavelength: f64) -> bool {
    [(0.3, 1.0), (0.7, 2.5), (1.0, 4.4f64)].into_iter().all(|(share, angle)| {
        let radius = share * surface.radius();
        let (sin, cos) = angle.sin_cos();
        let meridian = surface.point_at(radius, 0.0);
        let expected = Vec3::new(meridian.x * cos, meridian.x * sin, meridian.z);
        (surface.point_at(radius * cos, radius * sin) - expected).length() < ROUNDNESS * wavelength
    })
}

struct Ring {
    /// In wavelengths. The radius is negative where the surface lies across the axis from its disc.
    radius: f64,
    height: f64,
    /// Of the whole ring, in cylindrical components.
    moments: Harmonics,
}

impl Ring {
    /// The currents on a ring of the sheet's disc.
    fn new(sheet: &Sheet, radius: f64, width: f64, order: usize) -> Self {
        let turns = Harmonics::sample_phasors(order);
        let area = TAU * radius * width;
        let node = |turn: &Complex64| Node { x: radius * turn.re, y: radius * turn.im, area };
        let elements = sheet.elements(&turns.iter().map(node).collect::<Vec<_>>());
        let samples = elements.iter().zip(turns);
        let moments: Vec<CVec3> =
            samples.map(|(element, turn)| rotated_about_z(element.moment, turn.conj())).collect();
        let meridian = sheet.surface.point_at(radius, 0.0) * (1.0 / sheet.wavelength);
        Self {
            radius: meridian.x,
            height: meridian.z,
            moments: Harmonics::from_samples(&moments),
        }
    }
}

/// The currents of a surface of revolution, with harmonics up to `order`.
struct Rings {
    rings: Vec<Ring>,
    order: usize,
    kernel: RingKernel,
}

impl Rings {
    fn new(sheet: &Sheet, grid: Grid, order: usize) -> Self {
        let places = grid.rings().into_iter();
        let rings: Vec<Ring> =
            places.map(|(radius, width)| Ring::new(sheet, radius, width, order)).collect();
        let widest = rings.iter().map(|ring| ring.radius.abs()).fold(0.0, f64::max);
        Self { rings, order, kernel: RingKernel::new(widest, order + 2) }
    }
}

enum Sources {
    Rings(Rings),
    Points(Vec<Currents>),
}

pub(super) struct Emitter {
    sources: Sources,
    centre: Vec3,
    wavelength: f64,
}

impl Emitter {
    pub(crate) fn new(
        sub: &Sheet,
        grid: Grid,
        method: Method,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let sources = match method {
            Method::Rings(order) => Sources::Rings(Rings::new(sub, grid, order)),
            Method::Points => {
                Sources::Points(sub.currents(grid, sub.reference(Vec3::default()), progress)?)
            }
        };
        Ok(Self { sources, centre: sub.centre, wavelength: sub.wavelength })
    }

    pub(crate) fn at(&self, point: Vec3) -> CVec3 {
        match &self.sources {
            Sources::Points(parts) => {
                parts.iter().fold(CVec3::default(), |sum, part| sum + part.magnetic_envelope(point))
            }
            Sources::Rings(rings) => {
                let turn = Complex64::cis(point.y.atan2(point.x));
                let series = self.on_circle(rings, point.x.hypot(point.y), point.z);
                rotated_about_z(series.at(turn), turn)
            }
        }
    }

    pub(crate) fn at_each(
        &self,
        points: &[Vec3],
        progress: &dyn Progress,
    ) -> Result<Vec<CVec3>, Error> {
        Ok(parallel::map(points.len(), progress, |i| self.at(points[i]))?)
    }

    /// The cylindrical components around one ring of a surface's disc, up to `order` where they
    /// must be sampled. With a `parity`, only half of the ring is summed.
    pub(crate) fn around(
        &self,
        surface: &dyn Surface,
        radius: f64,
        order: usize,
        parity: Option<Parity>,
    ) -> Harmonics {
        if let Sources::Rings(rings) = &self.sources {
            let meridian = surface.point_at(radius, 0.0);
            return self.on_circle(rings, meridian.x, meridian.z);
        }
        let turns = Harmonics::sample_phasors(order);
        let mut samples: Vec<CVec3> = Vec::new();
        for (i, turn) in turns.iter().enumerate() {
            samples.push(match parity.zip(samples.get(turns.len() - 1 - i)) {
                Some((parity, &twin)) => parity.image(twin),
                None => {
                    let point = surface.point_at(radius * turn.re, radius * turn.im);
                    rotated_about_z(self.at(point), turn.conj())
                }
            });
        }
        Harmonics::from_samples(&samples)
    }

    /// Of the field on the surface about the xz plane, to within `tolerance` of its size.
    pub(crate) fn parity(&self, surface: &dyn Surface, tolerance: f64) -> Option<Parity> {
        let radius = surface.radius();
        let field = |x: f64, y: f64| self.at(surface.point_at(x * radius, y * radius));
        let twins = TRIAL_POINTS.map(|[x, y]| [field(x, y), field(x, -y)]);
        let size: f64 = twins.iter().map(|[above, _]| above.norm_sqr()).sum();
        [Parity::Even, Parity::Odd].into_iter().find(|parity| {
            let mismatches = twins.map(|[above, below]| (parity.image(above) - below).norm_sqr());
            mismatches.iter().sum::<f64>() <= tolerance * tolerance * size
        })
    }

    /// Σ g·moment × d for each harmonic, with the source's angle integrated out by the kernel.
    fn on_circle(&self, sources: &Rings, radius: f64, height: f64) -> Harmonics {
        let Rings { ref rings, order, ref kernel } = *sources;
        let radius = radius / self.wavelength;
        let height = height / self.wavelength;
        let carrier = radius.hypot(height - self.centre.z / self.wavelength);
        let scale = carrier / (4.0 * PI * self.wavelength);
        let mut field = Harmonics::zero(order);
        let mut sums = vec![[f32x4::ZERO; 2]; order + 2];
        let mut means = vec![Complex64::ZERO; order + 2];
        for ring in rings {
            let rise = height - ring.height;
            let middle = radius * radius + ring.radius * ring.radius + rise * rise;
            kernel.means(middle, 2.0 * radius * ring.radius, &mut sums, &mut means);
            let phase = cis_turns(carrier - middle.sqrt()) * scale;
            means.iter_mut().for_each(|mean| *mean *= phase);
            let terms = field.terms_mut().iter_mut().zip(ring.moments.terms());
            for (i, (sum, moment)) in terms.enumerate() {
                // The means of g·exp(jmψ) times 1, cos ψ and sin ψ.
                let above = means[(i + 1).abs_diff(order)];
                let below = means[i.abs_diff(order + 1)];
                let plain = means[i.abs_diff(order)];
                let cos = (above + below) * 0.5;
                let sin = Complex64::new(above.im - below.im, below.re - above.re) * 0.5;
                let meridional = moment.x * rise + moment.z * ring.radius;
                let circling = moment.y * rise;
                *sum += CVec3::new(
                    meridional * sin + circling * cos,
                    moment.z * plain * radius - meridional * cos + circling * sin,
                    moment.y * plain * ring.radius - (moment.x * sin + moment.y * cos) * radius,
                );
            }
        }
        field
    }
}
