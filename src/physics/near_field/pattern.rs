//! The pattern that a measurement gives, on the antenna's axes and for the half space in front.

use super::measurement::{Measurement, ValidRegion};
use super::scan::Surface;
use super::{Cylindrical, Planar, Spherical, Transformed, back_project};
use crate::math::progress::{Progress, stage};
use crate::math::series::Run;
use crate::math::{decibels, index_of_max};
use crate::physics::Error;
use crate::physics::arrays::uv::{CutLine, PrincipalPlane, Uv, grid_point, grid_points};
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::patterns::reader::{
    Beams, Ends, Point, Precision, Reading, Summit, Trace, climb, grid_tops,
};
use crate::physics::turned::Attitude;
use std::f64::consts::PI;

/// A lobe's best sample may have only this share of its top's power.
const RIVAL: f64 = 0.4;
/// So the highest few are all climbed.
const MOST_RIVALS: usize = 4;
/// Lobes that differ by less than this share are equal.
const TIE: f64 = 1e-4;
/// The error is taken where the true pattern is above this share of the peak (−30 dB).
const LEAST_COMPARED: f64 = 1e-3;
/// Waves with a greater sin θ are not carried back, since 1/cos θ magnifies their errors.
const MOST_BACK_PROJECTED: f64 = 0.97;
/// An element this far below the mean, in dB, is likely to be faulty.
const FAULTY_LEVEL: f64 = -6.0;

/// A scan's transform, turned to the antenna's axes.
struct Transform {
    field: Box<dyn Transformed>,
    surface: Surface,
    valid: ValidRegion,
    /// What makes the field's square the directivity.
    scale: f64,
}

impl Transform {
    fn grid(&self, runs: [Run; 2], progress: &dyn Progress) -> Result<Vec<Option<Field>>, Error> {
        match self.surface {
            Surface::Plane => self.field.grid(runs, progress),
            _ => on_antenna_axes(&*self.field, self.surface.attitude(), runs, progress),
        }
    }

    /// NaN where there is no field.
    fn directivity(&self, field: Option<Field>) -> f64 {
        field.map_or(f64::NAN, |field| field.gain() * self.scale)
    }

    fn directivities(&self, fields: &[Option<Field>]) -> Vec<f64> {
        fields.iter().map(|&field| self.directivity(field)).collect()
    }

    fn directivity_at(&self, [u, v]: Uv) -> f64 {
        let Some(direction) = Direction::from_uv(u, v) else { return f64::NAN };
        let toward = self.surface.attitude().outward(direction.unit());
        self.directivity(self.field.field(Direction::along(toward)).ok())
    }

    /// The strongest valid direction, from a square map of the valid ones.
    fn peak(&self, map: &[f64], run: Run) -> Result<Summit<Uv>, Error> {
        let power =
            |&at: &Uv| if self.valid.contains(at) { self.directivity_at(at) } else { f64::NAN };
        let mut best = Summit { at: [0.0; 2], power: 0.0 };
        for top in grid_tops(map, run.count, RIVAL).into_iter().take(MOST_RIVALS) {
            let start = grid_point([run; 2], top);
            let summit = climb(start, run.step / 2.0, run.step / 100.0, &|points| {
                Ok(points.iter().map(power).collect())
            })?;
            if summit.power > best.power * (1.0 + TIE) {
                best = summit;
            }
        }
        Ok(best)
    }
}

/// A field that is known on a scan's axes, over a grid of the antenna's u and v.
fn on_antenna_axes(
    field: &dyn FarField,
    attitude: Attitude,
    runs: [Run; 2],
    progress: &dyn Progress,
) -> Result<Vec<Option<Field>>, Error> {
    let inner: Vec<_> = grid_points(runs).iter().map(|&[u, v]| Direction::from_uv(u, v)).collect();
    let outward = |direction: &Direction| Direction::along(attitude.outward(direction.unit()));
    let outer: Vec<_> = inner.iter().flatten().map(outward).collect();
    let fields = field.fields(&outer, &stage(progress, 0.5, 0.95))?;
    let mut vectors = fields.into_iter().zip(&outer).map(|(field, direction)| {
        let (x, y) = direction.ludwig_axes();
        attitude.inward(x).times(field.x) + attitude.inward(y).times(field.y)
    });
    Ok(inner.iter().map(|&direction| Some(direction?.transverse(vectors.next()?))).collect())
}

/// Directivities are power ratios, and count only the power that crosses the scan.
pub(crate) struct MeasuredPattern {
    transform: Transform,
    /// The antenna's longer side.
    side: f64,
    /// The values of u, and of v, on the map.
    cosines: Run,
    fields: Vec<Option<Field>>,
    /// The directivity over the u-v plane, and NaN where it is not valid.
    pub map: Vec<f64>,
    /// The strongest valid direction.
    pub peak: Summit<Uv>,
    /// Of a spherical scan, the power in each degree from 0.
    pub spectrum: Option<Vec<f64>>,
}

impl MeasuredPattern {
    pub(crate) fn new(measurement: &Measurement, progress: &dyn Progress) -> Result<Self, Error> {
        let &Measurement { surface, ref scan, size, .. } = measurement;
        let mut spectrum = None;
        let field: Box<dyn Transformed> = match surface {
            Surface::Plane => Box::new(Planar::new(scan.clone())?),
            Surface::Cylinder => Box::new(Cylindrical::new(scan, size.needed_order())?),
            Surface::Sphere => {
                let modes = Spherical::new(scan, size.needed_order(), &stage(progress, 0.4, 0.5))?;
                spectrum = Some(modes.spectrum());
                Box::new(modes)
            }
        };
        let scale = 4.0 * PI / field.power();
        let transform = Transform { field, surface, valid: measurement.valid_region(), scale };

        // A plane's map is one fast transform, and so can be finer. An odd count has the axis.
        let least_count = if surface == Surface::Plane { 128 } else { 60 };
        let cosines = Run::between(-1.0, 1.0, ((3.0 * size.side) as usize).max(least_count) | 1);
        let fields = transform.grid([cosines; 2], progress)?;
        let mut map = transform.directivities(&fields);
        for (index, directivity) in map.iter_mut().enumerate() {
            if !transform.valid.contains(grid_point([cosines; 2], index)) {
                *directivity = f64::NAN;
            }
        }
        let peak = transform.peak(&map, cosines)?;
        Ok(Self {
            transform,
            side: size.side,
            cosines,
            fields,
            map,
            peak,
            spectrum,
        })
    }

    /// Whether the peak is at the rim of the valid region, or twice as much lies beyond it.
    pub(crate) fn beam_is_outside(&self) -> bool {
        let Transform { surface, valid, .. } = self.transform;
        let is_stronger = |&field| self.transform.directivity(field) > 2.0 * self.peak.power;
        let is_at_rim = !valid.contains(self.peak.at.map(|cosine| 1.01 * cosine));
        surface != Surface::Sphere && (is_at_rim || self.fields.iter().any(is_stronger))
    }

    /// `truth` is the antenna's far field on the scan's axes, if that is known.
    pub(crate) fn cut(
        &self,
        plane: PrincipalPlane,
        truth: Option<&dyn FarField>,
        progress: &dyn Progress,
    ) -> Result<MeasuredCut, Error> {
        let transform = &self.transform;
        let line = CutLine { plane, through: self.peak.at };
        let reach = line.horizon() * 0.9999;
        let run = Run::between(-reach, reach, (20.0 * self.side).max(301.0) as usize);
        let places: Vec<_> = (0..run.count).map(|index| run.at(index)).collect();
        let powers = transform.directivities(&transform.grid(line.grid(run), progress)?);
        let mut true_powers = Vec::new();
        if let Some(truth) = truth {
            let attitude = transform.surface.attitude();
            let fields = on_antenna_axes(truth, attitude, line.grid(run), progress)?;
            true_powers = transform.directivities(&fields);
        }

        let is_valid = |place: f64| transform.valid.contains(line.point(place));
        let mut greatest_error = f64::NAN;
        for ((&place, &power), &truth) in places.iter().zip(&powers).zip(&true_powers) {
            if is_valid(place) && power > 0.0 && truth > LEAST_COMPARED * self.peak.power {
                greatest_error = greatest_error.max(decibels(power / truth).abs());
            }
        }
        let exact = |place: f64| transform.directivity_at(line.point(place));
        // A measured scan is noisy, and a simulated one ripples where it is cut off.
        let mut trace =
            Trace::new(&places, &powers, Ends::Edge, Precision::SAMPLED).refined_by(&exact);
        trace.points.retain(|sample| is_valid(sample.place));
        let top = Point { place: line.centre(), power: self.peak.power };
        let lobes = trace.read_at(top, Beams::default());
        Ok(MeasuredCut { places, powers, true_powers, lobes, greatest_error })
    }

    /// |E|² in the antenna's plane, over a grid of x and y.
    pub(crate) fn aperture_powers(&self, places: [Run; 2]) -> Vec<f64> {
        let valid = self.transform.valid;
        let reach = valid.xz.min(valid.yz).sin().min(MOST_BACK_PROJECTED);
        back_project(&self.fields, [self.cosines; 2], reach, places)
    }

    /// Of an array on `lattice` whose elements should have these `amplitudes`.
    pub(crate) fn faintest_element(&self, lattice: [Run; 2], amplitudes: &[f64]) -> FaintElement {
        let powers = self.aperture_powers(lattice);
        // Each element's power over what it should be, negated so that the least is the greatest.
        let shares: Vec<_> = powers.iter().zip(amplitudes).map(|(p, a)| -p / a.powi(2)).collect();
        let index = index_of_max(&shares).unwrap_or(0);
        let level = decibels(shares[index] * shares.len() as f64 / shares.iter().sum::<f64>());
        FaintElement { index, level }
    }
}

/// The directivity along a straight line through the peak in the u-v plane.
pub(crate) struct MeasuredCut {
    /// Values of u or of v.
    pub places: Vec<f64>,
    pub powers: Vec<f64>,
    /// Empty unless the antenna is known.
    pub true_powers: Vec<f64>,
    /// Within the valid region.
    pub lobes: Reading,
    /// Within the valid region, in dB. NaN unless the antenna is known.
    pub greatest_error: f64,
}

/// The element that falls furthest short of what it should radiate.
pub(crate) struct FaintElement {
    pub index: usize,
    /// In dB from the mean of all.
    pub level: f64,
}

impl FaintElement {
    pub(crate) fn seems_faulty(&self) -> bool {
        self.level < FAULTY_LEVEL
    }
}
