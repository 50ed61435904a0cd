//! Mutual coupling of thin, parallel half-wave dipoles, by the induced-EMF method (Carter, 1932).

use crate::math::cis_turns;
use crate::math::lu::{Lu, Row};
use crate::math::panels::rule_for_phase;
use crate::math::progress::Progress;
use crate::physics::constants::VACUUM_IMPEDANCE;
use crate::physics::{Error, Vec3};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// Between dipoles whose centres are `along` and `across` their wires apart, in wavelengths. At no distance it is the
/// self-impedance.
pub fn mutual_impedance(along: f64, across: f64) -> Complex64 {
    let wave = |offset: f64| {
        let distance = offset.hypot(across);
        cis_turns(-distance) / distance
    };
    let term = |&(s, weight): &(f64, f64)| {
        (wave(along + s - 0.25) + wave(along + s + 0.25)) * (weight * (TAU * s).cos())
    };
    let sum: Complex64 = rule_for_phase(50.0, -0.25, 0.25).iter().map(term).sum();
    sum * Complex64::new(0.0, VACUUM_IMPEDANCE / (4.0 * PI))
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
        let between = |along: f64, across: f64| {
            let image = height.map(|height| mutual_impedance(along, across.hypot(2.0 * height)));
            mutual_impedance(along, across) - image.unwrap_or_default()
        };
        let (count, isolated) = (positions.len(), between(0.0, 0.0));
        let mut matrix = vec![isolated + isolated.conj(); count * count];
        for m in 0..count {
            progress.report(0.0)?;
            for n in 0..m {
                let gap = positions[m] - positions[n];
                Error::require(gap.x.abs() > 0.5 - 1e-9 || gap.y.abs() >= 0.02, "positions")?;
                matrix[m * count + n] = between(gap.x, gap.y);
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
        self.factors
            .solve(&wanted.iter().map(|own| own * (2.0 * self.isolated.re)).collect::<Vec<_>>())
    }

    /// The impedance of one element while all are driven as `wanted`.
    pub fn active_impedance(&self, wanted: &[Complex64], element: usize) -> Complex64 {
        wanted[element] * 2.0 * self.isolated.re / self.currents(wanted)[element]
            - self.isolated.conj()
    }
}
