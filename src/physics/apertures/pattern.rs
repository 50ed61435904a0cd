//! What is measured on the pattern of a mouth.

use super::{DishRim, Mouth, Plane};
use crate::math::decibels;
use crate::math::search::root;
use crate::physics::Vec3;
use crate::physics::far_field::{Direction, Field};
use crate::physics::patterns::reader::climb_on_sphere;
use crate::physics::patterns::{Curve, MeasuredCut, Pointwise};
use std::f64::consts::{FRAC_PI_4, PI};
use std::sync::Arc;

/// A cross-polar part below this share of the peak (−70 dB) counts as none.
const FAINTEST_CROSS_POLAR: f64 = 1e-7;
/// A beam whose axis has less than this share of its peak is split.
const SPLIT: f64 = 0.99;
/// In dB. When the two ways of scaling a pattern differ by more, the mouth is too small for either.
const MOST_DISAGREEMENT: f64 = 0.5;
/// In dB. About this level of a feed at the rim gives a dish most gain.
const USUAL_FEED_TAPER: f64 = -10.0;

pub(crate) struct MouthPattern {
    pub mouth: Arc<Mouth>,
    e_plane: MeasuredCut,
    h_plane: MeasuredCut,
    /// In the 45° plane and in front of the mouth, if there is any.
    pub cross_polar: Option<MeasuredCut>,
    /// At the peak, which a large phase error moves off the axis.
    pub directivity: f64,
}

impl MouthPattern {
    pub(crate) fn new(mouth: Mouth) -> Self {
        let [e_plane, h_plane] =
            Plane::BOTH.map(|plane| MeasuredCut::new(curve(&mouth, plane.phi(), Field::gain), 0.0));
        let in_planes = e_plane.lobes.peak.power.max(h_plane.lobes.peak.power);
        let directivity = peak_between(&mouth, &e_plane, &h_plane).max(in_planes);
        // Behind the mouth, Ludwig's definition no longer tells co- from cross-polar.
        let ahead = curve(&mouth, FRAC_PI_4, |field| field.x.norm_sqr()).within([0.0, 90.0]);
        let cross_polar = Some(MeasuredCut::new(ahead, 0.0))
            .filter(|cut| cut.lobes.peak.power > FAINTEST_CROSS_POLAR * directivity);
        Self {
            mouth: Arc::new(mouth),
            e_plane,
            h_plane,
            cross_polar,
            directivity,
        }
    }

    pub(crate) fn cut(&self, plane: Plane) -> &MeasuredCut {
        match plane {
            Plane::E => &self.e_plane,
            Plane::H => &self.h_plane,
        }
    }

    /// In degrees. NaN for a beam that a large phase error has split, which has no one width.
    pub(crate) fn beamwidth(&self, plane: Plane) -> f64 {
        let MeasuredCut { curve, lobes } = self.cut(plane);
        let covers_axis = curve.at(0.0).unwrap_or(0.0) >= lobes.peak.power / 2.0;
        if covers_axis { lobes.beamwidth() } else { f64::NAN }
    }

    pub(crate) fn is_split(&self) -> bool {
        self.mouth.directivity() < SPLIT * self.directivity
    }

    /// Whether the highest side lobe of either plane is in front of the mouth.
    pub(crate) fn has_forward_side_lobe(&self) -> bool {
        let side_lobes = Plane::BOTH.map(|plane| self.cut(plane).lobes.side_lobe);
        side_lobes.iter().flatten().any(|lobe| lobe.place.abs() < 90.0)
    }

    /// The cross-polar peak in dB relative to the co-polar one.
    pub(crate) fn cross_polar_level(&self) -> Option<f64> {
        self.cross_polar.as_ref().map(|cut| decibels(cut.lobes.peak.power / self.directivity))
    }

    /// The directivity over the power in the pattern, in place of that through the mouth.
    pub(crate) fn integrated_directivity(&self) -> f64 {
        self.directivity / self.mouth.mean_gain()
    }

    /// Whether [`Self::integrated_directivity`] is far from the directivity, as for a small mouth.
    pub(crate) fn disagrees_with(&self, integrated_directivity: f64) -> bool {
        decibels(integrated_directivity / self.directivity).abs() > MOST_DISAGREEMENT
    }

    /// The rim at which the mean of the two planes has the usual taper.
    pub(crate) fn usual_rim(&self) -> Option<DishRim> {
        let power = |theta: f64| {
            let planes = Plane::BOTH.map(|plane| self.cut(plane).curve.at(theta.to_degrees()));
            planes.iter().flatten().sum::<f64>()
        };
        let mut excess = |theta| decibels(power(theta) / power(0.0)).max(-300.0) - USUAL_FEED_TAPER;
        let step = 0.1 / self.mouth.size.max(1.0);
        let mut thetas = (1..(PI / step) as usize).map(|i| step * i as f64);
        let beyond = thetas.find(|&theta| excess(theta) < 0.0)?;
        root(&mut excess, beyond - step, beyond, 1e-9).map(|half_angle| DishRim { half_angle })
    }
}

/// The `power` of the field around the plane at `phi`.
fn curve(mouth: &Mouth, phi: f64, power: fn(Field) -> f64) -> Curve {
    let beamwidth = 60.0 / mouth.size;
    Curve::around(0.0, beamwidth, &|angle| {
        power(mouth.toward(Direction::new(angle.to_radians(), phi)))
    })
}

/// A beam that is split in both planes has its peaks between them. NaN if it is not.
fn peak_between(mouth: &Mouth, e_plane: &MeasuredCut, h_plane: &MeasuredCut) -> f64 {
    let u = h_plane.lobes.peak.place.to_radians().sin();
    let v = e_plane.lobes.peak.place.to_radians().sin();
    if u == 0.0 || v == 0.0 {
        return f64::NAN;
    }
    let start = Vec3::new(u, v, (1.0 - u * u - v * v).max(0.0).sqrt()).unit();
    let gains =
        |around: &[Direction]| Ok(around.iter().map(|&to| mouth.toward(to).gain()).collect());
    climb_on_sphere(start, 0.2 / mouth.size.max(1.0), &gains).map_or(f64::NAN, |top| top.power)
}
