//! The pattern of a row along x, in the plane through its axis and its peak. θ is measured from the axis.

use super::lattice::Layout;
use super::{Array, Element};
use crate::math::progress::Progress;
use crate::math::scalar_phasors::exact_sum;
use crate::math::{index_of_max, linspace};
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::patterns::reader::{
    Beams, Ends, Point, Precision, Reading, Trace, climb_on_sphere, middle_of_floor,
};
use crate::physics::{Error, Vec3};
use std::f64::consts::PI;

/// The most cones of the array factor that are searched for a peak outside the plane.
const MOST_CONES: usize = 16;

/// `roll` turns the plane about the row, from +z toward +y.
pub(crate) fn toward(theta: f64, roll: f64) -> Vec3 {
    Vec3::new(theta.cos(), theta.sin() * roll.sin(), theta.sin() * roll.cos())
}

pub(crate) fn gains(
    field: &dyn FarField,
    thetas: &[f64],
    roll: f64,
    progress: &dyn Progress,
) -> Result<Vec<f64>, Error> {
    let directions: Vec<_> =
        thetas.iter().map(|&theta| Direction::along(toward(theta, roll))).collect();
    Ok(field.fields(&directions, progress)?.into_iter().map(Field::gain).collect())
}

/// What a row was asked to do.
pub(crate) struct Aim {
    /// cos θ of the steering, which may lie beyond the axis.
    pub cosine: f64,
    /// The weights have phases of their own, so the steering alone does not say where the beam goes.
    pub is_hand_phased: bool,
    /// The θ that a shaped beam fills.
    pub sector: Option<[f64; 2]>,
}

pub(crate) struct RowPattern {
    pub roll: f64,
    pub thetas: Vec<f64>,
    pub powers: Vec<f64>,
    pub lobes: Reading,
    /// cos θ of the array factor's own peak.
    pub factor_peak: f64,
    /// The top of the lobe that the array factor's peak is on.
    pub steered: Point,
}

impl RowPattern {
    pub(crate) fn read(
        array: &Array,
        layout: &Layout,
        element: &Element,
        aim: &Aim,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let thetas = linspace(0.0, PI, 2 * (16.0 * array.size()).max(450.0) as usize + 1);
        let steered =
            aim.sector.map_or(aim.cosine.clamp(-1.0, 1.0).acos(), |[from, to]| (from + to) / 2.0);
        let factor = Array::unscaled(layout, &Element::ISOTROPIC);
        let mut factor_peak = aim.cosine;
        if aim.is_hand_phased || aim.sector.is_some() {
            let exact = |theta: f64| gain(&factor, theta, 0.0);
            let trace = Trace::new(
                &thetas,
                &gains(&factor, &thetas, 0.0, progress)?,
                Ends::Edge,
                Precision::DOUBLE,
            );
            factor_peak = trace
                .refined_by(&exact)
                .strongest(steered)
                .map_or(aim.cosine, |peak| peak.place.cos());
        }
        let mut powers = gains(array, &thetas, 0.0, progress)?;
        let mut roll = 0.0;
        if !element.is_isotropic() {
            let exact = |theta: f64| gain(array, theta, 0.0);
            let trace =
                Trace::new(&thetas, &powers, Ends::Edge, Precision::DOUBLE).refined_by(&exact);
            roll = roll_of_peak(
                array,
                layout,
                factor_peak,
                trace.strongest(steered).unwrap_or_default(),
            )?;
        }
        if roll != 0.0 {
            powers = gains(array, &thetas, roll, progress)?;
        }
        let exact = |theta: f64| gain(array, theta, roll);
        let trace = Trace::new(&thetas, &powers, Ends::Edge, Precision::DOUBLE).refined_by(&exact);
        let mut lobes = trace.read(steered, Beams { sector: aim.sector, is_beam: None });
        if lobes.peak.power <= 0.0 {
            return Err(Error::Invalid("weights"));
        }
        let steered = trace.uphill_from(factor_peak.clamp(-1.0, 1.0).acos());
        for (side, way) in [(0, -1.0), (1, 1.0)] {
            let null = lobes.first_nulls[side];
            lobes.first_nulls[side] =
                null.map(|null| sunken_null(&trace, layout, element, roll, lobes.peak, null, way));
        }
        Ok(Self { roll, thetas, powers, lobes, factor_peak, steered })
    }
}

fn gain(field: &dyn FarField, theta: f64, roll: f64) -> f64 {
    field.field(Direction::along(toward(theta, roll))).map_or(f64::NAN, Field::gain)
}

/// An element need not be strongest in the plane of its own axis, as a dipole high over ground is not.
fn roll_of_peak(
    array: &Array,
    layout: &Layout,
    factor_peak: f64,
    in_plane: Point,
) -> Result<f64, Error> {
    let repeats =
        layout.grating_lobes([factor_peak, 0.0], 1.0).into_iter().map(|[u, _]| u).take(MOST_CONES);
    let cones = repeats.chain([factor_peak]).map(|cosine| cosine.clamp(-1.0, 1.0).acos());
    let thetas: Vec<f64> = cones.chain([in_plane.place]).chain(linspace(0.0, PI, 19)).collect();
    let rolls = linspace(PI, -PI, 4 * (6.0 + 3.0 * array.element_size()).min(30.0) as usize + 1);
    let starts: Vec<_> = rolls
        .iter()
        .flat_map(|&roll| thetas.iter().map(move |&theta| Direction::along(toward(theta, roll))))
        .collect();
    let sampled = array.gains(&starts)?;
    let mut best = (in_plane.power, 0.0);
    // The best of each cone, since a broad lobe's samples may all miss its top.
    for cone in 0..thetas.len() {
        let around: Vec<f64> = sampled.iter().skip(cone).step_by(thetas.len()).copied().collect();
        let top = index_of_max(&around).unwrap_or(0);
        let [before, within, after] = [0, 1, 2].map(|step| around[rolls.len() / 2 - 1 + step]);
        let is_off_plane = (around[top] - within).max((after - before).abs()) > 1e-6 * within;
        if is_off_plane && around[top] > 0.7 * best.0 {
            let start = starts[top * thetas.len() + cone].unit();
            let summit = climb_on_sphere(start, array.lobe_width().min(0.3) / 4.0, &|around| {
                array.gains(around)
            })?;
            if summit.power > best.0 * (1.0 + 1e-4) {
                best = (summit.power, summit.at.y.atan2(summit.at.z));
            }
        }
    }
    // Of two planes that mirror each other, the one toward −y, where φ is positive, and in front.
    let (power, roll) = best;
    let theta_of_best =
        |roll: f64| thetas.iter().map(|&theta| gain(array, theta, roll)).fold(0.0, f64::max);
    let is_mirror = |other: &f64| {
        power > 0.0 && (theta_of_best(*other) / theta_of_best(roll) - 1.0).abs() < 1e-5
    };
    Ok([-roll.abs().min(PI - roll.abs()), -roll.abs()].into_iter().find(is_mirror).unwrap_or(roll)
        + 0.0)
}

/// A null of high order sinks below rounding over a stretch that is lopsided in θ. The array factor alone is even
/// about it in cos θ, so it is placed there, unless the element has a null before it.
fn sunken_null(
    trace: &Trace,
    layout: &Layout,
    element: &Element,
    roll: f64,
    peak: Point,
    null: f64,
    way: f64,
) -> f64 {
    let floor = Precision::DOUBLE.floor;
    let step = trace.points[1].place;
    let is_sunk = |theta: f64| trace.exact.is_some_and(|exact| exact(theta) < floor * peak.power);
    let Some(period) = layout.repeats.first().map(|repeat| repeat[0]) else { return null };
    if !is_sunk(null - way * step) && !is_sunk(null + way * step) {
        return null;
    }
    let sources: Vec<_> = layout.sites.iter().map(|site| (site.position, site.weight)).collect();
    let factor = |u: f64| exact_sum(&sources, Vec3::new(u, 0.0, 0.0)).norm_sqr();
    let start = peak.place.cos();
    let steps = 256;
    let cosine =
        middle_of_floor(&factor, floor * factor(start), start, -way * period / steps as f64, steps);
    let of_factor = cosine.map(|cosine| cosine.clamp(-1.0, 1.0).acos());
    let thetas: Vec<f64> = trace.points.iter().map(|point| point.place).collect();
    let exact = |theta: f64| gain(element, theta, roll);
    let powers: Vec<f64> = thetas.iter().map(|&theta| exact(theta)).collect();
    let own = Trace::new(&thetas, &powers, Ends::Edge, Precision::DOUBLE).refined_by(&exact);
    let of_element =
        own.read_at(Point { power: exact(peak.place), ..peak }, Beams::default()).first_nulls;
    let candidates = of_factor
        .into_iter()
        .chain(of_element[usize::from(way > 0.0)])
        .filter(|&theta| is_sunk(theta));
    candidates.reduce(|a, b| if way * a < way * b { a } else { b }).unwrap_or(null)
}
