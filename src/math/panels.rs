//! Quadrature for integrands that oscillate any number of times.

use super::quadrature::{gauss_legendre, order_for_phase};
use std::sync::LazyLock;

/// The phase that the largest rule integrates to about 1e-6.
const PHASE_PER_PANEL: f64 = 200.0;

/// The orders of the rules are the first four multiples of this.
const ORDER_STEP: usize = 16;

/// Gauss-Legendre rules on 0..1.
static RULES: LazyLock<[Vec<(f64, f64)>; 4]> =
    LazyLock::new(|| [1, 2, 3, 4].map(|multiple| gauss_legendre(multiple * ORDER_STEP, 0.0, 1.0)));

/// Nodes and weights for `exp(jψ)`, where ψ at its steepest would turn through `radians` over the
/// interval.
pub(crate) fn rule_for_phase(radians: f64, from: f64, to: f64) -> Vec<(f64, f64)> {
    let panels = (radians / PHASE_PER_PANEL).ceil().max(1.0);
    let order = order_for_phase(radians / panels) as usize;
    let rule = &RULES[(order / ORDER_STEP).min(RULES.len() - 1)];
    let width = (to - from) / panels;
    let panel = |i: usize| {
        rule.iter().map(move |(x, weight)| (from + width * (i as f64 + x), width * weight))
    };
    (0..panels as usize).flat_map(panel).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_wave_of_any_length_is_integrated() {
        for radians in [0.5, 30.0, 199.0, 201.0, 30_000.0] {
            let sum: f64 = super::rule_for_phase(radians, 0.0, 1.0)
                .iter()
                .map(|(x, w)| w * (radians * x).cos())
                .sum();
            assert!((sum - radians.sin() / radians).abs() < 1e-6, "{radians} rad");
        }
    }
}
