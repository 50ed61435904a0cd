//! An array's far field: the element's pattern times the array factor.

use super::Element;
use super::lattice::Layout;
use crate::math::gridded::Gridded;
use crate::math::progress::{Progress, stage};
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
/// From this many on, they are spread on a grid for maps and integrals, unless it would be mostly empty or huge.
const MANY: usize = 500;
const MOST_CELLS_EACH: f64 = 30.0;
const MOST_CELLS: f64 = 1e6;

#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Site {
    /// In wavelengths.
    pub position: Vec3,
    /// The element's current.
    pub weight: Complex64,
    /// How far it is tipped from +z toward +x.
    pub tilt: f64,
}

impl Site {
    pub fn new(position: Vec3) -> Self {
        Self { position, weight: Complex64::ONE, tilt: 0.0 }
    }
}

/// The elements that face one way, and so share a pattern.
#[derive(Clone)]
pub(super) struct Face {
    pub element: Element,
    pub sources: Vec<(Vec3, Complex64)>,
    packed: ScalarPhasors,
}

#[derive(Clone)]
pub struct Array {
    pub(super) faces: Vec<Face>,
    pub(super) grid: Option<Gridded>,
    /// Along x, y and z.
    pub(super) extent: [f64; 3],
    /// Makes the square of the field the directivity.
    scale: f64,
}

impl Array {
    /// Integrates the radiated power, so that the field's square is the directivity.
    pub fn new(sites: &[Site], element: &Element, progress: &dyn Progress) -> Result<Self, Error> {
        Self::unscaled(&Layout { sites: sites.into(), ..Layout::default() }, element)
            .normalised(progress)
    }

    /// Its field is Σ weight × the element's.
    pub(crate) fn unscaled(layout: &Layout, element: &Element) -> Self {
        let mut groups: Vec<(f64, Vec<_>)> = Vec::new();
        for site in &layout.sites {
            let tilt = if element.is_isotropic() { 0.0 } else { site.tilt };
            match groups.iter_mut().find(|group| group.0 == tilt) {
                Some(group) => group.1.push((site.position, site.weight)),
                None => groups.push((tilt, vec![(site.position, site.weight)])),
            }
        }
        let face = |(tilt, sources): (f64, Vec<_>)| Face {
            element: element.turned(Attitude::tipped(tilt)),
            packed: ScalarPhasors::new(&sources),
            sources,
        };
        let extent = [0, 1, 2].map(|axis| {
            let places = layout.sites.iter().map(|Site { position: p, .. }| [p.x, p.y, p.z][axis]);
            bounds(places).map_or(0.0, |(low, high)| high - low)
        });
        let mut array = Self {
            faces: groups.into_iter().map(face).collect(),
            grid: None,
            extent,
            scale: 1.0,
        };
        array.grid = layout
            .grid
            .filter(|_| array.is_flat())
            .map(|runs| Gridded::placed(&array.faces[0].sources, runs));
        array
    }

    pub(crate) fn normalised(mut self, progress: &dyn Progress) -> Result<Self, Error> {
        if self.grid.is_none() && self.is_flat() && self.count() >= MANY {
            self.grid = Gridded::spread(
                &self.faces[0].sources,
                MOST_CELLS.min(MOST_CELLS_EACH * self.count() as f64),
            );
        }
        let mean = self.mean_intensity(progress)?;
        let fed: f64 = self
            .faces
            .iter()
            .flat_map(|face| &face.sources)
            .map(|source| source.1.norm_sqr())
            .sum();
        // Below this the elements cancel each other, and what is left is rounding.
        Error::require(mean > 1e-11 * fed && mean.is_finite(), "weights")?;
        self.scale = mean.powf(-0.5);
        Ok(self)
    }

    /// Its field's square is then the gain.
    pub fn with_efficiency(self, efficiency: f64) -> Self {
        Self { scale: self.scale * efficiency.sqrt(), ..self }
    }

    /// The diameter in wavelengths of a sphere that holds it.
    pub fn size(&self) -> f64 {
        let [x, y, z] = self.extent;
        Vec3::new(x, y, z).length() + self.element_size()
    }

    pub(super) fn element_size(&self) -> f64 {
        self.faces.first().map_or(0.0, |face| face.element.size)
    }

    pub(super) fn count(&self) -> usize {
        self.faces.iter().map(|face| face.sources.len()).sum()
    }

    /// Its factor is then the same in front and behind.
    pub(super) fn is_flat(&self) -> bool {
        self.faces.len() == 1 && self.faces[0].sources.iter().all(|source| source.0.z == 0.0)
    }

    pub(super) fn factor(&self, face: &Face, toward: Vec3) -> Complex64 {
        match self.grid.as_ref().filter(|grid| !grid.is_spread()) {
            Some(grid) => grid.along(toward.x)(toward.y),
            None if face.sources.len() <= FEW => exact_sum(&face.sources, toward),
            None => face.packed.sum(toward),
        }
    }

    /// The share by which rounding, or the last step of a search, can change the power near a peak.
    pub(super) fn rounding(&self) -> f64 {
        let is_double = self.grid.as_ref().is_some_and(|grid| !grid.is_spread())
            || self.faces.iter().all(|face| face.sources.len() <= FEW);
        if is_double { 1e-9 } else { 4e-6 }
    }

    pub(super) fn afford(pairs: f64) -> Result<(), Error> {
        if pairs <= WORK_LIMIT {
            Ok(())
        } else {
            Err(Error::TooMuchWork { needed: pairs, limit: WORK_LIMIT })
        }
    }

    /// The directivity in front, over a grid of u and v with u running fastest. Beyond the horizon it is NaN.
    pub(crate) fn map(&self, [u, v]: [Run; 2], progress: &dyn Progress) -> Result<Vec<f64>, Error> {
        let points: Vec<_> =
            (0..u.count * v.count).map(|i| [u.at(i % u.count), v.at(i / u.count)]).collect();
        let gain = |field: Option<Field>| field.map_or(f64::NAN, Field::gain);
        let Some(face) = self.faces.first().filter(|_| self.is_flat()) else {
            return Ok(self.fields_at_uv(&points, progress)?.into_iter().map(gain).collect());
        };
        let factors = match &self.grid {
            Some(grid) => grid.transform([u, v]),
            None => face.packed.grid([u, v], &stage(progress, 0.0, 0.8))?,
        };
        let bands: Vec<_> = points.chunks(4096).collect();
        let elements = parallel::map(bands.len(), &stage(progress, 0.8, 1.0), |band| {
            let fields = face.element.fields_at_uv(bands[band], &stage(progress, 0.8, 0.8))?;
            Ok(fields.into_iter().map(gain).collect())
        })?;
        let elements = elements.into_iter().collect::<Result<Vec<Vec<f64>>, Error>>()?.concat();
        Ok(elements
            .iter()
            .zip(factors)
            .map(|(element, factor)| element * (factor * self.scale).norm_sqr())
            .collect())
    }
}

impl FarField for Array {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        Self::afford(directions.len() as f64 * self.count() as f64)?;
        let cost = self.count() + 50 * self.faces.len();
        let batches: Vec<_> = directions.chunks((PAIRS_PER_JOB / cost.max(1)).max(1)).collect();
        let batch = |index: usize| {
            let mut sums = vec![Field::default(); batches[index].len()];
            for face in &self.faces {
                let elements = face.element.fields(batches[index], &stage(progress, 0.0, 0.0))?;
                for ((sum, element), direction) in sums.iter_mut().zip(elements).zip(batches[index])
                {
                    let factor = self.factor(face, direction.unit()) * self.scale;
                    *sum = Field { x: sum.x + element.x * factor, y: sum.y + element.y * factor };
                }
            }
            Ok(sums)
        };
        Ok(parallel::map(batches.len(), progress, batch)?
            .into_iter()
            .collect::<Result<Vec<_>, Error>>()?
            .concat())
    }
}
