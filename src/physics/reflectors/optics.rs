//! The far field of a whole antenna: its feed's, and that of the currents on each reflector.

use super::grid::{Grid, Node};
use super::integral::{Convergence, MOST_NODES, require_within_limit, whole_work};
use super::pattern::{Pattern, Scattered};
use super::sheet::{Direct, Sheet, Surface};
use super::{Budget, Ray};
use crate::math::interpolate::BandLimited;
use crate::math::progress::{Progress, Stage, stage};
use crate::math::{linspace, parallel};
use crate::physics::beam::{Beam, Window};
use crate::physics::far_field::{Cut, Direction, FarField, Field, Polarization};
use crate::physics::feeds::Source;
use crate::physics::radiation::{Element, WORK_LIMIT};
use crate::physics::{CVec3, Error, Vec3};
use std::f64::consts::{PI, TAU};
use std::sync::Arc;

/// In wavelengths. On a smaller reflector the currents at the rim, which are left out, matter.
pub(crate) const SMALLEST_TRUSTED_DIAMETER: f64 = 8.0;
const CUT_SAMPLES_PER_LOBE: f64 = 6.0;
const CUT_SAMPLES_PER_JOB: usize = 256;

#[derive(Clone)]
pub(crate) struct Optics {
    pub(super) feed: Arc<dyn Source>,
    /// The main reflector comes first.
    pub sheets: Vec<Sheet>,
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
        let sheet = Sheet::new(surface, Arc::new(Direct(feed.clone())), wavelength);
        Self { feed, sheets: vec![sheet], amplitude: efficiency.sqrt() }
    }

    pub(crate) fn feed(&self) -> &dyn Source {
        &*self.feed
    }

    /// Where the rays from a single reflector go.
    pub(crate) fn window(&self) -> Result<Window, Error> {
        self.sheets[0].window()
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
        let budget =
            self.sheets[0].budget(beam.peak.direction(), polarization, 1.5 * grid.refinement);
        Ok(Beamed { optics: self, window, pattern, beam, budget, convergence })
    }

    /// The main reflector's currents, on a grid that serves these directions and a further `ripple` of radians over
    /// its radius: each with its place on the disc, its position and its moment. `allow` may refuse their number.
    pub(crate) fn samples(
        &self,
        toward: &[Vec3],
        ripple: f64,
        allow: &dyn Fn(f64) -> Result<(), Error>,
    ) -> Result<Vec<([f64; 2], Vec3, CVec3)>, Error> {
        let (sheet, mut grid) = (&self.sheets[0], self.sheets[0].grid_toward(toward));
        grid.radial_rate += 2.0 * ripple / grid.radius;
        grid.ring_rate += ripple / grid.radius;
        allow(grid.size())?;
        let nodes = grid.nodes();
        let sample = |(node, element): (&Node, Element)| {
            ([node.x, node.y], element.position, element.moment * self.amplitude)
        };
        Ok(nodes.iter().zip(sheet.elements(&nodes)).map(sample).collect())
    }

    /// The gain of the main reflector's currents in one direction, with no test of convergence.
    pub(crate) fn quick_gain(
        &self,
        toward: Direction,
        polarization: Polarization,
        progress: &dyn Progress,
    ) -> Result<f64, Error> {
        let (sheet, unit) = (&self.sheets[0], toward.unit());
        let (grid, reference) =
            (Grid { refinement: 1.5, ..sheet.grid_toward(&[unit]) }, sheet.reference(unit));
        require_within_limit(10.0 * whole_work(grid, 1.0))?;
        let field = reference.far_field(sheet.sums(grid, reference, &[unit], progress)?[0], unit);
        Ok(toward.transverse(field * self.amplitude).partial_gain(polarization))
    }

    /// Of the main reflector, as seen along z.
    pub(crate) fn area(&self) -> f64 {
        self.sheets[0].surface.area()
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
        gain * self.wavelength().powi(2) / (4.0 * PI)
    }

    /// The width of the narrowest lobe that the main reflector can form, in radians.
    pub(crate) fn lobe(&self) -> f64 {
        self.wavelength() / self.size()
    }

    /// What each `[x, y]` of the main reflector's disc adds to the field toward a direction.
    pub(crate) fn aperture_samples(&self, points: &[[f64; 2]], toward: Direction) -> Vec<Field> {
        self.sheets[0].aperture_samples(points, toward)
    }

    /// The diameter of the sphere that holds the main reflector.
    pub(crate) fn size(&self) -> f64 {
        2.0 * self.sheets[0].reach()
    }

    pub(crate) fn wavelength(&self) -> f64 {
        self.sheets[0].wavelength
    }

    /// Of the main reflector's aperture.
    pub(crate) fn diameter(&self) -> f64 {
        2.0 * self.sheets[0].surface.radius()
    }

    pub(crate) fn surfaces(&self) -> impl Iterator<Item = &dyn Surface> {
        self.sheets.iter().map(|sheet| &*sheet.surface)
    }

    /// The ray from the feed to (x, y) of the main reflector's disc, if it leaves forward.
    pub(crate) fn direct_ray(&self, x: f64, y: f64) -> Option<Ray> {
        let (hit, normal) = self.sheets[0].surface.at(x, y);
        Some(Ray::direct(self.feed.phase_centre(), hit, normal)).filter(|ray| ray.direction.z > 0.0)
    }

    /// All that radiates toward directions whose cosine from the axis is `lowest` or more.
    fn radiating(&self, lowest: f64) -> Vec<Sheet> {
        let mut sheets = self.sheets.clone();
        sheets.append(&mut self.sheets[0].shadowed(lowest));
        sheets
    }

    /// The same, each with its share of the progress. The main reflector is most of the work.
    fn stages<'a>(
        &self,
        lowest: f64,
        progress: &'a dyn Progress,
    ) -> impl Iterator<Item = (Sheet, Stage<'a>)> {
        let sheets = self.radiating(lowest);
        let count = sheets.len() as f64;
        let done = move |sheets: usize| (sheets as f64 / count).powf(0.25);
        sheets
            .into_iter()
            .enumerate()
            .map(move |(i, sheet)| (sheet, stage(progress, done(i), done(i + 1))))
    }

    /// The pattern within `window`, with the grid that the main reflector needed.
    pub(crate) fn pattern(
        &self,
        window: Window,
        progress: &dyn Progress,
    ) -> Result<(Pattern, Grid, Convergence), Error> {
        let (mut parts, mut grids, mut convergence) = (Vec::new(), Vec::new(), Convergence::EXACT);
        let [u, v] = window.centre.map(|centre| centre.abs() + window.half_width());
        for (sheet, progress) in self.stages((1.0 - u * u - v * v).max(0.0).sqrt(), progress) {
            let (part, grid, own) = Scattered::new(&sheet, window, &progress)?;
            parts.push(part);
            grids.push(grid);
            convergence = convergence.and(own);
        }
        Ok((
            Pattern { parts, feed: self.feed.clone(), amplitude: self.amplitude },
            grids[0],
            convergence,
        ))
    }

    pub(crate) fn field(
        &self,
        direction: Direction,
        progress: &dyn Progress,
    ) -> Result<(Field, Convergence), Error> {
        let toward = direction.unit();
        let (mut total, mut convergence) = (self.feed.far_field(direction), Convergence::EXACT);
        for (sheet, progress) in self.stages(toward.z, progress) {
            let reference = sheet.reference(toward);
            let (grid, own) =
                sheet.converge(&[toward], reference, 1.0, &stage(&progress, 0.0, 0.75))?;
            let sum = sheet.sums(grid, reference, &[toward], &stage(&progress, 0.75, 1.0))?[0];
            total += reference.far_field(sum, toward) * sheet.part.reaching(toward.z);
            convergence = convergence.and(own);
        }
        Ok((direction.transverse(total * self.amplitude), convergence))
    }

    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        let toward: Vec<Vec3> = directions.iter().map(|direction| direction.unit()).collect();
        let mut totals: Vec<_> =
            directions.iter().map(|&direction| self.feed.far_field(direction)).collect();
        let tests = outermost(&toward);
        let room = (toward.len() as f64).max(WORK_LIMIT / MOST_NODES);
        let lowest = tests.iter().map(|test| test.z).fold(1.0, f64::min);
        for (sheet, progress) in self.stages(lowest, progress).filter(|_| !tests.is_empty()) {
            let reference = sheet.reference(Vec3::new(0.0, 0.0, 1.0));
            let grid = sheet.converge(&tests, reference, room, &stage(&progress, 0.0, 0.05))?.0;
            let parts = sheet.currents(grid, reference, &stage(&progress, 0.05, 0.05))?;
            for (done, part) in parts.iter().enumerate() {
                let [from, to] = [done, done + 1].map(|done| done as f64 / parts.len() as f64);
                let reaching = |i: usize, field: CVec3| field * sheet.part.reaching(toward[i].z);
                let fields = part.radiate(&toward, &stage(&progress, from, to), reaching)?;
                totals.iter_mut().zip(fields).for_each(|(total, field)| *total += field);
            }
        }
        Ok(directions
            .iter()
            .zip(totals)
            .map(|(direction, total)| direction.transverse(total * self.amplitude))
            .collect())
    }

    /// The source-direction pairs that [`Self::cut`] would take.
    pub(crate) fn cut_work(&self, phi: f64, span: f64) -> f64 {
        let work = |sheet: &Sheet| {
            let (coarse, tests) = cut_plan(sheet, phi, span);
            whole_work(sheet.grid_toward(&tests), coarse.count() as f64)
        };
        self.radiating(span.cos()).iter().map(work).sum()
    }

    pub(crate) fn cut(
        &self,
        phi: f64,
        span: f64,
        progress: &dyn Progress,
    ) -> Result<(Cut, Convergence), Error> {
        Error::require(span > 0.0 && span <= PI && phi.is_finite(), "cut")?;
        require_within_limit(self.cut_work(phi, span))?;
        let (mut parts, mut convergence) = (Vec::new(), Convergence::EXACT);
        for (sheet, progress) in self.stages(span.cos(), progress) {
            let (coarse, tests) = cut_plan(&sheet, phi, span);
            let reference = sheet.reference(Vec3::new(0.0, 0.0, 1.0));
            let (grid, own) = sheet.converge(
                &tests,
                reference,
                coarse.count() as f64,
                &stage(&progress, 0.0, 0.1),
            )?;
            let toward: Vec<_> = (0..coarse.count())
                .map(|i| Direction::new(coarse.position(i), phi).unit())
                .collect();
            let sums = sheet.sums(grid, reference, &toward, &stage(&progress, 0.1, 1.0))?;
            parts.push((sheet.part, coarse, reference, sums));
            convergence = convergence.and(own);
        }

        let lobes = span * self.size() / self.sheets[0].wavelength;
        let theta =
            linspace(-span, span, 2 * ((CUT_SAMPLES_PER_LOBE * lobes) as usize).max(360) + 1);
        let field = |&theta: &f64| {
            let direction = Direction::new(theta, phi);
            let total = parts.iter().fold(
                self.feed.far_field(direction),
                |total, (part, coarse, reference, sums)| {
                    total
                        + reference.far_field(coarse.at(sums, theta), direction.unit())
                            * part.reaching(direction.unit().z)
                },
            );
            direction.transverse(total * self.amplitude)
        };
        let chunks: Vec<_> = theta.chunks(CUT_SAMPLES_PER_JOB).collect();
        let fields = parallel::map(chunks.len(), &stage(progress, 1.0, 1.0), |job| {
            chunks[job].iter().map(field).collect::<Vec<_>>()
        })?;
        Ok((Cut { phi, fields: fields.concat(), theta }, convergence))
    }
}

/// Where a sheet's share of a cut is computed, and the directions on which its grid is tested.
fn cut_plan(sheet: &Sheet, phi: f64, span: f64) -> (BandLimited, Vec<Vec3>) {
    let electrical_radius = TAU * sheet.reach() / sheet.wavelength;
    let coarse =
        BandLimited::new(-span, span, electrical_radius + 3.0 * electrical_radius.cbrt() + 2.0);
    let reach = coarse.position(0).abs().min(PI);
    (
        coarse,
        linspace(-reach, reach, 17)
            .into_iter()
            .map(|theta| Direction::new(theta, phi).unit())
            .collect(),
    )
}

/// A solved antenna's field in any direction: read from its pattern near the beam, and integrated afresh elsewhere.
pub(crate) struct Radiation {
    pub optics: Optics,
    pub pattern: Pattern,
    pub window: Window,
}

impl FarField for Radiation {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        let Self { optics, pattern, window } = self;
        let is_near = |direction: &Direction| {
            let unit = direction.unit();
            unit.z > 0.0
                && (unit.x - window.centre[0]).abs().max((unit.y - window.centre[1]).abs())
                    <= window.half_width()
        };
        let (near, wide): (Vec<Direction>, Vec<Direction>) =
            directions.iter().copied().partition(is_near);
        let mut near = pattern.fields(&near, &stage(progress, 0.0, 0.1))?.into_iter();
        let mut wide = optics.fields(&wide, &stage(progress, 0.1, 1.0))?.into_iter();
        Ok(directions
            .iter()
            .filter_map(|direction| if is_near(direction) { near.next() } else { wide.next() })
            .collect())
    }
}

/// A single reflector's currents alone, with no test of convergence: a quick look at its beam.
pub(crate) struct Sketch<'a>(pub &'a Optics);

impl FarField for Sketch<'_> {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        let (sheet, toward) = (
            &self.0.sheets[0],
            directions.iter().map(|direction| direction.unit()).collect::<Vec<_>>(),
        );
        let (grid, reference) =
            (sheet.grid_toward(&outermost(&toward)), sheet.reference(Vec3::new(0.0, 0.0, 1.0)));
        require_within_limit(whole_work(grid, toward.len() as f64))?;
        let sums = sheet.sums(grid, reference, &toward, progress)?;
        Ok(directions
            .iter()
            .zip(sums)
            .map(|(own, sum)| {
                own.transverse(reference.far_field(sum, own.unit()) * self.0.amplitude)
            })
            .collect())
    }
}

/// The directions that lie furthest toward each face, edge and corner of a cube.
fn outermost(toward: &[Vec3]) -> Vec<Vec3> {
    let furthest = |i: i32| {
        let way = Vec3::new(f64::from(i % 3 - 1), f64::from(i / 3 % 3 - 1), f64::from(i / 9 - 1));
        toward.iter().copied().max_by(|a, b| a.dot(way).total_cmp(&b.dot(way)))
    };
    (0..27).filter_map(furthest).collect()
}
