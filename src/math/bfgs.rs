//! Local minima of smooth functions of many variables, by BFGS with a backtracking line search.
//!
//! [`Descent`] is for hundreds of variables and a function that gives its gradient. It holds the
//! inverse Hessian as its latest corrections (Nocedal, 1980). [`minimise`] is for a few variables
//! and a function that does not, and holds it as a matrix. The two forms agree but for rounding,
//! which a gradient by differences magnifies until a design moves in its third digit.

use super::parallel;
use super::progress::{Cancelled, Progress, stage};

/// A step that shows less curvature than this would spoil the estimate of the inverse Hessian.
const LEAST_CURVATURE: f64 = 1e-12;

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn negated(a: &[f64]) -> Vec<f64> {
    a.iter().map(|a| -a).collect()
}

fn difference(a: &[f64], b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| a - b).collect()
}

fn add_scaled(sum: &mut [f64], other: &[f64], factor: f64) {
    sum.iter_mut().zip(other).for_each(|(sum, other)| *sum += factor * other);
}

/// One step and the change of the gradient over it, which books call s and y.
struct Correction {
    step: Vec<f64>,
    change: Vec<f64>,
}

impl Correction {
    fn new(step: Vec<f64>, gradient_before: &[f64], gradient_after: &[f64]) -> Self {
        Self { step, change: difference(gradient_after, gradient_before) }
    }

    fn curvature(&self) -> f64 {
        dot(&self.step, &self.change)
    }
}

/// −H·`gradient` by the two-loop recursion, where H is `scale` times the identity, updated by each
/// correction in turn.
fn search_direction(history: &[Correction], gradient: &[f64], scale: f64) -> Vec<f64> {
    let mut direction = negated(gradient);
    let mut alphas = Vec::new();
    for correction in history.iter().rev() {
        let alpha = dot(&correction.step, &direction) / correction.curvature();
        add_scaled(&mut direction, &correction.change, -alpha);
        alphas.push(alpha);
    }
    direction.iter_mut().for_each(|part| *part *= scale);
    for (correction, alpha) in history.iter().zip(alphas.into_iter().rev()) {
        let beta = dot(&correction.change, &direction) / correction.curvature();
        add_scaled(&mut direction, &correction.step, alpha - beta);
    }
    direction
}

/// The inverse Hessian in full, row by row.
struct InverseHessian {
    rows: Vec<Vec<f64>>,
}

impl InverseHessian {
    fn identity(size: usize) -> Self {
        Self {
            rows: (0..size).map(|i| (0..size).map(|j| f64::from(i == j)).collect()).collect(),
        }
    }

    fn times(&self, vector: &[f64]) -> Vec<f64> {
        self.rows.iter().map(|row| dot(row, vector)).collect()
    }

    fn update(&mut self, correction: &Correction) {
        let curvature = correction.curvature();
        let s = &correction.step;
        let hy = self.times(&correction.change);
        let weight = 1.0 + dot(&correction.change, &hy) / curvature;
        for (i, row) in self.rows.iter_mut().enumerate() {
            for (j, entry) in row.iter_mut().enumerate() {
                *entry += (weight * s[i] * s[j] - hy[i] * s[j] - s[i] * hy[j]) / curvature;
            }
        }
    }
}

/// Backtracking: ever shorter steps along a direction, until one lowers the value enough.
struct LineSearch {
    /// The first step, as a multiple of the direction.
    first_length: f64,
    shrinkage: f64,
    trials: i32,
    /// The value must fall by this much for each unit of length (Armijo's condition)…
    fall_per_length: f64,
    /// …and by this much more.
    least_fall: f64,
}

/// Where a line search ended.
struct Accepted {
    step: Vec<f64>,
    point: Vec<f64>,
    value: f64,
}

impl LineSearch {
    /// The last call of `cost` is at the point accepted.
    fn run(
        &self,
        cost: &mut dyn FnMut(&[f64]) -> f64,
        start: &[f64],
        start_value: f64,
        direction: &[f64],
    ) -> Option<Accepted> {
        for trial in 0..self.trials {
            let length = self.first_length * self.shrinkage.powi(trial);
            let step: Vec<f64> = direction.iter().map(|part| part * length).collect();
            let mut point = start.to_vec();
            add_scaled(&mut point, &step, 1.0);
            let value = cost(&point);
            if value < start_value - self.fall_per_length * length - self.least_fall {
                return Some(Accepted { step, point, value });
            }
        }
        None
    }
}

/// The value at a point; the gradient is written to the second argument.
pub(crate) type Objective<'a> = &'a dyn Fn(&[f64], &mut [f64]) -> f64;

/// A minimisation that the caller advances step by step.
pub(crate) struct Descent<'a> {
    objective: Objective<'a>,
    /// The best point so far.
    pub at: Vec<f64>,
    value: f64,
    gradient: Vec<f64>,
    history: Vec<Correction>,
    first_step: f64,
}

impl<'a> Descent<'a> {
    /// Corrections kept. Each costs four passes over the variables at every step.
    const MEMORY: usize = 20;
    /// The share of the fall promised by the slope that a step must deliver.
    const ARMIJO: f64 = 1e-4;

    /// `first_step` is the length of a step for which there is no history.
    pub(crate) fn new(objective: Objective<'a>, at: Vec<f64>, first_step: f64) -> Self {
        let mut gradient = vec![0.0; at.len()];
        let value = objective(&at, &mut gradient);
        Self {
            objective,
            at,
            value,
            gradient,
            history: Vec::new(),
            first_step,
        }
    }

    pub(crate) fn value(&self) -> f64 {
        self.value
    }

    /// One step downhill. False if there is none to be found.
    pub(crate) fn step(&mut self) -> bool {
        // The history may mislead; one more try is made without it.
        self.try_step() || (!std::mem::take(&mut self.history).is_empty() && self.try_step())
    }

    fn try_step(&mut self) -> bool {
        let scale = match self.history.last() {
            Some(last) => last.curvature() / dot(&last.change, &last.change),
            None => self.first_step / dot(&self.gradient, &self.gradient).sqrt(),
        };
        let direction = search_direction(&self.history, &self.gradient, scale);
        let slope = dot(&direction, &self.gradient);
        if slope.is_nan() || slope >= 0.0 {
            return false;
        }
        let search = LineSearch {
            first_length: 1.0,
            shrinkage: 0.4,
            trials: 12,
            fall_per_length: -Self::ARMIJO * slope,
            least_fall: 0.0,
        };
        let mut gradient = vec![0.0; self.at.len()];
        let mut cost = |point: &[f64]| (self.objective)(point, &mut gradient);
        let Some(accepted) = search.run(&mut cost, &self.at, self.value, &direction) else {
            return false;
        };
        self.remember(Correction::new(accepted.step, &self.gradient, &gradient));
        self.at = accepted.point;
        self.value = accepted.value;
        self.gradient = gradient;
        true
    }

    fn remember(&mut self, correction: Correction) {
        if correction.curvature() > LEAST_CURVATURE * dot(&correction.change, &correction.change) {
            if self.history.len() == Self::MEMORY {
                self.history.remove(0);
            }
            self.history.push(correction);
        }
    }
}

/// The point reached in at most `steps` steps, which is never worse than the start. Each variable
/// should matter on a scale of about one. Gradients are forward differences, taken in parallel.
pub(crate) fn minimise(
    cost: &(dyn Fn(&[f64]) -> f64 + Sync),
    mut point: Vec<f64>,
    steps: usize,
    progress: &dyn Progress,
) -> Result<Vec<f64>, Cancelled> {
    /// Keeps a step within the region that the gradient describes.
    const LONGEST_STEP: f64 = 0.3;
    let mut value = cost(&point);
    let mut inverse = InverseHessian::identity(point.len());
    let mut last_step: Option<Vec<f64>> = None;
    let mut last_gradient = Vec::new();
    for done in 0..steps {
        let part = stage(progress, done as f64 / steps as f64, (done + 1) as f64 / steps as f64);
        let gradient = forward_differences(cost, &point, value, &part)?;
        let correction = last_step.map(|step| Correction::new(step, &last_gradient, &gradient));
        if let Some(correction) = correction
            && correction.curvature() > LEAST_CURVATURE
        {
            inverse.update(&correction);
        }
        let direction = inverse.times(&negated(&gradient));
        let search = LineSearch {
            first_length: (LONGEST_STEP / dot(&direction, &direction).sqrt()).min(1.0),
            shrinkage: 0.5,
            trials: 10,
            fall_per_length: 0.0,
            least_fall: 1e-6,
        };
        let Some(accepted) = search.run(&mut |at| cost(at), &point, value, &direction) else {
            break;
        };
        last_step = Some(difference(&accepted.point, &point));
        point = accepted.point;
        value = accepted.value;
        last_gradient = gradient;
    }
    Ok(point)
}

fn forward_differences(
    cost: &(dyn Fn(&[f64]) -> f64 + Sync),
    point: &[f64],
    value: f64,
    progress: &dyn Progress,
) -> Result<Vec<f64>, Cancelled> {
    /// Well above the noise of a cost that is summed in single precision.
    const INCREMENT: f64 = 1e-3;
    parallel::map(point.len(), progress, |index| {
        let mut moved = point.to_vec();
        moved[index] += INCREMENT;
        (cost(&moved) - value) / INCREMENT
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_forms_of_the_inverse_hessian_agree() {
        let history = [
            Correction { step: vec![1.0, 0.5, -0.2], change: vec![2.0, 0.1, 0.3] },
            Correction { step: vec![-0.3, 0.8, 0.4], change: vec![0.2, 1.5, 0.9] },
        ];
        let mut inverse = InverseHessian::identity(3);
        history.iter().for_each(|correction| inverse.update(correction));
        let is_near = |a: &[f64], b: &[f64]| difference(a, b).iter().all(|x| x.abs() < 1e-14);
        // The secant condition.
        assert!(is_near(&inverse.times(&history[1].change), &history[1].step));
        let gradient = [0.7, -1.1, 0.4];
        let direction = search_direction(&history, &gradient, 1.0);
        assert!(is_near(&direction, &negated(&inverse.times(&gradient))));
    }

    #[test]
    fn rosenbrocks_valley_is_followed_to_its_end() {
        let valley = |p: &[f64], gradient: &mut [f64]| {
            let bend = p[1] - p[0] * p[0];
            gradient.copy_from_slice(&[2.0 * (p[0] - 1.0) - 400.0 * p[0] * bend, 200.0 * bend]);
            (1.0 - p[0]).powi(2) + 100.0 * bend * bend
        };
        let mut descent = Descent::new(&valley, vec![-1.2, 1.0], 0.1);
        (0..1000).take_while(|_| descent.step()).for_each(drop);
        assert!(descent.at.iter().all(|x| (x - 1.0).abs() < 1e-6), "{:?}", descent.at);
    }

    #[test]
    fn a_curved_valley_is_followed_without_its_gradient() {
        let cost = |x: &[f64]| (1.0 - x[0]).powi(2) + 3.0 * (x[1] - x[0] * x[0]).powi(2);
        let found = minimise(&cost, vec![-1.2, 1.0], 60, &crate::Unwatched).unwrap();
        assert!((found[0] - 1.0).hypot(found[1] - 1.0) < 0.03, "{found:?}");
    }
}
