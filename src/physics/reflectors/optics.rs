//! The far field of a whole antenna: its feed's, and that of the currents on each reflector.

use super::grid::Grid;
use super::integral::{Convergence, require_within_limit, whole_work};
use super::pattern::{Pattern, Scattered};
use super::sheet::{Sheet, Surface};
use super::{Budget, Ray};
use crate::math::progress::{Progress, Stage, stage};
use crate::physics::beam::{Beam, Window};
use crate::physics::far_field::{Direction, Field, Polarization};
use crate::physics::feeds::Source;
use crate::physics::{CVec3, Error, Vec3};
use std::f64::consts::PI;
use std::sync::Arc;

/// In wavelengths. On a smaller reflector the currents at the rim, which are left out, matter.
pub(crate) const SMALLEST_TRUSTED_DIAMETER: f64 = 8.0;
/// What a grid is refined by where its convergence is not tested.
const SAFE_REFINEMENT: f64 = 1.5;
/// A quick gain is one of many in a search, so it may take only a part of the limit on work.
const QUICK_GAINS: f64 = 10.0;

/// A feed and the reflectors that it lights, by physical optics.
#[derive(Clone)]
pub(crate) struct Optics {
    pub(super) feed: Arc<dyn Source>,
    /// The main reflector comes first.
    pub(super) sheets: Vec<Sheet>,
    /// What the losses leave of every field.
    pub(super) amplitude: f64,
}

/// The beam of any single reflector.
pub(crate) struct Beamed {
    pub optics: Optics,
    pub window: Window,
    pub pattern: Pattern,
    pub beam: Beam,
    pub budget: Budget,
    pub convergence: Convergence,
}

impl Optics {
    /// One reflector with no shadow. `efficiency` is what the losses leave of the power.
    pub(crate) fn single(
        surface: Arc<dyn Surface>,
        feed: Arc<dyn Source>,
        wavelength: f64,
        efficiency: f64,
    ) -> Self {
        let sheet = Sheet::lit_by(feed.clone(), surface, wavelength);
        Self { feed, sheets: vec![sheet], amplitude: efficiency.sqrt() }
    }

    pub(super) fn main(&self) -> &Sheet {
        &self.sheets[0]
    }

    pub(crate) fn feed(&self) -> &dyn Source {
        &*self.feed
    }

    /// Where the rays from a single reflector go.
    pub(crate) fn window(&self) -> Result<Window, Error> {
        self.main().window()
    }

    /// Finds and measures a single reflector's beam. The budget leaves the losses out.
    pub(crate) fn solve(
        self,
        window: Window,
        polarization: Polarization,
        progress: &dyn Progress,
    ) -> Result<Beamed, Error> {
        let (pattern, grid, convergence) = self.pattern(window, &stage(progress, 0.0, 0.8))?;
        let beam = Beam::measure(&pattern, window, polarization, &stage(progress, 0.8, 1.0))?;
        let refinement = SAFE_REFINEMENT * grid.refinement;
        let budget = self.main().budget(beam.peak.direction(), polarization, refinement);
        Ok(Beamed { optics: self, window, pattern, beam, budget, convergence })
    }

    /// The main reflector's currents, on a grid that serves these directions and a further `ripple`
    /// of radians over its radius: each with its place on the disc, its position and its moment.
    /// `allow` may refuse their number.
    pub(crate) fn samples(
        &self,
        toward: &[Vec3],
        ripple: f64,
        allow: &dyn Fn(f64) -> Result<(), Error>,
    ) -> Result<Vec<([f64; 2], Vec3, CVec3)>, Error> {
        let sheet = self.main();
        let mut grid = sheet.grid_toward(toward);
        grid.radial_rate += 2.0 * ripple / grid.radius;
        grid.ring_rate += ripple / grid.radius;
        allow(grid.size())?;
        let nodes = grid.nodes();
        let mut samples = Vec::with_capacity(nodes.len());
        for (node, element) in nodes.iter().zip(sheet.elements(&nodes)) {
            samples.push(([node.x, node.y], element.position, element.moment * self.amplitude));
        }
        Ok(samples)
    }

    /// The gain of the main reflector's currents in one direction, with no test of convergence.
    pub(crate) fn quick_gain(
        &self,
        toward: Direction,
        polarization: Polarization,
        progress: &dyn Progress,
    ) -> Result<f64, Error> {
        let sheet = self.main();
        let unit = toward.unit();
        let grid = Grid { refinement: SAFE_REFINEMENT, ..sheet.grid_toward(&[unit]) };
        let reference = sheet.reference(unit);
        require_within_limit(QUICK_GAINS * whole_work(grid, 1.0))?;
        let field = reference.far_field(sheet.sums(grid, reference, &[unit], progress)?[0], unit);
        Ok(toward.transverse(field * self.amplitude).partial_gain(polarization))
    }

    /// Of the main reflector, as seen along z.
    pub(crate) fn area(&self) -> f64 {
        self.main().surface.area()
    }

    /// 4πA/λ²: that of the same aperture lit evenly.
    pub(crate) fn ideal_gain(&self) -> f64 {
        4.0 * PI * self.area() / self.wavelength().powi(2)
    }

    /// `None` if the gain is more than the area can give: the beam is then not the aperture's.
    pub(crate) fn aperture_efficiency(&self, gain: f64) -> Option<f64> {
        (gain <= self.ideal_gain()).then(|| gain / self.ideal_gain())
    }

    /// Gλ²/4π.
    pub(crate) fn effective_area(&self, gain: f64) -> f64 {
        crate::physics::far_field::effective_area(gain, self.wavelength())
    }

    /// The width of the narrowest lobe that the main reflector can form, in radians.
    pub(crate) fn lobe(&self) -> f64 {
        self.wavelength() / self.size()
    }

    /// What each `[x, y]` of the main reflector's disc adds to the field toward a direction.
    pub(crate) fn aperture_samples(&self, points: &[[f64; 2]], toward: Direction) -> Vec<Field> {
        self.main().aperture_samples(points, toward)
    }

    /// The diameter of the sphere that holds the main reflector.
    pub(crate) fn size(&self) -> f64 {
        2.0 * self.main().reach()
    }

    pub(crate) fn wavelength(&self) -> f64 {
        self.main().wavelength
    }

    /// Of the main reflector's aperture.
    pub(crate) fn diameter(&self) -> f64 {
        2.0 * self.main().surface.radius()
    }

    pub(crate) fn surfaces(&self) -> impl Iterator<Item = &dyn Surface> {
        self.sheets.iter().map(|sheet| &*sheet.surface)
    }

    /// The ray from the feed to (x, y) of the main reflector's disc, if it leaves forward.
    pub(crate) fn direct_ray(&self, x: f64, y: f64) -> Option<Ray> {
        let (hit, normal) = self.main().surface.at(x, y);
        Some(Ray::direct(self.feed.phase_centre(), hit, normal)).filter(|ray| ray.direction.z > 0.0)
    }

    /// All that radiates toward directions whose cosine from the axis is `lowest` or more.
    pub(super) fn radiating(&self, lowest: f64) -> Vec<Sheet> {
        let mut sheets = self.sheets.clone();
        sheets.append(&mut self.main().shadowed(lowest));
        sheets
    }

    /// The same, each with its share of the progress. The main reflector is most of the work.
    pub(super) fn stages<'a>(
        &self,
        lowest: f64,
        progress: &'a dyn Progress,
    ) -> impl Iterator<Item = (Sheet, Stage<'a>)> {
        let sheets = self.radiating(lowest);
        let count = sheets.len() as f64;
        let done = move |sheets: usize| (sheets as f64 / count).powf(0.25);
        let numbered = sheets.into_iter().enumerate();
        numbered.map(move |(i, sheet)| (sheet, stage(progress, done(i), done(i + 1))))
    }

    /// The pattern within `window`, with the grid that the main reflector needed.
    pub(crate) fn pattern(
        &self,
        window: Window,
        progress: &dyn Progress,
    ) -> Result<(Pattern, Grid, Convergence), Error> {
        let [u, v] = window.centre.map(|centre| centre.abs() + window.half_width());
        let lowest = (1.0 - u * u - v * v).max(0.0).sqrt();
        let mut parts = Vec::new();
        let mut grids = Vec::new();
        let mut convergence = Convergence::EXACT;
        for (sheet, progress) in self.stages(lowest, progress) {
            let (part, grid, of_sheet) = Scattered::new(&sheet, window, &progress)?;
            parts.push(part);
            grids.push(grid);
            convergence = convergence.and(of_sheet);
        }
        let pattern = Pattern { parts, feed: self.feed.clone(), amplitude: self.amplitude };
        Ok((pattern, grids[0], convergence))
    }

    /// Toward any one direction, however far from the beam.
    pub(crate) fn field(
        &self,
        direction: Direction,
        progress: &dyn Progress,
    ) -> Result<(Field, Convergence), Error> {
        let toward = direction.unit();
        let mut total = self.feed.far_field(direction);
        let mut convergence = Convergence::EXACT;
        for (sheet, progress) in self.stages(toward.z, progress) {
            let reference = sheet.reference(toward);
            let (grid, of_sheet) =
                sheet.converge(&[toward], reference, 1.0, &stage(&progress, 0.0, 0.75))?;
            let sum = sheet.sums(grid, reference, &[toward], &stage(&progress, 0.75, 1.0))?[0];
            total += reference.far_field(sum, toward) * sheet.part.reaching(toward.z);
            convergence = convergence.and(of_sheet);
        }
        Ok((direction.transverse(total * self.amplitude), convergence))
    }
}
