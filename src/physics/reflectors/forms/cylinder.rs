//! A parabolic cylinder with a line of cos-q feeds along its focus.

use super::Conditions;
use super::swept_parabola::SweptParabola;
use crate::math::decibels;
use crate::math::progress::Progress;
use crate::physics::apertures::Distribution;
use crate::physics::beam::Window;
use crate::physics::feed_group::FeedGroup;
use crate::physics::feeds::{Feed, FeedModel};
use crate::physics::reflectors::{Beamed, Paraboloid, Ray, Surface};
use crate::physics::{Error, Vec3};
use std::sync::Arc;

/// In wavelengths. The work grows with the number of feeds.
const LENGTHS: [f64; 2] = [2.0, 150.0];
/// A thinner fan does not fit the square window in which a beam is sought.
const MOST_ASPECT: f64 = 12.0;
/// The usual feed is at least this share of the cylinder's length.
const LEAST_FEED_SHARE: f64 = 0.7;
/// Far beyond any feed that can be built.
const MOST_Q: f64 = 1e4;
/// Of a uniform line, in degrees times λ/L.
const UNIFORM_BEAMWIDTH: f64 = 50.8;

#[derive(Clone, Copy)]
pub(crate) struct Cylinder {
    /// The dish whose section it has.
    pub profile: Paraboloid,
    pub length: f64,
    pub wavelength: f64,
}

impl Cylinder {
    /// The least and greatest that the model takes, of the cylinder and of its feed.
    pub(crate) fn lengths(&self) -> [f64; 2] {
        let [least, most] = LENGTHS.map(|length| length * self.wavelength);
        let width = self.profile.diameter;
        [least.max(width / MOST_ASPECT), most.min(MOST_ASPECT * width)]
    }

    /// Shorter by the width of the wave's blurred ends, unless that would leave too little.
    pub(crate) fn usual_feed_length(&self) -> f64 {
        let blur = (self.wavelength * self.profile.focal_length).sqrt();
        f64::max(self.length - blur, LEAST_FEED_SHARE * self.length)
    }

    /// In dB, as the mean of the two rims. A cylindrical wave weakens as the root of the distance,
    /// so the longer path costs half what it does in a dish.
    pub(crate) fn path_taper(&self) -> f64 {
        let middle = (self.profile.offset_angle() / 2.0).cos();
        let at = |x: f64| decibels(((self.profile.angle_to(x) / 2.0).cos() / middle).powi(2));
        let (near, far) = self.profile.rim();
        (at(near) + at(far)) / 2.0
    }

    /// Whether the rim lies behind the feed, where a cos-q feed sends nothing.
    pub(crate) fn is_too_deep(&self) -> bool {
        self.profile.half_angle().cos() <= 0.0
    }

    /// The q of the feeds that give this `edge_taper` in dB, if there is one.
    pub(crate) fn feed_q(&self, edge_taper: f64) -> Option<f64> {
        let q = (edge_taper - self.path_taper()) / (20.0 * self.profile.half_angle().cos().log10());
        (0.0..MOST_Q).contains(&q).then_some(q)
    }

    fn surface(&self) -> SweptParabola {
        SweptParabola {
            profile: self.profile,
            length: self.length,
            sweep_radius: None,
        }
    }
}

pub(crate) struct FedCylinder {
    pub cylinder: Cylinder,
    pub conditions: Conditions,
    pub feed_q: f64,
    pub feed_length: f64,
    /// Along the line.
    pub distribution: Distribution,
}

impl FedCylinder {
    /// The one at the middle of the line.
    pub(crate) fn feed(&self) -> Feed {
        let profile = &self.cylinder.profile;
        let model = FeedModel::CosQ { q: self.feed_q };
        let polarization = self.conditions.polarization.mirrored();
        Feed::new(model, profile.focus(), profile.offset_angle(), polarization)
    }

    /// At half power, of a uniform line as long as the feed.
    pub(crate) fn line_beamwidth_degrees(&self) -> f64 {
        UNIFORM_BEAMWIDTH * self.cylinder.wavelength / self.feed_length
    }

    pub(crate) fn solve(&self, progress: &dyn Progress) -> Result<Beamed, Error> {
        let Cylinder { profile, length, wavelength } = self.cylinder;
        let amplitude = |share| self.distribution.at(share);
        let range = profile.focal_length;
        let line = FeedGroup::line(self.feed(), self.feed_length, &amplitude, wavelength, range);
        let optics = self.conditions.optics(Arc::new(self.cylinder.surface()), Arc::new(line));
        let lobe_across = wavelength / profile.diameter;
        let lobe_along = wavelength / length.min(self.feed_length);
        let spread = 3.5 * (lobe_across - lobe_along).abs();
        let window = Window::new([0.0; 2], spread, lobe_across.min(lobe_along));
        self.conditions.solve(optics, window, progress)
    }

    /// To (x, y) of the disc that the lit part of the surface is mapped from.
    pub(crate) fn ray(&self, x: f64, y: f64) -> Ray {
        let lit_share = (self.feed_length / self.cylinder.length).min(1.0);
        let hit = self.cylinder.surface().point_at(x, y * lit_share);
        let source = self.cylinder.profile.focus() + Vec3::new(0.0, hit.y, 0.0);
        Ray {
            source,
            bounce: None,
            hit,
            direction: Vec3::new(0.0, 0.0, 1.0),
        }
    }
}
