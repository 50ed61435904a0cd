//! The power patterns that can be weighed against a scene.

use super::scene::{Ring, Scene, View};
use super::spillover::Dish;
use crate::math::decibels;
use crate::physics::far_field::Direction;
use crate::physics::turned::Attitude;
use std::f64::consts::PI;

/// A beam whose direction cosine with z is above this runs along z, and has no upright side.
const ALONG_AXIS: f64 = 0.9;

/// One level of a [`SteppedPattern`].
pub(crate) struct Step {
    /// From the beam, where it ends.
    pub angle: f64,
    /// As a ratio, on any scale.
    pub power: f64,
}

/// A pattern that is constant between cones about its beam, and zero beyond the last.
pub(crate) struct SteppedPattern {
    steps: Vec<Step>,
}

impl SteppedPattern {
    /// `None` unless there are steps and their angles rise.
    pub(crate) fn new(steps: Vec<Step>) -> Option<Self> {
        let rises = steps.windows(2).all(|pair| pair[0].angle < pair[1].angle);
        (rises && !steps.is_empty()).then_some(Self { steps })
    }

    /// Along the beam, in dBi.
    fn directivity(&self) -> f64 {
        let mut mean_power = 0.0;
        let mut inner_cap = 0.0;
        for step in &self.steps {
            // The share of the sphere within the step's cone.
            let cap = (step.angle / 2.0).sin().powi(2);
            mean_power += step.power * (cap - inner_cap);
            inner_cap = cap;
        }
        decibels(self.steps[0].power / mean_power)
    }

    fn power(&self, theta: f64) -> f64 {
        self.steps.iter().find(|step| step.angle >= theta).map_or(0.0, |step| step.power)
    }

    fn rings(&self, scene: &Scene, elevation: f64) -> Vec<Ring> {
        let edges: Vec<_> = self.steps.iter().map(|step| step.angle).collect();
        scene.symmetric(elevation, &edges, &|theta| self.power(theta))
    }
}

pub(crate) enum PowerPattern {
    Dish(Dish),
    Stepped(SteppedPattern),
    /// Of any antenna, with its gain in dBi.
    Sampled {
        gain: f64,
        rings: Vec<Ring>,
    },
}

impl PowerPattern {
    /// In dBi.
    pub(crate) fn gain(&self) -> f64 {
        match self {
            Self::Dish(dish) => dish.gain(),
            Self::Stepped(stepped) => stepped.directivity(),
            Self::Sampled { gain, .. } => *gain,
        }
    }

    /// With the beam at this `elevation`.
    pub(crate) fn view(&self, scene: &Scene, elevation: f64) -> View {
        match self {
            Self::Dish(dish) => scene.view(&dish.rings(scene, elevation), elevation),
            Self::Stepped(stepped) => scene.view(&stepped.rings(scene, elevation), elevation),
            Self::Sampled { rings, .. } => scene.view(rings, elevation),
        }
    }
}

/// Turns an antenna's `beam` along z with its upper side along x, as sampling needs it.
pub(crate) fn upright(beam: Direction) -> Attitude {
    // Aiming lays a level beam's θ direction, which is down, along x.
    let roll = if beam.unit().z.abs() > ALONG_AXIS { 0.0 } else { PI };
    Attitude::aiming(beam).then(Attitude::rolled(roll))
}
