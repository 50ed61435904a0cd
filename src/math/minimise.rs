//! A local minimum of a smooth function of several variables, each of which matters on a scale of about one.

use super::parallel;
use super::progress::{Cancelled, Progress, stage};

const NUDGE: f64 = 1e-3;
const LONGEST_STEP: f64 = 0.3;

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// Broyden, Fletcher, Goldfarb and Shanno's method with slopes by differences, for at most `steps` steps. The answer is
/// never worse than the start.
pub(crate) fn minimise(
    cost: &(dyn Fn(&[f64]) -> f64 + Sync),
    mut x: Vec<f64>,
    steps: usize,
    progress: &dyn Progress,
) -> Result<Vec<f64>, Cancelled> {
    let unit = |index: usize| (0..x.len()).map(|own| f64::from(own == index)).collect::<Vec<_>>();
    let axes: Vec<Vec<f64>> = (0..x.len()).map(unit).collect();
    let moved = |x: &[f64], way: &[f64], by: f64| {
        x.iter().zip(way).map(|(x, way)| x + by * way).collect::<Vec<_>>()
    };
    let (mut inverse, mut value, mut last): (_, _, Option<[Vec<f64>; 2]>) =
        (axes.clone(), cost(&x), None);
    for step in 0..steps {
        let part = stage(progress, step as f64 / steps as f64, (step + 1) as f64 / steps as f64);
        let slope = parallel::map(x.len(), &part, |index| {
            (cost(&moved(&x, &axes[index], NUDGE)) - value) / NUDGE
        })?;
        if let Some([stride, before]) = last {
            let change = moved(&slope, &before, -1.0);
            let (curvature, image) = (
                dot(&stride, &change),
                inverse.iter().map(|row| dot(row, &change)).collect::<Vec<_>>(),
            );
            let weight = 1.0 + dot(&change, &image) / curvature;
            for (i, row) in inverse.iter_mut().enumerate().filter(|_| curvature > 1e-12) {
                for (j, entry) in row.iter_mut().enumerate() {
                    *entry += (weight * stride[i] * stride[j]
                        - image[i] * stride[j]
                        - stride[i] * image[j])
                        / curvature;
                }
            }
        }
        let way: Vec<f64> = inverse.iter().map(|row| -dot(row, &slope)).collect();
        let first = (LONGEST_STEP / dot(&way, &way).sqrt()).min(1.0);
        let mut trials = (0..10)
            .map(|halvings| moved(&x, &way, first / f64::from(1 << halvings)))
            .map(|trial| (cost(&trial), trial));
        let Some((better, trial)) = trials.find(|own| own.0 < value - 1e-6) else { break };
        last = Some([moved(&trial, &x, -1.0), slope]);
        (value, x) = (better, trial);
    }
    Ok(x)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_curved_valley_is_followed_to_its_end() {
        let cost = |x: &[f64]| (1.0 - x[0]).powi(2) + 3.0 * (x[1] - x[0] * x[0]).powi(2);
        let found = minimise(&cost, vec![-1.2, 1.0], 60, &crate::Unwatched).unwrap();
        assert!((found[0] - 1.0).hypot(found[1] - 1.0) < 0.03, "{found:?}");
    }
}
