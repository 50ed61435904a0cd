//! A Cassegrain or Gregorian antenna and its feed.

use super::pair::Pair;
use super::paraboloid::is_positive;
use super::sheet::{Surface, probes};
use super::{ConicPair, DualSolution, Shadow, SingleReflector};
use crate::math::progress::{Progress, stage};
use crate::physics::far_field::Polarization;
use crate::physics::feeds::{Feed, FeedModel};
use crate::physics::pattern_feed::{Fed, PatternFeed};
use crate::physics::{Error, Vec3};
use std::f64::consts::PI;
use std::sync::Arc;

/// In dB at the subreflector's rim: about the best for a classical pair.
const CLASSICAL_TAPER: f64 = -11.0;
/// A tilt below this is only rounding.
const ROUNDING: f64 = 1e-9;

/// A symmetric or offset pair of conics.
///
/// ```
/// use boresight::Unwatched;
/// use boresight::physics::far_field::Polarization;
/// use boresight::physics::feeds::FeedModel;
/// use boresight::physics::reflectors::{ConicPair, DualReflector, Paraboloid};
///
/// let pair = ConicPair::new(Paraboloid::symmetric(3.0, 1.05), 5.0 / 3.0, 0.5496);
/// let antenna = DualReflector::new(0.024_983, pair, FeedModel::CosQ { q: 18.0 }, Polarization::X);
/// let gain = antenna.solve(&Unwatched)?.beam.peak.gain;
/// assert!((10.0 * gain.log10() - 50.28).abs() < 0.01);
/// # Ok::<(), boresight::physics::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct DualReflector {
    /// In free space.
    pub wavelength: f64,
    /// Both reflectors, before any shift.
    pub pair: ConicPair,
    /// It faces the subreflector.
    pub feed: Feed,
    /// How far the subreflector is moved from its place, without turning.
    pub subreflector_shift: Vec3,
    /// The main dish's currents there add nothing to the beam, but still shield what lies behind
    /// it.
    pub shadow: Shadow,
    /// Of both reflectors together. Like the ohmic efficiency, it scales the whole pattern.
    pub surface_efficiency: f64,
    /// What the metal of both reflectors and the feed leave of the power.
    pub ohmic_efficiency: f64,
}

impl DualReflector {
    /// In wavelengths. Below this, diffraction at its rim costs more than about half a decibel.
    pub(crate) const SMALLEST_GOOD_SUBREFLECTOR: f64 = 7.0;
    /// What [`Error::Invalid`] names when the subreflector reaches behind the dish.
    pub(crate) const SUBREFLECTOR_POSITION: &str = "subreflector position";
    /// What it names when the feed sees the subreflector's back.
    pub(crate) const FEED_POSITION: &str = "feed position";

    /// An ideal antenna with no shadow, whose feed sits at the conic's focus and points along the
    /// axis of the rim's cone. Two reflections leave the beam with the feed's polarization.
    pub fn new(
        wavelength: f64,
        pair: ConicPair,
        model: FeedModel,
        polarization: Polarization,
    ) -> Self {
        let untilted = Self {
            wavelength,
            pair,
            feed: Feed::new(model, pair.feed_point(), 0.0, polarization),
            subreflector_shift: Vec3::default(),
            shadow: Shadow::default(),
            surface_efficiency: 1.0,
            ohmic_efficiency: 1.0,
        };
        untilted.with_feed_tilt(pair.feed_tilt())
    }

    /// With the feed at this angle from the conic's axis, measured like [`ConicPair::feed_tilt`].
    pub fn with_feed_tilt(mut self, tilt: f64) -> Self {
        self.feed.tilt = PI - self.pair.heading(tilt);
        self
    }

    /// The feed's angle from the conic's axis, as [`Self::with_feed_tilt`] takes it.
    pub fn feed_tilt(&self) -> f64 {
        self.pair.image_sign() * (PI - self.feed.tilt - self.pair.axis_tilt)
    }

    /// The same pair with a cos-q feed of the usual taper, if there is one.
    pub(crate) fn with_classical_feed(&self) -> Self {
        let usual =
            FeedModel::CosQ { q: 0.0 }.with_taper(CLASSICAL_TAPER, self.pair.feed_half_angle());
        Self {
            feed: Feed { model: usual.unwrap_or(self.feed.model), ..self.feed },
            ..*self
        }
    }

    /// The subreflector's diameter in wavelengths.
    pub(crate) fn electrical_subreflector(&self) -> f64 {
        self.pair.subreflector_diameter() / self.wavelength
    }

    /// One that only rounding takes below the limit is not small.
    pub(crate) fn has_small_subreflector(&self) -> bool {
        self.electrical_subreflector() < 0.999 * Self::SMALLEST_GOOD_SUBREFLECTOR
    }

    /// Of an offset pair: how far the subreflector stays out of the outgoing beam.
    pub(crate) fn subreflector_gap(&self) -> f64 {
        let (near, _) = self.pair.dish.rim();
        let [first, second] = self.pair.subreflector_rim();
        near - (first.x.max(second.x) + self.subreflector_shift.x)
    }

    /// Of an offset pair: how far a feed of this `mouth` stays out of the outgoing beam, and out of
    /// the lowest ray from the subreflector to the dish.
    pub(crate) fn feed_gap(&self, mouth: f64) -> f64 {
        let dish = &self.pair.dish;
        let (near, _) = dish.rim();
        let lowest = (dish.point(near, 0.0) - dish.focus()).unit();
        let from_beam = near - self.feed.position.x;
        let from_ray = lowest.cross(self.feed.position - dish.focus()).y;
        from_beam.min(from_ray) - mouth / 2.0
    }

    /// Finds and measures the beam. The cost grows with the subreflector's size in wavelengths, not
    /// the dish's: as its cube where both share an axis, and else as its fourth power.
    pub fn solve(&self, progress: &dyn Progress) -> Result<DualSolution, Error> {
        let pair = Fed::ideal(*self).surfaces()?;
        pair.solve(&pair.illuminate(&stage(progress, 0.0, 0.6))?, &stage(progress, 0.6, 1.0))
    }

    /// The textbook stand-in: the equivalent paraboloid with the same feed, shadow and losses. It
    /// knows nothing of diffraction at the subreflector, or of its shift.
    pub fn equivalent(&self) -> SingleReflector {
        let Feed { model, polarization, .. } = self.feed;
        let dish = self.pair.equivalent_paraboloid();
        let mut single = SingleReflector::new(self.wavelength, dish, model, polarization);
        single.feed.position += self.equivalent_displacement();
        let tilt = self.feed_tilt() - self.pair.equivalent_tilt();
        single.feed.tilt = if tilt.abs() < ROUNDING { 0.0 } else { tilt };
        SingleReflector {
            shadow: self.shadow,
            surface_efficiency: self.surface_efficiency,
            ohmic_efficiency: self.ohmic_efficiency,
            ..single
        }
    }

    /// Of the feed from its focus, in the frame of the equivalent paraboloid.
    fn equivalent_displacement(&self) -> Vec3 {
        let Vec3 { x, y, z } = self.feed.position - self.pair.feed_point();
        let (sin, cos) = self.pair.heading(self.pair.equivalent_tilt()).sin_cos();
        let sign = self.pair.image_sign();
        Vec3::new(sign * (x * cos - z * sin), sign * y, -x * sin - z * cos)
    }
}

impl Fed<DualReflector> {
    pub(crate) fn equivalent(&self) -> Fed<SingleReflector> {
        // The equivalent paraboloid is further away, but each of its rays carries what it had at
        // the subreflector.
        let pattern = self.pattern.as_ref().map(PatternFeed::seen_from_afar);
        Fed { antenna: self.antenna.equivalent(), pattern }
    }

    /// Fails if the antenna cannot be built.
    pub(crate) fn surfaces(&self) -> Result<Pair, Error> {
        let dish = self.pair.dish;
        let sub = self.pair.subreflector(self.subreflector_shift);
        Error::require(is_positive(self.wavelength), "wavelength")?;
        Error::require(self.pair.is_valid(), "pair")?;
        Error::require(self.feed.model.is_valid() && self.feed.tilt.is_finite(), "feed")?;
        Error::require(self.shadow.closed_radius() < dish.radius(), "shadow")?;
        for probe in probes(&sub, sub.radius()) {
            let point = probe.position;
            Error::require(
                point.z > dish.point(point.x, point.y).z,
                DualReflector::SUBREFLECTOR_POSITION,
            )?;
            // The feed must see the side that the conic's own focus sees.
            let across = probe.outward.cross(probe.around);
            let side = across.dot(self.feed.position - point)
                * across.dot(self.pair.feed_point() + self.subreflector_shift - point);
            Error::require(side > 0.0, DualReflector::FEED_POSITION)?;
        }
        Ok(Pair {
            wavelength: self.wavelength,
            feed: self.source_of(&self.feed, self.wavelength),
            sub: Arc::new(sub),
            main: Arc::new(dish),
            focus: dish.focus() + self.subreflector_shift,
            polarization: self.feed.polarization,
            shadow: self.shadow,
            surface_efficiency: self.surface_efficiency,
            ohmic_efficiency: self.ohmic_efficiency,
        })
    }
}
