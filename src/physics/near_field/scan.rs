//! The samples of a near field, and the surfaces that they lie on.

use crate::math::cis_turns;
use crate::math::fft::ChirpZ;
use crate::math::series::Run;
use crate::physics::turned::Attitude;
use crate::physics::{Error, Vec3};
use num_complex::Complex64;
use std::f64::consts::TAU;

const X: Vec3 = Vec3::new(1.0, 0.0, 0.0);
const Y: Vec3 = Vec3::new(0.0, 1.0, 0.0);
const Z: Vec3 = Vec3::new(0.0, 0.0, 1.0);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Surface {
    Plane,
    Cylinder,
    Sphere,
}

/// Where a sample is taken, and the directions of its two components.
pub(super) struct Probe {
    pub position: Vec3,
    pub axes: [Vec3; 2],
}

impl Surface {
    /// From the antenna's axes, on which it faces +z, to the scan's. In a cylinder it faces +x.
    pub(super) fn attitude(self) -> Attitude {
        match self {
            Self::Cylinder => Attitude([Y, Z, X]),
            Self::Plane | Self::Sphere => Attitude::rolled(0.0),
        }
    }

    /// At these coordinates along the axes of a [`Scan`].
    pub(super) fn probe(self, first: f64, second: f64, distance: f64) -> Probe {
        let turn = cis_turns(first / TAU);
        let outward = Vec3::new(turn.re, turn.im, 0.0);
        let around = Vec3::new(-turn.im, turn.re, 0.0);
        match self {
            Self::Plane => Probe { position: Vec3::new(first, second, distance), axes: [X, Y] },
            Self::Cylinder => {
                Probe { position: outward * distance + Z * second, axes: [around, Z] }
            }
            Self::Sphere => Probe {
                position: (outward * second.sin() + Z * second.cos()) * distance,
                axes: [outward * second.cos() - Z * second.sin(), around],
            },
        }
    }
}

/// The two components of the electric field along a surface, on an even grid.
///
/// | Surface | Axes | Components |
/// |---|---|---|
/// | Plane z = `distance` | x, y | x, y |
/// | Cylinder about z | φ, z | φ, z |
/// | Sphere | φ, θ | θ, φ |
///
/// φ goes once around without repeating its start, and θ from pole to pole.
#[derive(Clone, Debug)]
pub struct Scan {
    /// In wavelengths or radians, with at least two samples along each.
    pub axes: [Run; 2],
    /// Each component at every sample, with the first axis running fastest.
    pub fields: [Vec<Complex64>; 2],
    /// Of the plane, or the radius.
    pub distance: f64,
}

/// For each row of a scan, the coefficients of exp(jmφ) in rising m.
pub(super) type Harmonics = Vec<Vec<Complex64>>;

impl Scan {
    pub(super) fn check(&self) -> Result<(), Error> {
        let count = self.axes[0].count * self.axes[1].count;
        let is_whole = self.fields.iter().all(|component| component.len() == count)
            && self.axes.iter().all(|axis| axis.count > 1);
        Error::require(is_whole && self.distance > 0.0, "scan")
    }

    /// |E|² at each sample.
    pub(super) fn powers(&self) -> Vec<f64> {
        let [first, second] = &self.fields;
        first.iter().zip(second).map(|(a, b)| a.norm_sqr() + b.norm_sqr()).collect()
    }

    /// Turns phases that go as exp(−iωt) into ours.
    pub(crate) fn conjugate(&mut self) {
        self.fields.iter_mut().flatten().for_each(|field| *field = field.conj());
    }

    /// The highest m that the samples around φ can tell from the others.
    pub(super) fn highest_harmonic(&self) -> usize {
        self.axes[0].count.saturating_sub(1) / 2
    }

    /// Of each component, for m from −`order` to `order`.
    pub(super) fn harmonics(&self, order: usize) -> [Harmonics; 2] {
        let phi = self.axes[0];
        let count = 2 * order + 1;
        let chirp = ChirpZ::new(phi.count, count, order as f64 * phi.step / TAU, -phi.step / TAU);
        self.fields.each_ref().map(|component| {
            chirp.apply(component).chunks(count).map(|sums| coefficients(sums, phi)).collect()
        })
    }
}

/// From sums over a row that took its first sample to be at φ = 0.
fn coefficients(sums: &[Complex64], phi: Run) -> Vec<Complex64> {
    let order = (sums.len() / 2) as f64;
    let shift = |index: usize| cis_turns((order - index as f64) * phi.first / TAU);
    sums.iter().enumerate().map(|(index, sum)| sum * shift(index) / phi.count as f64).collect()
}
