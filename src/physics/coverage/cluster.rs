//! A paraboloid with many feeds, whose spot beams are added with the amplitudes and phases that best fill a region.

use super::Region;
use super::goal::{Goal, Judge, Model, SHARPNESS};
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
/// Each feed is a round horn of this aperture efficiency, which touches its neighbours.
const FEED_EFFICIENCY: f64 = 0.83;
const STAGE_STEPS: usize = 60;

pub(crate) struct FeedCluster {
    pub feeds: usize,
    pub optics: Optics,
}

/// The variables are the real and imaginary parts of each feed's weight.
struct Weights {
    /// From feeds to stations.
    beams: Matrix,
    coupling: Vec<Vec<f64>>,
}

impl Weights {
    /// The weights at unit power, the coupling times those, and the root of the power that they had.
    fn normalised(&self, variables: &[f64]) -> (Vec<Complex64>, Vec<Complex64>, f64) {
        let weights: Vec<Complex64> =
            variables.chunks(2).map(|pair| Complex64::new(pair[0], pair[1])).collect();
        let coupled: Vec<Complex64> = self
            .coupling
            .iter()
            .map(|row| row.iter().zip(&weights).map(|(share, weight)| weight * share).sum())
            .collect();
        let size = weights
            .iter()
            .zip(&coupled)
            .map(|(weight, coupled)| (weight.conj() * coupled).re)
            .sum::<f64>()
            .sqrt();
        let [weights, coupled] =
            [weights, coupled].map(|list| list.into_iter().map(|x| x / size).collect());
        (weights, coupled, size)
    }
}

impl Model for Weights {
    fn fields(&self, variables: &[f64]) -> Vec<Complex64> {
        self.beams.times(&self.normalised(variables).0)
    }

    fn cost(&self, variables: &[f64], gradient: &mut [f64], judge: Judge) -> f64 {
        let (weights, coupled, size) = self.normalised(variables);
        let (cost, factors) = judge(&self.beams.times(&weights));
        let pulled = self.beams.transposed_times(&factors);
        let by_scale: f64 =
            pulled.iter().zip(&weights).map(|(pulled, weight)| (pulled * weight).re).sum();
        for ((pair, pulled), coupled) in gradient.chunks_mut(2).zip(pulled).zip(coupled) {
            let slope = (pulled.conj() - coupled * by_scale) / size;
            pair.copy_from_slice(&[slope.re, slope.im]);
        }
        cost
    }
}

/// The points of a triangular lattice whose beams touch the region.
fn beam_centres(region: &Region, spacing: f64) -> Vec<[f64; 2]> {
    let rise = spacing * 3f64.sqrt() / 2.0;
    let nearest = |[u, v]: [f64; 2]| {
        let in_row =
            |row: f64| [spacing * ((u / spacing - row / 2.0).round() + row / 2.0), row * rise];
        let [below, above] = [(v / rise).floor(), (v / rise).floor() + 1.0].map(in_row);
        if (below[0] - u).hypot(below[1] - v) <= (above[0] - u).hypot(above[1] - v) {
            below
        } else {
            above
        }
    };
    let mut centres: Vec<[f64; 2]> =
        region.stations(spacing / 4.0).into_iter().map(nearest).collect();
    centres.sort_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
    centres.dedup();
    centres
}

impl FeedCluster {
    fn plan(
        antenna: &SingleReflector,
        region: &Region,
        goal: &Goal,
        progress: &dyn Progress,
    ) -> Result<(Vec<Feed>, Weights, Vec<f64>), Error> {
        let (dish, wavelength) = (antenna.dish, antenna.wavelength);
        let centres = beam_centres(region, BEAM_SPACING * wavelength / dish.diameter);
        Error::require(centres.len() <= MOST_FEEDS, "feed count")?;
        // A small turn of the beam is the same turn of the ray from the middle of the dish to the feed.
        let (range, tilt) =
            (dish.focal_length / (dish.offset_angle() / 2.0).cos().powi(2), dish.offset_angle());
        let mouth = BEAM_SPACING * range / dish.diameter;
        let q = ((FEED_EFFICIENCY * (PI * mouth).powi(2) / 2.0 - 1.0) / 2.0).max(0.0);
        let feed = |&[u, v]: &[f64; 2]| {
            let position = dish.focus() - Vec3::new(u * tilt.cos(), v, u * tilt.sin()) * range;
            Feed { model: FeedModel::CosQ { q }, position, ..antenna.feed }
        };
        let (feeds, toward) = (centres.iter().map(feed).collect::<Vec<_>>(), goal.directions());
        let reference = PhaseReference {
            wavelength,
            centre: dish.point(dish.offset, 0.0),
            direction: Vec3::new(0.0, 0.0, 1.0),
        };
        let beam = |i: usize| {
            let optics = Optics::single(
                Arc::new(dish),
                Arc::new(feeds[i].at_wavelength(wavelength)),
                wavelength,
                1.0,
            );
            let samples = optics.samples(&toward, 0.0, &|count| goal.require_room_for(count))?;
            let elements: Vec<Element> = samples
                .into_iter()
                .map(|(_, position, moment)| Element { position, moment })
                .collect();
            let currents = Currents::new(&elements, reference);
            let field = |unit: Vec3| {
                Direction::along(unit)
                    .transverse(reference.far_field(currents.sum(unit), unit))
                    .component(antenna.polarization())
            };
            let own = Vec3::new(centres[i][0], centres[i][1], 1.0).unit();
            // At first the beams are put in phase about the aperture's centre.
            let start = (field(own) * cis_turns(-reference.centre.dot(own) / wavelength)).conj();
            Ok((toward.iter().map(|&unit| field(unit)).collect::<Vec<_>>(), start / start.norm()))
        };
        let columns = parallel::map(feeds.len(), progress, beam)?
            .into_iter()
            .collect::<Result<Vec<_>, Error>>()?;
        let mut beams = Matrix::new(feeds.len());
        (0..toward.len()).for_each(|row| {
            beams.push_row(&columns.iter().map(|column| column.0[row]).collect::<Vec<_>>())
        });
        let coupling = feeds
            .iter()
            .map(|a| {
                feeds
                    .iter()
                    .map(|b| coupling(q, (a.position - b.position).length() / wavelength))
                    .collect()
            })
            .collect();
        Ok((
            feeds,
            Weights { beams, coupling },
            columns.iter().flat_map(|column| [column.1.re, column.1.im]).collect(),
        ))
    }

    /// `antenna` gives the dish and the polarization; its own feed is not used.
    pub(crate) fn design(
        antenna: &SingleReflector,
        region: &Region,
        goal: &Goal,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let (feeds, model, mut variables) =
            Self::plan(antenna, region, goal, &stage(progress, 0.0, 0.7))?;
        for sharpness in SHARPNESS {
            goal.descend(
                &model,
                &mut variables,
                (sharpness, STAGE_STEPS),
                &stage(progress, 0.7, 0.7),
                &mut |_, _| {},
            )?;
        }
        let group = FeedGroup::new(
            &feeds,
            &model.normalised(&variables).0,
            antenna.wavelength,
            antenna.dish.focal_length,
        );
        Ok(Self {
            feeds: feeds.len(),
            optics: Optics::single(
                Arc::new(antenna.dish),
                Arc::new(group),
                antenna.wavelength,
                1.0,
            ),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::progress::Unwatched;
    use crate::physics::coverage::View;
    use crate::physics::coverage::goal::{assert_gradient, trial_goal};
    use crate::physics::far_field::Polarization;
    use crate::physics::reflectors::Paraboloid;

    #[test]
    fn the_gradient_agrees_with_finite_differences() {
        let antenna = SingleReflector::new(
            1.0,
            Paraboloid::with_clearance(30.0, 30.0, 3.0),
            FeedModel::ShortDipole,
            Polarization::X,
        );
        let region =
            Region::seen(&[vec![[-9.0, -7.0], [9.0, -5.0], [0.0, 9.0]]], &View::new(0.0)).unwrap();
        let (feeds, model, start) =
            FeedCluster::plan(&antenna, &region, &trial_goal(), &Unwatched).unwrap();
        assert!(feeds.len() > 2);
        assert_gradient(&trial_goal(), &model, &start);
    }
}
