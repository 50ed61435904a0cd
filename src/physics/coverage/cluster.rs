//! A paraboloid with many feeds, whose spot beams are added with the amplitudes and phases that
//! best fill a region.

use super::Region;
use super::goal::{Goal, Judge, Judgement, Model, SHARPNESS, Stage};
use crate::math::matrix::Matrix;
use crate::math::progress::{Progress, stage};
use crate::math::{cis_turns, parallel};
use crate::physics::far_field::Direction;
use crate::physics::feed_group::{FeedGroup, coupling};
use crate::physics::feeds::{Feed, FeedModel};
use crate::physics::radiation::{Currents, Element, PhaseReference};
use crate::physics::reflectors::{Optics, SingleReflector};
use crate::physics::{Error, Vec3};
use num_complex::Complex64;
use std::f64::consts::PI;
use std::sync::Arc;

/// Between neighbouring spot beams, in lobes.
const BEAM_SPACING: f64 = 1.1;
const MOST_FEEDS: usize = 64;
/// What [`Error::Invalid`] says when a region needs more.
pub(crate) const TOO_MANY_FEEDS: &str = "feed count";
/// Each feed is a round horn of this aperture efficiency, which touches its neighbours.
const FEED_EFFICIENCY: f64 = 0.83;
const STAGE_STEPS: usize = 60;
/// The share of the work that the spot beams take.
const PLANNED: f64 = 0.7;

pub(super) struct FeedCluster {
    pub feeds: usize,
    pub optics: Optics,
}

impl FeedCluster {
    /// `antenna` gives the dish and the polarization; its feed is not used.
    pub(super) fn design(
        antenna: &SingleReflector,
        region: &Region,
        goal: &Goal,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let Plan { feeds, model, mut variables } =
            Plan::new(antenna, region, goal, &stage(progress, 0.0, PLANNED))?;
        let progress = stage(progress, PLANNED, PLANNED);
        for sharpness in SHARPNESS {
            let next = Stage { sharpness, most_steps: STAGE_STEPS };
            goal.descend(&model, &mut variables, next, &progress, &mut |_, _| {})?;
        }
        let &SingleReflector { dish, wavelength, .. } = antenna;
        let weights = model.at_unit_power(&variables).weights;
        let group = FeedGroup::new(&feeds, &weights, wavelength, dish.focal_length);
        let optics = Optics::single(Arc::new(dish), Arc::new(group), wavelength, 1.0);
        Ok(Self { feeds: feeds.len(), optics })
    }
}

/// The variables are the real and imaginary parts of each feed's weight.
struct Weights {
    /// From feeds to stations.
    beams: Matrix,
    coupling: Vec<Vec<f64>>,
}

struct Excitation {
    weights: Vec<Complex64>,
    /// The coupling times the weights.
    coupled: Vec<Complex64>,
    /// The root of the power that the variables gave.
    norm: f64,
}

impl Weights {
    fn at_unit_power(&self, variables: &[f64]) -> Excitation {
        let mut weights: Vec<_> =
            variables.chunks(2).map(|pair| Complex64::new(pair[0], pair[1])).collect();
        let times_weights = |row: &Vec<f64>| row.iter().zip(&weights).map(|(c, w)| w * c).sum();
        let mut coupled: Vec<Complex64> = self.coupling.iter().map(times_weights).collect();
        let power: f64 = weights.iter().zip(&coupled).map(|(w, c)| (w.conj() * c).re).sum();
        let norm = power.sqrt();
        weights.iter_mut().chain(&mut coupled).for_each(|x| *x /= norm);
        Excitation { weights, coupled, norm }
    }
}

impl Model for Weights {
    fn fields(&self, variables: &[f64]) -> Vec<Complex64> {
        self.beams.times(&self.at_unit_power(variables).weights)
    }

    fn cost(&self, variables: &[f64], gradient: &mut [f64], judge: Judge) -> f64 {
        let Excitation { weights, coupled, norm } = self.at_unit_power(variables);
        let Judgement { cost, factors } = judge(&self.beams.times(&weights));
        let by_weight = self.beams.transposed_times(&factors);
        let by_scale: f64 = by_weight.iter().zip(&weights).map(|(c, w)| (c * w).re).sum();
        for ((pair, factor), coupled) in gradient.chunks_mut(2).zip(by_weight).zip(coupled) {
            let slope = (factor.conj() - coupled * by_scale) / norm;
            pair.copy_from_slice(&[slope.re, slope.im]);
        }
        cost
    }
}

/// The feeds in their places, before their weights are optimised.
struct Plan {
    feeds: Vec<Feed>,
    model: Weights,
    variables: Vec<f64>,
}

impl Plan {
    fn new(
        antenna: &SingleReflector,
        region: &Region,
        goal: &Goal,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let &SingleReflector { dish, wavelength, .. } = antenna;
        let centres = beam_centres(region, BEAM_SPACING * wavelength / dish.diameter);
        Error::require(centres.len() <= MOST_FEEDS, TOO_MANY_FEEDS)?;
        let mouth = BEAM_SPACING * dish.feed_distance() / dish.diameter;
        let q = ((FEED_EFFICIENCY * (PI * mouth).powi(2) / 2.0 - 1.0) / 2.0).max(0.0);
        let feeds: Vec<_> = centres.iter().map(|&centre| feed_for(antenna, q, centre)).collect();

        let stations = goal.directions();
        let spot = |i: usize| SpotBeam::new(antenna, &feeds[i], centres[i], goal, &stations);
        let spots = parallel::map(feeds.len(), progress, spot)?;
        let spots = spots.into_iter().collect::<Result<Vec<_>, _>>()?;
        let mut beams = Matrix::new(feeds.len());
        for station in 0..stations.len() {
            beams.push_row(&spots.iter().map(|spot| spot.fields[station]).collect::<Vec<_>>());
        }
        let between =
            |a: &Feed, b: &Feed| coupling(q, (a.position - b.position).length() / wavelength);
        let coupling =
            feeds.iter().map(|a| feeds.iter().map(|b| between(a, b)).collect()).collect();
        let variables = spots.iter().flat_map(|spot| [spot.start.re, spot.start.im]).collect();
        Ok(Self { feeds, model: Weights { beams, coupling }, variables })
    }
}

/// A small turn of the beam is the same turn of the ray from the middle of the dish to the feed.
fn feed_for(antenna: &SingleReflector, q: f64, [u, v]: [f64; 2]) -> Feed {
    let dish = &antenna.dish;
    let tilt = dish.offset_angle();
    let position =
        dish.focus() - Vec3::new(u * tilt.cos(), v, u * tilt.sin()) * dish.feed_distance();
    Feed { model: FeedModel::CosQ { q }, position, ..antenna.feed }
}

/// What one feed gives alone.
struct SpotBeam {
    /// Co-polar, at each station.
    fields: Vec<Complex64>,
    /// The weight that puts it in phase with the others about the aperture's centre.
    start: Complex64,
}

impl SpotBeam {
    fn new(
        antenna: &SingleReflector,
        feed: &Feed,
        [u, v]: [f64; 2],
        goal: &Goal,
        stations: &[Vec3],
    ) -> Result<Self, Error> {
        let &SingleReflector { dish, wavelength, .. } = antenna;
        let optics = Optics::single(
            Arc::new(dish),
            Arc::new(feed.at_wavelength(wavelength)),
            wavelength,
            1.0,
        );
        let samples = optics.samples(stations, 0.0, &|count| goal.require_room_for(count))?;
        let elements =
            samples.into_iter().map(|(_, position, moment)| Element { position, moment });
        let centre = dish.point(dish.offset, 0.0);
        let reference = PhaseReference { wavelength, centre, direction: Vec3::new(0.0, 0.0, 1.0) };
        let currents = Currents::new(&elements.collect::<Vec<_>>(), reference);
        let vector = |toward: Vec3| reference.far_field(currents.sum(toward), toward);
        let co = antenna.polarization();
        let field = |toward| Direction::along(toward).transverse(vector(toward)).component(co);

        let peak = Vec3::new(u, v, 1.0).unit();
        let start = (field(peak) * cis_turns(-centre.dot(peak) / wavelength)).conj();
        Ok(Self {
            fields: stations.iter().copied().map(field).collect(),
            start: start / start.norm(),
        })
    }
}

/// The points of a triangular lattice whose beams touch the region.
fn beam_centres(region: &Region, spacing: f64) -> Vec<[f64; 2]> {
    let stations = region.stations(spacing / 4.0).into_iter();
    let mut centres: Vec<_> =
        stations.map(|station| nearest_in_lattice(station, spacing)).collect();
    centres.sort_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
    centres.dedup();
    centres
}

fn nearest_in_lattice([u, v]: [f64; 2], spacing: f64) -> [f64; 2] {
    let rise = spacing * 3f64.sqrt() / 2.0;
    let in_row = |row: f64| [spacing * ((u / spacing - row / 2.0).round() + row / 2.0), row * rise];
    let distance = |[x, y]: [f64; 2]| (x - u).hypot(y - v);
    let below = in_row((v / rise).floor());
    let above = in_row((v / rise).floor() + 1.0);
    if distance(below) <= distance(above) { below } else { above }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::progress::Unwatched;
    use crate::physics::coverage::View;
    use crate::physics::coverage::goal::checks::{assert_gradient, trial_goal};
    use crate::physics::far_field::Polarization;
    use crate::physics::reflectors::Paraboloid;

    #[test]
    fn the_gradient_agrees_with_finite_differences() {
        let dish = Paraboloid::with_clearance(30.0, 30.0, 3.0);
        let antenna = SingleReflector::new(1.0, dish, FeedModel::ShortDipole, Polarization::X);
        let triangle = vec![[-9.0, -7.0], [9.0, -5.0], [0.0, 9.0]];
        let region = Region::seen(&[triangle], &View::new(0.0)).unwrap();
        let plan = Plan::new(&antenna, &region, &trial_goal(), &Unwatched).unwrap();
        assert!(plan.feeds.len() > 2);
        assert_gradient(&trial_goal(), &plan.model, &plan.variables);
    }
}
