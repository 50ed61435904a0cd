//! Mutual coupling of thin, parallel half-wave dipoles, by the induced-EMF method (Carter, 1932).

use super::lattice::{Layout, Site};
use crate::math::lu::{Lu, Row};
use crate::math::panels::rule_for_phase;
use crate::math::progress::Progress;
use crate::math::{cis_turns, index_of_max};
use crate::physics::constants::VACUUM_IMPEDANCE;
use crate::physics::turned::Attitude;
use crate::physics::{Error, Vec3};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// Dipoles in line may touch, end to end. In wavelengths, less rounding.
const LEAST_ALONG: f64 = 0.5 - 1e-9;
/// Nearer than this, side by side, real wires are no longer thin. In wavelengths.
const LEAST_ACROSS: f64 = 0.02;

/// Between dipoles whose centres are `along` and `across` their wires apart, in wavelengths.
/// At no distance it is the self-impedance.
pub fn mutual_impedance(along: f64, across: f64) -> Complex64 {
    let mut sum = Complex64::ZERO;
    for (s, weight) in rule_for_phase(50.0, -0.25, 0.25) {
        // A sinusoidal current's field along its wire is that of a wave from each end.
        let field = wave(along + s - 0.25, across) + wave(along + s + 0.25, across);
        sum += field * (weight * (TAU * s).cos());
    }
    sum * Complex64::new(0.0, VACUUM_IMPEDANCE / (4.0 * PI))
}

/// exp(−jkr)/r.
fn wave(along: f64, across: f64) -> Complex64 {
    let distance = along.hypot(across);
    cis_turns(-distance) / distance
}

/// The mutual impedance, less that of the image in a ground plane at `height` below.
fn over_ground(along: f64, across: f64, height: Option<f64>) -> Complex64 {
    let image = height.map(|height| mutual_impedance(along, across.hypot(2.0 * height)));
    mutual_impedance(along, across) - image.unwrap_or_default()
}

/// Dipoles along x, each behind a generator that would match it if it stood alone.
pub struct Coupling {
    factors: Lu,
    /// The impedance of one dipole alone, over the same ground.
    pub isolated: Complex64,
}

impl Coupling {
    /// With a `height`, over an endless ground plane. Refuses dipoles that overlap.
    pub fn new(
        positions: &[Vec3],
        height: Option<f64>,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let count = positions.len();
        let isolated = over_ground(0.0, 0.0, height);
        let mut matrix = vec![isolated + isolated.conj(); count * count];
        for m in 0..count {
            progress.report(0.0)?;
            for n in 0..m {
                let gap = positions[m] - positions[n];
                let is_clear = gap.x.abs() > LEAST_ALONG || gap.y.abs() >= LEAST_ACROSS;
                Error::require(is_clear, "positions")?;
                matrix[m * count + n] = over_ground(gap.x, gap.y, height);
                matrix[n * count + m] = matrix[m * count + n];
            }
        }
        Ok(Self {
            factors: Lu::new(matrix.chunks(count.max(1)).map(Row::new).collect(), true, progress)?,
            isolated,
        })
    }

    /// The currents that flow where `wanted` would without coupling.
    pub fn currents(&self, wanted: &[Complex64]) -> Vec<Complex64> {
        let loop_resistance = 2.0 * self.isolated.re;
        let voltages: Vec<_> = wanted.iter().map(|current| current * loop_resistance).collect();
        self.factors.solve(&voltages)
    }

    /// The impedance of one element while all are driven as `wanted`.
    pub fn active_impedance(&self, wanted: &[Complex64], element: usize) -> Complex64 {
        let voltage = wanted[element] * 2.0 * self.isolated.re;
        voltage / self.currents(wanted)[element] - self.isolated.conj()
    }
}

/// A flat array of coupled dipoles, as the fed element nearest to its centre sees it.
pub(crate) struct CoupledArray {
    coupling: Coupling,
    /// With the currents that would flow without coupling.
    wanted: Vec<Site>,
    middle: usize,
    pub active_impedance: Complex64,
}

impl CoupledArray {
    /// Replaces the layout's weights by the currents that really flow.
    /// The dipoles are turned from x by `roll`, and may stand at a `height` over a ground plane.
    pub(crate) fn drive(
        layout: &mut Layout,
        roll: Attitude,
        height: Option<f64>,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let wanted = layout.sites.clone();
        let along_wires: Vec<_> = wanted.iter().map(|site| roll.inward(site.position)).collect();
        let coupling = Coupling::new(&along_wires, height, progress)?;
        let nearness: Vec<_> = wanted
            .iter()
            .map(|site| if site.weight.norm() > 0.0 { -site.position.length() } else { f64::NAN })
            .collect();
        let middle = index_of_max(&nearness).unwrap_or(0);
        let weights: Vec<_> = wanted.iter().map(|site| site.weight).collect();
        let active_impedance = coupling.active_impedance(&weights, middle);
        layout.set_weights(&coupling.currents(&weights));
        Ok(Self { coupling, wanted, middle, active_impedance })
    }

    pub(crate) fn isolated_impedance(&self) -> Complex64 {
        self.coupling.isolated
    }

    /// |Γ| of the power wave from its generator.
    pub(crate) fn active_reflection(&self) -> f64 {
        let isolated = self.isolated_impedance();
        ((self.active_impedance - isolated) / (self.active_impedance + isolated.conj())).norm()
    }

    /// Once the beam is moved `from` one unit vector `to` another.
    pub(crate) fn scanned_impedance(&self, from: Vec3, to: Vec3) -> Complex64 {
        let steered = |site: &Site| site.weight * cis_turns(site.position.dot(from - to));
        let weights: Vec<_> = self.wanted.iter().map(steered).collect();
        self.coupling.active_impedance(&weights, self.middle)
    }
}
