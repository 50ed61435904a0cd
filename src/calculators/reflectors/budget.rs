//! The efficiency budget, as values and as a waterfall.

use crate::calculators::frame::{Job, Report};
use crate::figure::{Axis, Bar, Bars, Ink, Plot};
use crate::math::decibels;
use crate::physics::reflectors::Budget;
use crate::texts::message;
use crate::units::{Amount, DECIBELS, FRACTION};

/// Factors nearer to one than this are left out of the figure.
const NEGLIGIBLE: f64 = 5e-4;

/// Each factor with its value key. `bar-KEY` is its short label.
///
/// An `_efficiency` cannot pass one. A `_loss` is a ratio of two gains, which can: a shadow may hide currents that
/// were out of phase, and diffraction may light a dish better than rays do.
///
/// `None` if an efficiency does come out above one, which shows that the split into factors does not hold.
pub(crate) fn factors(budget: &Budget) -> Option<Vec<(&'static str, f64)>> {
    let mut factors = vec![
        ("spillover_efficiency", budget.spillover),
        ("taper_efficiency", budget.taper),
        ("phase_efficiency", budget.phase),
        ("cross_polar_efficiency", budget.cross_polar),
        ("diffraction_loss", budget.diffraction),
        ("blockage_loss", budget.feed_blockage),
        ("strut_loss", budget.strut_blockage),
        ("surface_efficiency", budget.surface),
        ("ohmic_efficiency", budget.ohmic),
    ];
    // What casts no shadow, or is not modelled, is not said to cost nothing.
    factors.retain(|&(key, factor)| !key.ends_with("_loss") || factor != 1.0);
    factors
        .iter()
        .all(|&(key, factor)| key.ends_with("_loss") || factor <= 1.0 + NEGLIGIBLE)
        .then_some(factors)
}

/// A factor as the value that its key names.
pub(crate) fn amount(key: &str, factor: f64) -> Amount {
    if key.ends_with("_loss") { DECIBELS.of(-decibels(factor)) } else { FRACTION.of(factor) }
}

pub(crate) fn report_figure(job: &Job, report: &mut Report, factors: &[(&str, f64)]) {
    let mut left = 1.0;
    let mut bars = Vec::new();
    for &(key, factor) in factors.iter().filter(|(_, factor)| (factor - 1.0).abs() > NEGLIGIBLE) {
        let text = match factor > 1.0 {
            true => format!("+{}", job.show(DECIBELS.of(decibels(factor)))),
            false => job.show(FRACTION.of(factor)),
        };
        bars.push(Bar {
            label: job.say(format!("bar-{key}")),
            from: 100.0 * left,
            to: 100.0 * left * factor,
            text,
            ink: if factor < 1.0 { Ink::Orange } else { Ink::Green },
        });
        left *= factor;
    }
    let total = FRACTION.of(factors.iter().map(|factor| factor.1).product::<f64>());
    bars.push(Bar {
        label: job.say("bar-total"),
        from: 0.0,
        to: 100.0 * total.value.re,
        text: job.show(total),
        ink: Ink::Blue,
    });
    let axis = Axis::new(job.say("axis-efficiency"), "%")
        .range(0.0, bars.iter().map(|bar| bar.to).fold(100.0, f64::max));
    report.figure_old(message("budget").with("total", total), Plot::Bars(Bars { axis, bars }));
}
