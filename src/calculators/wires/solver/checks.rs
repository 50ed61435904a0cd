//! Puts into words how far a model and its solution can be trusted.

use crate::calculators::frame::Report;
use crate::formats::nec::Deck;
use crate::math::decibels;
use crate::physics::constants::wavelength;
use crate::physics::wires::Model;
use crate::physics::wires::power::PowerBalance;
use crate::physics::wires::validity::{Breach, Doubt, Segmentation};
use crate::texts::{Message, wire as text};
use crate::units::*;

/// Why a model cannot be solved at a frequency, if it cannot.
pub(super) fn objection(deck: &Deck, frequency: f64) -> Option<Message> {
    let segmentation = Segmentation { model: &deck.model, wavelength: wavelength(frequency) };
    let (error, worst) = match segmentation.breach()? {
        Breach::LongSegment(worst) => (text::ERROR_LONG_SEGMENT, worst),
        Breach::ShortSegment(worst) => (text::ERROR_SHORT_SEGMENT, worst),
        Breach::ThickWire(worst) => (text::ERROR_THICK_WIRE, worst),
    };
    let why = error.with("size", ELECTRICAL_SIZE.of(worst.size));
    Some(deck.about_segment(worst.segment, why.with("frequency", FREQUENCY.of(frequency))))
}

pub(super) fn segments(report: &mut Report, deck: &Deck, frequency: f64) {
    let segmentation = Segmentation { model: &deck.model, wavelength: wavelength(frequency) };
    let longest = ELECTRICAL_SIZE.of(segmentation.longest().size);
    let shortest = ELECTRICAL_SIZE.of(segmentation.shortest().size);
    let slenderness = NUMBER.of(segmentation.least_slender().size);
    report.value(text::VALUE_SEGMENTS, COUNT.of(deck.model.segments.len() as f64));
    report.value(text::VALUE_LONGEST_SEGMENT, longest);
    report.value(text::VALUE_SHORTEST_SEGMENT, shortest);
    report.value(text::VALUE_LEAST_SLENDERNESS, slenderness);
    for (doubt, segment) in segmentation.doubts() {
        let warning = match doubt {
            Doubt::LongSegment => text::WARNING_LONG_SEGMENT.with("size", longest),
            Doubt::ShortSegment => text::WARNING_SHORT_SEGMENT.with("size", shortest),
            Doubt::Stubby => text::WARNING_STUBBY.with("size", slenderness),
            Doubt::ThickWire => text::WARNING_THICK_WIRE.into(),
            Doubt::SteppedRadius => text::WARNING_STEPPED.into(),
            Doubt::Overlap => text::WARNING_OVERLAP.into(),
            Doubt::RealGroundContact => text::WARNING_REAL_GROUND_CONTACT.into(),
            Doubt::GroundJoint => text::WARNING_GROUND_FLAG.into(),
            Doubt::LowOverGround => text::WARNING_LOW.into(),
        };
        report.warn(deck.about_segment(segment, warning));
    }
}

pub(super) fn average_gain(report: &mut Report, model: &Model, balance: &PowerBalance) {
    let Some(ratio) = balance.average_gain() else {
        return report.warn(text::WARNING_POWER_BALANCE);
    };
    if model.has_lossy_ground() {
        report.value(text::VALUE_SKYWARD_SHARE, FRACTION.of(ratio));
    } else {
        report.value(text::VALUE_AVERAGE_GAIN, NUMBER.of(ratio));
    }
    if balance.is_much_corrected() {
        report.warn(text::WARNING_EXCESS_GAIN.with("ratio", NUMBER.of(ratio)));
    } else if balance.fails_average_gain_test() {
        let warning = text::WARNING_AVERAGE_GAIN.with("ratio", NUMBER.of(ratio));
        report.warn(warning.with("error", DECIBELS.of(decibels(ratio))));
    }
}
