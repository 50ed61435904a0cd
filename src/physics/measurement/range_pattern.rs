//! What a range's finite length does to the pattern of a round aperture.

use super::outdoor_range::OutdoorRange;
use crate::math::panels::rule_for_phase;
use crate::math::{cis_turns, decibels, linspace};
use crate::physics::patterns::reader::{Beams, Ends, Precision, Reading, Trace};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// A pattern is followed this far in πD sin θ/λ, which is six side lobes, and further if the phase
/// error spreads its beam.
const LEAST_REACH: f64 = 22.0;
const SAMPLES: usize = 221;

/// A ring of an aperture, with its share of the field on the axis.
pub(super) struct Annulus {
    /// Over the aperture's.
    pub radius: f64,
    pub field: Complex64,
}

/// Σ field·J₀(`x`·radius).
pub(super) fn hankel_transform(rings: &[Annulus], x: f64) -> Complex64 {
    rings.iter().map(|ring| ring.field * libm::j0(x * ring.radius)).sum()
}

/// A parabola on a pedestal, with a quadratic phase of `turns` at its rim.
/// Its power is 1 on the axis without that phase.
fn aperture(edge: f64, turns: f64, reach: f64) -> Vec<Annulus> {
    let mut rings = Vec::new();
    for (radius, weight) in rule_for_phase(reach + 2.0 * TAU * turns, 0.0, 1.0) {
        let taper = 1.0 - (1.0 - edge) * radius * radius;
        let amplitude = 4.0 * weight * radius * taper / (1.0 + edge);
        rings.push(Annulus {
            radius,
            field: cis_turns(-turns * radius * radius) * amplitude,
        });
    }
    rings
}

/// An aperture's power against x = πD sin θ/λ.
pub(crate) struct AperturePattern {
    rings: Vec<Annulus>,
    pub powers: Vec<f64>,
    lobes: Reading,
}

impl AperturePattern {
    fn new(rings: Vec<Annulus>, places: &[f64], ends: Ends) -> Self {
        let exact = |x: f64| hankel_transform(&rings, x).norm_sqr();
        let powers: Vec<_> = places.iter().map(|&x| exact(x)).collect();
        let trace = Trace::new(places, &powers, ends, Precision::DOUBLE).refined_by(&exact);
        let lobes = trace.read(0.0, Beams::default());
        Self { rings, powers, lobes }
    }

    fn power(&self, x: f64) -> f64 {
        hankel_transform(&self.rings, x).norm_sqr()
    }

    /// In dB from its peak.
    fn level(&self, x: f64) -> f64 {
        decibels(self.power(x) / self.lobes.peak.power)
    }

    fn first_null(&self) -> Option<f64> {
        let [_, after_peak] = self.lobes.first_nulls;
        after_peak
    }
}

/// The aperture integral, in a plane wave and in the source's spherical one.
/// It is for antennas of two wavelengths and more. Levels are in dB, or NaN without such a lobe.
pub(crate) struct RangePattern {
    /// πD/λ.
    circumference: f64,
    /// The x of each sample.
    places: Vec<f64>,
    pub ideal: AperturePattern,
    pub measured: AperturePattern,
}

impl RangePattern {
    /// `edge` is the aperture's field at its rim over that at its centre.
    pub(crate) fn new(range: &OutdoorRange, edge: f64) -> Self {
        let circumference = range.antenna.circumference();
        let turns = range.phase_error();
        let reach = (LEAST_REACH + 4.0 * PI * turns).min(circumference);
        let ends = if reach < circumference { Ends::Cut } else { Ends::Edge };
        let places = linspace(0.0, reach, SAMPLES);
        let ideal = AperturePattern::new(aperture(edge, 0.0, reach), &places, ends);
        let measured = AperturePattern::new(aperture(edge, turns, reach), &places, ends);
        Self { circumference, places, ideal, measured }
    }

    /// Of each sample from the axis.
    pub(crate) fn angles(&self) -> Vec<f64> {
        self.places.iter().map(|x| (x / self.circumference).min(1.0).asin()).collect()
    }

    /// By which the measured gain falls short on the axis.
    pub(crate) fn gain_error(&self) -> f64 {
        -decibels(self.measured.power(0.0))
    }

    pub(crate) fn true_side_lobe(&self) -> f64 {
        self.ideal.lobes.side_lobe_level()
    }

    /// A first side lobe that the phase error has merged with the beam is read where the true one
    /// lies. The next lobe is lower, and would make a range that is too short look better.
    pub(crate) fn measured_side_lobe(&self) -> f64 {
        let seen = &self.measured.lobes;
        let is_in_beam = |x: f64| self.measured.first_null().is_none_or(|null| null > x);
        let merged = match self.ideal.lobes.side_lobe {
            Some(lobe) if is_in_beam(lobe.place) || seen.side_lobe.is_none() => {
                self.measured.level(lobe.place)
            }
            _ => f64::NAN,
        };
        seen.side_lobe_level().max(seen.shoulder_level()).max(merged)
    }

    /// Whether [`Self::measured_side_lobe`] is of a lobe that has merged with the beam.
    pub(crate) fn side_lobe_is_merged(&self) -> bool {
        let seen = &self.measured.lobes;
        let level = self.measured_side_lobe();
        level > seen.side_lobe_level() || (seen.side_lobe.is_none() && level.is_finite())
    }

    /// What is measured where the true pattern has its first null.
    pub(crate) fn first_null_level(&self) -> f64 {
        self.ideal.first_null().map_or(f64::NAN, |null| self.measured.level(null))
    }
}
