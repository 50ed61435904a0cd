//! The Yagi-Uda array, and a search for the best one near a given design.

use super::layout::Layout;
use super::model::Model;
use crate::math::bfgs::minimise;
use crate::math::decibels;
use crate::math::progress::{Cancelled, Progress};
use crate::physics::constants::wavelength;
use crate::physics::far_field::Direction;
use crate::physics::lines::reflection_of;
use std::f64::consts::FRAC_PI_2;

/// The search keeps within these, beyond which elements no longer act as a Yagi's do.
const LENGTHS: Interval = Interval { low: 0.34, high: 0.56 };
const SPACINGS: Interval = Interval { low: 0.05, high: 0.42 };
/// Of the search, which bounds its time.
const MOST_STEPS: usize = 40;
/// The cost is the mean at these shares of the frequency, which keeps the search from the fragile
/// superdirective designs.
const BAND_EDGES: [f64; 2] = [0.99, 1.01];
/// In dB of gain, for the square of each dB by which the front-to-back ratio falls short.
const SHORTFALL_PENALTY: f64 = 0.1;
/// The mismatch loss counts this many times, or a poor match would be traded for a little gain.
const MISMATCH_WEIGHT: i32 = 3;

/// A rod along y, in metres.
#[derive(Clone, Copy)]
pub(crate) struct Element {
    pub length: f64,
    /// Along the boom, which is x.
    pub position: f64,
}

/// The reflector, the driven element and then the directors.
pub(crate) struct Yagi {
    pub elements: Vec<Element>,
}

/// A Yagi whose directors are all alike and evenly spaced.
pub(crate) struct UniformYagi {
    pub directors: usize,
    pub reflector_length: f64,
    pub driven_length: f64,
    pub director_length: f64,
    pub reflector_spacing: f64,
    pub director_spacing: f64,
}

impl From<UniformYagi> for Yagi {
    fn from(yagi: UniformYagi) -> Self {
        let mut elements = vec![
            Element { length: yagi.reflector_length, position: 0.0 },
            Element { length: yagi.driven_length, position: yagi.reflector_spacing },
        ];
        for number in 1..=yagi.directors {
            let position = yagi.reflector_spacing + number as f64 * yagi.director_spacing;
            elements.push(Element { length: yagi.director_length, position });
        }
        Self { elements }
    }
}

impl Yagi {
    /// The index of the element that is fed.
    const DRIVEN: usize = 1;

    fn spacings(&self) -> impl Iterator<Item = f64> {
        self.elements.windows(2).map(|pair| pair[1].position - pair[0].position)
    }

    /// Whether it has a driven element, and its rods are in order and clear of each other.
    pub(crate) fn can_be_built(&self, wire_radius: f64) -> bool {
        self.elements.len() > Self::DRIVEN && self.spacings().all(|gap| gap > 2.0 * wire_radius)
    }

    pub(crate) fn boom_length(&self) -> f64 {
        let position = |element: Option<&Element>| element.map_or(0.0, |element| element.position);
        position(self.elements.last()) - position(self.elements.first())
    }

    pub(crate) fn add_to(&self, layout: &mut Layout) {
        // One count for every usual length, so that the results do not jump as a length changes.
        let least = layout.segments(LENGTHS.high * wavelength(layout.frequency)) - 1;
        for (index, element) in self.elements.iter().enumerate() {
            let centre = layout.rod(element.position, 0.0, element.length, least);
            if index == Self::DRIVEN {
                layout.feed = Some(centre);
            }
        }
    }
}

/// Sizes in wavelengths, spanned by the sine of an angle so that the search has no bounds to mind.
struct Interval {
    low: f64,
    high: f64,
}

impl Interval {
    /// At an end the size would have no slope, and the search could not leave it.
    const LARGEST_STARTING_SINE: f64 = 0.95;

    fn size_at(&self, angle: f64) -> f64 {
        self.low + (self.high - self.low) * (1.0 + angle.sin()) / 2.0
    }

    fn starting_angle(&self, size: f64) -> f64 {
        let sine = 2.0 * (size - self.low) / (self.high - self.low) - 1.0;
        sine.clamp(-Self::LARGEST_STARTING_SINE, Self::LARGEST_STARTING_SINE).asin()
    }
}

/// Seeks the most gain in free space, less penalties for mismatch and for a poor front-to-back
/// ratio, by BFGS over the lengths and spacings. It finds the nearest optimum only.
pub(crate) struct Optimiser<'a> {
    /// Without any wires yet.
    pub blank: &'a Layout,
    /// Cuts a layout into segments.
    pub model_of: fn(&Layout) -> Option<Model>,
    /// In dB.
    pub front_to_back_goal: f64,
    pub line_impedance: f64,
}

impl Optimiser<'_> {
    /// With more elements or finer segments, the search takes too long.
    pub(crate) const MOST_ELEMENTS: usize = 16;
    const MOST_SEGMENTS_PER_WAVELENGTH: f64 = 30.0;

    pub(crate) fn can_take(&self, yagi: &Yagi) -> bool {
        yagi.elements.len() <= Self::MOST_ELEMENTS
            && self.blank.segments_per_wavelength <= Self::MOST_SEGMENTS_PER_WAVELENGTH
    }

    pub(crate) fn improve(&self, start: &Yagi, progress: &dyn Progress) -> Result<Yagi, Cancelled> {
        let wavelength = wavelength(self.blank.frequency);
        let mut angles = Vec::new();
        for element in &start.elements {
            angles.push(LENGTHS.starting_angle(element.length / wavelength));
        }
        for spacing in start.spacings() {
            angles.push(SPACINGS.starting_angle(spacing / wavelength));
        }
        let cost = |angles: &[f64]| self.cost(&self.design(angles));
        Ok(self.design(&minimise(&cost, angles, MOST_STEPS, progress)?))
    }

    /// From an angle for each length, and then one for each spacing.
    fn design(&self, angles: &[f64]) -> Yagi {
        let wavelength = wavelength(self.blank.frequency);
        let (lengths, spacings) = angles.split_at(angles.len().div_ceil(2));
        let mut elements = Vec::new();
        let mut position = 0.0;
        for (index, &angle) in lengths.iter().enumerate() {
            if index > 0 {
                position += wavelength * SPACINGS.size_at(spacings[index - 1]);
            }
            elements.push(Element { length: wavelength * LENGTHS.size_at(angle), position });
        }
        Yagi { elements }
    }

    /// In dB. NaN if the design cannot be solved.
    fn cost(&self, yagi: &Yagi) -> f64 {
        let mut layout = self.blank.clone();
        yagi.add_to(&mut layout);
        let Some(model) = (self.model_of)(&layout) else { return f64::NAN };
        let [below, above] = BAND_EDGES.map(|share| self.cost_at(&model, share * layout.frequency));
        (below + above) / 2.0
    }

    fn cost_at(&self, model: &Model, frequency: f64) -> f64 {
        let Ok(solution) = model.solve_alone(frequency) else { return f64::NAN };
        let radiator = solution.radiator(model);
        let front = radiator.toward(Direction::new(FRAC_PI_2, 0.0)).gain();
        let back = radiator.toward(Direction::new(-FRAC_PI_2, 0.0)).gain();
        let reflection = reflection_of(solution.input_impedance(), self.line_impedance.into());
        let accepted = 1.0 - reflection.norm_sqr();
        let shortfall = (self.front_to_back_goal - decibels(front / back)).max(0.0);
        SHORTFALL_PENALTY * shortfall.powi(2) - decibels(front * accepted.powi(MISMATCH_WEIGHT))
    }
}
