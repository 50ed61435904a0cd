//! An array's far field: the element's pattern times the array factor.

use super::Element;
use super::lattice::{Layout, Site};
use super::uv::{Uv, grid_points, in_front};
use crate::math::gridded::Gridded;
use crate::math::progress::{Progress, Unwatched, stage};
use crate::math::scalar_phasors::{ScalarPhasors, exact_sum};
use crate::math::series::Run;
use crate::math::{bounds, parallel};
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::radiation::{PAIRS_PER_JOB, WORK_LIMIT};
use crate::physics::turned::Attitude;
use crate::physics::{Error, Vec3};
use num_complex::Complex64;

/// Up to this many scattered elements are summed in double precision, which keeps deep nulls clean.
const FEW: usize = 64;
/// From this many on, scattered elements are spread on a grid for maps and integrals.
const MANY: usize = 500;
/// With more cells than this for each element, such a grid would be mostly empty.
const MOST_CELLS_EACH: f64 = 30.0;
/// With more than this in all, it would take too much memory.
const MOST_CELLS: f64 = 1e6;
/// Elements that radiate less than this share of their power cancel, and only rounding is left.
const LEAST_RADIATED: f64 = 1e-11;
/// What a value of the element's pattern costs when a batch is sized, in terms of the array factor.
const ELEMENT_COST: usize = 50;
/// The directions of a map that one job takes.
const BAND: usize = 4096;

/// The elements that face one way, and so share a pattern.
#[derive(Clone)]
pub(super) struct Face {
    pub element: Element,
    /// Each position, with its weight.
    pub sources: Vec<(Vec3, Complex64)>,
    packed: ScalarPhasors,
}

impl Face {
    /// One for each tilt among the sites.
    fn all(sites: &[Site], element: &Element) -> Vec<Self> {
        let mut groups: Vec<(f64, Vec<_>)> = Vec::new();
        for site in sites {
            let tilt = if element.is_isotropic() { 0.0 } else { site.tilt };
            let source = (site.position, site.weight);
            match groups.iter_mut().find(|(other, _)| *other == tilt) {
                Some((_, sources)) => sources.push(source),
                None => groups.push((tilt, vec![source])),
            }
        }
        let mut faces = Vec::new();
        for (tilt, sources) in groups {
            let element = element.turned(Attitude::tipped(tilt));
            faces.push(Self { element, packed: ScalarPhasors::new(&sources), sources });
        }
        faces
    }
}

/// Like elements at any positions, by pattern multiplication. It is exact for the currents given.
#[derive(Clone)]
pub struct Array {
    pub(super) faces: Vec<Face>,
    pub(super) grid: Option<Gridded>,
    /// The sides of the box that holds the sites.
    pub(super) extent: Vec3,
    /// Makes the square of the field the directivity.
    scale: f64,
}

impl Array {
    /// Integrates the radiated power, so that the field's square is the directivity.
    pub fn new(sites: &[Site], element: &Element, progress: &dyn Progress) -> Result<Self, Error> {
        Self::unscaled(&Layout::scattered(sites.into()), element).normalised(progress)
    }

    /// Its field is Σ weight × the element's.
    pub(crate) fn unscaled(layout: &Layout, element: &Element) -> Self {
        let faces = Face::all(&layout.sites, element);
        let extent = Vec3::new(
            span(&layout.sites, |position| position.x),
            span(&layout.sites, |position| position.y),
            span(&layout.sites, |position| position.z),
        );
        let mut array = Self { faces, grid: None, extent, scale: 1.0 };
        if let Some(runs) = layout.grid.filter(|_| array.is_flat()) {
            array.grid = Some(Gridded::placed(&array.faces[0].sources, runs));
        }
        array
    }

    /// Scaled so that the field's square is the directivity.
    pub(crate) fn normalised(mut self, progress: &dyn Progress) -> Result<Self, Error> {
        if self.grid.is_none() && self.is_flat() && self.count() >= MANY {
            let most_cells = MOST_CELLS.min(MOST_CELLS_EACH * self.count() as f64);
            self.grid = Gridded::spread(&self.faces[0].sources, most_cells);
        }
        let intensity = self.mean_intensity(progress)?;
        let sources = self.faces.iter().flat_map(|face| &face.sources);
        let fed: f64 = sources.map(|(_, weight)| weight.norm_sqr()).sum();
        Error::require(intensity > LEAST_RADIATED * fed && intensity.is_finite(), "weights")?;
        self.scale = intensity.powf(-0.5);
        Ok(self)
    }

    /// Its field's square is then the gain.
    pub fn with_efficiency(self, efficiency: f64) -> Self {
        Self { scale: self.scale * efficiency.sqrt(), ..self }
    }

    /// The diameter in wavelengths of a sphere that holds it.
    pub fn size(&self) -> f64 {
        self.extent.length() + self.element_size()
    }

    /// About the narrowest that a lobe can be, in u or v.
    pub(super) fn lobe_width(&self) -> f64 {
        1.0 / self.size().max(1.0)
    }

    pub(super) fn element_size(&self) -> f64 {
        self.faces.first().map_or(0.0, |face| face.element.size)
    }

    pub(super) fn count(&self) -> usize {
        self.faces.iter().map(|face| face.sources.len()).sum()
    }

    /// Its factor is then the same in front and behind.
    pub(super) fn is_flat(&self) -> bool {
        self.faces.len() == 1 && self.faces[0].sources.iter().all(|(position, _)| position.z == 0.0)
    }

    /// The grid, if the elements stand on it and were not spread over it.
    fn lattice(&self) -> Option<&Gridded> {
        self.grid.as_ref().filter(|grid| !grid.is_spread())
    }

    pub(super) fn factor(&self, face: &Face, toward: Vec3) -> Complex64 {
        match self.lattice() {
            Some(grid) => grid.along(toward.x)(toward.y),
            None if face.sources.len() <= FEW => exact_sum(&face.sources, toward),
            None => face.packed.sum(toward),
        }
    }

    /// The share by which rounding, or the last step of a search, can change the power near a peak.
    pub(super) fn rounding(&self) -> f64 {
        let is_double_precision =
            self.lattice().is_some() || self.faces.iter().all(|face| face.sources.len() <= FEW);
        if is_double_precision { 1e-9 } else { 4e-6 }
    }

    /// Refuses a job of too many source-direction pairs.
    pub(super) fn afford(pairs: f64) -> Result<(), Error> {
        if pairs <= WORK_LIMIT {
            Ok(())
        } else {
            Err(Error::TooMuchWork { needed: pairs, limit: WORK_LIMIT })
        }
    }

    pub(super) fn gains(&self, directions: &[Direction]) -> Result<Vec<f64>, Error> {
        Ok(self.fields(directions, &Unwatched)?.into_iter().map(Field::gain).collect())
    }

    pub(super) fn gain_in_front(&self, at: Uv) -> f64 {
        self.field(Direction::along(in_front(at))).map_or(f64::NAN, Field::gain)
    }

    /// The directivity in front, over a grid of u and v with u running fastest.
    /// Beyond the horizon it is NaN.
    pub(crate) fn map(&self, runs: [Run; 2], progress: &dyn Progress) -> Result<Vec<f64>, Error> {
        let points = grid_points(runs);
        let Some(face) = self.faces.first().filter(|_| self.is_flat()) else {
            return gains_at_uv(self, &points, progress);
        };
        let factors = match &self.grid {
            Some(grid) => grid.transform(runs),
            None => face.packed.grid(runs, &stage(progress, 0.0, 0.8))?,
        };
        let bands: Vec<_> = points.chunks(BAND).collect();
        let elements = parallel::map(bands.len(), &stage(progress, 0.8, 1.0), |band| {
            gains_at_uv(&face.element, bands[band], &stage(progress, 0.8, 0.8))
        })?;
        let mut powers = elements.into_iter().collect::<Result<Vec<_>, Error>>()?.concat();
        for (power, factor) in powers.iter_mut().zip(factors) {
            *power *= (factor * self.scale).norm_sqr();
        }
        Ok(powers)
    }

    /// On one thread.
    fn batch(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        let mut sums = vec![Field::default(); directions.len()];
        for face in &self.faces {
            let elements = face.element.fields(directions, progress)?;
            for ((sum, element), direction) in sums.iter_mut().zip(elements).zip(directions) {
                let factor = self.factor(face, direction.unit()) * self.scale;
                *sum = *sum + element * factor;
            }
        }
        Ok(sums)
    }
}

impl FarField for Array {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        Self::afford(directions.len() as f64 * self.count() as f64)?;
        let cost = self.count() + ELEMENT_COST * self.faces.len();
        let batches: Vec<_> = directions.chunks((PAIRS_PER_JOB / cost.max(1)).max(1)).collect();
        let fields = parallel::map(batches.len(), progress, |index| {
            self.batch(batches[index], &stage(progress, 0.0, 0.0))
        })?;
        Ok(fields.into_iter().collect::<Result<Vec<_>, Error>>()?.concat())
    }
}

fn span(sites: &[Site], coordinate: impl Fn(Vec3) -> f64) -> f64 {
    bounds(sites.iter().map(|site| coordinate(site.position))).map_or(0.0, |(low, high)| high - low)
}

/// NaN beyond the horizon.
fn gains_at_uv(
    antenna: &dyn FarField,
    points: &[Uv],
    progress: &dyn Progress,
) -> Result<Vec<f64>, Error> {
    let fields = antenna.fields_at_uv(points, progress)?;
    Ok(fields.into_iter().map(|field| field.map_or(f64::NAN, Field::gain)).collect())
}
