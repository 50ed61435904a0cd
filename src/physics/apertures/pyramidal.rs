//! Rectangular horns: the TE10 field with a quadratic phase (Schelkunoff, 1943).

use super::{Backing, CrossSection, LARGEST_HORN, Line, MOST_LAG, Mouth, Plane, WIDEST_FLARE};
use super::{mode_admittance, quadratic_lag};
use crate::math::search::root;
use crate::physics::far_field::Direction;
use crate::physics::patterns::Pointwise;
use std::f64::consts::{FRAC_PI_2, PI};

/// The ends of the search for a design's length. An optimum mouth is about √(3λL) wide.
const DESIGN_LENGTHS: [f64; 2] = [0.1, LARGEST_HORN * LARGEST_HORN / 3.1];

/// By the aperture integral with no reflection at the mouth.
///
/// It holds unless [`Self::is_too_wide`], and while the guide carries TE10 alone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PyramidalHorn {
    pub guide: [f64; 2],
    pub mouth: [f64; 2],
    /// Along the axis, from the throat to the mouth.
    pub length: f64,
}

/// Whether a horn is pyramidal or sectoral.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FlaredPlanes {
    Both,
    Only(Plane),
}

impl FlaredPlanes {
    /// The lag in turns at which a horn of a given length has about its highest gain.
    fn optimum_lag(self, plane: Plane) -> f64 {
        match plane {
            _ if self != Self::Both && self != Self::Only(plane) => 0.0,
            Plane::E => 0.25,
            Plane::H => 0.375,
        }
    }
}

impl PyramidalHorn {
    pub(crate) fn open_guide(guide: [f64; 2]) -> Self {
        Self { guide, mouth: guide, length: 1.0 }
    }

    /// The shortest horn with this gain whose flares both meet the guide, if the gain is within
    /// [`Self::gain_range`].
    pub(crate) fn optimum(guide: [f64; 2], flared: FlaredPlanes, gain: f64) -> Option<Self> {
        let horn = |log_length: f64| Self::optimum_of_length(guide, flared, log_length.exp());
        // The lags, and so the efficiency, are the same at every length.
        let efficiency = horn(0.0).aperture_efficiency();
        let mut excess = |log_length| (efficiency * horn(log_length).ideal_gain() / gain).ln();
        let [shortest, longest] = DESIGN_LENGTHS.map(f64::ln);
        root(&mut excess, shortest, longest, 1e-12).map(horn)
    }

    /// The least and greatest gains of optimum horns on this guide.
    pub(crate) fn gain_range(guide: [f64; 2], flared: FlaredPlanes) -> [f64; 2] {
        DESIGN_LENGTHS
            .map(|length| Self::optimum_of_length(guide, flared, length).far_field().directivity())
    }

    fn optimum_of_length(guide: [f64; 2], flared: FlaredPlanes, length: f64) -> Self {
        let straight = Self { guide, mouth: guide, length };
        let side = |plane| straight.flare(plane).mouth_for_lag(flared.optimum_lag(plane));
        Self { mouth: [side(Plane::H), side(Plane::E)], ..straight }
    }

    /// The least length that the model takes between this guide and this mouth.
    pub(crate) fn shortest_length(guide: [f64; 2], mouth: [f64; 2]) -> f64 {
        let in_plane = |plane: Plane| {
            plane.side(mouth) * (plane.side(mouth) - plane.side(guide)) / (8.0 * MOST_LAG)
        };
        in_plane(Plane::E).max(in_plane(Plane::H))
    }

    pub(crate) fn flare(&self, plane: Plane) -> Flare {
        Flare {
            plane,
            guide: plane.side(self.guide),
            mouth: plane.side(self.mouth),
            length: self.length,
        }
    }

    /// Those whose walls are not parallel, the E plane's first.
    pub(crate) fn flares(&self) -> impl Iterator<Item = Flare> {
        Plane::BOTH.map(|plane| self.flare(plane)).into_iter().filter(|flare| flare.lag() > 0.0)
    }

    pub(crate) fn is_too_wide(&self) -> bool {
        self.flares().any(|flare| flare.half_angle() > WIDEST_FLARE.to_radians())
    }

    /// β/k of the TE10 mode in a guide as wide as the mouth.
    pub(crate) fn admittance(&self) -> f64 {
        let mouth = CrossSection::Rectangular(self.mouth);
        mode_admittance(mouth.cutoff_width(), mouth.width())
    }

    /// The pattern on a sphere of radius `range` about the middle of the mouth, in Fresnel's
    /// approximation.
    pub(crate) fn mouth_at(&self, range: f64, backing: Backing) -> Mouth {
        let x = self.flare(Plane::H).line_at(range);
        let y = self.flare(Plane::E).line_at(range);
        Mouth::rectangle(&x, &y, 0.0, backing)
    }

    /// Scaled by the power through the mouth.
    pub(crate) fn far_field(&self) -> Mouth {
        self.mouth_at(f64::INFINITY, Backing::HUYGENS)
    }

    /// 4πA/λ².
    pub(crate) fn ideal_gain(&self) -> f64 {
        let [width, height] = self.mouth;
        4.0 * PI * width * height
    }

    pub(crate) fn aperture_efficiency(&self) -> f64 {
        self.far_field().directivity() / self.ideal_gain()
    }
}

/// A rectangular horn's section in one plane.
#[derive(Clone, Copy)]
pub(crate) struct Flare {
    pub plane: Plane,
    /// The guide's side in that plane.
    pub guide: f64,
    /// The mouth's side in that plane.
    pub mouth: f64,
    pub length: f64,
}

impl Flare {
    /// How far behind the mouth the walls would meet; infinite if they are parallel.
    pub(crate) fn apex_distance(&self) -> f64 {
        self.length * self.mouth / (self.mouth - self.guide)
    }

    pub(crate) fn slant_length(&self) -> f64 {
        self.apex_distance().hypot(self.mouth / 2.0)
    }

    pub(crate) fn half_angle(&self) -> f64 {
        (self.mouth / (2.0 * self.apex_distance())).atan()
    }

    /// Turns of phase lag at the edges, A(A − a)/8λL.
    pub(crate) fn lag(&self) -> f64 {
        quadratic_lag(self.mouth, self.apex_distance())
    }

    /// The mouth's side that would give this lag at the same length.
    pub(crate) fn mouth_for_lag(&self, lag: f64) -> f64 {
        self.guide / 2.0 + (self.guide.powi(2) / 4.0 + 8.0 * self.length * lag).sqrt()
    }

    pub(crate) fn phase_efficiency(&self) -> f64 {
        UniversalPattern::new(self.plane, self.lag()).at(0.0)
    }

    /// The horn's directivity is proportional to this: a wider mouth gains area, but loses to
    /// phase error.
    pub(crate) fn directivity_factor(&self) -> f64 {
        self.mouth * line_source(self.plane, self.lag()).directivity()
    }

    fn line_at(&self, range: f64) -> Line<'static> {
        Line {
            half_width: self.mouth / 2.0,
            lag: self.lag() + quadratic_lag(self.mouth, range),
            amplitude: self.plane.te10_amplitude(),
        }
    }
}

/// The pattern in one plane of every horn with the same lag there, without the obliquity factor.
pub(crate) struct UniversalPattern {
    source: Mouth,
    /// On the axis with no lag.
    reference: f64,
}

impl UniversalPattern {
    /// It is known out to this (A/λ) sin θ.
    pub(crate) const REACH: f64 = 4.0;

    pub(crate) fn new(plane: Plane, lag: f64) -> Self {
        Self {
            source: line_source(plane, lag),
            reference: line_source(plane, 0.0).directivity(),
        }
    }

    /// The power at `u` = (A/λ) sin θ, over that on the axis with no lag.
    pub(crate) fn at(&self, u: f64) -> f64 {
        let direction = Direction::new((u / Self::REACH).asin(), FRAC_PI_2);
        self.source.toward(direction).gain() / self.reference
    }
}

/// One plane's field, laid along y in a ground plane, where the yz plane has no obliquity factor.
fn line_source(plane: Plane, lag: f64) -> Mouth {
    let half_width = UniversalPattern::REACH / 2.0;
    let line = Line { half_width, lag, amplitude: plane.te10_amplitude() };
    Mouth::rectangle(&Line::uniform(0.01), &line, 0.0, Backing::Ground)
}
