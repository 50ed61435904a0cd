//! What a model must keep to for the thin-wire method to hold.

use super::ground::{Ground, LEAST_REFLECTION_HEIGHT};
use super::junctions::Junctions;
use super::model::{Model, SAME_PLACE, Segment};
use crate::math::index_of_max;

/// In wavelengths. Rounding swamps a shorter segment.
pub(super) const SHORTEST_SEGMENT: f64 = 1e-7;
/// In wavelengths. A half-wave segment has no basis function.
pub(super) const LONGEST_SEGMENT: f64 = 0.48;
/// A radius, in wavelengths. A thicker wire has no thin-wire charge.
pub(super) const THICKEST_WIRE: f64 = 0.1;

/// A tenth of a wavelength and a little over. Three terms cannot follow the current on more.
const LONG_SEGMENT: f64 = 0.105;
/// In wavelengths. On a shorter segment the terms are so alike that rounding begins to show.
const SHORT_SEGMENT: f64 = 1e-4;
/// A radius, in wavelengths. Round a thicker wire the current is no longer even.
const THICK_WIRE: f64 = 0.03;
/// A segment's length in radii, below which the current is no filament.
const LEAST_SLENDERNESS: f64 = 4.0;
/// The same for the extended kernel, which takes the current as a tube.
const LEAST_TUBE_SLENDERNESS: f64 = 1.0;
/// The basis functions share the charge wrongly where the radius steps by more than this ratio.
const LARGEST_STEP: f64 = 1.5;
/// In lengths of a segment. Centres further apart than this may be those of neighbours on a wire.
const OVERLAP: f64 = 0.3;

/// The segment for which some measure is greatest or least.
#[derive(Clone, Copy)]
pub(crate) struct Extreme {
    pub segment: usize,
    pub size: f64,
}

/// Why a model cannot be solved. Sizes are in wavelengths.
pub(crate) enum Breach {
    LongSegment(Extreme),
    ShortSegment(Extreme),
    ThickWire(Extreme),
}

/// Why a solution may be inaccurate.
#[derive(Clone, Copy)]
pub(crate) enum Doubt {
    LongSegment,
    ShortSegment,
    Stubby,
    ThickWire,
    SteppedRadius,
    Overlap,
    /// Reflection coefficients cannot take a current into real ground.
    RealGroundContact,
    /// A wire ends at z = 0, and is joined to no ground or is not joined to one that is there.
    GroundJoint,
    LowOverGround,
}

/// How a model's segments compare with the wavelength and with each other.
pub(crate) struct Segmentation<'a> {
    pub model: &'a Model,
    pub wavelength: f64,
}

impl Segmentation<'_> {
    /// In wavelengths.
    pub(crate) fn longest(&self) -> Extreme {
        greatest(self.model, &|segment| segment.length() / self.wavelength)
    }

    /// In wavelengths.
    pub(crate) fn shortest(&self) -> Extreme {
        let negated = greatest(self.model, &|segment| -segment.length() / self.wavelength);
        Extreme { size: -negated.size, ..negated }
    }

    /// By length over radius.
    pub(crate) fn least_slender(&self) -> Extreme {
        let inverted = greatest(self.model, &|segment| segment.radius / segment.length());
        Extreme { size: 1.0 / inverted.size, ..inverted }
    }

    pub(crate) fn breach(&self) -> Option<Breach> {
        let longest = self.longest();
        let shortest = self.shortest();
        let thickest = greatest(self.model, &|segment| segment.radius / self.wavelength);
        if longest.size > LONGEST_SEGMENT {
            Some(Breach::LongSegment(longest))
        } else if shortest.size < SHORTEST_SEGMENT {
            Some(Breach::ShortSegment(shortest))
        } else if thickest.size > THICKEST_WIRE {
            Some(Breach::ThickWire(thickest))
        } else {
            None
        }
    }

    /// Each doubt that applies, with a segment that gives rise to it.
    pub(crate) fn doubts(&self) -> Vec<(Doubt, usize)> {
        let model = self.model;
        let longest = self.longest();
        let shortest = self.shortest();
        let stubbiest = self.least_slender();
        let least = if model.extended_kernel { LEAST_TUBE_SLENDERNESS } else { LEAST_SLENDERNESS };
        let thick = self.first(&|segment| segment.radius > THICK_WIRE * self.wavelength);
        let low_height = LEAST_REFLECTION_HEIGHT * self.wavelength;
        let low = self.first(&|segment| segment.centre().z < low_height);
        let on_ground = self.first(&touches_ground);
        let is_bare_soil = matches!(model.ground, Some(Ground::Real { screen: None, .. }));
        let is_joint_wrong = model.ground.is_some() != model.joins_ground;
        let checks = [
            (Doubt::LongSegment, (longest.size > LONG_SEGMENT).then_some(longest.segment)),
            (Doubt::ShortSegment, (shortest.size < SHORT_SEGMENT).then_some(shortest.segment)),
            (Doubt::Stubby, (stubbiest.size < least).then_some(stubbiest.segment)),
            (Doubt::ThickWire, thick),
            (Doubt::SteppedRadius, first_step_in_radius(model)),
            (Doubt::Overlap, first_overlap(&model.segments)),
            (Doubt::RealGroundContact, on_ground.filter(|_| is_bare_soil && model.joins_ground)),
            (Doubt::GroundJoint, on_ground.filter(|_| is_joint_wrong)),
            (Doubt::LowOverGround, low.filter(|_| is_bare_soil && on_ground.is_none())),
        ];
        checks.into_iter().filter_map(|(doubt, segment)| Some((doubt, segment?))).collect()
    }

    fn first(&self, holds: &dyn Fn(&Segment) -> bool) -> Option<usize> {
        self.model.segments.iter().position(holds)
    }
}

impl Model {
    /// The deepest segment in the ground. A wire may end on it, but not lie on it or go into it.
    pub(crate) fn buried_segment(&self) -> Option<usize> {
        let deepest = greatest(self, &depth);
        (self.ground.is_some() && deepest.size > 0.0).then_some(deepest.segment)
    }
}

fn greatest(model: &Model, measure: &dyn Fn(&Segment) -> f64) -> Extreme {
    let sizes: Vec<f64> = model.segments.iter().map(measure).collect();
    match index_of_max(&sizes) {
        Some(segment) => Extreme { segment, size: sizes[segment] },
        None => Extreme { segment: 0, size: f64::NAN },
    }
}

/// Positive if an end is below the ground or the centre is not above it.
fn depth(segment: &Segment) -> f64 {
    let lower_end = segment.ends[0].z.min(segment.ends[1].z) / segment.length();
    let centre = segment.centre().z / segment.length();
    -(lower_end + SAME_PLACE).min(centre - SAME_PLACE)
}

fn touches_ground(segment: &Segment) -> bool {
    segment.ends.iter().any(|end| end.z.abs() <= SAME_PLACE * segment.length())
}

fn first_step_in_radius(model: &Model) -> Option<usize> {
    let junctions = Junctions::find(model);
    let radius = |index: usize| model.segments[index].radius;
    (0..model.segments.len()).find(|&index| {
        junctions.neighbours(index).any(|other| radius(other) > LARGEST_STEP * radius(index))
    })
}

fn first_overlap(segments: &[Segment]) -> Option<usize> {
    let centres: Vec<_> = segments.iter().map(Segment::centre).collect();
    for (index, segment) in segments.iter().enumerate() {
        for (other, &centre) in segments[..index].iter().zip(&centres) {
            let apart = centre - centres[index];
            let touches = apart.dot(apart) < (segment.radius + other.radius).powi(2);
            if touches && apart.length() < OVERLAP * segment.length() {
                return Some(index);
            }
        }
    }
    None
}
