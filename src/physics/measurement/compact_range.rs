//! The quiet zone of a compact range, by Fresnel diffraction from a round reflector.

use super::range_pattern::{Annulus, hankel_transform};
use crate::math::panels::rule_for_phase;
use crate::math::progress::{Cancelled, Progress};
use crate::math::{bounds, cis_turns, decibels, from_decibels, linspace, parallel};
use num_complex::Complex64;
use std::f64::consts::{FRAC_PI_2, TAU};

/// The work grows as the square of the Fresnel number.
const MOST_FRESNEL_ZONES: f64 = 300.0;

/// A round reflector that sends a plane wave, whose serrations are a smooth fall to its rim.
///
/// A round rim gives the worst ripple on the axis. It holds from [`Self::least_distance`] on.
/// Lengths are in metres.
pub(crate) struct CompactRange {
    pub wavelength: f64,
    pub radius: f64,
    /// From the reflector to the quiet zone.
    pub distance: f64,
    /// The share of the radius that is serrated.
    pub serration: f64,
    /// The feed's level at the rim, in dB from that at the centre.
    pub feed_taper: f64,
}

impl CompactRange {
    /// a²/λz.
    pub(crate) fn fresnel_number(&self) -> f64 {
        self.radius * self.radius / (self.wavelength * self.distance)
    }

    /// Fresnel's approximation needs a diameter, and the work may need more.
    pub(crate) fn least_distance(&self) -> f64 {
        (2.0 * self.radius).max(self.distance * self.fresnel_number() / MOST_FRESNEL_ZONES)
    }

    pub(crate) fn is_too_short(&self) -> bool {
        self.fresnel_number() > MOST_FRESNEL_ZONES || self.distance < 2.0 * self.radius
    }

    /// The reflected field at this share of the radius.
    fn illumination(&self, share: f64) -> f64 {
        let solid = 1.0 - self.serration;
        let feed = from_decibels(self.feed_taper * share * share / 2.0);
        if share > solid {
            feed * (FRAC_PI_2 * (share - solid) / (1.0 - solid)).cos().powi(2)
        } else {
            feed
        }
    }

    /// With Fresnel's phase. The solid part and the serrations are integrated apart.
    fn rings(&self) -> Vec<Annulus> {
        let zones = self.fresnel_number();
        let solid = 1.0 - self.serration;
        let mut rings = Vec::new();
        for [from, to] in [[0.0, solid], [solid, 1.0]] {
            for (radius, weight) in rule_for_phase(2.0 * TAU * zones * (to - from), from, to) {
                let amplitude = weight * radius * self.illumination(radius);
                let field = cis_turns(-zones * radius * radius / 2.0) * amplitude;
                rings.push(Annulus { radius, field });
            }
        }
        rings
    }

    pub(crate) fn field(&self, progress: &dyn Progress) -> Result<ZoneField, Cancelled> {
        let zones = self.fresnel_number();
        let rings = self.rings();
        let shares = linspace(0.0, 1.0, (8.0 * zones).max(120.0) as usize);
        let fields = parallel::map(shares.len(), progress, |index| {
            let sum = hankel_transform(&rings, TAU * zones * shares[index]);
            sum * cis_turns(-zones * shares[index].powi(2) / 2.0) * Complex64::new(0.0, TAU * zones)
        })?;
        Ok(ZoneField {
            radius: self.radius,
            shares,
            levels: fields.iter().map(|field| decibels(field.norm_sqr())).collect(),
            phases: fields.iter().map(|field| (field / fields[0]).arg()).collect(),
        })
    }
}

/// From least to greatest.
#[derive(Clone, Copy)]
pub(crate) struct Variation {
    /// In dB.
    pub amplitude: f64,
    /// In radians.
    pub phase: f64,
}

/// The field from the axis out to the reflector's radius.
pub(crate) struct ZoneField {
    pub radius: f64,
    /// Of that radius, at each sample.
    shares: Vec<f64>,
    /// In dB from the plane wave that the reflector's centre sends.
    pub levels: Vec<f64>,
    /// From that on the axis.
    pub phases: Vec<f64>,
}

impl ZoneField {
    /// Of each sample from the axis.
    pub(crate) fn radii(&self) -> Vec<f64> {
        self.shares.iter().map(|share| share * self.radius).collect()
    }

    /// Over the `count` samples nearest to the axis.
    fn variation(&self, count: usize) -> Variation {
        Variation {
            amplitude: spread(&self.levels[..count]),
            phase: spread(&self.phases[..count]),
        }
    }

    /// Over an antenna on the axis.
    pub(crate) fn variation_across(&self, diameter: f64) -> Variation {
        let rim = diameter / (2.0 * self.radius);
        self.variation(self.shares.partition_point(|&share| share <= rim))
    }

    /// The diameter within which the field varies by no more than `limit`.
    pub(crate) fn quiet_zone(&self, limit: Variation) -> f64 {
        let count = (1..=self.shares.len())
            .map(|count| self.variation(count))
            .take_while(|found| found.amplitude <= limit.amplitude && found.phase <= limit.phase)
            .count();
        2.0 * self.radius * self.shares[count.max(1) - 1]
    }
}

fn spread(values: &[f64]) -> f64 {
    bounds(values.iter().copied()).map_or(f64::NAN, |(low, high)| high - low)
}
