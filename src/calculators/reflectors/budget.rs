//! The efficiency budget, as values, as a product and as a waterfall.

use crate::calculators::frame::*;
use crate::figure::{Axis, Bar, Bars, Ink, Plot};
use crate::math::decibels;
use crate::physics::reflectors::{Cause, Factor};
use crate::texts::{Text, dual as text};
use crate::units::*;

/// Factors nearer to one than this are left out of the figure.
const TOO_SMALL_TO_DRAW: f64 = 5e-4;
/// Leaving out of the product more than what rounds to 1 would change its last digit.
const TOO_SMALL_TO_WRITE: f64 = 5e-5;

struct Labels {
    value: Text,
    /// A short one.
    bar: Text,
}

fn labels(cause: Cause) -> Labels {
    use text::*;
    let (value, bar) = match cause {
        Cause::Spillover => (VALUE_SPILLOVER_EFFICIENCY, BAR_SPILLOVER_EFFICIENCY),
        Cause::Taper => (VALUE_TAPER_EFFICIENCY, BAR_TAPER_EFFICIENCY),
        Cause::Phase => (VALUE_PHASE_EFFICIENCY, BAR_PHASE_EFFICIENCY),
        Cause::CrossPolar => (VALUE_CROSS_POLAR_EFFICIENCY, BAR_CROSS_POLAR_EFFICIENCY),
        Cause::Diffraction => (VALUE_DIFFRACTION_LOSS, BAR_DIFFRACTION_LOSS),
        Cause::Blockage => (VALUE_BLOCKAGE_LOSS, BAR_BLOCKAGE_LOSS),
        Cause::Struts => (VALUE_STRUT_LOSS, BAR_STRUT_LOSS),
        Cause::Surface => (VALUE_SURFACE_EFFICIENCY, BAR_SURFACE_EFFICIENCY),
        Cause::Ohmic => (VALUE_OHMIC_EFFICIENCY, BAR_OHMIC_EFFICIENCY),
        Cause::DirectField => (VALUE_DIRECT_FIELD_LOSS, BAR_DIRECT_FIELD_LOSS),
    };
    Labels { value, bar }
}

/// An efficiency is shown as a fraction, and a ratio of two gains as a loss in dB.
pub(super) fn values(report: &mut Report, factors: &[Factor]) {
    for &Factor { cause, ratio } in factors {
        let amount = match cause.is_ratio_of_gains() {
            true => DECIBELS.of(-decibels(ratio)),
            false => FRACTION.of(ratio),
        };
        report.value(labels(cause).value, amount);
    }
}

pub(super) fn product_step(job: &Job, report: &mut Report, factors: &[Factor], product: Amount) {
    let mut symbols = Vec::new();
    let mut amounts = Vec::new();
    for factor in factors.iter().filter(|factor| (factor.ratio - 1.0).abs() > TOO_SMALL_TO_WRITE) {
        let name = job.say(labels(factor.cause).bar).to_lowercase();
        symbols.push(format!(r"`\eta_\text{{{name}}}`"));
        amounts.push(NUMBER.of(factor.ratio));
    }
    if symbols.len() > 1 {
        let formula = format!(r"\eta = {}", symbols.join(r" \cdot "));
        report.work(text::STEP_BUDGET, &formula, &amounts, product);
    }
}

pub(super) fn waterfall(job: &Job, factors: &[Factor]) -> Drawing {
    let mut left = 1.0;
    let mut bars = Vec::new();
    for &Factor { cause, ratio } in factors {
        if (ratio - 1.0).abs() > TOO_SMALL_TO_DRAW {
            let is_gain = ratio > 1.0;
            bars.push(Bar {
                label: job.say(labels(cause).bar),
                from: 100.0 * left,
                to: 100.0 * left * ratio,
                text: match is_gain {
                    true => format!("+{}", job.show(DECIBELS.of(decibels(ratio)))),
                    false => job.show(FRACTION.of(ratio)),
                },
                ink: if is_gain { Ink::Green } else { Ink::Orange },
            });
            left *= ratio;
        }
    }
    let total: f64 = factors.iter().map(|factor| factor.ratio).product();
    bars.push(Bar {
        label: job.say(text::BAR_TOTAL),
        from: 0.0,
        to: 100.0 * total,
        text: job.show(FRACTION.of(total)),
        ink: Ink::Blue,
    });
    let top = bars.iter().map(|bar| bar.to).fold(100.0, f64::max);
    let axis = Axis::new(job.say(text::AXIS_EFFICIENCY), "%").range(0.0, top);
    Drawing::new(Plot::Bars(Bars { axis, bars })).with("total", FRACTION.of(total))
}
