//! Five kinds of antenna, each designed for one region within one size.

use super::array::ActiveArray;
use super::cluster::FeedCluster;
use super::{Footprint, Goal, Region, Shaping};
use crate::math::progress::{Progress, Unwatched, stage};
use crate::math::search::maximum;
use crate::physics::Error;
use crate::physics::beam::Window;
use crate::physics::far_field::{Direction, FarField, Polarization};
use crate::physics::feeds::FeedModel;
use crate::physics::pattern_feed::{Fed, nearest_polarization};
use crate::physics::reflectors::{
    ConicPair, Convergence, DualReflector, Optics, Paraboloid, SingleReflector, Sketch,
};
use crate::physics::turned::{Attitude, Turned};
use std::sync::Arc;

/// In dB: about the taper that gives a dish most gain.
const EDGE_TAPER: f64 = -11.0;
/// Of each stage of the shaping.
const STAGE_STEPS: usize = 40;
/// In wavelengths. Physical optics does not hold for a smaller dish,
const SMALLEST_DISH: f64 = 4.0;
/// nor for a smaller subreflector.
const SMALLEST_SUBREFLECTOR: f64 = 5.0;
/// In wavelengths. A larger one gains nothing, and is slow to solve.
const LARGEST_SUBREFLECTOR: f64 = 25.0;
/// Over the main reflector's diameter.
const SUBREFLECTOR_RATIO: f64 = 0.35;
const SUBREFLECTOR_ECCENTRICITY: f64 = 0.4;
/// In lobes. Beyond this the region's edge would lie in a pencil beam's first null.
const WIDEST_EDGE: f64 = 1.1;
/// The share of the work that a design takes, before its pattern is found.
const DESIGNED: f64 = 0.8;

/// An antenna whose beam runs along z.
pub(crate) struct Design {
    pub field: Box<dyn FarField>,
    pub polarization: Polarization,
    pub diameter: f64,
    /// Of feeds or elements.
    pub count: usize,
    /// Of a reflector's pattern.
    pub convergence: Option<Convergence>,
}

impl Design {
    pub(crate) fn footprint(&self, wavelength: f64) -> Footprint<'_> {
        let lobe = wavelength / self.diameter;
        Footprint { field: &*self.field, polarization: self.polarization, lobe }
    }

    /// Any antenna, with its `beam` turned onto z.
    pub(crate) fn aimed(
        antenna: Arc<dyn FarField + Send>,
        beam: Direction,
        diameter: f64,
    ) -> Result<Self, Error> {
        let (x, y) = beam.ludwig_axes();
        let field = Turned { antenna, attitude: Attitude([x, y, beam.unit()]).inverse() };
        let polarization = nearest_polarization(field.field(Direction::new(0.0, 0.0))?);
        Ok(Self {
            field: Box::new(field),
            polarization,
            diameter,
            count: 1,
            convergence: None,
        })
    }
}

pub(crate) struct Designer<'a> {
    pub region: &'a Region,
    pub goal: Goal,
    pub wavelength: f64,
    pub polarization: Polarization,
    /// The diameter that no design may pass.
    pub largest: f64,
}

impl Designer<'_> {
    pub(crate) fn shaped(&self, progress: &dyn Progress) -> Result<Design, Error> {
        let antenna = Fed::ideal(self.offset_dish(self.largest));
        let shaping = Shaping { antenna: &antenna, goal: &self.goal, degree: self.degree() };
        let steps = Shaping::STAGES * STAGE_STEPS;
        let surface =
            shaping.run(steps, STAGE_STEPS, &stage(progress, 0.0, DESIGNED), &mut |_, _| {})?;
        self.solved(&shaping.optics(&surface), &stage(progress, DESIGNED, 1.0))
    }

    pub(crate) fn offset(&self, progress: &dyn Progress) -> Result<Design, Error> {
        self.solved(&Fed::ideal(self.offset_dish(self.best_diameter())).optics()?, progress)
    }

    /// An offset Gregorian that meets Mizuguchi's condition, for [`Self::dual`].
    pub(crate) fn gregorian(&self) -> ConicPair {
        let diameter = self.best_diameter();
        let main = Paraboloid::with_clearance(diameter, 0.7 * diameter, 0.15 * diameter);
        let mut pair = ConicPair::new(main, SUBREFLECTOR_ECCENTRICITY, diameter);
        pair.axis_tilt = pair.mizuguchi_tilt().unwrap_or_default();
        let wanted =
            f64::min(SUBREFLECTOR_RATIO * diameter, LARGEST_SUBREFLECTOR * self.wavelength);
        pair.interfocal_distance *= wanted / pair.subreflector_diameter();
        pair
    }

    pub(crate) fn has_small_subreflector(&self, pair: &ConicPair) -> bool {
        pair.subreflector_diameter() < SMALLEST_SUBREFLECTOR * self.wavelength
    }

    pub(crate) fn dual(&self, pair: ConicPair, progress: &dyn Progress) -> Result<Design, Error> {
        let feed = FeedModel::CosQ { q: 0.0 }.with_taper(EDGE_TAPER, pair.feed_half_angle());
        let feed = feed.ok_or(Error::NoBeam)?;
        let antenna = DualReflector::new(self.wavelength, pair, feed, self.polarization);
        let solution = antenna.solve(&stage(progress, 0.0, DESIGNED))?;
        self.solved(&solution.optics, &stage(progress, DESIGNED, 1.0))
    }

    pub(crate) fn cluster(&self, progress: &dyn Progress) -> Result<Design, Error> {
        let dish = self.offset_dish(self.largest);
        let cluster =
            FeedCluster::design(&dish, self.region, &self.goal, &stage(progress, 0.0, DESIGNED))?;
        let design = self.solved(&cluster.optics, &stage(progress, DESIGNED, 1.0))?;
        Ok(Design { count: cluster.feeds, ..design })
    }

    /// The least and greatest for [`Self::array`]: from a horn that still guides to two across.
    pub(crate) fn element_spacings(wavelength: f64, largest: f64) -> [f64; 2] {
        [wavelength / 2.0, largest / 2.0]
    }

    pub(crate) fn array(&self, spacing: f64, progress: &dyn Progress) -> Result<Design, Error> {
        let array = ActiveArray::design(
            self.largest / self.wavelength,
            spacing / self.wavelength,
            self.polarization,
            &self.goal,
            self.degree(),
            progress,
        )?;
        Ok(Design {
            count: array.elements,
            field: Box::new(array),
            polarization: self.polarization,
            diameter: self.largest,
            convergence: None,
        })
    }

    fn degree(&self) -> usize {
        Shaping::usual_degree(self.region.reach() * self.largest / self.wavelength)
    }

    /// With F/D = 1 and a cos-q feed.
    fn offset_dish(&self, diameter: f64) -> SingleReflector {
        let dish = Paraboloid::with_clearance(diameter, diameter, 0.1 * diameter);
        let untapered = FeedModel::CosQ { q: 0.0 };
        let bare = SingleReflector::new(self.wavelength, dish, untapered, self.polarization);
        let fitted = untapered.fitted_to(EDGE_TAPER, &|model| bare.with_feed(model).edge_taper());
        bare.with_feed(fitted.unwrap_or(untapered))
    }

    /// A larger dish has a higher peak, but leaves the region's edge further down its beam.
    fn best_diameter(&self) -> f64 {
        let mut furthest = self.region.stations(self.region.reach() / 10.0);
        let widest = furthest.iter().map(|[u, v]| u.hypot(*v)).fold(0.0, f64::max);
        furthest.retain(|[u, v]| u.hypot(*v) > 0.9 * widest);
        let most = (WIDEST_EDGE * self.wavelength / widest).min(self.largest);
        let least = (SMALLEST_DISH * self.wavelength).min(most);
        let best = maximum(&mut |size| self.least_gain(size, &furthest), least, most, 1e-3 * most);
        // The search never quite reaches its end.
        if best > 0.998 * most { most } else { best }
    }

    /// A quick look at an offset dish of this `diameter`.
    fn least_gain(&self, diameter: f64, stations: &[[f64; 2]]) -> f64 {
        let optics = Fed::ideal(self.offset_dish(diameter)).optics();
        let fields = optics.and_then(|optics| Sketch(&optics).fields_at_uv(stations, &Unwatched));
        let fields = fields.unwrap_or_default().into_iter().flatten();
        fields.map(|field| field.partial_gain(self.polarization)).fold(f64::INFINITY, f64::min)
    }

    fn solved(&self, optics: &Optics, progress: &dyn Progress) -> Result<Design, Error> {
        let window =
            Window::new([0.0; 2], self.region.reach(), self.wavelength / optics.diameter());
        let (pattern, _, convergence) = optics.pattern(window, progress)?;
        Ok(Design {
            field: Box::new(pattern),
            polarization: self.polarization,
            diameter: optics.diameter(),
            count: 1,
            convergence: Some(convergence),
        })
    }
}
