//! The pattern of a row along x, in the plane through its axis and its peak.

use super::lattice::Layout;
use super::row::{FedRow, nearest_theta, toward};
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
/// A cone's best sample must have this share of the best power so far to be worth a climb.
const RIVAL: f64 = 0.7;
/// Powers that differ by less than this share are equal but for rounding.
const ROUNDING: f64 = 1e-6;
/// Two planes whose peaks differ by less than this share mirror each other.
const MIRRORED: f64 = 1e-5;
/// A peak must be stronger by this share to take the place of an earlier one.
const TIE: f64 = 1e-4;
/// The steps in which one period of the array factor is searched for a sunken null.
const NULL_STEPS: usize = 256;

/// θ runs from 0 to π, and powers are directivities.
pub(crate) struct RowPattern {
    /// Of the plane about the row, from +z toward +y.
    pub roll: f64,
    pub thetas: Vec<f64>,
    pub powers: Vec<f64>,
    pub lobes: Reading,
    /// cos θ of the peak of the array factor alone.
    pub factor_peak: f64,
    /// The top of the lobe that the array factor's peak is on.
    pub steered: Point,
}

impl RowPattern {
    pub(super) fn read(
        array: &Array,
        layout: &Layout,
        element: &Element,
        fed: &FedRow,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let thetas = linspace(0.0, PI, 2 * (16.0 * array.size()).max(450.0) as usize + 1);
        let aim = fed.sector.map_or(fed.steering_angle(), |[from, to]| (from + to) / 2.0);
        let factor_peak = factor_peak(layout, fed, &thetas, aim, progress)?;
        let mut powers = gains(array, &thetas, 0.0, progress)?;
        let mut roll = 0.0;
        if !element.is_isotropic() {
            let in_plane = peak_in_plane(array, &thetas, &powers, aim).unwrap_or_default();
            roll = roll_of_peak(array, layout, factor_peak, in_plane)?;
        }
        if roll != 0.0 {
            powers = gains(array, &thetas, roll, progress)?;
        }

        let exact = |theta: f64| gain(array, theta, roll);
        let trace = Trace::new(&thetas, &powers, Ends::Edge, Precision::DOUBLE).refined_by(&exact);
        let mut lobes = trace.read(aim, Beams { sector: fed.sector, is_beam: None });
        if lobes.peak.power <= 0.0 {
            return Err(Error::Invalid("weights"));
        }
        let steered = trace.uphill_from(nearest_theta(factor_peak));
        let search = NullSearch {
            array,
            layout,
            element,
            thetas: &thetas,
            roll,
            peak: lobes.peak,
        };
        let [before, after] = lobes.first_nulls;
        lobes.first_nulls = [
            before.map(|null| search.placed(null, Side::Before)),
            after.map(|null| search.placed(null, Side::After)),
        ];
        Ok(Self { roll, thetas, powers, lobes, factor_peak, steered })
    }
}

pub(super) fn gains(
    antenna: &dyn FarField,
    thetas: &[f64],
    roll: f64,
    progress: &dyn Progress,
) -> Result<Vec<f64>, Error> {
    let directions: Vec<_> =
        thetas.iter().map(|&theta| Direction::along(toward(theta, roll))).collect();
    Ok(antenna.fields(&directions, progress)?.into_iter().map(Field::gain).collect())
}

fn gain(antenna: &dyn FarField, theta: f64, roll: f64) -> f64 {
    antenna.field(Direction::along(toward(theta, roll))).map_or(f64::NAN, Field::gain)
}

/// cos θ where the array factor peaks. It is sought only if the steering does not say.
fn factor_peak(
    layout: &Layout,
    fed: &FedRow,
    thetas: &[f64],
    aim: f64,
    progress: &dyn Progress,
) -> Result<f64, Error> {
    if !fed.is_hand_phased && fed.sector.is_none() {
        return Ok(fed.steering_cosine());
    }
    let factor = Array::unscaled(layout, &Element::ISOTROPIC);
    let powers = gains(&factor, thetas, 0.0, progress)?;
    let peak = peak_in_plane(&factor, thetas, &powers, aim);
    Ok(peak.map_or(fed.steering_cosine(), |peak| peak.place.cos()))
}

/// In the xz plane, where the array has these `powers`. Of equal peaks, the nearest to `aim`.
fn peak_in_plane(array: &Array, thetas: &[f64], powers: &[f64], aim: f64) -> Option<Point> {
    let exact = |theta: f64| gain(array, theta, 0.0);
    Trace::new(thetas, powers, Ends::Edge, Precision::DOUBLE).refined_by(&exact).strongest(aim)
}

/// An element need not be strongest in the plane of its axis, as a dipole high over ground is not.
fn roll_of_peak(
    array: &Array,
    layout: &Layout,
    factor_peak: f64,
    in_plane: Point,
) -> Result<f64, Error> {
    let thetas = cones_to_search(layout, factor_peak, in_plane.place);
    let rolls = linspace(PI, -PI, 4 * (6.0 + 3.0 * array.element_size()).min(30.0) as usize + 1);
    let mut starts = Vec::new();
    for &roll in &rolls {
        starts.extend(thetas.iter().map(|&theta| Direction::along(toward(theta, roll))));
    }
    let sampled = array.gains(&starts)?;
    let step = array.lobe_width().min(0.3) / 4.0;
    let mut power = in_plane.power;
    let mut roll = 0.0;
    // The best of each cone, since a broad lobe's samples may all miss its top.
    for cone in 0..thetas.len() {
        let around: Vec<f64> = sampled.iter().skip(cone).step_by(thetas.len()).copied().collect();
        let top = index_of_max(&around).unwrap_or(0);
        if peaks_off_plane(&around, top) && around[top] > RIVAL * power {
            let start = starts[top * thetas.len() + cone].unit();
            let summit = climb_on_sphere(start, step, &|around| array.gains(around))?;
            if summit.power > power * (1.0 + TIE) {
                power = summit.power;
                roll = summit.at.y.atan2(summit.at.z);
            }
        }
    }
    let roll = if power > 0.0 { preferred_mirror(array, &thetas, roll) } else { roll };
    // This turns −0 into 0.
    Ok(roll + 0.0)
}

/// The θ of the array factor's beams, of the peak in the plane, and of every 10°.
fn cones_to_search(layout: &Layout, factor_peak: f64, in_plane: f64) -> Vec<f64> {
    let repeats = layout.grating_lobes([factor_peak, 0.0], 1.0);
    let mut thetas: Vec<_> =
        repeats.iter().take(MOST_CONES).map(|&[u, _]| nearest_theta(u)).collect();
    thetas.extend([nearest_theta(factor_peak), in_plane]);
    thetas.extend(linspace(0.0, PI, 19));
    thetas
}

/// Of the powers `around` a cone, the middle one is in the plane and that at `top` the greatest.
fn peaks_off_plane(around: &[f64], top: usize) -> bool {
    let middle = around.len() / 2;
    let excess = around[top] - around[middle];
    let slope = around[middle + 1] - around[middle - 1];
    excess.max(slope.abs()) > ROUNDING * around[middle]
}

/// Of two planes that mirror each other, the one toward −y, where φ is positive, and in front.
fn preferred_mirror(array: &Array, thetas: &[f64], roll: f64) -> f64 {
    let most = |roll| thetas.iter().map(|&theta| gain(array, theta, roll)).fold(0.0, f64::max);
    let is_mirror = |other: &f64| (most(*other) / most(roll) - 1.0).abs() < MIRRORED;
    let in_front = -roll.abs().min(PI - roll.abs());
    [in_front, -roll.abs()].into_iter().find(is_mirror).unwrap_or(roll)
}

/// Of the peak, in θ.
#[derive(Clone, Copy)]
enum Side {
    Before,
    After,
}

impl Side {
    fn sign(self) -> f64 {
        match self {
            Self::Before => -1.0,
            Self::After => 1.0,
        }
    }
}

/// A null of high order sinks below rounding over a stretch that is lopsided in θ.
/// The array factor alone is even about it in cos θ, so it is placed there, unless the element has
/// a null before it.
struct NullSearch<'a> {
    array: &'a Array,
    layout: &'a Layout,
    element: &'a Element,
    thetas: &'a [f64],
    roll: f64,
    peak: Point,
}

impl NullSearch<'_> {
    /// The θ of the first null, which the samples put at `null`.
    fn placed(&self, null: f64, side: Side) -> f64 {
        let step = self.thetas[1];
        let Some(&[period, _]) = self.layout.repeats.first() else { return null };
        if !self.is_sunk(null - step) && !self.is_sunk(null + step) {
            return null;
        }
        let candidates = self.of_factor(period, side).into_iter().chain(self.of_element(side));
        let nearer = |a: f64, b: f64| if side.sign() * a < side.sign() * b { a } else { b };
        candidates.filter(|&theta| self.is_sunk(theta)).reduce(nearer).unwrap_or(null)
    }

    fn is_sunk(&self, theta: f64) -> bool {
        gain(self.array, theta, self.roll) < Precision::DOUBLE.floor * self.peak.power
    }

    fn of_factor(&self, period: f64, side: Side) -> Option<f64> {
        let sources = self.layout.sources();
        let factor = |u: f64| exact_sum(&sources, Vec3::new(u, 0.0, 0.0)).norm_sqr();
        let start = self.peak.place.cos();
        let floor = Precision::DOUBLE.floor * factor(start);
        let step = -side.sign() * period / NULL_STEPS as f64;
        middle_of_floor(&factor, floor, start, step, NULL_STEPS).map(nearest_theta)
    }

    fn of_element(&self, side: Side) -> Option<f64> {
        let exact = |theta: f64| gain(self.element, theta, self.roll);
        let powers: Vec<f64> = self.thetas.iter().map(|&theta| exact(theta)).collect();
        let trace = Trace::new(self.thetas, &powers, Ends::Edge, Precision::DOUBLE);
        let peak = Point { power: exact(self.peak.place), ..self.peak };
        let [before, after] = trace.refined_by(&exact).read_at(peak, Beams::default()).first_nulls;
        match side {
            Side::Before => before,
            Side::After => after,
        }
    }
}
