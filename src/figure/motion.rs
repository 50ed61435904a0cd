//! Curves that move.
//! Time runs from 0 to 1 and repeats; a series' own samples are where it is at time 0.

use super::{Ink, Samples, Series};
use num_complex::Complex64;
use serde::{Deserialize, Serialize};
use std::f64::consts::TAU;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub(crate) enum Motion {
    /// Each sample swings about a place of rest, once a cycle.
    /// The lists are its x and y there, and its x and y a quarter of a cycle on.
    Harmonic([Samples; 4]),
    /// The y of each sample at evenly spaced times.
    Frames(Vec<Samples>),
}

impl Motion {
    /// The seconds that a cycle takes on the screen.
    #[cfg(target_arch = "wasm32")]
    pub(crate) fn period(&self) -> f64 {
        if let Self::Frames(frames) = self { frames.len() as f64 / 20.0 } else { 4.0 }
    }
}

/// A point at `rest` + Re(`swing`·exp(jωt)).
#[derive(Clone, Copy)]
pub(crate) struct Swinging {
    pub rest: [f64; 2],
    pub swing: [Complex64; 2],
}

impl Swinging {
    pub(crate) const GAP: Self = Self::still([f64::NAN; 2]);

    pub(crate) const fn still(rest: [f64; 2]) -> Self {
        Self { rest, swing: [Complex64::ZERO; 2] }
    }
}

impl Series {
    pub(crate) fn harmonic(name: String, ink: Ink, points: &[Swinging]) -> Self {
        let along = |axis: usize, turn: Complex64| -> Samples {
            points.iter().map(|point| point.rest[axis] + (point.swing[axis] * turn).re).collect()
        };
        let rest = Complex64::ZERO;
        let start = Complex64::ONE;
        let later = Complex64::I;
        let motion =
            Motion::Harmonic([along(0, rest), along(1, rest), along(0, later), along(1, later)]);
        Self {
            x: along(0, start),
            y: along(1, start),
            motion: Some(motion),
            ..Self::new(name, ink, [])
        }
    }

    /// The series as it is at a time.
    pub(crate) fn at(&self, time: f64) -> Self {
        let (sin, cos) = (TAU * time).sin_cos();
        let swung = |start: &Samples, rest: &Samples, later: &Samples| {
            let places = start.iter().zip(rest.iter()).zip(later.iter());
            places
                .map(|((start, rest), later)| rest + (start - rest) * cos + (later - rest) * sin)
                .collect()
        };
        let (x, y) = match &self.motion {
            Some(Motion::Harmonic([x, y, later_x, later_y])) => {
                (swung(&self.x, x, later_x), swung(&self.y, y, later_y))
            }
            Some(Motion::Frames(frames)) => (
                self.x.clone(),
                frames.get((time * frames.len() as f64) as usize).unwrap_or(&self.y).clone(),
            ),
            None => (self.x.clone(), self.y.clone()),
        };
        Self {
            name: self.name.clone(),
            x,
            y,
            motion: None,
            parameter: self.parameter.clone(),
            ..*self
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lagging_y_turns_anticlockwise() {
        let point = Swinging { rest: [5.0, 0.0], swing: [Complex64::ONE, -Complex64::I] };
        let series = Series::harmonic(String::new(), Ink::Blue, &[point]);
        for time in [0.0, 0.25, 0.6] {
            let moved = series.at(time);
            assert!(
                (moved.x[0] - 5.0 - (TAU * time).cos()).hypot(moved.y[0] - (TAU * time).sin())
                    < 1e-12
            );
        }
    }
}
