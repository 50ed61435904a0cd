//! One paraboloid and its feed.

use super::grid::Grid;
use super::optics::Optics;
use super::paraboloid::is_positive;
use super::sheet::{Sheet, Surface};
use super::{ApertureField, Budget, Convergence, Paraboloid, Pattern, Shadow};
use crate::math::progress::{Progress, stage};
use crate::math::{cis_turns, decibels};
use crate::physics::beam::{Beam, Window};
use crate::physics::far_field::{Cut, Direction, Field, Polarization};
use crate::physics::feeds::{Feed, FeedModel, Source};
use crate::physics::pattern_feed::Fed;
use crate::physics::radiation::PhaseReference;
use crate::physics::{Error, Vec3};
use std::f64::consts::PI;
use std::sync::Arc;

/// In wavelengths. A feed nearer to the vertex exchanges waves with the dish, which are left out.
const CLOSE_FEED: f64 = 2.0;
/// In wavelengths. A feed nearer to the axis turns the beam too little to measure.
const LEAST_SCAN: f64 = 1e-3;
/// A budget integrates magnitudes, which are less smooth than fields, and so needs a finer grid.
const BUDGET_REFINEMENT: f64 = 3.0;
const QUICK_REFINEMENT: f64 = 1.5;

/// A prime-focus or offset dish.
///
/// ```
/// use boresight::Unwatched;
/// use boresight::physics::far_field::Polarization;
/// use boresight::physics::feeds::FeedModel;
/// use boresight::physics::reflectors::{Paraboloid, SingleReflector};
///
/// let dish = Paraboloid::symmetric(1.2, 0.48);
/// let antenna = SingleReflector::new(0.025, dish, FeedModel::CosQ { q: 1.2 }, Polarization::X);
/// let gain = antenna.solve(&Unwatched)?.beam.peak.gain;
/// assert!((10.0 * gain.log10() - 42.73).abs() < 0.01);
/// # Ok::<(), boresight::physics::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SingleReflector {
    /// In free space.
    pub wavelength: f64,
    /// Symmetric or offset.
    pub dish: Paraboloid,
    /// It may lie anywhere in front of the dish.
    pub feed: Feed,
    /// The currents there add nothing to the beam, but still shield what lies behind the dish.
    pub shadow: Shadow,
    /// See [`ruze_efficiency`](super::ruze_efficiency). Like the ohmic efficiency, it scales the
    /// whole pattern.
    pub surface_efficiency: f64,
    /// What the metal and the feed leave of the power.
    pub ohmic_efficiency: f64,
    /// The dish is a dense grid of wires that, seen along the beam, run along its linear
    /// polarization.
    pub wire_grid: bool,
}

/// The beam of a [`SingleReflector`], by physical optics.
#[derive(Clone)]
#[non_exhaustive]
pub struct Solution {
    /// The directions around the beam that were solved for.
    pub window: Window,
    /// Of the feed and the dish together.
    pub pattern: Pattern,
    /// As measured on `pattern`.
    pub beam: Beam,
    /// Toward the beam's peak.
    pub budget: Budget,
    /// Of the radiation integral.
    pub convergence: Convergence,
    /// The textbook estimate of `pattern`.
    pub aperture: ApertureField,
    pub(crate) optics: Optics,
}

impl Solution {
    /// The beam of the textbook estimate.
    pub(crate) fn aperture_beam(&self, progress: &dyn Progress) -> Result<Beam, Error> {
        Beam::measure(&self.aperture, self.window, self.beam.polarization, progress)
    }
}

/// See [`SingleReflector::edge_tapers`].
pub(crate) struct RimTapers {
    pub near: f64,
    pub far: f64,
}

impl SingleReflector {
    /// An ideal antenna whose feed sits at the focus and points along the axis of the rim's cone.
    /// `polarization` is that of the beam.
    pub fn new(
        wavelength: f64,
        dish: Paraboloid,
        model: FeedModel,
        polarization: Polarization,
    ) -> Self {
        let feed = Feed::new(model, dish.focus(), dish.offset_angle(), polarization.mirrored());
        Self {
            wavelength,
            dish,
            feed,
            shadow: Shadow::default(),
            surface_efficiency: 1.0,
            ohmic_efficiency: 1.0,
            wire_grid: false,
        }
    }

    /// The polarization of the beam.
    pub fn polarization(&self) -> Polarization {
        self.feed.polarization.mirrored()
    }

    /// The gain of the same aperture lit evenly, (πD/λ)².
    pub fn ideal_gain(&self) -> f64 {
        (PI * self.dish.diameter / self.wavelength).powi(2)
    }

    /// Finds and measures the beam. The cost does not grow with the size of a focused dish.
    pub fn solve(&self, progress: &dyn Progress) -> Result<Solution, Error> {
        Fed::ideal(*self).solve(progress)
    }

    /// The field toward any one direction, however far from the beam.
    pub fn field_toward(
        &self,
        direction: Direction,
        progress: &dyn Progress,
    ) -> Result<(Field, Convergence), Error> {
        Fed::ideal(*self).optics()?.field(direction, progress)
    }

    /// The cut in the plane `phi` from −`span` to `span`, which may be π. The cost grows as
    /// (span·D/λ)³.
    pub fn cut(
        &self,
        phi: f64,
        span: f64,
        progress: &dyn Progress,
    ) -> Result<(Cut, Convergence), Error> {
        Fed::ideal(*self).optics()?.cut(phi, span, progress)
    }

    /// In turns: how far the wave toward `toward` by way of (x, y) leads that by the centre.
    pub(crate) fn phase_error(&self, x: f64, y: f64, toward: Vec3) -> f64 {
        let path = |point: Vec3| (point - self.feed.position).length() - point.dot(toward);
        -(path(self.dish.point_at(x, y)) - path(self.dish.point_at(0.0, 0.0))) / self.wavelength
    }

    /// The level in dB at the near and far rim in the xz plane, from the feed's far field and the
    /// longer path, relative to where the axis of the rim's cone meets the dish. The feed is taken
    /// at the focus.
    pub fn edge_tapers(&self) -> (f64, f64) {
        let RimTapers { near, far } = Fed::ideal(*self).rim_tapers();
        (near, far)
    }

    /// The mean of [`Self::edge_tapers`].
    pub fn edge_taper(&self) -> f64 {
        Fed::ideal(*self).edge_taper()
    }

    /// The part of the edge taper that comes from the longer path to the rim, in dB.
    pub(crate) fn path_taper(&self) -> f64 {
        self.edge_taper() - self.feed.model.level_at(self.dish.half_angle())
    }

    /// The feed of the present kind that gives this edge taper, or else the lightest taper there
    /// is.
    pub(crate) fn feed_for_edge_taper(&self, taper: f64) -> Result<FeedModel, f64> {
        self.feed.model.fitted_to(taper, &|model| self.with_feed(model).edge_taper())
    }

    /// Whether the dish is symmetric and the feed points along its axis.
    pub(crate) fn is_lit_along_axis(&self) -> bool {
        self.dish.is_symmetric() && self.feed.tilt == 0.0
    }

    pub(crate) fn is_feed_close(&self) -> bool {
        self.feed.position.z < CLOSE_FEED * self.wavelength
    }

    /// 70λ/D between the half-power points, for a usual taper.
    pub(crate) fn rule_of_thumb_beamwidth_degrees(&self) -> f64 {
        70.0 * self.wavelength / self.dish.diameter
    }

    /// The angle from the axis at which the vertex of a symmetric dish sees a displaced feed.
    pub(crate) fn feed_scan_angle(&self) -> Option<f64> {
        let Vec3 { x, y, z } = self.feed.position;
        let aside = x.hypot(y);
        (self.dish.is_symmetric() && aside > LEAST_SCAN * self.wavelength).then(|| aside.atan2(z))
    }

    /// The angle of this antenna's `beam` over [`Self::feed_scan_angle`].
    pub(crate) fn beam_deviation_factor(&self, beam: &Beam) -> Option<f64> {
        let [u, v] = beam.peak.uv;
        Some(u.hypot(v).asin() / self.feed_scan_angle()?)
    }

    /// The textbook angle of a circularly polarized beam toward +y, if it squints.
    pub fn squint(&self) -> Option<f64> {
        let sign = if self.polarization() == Polarization::RightHand { -1.0 } else { 1.0 };
        (self.polarization().is_circular() && self.feed.tilt != 0.0)
            .then(|| sign * self.dish.squint(self.feed.tilt, self.wavelength))
    }

    /// The same antenna with another feed in the same place.
    pub fn with_feed(mut self, model: FeedModel) -> Self {
        self.feed.model = model;
        self
    }

    fn loss_efficiency(&self) -> f64 {
        self.surface_efficiency * self.ohmic_efficiency
    }

    /// A cos-q feed leaves a deep dish dark beyond its own plane. Stopping there keeps the
    /// integrand smooth.
    fn lit_radius(&self) -> f64 {
        match self.feed.model {
            FeedModel::CosQ { .. } if self.is_lit_along_axis() => {
                self.dish.radius().min((4.0 * self.dish.focal_length * self.feed.position.z).sqrt())
            }
            _ => self.dish.radius(),
        }
    }
}

impl Fed<SingleReflector> {
    pub(crate) fn source(&self) -> Arc<dyn Source> {
        self.source_of(&self.feed, self.wavelength)
    }

    /// The same antenna with a solid surface in place of wires.
    pub(crate) fn solid(&self) -> Self {
        let antenna = SingleReflector { wire_grid: false, ..self.antenna };
        Self { antenna, pattern: self.pattern.clone() }
    }

    pub(crate) fn solve(&self, progress: &dyn Progress) -> Result<Solution, Error> {
        let optics = self.optics()?;
        let sheet = optics.main();
        let window = sheet.window()?;
        let (pattern, grid, convergence) = optics.pattern(window, &stage(progress, 0.0, 0.7))?;
        let beam =
            Beam::measure(&pattern, window, self.polarization(), &stage(progress, 0.7, 1.0))?;
        let peak = beam.peak.direction();
        let budget = self.budget(sheet, peak, BUDGET_REFINEMENT * grid.refinement);
        let aperture = self.aperture_field(grid, peak.unit());
        Ok(Solution { window, pattern, beam, budget, convergence, aperture, optics })
    }

    /// The beam alone, without its budget.
    pub(crate) fn beam(&self, progress: &dyn Progress) -> Result<Beam, Error> {
        let optics = self.optics()?;
        let window = optics.window()?;
        let (pattern, ..) = optics.pattern(window, &stage(progress, 0.0, 0.7))?;
        Beam::measure(&pattern, window, self.polarization(), &stage(progress, 0.7, 1.0))
    }

    /// The budget toward a known beam, good to about 1e-4 for usual tapers and far quicker than
    /// [`Self::solve`].
    pub(crate) fn quick_budget(&self, toward: Direction) -> Budget {
        self.budget(&self.sheet(), toward, QUICK_REFINEMENT)
    }

    fn budget(&self, sheet: &Sheet, toward: Direction, refinement: f64) -> Budget {
        let budget = sheet.budget(toward, self.polarization(), refinement);
        Budget {
            surface: self.surface_efficiency,
            ohmic: self.ohmic_efficiency,
            ..budget
        }
    }

    /// The ray-optics aperture field at each `[x, y]` from the aperture's centre, shadows and rim
    /// aside.
    pub(crate) fn aperture_samples(&self, points: &[[f64; 2]]) -> Vec<Field> {
        let feed = self.source();
        points.iter().map(|&[x, y]| self.aperture_sample(&*feed, x, y)).collect()
    }

    fn aperture_sample(&self, feed: &dyn Source, x: f64, y: f64) -> Field {
        let (position, normal) = self.dish.at(x, y);
        let normal = normal.unit();
        let incident = feed.near_field(position).electric;
        let reflected = normal.times(2.0 * incident.dot(normal)) - incident;
        let to_plane = cis_turns(position.z / self.wavelength);
        Field { x: reflected.x * to_plane, y: reflected.y * to_plane }
    }

    fn aperture_field(&self, grid: Grid, toward: Vec3) -> ApertureField {
        let feed = self.source();
        let nodes = grid.nodes();
        let fields: Vec<Field> =
            nodes.iter().map(|node| self.aperture_sample(&*feed, node.x, node.y)).collect();
        let centre = Vec3::new(self.dish.offset, 0.0, 0.0);
        let reference = PhaseReference { wavelength: self.wavelength, centre, direction: toward };
        ApertureField::new(&nodes, &fields, self.loss_efficiency().sqrt(), reference)
    }

    pub(crate) fn rim_tapers(&self) -> RimTapers {
        let feed = self.source();
        let level = |x: f64| self.incident_power(&*feed, x);
        let middle = level(self.dish.x_at(self.dish.offset_angle()));
        let (near, far) = self.dish.rim();
        RimTapers {
            near: decibels(level(near) / middle),
            far: decibels(level(far) / middle),
        }
    }

    /// On the dish at (x, 0), were the feed at the focus.
    fn incident_power(&self, feed: &dyn Source, x: f64) -> f64 {
        let ray = self.dish.point(x, 0.0) - self.dish.focus();
        feed.gain_toward(ray.unit()) / ray.dot(ray)
    }

    pub(crate) fn edge_taper(&self) -> f64 {
        let RimTapers { near, far } = self.rim_tapers();
        (near + far) / 2.0
    }

    /// Fails if the antenna cannot be built.
    pub(crate) fn optics(&self) -> Result<Optics, Error> {
        let dish = &self.dish;
        let place = self.feed.position;
        Error::require(is_positive(self.wavelength), "wavelength")?;
        Error::require(dish.is_valid(), "dish")?;
        Error::require(!self.wire_grid || !self.polarization().is_circular(), "polarization")?;
        Error::require(self.feed.model.is_valid() && self.feed.tilt.is_finite(), "feed")?;
        Error::require(is_positive(place.z - dish.point(place.x, place.y).z), "feed position")?;
        Error::require(self.shadow.closed_radius() < self.lit_radius(), "shadow")?;
        let feed = self.source();
        Ok(Optics {
            feed,
            sheets: vec![self.sheet()],
            amplitude: self.loss_efficiency().sqrt(),
        })
    }

    fn sheet(&self) -> Sheet {
        let whole = Sheet::lit_by(self.source(), Arc::new(self.dish), self.wavelength);
        let sheet = whole.within(self.lit_radius(), self.shadow);
        let across = match self.polarization() {
            Polarization::X => Vec3::new(0.0, 1.0, 0.0),
            _ => Vec3::new(1.0, 0.0, 0.0),
        };
        Sheet { wires: self.wire_grid.then_some(across), ..sheet }
    }
}
