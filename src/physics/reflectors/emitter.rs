//! A subreflector's currents, ready to give their exact near field on another surface.
//!
//! Fields here are envelopes: η₀H over the spherical wave exp(−jkR)/R from the subreflector's centre.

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

/// What symmetry is used.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Method {
    /// Both surfaces turn about the z axis, and the currents have harmonics up to this order. Each harmonic
    /// lights only the same harmonic, so one meridian is enough.
    Rings(usize),
    Points,
}

impl Method {
    pub(crate) fn choose(sub: &Sheet, main: &dyn Surface) -> Self {
        let coaxial = is_round(&*sub.surface, sub.wavelength) && is_round(main, sub.wavelength);
        let rings = |order| {
            [0.1, 0.4, 0.7, 1.0]
                .map(|share| ring_of(sub, (share * sub.radius, 1.0), order).moments)
                .into()
        };
        let order = coaxial
            .then(|| {
                order_needed(
                    &rings,
                    FAINT_HARMONIC.max(sub.light.roughness() / 4.0),
                    HIGHEST_RING_HARMONIC,
                )
            })
            .flatten();
        order.map_or(Self::Points, Self::Rings)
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

/// The highest harmonic above `faint` of the strongest of some `series`, unless it is near or beyond `most`.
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
        let (radius, (sin, cos)) = (share * surface.radius(), angle.sin_cos());
        let meridian = surface.at(radius, 0.0).0;
        let expected = Vec3::new(meridian.x * cos, meridian.x * sin, meridian.z);
        (surface.at(radius * cos, radius * sin).0 - expected).length() < 1e-7 * wavelength
    })
}

struct Ring {
    /// In wavelengths. The radius is negative where the surface lies across the axis from its disc.
    radius: f64,
    height: f64,
    /// Of the whole ring, in cylindrical components.
    moments: Harmonics,
}

fn ring_of(sheet: &Sheet, (radius, width): (f64, f64), order: usize) -> Ring {
    let turns = Harmonics::sample_phasors(order);
    let node = |turn: &Complex64| Node {
        x: radius * turn.re,
        y: radius * turn.im,
        area: TAU * radius * width,
    };
    let elements = sheet.elements(&turns.iter().map(node).collect::<Vec<_>>());
    let moments: Vec<_> = elements
        .iter()
        .zip(turns)
        .map(|(element, turn)| rotated_about_z(element.moment, turn.conj()))
        .collect();
    let meridian = sheet.surface.at(radius, 0.0).0 * (1.0 / sheet.wavelength);
    Ring {
        radius: meridian.x,
        height: meridian.z,
        moments: Harmonics::from_samples(&moments),
    }
}

enum Sources {
    Rings { rings: Vec<Ring>, order: usize, kernel: RingKernel },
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
            Method::Rings(order) => {
                let places = grid.rings();
                let rings: Vec<Ring> =
                    places.into_iter().map(|place| ring_of(sub, place, order)).collect();
                let widest = rings.iter().map(|ring| ring.radius.abs()).fold(0.0, f64::max);
                Sources::Rings { rings, order, kernel: RingKernel::new(widest, order + 2) }
            }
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
            Sources::Rings { rings, order, kernel } => {
                let turn = Complex64::cis(point.y.atan2(point.x));
                rotated_about_z(
                    self.on_circle(rings, *order, kernel, point.x.hypot(point.y), point.z).at(turn),
                    turn,
                )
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

    /// The cylindrical components around one ring of a surface's disc, up to `order` where they must be sampled.
    /// With a `parity`, the half with negative y is that many times the mirror image of the other.
    pub(crate) fn around(
        &self,
        surface: &dyn Surface,
        radius: f64,
        order: usize,
        parity: Option<f64>,
    ) -> Harmonics {
        if let Sources::Rings { rings, order, kernel } = &self.sources {
            let meridian = surface.at(radius, 0.0).0;
            return self.on_circle(rings, *order, kernel, meridian.x, meridian.z);
        }
        let turns = Harmonics::sample_phasors(order);
        let mut samples: Vec<CVec3> = Vec::new();
        for (i, turn) in turns.iter().enumerate() {
            samples.push(match parity.zip(samples.get(turns.len() - 1 - i)) {
                Some((parity, &twin)) => mirrored(twin) * parity,
                None => rotated_about_z(
                    self.at(surface.at(radius * turn.re, radius * turn.im).0),
                    turn.conj(),
                ),
            });
        }
        Harmonics::from_samples(&samples)
    }

    /// ±1 if the field on the surface is even or odd about the xz plane, to within `tolerance` of its size.
    pub(crate) fn parity(&self, surface: &dyn Surface, tolerance: f64) -> Option<f64> {
        let twins = [(0.2, 0.3), (-0.6, 0.5), (0.4, 0.85)].map(|(x, y)| {
            [y, -y].map(|y| self.at(surface.at(x * surface.radius(), y * surface.radius()).0))
        });
        let size: f64 = twins.iter().map(|[above, _]| above.norm_sqr()).sum();
        [1.0, -1.0].into_iter().find(|&parity| {
            let mismatch: f64 = twins
                .iter()
                .map(|&[above, below]| (mirrored(above) * parity - below).norm_sqr())
                .sum();
            mismatch <= tolerance * tolerance * size
        })
    }

    /// Σ g·moment × d for each harmonic, with the source's angle integrated out by the kernel.
    fn on_circle(
        &self,
        rings: &[Ring],
        order: usize,
        kernel: &RingKernel,
        radius: f64,
        height: f64,
    ) -> Harmonics {
        let (radius, height) = (radius / self.wavelength, height / self.wavelength);
        let carrier = radius.hypot(height - self.centre.z / self.wavelength);
        let scale = carrier / (4.0 * PI * self.wavelength);
        let mut field = Harmonics::zero(order);
        let (mut sums, mut means) =
            (vec![[f32x4::ZERO; 2]; order + 2], vec![Complex64::ZERO; order + 2]);
        for ring in rings {
            let rise = height - ring.height;
            let middle = radius * radius + ring.radius * ring.radius + rise * rise;
            kernel.means(middle, 2.0 * radius * ring.radius, &mut sums, &mut means);
            let phase = cis_turns(carrier - middle.sqrt()) * scale;
            means.iter_mut().for_each(|mean| *mean *= phase);
            for (i, (sum, moment)) in
                field.terms_mut().iter_mut().zip(ring.moments.terms()).enumerate()
            {
                // The means of g·exp(jmψ) times 1, cos ψ and sin ψ.
                let (above, below) = (means[(i + 1).abs_diff(order)], means[i.abs_diff(order + 1)]);
                let (plain, cos) = (means[i.abs_diff(order)], (above + below) * 0.5);
                let sin = Complex64::new(above.im - below.im, below.re - above.re) * 0.5;
                let (meridional, circling) =
                    (moment.x * rise + moment.z * ring.radius, moment.y * rise);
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

fn mirrored(vector: CVec3) -> CVec3 {
    CVec3::new(vector.x, -vector.y, vector.z)
}
