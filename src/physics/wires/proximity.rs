//! The eddy currents that the turns of a single-layer coil drive in each other.
//!
//! Each turn is a true ring that carries the same current. The current round its wire is a Fourier
//! series, found by Galerkin's method from the rings' mutual inductances and each term's impedance
//! inside a round wire. Straight wires would not do for a long coil: its field runs along the
//! winding, where a flat strip's runs across it.

use num_complex::Complex64;
use std::f64::consts::{PI, SQRT_2, TAU};

/// Enough for 0.1 % at a spacing of 1.1 diameters, and 4 % at 1.02.
const HARMONICS: usize = 12;
/// Turns further apart than `NEAR_TURNS` act on each other through this many harmonics.
const FAR_HARMONICS: usize = 2;
const NEAR_TURNS: usize = 8;
/// Filaments round a wire for each harmonic.
const FILAMENTS: usize = 4;
/// The sweeps end when no term changes by more than this share of the turn's current.
const SETTLED: f64 = 1e-5;
/// Only turns that touch need so many.
const MOST_SWEEPS: usize = 400;
/// A radius of more skin depths than this is as good as endless.
const THIN_SKIN: f64 = 1e5;
/// The next term would go as the square of this, and be lost in rounding.
const AGM_TOLERANCE: f64 = 1e-9;

/// Lengths are in radii of the wire.
pub(super) struct Winding {
    pub radius: f64,
    pub pitch: f64,
    pub turns: usize,
}

/// A thin ring on the wire's surface.
struct Filament {
    radius: f64,
    height: f64,
    /// The value there of each term: 1, then √2·cos mθ and √2·sin mθ by turns.
    terms: Vec<f64>,
}

impl Winding {
    /// The loss over that of the same wire laid straight, less one.
    /// `depths` is the wire's radius in skin depths.
    pub(super) fn added_loss(&self, depths: f64) -> f64 {
        let inside = internal_inductances(depths.min(THIN_SKIN));
        let weights: Vec<f64> = inside.iter().map(|term| (term.im / inside[0].im).sqrt()).collect();
        let filaments = self.filaments(HARMONICS);
        let mut loss = 0.0;
        for terms in self.currents(&inside) {
            for filament in &filaments {
                let current: Complex64 =
                    (0..terms.len()).map(|i| terms[i] * weights[i] * filament.terms[i]).sum();
                loss += current.norm_sqr() * filament.radius / self.radius;
            }
        }
        loss / (self.turns * filaments.len()) as f64 - 1.0
    }

    fn filaments(&self, harmonics: usize) -> Vec<Filament> {
        let count = FILAMENTS * harmonics;
        let angle = |index: usize| TAU * index as f64 / count as f64;
        (0..count).map(|index| self.filament(angle(index), harmonics)).collect()
    }

    /// At `angle` round the wire from its top.
    fn filament(&self, angle: f64, harmonics: usize) -> Filament {
        let mut terms = vec![1.0];
        for m in 1..=harmonics {
            let (sin, cos) = (m as f64 * angle).sin_cos();
            terms.extend([SQRT_2 * cos, SQRT_2 * sin]);
        }
        Filament {
            radius: self.radius + angle.sin(),
            height: angle.cos(),
            terms,
        }
    }

    /// The mutual inductances, over μ₀ and the coil's radius, between each term of a turn (the
    /// rows) and each term of the turn `below` places under it.
    fn coupling(&self, below: isize) -> Vec<Vec<f64>> {
        let harmonics = if below.unsigned_abs() > NEAR_TURNS { FAR_HARMONICS } else { HARMONICS };
        let filaments = self.filaments(harmonics);
        let count = filaments.len() as f64;
        let size = filaments[0].terms.len();
        let mut rows = vec![vec![0.0; size]; size];
        for here in &filaments {
            let mut fluxes = vec![0.0; size];
            for there in &filaments {
                let rise = here.height - there.height + below as f64 * self.pitch;
                // With a radius of 1/count, the filaments have the inductance of their tube.
                let gap = rise.hypot(here.radius - there.radius).max(1.0 / count);
                let mutual = mutual_inductance(here.radius * there.radius, gap)
                    / (self.radius * count * count);
                add_multiple(&mut fluxes, mutual, &there.terms);
            }
            for (row, &term) in rows.iter_mut().zip(&here.terms) {
                add_multiple(row, term, &fluxes);
            }
        }
        rows
    }

    /// The terms of each turn, by Gauss-Seidel sweeps. Only the first has a voltage to drive it.
    fn currents(&self, inside: &[Complex64]) -> Vec<Vec<Complex64>> {
        let last = self.turns - 1;
        let couplings: Vec<_> =
            (-(last as isize)..=last as isize).map(|below| self.coupling(below)).collect();
        let mut currents = vec![vec![Complex64::ZERO; inside.len()]; self.turns];
        currents.iter_mut().for_each(|terms| terms[0] = Complex64::ONE);
        for _ in 0..MOST_SWEEPS {
            let mut largest_change = 0f64;
            for turn in 0..self.turns {
                for term in 1..inside.len() {
                    let reach = if term > 2 * FAR_HARMONICS { NEAR_TURNS } else { last };
                    let mut flux = inside[term] * currents[turn][term];
                    for other in turn.saturating_sub(reach)..=last.min(turn + reach) {
                        let mutuals = &couplings[last + turn - other][term];
                        for (mutual, current) in mutuals.iter().zip(&currents[other]) {
                            flux += current * mutual;
                        }
                    }
                    let change = flux / (couplings[last][term][term] + inside[term]);
                    currents[turn][term] -= change;
                    largest_change = largest_change.max(change.norm_sqr());
                }
            }
            if largest_change < SETTLED * SETTLED {
                break;
            }
        }
        currents
    }
}

fn add_multiple(sums: &mut [f64], factor: f64, values: &[f64]) {
    for (sum, value) in sums.iter_mut().zip(values) {
        *sum += factor * value;
    }
}

/// Each term's impedance inside the wire, over jωμ₀/2π a metre: −Jₘ(z)/(z·Jₘ₊₁(z)), with
/// z = (1 − j)·`depths`.
fn internal_inductances(depths: f64) -> Vec<Complex64> {
    let z = Complex64::new(depths, -depths);
    // The continued fraction forgets its start within about 8√|z| steps.
    let start = HARMONICS + 30 + (8.0 * z.norm().sqrt()) as usize;
    let mut harmonics = [Complex64::ZERO; HARMONICS + 1];
    let mut ratio = Complex64::ZERO;
    for m in (0..start).rev() {
        ratio = z * z / (2.0 * (m + 1) as f64 - ratio);
        if let Some(harmonic) = harmonics.get_mut(m) {
            *harmonic = -ratio.inv();
        }
    }
    (0..=2 * HARMONICS).map(|term| harmonics[term.div_ceil(2)]).collect()
}

/// Maxwell's, over μ₀, of two coaxial rings whose radii have this `product` and whose nearest
/// points are `gap` apart. The arithmetic-geometric mean of their least and greatest distances
/// gives it as a sum of positive terms.
fn mutual_inductance(product: f64, gap: f64) -> f64 {
    let mut arithmetic = (gap * gap + 4.0 * product).sqrt();
    let mut geometric = gap;
    let mut weight = 1.0;
    let mut sum = 0.0;
    while arithmetic - geometric > AGM_TOLERANCE * arithmetic {
        sum += weight * ((arithmetic - geometric) / 2.0).powi(2);
        weight *= 2.0;
        let next_geometric = (arithmetic * geometric).sqrt();
        arithmetic = (arithmetic + geometric) / 2.0;
        geometric = next_geometric;
    }
    PI * sum / (arithmetic + geometric)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rings_couple_as_wires_when_near_and_as_dipoles_when_far() {
        assert!((mutual_inductance(1.0, 1e-4) - (8e4f64.ln() - 2.0)).abs() < 1e-6);
        assert!((mutual_inductance(1.0, 300.0) / (PI / (2.0 * 300f64.powi(3))) - 1.0).abs() < 1e-4);
    }
}
