//! What a design is judged by, and the descent toward it. Gains are power ratios.

use super::Region;
use crate::math::bfgs::Descent;
use crate::math::from_decibels;
use crate::math::progress::Progress;
use crate::physics::far_field::Direction;
use crate::physics::{Error, Vec3};
use num_complex::Complex64;

/// In lobes, λ/D.
const STATION_SPACING: f64 = 0.25;
/// In dB: what the least gain may lose between the stations.
const TARGET_MARGIN: f64 = 0.15;
/// The most products of a station and a source that are stored, at 8 bytes each.
const MOST_PAIRS: f64 = 1.2e7;
/// The power of the mean that stands in for the least gain, at each stage of a descent.
pub(super) const SHARPNESS: [f64; 4] = [6.0, 25.0, 100.0, 400.0];
/// A station whose weight has a lower logarithm counts for nothing.
const LEAST_LOG_WEIGHT: f64 = -25.0;
/// Of the penalty on quiet stations, against the cost of the served ones.
const PENALTY_WEIGHT: f64 = 0.4;
/// The penalty lets a field pass its ceiling a little, so the ceiling is set this much low.
const CEILING_MARGIN: f64 = 0.92;
/// The least gain of a good design is about this share of its geometric mean.
const USUAL_LEAST_SHARE: f64 = 0.6;
const FIRST_STEP: f64 = 0.02;

#[derive(Clone)]
pub(crate) struct Goal {
    /// In u and v: those to be served, and after them those to be kept quiet.
    stations: Vec<[f64; 2]>,
    served: usize,
    /// The share of the least served gain that a quiet station may have.
    leakage: f64,
    /// Work stops once the least gain reaches this.
    target: f64,
}

/// How a design stands after one step.
#[derive(Clone, Copy)]
pub(crate) struct Standing {
    /// At a served station.
    pub least_gain: f64,
    /// The highest at a quiet station, or zero if there is none.
    pub quiet_gain: f64,
}

/// One stage of a descent.
#[derive(Clone, Copy)]
pub(super) struct Stage {
    pub sharpness: f64,
    pub most_steps: usize,
}

/// The cost of some fields.
pub(super) struct Judgement {
    pub cost: f64,
    /// The c for which the cost changes by Re Σ c·dF.
    pub factors: Vec<Complex64>,
}

pub(super) type Judge<'a> = &'a dyn Fn(&[Complex64]) -> Judgement;

/// Fields at the stations, as a function of some variables.
pub(super) trait Model {
    fn fields(&self, variables: &[f64]) -> Vec<Complex64>;

    /// The cost that `judge` gives the fields, with any penalty of the model, and its gradient.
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
        if let Some(quiet) = quiet {
            stations.extend(quiet.stations(spacing));
        }
        Ok(Self { stations, served, leakage: 0.0, target: f64::INFINITY })
    }

    /// Of the quiet stations below the least served gain, in dB.
    pub(crate) fn with_isolation(self, isolation: f64) -> Self {
        Self { leakage: from_decibels(-isolation), ..self }
    }

    /// In dBi, all over the region. With none, the work goes on to its last step.
    pub(crate) fn with_target(self, gain: Option<f64>) -> Self {
        let target = gain.map_or(f64::INFINITY, |gain| from_decibels(gain + TARGET_MARGIN));
        Self { target, ..self }
    }

    pub(super) fn station_count(&self) -> usize {
        self.stations.len()
    }

    pub(super) fn served_stations(&self) -> &[[f64; 2]] {
        &self.stations[..self.served]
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
        let directions = self.stations.iter().filter_map(|&[u, v]| Direction::from_uv(u, v));
        directions.map(Direction::unit).collect()
    }

    fn standing(&self, fields: &[Complex64]) -> Standing {
        let (served, quiet) = fields.split_at(self.served);
        Standing {
            least_gain: served.iter().map(Complex64::norm_sqr).fold(f64::INFINITY, f64::min),
            quiet_gain: quiet.iter().map(Complex64::norm_sqr).fold(0.0, f64::max),
        }
    }

    fn is_met(&self, Standing { least_gain, quiet_gain }: Standing) -> bool {
        least_gain >= self.target && quiet_gain <= self.leakage * least_gain
    }

    /// A smooth stand-in for −ln(least gain), plus a penalty on quiet stations whose field is above
    /// `ceiling`.
    fn judge(&self, fields: &[Complex64], sharpness: f64, ceiling: f64) -> Judgement {
        let (served, quiet) = fields.split_at(self.served);
        let least = self.standing(fields).least_gain.max(1e-300);
        let logs = served.iter().map(|field| sharpness * (least / field.norm_sqr()).ln());
        let weights: Vec<f64> =
            logs.map(|log| if log > LEAST_LOG_WEIGHT { log.exp() } else { 0.0 }).collect();
        let total: f64 = weights.iter().sum();
        let mut cost = total.ln() / sharpness - least.ln();
        let mut factors = Vec::with_capacity(fields.len());
        for (field, weight) in served.iter().zip(weights) {
            factors.push(field.inv() * (-2.0 * weight / total));
        }
        let strength = PENALTY_WEIGHT * sharpness / (quiet.len() as f64).sqrt();
        for field in quiet {
            // Logarithmic far above the ceiling, so that a loud start does not swamp the rest.
            let excess = (field.norm() / ceiling).max(1.0).ln();
            cost += strength * excess * excess;
            let slope = 2.0 * strength * excess;
            factors.push(if excess > 0.0 { field.inv() * slope } else { Complex64::ZERO });
        }
        Judgement { cost, factors }
    }

    /// For the field at quiet stations. At first the least gain may be in a null, so it follows the
    /// geometric mean instead.
    fn ceiling(&self, fields: &[Complex64]) -> f64 {
        let logs = fields[..self.served].iter().map(|field| field.norm_sqr().ln());
        let geometric_mean = (logs.sum::<f64>() / self.served as f64).exp();
        let least = self.standing(fields).least_gain.max(USUAL_LEAST_SHARE * geometric_mean);
        CEILING_MARGIN * (self.leakage * least).sqrt()
    }

    /// `watch` sees each step. Gives the last cost, or `None` once the goal is met.
    pub(super) fn descend(
        &self,
        model: &dyn Model,
        variables: &mut Vec<f64>,
        Stage { sharpness, most_steps }: Stage,
        progress: &dyn Progress,
        watch: &mut dyn FnMut(&[f64], Standing),
    ) -> Result<Option<f64>, Error> {
        let ceiling = self.ceiling(&model.fields(variables));
        let judge = |fields: &[Complex64]| self.judge(fields, sharpness, ceiling);
        let objective = |at: &[f64], gradient: &mut [f64]| model.cost(at, gradient, &judge);
        let mut descent = Descent::new(&objective, std::mem::take(variables), FIRST_STEP);
        let mut is_met = false;
        for done in 0..most_steps {
            progress.report(done as f64 / most_steps as f64)?;
            if is_met || !descent.step() {
                break;
            }
            let standing = self.standing(&model.fields(&descent.at));
            is_met = self.is_met(standing);
            watch(&descent.at, standing);
        }
        let cost = descent.value();
        *variables = descent.at;
        Ok((!is_met).then_some(cost))
    }
}

#[cfg(test)]
pub(super) mod checks {
    use super::{Goal, Model, Region};
    use crate::physics::coverage::View;

    /// The same variables, with one of them moved.
    pub(crate) fn nudged(at: &[f64], index: usize, step: f64) -> Vec<f64> {
        let mut moved = at.to_vec();
        moved[index] += step;
        moved
    }

    /// Checks a model's gradient against central differences.
    pub(in super::super) fn assert_gradient(goal: &Goal, model: &dyn Model, at: &[f64]) {
        const STEP: f64 = 2e-4;
        let judge = |fields: &[_]| goal.judge(fields, 5.0, 1.0);
        let cost = |at: Vec<f64>| model.cost(&at, &mut vec![0.0; at.len()], &judge);
        let mut gradient = vec![0.0; at.len()];
        model.cost(at, &mut gradient, &judge);
        let largest = gradient.iter().fold(0.0, |most: f64, slope| most.max(slope.abs()));
        for (index, slope) in gradient.into_iter().enumerate() {
            let rise = cost(nudged(at, index, STEP)) - cost(nudged(at, index, -STEP));
            let expected = rise / (2.0 * STEP);
            assert!((expected - slope).abs() < 3e-3 * largest, "{index}: {slope} for {expected}");
        }
    }

    pub(crate) fn trial_goal() -> Goal {
        let triangle = |east: f64| vec![[east - 6.0, -4.0], [east + 7.0, -3.0], [east, 5.0]];
        let region = |east| Region::seen(&[triangle(east)], &View::new(0.0)).unwrap();
        Goal::new(&region(0.0), Some(&region(17.0)), 1.0 / 30.0).unwrap()
    }
}
