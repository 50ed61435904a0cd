//! What a design is judged by, and the descent toward it.

use super::Region;
use crate::math::bfgs::Descent;
use crate::math::progress::Progress;
use crate::physics::far_field::Direction;
use crate::physics::{Error, Vec3};
use num_complex::Complex64;

/// In lobes, λ/D.
const STATION_SPACING: f64 = 0.25;
/// The most products of a station and a source that are stored, at 8 bytes each.
const MOST_PAIRS: f64 = 1.2e7;
/// The power of the mean that stands in for the least gain, at each stage of a descent.
pub(super) const SHARPNESS: [f64; 4] = [6.0, 25.0, 100.0, 400.0];

#[derive(Clone, Debug)]
pub(crate) struct Goal {
    /// Those to be served, and after them those to be kept quiet.
    pub stations: Vec<[f64; 2]>,
    pub served: usize,
    /// The share of the least served gain that a quiet station may have.
    pub leak: f64,
    /// Work stops once the least gain reaches this.
    pub enough: f64,
}

/// How a design stands after one step.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Step {
    pub least: f64,
    /// The highest gain at a quiet station.
    pub loudest: f64,
}

/// Gives the cost of some fields, and the factors c for which it changes by Re Σ c·dF.
pub(super) type Judge<'a> = &'a dyn Fn(&[Complex64]) -> (f64, Vec<Complex64>);

/// Fields at the stations, as a function of some variables.
pub(super) trait Model {
    fn fields(&self, variables: &[f64]) -> Vec<Complex64>;

    /// The cost that `judge` gives the fields, with any of the model's own, and its gradient.
    fn cost(&self, variables: &[f64], gradient: &mut [f64], judge: Judge) -> f64;
}

impl Goal {
    /// For an antenna whose lobes are `lobe` wide.
    pub(crate) fn new(served: &Region, quiet: Option<&Region>, lobe: f64) -> Result<Self, Error> {
        let spacing = STATION_SPACING * lobe;
        // Sources and stations both grow as the square of the reach in lobes.
        let needed = (served.reach().max(quiet.map_or(0.0, Region::reach)) / spacing).powi(4);
        if needed > 100.0 * MOST_PAIRS {
            return Err(Error::TooMuchWork { needed, limit: MOST_PAIRS });
        }
        let mut stations = served.stations(spacing);
        let served = stations.len();
        stations.extend(quiet.into_iter().flat_map(|region| region.stations(spacing)));
        Ok(Self { stations, served, leak: 0.0, enough: f64::INFINITY })
    }

    pub(super) fn require_room_for(&self, sources: f64) -> Result<(), Error> {
        let needed = sources * self.stations.len() as f64;
        if needed <= MOST_PAIRS {
            Ok(())
        } else {
            Err(Error::TooMuchWork { needed, limit: MOST_PAIRS })
        }
    }

    pub(super) fn directions(&self) -> Vec<Vec3> {
        self.stations
            .iter()
            .filter_map(|&[u, v]| Direction::from_uv(u, v))
            .map(Direction::unit)
            .collect()
    }

    pub(super) fn standing(&self, fields: &[Complex64]) -> Step {
        let gains = |fields: &[Complex64]| {
            fields.iter().map(|field| field.norm_sqr()).collect::<Vec<_>>().into_iter()
        };
        Step {
            least: gains(&fields[..self.served]).fold(f64::INFINITY, f64::min),
            loudest: gains(&fields[self.served..]).fold(0.0, f64::max),
        }
    }

    /// A smooth stand-in for −ln(least gain), plus a penalty on quiet stations whose field is above `ceiling`.
    pub(super) fn judge(
        &self,
        fields: &[Complex64],
        sharpness: f64,
        ceiling: f64,
    ) -> (f64, Vec<Complex64>) {
        let (served, quiet) = fields.split_at(self.served);
        let least = self.standing(fields).least.max(1e-300);
        let weight = |field: &Complex64| {
            Some(sharpness * (least / field.norm_sqr()).ln())
                .filter(|&x| x > -25.0)
                .map_or(0.0, f64::exp)
        };
        let weights: Vec<f64> = served.iter().map(weight).collect();
        let total: f64 = weights.iter().sum();
        let mut cost = total.ln() / sharpness - least.ln();
        let mut factors: Vec<Complex64> = served
            .iter()
            .zip(weights)
            .map(|(field, weight)| field.inv() * (-2.0 * weight / total))
            .collect();
        let strength = 0.4 * sharpness / (quiet.len() as f64).sqrt();
        for field in quiet {
            // Logarithmic far above the ceiling, so that a loud start does not swamp the rest.
            let excess = (field.norm() / ceiling).max(1.0).ln();
            cost += strength * excess * excess;
            factors.push(if excess > 0.0 {
                field.inv() * (2.0 * strength * excess)
            } else {
                Complex64::ZERO
            });
        }
        (cost, factors)
    }

    /// Up to `steps` steps of one stage. `watch` sees each. Gives the last cost, or `None` once the gain is enough.
    pub(super) fn descend(
        &self,
        model: &dyn Model,
        variables: &mut Vec<f64>,
        (sharpness, steps): (f64, usize),
        progress: &dyn Progress,
        watch: &mut dyn FnMut(&[f64], Step),
    ) -> Result<Option<f64>, Error> {
        let fields = model.fields(variables);
        // At first the least gain may be in a null, so the ceiling follows a mean instead. It aims a little low.
        let usual = fields[..self.served].iter().map(|field| field.norm_sqr().ln()).sum::<f64>()
            / self.served as f64;
        let ceiling =
            0.92 * (self.leak * self.standing(&fields).least.max(0.6 * usual.exp())).sqrt();
        let objective = |at: &[f64], gradient: &mut [f64]| {
            model.cost(at, gradient, &|fields| self.judge(fields, sharpness, ceiling))
        };
        let mut descent = Descent::new(&objective, std::mem::take(variables), 0.02);
        let mut is_enough = false;
        for done in 0..steps {
            progress.report(done as f64 / steps as f64)?;
            if is_enough || !descent.step() {
                break;
            }
            let standing = self.standing(&model.fields(&descent.at));
            is_enough =
                standing.least >= self.enough && standing.loudest <= self.leak * standing.least;
            watch(&descent.at, standing);
        }
        let cost = descent.value();
        *variables = descent.at;
        Ok((!is_enough).then_some(cost))
    }
}

/// Checks a model's gradient against central differences.
#[cfg(test)]
pub(super) fn assert_gradient(goal: &Goal, model: &dyn Model, at: &[f64]) {
    let cost = |at: &[f64], gradient: &mut [f64]| {
        model.cost(at, gradient, &|fields| goal.judge(fields, 5.0, 1.0))
    };
    let (mut gradient, mut unused) = (vec![0.0; at.len()], vec![0.0; at.len()]);
    cost(at, &mut gradient);
    let largest = gradient.iter().fold(0.0, |most: f64, slope| most.max(slope.abs()));
    for (index, slope) in gradient.into_iter().enumerate() {
        let [above, below] = [2e-4, -2e-4].map(|step| {
            cost(
                &at.iter()
                    .zip(0..)
                    .map(|(x, i)| x + if i == index { step } else { 0.0 })
                    .collect::<Vec<_>>(),
                &mut unused,
            )
        });
        assert!(
            ((above - below) / 4e-4 - slope).abs() < 3e-3 * largest,
            "variable {index}: {slope} for {}",
            (above - below) / 4e-4
        );
    }
}

#[cfg(test)]
pub(super) fn trial_goal() -> Goal {
    let view = super::View::new(0.0);
    let region = |east: f64| {
        Region::seen(&[vec![[east - 6.0, -4.0], [east + 7.0, -3.0], [east, 5.0]]], &view).unwrap()
    };
    Goal::new(&region(0.0), Some(&region(17.0)), 1.0 / 30.0).unwrap()
}
