//! What a symmetric pair is shaped for, and how far that takes it from its conics.

use super::shaped_pair::shape;
use super::{ConicPair, Pair};
use crate::math::{bounds, decibels, linspace};
use crate::physics::Error;
use crate::physics::apertures::{Distribution, TaylorSource};
use crate::physics::far_field::Direction;
use crate::physics::feeds::Source;
use std::f64::consts::FRAC_PI_4;
use std::sync::Arc;

/// A Taylor distribution gets one more level side lobe for each this many dB that they are down.
const DECIBELS_PER_LOBE: f64 = 6.5;

/// The field across the aperture. Tapers and levels are in dB.
pub(crate) enum WantedField {
    /// What the conics give.
    Classical,
    Distribution(Distribution),
}

impl WantedField {
    pub(crate) fn uniform() -> Self {
        Self::Distribution(Distribution::Uniform)
    }

    /// A parabola on a pedestal.
    pub(crate) fn pedestal(taper: f64) -> Self {
        Self::Distribution(Distribution::Pedestal { edge: 10f64.powf(taper / 20.0), order: 1.0 })
    }

    pub(crate) fn gaussian(taper: f64) -> Self {
        Self::Distribution(Distribution::Gaussian { edge: 10f64.powf(taper / 20.0) })
    }

    pub(crate) fn taylor(side_lobe_level: f64) -> Self {
        let nbar = (-side_lobe_level / DECIBELS_PER_LOBE) as usize;
        Self::Distribution(Distribution::taylor(side_lobe_level, nbar, TaylorSource::Disc))
    }
}

/// A classical pair on one axis, its feed, and the field that it is to be shaped for.
pub(crate) struct PairShaping {
    pub conics: ConicPair,
    pub feed: Arc<dyn Source>,
    pub wanted: WantedField,
}

impl PairShaping {
    /// In dB. A feed that is fainter than this within the rim would need a kink there.
    pub(crate) const FAINTEST_FEED: f64 = -40.0;

    pub(crate) fn is_feed_too_narrow(&self) -> bool {
        let on_axis = self.feed_gain(0.0);
        let mut angles = linspace(0.0, self.conics.feed_half_angle(), 60).into_iter();
        angles.any(|theta| decibels(self.feed_gain(theta) / on_axis) < Self::FAINTEST_FEED)
    }

    /// The same antenna with both surfaces shaped.
    pub(crate) fn shape(&self, unshaped: Pair) -> Result<Pair, Error> {
        let (main, sub) =
            shape(&self.conics, &|theta| self.feed_gain(theta), &|share| self.wanted_field(share))?;
        Ok(Pair { main: Arc::new(main), sub: Arc::new(sub), ..unshaped })
    }

    /// At a share of the radius.
    pub(crate) fn wanted_field(&self, share: f64) -> f64 {
        match &self.wanted {
            WantedField::Classical => self.classical_field(share),
            WantedField::Distribution(distribution) => distribution.at(share),
        }
    }

    /// What the conics give at a share of the radius, relative to the centre.
    pub(crate) fn classical_field(&self, share: f64) -> f64 {
        let equivalent = self.conics.equivalent_paraboloid();
        let theta = equivalent.angle_to(share * equivalent.radius());
        (self.feed_gain(theta) / self.feed_gain(0.0)).sqrt() * (theta / 2.0).cos().powi(2)
    }

    /// The mean over eight planes, at an angle from the feed's axis.
    fn feed_gain(&self, theta: f64) -> f64 {
        let toward =
            |plane: i32| Direction::new(theta, (f64::from(plane) + 0.5) * FRAC_PI_4).unit();
        (0..8).map(|plane| self.feed.gain_toward(toward(plane))).sum::<f64>() / 8.0
    }
}

/// For each shaped reflector, a curve of z less that of its conic, against the share of its radius.
pub(crate) struct Departures {
    pub main: Vec<[f64; 2]>,
    pub sub: Vec<[f64; 2]>,
}

impl Departures {
    pub(crate) fn new(conics: &ConicPair, shaped: &Pair) -> Self {
        let dish = &conics.dish;
        let sub_radius = conics.subreflector_diameter() / 2.0;
        let mut departures = Self { main: Vec::new(), sub: Vec::new() };
        for share in linspace(0.0, 1.0, 101) {
            let main = shaped.main.point_at(share * shaped.main.radius(), 0.0);
            departures.main.push([main.x / dish.radius(), main.z - dish.point(main.x, 0.0).z]);
            let sub = shaped.sub.point_at(share * shaped.sub.radius(), 0.0);
            departures.sub.push([sub.x.abs() / sub_radius, sub.z - conic_height(conics, sub.x)]);
        }
        departures
    }

    pub(crate) fn largest_of_main(&self) -> f64 {
        largest(&self.main)
    }

    pub(crate) fn largest_of_sub(&self) -> f64 {
        largest(&self.sub)
    }
}

fn largest(curve: &[[f64; 2]]) -> f64 {
    bounds(curve.iter().map(|[_, departure]| departure.abs())).map_or(0.0, |(_, most)| most)
}

/// The z of the classical subreflector at a distance from the axis.
fn conic_height(conics: &ConicPair, radius: f64) -> f64 {
    let e = conics.eccentricity;
    let c = conics.interfocal_distance / 2.0;
    let centre = conics.feed_point().z + c;
    centre + c / e * (1.0 + radius * radius / (c * c * (1.0 - e.powi(-2)))).sqrt()
}
