//! Descent of a smooth function of many variables, by limited-memory BFGS (Nocedal, 1980).

const REMEMBERED: usize = 20;

/// The value at a point; the gradient is written to the second argument.
pub(crate) type Objective<'a> = &'a dyn Fn(&[f64], &mut [f64]) -> f64;

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn add(sum: &mut [f64], other: &[f64], factor: f64) {
    sum.iter_mut().zip(other).for_each(|(sum, other)| *sum += factor * other);
}

pub(crate) struct Descent<'a> {
    objective: Objective<'a>,
    pub at: Vec<f64>,
    value: f64,
    gradient: Vec<f64>,
    /// The latest steps, each with the change of gradient over it.
    history: Vec<[Vec<f64>; 2]>,
    /// The length of a step for which there is no history.
    first_step: f64,
}

impl<'a> Descent<'a> {
    pub(crate) fn new(objective: Objective<'a>, at: Vec<f64>, first_step: f64) -> Self {
        let mut gradient = vec![0.0; at.len()];
        Self {
            value: objective(&at, &mut gradient),
            objective,
            at,
            gradient,
            history: Vec::new(),
            first_step,
        }
    }

    pub(crate) fn value(&self) -> f64 {
        self.value
    }

    fn direction(&self) -> Vec<f64> {
        let mut direction: Vec<f64> = self.gradient.iter().map(|slope| -slope).collect();
        let mut shares = Vec::new();
        for [step, change] in self.history.iter().rev() {
            shares.push(dot(step, &direction) / dot(step, change));
            add(&mut direction, change, -shares[shares.len() - 1]);
        }
        let usual = self.first_step / dot(&self.gradient, &self.gradient).sqrt();
        let scale = self
            .history
            .last()
            .map_or(usual, |[step, change]| dot(step, change) / dot(change, change));
        direction.iter_mut().for_each(|part| *part *= scale);
        for ([step, change], share) in self.history.iter().zip(shares.into_iter().rev()) {
            let correction = share - dot(change, &direction) / dot(step, change);
            add(&mut direction, step, correction);
        }
        direction
    }

    /// One step downhill, unless there is none to be found.
    pub(crate) fn step(&mut self) -> bool {
        let direction = self.direction();
        let (slope, mut gradient) = (dot(&direction, &self.gradient), vec![0.0; self.at.len()]);
        for length in (0..12).map(|halvings| 0.4f64.powi(halvings)).filter(|_| slope < 0.0) {
            let step: Vec<f64> = direction.iter().map(|part| part * length).collect();
            let trial: Vec<f64> = self.at.iter().zip(&step).map(|(x, step)| x + step).collect();
            let value = (self.objective)(&trial, &mut gradient);
            if value < self.value + 1e-4 * length * slope {
                let change: Vec<f64> =
                    gradient.iter().zip(&self.gradient).map(|(new, old)| new - old).collect();
                if dot(&step, &change) > 1e-12 * dot(&change, &change) {
                    self.history.drain(..usize::from(self.history.len() == REMEMBERED));
                    self.history.push([step, change]);
                }
                (self.at, self.value, self.gradient) = (trial, value, gradient);
                return true;
            }
        }
        // The history may mislead; one more try is made without it.
        !std::mem::take(&mut self.history).is_empty() && self.step()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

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
}
